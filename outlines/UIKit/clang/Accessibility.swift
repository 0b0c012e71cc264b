@_cTypedef(UIAccessibilityTraits, prefix: UIAccessibilityTrait) struct UIAccessibilityTraits: Hashable, RawRepresentable {
  let rawValue: UInt64
  static let none, button, link, header, searchField, image, selected, playsSound, keyboardKey, staticText: UIAccessibilityTraits
  static let summaryElement, notEnabled, updatesFrequently, startsMediaSession, adjustable, allowsDirectInteraction: UIAccessibilityTraits
  static let causesPageTurn, tabBar, toggleButton: UIAccessibilityTraits
}

enum UIAccessibilityScrollDirection: Int {
  case right, left, up, down, next, previous
}

enum UIAccessibilityContainerType: Int {
  case none, dataTable, list, landmark, semanticGroup
}

struct UIAccessibility {
  @_cTypedef(UIAccessibilityNotifications) struct Notification: Hashable, RawRepresentable {
    let rawValue: UInt32
    @_c(UIAccessibilityScreenChangedNotification) static let screenChanged: Notification
    @_c(UIAccessibilityLayoutChangedNotification) static let layoutChanged: Notification
    @_c(UIAccessibilityAnnouncementNotification) static let announcement: Notification
    @_c(UIAccessibilityPageScrolledNotification) static let pageScrolled: Notification
  }
  @_c(UIAccessibilityPostNotification) static func post(notification: UIAccessibility.Notification, argument: Any?)
  @_usr(c:@F@UIAccessibilityIsVoiceOverRunning) static var isVoiceOverRunning: Bool { get }
  @_usr(c:@F@UIAccessibilityIsReduceMotionEnabled) static var isReduceMotionEnabled: Bool { get }
  @_usr(c:@F@UIAccessibilityIsReduceTransparencyEnabled) static var isReduceTransparencyEnabled: Bool { get }
  @_usr(c:@F@UIAccessibilityIsBoldTextEnabled) static var isBoldTextEnabled: Bool { get }
  @_usr(c:@F@UIAccessibilityIsGrayscaleEnabled) static var isGrayscaleEnabled: Bool { get }
  @_usr(c:@F@UIAccessibilityIsInvertColorsEnabled) static var isInvertColorsEnabled: Bool { get }
  @_usr(c:@F@UIAccessibilityIsSwitchControlRunning) static var isSwitchControlRunning: Bool { get }
  @_usr(c:@F@UIAccessibilityIsGuidedAccessEnabled) static var isGuidedAccessEnabled: Bool { get }
  @_usr(c:@F@UIAccessibilityIsAssistiveTouchRunning) static var isAssistiveTouchRunning: Bool { get }
  @_usr(c:@F@UIAccessibilityIsClosedCaptioningEnabled) static var isClosedCaptioningEnabled: Bool { get }
  @_usr(c:@F@UIAccessibilityIsVideoAutoplayEnabled) static var isVideoAutoplayEnabled: Bool { get }
  @_usr(c:@F@UIAccessibilityDarkerSystemColorsEnabled) static var isDarkerSystemColorsEnabled: Bool { get }
  @_usr(c:@F@UIAccessibilityButtonShapesEnabled) static var buttonShapesEnabled: Bool { get }
  @_usr(c:@F@UIAccessibilityShouldDifferentiateWithoutColor) static var shouldDifferentiateWithoutColor: Bool { get }
  @_usr(c:@F@UIAccessibilityPrefersCrossFadeTransitions) static var prefersCrossFadeTransitions: Bool { get }
  @_c(UIAccessibilityVoiceOverStatusDidChangeNotification) static let voiceOverStatusDidChangeNotification: NSNotification.Name
  @_c(UIAccessibilityReduceMotionStatusDidChangeNotification) static let reduceMotionStatusDidChangeNotification: NSNotification.Name
  @_c(UIAccessibilityReduceTransparencyStatusDidChangeNotification) static let reduceTransparencyStatusDidChangeNotification: NSNotification.Name
  @_c(UIAccessibilityBoldTextStatusDidChangeNotification) static let boldTextStatusDidChangeNotification: NSNotification.Name
  @_c(UIAccessibilityDarkerSystemColorsStatusDidChangeNotification) static let darkerSystemColorsStatusDidChangeNotification: NSNotification.Name
  @_c(UIAccessibilityInvertColorsStatusDidChangeNotification) static let invertColorsStatusDidChangeNotification: NSNotification.Name
  @_c(UIAccessibilitySwitchControlStatusDidChangeNotification) static let switchControlStatusDidChangeNotification: NSNotification.Name
  @_c(UIAccessibilityAnnouncementDidFinishNotification) static let announcementDidFinishNotification: NSNotification.Name
  @_c(UIAccessibilityElementFocusedNotification) static let elementFocusedNotification: NSNotification.Name
}

protocol UIAccessibilityIdentification: NSObjectProtocol {
  var accessibilityIdentifier: String? { get set }
}

extension NSObject {
  @objc(isAccessibilityElement) var isAccessibilityElement: Bool
  var accessibilityElementsHidden: Bool
  var accessibilityViewIsModal: Bool
  var shouldGroupAccessibilityChildren: Bool
  var accessibilityRespondsToUserInteraction: Bool
  var accessibilityLabel: String?
  var accessibilityHint: String?
  var accessibilityValue: String?
  var accessibilityLanguage: String?
  var accessibilityAttributedLabel: NSAttributedString?
  var accessibilityTraits: UIAccessibilityTraits
  var accessibilityFrame: CGRect
  var accessibilityPath: UIBezierPath?
  var accessibilityActivationPoint: CGPoint
  var accessibilityUserInputLabels: [String]!
  var accessibilityElements: [Any]?
  var accessibilityContainerType: UIAccessibilityContainerType
  var accessibilityCustomActions: [UIAccessibilityCustomAction]?
  func accessibilityActivate() -> Bool
  func accessibilityIncrement()
  func accessibilityDecrement()
  func accessibilityScroll(_ direction: UIAccessibilityScrollDirection) -> Bool
  func accessibilityPerformEscape() -> Bool
  func accessibilityPerformMagicTap() -> Bool
  func accessibilityElementDidBecomeFocused()
  func accessibilityElementDidLoseFocus()
  func accessibilityElementCount() -> Int
  @objc(accessibilityElementAtIndex:) func accessibilityElement(at index: Int) -> Any?
}

class UIAccessibilityCustomAction: NSObject {
  init(name: String, target: Any?, selector: Selector)
  init(name: String, image: UIImage?, target: Any?, selector: Selector)
  init(name: String, actionHandler: @escaping (UIAccessibilityCustomAction) -> Bool)
  init(name: String, image: UIImage?, actionHandler: @escaping (UIAccessibilityCustomAction) -> Bool)
  var name: String
}

class UIAccessibilityElement: UIResponder, UIAccessibilityIdentification {
  init(accessibilityContainer: Any)
  var accessibilityFrameInContainerSpace: CGRect
  @objc(isAccessibilityElement) override var isAccessibilityElement: Bool
  override var accessibilityLabel: String?
  override var accessibilityHint: String?
  override var accessibilityValue: String?
  override var accessibilityFrame: CGRect
  override var accessibilityTraits: UIAccessibilityTraits
}

extension NSObject {
  func accessibilityElementIsFocused() -> Bool
  var accessibilityCustomRotors: [UIAccessibilityCustomRotor]?
  func index(ofAccessibilityElement: Any) -> Int
}

class UIAccessibilityCustomRotor: NSObject {
  var name: String
}
