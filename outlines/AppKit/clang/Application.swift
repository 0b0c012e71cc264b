var NSApp: NSApplication!

class NSApplication: NSResponder, NSUserInterfaceValidations, NSMenuItemValidation, NSAppearanceCustomization, NSAccessibilityProtocol {
  enum ActivationPolicy: Int {
    case regular, accessory, prohibited
  }
  enum TerminateReply: UInt {
    @_c(NSTerminateCancel) case terminateCancel
    @_c(NSTerminateNow) case terminateNow
    @_c(NSTerminateLater) case terminateLater
  }
  @_cEnum(NSRequestUserAttentionType, prefix: NS) enum RequestUserAttentionType: UInt {
    case criticalRequest, informationalRequest
  }
  @_cTypedef(NSModalResponse) struct ModalResponse: Hashable, RawRepresentable {
    let rawValue: Int
    init(_ rawValue: Int)
    static let stop, abort, `continue`, cancel: ModalResponse
    @_c(NSAlertFirstButtonReturn) static let alertFirstButtonReturn: ModalResponse
    @_c(NSAlertSecondButtonReturn) static let alertSecondButtonReturn: ModalResponse
    @_c(NSAlertThirdButtonReturn) static let alertThirdButtonReturn: ModalResponse
  }
  @_cEnum(NSApplicationActivationOptions, prefix: NSApplication) struct ActivationOptions: OptionSet {
    let rawValue: UInt
    static let activateAllWindows, activateIgnoringOtherApps: ActivationOptions
  }
  @_cEnum(NSApplicationPresentationOptions, prefix: NSApplicationPresentation) struct PresentationOptions: OptionSet {
    let rawValue: UInt
    static let autoHideDock, hideDock, autoHideMenuBar, hideMenuBar, disableAppleMenu, disableProcessSwitching: PresentationOptions
    static let disableForceQuit, fullScreen, autoHideToolbar: PresentationOptions
  }
  @_cTypedef(NSAboutPanelOptionKey, prefix: NSAboutPanelOption) struct AboutPanelOptionKey: Hashable, RawRepresentable {
    let rawValue: String
    static let credits, applicationName, applicationIcon, version, applicationVersion: AboutPanelOptionKey
  }
  @objc(sharedApplication) class var shared: NSApplication { get }
  weak var delegate: (any NSApplicationDelegate)?
  func hide(_ sender: Any?)
  func unhide(_ sender: Any?)
  func window(withWindowNumber: Int) -> NSWindow?
  var mainWindow: NSWindow? { get }
  var keyWindow: NSWindow? { get }
  var modalWindow: NSWindow? { get }
  var isActive: Bool { get }
  var isHidden: Bool { get }
  var isRunning: Bool { get }
  func deactivate()
  @objc(activateIgnoringOtherApps:) func activate(ignoringOtherApps: Bool)
  func activate()
  @objc(yieldActivationToApplication:) func yieldActivation(to application: NSRunningApplication)
  func hideOtherApplications(_ sender: Any?)
  func unhideAllApplications(_ sender: Any?)
  func finishLaunching()
  func run()
  @objc(runModalForWindow:) @discardableResult func runModal(for window: NSWindow) -> NSApplication.ModalResponse
  func stop(_ sender: Any?)
  func stopModal()
  func stopModal(withCode: NSApplication.ModalResponse)
  func abortModal()
  func terminate(_ sender: Any?)
  @discardableResult func requestUserAttention(_ type: NSApplication.RequestUserAttentionType) -> Int
  var windows: [NSWindow] { get }
  var orderedWindows: [NSWindow] { get }
  var mainMenu: NSMenu?
  var helpMenu: NSMenu?
  var windowsMenu: NSMenu?
  var servicesMenu: NSMenu?
  var applicationIconImage: NSImage!
  func activationPolicy() -> NSApplication.ActivationPolicy
  @discardableResult func setActivationPolicy(_ activationPolicy: NSApplication.ActivationPolicy) -> Bool
  var dockTile: NSDockTile { get }
  func reply(toApplicationShouldTerminate: Bool)
  func orderFrontCharacterPalette(_ sender: Any?)
  var presentationOptions: NSApplication.PresentationOptions
  var appearance: NSAppearance?
  var effectiveAppearance: NSAppearance { get }
  func sendEvent(_ event: NSEvent)
  func postEvent(_ event: NSEvent, atStart: Bool)
  var currentEvent: NSEvent? { get }
  @discardableResult func sendAction(_ action: Selector, to target: Any?, from sender: Any?) -> Bool
  func arrangeInFront(_ sender: Any?)
  var servicesProvider: Any?
  func orderFrontStandardAboutPanel(_ sender: Any?)
  func orderFrontStandardAboutPanel(options: [NSApplication.AboutPanelOptionKey: Any] = [:])
  func registerForRemoteNotifications()
  var userInterfaceLayoutDirection: NSUserInterfaceLayoutDirection { get }
  func showHelp(_ sender: Any?)
  @_c(NSApplicationDidBecomeActiveNotification) class let didBecomeActiveNotification: NSNotification.Name
  @_c(NSApplicationDidHideNotification) class let didHideNotification: NSNotification.Name
  @_c(NSApplicationDidFinishLaunchingNotification) class let didFinishLaunchingNotification: NSNotification.Name
  @_c(NSApplicationDidResignActiveNotification) class let didResignActiveNotification: NSNotification.Name
  @_c(NSApplicationDidUnhideNotification) class let didUnhideNotification: NSNotification.Name
  @_c(NSApplicationDidUpdateNotification) class let didUpdateNotification: NSNotification.Name
  @_c(NSApplicationWillBecomeActiveNotification) class let willBecomeActiveNotification: NSNotification.Name
  @_c(NSApplicationWillHideNotification) class let willHideNotification: NSNotification.Name
  @_c(NSApplicationWillFinishLaunchingNotification) class let willFinishLaunchingNotification: NSNotification.Name
  @_c(NSApplicationWillResignActiveNotification) class let willResignActiveNotification: NSNotification.Name
  @_c(NSApplicationWillUnhideNotification) class let willUnhideNotification: NSNotification.Name
  @_c(NSApplicationWillTerminateNotification) class let willTerminateNotification: NSNotification.Name
  @_c(NSApplicationDidChangeScreenParametersNotification) class let didChangeScreenParametersNotification: NSNotification.Name
  @_c(NSApplicationDidChangeOcclusionStateNotification) class let didChangeOcclusionStateNotification: NSNotification.Name
  @discardableResult override func tryToPerform(_ action: Selector, with object: Any?) -> Bool
  var isAutomaticCustomizeTouchBarMenuItemEnabled: Bool
  var occlusionState: NSApplication.OcclusionState { get }
  struct OcclusionState: OptionSet {
    let rawValue: UInt
    static let visible: OcclusionState
  }
  func target(forAction: Selector) -> Any?
  func target(forAction: Selector, to: Any?, from: Any?) -> Any?
  @objc(nextEventMatchingMask:untilDate:inMode:dequeue:) func nextEvent(matching mask: NSEvent.EventTypeMask, until date: Date?, inMode: RunLoop.Mode, dequeue: Bool) -> NSEvent?
  @_c(NSApplicationLaunchIsDefaultLaunchKey) class let launchIsDefaultUserInfoKey: String
}

