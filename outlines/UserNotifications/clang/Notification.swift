@_cEnum(UNAuthorizationOptions, prefix: UNAuthorizationOption) struct UNAuthorizationOptions: OptionSet {
  let rawValue: UInt
  static let badge, sound, alert, carPlay, criticalAlert, providesAppNotificationSettings, provisional, announcement: UNAuthorizationOptions
  static let timeSensitive: UNAuthorizationOptions
}

@_cEnum(UNNotificationPresentationOptions, prefix: UNNotificationPresentationOption) struct UNNotificationPresentationOptions: OptionSet {
  let rawValue: UInt
  static let badge, sound, alert, list, banner: UNNotificationPresentationOptions
}

@_cEnum(UNNotificationActionOptions, prefix: UNNotificationActionOption) struct UNNotificationActionOptions: OptionSet {
  let rawValue: UInt
  static let authenticationRequired, destructive, foreground: UNNotificationActionOptions
}

@_cEnum(UNNotificationCategoryOptions, prefix: UNNotificationCategoryOption) struct UNNotificationCategoryOptions: OptionSet {
  let rawValue: UInt
  static let customDismissAction, allowInCarPlay, hiddenPreviewsShowTitle, hiddenPreviewsShowSubtitle: UNNotificationCategoryOptions
}

enum UNAuthorizationStatus: Int {
  case notDetermined, denied, authorized, provisional, ephemeral
}

enum UNNotificationSetting: Int {
  case notSupported, disabled, enabled
}

enum UNAlertStyle: Int {
  case none, banner, alert
}

enum UNNotificationInterruptionLevel: UInt {
  case passive, active, timeSensitive, critical
}

@_cTypedef struct UNNotificationSoundName: Hashable, RawRepresentable {
  let rawValue: String
  init(_ rawValue: String)
}
let UNNotificationDefaultActionIdentifier: String
let UNNotificationDismissActionIdentifier: String

class UNUserNotificationCenter: NSObject {
  weak var delegate: (any UNUserNotificationCenterDelegate)?
  @objc(currentNotificationCenter) class func current() -> UNUserNotificationCenter
  func requestAuthorization(options: UNAuthorizationOptions = [], completionHandler: @escaping @Sendable (Bool, (any Error)?) -> Void)
  @objc(requestAuthorizationWithOptions:completionHandler:) func requestAuthorization(options: UNAuthorizationOptions = []) async throws -> Bool
  func setNotificationCategories(_ notificationCategorys: Set<UNNotificationCategory>)
  func getNotificationCategories(completionHandler: @escaping @Sendable (Set<UNNotificationCategory>) -> Void)
  @objc(getNotificationCategoriesWithCompletionHandler:) func notificationCategories() async -> Set<UNNotificationCategory>
  func getNotificationSettings(completionHandler: @escaping @Sendable (UNNotificationSettings) -> Void)
  @objc(getNotificationSettingsWithCompletionHandler:) func notificationSettings() async -> UNNotificationSettings
  @objc(addNotificationRequest:withCompletionHandler:) func add(_ request: UNNotificationRequest, withCompletionHandler: (@Sendable ((any Error)?) -> Void)? = nil)
  @objc(addNotificationRequest:withCompletionHandler:) func add(_ request: UNNotificationRequest) async throws
  func getPendingNotificationRequests(completionHandler: @escaping @Sendable ([UNNotificationRequest]) -> Void)
  @objc(getPendingNotificationRequestsWithCompletionHandler:) func pendingNotificationRequests() async -> [UNNotificationRequest]
  func removePendingNotificationRequests(withIdentifiers: [String])
  func removeAllPendingNotificationRequests()
  func getDeliveredNotifications(completionHandler: @escaping @Sendable ([UNNotification]) -> Void)
  @objc(getDeliveredNotificationsWithCompletionHandler:) func deliveredNotifications() async -> [UNNotification]
  func removeDeliveredNotifications(withIdentifiers: [String])
  func removeAllDeliveredNotifications()
  func setBadgeCount(_ count: Int, withCompletionHandler: (@Sendable ((any Error)?) -> Void)? = nil)
  @objc(setBadgeCount:withCompletionHandler:) func setBadgeCount(_ count: Int) async throws
}

