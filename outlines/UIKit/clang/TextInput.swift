enum UITextAutocapitalizationType: Int {
  case none, words, sentences, allCharacters
}

enum UITextAutocorrectionType: Int {
  case `default`, no, yes
}

enum UITextSpellCheckingType: Int {
  case `default`, no, yes
}

enum UITextSmartQuotesType: Int {
  case `default`, no, yes
}

enum UITextSmartDashesType: Int {
  case `default`, no, yes
}

enum UITextSmartInsertDeleteType: Int {
  case `default`, no, yes
}

enum UITextInlinePredictionType: Int {
  case `default`, no, yes
}

enum UIKeyboardType: Int {
  case `default`
  @_c(UIKeyboardTypeASCIICapable) case asciiCapable
  case numbersAndPunctuation
  @_c(UIKeyboardTypeURL) case url
  case numberPad, phonePad, namePhonePad, emailAddress, decimalPad, twitter, webSearch
  @_c(UIKeyboardTypeASCIICapableNumberPad) case asciiCapableNumberPad
  case alphabet
}

enum UIKeyboardAppearance: Int {
  case `default`, dark, light, alert
}

@_cEnum(UIReturnKeyType, prefix: UIReturnKey) enum UIReturnKeyType: Int {
  case `default`, go, google, join, next, route, search, send, yahoo, done, emergencyCall, `continue`
}

@_cTypedef struct UITextContentType: Hashable, RawRepresentable {
  let rawValue: String
  static let name, namePrefix, givenName, middleName, familyName, nameSuffix, nickname, jobTitle, organizationName: UITextContentType
  static let location, fullStreetAddress, streetAddressLine1, streetAddressLine2, addressCity, addressState: UITextContentType
  static let addressCityAndState, sublocality, countryName, postalCode, telephoneNumber, emailAddress: UITextContentType
  @_c(UITextContentTypeURL) static let url: UITextContentType
  static let creditCardNumber, username, password, newPassword, oneTimeCode, shipmentTrackingNumber, flightNumber: UITextContentType
  static let dateTime, birthdate, creditCardSecurityCode, creditCardName, creditCardExpiration: UITextContentType
}

@_cEnum(UIDataDetectorTypes, prefix: UIDataDetectorType) struct UIDataDetectorTypes: OptionSet {
  let rawValue: UInt
  static let phoneNumber, link, address, calendarEvent, shipmentTrackingNumber, flightNumber, lookupSuggestion: UIDataDetectorTypes
  static let all: UIDataDetectorTypes
}

protocol UITextInputTraits: NSObjectProtocol {
  optional var autocapitalizationType: UITextAutocapitalizationType { get set }
  optional var autocorrectionType: UITextAutocorrectionType { get set }
  optional var spellCheckingType: UITextSpellCheckingType { get set }
  optional var smartQuotesType: UITextSmartQuotesType { get set }
  optional var smartDashesType: UITextSmartDashesType { get set }
  optional var smartInsertDeleteType: UITextSmartInsertDeleteType { get set }
  optional var inlinePredictionType: UITextInlinePredictionType { get set }
  optional var keyboardType: UIKeyboardType { get set }
  optional var keyboardAppearance: UIKeyboardAppearance { get set }
  optional var returnKeyType: UIReturnKeyType { get set }
  optional var enablesReturnKeyAutomatically: Bool { get set }
  optional var isSecureTextEntry: Bool { get set }
  optional var textContentType: UITextContentType! { get set }
  optional var passwordRules: UITextInputPasswordRules? { get set }
}

class UITextInputPasswordRules: NSObject, NSSecureCoding, NSCopying {
  @objc(+passwordRulesWithDescriptor:) convenience init(descriptor: String)
}

protocol UIKeyInput: UITextInputTraits {
  var hasText: Bool { get }
  func insertText(_ text: String)
  func deleteBackward()
}

enum UITextLayoutDirection: Int {
  case right, left, up, down
}

enum UITextStorageDirection: Int {
  case forward, backward
}

class UITextPosition: NSObject {}

class UITextRange: NSObject {
  var isEmpty: Bool { get }
  var start: UITextPosition { get }
  var end: UITextPosition { get }
}

