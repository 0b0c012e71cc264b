struct VStack<Content: View>: View {
  typealias Body = Never
  init(alignment: HorizontalAlignment = .center, spacing: CGFloat? = nil, @ViewBuilder content: () -> Content)
}
struct HStack<Content: View>: View {
  typealias Body = Never
  init(alignment: VerticalAlignment = .center, spacing: CGFloat? = nil, @ViewBuilder content: () -> Content)
}
struct ZStack<Content: View>: View {
  typealias Body = Never
  init(alignment: Alignment = .center, @ViewBuilder content: () -> Content)
}
struct LazyVStack<Content: View>: View {
  init(alignment: HorizontalAlignment = .center, spacing: CGFloat? = nil, pinnedViews: PinnedScrollableViews = .init(), @ViewBuilder content: () -> Content)
}
struct LazyHStack<Content: View>: View {
  init(alignment: VerticalAlignment = .center, spacing: CGFloat? = nil, pinnedViews: PinnedScrollableViews = .init(), @ViewBuilder content: () -> Content)
}
struct LazyVGrid<Content: View>: View {
  init(columns: [GridItem], alignment: HorizontalAlignment = .center, spacing: CGFloat? = nil, pinnedViews: PinnedScrollableViews = .init(), @ViewBuilder content: () -> Content)
}
struct LazyHGrid<Content: View>: View {
  init(rows: [GridItem], alignment: VerticalAlignment = .center, spacing: CGFloat? = nil, pinnedViews: PinnedScrollableViews = .init(), @ViewBuilder content: () -> Content)
}
struct PinnedScrollableViews: OptionSet {
  let rawValue: UInt32
  static let sectionHeaders, sectionFooters: PinnedScrollableViews
}
struct GridItem {
  enum Size {
    case fixed(CGFloat)
    case flexible(minimum: CGFloat = 10, maximum: CGFloat = .infinity)
    case adaptive(minimum: CGFloat, maximum: CGFloat = .infinity)
  }
  var size: Size
  var spacing: CGFloat?
  var alignment: Alignment?
  init(_ size: Size = .flexible(), spacing: CGFloat? = nil, alignment: Alignment? = nil)
}
struct Grid<Content: View>: View {
  init(alignment: Alignment = .center, horizontalSpacing: CGFloat? = nil, verticalSpacing: CGFloat? = nil, @ViewBuilder content: () -> Content)
}
struct GridRow<Content: View>: View {
  init(alignment: VerticalAlignment? = nil, @ViewBuilder content: () -> Content)
}
struct Spacer: View {
  typealias Body = Never
  var minLength: CGFloat?
  init(minLength: CGFloat? = nil)
}
struct Divider: View {
  typealias Body = Never
  init()
}
struct ViewThatFits<Content: View>: View {
  init(in axes: Axis.Set = [.horizontal, .vertical], @ViewBuilder content: () -> Content)
}
struct HSplitView<Content: View>: View { init(@ViewBuilder content: () -> Content) }
struct VSplitView<Content: View>: View { init(@ViewBuilder content: () -> Content) }
protocol Layout: Sendable, Animatable {
  associatedtype Cache = Void
  typealias Subviews = LayoutSubviews
  static var layoutProperties: LayoutProperties { get }
  func makeCache(subviews: Subviews) -> Cache
  func updateCache(_ cache: inout Cache, subviews: Subviews)
  func spacing(subviews: Subviews, cache: inout Cache) -> ViewSpacing
  func sizeThatFits(proposal: ProposedViewSize, subviews: Subviews, cache: inout Cache) -> CGSize
  func placeSubviews(in bounds: CGRect, proposal: ProposedViewSize, subviews: Subviews, cache: inout Cache)
  func explicitAlignment(of guide: HorizontalAlignment, in bounds: CGRect, proposal: ProposedViewSize, subviews: Subviews, cache: inout Cache) -> CGFloat?
  func explicitAlignment(of guide: VerticalAlignment, in bounds: CGRect, proposal: ProposedViewSize, subviews: Subviews, cache: inout Cache) -> CGFloat?
}
extension Layout {
  static var layoutProperties: LayoutProperties { get }
  func updateCache(_ cache: inout Cache, subviews: Subviews)
  func spacing(subviews: Subviews, cache: inout Cache) -> ViewSpacing
  func explicitAlignment(of guide: HorizontalAlignment, in bounds: CGRect, proposal: ProposedViewSize, subviews: Subviews, cache: inout Cache) -> CGFloat?
  func explicitAlignment(of guide: VerticalAlignment, in bounds: CGRect, proposal: ProposedViewSize, subviews: Subviews, cache: inout Cache) -> CGFloat?
  func callAsFunction<V: View>(@ViewBuilder _ content: () -> V) -> some View
}
extension Layout where Cache == () {
  func makeCache(subviews: Subviews) -> Cache
}
struct LayoutProperties {
  init()
  var stackOrientation: Axis?
}
struct ProposedViewSize: Equatable {
  var width, height: CGFloat?
  static let zero, unspecified, infinity: ProposedViewSize
  init(width: CGFloat?, height: CGFloat?)
  init(_ size: CGSize)
  func replacingUnspecifiedDimensions(by size: CGSize = _) -> CGSize
}
struct ViewSpacing {
  static let zero: ViewSpacing
  init()
  mutating func formUnion(_ other: ViewSpacing, edges: Edge.Set = .all)
  func union(_ other: ViewSpacing, edges: Edge.Set = .all) -> ViewSpacing
  func distance(to next: ViewSpacing, along axis: Axis) -> CGFloat
}
struct LayoutSubviews: Equatable, RandomAccessCollection {
  typealias SubSequence = LayoutSubviews
  typealias Element = LayoutSubview
  typealias Index = Int
  typealias Indices = Range<Int>
  var layoutDirection: LayoutDirection
  var startIndex: Int { get }
  var endIndex: Int { get }
  subscript(index: Int) -> Element { get }
  subscript(bounds: Range<Int>) -> LayoutSubviews { get }
  subscript<S: Sequence>(indices: S) -> LayoutSubviews where S.Element == Int { get }
}
struct LayoutSubview: Equatable {
  subscript<K: LayoutValueKey>(key: K.Type) -> K.Value { get }
  var priority: Double { get }
  var spacing: ViewSpacing { get }
  func sizeThatFits(_ proposal: ProposedViewSize) -> CGSize
  func dimensions(in proposal: ProposedViewSize) -> ViewDimensions
  func place(at position: CGPoint, anchor: UnitPoint = .topLeading, proposal: ProposedViewSize)
}
protocol LayoutValueKey {
  associatedtype Value
  static var defaultValue: Value { get }
}
struct AnyLayout: Layout { init<L: Layout>(_ layout: L) }
struct HStackLayout: Layout { init(alignment: VerticalAlignment = .center, spacing: CGFloat? = nil) }
struct VStackLayout: Layout { init(alignment: HorizontalAlignment = .center, spacing: CGFloat? = nil) }
struct ZStackLayout: Layout { init(alignment: Alignment = .center) }
struct GridLayout: Layout { init(alignment: Alignment = .center, horizontalSpacing: CGFloat? = nil, verticalSpacing: CGFloat? = nil) }
struct ScenePadding: Equatable { static let minimum: ScenePadding }
struct ContentMarginPlacement {
  static var automatic: ContentMarginPlacement { get }
  static var scrollContent: ContentMarginPlacement { get }
  static var scrollIndicators: ContentMarginPlacement { get }
}
extension View {
  func frame(width: CGFloat? = nil, height: CGFloat? = nil, alignment: Alignment = .center) -> some View
  func frame() -> some View
  func frame(minWidth: CGFloat? = nil, idealWidth: CGFloat? = nil, maxWidth: CGFloat? = nil, minHeight: CGFloat? = nil, idealHeight: CGFloat? = nil, maxHeight: CGFloat? = nil, alignment: Alignment = .center) -> some View
  func padding(_ insets: EdgeInsets) -> some View
  func padding(_ edges: Edge.Set = .all, _ length: CGFloat? = nil) -> some View
  func padding(_ length: CGFloat) -> some View
  func safeAreaPadding(_ insets: EdgeInsets) -> some View
  func safeAreaPadding(_ edges: Edge.Set = .all, _ length: CGFloat? = nil) -> some View
  func safeAreaPadding(_ length: CGFloat) -> some View
  func scenePadding(_ edges: Edge.Set = .all) -> some View
  func scenePadding(_ padding: ScenePadding, edges: Edge.Set = .all) -> some View
  func contentMargins(_ edges: Edge.Set = .all, _ insets: EdgeInsets, for placement: ContentMarginPlacement = .automatic) -> some View
  func contentMargins(_ edges: Edge.Set = .all, _ length: CGFloat?, for placement: ContentMarginPlacement = .automatic) -> some View
  func contentMargins(_ length: CGFloat, for placement: ContentMarginPlacement = .automatic) -> some View
  func fixedSize() -> some View
  func fixedSize(horizontal: Bool, vertical: Bool) -> some View
  func layoutPriority(_ value: Double) -> some View
  func zIndex(_ value: Double) -> some View
  func layoutValue<K: LayoutValueKey>(key: K.Type, value: K.Value) -> some View
  func offset(_ offset: CGSize) -> some View
  func offset(x: CGFloat = 0, y: CGFloat = 0) -> some View
  func position(_ position: CGPoint) -> some View
  func position(x: CGFloat = 0, y: CGFloat = 0) -> some View
  func aspectRatio(_ aspectRatio: CGFloat? = nil, contentMode: ContentMode) -> some View
  func aspectRatio(_ aspectRatio: CGSize, contentMode: ContentMode) -> some View
  func scaledToFit() -> some View
  func scaledToFill() -> some View
  func geometryGroup() -> some View
  func hidden() -> some View
  func labelsHidden() -> some View
  func labelsVisibility(_ visibility: Visibility) -> some View
  @preconcurrency func alignmentGuide(_ g: HorizontalAlignment, computeValue: @escaping @Sendable (ViewDimensions) -> CGFloat) -> some View
  @preconcurrency func alignmentGuide(_ g: VerticalAlignment, computeValue: @escaping @Sendable (ViewDimensions) -> CGFloat) -> some View
  func edgesIgnoringSafeArea(_ edges: Edge.Set) -> some View
  func ignoresSafeArea(_ regions: SafeAreaRegions = .all, edges: Edge.Set = .all) -> some View
  func safeAreaInset<V: View>(edge: VerticalEdge, alignment: HorizontalAlignment = .center, spacing: CGFloat? = nil, @ViewBuilder content: () -> V) -> some View
  func safeAreaInset<V: View>(edge: HorizontalEdge, alignment: VerticalAlignment = .center, spacing: CGFloat? = nil, @ViewBuilder content: () -> V) -> some View
  func safeAreaBar(edge: VerticalEdge, alignment: HorizontalAlignment = .center, spacing: CGFloat? = nil, @ViewBuilder content: () -> some View) -> some View
  func safeAreaBar(edge: HorizontalEdge, alignment: VerticalAlignment = .center, spacing: CGFloat? = nil, @ViewBuilder content: () -> some View) -> some View
  func containerRelativeFrame(_ axes: Axis.Set, alignment: Alignment = .center) -> some View
  func containerRelativeFrame(_ axes: Axis.Set, alignment: Alignment = .center, _ length: @escaping (CGFloat, Axis) -> CGFloat) -> some View
  func containerRelativeFrame(_ axes: Axis.Set, count: Int, span: Int = 1, spacing: CGFloat, alignment: Alignment = .center) -> some View
  func coordinateSpace<T: Hashable>(name: T) -> some View
  func coordinateSpace(_ name: NamedCoordinateSpace) -> some View
  @preconcurrency func onGeometryChange<T: Equatable & Sendable>(for type: T.Type, of transform: @escaping @Sendable (GeometryProxy) -> T, action: @escaping (_ newValue: T) -> Void) -> some View
  @preconcurrency func onGeometryChange<T: Equatable & Sendable>(for type: T.Type, of transform: @escaping @Sendable (GeometryProxy) -> T, action: @escaping (_ oldValue: T, _ newValue: T) -> Void) -> some View
  func gridCellColumns(_ count: Int) -> some View
  func gridCellAnchor(_ anchor: UnitPoint) -> some View
  func gridColumnAlignment(_ guide: HorizontalAlignment) -> some View
  func gridCellUnsizedAxes(_ axes: Axis.Set) -> some View
}
@_separateModule extension LayoutSubview {
  var containerValues: ContainerValues { get }
}
