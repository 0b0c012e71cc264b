protocol DynamicProperty {
  mutating func update()
}
extension DynamicProperty {
  mutating func update()
}
@propertyWrapper struct State<Value>: DynamicProperty {
  init(wrappedValue value: Value)
  init(initialValue value: Value)
  var wrappedValue: Value { get nonmutating set }
  var projectedValue: Binding<Value> { get }
}
extension State where Value: ExpressibleByNilLiteral {
  init()
}
@propertyWrapper @dynamicMemberLookup struct Binding<Value>: DynamicProperty {
  var transaction: Transaction
  @preconcurrency init(get: @escaping @isolated(any) @Sendable () -> Value, set: @escaping @isolated(any) @Sendable (Value) -> Void)
  @preconcurrency init(get: @escaping @isolated(any) @Sendable () -> Value, set: @escaping @isolated(any) @Sendable (Value, Transaction) -> Void)
  init(projectedValue: Binding<Value>)
  init<V>(_ base: Binding<V>) where Value == V?
  init?(_ base: Binding<Value?>)
  init<V: Hashable>(_ base: Binding<V>) where Value == AnyHashable
  static func constant(_ value: Value) -> Binding<Value>
  var wrappedValue: Value { get nonmutating set }
  var projectedValue: Binding<Value> { get }
  subscript<Subject>(dynamicMember keyPath: WritableKeyPath<Value, Subject>) -> Binding<Subject> { get }
  func transaction(_ transaction: Transaction) -> Binding<Value>
  func animation(_ animation: Animation? = .default) -> Binding<Value>
}
extension Binding: Identifiable where Value: Identifiable {
  typealias ID = Value.ID
  var id: Value.ID { get }
}
extension Binding: Sequence where Value: MutableCollection {
  typealias Element = Binding<Value.Element>
  typealias Iterator = IndexingIterator<Binding<Value>>
  typealias SubSequence = Slice<Binding<Value>>
}
extension Binding: Collection where Value: MutableCollection {
  typealias Index = Value.Index
  typealias Indices = Value.Indices
  var startIndex: Value.Index { get }
  var endIndex: Value.Index { get }
  var indices: Value.Indices { get }
  func index(after i: Value.Index) -> Value.Index
  func formIndex(after i: inout Value.Index)
  subscript(position: Value.Index) -> Binding<Value.Element> { get }
}
extension Binding: BidirectionalCollection where Value: BidirectionalCollection, Value: MutableCollection {
  func index(before i: Value.Index) -> Value.Index
  func formIndex(before i: inout Value.Index)
}
extension Binding: RandomAccessCollection where Value: MutableCollection, Value: RandomAccessCollection {}
@dynamicMemberLookup @propertyWrapper struct Bindable<Value> {
  var wrappedValue: Value
  var projectedValue: Bindable<Value> { get }
  @available(*, unavailable) init(wrappedValue: Value)
}
extension Bindable where Value: AnyObject {
  subscript<Subject>(dynamicMember keyPath: ReferenceWritableKeyPath<Value, Subject>) -> Binding<Subject> { get }
}
extension Bindable where Value: AnyObject, Value: Observable {
  init(wrappedValue: Value)
  init(_ wrappedValue: Value)
  init(projectedValue: Bindable<Value>)
}
extension Bindable: Identifiable where Value: Identifiable {
  typealias ID = Value.ID
  var id: Value.ID { get }
}
@propertyWrapper struct StateObject<ObjectType: ObservableObject>: DynamicProperty {
  init(wrappedValue thunk: @autoclosure @escaping () -> ObjectType)
  var wrappedValue: ObjectType { get }
  var projectedValue: ObservedObject<ObjectType>.Wrapper { get }
}
@propertyWrapper struct ObservedObject<ObjectType: ObservableObject>: DynamicProperty {
  @dynamicMemberLookup struct Wrapper {
    subscript<Subject>(dynamicMember keyPath: ReferenceWritableKeyPath<ObjectType, Subject>) -> Binding<Subject> { get }
  }
  init(initialValue: ObjectType)
  init(wrappedValue: ObjectType)
  var wrappedValue: ObjectType
  var projectedValue: Wrapper { get }
}
@propertyWrapper struct EnvironmentObject<ObjectType: ObservableObject>: DynamicProperty {
  @dynamicMemberLookup struct Wrapper {
    subscript<Subject>(dynamicMember keyPath: ReferenceWritableKeyPath<ObjectType, Subject>) -> Binding<Subject> { get }
  }
  init()
  var wrappedValue: ObjectType { get }
  var projectedValue: Wrapper { get }
}
@propertyWrapper struct Environment<Value>: DynamicProperty {
  init(_ keyPath: KeyPath<EnvironmentValues, Value>)
  init(_ objectType: Value.Type) where Value: AnyObject, Value: Observable
  init<T: AnyObject & Observable>(_ objectType: T.Type) where Value == T?
  var wrappedValue: Value { get }
}
@propertyWrapper struct Namespace: DynamicProperty {
  struct ID: Hashable {}
  init()
  var wrappedValue: ID { get }
}
@propertyWrapper struct ScaledMetric<Value: BinaryFloatingPoint>: DynamicProperty {
  init(wrappedValue: Value, relativeTo textStyle: Font.TextStyle)
  init(wrappedValue: Value)
  var wrappedValue: Value { get }
}
@propertyWrapper struct AppStorage<Value>: DynamicProperty {
  var wrappedValue: Value { get nonmutating set }
  var projectedValue: Binding<Value> { get }
  init(wrappedValue: Value, _ key: String, store: UserDefaults? = nil) where Value == Bool
  init(wrappedValue: Value, _ key: String, store: UserDefaults? = nil) where Value == Int
  init(wrappedValue: Value, _ key: String, store: UserDefaults? = nil) where Value == Double
  init(wrappedValue: Value, _ key: String, store: UserDefaults? = nil) where Value == String
  init(wrappedValue: Value, _ key: String, store: UserDefaults? = nil) where Value == URL
  init(wrappedValue: Value, _ key: String, store: UserDefaults? = nil) where Value == Date
  init(wrappedValue: Value, _ key: String, store: UserDefaults? = nil) where Value == Data
  init(wrappedValue: Value, _ key: String, store: UserDefaults? = nil) where Value: RawRepresentable, Value.RawValue == Int
  init(wrappedValue: Value, _ key: String, store: UserDefaults? = nil) where Value: RawRepresentable, Value.RawValue == String
  init(wrappedValue: Value = _, _ key: String, store: UserDefaults? = nil) where Value == TabViewCustomization
  init(wrappedValue: Value = _, _ key: String, store: UserDefaults? = nil) where Value == ToolbarLabelStyle
  init<RowValue: Identifiable>(wrappedValue: Value = _, _ key: String, store: UserDefaults? = nil) where Value == TableColumnCustomization<RowValue>
  init<R: RawRepresentable>(_ key: String, store: UserDefaults? = nil) where Value == R?, R.RawValue == String
  init<R: RawRepresentable>(_ key: String, store: UserDefaults? = nil) where Value == R?, R.RawValue == Int
}
extension AppStorage where Value: ExpressibleByNilLiteral {
  init(_ key: String, store: UserDefaults? = nil) where Value == Bool?
  init(_ key: String, store: UserDefaults? = nil) where Value == Int?
  init(_ key: String, store: UserDefaults? = nil) where Value == Double?
  init(_ key: String, store: UserDefaults? = nil) where Value == String?
  init(_ key: String, store: UserDefaults? = nil) where Value == URL?
  init(_ key: String, store: UserDefaults? = nil) where Value == Date?
  init(_ key: String, store: UserDefaults? = nil) where Value == Data?
}
@propertyWrapper struct SceneStorage<Value>: DynamicProperty {
  var wrappedValue: Value { get nonmutating set }
  var projectedValue: Binding<Value> { get }
  init(wrappedValue: Value, _ key: String) where Value == Bool
  init(wrappedValue: Value, _ key: String) where Value == Int
  init(wrappedValue: Value, _ key: String) where Value == Double
  init(wrappedValue: Value, _ key: String) where Value == String
  init(wrappedValue: Value, _ key: String) where Value == URL
  init(wrappedValue: Value, _ key: String) where Value == Date
  init(wrappedValue: Value, _ key: String) where Value == Data
  init(wrappedValue: Value, _ key: String) where Value: RawRepresentable, Value.RawValue == Int
  init(wrappedValue: Value, _ key: String) where Value: RawRepresentable, Value.RawValue == String
  init<RowValue: Identifiable>(wrappedValue: Value = _, _ key: String) where Value == TableColumnCustomization<RowValue>
  init(wrappedValue: Value = _, _ key: String, store: UserDefaults? = nil) where Value == TabViewCustomization
  init<R: RawRepresentable>(_ key: String) where Value == R?, R.RawValue == String
  init<R: RawRepresentable>(_ key: String) where Value == R?, R.RawValue == Int
}
extension SceneStorage where Value: ExpressibleByNilLiteral {
  init(_ key: String) where Value == Bool?
  init(_ key: String) where Value == Int?
  init(_ key: String) where Value == Double?
  init(_ key: String) where Value == String?
  init(_ key: String) where Value == URL?
  init(_ key: String) where Value == Date?
  init(_ key: String) where Value == Data?
}
extension View {
  func defaultAppStorage(_ store: UserDefaults) -> some View
  func environment<V>(_ keyPath: WritableKeyPath<EnvironmentValues, V>, _ value: V) -> some View
  func environment<T: AnyObject & Observable>(_ object: T?) -> some View
  func environmentObject<T: ObservableObject>(_ object: T) -> some View
  func transformEnvironment<V>(_ keyPath: WritableKeyPath<EnvironmentValues, V>, transform: @escaping (inout V) -> Void) -> some View
}
protocol PreferenceKey {
  associatedtype Value
  static var defaultValue: Value { get }
  static func reduce(value: inout Value, nextValue: () -> Value)
}
extension PreferenceKey where Value: ExpressibleByNilLiteral {
  static var defaultValue: Value { get }
}
struct Anchor<Value> {
  struct Source {}
}
extension Anchor: Equatable where Value: Equatable {}
extension Anchor: Hashable where Value: Hashable {}
extension Anchor.Source where Value == CGRect {
  static func rect(_ r: CGRect) -> Anchor<CGRect>.Source
  static var bounds: Anchor<CGRect>.Source { get }
}
extension Anchor.Source where Value == CGPoint {
  static func point(_ p: CGPoint) -> Anchor<CGPoint>.Source
  static func unitPoint(_ p: UnitPoint) -> Anchor<CGPoint>.Source
  static var topLeading: Anchor<CGPoint>.Source { get }
  static var top: Anchor<CGPoint>.Source { get }
  static var topTrailing: Anchor<CGPoint>.Source { get }
  static var leading: Anchor<CGPoint>.Source { get }
  static var center: Anchor<CGPoint>.Source { get }
  static var trailing: Anchor<CGPoint>.Source { get }
  static var bottomLeading: Anchor<CGPoint>.Source { get }
  static var bottom: Anchor<CGPoint>.Source { get }
  static var bottomTrailing: Anchor<CGPoint>.Source { get }
}
extension View {
  func preference<K: PreferenceKey>(key: K.Type = K.self, value: K.Value) -> some View
  func transformPreference<K: PreferenceKey>(_ key: K.Type = K.self, _ callback: @escaping (inout K.Value) -> Void) -> some View
  func anchorPreference<A, K: PreferenceKey>(key: K.Type = K.self, value: Anchor<A>.Source, transform: @escaping (Anchor<A>) -> K.Value) -> some View
  func transformAnchorPreference<A, K: PreferenceKey>(key: K.Type = K.self, value: Anchor<A>.Source, transform: @escaping (inout K.Value, Anchor<A>) -> Void) -> some View
  func onPreferenceChange<K: PreferenceKey>(_ key: K.Type = K.self, perform action: @escaping (K.Value) -> Void) -> some View where K.Value: Equatable
  func overlayPreferenceValue<Key: PreferenceKey, T: View>(_ key: Key.Type = Key.self, @ViewBuilder _ transform: @escaping (Key.Value) -> T) -> some View
  func backgroundPreferenceValue<Key: PreferenceKey, T: View>(_ key: Key.Type = Key.self, @ViewBuilder _ transform: @escaping (Key.Value) -> T) -> some View
  func overlayPreferenceValue<K: PreferenceKey, V: View>(_ key: K.Type, alignment: Alignment = .center, @ViewBuilder _ transform: @escaping (K.Value) -> V) -> some View
  func backgroundPreferenceValue<K: PreferenceKey, V: View>(_ key: K.Type, alignment: Alignment = .center, @ViewBuilder _ transform: @escaping (K.Value) -> V) -> some View
}