protocol UNUserNotificationCenterDelegate: NSObjectProtocol {
  @objc(userNotificationCenter:willPresentNotification:withCompletionHandler:) optional func userNotificationCenter(_ center: UNUserNotificationCenter, willPresent notification: UNNotification, withCompletionHandler completionHandler: @escaping (UNNotificationPresentationOptions) -> Void)
  @objc(userNotificationCenter:willPresentNotification:withCompletionHandler:) optional func userNotificationCenter(_ center: UNUserNotificationCenter, willPresent notification: UNNotification) async -> UNNotificationPresentationOptions
  @objc(userNotificationCenter:didReceiveNotificationResponse:withCompletionHandler:) optional func userNotificationCenter(_ center: UNUserNotificationCenter, didReceive notificationResponse: UNNotificationResponse, withCompletionHandler completionHandler: @escaping () -> Void)
  @objc(userNotificationCenter:didReceiveNotificationResponse:withCompletionHandler:) optional func userNotificationCenter(_ center: UNUserNotificationCenter, didReceive notificationResponse: UNNotificationResponse) async
  @objc(userNotificationCenter:openSettingsForNotification:) optional func userNotificationCenter(_ center: UNUserNotificationCenter, openSettingsFor notification: UNNotification?)
}

class UNNotificationSettings: NSObject, NSCopying, NSSecureCoding {
  var authorizationStatus: UNAuthorizationStatus { get }
  var soundSetting: UNNotificationSetting { get }
  var badgeSetting: UNNotificationSetting { get }
  var alertSetting: UNNotificationSetting { get }
  var notificationCenterSetting: UNNotificationSetting { get }
  var lockScreenSetting: UNNotificationSetting { get }
  var criticalAlertSetting: UNNotificationSetting { get }
  var timeSensitiveSetting: UNNotificationSetting { get }
  var alertStyle: UNAlertStyle { get }
}

class UNNotification: NSObject, NSCopying, NSSecureCoding {
  var date: Date { get }
  var request: UNNotificationRequest { get }
}

class UNNotificationRequest: NSObject, NSCopying, NSSecureCoding {
  @objc(+requestWithIdentifier:content:trigger:) convenience init(identifier: String, content: UNNotificationContent, trigger: UNNotificationTrigger?)
  var identifier: String { get }
  var content: UNNotificationContent { get }
  var trigger: UNNotificationTrigger? { get }
}

class UNNotificationContent: NSObject, NSCopying, NSMutableCopying, NSSecureCoding {
  var attachments: [UNNotificationAttachment] { get }
  var badge: NSNumber? { get }
  var body: String { get }
  var categoryIdentifier: String { get }
  var subtitle: String { get }
  var threadIdentifier: String { get }
  var title: String { get }
  var sound: UNNotificationSound? { get }
  var userInfo: [AnyHashable: Any] { get }
  var targetContentIdentifier: String? { get }
  var interruptionLevel: UNNotificationInterruptionLevel { get }
  var relevanceScore: Double { get }
}

class UNMutableNotificationContent: UNNotificationContent {
  override var attachments: [UNNotificationAttachment]
  override var badge: NSNumber?
  override var body: String
  override var categoryIdentifier: String
  override var subtitle: String
  override var threadIdentifier: String
  override var title: String
  override var sound: UNNotificationSound?
  override var userInfo: [AnyHashable: Any]
  override var targetContentIdentifier: String?
  override var interruptionLevel: UNNotificationInterruptionLevel
  override var relevanceScore: Double
}

class UNNotificationSound: NSObject, NSCopying, NSSecureCoding {
  @objc(defaultSound) class var `default`: UNNotificationSound { get }
  @objc(defaultCriticalSound) class var defaultCritical: UNNotificationSound { get }
  @objc(defaultRingtoneSound) class var defaultRingtone: UNNotificationSound { get }
  class func defaultCriticalSound(withAudioVolume: Float) -> Self
  @objc(+soundNamed:) convenience init(named: UNNotificationSoundName)
  class func criticalSoundNamed(_ name: UNNotificationSoundName) -> Self
  class func criticalSoundNamed(_ name: UNNotificationSoundName, withAudioVolume: Float) -> Self
}

