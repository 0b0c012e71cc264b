enum UIStatusBarStyle: Int {
  case `default`, lightContent, darkContent
}

enum UIStatusBarAnimation: Int {
  case none, fade, slide
}

enum UIInterfaceOrientation: Int {
  case unknown, portrait, portraitUpsideDown, landscapeLeft, landscapeRight
}

extension UIInterfaceOrientation {
  @_c(UIInterfaceOrientationIsPortrait) var isPortrait: Bool { get }
  @_c(UIInterfaceOrientationIsLandscape) var isLandscape: Bool { get }
}

struct UIInterfaceOrientationMask: OptionSet {
  let rawValue: UInt
  static let portrait, landscapeLeft, landscapeRight, portraitUpsideDown, landscape, all, allButUpsideDown: UIInterfaceOrientationMask
}

enum UIBackgroundFetchResult: UInt {
  case newData, noData, failed
}

enum UIBackgroundRefreshStatus: Int {
  case restricted, denied, available
}

@_cTypedef struct UIBackgroundTaskIdentifier: Hashable, RawRepresentable {
  let rawValue: Int
  @_c(UIBackgroundTaskInvalid) static let invalid: UIBackgroundTaskIdentifier
}

class UIApplication: UIResponder {
  enum State: Int {
    case active, inactive, background
  }
  @_cTypedef struct LaunchOptionsKey: Hashable, RawRepresentable {
    let rawValue: String
    @_c(UIApplicationLaunchOptionsURLKey) static let url: LaunchOptionsKey
    @_c(UIApplicationLaunchOptionsSourceApplicationKey) static let sourceApplication: LaunchOptionsKey
    @_c(UIApplicationLaunchOptionsRemoteNotificationKey) static let remoteNotification: LaunchOptionsKey
    @_c(UIApplicationLaunchOptionsLocalNotificationKey) static let localNotification: LaunchOptionsKey
    @_c(UIApplicationLaunchOptionsAnnotationKey) static let annotation: LaunchOptionsKey
    @_c(UIApplicationLaunchOptionsLocationKey) static let location: LaunchOptionsKey
    @_c(UIApplicationLaunchOptionsBluetoothCentralsKey) static let bluetoothCentrals: LaunchOptionsKey
    @_c(UIApplicationLaunchOptionsBluetoothPeripheralsKey) static let bluetoothPeripherals: LaunchOptionsKey
    @_c(UIApplicationLaunchOptionsShortcutItemKey) static let shortcutItem: LaunchOptionsKey
    @_c(UIApplicationLaunchOptionsUserActivityDictionaryKey) static let userActivityDictionary: LaunchOptionsKey
    @_c(UIApplicationLaunchOptionsUserActivityTypeKey) static let userActivityType: LaunchOptionsKey
  }
  @_cTypedef struct OpenURLOptionsKey: Hashable, RawRepresentable {
    let rawValue: String
    @_c(UIApplicationOpenURLOptionsSourceApplicationKey) static let sourceApplication: OpenURLOptionsKey
    @_c(UIApplicationOpenURLOptionsAnnotationKey) static let annotation: OpenURLOptionsKey
    @_c(UIApplicationOpenURLOptionsOpenInPlaceKey) static let openInPlace: OpenURLOptionsKey
  }
  @_cTypedef struct OpenExternalURLOptionsKey: Hashable, RawRepresentable {
    let rawValue: String
    @_c(UIApplicationOpenURLOptionUniversalLinksOnly) static let universalLinksOnly: OpenExternalURLOptionsKey
  }
  @_cTypedef struct ExtensionPointIdentifier: Hashable, RawRepresentable {
    let rawValue: String
    @_c(UIApplicationKeyboardExtensionPointIdentifier) static let keyboard: ExtensionPointIdentifier
  }
  @objc(sharedApplication) class var shared: UIApplication { get }
  weak var delegate: (any UIApplicationDelegate)?
  var isIdleTimerDisabled: Bool
  var isNetworkActivityIndicatorVisible: Bool
  var applicationSupportsShakeToEdit: Bool
  @discardableResult func openURL(_ url: URL) -> Bool
  func canOpenURL(_ url: URL) -> Bool
  @objc(openURL:options:completionHandler:) func open(_ url: URL, options: [UIApplication.OpenExternalURLOptionsKey: Any] = [:], completionHandler: ((Bool) -> Void)? = nil)
  @objc(openURL:options:completionHandler:) @discardableResult func open(_ url: URL, options: [UIApplication.OpenExternalURLOptionsKey: Any] = [:]) async -> Bool
  func sendEvent(_ event: UIEvent)
  var keyWindow: UIWindow? { get }
  var windows: [UIWindow] { get }
  @objc(sendAction:to:from:forEvent:) @discardableResult func sendAction(_ action: Selector, to target: Any?, from sender: Any?, for event: UIEvent?) -> Bool
  var statusBarStyle: UIStatusBarStyle
  var isStatusBarHidden: Bool
  var statusBarOrientation: UIInterfaceOrientation { get }
  @objc(supportedInterfaceOrientationsForWindow:) func supportedInterfaceOrientations(for window: UIWindow?) -> UIInterfaceOrientationMask
  var statusBarFrame: CGRect { get }
  var applicationIconBadgeNumber: Int
  var applicationState: UIApplication.State { get }
  var backgroundTimeRemaining: TimeInterval { get }
  func beginIgnoringInteractionEvents()
  func endIgnoringInteractionEvents()
  func beginBackgroundTask(expirationHandler: (() -> Void)? = nil) -> UIBackgroundTaskIdentifier
  func beginBackgroundTask(withName: String?, expirationHandler: (() -> Void)? = nil) -> UIBackgroundTaskIdentifier
  func endBackgroundTask(_ identifier: UIBackgroundTaskIdentifier)
  func setMinimumBackgroundFetchInterval(_ timeInterval: TimeInterval)
  var backgroundRefreshStatus: UIBackgroundRefreshStatus { get }
  var isProtectedDataAvailable: Bool { get }
  var supportsMultipleScenes: Bool { get }
  var supportsAlternateIcons: Bool { get }
  var isRegisteredForRemoteNotifications: Bool { get }
  var userInterfaceLayoutDirection: UIUserInterfaceLayoutDirection { get }
  var preferredContentSizeCategory: UIContentSizeCategory { get }
  var connectedScenes: Set<UIScene> { get }
  var openSessions: Set<UISceneSession> { get }
  func requestSceneSessionActivation(_ sceneSession: UISceneSession?, userActivity: NSUserActivity?, options: UIScene.ActivationRequestOptions?, errorHandler: ((any Error) -> Void)? = nil)
  func requestSceneSessionDestruction(_ sceneSession: UISceneSession, options: UISceneDestructionRequestOptions?, errorHandler: ((any Error) -> Void)? = nil)
  func requestSceneSessionRefresh(_ sceneSession: UISceneSession)
  func registerForRemoteNotifications()
  func unregisterForRemoteNotifications()
  func beginReceivingRemoteControlEvents()
  func endReceivingRemoteControlEvents()
  var shortcutItems: [UIApplicationShortcutItem]?
  func setAlternateIconName(_ name: String?, completionHandler: (((any Error)?) -> Void)? = nil)
  @objc(setAlternateIconName:completionHandler:) func setAlternateIconName(_ name: String?) async throws
  var alternateIconName: String? { get }
  @_c(UIApplicationOpenSettingsURLString) class let openSettingsURLString: String
  @_c(UIApplicationBackgroundFetchIntervalMinimum) class let backgroundFetchIntervalMinimum: TimeInterval
  @_c(UIApplicationBackgroundFetchIntervalNever) class let backgroundFetchIntervalNever: TimeInterval
  @_c(UIApplicationDidEnterBackgroundNotification) class let didEnterBackgroundNotification: NSNotification.Name
  @_c(UIApplicationWillEnterForegroundNotification) class let willEnterForegroundNotification: NSNotification.Name
  @_c(UIApplicationDidFinishLaunchingNotification) class let didFinishLaunchingNotification: NSNotification.Name
  @_c(UIApplicationDidBecomeActiveNotification) class let didBecomeActiveNotification: NSNotification.Name
  @_c(UIApplicationWillResignActiveNotification) class let willResignActiveNotification: NSNotification.Name
  @_c(UIApplicationDidReceiveMemoryWarningNotification) class let didReceiveMemoryWarningNotification: NSNotification.Name
  @_c(UIApplicationWillTerminateNotification) class let willTerminateNotification: NSNotification.Name
  @_c(UIApplicationSignificantTimeChangeNotification) class let significantTimeChangeNotification: NSNotification.Name
  @_c(UIApplicationWillChangeStatusBarOrientationNotification) class let willChangeStatusBarOrientationNotification: NSNotification.Name
  @_c(UIApplicationDidChangeStatusBarOrientationNotification) class let didChangeStatusBarOrientationNotification: NSNotification.Name
  @_c(UIApplicationDidChangeStatusBarFrameNotification) class let didChangeStatusBarFrameNotification: NSNotification.Name
  @_c(UIApplicationBackgroundRefreshStatusDidChangeNotification) class let backgroundRefreshStatusDidChangeNotification: NSNotification.Name
  @_c(UIApplicationUserDidTakeScreenshotNotification) class let userDidTakeScreenshotNotification: NSNotification.Name
  @_c(UIApplicationProtectedDataWillBecomeUnavailable) class let protectedDataWillBecomeUnavailableNotification: NSNotification.Name
  @_c(UIApplicationProtectedDataDidBecomeAvailable) class let protectedDataDidBecomeAvailableNotification: NSNotification.Name
  func registerUserNotificationSettings(_ settings: UIUserNotificationSettings)
  var currentUserNotificationSettings: UIUserNotificationSettings? { get }
  func scheduleLocalNotification(_ localNotification: UILocalNotification)
  func cancelLocalNotification(_ localNotification: UILocalNotification)
  func cancelAllLocalNotifications()
  var scheduledLocalNotifications: [UILocalNotification]?
}