class UITextSelectionRect: NSObject {
  var rect: CGRect { get }
  var containsStart: Bool { get }
  var containsEnd: Bool { get }
}

protocol UITextInput: UIKeyInput {
  @objc(textInRange:) func text(in range: UITextRange) -> String?
  @objc(replaceRange:withText:) func replace(_ textRange: UITextRange, withText text: String)
  var selectedTextRange: UITextRange? { get set }
  var markedTextRange: UITextRange? { get }
  func setMarkedText(_ string: String?, selectedRange: NSRange)
  func unmarkText()
  var beginningOfDocument: UITextPosition { get }
  var endOfDocument: UITextPosition { get }
  @objc(textRangeFromPosition:toPosition:) func textRange(from position: UITextPosition, to otherPosition: UITextPosition) -> UITextRange?
  @objc(positionFromPosition:offset:) func position(from position: UITextPosition, offset: Int) -> UITextPosition?
  @objc(positionFromPosition:inDirection:offset:) func position(from position: UITextPosition, in direction: UITextLayoutDirection, offset: Int) -> UITextPosition?
  @objc(comparePosition:toPosition:) func compare(_ textPosition: UITextPosition, to position: UITextPosition) -> ComparisonResult
  @objc(offsetFromPosition:toPosition:) func offset(from position: UITextPosition, to otherPosition: UITextPosition) -> Int
  @objc(firstRectForRange:) func firstRect(for range: UITextRange) -> CGRect
  @objc(caretRectForPosition:) func caretRect(for position: UITextPosition) -> CGRect
  @objc(selectionRectsForRange:) func selectionRects(for range: UITextRange) -> [UITextSelectionRect]
  @objc(closestPositionToPoint:) func closestPosition(to point: CGPoint) -> UITextPosition?
  @objc(closestPositionToPoint:withinRange:) func closestPosition(to point: CGPoint, within range: UITextRange) -> UITextPosition?
  @objc(characterRangeAtPoint:) func characterRange(at point: CGPoint) -> UITextRange?
  @objc(replaceRange:withAttributedText:) optional func replace(_ textRange: UITextRange, withAttributedText: NSAttributedString)
  var tokenizer: any UITextInputTokenizer { get }
  weak var inputDelegate: (any UITextInputDelegate)? { get set }
}

class UITextInputMode: NSObject, NSSecureCoding {
  var primaryLanguage: String? { get }
  class var activeInputModes: [UITextInputMode] { get }
  @_c(UITextInputCurrentInputModeDidChangeNotification) class let currentInputModeDidChangeNotification: NSNotification.Name
}

class UITextInputAssistantItem: NSObject {
  var allowsHidingShortcuts: Bool
  var leadingBarButtonGroups: [UIBarButtonItemGroup]
  var trailingBarButtonGroups: [UIBarButtonItemGroup]
}