class UNNotificationAttachment: NSObject, NSCopying, NSSecureCoding {
  @objc(+attachmentWithIdentifier:URL:options:error:) convenience init(identifier: String, url: URL, options: [AnyHashable: Any]? = nil) throws
  var identifier: String { get }
  @objc(URL) var url: URL { get }
}

class UNNotificationTrigger: NSObject, NSCopying, NSSecureCoding {
  var repeats: Bool { get }
}

class UNPushNotificationTrigger: UNNotificationTrigger {}

class UNTimeIntervalNotificationTrigger: UNNotificationTrigger {
  @objc(+triggerWithTimeInterval:repeats:) convenience init(timeInterval: TimeInterval, repeats: Bool)
  var timeInterval: TimeInterval { get }
  func nextTriggerDate() -> Date?
}

class UNCalendarNotificationTrigger: UNNotificationTrigger {
  @objc(+triggerWithDateMatchingComponents:repeats:) convenience init(dateMatching components: DateComponents, repeats: Bool)
  var dateComponents: DateComponents { get }
  func nextTriggerDate() -> Date?
}

class UNLocationNotificationTrigger: UNNotificationTrigger {
  @objc(+triggerWithRegion:repeats:) convenience init(region: CLRegion, repeats: Bool)
}

class UNNotificationResponse: NSObject, NSCopying, NSSecureCoding {
  var notification: UNNotification { get }
  var actionIdentifier: String { get }
}

class UNTextInputNotificationResponse: UNNotificationResponse {
  var userText: String { get }
}

class UNNotificationActionIcon: NSObject, NSCopying, NSSecureCoding {
  @objc(+iconWithSystemImageName:) convenience init(systemImageName: String)
  @objc(+iconWithTemplateImageName:) convenience init(templateImageName: String)
}

class UNNotificationAction: NSObject, NSCopying, NSSecureCoding {
  @objc(+actionWithIdentifier:title:options:) convenience init(identifier: String, title: String, options: UNNotificationActionOptions = [])
  @objc(+actionWithIdentifier:title:options:icon:) convenience init(identifier: String, title: String, options: UNNotificationActionOptions = [], icon: UNNotificationActionIcon?)
  var identifier: String { get }
  var title: String { get }
}

class UNTextInputNotificationAction: UNNotificationAction {
  @objc(+actionWithIdentifier:title:options:textInputButtonTitle:textInputPlaceholder:) convenience init(identifier: String, title: String, options: UNNotificationActionOptions = [], textInputButtonTitle: String, textInputPlaceholder: String)
  @objc(+actionWithIdentifier:title:options:icon:textInputButtonTitle:textInputPlaceholder:) convenience init(identifier: String, title: String, options: UNNotificationActionOptions = [], icon: UNNotificationActionIcon?, textInputButtonTitle: String, textInputPlaceholder: String)
}

class UNNotificationCategory: NSObject, NSCopying, NSSecureCoding {
  @objc(+categoryWithIdentifier:actions:intentIdentifiers:options:) convenience init(identifier: String, actions: [UNNotificationAction], intentIdentifiers: [String], options: UNNotificationCategoryOptions = [])
  @objc(+categoryWithIdentifier:actions:intentIdentifiers:hiddenPreviewsBodyPlaceholder:options:) convenience init(identifier: String, actions: [UNNotificationAction], intentIdentifiers: [String], hiddenPreviewsBodyPlaceholder: String, options: UNNotificationCategoryOptions = [])
  var identifier: String { get }
  var actions: [UNNotificationAction] { get }
  @objc(+categoryWithIdentifier:actions:intentIdentifiers:hiddenPreviewsBodyPlaceholder:categorySummaryFormat:options:) convenience init(identifier: String, actions: [UNNotificationAction], intentIdentifiers: [String], hiddenPreviewsBodyPlaceholder: String?, categorySummaryFormat: String?, options: UNNotificationCategoryOptions = [])
}

class UNNotificationServiceExtension: NSObject {
  @objc(didReceiveNotificationRequest:withContentHandler:) func didReceive(_ notificationRequest: UNNotificationRequest, withContentHandler contentHandler: @escaping (UNNotificationContent) -> Void)
  func serviceExtensionTimeWillExpire()
}
