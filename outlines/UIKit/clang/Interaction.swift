enum UIWritingToolsBehavior: Int {
  case none, `default`, complete, limited
}

class UIFindInteraction: NSObject, UIInteraction {
  var isFindNavigatorVisible: Bool { get }
  var searchText: String?
  @objc(presentFindNavigatorShowingReplace:) func presentFindNavigator(showingReplace: Bool)
  func dismissFindNavigator()
}

class UIPageControlProgress: NSObject {
  var currentProgress: Float
}

class UIPageControlTimerProgress: UIPageControlProgress {
  init(preferredDuration: TimeInterval)
  var resetsToInitialPageAfterEnd: Bool
  func resumeTimer()
  func pauseTimer()
}

class UICalendarSelectionMultiDate: UICalendarSelection {
  init(delegate: (any UICalendarSelectionMultiDateDelegate)?)
  var selectedDates: [DateComponents]
  func setSelectedDates(_ dateComponents: [DateComponents], animated: Bool)
}

protocol UICalendarSelectionMultiDateDelegate: NSObjectProtocol {
  func multiDateSelection(_ date: UICalendarSelectionMultiDate, didSelectDate: DateComponents)
  func multiDateSelection(_ date: UICalendarSelectionMultiDate, didDeselectDate: DateComponents)
  optional func multiDateSelection(_ date: UICalendarSelectionMultiDate, canSelectDate: DateComponents) -> Bool
  optional func multiDateSelection(_ date: UICalendarSelectionMultiDate, canDeselectDate: DateComponents) -> Bool
}

protocol UIInputViewAudioFeedback: NSObjectProtocol {
  optional var enableInputClicksWhenVisible: Bool { get }
}

protocol UITextPasteConfigurationSupporting: UIPasteConfigurationSupporting {
  weak var pasteDelegate: (any UITextPasteDelegate)? { get set }
}

protocol UITextPasteDelegate: NSObjectProtocol {
  @objc(textPasteConfigurationSupporting:transformPasteItem:) optional func textPasteConfigurationSupporting(_ supporting: any UITextPasteConfigurationSupporting, transform pasteItem: any UITextPasteItem)
  @objc(textPasteConfigurationSupporting:combineItemAttributedStrings:forRange:) optional func textPasteConfigurationSupporting(_ supporting: any UITextPasteConfigurationSupporting, combineItemAttributedStrings: [NSAttributedString], for range: UITextRange) -> NSAttributedString
  @objc(textPasteConfigurationSupporting:performPasteOfAttributedString:toRange:) optional func textPasteConfigurationSupporting(_ supporting: any UITextPasteConfigurationSupporting, performPasteOf attributedString: NSAttributedString, to range: UITextRange) -> UITextRange
  @objc(textPasteConfigurationSupporting:shouldAnimatePasteOfAttributedString:toRange:) optional func textPasteConfigurationSupporting(_ supporting: any UITextPasteConfigurationSupporting, shouldAnimatePasteOf attributedString: NSAttributedString, to range: UITextRange) -> Bool
}

protocol UITextPasteItem: NSObjectProtocol {
  var itemProvider: NSItemProvider { get }
  func setNoResult()
  func setDefaultResult()
  @objc(setStringResult:) func setResult(string: String)
}

protocol UITextDraggable: UITextInput {
  var textDragInteraction: UIDragInteraction? { get }
}

extension UITextView: UITextDraggable, UITextPasteConfigurationSupporting {}

extension UITextField: UITextDraggable, UITextPasteConfigurationSupporting {}

protocol UISearchTextFieldDelegate: UITextFieldDelegate {}

class UIPencilInteraction: NSObject, UIInteraction {
  weak var delegate: (any UIPencilInteractionDelegate)?
  var isEnabled: Bool
}

protocol UIPencilInteractionDelegate: NSObjectProtocol {
  optional func pencilInteractionDidTap(_ pencilInteraction: UIPencilInteraction)
}

class UIContentUnavailableView: UIView {}

class UIListContentView: UIView {
  var textLayoutGuide: UILayoutGuide? { get }
  var secondaryTextLayoutGuide: UILayoutGuide? { get }
  var imageLayoutGuide: UILayoutGuide? { get }
}

class UIPopoverBackgroundView: UIView {
  var arrowOffset: CGFloat
  var arrowDirection: UIPopoverArrowDirection
}

class UIWebView: UIView, NSCoding, UIScrollViewDelegate {
  var scrollView: UIScrollView { get }
  func loadRequest(_ urlRequest: URLRequest)
  func loadHTMLString(_ string: String, baseURL: URL?)
  @objc(stringByEvaluatingJavaScriptFromString:) func stringByEvaluatingJavaScript(from string: String) -> String?
  var scalesPageToFit: Bool
}
