protocol CKRecordValueProtocol {}
extension String: CKRecordValueProtocol {}
extension Date: CKRecordValueProtocol {}
extension Data: CKRecordValueProtocol {}
extension Bool: CKRecordValueProtocol {}
extension Double: CKRecordValueProtocol {}
extension Float: CKRecordValueProtocol {}
extension Int: CKRecordValueProtocol {}
extension Int8: CKRecordValueProtocol {}
extension Int16: CKRecordValueProtocol {}
extension Int32: CKRecordValueProtocol {}
extension Int64: CKRecordValueProtocol {}
extension UInt: CKRecordValueProtocol {}
extension UInt8: CKRecordValueProtocol {}
extension UInt16: CKRecordValueProtocol {}
extension UInt32: CKRecordValueProtocol {}
extension UInt64: CKRecordValueProtocol {}
extension NSString: CKRecordValueProtocol {}
extension NSNumber: CKRecordValueProtocol {}
extension NSArray: CKRecordValueProtocol {}
extension NSDate: CKRecordValueProtocol {}
extension NSData: CKRecordValueProtocol {}
extension CKAsset: CKRecordValueProtocol {}
extension CKRecord.Reference: CKRecordValueProtocol {}
extension CLLocation: CKRecordValueProtocol {}
extension Array: CKRecordValueProtocol where Element: CKRecordValueProtocol {}

extension CKRecord {
  typealias RecordType = String
  typealias FieldKey = String
  enum SystemType {
    static let userRecord, share: CKRecord.RecordType
  }
  convenience init(recordType: CKRecord.RecordType, recordID: CKRecord.ID = CKRecord.ID())
  convenience init(recordType: CKRecord.RecordType, zoneID: CKRecordZone.ID)
  var recordType: CKRecord.RecordType { get }
  func object(forKey key: CKRecord.FieldKey) -> (any CKRecordValue)?
  func setObject(_ object: (any CKRecordValue)?, forKey key: CKRecord.FieldKey)
  func allKeys() -> [CKRecord.FieldKey]
  func changedKeys() -> [CKRecord.FieldKey]
  subscript(key: CKRecord.FieldKey) -> (any CKRecordValue)? { get set }
}

extension CKRecordKeyValueSetting {
  subscript<T: CKRecordValueProtocol>(key: CKRecord.FieldKey) -> T? { get set }
  subscript(key: CKRecord.FieldKey) -> (any CKRecordValueProtocol)? { get set }
}

extension CKRecord.ID {
  convenience init(recordName: String = UUID().uuidString, zoneID: CKRecordZone.ID = CKRecordZone.ID.default)
}

extension CKRecordZone.ID {
  static let `default`: CKRecordZone.ID
  static let defaultZoneName: String
  convenience init(zoneName: String = CKRecordZone.ID.defaultZoneName, ownerName: String = CKCurrentUserDefaultName)
  @_disfavoredOverload convenience init(zoneName: String = CKRecordZone.ID.defaultZoneName, ownerName: String?)
}

extension CKShare {
  enum SystemFieldKey {
    static let title, thumbnailImageData, shareType: CKRecord.FieldKey
  }
}

extension CKQuery {
  convenience init(recordType: CKRecord.RecordType, predicate: NSPredicate)
  var recordType: CKRecord.RecordType { get }
}

extension CKSubscription {
  typealias ID = String
  var subscriptionID: CKSubscription.ID { get }
}

extension CKQuerySubscription {
  convenience init(recordType: CKRecord.RecordType, predicate: NSPredicate, options querySubscriptionOptions: CKQuerySubscription.Options = _)
  convenience init(recordType: CKRecord.RecordType, predicate: NSPredicate, subscriptionID: CKSubscription.ID, options querySubscriptionOptions: CKQuerySubscription.Options = _)
}

extension CKRecordZoneSubscription {
  convenience init(zoneID: CKRecordZone.ID, subscriptionID: CKSubscription.ID)
}

extension CKDatabaseSubscription {
  convenience init(subscriptionID: CKSubscription.ID)
}

extension CKNotification {
  var subscriptionID: CKSubscription.ID? { get }
}

extension CKError {
  var partialErrorsByItemID: [AnyHashable: any Error]? { get }
  var ancestorRecord: CKRecord? { get }
  var serverRecord: CKRecord? { get }
  var clientRecord: CKRecord? { get }
  var retryAfterSeconds: Double? { get }
}

