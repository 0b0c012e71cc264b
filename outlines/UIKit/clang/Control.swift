class UIControl: UIView, UIContextMenuInteractionDelegate {
  @_cEnum(UIControlEvents, prefix: UIControlEvent) struct Event: OptionSet {
    let rawValue: UInt
    static let touchDown, touchDownRepeat, touchDragInside, touchDragOutside, touchDragEnter, touchDragExit: Event
    static let touchUpInside, touchUpOutside, touchCancel, valueChanged, primaryActionTriggered, menuActionTriggered: Event
    static let editingDidBegin, editingChanged, editingDidEnd, editingDidEndOnExit, allTouchEvents, allEditingEvents: Event
    static let applicationReserved, systemReserved, allEvents: Event
  }
  struct State: OptionSet {
    let rawValue: UInt
    static let normal, highlighted, disabled, selected, focused, application, reserved: State
  }
  enum ContentVerticalAlignment: Int {
    case center, top, bottom, fill
  }
  enum ContentHorizontalAlignment: Int {
    case center, left, right, fill, leading, trailing
  }
  override init(frame: CGRect)
  required init?(coder: NSCoder)
  convenience init(frame: CGRect, primaryAction: UIAction?)
  var isEnabled: Bool
  var isSelected: Bool
  var isHighlighted: Bool
  var isContextMenuInteractionEnabled: Bool
  var showsMenuAsPrimaryAction: Bool
  var isSymbolAnimationEnabled: Bool
  var contentVerticalAlignment: UIControl.ContentVerticalAlignment
  var contentHorizontalAlignment: UIControl.ContentHorizontalAlignment
  var state: UIControl.State { get }
  var isTracking: Bool { get }
  var isTouchInside: Bool { get }
  var toolTip: String?
  @objc(beginTrackingWithTouch:withEvent:) func beginTracking(_ touch: UITouch, with event: UIEvent?) -> Bool
  @objc(continueTrackingWithTouch:withEvent:) func continueTracking(_ touch: UITouch, with event: UIEvent?) -> Bool
  @objc(endTrackingWithTouch:withEvent:) func endTracking(_ touch: UITouch?, with event: UIEvent?)
  @objc(cancelTrackingWithEvent:) func cancelTracking(with event: UIEvent?)
  @objc(addTarget:action:forControlEvents:) func addTarget(_ target: Any?, action: Selector, for controlEvents: UIControl.Event)
  @objc(removeTarget:action:forControlEvents:) func removeTarget(_ target: Any?, action: Selector?, for controlEvents: UIControl.Event)
  @objc(addAction:forControlEvents:) func addAction(_ action: UIAction, for controlEvents: UIControl.Event)
  @objc(removeAction:forControlEvents:) func removeAction(_ action: UIAction, for controlEvents: UIControl.Event)
  @objc(removeActionForIdentifier:forControlEvents:) func removeAction(identifiedBy: UIAction.Identifier, for controlEvents: UIControl.Event)
  var allTargets: Set<AnyHashable> { get }
  var allControlEvents: UIControl.Event { get }
  func actions(forTarget: Any?, forControlEvent: UIControl.Event) -> [String]?
  @objc(sendAction:to:forEvent:) func sendAction(_ action: Selector, to target: Any?, for event: UIEvent?)
  func sendAction(_ action: UIAction)
  @objc(sendActionsForControlEvents:) func sendActions(for controlEvents: UIControl.Event)
  func performPrimaryAction()
  func contextMenuInteraction(_ interaction: UIContextMenuInteraction, configurationForMenuAtLocation location: CGPoint) -> UIContextMenuConfiguration?
  func contextMenuInteraction(_ interaction: UIContextMenuInteraction, previewForHighlightingMenuWithConfiguration: UIContextMenuConfiguration) -> UITargetedPreview?
  func contextMenuInteraction(_ interaction: UIContextMenuInteraction, previewForDismissingMenuWithConfiguration: UIContextMenuConfiguration) -> UITargetedPreview?
  @objc(contextMenuInteraction:willDisplayMenuForConfiguration:animator:) func contextMenuInteraction(_ interaction: UIContextMenuInteraction, willDisplayMenuFor configuration: UIContextMenuConfiguration, animator: (any UIContextMenuInteractionAnimating)?)
  @objc(contextMenuInteraction:willEndForConfiguration:animator:) func contextMenuInteraction(_ interaction: UIContextMenuInteraction, willEndFor configuration: UIContextMenuConfiguration, animator: (any UIContextMenuInteractionAnimating)?)
  var contextMenuInteraction: UIContextMenuInteraction? { get }
  @objc(menuAttachmentPointForConfiguration:) func menuAttachmentPoint(for configuration: UIContextMenuConfiguration) -> CGPoint
}

