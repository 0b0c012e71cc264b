@_cEnum(NSImageScaling, prefix: NSImage) enum NSImageScaling: UInt {
  case scaleProportionallyDown, scaleAxesIndependently, scaleNone, scaleProportionallyUpOrDown
}

@_cEnum(NSImageAlignment, prefix: NSImage) enum NSImageAlignment: UInt {
  case alignCenter, alignTop, alignLeft, alignBottom, alignRight
}

class NSControl: NSView {
  @_cTypedef struct StateValue: Hashable, RawRepresentable {
    let rawValue: Int
    init(_ rawValue: Int)
    static let mixed, off, on: StateValue
  }
  @_cEnum(NSControlSize) enum ControlSize: UInt {
    case regular, small, mini, large
  }
  @_cEnum(NSCellImagePosition, prefix: NS) enum ImagePosition: UInt {
    case noImage, imageOnly, imageLeft, imageRight, imageBelow, imageAbove, imageOverlaps, imageLeading
    case imageTrailing
  }
  override init(frame frameRect: NSRect)
  required init?(coder: NSCoder)
  weak var target: AnyObject?
  var action: Selector?
  override var tag: Int
  var isContinuous: Bool
  var isEnabled: Bool
  var refusesFirstResponder: Bool
  var isHighlighted: Bool
  var usesSingleLineMode: Bool
  var allowsExpansionToolTips: Bool
  var controlSize: NSControl.ControlSize
  var formatter: Formatter?
  var objectValue: Any?
  var stringValue: String
  var attributedStringValue: NSAttributedString
  var intValue: Int32
  var integerValue: Int
  var floatValue: Float
  var doubleValue: Double
  func sizeThatFits(_ size: NSSize) -> NSSize
  func sizeToFit()
  @discardableResult func sendAction(on: NSEvent.EventTypeMask) -> Int
  @discardableResult func sendAction(_ selector: Selector?, to: Any?) -> Bool
  func performClick(_ sender: Any?)
  var font: NSFont?
  var lineBreakMode: NSLineBreakMode
  var alignment: NSTextAlignment
  func currentEditor() -> NSText?
  @discardableResult func abortEditing() -> Bool
  var cell: NSCell?
  class var cellClass: AnyClass?
  @_c(NSControlTextDidBeginEditingNotification) class let textDidBeginEditingNotification: NSNotification.Name
  @_c(NSControlTextDidEndEditingNotification) class let textDidEndEditingNotification: NSNotification.Name
  @_c(NSControlTextDidChangeNotification) class let textDidChangeNotification: NSNotification.Name
  @objc(mouseDown:) override func mouseDown(with event: NSEvent)
}

protocol NSControlTextEditingDelegate: NSObjectProtocol {
  optional func controlTextDidBeginEditing(_ notification: Notification)
  optional func controlTextDidEndEditing(_ notification: Notification)
  optional func controlTextDidChange(_ notification: Notification)
  optional func control(_ control: NSControl, textShouldBeginEditing: NSText) -> Bool
  optional func control(_ control: NSControl, textShouldEndEditing: NSText) -> Bool
  @objc(control:textView:doCommandBySelector:) optional func control(_ control: NSControl, textView: NSTextView, doCommandBy selector: Selector) -> Bool
  optional func control(_ control: NSControl, didFailToFormatString: String, errorDescription: String?) -> Bool
  optional func control(_ control: NSControl, didFailToValidatePartialString: String, errorDescription: String?)
  optional func control(_ control: NSControl, isValidObject: Any?) -> Bool
  optional func control(_ control: NSControl, textView: NSTextView, completions: [String], forPartialWordRange: NSRange, indexOfSelectedItem: UnsafeMutablePointer<Int>) -> [String]
}

class NSCell: NSObject, NSCopying, NSCoding {
  @objc(initTextCell:) init(textCell: String)
  required init(coder: NSCoder)
  var state: NSControl.StateValue
  var title: String
  var stringValue: String
  var isEnabled: Bool
  var isEditable: Bool
  var isSelectable: Bool
  var isBordered: Bool
  var isBezeled: Bool
  var isScrollable: Bool
  var isHighlighted: Bool
  var wraps: Bool
  var truncatesLastVisibleLine: Bool
  var usesSingleLineMode: Bool
  var sendsActionOnEndEditing: Bool
  var alignment: NSTextAlignment
  var font: NSFont?
  var lineBreakMode: NSLineBreakMode
  var attributedStringValue: NSAttributedString
  var cellSize: NSSize { get }
  func cellSize(forBounds: NSRect) -> NSSize
  func titleRect(forBounds: NSRect) -> NSRect
  func drawingRect(forBounds: NSRect) -> NSRect
  @objc(drawInteriorWithFrame:inView:) func drawInterior(withFrame: NSRect, in view: NSView)
  @objc(drawWithFrame:inView:) func draw(withFrame: NSRect, in view: NSView)
  @objc(editWithFrame:inView:editor:delegate:event:) func edit(withFrame: NSRect, in view: NSView, editor: NSText, delegate: Any?, event: NSEvent?)
  @objc(selectWithFrame:inView:editor:delegate:start:length:) func select(withFrame: NSRect, in view: NSView, editor: NSText, delegate: Any?, start: Int, length: Int)
}

