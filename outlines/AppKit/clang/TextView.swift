class NSText: NSView {
  override init(frame frameRect: NSRect)
  required init?(coder: NSCoder)
  var string: String
  @objc(replaceCharactersInRange:withString:) func replaceCharacters(in range: NSRange, with string: String)
  weak var delegate: (any NSTextDelegate)?
  var isEditable: Bool
  var isSelectable: Bool
  var isRichText: Bool
  var importsGraphics: Bool
  var isFieldEditor: Bool
  var usesFontPanel: Bool
  var drawsBackground: Bool
  var isHorizontallyResizable: Bool
  var isVerticallyResizable: Bool
  var backgroundColor: NSColor?
  var textColor: NSColor?
  var selectedRange: NSRange
  func scrollRangeToVisible(_ range: NSRange)
  var font: NSFont?
  var alignment: NSTextAlignment
  var maxSize: NSSize
  var minSize: NSSize
  func sizeToFit()
  func copy(_ sender: Any?)
  func cut(_ sender: Any?)
  func delete(_ sender: Any?)
  func paste(_ sender: Any?)
  func selectAll(_ sender: Any?)
  @_c(NSTextDidBeginEditingNotification) class let didBeginEditingNotification: NSNotification.Name
  @_c(NSTextDidEndEditingNotification) class let didEndEditingNotification: NSNotification.Name
  @_c(NSTextDidChangeNotification) class let didChangeNotification: NSNotification.Name
  @objc(replaceCharactersInRange:withRTF:) func replaceCharacters(in range: NSRange, withRTF: Data)
  @objc(replaceCharactersInRange:withRTFD:) func replaceCharacters(in range: NSRange, withRTFD: Data)
}

protocol NSTextDelegate: NSObjectProtocol {
  optional func textShouldBeginEditing(_ text: NSText) -> Bool
  optional func textShouldEndEditing(_ text: NSText) -> Bool
  optional func textDidBeginEditing(_ notification: Notification)
  optional func textDidEndEditing(_ notification: Notification)
  optional func textDidChange(_ notification: Notification)
}

protocol NSTextInputClient {
  func insertText(_ object: Any, replacementRange: NSRange)
  @objc(doCommandBySelector:) func doCommand(by selector: Selector)
  func setMarkedText(_ object: Any, selectedRange: NSRange, replacementRange: NSRange)
  func unmarkText()
  func selectedRange() -> NSRange
  func markedRange() -> NSRange
  func hasMarkedText() -> Bool
  func firstRect(forCharacterRange: NSRange, actualRange: NSRangePointer?) -> NSRect
  @objc(characterIndexForPoint:) func characterIndex(for point: NSPoint) -> Int
  optional func attributedString() -> NSAttributedString
}

class NSTextView: NSText, NSTextInputClient, NSUserInterfaceValidations, NSDraggingSource, NSMenuItemValidation {
  init(frame frameRect: NSRect, textContainer: NSTextContainer?)
  required init?(coder: NSCoder)
  override convenience init(frame frameRect: NSRect)
  class func scrollableTextView() -> NSScrollView
  var textContainer: NSTextContainer?
  var textContainerInset: NSSize
  var textContainerOrigin: NSPoint { get }
  var layoutManager: NSLayoutManager? { get }
  var textStorage: NSTextStorage? { get }
  var textLayoutManager: NSTextLayoutManager? { get }
  @objc(drawInsertionPointInRect:color:turnedOn:) func drawInsertionPoint(in rect: NSRect, color: NSColor, turnedOn: Bool)
  @objc(drawViewBackgroundInRect:) func drawBackground(in rect: NSRect)
  @objc(characterIndexForInsertionAtPoint:) func characterIndexForInsertion(at point: NSPoint) -> Int
  func pasteAsPlainText(_ sender: Any?)
  var selectedRanges: [NSValue]
  func setSelectedRange(_ range: NSRange)
  var selectedTextAttributes: [NSAttributedString.Key: Any]
  var typingAttributes: [NSAttributedString.Key: Any]
  var insertionPointColor: NSColor!
  var linkTextAttributes: [NSAttributedString.Key: Any]?
  @objc(shouldChangeTextInRange:replacementString:) @discardableResult func shouldChangeText(in range: NSRange, replacementString: String?) -> Bool
  func didChangeText()
  var defaultParagraphStyle: NSParagraphStyle?
  func breakUndoCoalescing()
  @objc(showFindIndicatorForRange:) func showFindIndicator(for range: NSRange)
  weak var delegate: (any NSTextViewDelegate)?
  override var isEditable: Bool
  override var isSelectable: Bool
  override var isRichText: Bool
  override var importsGraphics: Bool
  override var drawsBackground: Bool
  override var isFieldEditor: Bool
  override var usesFontPanel: Bool
  override var backgroundColor: NSColor
  var usesRuler: Bool
  var isContinuousSpellCheckingEnabled: Bool
  var isGrammarCheckingEnabled: Bool
  var allowsUndo: Bool
  var allowsImageEditing: Bool
  var smartInsertDeleteEnabled: Bool
  var isAutomaticQuoteSubstitutionEnabled: Bool
  var isAutomaticLinkDetectionEnabled: Bool
  var isAutomaticDataDetectionEnabled: Bool
  var isAutomaticDashSubstitutionEnabled: Bool
  var isAutomaticTextReplacementEnabled: Bool
  var isAutomaticSpellingCorrectionEnabled: Bool
  var isAutomaticTextCompletionEnabled: Bool
  var usesFindPanel: Bool
  var usesFindBar: Bool
  var isIncrementalSearchingEnabled: Bool
  var usesInspectorBar: Bool
  var displaysLinkToolTips: Bool
  var usesAdaptiveColorMappingForDarkAppearance: Bool
  func performFindPanelAction(_ sender: Any?)
  @_c(NSTextViewDidChangeSelectionNotification) class let didChangeSelectionNotification: NSNotification.Name
  override func complete(_ sender: Any?)
  override func insertText(_ object: Any)
  func setSelectedRange(_ range: NSRange, affinity: NSSelectionAffinity, stillSelecting: Bool)
}

