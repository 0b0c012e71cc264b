protocol Tip: Identifiable, Sendable {
  typealias Action = Tips.Action
  typealias Rule = Tips.Rule
  typealias Event = Tips.Event
  typealias Option = TipOption
  typealias Status = Tips.Status
  typealias InvalidationReason = Tips.InvalidationReason
  typealias MaxDisplayCount = Tips.MaxDisplayCount
  typealias IgnoresDisplayFrequency = Tips.IgnoresDisplayFrequency
  var id: String { get }
  var title: Text { get }
  var message: Text? { get }
  var image: Image? { get }
  @Tips.ActionBuilder var actions: [Action] { get }
  @Tips.RuleBuilder var rules: [Rule] { get }
  @Tips.OptionsBuilder var options: [any TipOption] { get }
}
extension Tip {
  var id: String { get }
  var message: Text? { get }
  var image: Image? { get }
  var actions: [Action] { get }
  var rules: [Rule] { get }
  var options: [any TipOption] { get }
  var status: Status { get }
  var shouldDisplay: Bool { get }
  func invalidate(reason: InvalidationReason)
}
protocol TipOption: Sendable {}
enum Tips {
  static func configure(_ configuration: [ConfigurationOption] = []) throws
  static func resetDatastore() throws
  static func showAllTipsForTesting()
  static func hideAllTipsForTesting()
  static func showTipsForTesting(_ tips: [any Tip.Type])
  static func hideTipsForTesting(_ tips: [any Tip.Type])
  struct ConfigurationOption {
    struct DisplayFrequency {
      static var immediate: DisplayFrequency { get }
      static var hourly: DisplayFrequency { get }
      static var daily: DisplayFrequency { get }
      static var weekly: DisplayFrequency { get }
      static var monthly: DisplayFrequency { get }
    }
    struct DatastoreLocation {
      static var applicationDefault: DatastoreLocation { get }
      static func groupContainer(identifier: String) throws -> DatastoreLocation
      static func url(_ url: URL) -> DatastoreLocation
    }
    static func displayFrequency(_ displayFrequency: DisplayFrequency) -> ConfigurationOption
    static func datastoreLocation(_ storeLocation: DatastoreLocation) -> ConfigurationOption
  }
  enum Status: Hashable { case pending, available, invalidated(InvalidationReason) }
  enum InvalidationReason: Hashable { case actionPerformed, displayCountExceeded, displayDurationExceeded, tipClosed }
  struct Action: Identifiable {
    let id: String
    @preconcurrency init(id: String? = nil, title: some StringProtocol, perform handler: @escaping @MainActor () -> Void = {})
    @preconcurrency init(id: String? = nil, perform handler: @escaping @MainActor () -> Void = {}, _ label: @escaping @Sendable () -> Text)
  }
  struct Rule {}
  struct EmptyDonation: Codable {}
  struct Event<DonationInfo: Codable & Sendable>: Identifiable {
    @dynamicMemberLookup struct Donation: Codable {
      let date: Date
      subscript<Value>(dynamicMember keyPath: KeyPath<DonationInfo, Value>) -> Value { get }
    }
    let id: String
    var donations: [Donation] { get }
    init(id: String) where DonationInfo == EmptyDonation
    @_disfavoredOverload init(id: String)
    func donate() async where DonationInfo == EmptyDonation
    func donate(_ donation: DonationInfo) async
    func sendDonation(_ completion: (@Sendable () -> Void)? = nil) where DonationInfo == EmptyDonation
    func sendDonation(_ donation: DonationInfo, _ completion: (@Sendable () -> Void)? = nil)
  }
  struct MaxDisplayCount: TipOption { init(_ maxDisplayCount: Int) }
  struct IgnoresDisplayFrequency: TipOption { init(_ ignoresDisplayFrequency: Bool) }
  @resultBuilder struct ActionBuilder {
    static func buildExpression(_ expression: Action) -> [Action]
    static func buildExpression(_ expression: [Action]) -> [Action]
    static func buildPartialBlock(first: [Action]) -> [Action]
    static func buildPartialBlock(accumulated: [Action], next: [Action]) -> [Action]
  }
  @resultBuilder struct RuleBuilder {
    static func buildExpression(_ expression: Rule) -> [Rule]
    static func buildExpression(_ expression: [Rule]) -> [Rule]
    static func buildPartialBlock(first: [Rule]) -> [Rule]
    static func buildPartialBlock(accumulated: [Rule], next: [Rule]) -> [Rule]
  }
  @resultBuilder struct OptionsBuilder {
    static func buildExpression(_ expression: some TipOption) -> [any TipOption]
    static func buildExpression(_ expression: [any TipOption]) -> [any TipOption]
    static func buildPartialBlock(first: [any TipOption]) -> [any TipOption]
    static func buildPartialBlock(accumulated: [any TipOption], next: [any TipOption]) -> [any TipOption]
  }
}
struct AnyTip: Tip { init(_ tip: any Tip) }
struct TipView<Content: Tip>: View {
  init(_ tip: (any Tip)?, arrowEdge: Edge? = nil, action: @escaping @MainActor (Tips.Action) -> Void = _) where Content == AnyTip
}
extension View {
  @preconcurrency func popoverTip(_ tip: (any Tip)?, arrowEdge: Edge? = nil, action: @escaping @MainActor (Tips.Action) -> Void = _) -> some View
  func tipBackground(_ style: some ShapeStyle) -> some View
  func tipCornerRadius(_ cornerRadius: CGFloat, antialiased: Bool = true) -> some View
  func tipImageSize(_ size: CGSize) -> some View
}
