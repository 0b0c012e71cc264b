protocol CKRecordValue: NSObjectProtocol {}
extension NSString: CKRecordValue {}
extension NSNumber: CKRecordValue {}
extension NSArray: CKRecordValue {}
extension NSDate: CKRecordValue {}
extension NSData: CKRecordValue {}
extension CLLocation: CKRecordValue {}
let CKCurrentUserDefaultName, CKRecordNameZoneWideShare: String

class CKRecord: NSObject, NSSecureCoding, NSCopying {
  @objc(CKRecordID) class ID: NSObject, NSSecureCoding, NSCopying {
    var recordName: String { get }
    var zoneID: CKRecordZone.ID { get }
  }
  @_cEnum(CKReferenceAction) enum ReferenceAction: UInt {
    case none, deleteSelf
  }
  @objc(CKReference) class Reference: NSObject, NSSecureCoding, NSCopying, CKRecordValue {
    init(recordID: CKRecord.ID, action: CKRecord.ReferenceAction)
    convenience init(record: CKRecord, action: CKRecord.ReferenceAction)
    @objc(referenceAction) var action: CKRecord.ReferenceAction { get }
    var recordID: CKRecord.ID { get }
  }
  @_usr(c:objc(pl)NSCoding(im)initWithCoder:) init?(coder: NSCoder)
  var recordID: CKRecord.ID { get }
  var recordChangeTag: String? { get }
  var creatorUserRecordID: CKRecord.ID? { get }
  var lastModifiedUserRecordID: CKRecord.ID? { get }
  var creationDate: Date? { get }
  var modificationDate: Date? { get }
  var share: CKRecord.Reference? { get }
  var parent: CKRecord.Reference?
  @objc(encodeSystemFieldsWithCoder:) func encodeSystemFields(with coder: NSCoder)
  @objc(setParentReferenceFromRecord:) func setParent(_ parentRecord: CKRecord?)
  @objc(setParentReferenceFromRecordID:) func setParent(_ parentRecordID: CKRecord.ID?)
}

class CKRecordZone: NSObject, NSSecureCoding, NSCopying {
  @objc(CKRecordZoneID) class ID: NSObject, NSSecureCoding, NSCopying {
    var zoneName: String { get }
    var ownerName: String { get }
  }
  @objc(defaultRecordZone) class func `default`() -> CKRecordZone
  init(zoneName: String)
  init(zoneID: CKRecordZone.ID)
  var zoneID: CKRecordZone.ID { get }
  var share: CKRecord.Reference? { get }
}

class CKAsset: NSObject, CKRecordValue {
  init(fileURL: URL)
  var fileURL: URL? { get }
}

class CKQuery: NSObject, NSSecureCoding, NSCopying {
  var predicate: NSPredicate { get }
  var sortDescriptors: [NSSortDescriptor]?
}

class CKServerChangeToken: NSObject, NSCopying, NSSecureCoding {}

class CKUserIdentity: NSObject, NSSecureCoding, NSCopying {
  @objc(CKUserIdentityLookupInfo) class LookupInfo: NSObject, NSSecureCoding, NSCopying {
    var emailAddress: String? { get }
    var phoneNumber: String? { get }
  }
  var lookupInfo: CKUserIdentity.LookupInfo? { get }
  var nameComponents: PersonNameComponents? { get }
  var userRecordID: CKRecord.ID? { get }
}

class CKShare: CKRecord {
  enum ParticipantAcceptanceStatus: Int {
    case unknown, pending, accepted, removed
  }
  enum ParticipantPermission: Int {
    case unknown, none, readOnly, readWrite
  }
  enum ParticipantRole: Int {
    case unknown, owner, privateUser, publicUser
  }
  class Participant: NSObject, NSSecureCoding, NSCopying {
    var userIdentity: CKUserIdentity { get }
    var role: CKShare.ParticipantRole
    var permission: CKShare.ParticipantPermission
    var acceptanceStatus: CKShare.ParticipantAcceptanceStatus { get }
  }
  class Metadata: NSObject, NSCopying, NSSecureCoding {
    var containerIdentifier: String { get }
    var share: CKShare { get }
    var rootRecordID: CKRecord.ID { get }
    var hierarchicalRootRecordID: CKRecord.ID? { get }
    var rootRecord: CKRecord? { get }
    var ownerIdentity: CKUserIdentity { get }
    var participantRole: CKShare.ParticipantRole { get }
    var participantStatus: CKShare.ParticipantAcceptanceStatus { get }
    var participantPermission: CKShare.ParticipantPermission { get }
  }
  convenience init(rootRecord: CKRecord)
  init(rootRecord: CKRecord, shareID: CKRecord.ID)
  init(recordZoneID: CKRecordZone.ID)
  var publicPermission: CKShare.ParticipantPermission
  @objc(URL) var url: URL? { get }
  var participants: [CKShare.Participant] { get }
  var owner: CKShare.Participant { get }
  var currentUserParticipant: CKShare.Participant? { get }
  func addParticipant(_ participant: CKShare.Participant)
  func removeParticipant(_ participant: CKShare.Participant)
}

class CKSubscription: NSObject, NSSecureCoding, NSCopying {
  @objc(CKNotificationInfo) class NotificationInfo: NSObject, NSSecureCoding, NSCopying {
    var alertBody: String?
    var alertLocalizationKey: String?
    var title: String?
    var subtitle: String?
    var soundName: String?
    var category: String?
    var shouldBadge: Bool
    var shouldSendContentAvailable: Bool
    var shouldSendMutableContent: Bool
  }
  var notificationInfo: CKSubscription.NotificationInfo?
}

class CKQuerySubscription: CKSubscription {
  @_cEnum(CKQuerySubscriptionOptions) struct Options: OptionSet {
    let rawValue: UInt
    static let firesOnRecordCreation, firesOnRecordUpdate, firesOnRecordDeletion, firesOnce: Options
  }
  var zoneID: CKRecordZone.ID?
}

class CKRecordZoneSubscription: CKSubscription {}
class CKDatabaseSubscription: CKSubscription {}

class CKNotification: NSObject {
  @_cEnum(CKNotificationType) enum NotificationType: Int {
    case query, recordZone, readNotification, database
  }
  @objc(+notificationFromRemoteNotificationDictionary:) convenience init?(fromRemoteNotificationDictionary notificationDictionary: [AnyHashable: Any])
  var notificationType: CKNotification.NotificationType { get }
  var containerIdentifier: String? { get }
}

class CKQueryNotification: CKNotification {
  enum Reason: Int {
    case recordCreated, recordUpdated, recordDeleted
  }
  var queryNotificationReason: CKQueryNotification.Reason { get }
  var recordFields: [String: Any]? { get }
  var recordID: CKRecord.ID? { get }
}

class CKRecordZoneNotification: CKNotification {
  var recordZoneID: CKRecordZone.ID? { get }
}

class CKDatabaseNotification: CKNotification {
  var databaseScope: CKDatabase.Scope { get }
}

protocol CKRecordKeyValueSetting: NSObjectProtocol {}

extension CKRecord: CKRecordKeyValueSetting {
  var encryptedValues: any CKRecordKeyValueSetting { get }
}
