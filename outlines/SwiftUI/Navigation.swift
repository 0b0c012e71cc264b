struct NavigationStack<Data, Root: View>: View {
  init(@ViewBuilder root: () -> Root) where Data == NavigationPath
  init(path: Binding<NavigationPath>, @ViewBuilder root: () -> Root) where Data == NavigationPath
  init(path: Binding<Data>, @ViewBuilder root: () -> Root) where Data: MutableCollection, Data: RandomAccessCollection, Data: RangeReplaceableCollection, Data.Element: Hashable
}
struct NavigationPath: Equatable {
  struct CodableRepresentation: Codable, Equatable {}
  init()
  init<S: Sequence>(_ elements: S) where S.Element: Hashable
  init<S: Sequence>(_ elements: S) where S.Element: Hashable, S.Element: Codable
  init(_ codable: CodableRepresentation)
  var count: Int { get }
  var isEmpty: Bool { get }
  var codable: CodableRepresentation? { get }
  mutating func append<V: Hashable>(_ value: V)
  mutating func append<V: Hashable & Codable>(_ value: V)
  mutating func removeLast(_ k: Int = 1)
}
struct NavigationView<Content: View>: View { init(@ViewBuilder content: () -> Content) }
protocol NavigationViewStyle {}
struct DefaultNavigationViewStyle: NavigationViewStyle { init() }
extension NavigationViewStyle where Self == DefaultNavigationViewStyle { static var automatic: DefaultNavigationViewStyle { get } }
struct StackNavigationViewStyle: NavigationViewStyle { init() }
extension NavigationViewStyle where Self == StackNavigationViewStyle { static var stack: StackNavigationViewStyle { get } }
struct ColumnNavigationViewStyle: NavigationViewStyle {}
extension NavigationViewStyle where Self == ColumnNavigationViewStyle { static var columns: ColumnNavigationViewStyle { get } }
struct DoubleColumnNavigationViewStyle: NavigationViewStyle { init() }
struct NavigationSplitView<Sidebar: View, Content: View, Detail: View>: View {
  init(@ViewBuilder sidebar: () -> Sidebar, @ViewBuilder content: () -> Content, @ViewBuilder detail: () -> Detail)
  init(preferredCompactColumn: Binding<NavigationSplitViewColumn>, @ViewBuilder sidebar: () -> Sidebar, @ViewBuilder content: () -> Content, @ViewBuilder detail: () -> Detail)
  init(columnVisibility: Binding<NavigationSplitViewVisibility>, @ViewBuilder sidebar: () -> Sidebar, @ViewBuilder content: () -> Content, @ViewBuilder detail: () -> Detail)
  init(columnVisibility: Binding<NavigationSplitViewVisibility>, preferredCompactColumn: Binding<NavigationSplitViewColumn>, @ViewBuilder sidebar: () -> Sidebar, @ViewBuilder content: () -> Content, @ViewBuilder detail: () -> Detail)
  init(@ViewBuilder sidebar: () -> Sidebar, @ViewBuilder detail: () -> Detail) where Content == EmptyView
  init(preferredCompactColumn: Binding<NavigationSplitViewColumn>, @ViewBuilder sidebar: () -> Sidebar, @ViewBuilder detail: () -> Detail) where Content == EmptyView
  init(columnVisibility: Binding<NavigationSplitViewVisibility>, @ViewBuilder sidebar: () -> Sidebar, @ViewBuilder detail: () -> Detail) where Content == EmptyView
  init(columnVisibility: Binding<NavigationSplitViewVisibility>, preferredCompactColumn: Binding<NavigationSplitViewColumn>, @ViewBuilder sidebar: () -> Sidebar, @ViewBuilder detail: () -> Detail) where Content == EmptyView
}
struct NavigationSplitViewVisibility: Equatable, Codable {
  static var detailOnly: NavigationSplitViewVisibility { get }
  static var doubleColumn: NavigationSplitViewVisibility { get }
  static var all: NavigationSplitViewVisibility { get }
  static var automatic: NavigationSplitViewVisibility { get }
  static func == (lhs: NavigationSplitViewVisibility, rhs: NavigationSplitViewVisibility) -> Bool
}
struct NavigationSplitViewColumn: Hashable {
  static var sidebar: NavigationSplitViewColumn { get }
  static var content: NavigationSplitViewColumn { get }
  static var detail: NavigationSplitViewColumn { get }
}
protocol NavigationSplitViewStyle {}
struct AutomaticNavigationSplitViewStyle: NavigationSplitViewStyle { init() }
extension NavigationSplitViewStyle where Self == AutomaticNavigationSplitViewStyle { static var automatic: AutomaticNavigationSplitViewStyle { get } }
struct BalancedNavigationSplitViewStyle: NavigationSplitViewStyle { init() }
extension NavigationSplitViewStyle where Self == BalancedNavigationSplitViewStyle { static var balanced: BalancedNavigationSplitViewStyle { get } }
struct ProminentDetailNavigationSplitViewStyle: NavigationSplitViewStyle { init() }
extension NavigationSplitViewStyle where Self == ProminentDetailNavigationSplitViewStyle { static var prominentDetail: ProminentDetailNavigationSplitViewStyle { get } }
struct NavigationLink<Label: View, Destination: View>: View {
  init(@ViewBuilder destination: () -> Destination, @ViewBuilder label: () -> Label)
  init(isActive: Binding<Bool>, @ViewBuilder destination: () -> Destination, @ViewBuilder label: () -> Label)
  init<V: Hashable>(tag: V, selection: Binding<V?>, @ViewBuilder destination: () -> Destination, @ViewBuilder label: () -> Label)
  init(destination: Destination, @ViewBuilder label: () -> Label)
  init(destination: Destination, isActive: Binding<Bool>, @ViewBuilder label: () -> Label)
  init<V: Hashable>(destination: Destination, tag: V, selection: Binding<V?>, @ViewBuilder label: () -> Label)
  func isDetailLink(_ isDetailLink: Bool) -> some View
}
extension NavigationLink where Destination == Never {
  init<P: Hashable>(value: P?, @ViewBuilder label: () -> Label)
  init<P: Hashable & Codable>(value: P?, @ViewBuilder label: () -> Label)
  init<P: Hashable>(_ titleKey: LocalizedStringKey, value: P?) where Label == Text
  @_disfavoredOverload init<P: Hashable>(_ titleResource: LocalizedStringResource, value: P?) where Label == Text
  @_disfavoredOverload init<S: StringProtocol, P: Hashable>(_ title: S, value: P?) where Label == Text
  init<P: Hashable & Codable>(_ titleKey: LocalizedStringKey, value: P?) where Label == Text
  @_disfavoredOverload init<P: Hashable & Codable>(_ titleResource: LocalizedStringResource, value: P?) where Label == Text
  @_disfavoredOverload init<S: StringProtocol, P: Hashable & Codable>(_ title: S, value: P?) where Label == Text
}
extension NavigationLink where Label == Text {
  init(_ titleKey: LocalizedStringKey, @ViewBuilder destination: () -> Destination)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, @ViewBuilder destination: () -> Destination)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, @ViewBuilder destination: () -> Destination)
  init(_ titleKey: LocalizedStringKey, isActive: Binding<Bool>, @ViewBuilder destination: () -> Destination)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, isActive: Binding<Bool>, @ViewBuilder destination: () -> Destination)
  init(_ titleKey: LocalizedStringKey, destination: Destination)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, destination: Destination)
  init(_ titleKey: LocalizedStringKey, destination: Destination, isActive: Binding<Bool>)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, destination: Destination, isActive: Binding<Bool>)
  init<V: Hashable>(_ titleKey: LocalizedStringKey, tag: V, selection: Binding<V?>, @ViewBuilder destination: () -> Destination)
  @_disfavoredOverload init<S: StringProtocol, V: Hashable>(_ title: S, tag: V, selection: Binding<V?>, @ViewBuilder destination: () -> Destination)
  init<V: Hashable>(_ titleKey: LocalizedStringKey, destination: Destination, tag: V, selection: Binding<V?>)
  @_disfavoredOverload init<S: StringProtocol, V: Hashable>(_ title: S, destination: Destination, tag: V, selection: Binding<V?>)
}
struct NavigationBarItem {
  enum TitleDisplayMode: Hashable { case automatic, inline, large }
}
extension View {
  func navigationTitle(_ title: Text) -> some View
  func navigationTitle(_ titleKey: LocalizedStringKey) -> some View
  @_disfavoredOverload func navigationTitle(_ titleResource: LocalizedStringResource) -> some View
  @_disfavoredOverload func navigationTitle<S: StringProtocol>(_ title: S) -> some View
  func navigationTitle(_ title: Binding<String>) -> some View
  #if os(watchOS)
  func navigationTitle<V: View>(@ViewBuilder _ title: () -> V) -> some View
  #endif
  func navigationSubtitle(_ title: Text) -> some View
  func navigationSubtitle(_ titleKey: LocalizedStringKey) -> some View
  @_disfavoredOverload func navigationSubtitle(_ titleResource: LocalizedStringResource) -> some View
  @_disfavoredOverload func navigationSubtitle<S: StringProtocol>(_ title: S) -> some View
  func navigationBarTitle(_ title: Text) -> some View
  func navigationBarTitle(_ titleKey: LocalizedStringKey) -> some View
  @_disfavoredOverload func navigationBarTitle<S: StringProtocol>(_ title: S) -> some View
  func navigationBarTitle(_ title: Text, displayMode: NavigationBarItem.TitleDisplayMode) -> some View
  func navigationBarTitle(_ titleKey: LocalizedStringKey, displayMode: NavigationBarItem.TitleDisplayMode) -> some View
  @_disfavoredOverload func navigationBarTitle<S: StringProtocol>(_ title: S, displayMode: NavigationBarItem.TitleDisplayMode) -> some View
  func navigationBarTitleDisplayMode(_ displayMode: NavigationBarItem.TitleDisplayMode) -> some View
  func navigationBarHidden(_ hidden: Bool) -> some View
  func navigationBarBackButtonHidden(_ hidesBackButton: Bool = true) -> some View
  func navigationBarItems<L: View, T: View>(leading: L, trailing: T) -> some View
  func navigationBarItems<L: View>(leading: L) -> some View
  func navigationBarItems<T: View>(trailing: T) -> some View
  func navigationDestination<D: Hashable, C: View>(for data: D.Type, @ViewBuilder destination: @escaping (D) -> C) -> some View
  func navigationDestination<V: View>(isPresented: Binding<Bool>, @ViewBuilder destination: () -> V) -> some View
  func navigationDestination<D: Hashable, C: View>(item: Binding<D?>, @ViewBuilder destination: @escaping (D) -> C) -> some View
  func navigationViewStyle<S: NavigationViewStyle>(_ style: S) -> some View
  func navigationSplitViewStyle<S: NavigationSplitViewStyle>(_ style: S) -> some View
  func navigationSplitViewColumnWidth(_ width: CGFloat) -> some View
  func navigationSplitViewColumnWidth(min: CGFloat? = nil, ideal: CGFloat, max: CGFloat? = nil) -> some View
  func inspectorColumnWidth(_ width: CGFloat) -> some View
  func inspectorColumnWidth(min: CGFloat? = nil, ideal: CGFloat, max: CGFloat? = nil) -> some View
  func navigationLinkIndicatorVisibility(_ visibility: Visibility) -> some View
  func inspector<V: View>(isPresented: Binding<Bool>, @ViewBuilder content: () -> V) -> some View
}
