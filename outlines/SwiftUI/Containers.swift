struct Section<Parent, Content, Footer> {}
extension Section: View where Parent: View, Content: View, Footer: View {
  typealias Body = Never
  init(@ViewBuilder content: () -> Content, @ViewBuilder header: () -> Parent, @ViewBuilder footer: () -> Footer)
  init(header: Parent, footer: Footer, @ViewBuilder content: () -> Content)
  func collapsible(_ collapsible: Bool) -> some View
}
extension Section where Parent == EmptyView, Content: View, Footer: View {
  init(@ViewBuilder content: () -> Content, @ViewBuilder footer: () -> Footer)
  init(footer: Footer, @ViewBuilder content: () -> Content)
}
extension Section where Parent: View, Content: View, Footer == EmptyView {
  init(@ViewBuilder content: () -> Content, @ViewBuilder header: () -> Parent)
  init(isExpanded: Binding<Bool>, @ViewBuilder content: () -> Content, @ViewBuilder header: () -> Parent)
  init(header: Parent, @ViewBuilder content: () -> Content)
}
extension Section where Parent == EmptyView, Content: View, Footer == EmptyView {
  init(@ViewBuilder content: () -> Content)
}
extension Section where Parent == Text, Content: View, Footer == EmptyView {
  init(_ titleKey: LocalizedStringKey, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, @ViewBuilder content: () -> Content)
  init(_ titleKey: LocalizedStringKey, isExpanded: Binding<Bool>, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, isExpanded: Binding<Bool>, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, isExpanded: Binding<Bool>, @ViewBuilder content: () -> Content)
}
struct Form<Content: View>: View { init(@ViewBuilder content: () -> Content) }
extension Form where Content == FormStyleConfiguration.Content { init(_ configuration: FormStyleConfiguration) }
protocol FormStyle {
  associatedtype Body: View
  typealias Configuration = FormStyleConfiguration
  @ViewBuilder func makeBody(configuration: Configuration) -> Body
}
struct FormStyleConfiguration {
  struct Content: View { typealias Body = Never }
  let content: Content
}
struct AutomaticFormStyle: FormStyle { init() }
extension FormStyle where Self == AutomaticFormStyle { static var automatic: AutomaticFormStyle { get } }
struct GroupedFormStyle: FormStyle { init() }
extension FormStyle where Self == GroupedFormStyle { static var grouped: GroupedFormStyle { get } }
struct ColumnsFormStyle: FormStyle { init() }
extension FormStyle where Self == ColumnsFormStyle { static var columns: ColumnsFormStyle { get } }
struct GroupBox<Label: View, Content: View>: View {
  init(@ViewBuilder content: () -> Content, @ViewBuilder label: () -> Label)
  init(label: Label, @ViewBuilder content: () -> Content)
}
extension GroupBox where Label == EmptyView { init(@ViewBuilder content: () -> Content) }
extension GroupBox where Label == Text {
  init(_ titleKey: LocalizedStringKey, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, @ViewBuilder content: () -> Content)
}
extension GroupBox where Label == GroupBoxStyleConfiguration.Label, Content == GroupBoxStyleConfiguration.Content {
  init(_ configuration: GroupBoxStyleConfiguration)
}
protocol GroupBoxStyle {
  associatedtype Body: View
  typealias Configuration = GroupBoxStyleConfiguration
  @ViewBuilder func makeBody(configuration: Configuration) -> Body
}
struct GroupBoxStyleConfiguration {
  struct Label: View { typealias Body = Never }
  struct Content: View { typealias Body = Never }
  let label: Label
  let content: Content
}
struct DefaultGroupBoxStyle: GroupBoxStyle { init() }
extension GroupBoxStyle where Self == DefaultGroupBoxStyle { static var automatic: DefaultGroupBoxStyle { get } }
struct DisclosureGroup<Label: View, Content: View>: View {
  init(@ViewBuilder content: @escaping () -> Content, @ViewBuilder label: () -> Label)
  init(isExpanded: Binding<Bool>, @ViewBuilder content: @escaping () -> Content, @ViewBuilder label: () -> Label)
}
extension DisclosureGroup where Label == Text {
  init(_ titleKey: LocalizedStringKey, @ViewBuilder content: @escaping () -> Content)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, @ViewBuilder content: @escaping () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, @ViewBuilder content: @escaping () -> Content)
  init(_ titleKey: LocalizedStringKey, isExpanded: Binding<Bool>, @ViewBuilder content: @escaping () -> Content)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, isExpanded: Binding<Bool>, @ViewBuilder content: @escaping () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, isExpanded: Binding<Bool>, @ViewBuilder content: @escaping () -> Content)
}
protocol DisclosureGroupStyle {
  associatedtype Body: View
  typealias Configuration = DisclosureGroupStyleConfiguration
  @ViewBuilder func makeBody(configuration: Configuration) -> Body
}
struct DisclosureGroupStyleConfiguration {
  struct Label: View { typealias Body = Never }
  struct Content: View { typealias Body = Never }
  let label: Label
  let content: Content
  @Binding var isExpanded: Bool
}
struct AutomaticDisclosureGroupStyle: DisclosureGroupStyle { init() }
extension DisclosureGroupStyle where Self == AutomaticDisclosureGroupStyle { static var automatic: AutomaticDisclosureGroupStyle { get } }
struct OutlineGroup<Data: RandomAccessCollection, ID: Hashable, Parent, Leaf, Subgroup> {}
struct OutlineSubgroupChildren: View { typealias Body = Never }
extension OutlineGroup: View where Parent: View, Leaf: View, Subgroup: View {}
extension OutlineGroup where ID == Data.Element.ID, Parent: View, Parent == Leaf, Subgroup == DisclosureGroup<Parent, OutlineSubgroupChildren>, Data.Element: Identifiable {
  init<DataElement>(_ root: DataElement, children: KeyPath<DataElement, Data?>, @ViewBuilder content: @escaping (DataElement) -> Leaf) where DataElement == Data.Element
  init<DataElement>(_ data: Data, children: KeyPath<DataElement, Data?>, @ViewBuilder content: @escaping (DataElement) -> Leaf) where DataElement == Data.Element
  @_disfavoredOverload init<C: MutableCollection & RandomAccessCollection, E: Identifiable>(_ root: Binding<E>, children: WritableKeyPath<E, C?>, @ViewBuilder content: @escaping (Binding<E>) -> Leaf) where Data == Binding<C>, ID == E.ID, E == C.Element
  @_disfavoredOverload init<C: MutableCollection & RandomAccessCollection, E: Identifiable>(_ data: Binding<C>, children: WritableKeyPath<E, C?>, @ViewBuilder content: @escaping (Binding<E>) -> Leaf) where Data == Binding<C>, ID == E.ID, E == C.Element
}
extension OutlineGroup where Parent: View, Parent == Leaf, Subgroup == DisclosureGroup<Parent, OutlineSubgroupChildren> {
  init<DataElement>(_ root: DataElement, id: KeyPath<DataElement, ID>, children: KeyPath<DataElement, Data?>, @ViewBuilder content: @escaping (DataElement) -> Leaf) where DataElement == Data.Element
  init<DataElement>(_ data: Data, id: KeyPath<DataElement, ID>, children: KeyPath<DataElement, Data?>, @ViewBuilder content: @escaping (DataElement) -> Leaf) where DataElement == Data.Element
  @_disfavoredOverload init<C: MutableCollection & RandomAccessCollection, E>(_ root: Binding<E>, id: KeyPath<E, ID>, children: WritableKeyPath<E, C?>, @ViewBuilder content: @escaping (Binding<E>) -> Leaf) where Data == Binding<C>, E == C.Element
  @_disfavoredOverload init<C: MutableCollection & RandomAccessCollection, E>(_ data: Binding<C>, id: KeyPath<E, ID>, children: WritableKeyPath<E, C?>, @ViewBuilder content: @escaping (Binding<E>) -> Leaf) where Data == Binding<C>, E == C.Element
}
extension View {
  func formStyle<S: FormStyle>(_ style: S) -> some View
  func groupBoxStyle<S: GroupBoxStyle>(_ style: S) -> some View
  func disclosureGroupStyle<S: DisclosureGroupStyle>(_ style: S) -> some View
}
