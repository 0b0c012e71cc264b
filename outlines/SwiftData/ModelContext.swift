class ModelContainer: Equatable {
  final let schema: Schema
  final let migrationPlan: (any SchemaMigrationPlan.Type)?
  var configurations: Set<ModelConfiguration>
  var mainContext: ModelContext { get }
  convenience init(for forTypes: any PersistentModel.Type..., migrationPlan: (any SchemaMigrationPlan.Type)? = nil, configurations: ModelConfiguration...) throws
  convenience init(for givenSchema: Schema, migrationPlan: (any SchemaMigrationPlan.Type)? = nil, configurations: ModelConfiguration...) throws
  init(for givenSchema: Schema, migrationPlan: (any SchemaMigrationPlan.Type)? = nil, configurations: [ModelConfiguration]) throws
  convenience init(for forTypes: any PersistentModel.Type..., configurations: any DataStoreConfiguration...) throws
  init(for givenSchema: Schema, configurations: [any DataStoreConfiguration]) throws
  func deleteAllData()
  func erase() throws
}
protocol DataStoreConfiguration: Hashable {
  var name: String { get }
  var schema: Schema? { get set }
}
struct ModelConfiguration: Identifiable, Hashable, DataStoreConfiguration {
  struct GroupContainer {
    static var automatic: GroupContainer { get }
    static var none: GroupContainer { get }
    static func identifier(_ groupName: String) -> GroupContainer
  }
  struct CloudKitDatabase {
    static var automatic: CloudKitDatabase { get }
    static var none: CloudKitDatabase { get }
    static func `private`(_ privateDBName: String) -> CloudKitDatabase
  }
  let url: URL
  let name: String
  let groupAppContainerIdentifier, cloudKitContainerIdentifier: String?
  let groupContainer: GroupContainer
  let cloudKitDatabase: CloudKitDatabase
  let allowsSave, isStoredInMemoryOnly: Bool
  var schema: Schema?
  var id: URL { get }
  init(isStoredInMemoryOnly: Bool = false)
  init(for forTypes: any PersistentModel.Type..., isStoredInMemoryOnly: Bool = false)
  init(_ name: String? = nil, schema: Schema? = nil, isStoredInMemoryOnly: Bool = false, allowsSave: Bool = true, groupContainer: GroupContainer = .automatic, cloudKitDatabase: CloudKitDatabase = .automatic)
  init(_ name: String? = nil, schema: Schema? = nil, url: URL, allowsSave: Bool = true, cloudKitDatabase: CloudKitDatabase = .automatic)
}
class ModelContext: Equatable {
  enum NotificationKey: String { case queryGeneration, invalidatedAllIdentifiers, insertedIdentifiers, updatedIdentifiers, deletedIdentifiers }
  static let willSave, didSave: Notification.Name
  init(_ container: ModelContainer)
  var container: ModelContainer { get }
  var autosaveEnabled: Bool
  var undoManager: UndoManager?
  var author: String?
  var hasChanges: Bool { get }
  var insertedModelsArray: [any PersistentModel] { get }
  var changedModelsArray: [any PersistentModel] { get }
  var deletedModelsArray: [any PersistentModel] { get }
  func insert<T: PersistentModel>(_ model: T)
  func delete<T: PersistentModel>(_ model: T)
  func delete<T: PersistentModel>(model: T.Type, where predicate: Predicate<T>? = nil, includeSubclasses: Bool = true) throws
  func save() throws
  func rollback()
  func processPendingChanges()
  func transaction(block: () throws -> Void) throws
  func fetch<T: PersistentModel>(_ descriptor: FetchDescriptor<T>) throws -> [T]
  func fetch<T: PersistentModel>(_ descriptor: FetchDescriptor<T>, batchSize: Int) throws -> FetchResultsCollection<T>
  func fetchCount<T: PersistentModel>(_ descriptor: FetchDescriptor<T>) throws -> Int
  func fetchIdentifiers<T: PersistentModel>(_ descriptor: FetchDescriptor<T>) throws -> [PersistentIdentifier]
  func fetchIdentifiers<T: PersistentModel>(_ descriptor: FetchDescriptor<T>, batchSize: Int) throws -> FetchResultsCollection<PersistentIdentifier>
  func enumerate<T: PersistentModel>(_ fetch: FetchDescriptor<T>, batchSize: Int = 5000, allowEscapingMutations: Bool = false, block: (_ model: T) throws -> Void) throws
  func model(for persistentModelID: PersistentIdentifier) -> any PersistentModel
  func registeredModel<T: PersistentModel>(for persistentModelID: PersistentIdentifier) -> T?
  static func == (lhs: ModelContext, rhs: ModelContext) -> Bool
}
struct FetchDescriptor<T: PersistentModel> {
  var predicate: Predicate<T>?
  var sortBy: [SortDescriptor<T>]
  var fetchLimit, fetchOffset: Int?
  var includePendingChanges: Bool
  var propertiesToFetch, relationshipKeyPathsForPrefetching: [PartialKeyPath<T>]
  init(predicate: Predicate<T>? = nil, sortBy: [SortDescriptor<T>] = [])
}
struct FetchResultsCollection<Element>: RandomAccessCollection {
  typealias Index = Int
  var startIndex: Int { get }
  var endIndex: Int { get }
  subscript(position: Int) -> Element { get }
}