protocol UIApplicationDelegate: NSObjectProtocol {
  optional func applicationDidFinishLaunching(_ application: UIApplication)
  optional func application(_ application: UIApplication, willFinishLaunchingWithOptions launchOptions: [UIApplication.LaunchOptionsKey: Any]? = nil) -> Bool
  optional func application(_ application: UIApplication, didFinishLaunchingWithOptions launchOptions: [UIApplication.LaunchOptionsKey: Any]? = nil) -> Bool
  optional func applicationDidBecomeActive(_ application: UIApplication)
  optional func applicationWillResignActive(_ application: UIApplication)
  optional func applicationDidReceiveMemoryWarning(_ application: UIApplication)
  optional func applicationWillTerminate(_ application: UIApplication)
  optional func applicationSignificantTimeChange(_ application: UIApplication)
  optional func applicationDidEnterBackground(_ application: UIApplication)
  optional func applicationWillEnterForeground(_ application: UIApplication)
  optional func applicationProtectedDataWillBecomeUnavailable(_ application: UIApplication)
  optional func applicationProtectedDataDidBecomeAvailable(_ application: UIApplication)
  @objc(application:handleOpenURL:) optional func application(_ application: UIApplication, handleOpen url: URL) -> Bool
  @objc(application:openURL:sourceApplication:annotation:) optional func application(_ application: UIApplication, open url: URL, sourceApplication: String?, annotation: Any) -> Bool
  @objc(application:openURL:options:) optional func application(_ application: UIApplication, open url: URL, options: [UIApplication.OpenURLOptionsKey: Any] = [:]) -> Bool
  optional func application(_ application: UIApplication, didRegisterForRemoteNotificationsWithDeviceToken deviceToken: Data)
  optional func application(_ application: UIApplication, didFailToRegisterForRemoteNotificationsWithError error: any Error)
  optional func application(_ application: UIApplication, didReceiveRemoteNotification userInfo: [AnyHashable: Any])
  optional func application(_ application: UIApplication, didReceiveRemoteNotification userInfo: [AnyHashable: Any], fetchCompletionHandler completionHandler: @escaping (UIBackgroundFetchResult) -> Void)
  @objc(application:didReceiveRemoteNotification:fetchCompletionHandler:) optional func application(_ application: UIApplication, didReceiveRemoteNotification userInfo: [AnyHashable: Any]) async -> UIBackgroundFetchResult
  optional func application(_ application: UIApplication, performFetchWithCompletionHandler completionHandler: @escaping (UIBackgroundFetchResult) -> Void)
  @objc(application:performActionForShortcutItem:completionHandler:) optional func application(_ application: UIApplication, performActionFor shortcutItem: UIApplicationShortcutItem, completionHandler: @escaping (Bool) -> Void)
  @objc(application:performActionForShortcutItem:completionHandler:) optional func application(_ application: UIApplication, performActionFor shortcutItem: UIApplicationShortcutItem) async -> Bool
  optional func application(_ application: UIApplication, handleEventsForBackgroundURLSession identifier: String, completionHandler: @escaping () -> Void)
  @objc(application:handleEventsForBackgroundURLSession:completionHandler:) optional func application(_ application: UIApplication, handleEventsForBackgroundURLSession identifier: String) async
  optional var window: UIWindow? { get set }
  @objc(application:supportedInterfaceOrientationsForWindow:) optional func application(_ application: UIApplication, supportedInterfaceOrientationsFor window: UIWindow?) -> UIInterfaceOrientationMask
  optional func application(_ application: UIApplication, shouldAllowExtensionPointIdentifier: UIApplication.ExtensionPointIdentifier) -> Bool
  optional func application(_ application: UIApplication, viewControllerWithRestorationIdentifierPath: [String], coder: NSCoder) -> UIViewController?
  optional func application(_ application: UIApplication, shouldSaveSecureApplicationState coder: NSCoder) -> Bool
  optional func application(_ application: UIApplication, shouldRestoreSecureApplicationState coder: NSCoder) -> Bool
  optional func application(_ application: UIApplication, shouldSaveApplicationState coder: NSCoder) -> Bool
  optional func application(_ application: UIApplication, shouldRestoreApplicationState coder: NSCoder) -> Bool
  @objc(application:willEncodeRestorableStateWithCoder:) optional func application(_ application: UIApplication, willEncodeRestorableStateWith coder: NSCoder)
  @objc(application:didDecodeRestorableStateWithCoder:) optional func application(_ application: UIApplication, didDecodeRestorableStateWith coder: NSCoder)
  optional func application(_ application: UIApplication, willContinueUserActivityWithType: String) -> Bool
  @objc(application:continueUserActivity:restorationHandler:) optional func application(_ application: UIApplication, continue userActivity: NSUserActivity, restorationHandler: @escaping ([any UIUserActivityRestoring]?) -> Void) -> Bool
  optional func application(_ application: UIApplication, didFailToContinueUserActivityWithType: String, error: any Error)
  @objc(application:didUpdateUserActivity:) optional func application(_ application: UIApplication, didUpdate userActivity: NSUserActivity)
  @objc(application:configurationForConnectingSceneSession:options:) optional func application(_ application: UIApplication, configurationForConnecting sceneSession: UISceneSession, options: UIScene.ConnectionOptions = []) -> UISceneConfiguration
  optional func application(_ application: UIApplication, didDiscardSceneSessions sceneSessions: Set<UISceneSession>)
  optional func application(_ application: UIApplication, willChangeStatusBarOrientation: UIInterfaceOrientation, duration: TimeInterval)
  optional func application(_ application: UIApplication, didChangeStatusBarOrientation: UIInterfaceOrientation)
  optional func application(_ application: UIApplication, willChangeStatusBarFrame: CGRect)
  optional func application(_ application: UIApplication, didChangeStatusBarFrame: CGRect)
  @objc(application:didRegisterUserNotificationSettings:) optional func application(_ application: UIApplication, didRegister settings: UIUserNotificationSettings)
  @objc(application:didReceiveLocalNotification:) optional func application(_ application: UIApplication, didReceive localNotification: UILocalNotification)
  @objc(application:handleActionWithIdentifier:forLocalNotification:completionHandler:) optional func application(_ application: UIApplication, handleActionWithIdentifier: String?, for localNotification: UILocalNotification, completionHandler: @escaping () -> Void)
  optional func application(_ application: UIApplication, handleActionWithIdentifier: String?, forRemoteNotification: [AnyHashable: Any], withResponseInfo: [AnyHashable: Any], completionHandler: @escaping () -> Void)
  optional func application(_ application: UIApplication, handleActionWithIdentifier: String?, forRemoteNotification: [AnyHashable: Any], completionHandler: @escaping () -> Void)
  @objc(application:handleActionWithIdentifier:forLocalNotification:withResponseInfo:completionHandler:) optional func application(_ application: UIApplication, handleActionWithIdentifier: String?, for localNotification: UILocalNotification, withResponseInfo: [AnyHashable: Any], completionHandler: @escaping () -> Void)
  optional func application(_ application: UIApplication, handleWatchKitExtensionRequest: [AnyHashable: Any]?, reply: @escaping ([AnyHashable: Any]?) -> Void)
  @objc(application:handlerForIntent:) optional func application(_ application: UIApplication, handlerFor intent: INIntent) -> Any?
  @objc(application:handleIntent:completionHandler:) optional func application(_ application: UIApplication, handle intent: INIntent, completionHandler: @escaping (INIntentResponse) -> Void)
  @objc(application:userDidAcceptCloudKitShareWithMetadata:) optional func application(_ application: UIApplication, userDidAcceptCloudKitShareWith metadata: CKShare.Metadata)
}

