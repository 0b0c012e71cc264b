extension NSManagedObject: ObservableObject {
  typealias ObjectWillChangePublisher = ObservableObjectPublisher
  var objectWillChange: ObservableObjectPublisher { get }
}

extension NSManagedObjectContext {
  struct ConcurrencyType: RawRepresentable, Hashable {
    var rawValue: NSManagedObjectContextConcurrencyType
    static let mainQueue, privateQueue: NSManagedObjectContext.ConcurrencyType
  }
  enum ScheduledTaskType {
    case immediate, enqueued
  }
  enum NotificationKey: String {
    case queryGeneration, invalidatedAllObjects, insertedObjects, updatedObjects, deletedObjects, refreshedObjects
    case invalidatedObjects, insertedObjectIDs, updatedObjectIDs, deletedObjectIDs, refreshedObjectIDs
    case invalidatedObjectIDs
  }
  static let willSaveObjectsNotification, didSaveObjectsNotification, didChangeObjectsNotification, didSaveObjectIDsNotification: Notification.Name
  static let didMergeChangesObjectIDsNotification: Notification.Name
  convenience init(_ type: NSManagedObjectContext.ConcurrencyType)
  func fetch<T: NSFetchRequestResult>(_ request: NSFetchRequest<T>) throws -> [T]
  func count<T: NSFetchRequestResult>(for request: NSFetchRequest<T>) throws -> Int
  @preconcurrency func performAndWait<T>(_ block: @Sendable () throws -> T) rethrows -> T
  @preconcurrency func perform<T>(schedule: NSManagedObjectContext.ScheduledTaskType = .immediate, _ block: @escaping @Sendable () throws -> T) async rethrows -> T
  func fetch(_ request: NSFetchRequest<any NSFetchRequestResult>) throws -> [Any]
}

extension NSPersistentContainer {
  @preconcurrency func performBackgroundTask<T>(_ block: @escaping @Sendable (NSManagedObjectContext) throws -> T) async rethrows -> T
  class var defaultDirectoryURL: URL { get }
}

extension NSPersistentStore {
  struct StoreType: RawRepresentable, Hashable {
    var rawValue: String
    init(rawValue: String)
    static let sqlite, binary, inMemory: NSPersistentStore.StoreType
  }
}

extension NSPersistentStoreCoordinator {
  func addPersistentStore(type: NSPersistentStore.StoreType, configuration: String? = nil, at storeURL: URL, options: [AnyHashable: Any]? = nil) throws -> NSPersistentStore
  func destroyPersistentStore(at url: URL, type storeType: NSPersistentStore.StoreType, options: [AnyHashable: Any]? = nil) throws
  func migratePersistentStore(_ store: NSPersistentStore, to storeURL: URL, options: [AnyHashable: Any]? = nil, type storeType: NSPersistentStore.StoreType) throws -> NSPersistentStore
  func replacePersistentStore(at destinationURL: URL, destinationOptions: [AnyHashable: Any]? = nil, withPersistentStoreFrom sourceURL: URL, sourceOptions: [AnyHashable: Any]? = nil, type sourceType: NSPersistentStore.StoreType) throws
  class func metadataForPersistentStore(type storeType: NSPersistentStore.StoreType, at storeURL: URL, options: [AnyHashable: Any]? = nil) throws -> [String: Any]
  @preconcurrency func performAndWait<T>(_ block: @Sendable () throws -> T) rethrows -> T
  @preconcurrency func perform<T>(_ block: @escaping @Sendable () throws -> T) async rethrows -> T
}

extension NSAttributeDescription {
  struct AttributeType: RawRepresentable, Hashable {
    var rawValue: NSAttributeType
    static let undefined, integer16, integer32, integer64, decimal, double, float, string, boolean, date, binaryData: NSAttributeDescription.AttributeType
    static let uuid, uri, transformable, objectID: NSAttributeDescription.AttributeType
  }
  var type: NSAttributeDescription.AttributeType
}
