class ControlCenter {
  static let shared: ControlCenter
  func reloadControls(ofKind kind: String)
  func reloadAllControls()
}
protocol ControlValueProvider {
  associatedtype Value
  var previewValue: Value { get }
  func currentValue() async throws -> Value
}
protocol AppIntentControlValueProvider {
  associatedtype Value
  associatedtype Configuration: ControlConfigurationIntent
  func previewValue(configuration: Configuration) -> Value
  func currentValue(configuration: Configuration) async throws -> Value
}
struct StaticControlConfiguration<Content: ControlWidgetTemplate>: ControlWidgetConfiguration {
  init(kind: String, @ControlWidgetTemplateBuilder content: @escaping () -> Content)
  init<Provider: ControlValueProvider>(kind: String, provider: Provider, @ControlWidgetTemplateBuilder content: @escaping (Provider.Value) -> Content)
}
struct AppIntentControlConfiguration<Configuration: ControlConfigurationIntent, Content: ControlWidgetTemplate>: ControlWidgetConfiguration {
  init(kind: String, intent: Configuration.Type = Configuration.self, @ControlWidgetTemplateBuilder content: @escaping (Configuration) -> Content)
  init<Provider: AppIntentControlValueProvider>(kind: String, provider: Provider, @ControlWidgetTemplateBuilder content: @escaping (Provider.Value) -> Content) where Configuration == Provider.Configuration
}
struct ControlWidgetButton<Label: View, ActionLabel: View, Action>: ControlWidgetTemplate {
  init(action: Action, @ViewBuilder label: @escaping () -> Label) where ActionLabel == ControlWidgetButtonDefaultActionLabel, Action: AppIntent
  init(action: Action, @ViewBuilder label: @escaping () -> Label) where ActionLabel == ControlWidgetButtonDefaultActionLabel, Action: OpenIntent
  init(action: Action, @ViewBuilder label: @escaping () -> Label, @ViewBuilder actionLabel: @escaping (Bool) -> ActionLabel) where Action: AppIntent
}
struct ControlWidgetButtonDefaultActionLabel: View {}
struct ControlWidgetToggleDefaultLabel: View {}
struct ControlWidgetToggle<Label: View, ValueLabel: View, Action>: ControlWidgetTemplate {
  init(isOn: Bool, action: Action, @ViewBuilder label: @escaping () -> Label) where ValueLabel == ControlWidgetToggleDefaultLabel, Action: SetValueIntent, Action.ValueType == Bool
  init(isOn: Bool, action: Action, @ViewBuilder label: @escaping () -> Label, @ViewBuilder valueLabel: @escaping (Bool) -> ValueLabel) where Action: SetValueIntent, Action.ValueType == Bool
}
extension ControlWidgetConfiguration {
  func displayName(_ displayName: LocalizedStringResource) -> some ControlWidgetConfiguration
  func description(_ description: LocalizedStringResource) -> some ControlWidgetConfiguration
  func promptsForUserConfiguration() -> some ControlWidgetConfiguration
}
extension ControlWidgetTemplate {
  func tint(_ tint: Color?) -> some ControlWidgetTemplate
  func disabled(_ disabled: Bool) -> some ControlWidgetTemplate
}
extension ControlWidgetToggle where Label == Text {
  init(_ titleKey: LocalizedStringKey, isOn: Bool, action: Action, @ViewBuilder valueLabel: @escaping (Bool) -> ValueLabel) where Action: SetValueIntent, Action.ValueType == Bool
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, isOn: Bool, action: Action, @ViewBuilder valueLabel: @escaping (Bool) -> ValueLabel) where Action: SetValueIntent, Action.ValueType == Bool
  @_disfavoredOverload init(_ title: some StringProtocol, isOn: Bool, action: Action, @ViewBuilder valueLabel: @escaping (Bool) -> ValueLabel) where Action: SetValueIntent, Action.ValueType == Bool
}
extension ControlWidgetButton where Label == Text {
  init(_ titleKey: LocalizedStringKey, action: Action, @ViewBuilder actionLabel: @escaping (Bool) -> ActionLabel) where Action: AppIntent
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, action: Action, @ViewBuilder actionLabel: @escaping (Bool) -> ActionLabel) where Action: AppIntent
  @_disfavoredOverload init(_ title: some StringProtocol, action: Action, @ViewBuilder actionLabel: @escaping (Bool) -> ActionLabel) where Action: AppIntent
}
extension ControlWidget { static func main() }
