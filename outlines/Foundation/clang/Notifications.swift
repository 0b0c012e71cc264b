class NSNotification: NSObject, NSCopying, NSCoding {
  @_cTypedef(NSNotificationName) struct Name: Hashable, RawRepresentable {
    let rawValue: String
    init(_ rawValue: String)
    @_c(NSCalendarDayChangedNotification) static let NSCalendarDayChanged: NSNotification.Name
    @_c(NSSystemClockDidChangeNotification) static let NSSystemClockDidChange: NSNotification.Name
    @_c(NSSystemTimeZoneDidChangeNotification) static let NSSystemTimeZoneDidChange: NSNotification.Name
    @_c(NSUbiquityIdentityDidChangeNotification) static let NSUbiquityIdentityDidChange: NSNotification.Name
    @_c(NSProcessInfoPowerStateDidChangeNotification) static let NSProcessInfoPowerStateDidChange: NSNotification.Name
    @_c(NSUndoManagerCheckpointNotification) static let NSUndoManagerCheckpoint: NSNotification.Name
    @_c(NSUndoManagerWillUndoChangeNotification) static let NSUndoManagerWillUndoChange: NSNotification.Name
    @_c(NSUndoManagerWillRedoChangeNotification) static let NSUndoManagerWillRedoChange: NSNotification.Name
    @_c(NSUndoManagerDidUndoChangeNotification) static let NSUndoManagerDidUndoChange: NSNotification.Name
    @_c(NSUndoManagerDidRedoChangeNotification) static let NSUndoManagerDidRedoChange: NSNotification.Name
    @_c(NSUndoManagerDidOpenUndoGroupNotification) static let NSUndoManagerDidOpenUndoGroup: NSNotification.Name
    @_c(NSUndoManagerWillCloseUndoGroupNotification) static let NSUndoManagerWillCloseUndoGroup: NSNotification.Name
    @_c(NSUndoManagerDidCloseUndoGroupNotification) static let NSUndoManagerDidCloseUndoGroup: NSNotification.Name
    @_c(NSMetadataQueryDidStartGatheringNotification) static let NSMetadataQueryDidStartGathering: NSNotification.Name
    @_c(NSMetadataQueryGatheringProgressNotification) static let NSMetadataQueryGatheringProgress: NSNotification.Name
    @_c(NSMetadataQueryDidFinishGatheringNotification) static let NSMetadataQueryDidFinishGathering: NSNotification.Name
    @_c(NSMetadataQueryDidUpdateNotification) static let NSMetadataQueryDidUpdate: NSNotification.Name
    @_c(NSFileHandleDataAvailableNotification) static let NSFileHandleDataAvailable: NSNotification.Name
    @_c(NSFileHandleReadToEndOfFileCompletionNotification) static let NSFileHandleReadToEndOfFileCompletion: NSNotification.Name
    @_c(NSHTTPCookieManagerCookiesChangedNotification) static let NSHTTPCookieManagerCookiesChanged: NSNotification.Name
    @_c(NSExtensionHostWillEnterForegroundNotification) static let NSExtensionHostWillEnterForeground: NSNotification.Name
    @_c(NSExtensionHostDidEnterBackgroundNotification) static let NSExtensionHostDidEnterBackground: NSNotification.Name
    @_c(NSExtensionHostWillResignActiveNotification) static let NSExtensionHostWillResignActive: NSNotification.Name
    @_c(NSExtensionHostDidBecomeActiveNotification) static let NSExtensionHostDidBecomeActive: NSNotification.Name
  }
  init(name: NSNotification.Name, object: Any?, userInfo: [AnyHashable: Any]? = nil)
  @objc(+notificationWithName:object:) convenience init(name aName: NSNotification.Name, object anObject: Any?)
  var name: NSNotification.Name { get }
  var object: Any? { get }
  var userInfo: [AnyHashable: Any]? { get }
}

extension NSLocale {
  @_c(NSCurrentLocaleDidChangeNotification) class let currentLocaleDidChangeNotification: NSNotification.Name
}

@objc(NSNotificationCenter) class NotificationCenter: NSObject {
  @objc(defaultCenter) class var `default`: NotificationCenter { get }
  func addObserver(_ observer: Any, selector aSelector: Selector, name aName: NSNotification.Name?, object anObject: Any?)
  @objc(addObserverForName:object:queue:usingBlock:) @discardableResult func addObserver(forName name: NSNotification.Name?, object obj: Any?, queue: OperationQueue?, using block: @escaping @Sendable (Notification) -> Void) -> any NSObjectProtocol
  @objc(postNotification:) func post(_ notification: Notification)
  @objc(postNotificationName:object:) func post(name aName: NSNotification.Name, object anObject: Any?)
  @objc(postNotificationName:object:userInfo:) func post(name aName: NSNotification.Name, object anObject: Any?, userInfo aUserInfo: [AnyHashable: Any]? = nil)
  func removeObserver(_ observer: Any)
  func removeObserver(_ observer: Any, name aName: NSNotification.Name?, object anObject: Any?)
}