class UITextField: UIControl, UITextInput, NSCoding, UIContentSizeCategoryAdjusting {
  @_cEnum(UITextBorderStyle) enum BorderStyle: Int {
    case none, line, bezel, roundedRect
  }
  enum ViewMode: Int {
    case never, whileEditing, unlessEditing, always
  }
  enum DidEndEditingReason: Int {
    case committed
  }
  var text: String?
  var placeholder: String?
  var attributedText: NSAttributedString?
  var attributedPlaceholder: NSAttributedString?
  var textColor: UIColor?
  var font: UIFont?
  var textAlignment: NSTextAlignment
  var borderStyle: UITextField.BorderStyle
  var defaultTextAttributes: [NSAttributedString.Key: Any]
  var clearsOnBeginEditing: Bool
  var adjustsFontSizeToFitWidth: Bool
  var allowsEditingTextAttributes: Bool
  var clearsOnInsertion: Bool
  var minimumFontSize: CGFloat
  weak var delegate: (any UITextFieldDelegate)?
  var background: UIImage?
  var disabledBackground: UIImage?
  var isEditing: Bool { get }
  var typingAttributes: [NSAttributedString.Key: Any]?
  var clearButtonMode: UITextField.ViewMode
  var leftViewMode: UITextField.ViewMode
  var rightViewMode: UITextField.ViewMode
  var leftView: UIView?
  var rightView: UIView?
  func borderRect(forBounds bounds: CGRect) -> CGRect
  func textRect(forBounds bounds: CGRect) -> CGRect
  func placeholderRect(forBounds bounds: CGRect) -> CGRect
  func editingRect(forBounds bounds: CGRect) -> CGRect
  func clearButtonRect(forBounds bounds: CGRect) -> CGRect
  func leftViewRect(forBounds bounds: CGRect) -> CGRect
  func rightViewRect(forBounds bounds: CGRect) -> CGRect
  @objc(drawTextInRect:) func drawText(in rect: CGRect)
  @objc(drawPlaceholderInRect:) func drawPlaceholder(in rect: CGRect)
  override var inputView: UIView?
  override var inputAccessoryView: UIView?
  @_c(UITextFieldTextDidBeginEditingNotification) class let textDidBeginEditingNotification: NSNotification.Name
  @_c(UITextFieldTextDidEndEditingNotification) class let textDidEndEditingNotification: NSNotification.Name
  @_c(UITextFieldTextDidChangeNotification) class let textDidChangeNotification: NSNotification.Name
}

protocol UITextFieldDelegate: NSObjectProtocol {
  optional func textFieldShouldBeginEditing(_ textField: UITextField) -> Bool
  optional func textFieldDidBeginEditing(_ textField: UITextField)
  optional func textFieldShouldEndEditing(_ textField: UITextField) -> Bool
  optional func textFieldDidEndEditing(_ textField: UITextField)
  optional func textFieldDidEndEditing(_ textField: UITextField, reason: UITextField.DidEndEditingReason)
  @objc(textField:shouldChangeCharactersInRange:replacementString:) optional func textField(_ textField: UITextField, shouldChangeCharactersIn range: NSRange, replacementString string: String) -> Bool
  optional func textFieldDidChangeSelection(_ textField: UITextField)
  optional func textFieldShouldClear(_ textField: UITextField) -> Bool
  optional func textFieldShouldReturn(_ textField: UITextField) -> Bool
  @objc(textField:editMenuForCharactersInRange:suggestedActions:) optional func textField(_ textField: UITextField, editMenuForCharactersIn range: NSRange, suggestedActions: [UIMenuElement]) -> UIMenu?
  optional func textField(_ textField: UITextField, shouldChangeCharactersInRanges: [NSValue], replacementString: String) -> Bool
  optional func textField(_ textField: UITextField, editMenuForCharactersInRanges: [NSValue], suggestedActions: [UIMenuElement]) -> UIMenu?
  @objc(textField:willPresentEditMenuWithAnimator:) optional func textField(_ textField: UITextField, willPresentEditMenuWith animator: any UIEditMenuInteractionAnimating)
  @objc(textField:willDismissEditMenuWithAnimator:) optional func textField(_ textField: UITextField, willDismissEditMenuWith animator: any UIEditMenuInteractionAnimating)
  optional func textField(_ textField: UITextField, insertInputSuggestion: UIInputSuggestion)
}

enum UITextItemInteraction: Int {
  case invokeDefaultAction, presentActions, preview
}

class UITextItem: NSObject {
  var range: NSRange { get }
  @objc(UITextItemMenuConfiguration) class MenuConfiguration: NSObject {}
}

