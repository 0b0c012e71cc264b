protocol XCUIElementAttributes {
  var identifier: String { get }
  var title: String { get }
  var label: String { get }
  var frame: CGRect { get }
  var value: Any? { get }
  var elementType: XCUIElement.ElementType { get }
  var isEnabled: Bool { get }
  var isSelected: Bool { get }
  var hasFocus: Bool { get }
  var placeholderValue: String? { get }
}

protocol XCUIElementTypeQueryProvider {
  var touchBars: XCUIElementQuery { get }
  var groups: XCUIElementQuery { get }
  var windows: XCUIElementQuery { get }
  var sheets: XCUIElementQuery { get }
  var drawers: XCUIElementQuery { get }
  var alerts: XCUIElementQuery { get }
  var dialogs: XCUIElementQuery { get }
  var buttons: XCUIElementQuery { get }
  var radioButtons: XCUIElementQuery { get }
  var radioGroups: XCUIElementQuery { get }
  var checkBoxes: XCUIElementQuery { get }
  var disclosureTriangles: XCUIElementQuery { get }
  var popUpButtons: XCUIElementQuery { get }
  var comboBoxes: XCUIElementQuery { get }
  var menuButtons: XCUIElementQuery { get }
  var toolbarButtons: XCUIElementQuery { get }
  var popovers: XCUIElementQuery { get }
  var keyboards: XCUIElementQuery { get }
  var keys: XCUIElementQuery { get }
  var navigationBars: XCUIElementQuery { get }
  var tabBars: XCUIElementQuery { get }
  var tabGroups: XCUIElementQuery { get }
  var toolbars: XCUIElementQuery { get }
  var statusBars: XCUIElementQuery { get }
  var tables: XCUIElementQuery { get }
  var tableRows: XCUIElementQuery { get }
  var tableColumns: XCUIElementQuery { get }
  var outlines: XCUIElementQuery { get }
  var outlineRows: XCUIElementQuery { get }
  var browsers: XCUIElementQuery { get }
  var collectionViews: XCUIElementQuery { get }
  var sliders: XCUIElementQuery { get }
  var pageIndicators: XCUIElementQuery { get }
  var progressIndicators: XCUIElementQuery { get }
  var activityIndicators: XCUIElementQuery { get }
  var segmentedControls: XCUIElementQuery { get }
  var pickers: XCUIElementQuery { get }
  var pickerWheels: XCUIElementQuery { get }
  var switches: XCUIElementQuery { get }
  var toggles: XCUIElementQuery { get }
  var links: XCUIElementQuery { get }
  var images: XCUIElementQuery { get }
  var icons: XCUIElementQuery { get }
  var searchFields: XCUIElementQuery { get }
  var scrollViews: XCUIElementQuery { get }
  var scrollBars: XCUIElementQuery { get }
  var staticTexts: XCUIElementQuery { get }
  var textFields: XCUIElementQuery { get }
  var secureTextFields: XCUIElementQuery { get }
  var datePickers: XCUIElementQuery { get }
  var textViews: XCUIElementQuery { get }
  var menus: XCUIElementQuery { get }
  var menuItems: XCUIElementQuery { get }
  var menuBars: XCUIElementQuery { get }
  var menuBarItems: XCUIElementQuery { get }
  var maps: XCUIElementQuery { get }
  var webViews: XCUIElementQuery { get }
  var steppers: XCUIElementQuery { get }
  var tabs: XCUIElementQuery { get }
  var splitGroups: XCUIElementQuery { get }
  var splitters: XCUIElementQuery { get }
  var colorWells: XCUIElementQuery { get }
  var cells: XCUIElementQuery { get }
  var otherElements: XCUIElementQuery { get }
  var statusItems: XCUIElementQuery { get }
  var firstMatch: XCUIElement { get }
}

protocol XCUIScreenshotProviding: NSObjectProtocol {
  func screenshot() -> XCUIScreenshot
}