@objc(NSNotificationQueue) class NotificationQueue: NSObject {
  @_cEnum(NSPostingStyle, prefix: NSPost) enum PostingStyle: UInt {
    case whenIdle
    @_c(NSPostASAP) case asap
    case now
  }
  @_cEnum(NSNotificationCoalescing) struct NotificationCoalescing: OptionSet {
    let rawValue: UInt
    @_c(NSNotificationNoCoalescing) static let none: NotificationCoalescing
    static let onName, onSender: NotificationCoalescing
  }
  @objc(defaultQueue) class var `default`: NotificationQueue { get }
  @objc(enqueueNotification:postingStyle:) func enqueue(_ notification: Notification, postingStyle: NotificationQueue.PostingStyle)
  @objc(enqueueNotification:postingStyle:coalesceMask:forModes:) func enqueue(_ notification: Notification, postingStyle: NotificationQueue.PostingStyle, coalesceMask: NotificationQueue.NotificationCoalescing, forModes modes: [RunLoop.Mode]?)
}

#if os(macOS)
@objc(NSDistributedNotificationCenter) class DistributedNotificationCenter: NotificationCenter {
  @_cEnum(NSNotificationSuspensionBehavior) enum SuspensionBehavior: UInt {
    case drop, coalesce, hold, deliverImmediately
  }
  @_cEnum(NSDistributedNotificationOptions, prefix: NSDistributedNotification) struct Options: OptionSet {
    let rawValue: UInt
    static let deliverImmediately, postToAllSessions: Options
  }
  @objc(defaultCenter) class func `default`() -> DistributedNotificationCenter
  func addObserver(_ observer: Any, selector: Selector, name: NSNotification.Name?, object: String?, suspensionBehavior: DistributedNotificationCenter.SuspensionBehavior)
  func addObserver(_ observer: Any, selector aSelector: Selector, name aName: NSNotification.Name?, object anObject: String?)
  func postNotificationName(_ name: NSNotification.Name, object: String?, userInfo: [AnyHashable: Any]? = nil, deliverImmediately: Bool)
  func postNotificationName(_ name: NSNotification.Name, object: String?, userInfo: [AnyHashable: Any]? = nil, options: DistributedNotificationCenter.Options = [])
  @objc(postNotificationName:object:) func post(name aName: NSNotification.Name, object anObject: String?)
  @objc(postNotificationName:object:userInfo:) func post(name aName: NSNotification.Name, object anObject: String?, userInfo aUserInfo: [AnyHashable: Any]? = nil)
  func removeObserver(_ observer: Any, name aName: NSNotification.Name?, object anObject: String?)
}

class NSUserNotification: NSObject, NSCopying {
  init()
  var title: String?
  var subtitle: String?
  var informativeText: String?
  var soundName: String?
  var identifier: String?
  var actionButtonTitle: String
  var otherButtonTitle: String
  var hasActionButton: Bool
  var userInfo: [String: Any]?
  var deliveryDate: Date?
}

let NSUserNotificationDefaultSoundName: String

class NSUserNotificationCenter: NSObject {
  @objc(defaultUserNotificationCenter) class var `default`: NSUserNotificationCenter { get }
  var delegate: (any NSUserNotificationCenterDelegate)?
  @objc(deliverNotification:) func deliver(_ notification: NSUserNotification)
  func scheduleNotification(_ notification: NSUserNotification)
  func removeDeliveredNotification(_ notification: NSUserNotification)
  func removeAllDeliveredNotifications()
}

protocol NSUserNotificationCenterDelegate: NSObjectProtocol {
  @objc(userNotificationCenter:didDeliverNotification:) optional func userNotificationCenter(_ center: NSUserNotificationCenter, didDeliver notification: NSUserNotification)
  @objc(userNotificationCenter:didActivateNotification:) optional func userNotificationCenter(_ center: NSUserNotificationCenter, didActivate notification: NSUserNotification)
  @objc(userNotificationCenter:shouldPresentNotification:) optional func userNotificationCenter(_ center: NSUserNotificationCenter, shouldPresent notification: NSUserNotification) -> Bool
}
#endif
