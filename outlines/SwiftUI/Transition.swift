struct AnyTransition {
  init<T: Transition>(_ transition: T)
  static let identity, opacity: AnyTransition
  static var slide: AnyTransition { get }
  static var scale: AnyTransition { get }
  static func scale(scale: CGFloat, anchor: UnitPoint = .center) -> AnyTransition
  static func offset(_ offset: CGSize) -> AnyTransition
  static func offset(x: CGFloat = 0, y: CGFloat = 0) -> AnyTransition
  static func move(edge: Edge) -> AnyTransition
  static func push(from edge: Edge) -> AnyTransition
  static func asymmetric(insertion: AnyTransition, removal: AnyTransition) -> AnyTransition
  static func modifier<E: ViewModifier>(active: E, identity: E) -> AnyTransition
  func combined(with other: AnyTransition) -> AnyTransition
  func animation(_ animation: Animation?) -> AnyTransition
}
protocol Transition {
  associatedtype Body: View
  typealias Content = PlaceholderContentView<Self>
  @ViewBuilder func body(content: Content, phase: TransitionPhase) -> Body
}
extension Transition {
  func animation(_ animation: Animation?) -> some Transition
  func combined<T: Transition>(with other: T) -> some Transition
  func apply<V: View>(content: V, phase: TransitionPhase) -> some View
}
enum TransitionPhase: Hashable {
  case willAppear, identity, didDisappear
  var isIdentity: Bool { get }
  var value: Double { get }
}
struct IdentityTransition: Transition { init() }
extension Transition where Self == IdentityTransition { static var identity: IdentityTransition { get } }
struct OpacityTransition: Transition { init() }
extension Transition where Self == OpacityTransition { static var opacity: OpacityTransition { get } }
struct SlideTransition: Transition { init() }
extension Transition where Self == SlideTransition { static var slide: SlideTransition { get } }
struct ScaleTransition: Transition { init(_ scale: Double, anchor: UnitPoint = .center) }
struct MoveTransition: Transition { init(edge: Edge) }
struct PushTransition: Transition { init(edge: Edge) }
struct OffsetTransition: Transition { init(_ offset: CGSize) }
struct AsymmetricTransition<Insertion: Transition, Removal: Transition>: Transition { init(insertion: Insertion, removal: Removal) }
struct SymbolEffectTransition: Transition {}
struct BlurReplaceTransition: Transition {
  struct Configuration: Equatable { static let downUp, upUp: Configuration }
  init(configuration: Configuration)
}
extension Transition where Self == ScaleTransition {
  static var scale: ScaleTransition { get }
  static func scale(_ scale: Double, anchor: UnitPoint = .center) -> Self
}
extension Transition where Self == MoveTransition { static func move(edge: Edge) -> Self }
extension Transition where Self == PushTransition { static func push(from edge: Edge) -> Self }
extension Transition where Self == OffsetTransition {
  static func offset(_ offset: CGSize) -> Self
  static func offset(x: CGFloat = 0, y: CGFloat = 0) -> Self
}
extension Transition where Self == BlurReplaceTransition {
  static var blurReplace: BlurReplaceTransition { get }
  static func blurReplace(_ config: BlurReplaceTransition.Configuration = .downUp) -> Self
}
extension Transition where Self == SymbolEffectTransition {
  static var symbolEffect: SymbolEffectTransition { get }
  static func symbolEffect<T: SymbolEffect & TransitionSymbolEffect>(_ effect: T, options: SymbolEffectOptions = .default) -> SymbolEffectTransition
}
struct ContentTransition: Equatable {
  static let identity, opacity, interpolate: ContentTransition
  static func numericText(countsDown: Bool = false) -> ContentTransition
  static func numericText(value: Double) -> ContentTransition
}
protocol NavigationTransition {}
struct AutomaticNavigationTransition: NavigationTransition {}
struct ZoomNavigationTransition: NavigationTransition {}
extension NavigationTransition where Self == AutomaticNavigationTransition { static var automatic: AutomaticNavigationTransition { get } }
extension NavigationTransition where Self == ZoomNavigationTransition { static func zoom(sourceID: some Hashable, in namespace: Namespace.ID) -> ZoomNavigationTransition }
protocol MatchedTransitionSourceConfiguration {}
struct EmptyMatchedTransitionSourceConfiguration: MatchedTransitionSourceConfiguration {}
extension MatchedTransitionSourceConfiguration {
  func background(_ style: Color) -> some MatchedTransitionSourceConfiguration
  func clipShape(_ shape: RoundedRectangle) -> some MatchedTransitionSourceConfiguration
  func shadow(color: Color = _, radius: CGFloat, x: CGFloat = 0, y: CGFloat = 0) -> some MatchedTransitionSourceConfiguration
}
extension View {
  @_disfavoredOverload func transition(_ t: AnyTransition) -> some View
  @available(iOS 17, macOS 14, tvOS 17, watchOS 10, *) func transition<T: Transition>(_ transition: T) -> some View
  func contentTransition(_ transition: ContentTransition) -> some View
  func navigationTransition(_ style: some NavigationTransition) -> some View
  func matchedTransitionSource(id: some Hashable, in namespace: Namespace.ID) -> some View
  func matchedTransitionSource(id: some Hashable, in namespace: Namespace.ID, configuration: (EmptyMatchedTransitionSourceConfiguration) -> some MatchedTransitionSourceConfiguration) -> some View
}
@_separateModule extension ContentTransition {
  static var symbolEffect: ContentTransition { get }
  static func symbolEffect<T: ContentTransitionSymbolEffect & SymbolEffect>(_ effect: T, options: SymbolEffectOptions = .default) -> ContentTransition
}
