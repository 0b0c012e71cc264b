enum WKHapticType: Int {
  case notification, directionUp, directionDown, success, failure, retry, start, stop, click
}

enum WKApplicationState: Int {
  case active, inactive, background
}

enum WKExtendedRuntimeSessionState: Int {
  case notStarted, scheduled, running, invalid
}

enum WKExtendedRuntimeSessionInvalidationReason: Int {
  case none, sessionInProgress, expired, resignedFrontmost, suppressedBySystem, error
}

class WKInterfaceDevice: NSObject {
  @objc(currentDevice) class func current() -> WKInterfaceDevice
  var screenBounds: CGRect { get }
  var screenScale: CGFloat { get }
  var systemVersion: String { get }
  var name: String { get }
  var model: String { get }
  var systemName: String { get }
  var isBatteryMonitoringEnabled: Bool
  var batteryLevel: Float { get }
  @objc(playHaptic:) func play(_ hapticType: WKHapticType)
}

class WKApplication: NSObject {
  @objc(sharedApplication) class func shared() -> WKApplication
  var delegate: (any WKApplicationDelegate)? { get }
  var applicationState: WKApplicationState { get }
  func openSystemURL(_ url: URL)
  func scheduleBackgroundRefresh(withPreferredDate: Date, userInfo: (any NSSecureCoding & NSObjectProtocol)?, scheduledCompletion: @escaping ((any Error)?) -> Void)
}

class WKExtension: NSObject {
  @objc(sharedExtension) class func shared() -> WKExtension
  var delegate: (any WKExtensionDelegate)? { get }
  var applicationState: WKApplicationState { get }
  func openSystemURL(_ url: URL)
}

protocol WKApplicationDelegate: NSObjectProtocol {
  optional func applicationDidFinishLaunching()
  optional func applicationDidBecomeActive()
  optional func applicationWillResignActive()
  optional func applicationWillEnterForeground()
  optional func applicationDidEnterBackground()
  @objc(handleBackgroundTasks:) optional func handle(_ tasks: Set<WKRefreshBackgroundTask>)
}

protocol WKExtensionDelegate: NSObjectProtocol {
  optional func applicationDidFinishLaunching()
  optional func applicationDidBecomeActive()
  optional func applicationWillResignActive()
  optional func applicationWillEnterForeground()
  optional func applicationDidEnterBackground()
  @objc(handleBackgroundTasks:) optional func handle(_ tasks: Set<WKRefreshBackgroundTask>)
}

class WKRefreshBackgroundTask: NSObject {
  func setTaskCompletedWithSnapshot(_ flag: Bool)
}

class WKApplicationRefreshBackgroundTask: WKRefreshBackgroundTask {}

class WKSnapshotRefreshBackgroundTask: WKRefreshBackgroundTask {}

class WKURLSessionRefreshBackgroundTask: WKRefreshBackgroundTask {}

class WKWatchConnectivityRefreshBackgroundTask: WKRefreshBackgroundTask {}

class WKExtendedRuntimeSession: NSObject {
  weak var delegate: (any WKExtendedRuntimeSessionDelegate)?
  var state: WKExtendedRuntimeSessionState { get }
  func start()
  @objc(startAtDate:) func start(at date: Date)
  func invalidate()
}

protocol WKExtendedRuntimeSessionDelegate: NSObjectProtocol {
  @objc(extendedRuntimeSession:didInvalidateWithReason:error:) func extendedRuntimeSession(_ session: WKExtendedRuntimeSession, didInvalidateWith reason: WKExtendedRuntimeSessionInvalidationReason, error: (any Error)?)
  func extendedRuntimeSessionDidStart(_ session: WKExtendedRuntimeSession)
  func extendedRuntimeSessionWillExpire(_ session: WKExtendedRuntimeSession)
}

class WKInterfaceController: NSObject {
  init()
  func awake(withContext context: Any?)
  func willActivate()
  func didDeactivate()
  func didAppear()
  func willDisappear()
  func setTitle(_ string: String?)
  func pushController(withName: String, context: Any?)
  @objc(popController) func pop()
  @objc(dismissController) func dismiss()
}

class WKInterfaceObject: NSObject {
  func setHidden(_ flag: Bool)
  func setAlpha(_ value: CGFloat)
}

class WKInterfaceLabel: WKInterfaceObject {
  func setText(_ string: String?)
  func setTextColor(_ color: UIColor?)
  func setAttributedText(_ attributedString: NSAttributedString?)
}

class WKInterfaceButton: WKInterfaceObject {
  func setTitle(_ string: String?)
  func setEnabled(_ flag: Bool)
  func setBackgroundColor(_ color: UIColor?)
}

class WKInterfaceImage: WKInterfaceObject {
  func setImage(_ image: UIImage?)
  func setImageNamed(_ string: String?)
}
