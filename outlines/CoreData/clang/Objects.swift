class NSManagedObject: NSObject, NSFetchRequestResult {
  @objc(initWithEntity:insertIntoManagedObjectContext:) init(entity: NSEntityDescription, insertInto context: NSManagedObjectContext?)
  convenience init(context moc: NSManagedObjectContext)
  @_usr(c:objc(cs)NSObject(im)init) convenience init()
  class func entity() -> NSEntityDescription
  @_usr(c:@CM@CoreData@@objc(cs)NSManagedObject(cm)fetchRequest) class func fetchRequest() -> NSFetchRequest<any NSFetchRequestResult>
  var managedObjectContext: NSManagedObjectContext? { get }
  var entity: NSEntityDescription { get }
  var objectID: NSManagedObjectID { get }
  var isInserted: Bool { get }
  var isUpdated: Bool { get }
  var isDeleted: Bool { get }
  var hasChanges: Bool { get }
  var hasPersistentChangedValues: Bool { get }
  var isFault: Bool { get }
  @objc(hasFaultForRelationshipNamed:) func hasFault(forRelationshipNamed key: String) -> Bool
  @objc(objectIDsForRelationshipNamed:) func objectIDs(forRelationshipNamed key: String) -> [NSManagedObjectID]
  func willAccessValue(forKey key: String?)
  override func willChangeValue(forKey key: String)
  @objc(willChangeValueForKey:withSetMutation:usingObjects:) override func willChangeValue(forKey inKey: String, withSetMutation inMutationKind: NSKeyValueSetMutationKind, using inObjects: Set<AnyHashable>)
  func willSave()
  func willTurnIntoFault()
  func didAccessValue(forKey key: String?)
  override func didChangeValue(forKey key: String)
  @objc(didChangeValueForKey:withSetMutation:usingObjects:) override func didChangeValue(forKey inKey: String, withSetMutation inMutationKind: NSKeyValueSetMutationKind, using inObjects: Set<AnyHashable>)
  func didSave()
  func didTurnIntoFault()
  func awakeFromFetch()
  func awakeFromInsert()
  func prepareForDeletion()
  override func value(forKey key: String) -> Any?
  override func setValue(_ value: Any?, forKey key: String)
  func primitiveValue(forKey key: String) -> Any?
  func setPrimitiveValue(_ value: Any?, forKey key: String)
  func committedValues(forKeys keys: [String]?) -> [String: Any]
  func changedValues() -> [String: Any]
  func changedValuesForCurrentEvent() -> [String: Any]
  @objc(validateForDelete:) func validateForDelete() throws
  @objc(validateForInsert:) func validateForInsert() throws
  @objc(validateForUpdate:) func validateForUpdate() throws
}

class NSManagedObjectID: NSObject, NSCopying, NSFetchRequestResult {
  var entity: NSEntityDescription { get }
  var persistentStore: NSPersistentStore? { get }
  var isTemporaryID: Bool { get }
  @objc(URIRepresentation) func uriRepresentation() -> URL
}

@_cEnum(NSManagedObjectContextConcurrencyType, prefix: NS) enum NSManagedObjectContextConcurrencyType: UInt {
  case confinementConcurrencyType, privateQueueConcurrencyType, mainQueueConcurrencyType
}

extension NSNotification.Name {
  @_c(NSManagedObjectContextWillSaveNotification) static let NSManagedObjectContextWillSave: NSNotification.Name
  @_c(NSManagedObjectContextDidSaveNotification) static let NSManagedObjectContextDidSave: NSNotification.Name
  @_c(NSManagedObjectContextObjectsDidChangeNotification) static let NSManagedObjectContextObjectsDidChange: NSNotification.Name
  @_c(NSManagedObjectContextDidSaveObjectIDsNotification) static let NSManagedObjectContextDidSaveObjectIDs: NSNotification.Name
  @_c(NSManagedObjectContextDidMergeChangesObjectIDsNotification) static let NSManagedObjectContextDidMergeChangesObjectIDs: NSNotification.Name
  @_c(NSPersistentStoreRemoteChangeNotification) static let NSPersistentStoreRemoteChange: NSNotification.Name
  @_c(NSPersistentStoreCoordinatorStoresWillChangeNotification) static let NSPersistentStoreCoordinatorStoresWillChange: NSNotification.Name
  @_c(NSPersistentStoreCoordinatorStoresDidChangeNotification) static let NSPersistentStoreCoordinatorStoresDidChange: NSNotification.Name
  @_c(NSPersistentStoreCoordinatorWillRemoveStoreNotification) static let NSPersistentStoreCoordinatorWillRemoveStore: NSNotification.Name
}

