class UIScene: UIResponder {
  enum ActivationState: Int {
    case unattached, foregroundActive, foregroundInactive, background
  }
  @objc(UISceneConnectionOptions) class ConnectionOptions: NSObject {
    @objc(URLContexts) var urlContexts: Set<UIOpenURLContext> { get }
    var sourceApplication: String? { get }
    var handoffUserActivityType: String? { get }
    var userActivities: Set<NSUserActivity> { get }
    var notificationResponse: UNNotificationResponse? { get }
    var shortcutItem: UIApplicationShortcutItem? { get }
  }
  @objc(UISceneOpenURLOptions) class OpenURLOptions: NSObject {
    var sourceApplication: String? { get }
    var annotation: Any? { get }
    var openInPlace: Bool { get }
  }
  @objc(UISceneOpenExternalURLOptions) class OpenExternalURLOptions: NSObject {
    var universalLinksOnly: Bool
  }
  @objc(UISceneActivationRequestOptions) class ActivationRequestOptions: NSObject {
    var requestingScene: UIScene?
  }
  var session: UISceneSession { get }
  var delegate: (any UISceneDelegate)?
  var activationState: UIScene.ActivationState { get }
  @objc(openURL:options:completionHandler:) func open(_ url: URL, options: UIScene.OpenExternalURLOptions?, completionHandler: ((Bool) -> Void)? = nil)
  @objc(openURL:options:completionHandler:) func open(_ url: URL, options: UIScene.OpenExternalURLOptions?) async -> Bool
  var title: String!
  var subtitle: String
  @_c(UISceneWillConnectNotification) class let willConnectNotification: NSNotification.Name
  @_c(UISceneDidDisconnectNotification) class let didDisconnectNotification: NSNotification.Name
  @_c(UISceneDidActivateNotification) class let didActivateNotification: NSNotification.Name
  @_c(UISceneWillDeactivateNotification) class let willDeactivateNotification: NSNotification.Name
  @_c(UISceneWillEnterForegroundNotification) class let willEnterForegroundNotification: NSNotification.Name
  @_c(UISceneDidEnterBackgroundNotification) class let didEnterBackgroundNotification: NSNotification.Name
}

class UISceneDestructionRequestOptions: NSObject {}

class UIOpenURLContext: NSObject {
  @objc(URL) var url: URL { get }
  var options: UIScene.OpenURLOptions { get }
}

protocol UISceneDelegate: NSObjectProtocol {
  @objc(scene:willConnectToSession:options:) optional func scene(_ scene: UIScene, willConnectTo session: UISceneSession, options connectionOptions: UIScene.ConnectionOptions = [])
  optional func sceneDidDisconnect(_ scene: UIScene)
  optional func sceneDidBecomeActive(_ scene: UIScene)
  optional func sceneWillResignActive(_ scene: UIScene)
  optional func sceneWillEnterForeground(_ scene: UIScene)
  optional func sceneDidEnterBackground(_ scene: UIScene)
  optional func scene(_ scene: UIScene, openURLContexts contexts: Set<UIOpenURLContext>)
  @objc(stateRestorationActivityForScene:) optional func stateRestorationActivity(for scene: UIScene) -> NSUserActivity?
  @objc(scene:restoreInteractionStateWithUserActivity:) optional func scene(_ scene: UIScene, restoreInteractionStateWith userActivity: NSUserActivity)
  optional func scene(_ scene: UIScene, willContinueUserActivityWithType: String)
  @objc(scene:continueUserActivity:) optional func scene(_ scene: UIScene, continue userActivity: NSUserActivity)
  optional func scene(_ scene: UIScene, didFailToContinueUserActivityWithType: String, error: any Error)
  @objc(scene:didUpdateUserActivity:) optional func scene(_ scene: UIScene, didUpdate userActivity: NSUserActivity)
}

class UISceneConfiguration: NSObject, NSCopying, NSSecureCoding {
  init(name: String?, sessionRole: UISceneSession.Role)
  var name: String? { get }
  var role: UISceneSession.Role { get }
  var sceneClass: AnyClass?
  var delegateClass: AnyClass?
  var storyboard: UIStoryboard?
}