@_cTypedef struct XCUIGestureVelocity: Hashable, RawRepresentable {
  let rawValue: CGFloat
  init(_ rawValue: CGFloat)
  static let `default`, slow, fast: XCUIGestureVelocity
}

@_cTypedef struct XCUIKeyboardKey: Hashable, RawRepresentable {
  let rawValue: String
  static let delete, `return`, enter, tab, space, escape, upArrow, downArrow, leftArrow, rightArrow, forwardDelete: XCUIKeyboardKey
  static let home, end, pageUp, pageDown, command, control, option, shift: XCUIKeyboardKey
}

class XCUIElement: NSObject, XCUIElementAttributes, XCUIElementTypeQueryProvider, XCUIScreenshotProviding {
  @_cEnum(XCUIElementType) enum ElementType: UInt {
    case any, other, application, group, window, sheet, alert, dialog, button, radioButton, checkBox
    case popUpButton, comboBox, menuButton, toolbarButton, popover, keyboard, key, navigationBar, tabBar
    case tabGroup, toolbar, statusBar, table, tableRow, outline, outlineRow, collectionView, slider, pageIndicator
    case progressIndicator, activityIndicator, segmentedControl, picker, pickerWheel, `switch`, toggle
    case link, image, icon, searchField, scrollView, scrollBar, staticText, textField, secureTextField
    case datePicker, textView, menu, menuItem, menuBar, menuBarItem, map, webView, stepper, tab, cell
  }
  @_cEnum(XCUIKeyModifierFlags, prefix: XCUIKeyModifier) struct KeyModifierFlags: OptionSet {
    let rawValue: UInt
    static let capsLock, shift, control, option, command, function: KeyModifierFlags
  }
  var exists: Bool { get }
  var isHittable: Bool { get }
  var debugDescription: String { get }
  var normalizedSliderPosition: CGFloat { get }
  func waitForExistence(timeout: TimeInterval) -> Bool
  func waitForNonExistence(timeout: TimeInterval) -> Bool
  @objc(descendantsMatchingType:) func descendants(matching type: XCUIElement.ElementType) -> XCUIElementQuery
  @objc(childrenMatchingType:) func children(matching type: XCUIElement.ElementType) -> XCUIElementQuery
  func coordinate(withNormalizedOffset normalizedOffset: CGVector) -> XCUICoordinate
  func typeText(_ text: String)
  func typeKey(_ key: String, modifierFlags flags: XCUIElement.KeyModifierFlags)
  func typeKey(_ key: XCUIKeyboardKey, modifierFlags flags: XCUIElement.KeyModifierFlags)
  func tap()
  func doubleTap()
  func twoFingerTap()
  func hover()
  func click()
  func doubleClick()
  func rightClick()
  func tap(withNumberOfTaps numberOfTaps: Int, numberOfTouches: Int)
  func press(forDuration duration: TimeInterval)
  @objc(pressForDuration:thenDragToElement:) func press(forDuration duration: TimeInterval, thenDragTo otherElement: XCUIElement)
  @objc(pressForDuration:thenDragToElement:withVelocity:thenHoldForDuration:) func press(forDuration duration: TimeInterval, thenDragTo otherElement: XCUIElement, withVelocity velocity: XCUIGestureVelocity, thenHoldForDuration holdDuration: TimeInterval)
  func swipeUp()
  func swipeUp(velocity: XCUIGestureVelocity)
  func swipeDown()
  func swipeDown(velocity: XCUIGestureVelocity)
  func swipeLeft()
  func swipeLeft(velocity: XCUIGestureVelocity)
  func swipeRight()
  func swipeRight(velocity: XCUIGestureVelocity)
  func pinch(withScale scale: CGFloat, velocity: CGFloat)
  func rotate(_ rotation: CGFloat, withVelocity velocity: CGFloat)
  func scroll(byDeltaX deltaX: CGFloat, deltaY: CGFloat)
  func adjust(toNormalizedSliderPosition normalizedSliderPosition: CGFloat)
  func adjust(toPickerWheelValue pickerWheelValue: String)
}