let NSInsertedObjectsKey, NSUpdatedObjectsKey, NSDeletedObjectsKey, NSRefreshedObjectsKey, NSInvalidatedObjectsKey: String
let NSInvalidatedAllObjectsKey, NSInsertedObjectIDsKey, NSUpdatedObjectIDsKey, NSDeletedObjectIDsKey: String
let NSRefreshedObjectIDsKey, NSDetailedErrorsKey, NSValidationObjectErrorKey, NSValidationKeyErrorKey: String
let NSValidationValueErrorKey, NSAffectedStoresErrorKey, NSPersistentStoreSaveConflictsErrorKey: String
let NSSQLiteErrorDomain: String
@_usr(c:@Ea@NSManagedObjectValidationError@NSManagedObjectValidationError) var NSManagedObjectValidationError: Int { get }
@_usr(c:@Ea@NSManagedObjectValidationError@NSManagedObjectConstraintValidationError) var NSManagedObjectConstraintValidationError: Int { get }
@_usr(c:@Ea@NSManagedObjectValidationError@NSValidationMultipleErrorsError) var NSValidationMultipleErrorsError: Int { get }
@_usr(c:@Ea@NSManagedObjectValidationError@NSValidationMissingMandatoryPropertyError) var NSValidationMissingMandatoryPropertyError: Int { get }
@_usr(c:@Ea@NSManagedObjectValidationError@NSManagedObjectMergeError) var NSManagedObjectMergeError: Int { get }
@_usr(c:@Ea@NSManagedObjectValidationError@NSManagedObjectConstraintMergeError) var NSManagedObjectConstraintMergeError: Int { get }
@_usr(c:@Ea@NSManagedObjectValidationError@NSPersistentStoreIncompatibleSchemaError) var NSPersistentStoreIncompatibleSchemaError: Int { get }
@_usr(c:@Ea@NSManagedObjectValidationError@NSPersistentStoreIncompatibleVersionHashError) var NSPersistentStoreIncompatibleVersionHashError: Int { get }
@_usr(c:@Ea@NSManagedObjectValidationError@NSPersistentStoreSaveError) var NSPersistentStoreSaveError: Int { get }
@_usr(c:@Ea@NSManagedObjectValidationError@NSPersistentStoreOpenError) var NSPersistentStoreOpenError: Int { get }
@_usr(c:@Ea@NSManagedObjectValidationError@NSMigrationError) var NSMigrationError: Int { get }
@_usr(c:@Ea@NSManagedObjectValidationError@NSMigrationMissingSourceModelError) var NSMigrationMissingSourceModelError: Int { get }
@_usr(c:@Ea@NSManagedObjectValidationError@NSMigrationMissingMappingModelError) var NSMigrationMissingMappingModelError: Int { get }
@_usr(c:@Ea@NSManagedObjectValidationError@NSInferredMappingModelError) var NSInferredMappingModelError: Int { get }
@_usr(c:@Ea@NSManagedObjectValidationError@NSSQLiteError) var NSSQLiteError: Int { get }

class NSManagedObjectContext: NSObject, NSCoding, NSLocking {
  init(concurrencyType ct: NSManagedObjectContextConcurrencyType)
  convenience init()
  @objc(performBlock:) func perform(_ block: @escaping @Sendable () -> Void)
  @objc(performBlockAndWait:) func performAndWait(_ block: @Sendable () -> Void)
  var persistentStoreCoordinator: NSPersistentStoreCoordinator?
  @objc(parentContext) var parent: NSManagedObjectContext?
  var name: String?
  var transactionAuthor: String?
  var undoManager: UndoManager?
  var hasChanges: Bool { get }
  var userInfo: NSMutableDictionary { get }
  var concurrencyType: NSManagedObjectContextConcurrencyType { get }
  var insertedObjects: Set<NSManagedObject> { get }
  var updatedObjects: Set<NSManagedObject> { get }
  var deletedObjects: Set<NSManagedObject> { get }
  var registeredObjects: Set<NSManagedObject> { get }
  var propagatesDeletesAtEndOfEvent: Bool
  var retainsRegisteredObjects: Bool
  var shouldDeleteInaccessibleFaults: Bool
  var automaticallyMergesChangesFromParent: Bool
  var stalenessInterval: TimeInterval
  var mergePolicy: Any
  var queryGenerationToken: NSQueryGenerationToken? { get }
  @objc(objectRegisteredForID:) func registeredObject(for objectID: NSManagedObjectID) -> NSManagedObject?
  @objc(objectWithID:) func object(with objectID: NSManagedObjectID) -> NSManagedObject
  @objc(existingObjectWithID:error:) func existingObject(with objectID: NSManagedObjectID) throws -> NSManagedObject
  @objc(countForFetchRequest:error:) func count(for request: NSFetchRequest<any NSFetchRequestResult>) throws -> Int
  @objc(executeRequest:error:) @discardableResult func execute(_ request: NSPersistentStoreRequest) throws -> NSPersistentStoreResult
  @objc(insertObject:) func insert(_ object: NSManagedObject)
  @objc(deleteObject:) func delete(_ object: NSManagedObject)
  @objc(refreshObject:mergeChanges:) func refresh(_ object: NSManagedObject, mergeChanges flag: Bool)
  @objc(assignObject:toPersistentStore:) func assign(_ object: Any, to store: NSPersistentStore)
  func processPendingChanges()
  func undo()
  func redo()
  func reset()
  func rollback()
  func refreshAllObjects()
  @objc(save:) func save() throws
  @objc(obtainPermanentIDsForObjects:error:) func obtainPermanentIDs(for objects: [NSManagedObject]) throws
  @objc(mergeChangesFromContextDidSaveNotification:) func mergeChanges(fromContextDidSave notification: Notification)
  @objc(mergeChangesFromRemoteContextSave:intoContexts:) class func mergeChanges(fromRemoteContextSave changeNotificationData: [AnyHashable: Any], into contexts: [NSManagedObjectContext])
  @objc(setQueryGenerationFromToken:error:) func setQueryGenerationFrom(_ generation: NSQueryGenerationToken?) throws
}