extension CKDatabase {
  enum RecordZoneChange {
    struct Modification {
      var record: CKRecord { get }
    }
    struct Deletion {
      var recordID: CKRecord.ID { get }
      var recordType: CKRecord.RecordType { get }
    }
  }
  func records(for ids: [CKRecord.ID], desiredKeys: [CKRecord.FieldKey]? = nil) async throws -> [CKRecord.ID: Result<CKRecord, any Error>]
  func records(matching query: CKQuery, inZoneWith zoneID: CKRecordZone.ID?) async throws -> [CKRecord]
  func records(matching query: CKQuery, inZoneWith zoneID: CKRecordZone.ID? = nil, desiredKeys: [CKRecord.FieldKey]? = nil, resultsLimit: Int = CKQueryOperation.maximumResults) async throws -> (matchResults: [(CKRecord.ID, Result<CKRecord, any Error>)], queryCursor: CKQueryOperation.Cursor?)
  @preconcurrency func fetch(withQuery query: CKQuery, inZoneWith zoneID: CKRecordZone.ID? = nil, desiredKeys: [CKRecord.FieldKey]? = nil, resultsLimit: Int = CKQueryOperation.maximumResults, completionHandler: @escaping @Sendable (Result<(matchResults: [(CKRecord.ID, Result<CKRecord, any Error>)], queryCursor: CKQueryOperation.Cursor?), any Error>) -> Void)
  func records(continuingMatchFrom queryCursor: CKQueryOperation.Cursor, desiredKeys: [CKRecord.FieldKey]? = nil, resultsLimit: Int = CKQueryOperation.maximumResults) async throws -> (matchResults: [(CKRecord.ID, Result<CKRecord, any Error>)], queryCursor: CKQueryOperation.Cursor?)
  @preconcurrency func fetch(withCursor queryCursor: CKQueryOperation.Cursor, desiredKeys: [CKRecord.FieldKey]? = nil, resultsLimit: Int = CKQueryOperation.maximumResults, completionHandler: @escaping @Sendable (Result<(matchResults: [(CKRecord.ID, Result<CKRecord, any Error>)], queryCursor: CKQueryOperation.Cursor?), any Error>) -> Void)
  @preconcurrency func fetch(withRecordIDs recordIDs: [CKRecord.ID], desiredKeys: [CKRecord.FieldKey]? = nil, completionHandler: @escaping @Sendable (Result<[CKRecord.ID: Result<CKRecord, any Error>], any Error>) -> Void)
  @preconcurrency func fetch(withSubscriptionID subscriptionID: CKSubscription.ID, completionHandler: @escaping @Sendable (CKSubscription?, (any Error)?) -> Void)
  @preconcurrency func delete(withSubscriptionID subscriptionID: CKSubscription.ID, completionHandler: @escaping @Sendable (String?, (any Error)?) -> Void)
  func modifyRecords(saving: [CKRecord], deleting: [CKRecord.ID], savePolicy: CKModifyRecordsOperation.RecordSavePolicy = .ifServerRecordUnchanged, atomically: Bool = true) async throws -> (saveResults: [CKRecord.ID: Result<CKRecord, any Error>], deleteResults: [CKRecord.ID: Result<Void, any Error>])
  @preconcurrency func modifyRecords(saving: [CKRecord], deleting: [CKRecord.ID], savePolicy: CKModifyRecordsOperation.RecordSavePolicy = .ifServerRecordUnchanged, atomically: Bool = true, completionHandler: @escaping @Sendable (Result<(saveResults: [CKRecord.ID: Result<CKRecord, any Error>], deleteResults: [CKRecord.ID: Result<Void, any Error>]), any Error>) -> Void)
  func modifyRecordZones(saving: [CKRecordZone], deleting: [CKRecordZone.ID]) async throws -> (saveResults: [CKRecordZone.ID: Result<CKRecordZone, any Error>], deleteResults: [CKRecordZone.ID: Result<Void, any Error>])
  @preconcurrency func modifyRecordZones(saving: [CKRecordZone], deleting: [CKRecordZone.ID], completionHandler: @escaping @Sendable (Result<(saveResults: [CKRecordZone.ID: Result<CKRecordZone, any Error>], deleteResults: [CKRecordZone.ID: Result<Void, any Error>]), any Error>) -> Void)
  func modifySubscriptions(saving: [CKSubscription], deleting: [CKSubscription.ID]) async throws -> (saveResults: [CKSubscription.ID: Result<CKSubscription, any Error>], deleteResults: [CKSubscription.ID: Result<Void, any Error>])
  @preconcurrency func modifySubscriptions(saving: [CKSubscription], deleting: [CKSubscription.ID], completionHandler: @escaping @Sendable (Result<(saveResults: [CKSubscription.ID: Result<CKSubscription, any Error>], deleteResults: [CKSubscription.ID: Result<Void, any Error>]), any Error>) -> Void)
  func subscription(for subscriptionID: CKSubscription.ID) async throws -> CKSubscription
  @discardableResult func deleteSubscription(withID subscriptionID: CKSubscription.ID) async throws -> CKSubscription.ID
  func recordZoneChanges(inZoneWith zoneID: CKRecordZone.ID, since changeToken: CKServerChangeToken?, desiredKeys: [CKRecord.FieldKey]? = nil, resultsLimit: Int? = nil) async throws -> (modificationResultsByID: [CKRecord.ID: Result<CKDatabase.RecordZoneChange.Modification, any Error>], deletions: [CKDatabase.RecordZoneChange.Deletion], changeToken: CKServerChangeToken, moreComing: Bool)
  @preconcurrency func fetch(withRecordZoneIDs ids: [CKRecordZone.ID], completionHandler: @escaping @Sendable (Result<[CKRecordZone.ID: Result<CKRecordZone, any Error>], any Error>) -> Void)
  @preconcurrency func fetch(withSubscriptionIDs ids: [CKSubscription.ID], completionHandler: @escaping @Sendable (Result<[CKSubscription.ID: Result<CKSubscription, any Error>], any Error>) -> Void)
}

