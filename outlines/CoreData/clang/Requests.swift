protocol NSFetchRequestResult: NSObjectProtocol {}
extension NSNumber: NSFetchRequestResult {}
extension NSDictionary: NSFetchRequestResult {}

class NSPersistentStoreRequest: NSObject, NSCopying {
  var affectedStores: [NSPersistentStore]?
}

class NSPersistentStoreResult: NSObject {}

@_cEnum(NSFetchRequestResultType, prefix: NS) struct NSFetchRequestResultType: OptionSet {
  let rawValue: UInt
  static let managedObjectResultType, managedObjectIDResultType, dictionaryResultType, countResultType: NSFetchRequestResultType
}

class NSFetchRequest<ResultType: NSFetchRequestResult>: NSPersistentStoreRequest, NSCoding, NSCopying {
  init()
  convenience init(entityName: String)
  @objc(execute:) func execute() throws -> [ResultType]
  var entity: NSEntityDescription?
  var entityName: String? { get }
  var predicate: NSPredicate?
  var havingPredicate: NSPredicate?
  var sortDescriptors: [NSSortDescriptor]?
  var fetchLimit: Int
  var fetchOffset: Int
  var fetchBatchSize: Int
  override var affectedStores: [NSPersistentStore]?
  var resultType: NSFetchRequestResultType
  var includesSubentities: Bool
  var includesPropertyValues: Bool
  var returnsObjectsAsFaults: Bool
  var includesPendingChanges: Bool
  var returnsDistinctResults: Bool
  var shouldRefreshRefetchedObjects: Bool
  var relationshipKeyPathsForPrefetching: [String]?
  var propertiesToFetch: [Any]?
  var propertiesToGroupBy: [Any]?
}

class NSAsynchronousFetchRequest<ResultType: NSFetchRequestResult>: NSPersistentStoreRequest {
  init(fetchRequest request: NSFetchRequest<ResultType>, completionBlock blk: ((NSAsynchronousFetchResult<ResultType>) -> Void)? = nil)
}

class NSPersistentStoreAsynchronousResult: NSPersistentStoreResult {}

class NSAsynchronousFetchResult<ResultType: NSFetchRequestResult>: NSPersistentStoreAsynchronousResult {
  var finalResult: [ResultType]? { get }
}

@_cEnum(NSBatchDeleteRequestResultType, prefix: NSBatchDelete) enum NSBatchDeleteRequestResultType: UInt {
  case resultTypeStatusOnly, resultTypeObjectIDs, resultTypeCount
}

@_cEnum(NSBatchUpdateRequestResultType, prefix: NS) enum NSBatchUpdateRequestResultType: UInt {
  case statusOnlyResultType, updatedObjectIDsResultType, updatedObjectsCountResultType
}

enum NSBatchInsertRequestResultType: UInt {
  case statusOnly, objectIDs, count
}

class NSBatchDeleteResult: NSPersistentStoreResult {
  var result: Any? { get }
  var resultType: NSBatchDeleteRequestResultType { get }
}

class NSBatchUpdateResult: NSPersistentStoreResult {
  var result: Any? { get }
  var resultType: NSBatchUpdateRequestResultType { get }
}

class NSBatchInsertResult: NSPersistentStoreResult {
  var result: Any? { get }
  var resultType: NSBatchInsertRequestResultType { get }
}

class NSBatchDeleteRequest: NSPersistentStoreRequest {
  init(fetchRequest fetch: NSFetchRequest<any NSFetchRequestResult>)
  convenience init(objectIDs objects: [NSManagedObjectID])
  var resultType: NSBatchDeleteRequestResultType
  var fetchRequest: NSFetchRequest<any NSFetchRequestResult> { get }
}

class NSBatchUpdateRequest: NSPersistentStoreRequest {
  init(entityName: String)
  init(entity: NSEntityDescription)
  var predicate: NSPredicate?
  var includesSubentities: Bool
  var resultType: NSBatchUpdateRequestResultType
  var propertiesToUpdate: [AnyHashable: Any]?
}

class NSBatchInsertRequest: NSPersistentStoreRequest {
  init(entityName: String, objects dictionaries: [[String: Any]])
  convenience init(entityName: String, dictionaryHandler handler: @escaping (NSMutableDictionary) -> Bool)
  convenience init(entityName: String, managedObjectHandler handler: @escaping (NSManagedObject) -> Bool)
  init(entity: NSEntityDescription, objects dictionaries: [[String: Any]])
  convenience init(entity: NSEntityDescription, dictionaryHandler handler: @escaping (NSMutableDictionary) -> Bool)
  convenience init(entity: NSEntityDescription, managedObjectHandler handler: @escaping (NSManagedObject) -> Bool)
  var resultType: NSBatchInsertRequestResultType
}

