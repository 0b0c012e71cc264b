struct Animation: Hashable, CustomStringConvertible {
  init<A: CustomAnimation>(_ base: A)
  static let `default`: Animation
  static var easeInOut: Animation { get }
  static var easeIn: Animation { get }
  static var easeOut: Animation { get }
  static var linear: Animation { get }
  static var spring: Animation { get }
  static var interactiveSpring: Animation { get }
  static var interpolatingSpring: Animation { get }
  static var smooth: Animation { get }
  static var snappy: Animation { get }
  static var bouncy: Animation { get }
  static func easeInOut(duration: TimeInterval) -> Animation
  static func easeIn(duration: TimeInterval) -> Animation
  static func easeOut(duration: TimeInterval) -> Animation
  static func linear(duration: TimeInterval) -> Animation
  static func timingCurve(_ p1x: Double, _ p1y: Double, _ p2x: Double, _ p2y: Double, duration: TimeInterval = 0.35) -> Animation
  static func timingCurve(_ curve: UnitCurve, duration: TimeInterval) -> Animation
  static func spring(duration: TimeInterval = 0.5, bounce: Double = 0, blendDuration: Double = 0) -> Animation
  @_disfavoredOverload static func spring(response: Double = 0.5, dampingFraction: Double = 0.825, blendDuration: TimeInterval = 0) -> Animation
  static func spring(_ spring: Spring, blendDuration: TimeInterval = 0) -> Animation
  @_disfavoredOverload static func interactiveSpring(response: Double = 0.15, dampingFraction: Double = 0.86, blendDuration: TimeInterval = 0.25) -> Animation
  static func interactiveSpring(duration: TimeInterval = 0.15, extraBounce: Double = 0, blendDuration: TimeInterval = 0.25) -> Animation
  static func interpolatingSpring(mass: Double = 1, stiffness: Double, damping: Double, initialVelocity: Double = 0) -> Animation
  static func interpolatingSpring(duration: TimeInterval = 0.5, bounce: Double = 0, initialVelocity: Double = 0) -> Animation
  static func interpolatingSpring(_ spring: Spring, initialVelocity: Double = 0) -> Animation
  static func smooth(duration: TimeInterval = 0.5, extraBounce: Double = 0) -> Animation
  static func snappy(duration: TimeInterval = 0.5, extraBounce: Double = 0) -> Animation
  static func bouncy(duration: TimeInterval = 0.5, extraBounce: Double = 0) -> Animation
  func delay(_ delay: TimeInterval) -> Animation
  func speed(_ speed: Double) -> Animation
  func repeatCount(_ repeatCount: Int, autoreverses: Bool = true) -> Animation
  func repeatForever(autoreverses: Bool = true) -> Animation
  func logicallyComplete(after duration: TimeInterval) -> Animation
  static func == (lhs: Animation, rhs: Animation) -> Bool
}
protocol CustomAnimation: Hashable, Sendable {
  func animate<V: VectorArithmetic>(value: V, time: TimeInterval, context: inout AnimationContext<V>) -> V?
}
struct AnimationContext<Value: VectorArithmetic> {}
struct Spring: Hashable {
  init(duration: TimeInterval = 0.5, bounce: Double = 0)
  init(response: Double, dampingRatio: Double)
  init(mass: Double = 1, stiffness: Double, damping: Double, allowOverDamping: Bool = false)
  init(settlingDuration: TimeInterval, dampingRatio: Double, epsilon: Double = 0.001)
  static var smooth: Spring { get }
  static var snappy: Spring { get }
  static var bouncy: Spring { get }
  static func smooth(duration: TimeInterval = 0.5, extraBounce: Double = 0) -> Spring
  static func snappy(duration: TimeInterval = 0.5, extraBounce: Double = 0) -> Spring
  static func bouncy(duration: TimeInterval = 0.5, extraBounce: Double = 0) -> Spring
  var duration: Double { get }
  var bounce: Double { get }
  var response: Double { get }
  var dampingRatio: Double { get }
  var mass: Double { get }
  var stiffness: Double { get }
  var damping: Double { get }
  var settlingDuration: Double { get }
}
struct UnitCurve: Hashable {
  static let linear, easeIn, easeOut, easeInOut, circularEaseIn, circularEaseOut, circularEaseInOut: UnitCurve
  static func bezier(startControlPoint: UnitPoint, endControlPoint: UnitPoint) -> UnitCurve
  func value(at progress: Double) -> Double
  func velocity(at progress: Double) -> Double
}
struct AnimationCompletionCriteria: Hashable { static let logicallyComplete, removed: AnimationCompletionCriteria }
func withAnimation<Result>(_ animation: Animation? = .default, _ body: () throws -> Result) rethrows -> Result
func withAnimation<Result>(_ animation: Animation? = .default, completionCriteria: AnimationCompletionCriteria = .logicallyComplete, _ body: () throws -> Result, completion: @escaping () -> Void) rethrows -> Result
func withTransaction<Result>(_ transaction: Transaction, _ body: () throws -> Result) rethrows -> Result
func withTransaction<R, V>(_ keyPath: WritableKeyPath<Transaction, V>, _ value: V, _ body: () throws -> R) rethrows -> R
protocol TransactionKey {
  associatedtype Value
  static var defaultValue: Value { get }
}
struct Transaction {
  init()
  init(animation: Animation?)
  var animation: Animation?
  var disablesAnimations, isContinuous, tracksVelocity: Bool
  var scrollTargetAnchor: UnitPoint?
  subscript<K: TransactionKey>(key: K.Type) -> K.Value { get set }
  mutating func addAnimationCompletion(criteria: AnimationCompletionCriteria = .logicallyComplete, _ completion: @escaping () -> Void)
}
protocol VectorArithmetic: AdditiveArithmetic {
  mutating func scale(by rhs: Double)
  var magnitudeSquared: Double { get }
}
extension VectorArithmetic {
  func scaled(by rhs: Double) -> Self
  mutating func interpolate(towards other: Self, amount: Double)
  func interpolated(towards other: Self, amount: Double) -> Self
}
extension Float: VectorArithmetic {
  mutating func scale(by rhs: Double)
  var magnitudeSquared: Double { get }
}
extension Double: VectorArithmetic, Animatable {
  typealias AnimatableData = Double
  mutating func scale(by rhs: Double)
  var magnitudeSquared: Double { get }
}
extension CGFloat: VectorArithmetic, Animatable {
  typealias AnimatableData = CGFloat
  mutating func scale(by rhs: Double)
  var magnitudeSquared: Double { get }
}
protocol Animatable {
  associatedtype AnimatableData: VectorArithmetic
  var animatableData: AnimatableData { get set }
}
extension Animatable where Self: VectorArithmetic { var animatableData: Self }
extension Animatable where AnimatableData == EmptyAnimatableData { var animatableData: EmptyAnimatableData }
@attached(extension, conformances: Animatable) @attached(member, names: named(animatableData)) macro Animatable()
@attached(accessor, names: named(willSet)) macro AnimatableIgnored()
protocol AnimatableModifier: Animatable, ViewModifier {}
struct EmptyAnimatableData: VectorArithmetic { init() }
struct AnimatablePair<First: VectorArithmetic, Second: VectorArithmetic>: VectorArithmetic {
  var first: First
  var second: Second
  init(_ first: First, _ second: Second)
  static var zero: AnimatablePair<First, Second> { get }
  static func + (lhs: AnimatablePair<First, Second>, rhs: AnimatablePair<First, Second>) -> AnimatablePair<First, Second>
  static func - (lhs: AnimatablePair<First, Second>, rhs: AnimatablePair<First, Second>) -> AnimatablePair<First, Second>
  mutating func scale(by rhs: Double)
  var magnitudeSquared: Double { get }
}
extension CGPoint: Animatable {
  typealias AnimatableData = AnimatablePair<CGFloat, CGFloat>
  var animatableData: AnimatableData
}
extension CGSize: Animatable {
  typealias AnimatableData = AnimatablePair<CGFloat, CGFloat>
  var animatableData: AnimatableData
}
extension CGRect: Animatable {
  typealias AnimatableData = AnimatablePair<CGPoint.AnimatableData, CGSize.AnimatableData>
  var animatableData: AnimatableData
}
struct MatchedGeometryProperties: OptionSet {
  let rawValue: UInt32
  static let position, size, frame: MatchedGeometryProperties
}
extension View {
  @_disfavoredOverload func animation(_ animation: Animation?) -> some View
  func animation<V: Equatable>(_ animation: Animation?, value: V) -> some View
  func animation<V: View>(_ animation: Animation?, @ViewBuilder body: (PlaceholderContentView<Self>) -> V) -> some View
  func transaction(_ transform: @escaping (inout Transaction) -> Void) -> some View
  func transaction(value: some Equatable, _ transform: @escaping (inout Transaction) -> Void) -> some View
  func transaction<V: View>(_ transform: @escaping (inout Transaction) -> Void, @ViewBuilder body: (PlaceholderContentView<Self>) -> V) -> some View
  func matchedGeometryEffect<ID: Hashable>(id: ID, in namespace: Namespace.ID, properties: MatchedGeometryProperties = .frame, anchor: UnitPoint = .center, isSource: Bool = true) -> some View
  func phaseAnimator<Phase: Equatable>(_ phases: some Sequence<Phase>, @ViewBuilder content: @escaping (PlaceholderContentView<Self>, Phase) -> some View, animation: @escaping (Phase) -> Animation? = _) -> some View
  func phaseAnimator<Phase: Equatable>(_ phases: some Sequence<Phase>, trigger: some Equatable, @ViewBuilder content: @escaping (PlaceholderContentView<Self>, Phase) -> some View, animation: @escaping (Phase) -> Animation? = _) -> some View
  func keyframeAnimator<Value>(initialValue: Value, trigger: some Equatable, @ViewBuilder content: @escaping @Sendable (PlaceholderContentView<Self>, Value) -> some View, @KeyframesBuilder<Value> keyframes: @escaping (Value) -> some Keyframes<Value>) -> some View
  func keyframeAnimator<Value>(initialValue: Value, repeating: Bool = true, @ViewBuilder content: @escaping @Sendable (PlaceholderContentView<Self>, Value) -> some View, @KeyframesBuilder<Value> keyframes: @escaping (Value) -> some Keyframes<Value>) -> some View
}
extension View where Self: Equatable {
  func animation(_ animation: Animation?) -> some View
}
struct PhaseAnimator<Phase: Equatable, Content: View>: View {
  init(_ phases: some Sequence<Phase>, @ViewBuilder content: @escaping (Phase) -> Content, animation: @escaping (Phase) -> Animation? = _)
  init(_ phases: some Sequence<Phase>, trigger: some Equatable, @ViewBuilder content: @escaping (Phase) -> Content, animation: @escaping (Phase) -> Animation? = _)
}
struct KeyframeAnimator<Value, KeyframePath: Keyframes, Content: View>: View where Value == KeyframePath.Value {
  init(initialValue: Value, trigger: some Equatable, @ViewBuilder content: @escaping (Value) -> Content, @KeyframesBuilder<Value> keyframes: @escaping (Value) -> KeyframePath)
  init(initialValue: Value, repeating: Bool = true, @ViewBuilder content: @escaping (Value) -> Content, @KeyframesBuilder<Value> keyframes: @escaping (Value) -> KeyframePath)
}
protocol Keyframes<Value> {
  associatedtype Value = Body.Value
  associatedtype Body: Keyframes
  @KeyframesBuilder<Value> var body: Body { get }
}
protocol KeyframeTrackContent<Value> {
  associatedtype Value: Animatable = Body.Value
  associatedtype Body: KeyframeTrackContent
  @KeyframeTrackContentBuilder<Value> var body: Body { get }
}
struct KeyframeTrack<Root, Value, Content: KeyframeTrackContent>: Keyframes where Value == Content.Value {
  init(@KeyframeTrackContentBuilder<Root> content: () -> Content) where Root == Value
  init(_ keyPath: WritableKeyPath<Root, Value>, @KeyframeTrackContentBuilder<Value> content: () -> Content)
}
@resultBuilder struct KeyframesBuilder<Value> {
  static func buildExpression<K: KeyframeTrackContent>(_ expression: K) -> K where Value == K.Value
  static func buildExpression<Content: Keyframes>(_ expression: Content) -> Content where Value == Content.Value
  static func buildPartialBlock<K: KeyframeTrackContent>(first: K) -> K where Value == K.Value
  static func buildPartialBlock<Content: Keyframes>(first: Content) -> Content where Value == Content.Value
  static func buildPartialBlock(accumulated: some KeyframeTrackContent<Value>, next: some KeyframeTrackContent<Value>) -> some KeyframeTrackContent<Value>
  static func buildPartialBlock(accumulated: some Keyframes<Value>, next: some Keyframes<Value>) -> some Keyframes<Value>
  static func buildFinalResult<Content: KeyframeTrackContent>(_ component: Content) -> KeyframeTrack<Value, Value, Content> where Value == Content.Value
  static func buildFinalResult<Content: Keyframes>(_ component: Content) -> Content where Value == Content.Value
  static func buildArray(_ components: [some KeyframeTrackContent<Value>]) -> some KeyframeTrackContent<Value>
}
@resultBuilder struct KeyframeTrackContentBuilder<Value: Animatable> {
  static func buildExpression<K: KeyframeTrackContent>(_ expression: K) -> K where Value == K.Value
  static func buildArray(_ components: [some KeyframeTrackContent<Value>]) -> some KeyframeTrackContent<Value>
  static func buildPartialBlock<K: KeyframeTrackContent>(first: K) -> K where Value == K.Value
  static func buildPartialBlock(accumulated: some KeyframeTrackContent<Value>, next: some KeyframeTrackContent<Value>) -> some KeyframeTrackContent<Value>
}
struct LinearKeyframe<Value: Animatable>: KeyframeTrackContent { init(_ to: Value, duration: TimeInterval, timingCurve: UnitCurve = .linear) }
struct CubicKeyframe<Value: Animatable>: KeyframeTrackContent { init(_ to: Value, duration: TimeInterval, startVelocity: Value? = nil, endVelocity: Value? = nil) }
struct SpringKeyframe<Value: Animatable>: KeyframeTrackContent { init(_ to: Value, duration: TimeInterval? = nil, spring: Spring = Spring(), startVelocity: Value? = nil) }
struct MoveKeyframe<Value: Animatable>: KeyframeTrackContent { init(_ to: Value) }
