@propertyWrapper struct FocusState<Value: Hashable>: DynamicProperty {
  @propertyWrapper struct Binding {
    var wrappedValue: Value { get nonmutating set }
    var projectedValue: Binding { get }
  }
  var wrappedValue: Value { get nonmutating set }
  var projectedValue: Binding { get }
  init() where Value == Bool
  init<T: Hashable>() where Value == T?
}
protocol FocusedValueKey { associatedtype Value }
struct FocusedValues: Equatable {
  subscript<Key: FocusedValueKey>(key: Key.Type) -> Key.Value? { get set }
}
@propertyWrapper struct FocusedValue<Value>: DynamicProperty {
  init(_ keyPath: KeyPath<FocusedValues, Value?>)
  init(_ objectType: Value.Type) where Value: AnyObject, Value: Observable
  var wrappedValue: Value? { get }
}
@propertyWrapper struct FocusedBinding<Value>: DynamicProperty {
  init(_ keyPath: KeyPath<FocusedValues, Binding<Value>?>)
  var wrappedValue: Value? { get nonmutating set }
  var projectedValue: Binding<Value?> { get }
}
@propertyWrapper struct FocusedObject<ObjectType: ObservableObject>: DynamicProperty {
  init()
  var wrappedValue: ObjectType? { get }
}
struct FocusInteractions: OptionSet {
  let rawValue: Int
  static let activate, edit: FocusInteractions
  static var automatic: FocusInteractions { get }
}
struct DefaultFocusEvaluationPriority { static let automatic, userInitiated: DefaultFocusEvaluationPriority }
extension View {
  func focused<Value: Hashable>(_ binding: FocusState<Value>.Binding, equals value: Value) -> some View
  func focused(_ condition: FocusState<Bool>.Binding) -> some View
  func focusable(_ isFocusable: Bool = true) -> some View
  func focusable(_ isFocusable: Bool = true, interactions: FocusInteractions) -> some View
  @_disfavoredOverload func focusable(_ isFocusable: Bool = true, onFocusChange: @escaping (_ isFocused: Bool) -> Void = _) -> some View
  func focusEffectDisabled(_ disabled: Bool = true) -> some View
  func focusSection() -> some View
  func focusScope(_ namespace: Namespace.ID) -> some View
  func prefersDefaultFocus(_ prefersDefaultFocus: Bool = true, in namespace: Namespace.ID) -> some View
  func defaultFocus<V: Hashable>(_ binding: FocusState<V>.Binding, _ value: V, priority: DefaultFocusEvaluationPriority = .automatic) -> some View
  func focusedValue<Value>(_ keyPath: WritableKeyPath<FocusedValues, Value?>, _ value: Value) -> some View
  func focusedValue<Value>(_ keyPath: WritableKeyPath<FocusedValues, Value?>, _ value: Value?) -> some View
  func focusedSceneValue<Value>(_ keyPath: WritableKeyPath<FocusedValues, Value?>, _ value: Value) -> some View
  func focusedSceneValue<Value>(_ keyPath: WritableKeyPath<FocusedValues, Value?>, _ value: Value?) -> some View
  func focusedValue<T: AnyObject & Observable>(_ object: T?) -> some View
  func focusedSceneValue<T: AnyObject & Observable>(_ object: T?) -> some View
  func focusedObject<T: ObservableObject>(_ object: T) -> some View
  func focusedObject<T: ObservableObject>(_ object: T?) -> some View
  func focusedSceneObject<T: ObservableObject>(_ object: T) -> some View
  func focusedSceneObject<T: ObservableObject>(_ object: T?) -> some View
}
