final class Schema: Codable, Hashable {
  init()
  init(_ entities: Entity..., version: Version = Version(1, 0, 0))
  init(_ types: [any PersistentModel.Type], version: Version = Version(1, 0, 0))
  convenience init(_ types: any PersistentModel.Type..., version: Version = Version(1, 0, 0))
  convenience init(versionedSchema: any VersionedSchema.Type)
  let entities: [Entity]
  let entitiesByName: [String: Entity]
  let version: Version
  struct Version: Codable, Comparable, Hashable, CustomStringConvertible {
    let major, minor, patch: Int
    init(_ major: Int, _ minor: Int, _ patch: Int)
  }
  struct PropertyMetadata {
    init(name: String, keypath: AnyKeyPath, defaultValue: Any? = nil, metadata: (any SchemaProperty)? = nil)
  }
  final class Entity: Codable, Hashable {
    var name: String
    var attributes: Set<Attribute>
    var relationships: Set<Relationship>
    var properties: [any SchemaProperty] { get }
  }
  class Attribute: SchemaProperty {
    var name: String
    struct Option: Codable, Hashable {
      static var unique: Option { get }
      static var externalStorage: Option { get }
      static var allowsCloudEncryption: Option { get }
      static var preserveValueOnDeletion: Option { get }
      static var ephemeral: Option { get }
      static var spotlight: Option { get }
      static func transformable(by transformer: ValueTransformer.Type) -> Option
      static func transformable(by transformer: String) -> Option
    }
  }
  final class Relationship: SchemaProperty {
    var name: String
    struct Option: Codable, Hashable { static var unique: Option { get } }
    enum DeleteRule: String, Codable { case noAction, nullify, cascade, deny }
  }
  final class Index<T: PersistentModel>: SchemaProperty {
    enum Types<P: PersistentModel> { case binary([PartialKeyPath<P>]), rtree([PartialKeyPath<P>]) }
  }
}
protocol SchemaProperty: Codable, Hashable { var name: String { get set } }
protocol VersionedSchema {
  static var models: [any PersistentModel.Type] { get }
  static var versionIdentifier: Schema.Version { get }
}
protocol SchemaMigrationPlan {
  static var schemas: [any VersionedSchema.Type] { get }
  static var stages: [MigrationStage] { get }
}
enum MigrationStage {
  case lightweight(fromVersion: any VersionedSchema.Type, toVersion: any VersionedSchema.Type)
  @preconcurrency case custom(fromVersion: any VersionedSchema.Type, toVersion: any VersionedSchema.Type, willMigrate: (@Sendable (_ context: ModelContext) throws -> Void)?, didMigrate: (@Sendable (_ context: ModelContext) throws -> Void)?)
}
