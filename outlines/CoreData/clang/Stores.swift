let NSSQLiteStoreType, NSBinaryStoreType, NSInMemoryStoreType, NSStoreTypeKey, NSStoreUUIDKey, NSReadOnlyPersistentStoreOption: String
let NSSQLitePragmasOption, NSSQLiteAnalyzeOption, NSSQLiteManualVacuumOption, NSMigratePersistentStoresAutomaticallyOption: String
let NSInferMappingModelAutomaticallyOption, NSPersistentStoreFileProtectionKey, NSPersistentHistoryTrackingKey: String
let NSPersistentHistoryTokenKey, NSPersistentStoreRemoteChangeNotificationPostOptionKey, NSPersistentStoreForceDestroyOption: String
let NSStoreModelVersionIdentifiersKey: String

class NSPersistentStore: NSObject {
  var persistentStoreCoordinator: NSPersistentStoreCoordinator? { get }
  var configurationName: String { get }
  var type: String { get }
  var options: [AnyHashable: Any]? { get }
  @objc(URL) var url: URL?
  var identifier: String!
  var isReadOnly: Bool
  var metadata: [String: Any]!
}

class NSPersistentStoreDescription: NSObject, NSCopying {
  @objc(initWithURL:) init(url: URL)
  @_usr(c:objc(cs)NSObject(im)init) convenience init()
  var type: String
  var configuration: String?
  @objc(URL) var url: URL?
  var options: [String: NSObject] { get }
  var sqlitePragmas: [String: NSObject] { get }
  var isReadOnly: Bool
  var shouldAddStoreAsynchronously: Bool
  var shouldMigrateStoreAutomatically: Bool
  var shouldInferMappingModelAutomatically: Bool
  var timeout: TimeInterval
  var cloudKitContainerOptions: NSPersistentCloudKitContainerOptions?
  func setOption(_ option: NSObject?, forKey key: String)
  func setValue(_ value: NSObject?, forPragmaNamed name: String)
}

class NSPersistentStoreCoordinator: NSObject, NSLocking {
  init(managedObjectModel model: NSManagedObjectModel)
  var managedObjectModel: NSManagedObjectModel { get }
  var persistentStores: [NSPersistentStore] { get }
  @objc(persistentStoreForURL:) func persistentStore(for URL: URL) -> NSPersistentStore?
  @objc(URLForPersistentStore:) func url(for store: NSPersistentStore) -> URL
  @objc(addPersistentStoreWithType:configuration:URL:options:error:) @discardableResult func addPersistentStore(ofType storeType: String, configurationName configuration: String?, at storeURL: URL?, options: [AnyHashable: Any]? = nil) throws -> NSPersistentStore
  @objc(addPersistentStoreWithDescription:completionHandler:) func addPersistentStore(with storeDescription: NSPersistentStoreDescription, completionHandler block: @escaping (NSPersistentStoreDescription, (any Error)?) -> Void)
  @objc(removePersistentStore:error:) func remove(_ store: NSPersistentStore) throws
  @objc(metadataForPersistentStore:) func metadata(for store: NSPersistentStore) -> [String: Any]
  @objc(setMetadata:forPersistentStore:) func setMetadata(_ metadata: [String: Any]?, for store: NSPersistentStore)
  func managedObjectID(forURIRepresentation url: URL) -> NSManagedObjectID?
  @objc(executeRequest:withContext:error:) @discardableResult func execute(_ request: NSPersistentStoreRequest, with context: NSManagedObjectContext) throws -> Any
  @objc(metadataForPersistentStoreOfType:URL:options:error:) class func metadataForPersistentStore(ofType storeType: String, at url: URL, options: [AnyHashable: Any]? = nil) throws -> [String: Any]
  @objc(migratePersistentStore:toURL:options:withType:error:) @discardableResult func migratePersistentStore(_ store: NSPersistentStore, to URL: URL, options: [AnyHashable: Any]? = nil, withType storeType: String) throws -> NSPersistentStore
  @objc(destroyPersistentStoreAtURL:withType:options:error:) func destroyPersistentStore(at url: URL, ofType storeType: String, options: [AnyHashable: Any]? = nil) throws
  @objc(replacePersistentStoreAtURL:destinationOptions:withPersistentStoreFromURL:sourceOptions:storeType:error:) func replacePersistentStore(at destinationURL: URL, destinationOptions: [AnyHashable: Any]? = nil, withPersistentStoreFrom sourceURL: URL, sourceOptions: [AnyHashable: Any]? = nil, ofType storeType: String) throws
  @objc(performBlock:) func perform(_ block: @escaping @Sendable () -> Void)
  @objc(performBlockAndWait:) func performAndWait(_ block: @Sendable () -> Void)
  func currentPersistentHistoryToken(fromStores stores: [Any]?) -> NSPersistentHistoryToken?
}

class NSPersistentContainer: NSObject {
  convenience init(name: String)
  init(name: String, managedObjectModel model: NSManagedObjectModel)
  class func defaultDirectoryURL() -> URL
  var name: String { get }
  var viewContext: NSManagedObjectContext { get }
  var managedObjectModel: NSManagedObjectModel { get }
  var persistentStoreCoordinator: NSPersistentStoreCoordinator { get }
  var persistentStoreDescriptions: [NSPersistentStoreDescription]
  func loadPersistentStores(completionHandler block: @escaping (NSPersistentStoreDescription, (any Error)?) -> Void)
  func newBackgroundContext() -> NSManagedObjectContext
  func performBackgroundTask(_ block: @escaping @Sendable (NSManagedObjectContext) -> Void)
}

class NSPersistentCloudKitContainerOptions: NSObject {
  init(containerIdentifier: String)
  var containerIdentifier: String { get }
}

struct NSPersistentCloudKitContainerSchemaInitializationOptions: OptionSet {
  let rawValue: UInt
  static let dryRun, printSchema: NSPersistentCloudKitContainerSchemaInitializationOptions
}

class NSPersistentCloudKitContainer: NSPersistentContainer {
  enum EventType: Int {
    case setup, `import`, export
  }
  @objc(NSPersistentCloudKitContainerEvent) class Event: NSObject, NSCopying {
    var identifier: UUID { get }
    var storeIdentifier: String { get }
    var type: NSPersistentCloudKitContainer.EventType { get }
    var startDate: Date { get }
    var endDate: Date? { get }
    var succeeded: Bool { get }
    var error: (any Error)? { get }
  }
  @_c(NSPersistentCloudKitContainerEventChangedNotification) class let eventChangedNotification: NSNotification.Name
  @_c(NSPersistentCloudKitContainerEventUserInfoKey) class let eventNotificationUserInfoKey: String
  @objc(initializeCloudKitSchemaWithOptions:error:) func initializeCloudKitSchema(options: NSPersistentCloudKitContainerSchemaInitializationOptions = []) throws
  @objc(canUpdateRecordForManagedObjectWithID:) func canUpdateRecord(forManagedObjectWith objectID: NSManagedObjectID) -> Bool
  @objc(canDeleteRecordForManagedObjectWithID:) func canDeleteRecord(forManagedObjectWith objectID: NSManagedObjectID) -> Bool
}
