struct Label<Title: View, Icon: View>: View {
  init(@ViewBuilder title: () -> Title, @ViewBuilder icon: () -> Icon)
}
extension Label where Title == Text, Icon == Image {
  init(_ titleKey: LocalizedStringKey, image name: String)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, image name: String)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, image name: String)
  init(_ titleKey: LocalizedStringKey, systemImage name: String)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, systemImage name: String)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, systemImage name: String)
  init(_ titleKey: LocalizedStringKey, image resource: ImageResource)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, image resource: ImageResource)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, image resource: ImageResource)
}
extension Label where Title == LabelStyleConfiguration.Title, Icon == LabelStyleConfiguration.Icon {
  init(_ configuration: LabelStyleConfiguration)
}
protocol LabelStyle {
  associatedtype Body: View
  typealias Configuration = LabelStyleConfiguration
  @ViewBuilder func makeBody(configuration: Configuration) -> Body
}
struct LabelStyleConfiguration {
  struct Title: View { typealias Body = Never }
  struct Icon: View { typealias Body = Never }
  var title: Title { get }
  var icon: Icon { get }
}
struct DefaultLabelStyle: LabelStyle { init() }
extension LabelStyle where Self == DefaultLabelStyle { static var automatic: DefaultLabelStyle { get } }
struct IconOnlyLabelStyle: LabelStyle { init() }
extension LabelStyle where Self == IconOnlyLabelStyle { static var iconOnly: IconOnlyLabelStyle { get } }
struct TitleOnlyLabelStyle: LabelStyle { init() }
extension LabelStyle where Self == TitleOnlyLabelStyle { static var titleOnly: TitleOnlyLabelStyle { get } }
struct TitleAndIconLabelStyle: LabelStyle { init() }
extension LabelStyle where Self == TitleAndIconLabelStyle { static var titleAndIcon: TitleAndIconLabelStyle { get } }
struct LabeledContent<Label, Content> {}
extension LabeledContent: View where Label: View, Content: View {
  init(@ViewBuilder content: () -> Content, @ViewBuilder label: () -> Label)
}
extension LabeledContent where Label == Text, Content: View {
  init(_ titleKey: LocalizedStringKey, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, @ViewBuilder content: () -> Content)
}
extension LabeledContent where Label == Text, Content == Text {
  init<S: StringProtocol>(_ titleKey: LocalizedStringKey, value: S)
  @_disfavoredOverload init<S: StringProtocol>(_ titleResource: LocalizedStringResource, value: S)
  @_disfavoredOverload init<S1: StringProtocol, S2: StringProtocol>(_ title: S1, value: S2)
  init<F: FormatStyle>(_ titleKey: LocalizedStringKey, value: F.FormatInput, format: F) where F.FormatInput: Equatable, F.FormatOutput == String
  @_disfavoredOverload init<F: FormatStyle>(_ titleResource: LocalizedStringResource, value: F.FormatInput, format: F) where F.FormatInput: Equatable, F.FormatOutput == String
  @_disfavoredOverload init<S: StringProtocol, F: FormatStyle>(_ title: S, value: F.FormatInput, format: F) where F.FormatInput: Equatable, F.FormatOutput == String
}
extension LabeledContent where Label == LabeledContentStyleConfiguration.Label, Content == LabeledContentStyleConfiguration.Content {
  init(_ configuration: LabeledContentStyleConfiguration)
}
protocol LabeledContentStyle {
  associatedtype Body: View
  typealias Configuration = LabeledContentStyleConfiguration
  @ViewBuilder func makeBody(configuration: Configuration) -> Body
}
struct LabeledContentStyleConfiguration {
  struct Label: View { typealias Body = Never }
  struct Content: View { typealias Body = Never }
  let label: Label
  let content: Content
}
struct AutomaticLabeledContentStyle: LabeledContentStyle { init() }
extension LabeledContentStyle where Self == AutomaticLabeledContentStyle { static var automatic: AutomaticLabeledContentStyle { get } }
struct ContentUnavailableView<Label: View, Description: View, Actions: View>: View {
  init(@ViewBuilder label: () -> Label, @ViewBuilder description: () -> Description = { EmptyView() }, @ViewBuilder actions: () -> Actions = { EmptyView() })
}
extension ContentUnavailableView where Label == SwiftUI.Label<Text, Image>, Description == Text?, Actions == EmptyView {
  init(_ titleKey: LocalizedStringKey, image name: String, description: Text? = nil)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, image name: String, description: Text? = nil)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, image name: String, description: Text? = nil)
  init(_ titleKey: LocalizedStringKey, systemImage name: String, description: Text? = nil)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, systemImage name: String, description: Text? = nil)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, systemImage name: String, description: Text? = nil)
}
extension ContentUnavailableView where Label == SearchUnavailableContent.Label, Description == SearchUnavailableContent.Description, Actions == SearchUnavailableContent.Actions {
  static var search: ContentUnavailableView<SearchUnavailableContent.Label, SearchUnavailableContent.Description, SearchUnavailableContent.Actions> { get }
  static func search(text: String) -> ContentUnavailableView<Label, Description, Actions>
}
struct SearchUnavailableContent {
  struct Label: View {}
  struct Description: View {}
  struct Actions: View {}
}
struct BadgeProminence: Hashable { static let decreased, standard, increased: BadgeProminence }
extension View {
  func labelStyle<S: LabelStyle>(_ style: S) -> some View
  func labeledContentStyle<S: LabeledContentStyle>(_ style: S) -> some View
  func labelIconToTitleSpacing(_ value: CGFloat) -> some View
  func labelReservedIconWidth(_ value: CGFloat) -> some View
  func help(_ title: Text) -> some View
  func help(_ titleKey: LocalizedStringKey) -> some View
  @_disfavoredOverload func help(_ titleResource: LocalizedStringResource) -> some View
  @_disfavoredOverload func help<S: StringProtocol>(_ title: S) -> some View
  func badge(_ count: Int) -> some View
  func badge(_ label: Text?) -> some View
  func badge(_ key: LocalizedStringKey?) -> some View
  @_disfavoredOverload func badge(_ resource: LocalizedStringResource?) -> some View
  @_disfavoredOverload func badge<S: StringProtocol>(_ label: S?) -> some View
  func badgeProminence(_ prominence: BadgeProminence) -> some View
}
