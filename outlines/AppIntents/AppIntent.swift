protocol PersistentlyIdentifiable { static var persistentIdentifier: String { get } }
extension PersistentlyIdentifiable { static var persistentIdentifier: String { get } }
protocol _SupportsAppDependencies {}
protocol AppIntent: PersistentlyIdentifiable, _SupportsAppDependencies, Sendable {
  associatedtype PerformResult: IntentResult
  associatedtype SummaryContent: ParameterSummary
  static var title: LocalizedStringResource { get }
  static var description: IntentDescription? { get }
  static var openAppWhenRun: Bool { get }
  static var isDiscoverable: Bool { get }
  static var supportedModes: IntentModes { get }
  static var authenticationPolicy: IntentAuthenticationPolicy { get }
  @ParameterSummaryBuilder<Self> static var parameterSummary: SummaryContent { get }
  func perform() async throws -> PerformResult
  init()
}
extension AppIntent {
  typealias Parameter = IntentParameter
  typealias Summary = IntentParameterSummary<Self>
  static var description: IntentDescription? { get }
  static var openAppWhenRun: Bool { get }
  static var isDiscoverable: Bool { get }
  static var supportedModes: IntentModes { get }
  static var authenticationPolicy: IntentAuthenticationPolicy { get }
  static var parameterSummary: some ParameterSummary { get }
  @discardableResult func donate() -> IntentDonationIdentifier
  @discardableResult func donate() async throws -> IntentDonationIdentifier
  @discardableResult func donate(result: some IntentResult) -> IntentDonationIdentifier
  @discardableResult func donate(result: some IntentResult) async throws -> IntentDonationIdentifier
}
extension _SupportsAppDependencies { typealias Dependency = AppDependency }
struct IntentDonationIdentifier: Hashable {}
struct IntentModes: OptionSet {
  struct ForegroundMode: Equatable {
    static var immediate: ForegroundMode { get }
    static var deferred: ForegroundMode { get }
    static var dynamic: ForegroundMode { get }
  }
  static var background: IntentModes { get }
  static var foreground: IntentModes { get }
  static func foreground(_ foregroundMode: ForegroundMode) -> IntentModes
}
enum IntentAuthenticationPolicy: Hashable { case alwaysAllowed, requiresAuthentication, requiresLocalDeviceAuthentication }
protocol SystemIntent: AppIntent {}
protocol ForegroundContinuableIntent: AppIntent {}
protocol LiveActivityIntent: SystemIntent {}
protocol AudioPlaybackIntent: SystemIntent {}
protocol AudioRecordingIntent: SystemIntent {}
protocol OpenIntent: SystemIntent {
  associatedtype Value: AppValue
  var target: Value { get set }
}
protocol SetValueIntent: AppIntent {
  associatedtype ValueType: _IntentValue
  var value: ValueType { get set }
}
protocol WidgetConfigurationIntent: AppIntent {}
protocol ControlConfigurationIntent: AppIntent {}
extension WidgetConfigurationIntent { func perform() async throws -> Never }
extension ControlConfigurationIntent { func perform() async throws -> Never }
struct OpenURLIntent: SystemIntent {
  init()
  init(_ url: URL)
  init(urlRepresentable: some URLRepresentableEntity) async throws
  init(urlRepresentable: some URLRepresentableEnum) throws
}
protocol URLRepresentableEntity: AppEntity {}
protocol URLRepresentableEnum: AppEnum {}
protocol SnippetIntent: AppIntent {}
protocol ShowsSnippetIntent: IntentResult where Snippet == _SnippetIntentContainer {}
struct _SnippetIntentContainer {}
struct IntentDescription: ExpressibleByStringLiteral {
  init(_ descriptionText: LocalizedStringResource, categoryName: LocalizedStringResource? = nil, searchKeywords: [LocalizedStringResource] = [])
  init(_ descriptionText: LocalizedStringResource, categoryName: LocalizedStringResource? = nil, searchKeywords: [LocalizedStringResource] = [], resultValueName: LocalizedStringResource? = nil)
  init(stringLiteral value: String)
}
struct IntentDialog: ExpressibleByStringInterpolation {
  typealias StringLiteralType = String
  typealias StringInterpolation = String.LocalizationValue.StringInterpolation
  init(_ string: LocalizedStringResource)
  init(full: LocalizedStringResource, supporting: LocalizedStringResource)
  init(full: LocalizedStringResource, systemImageName: String)
  init(full: LocalizedStringResource, supporting: LocalizedStringResource, systemImageName: String)
  init(stringLiteral value: String)
  init(stringInterpolation: StringInterpolation)
}
protocol IntentResult: Sendable {
  associatedtype Value: _IntentValue = Never
  associatedtype Snippet = Never
  associatedtype Dialog = Never
  associatedtype OpensAppIntent: AppIntent = Never
  var value: Value? { get }
}
protocol ReturnsValue<Value>: IntentResult {}
protocol OpensIntent: IntentResult {}
protocol ProvidesDialog: IntentResult where Dialog == IntentDialog {}
protocol ShowsSnippetView: IntentResult where Snippet == _SnippetViewContainer {}
struct _SnippetViewContainer {}
extension Never: IntentResult, AppIntent, _IntentValue {}
struct IntentResultContainer<Value: _IntentValue, OpensAppIntent: AppIntent, Snippet, Dialog>: IntentResult, ReturnsValue, OpensIntent {}
extension IntentResultContainer: ProvidesDialog where Dialog == IntentDialog {}
extension IntentResultContainer: ShowsSnippetView where Snippet == _SnippetViewContainer {}
extension IntentResult {
  static func result() -> Self where Self == IntentResultContainer<Never, Never, Never, Never>
  static func result(opensIntent: some AppIntent) -> Self where Self == IntentResultContainer<Never, Never, Never, Never>
  static func result(dialog: IntentDialog) -> Self where Self == IntentResultContainer<Never, Never, Never, IntentDialog>
  static func result(opensIntent: some AppIntent, dialog: IntentDialog) -> Self where Self == IntentResultContainer<Never, Never, Never, IntentDialog>
  static func result<Value: _IntentValue>(value: Value) -> Self where Self == IntentResultContainer<Value, Never, Never, Never>
  static func result<Value: _IntentValue>(value: Value, opensIntent: some AppIntent) -> Self where Self == IntentResultContainer<Value, Never, Never, Never>
  static func result<Value: _IntentValue>(value: Value, dialog: IntentDialog) -> Self where Self == IntentResultContainer<Value, Never, Never, IntentDialog>
  static func result<Value: _IntentValue>(value: Value, opensIntent: some AppIntent, dialog: IntentDialog) -> Self where Self == IntentResultContainer<Value, Never, Never, IntentDialog>
  @_disfavoredOverload static func result<OpensAppIntent: AppIntent>(opensIntent: OpensAppIntent) -> Self where Self == IntentResultContainer<Never, OpensAppIntent, Never, Never>
  @_disfavoredOverload static func result<OpensAppIntent: AppIntent>(opensIntent: OpensAppIntent, dialog: IntentDialog) -> Self where Self == IntentResultContainer<Never, OpensAppIntent, Never, IntentDialog>
  @_disfavoredOverload static func result<Value: _IntentValue, OpensAppIntent: AppIntent>(value: Value, opensIntent: OpensAppIntent) -> Self where Self == IntentResultContainer<Value, OpensAppIntent, Never, Never>
  @_disfavoredOverload static func result<Value: _IntentValue, OpensAppIntent: AppIntent>(value: Value, opensIntent: OpensAppIntent, dialog: IntentDialog) -> Self where Self == IntentResultContainer<Value, OpensAppIntent, Never, IntentDialog>
  static func result<Intent: AppIntent>(actionButtonIntent: Intent) -> Self where Self == IntentResultContainer<Never, Never, Never, Never>
  static func result<Intent: AppIntent>(actionButtonIntent: Intent, activityIdentifier: String) -> Self where Self == IntentResultContainer<Never, Never, Never, Never>
  static func result<Intent: AppIntent>(actionButtonIntent: Intent, dialog: IntentDialog) -> Self where Self == IntentResultContainer<Never, Never, Never, IntentDialog>
  static func result<Intent: AppIntent>(actionButtonIntent: Intent, activityIdentifier: String, dialog: IntentDialog) -> Self where Self == IntentResultContainer<Never, Never, Never, IntentDialog>
  static func result<Value: _IntentValue, Intent: AppIntent>(value: Value, actionButtonIntent: Intent) -> Self where Self == IntentResultContainer<Value, Never, Never, Never>
  static func result<Value: _IntentValue, Intent: AppIntent>(value: Value, actionButtonIntent: Intent, activityIdentifier: String) -> Self where Self == IntentResultContainer<Value, Never, Never, Never>
  static func result<Value: _IntentValue, Intent: AppIntent>(value: Value, actionButtonIntent: Intent, dialog: IntentDialog) -> Self where Self == IntentResultContainer<Value, Never, Never, IntentDialog>
  static func result<Value: _IntentValue, Intent: AppIntent>(value: Value, actionButtonIntent: Intent, activityIdentifier: String, dialog: IntentDialog) -> Self where Self == IntentResultContainer<Value, Never, Never, IntentDialog>
  static func result(snippetIntent: some SnippetIntent) -> Self where Self == IntentResultContainer<Never, Never, _SnippetIntentContainer, Never>
  static func result(dialog: IntentDialog, snippetIntent: some SnippetIntent) -> Self where Self == IntentResultContainer<Never, Never, _SnippetIntentContainer, IntentDialog>
  static func result(opensIntent: some AppIntent, snippetIntent: some SnippetIntent) -> Self where Self == IntentResultContainer<Never, Never, _SnippetIntentContainer, Never>
  static func result(opensIntent: some AppIntent, dialog: IntentDialog, snippetIntent: some SnippetIntent) -> Self where Self == IntentResultContainer<Never, Never, _SnippetIntentContainer, IntentDialog>
  static func result<Value: _IntentValue>(value: Value, snippetIntent: some SnippetIntent) -> Self where Self == IntentResultContainer<Value, Never, _SnippetIntentContainer, Never>
  static func result<Value: _IntentValue>(value: Value, dialog: IntentDialog, snippetIntent: some SnippetIntent) -> Self where Self == IntentResultContainer<Value, Never, _SnippetIntentContainer, IntentDialog>
  static func result<Value: _IntentValue>(value: Value, opensIntent: some AppIntent, snippetIntent: some SnippetIntent) -> Self where Self == IntentResultContainer<Value, Never, _SnippetIntentContainer, Never>
  static func result<Value: _IntentValue>(value: Value, opensIntent: some AppIntent, dialog: IntentDialog, snippetIntent: some SnippetIntent) -> Self where Self == IntentResultContainer<Value, Never, _SnippetIntentContainer, IntentDialog>
}
protocol ParameterSummary { associatedtype Intent: AppIntent }
@resultBuilder enum ParameterSummaryBuilder<Intent: AppIntent> {
  static func buildExpression<Summary: ParameterSummary>(_ summary: Summary) -> Summary where Intent == Summary.Intent
  static func buildBlock<Summary: ParameterSummary>(_ summary: Summary) -> Summary where Intent == Summary.Intent
}
struct IntentParameterSummary<Intent: AppIntent>: ParameterSummary {
  @resultBuilder enum ParameterKeyPathsBuilder {
    static func buildExpression<ValueType: _IntentValue & Sendable>(_ expression: KeyPath<Intent, IntentParameter<ValueType>>) -> PartialKeyPath<Intent>
    static func buildBlock(_ blocks: PartialKeyPath<Intent>...) -> [PartialKeyPath<Intent>]
  }
  init()
  init(_ string: ParameterSummaryString<Intent>, table: String? = nil)
  init(@ParameterKeyPathsBuilder _ additionalParameterKeyPaths: () -> [PartialKeyPath<Intent>])
  init(_ string: ParameterSummaryString<Intent>, table: String? = nil, @ParameterKeyPathsBuilder _ additionalParameterKeyPaths: () -> [PartialKeyPath<Intent>])
}
struct ParameterSummaryString<Intent: AppIntent>: ExpressibleByStringInterpolation {
  init(_ value: String)
  init(stringLiteral value: String)
  init(stringInterpolation: StringInterpolation)
  struct StringInterpolation: StringInterpolationProtocol {
    init(literalCapacity: Int, interpolationCount: Int)
    mutating func appendLiteral(_ literal: String)
    mutating func appendInterpolation<ValueType: _IntentValue & Sendable, Subject: KeyPath<Intent, IntentParameter<ValueType>>>(_ subject: Subject)
  }
}
@propertyWrapper final class AppDependency<Value: Sendable> {
  var wrappedValue: Value
  convenience init(key: AnyHashable? = nil, manager: AppDependencyManager = .shared)
  convenience init(key: AnyHashable? = nil, manager: AppDependencyManager = .shared, default defaultValueProvider: @autoclosure @escaping () -> Value)
  convenience init(key: AnyHashable? = nil, manager: AppDependencyManager = .shared, default defaultValueProvider: @escaping () async throws -> Value)
}
final class AppDependencyManager {
  static var shared: AppDependencyManager
  func add<Dependency: Sendable>(key: AnyHashable? = nil, dependency dependencyProvider: @autoclosure @escaping @Sendable () -> Dependency)
  func add<Dependency: Sendable>(key: AnyHashable? = nil, dependency dependencyProvider: @autoclosure @escaping () -> @Sendable () throws -> Dependency)
  func add<Dependency: Sendable>(key: AnyHashable? = nil, dependency dependencyProvider: @escaping @Sendable () async throws -> Dependency)
}
