struct TextField<Label: View>: View {
  init(text: Binding<String>, prompt: Text? = nil, @ViewBuilder label: () -> Label)
  init(text: Binding<String>, prompt: Text? = nil, axis: Axis, @ViewBuilder label: () -> Label)
  init(text: Binding<String>, selection: Binding<TextSelection?>, prompt: Text? = nil, axis: Axis? = nil, @ViewBuilder label: () -> Label)
  init<F: ParseableFormatStyle>(value: Binding<F.FormatInput?>, format: F, prompt: Text? = nil, @ViewBuilder label: () -> Label) where F.FormatOutput == String
  init<F: ParseableFormatStyle>(value: Binding<F.FormatInput>, format: F, prompt: Text? = nil, @ViewBuilder label: () -> Label) where F.FormatOutput == String
  init<V>(value: Binding<V>, formatter: Formatter, prompt: Text? = nil, @ViewBuilder label: () -> Label)
}
extension TextField where Label == Text {
  init(_ titleKey: LocalizedStringKey, text: Binding<String>)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, text: Binding<String>)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, text: Binding<String>)
  init(_ titleKey: LocalizedStringKey, text: Binding<String>, prompt: Text?)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, text: Binding<String>, prompt: Text?)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, text: Binding<String>, prompt: Text?)
  init(_ titleKey: LocalizedStringKey, text: Binding<String>, axis: Axis)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, text: Binding<String>, axis: Axis)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, text: Binding<String>, axis: Axis)
  init(_ titleKey: LocalizedStringKey, text: Binding<String>, prompt: Text?, axis: Axis)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, text: Binding<String>, prompt: Text?, axis: Axis)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, text: Binding<String>, prompt: Text?, axis: Axis)
  init(_ titleKey: LocalizedStringKey, text: Binding<String>, selection: Binding<TextSelection?>, prompt: Text? = nil, axis: Axis? = nil)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, text: Binding<String>, selection: Binding<TextSelection?>, prompt: Text? = nil, axis: Axis? = nil)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, text: Binding<String>, selection: Binding<TextSelection?>, prompt: Text? = nil, axis: Axis? = nil)
  init(_ titleKey: LocalizedStringKey, text: Binding<String>, onEditingChanged: @escaping (Bool) -> Void, onCommit: @escaping () -> Void)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, text: Binding<String>, onEditingChanged: @escaping (Bool) -> Void, onCommit: @escaping () -> Void)
  init(_ titleKey: LocalizedStringKey, text: Binding<String>, onEditingChanged: @escaping (Bool) -> Void)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, text: Binding<String>, onEditingChanged: @escaping (Bool) -> Void)
  init(_ titleKey: LocalizedStringKey, text: Binding<String>, onCommit: @escaping () -> Void)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, text: Binding<String>, onCommit: @escaping () -> Void)
  init<F: ParseableFormatStyle>(_ titleKey: LocalizedStringKey, value: Binding<F.FormatInput?>, format: F, prompt: Text? = nil) where F.FormatOutput == String
  @_disfavoredOverload init<F: ParseableFormatStyle>(_ titleResource: LocalizedStringResource, value: Binding<F.FormatInput?>, format: F, prompt: Text? = nil) where F.FormatOutput == String
  @_disfavoredOverload init<S: StringProtocol, F: ParseableFormatStyle>(_ title: S, value: Binding<F.FormatInput?>, format: F, prompt: Text? = nil) where F.FormatOutput == String
  init<F: ParseableFormatStyle>(_ titleKey: LocalizedStringKey, value: Binding<F.FormatInput>, format: F, prompt: Text? = nil) where F.FormatOutput == String
  @_disfavoredOverload init<F: ParseableFormatStyle>(_ titleResource: LocalizedStringResource, value: Binding<F.FormatInput>, format: F, prompt: Text? = nil) where F.FormatOutput == String
  @_disfavoredOverload init<S: StringProtocol, F: ParseableFormatStyle>(_ title: S, value: Binding<F.FormatInput>, format: F, prompt: Text? = nil) where F.FormatOutput == String
  init<V>(_ titleKey: LocalizedStringKey, value: Binding<V>, formatter: Formatter)
  @_disfavoredOverload init<V>(_ titleResource: LocalizedStringResource, value: Binding<V>, formatter: Formatter)
  @_disfavoredOverload init<S: StringProtocol, V>(_ title: S, value: Binding<V>, formatter: Formatter)
  init<V>(_ titleKey: LocalizedStringKey, value: Binding<V>, formatter: Formatter, prompt: Text?)
  @_disfavoredOverload init<V>(_ titleResource: LocalizedStringResource, value: Binding<V>, formatter: Formatter, prompt: Text?)
  @_disfavoredOverload init<S: StringProtocol, V>(_ title: S, value: Binding<V>, formatter: Formatter, prompt: Text?)
  init<V>(_ titleKey: LocalizedStringKey, value: Binding<V>, formatter: Formatter, onEditingChanged: @escaping (Bool) -> Void, onCommit: @escaping () -> Void)
  @_disfavoredOverload init<S: StringProtocol, V>(_ title: S, value: Binding<V>, formatter: Formatter, onEditingChanged: @escaping (Bool) -> Void, onCommit: @escaping () -> Void)
  init<V>(_ titleKey: LocalizedStringKey, value: Binding<V>, formatter: Formatter, onEditingChanged: @escaping (Bool) -> Void)
  @_disfavoredOverload init<S: StringProtocol, V>(_ title: S, value: Binding<V>, formatter: Formatter, onEditingChanged: @escaping (Bool) -> Void)
  init<V>(_ titleKey: LocalizedStringKey, value: Binding<V>, formatter: Formatter, onCommit: @escaping () -> Void)
  @_disfavoredOverload init<S: StringProtocol, V>(_ title: S, value: Binding<V>, formatter: Formatter, onCommit: @escaping () -> Void)
}
struct SecureField<Label: View>: View {
  init(text: Binding<String>, prompt: Text? = nil, @ViewBuilder label: () -> Label)
}
extension SecureField where Label == Text {
  init(_ titleKey: LocalizedStringKey, text: Binding<String>)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, text: Binding<String>)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, text: Binding<String>)
  init(_ titleKey: LocalizedStringKey, text: Binding<String>, prompt: Text?)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, text: Binding<String>, prompt: Text?)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, text: Binding<String>, prompt: Text?)
  init(_ titleKey: LocalizedStringKey, text: Binding<String>, onCommit: @escaping () -> Void)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, text: Binding<String>, onCommit: @escaping () -> Void)
}
struct TextEditor: View {
  init(text: Binding<String>)
  init(text: Binding<String>, selection: Binding<TextSelection?>)
  init(text: Binding<AttributedString>, selection: Binding<AttributedTextSelection>? = nil)
}
struct TextSelection: Hashable {
  enum Indices: Hashable { case selection(Range<String.Index>), multiSelection(RangeSet<String.Index>) }
  var indices: Indices
  init(range: Range<String.Index>)
  init(ranges: RangeSet<String.Index>)
  init(insertionPoint: String.Index)
  var isInsertion: Bool { get }
}
struct AttributedTextSelection: Equatable {
  init()
  init(range: Range<AttributedString.Index>)
  init(ranges: RangeSet<AttributedString.Index>)
  init(insertionPoint: AttributedString.Index, typingAttributes: AttributeContainer? = nil)
  func typingAttributes(in text: AttributedString) -> AttributeContainer
}
protocol TextFieldStyle {
  associatedtype _Body: View
  typealias _Label = _TextFieldStyleLabel
  @ViewBuilder func _body(configuration: TextField<_Label>) -> _Body
}
struct _TextFieldStyleLabel: View { typealias Body = Never }
struct DefaultTextFieldStyle: TextFieldStyle { init() }
extension TextFieldStyle where Self == DefaultTextFieldStyle { static var automatic: DefaultTextFieldStyle { get } }
struct PlainTextFieldStyle: TextFieldStyle { init() }
extension TextFieldStyle where Self == PlainTextFieldStyle { static var plain: PlainTextFieldStyle { get } }
struct RoundedBorderTextFieldStyle: TextFieldStyle { init() }
extension TextFieldStyle where Self == RoundedBorderTextFieldStyle { static var roundedBorder: RoundedBorderTextFieldStyle { get } }
struct SquareBorderTextFieldStyle: TextFieldStyle { init() }
extension TextFieldStyle where Self == SquareBorderTextFieldStyle { static var squareBorder: SquareBorderTextFieldStyle { get } }
protocol TextEditorStyle {}
struct AutomaticTextEditorStyle: TextEditorStyle { init() }
extension TextEditorStyle where Self == AutomaticTextEditorStyle { static var automatic: AutomaticTextEditorStyle { get } }
struct PlainTextEditorStyle: TextEditorStyle { init() }
extension TextEditorStyle where Self == PlainTextEditorStyle { static var plain: PlainTextEditorStyle { get } }
struct TextInputAutocapitalization {
  static var never: TextInputAutocapitalization { get }
  static var words: TextInputAutocapitalization { get }
  static var sentences: TextInputAutocapitalization { get }
  static var characters: TextInputAutocapitalization { get }
}
struct SubmitLabel {
  static var done: SubmitLabel { get }
  static var go: SubmitLabel { get }
  static var send: SubmitLabel { get }
  static var join: SubmitLabel { get }
  static var route: SubmitLabel { get }
  static var search: SubmitLabel { get }
  static var `return`: SubmitLabel { get }
  static var next: SubmitLabel { get }
  static var `continue`: SubmitLabel { get }
}
struct SubmitTriggers: OptionSet {
  let rawValue: Int
  static let text, search: SubmitTriggers
}
struct WritingToolsBehavior { static let automatic, complete, limited, disabled: WritingToolsBehavior }
extension View {
  func textFieldStyle<S: TextFieldStyle>(_ style: S) -> some View
  func textEditorStyle(_ style: some TextEditorStyle) -> some View
  func autocorrectionDisabled(_ disable: Bool = true) -> some View
  func disableAutocorrection(_ disable: Bool?) -> some View
  func textInputAutocapitalization(_ autocapitalization: TextInputAutocapitalization?) -> some View
  func submitLabel(_ submitLabel: SubmitLabel) -> some View
  func onSubmit(of triggers: SubmitTriggers = .text, _ action: @escaping () -> Void) -> some View
  func submitScope(_ isBlocking: Bool = true) -> some View
  func findNavigator(isPresented: Binding<Bool>) -> some View
  func findDisabled(_ isDisabled: Bool = true) -> some View
  func replaceDisabled(_ isDisabled: Bool = true) -> some View
  func writingToolsBehavior(_ behavior: WritingToolsBehavior) -> some View
  #if os(macOS)
  func textContentType(_ textContentType: NSTextContentType?) -> some View
  #else
  func textContentType(_ textContentType: UITextContentType?) -> some View
  func keyboardType(_ type: UIKeyboardType) -> some View
  func autocapitalization(_ style: UITextAutocapitalizationType) -> some View
  #endif
}
