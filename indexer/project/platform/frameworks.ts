/** Which modules the SDK of each of Apple's platforms has. */

function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

/** Linux has none of these. */
const EVERYWHERE = words(`
  Accelerate Accessibility AppIntents AuthenticationServices AVFAudio AVFoundation AVKit CFNetwork Charts CloudKit
  Combine CommonCrypto Compression CoreAudio CoreBluetooth CoreData CoreGraphics CoreLocation CoreMedia CoreML
  CoreServices CoreText CoreTransferable CoreVideo CryptoKit Darwin DeveloperToolsSupport DeviceCheck GameKit ImageIO
  Intents MachO MapKit MediaPlayer MusicKit NaturalLanguage Network NetworkExtension ObjectiveC os OSLog SceneKit
  Security ShazamKit simd SoundAnalysis SpriteKit StoreKit SwiftData SwiftUI Symbols System TabularData TipKit
  UniformTypeIdentifiers UserNotifications WeatherKit zlib`);
const BUT_WATCH = `AudioToolbox BackgroundTasks CoreHaptics CoreImage GameController GameplayKit JavaScriptCore
  LinkPresentation Metal MetalKit MetalPerformanceShaders MetricKit ModelIO MultipeerConnectivity Photos QuartzCore
  ReplayKit SystemConfiguration VideoToolbox Vision`;
const BUT_TV = "CallKit Contacts CoreMotion EventKit HealthKit LocalAuthentication PassKit PhotosUI PushKit WidgetKit";
const DESKTOP_AND_HANDHELD = `${BUT_WATCH} ${BUT_TV} AdSupport AppTrackingTransparency ContactsUI CoreMIDI CoreSpotlight
  FileProvider FoundationModels ImagePlayground IntentsUI PDFKit PencilKit QuickLook QuickLookThumbnailing RealityKit
  SafariServices Speech UserNotificationsUI VisionKit WebKit`;
const HANDHELD = `${DESKTOP_AND_HANDHELD} ARKit EventKitUI MessageUI MobileCoreServices UIKit`;

const ON_SOME: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  [
    "iOS",
    words(`${HANDHELD} ActivityKit AlarmKit CarPlay CoreNFC CoreTelephony DeviceActivity FamilyControls HomeKit
      ManagedSettings Messages Social Translation WatchConnectivity`),
  ],
  [
    "macOS",
    words(`${DESKTOP_AND_HANDHELD} AppKit ApplicationServices Carbon Cocoa CoreWLAN FinderSync IOBluetooth IOKit Quartz
      ScreenCaptureKit ScreenSaver ScriptingBridge ServiceManagement Social Translation Virtualization`),
  ],
  ["tvOS", words(`${BUT_WATCH} HomeKit MobileCoreServices TVServices TVUIKit UIKit`)],
  ["watchOS", words(`${BUT_TV} ClockKit HomeKit MobileCoreServices UIKit WatchConnectivity WatchKit WorkoutKit`)],
  ["visionOS", words(`${HANDHELD} CompositorServices HomeKit`)],
]);

/** In the order of preference. */
export const APPLE_PLATFORMS: readonly string[] = [...ON_SOME.keys()];

/** Whether it is among the modules that Apple's SDK for the platform has, and Linux lacks. */
export function hasFramework(platform: string, name: string): boolean {
  const own = ON_SOME.get(platform);
  return own !== undefined && (own.has(name) || EVERYWHERE.has(name));
}

export function isAppleFramework(name: string): boolean {
  return APPLE_PLATFORMS.some((platform) => hasFramework(platform, name));
}
