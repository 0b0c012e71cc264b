protocol ToolbarContent {
  associatedtype Body: ToolbarContent
  @ToolbarContentBuilder var body: Body { get }
}
protocol CustomizableToolbarContent: ToolbarContent where Body: CustomizableToolbarContent {}
extension Never: ToolbarContent, CustomizableToolbarContent {}
extension Optional: ToolbarContent where Wrapped: ToolbarContent {}
extension Optional: CustomizableToolbarContent where Wrapped: CustomizableToolbarContent {}
extension _ConditionalContent: ToolbarContent where TrueContent: ToolbarContent, FalseContent: ToolbarContent {}
extension _ConditionalContent: CustomizableToolbarContent where TrueContent: CustomizableToolbarContent, FalseContent: CustomizableToolbarContent {}
extension Group: ToolbarContent where Content: ToolbarContent { init(@ToolbarContentBuilder content: () -> Content) }
extension Group: CustomizableToolbarContent where Content: CustomizableToolbarContent { init(@ToolbarContentBuilder content: () -> Content) }
@resultBuilder struct ToolbarContentBuilder {
  static func buildExpression<Content: ToolbarContent>(_ content: Content) -> Content
  static func buildExpression<Content: CustomizableToolbarContent>(_ content: Content) -> Content
  static func buildIf<Content: ToolbarContent>(_ content: Content?) -> Content?
  static func buildIf<Content: CustomizableToolbarContent>(_ content: Content?) -> Content?
  static func buildEither<TrueContent: ToolbarContent, FalseContent: ToolbarContent>(first: TrueContent) -> _ConditionalContent<TrueContent, FalseContent>
  static func buildEither<TrueContent: ToolbarContent, FalseContent: ToolbarContent>(second: FalseContent) -> _ConditionalContent<TrueContent, FalseContent>
  static func buildEither<TrueContent: CustomizableToolbarContent, FalseContent: CustomizableToolbarContent>(first: TrueContent) -> _ConditionalContent<TrueContent, FalseContent>
  static func buildEither<TrueContent: CustomizableToolbarContent, FalseContent: CustomizableToolbarContent>(second: FalseContent) -> _ConditionalContent<TrueContent, FalseContent>
  static func buildLimitedAvailability(_ content: any ToolbarContent) -> some ToolbarContent
  static func buildLimitedAvailability(_ content: any CustomizableToolbarContent) -> some CustomizableToolbarContent
  static func buildLimitedAvailability<Content: ToolbarContent>(_ content: Content) -> some ToolbarContent
  static func buildLimitedAvailability<Content: CustomizableToolbarContent>(_ content: Content) -> some CustomizableToolbarContent
  static func buildBlock<Content: ToolbarContent>(_ content: Content) -> some ToolbarContent
  static func buildBlock<Content: CustomizableToolbarContent>(_ content: Content) -> some CustomizableToolbarContent
  static func buildBlock<C0: ToolbarContent, C1: ToolbarContent>(_ c0: C0, _ c1: C1) -> some ToolbarContent
  static func buildBlock<C0: ToolbarContent, C1: ToolbarContent, C2: ToolbarContent>(_ c0: C0, _ c1: C1, _ c2: C2) -> some ToolbarContent
  static func buildBlock<C0: ToolbarContent, C1: ToolbarContent, C2: ToolbarContent, C3: ToolbarContent>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3) -> some ToolbarContent
  static func buildBlock<C0: ToolbarContent, C1: ToolbarContent, C2: ToolbarContent, C3: ToolbarContent, C4: ToolbarContent>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3, _ c4: C4) -> some ToolbarContent
  static func buildBlock<C0: ToolbarContent, C1: ToolbarContent, C2: ToolbarContent, C3: ToolbarContent, C4: ToolbarContent, C5: ToolbarContent>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3, _ c4: C4, _ c5: C5) -> some ToolbarContent
  static func buildBlock<C0: ToolbarContent, C1: ToolbarContent, C2: ToolbarContent, C3: ToolbarContent, C4: ToolbarContent, C5: ToolbarContent, C6: ToolbarContent>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3, _ c4: C4, _ c5: C5, _ c6: C6) -> some ToolbarContent
  static func buildBlock<C0: ToolbarContent, C1: ToolbarContent, C2: ToolbarContent, C3: ToolbarContent, C4: ToolbarContent, C5: ToolbarContent, C6: ToolbarContent, C7: ToolbarContent>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3, _ c4: C4, _ c5: C5, _ c6: C6, _ c7: C7) -> some ToolbarContent
  static func buildBlock<C0: ToolbarContent, C1: ToolbarContent, C2: ToolbarContent, C3: ToolbarContent, C4: ToolbarContent, C5: ToolbarContent, C6: ToolbarContent, C7: ToolbarContent, C8: ToolbarContent>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3, _ c4: C4, _ c5: C5, _ c6: C6, _ c7: C7, _ c8: C8) -> some ToolbarContent
  static func buildBlock<C0: ToolbarContent, C1: ToolbarContent, C2: ToolbarContent, C3: ToolbarContent, C4: ToolbarContent, C5: ToolbarContent, C6: ToolbarContent, C7: ToolbarContent, C8: ToolbarContent, C9: ToolbarContent>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3, _ c4: C4, _ c5: C5, _ c6: C6, _ c7: C7, _ c8: C8, _ c9: C9) -> some ToolbarContent
  static func buildBlock<C0: CustomizableToolbarContent, C1: CustomizableToolbarContent>(_ c0: C0, _ c1: C1) -> some CustomizableToolbarContent
  static func buildBlock<C0: CustomizableToolbarContent, C1: CustomizableToolbarContent, C2: CustomizableToolbarContent>(_ c0: C0, _ c1: C1, _ c2: C2) -> some CustomizableToolbarContent
  static func buildBlock<C0: CustomizableToolbarContent, C1: CustomizableToolbarContent, C2: CustomizableToolbarContent, C3: CustomizableToolbarContent>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3) -> some CustomizableToolbarContent
  static func buildBlock<C0: CustomizableToolbarContent, C1: CustomizableToolbarContent, C2: CustomizableToolbarContent, C3: CustomizableToolbarContent, C4: CustomizableToolbarContent>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3, _ c4: C4) -> some CustomizableToolbarContent
  static func buildBlock<C0: CustomizableToolbarContent, C1: CustomizableToolbarContent, C2: CustomizableToolbarContent, C3: CustomizableToolbarContent, C4: CustomizableToolbarContent, C5: CustomizableToolbarContent>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3, _ c4: C4, _ c5: C5) -> some CustomizableToolbarContent
  static func buildBlock<C0: CustomizableToolbarContent, C1: CustomizableToolbarContent, C2: CustomizableToolbarContent, C3: CustomizableToolbarContent, C4: CustomizableToolbarContent, C5: CustomizableToolbarContent, C6: CustomizableToolbarContent>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3, _ c4: C4, _ c5: C5, _ c6: C6) -> some CustomizableToolbarContent
  static func buildBlock<C0: CustomizableToolbarContent, C1: CustomizableToolbarContent, C2: CustomizableToolbarContent, C3: CustomizableToolbarContent, C4: CustomizableToolbarContent, C5: CustomizableToolbarContent, C6: CustomizableToolbarContent, C7: CustomizableToolbarContent>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3, _ c4: C4, _ c5: C5, _ c6: C6, _ c7: C7) -> some CustomizableToolbarContent
  static func buildBlock<C0: CustomizableToolbarContent, C1: CustomizableToolbarContent, C2: CustomizableToolbarContent, C3: CustomizableToolbarContent, C4: CustomizableToolbarContent, C5: CustomizableToolbarContent, C6: CustomizableToolbarContent, C7: CustomizableToolbarContent, C8: CustomizableToolbarContent>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3, _ c4: C4, _ c5: C5, _ c6: C6, _ c7: C7, _ c8: C8) -> some CustomizableToolbarContent
  static func buildBlock<C0: CustomizableToolbarContent, C1: CustomizableToolbarContent, C2: CustomizableToolbarContent, C3: CustomizableToolbarContent, C4: CustomizableToolbarContent, C5: CustomizableToolbarContent, C6: CustomizableToolbarContent, C7: CustomizableToolbarContent, C8: CustomizableToolbarContent, C9: CustomizableToolbarContent>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3, _ c4: C4, _ c5: C5, _ c6: C6, _ c7: C7, _ c8: C8, _ c9: C9) -> some CustomizableToolbarContent
}
struct ToolbarItem<ID, Content: View>: ToolbarContent { typealias Body = Never }
extension ToolbarItem where ID == () {
  init(placement: ToolbarItemPlacement = .automatic, @ViewBuilder content: () -> Content)
}
extension ToolbarItem: CustomizableToolbarContent where ID == String {
  init(id: String, placement: ToolbarItemPlacement = .automatic, @ViewBuilder content: () -> Content)
  init(id: String, placement: ToolbarItemPlacement = .automatic, showsByDefault: Bool, @ViewBuilder content: () -> Content)
}
struct ToolbarItemGroup<Content: View>: ToolbarContent {
  typealias Body = Never
  init(placement: ToolbarItemPlacement = .automatic, @ViewBuilder content: () -> Content)
  init<C: View, L: View>(placement: ToolbarItemPlacement = .automatic, @ViewBuilder content: () -> C, @ViewBuilder label: () -> L) where Content == LabeledToolbarItemGroupContent<C, L>
}
struct LabeledToolbarItemGroupContent<Content: View, Label: View>: View {}
struct ToolbarTitleMenu<Content: View>: ToolbarContent, CustomizableToolbarContent {
  init() where Content == EmptyView
  init(@ViewBuilder content: () -> Content)
}
struct ToolbarSpacer: ToolbarContent, CustomizableToolbarContent {
  init(_ sizing: SpacerSizing = .flexible, placement: ToolbarItemPlacement = .automatic)
}
struct SpacerSizing { static let flexible, fixed: SpacerSizing }
struct DefaultToolbarItem: ToolbarContent { init(kind: ToolbarDefaultItemKind, placement: ToolbarItemPlacement = .automatic) }
struct ToolbarDefaultItemKind { static let sidebarToggle, title, search: ToolbarDefaultItemKind }
struct ToolbarItemPlacement {
  static let automatic, principal, navigation, primaryAction, secondaryAction, status, confirmationAction, cancellationAction, destructiveAction, keyboard, navigationBarLeading, navigationBarTrailing, bottomBar, largeTitle, subtitle, largeSubtitle: ToolbarItemPlacement
  static var topBarLeading: ToolbarItemPlacement { get }
  static var topBarTrailing: ToolbarItemPlacement { get }
  static var title: ToolbarItemPlacement { get }
}
struct ToolbarPlacement {
  static var automatic: ToolbarPlacement { get }
  static var bottomBar: ToolbarPlacement { get }
  static var navigationBar: ToolbarPlacement { get }
  static var tabBar: ToolbarPlacement { get }
  static var windowToolbar: ToolbarPlacement { get }
}
struct ToolbarRole {
  static var automatic: ToolbarRole { get }
  static var navigationStack: ToolbarRole { get }
  static var browser: ToolbarRole { get }
  static var editor: ToolbarRole { get }
}
struct ToolbarTitleDisplayMode {
  static var automatic: ToolbarTitleDisplayMode { get }
  static var large: ToolbarTitleDisplayMode { get }
  static var inlineLarge: ToolbarTitleDisplayMode { get }
  static var inline: ToolbarTitleDisplayMode { get }
}
extension ToolbarContent {
  func sharedBackgroundVisibility(_ visibility: Visibility) -> some ToolbarContent
  func matchedTransitionSource(id: some Hashable, in namespace: Namespace.ID) -> some ToolbarContent
  func hidden(_ hidden: Bool = true) -> some ToolbarContent
}
extension CustomizableToolbarContent {
  func sharedBackgroundVisibility(_ visibility: Visibility) -> some CustomizableToolbarContent
  func hidden(_ hidden: Bool = true) -> some CustomizableToolbarContent
  func matchedTransitionSource(id: some Hashable, in namespace: Namespace.ID) -> some CustomizableToolbarContent
}
extension View {
  @_disfavoredOverload func toolbar<Content: View>(@ViewBuilder content: () -> Content) -> some View
  func toolbar<Content: ToolbarContent>(@ToolbarContentBuilder content: () -> Content) -> some View
  func toolbar<Content: CustomizableToolbarContent>(id: String, @ToolbarContentBuilder content: () -> Content) -> some View
  func toolbar(removing defaultItemKind: ToolbarDefaultItemKind?) -> some View
  func toolbar(_ visibility: Visibility, for bars: ToolbarPlacement...) -> some View
  func toolbarVisibility(_ visibility: Visibility, for bars: ToolbarPlacement...) -> some View
  func toolbarBackground(_ visibility: Visibility, for bars: ToolbarPlacement...) -> some View
  func toolbarBackgroundVisibility(_ visibility: Visibility, for bars: ToolbarPlacement...) -> some View
  func toolbarBackground<S: ShapeStyle>(_ style: S, for bars: ToolbarPlacement...) -> some View
  #if os(watchOS)
  func toolbarForegroundStyle<S: ShapeStyle>(_ style: S, for bars: ToolbarPlacement...) -> some View
  #endif
  func toolbarColorScheme(_ colorScheme: ColorScheme?, for bars: ToolbarPlacement...) -> some View
  func toolbarRole(_ role: ToolbarRole) -> some View
  func toolbarTitleDisplayMode(_ mode: ToolbarTitleDisplayMode) -> some View
  func toolbarTitleMenu<C: View>(@ViewBuilder content: () -> C) -> some View
  func statusBar(hidden: Bool) -> some View
  func statusBarHidden(_ hidden: Bool = true) -> some View
  func persistentSystemOverlays(_ visibility: Visibility) -> some View
}
struct ToolbarLabelStyle: Equatable {
  static var automatic: ToolbarLabelStyle { get }
  static var iconOnly: ToolbarLabelStyle { get }
  static var titleOnly: ToolbarLabelStyle { get }
  static var titleAndIcon: ToolbarLabelStyle { get }
}