extension NSApplication.ModalResponse {
  @_c(NSModalResponseOK) static let OK: NSApplication.ModalResponse
}

protocol NSApplicationDelegate: NSObjectProtocol {
  optional func applicationShouldTerminate(_ sender: NSApplication) -> NSApplication.TerminateReply
  @objc(application:openURLs:) optional func application(_ application: NSApplication, open urls: [URL])
  optional func application(_ application: NSApplication, openFile filename: String) -> Bool
  optional func application(_ application: NSApplication, openFiles filenames: [String])
  optional func applicationShouldOpenUntitledFile(_ sender: NSApplication) -> Bool
  optional func applicationOpenUntitledFile(_ sender: NSApplication) -> Bool
  optional func applicationShouldTerminateAfterLastWindowClosed(_ sender: NSApplication) -> Bool
  optional func applicationShouldHandleReopen(_ sender: NSApplication, hasVisibleWindows: Bool) -> Bool
  optional func applicationDockMenu(_ sender: NSApplication) -> NSMenu?
  optional func application(_ application: NSApplication, didRegisterForRemoteNotificationsWithDeviceToken: Data)
  optional func application(_ application: NSApplication, didFailToRegisterForRemoteNotificationsWithError: any Error)
  optional func application(_ application: NSApplication, didReceiveRemoteNotification: [String: Any])
  optional func applicationSupportsSecureRestorableState(_ application: NSApplication) -> Bool
  @objc(application:continueUserActivity:restorationHandler:) optional func application(_ application: NSApplication, continue userActivity: NSUserActivity, restorationHandler: @escaping ([any NSUserActivityRestoring]) -> Void) -> Bool
  optional func applicationWillFinishLaunching(_ notification: Notification)
  optional func applicationDidFinishLaunching(_ notification: Notification)
  optional func applicationWillHide(_ notification: Notification)
  optional func applicationDidHide(_ notification: Notification)
  optional func applicationDidUnhide(_ notification: Notification)
  optional func applicationWillBecomeActive(_ notification: Notification)
  optional func applicationDidBecomeActive(_ notification: Notification)
  optional func applicationWillResignActive(_ notification: Notification)
  optional func applicationDidResignActive(_ notification: Notification)
  optional func applicationWillUpdate(_ notification: Notification)
  optional func applicationDidUpdate(_ notification: Notification)
  optional func applicationWillTerminate(_ notification: Notification)
  optional func applicationDidChangeScreenParameters(_ notification: Notification)
  optional func application(_ application: NSApplication, openTempFile: String) -> Bool
  optional func application(_ object: Any, openFileWithoutUI: String) -> Bool
  optional func application(_ application: NSApplication, printFile: String) -> Bool
  optional func application(_ application: NSApplication, willPresentError: any Error) -> any Error
  optional func application(_ application: NSApplication, willEncodeRestorableState: NSCoder)
  optional func application(_ application: NSApplication, didDecodeRestorableState: NSCoder)
  optional func application(_ application: NSApplication, willContinueUserActivityWithType: String) -> Bool
  optional func application(_ application: NSApplication, didFailToContinueUserActivityWithType: String, error: any Error)
  @objc(application:didUpdateUserActivity:) optional func application(_ application: NSApplication, didUpdate userActivity: NSUserActivity)
  optional func application(_ application: NSApplication, delegateHandlesKey: String) -> Bool
  @objc(application:handlerForIntent:) optional func application(_ application: NSApplication, handlerFor intent: INIntent) -> Any?
  @objc(application:userDidAcceptCloudKitShareWithMetadata:) optional func application(_ application: NSApplication, userDidAcceptCloudKitShareWith metadata: CKShare.Metadata)
}