class UITextView: UIScrollView, UITextInput, UIContentSizeCategoryAdjusting {
  init(frame: CGRect, textContainer: NSTextContainer?)
  @objc(+textViewUsingTextLayoutManager:) convenience init(usingTextLayoutManager: Bool)
  required init?(coder: NSCoder)
  weak var delegate: (any UITextViewDelegate)?
  var text: String!
  var font: UIFont?
  var textColor: UIColor?
  var textAlignment: NSTextAlignment
  var selectedRange: NSRange
  var isEditable: Bool
  var isSelectable: Bool
  var allowsEditingTextAttributes: Bool
  var clearsOnInsertion: Bool
  var usesStandardTextScaling: Bool
  var isFindInteractionEnabled: Bool
  var dataDetectorTypes: UIDataDetectorTypes
  var attributedText: NSAttributedString!
  var typingAttributes: [NSAttributedString.Key: Any]
  func scrollRangeToVisible(_ range: NSRange)
  override var inputView: UIView?
  override var inputAccessoryView: UIView?
  var textContainer: NSTextContainer { get }
  var textContainerInset: UIEdgeInsets
  var layoutManager: NSLayoutManager { get }
  var textLayoutManager: NSTextLayoutManager? { get }
  var textStorage: NSTextStorage { get }
  var linkTextAttributes: [NSAttributedString.Key: Any]!
  @_c(UITextViewTextDidBeginEditingNotification) class let textDidBeginEditingNotification: NSNotification.Name
  @_c(UITextViewTextDidChangeNotification) class let textDidChangeNotification: NSNotification.Name
  @_c(UITextViewTextDidEndEditingNotification) class let textDidEndEditingNotification: NSNotification.Name
  var findInteraction: UIFindInteraction? { get }
  var writingToolsBehavior: UIWritingToolsBehavior
}

protocol UITextViewDelegate: NSObjectProtocol, UIScrollViewDelegate {
  optional func textViewShouldBeginEditing(_ textView: UITextView) -> Bool
  optional func textViewShouldEndEditing(_ textView: UITextView) -> Bool
  optional func textViewDidBeginEditing(_ textView: UITextView)
  optional func textViewDidEndEditing(_ textView: UITextView)
  @objc(textView:shouldChangeTextInRange:replacementText:) optional func textView(_ textView: UITextView, shouldChangeTextIn range: NSRange, replacementText text: String) -> Bool
  optional func textViewDidChange(_ textView: UITextView)
  optional func textViewDidChangeSelection(_ textView: UITextView)
  @objc(textView:shouldInteractWithURL:inRange:interaction:) optional func textView(_ textView: UITextView, shouldInteractWith url: URL, in range: NSRange, interaction: UITextItemInteraction) -> Bool
  @objc(textView:shouldInteractWithTextAttachment:inRange:interaction:) optional func textView(_ textView: UITextView, shouldInteractWith textAttachment: NSTextAttachment, in range: NSRange, interaction: UITextItemInteraction) -> Bool
  @objc(textView:shouldInteractWithURL:inRange:) optional func textView(_ textView: UITextView, shouldInteractWith url: URL, in range: NSRange) -> Bool
  @objc(textView:shouldInteractWithTextAttachment:inRange:) optional func textView(_ textView: UITextView, shouldInteractWith textAttachment: NSTextAttachment, in range: NSRange) -> Bool
  @objc(textView:editMenuForTextInRange:suggestedActions:) optional func textView(_ textView: UITextView, editMenuForTextIn range: NSRange, suggestedActions: [UIMenuElement]) -> UIMenu?
  @objc(textView:primaryActionForTextItem:defaultAction:) optional func textView(_ textView: UITextView, primaryActionFor textItem: UITextItem, defaultAction: UIAction) -> UIAction?
  optional func textView(_ textView: UITextView, shouldChangeTextInRanges: [NSValue], replacementText: String) -> Bool
  optional func textView(_ textView: UITextView, editMenuForTextInRanges: [NSValue], suggestedActions: [UIMenuElement]) -> UIMenu?
  @objc(textView:willPresentEditMenuWithAnimator:) optional func textView(_ textView: UITextView, willPresentEditMenuWith animator: any UIEditMenuInteractionAnimating)
  @objc(textView:willDismissEditMenuWithAnimator:) optional func textView(_ textView: UITextView, willDismissEditMenuWith animator: any UIEditMenuInteractionAnimating)
  @objc(textView:menuConfigurationForTextItem:defaultMenu:) optional func textView(_ textView: UITextView, menuConfigurationFor textItem: UITextItem, defaultMenu: UIMenu) -> UITextItem.MenuConfiguration?
  @objc(textView:textItemMenuWillDisplayForTextItem:animator:) optional func textView(_ textView: UITextView, textItemMenuWillDisplayFor textItem: UITextItem, animator: any UIContextMenuInteractionAnimating)
  @objc(textView:textItemMenuWillEndForTextItem:animator:) optional func textView(_ textView: UITextView, textItemMenuWillEndFor textItem: UITextItem, animator: any UIContextMenuInteractionAnimating)
  optional func textView(_ textView: UITextView, writingToolsIgnoredRangesInEnclosingRange: NSRange) -> [NSValue]
  @objc(textView:willBeginFormattingWithViewController:) optional func textView(_ textView: UITextView, willBeginFormattingWith viewController: UITextFormattingViewController)
  @objc(textView:didBeginFormattingWithViewController:) optional func textView(_ textView: UITextView, didBeginFormattingWith viewController: UITextFormattingViewController)
  @objc(textView:willEndFormattingWithViewController:) optional func textView(_ textView: UITextView, willEndFormattingWith viewController: UITextFormattingViewController)
  @objc(textView:didEndFormattingWithViewController:) optional func textView(_ textView: UITextView, didEndFormattingWith viewController: UITextFormattingViewController)
  optional func textView(_ textView: UITextView, insertInputSuggestion: UIInputSuggestion)
}

