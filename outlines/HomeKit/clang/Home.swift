struct HMHomeManagerAuthorizationStatus: OptionSet {
  let rawValue: UInt
  static let determined, restricted, authorized: HMHomeManagerAuthorizationStatus
}

let HMServiceTypeLightbulb: String
let HMServiceTypeSwitch: String
let HMServiceTypeOutlet: String
let HMServiceTypeThermostat: String
let HMServiceTypeFan: String
let HMCharacteristicTypePowerState: String
let HMCharacteristicTypeBrightness: String
let HMCharacteristicTypeHue: String
let HMCharacteristicTypeSaturation: String
let HMCharacteristicTypeColorTemperature: String
let HMCharacteristicTypeCurrentTemperature: String
let HMCharacteristicTypeTargetTemperature: String
let HMCharacteristicTypeName: String
let HMCharacteristicPropertyReadable: String
let HMCharacteristicPropertyWritable: String
let HMAccessoryCategoryTypeLightbulb, HMErrorDomain: String

@_cErrorStruct struct HMError: Error {
  @_cEnum(HMErrorCode) enum Code: Int {
    case alreadyExists, notFound, invalidParameter, accessoryNotReachable, readOnlyCharacteristic, operationTimedOut
    case accessDenied, objectWithSimilarNameExistsInHome, insufficientPrivileges, homeAccessNotAuthorized
    case noHomeHub, noCompatibleHomeHub, fireDateInPast
  }
}

class HMHomeManager: NSObject {
  weak var delegate: (any HMHomeManagerDelegate)?
  var authorizationStatus: HMHomeManagerAuthorizationStatus { get }
  var primaryHome: HMHome? { get }
  var homes: [HMHome] { get }
}

protocol HMHomeManagerDelegate: NSObjectProtocol {
  @objc(homeManager:didUpdateAuthorizationStatus:) optional func homeManager(_ manager: HMHomeManager, didUpdate authorizationStatus: HMHomeManagerAuthorizationStatus)
  optional func homeManagerDidUpdateHomes(_ manager: HMHomeManager)
  optional func homeManagerDidUpdatePrimaryHome(_ manager: HMHomeManager)
  @objc(homeManager:didAddHome:) optional func homeManager(_ manager: HMHomeManager, didAdd home: HMHome)
  @objc(homeManager:didRemoveHome:) optional func homeManager(_ manager: HMHomeManager, didRemove home: HMHome)
}

enum HMHomeHubState: UInt {
  case notAvailable, connected, disconnected
}

class HMHome: NSObject {
  var name: String { get }
  var isPrimary: Bool { get }
  var homeHubState: HMHomeHubState { get }
  var uniqueIdentifier: UUID { get }
  var accessories: [HMAccessory] { get }
  var rooms: [HMRoom] { get }
  func roomForEntireHome() -> HMRoom
  var actionSets: [HMActionSet] { get }
  func addActionSet(withName: String, completionHandler: @escaping (HMActionSet?, (any Error)?) -> Void)
  @objc(addActionSetWithName:completionHandler:) func addActionSet(named: String) async throws -> HMActionSet
  func removeActionSet(_ set: HMActionSet, completionHandler: @escaping ((any Error)?) -> Void)
  @objc(removeActionSet:completionHandler:) func removeActionSet(_ set: HMActionSet) async throws
  func executeActionSet(_ set: HMActionSet, completionHandler: @escaping ((any Error)?) -> Void)
  @objc(executeActionSet:completionHandler:) func executeActionSet(_ set: HMActionSet) async throws
  var triggers: [HMTrigger] { get }
  func addTrigger(_ hmTrigger: HMTrigger, completionHandler: @escaping ((any Error)?) -> Void)
  @objc(addTrigger:completionHandler:) func addTrigger(_ hmTrigger: HMTrigger) async throws
  func removeTrigger(_ hmTrigger: HMTrigger, completionHandler: @escaping ((any Error)?) -> Void)
  @objc(removeTrigger:completionHandler:) func removeTrigger(_ hmTrigger: HMTrigger) async throws
}

class HMRoom: NSObject {
  var name: String { get }
  var accessories: [HMAccessory] { get }
  var uniqueIdentifier: UUID { get }
}

class HMAccessoryCategory: NSObject {
  var categoryType: String { get }
  var localizedDescription: String { get }
}

class HMAccessory: NSObject {
  var name: String { get }
  var uniqueIdentifier: UUID { get }
  var isReachable: Bool { get }
  var isBridged: Bool { get }
  var category: HMAccessoryCategory { get }
  var room: HMRoom? { get }
  var services: [HMService] { get }
  var model: String? { get }
  var manufacturer: String? { get }
}

class HMService: NSObject {
  var accessory: HMAccessory? { get }
  var serviceType: String { get }
  var name: String { get }
  var characteristics: [HMCharacteristic] { get }
  var uniqueIdentifier: UUID { get }
}

class HMCharacteristicMetadata: NSObject {
  var minimumValue: NSNumber? { get }
  var maximumValue: NSNumber? { get }
  var stepValue: NSNumber? { get }
}