protocol NSUserActivityRestoring: NSObjectProtocol {
  func restoreUserActivityState(_ userActivity: NSUserActivity)
}

class NSDockTile: NSObject {
  var size: NSSize { get }
  var contentView: NSView?
  func display()
  var badgeLabel: String?
  var showsApplicationBadge: Bool
}

class NSRunningApplication: NSObject {
  var isTerminated: Bool { get }
  var isFinishedLaunching: Bool { get }
  var isHidden: Bool { get }
  var isActive: Bool { get }
  var ownsMenuBar: Bool { get }
  var activationPolicy: NSApplication.ActivationPolicy { get }
  var localizedName: String? { get }
  var bundleIdentifier: String? { get }
  var bundleURL: URL? { get }
  var executableURL: URL? { get }
  var processIdentifier: pid_t { get }
  var launchDate: Date? { get }
  var icon: NSImage? { get }
  @discardableResult func hide() -> Bool
  @discardableResult func unhide() -> Bool
  @discardableResult func activate(options: NSApplication.ActivationOptions = []) -> Bool
  @objc(activateFromApplication:options:) @discardableResult func activate(from application: NSRunningApplication, options: NSApplication.ActivationOptions = []) -> Bool
  @discardableResult func terminate() -> Bool
  @discardableResult func forceTerminate() -> Bool
  class func runningApplications(withBundleIdentifier: String) -> [NSRunningApplication]
  @objc(+runningApplicationWithProcessIdentifier:) convenience init?(processIdentifier: pid_t)
  @objc(currentApplication) class var current: NSRunningApplication { get }
}