class NSQueryGenerationToken: NSObject, NSCopying, NSSecureCoding {
  @objc(currentQueryGenerationToken) class var current: NSQueryGenerationToken { get }
}

var NSErrorMergePolicy: AnyObject
var NSMergeByPropertyStoreTrumpMergePolicy: AnyObject
var NSMergeByPropertyObjectTrumpMergePolicy: AnyObject
var NSOverwriteMergePolicy: AnyObject
var NSRollbackMergePolicy: AnyObject

@_cEnum(NSMergePolicyType, prefix: NS) enum NSMergePolicyType: UInt {
  case errorMergePolicyType, mergeByPropertyStoreTrumpMergePolicyType, mergeByPropertyObjectTrumpMergePolicyType
  case overwriteMergePolicyType, rollbackMergePolicyType
}

class NSMergePolicy: NSObject {
  @objc(errorMergePolicy) class var error: NSMergePolicy { get }
  @objc(rollbackMergePolicy) class var rollback: NSMergePolicy { get }
  @objc(overwriteMergePolicy) class var overwrite: NSMergePolicy { get }
  @objc(mergeByPropertyObjectTrumpMergePolicy) class var mergeByPropertyObjectTrump: NSMergePolicy { get }
  @objc(mergeByPropertyStoreTrumpMergePolicy) class var mergeByPropertyStoreTrump: NSMergePolicy { get }
  @objc(initWithMergeType:) init(merge ty: NSMergePolicyType)
  var mergeType: NSMergePolicyType { get }
  @objc(resolveConstraintConflicts:error:) func resolve(constraintConflicts list: [NSConstraintConflict]) throws
  @objc(resolveOptimisticLockingVersionConflicts:error:) func resolve(optimisticLockingConflicts list: [NSMergeConflict]) throws
}

class NSMergeConflict: NSObject {
  var sourceObject: NSManagedObject { get }
  var objectSnapshot: [String: Any]? { get }
  var cachedSnapshot: [String: Any]? { get }
  var persistedSnapshot: [String: Any]? { get }
}

class NSConstraintConflict: NSObject {
  var databaseObject: NSManagedObject? { get }
  var conflictingObjects: [NSManagedObject] { get }
}

@_usr(c:@Ea@NSManagedObjectValidationError@NSValidationNumberTooLargeError) var NSValidationNumberTooLargeError: Int { get }
@_usr(c:@Ea@NSManagedObjectValidationError@NSValidationNumberTooSmallError) var NSValidationNumberTooSmallError: Int { get }
@_usr(c:@Ea@NSManagedObjectValidationError@NSValidationDateTooLateError) var NSValidationDateTooLateError: Int { get }
@_usr(c:@Ea@NSManagedObjectValidationError@NSValidationDateTooSoonError) var NSValidationDateTooSoonError: Int { get }
@_usr(c:@Ea@NSManagedObjectValidationError@NSValidationInvalidDateError) var NSValidationInvalidDateError: Int { get }
@_usr(c:@Ea@NSManagedObjectValidationError@NSValidationStringTooLongError) var NSValidationStringTooLongError: Int { get }
@_usr(c:@Ea@NSManagedObjectValidationError@NSValidationStringTooShortError) var NSValidationStringTooShortError: Int { get }
@_usr(c:@Ea@NSManagedObjectValidationError@NSValidationStringPatternMatchingError) var NSValidationStringPatternMatchingError: Int { get }
@_usr(c:@Ea@NSManagedObjectValidationError@NSValidationRelationshipLacksMinimumCountError) var NSValidationRelationshipLacksMinimumCountError: Int { get }
@_usr(c:@Ea@NSManagedObjectValidationError@NSValidationRelationshipExceedsMaximumCountError) var NSValidationRelationshipExceedsMaximumCountError: Int { get }
@_usr(c:@Ea@NSManagedObjectValidationError@NSValidationRelationshipDeniedDeleteError) var NSValidationRelationshipDeniedDeleteError: Int { get }
let NSInvalidatedObjectIDsKey: String
