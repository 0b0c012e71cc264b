protocol Gesture<Value> {
  associatedtype Value
  associatedtype Body: Gesture
  var body: Body { get }
}
extension Never: Gesture { typealias Value = Never }
extension Optional: Gesture where Wrapped: Gesture { typealias Value = Wrapped.Value }
extension Gesture {
  func onEnded(_ action: @escaping (Value) -> Void) -> _EndedGesture<Self>
  func updating<State>(_ state: GestureState<State>, body: @escaping (Value, inout State, inout Transaction) -> Void) -> GestureStateGesture<Self, State>
  func map<T>(_ body: @escaping (Value) -> T) -> _MapGesture<Self, T>
  func simultaneously<Other: Gesture>(with other: Other) -> SimultaneousGesture<Self, Other>
  func sequenced<Other: Gesture>(before other: Other) -> SequenceGesture<Self, Other>
  func exclusively<Other: Gesture>(before other: Other) -> ExclusiveGesture<Self, Other>
  func modifiers(_ modifiers: EventModifiers) -> _ModifiersGesture<Self>
}
extension Gesture where Value: Equatable {
  func onChanged(_ action: @escaping (Value) -> Void) -> _ChangedGesture<Self>
}
struct _EndedGesture<Content: Gesture>: Gesture { typealias Value = Content.Value }
struct _ModifiersGesture<Content: Gesture>: Gesture { typealias Value = Content.Value }
struct _ChangedGesture<Content: Gesture>: Gesture where Content.Value: Equatable { typealias Value = Content.Value }
struct _MapGesture<Content: Gesture, Value>: Gesture {}
struct GestureStateGesture<Base: Gesture, State>: Gesture { typealias Value = Base.Value }
struct AnyGesture<Value>: Gesture { init<T: Gesture>(_ gesture: T) where Value == T.Value }
struct SimultaneousGesture<First: Gesture, Second: Gesture>: Gesture {
  struct Value {
    var first: First.Value?
    var second: Second.Value?
  }
  init(_ first: First, _ second: Second)
}
struct SequenceGesture<First: Gesture, Second: Gesture>: Gesture {
  enum Value { case first(First.Value), second(First.Value, Second.Value?) }
  init(_ first: First, _ second: Second)
}
struct ExclusiveGesture<First: Gesture, Second: Gesture>: Gesture {
  enum Value { case first(First.Value), second(Second.Value) }
  init(_ first: First, _ second: Second)
}
extension SimultaneousGesture.Value: Equatable where First.Value: Equatable, Second.Value: Equatable {}
extension SequenceGesture.Value: Equatable where First.Value: Equatable, Second.Value: Equatable {}
extension ExclusiveGesture.Value: Equatable where First.Value: Equatable, Second.Value: Equatable {}
@propertyWrapper struct GestureState<Value>: DynamicProperty {
  init(wrappedValue: Value)
  init(wrappedValue: Value, resetTransaction: Transaction)
  init(wrappedValue: Value, reset: @escaping (Value, inout Transaction) -> Void)
  init(initialValue: Value)
  init(initialValue: Value, resetTransaction: Transaction)
  init(initialValue: Value, reset: @escaping (Value, inout Transaction) -> Void)
  var wrappedValue: Value { get }
  var projectedValue: GestureState<Value> { get }
}
extension GestureState where Value: ExpressibleByNilLiteral {
  init(resetTransaction: Transaction = Transaction())
  init(reset: @escaping (Value, inout Transaction) -> Void)
}
struct GestureMask: OptionSet {
  let rawValue: UInt32
  static let none, gesture, subviews, all: GestureMask
}
struct TapGesture: Gesture {
  typealias Value = ()
  var count: Int
  init(count: Int = 1)
}
struct SpatialTapGesture: Gesture {
  struct Value: Equatable { var location: CGPoint }
  @_disfavoredOverload init(count: Int = 1, coordinateSpace: CoordinateSpace = .local)
  @available(iOS 17, macOS 14, tvOS 17, watchOS 10, *) init(count: Int = 1, coordinateSpace: some CoordinateSpaceProtocol = .local)
}
struct LongPressGesture: Gesture {
  typealias Value = Bool
  init(minimumDuration: Double = 0.5, maximumDistance: CGFloat = 10)
}
struct DragGesture: Gesture {
  struct Value: Equatable {
    var time: Date
    var location, startLocation: CGPoint
    var translation: CGSize { get }
    var velocity: CGSize { get }
    var predictedEndTranslation: CGSize { get }
    var predictedEndLocation: CGPoint { get }
  }
  var minimumDistance: CGFloat
  var coordinateSpace: CoordinateSpace
  @_disfavoredOverload init(minimumDistance: CGFloat = 10, coordinateSpace: CoordinateSpace = .local)
  @available(iOS 17, macOS 14, tvOS 17, watchOS 10, *) init(minimumDistance: CGFloat = 10, coordinateSpace: some CoordinateSpaceProtocol = .local)
}
struct MagnificationGesture: Gesture {
  typealias Value = CGFloat
  init(minimumScaleDelta: CGFloat = 0.01)
}
struct MagnifyGesture: Gesture {
  struct Value: Equatable {
    var time: Date
    var magnification, velocity: CGFloat
    var startAnchor: UnitPoint
    var startLocation: CGPoint
  }
  init(minimumScaleDelta: CGFloat = 0.01)
}
struct RotationGesture: Gesture {
  typealias Value = Angle
  init(minimumAngleDelta: Angle = .degrees(1))
}
struct RotateGesture: Gesture {
  struct Value: Equatable {
    var time: Date
    var rotation, velocity: Angle
    var startAnchor: UnitPoint
    var startLocation: CGPoint
  }
  init(minimumAngleDelta: Angle = .degrees(1))
}
struct WindowDragGesture: Gesture {
  struct Value: Equatable {}
  init()
}
extension View {
  func gesture<T: Gesture>(_ gesture: T, including mask: GestureMask = .all) -> some View
  func gesture<T: Gesture>(_ gesture: T, isEnabled: Bool) -> some View
  func gesture<T: Gesture>(_ gesture: T, name: String, isEnabled: Bool = true) -> some View
  func highPriorityGesture<T: Gesture>(_ gesture: T, including mask: GestureMask = .all) -> some View
  func highPriorityGesture<T: Gesture>(_ gesture: T, isEnabled: Bool) -> some View
  func highPriorityGesture<T: Gesture>(_ gesture: T, name: String, isEnabled: Bool = true) -> some View
  func simultaneousGesture<T: Gesture>(_ gesture: T, including mask: GestureMask = .all) -> some View
  func simultaneousGesture<T: Gesture>(_ gesture: T, isEnabled: Bool) -> some View
  func simultaneousGesture<T: Gesture>(_ gesture: T, name: String, isEnabled: Bool = true) -> some View
  func onTapGesture(count: Int = 1, perform action: @escaping () -> Void) -> some View
  @_disfavoredOverload func onTapGesture(count: Int = 1, coordinateSpace: CoordinateSpace = .local, perform action: @escaping (CGPoint) -> Void) -> some View
  @available(iOS 17, macOS 14, tvOS 17, watchOS 10, *) func onTapGesture(count: Int = 1, coordinateSpace: some CoordinateSpaceProtocol = .local, perform action: @escaping (CGPoint) -> Void) -> some View
  func onLongPressGesture(minimumDuration: Double = 0.5, maximumDistance: CGFloat = 10, perform action: @escaping () -> Void, onPressingChanged: ((Bool) -> Void)? = nil) -> some View
  @_disfavoredOverload func onLongPressGesture(minimumDuration: Double = 0.5, maximumDistance: CGFloat = 10, pressing: ((Bool) -> Void)? = nil, perform action: @escaping () -> Void) -> some View
  func defersSystemGestures(on edges: Edge.Set) -> some View
}
