struct TabView<SelectionValue: Hashable, Content: View>: View {
  init(selection: Binding<SelectionValue>?, @ViewBuilder content: () -> Content)
  init<C: TabContent>(selection: Binding<SelectionValue>, @TabContentBuilder<SelectionValue> content: () -> C) where Content == TabContentBuilder<SelectionValue>.Content<C>
  init<C: TabContent>(@TabContentBuilder<Never> content: () -> C) where SelectionValue == Never, Content == TabContentBuilder<Never>.Content<C>
}
extension TabView where SelectionValue == Int {
  init(@ViewBuilder content: () -> Content)
}
protocol TabContent<TabValue> {
  associatedtype TabValue: Hashable where TabValue == Body.TabValue
  associatedtype Body: TabContent
  @TabContentBuilder<TabValue> var body: Body { get }
}
@resultBuilder struct TabContentBuilder<TabValue: Hashable> {
  struct Content<C: TabContent>: View {}
  static func buildExpression(_ content: some TabContent<TabValue>) -> some TabContent<TabValue>
  static func buildBlock(_ content: some TabContent<TabValue>) -> some TabContent<TabValue>
  static func buildIf(_ content: (some TabContent<TabValue>)?) -> (some TabContent<TabValue>)?
  static func buildEither<T: TabContent, F: TabContent>(first: T) -> _ConditionalContent<T, F> where TabValue == T.TabValue, T.TabValue == F.TabValue
  static func buildEither<T: TabContent, F: TabContent>(second: F) -> _ConditionalContent<T, F> where TabValue == T.TabValue, T.TabValue == F.TabValue
  static func buildBlock<C0: TabContent, C1: TabContent>(_ c0: C0, _ c1: C1) -> some TabContent<TabValue> where TabValue == C0.TabValue, C0.TabValue == C1.TabValue
  static func buildBlock<C0: TabContent, C1: TabContent, C2: TabContent>(_ c0: C0, _ c1: C1, _ c2: C2) -> some TabContent<TabValue> where TabValue == C0.TabValue, C0.TabValue == C1.TabValue, C1.TabValue == C2.TabValue
  static func buildBlock<C0: TabContent, C1: TabContent, C2: TabContent, C3: TabContent>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3) -> some TabContent<TabValue> where TabValue == C0.TabValue, C0.TabValue == C1.TabValue, C1.TabValue == C2.TabValue, C2.TabValue == C3.TabValue
  static func buildBlock<C0: TabContent, C1: TabContent, C2: TabContent, C3: TabContent, C4: TabContent>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3, _ c4: C4) -> some TabContent<TabValue> where TabValue == C0.TabValue, C0.TabValue == C1.TabValue, C1.TabValue == C2.TabValue, C2.TabValue == C3.TabValue, C3.TabValue == C4.TabValue
  static func buildBlock<C0: TabContent, C1: TabContent, C2: TabContent, C3: TabContent, C4: TabContent, C5: TabContent>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3, _ c4: C4, _ c5: C5) -> some TabContent<TabValue> where TabValue == C0.TabValue, C0.TabValue == C1.TabValue, C1.TabValue == C2.TabValue, C2.TabValue == C3.TabValue, C3.TabValue == C4.TabValue, C4.TabValue == C5.TabValue
  static func buildBlock<C0: TabContent, C1: TabContent, C2: TabContent, C3: TabContent, C4: TabContent, C5: TabContent, C6: TabContent>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3, _ c4: C4, _ c5: C5, _ c6: C6) -> some TabContent<TabValue> where TabValue == C0.TabValue, C0.TabValue == C1.TabValue, C1.TabValue == C2.TabValue, C2.TabValue == C3.TabValue, C3.TabValue == C4.TabValue, C4.TabValue == C5.TabValue, C5.TabValue == C6.TabValue
  static func buildBlock<C0: TabContent, C1: TabContent, C2: TabContent, C3: TabContent, C4: TabContent, C5: TabContent, C6: TabContent, C7: TabContent>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3, _ c4: C4, _ c5: C5, _ c6: C6, _ c7: C7) -> some TabContent<TabValue> where TabValue == C0.TabValue, C0.TabValue == C1.TabValue, C1.TabValue == C2.TabValue, C2.TabValue == C3.TabValue, C3.TabValue == C4.TabValue, C4.TabValue == C5.TabValue, C5.TabValue == C6.TabValue, C6.TabValue == C7.TabValue
  static func buildBlock<C0: TabContent, C1: TabContent, C2: TabContent, C3: TabContent, C4: TabContent, C5: TabContent, C6: TabContent, C7: TabContent, C8: TabContent>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3, _ c4: C4, _ c5: C5, _ c6: C6, _ c7: C7, _ c8: C8) -> some TabContent<TabValue> where TabValue == C0.TabValue, C0.TabValue == C1.TabValue, C1.TabValue == C2.TabValue, C2.TabValue == C3.TabValue, C3.TabValue == C4.TabValue, C4.TabValue == C5.TabValue, C5.TabValue == C6.TabValue, C6.TabValue == C7.TabValue, C7.TabValue == C8.TabValue
  static func buildBlock<C0: TabContent, C1: TabContent, C2: TabContent, C3: TabContent, C4: TabContent, C5: TabContent, C6: TabContent, C7: TabContent, C8: TabContent, C9: TabContent>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3, _ c4: C4, _ c5: C5, _ c6: C6, _ c7: C7, _ c8: C8, _ c9: C9) -> some TabContent<TabValue> where TabValue == C0.TabValue, C0.TabValue == C1.TabValue, C1.TabValue == C2.TabValue, C2.TabValue == C3.TabValue, C3.TabValue == C4.TabValue, C4.TabValue == C5.TabValue, C5.TabValue == C6.TabValue, C6.TabValue == C7.TabValue, C7.TabValue == C8.TabValue, C8.TabValue == C9.TabValue
}
struct AnyTabContent<SelectionValue: Hashable>: TabContent {
  typealias TabValue = SelectionValue
  init<T: TabContent>(_ tabContent: T) where SelectionValue == T.TabValue
}
extension Optional: TabContent where Wrapped: TabContent { typealias TabValue = Wrapped.TabValue }
extension _ConditionalContent: TabContent where TrueContent: TabContent, FalseContent: TabContent, TrueContent.TabValue == FalseContent.TabValue { typealias TabValue = TrueContent.TabValue }
extension ForEach: TabContent where Content: TabContent { typealias TabValue = Content.TabValue }
extension ForEach where Content: TabContent {
  init<V>(_ data: Data, id: KeyPath<Data.Element, ID>, @TabContentBuilder<V> content: @escaping (Data.Element) -> Content) where V == Content.TabValue
  init<V: Hashable>(_ data: Data, id: KeyPath<Data.Element, ID>, @TabContentBuilder<V?> content: @escaping (Data.Element) -> Content) where Content.TabValue == V?
}
extension ForEach where ID == Data.Element.ID, Content: TabContent, Data.Element: Identifiable {
  init<V>(_ data: Data, @TabContentBuilder<V> content: @escaping (Data.Element) -> Content) where V == Content.TabValue
  init<V: Hashable>(_ data: Data, @TabContentBuilder<V?> content: @escaping (Data.Element) -> Content) where Content.TabValue == V?
}
extension ForEach where Data == Range<Int>, ID == Int, Content: TabContent {
  init<V>(_ data: Range<Int>, @TabContentBuilder<V> content: @escaping (Int) -> Content) where V == Content.TabValue
  init<V: Hashable>(_ data: Range<Int>, @TabContentBuilder<V?> content: @escaping (Int) -> Content) where Content.TabValue == V?
}
extension Group: TabContent where Content: TabContent {
  typealias TabValue = Content.TabValue
  init<V>(@TabContentBuilder<V> content: () -> Content) where V == Content.TabValue
  init<V: Hashable>(@TabContentBuilder<V?> content: () -> Content) where Content.TabValue == V?
}
struct Tab<Value, Content, Label> {}
extension Tab: TabContent where Value: Hashable, Content: View, Label: View { typealias TabValue = Value }
extension Tab where Value: Hashable, Content: View, Label: View {
  init(_ titleKey: LocalizedStringKey, image: String, value: Value, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, image: String, value: Value, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, image: String, value: Value, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  init(_ titleKey: LocalizedStringKey, image: String, value: Value, role: TabRole?, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, image: String, value: Value, role: TabRole?, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, image: String, value: Value, role: TabRole?, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  init(_ titleKey: LocalizedStringKey, systemImage: String, value: Value, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, systemImage: String, value: Value, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, systemImage: String, value: Value, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  init(_ titleKey: LocalizedStringKey, systemImage: String, value: Value, role: TabRole?, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, systemImage: String, value: Value, role: TabRole?, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, systemImage: String, value: Value, role: TabRole?, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  init<T: Hashable>(_ titleKey: LocalizedStringKey, image: String, value: T, @ViewBuilder content: () -> Content) where Value == T?, Label == DefaultTabLabel
  @_disfavoredOverload init<T: Hashable>(_ titleResource: LocalizedStringResource, image: String, value: T, @ViewBuilder content: () -> Content) where Value == T?, Label == DefaultTabLabel
  @_disfavoredOverload init<S: StringProtocol, T: Hashable>(_ title: S, image: String, value: T, @ViewBuilder content: () -> Content) where Value == T?, Label == DefaultTabLabel
  init<T: Hashable>(_ titleKey: LocalizedStringKey, image: String, value: T, role: TabRole?, @ViewBuilder content: () -> Content) where Value == T?, Label == DefaultTabLabel
  @_disfavoredOverload init<T: Hashable>(_ titleResource: LocalizedStringResource, image: String, value: T, role: TabRole?, @ViewBuilder content: () -> Content) where Value == T?, Label == DefaultTabLabel
  @_disfavoredOverload init<S: StringProtocol, T: Hashable>(_ title: S, image: String, value: T, role: TabRole?, @ViewBuilder content: () -> Content) where Value == T?, Label == DefaultTabLabel
  init<T: Hashable>(_ titleKey: LocalizedStringKey, systemImage: String, value: T, @ViewBuilder content: () -> Content) where Value == T?, Label == DefaultTabLabel
  @_disfavoredOverload init<T: Hashable>(_ titleResource: LocalizedStringResource, systemImage: String, value: T, @ViewBuilder content: () -> Content) where Value == T?, Label == DefaultTabLabel
  @_disfavoredOverload init<S: StringProtocol, T: Hashable>(_ title: S, systemImage: String, value: T, @ViewBuilder content: () -> Content) where Value == T?, Label == DefaultTabLabel
  init<T: Hashable>(_ titleKey: LocalizedStringKey, systemImage: String, value: T, role: TabRole?, @ViewBuilder content: () -> Content) where Value == T?, Label == DefaultTabLabel
  @_disfavoredOverload init<T: Hashable>(_ titleResource: LocalizedStringResource, systemImage: String, value: T, role: TabRole?, @ViewBuilder content: () -> Content) where Value == T?, Label == DefaultTabLabel
  @_disfavoredOverload init<S: StringProtocol, T: Hashable>(_ title: S, systemImage: String, value: T, role: TabRole?, @ViewBuilder content: () -> Content) where Value == T?, Label == DefaultTabLabel
  init(value: Value, @ViewBuilder content: () -> Content) where Label == EmptyView
  init(value: Value, role: TabRole?, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  init(value: Value, @ViewBuilder content: () -> Content, @ViewBuilder label: () -> Label)
  init(value: Value, role: TabRole?, @ViewBuilder content: () -> Content, @ViewBuilder label: () -> Label)
  init<V: Hashable>(value: V, @ViewBuilder content: () -> Content) where Value == V?, Label == EmptyView
  init<V: Hashable>(value: V, role: TabRole?, @ViewBuilder content: () -> Content) where Value == V?, Label == DefaultTabLabel
  init<V: Hashable>(value: V, @ViewBuilder content: () -> Content, @ViewBuilder label: () -> Label) where Value == V?
  init<V: Hashable>(value: V, role: TabRole?, @ViewBuilder content: () -> Content, @ViewBuilder label: () -> Label) where Value == V?
}
extension Tab where Value == Never, Content: View, Label: View {
  init(_ titleKey: LocalizedStringKey, image: String, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, image: String, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, image: String, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  init(_ titleKey: LocalizedStringKey, image: String, role: TabRole?, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, image: String, role: TabRole?, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, image: String, role: TabRole?, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  init(_ titleKey: LocalizedStringKey, systemImage: String, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, systemImage: String, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, systemImage: String, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  init(_ titleKey: LocalizedStringKey, systemImage: String, role: TabRole?, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, systemImage: String, role: TabRole?, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, systemImage: String, role: TabRole?, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  init(@ViewBuilder content: () -> Content) where Label == EmptyView
  init(role: TabRole?, @ViewBuilder content: () -> Content) where Label == DefaultTabLabel
  init(@ViewBuilder content: () -> Content, @ViewBuilder label: () -> Label)
  init(role: TabRole?, @ViewBuilder content: () -> Content, @ViewBuilder label: () -> Label)
}
struct DefaultTabLabel: View {}
struct TabRole: Hashable { static var search: TabRole { get } }
struct TabSection<Header, Content, Footer, SelectionValue> {}
extension TabSection: TabContent where Header: View, Content: TabContent, Footer: View, SelectionValue == Content.TabValue { typealias TabValue = Content.TabValue }
extension TabSection where Content: TabContent, SelectionValue: Hashable {
  init(@TabContentBuilder<SelectionValue> content: () -> Content, @ViewBuilder header: () -> Header) where Header: View, Footer == EmptyView
  init(@TabContentBuilder<SelectionValue> content: () -> Content) where Header == EmptyView, Footer == EmptyView
  init(_ titleKey: LocalizedStringKey, @TabContentBuilder<SelectionValue> content: () -> Content) where Header == Text, Footer == EmptyView
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, @TabContentBuilder<SelectionValue> content: () -> Content) where Header == Text, Footer == EmptyView
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, @TabContentBuilder<SelectionValue> content: () -> Content) where Header == Text, Footer == EmptyView
  init<V: Hashable>(@TabContentBuilder<V?> content: () -> Content, @ViewBuilder header: () -> Header) where Header: View, Footer == EmptyView, SelectionValue == V?
  init<V: Hashable>(@TabContentBuilder<V?> content: () -> Content) where Header == EmptyView, Footer == EmptyView, SelectionValue == V?
  init<V: Hashable>(_ titleKey: LocalizedStringKey, @TabContentBuilder<V?> content: () -> Content) where Header == Text, Footer == EmptyView, SelectionValue == V?
  @_disfavoredOverload init<V: Hashable>(_ titleResource: LocalizedStringResource, @TabContentBuilder<V?> content: () -> Content) where Header == Text, Footer == EmptyView, SelectionValue == V?
  @_disfavoredOverload init<V: Hashable, S: StringProtocol>(_ title: S, @TabContentBuilder<V?> content: () -> Content) where Header == Text, Footer == EmptyView, SelectionValue == V?
}
extension TabContent {
  func badge(_ count: Int) -> some TabContent<TabValue>
  func badge(_ label: Text?) -> some TabContent<TabValue>
  func badge(_ key: LocalizedStringKey) -> some TabContent<TabValue>
  @_disfavoredOverload func badge(_ resource: LocalizedStringResource) -> some TabContent<TabValue>
  @_disfavoredOverload func badge<S: StringProtocol>(_ label: S) -> some TabContent<TabValue>
  func customizationID(_ id: String) -> some TabContent<TabValue>
  func hidden(_ hidden: Bool = true) -> some TabContent<TabValue>
  func disabled(_ disabled: Bool) -> some TabContent<TabValue>
  func tabPlacement(_ placement: TabPlacement) -> some TabContent<TabValue>
  func customizationBehavior(_ behavior: TabCustomizationBehavior, for placements: AdaptableTabBarPlacement...) -> some TabContent<TabValue>
  func defaultVisibility(_ visibility: Visibility, for placements: AdaptableTabBarPlacement...) -> some TabContent<TabValue>
  func contextMenu<M: View>(@ViewBuilder menuItems: () -> M) -> some TabContent<TabValue>
  func sectionActions<Content: View>(@ViewBuilder content: () -> Content) -> some TabContent<TabValue>
  func accessibilityIdentifier(_ identifier: String, isEnabled: Bool = true) -> some TabContent<TabValue>
  func accessibilityLabel(_ title: Text, isEnabled: Bool = true) -> some TabContent<TabValue>
  func accessibilityLabel(_ titleKey: LocalizedStringKey, isEnabled: Bool = true) -> some TabContent<TabValue>
  @_disfavoredOverload func accessibilityLabel(_ titleResource: LocalizedStringResource, isEnabled: Bool = true) -> some TabContent<TabValue>
  @_disfavoredOverload func accessibilityLabel<S: StringProtocol>(_ title: S, isEnabled: Bool = true) -> some TabContent<TabValue>
  func accessibilityHint(_ title: Text, isEnabled: Bool = true) -> some TabContent<TabValue>
  func accessibilityHint(_ titleKey: LocalizedStringKey, isEnabled: Bool = true) -> some TabContent<TabValue>
  @_disfavoredOverload func accessibilityHint(_ titleResource: LocalizedStringResource, isEnabled: Bool = true) -> some TabContent<TabValue>
  @_disfavoredOverload func accessibilityHint<S: StringProtocol>(_ title: S, isEnabled: Bool = true) -> some TabContent<TabValue>
  func accessibilityValue(_ title: Text, isEnabled: Bool = true) -> some TabContent<TabValue>
  func accessibilityValue(_ titleKey: LocalizedStringKey, isEnabled: Bool = true) -> some TabContent<TabValue>
  @_disfavoredOverload func accessibilityValue(_ titleResource: LocalizedStringResource, isEnabled: Bool = true) -> some TabContent<TabValue>
  @_disfavoredOverload func accessibilityValue<S: StringProtocol>(_ title: S, isEnabled: Bool = true) -> some TabContent<TabValue>
}
struct TabPlacement: Hashable { static let automatic, pinned, sidebarOnly: TabPlacement }
struct TabBarPlacement: Hashable { static let topBar, sidebar, bottomBar, ornament, pageIndicator: TabBarPlacement }
struct TabViewCustomization: Equatable, Codable { init() }
struct TabBarMinimizeBehavior: Hashable { static let automatic, onScrollDown, onScrollUp, never: TabBarMinimizeBehavior }
enum TabViewBottomAccessoryPlacement: Hashable { case inline, expanded }
protocol TabViewStyle {}
struct DefaultTabViewStyle: TabViewStyle { init() }
extension TabViewStyle where Self == DefaultTabViewStyle { static var automatic: DefaultTabViewStyle { get } }
struct SidebarAdaptableTabViewStyle: TabViewStyle { init() }
extension TabViewStyle where Self == SidebarAdaptableTabViewStyle { static var sidebarAdaptable: SidebarAdaptableTabViewStyle { get } }
struct TabBarOnlyTabViewStyle: TabViewStyle { init() }
extension TabViewStyle where Self == TabBarOnlyTabViewStyle { static var tabBarOnly: TabBarOnlyTabViewStyle { get } }
struct GroupedTabViewStyle: TabViewStyle { init() }
extension TabViewStyle where Self == GroupedTabViewStyle { static var grouped: GroupedTabViewStyle { get } }
struct PageTabViewStyle: TabViewStyle {
  struct IndexDisplayMode { static let automatic, always, never: IndexDisplayMode }
  init(indexDisplayMode: IndexDisplayMode = .automatic)
}
extension TabViewStyle where Self == PageTabViewStyle {
  static var page: PageTabViewStyle { get }
  static func page(indexDisplayMode: PageTabViewStyle.IndexDisplayMode) -> PageTabViewStyle
}
protocol IndexViewStyle {}
struct PageIndexViewStyle: IndexViewStyle {
  struct BackgroundDisplayMode { static let automatic, interactive, always, never: BackgroundDisplayMode }
  init(backgroundDisplayMode: BackgroundDisplayMode = .automatic)
}
extension IndexViewStyle where Self == PageIndexViewStyle {
  static var page: PageIndexViewStyle { get }
  static func page(backgroundDisplayMode: PageIndexViewStyle.BackgroundDisplayMode) -> PageIndexViewStyle
}
extension View {
  func tabItem<V: View>(@ViewBuilder _ label: () -> V) -> some View
  func tabViewStyle<S: TabViewStyle>(_ style: S) -> some View
  func indexViewStyle<S: IndexViewStyle>(_ style: S) -> some View
  func tabViewCustomization(_ customization: Binding<TabViewCustomization>?) -> some View
  func tabBarMinimizeBehavior(_ behavior: TabBarMinimizeBehavior) -> some View
  func tabViewBottomAccessory<Content: View>(@ViewBuilder content: () -> Content) -> some View
  func tabViewSidebarHeader<Content: View>(@ViewBuilder content: () -> Content) -> some View
  func tabViewSidebarFooter<Content: View>(@ViewBuilder content: () -> Content) -> some View
  func tabViewSidebarBottomBar<Content: View>(@ViewBuilder content: () -> Content) -> some View
  func tabViewBottomAccessory<Content: View>(isEnabled: Bool, @ViewBuilder content: () -> Content) -> some View
}
#if os(watchOS)
struct VerticalPageTabViewStyle: TabViewStyle { init() }
extension TabViewStyle where Self == VerticalPageTabViewStyle { static var verticalPage: VerticalPageTabViewStyle { get } }
#endif
struct TabCustomizationBehavior: Equatable {
  static var automatic: TabCustomizationBehavior { get }
  static var reorderable: TabCustomizationBehavior { get }
  static var disabled: TabCustomizationBehavior { get }
}
struct AdaptableTabBarPlacement: Hashable { static let automatic, tabBar, sidebar: AdaptableTabBarPlacement }
struct TabSearchActivation: Hashable {
  static var automatic: TabSearchActivation { get }
  static var searchTabSelection: TabSearchActivation { get }
}
extension View {
  func defaultAdaptableTabBarPlacement(_ defaultPlacement: AdaptableTabBarPlacement = .automatic) -> some View
  func tabViewSearchActivation(_ activation: TabSearchActivation) -> some View
}