class UIButton: UIControl, NSCoding {
  @_cEnum(UIButtonType) enum ButtonType: Int {
    case custom, system, detailDisclosure, infoLight, infoDark, contactAdd, close, roundedRect
  }
  enum Role: Int {
    case normal, primary, cancel, destructive
  }
  @_c(UIButtonConfigurationUpdateHandler) typealias ConfigurationUpdateHandler = (UIButton) -> Void
  override init(frame: CGRect)
  required init?(coder: NSCoder)
  override convenience init(frame: CGRect, primaryAction: UIAction?)
  @objc(+buttonWithType:) convenience init(type buttonType: UIButton.ButtonType)
  @objc(systemButtonWithImage:target:action:) class func systemButton(with image: UIImage, target: Any?, action: Selector?) -> Self
  func setNeedsUpdateConfiguration()
  func updateConfiguration()
  var configurationUpdateHandler: UIButton.ConfigurationUpdateHandler?
  var automaticallyUpdatesConfiguration: Bool
  var isPointerInteractionEnabled: Bool
  var changesSelectionAsPrimaryAction: Bool
  var reversesTitleShadowWhenHighlighted: Bool
  var adjustsImageWhenHighlighted: Bool
  var adjustsImageWhenDisabled: Bool
  var showsTouchWhenHighlighted: Bool
  override var tintColor: UIColor!
  var buttonType: UIButton.ButtonType { get }
  var isHovered: Bool { get }
  var isHeld: Bool { get }
  var role: UIButton.Role
  var menu: UIMenu?
  var preferredMenuElementOrder: UIContextMenuConfiguration.ElementOrder
  var contentEdgeInsets: UIEdgeInsets
  var titleEdgeInsets: UIEdgeInsets
  var imageEdgeInsets: UIEdgeInsets
  @objc(setTitle:forState:) func setTitle(_ title: String?, for state: UIControl.State)
  @objc(setTitleColor:forState:) func setTitleColor(_ color: UIColor?, for state: UIControl.State)
  @objc(setTitleShadowColor:forState:) func setTitleShadowColor(_ color: UIColor?, for state: UIControl.State)
  @objc(setImage:forState:) func setImage(_ image: UIImage?, for state: UIControl.State)
  @objc(setBackgroundImage:forState:) func setBackgroundImage(_ image: UIImage?, for state: UIControl.State)
  @objc(setPreferredSymbolConfiguration:forImageInState:) func setPreferredSymbolConfiguration(_ configuration: UIImage.SymbolConfiguration?, forImageIn state: UIControl.State)
  @objc(setAttributedTitle:forState:) func setAttributedTitle(_ title: NSAttributedString?, for state: UIControl.State)
  @objc(titleForState:) func title(for state: UIControl.State) -> String?
  @objc(titleColorForState:) func titleColor(for state: UIControl.State) -> UIColor?
  @objc(imageForState:) func image(for state: UIControl.State) -> UIImage?
  @objc(backgroundImageForState:) func backgroundImage(for state: UIControl.State) -> UIImage?
  @objc(attributedTitleForState:) func attributedTitle(for state: UIControl.State) -> NSAttributedString?
  var currentTitle: String? { get }
  var currentTitleColor: UIColor { get }
  var currentImage: UIImage? { get }
  var currentBackgroundImage: UIImage? { get }
  var currentAttributedTitle: NSAttributedString? { get }
  var titleLabel: UILabel? { get }
  var subtitleLabel: UILabel? { get }
  var imageView: UIImageView? { get }
  func backgroundRect(forBounds: CGRect) -> CGRect
  func contentRect(forBounds: CGRect) -> CGRect
  func titleRect(forContentRect: CGRect) -> CGRect
  func imageRect(forContentRect: CGRect) -> CGRect
}

class UISwitch: UIControl, NSCoding {
  enum Style: Int {
    case automatic, checkbox, sliding
  }
  override init(frame: CGRect)
  required init?(coder: NSCoder)
  var onTintColor: UIColor?
  var thumbTintColor: UIColor?
  var onImage: UIImage?
  var offImage: UIImage?
  var title: String?
  var preferredStyle: UISwitch.Style
  var isOn: Bool
  func setOn(_ on: Bool, animated: Bool)
}

