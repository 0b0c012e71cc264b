@propertyWrapper final class IntentParameter<Value: _IntentValue & Sendable> {
  var wrappedValue: Value
  var projectedValue: IntentParameter<Value> { get }
  let title: LocalizedStringResource
  enum IntControlStyle: Hashable { case stepper, field }
  enum DoubleControlStyle: Hashable { case stepper, field, slider }
  enum DateKind: Hashable { case date, time, dateTime }
  @_disfavoredOverload func requestValue(_ dialog: IntentDialog? = nil) -> any Error
  func requestValue(_ dialog: IntentDialog? = nil) async throws -> Value.ValueType
  func needsValueError(_ dialog: IntentDialog? = nil) -> AppIntentError
  func requestDisambiguation(among itemsToDisambiguate: [Value.ValueType], dialog: IntentDialog? = nil) async throws -> Value.ValueType
  func requestConfirmation(for itemToConfirm: Value.ValueType, dialog: IntentDialog? = nil) async throws -> Bool
}
struct AppIntentError: Error {}
enum InputConnectionBehavior: Hashable { case `default`, never, connectToPreviousIntentResult }
struct IntentFile: _IntentValue, Equatable {
  init(data: Data, filename: String, type: UTType? = nil)
  init(fileURL: URL, filename: String? = nil, type: UTType? = nil)
  var data: Data { get }
  var filename: String
  var fileURL: URL? { get }
  var type: UTType? { get }
}
extension String {
  struct IntentInputOptions {
    enum KeyboardType: Hashable { case `default`, asciiCapable, numbersAndPunctuation, URL, numberPad }
    enum CapitalizationType: Hashable { case none, words, sentences, allCharacters }
    init(keyboardType: _const KeyboardType = .default, capitalizationType: _const CapitalizationType = .sentences, multiline: _const Bool = false, autocorrect: _const Bool = true, smartQuotes: _const Bool = true, smartDashes: _const Bool = true)
  }
}
extension Bool {
  struct IntentDisplayName { init(`true`: LocalizedStringResource, `false`: LocalizedStringResource) }
}
extension IntentParameter where Value.ValueType == String {
  convenience init(title: LocalizedStringResource, description: LocalizedStringResource? = nil, default defaultValue: _const Value.UnwrappedType? = nil, inputOptions: String.IntentInputOptions? = nil, requestValueDialog: IntentDialog? = nil, inputConnectionBehavior: _const InputConnectionBehavior = .default)
  convenience init(description: LocalizedStringResource? = nil, default defaultValue: _const Value.UnwrappedType? = nil, inputOptions: String.IntentInputOptions? = nil, requestValueDialog: IntentDialog? = nil, inputConnectionBehavior: _const InputConnectionBehavior = .default)
  convenience init<OptionsProvider: DynamicOptionsProvider>(title: LocalizedStringResource, description: LocalizedStringResource? = nil, inputOptions: String.IntentInputOptions? = nil, requestValueDialog: IntentDialog? = nil, inputConnectionBehavior: _const InputConnectionBehavior = .default, optionsProvider: OptionsProvider) where OptionsProvider.DefaultValue.ValueType == String
  convenience init<OptionsProvider: DynamicOptionsProvider>(description: LocalizedStringResource? = nil, inputOptions: String.IntentInputOptions? = nil, requestValueDialog: IntentDialog? = nil, inputConnectionBehavior: _const InputConnectionBehavior = .default, optionsProvider: OptionsProvider) where OptionsProvider.DefaultValue.ValueType == String
}
extension IntentParameter where Value.ValueType == Bool {
  convenience init(title: LocalizedStringResource, description: LocalizedStringResource? = nil, default defaultValue: _const Value.UnwrappedType? = nil, displayName: Bool.IntentDisplayName? = nil, requestValueDialog: IntentDialog? = nil, inputConnectionBehavior: _const InputConnectionBehavior = .default)
  convenience init(description: LocalizedStringResource? = nil, default defaultValue: _const Value.UnwrappedType? = nil, displayName: Bool.IntentDisplayName? = nil, requestValueDialog: IntentDialog? = nil, inputConnectionBehavior: _const InputConnectionBehavior = .default)
}
extension IntentParameter where Value.ValueType == Int {
  convenience init(title: LocalizedStringResource, description: LocalizedStringResource? = nil, default defaultValue: _const Value.UnwrappedType? = nil, controlStyle: _const IntControlStyle = .stepper, inclusiveRange: _const (lowerBound: Int, upperBound: Int)? = nil, requestValueDialog: IntentDialog? = nil, inputConnectionBehavior: _const InputConnectionBehavior = .default)
  convenience init(description: LocalizedStringResource? = nil, default defaultValue: _const Value.UnwrappedType? = nil, controlStyle: _const IntControlStyle = .stepper, inclusiveRange: _const (lowerBound: Int, upperBound: Int)? = nil, requestValueDialog: IntentDialog? = nil, inputConnectionBehavior: _const InputConnectionBehavior = .default)
}
extension IntentParameter where Value.ValueType == Double {
  convenience init(title: LocalizedStringResource, description: LocalizedStringResource? = nil, default defaultValue: _const Value.UnwrappedType? = nil, controlStyle: _const DoubleControlStyle = .stepper, inclusiveRange: _const (lowerBound: Double, upperBound: Double)? = nil, requestValueDialog: IntentDialog? = nil, inputConnectionBehavior: _const InputConnectionBehavior = .default)
  convenience init(description: LocalizedStringResource? = nil, default defaultValue: _const Value.UnwrappedType? = nil, controlStyle: _const DoubleControlStyle = .stepper, inclusiveRange: _const (lowerBound: Double, upperBound: Double)? = nil, requestValueDialog: IntentDialog? = nil, inputConnectionBehavior: _const InputConnectionBehavior = .default)
}
extension IntentParameter where Value.ValueType == Date {
  convenience init(title: LocalizedStringResource, description: LocalizedStringResource? = nil, default defaultValue: Value.UnwrappedType? = nil, kind: _const DateKind = .dateTime, requestValueDialog: IntentDialog? = nil, inputConnectionBehavior: _const InputConnectionBehavior = .default)
  convenience init(description: LocalizedStringResource? = nil, default defaultValue: Value.UnwrappedType? = nil, kind: _const DateKind = .dateTime, requestValueDialog: IntentDialog? = nil, inputConnectionBehavior: _const InputConnectionBehavior = .default)
}
extension IntentParameter where Value.ValueType == URL {
  convenience init(title: LocalizedStringResource, description: LocalizedStringResource? = nil, default defaultValue: Value.UnwrappedType? = nil, requestValueDialog: IntentDialog? = nil, inputConnectionBehavior: _const InputConnectionBehavior = .default)
  convenience init(description: LocalizedStringResource? = nil, default defaultValue: Value.UnwrappedType? = nil, requestValueDialog: IntentDialog? = nil, inputConnectionBehavior: _const InputConnectionBehavior = .default)
}
extension IntentParameter where Value.ValueType: AppEnum {
  convenience init(title: LocalizedStringResource, description: LocalizedStringResource? = nil, default defaultValue: _const Value.UnwrappedType? = nil, requestValueDialog: IntentDialog? = nil, requestDisambiguationDialog: IntentDialog? = nil, inputConnectionBehavior: _const InputConnectionBehavior = .default, supportedValues: [Value.ValueType] = _)
  convenience init(description: LocalizedStringResource? = nil, default defaultValue: _const Value.UnwrappedType? = nil, requestValueDialog: IntentDialog? = nil, requestDisambiguationDialog: IntentDialog? = nil, inputConnectionBehavior: _const InputConnectionBehavior = .default, supportedValues: [Value.ValueType] = _)
}
extension IntentParameter where Value.ValueType: AppEntity {
  convenience init(title: LocalizedStringResource, description: LocalizedStringResource? = nil, default defaultValue: _const Value.UnwrappedType? = nil, requestValueDialog: IntentDialog? = nil, requestDisambiguationDialog: IntentDialog? = nil, inputConnectionBehavior: _const InputConnectionBehavior = .default)
  @_disfavoredOverload convenience init(title: LocalizedStringResource, description: LocalizedStringResource? = nil, default defaultValue: Value.UnwrappedType? = nil, requestValueDialog: IntentDialog? = nil, requestDisambiguationDialog: IntentDialog? = nil, inputConnectionBehavior: _const InputConnectionBehavior = .default)
  convenience init(description: LocalizedStringResource? = nil, default defaultValue: Value.UnwrappedType? = nil, requestValueDialog: IntentDialog? = nil, requestDisambiguationDialog: IntentDialog? = nil, inputConnectionBehavior: _const InputConnectionBehavior = .default)
}