class NSWorkspace: NSObject {
  @objc(NSWorkspaceOpenConfiguration) class OpenConfiguration: NSObject, NSCopying {
    var promptsUserIfNeeded: Bool
    var addsToRecentItems: Bool
    var activates: Bool
    var hides: Bool
    var hidesOthers: Bool
    var createsNewApplicationInstance: Bool
    var arguments: [String]
    var environment: [String: String]
  }
  @_cTypedef struct DesktopImageOptionKey: Hashable, RawRepresentable {
    let rawValue: String
    @_c(NSWorkspaceDesktopImageScalingKey) static let imageScaling: DesktopImageOptionKey
    @_c(NSWorkspaceDesktopImageAllowClippingKey) static let allowClipping: DesktopImageOptionKey
    @_c(NSWorkspaceDesktopImageFillColorKey) static let fillColor: DesktopImageOptionKey
  }
  @objc(sharedWorkspace) class var shared: NSWorkspace { get }
  var notificationCenter: NotificationCenter { get }
  @objc(openURL:) @discardableResult func open(_ url: URL) -> Bool
  @objc(openURL:configuration:completionHandler:) func open(_ url: URL, configuration: NSWorkspace.OpenConfiguration, completionHandler: (@Sendable (NSRunningApplication?, (any Error)?) -> Void)? = nil)
  @objc(openURL:configuration:completionHandler:) func open(_ url: URL, configuration: NSWorkspace.OpenConfiguration) async throws -> NSRunningApplication
  @objc(openURLs:withApplicationAtURL:configuration:completionHandler:) func open(_ urls: [URL], withApplicationAt url: URL, configuration: NSWorkspace.OpenConfiguration, completionHandler: (@Sendable (NSRunningApplication?, (any Error)?) -> Void)? = nil)
  @objc(openURLs:withApplicationAtURL:configuration:completionHandler:) func open(_ urls: [URL], withApplicationAt url: URL, configuration: NSWorkspace.OpenConfiguration) async throws -> NSRunningApplication
  @objc(openApplicationAtURL:configuration:completionHandler:) func openApplication(at url: URL, configuration: NSWorkspace.OpenConfiguration, completionHandler: (@Sendable (NSRunningApplication?, (any Error)?) -> Void)? = nil)
  @objc(openApplicationAtURL:configuration:completionHandler:) func openApplication(at url: URL, configuration: NSWorkspace.OpenConfiguration) async throws -> NSRunningApplication
  @discardableResult func selectFile(_ fullPath: String?, inFileViewerRootedAtPath: String) -> Bool
  @objc(activateFileViewerSelectingURLs:) func activateFileViewerSelecting(_ urls: [URL])
  func isFilePackage(atPath: String) -> Bool
  func icon(forFile: String) -> NSImage
  @objc(iconForContentType:) func icon(for contentType: UTType) -> NSImage
  func icon(forFileType: String) -> NSImage
  @objc(recycleURLs:completionHandler:) func recycle(_ urls: [URL], completionHandler: (([URL: URL], (any Error)?) -> Void)? = nil)
  @objc(recycleURLs:completionHandler:) func recycle(_ urls: [URL]) async throws -> [URL: URL]
  @objc(URLForApplicationWithBundleIdentifier:) func urlForApplication(withBundleIdentifier: String) -> URL?
  @objc(URLForApplicationToOpenURL:) func urlForApplication(toOpen url: URL) -> URL?
  @objc(URLForApplicationToOpenContentType:) func urlForApplication(toOpen contentType: UTType) -> URL?
  @objc(URLsForApplicationsToOpenURL:) func urlsForApplications(toOpen url: URL) -> [URL]
  @objc(URLsForApplicationsToOpenContentType:) func urlsForApplications(toOpen contentType: UTType) -> [URL]
  var frontmostApplication: NSRunningApplication? { get }
  var menuBarOwningApplication: NSRunningApplication? { get }
  var runningApplications: [NSRunningApplication] { get }
  @objc(setDesktopImageURL:forScreen:options:error:) func setDesktopImageURL(_ url: URL, for screen: NSScreen, options: [NSWorkspace.DesktopImageOptionKey: Any] = [:]) throws
  @objc(desktopImageURLForScreen:) func desktopImageURL(for screen: NSScreen) -> URL?
  @discardableResult func openFile(_ string: String) -> Bool
  @discardableResult func launchApplication(_ string: String) -> Bool
  var accessibilityDisplayShouldReduceMotion: Bool { get }
  var accessibilityDisplayShouldReduceTransparency: Bool { get }
  var accessibilityDisplayShouldIncreaseContrast: Bool { get }
  var isVoiceOverEnabled: Bool { get }
  @_c(NSWorkspaceApplicationKey) class let applicationUserInfoKey: String
  @_c(NSWorkspaceWillLaunchApplicationNotification) class let willLaunchApplicationNotification: NSNotification.Name
  @_c(NSWorkspaceDidLaunchApplicationNotification) class let didLaunchApplicationNotification: NSNotification.Name
  @_c(NSWorkspaceDidTerminateApplicationNotification) class let didTerminateApplicationNotification: NSNotification.Name
  @_c(NSWorkspaceDidHideApplicationNotification) class let didHideApplicationNotification: NSNotification.Name
  @_c(NSWorkspaceDidUnhideApplicationNotification) class let didUnhideApplicationNotification: NSNotification.Name
  @_c(NSWorkspaceDidActivateApplicationNotification) class let didActivateApplicationNotification: NSNotification.Name
  @_c(NSWorkspaceDidDeactivateApplicationNotification) class let didDeactivateApplicationNotification: NSNotification.Name
  @_c(NSWorkspaceDidMountNotification) class let didMountNotification: NSNotification.Name
  @_c(NSWorkspaceDidUnmountNotification) class let didUnmountNotification: NSNotification.Name
  @_c(NSWorkspaceWillPowerOffNotification) class let willPowerOffNotification: NSNotification.Name
  @_c(NSWorkspaceWillSleepNotification) class let willSleepNotification: NSNotification.Name
  @_c(NSWorkspaceDidWakeNotification) class let didWakeNotification: NSNotification.Name
  @_c(NSWorkspaceScreensDidSleepNotification) class let screensDidSleepNotification: NSNotification.Name
  @_c(NSWorkspaceScreensDidWakeNotification) class let screensDidWakeNotification: NSNotification.Name
  @_c(NSWorkspaceSessionDidBecomeActiveNotification) class let sessionDidBecomeActiveNotification: NSNotification.Name
  @_c(NSWorkspaceSessionDidResignActiveNotification) class let sessionDidResignActiveNotification: NSNotification.Name
  @_c(NSWorkspaceActiveSpaceDidChangeNotification) class let activeSpaceDidChangeNotification: NSNotification.Name
  @_c(NSWorkspaceAccessibilityDisplayOptionsDidChangeNotification) class let accessibilityDisplayOptionsDidChangeNotification: NSNotification.Name
  @_cEnum(NSWorkspaceLaunchOptions, prefix: NSWorkspaceLaunch) struct LaunchOptions: OptionSet {
    let rawValue: UInt
    static let andPrint, withoutActivation, async, newInstance, andHide, `default`: LaunchOptions
  }
  @_cTypedef(NSWorkspaceLaunchConfigurationKey, prefix: NSWorkspaceLaunchConfiguration) struct LaunchConfigurationKey: Hashable, RawRepresentable {
    let rawValue: String
    static let arguments, environment: LaunchConfigurationKey
  }
  @discardableResult func openFile(_ string: String, withApplication: String?) -> Bool
  @discardableResult func openFile(_ string: String, withApplication: String?, andDeactivate: Bool) -> Bool
  @objc(openURL:options:configuration:error:) @discardableResult func open(_ url: URL, options: NSWorkspace.LaunchOptions = [], configuration: [NSWorkspace.LaunchConfigurationKey: Any]) throws -> NSRunningApplication
  @objc(openURLs:withApplicationAtURL:options:configuration:error:) @discardableResult func open(_ urls: [URL], withApplicationAt url: URL, options: NSWorkspace.LaunchOptions = [], configuration: [NSWorkspace.LaunchConfigurationKey: Any]) throws -> NSRunningApplication
  @discardableResult func launchApplication(_ string: String, showIcon: Bool, autolaunch: Bool) -> Bool
  @objc(openURLs:withAppBundleIdentifier:options:additionalEventParamDescriptor:launchIdentifiers:) @discardableResult func open(_ urls: [URL], withAppBundleIdentifier: String?, options: NSWorkspace.LaunchOptions = [], additionalEventParamDescriptor: NSAppleEventDescriptor?, launchIdentifiers: AutoreleasingUnsafeMutablePointer<NSArray?>?) -> Bool
}

