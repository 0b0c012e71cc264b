class NSManagedObjectModel: NSObject, NSCoding, NSCopying, NSFastEnumeration {
  init()
  @objc(initWithContentsOfURL:) convenience init?(contentsOf url: URL)
  @objc(+modelByMergingModels:) init?(byMerging models: [NSManagedObjectModel]?)
  @objc(mergedModelFromBundles:) class func mergedModel(from bundles: [Bundle]?) -> NSManagedObjectModel?
  @objc(mergedModelFromBundles:forStoreMetadata:) class func mergedModel(from bundles: [Bundle]?, forStoreMetadata metadata: [String: Any]) -> NSManagedObjectModel?
  var entitiesByName: [String: NSEntityDescription] { get }
  var entities: [NSEntityDescription]
  var configurations: [String] { get }
  var versionIdentifiers: Set<AnyHashable>
  var entityVersionHashesByName: [String: Data] { get }
  func setEntities(_ entities: [NSEntityDescription], forConfiguration configuration: String)
  @objc(isConfiguration:compatibleWithStoreMetadata:) func isConfiguration(withName configuration: String?, compatibleWithStoreMetadata metadata: [String: Any]) -> Bool
  @objc(+modelByMergingModels:forStoreMetadata:) init?(byMerging models: [NSManagedObjectModel], forStoreMetadata metadata: [String: Any])
}

class NSEntityDescription: NSObject, NSCoding, NSCopying, NSFastEnumeration {
  @objc(entityForName:inManagedObjectContext:) class func entity(forEntityName entityName: String, in context: NSManagedObjectContext) -> NSEntityDescription?
  @objc(insertNewObjectForEntityForName:inManagedObjectContext:) class func insertNewObject(forEntityName entityName: String, into context: NSManagedObjectContext) -> NSManagedObject
  var managedObjectModel: NSManagedObjectModel { get }
  var managedObjectClassName: String!
  var name: String?
  var renamingIdentifier: String?
  var isAbstract: Bool
  var subentities: [NSEntityDescription]
  var superentity: NSEntityDescription? { get }
  var properties: [NSPropertyDescription]
  var userInfo: [AnyHashable: Any]?
  var propertiesByName: [String: NSPropertyDescription] { get }
  var attributesByName: [String: NSAttributeDescription] { get }
  var relationshipsByName: [String: NSRelationshipDescription] { get }
  var indexes: [NSFetchIndexDescription]
  var uniquenessConstraints: [[Any]]
  @objc(isKindOfEntity:) func isKindOf(entity: NSEntityDescription) -> Bool
}

class NSPropertyDescription: NSObject, NSCoding, NSCopying {
  var entity: NSEntityDescription { get }
  var name: String
  var isOptional: Bool
  var isTransient: Bool
  var isIndexed: Bool
  var userInfo: [AnyHashable: Any]?
  var renamingIdentifier: String?
}

@_cEnum(NSAttributeType, prefix: NS) enum NSAttributeType: UInt {
  case undefinedAttributeType, integer16AttributeType, integer32AttributeType, integer64AttributeType
  case decimalAttributeType, doubleAttributeType, floatAttributeType, stringAttributeType, booleanAttributeType
  case dateAttributeType, binaryDataAttributeType, UUIDAttributeType, URIAttributeType, transformableAttributeType
  case objectIDAttributeType, compositeAttributeType
}

class NSAttributeDescription: NSPropertyDescription {
  var attributeType: NSAttributeType
  var attributeValueClassName: String?
  var valueTransformerName: String?
  var defaultValue: Any?
  var allowsExternalBinaryDataStorage: Bool
  var allowsCloudEncryption: Bool
}

@_cEnum(NSDeleteRule, prefix: NS) enum NSDeleteRule: UInt {
  case noActionDeleteRule, nullifyDeleteRule, cascadeDeleteRule, denyDeleteRule
}

class NSRelationshipDescription: NSPropertyDescription {
  var destinationEntity: NSEntityDescription?
  var inverseRelationship: NSRelationshipDescription?
  var maxCount: Int
  var minCount: Int
  var deleteRule: NSDeleteRule
  var isToMany: Bool { get }
  var isOrdered: Bool
}

class NSExpressionDescription: NSPropertyDescription {
  var expression: NSExpression?
  var expressionResultType: NSAttributeType
}

enum NSFetchIndexElementType: UInt {
  case binary, rTree
}

class NSFetchIndexElementDescription: NSObject, NSCoding, NSCopying {
  init(property: NSPropertyDescription, collationType: NSFetchIndexElementType)
}

class NSFetchIndexDescription: NSObject, NSCoding, NSCopying {
  init(name: String, elements: [NSFetchIndexElementDescription]?)
}

class NSMappingModel: NSObject {
  @objc(initWithContentsOfURL:) init?(contentsOf url: URL?)
  @objc(+mappingModelFromBundles:forSourceModel:destinationModel:) init?(from bundles: [Bundle]?, forSourceModel sourceModel: NSManagedObjectModel?, destinationModel: NSManagedObjectModel?)
  class func inferredMappingModel(forSourceModel sourceModel: NSManagedObjectModel, destinationModel: NSManagedObjectModel) throws -> NSMappingModel
}

class NSEntityMapping: NSObject {
  var name: String!
  var sourceEntityName: String?
  var destinationEntityName: String?
}

class NSMigrationManager: NSObject {
  init(sourceModel: NSManagedObjectModel, destinationModel: NSManagedObjectModel)
  var sourceContext: NSManagedObjectContext { get }
  var destinationContext: NSManagedObjectContext { get }
  @objc(migrateStoreFromURL:type:options:withMappingModel:toDestinationURL:destinationType:destinationOptions:error:) func migrateStore(from sourceURL: URL, sourceType sStoreType: String, options sOptions: [AnyHashable: Any]? = nil, with mappings: NSMappingModel?, toDestinationURL dURL: URL, destinationType dStoreType: String, destinationOptions dOptions: [AnyHashable: Any]? = nil) throws
  @objc(associateSourceInstance:withDestinationInstance:forEntityMapping:) func associate(sourceInstance: NSManagedObject, withDestinationInstance destinationInstance: NSManagedObject, for entityMapping: NSEntityMapping)
}

class NSEntityMigrationPolicy: NSObject {
  @objc(createDestinationInstancesForSourceInstance:entityMapping:manager:error:) func createDestinationInstances(forSource sInstance: NSManagedObject, in mapping: NSEntityMapping, manager: NSMigrationManager) throws
}
