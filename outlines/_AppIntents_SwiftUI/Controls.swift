extension Button {
  init<I: AppIntent>(intent: I, @ViewBuilder label: () -> Label)
  init(role: ButtonRole?, intent: some AppIntent, @ViewBuilder label: () -> Label)
}
extension Button where Label == Text {
  init(_ titleKey: LocalizedStringKey, intent: some AppIntent)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, intent: some AppIntent)
  init(_ titleKey: LocalizedStringKey, role: ButtonRole?, intent: some AppIntent)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, role: ButtonRole?, intent: some AppIntent)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, intent: some AppIntent)
  @_disfavoredOverload init(_ title: some StringProtocol, role: ButtonRole?, intent: some AppIntent)
}
extension Button where Label == SwiftUI.Label<Text, Image> {
  init(_ titleKey: LocalizedStringKey, systemImage: String, role: ButtonRole? = nil, intent: some AppIntent)
  init(_ titleKey: LocalizedStringKey, image: ImageResource, role: ButtonRole? = nil, intent: some AppIntent)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, systemImage: String, role: ButtonRole? = nil, intent: some AppIntent)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, image: ImageResource, role: ButtonRole? = nil, intent: some AppIntent)
  @_disfavoredOverload init(_ title: some StringProtocol, systemImage: String, role: ButtonRole? = nil, intent: some AppIntent)
  @_disfavoredOverload init(_ title: some StringProtocol, image: ImageResource, role: ButtonRole? = nil, intent: some AppIntent)
}
extension Toggle { init<I: AppIntent>(isOn: Bool, intent: I, @ViewBuilder label: () -> Label) }
extension Toggle where Label == Text {
  init(_ titleKey: LocalizedStringKey, isOn: Bool, intent: some AppIntent)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, isOn: Bool, intent: some AppIntent)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, isOn: Bool, intent: some AppIntent)
}
struct SiriTipView: View { init<Intent: AppIntent>(intent: Intent, isVisible: Binding<Bool>? = nil) }
struct ShortcutsLink: View { init(action: @escaping () -> Void = {}) }
extension IntentResult {
  static func result<Content: View>(view: Content) -> Self where Self == IntentResultContainer<Never, Never, _SnippetViewContainer, Never>
  static func result<Content: View>(@ViewBuilder content: () -> Content) -> Self where Self == IntentResultContainer<Never, Never, _SnippetViewContainer, Never>
  static func result<Content: View>(dialog: IntentDialog, view: Content) -> Self where Self == IntentResultContainer<Never, Never, _SnippetViewContainer, IntentDialog>
  static func result<Content: View>(dialog: IntentDialog, @ViewBuilder content: () -> Content) -> Self where Self == IntentResultContainer<Never, Never, _SnippetViewContainer, IntentDialog>
  static func result<Content: View>(opensIntent: some AppIntent, view: Content) -> Self where Self == IntentResultContainer<Never, Never, _SnippetViewContainer, Never>
  static func result<Content: View>(opensIntent: some AppIntent, @ViewBuilder content: () -> Content) -> Self where Self == IntentResultContainer<Never, Never, _SnippetViewContainer, Never>
  static func result<Content: View>(opensIntent: some AppIntent, dialog: IntentDialog, view: Content) -> Self where Self == IntentResultContainer<Never, Never, _SnippetViewContainer, IntentDialog>
  static func result<Content: View>(opensIntent: some AppIntent, dialog: IntentDialog, @ViewBuilder content: () -> Content) -> Self where Self == IntentResultContainer<Never, Never, _SnippetViewContainer, IntentDialog>
  @_disfavoredOverload static func result<OpensAppIntent: AppIntent, Content: View>(opensIntent: OpensAppIntent, view: Content) -> Self where Self == IntentResultContainer<Never, OpensAppIntent, _SnippetViewContainer, Never>
  @_disfavoredOverload static func result<OpensAppIntent: AppIntent, Content: View>(opensIntent: OpensAppIntent, @ViewBuilder content: () -> Content) -> Self where Self == IntentResultContainer<Never, OpensAppIntent, _SnippetViewContainer, Never>
  @_disfavoredOverload static func result<OpensAppIntent: AppIntent, Content: View>(opensIntent: OpensAppIntent, dialog: IntentDialog, view: Content) -> Self where Self == IntentResultContainer<Never, OpensAppIntent, _SnippetViewContainer, IntentDialog>
  @_disfavoredOverload static func result<OpensAppIntent: AppIntent, Content: View>(opensIntent: OpensAppIntent, dialog: IntentDialog, @ViewBuilder content: () -> Content) -> Self where Self == IntentResultContainer<Never, OpensAppIntent, _SnippetViewContainer, IntentDialog>
  static func result<Value: _IntentValue, Content: View>(value: Value, view: Content) -> Self where Self == IntentResultContainer<Value, Never, _SnippetViewContainer, Never>
  static func result<Value: _IntentValue, Content: View>(value: Value, @ViewBuilder content: () -> Content) -> Self where Self == IntentResultContainer<Value, Never, _SnippetViewContainer, Never>
  static func result<Value: _IntentValue, Content: View>(value: Value, dialog: IntentDialog, view: Content) -> Self where Self == IntentResultContainer<Value, Never, _SnippetViewContainer, IntentDialog>
  static func result<Value: _IntentValue, Content: View>(value: Value, dialog: IntentDialog, @ViewBuilder content: () -> Content) -> Self where Self == IntentResultContainer<Value, Never, _SnippetViewContainer, IntentDialog>
  static func result<Value: _IntentValue, Content: View>(value: Value, opensIntent: some AppIntent, view: Content) -> Self where Self == IntentResultContainer<Value, Never, _SnippetViewContainer, Never>
  static func result<Value: _IntentValue, Content: View>(value: Value, opensIntent: some AppIntent, @ViewBuilder content: () -> Content) -> Self where Self == IntentResultContainer<Value, Never, _SnippetViewContainer, Never>
  static func result<Value: _IntentValue, Content: View>(value: Value, opensIntent: some AppIntent, dialog: IntentDialog, view: Content) -> Self where Self == IntentResultContainer<Value, Never, _SnippetViewContainer, IntentDialog>
  static func result<Value: _IntentValue, Content: View>(value: Value, opensIntent: some AppIntent, dialog: IntentDialog, @ViewBuilder content: () -> Content) -> Self where Self == IntentResultContainer<Value, Never, _SnippetViewContainer, IntentDialog>
  @_disfavoredOverload static func result<Value: _IntentValue, OpensAppIntent: AppIntent, Content: View>(value: Value, opensIntent: OpensAppIntent, view: Content) -> Self where Self == IntentResultContainer<Value, OpensAppIntent, _SnippetViewContainer, Never>
  @_disfavoredOverload static func result<Value: _IntentValue, OpensAppIntent: AppIntent, Content: View>(value: Value, opensIntent: OpensAppIntent, @ViewBuilder content: () -> Content) -> Self where Self == IntentResultContainer<Value, OpensAppIntent, _SnippetViewContainer, Never>
  @_disfavoredOverload static func result<Value: _IntentValue, OpensAppIntent: AppIntent, Content: View>(value: Value, opensIntent: OpensAppIntent, dialog: IntentDialog, view: Content) -> Self where Self == IntentResultContainer<Value, OpensAppIntent, _SnippetViewContainer, IntentDialog>
  @_disfavoredOverload static func result<Value: _IntentValue, OpensAppIntent: AppIntent, Content: View>(value: Value, opensIntent: OpensAppIntent, dialog: IntentDialog, @ViewBuilder content: () -> Content) -> Self where Self == IntentResultContainer<Value, OpensAppIntent, _SnippetViewContainer, IntentDialog>
}
