protocol TimelineEntry {
  var date: Date { get }
  var relevance: TimelineEntryRelevance? { get }
}
extension TimelineEntry { var relevance: TimelineEntryRelevance? { get } }
struct TimelineEntryRelevance: Codable, Hashable {
  var score: Float
  var duration: TimeInterval
  init(score: Float, duration: TimeInterval = 0)
}
struct Timeline<EntryType: TimelineEntry> {
  let entries: [EntryType]
  let policy: TimelineReloadPolicy
  init(entries: [EntryType], policy: TimelineReloadPolicy)
}
struct TimelineReloadPolicy: Equatable {
  static let atEnd, never: TimelineReloadPolicy
  static func after(_ date: Date) -> TimelineReloadPolicy
}
struct TimelineProviderContext {
  let family: WidgetFamily
  let isPreview: Bool
  let displaySize: CGSize
}
protocol TimelineProvider {
  associatedtype Entry: TimelineEntry
  typealias Context = TimelineProviderContext
  func placeholder(in context: Context) -> Entry
  @preconcurrency func getSnapshot(in context: Context, completion: @escaping @Sendable (Entry) -> Void)
  @preconcurrency func getTimeline(in context: Context, completion: @escaping @Sendable (Timeline<Entry>) -> Void)
  func relevance() async -> WidgetRelevance<Void>
}
extension TimelineProvider { func relevance() async -> WidgetRelevance<Void> }
protocol AppIntentTimelineProvider {
  associatedtype Entry: TimelineEntry
  associatedtype Intent: WidgetConfigurationIntent
  typealias Context = TimelineProviderContext
  func placeholder(in context: Context) -> Entry
  func snapshot(for configuration: Intent, in context: Context) async -> Entry
  func timeline(for configuration: Intent, in context: Context) async -> Timeline<Entry>
  func recommendations() -> [AppIntentRecommendation<Intent>]
  func relevance() async -> WidgetRelevance<Intent>
}
extension AppIntentTimelineProvider {
  func recommendations() -> [AppIntentRecommendation<Intent>]
  func relevance() async -> WidgetRelevance<Intent>
}
struct WidgetRelevance<Configuration> {}
struct AppIntentRecommendation<Intent: WidgetConfigurationIntent> {
  init(intent: Intent, description: Text)
  init(intent: Intent, description: LocalizedStringKey)
  @_disfavoredOverload init(intent: Intent, description: LocalizedStringResource)
  @_disfavoredOverload init(intent: Intent, description: some StringProtocol)
}
class WidgetCenter {
  static let shared: WidgetCenter
  func reloadTimelines(ofKind kind: String)
  func reloadAllTimelines()
  func invalidateConfigurationRecommendations()
  @preconcurrency func getCurrentConfigurations(_ completion: @escaping @Sendable (Result<[WidgetInfo], any Error>) -> Void)
  func currentConfigurations() async throws -> [WidgetInfo]
}
struct WidgetInfo: Hashable, Identifiable {
  let family: WidgetFamily
  let kind: String
  func widgetConfigurationIntent<Intent: WidgetConfigurationIntent>(of intentType: Intent.Type = Intent.self) -> Intent?
}