class UISlider: UIControl, NSCoding {
  var value: Float
  var minimumValue: Float
  var maximumValue: Float
  var minimumValueImage: UIImage?
  var maximumValueImage: UIImage?
  var isContinuous: Bool
  var minimumTrackTintColor: UIColor?
  var maximumTrackTintColor: UIColor?
  var thumbTintColor: UIColor?
  func setValue(_ value: Float, animated: Bool)
  @objc(setThumbImage:forState:) func setThumbImage(_ image: UIImage?, for state: UIControl.State)
  @objc(setMinimumTrackImage:forState:) func setMinimumTrackImage(_ image: UIImage?, for state: UIControl.State)
  @objc(setMaximumTrackImage:forState:) func setMaximumTrackImage(_ image: UIImage?, for state: UIControl.State)
  @objc(thumbImageForState:) func thumbImage(for state: UIControl.State) -> UIImage?
  var currentThumbImage: UIImage? { get }
  func trackRect(forBounds bounds: CGRect) -> CGRect
  func thumbRect(forBounds bounds: CGRect, trackRect rect: CGRect, value: Float) -> CGRect
}

class UIStepper: UIControl {
  var isContinuous: Bool
  var autorepeat: Bool
  var wraps: Bool
  var value: Double
  var minimumValue: Double
  var maximumValue: Double
  var stepValue: Double
  @objc(setIncrementImage:forState:) func setIncrementImage(_ image: UIImage?, for state: UIControl.State)
  @objc(setDecrementImage:forState:) func setDecrementImage(_ image: UIImage?, for state: UIControl.State)
}

class UISegmentedControl: UIControl, NSCoding {
  override init(frame: CGRect)
  required init?(coder: NSCoder)
  init(items: [Any]?)
  convenience init(frame: CGRect, actions: [UIAction])
  @_usr(c:@Ea@UISegmentedControlNoSegment@UISegmentedControlNoSegment) class var noSegment: Int { get }
  var isMomentary: Bool
  var apportionsSegmentWidthsByContent: Bool
  var numberOfSegments: Int { get }
  var selectedSegmentIndex: Int
  var selectedSegmentTintColor: UIColor?
  @objc(insertSegmentWithAction:atIndex:animated:) func insertSegment(action: UIAction, at index: Int, animated: Bool)
  @objc(insertSegmentWithTitle:atIndex:animated:) func insertSegment(withTitle title: String?, at index: Int, animated: Bool)
  @objc(insertSegmentWithImage:atIndex:animated:) func insertSegment(with image: UIImage?, at index: Int, animated: Bool)
  @objc(removeSegmentAtIndex:animated:) func removeSegment(at index: Int, animated: Bool)
  func removeAllSegments()
  @objc(setTitle:forSegmentAtIndex:) func setTitle(_ title: String?, forSegmentAt index: Int)
  @objc(titleForSegmentAtIndex:) func titleForSegment(at index: Int) -> String?
  @objc(setImage:forSegmentAtIndex:) func setImage(_ image: UIImage?, forSegmentAt index: Int)
  @objc(imageForSegmentAtIndex:) func imageForSegment(at index: Int) -> UIImage?
  @objc(setWidth:forSegmentAtIndex:) func setWidth(_ width: CGFloat, forSegmentAt index: Int)
  @objc(widthForSegmentAtIndex:) func widthForSegment(at index: Int) -> CGFloat
  @objc(setEnabled:forSegmentAtIndex:) func setEnabled(_ enabled: Bool, forSegmentAt index: Int)
  @objc(isEnabledForSegmentAtIndex:) func isEnabledForSegment(at index: Int) -> Bool
  @objc(setAction:forSegmentAtIndex:) func setAction(_ action: UIAction, forSegmentAt index: Int)
  @objc(setBackgroundImage:forState:barMetrics:) func setBackgroundImage(_ image: UIImage?, for state: UIControl.State, barMetrics: UIBarMetrics)
  func setDividerImage(_ image: UIImage?, forLeftSegmentState: UIControl.State, rightSegmentState: UIControl.State, barMetrics: UIBarMetrics)
  @objc(setTitleTextAttributes:forState:) func setTitleTextAttributes(_ attributes: [NSAttributedString.Key: Any]?, for state: UIControl.State)
  @objc(titleTextAttributesForState:) func titleTextAttributes(for state: UIControl.State) -> [NSAttributedString.Key: Any]?
}

class UIPageControl: UIControl {
  enum BackgroundStyle: Int {
    case automatic, prominent, minimal
  }
  var numberOfPages: Int
  var currentPage: Int
  var hidesForSinglePage: Bool
  var allowsContinuousInteraction: Bool
  var pageIndicatorTintColor: UIColor?
  var currentPageIndicatorTintColor: UIColor?
  var backgroundStyle: UIPageControl.BackgroundStyle
  var preferredIndicatorImage: UIImage?
  var preferredCurrentPageIndicatorImage: UIImage?
  func setIndicatorImage(_ image: UIImage?, forPage: Int)
  func size(forNumberOfPages: Int) -> CGSize
  var progress: UIPageControlProgress?
  enum Direction: Int {
    case natural, leftToRight, rightToLeft, topToBottom, bottomToTop
  }
  var direction: UIPageControl.Direction
}