protocol NSTextViewDelegate: NSTextDelegate {
  @objc(textView:clickedOnLink:atIndex:) optional func textView(_ textView: NSTextView, clickedOnLink: Any, at index: Int) -> Bool
  @objc(textView:shouldChangeTextInRange:replacementString:) optional func textView(_ textView: NSTextView, shouldChangeTextIn range: NSRange, replacementString: String?) -> Bool
  optional func textViewDidChangeSelection(_ notification: Notification)
  @objc(textView:doCommandBySelector:) optional func textView(_ textView: NSTextView, doCommandBy selector: Selector) -> Bool
  @objc(textView:menu:forEvent:atIndex:) optional func textView(_ textView: NSTextView, menu: NSMenu, for event: NSEvent, at index: Int) -> NSMenu?
  @objc(undoManagerForTextView:) optional func undoManager(for textView: NSTextView) -> UndoManager?
  optional func textView(_ textView: NSTextView, willChangeSelectionFromCharacterRange: NSRange, toCharacterRange: NSRange) -> NSRange
  optional func textView(_ textView: NSTextView, willChangeSelectionFromCharacterRanges: [NSValue], toCharacterRanges: [NSValue]) -> [NSValue]
  optional func textView(_ textView: NSTextView, shouldChangeTextInRanges: [NSValue], replacementStrings: [String]?) -> Bool
  optional func textView(_ textView: NSTextView, shouldChangeTypingAttributes: [String: Any] = [:], toAttributes: [NSAttributedString.Key: Any] = [:]) -> [NSAttributedString.Key: Any]
  @objc(textView:willDisplayToolTip:forCharacterAtIndex:) optional func textView(_ textView: NSTextView, willDisplayToolTip: String, forCharacterAt index: Int) -> String?
  optional func textView(_ textView: NSTextView, completions: [String], forPartialWordRange: NSRange, indexOfSelectedItem: UnsafeMutablePointer<Int>?) -> [String]
  optional func textView(_ textView: NSTextView, shouldSetSpellingState: Int, range: NSRange) -> Int
  @objc(textView:URLForContentsOfTextAttachment:atIndex:) optional func textView(_ textView: NSTextView, urlForContentsOf: NSTextAttachment, at: Int) -> URL?
  @objc(textView:willShowSharingServicePicker:forItems:) optional func textView(_ textView: NSTextView, willShow picker: NSSharingServicePicker, forItems: [Any]) -> NSSharingServicePicker?
  optional func textView(_ textView: NSTextView, candidatesForSelectedRange: NSRange) -> [Any]?
  optional func textView(_ textView: NSTextView, candidates: [NSTextCheckingResult], forSelectedRange: NSRange) -> [NSTextCheckingResult]
  @objc(textView:shouldSelectCandidateAtIndex:) optional func textView(_ textView: NSTextView, shouldSelectCandidateAt index: Int) -> Bool
  optional func textView(_ textView: NSTextView, writingToolsIgnoredRangesInEnclosingRange: NSRange) -> [NSValue]
  @objc(textView:clickedOnCell:inRect:atIndex:) optional func textView(_ textView: NSTextView, clickedOn cell: any NSTextAttachmentCellProtocol, in rect: NSRect, at index: Int)
  @objc(textView:doubleClickedOnCell:inRect:atIndex:) optional func textView(_ textView: NSTextView, doubleClickedOn cell: any NSTextAttachmentCellProtocol, in rect: NSRect, at index: Int)
  @objc(textView:draggedCell:inRect:event:atIndex:) optional func textView(_ textView: NSTextView, draggedCell: any NSTextAttachmentCellProtocol, in rect: NSRect, event: NSEvent, at index: Int)
  @objc(textView:writablePasteboardTypesForCell:atIndex:) optional func textView(_ textView: NSTextView, writablePasteboardTypesFor cell: any NSTextAttachmentCellProtocol, at index: Int) -> [NSPasteboard.PasteboardType]
  @objc(textView:writeCell:atIndex:toPasteboard:type:) optional func textView(_ textView: NSTextView, write cell: any NSTextAttachmentCellProtocol, at index: Int, to pasteboard: NSPasteboard, type: NSPasteboard.PasteboardType) -> Bool
}

enum NSSelectionAffinity: UInt {
  case upstream, downstream
}

@objc(NSTextAttachmentCell) protocol NSTextAttachmentCellProtocol: NSObjectProtocol {}

protocol NSComboBoxDelegate: NSTextFieldDelegate {
  optional func comboBoxSelectionDidChange(_ notification: Notification)
}
