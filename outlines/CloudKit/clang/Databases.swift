enum CKAccountStatus: Int {
  case couldNotDetermine, available, restricted, noAccount, temporarilyUnavailable
}

extension NSNotification.Name {
  @_c(CKAccountChangedNotification) static let CKAccountChanged: NSNotification.Name
}

class CKContainer: NSObject {
  @objc(defaultContainer) class func `default`() -> CKContainer
  @objc(+containerWithIdentifier:) init(identifier containerIdentifier: String)
  var containerIdentifier: String? { get }
  var privateCloudDatabase: CKDatabase { get }
  var publicCloudDatabase: CKDatabase { get }
  var sharedCloudDatabase: CKDatabase { get }
  @objc(databaseWithDatabaseScope:) func database(with databaseScope: CKDatabase.Scope) -> CKDatabase
  @objc(addOperation:) func add(_ operation: CKOperation)
  func accountStatus(completionHandler: @escaping @Sendable (CKAccountStatus, (any Error)?) -> Void)
  @objc(accountStatusWithCompletionHandler:) func accountStatus() async throws -> CKAccountStatus
  func fetchUserRecordID(completionHandler: @escaping @Sendable (CKRecord.ID?, (any Error)?) -> Void)
  @objc(fetchUserRecordIDWithCompletionHandler:) func userRecordID() async throws -> CKRecord.ID
  @objc(fetchShareMetadataWithURL:completionHandler:) func fetchShareMetadata(with url: URL, completionHandler: @escaping @Sendable (CKShare.Metadata?, (any Error)?) -> Void)
  @objc(fetchShareMetadataWithURL:completionHandler:) func shareMetadata(for url: URL) async throws -> CKShare.Metadata
  @objc(acceptShareMetadata:completionHandler:) func accept(_ metadata: CKShare.Metadata, completionHandler: @escaping @Sendable (CKShare?, (any Error)?) -> Void)
  @objc(acceptShareMetadata:completionHandler:) @discardableResult func accept(_ metadata: CKShare.Metadata) async throws -> CKShare
}

class CKDatabase: NSObject {
  enum Scope: Int {
    case `public`, `private`, shared
  }
  var databaseScope: CKDatabase.Scope { get }
  @objc(addOperation:) func add(_ operation: CKDatabaseOperation)
  @objc(saveRecord:completionHandler:) func save(_ record: CKRecord, completionHandler: @escaping @Sendable (CKRecord?, (any Error)?) -> Void)
  @objc(saveRecord:completionHandler:) @discardableResult func save(_ record: CKRecord) async throws -> CKRecord
  @objc(saveRecordZone:completionHandler:) func save(_ zone: CKRecordZone, completionHandler: @escaping @Sendable (CKRecordZone?, (any Error)?) -> Void)
  @objc(saveRecordZone:completionHandler:) @discardableResult func save(_ zone: CKRecordZone) async throws -> CKRecordZone
  @objc(saveSubscription:completionHandler:) func save(_ subscription: CKSubscription, completionHandler: @escaping @Sendable (CKSubscription?, (any Error)?) -> Void)
  @objc(saveSubscription:completionHandler:) @discardableResult func save(_ subscription: CKSubscription) async throws -> CKSubscription
  @objc(fetchRecordWithID:completionHandler:) func fetch(withRecordID recordID: CKRecord.ID, completionHandler: @escaping @Sendable (CKRecord?, (any Error)?) -> Void)
  @objc(fetchRecordWithID:completionHandler:) func record(for recordID: CKRecord.ID) async throws -> CKRecord
  @objc(deleteRecordWithID:completionHandler:) func delete(withRecordID recordID: CKRecord.ID, completionHandler: @escaping @Sendable (CKRecord.ID?, (any Error)?) -> Void)
  @objc(deleteRecordWithID:completionHandler:) @discardableResult func deleteRecord(withID recordID: CKRecord.ID) async throws -> CKRecord.ID
  @objc(fetchRecordZoneWithID:completionHandler:) func fetch(withRecordZoneID recordZoneID: CKRecordZone.ID, completionHandler: @escaping @Sendable (CKRecordZone?, (any Error)?) -> Void)
  @objc(fetchRecordZoneWithID:completionHandler:) func recordZone(for recordZoneID: CKRecordZone.ID) async throws -> CKRecordZone
  @objc(deleteRecordZoneWithID:completionHandler:) func delete(withRecordZoneID recordZoneID: CKRecordZone.ID, completionHandler: @escaping @Sendable (CKRecordZone.ID?, (any Error)?) -> Void)
  @objc(deleteRecordZoneWithID:completionHandler:) @discardableResult func deleteRecordZone(withID recordZoneID: CKRecordZone.ID) async throws -> CKRecordZone.ID
  func fetchAllRecordZones(completionHandler: @escaping @Sendable ([CKRecordZone]?, (any Error)?) -> Void)
  @objc(fetchAllRecordZonesWithCompletionHandler:) func allRecordZones() async throws -> [CKRecordZone]
  func fetchAllSubscriptions(completionHandler: @escaping @Sendable ([CKSubscription]?, (any Error)?) -> Void)
  @objc(fetchAllSubscriptionsWithCompletionHandler:) func allSubscriptions() async throws -> [CKSubscription]
  @objc(performQuery:inZoneWithID:completionHandler:) func perform(_ query: CKQuery, inZoneWith zoneID: CKRecordZone.ID?, completionHandler: @escaping @Sendable ([CKRecord]?, (any Error)?) -> Void)
  @objc(performQuery:inZoneWithID:completionHandler:) func perform(_ query: CKQuery, inZoneWith zoneID: CKRecordZone.ID?) async throws -> [CKRecord]
}

