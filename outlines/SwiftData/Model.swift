@attached(member, conformances: Observable, PersistentModel, Sendable, names: named(_$backingData), named(persistentBackingData), named(schemaMetadata), named(init), named(_$observationRegistrar), named(_SwiftDataNoType), named(access), named(withMutation)) @attached(memberAttribute) @attached(extension, conformances: Observable, PersistentModel, Sendable) macro Model()
@attached(peer) macro Attribute(_ options: Schema.Attribute.Option..., originalName: String? = nil, hashModifier: String? = nil)
@attached(peer) macro Relationship(_ options: Schema.Relationship.Option..., deleteRule: Schema.Relationship.DeleteRule = .nullify, minimumModelCount: Int? = 0, maximumModelCount: Int? = 0, originalName: String? = nil, inverse: AnyKeyPath? = nil, hashModifier: String? = nil)
@attached(peer) macro Transient()
@attached(member, names: named(modelExecutor), named(modelContainer), named(init)) @attached(extension, conformances: ModelActor) macro ModelActor()
@freestanding(declaration) macro Unique<T: PersistentModel>(_ constraints: [PartialKeyPath<T>]...)
@freestanding(declaration) macro Index<T: PersistentModel>(_ indices: [PartialKeyPath<T>]...)
@freestanding(declaration) macro Index<T: PersistentModel>(_ indices: Schema.Index<T>.Types<T>...)
protocol PersistentModel: AnyObject, Observable, Hashable, Identifiable {
  associatedtype Root: PersistentModel = Self
  init(backingData: any BackingData<Self>)
  var persistentBackingData: any BackingData<Self> { get set }
  static var schemaMetadata: [Schema.PropertyMetadata] { get }
}
extension PersistentModel {
  var persistentModelID: PersistentIdentifier { get }
  var id: PersistentIdentifier { get }
  var modelContext: ModelContext? { get }
  var hasChanges: Bool { get }
  var isDeleted: Bool { get }
  static func == (lhs: Self, rhs: Self) -> Bool
  func hash(into hasher: inout Hasher)
  static func createBackingData<P: PersistentModel>() -> some BackingData<P>
}
protocol BackingData<Model> {
  associatedtype Model: PersistentModel
  var persistentModelID: PersistentIdentifier? { get set }
}
struct PersistentIdentifier: Hashable, Identifiable, Comparable, Codable {
  struct ID: Hashable {}
  let id: ID
  var entityName: String { get }
  var storeIdentifier: String? { get }
  static func == (lhs: PersistentIdentifier, rhs: PersistentIdentifier) -> Bool
  static func < (lhs: PersistentIdentifier, rhs: PersistentIdentifier) -> Bool
}
protocol ModelActor: Actor {
  var modelContainer: ModelContainer { get }
  var modelExecutor: any ModelExecutor { get }
}
extension ModelActor {
  var modelContext: ModelContext { get }
  var unownedExecutor: UnownedSerialExecutor { get }
  subscript<T: PersistentModel>(id: PersistentIdentifier, as type: T.Type) -> T? { get }
}
protocol ModelExecutor: Executor { var modelContext: ModelContext { get } }
protocol SerialModelExecutor: ModelExecutor, SerialExecutor {}
class DefaultSerialModelExecutor: SerialModelExecutor {
  final let modelContext: ModelContext
  init(modelContext: ModelContext)
}
struct SwiftDataError: Error, Hashable {
  static let loadIssueModelContainer, modelValidationFailure, missingModelContext, unsupportedPredicate, unsupportedKeyPath, backwardMigration, unknownSchema: SwiftDataError
}