class UIInputView: UIView {
  enum Style: Int {
    case `default`, keyboard
  }
  init(frame: CGRect, inputViewStyle: UIInputView.Style)
  required init?(coder: NSCoder)
  var allowsSelfSizing: Bool
}

protocol UITextDocumentProxy: UIKeyInput {
  var documentContextBeforeInput: String? { get }
  var documentContextAfterInput: String? { get }
  var selectedText: String? { get }
  func adjustTextPosition(byCharacterOffset: Int)
}

protocol UITextInputDelegate: NSObjectProtocol {
  func selectionWillChange(_ textInput: (any UITextInput)?)
  func selectionDidChange(_ textInput: (any UITextInput)?)
  func textWillChange(_ textInput: (any UITextInput)?)
  func textDidChange(_ textInput: (any UITextInput)?)
}

class UIInputViewController: UIViewController, UITextInputDelegate {
  override var inputView: UIInputView?
  var textDocumentProxy: any UITextDocumentProxy { get }
  var primaryLanguage: String?
  var hasFullAccess: Bool { get }
  var needsInputModeSwitchKey: Bool { get }
  func dismissKeyboard()
  func advanceToNextInputMode()
  @objc(handleInputModeListFromView:withEvent:) func handleInputModeList(from view: UIView, with event: UIEvent)
}

class UITextChecker: NSObject {
  @objc(rangeOfMisspelledWordInString:range:startingAt:wrap:language:) func rangeOfMisspelledWord(in string: String, range: NSRange, startingAt: Int, wrap: Bool, language: String) -> NSRange
  @objc(guessesForWordRange:inString:language:) func guesses(forWordRange: NSRange, in string: String, language: String) -> [String]?
  @objc(completionsForPartialWordRange:inString:language:) func completions(forPartialWordRange: NSRange, in string: String, language: String) -> [String]?
  class func learnWord(_ string: String)
  class func hasLearnedWord(_ string: String) -> Bool
  class var availableLanguages: [String] { get }
}

enum UITextGranularity: Int {
  case character, word, sentence, paragraph, line, document
}

@_cTypedef struct UITextDirection: Hashable, RawRepresentable {
  let rawValue: Int
}

protocol UITextInputTokenizer: NSObjectProtocol {
  @objc(rangeEnclosingPosition:withGranularity:inDirection:) func rangeEnclosingPosition(_ textPosition: UITextPosition, with granularity: UITextGranularity, inDirection: UITextDirection) -> UITextRange?
}

class UITextFormattingViewController: UIViewController {}

class UIInputSuggestion: NSObject {}

protocol UIAccessibilityContentSizeCategoryImageAdjusting: NSObjectProtocol {
  var adjustsImageSizeForAccessibilityContentSizeCategory: Bool { get set }
}

extension UIImageView: UIAccessibilityContentSizeCategoryImageAdjusting {}

extension UIButton: UIAccessibilityContentSizeCategoryImageAdjusting {}