@_cEnum(NSFetchedResultsChangeType, prefix: NSFetchedResultsChange) enum NSFetchedResultsChangeType: UInt {
  case insert, delete, move, update
}

class NSFetchedResultsController<ResultType: NSFetchRequestResult>: NSObject {
  init(fetchRequest: NSFetchRequest<ResultType>, managedObjectContext context: NSManagedObjectContext, sectionNameKeyPath: String?, cacheName name: String?)
  @_usr(c:objc(cs)NSObject(im)init) convenience init()
  @objc(performFetch:) func performFetch() throws
  var fetchRequest: NSFetchRequest<ResultType> { get }
  var managedObjectContext: NSManagedObjectContext { get }
  var sectionNameKeyPath: String? { get }
  var cacheName: String? { get }
  var delegate: (any NSFetchedResultsControllerDelegate)?
  class func deleteCache(withName name: String?)
  var fetchedObjects: [ResultType]? { get }
  var sections: [any NSFetchedResultsSectionInfo]? { get }
  var sectionIndexTitles: [String] { get }
  @objc(objectAtIndexPath:) func object(at indexPath: IndexPath) -> ResultType
  func indexPath(forObject object: ResultType) -> IndexPath?
}

protocol NSFetchedResultsSectionInfo {
  var name: String { get }
  var indexTitle: String? { get }
  var numberOfObjects: Int { get }
  var objects: [Any]? { get }
}

protocol NSFetchedResultsControllerDelegate: NSObjectProtocol {
  optional func controllerWillChangeContent(_ controller: NSFetchedResultsController<any NSFetchRequestResult>)
  optional func controllerDidChangeContent(_ controller: NSFetchedResultsController<any NSFetchRequestResult>)
  @objc(controller:didChangeObject:atIndexPath:forChangeType:newIndexPath:) optional func controller(_ controller: NSFetchedResultsController<any NSFetchRequestResult>, didChange anObject: Any, at indexPath: IndexPath?, for type: NSFetchedResultsChangeType, newIndexPath: IndexPath?)
  @objc(controller:didChangeSection:atIndex:forChangeType:) optional func controller(_ controller: NSFetchedResultsController<any NSFetchRequestResult>, didChange sectionInfo: any NSFetchedResultsSectionInfo, atSectionIndex sectionIndex: Int, for type: NSFetchedResultsChangeType)
  @objc(controller:didChangeContentWithDifference:) optional func controller(_ controller: NSFetchedResultsController<any NSFetchRequestResult>, didChangeContentWith diff: CollectionDifference<NSManagedObjectID>)
  optional func controller(_ controller: NSFetchedResultsController<any NSFetchRequestResult>, sectionIndexTitleForSectionName sectionName: String) -> String?
}

class NSPersistentHistoryToken: NSObject, NSCopying, NSSecureCoding {}

enum NSPersistentHistoryResultType: Int {
  case statusOnly, objectIDs, count, transactionsOnly, changesOnly, transactionsAndChanges
}

enum NSPersistentHistoryChangeType: Int {
  case insert, update, delete
}

class NSPersistentHistoryChangeRequest: NSPersistentStoreRequest {
  @objc(fetchHistoryAfterDate:) class func fetchHistory(after date: Date) -> Self
  @objc(deleteHistoryBeforeDate:) class func deleteHistory(before date: Date) -> Self
  @objc(fetchHistoryAfterToken:) class func fetchHistory(after token: NSPersistentHistoryToken?) -> Self
  @objc(deleteHistoryBeforeToken:) class func deleteHistory(before token: NSPersistentHistoryToken?) -> Self
  @objc(fetchHistoryAfterTransaction:) class func fetchHistory(after transaction: NSPersistentHistoryTransaction?) -> Self
  @objc(deleteHistoryBeforeTransaction:) class func deleteHistory(before transaction: NSPersistentHistoryTransaction?) -> Self
  var resultType: NSPersistentHistoryResultType
  var fetchRequest: NSFetchRequest<any NSFetchRequestResult>?
}

class NSPersistentHistoryResult: NSPersistentStoreResult {
  var result: Any? { get }
}

class NSPersistentHistoryTransaction: NSObject, NSCopying {
  class var fetchRequest: NSFetchRequest<any NSFetchRequestResult>? { get }
  var timestamp: Date { get }
  var changes: [NSPersistentHistoryChange]? { get }
  var contextName: String? { get }
  var author: String? { get }
  var token: NSPersistentHistoryToken { get }
  func objectIDNotification() -> Notification
}

class NSPersistentHistoryChange: NSObject, NSCopying {
  var changedObjectID: NSManagedObjectID { get }
  var changeType: NSPersistentHistoryChangeType { get }
  var tombstone: [AnyHashable: Any]? { get }
  var updatedProperties: Set<NSPropertyDescription>? { get }
}