@_cTypedef(NSDeviceDescriptionKey, prefix: NSDevice) struct NSDeviceDescriptionKey: Hashable, RawRepresentable {
  let rawValue: String
  init(_ rawValue: String)
  static let resolution, size: NSDeviceDescriptionKey
}

class NSScreen: NSObject {
  class var screens: [NSScreen] { get }
  @objc(mainScreen) class var main: NSScreen? { get }
  class var screensHaveSeparateSpaces: Bool { get }
  var frame: NSRect { get }
  var visibleFrame: NSRect { get }
  var deviceDescription: [NSDeviceDescriptionKey: Any] { get }
  var colorSpace: NSColorSpace? { get }
  var backingScaleFactor: CGFloat { get }
  var localizedName: String { get }
  var safeAreaInsets: NSEdgeInsets { get }
  var maximumFramesPerSecond: Int { get }
  var maximumExtendedDynamicRangeColorComponentValue: CGFloat { get }
  var maximumPotentialExtendedDynamicRangeColorComponentValue: CGFloat { get }
}

protocol NSAppearanceCustomization: NSObjectProtocol {
  var appearance: NSAppearance? { get set }
  var effectiveAppearance: NSAppearance { get }
}

class NSAppearance: NSObject, NSSecureCoding {
  @_cTypedef struct Name: Hashable, RawRepresentable {
    let rawValue: String
    init(_ rawValue: String)
    static let aqua, darkAqua, vibrantDark, vibrantLight, accessibilityHighContrastAqua, accessibilityHighContrastDarkAqua: Name
  }
  var name: NSAppearance.Name { get }
  @objc(currentAppearance) class var current: NSAppearance!
  @objc(currentDrawingAppearance) class func currentDrawing() -> NSAppearance
  func performAsCurrentDrawingAppearance(_ block: () -> Void)
  @objc(+appearanceNamed:) convenience init?(named name: NSAppearance.Name)
  @objc(bestMatchFromAppearancesWithNames:) func bestMatch(from appearances: [NSAppearance.Name]) -> NSAppearance.Name?
}