class UIRefreshControl: UIControl {
  init()
  var isRefreshing: Bool { get }
  override var tintColor: UIColor!
  var attributedTitle: NSAttributedString?
  func beginRefreshing()
  func endRefreshing()
}

enum UIDatePickerStyle: Int {
  case automatic, wheels, compact, inline
}

class UIDatePicker: UIControl, NSCoding {
  enum Mode: Int {
    case time, date, dateAndTime, countDownTimer, yearAndMonth
  }
  var datePickerMode: UIDatePicker.Mode
  var locale: Locale?
  var calendar: Calendar!
  var timeZone: TimeZone?
  var date: Date
  var minimumDate: Date?
  var maximumDate: Date?
  var countDownDuration: TimeInterval
  var minuteInterval: Int
  func setDate(_ date: Date, animated: Bool)
  var preferredDatePickerStyle: UIDatePickerStyle
  var datePickerStyle: UIDatePickerStyle { get }
  var roundsToMinuteInterval: Bool
}

class UIColorWell: UIControl {
  var title: String?
  var supportsAlpha: Bool
  var selectedColor: UIColor?
}

class UIPickerView: UIView, NSCoding {
  weak var dataSource: (any UIPickerViewDataSource)?
  weak var delegate: (any UIPickerViewDelegate)?
  var showsSelectionIndicator: Bool
  var numberOfComponents: Int { get }
  func numberOfRows(inComponent component: Int) -> Int
  func rowSize(forComponent component: Int) -> CGSize
  func view(forRow row: Int, forComponent component: Int) -> UIView?
  func reloadAllComponents()
  func reloadComponent(_ component: Int)
  func selectRow(_ row: Int, inComponent component: Int, animated: Bool)
  func selectedRow(inComponent component: Int) -> Int
}

protocol UIPickerViewDataSource: NSObjectProtocol {
  @objc(numberOfComponentsInPickerView:) func numberOfComponents(in pickerView: UIPickerView) -> Int
  func pickerView(_ pickerView: UIPickerView, numberOfRowsInComponent component: Int) -> Int
}

protocol UIPickerViewDelegate: NSObjectProtocol {
  optional func pickerView(_ pickerView: UIPickerView, widthForComponent component: Int) -> CGFloat
  optional func pickerView(_ pickerView: UIPickerView, rowHeightForComponent component: Int) -> CGFloat
  optional func pickerView(_ pickerView: UIPickerView, titleForRow row: Int, forComponent component: Int) -> String?
  optional func pickerView(_ pickerView: UIPickerView, attributedTitleForRow row: Int, forComponent component: Int) -> NSAttributedString?
  @objc(pickerView:viewForRow:forComponent:reusingView:) optional func pickerView(_ pickerView: UIPickerView, viewForRow row: Int, forComponent component: Int, reusing view: UIView?) -> UIView
  optional func pickerView(_ pickerView: UIPickerView, didSelectRow row: Int, inComponent component: Int)
}

class UICalendarView: UIView {
  @objc(UICalendarViewDecoration) class Decoration: NSObject {
    init()
  }
  enum DecorationSize: Int {
    case small, medium, large
  }
  weak var delegate: (any UICalendarViewDelegate)?
  var selectionBehavior: UICalendarSelection?
  var locale: Locale
  var calendar: Calendar
  var timeZone: TimeZone?
  var fontDesign: UIFontDescriptor.SystemDesign
  var availableDateRange: DateInterval
  var visibleDateComponents: DateComponents
  func setVisibleDateComponents(_ dateComponents: DateComponents, animated: Bool)
  var wantsDateDecorations: Bool
  func reloadDecorations(forDateComponents: [DateComponents], animated: Bool)
}

protocol UICalendarViewDelegate: NSObjectProtocol {
  @objc(calendarView:decorationForDateComponents:) optional func calendarView(_ calendarView: UICalendarView, decorationFor dateComponents: DateComponents) -> UICalendarView.Decoration?
  optional func calendarView(_ calendarView: UICalendarView, didChangeVisibleDateComponentsFrom previous: DateComponents)
}

class UICalendarSelection: NSObject {
  func updateSelectableDates()
}

class UICalendarSelectionSingleDate: UICalendarSelection {
  init(delegate: (any UICalendarSelectionSingleDateDelegate)?)
  var selectedDate: DateComponents?
  @objc(setSelectedDate:animated:) func setSelected(_ dateComponents: DateComponents?, animated: Bool)
}

protocol UICalendarSelectionSingleDateDelegate: NSObjectProtocol {
  func dateSelection(_ date: UICalendarSelectionSingleDate, didSelectDate: DateComponents?)
  optional func dateSelection(_ date: UICalendarSelectionSingleDate, canSelectDate: DateComponents?) -> Bool
}
