struct ActivityConfiguration<Attributes: ActivityAttributes>: WidgetConfiguration {
  init<Content: View>(for attributesType: Attributes.Type, @ViewBuilder content: @escaping (ActivityViewContext<Attributes>) -> Content, dynamicIsland: @escaping (ActivityViewContext<Attributes>) -> DynamicIsland)
}
struct ActivityViewContext<Attributes: ActivityAttributes> {
  let activityID: String
  let attributes: Attributes
  let state: Attributes.ContentState
  let isStale: Bool
}
enum ActivityFamily: Int { case small, medium }
struct DynamicIsland {
  init<Expanded: View, CompactLeading: View, CompactTrailing: View, Minimal: View>(@DynamicIslandExpandedContentBuilder expanded: @escaping () -> DynamicIslandExpandedContent<Expanded>, @ViewBuilder compactLeading: @escaping () -> CompactLeading, @ViewBuilder compactTrailing: @escaping () -> CompactTrailing, @ViewBuilder minimal: @escaping () -> Minimal)
  func widgetURL(_ url: URL?) -> DynamicIsland
  func keylineTint(_ color: Color?) -> DynamicIsland
  func contentMargins(_ edges: Edge.Set = .all, _ length: Double, for mode: DynamicIslandMode) -> DynamicIsland
}
struct DynamicIslandMode: Equatable { static let expanded, compactLeading, compactTrailing, minimal: DynamicIslandMode }
struct DynamicIslandExpandedContent<Content: View> {}
struct DynamicIslandExpandedRegion<Content: View> {
  init(_ position: DynamicIslandExpandedRegionPosition, priority: Double = 0, @ViewBuilder content: () -> Content)
  func contentMargins(_ edges: Edge.Set = .all, _ length: Double) -> DynamicIslandExpandedRegion<Content>
}
struct DynamicIslandExpandedRegionPosition { static let leading, trailing, center, bottom: DynamicIslandExpandedRegionPosition }
struct DynamicIslandExpandedRegionVerticalPlacement: Equatable { static let `default`, belowIfTooWide: DynamicIslandExpandedRegionVerticalPlacement }
@resultBuilder struct DynamicIslandExpandedContentBuilder {
  static func buildPartialBlock<C: View>(first: DynamicIslandExpandedRegion<C>) -> DynamicIslandExpandedContent<some View>
  static func buildPartialBlock<C: View>(first: DynamicIslandExpandedContent<C>) -> DynamicIslandExpandedContent<some View>
  static func buildPartialBlock<C0: View, C1: View>(accumulated: DynamicIslandExpandedContent<C0>, next: DynamicIslandExpandedRegion<C1>) -> DynamicIslandExpandedContent<some View>
  static func buildPartialBlock<C0: View, C1: View>(accumulated: DynamicIslandExpandedContent<C0>, next: DynamicIslandExpandedContent<C1>) -> DynamicIslandExpandedContent<some View>
}
enum ActivityPreviewViewKind {
  enum DynamicIslandPreviewViewState: Hashable { case compact, minimal, expanded }
  case content, dynamicIsland(DynamicIslandPreviewViewState)
}
@resultBuilder struct PreviewActivityBuilder<A: ActivityAttributes> {
  static func buildExpression(_ contentState: A.ContentState) -> [A.ContentState]
  static func buildPartialBlock(first: [A.ContentState]) -> [A.ContentState]
  static func buildPartialBlock(accumulated: [A.ContentState], next: [A.ContentState]) -> [A.ContentState]
}
extension View {
  func activityBackgroundTint(_ color: Color?) -> some View
  func activitySystemActionForegroundColor(_ color: Color?) -> some View
  func dynamicIsland(verticalPlacement: DynamicIslandExpandedRegionVerticalPlacement) -> some View
}