class NSActionCell: NSCell {}

class NSTextFieldCell: NSActionCell {
  var backgroundColor: NSColor?
  var textColor: NSColor?
  var placeholderString: String?
  @objc(initTextCell:) override init(textCell: String)
}

class NSButtonCell: NSActionCell {
  var backgroundColor: NSColor?
  var imageScaling: NSImageScaling
  @objc(initTextCell:) override init(textCell: String)
  override var title: String!
}

class NSButton: NSControl, NSUserInterfaceValidations {
  @_cEnum(NSButtonType) enum ButtonType: UInt {
    case momentaryLight, pushOnPushOff, toggle, `switch`, radio, momentaryChange, onOff, momentaryPushIn
  }
  @_cEnum(NSBezelStyle) enum BezelStyle: UInt {
    case automatic, push, flexiblePush, disclosure, circular, helpButton, smallSquare, toolbar, accessoryBarAction
    case accessoryBar, pushDisclosure, badge, shadowlessSquare, texturedSquare, rounded, regularSquare
    case texturedRounded, roundRect, recessed, roundedDisclosure, inline
  }
  @objc(+buttonWithTitle:image:target:action:) convenience init(title: String, image: NSImage, target: Any?, action: Selector?)
  @objc(+buttonWithTitle:target:action:) convenience init(title: String, target: Any?, action: Selector?)
  @objc(+buttonWithImage:target:action:) convenience init(image: NSImage, target: Any?, action: Selector?)
  @objc(+checkboxWithTitle:target:action:) convenience init(checkboxWithTitle: String, target: Any?, action: Selector?)
  @objc(+radioButtonWithTitle:target:action:) convenience init(radioButtonWithTitle: String, target: Any?, action: Selector?)
  func setButtonType(_ buttonType: NSButton.ButtonType)
  var title: String
  var alternateTitle: String
  var keyEquivalent: String
  var attributedTitle: NSAttributedString
  var hasDestructiveAction: Bool
  var isBordered: Bool
  var isTransparent: Bool
  var showsBorderOnlyWhileMouseInside: Bool
  var imageHugsTitle: Bool
  var allowsMixedState: Bool
  var bezelStyle: NSButton.BezelStyle
  var bezelColor: NSColor?
  var contentTintColor: NSColor?
  var image: NSImage?
  var alternateImage: NSImage?
  var imagePosition: NSControl.ImagePosition
  var imageScaling: NSImageScaling
  var symbolConfiguration: NSImage.SymbolConfiguration?
  var state: NSControl.StateValue
  func highlight(_ flag: Bool)
  var keyEquivalentModifierMask: NSEvent.ModifierFlags
  @objc(performKeyEquivalent:) override func performKeyEquivalent(with event: NSEvent) -> Bool
  func setNextState()
}

class NSPopUpButton: NSButton {
  init(frame: NSRect, pullsDown: Bool)
  override var menu: NSMenu?
  var pullsDown: Bool
  var autoenablesItems: Bool
  func addItem(withTitle: String)
  func addItems(withTitles: [String])
  @objc(insertItemWithTitle:atIndex:) func insertItem(withTitle: String, at index: Int)
  @objc(removeItemAtIndex:) func removeItem(at index: Int)
  func removeAllItems()
  var itemArray: [NSMenuItem] { get }
  var numberOfItems: Int { get }
  var indexOfSelectedItem: Int { get }
  func indexOfItem(withTitle: String) -> Int
  func indexOfItem(withRepresentedObject: Any?) -> Int
  @objc(itemAtIndex:) func item(at index: Int) -> NSMenuItem?
  func item(withTitle: String) -> NSMenuItem?
  var lastItem: NSMenuItem? { get }
  var selectedItem: NSMenuItem? { get }
  @objc(selectItem:) func select(_ menuItem: NSMenuItem?)
  @objc(selectItemAtIndex:) func selectItem(at index: Int)
  func selectItem(withTitle: String)
  @discardableResult func selectItem(withTag: Int) -> Bool
  func setTitle(_ string: String)
  func selectedTag() -> Int
  var itemTitles: [String] { get }
  var titleOfSelectedItem: String? { get }
}

class NSSwitch: NSControl {
  var state: NSControl.StateValue
}

class NSSlider: NSControl {
  @objc(+sliderWithTarget:action:) convenience init(target: Any?, action: Selector?)
  @objc(+sliderWithValue:minValue:maxValue:target:action:) convenience init(value: Double, minValue: Double, maxValue: Double, target: Any?, action: Selector?)
  var minValue: Double
  var maxValue: Double
  var isVertical: Bool
  var allowsTickMarkValuesOnly: Bool
  var trackFillColor: NSColor?
  var numberOfTickMarks: Int
  @objc(acceptsFirstMouse:) override func acceptsFirstMouse(for event: NSEvent?) -> Bool
}