class NSSound: NSObject, NSCopying, NSSecureCoding {
  typealias Name = String
  @objc(+soundNamed:) convenience init?(named name: NSSound.Name)
  @objc(initWithContentsOfURL:byReference:) init?(contentsOf url: URL, byReference: Bool)
  init?(contentsOfFile: String, byReference: Bool)
  init?(data: Data)
  @discardableResult func play() -> Bool
  @discardableResult func pause() -> Bool
  @discardableResult func stop() -> Bool
  var isPlaying: Bool { get }
  var volume: Float
  var loops: Bool
  var duration: TimeInterval { get }
  weak var delegate: (any NSSoundDelegate)?
  var name: NSSound.Name? { get }
  var currentTime: TimeInterval
}

class NSPasteboard: NSObject {
  @_cTypedef(NSPasteboardType) struct PasteboardType: Hashable, RawRepresentable {
    let rawValue: String
    init(_ rawValue: String)
    static let string: PasteboardType
    @_c(NSPasteboardTypePDF) static let pdf: PasteboardType
    @_c(NSPasteboardTypeTIFF) static let tiff: PasteboardType
    @_c(NSPasteboardTypePNG) static let png: PasteboardType
    @_c(NSPasteboardTypeRTF) static let rtf: PasteboardType
    @_c(NSPasteboardTypeRTFD) static let rtfd: PasteboardType
    @_c(NSPasteboardTypeHTML) static let html: PasteboardType
    static let tabularText, font, color, sound: PasteboardType
    @_c(NSPasteboardTypeURL) static let url: PasteboardType
    static let fileURL: PasteboardType
  }
  @_cTypedef struct Name: Hashable, RawRepresentable {
    let rawValue: String
    init(_ rawValue: String)
    static let general, find, drag: Name
  }
  @_cTypedef struct ReadingOptionKey: Hashable, RawRepresentable {
    let rawValue: String
    @_c(NSPasteboardURLReadingFileURLsOnlyKey) static let urlReadingFileURLsOnly: ReadingOptionKey
    @_c(NSPasteboardURLReadingContentsConformToTypesKey) static let urlReadingContentsConformToTypes: ReadingOptionKey
  }
  @objc(generalPasteboard) class var general: NSPasteboard { get }
  @objc(+pasteboardWithName:) convenience init(name: NSPasteboard.Name)
  var changeCount: Int { get }
  @discardableResult func clearContents() -> Int
  @discardableResult func writeObjects(_ pasteboardWritings: [any NSPasteboardWriting]) -> Bool
  func readObjects(forClasses: [AnyClass], options: [NSPasteboard.ReadingOptionKey: Any]? = nil) -> [Any]?
  var pasteboardItems: [NSPasteboardItem]? { get }
  func canReadItem(withDataConformingToTypes: [String]) -> Bool
  func canReadObject(forClasses: [AnyClass], options: [NSPasteboard.ReadingOptionKey: Any]? = nil) -> Bool
  @discardableResult func declareTypes(_ pasteboardTypes: [NSPasteboard.PasteboardType], owner: Any?) -> Int
  var types: [NSPasteboard.PasteboardType]? { get }
  @objc(availableTypeFromArray:) func availableType(from array: [NSPasteboard.PasteboardType]) -> NSPasteboard.PasteboardType?
  @discardableResult func setData(_ data: Data?, forType: NSPasteboard.PasteboardType) -> Bool
  @discardableResult func setPropertyList(_ object: Any, forType: NSPasteboard.PasteboardType) -> Bool
  @discardableResult func setString(_ string: String, forType: NSPasteboard.PasteboardType) -> Bool
  func data(forType: NSPasteboard.PasteboardType) -> Data?
  func propertyList(forType: NSPasteboard.PasteboardType) -> Any?
  func string(forType: NSPasteboard.PasteboardType) -> String?
}