class HMCharacteristic: NSObject {
  var characteristicType: String { get }
  var service: HMService? { get }
  var properties: [String] { get }
  var metadata: HMCharacteristicMetadata? { get }
  var value: Any? { get }
  var uniqueIdentifier: UUID { get }
  func writeValue(_ object: Any?, completionHandler: @escaping ((any Error)?) -> Void)
  @objc(writeValue:completionHandler:) func writeValue(_ object: Any?) async throws
  func readValue(completionHandler: @escaping ((any Error)?) -> Void)
  @objc(readValueWithCompletionHandler:) func readValue() async throws
  func enableNotification(_ flag: Bool, completionHandler: @escaping ((any Error)?) -> Void)
  @objc(enableNotification:completionHandler:) func enableNotification(_ flag: Bool) async throws
}

class HMAction: NSObject {
  var uniqueIdentifier: UUID { get }
}

class HMCharacteristicWriteAction<TargetValueType: NSCopying>: HMAction {
  init(characteristic: HMCharacteristic, targetValue: TargetValueType)
  var characteristic: HMCharacteristic { get }
  var targetValue: TargetValueType { get }
}

class HMActionSet: NSObject {
  var name: String { get }
  var actions: Set<HMAction> { get }
  var uniqueIdentifier: UUID { get }
  func updateName(_ string: String, completionHandler: @escaping ((any Error)?) -> Void)
  @objc(updateName:completionHandler:) func updateName(_ string: String) async throws
  func addAction(_ hmAction: HMAction, completionHandler: @escaping ((any Error)?) -> Void)
  @objc(addAction:completionHandler:) func addAction(_ hmAction: HMAction) async throws
  func removeAction(_ hmAction: HMAction, completionHandler: @escaping ((any Error)?) -> Void)
  @objc(removeAction:completionHandler:) func removeAction(_ hmAction: HMAction) async throws
}

class HMTrigger: NSObject {
  var name: String { get }
  var isEnabled: Bool { get }
  var actionSets: [HMActionSet] { get }
  var uniqueIdentifier: UUID { get }
  func updateName(_ string: String, completionHandler: @escaping ((any Error)?) -> Void)
  @objc(updateName:completionHandler:) func updateName(_ string: String) async throws
  func addActionSet(_ set: HMActionSet, completionHandler: @escaping ((any Error)?) -> Void)
  @objc(addActionSet:completionHandler:) func addActionSet(_ set: HMActionSet) async throws
  func removeActionSet(_ set: HMActionSet, completionHandler: @escaping ((any Error)?) -> Void)
  @objc(removeActionSet:completionHandler:) func removeActionSet(_ set: HMActionSet) async throws
  func enable(_ flag: Bool, completionHandler: @escaping ((any Error)?) -> Void)
  @objc(enable:completionHandler:) func enable(_ flag: Bool) async throws
}

class HMTimerTrigger: HMTrigger {
  init(name: String, fireDate: Date, recurrence: DateComponents?)
  init(name: String, fireDate: Date, timeZone: TimeZone?, recurrence: DateComponents?, recurrenceCalendar: Calendar?)
  var fireDate: Date { get }
  var recurrence: DateComponents? { get }
  func updateFireDate(_ date: Date, completionHandler: @escaping ((any Error)?) -> Void)
  @objc(updateFireDate:completionHandler:) func updateFireDate(_ date: Date) async throws
  func updateRecurrence(_ dateComponents: DateComponents?, completionHandler: @escaping ((any Error)?) -> Void)
  @objc(updateRecurrence:completionHandler:) func updateRecurrence(_ dateComponents: DateComponents?) async throws
}

class HMEvent: NSObject {
  var uniqueIdentifier: UUID { get }
}

class HMTimeEvent: HMEvent {}

class HMCalendarEvent: HMTimeEvent, NSCopying, NSMutableCopying {
  @objc(initWithFireDateComponents:) init(fire dateComponents: DateComponents)
  var fireDateComponents: DateComponents { get }
}

class HMEventTrigger: HMTrigger {
  init(name: String, events: [HMEvent], predicate: NSPredicate?)
  @objc(initWithName:events:endEvents:recurrences:predicate:) init(name: String, events: [HMEvent], end otherEvents: [HMEvent]?, recurrences: [DateComponents]?, predicate: NSPredicate?)
  var events: [HMEvent] { get }
  var endEvents: [HMEvent] { get }
  var predicate: NSPredicate? { get }
  var recurrences: [DateComponents]? { get }
  var executeOnce: Bool { get }
  func updateEvents(_ hmEvents: [HMEvent], completionHandler: @escaping ((any Error)?) -> Void)
  @objc(updateEvents:completionHandler:) func updateEvents(_ hmEvents: [HMEvent]) async throws
  func updateRecurrences(_ dateComponents: [DateComponents]?, completionHandler: @escaping ((any Error)?) -> Void)
  @objc(updateRecurrences:completionHandler:) func updateRecurrences(_ dateComponents: [DateComponents]?) async throws
  func updateExecuteOnce(_ flag: Bool, completionHandler: @escaping ((any Error)?) -> Void)
  @objc(updateExecuteOnce:completionHandler:) func updateExecuteOnce(_ flag: Bool) async throws
}
