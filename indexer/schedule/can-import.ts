import type { ProjectModule } from "../project/model.js";
import type { Sdk } from "../semantics/model/inputs.js";
import { isApplePlatform } from "../syntax/conditions.js";

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

const ON_EVERY_APPLE_PLATFORM = words(`
  Accelerate AppIntents AuthenticationServices AVFoundation AVKit CFNetwork Charts CloudKit Combine CommonCrypto
  Compression CoreBluetooth CoreData CoreFoundation CoreGraphics CoreLocation CoreMedia CoreML CoreServices CoreText
  CoreTransferable CryptoKit Darwin DeveloperToolsSupport Foundation GameKit ImageIO Intents MachO MapKit
  NaturalLanguage Network ObjectiveC os OSLog SceneKit Security simd SpriteKit StoreKit SwiftData SwiftUI System
  TipKit UniformTypeIdentifiers UserNotifications zlib`);
const BUT_WATCH = "CoreImage JavaScriptCore Metal MetalKit Photos QuartzCore SystemConfiguration Vision";
const HANDHELD = `${BUT_WATCH} UIKit MobileCoreServices ARKit BackgroundTasks Contacts CoreMotion CoreSpotlight
  HealthKit LocalAuthentication MessageUI PDFKit PhotosUI SafariServices WebKit WidgetKit`;
const ON_ONE_APPLE_PLATFORM: ReadonlyMap<string, Set<string>> = new Map([
  [
    "macOS",
    words(`${BUT_WATCH} AppKit Carbon Cocoa Contacts CoreSpotlight IOKit LocalAuthentication PDFKit PhotosUI
      SafariServices WebKit WidgetKit`),
  ],
  ["iOS", words(`${HANDHELD} ActivityKit CarPlay CoreTelephony WatchConnectivity`)],
  ["visionOS", words(`${HANDHELD} RealityKit`)],
  ["tvOS", words(`${BUT_WATCH} UIKit MobileCoreServices TVUIKit`)],
  ["watchOS", words("UIKit MobileCoreServices ClockKit CoreMotion HealthKit WatchConnectivity WatchKit WidgetKit")],
]);

/** Answers `canImport` for a module that can see the project modules of these names. */
export function importTest(module: ProjectModule, visible: ReadonlySet<string>, sdk: Sdk): (name: string) => boolean {
  const { platform } = module.conditions;
  return (path) => {
    const [name] = path.split(".");
    if (visible.has(name) || module.foreignDependencies?.includes(name)) return true;
    if (isApplePlatform(platform)) {
      if (ON_EVERY_APPLE_PLATFORM.has(name) || ON_ONE_APPLE_PLATFORM.get(platform)?.has(name)) return true;
    }
    return sdk.module(name, module.conditions) !== undefined;
  };
}
