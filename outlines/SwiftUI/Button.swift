struct Button<Label: View>: View {
  @preconcurrency init(action: @escaping @MainActor () -> Void, @ViewBuilder label: () -> Label)
  @preconcurrency init(role: ButtonRole?, action: @escaping @MainActor () -> Void, @ViewBuilder label: () -> Label)
}
extension Button where Label == Text {
  @preconcurrency init(_ titleKey: LocalizedStringKey, action: @escaping @MainActor () -> Void)
  @_disfavoredOverload @preconcurrency init(_ titleResource: LocalizedStringResource, action: @escaping @MainActor () -> Void)
  @_disfavoredOverload @preconcurrency init<S: StringProtocol>(_ title: S, action: @escaping @MainActor () -> Void)
  @preconcurrency init(_ titleKey: LocalizedStringKey, role: ButtonRole?, action: @escaping @MainActor () -> Void)
  @_disfavoredOverload @preconcurrency init(_ titleResource: LocalizedStringResource, role: ButtonRole?, action: @escaping @MainActor () -> Void)
  @_disfavoredOverload @preconcurrency init<S: StringProtocol>(_ title: S, role: ButtonRole?, action: @escaping @MainActor () -> Void)
}
extension Button where Label == SwiftUI.Label<Text, Image> {
  init(_ titleKey: LocalizedStringKey, systemImage: String, action: @escaping @MainActor () -> Void)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, systemImage: String, action: @escaping @MainActor () -> Void)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, systemImage: String, action: @escaping @MainActor () -> Void)
  init(_ titleKey: LocalizedStringKey, systemImage: String, role: ButtonRole?, action: @escaping @MainActor () -> Void)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, systemImage: String, role: ButtonRole?, action: @escaping @MainActor () -> Void)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, systemImage: String, role: ButtonRole?, action: @escaping @MainActor () -> Void)
  @preconcurrency init(_ titleKey: LocalizedStringKey, image: ImageResource, action: @escaping @MainActor () -> Void)
  @_disfavoredOverload @preconcurrency init(_ titleResource: LocalizedStringResource, image: ImageResource, action: @escaping @MainActor () -> Void)
  @_disfavoredOverload @preconcurrency init<S: StringProtocol>(_ title: S, image: ImageResource, action: @escaping @MainActor () -> Void)
  @preconcurrency init(_ titleKey: LocalizedStringKey, image: ImageResource, role: ButtonRole?, action: @escaping @MainActor () -> Void)
  @_disfavoredOverload @preconcurrency init(_ titleResource: LocalizedStringResource, image: ImageResource, role: ButtonRole?, action: @escaping @MainActor () -> Void)
  @_disfavoredOverload @preconcurrency init<S: StringProtocol>(_ title: S, image: ImageResource, role: ButtonRole?, action: @escaping @MainActor () -> Void)
}
extension Button where Label == PrimitiveButtonStyleConfiguration.Label {
  init(_ configuration: PrimitiveButtonStyleConfiguration)
}
extension Button where Label == DefaultButtonLabel {
  @preconcurrency init(role: ButtonRole, action: @escaping @MainActor () -> Void)
}
struct DefaultButtonLabel: View {}
struct ButtonRole: Equatable {
  static let destructive, cancel, confirm, close: ButtonRole
  static func == (a: ButtonRole, b: ButtonRole) -> Bool
}
protocol ButtonStyle {
  associatedtype Body: View
  typealias Configuration = ButtonStyleConfiguration
  @ViewBuilder func makeBody(configuration: Configuration) -> Body
}
struct ButtonStyleConfiguration {
  struct Label: View { typealias Body = Never }
  let role: ButtonRole?
  let label: Label
  let isPressed: Bool
}
protocol PrimitiveButtonStyle {
  associatedtype Body: View
  typealias Configuration = PrimitiveButtonStyleConfiguration
  @ViewBuilder func makeBody(configuration: Configuration) -> Body
}
struct PrimitiveButtonStyleConfiguration {
  struct Label: View { typealias Body = Never }
  let role: ButtonRole?
  let label: Label
  func trigger()
}
struct DefaultButtonStyle: PrimitiveButtonStyle { init() }
extension PrimitiveButtonStyle where Self == DefaultButtonStyle { static var automatic: DefaultButtonStyle { get } }
struct PlainButtonStyle: PrimitiveButtonStyle { init() }
extension PrimitiveButtonStyle where Self == PlainButtonStyle { static var plain: PlainButtonStyle { get } }
struct BorderlessButtonStyle: PrimitiveButtonStyle { init() }
extension PrimitiveButtonStyle where Self == BorderlessButtonStyle { static var borderless: BorderlessButtonStyle { get } }
struct BorderedButtonStyle: PrimitiveButtonStyle { init() }
extension PrimitiveButtonStyle where Self == BorderedButtonStyle { static var bordered: BorderedButtonStyle { get } }
struct BorderedProminentButtonStyle: PrimitiveButtonStyle { init() }
extension PrimitiveButtonStyle where Self == BorderedProminentButtonStyle { static var borderedProminent: BorderedProminentButtonStyle { get } }
struct LinkButtonStyle: PrimitiveButtonStyle { init() }
extension PrimitiveButtonStyle where Self == LinkButtonStyle { static var link: LinkButtonStyle { get } }
struct AccessoryBarButtonStyle: PrimitiveButtonStyle { init() }
extension PrimitiveButtonStyle where Self == AccessoryBarButtonStyle { static var accessoryBar: AccessoryBarButtonStyle { get } }
struct AccessoryBarActionButtonStyle: PrimitiveButtonStyle { init() }
extension PrimitiveButtonStyle where Self == AccessoryBarActionButtonStyle { static var accessoryBarAction: AccessoryBarActionButtonStyle { get } }
struct GlassButtonStyle: PrimitiveButtonStyle { init() }
extension PrimitiveButtonStyle where Self == GlassButtonStyle { static var glass: GlassButtonStyle { get } }
struct GlassProminentButtonStyle: PrimitiveButtonStyle { init() }
extension PrimitiveButtonStyle where Self == GlassProminentButtonStyle { static var glassProminent: GlassProminentButtonStyle { get } }
extension PrimitiveButtonStyle where Self == GlassButtonStyle { static func glass(_ glass: Glass) -> Self }
struct ButtonBorderShape: Equatable, Shape, InsettableShape {
  static let automatic, capsule, roundedRectangle, circle: ButtonBorderShape
  static func roundedRectangle(radius: CGFloat) -> ButtonBorderShape
}
struct ButtonRepeatBehavior: Hashable { static let automatic, enabled, disabled: ButtonRepeatBehavior }
struct ButtonSizing: Hashable {
  static var automatic: ButtonSizing { get }
  static var flexible: ButtonSizing { get }
  static var fitted: ButtonSizing { get }
}
extension View {
  func buttonStyle<S: PrimitiveButtonStyle>(_ style: S) -> some View
  func buttonStyle<S: ButtonStyle>(_ style: S) -> some View
  func buttonBorderShape(_ shape: ButtonBorderShape) -> some View
  func buttonRepeatBehavior(_ behavior: ButtonRepeatBehavior) -> some View
  func buttonSizing(_ sizing: ButtonSizing) -> some View
}
struct EditButton: View { init() }
struct RenameButton<Label: View>: View { init() where Label == SwiftUI.Label<Text, Image> }
struct PasteButton: View {
  init(supportedContentTypes: [UTType], payloadAction: @escaping ([NSItemProvider]) -> Void)
  init<T: Transferable>(payloadType: T.Type, onPaste: @escaping ([T]) -> Void)
  init(supportedTypes: [String], payloadAction: @escaping ([NSItemProvider]) -> Void)
  init<Payload>(supportedContentTypes: [UTType], validator: @escaping ([NSItemProvider]) -> Payload?, payloadAction: @escaping (Payload) -> Void)
  init<Payload>(supportedTypes: [String], validator: @escaping ([NSItemProvider]) -> Payload?, payloadAction: @escaping (Payload) -> Void)
}
struct SettingsLink<Label: View>: View {
  init() where Label == DefaultSettingsLinkLabel
  init(@ViewBuilder label: () -> Label)
}
struct DefaultSettingsLinkLabel: View {}
struct Link<Label: View>: View { init(destination: URL, @ViewBuilder label: () -> Label) }
extension Link where Label == Text {
  init(_ titleKey: LocalizedStringKey, destination: URL)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, destination: URL)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, destination: URL)
}
struct ShareLink<Data: RandomAccessCollection, PreviewImage: Transferable, PreviewIcon: Transferable, Label: View>: View where Data.Element: Transferable {
  init(items: Data, subject: Text? = nil, message: Text? = nil, preview: @escaping (Data.Element) -> SharePreview<PreviewImage, PreviewIcon>, @ViewBuilder label: () -> Label)
  init<I: Transferable>(item: I, subject: Text? = nil, message: Text? = nil, preview: SharePreview<PreviewImage, PreviewIcon>, @ViewBuilder label: () -> Label) where Data == CollectionOfOne<I>
}
extension ShareLink where PreviewImage == Never, PreviewIcon == Never, Data.Element == URL {
  init(items: Data, subject: Text? = nil, message: Text? = nil, @ViewBuilder label: () -> Label)
}
extension ShareLink where PreviewImage == Never, PreviewIcon == Never, Data.Element == String {
  init(items: Data, subject: Text? = nil, message: Text? = nil, @ViewBuilder label: () -> Label)
}
extension ShareLink where PreviewImage == Never, PreviewIcon == Never {
  init(item: URL, subject: Text? = nil, message: Text? = nil, @ViewBuilder label: () -> Label) where Data == CollectionOfOne<URL>
  init(item: String, subject: Text? = nil, message: Text? = nil, @ViewBuilder label: () -> Label) where Data == CollectionOfOne<String>
}
extension ShareLink where Label == DefaultShareLinkLabel {
  init(items: Data, subject: Text? = nil, message: Text? = nil, preview: @escaping (Data.Element) -> SharePreview<PreviewImage, PreviewIcon>)
  init(_ title: Text, items: Data, subject: Text? = nil, message: Text? = nil, preview: @escaping (Data.Element) -> SharePreview<PreviewImage, PreviewIcon>)
  init(_ titleKey: LocalizedStringKey, items: Data, subject: Text? = nil, message: Text? = nil, preview: @escaping (Data.Element) -> SharePreview<PreviewImage, PreviewIcon>)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, items: Data, subject: Text? = nil, message: Text? = nil, preview: @escaping (Data.Element) -> SharePreview<PreviewImage, PreviewIcon>)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, items: Data, subject: Text? = nil, message: Text? = nil, preview: @escaping (Data.Element) -> SharePreview<PreviewImage, PreviewIcon>)
  init<I: Transferable>(item: I, subject: Text? = nil, message: Text? = nil, preview: SharePreview<PreviewImage, PreviewIcon>) where Data == CollectionOfOne<I>
  init<I: Transferable>(_ title: Text, item: I, subject: Text? = nil, message: Text? = nil, preview: SharePreview<PreviewImage, PreviewIcon>) where Data == CollectionOfOne<I>
  init<I: Transferable>(_ titleKey: LocalizedStringKey, item: I, subject: Text? = nil, message: Text? = nil, preview: SharePreview<PreviewImage, PreviewIcon>) where Data == CollectionOfOne<I>
  @_disfavoredOverload init<I: Transferable>(_ titleResource: LocalizedStringResource, item: I, subject: Text? = nil, message: Text? = nil, preview: SharePreview<PreviewImage, PreviewIcon>) where Data == CollectionOfOne<I>
  @_disfavoredOverload init<S: StringProtocol, I: Transferable>(_ title: S, item: I, subject: Text? = nil, message: Text? = nil, preview: SharePreview<PreviewImage, PreviewIcon>) where Data == CollectionOfOne<I>
}
extension ShareLink where PreviewImage == Never, PreviewIcon == Never, Label == DefaultShareLinkLabel, Data.Element == URL {
  init(items: Data, subject: Text? = nil, message: Text? = nil)
  init(_ title: Text, items: Data, subject: Text? = nil, message: Text? = nil)
  init(_ titleKey: LocalizedStringKey, items: Data, subject: Text? = nil, message: Text? = nil)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, items: Data, subject: Text? = nil, message: Text? = nil)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, items: Data, subject: Text? = nil, message: Text? = nil)
}
extension ShareLink where PreviewImage == Never, PreviewIcon == Never, Label == DefaultShareLinkLabel, Data.Element == String {
  init(items: Data, subject: Text? = nil, message: Text? = nil)
  init(_ title: Text, items: Data, subject: Text? = nil, message: Text? = nil)
  init(_ titleKey: LocalizedStringKey, items: Data, subject: Text? = nil, message: Text? = nil)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, items: Data, subject: Text? = nil, message: Text? = nil)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, items: Data, subject: Text? = nil, message: Text? = nil)
}
extension ShareLink where PreviewImage == Never, PreviewIcon == Never, Label == DefaultShareLinkLabel {
  init(item: URL, subject: Text? = nil, message: Text? = nil) where Data == CollectionOfOne<URL>
  init(item: String, subject: Text? = nil, message: Text? = nil) where Data == CollectionOfOne<String>
  init(_ title: Text, item: URL, subject: Text? = nil, message: Text? = nil) where Data == CollectionOfOne<URL>
  init(_ titleKey: LocalizedStringKey, item: URL, subject: Text? = nil, message: Text? = nil) where Data == CollectionOfOne<URL>
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, item: URL, subject: Text? = nil, message: Text? = nil) where Data == CollectionOfOne<URL>
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, item: URL, subject: Text? = nil, message: Text? = nil) where Data == CollectionOfOne<URL>
  init(_ title: Text, item: String, subject: Text? = nil, message: Text? = nil) where Data == CollectionOfOne<String>
  init(_ titleKey: LocalizedStringKey, item: String, subject: Text? = nil, message: Text? = nil) where Data == CollectionOfOne<String>
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, item: String, subject: Text? = nil, message: Text? = nil) where Data == CollectionOfOne<String>
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, item: String, subject: Text? = nil, message: Text? = nil) where Data == CollectionOfOne<String>
}
struct DefaultShareLinkLabel: View {}
struct SharePreview<Image: Transferable, Icon: Transferable> {
  init(_ title: Text, image: Image, icon: Icon)
  init(_ titleKey: LocalizedStringKey, image: Image, icon: Icon)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, image: Image, icon: Icon)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, image: Image, icon: Icon)
}
extension SharePreview where Image == Never {
  init(_ title: Text, icon: Icon)
  init(_ titleKey: LocalizedStringKey, icon: Icon)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, icon: Icon)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, icon: Icon)
}
extension SharePreview where Icon == Never {
  init(_ title: Text, image: Image)
  init(_ titleKey: LocalizedStringKey, image: Image)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, image: Image)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, image: Image)
}
extension SharePreview where Image == Never, Icon == Never {
  init(_ title: Text)
  init(_ titleKey: LocalizedStringKey)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S)
}
#if os(tvOS)
struct CardButtonStyle: PrimitiveButtonStyle { init() }
extension PrimitiveButtonStyle where Self == CardButtonStyle { static var card: CardButtonStyle { get } }
#endif
struct HelpLink: View {
  init(action: @escaping () -> Void)
  init(destination: URL)
  init(anchor: String)
  init(anchor: String, book: String)
}
extension GlassButtonStyle { init(_ glass: Glass) }
