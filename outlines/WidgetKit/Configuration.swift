enum WidgetFamily: Int, Hashable, CustomStringConvertible, CustomDebugStringConvertible {
  case systemSmall, systemMedium, systemLarge, systemExtraLarge, accessoryCircular, accessoryRectangular, accessoryInline
  #if os(watchOS)
  case accessoryCorner
  #endif
  var description: String { get }
}
struct StaticConfiguration<Content: View>: WidgetConfiguration {
  init<Provider: TimelineProvider>(kind: String, provider: Provider, @ViewBuilder content: @escaping (Provider.Entry) -> Content)
}
struct AppIntentConfiguration<Intent: WidgetConfigurationIntent, Content: View>: WidgetConfiguration {
  init<Provider: AppIntentTimelineProvider>(kind: String, intent: Intent.Type = Intent.self, provider: Provider, @ViewBuilder content: @escaping (Provider.Entry) -> Content) where Intent == Provider.Intent
}
extension Widget { static func main() }
extension WidgetBundle { static func main() }
extension WidgetConfiguration {
  func configurationDisplayName(_ title: Text) -> some WidgetConfiguration
  func configurationDisplayName(_ titleKey: LocalizedStringKey) -> some WidgetConfiguration
  @_disfavoredOverload func configurationDisplayName(_ titleResource: LocalizedStringResource) -> some WidgetConfiguration
  @_disfavoredOverload func configurationDisplayName<S: StringProtocol>(_ title: S) -> some WidgetConfiguration
  func description(_ title: Text) -> some WidgetConfiguration
  func description(_ titleKey: LocalizedStringKey) -> some WidgetConfiguration
  @_disfavoredOverload func description(_ titleResource: LocalizedStringResource) -> some WidgetConfiguration
  @_disfavoredOverload func description<S: StringProtocol>(_ title: S) -> some WidgetConfiguration
  func supportedFamilies(_ families: [WidgetFamily]) -> some WidgetConfiguration
  func supplementalActivityFamilies(_ families: [ActivityFamily]) -> some WidgetConfiguration
  func contentMarginsDisabled() -> some WidgetConfiguration
  func promptsForUserConfiguration() -> some WidgetConfiguration
  func containerBackgroundRemovable(_ isRemovable: Bool = true) -> some WidgetConfiguration
  func disfavoredLocations(_ locations: [WidgetLocation], for families: [WidgetFamily]) -> some WidgetConfiguration
}
struct WidgetLocation: Hashable { static let homeScreen, lockScreen, standBy, iPhoneWidgetsOnMac, carPlay: WidgetLocation }
struct WidgetRenderingMode: Equatable {
  static let fullColor, accented, vibrant: WidgetRenderingMode
  static func == (a: WidgetRenderingMode, b: WidgetRenderingMode) -> Bool
}
struct WidgetAccentedRenderingMode: Hashable { static let accented, desaturated, accentedDesaturated, fullColor: WidgetAccentedRenderingMode }
struct AccessoryWidgetBackground: View { init() }
struct WidgetPreviewContext: PreviewContext { init(family: WidgetFamily) }
extension EnvironmentValues {
  var widgetFamily: WidgetFamily { get }
  var widgetRenderingMode: WidgetRenderingMode
  var widgetContentMargins: EdgeInsets { get }
  var showsWidgetContainerBackground: Bool { get }
  var isActivityFullscreen: Bool { get }
  var showsWidgetLabel: Bool
  var activityFamily: ActivityFamily
}
extension ContainerBackgroundPlacement { static let widget: ContainerBackgroundPlacement }
extension Image { func widgetAccentedRenderingMode(_ renderingMode: WidgetAccentedRenderingMode?) -> some View }
extension View {
  func widgetURL(_ url: URL?) -> some View
  func widgetAccentable(_ accentable: Bool = true) -> some View
  func widgetCurvesContent(_ curves: Bool = true) -> some View
  func widgetLabel(_ titleKey: LocalizedStringKey) -> some View
  @_disfavoredOverload func widgetLabel(_ titleResource: LocalizedStringResource) -> some View
  @_disfavoredOverload func widgetLabel<S: StringProtocol>(_ title: S) -> some View
  func widgetLabel<Label: View>(@ViewBuilder label: () -> Label) -> some View
}
@resultBuilder struct PreviewTimelineBuilder {
  static func buildExpression(_ entry: some TimelineEntry) -> [any TimelineEntry]
  static func buildPartialBlock(first: [any TimelineEntry]) -> [any TimelineEntry]
  static func buildPartialBlock(accumulated: [any TimelineEntry], next: [any TimelineEntry]) -> [any TimelineEntry]
  static func buildArray(_ components: [[any TimelineEntry]]) -> [any TimelineEntry]
}
@freestanding(declaration) macro Preview<Widget: SwiftUI.Widget>(_ name: String? = nil, as family: WidgetFamily, widget: @escaping () -> Widget, @PreviewTimelineBuilder timeline: @escaping @MainActor () async -> [any TimelineEntry])
@freestanding(declaration) macro Preview<Widget: SwiftUI.Widget, Provider: TimelineProvider>(_ name: String? = nil, as family: WidgetFamily, widget: @escaping () -> Widget, timelineProvider: @escaping () -> Provider)
@freestanding(declaration) macro Preview<Widget: SwiftUI.Widget, Provider: AppIntentTimelineProvider>(_ name: String? = nil, as family: WidgetFamily, using intent: Provider.Intent, widget: @escaping () -> Widget, timelineProvider: @escaping () -> Provider)
@freestanding(declaration) macro Preview<Widget: SwiftUI.Widget, Attributes: ActivityAttributes>(_ name: String? = nil, as viewKind: ActivityPreviewViewKind, using attributes: Attributes, widget: @escaping () -> Widget, @PreviewActivityBuilder<Attributes> contentStates: @escaping @MainActor () async -> [Attributes.ContentState])