class CKOperation: Operation {
  class Configuration: NSObject {
    var container: CKContainer?
    var qualityOfService: QualityOfService
    var allowsCellularAccess: Bool
    var isLongLived: Bool
    var timeoutIntervalForRequest: TimeInterval
    var timeoutIntervalForResource: TimeInterval
  }
  init()
  var configuration: CKOperation.Configuration!
}

class CKDatabaseOperation: CKOperation {
  var database: CKDatabase?
}

class CKQueryOperation: CKDatabaseOperation {
  @objc(CKQueryCursor) class Cursor: NSObject, NSCopying, NSSecureCoding {}
  @_c(CKQueryOperationMaximumResults) class let maximumResults: Int
  init()
  convenience init(query: CKQuery)
  convenience init(cursor: CKQueryOperation.Cursor)
  var query: CKQuery?
  var cursor: CKQueryOperation.Cursor?
  var zoneID: CKRecordZone.ID?
  var resultsLimit: Int
  var recordFetchedBlock: ((CKRecord) -> Void)?
  var queryCompletionBlock: ((CKQueryOperation.Cursor?, (any Error)?) -> Void)?
}

class CKModifyRecordsOperation: CKDatabaseOperation {
  @_cEnum(CKRecordSavePolicy, prefix: CKRecordSave) enum RecordSavePolicy: Int {
    case ifServerRecordUnchanged, changedKeys, allKeys
  }
  init()
  var recordsToSave: [CKRecord]?
  var recordIDsToDelete: [CKRecord.ID]?
  var savePolicy: CKModifyRecordsOperation.RecordSavePolicy
  var isAtomic: Bool
  var perRecordProgressBlock: ((CKRecord, Double) -> Void)?
  var perRecordCompletionBlock: ((CKRecord, (any Error)?) -> Void)?
  var modifyRecordsCompletionBlock: (([CKRecord]?, [CKRecord.ID]?, (any Error)?) -> Void)?
}

class CKFetchRecordsOperation: CKDatabaseOperation {
  init()
  convenience init(recordIDs: [CKRecord.ID])
  var fetchRecordsCompletionBlock: (([CKRecord.ID: CKRecord]?, (any Error)?) -> Void)?
}

class CKModifyRecordZonesOperation: CKDatabaseOperation {
  init()
  var modifyRecordZonesCompletionBlock: (([CKRecordZone]?, [CKRecordZone.ID]?, (any Error)?) -> Void)?
}

class CKModifySubscriptionsOperation: CKDatabaseOperation {
  init()
}

class CKFetchDatabaseChangesOperation: CKDatabaseOperation {
  init()
  convenience init(previousServerChangeToken: CKServerChangeToken?)
  var fetchAllChanges: Bool
  var recordZoneWithIDChangedBlock: ((CKRecordZone.ID) -> Void)?
  var recordZoneWithIDWasDeletedBlock: ((CKRecordZone.ID) -> Void)?
  var recordZoneWithIDWasPurgedBlock: ((CKRecordZone.ID) -> Void)?
  var changeTokenUpdatedBlock: ((CKServerChangeToken) -> Void)?
}

class CKFetchRecordZoneChangesOperation: CKDatabaseOperation {
  @objc(CKFetchRecordZoneChangesConfiguration) class ZoneConfiguration: NSObject, NSSecureCoding, NSCopying {
    var previousServerChangeToken: CKServerChangeToken?
    var resultsLimit: Int
  }
  init()
  var fetchAllChanges: Bool
  var recordChangedBlock: ((CKRecord) -> Void)?
  var recordZoneChangeTokensUpdatedBlock: ((CKRecordZone.ID, CKServerChangeToken?, Data?) -> Void)?
}

class CKAcceptSharesOperation: CKOperation {
  init()
  convenience init(shareMetadatas: [CKShare.Metadata])
}