protocol NSPasteboardWriting: NSObjectProtocol {
  @objc(writableTypesForPasteboard:) func writableTypes(for pasteboard: NSPasteboard) -> [NSPasteboard.PasteboardType]
  func pasteboardPropertyList(forType: NSPasteboard.PasteboardType) -> Any?
}

protocol NSPasteboardReading: NSObjectProtocol {}

extension NSString: NSPasteboardWriting, NSPasteboardReading {}

extension NSURL: NSPasteboardWriting, NSPasteboardReading {}

extension NSAttributedString: NSPasteboardWriting, NSPasteboardReading {
  @objc(+attributedStringWithAttachment:attributes:) convenience init(attachment: NSTextAttachment, attributes: [NSAttributedString.Key: Any] = [:])
  @objc(initWithHTML:baseURL:documentAttributes:) init?(html: Data, baseURL: URL, documentAttributes: AutoreleasingUnsafeMutablePointer<NSDictionary?>?)
  @objc(initWithHTML:options:documentAttributes:) init?(html: Data, options: [NSAttributedString.DocumentReadingOptionKey: Any] = [:], documentAttributes: AutoreleasingUnsafeMutablePointer<NSDictionary?>?)
}

class NSPasteboardItem: NSObject, NSPasteboardWriting, NSPasteboardReading {
  var types: [NSPasteboard.PasteboardType] { get }
  @discardableResult func setData(_ data: Data, forType: NSPasteboard.PasteboardType) -> Bool
  @discardableResult func setString(_ string: String, forType: NSPasteboard.PasteboardType) -> Bool
  func data(forType: NSPasteboard.PasteboardType) -> Data?
  func string(forType: NSPasteboard.PasteboardType) -> String?
}

struct NSDragOperation: OptionSet {
  let rawValue: UInt
  static let copy, link, generic, `private`, move, delete, every: NSDragOperation
}

protocol NSDraggingInfo: NSObjectProtocol {
  var draggingSourceOperationMask: NSDragOperation { get }
  var draggingLocation: NSPoint { get }
  var draggingPasteboard: NSPasteboard { get }
  var draggingSource: Any? { get }
}

protocol NSDraggingDestination: NSObjectProtocol {
  optional func draggingEntered(_ sender: any NSDraggingInfo) -> NSDragOperation
  optional func draggingUpdated(_ sender: any NSDraggingInfo) -> NSDragOperation
  optional func draggingExited(_ sender: (any NSDraggingInfo)?)
  optional func prepareForDragOperation(_ sender: any NSDraggingInfo) -> Bool
  optional func performDragOperation(_ sender: any NSDraggingInfo) -> Bool
  optional func concludeDragOperation(_ sender: (any NSDraggingInfo)?)
  optional func draggingEnded(_ sender: any NSDraggingInfo)
}

enum NSDraggingContext: Int {
  case outsideApplication, withinApplication
}