class UISceneSession: NSObject, NSSecureCoding {
  @_cTypedef struct Role: Hashable, RawRepresentable {
    let rawValue: String
    @_c(UIWindowSceneSessionRoleApplication) static let windowApplication: Role
    @_c(UIWindowSceneSessionRoleExternalDisplay) static let windowExternalDisplay: Role
    @_c(UIWindowSceneSessionRoleExternalDisplayNonInteractive) static let windowExternalDisplayNonInteractive: Role
  }
  var scene: UIScene? { get }
  var role: UISceneSession.Role { get }
  var configuration: UISceneConfiguration { get }
  var persistentIdentifier: String { get }
  var stateRestorationActivity: NSUserActivity?
  var userInfo: [String: Any]?
}

class UIWindowScene: UIScene, UITraitEnvironment {
  @objc(UIWindowSceneGeometry) class Geometry: NSObject, NSCopying {
    var interfaceOrientation: UIInterfaceOrientation { get }
  }
  @objc(UIWindowSceneGeometryPreferences) class GeometryPreferences: NSObject {
    @objc(UIWindowSceneGeometryPreferencesIOS) class iOS: UIWindowScene.GeometryPreferences { init() }
  }
  var screen: UIScreen { get }
  var interfaceOrientation: UIInterfaceOrientation { get }
  var coordinateSpace: any UICoordinateSpace { get }
  var traitCollection: UITraitCollection { get }
  var effectiveGeometry: UIWindowScene.Geometry { get }
  @objc(requestGeometryUpdateWithPreferences:errorHandler:) func requestGeometryUpdate(_ geometryPreferences: UIWindowScene.GeometryPreferences, errorHandler: ((any Error) -> Void)? = nil)
  var sizeRestrictions: UISceneSizeRestrictions? { get }
  var windows: [UIWindow] { get }
  var keyWindow: UIWindow? { get }
  var isFullScreen: Bool { get }
  var statusBarManager: UIStatusBarManager? { get }
  @objc(UIWindowSceneActivationConfiguration) class ActivationConfiguration: NSObject {
    init(userActivity: NSUserActivity)
  }
  var titlebar: UITitlebar? { get }
}

class UISceneSizeRestrictions: NSObject {
  var minimumSize: CGSize
  var maximumSize: CGSize
  var allowsFullScreen: Bool
}

class UIStatusBarManager: NSObject {
  var statusBarStyle: UIStatusBarStyle { get }
  var isStatusBarHidden: Bool { get }
  var statusBarFrame: CGRect { get }
}

protocol UIWindowSceneDelegate: UISceneDelegate {
  optional var window: UIWindow? { get set }
  @objc(windowScene:didUpdateCoordinateSpace:interfaceOrientation:traitCollection:) optional func windowScene(_ windowScene: UIWindowScene, didUpdate coordinateSpace: any UICoordinateSpace, interfaceOrientation: UIInterfaceOrientation, traitCollection: UITraitCollection)
  @objc(windowScene:performActionForShortcutItem:completionHandler:) optional func windowScene(_ windowScene: UIWindowScene, performActionFor shortcutItem: UIApplicationShortcutItem, completionHandler: @escaping (Bool) -> Void)
  @objc(windowScene:performActionForShortcutItem:completionHandler:) optional func windowScene(_ windowScene: UIWindowScene, performActionFor shortcutItem: UIApplicationShortcutItem) async -> Bool
  optional func windowScene(_ windowScene: UIWindowScene, didUpdateEffectiveGeometry: UIWindowScene.Geometry)
  @objc(windowScene:userDidAcceptCloudKitShareWithMetadata:) optional func windowScene(_ windowScene: UIWindowScene, userDidAcceptCloudKitShareWith metadata: CKShare.Metadata)
}

class UITitlebar: NSObject {
  var titleVisibility: UITitlebarTitleVisibility
}

enum UITitlebarTitleVisibility: Int {
  case visible, hidden
}