class XCUIElementQuery: NSObject, XCUIElementTypeQueryProvider {
  var element: XCUIElement { get }
  var count: Int { get }
  var allElementsBoundByAccessibilityElement: [XCUIElement] { get }
  var allElementsBoundByIndex: [XCUIElement] { get }
  var debugDescription: String { get }
  @objc(elementBoundByIndex:) func element(boundBy index: Int) -> XCUIElement
  @objc(elementMatchingPredicate:) func element(matching predicate: NSPredicate) -> XCUIElement
  @objc(elementMatchingType:identifier:) func element(matching elementType: XCUIElement.ElementType, identifier: String?) -> XCUIElement
  @objc(objectForKeyedSubscript:) subscript(key: String) -> XCUIElement { get }
  @objc(descendantsMatchingType:) func descendants(matching type: XCUIElement.ElementType) -> XCUIElementQuery
  @objc(childrenMatchingType:) func children(matching type: XCUIElement.ElementType) -> XCUIElementQuery
  @objc(matchingPredicate:) func matching(_ predicate: NSPredicate) -> XCUIElementQuery
  @objc(matchingType:identifier:) func matching(_ elementType: XCUIElement.ElementType, identifier: String?) -> XCUIElementQuery
  @objc(containingPredicate:) func containing(_ predicate: NSPredicate) -> XCUIElementQuery
  @objc(containingType:identifier:) func containing(_ elementType: XCUIElement.ElementType, identifier: String?) -> XCUIElementQuery
  @objc(matchingIdentifier:) func matching(identifier: String) -> XCUIElementQuery
}

class XCUICoordinate: NSObject {
  var screenPoint: CGPoint { get }
  @objc(coordinateWithOffset:) func withOffset(_ offsetVector: CGVector) -> XCUICoordinate
  func tap()
  func doubleTap()
  func hover()
  func click()
  func doubleClick()
  func rightClick()
  func press(forDuration duration: TimeInterval)
  @objc(pressForDuration:thenDragToCoordinate:) func press(forDuration duration: TimeInterval, thenDragTo otherCoordinate: XCUICoordinate)
  @objc(pressForDuration:thenDragToCoordinate:withVelocity:thenHoldForDuration:) func press(forDuration duration: TimeInterval, thenDragTo otherCoordinate: XCUICoordinate, withVelocity velocity: XCUIGestureVelocity, thenHoldForDuration holdDuration: TimeInterval)
}

class XCUIApplication: XCUIElement {
  enum State: UInt {
    case unknown, notRunning, runningBackgroundSuspended, runningBackground, runningForeground
  }
  init()
  init(bundleIdentifier: String)
  func launch()
  func activate()
  func terminate()
  @objc(openURL:) func open(_ url: URL)
  var launchArguments: [String]
  var launchEnvironment: [String: String]
  var state: XCUIApplication.State { get }
  @objc(waitForState:timeout:) func wait(for state: XCUIApplication.State, timeout: TimeInterval) -> Bool
}

class XCUIScreen: NSObject, XCUIScreenshotProviding {
  @objc(mainScreen) class var main: XCUIScreen { get }
}

class XCUIScreenshot: NSObject {
  @objc(PNGRepresentation) var pngRepresentation: Data { get }
}

class XCUIDevice: NSObject {
  enum Button: Int {
    case home, volumeUp, volumeDown
  }
  enum Appearance: Int {
    case unspecified, light, dark
  }
  @objc(sharedDevice) class var shared: XCUIDevice { get }
  var appearance: XCUIDevice.Appearance
  @objc(pressButton:) func press(_ button: XCUIDevice.Button)
  #if os(iOS)
  var orientation: UIDeviceOrientation
  #endif
}