extension CKQueryOperation {
  var desiredKeys: [CKRecord.FieldKey]?
  var recordMatchedBlock: ((CKRecord.ID, Result<CKRecord, any Error>) -> Void)?
  var queryResultBlock: ((Result<CKQueryOperation.Cursor?, any Error>) -> Void)?
}

extension CKModifyRecordsOperation {
  convenience init(recordsToSave: [CKRecord]? = nil, recordIDsToDelete: [CKRecord.ID]? = nil)
  var perRecordSaveBlock: ((CKRecord.ID, Result<CKRecord, any Error>) -> Void)?
  var perRecordDeleteBlock: ((CKRecord.ID, Result<Void, any Error>) -> Void)?
  var modifyRecordsResultBlock: ((Result<Void, any Error>) -> Void)?
}

extension CKFetchRecordsOperation {
  var desiredKeys: [CKRecord.FieldKey]?
  var perRecordResultBlock: ((CKRecord.ID, Result<CKRecord, any Error>) -> Void)?
  var fetchRecordsResultBlock: ((Result<Void, any Error>) -> Void)?
}

extension CKModifyRecordZonesOperation {
  convenience init(recordZonesToSave: [CKRecordZone]? = nil, recordZoneIDsToDelete: [CKRecordZone.ID]? = nil)
  var modifyRecordZonesResultBlock: ((Result<Void, any Error>) -> Void)?
}

extension CKModifySubscriptionsOperation {
  convenience init(subscriptionsToSave: [CKSubscription]? = nil, subscriptionIDsToDelete: [CKSubscription.ID]? = nil)
  var modifySubscriptionsResultBlock: ((Result<Void, any Error>) -> Void)?
}

extension CKFetchDatabaseChangesOperation {
  var fetchDatabaseChangesResultBlock: ((Result<(serverChangeToken: CKServerChangeToken, moreComing: Bool), any Error>) -> Void)?
}

extension CKFetchRecordZoneChangesOperation {
  convenience init(recordZoneIDs: [CKRecordZone.ID]? = nil, configurationsByRecordZoneID: [CKRecordZone.ID: CKFetchRecordZoneChangesOperation.ZoneConfiguration]? = nil)
  var recordWasChangedBlock: ((CKRecord.ID, Result<CKRecord, any Error>) -> Void)?
  var recordWithIDWasDeletedBlock: ((CKRecord.ID, CKRecord.RecordType) -> Void)?
  var recordZoneFetchResultBlock: ((CKRecordZone.ID, Result<(serverChangeToken: CKServerChangeToken, clientChangeTokenData: Data?, moreComing: Bool), any Error>) -> Void)?
  var fetchRecordZoneChangesResultBlock: ((Result<Void, any Error>) -> Void)?
}

extension CKAcceptSharesOperation {
  var perShareResultBlock: ((CKShare.Metadata, Result<CKShare, any Error>) -> Void)?
  var acceptSharesResultBlock: ((Result<Void, any Error>) -> Void)?
}
