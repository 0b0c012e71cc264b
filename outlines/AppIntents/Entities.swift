protocol _IntentValue {
  associatedtype ValueType: _IntentValue = Self
  associatedtype UnwrappedType: _IntentValue = Self
}
extension String: _IntentValue {}
extension Int: _IntentValue {}
extension Double: _IntentValue {}
extension Bool: _IntentValue {}
extension Date: _IntentValue {}
extension DateComponents: _IntentValue {}
extension URL: _IntentValue {}
extension AttributedString: _IntentValue {}
extension Optional: _IntentValue where Wrapped: _IntentValue {
  typealias ValueType = Wrapped.ValueType
  typealias UnwrappedType = Wrapped
}
extension Array: _IntentValue where Element: _IntentValue {
  typealias ValueType = Element.ValueType
  typealias UnwrappedType = [Element]
}
protocol TypeDisplayRepresentable { static var typeDisplayRepresentation: TypeDisplayRepresentation { get } }
protocol InstanceDisplayRepresentable: CustomLocalizedStringResourceConvertible { var displayRepresentation: DisplayRepresentation { get } }
protocol DisplayRepresentable: InstanceDisplayRepresentable, TypeDisplayRepresentable {}
protocol CaseDisplayRepresentable: CustomLocalizedStringResourceConvertible, CaseIterable, Hashable {
  static var caseDisplayRepresentations: [Self: DisplayRepresentation] { get }
}
extension InstanceDisplayRepresentable { var localizedStringResource: LocalizedStringResource { get } }
extension CaseDisplayRepresentable { var localizedStringResource: LocalizedStringResource { get } }
protocol StaticDisplayRepresentable: CaseDisplayRepresentable, TypeDisplayRepresentable {}
protocol AppValue: PersistentlyIdentifiable, TypeDisplayRepresentable, _IntentValue, Sendable {}
protocol AppEnum: AppValue, StaticDisplayRepresentable, RawRepresentable where RawValue: LosslessStringConvertible {}
protocol AppEntity: AppValue, DisplayRepresentable, Identifiable where Self == ValueType, ID: EntityIdentifierConvertible, ID: Sendable {
  associatedtype DefaultQuery: EntityQuery where DefaultQuery.Entity == Self
  static var defaultQuery: DefaultQuery { get }
}
extension AppEntity { typealias Property = EntityProperty }
protocol IndexedEntity: AppEntity {}
protocol TransientAppEntity: AppEntity {}
protocol EntityIdentifierConvertible {
  var entityIdentifierString: String { get }
  static func entityIdentifier(for entityIdentifierString: String) -> Self?
}
extension String: EntityIdentifierConvertible {}
extension Int: EntityIdentifierConvertible {}
extension UUID: EntityIdentifierConvertible {}
@propertyWrapper final class EntityProperty<Value: _IntentValue & Sendable> { var wrappedValue: Value }
extension EntityProperty where Value.ValueType == String { convenience init(title: LocalizedStringResource) }
extension EntityProperty where Value.ValueType == Int { convenience init(title: LocalizedStringResource) }
extension EntityProperty where Value.ValueType == Double { convenience init(title: LocalizedStringResource) }
extension EntityProperty where Value.ValueType == Bool { convenience init(title: LocalizedStringResource) }
extension EntityProperty where Value.ValueType == Date { convenience init(title: LocalizedStringResource) }
extension EntityProperty where Value.ValueType == URL { convenience init(title: LocalizedStringResource) }
extension EntityProperty where Value.ValueType: AppEntity { convenience init(title: LocalizedStringResource) }
extension EntityProperty where Value.ValueType: AppEnum { convenience init(title: LocalizedStringResource) }
struct TypeDisplayRepresentation: ExpressibleByStringLiteral {
  var name: LocalizedStringResource
  init(name: LocalizedStringResource, numericFormat: LocalizedStringResource? = nil)
  init(name: LocalizedStringResource, numericFormat: LocalizedStringResource? = nil, synonyms: [LocalizedStringResource] = [])
  init(stringLiteral value: String)
}
struct DisplayRepresentation: ExpressibleByStringLiteral, Equatable {
  var title: LocalizedStringResource
  var subtitle: LocalizedStringResource?
  var image: Image?
  init(title: LocalizedStringResource, subtitle: LocalizedStringResource? = nil, image: Image? = nil)
  init(title: LocalizedStringResource, subtitle: LocalizedStringResource? = nil, image: Image? = nil, synonyms: [LocalizedStringResource] = [])
  init(stringLiteral value: String)
  struct Image: Equatable {
    init(named name: String, isTemplate: Bool? = nil)
    init(systemName: String, isTemplate: Bool? = nil)
    init(data: Data, isTemplate: Bool? = nil)
    init(url: URL, isTemplate: Bool? = nil)
    init(named name: String, isTemplate: Bool? = nil, displayStyle: DisplayStyle)
    init(data: Data, isTemplate: Bool? = nil, displayStyle: DisplayStyle)
    init(url: URL, isTemplate: Bool? = nil, displayStyle: DisplayStyle)
    init(url: URL, width: Double, height: Double, isTemplate: Bool? = nil, displayStyle: DisplayStyle)
    init(url: URL, width: Double, height: Double, isTemplate: Bool? = nil)
    struct DisplayStyle: Equatable {
      static var `default`: DisplayStyle { get }
      static var circular: DisplayStyle { get }
    }
  }
}
protocol ResultsCollection<Result> { associatedtype Result: _IntentValue }
extension Array: ResultsCollection where Element: _IntentValue { typealias Result = Element }
protocol DynamicOptionsProvider: _SupportsAppDependencies {
  associatedtype Result: ResultsCollection
  associatedtype DefaultValue: _IntentValue = Result.Result
  func results() async throws -> Result
  func defaultResult() async -> DefaultValue?
}
extension DynamicOptionsProvider { func defaultResult() async -> DefaultValue? }
protocol EntityQuery: DynamicOptionsProvider, PersistentlyIdentifiable, Sendable {
  associatedtype Entity: AppEntity = Result.Result.ValueType where Entity == Result.Result
  associatedtype Result = [Entity]
  init()
  func entities(for identifiers: [Entity.ID]) async throws -> [Entity]
  func suggestedEntities() async throws -> Result
}
extension EntityQuery {
  func results() async throws -> Result
  func suggestedEntities() async throws -> Result
}
protocol EntityStringQuery: EntityQuery { func entities(matching string: String) async throws -> Result }
protocol EnumerableEntityQuery: EntityQuery { func allEntities() async throws -> Result }