class UIApplicationShortcutIcon: NSObject, NSCopying {
  @_cEnum(UIApplicationShortcutIconType) enum IconType: Int {
    case compose, play, pause, add, location, search, share, favorite, home, message
  }
  @objc(+iconWithType:) convenience init(type: UIApplicationShortcutIcon.IconType)
  @objc(+iconWithTemplateImageName:) convenience init(templateImageName: String)
  @objc(+iconWithSystemImageName:) convenience init(systemImageName: String)
}

class UIApplicationShortcutItem: NSObject, NSCopying, NSMutableCopying {
  init(type: String, localizedTitle: String, localizedSubtitle: String?, icon: UIApplicationShortcutIcon?, userInfo: [String: any NSSecureCoding]? = nil)
  convenience init(type: String, localizedTitle: String)
  var type: String { get }
  var localizedTitle: String { get }
  var localizedSubtitle: String? { get }
  var userInfo: [String: any NSSecureCoding]? { get }
}

class UIMutableApplicationShortcutItem: UIApplicationShortcutItem {
  override var type: String
  override var localizedTitle: String
  override var localizedSubtitle: String?
  override var userInfo: [String: any NSSecureCoding]?
}

struct UIUserNotificationType: OptionSet {
  let rawValue: UInt
  static let badge, sound, alert: UIUserNotificationType
}

class UIUserNotificationCategory: NSObject {}

class UIUserNotificationSettings: NSObject {
  @objc(+settingsForTypes:categories:) convenience init(types: UIUserNotificationType, categories: Set<UIUserNotificationCategory>?)
  var types: UIUserNotificationType { get }
}

class UILocalNotification: NSObject, NSCopying, NSCoding {
  init()
  var fireDate: Date?
  var timeZone: TimeZone?
  var alertBody: String?
  var alertAction: String?
  var alertTitle: String?
  var soundName: String?
  var applicationIconBadgeNumber: Int
  var userInfo: [AnyHashable: Any]?
}
