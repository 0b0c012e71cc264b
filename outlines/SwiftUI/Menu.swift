struct Menu<Label: View, Content: View>: View {
  init(@ViewBuilder content: () -> Content, @ViewBuilder label: () -> Label)
  init(@ViewBuilder content: () -> Content, @ViewBuilder label: () -> Label, primaryAction: @escaping () -> Void)
  init(_ titleKey: LocalizedStringKey, @ViewBuilder content: () -> Content) where Label == Text
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, @ViewBuilder content: () -> Content) where Label == Text
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, @ViewBuilder content: () -> Content) where Label == Text
  init(_ titleKey: LocalizedStringKey, @ViewBuilder content: () -> Content, primaryAction: @escaping () -> Void) where Label == Text
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, @ViewBuilder content: () -> Content, primaryAction: @escaping () -> Void) where Label == Text
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, @ViewBuilder content: () -> Content, primaryAction: @escaping () -> Void) where Label == Text
}
extension Menu where Label == SwiftUI.Label<Text, Image> {
  init(_ titleKey: LocalizedStringKey, systemImage: String, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, systemImage: String, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, systemImage: String, @ViewBuilder content: () -> Content)
  init(_ titleKey: LocalizedStringKey, systemImage: String, @ViewBuilder content: () -> Content, primaryAction: @escaping () -> Void)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, systemImage: String, @ViewBuilder content: () -> Content, primaryAction: @escaping () -> Void)
  init(_ titleKey: LocalizedStringKey, image: ImageResource, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, image: ImageResource, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, image: ImageResource, @ViewBuilder content: () -> Content)
  init(_ titleKey: LocalizedStringKey, image: ImageResource, @ViewBuilder content: () -> Content, primaryAction: @escaping () -> Void)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, image: ImageResource, @ViewBuilder content: () -> Content, primaryAction: @escaping () -> Void)
}
extension Menu where Label == MenuStyleConfiguration.Label, Content == MenuStyleConfiguration.Content {
  init(_ configuration: MenuStyleConfiguration)
}
protocol MenuStyle {
  associatedtype Body: View
  typealias Configuration = MenuStyleConfiguration
  @ViewBuilder func makeBody(configuration: Configuration) -> Body
}
struct MenuStyleConfiguration {
  struct Label: View { typealias Body = Never }
  struct Content: View { typealias Body = Never }
}
struct DefaultMenuStyle: MenuStyle { init() }
extension MenuStyle where Self == DefaultMenuStyle { static var automatic: DefaultMenuStyle { get } }
struct ButtonMenuStyle: MenuStyle { init() }
extension MenuStyle where Self == ButtonMenuStyle { static var button: ButtonMenuStyle { get } }
struct BorderlessButtonMenuStyle: MenuStyle { init() }
extension MenuStyle where Self == BorderlessButtonMenuStyle { static var borderlessButton: BorderlessButtonMenuStyle { get } }
struct BorderedButtonMenuStyle: MenuStyle { init() }
extension MenuStyle where Self == BorderedButtonMenuStyle { static var borderedButton: BorderedButtonMenuStyle { get } }
extension BorderlessButtonMenuStyle { init(showsMenuIndicator: Bool) }
struct MenuOrder: Hashable { static let automatic, priority, fixed: MenuOrder }
struct MenuActionDismissBehavior: Equatable { static let automatic, enabled, disabled: MenuActionDismissBehavior }
struct ContextMenu<MenuItems: View> { init(@ViewBuilder menuItems: () -> MenuItems) }
struct ControlGroup<Content: View>: View {
  init(@ViewBuilder content: () -> Content)
  init<C: View, L: View>(@ViewBuilder content: () -> C, @ViewBuilder label: () -> L) where Content == LabeledControlGroupContent<C, L>
  init<C: View>(_ titleKey: LocalizedStringKey, @ViewBuilder content: () -> C) where Content == LabeledControlGroupContent<C, Text>
  @_disfavoredOverload init<C: View>(_ titleResource: LocalizedStringResource, @ViewBuilder content: () -> C) where Content == LabeledControlGroupContent<C, Text>
  @_disfavoredOverload init<C: View, S: StringProtocol>(_ title: S, @ViewBuilder content: () -> C) where Content == LabeledControlGroupContent<C, Text>
  init<C: View>(_ titleKey: LocalizedStringKey, systemImage: String, @ViewBuilder content: () -> C) where Content == LabeledControlGroupContent<C, Label<Text, Image>>
  @_disfavoredOverload init<C: View>(_ titleResource: LocalizedStringResource, systemImage: String, @ViewBuilder content: () -> C) where Content == LabeledControlGroupContent<C, Label<Text, Image>>
  @_disfavoredOverload init<C: View, S: StringProtocol>(_ title: S, systemImage: String, @ViewBuilder content: () -> C) where Content == LabeledControlGroupContent<C, Label<Text, Image>>
  init<C: View>(_ titleKey: LocalizedStringKey, image: ImageResource, @ViewBuilder content: () -> C) where Content == LabeledControlGroupContent<C, Label<Text, Image>>
  @_disfavoredOverload init<C: View>(_ titleResource: LocalizedStringResource, image: ImageResource, @ViewBuilder content: () -> C) where Content == LabeledControlGroupContent<C, Label<Text, Image>>
  @_disfavoredOverload init<C: View, S: StringProtocol>(_ title: S, image: ImageResource, @ViewBuilder content: () -> C) where Content == LabeledControlGroupContent<C, Label<Text, Image>>
}
struct LabeledControlGroupContent<Content: View, Label: View>: View {}
extension ControlGroup where Content == ControlGroupStyleConfiguration.Content { init(_ configuration: ControlGroupStyleConfiguration) }
protocol ControlGroupStyle {
  associatedtype Body: View
  typealias Configuration = ControlGroupStyleConfiguration
  @ViewBuilder func makeBody(configuration: Configuration) -> Body
}
struct ControlGroupStyleConfiguration {
  struct Label: View { typealias Body = Never }
  struct Content: View { typealias Body = Never }
  let label: Label
  let content: Content
}
struct AutomaticControlGroupStyle: ControlGroupStyle {}
extension ControlGroupStyle where Self == AutomaticControlGroupStyle { static var automatic: AutomaticControlGroupStyle { get } }
struct NavigationControlGroupStyle: ControlGroupStyle { init() }
extension ControlGroupStyle where Self == NavigationControlGroupStyle { static var navigation: NavigationControlGroupStyle { get } }
struct MenuControlGroupStyle: ControlGroupStyle { init() }
extension ControlGroupStyle where Self == MenuControlGroupStyle { static var menu: MenuControlGroupStyle { get } }
struct CompactMenuControlGroupStyle: ControlGroupStyle { init() }
extension ControlGroupStyle where Self == CompactMenuControlGroupStyle { static var compactMenu: CompactMenuControlGroupStyle { get } }
struct PaletteControlGroupStyle: ControlGroupStyle { init() }
extension ControlGroupStyle where Self == PaletteControlGroupStyle { static var palette: PaletteControlGroupStyle { get } }
extension View {
  func menuStyle<S: MenuStyle>(_ style: S) -> some View
  func menuIndicator(_ visibility: Visibility) -> some View
  func menuOrder(_ order: MenuOrder) -> some View
  func menuActionDismissBehavior(_ behavior: MenuActionDismissBehavior) -> some View
  func controlGroupStyle<S: ControlGroupStyle>(_ style: S) -> some View
  func contextMenu<MenuItems: View>(@ViewBuilder menuItems: () -> MenuItems) -> some View
  func contextMenu<M: View, P: View>(@ViewBuilder menuItems: () -> M, @ViewBuilder preview: () -> P) -> some View
  func contextMenu<MenuItems: View>(_ contextMenu: ContextMenu<MenuItems>?) -> some View
  func contextMenu<I: Hashable, M: View>(forSelectionType itemType: I.Type = I.self, @ViewBuilder menu: @escaping (Set<I>) -> M, primaryAction: ((Set<I>) -> Void)? = nil) -> some View
}