class NSStepper: NSControl {
  var minValue: Double
  var maxValue: Double
  var increment: Double
  var valueWraps: Bool
  var autorepeat: Bool
}

class NSSegmentedControl: NSControl {
  @_cEnum(NSSegmentSwitchTracking) enum SwitchTracking: UInt {
    case selectOne, selectAny, momentary
  }
  @_cEnum(NSSegmentStyle) enum Style: Int {
    case automatic, rounded, roundRect, texturedSquare, smallSquare, separated, texturedRounded, capsule
  }
  @objc(+segmentedControlWithLabels:trackingMode:target:action:) convenience init(labels: [String], trackingMode: NSSegmentedControl.SwitchTracking, target: Any?, action: Selector?)
  @objc(+segmentedControlWithImages:trackingMode:target:action:) convenience init(images: [NSImage], trackingMode: NSSegmentedControl.SwitchTracking, target: Any?, action: Selector?)
  var segmentCount: Int
  var selectedSegment: Int
  func setWidth(_ value: CGFloat, forSegment: Int)
  func setImage(_ image: NSImage?, forSegment: Int)
  func setLabel(_ string: String, forSegment: Int)
  func setSelected(_ flag: Bool, forSegment: Int)
  func setEnabled(_ flag: Bool, forSegment: Int)
  func setToolTip(_ string: String?, forSegment: Int)
  var segmentStyle: NSSegmentedControl.Style
  var trackingMode: NSSegmentedControl.SwitchTracking
  @_cEnum(NSSegmentDistribution) enum Distribution: Int {
    case fit, fill, fillEqually, fillProportionally
  }
  var segmentDistribution: NSSegmentedControl.Distribution
  func isSelected(forSegment: Int) -> Bool
  func label(forSegment: Int) -> String?
}

class NSColorWell: NSControl {
  var color: NSColor
  var isBordered: Bool
}

class NSDatePicker: NSControl {
  var dateValue: Date
  var minDate: Date?
  var maxDate: Date?
}

class NSImageView: NSControl {
  @objc(+imageViewWithImage:) convenience init(image: NSImage)
  var image: NSImage?
  var isEditable: Bool
  var animates: Bool
  var imageAlignment: NSImageAlignment
  var imageScaling: NSImageScaling
  var symbolConfiguration: NSImage.SymbolConfiguration?
  var contentTintColor: NSColor?
}

class NSTextField: NSControl, NSUserInterfaceValidations {
  @_cEnum(NSTextFieldBezelStyle, prefix: NSTextField) enum BezelStyle: UInt {
    case squareBezel, roundedBezel
  }
  @objc(+labelWithString:) convenience init(labelWithString: String)
  @objc(+wrappingLabelWithString:) convenience init(wrappingLabelWithString: String)
  @objc(+labelWithAttributedString:) convenience init(labelWithAttributedString: NSAttributedString)
  @objc(+textFieldWithString:) convenience init(string: String)
  var placeholderString: String?
  var placeholderAttributedString: NSAttributedString?
  var backgroundColor: NSColor?
  var textColor: NSColor?
  var drawsBackground: Bool
  var isBordered: Bool
  var isBezeled: Bool
  var isEditable: Bool
  var isSelectable: Bool
  var allowsEditingTextAttributes: Bool
  var isAutomaticTextCompletionEnabled: Bool
  func selectText(_ sender: Any?)
  weak var delegate: (any NSTextFieldDelegate)?
  func textDidBeginEditing(_ notification: Notification)
  func textDidEndEditing(_ notification: Notification)
  func textDidChange(_ notification: Notification)
  override var acceptsFirstResponder: Bool { get }
  var bezelStyle: NSTextField.BezelStyle
  var preferredMaxLayoutWidth: CGFloat
  var maximumNumberOfLines: Int
}

protocol NSTextFieldDelegate: NSControlTextEditingDelegate {}

class NSSecureTextField: NSTextField {}

class NSSearchField: NSTextField {
  var recentSearches: [String]
  var sendsWholeSearchString: Bool
  var sendsSearchStringImmediately: Bool
  weak var delegate: (any NSSearchFieldDelegate)?
}

protocol NSSearchFieldDelegate: NSTextFieldDelegate {
  optional func searchFieldDidStartSearching(_ searchField: NSSearchField)
  optional func searchFieldDidEndSearching(_ searchField: NSSearchField)
}

class NSComboBox: NSTextField {
  var completes: Bool
  var numberOfVisibleItems: Int
  @objc(selectItemAtIndex:) func selectItem(at index: Int)
  var indexOfSelectedItem: Int { get }
  var numberOfItems: Int { get }
  func addItem(withObjectValue: Any)
  func addItems(withObjectValues: [Any])
  func removeAllItems()
  var objectValueOfSelectedItem: Any? { get }
  weak var delegate: (any NSComboBoxDelegate)?
}