protocol NSDraggingSource: NSObjectProtocol {
  @objc(draggingSession:sourceOperationMaskForDraggingContext:) func draggingSession(_ draggingSession: NSDraggingSession, sourceOperationMaskFor draggingContext: NSDraggingContext) -> NSDragOperation
  @objc(draggingSession:willBeginAtPoint:) optional func draggingSession(_ draggingSession: NSDraggingSession, willBeginAt point: NSPoint)
  @objc(draggingSession:movedToPoint:) optional func draggingSession(_ draggingSession: NSDraggingSession, movedTo point: NSPoint)
  @objc(draggingSession:endedAtPoint:operation:) optional func draggingSession(_ draggingSession: NSDraggingSession, endedAt point: NSPoint, operation: NSDragOperation)
}

class NSDraggingSession: NSObject {
  var animatesToStartingPositionsOnCancelOrFail: Bool
  var draggingPasteboard: NSPasteboard { get }
}

class NSDraggingItem: NSObject {
  init(pasteboardWriter: any NSPasteboardWriting)
  var draggingFrame: NSRect
  func setDraggingFrame(_ rect: NSRect, contents: Any?)
}

class NSSharingService: NSObject {
  @_cTypedef struct Name: Hashable, RawRepresentable {
    let rawValue: String
    init(_ rawValue: String)
    static let composeEmail, composeMessage, sendViaAirDrop: Name
  }
  @objc(+sharingServiceNamed:) convenience init?(named: NSSharingService.Name)
  var recipients: [String]?
  var subject: String?
  func canPerform(withItems: [Any]?) -> Bool
  func perform(withItems: [Any])
  weak var delegate: (any NSSharingServiceDelegate)?
  var title: String { get }
  var image: NSImage { get }
  var menuItemTitle: String
  init(title: String, image: NSImage, alternateImage: NSImage?, handler: @escaping () -> Void)
  class func sharingServices(forItems: [Any]) -> [NSSharingService]
}

class NSSharingServicePicker: NSObject {
  init(items: [Any])
  @objc(showRelativeToRect:ofView:preferredEdge:) func show(relativeTo rect: NSRect, of view: NSView, preferredEdge: NSRectEdge)
  weak var delegate: (any NSSharingServicePickerDelegate)?
}

class NSDocumentController: NSObject, NSCoding {
  @objc(sharedDocumentController) class var shared: NSDocumentController { get }
  var documents: [NSDocument] { get }
  var currentDocument: NSDocument? { get }
  func newDocument(_ sender: Any?)
  func openDocument(_ sender: Any?)
  @objc(openDocumentWithContentsOfURL:display:completionHandler:) func openDocument(withContentsOf url: URL, display: Bool, completionHandler: @escaping (NSDocument?, Bool, (any Error)?) -> Void)
  func noteNewRecentDocumentURL(_ url: URL)
  var recentDocumentURLs: [URL] { get }
  func clearRecentDocuments(_ sender: Any?)
}

class NSDocument: NSObject, NSFilePresenter, NSUserInterfaceValidations {
  enum ChangeType: UInt {
    @_c(NSChangeDone) case changeDone
    @_c(NSChangeUndone) case changeUndone
    @_c(NSChangeRedone) case changeRedone
    @_c(NSChangeCleared) case changeCleared
  }
  init()
  var fileType: String?
  var fileURL: URL?
  var displayName: String!
  @objc(readFromURL:ofType:error:) func read(from url: URL, ofType: String) throws
  @objc(readFromFileWrapper:ofType:error:) func read(from fileWrapper: FileWrapper, ofType: String) throws
  @objc(readFromData:ofType:error:) func read(from data: Data, ofType: String) throws
  @objc(writeToURL:ofType:error:) func write(to url: URL, ofType: String) throws
  @objc(dataOfType:error:) func data(ofType: String) throws -> Data
  class var autosavesInPlace: Bool { get }
  func close()
  var isDocumentEdited: Bool { get }
  func updateChangeCount(_ changeType: NSDocument.ChangeType)
  var undoManager: UndoManager?
  func makeWindowControllers()
  func addWindowController(_ windowController: NSWindowController)
  var windowControllers: [NSWindowController] { get }
  func validateUserInterfaceItem(_ item: any NSValidatedUserInterfaceItem) -> Bool
}
