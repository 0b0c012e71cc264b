struct ScrollView<Content: View>: View {
  var content: Content
  var axes: Axis.Set
  var showsIndicators: Bool
  init(_ axes: Axis.Set = .vertical, showsIndicators: Bool = true, @ViewBuilder content: () -> Content)
  @available(iOS 16, macOS 13, tvOS 16, watchOS 9, *) init(_ axes: Axis.Set = .vertical, @ViewBuilder content: () -> Content)
}
struct ScrollViewReader<Content: View>: View {
  init(@ViewBuilder content: @escaping (ScrollViewProxy) -> Content)
}
struct ScrollViewProxy {
  func scrollTo<ID: Hashable>(_ id: ID, anchor: UnitPoint? = nil)
}
struct ScrollIndicatorVisibility: Equatable {
  static var automatic: ScrollIndicatorVisibility { get }
  static var visible: ScrollIndicatorVisibility { get }
  static var hidden: ScrollIndicatorVisibility { get }
  static var never: ScrollIndicatorVisibility { get }
}
struct ScrollDismissesKeyboardMode: Hashable {
  static var automatic: ScrollDismissesKeyboardMode { get }
  static var immediately: ScrollDismissesKeyboardMode { get }
  static var interactively: ScrollDismissesKeyboardMode { get }
  static var never: ScrollDismissesKeyboardMode { get }
}
struct ScrollBounceBehavior {
  static var automatic: ScrollBounceBehavior { get }
  static var always: ScrollBounceBehavior { get }
  static var basedOnSize: ScrollBounceBehavior { get }
}
struct ScrollAnchorRole: Hashable {
  static var initialOffset: ScrollAnchorRole { get }
  static var sizeChanges: ScrollAnchorRole { get }
  static var alignment: ScrollAnchorRole { get }
}
struct ScrollEdgeEffectStyle: Hashable {
  static var automatic: ScrollEdgeEffectStyle { get }
  static var hard: ScrollEdgeEffectStyle { get }
  static var soft: ScrollEdgeEffectStyle { get }
}
struct ScrollPosition: Equatable {
  init(id: some Hashable & Sendable, anchor: UnitPoint? = nil)
  init(idType: (some Hashable & Sendable).Type = Never.self)
  init(idType: (some Hashable & Sendable).Type = Never.self, edge: Edge)
  init(idType: (some Hashable & Sendable).Type = Never.self, point: CGPoint)
  init(idType: (some Hashable & Sendable).Type = Never.self, x: CGFloat, y: CGFloat)
  init(idType: (some Hashable & Sendable).Type = Never.self, x: CGFloat)
  init(idType: (some Hashable & Sendable).Type = Never.self, y: CGFloat)
  mutating func scrollTo(id: some Hashable & Sendable, anchor: UnitPoint? = nil)
  mutating func scrollTo(edge: Edge)
  mutating func scrollTo(point: CGPoint)
  mutating func scrollTo(x: CGFloat, y: CGFloat)
  mutating func scrollTo(x: CGFloat)
  mutating func scrollTo(y: CGFloat)
  var isPositionedByUser: Bool
  var edge: Edge? { get }
  var point: CGPoint? { get }
  var viewID: (any Hashable & Sendable)? { get }
  func viewID<T: Hashable & Sendable>(type: T.Type) -> T?
}
struct ScrollGeometry: Equatable {
  var contentOffset: CGPoint
  var contentSize, containerSize: CGSize
  var contentInsets: EdgeInsets
  var visibleRect: CGRect { get }
  var bounds: CGRect { get }
}
enum ScrollPhase: Hashable {
  case idle, tracking, interacting, decelerating, animating
  var isScrolling: Bool { get }
}
struct ScrollPhaseChangeContext {
  var geometry: ScrollGeometry { get }
  var velocity: CGVector? { get }
}
struct ScrollTarget: Hashable {
  var rect: CGRect
  var anchor: UnitPoint?
}
protocol ScrollTargetBehavior {
  typealias TargetContext = ScrollTargetBehaviorContext
  func updateTarget(_ target: inout ScrollTarget, context: TargetContext)
}
@dynamicMemberLookup struct ScrollTargetBehaviorContext {
  var originalTarget: ScrollTarget { get }
  var velocity: CGVector { get }
  var contentSize: CGSize { get }
  var containerSize: CGSize { get }
  var axes: Axis.Set { get }
  subscript<T>(dynamicMember keyPath: KeyPath<EnvironmentValues, T>) -> T { get }
}
struct PagingScrollTargetBehavior: ScrollTargetBehavior { init() }
extension ScrollTargetBehavior where Self == PagingScrollTargetBehavior { static var paging: PagingScrollTargetBehavior { get } }
struct ViewAlignedScrollTargetBehavior: ScrollTargetBehavior {
  struct LimitBehavior {
    static var automatic: LimitBehavior { get }
    static var always: LimitBehavior { get }
    static var alwaysByFew: LimitBehavior { get }
    static var alwaysByOne: LimitBehavior { get }
    static var never: LimitBehavior { get }
  }
  init(limitBehavior: LimitBehavior = .automatic)
  init(anchor: UnitPoint?)
  init(limitBehavior: LimitBehavior, anchor: UnitPoint?)
}
extension ScrollTargetBehavior where Self == ViewAlignedScrollTargetBehavior {
  static var viewAligned: ViewAlignedScrollTargetBehavior { get }
  static func viewAligned(limitBehavior: ViewAlignedScrollTargetBehavior.LimitBehavior) -> Self
  static func viewAligned(anchor: UnitPoint?) -> Self
  static func viewAligned(limitBehavior: ViewAlignedScrollTargetBehavior.LimitBehavior, anchor: UnitPoint?) -> Self
}
struct ScrollTransitionConfiguration {
  static let animated, interactive, identity: ScrollTransitionConfiguration
  static func animated(_ animation: Animation = .default) -> ScrollTransitionConfiguration
  static func interactive(timingCurve: UnitCurve = .easeInOut) -> ScrollTransitionConfiguration
  func animation(_ animation: Animation) -> ScrollTransitionConfiguration
  func threshold(_ threshold: Threshold) -> ScrollTransitionConfiguration
  struct Threshold {
    static let visible, hidden: Threshold
    static var centered: Threshold { get }
    static func visible(_ amount: Double) -> Threshold
    func inset(by distance: Double) -> Threshold
  }
}
enum ScrollTransitionPhase: Hashable {
  case topLeading, identity, bottomTrailing
  var isIdentity: Bool { get }
  var value: Double { get }
}
extension View {
  func scrollIndicators(_ visibility: ScrollIndicatorVisibility, axes: Axis.Set = [.vertical, .horizontal]) -> some View
  func scrollIndicatorsFlash(trigger value: some Equatable) -> some View
  func scrollIndicatorsFlash(onAppear: Bool) -> some View
  func scrollDisabled(_ disabled: Bool) -> some View
  func scrollClipDisabled(_ disabled: Bool = true) -> some View
  func scrollContentBackground(_ visibility: Visibility) -> some View
  func scrollDismissesKeyboard(_ mode: ScrollDismissesKeyboardMode) -> some View
  func scrollBounceBehavior(_ behavior: ScrollBounceBehavior, axes: Axis.Set = [.vertical]) -> some View
  func scrollTargetLayout(isEnabled: Bool = true) -> some View
  func scrollTargetBehavior(_ behavior: some ScrollTargetBehavior) -> some View
  func scrollPosition(id: Binding<(some Hashable)?>, anchor: UnitPoint? = nil) -> some View
  func scrollPosition(_ position: Binding<ScrollPosition>, anchor: UnitPoint? = nil) -> some View
  func defaultScrollAnchor(_ anchor: UnitPoint?) -> some View
  func defaultScrollAnchor(_ anchor: UnitPoint?, for role: ScrollAnchorRole) -> some View
  func scrollTransition(_ configuration: ScrollTransitionConfiguration = .interactive, axis: Axis? = nil, transition: @escaping @Sendable (EmptyVisualEffect, ScrollTransitionPhase) -> some VisualEffect) -> some View
  func scrollTransition(topLeading: ScrollTransitionConfiguration, bottomTrailing: ScrollTransitionConfiguration, axis: Axis? = nil, transition: @escaping @Sendable (EmptyVisualEffect, ScrollTransitionPhase) -> some VisualEffect) -> some View
  func scrollEdgeEffectStyle(_ style: ScrollEdgeEffectStyle?, for edges: Edge.Set) -> some View
  func scrollEdgeEffectHidden(_ hidden: Bool = true, for edges: Edge.Set = .all) -> some View
  func onScrollGeometryChange<T: Equatable>(for type: T.Type, of transform: @escaping (ScrollGeometry) -> T, action: @escaping (_ oldValue: T, _ newValue: T) -> Void) -> some View
  func onScrollPhaseChange(_ action: @escaping (_ oldPhase: ScrollPhase, _ newPhase: ScrollPhase) -> Void) -> some View
  func onScrollPhaseChange(_ action: @escaping (_ oldPhase: ScrollPhase, _ newPhase: ScrollPhase, _ context: ScrollPhaseChangeContext) -> Void) -> some View
  func onScrollVisibilityChange(threshold: Double = 0.5, _ action: @escaping (Bool) -> Void) -> some View
  func onScrollTargetVisibilityChange<ID: Hashable>(idType: ID.Type, threshold: Double = 0.5, _ action: @escaping ([ID]) -> Void) -> some View
}
