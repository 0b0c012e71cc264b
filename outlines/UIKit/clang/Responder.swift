protocol UIResponderStandardEditActions: NSObjectProtocol {
  optional func cut(_ sender: Any?)
  optional func copy(_ sender: Any?)
  optional func paste(_ sender: Any?)
  optional func pasteAndMatchStyle(_ sender: Any?)
  optional func select(_ sender: Any?)
  optional func selectAll(_ sender: Any?)
  optional func delete(_ sender: Any?)
  optional func toggleBoldface(_ sender: Any?)
  optional func toggleItalics(_ sender: Any?)
  optional func toggleUnderline(_ sender: Any?)
  optional func increaseSize(_ sender: Any?)
  optional func decreaseSize(_ sender: Any?)
  optional func find(_ sender: Any?)
  optional func findNext(_ sender: Any?)
  optional func findPrevious(_ sender: Any?)
  @objc(print:) optional func printContent(_ sender: Any?)
}

protocol UIUserActivityRestoring: NSObjectProtocol {
  func restoreUserActivityState(_ userActivity: NSUserActivity)
}

protocol UIPasteConfigurationSupporting: NSObjectProtocol {
  var pasteConfiguration: UIPasteConfiguration? { get set }
  @objc(pasteItemProviders:) optional func paste(itemProviders: [NSItemProvider])
  @objc(canPasteItemProviders:) optional func canPaste(_ itemProviders: [NSItemProvider]) -> Bool
}

class UIPasteConfiguration: NSObject, NSSecureCoding, NSCopying {
  var acceptableTypeIdentifiers: [String]
  init()
  convenience init(acceptableTypeIdentifiers: [String])
}

class UIResponder: NSObject, UIResponderStandardEditActions, UIUserActivityRestoring, UIPasteConfigurationSupporting {
  @objc(nextResponder) var next: UIResponder? { get }
  var canBecomeFirstResponder: Bool { get }
  var canResignFirstResponder: Bool { get }
  @objc(isFirstResponder) var isFirstResponder: Bool { get }
  @discardableResult func becomeFirstResponder() -> Bool
  @discardableResult func resignFirstResponder() -> Bool
  @objc(touchesBegan:withEvent:) func touchesBegan(_ touches: Set<UITouch>, with event: UIEvent?)
  @objc(touchesMoved:withEvent:) func touchesMoved(_ touches: Set<UITouch>, with event: UIEvent?)
  @objc(touchesEnded:withEvent:) func touchesEnded(_ touches: Set<UITouch>, with event: UIEvent?)
  @objc(touchesCancelled:withEvent:) func touchesCancelled(_ touches: Set<UITouch>, with event: UIEvent?)
  func touchesEstimatedPropertiesUpdated(_ touches: Set<UITouch>)
  @objc(pressesBegan:withEvent:) func pressesBegan(_ presses: Set<UIPress>, with event: UIPressesEvent?)
  @objc(pressesChanged:withEvent:) func pressesChanged(_ presses: Set<UIPress>, with event: UIPressesEvent?)
  @objc(pressesEnded:withEvent:) func pressesEnded(_ presses: Set<UIPress>, with event: UIPressesEvent?)
  @objc(pressesCancelled:withEvent:) func pressesCancelled(_ presses: Set<UIPress>, with event: UIPressesEvent?)
  @objc(motionBegan:withEvent:) func motionBegan(_ motion: UIEvent.EventSubtype, with event: UIEvent?)
  @objc(motionEnded:withEvent:) func motionEnded(_ motion: UIEvent.EventSubtype, with event: UIEvent?)
  @objc(motionCancelled:withEvent:) func motionCancelled(_ motion: UIEvent.EventSubtype, with event: UIEvent?)
  @objc(remoteControlReceivedWithEvent:) func remoteControlReceived(with event: UIEvent?)
  func canPerformAction(_ action: Selector, withSender sender: Any?) -> Bool
  func target(forAction action: Selector, withSender sender: Any?) -> Any?
  @objc(buildMenuWithBuilder:) func buildMenu(with builder: any UIMenuBuilder)
  @objc(validateCommand:) func validate(_ command: UICommand)
  var undoManager: UndoManager? { get }
  var keyCommands: [UIKeyCommand]? { get }
  var inputView: UIView? { get }
  var inputAccessoryView: UIView? { get }
  var inputAssistantItem: UITextInputAssistantItem { get }
  var inputViewController: UIInputViewController? { get }
  var inputAccessoryViewController: UIInputViewController? { get }
  var textInputMode: UITextInputMode? { get }
  var textInputContextIdentifier: String? { get }
  func reloadInputViews()
  var userActivity: NSUserActivity?
  func updateUserActivityState(_ userActivity: NSUserActivity)
  func restoreUserActivityState(_ userActivity: NSUserActivity)
  @_c(UIKeyboardWillShowNotification) class let keyboardWillShowNotification: NSNotification.Name
  @_c(UIKeyboardDidShowNotification) class let keyboardDidShowNotification: NSNotification.Name
  @_c(UIKeyboardWillHideNotification) class let keyboardWillHideNotification: NSNotification.Name
  @_c(UIKeyboardDidHideNotification) class let keyboardDidHideNotification: NSNotification.Name
  @_c(UIKeyboardWillChangeFrameNotification) class let keyboardWillChangeFrameNotification: NSNotification.Name
  @_c(UIKeyboardDidChangeFrameNotification) class let keyboardDidChangeFrameNotification: NSNotification.Name
  @_c(UIKeyboardFrameBeginUserInfoKey) class let keyboardFrameBeginUserInfoKey: String
  @_c(UIKeyboardFrameEndUserInfoKey) class let keyboardFrameEndUserInfoKey: String
  @_c(UIKeyboardAnimationDurationUserInfoKey) class let keyboardAnimationDurationUserInfoKey: String
  @_c(UIKeyboardAnimationCurveUserInfoKey) class let keyboardAnimationCurveUserInfoKey: String
  @_c(UIKeyboardIsLocalUserInfoKey) class let keyboardIsLocalUserInfoKey: String
}

class UIEvent: NSObject {
  @_cEnum(UIEventType) enum EventType: Int {
    case touches, motion, remoteControl, presses, scroll, hover, transform
  }
  @_cEnum(UIEventSubtype) enum EventSubtype: Int {
    case none, motionShake, remoteControlPlay, remoteControlPause, remoteControlStop, remoteControlTogglePlayPause
    case remoteControlNextTrack, remoteControlPreviousTrack
  }
  struct ButtonMask: OptionSet {
    let rawValue: Int
    static let primary, secondary: ButtonMask
  }
  var type: UIEvent.EventType { get }
  var subtype: UIEvent.EventSubtype { get }
  var timestamp: TimeInterval { get }
  var modifierFlags: UIKeyModifierFlags { get }
  var buttonMask: UIEvent.ButtonMask { get }
  var allTouches: Set<UITouch>? { get }
  @objc(touchesForWindow:) func touches(for window: UIWindow) -> Set<UITouch>?
  @objc(touchesForView:) func touches(for view: UIView) -> Set<UITouch>?
  @objc(touchesForGestureRecognizer:) func touches(for gestureRecognizer: UIGestureRecognizer) -> Set<UITouch>?
  @objc(coalescedTouchesForTouch:) func coalescedTouches(for touch: UITouch) -> [UITouch]?
  @objc(predictedTouchesForTouch:) func predictedTouches(for touch: UITouch) -> [UITouch]?
}

class UITouch: NSObject {
  enum Phase: Int {
    case began, moved, stationary, ended, cancelled, regionEntered, regionMoved, regionExited
  }
  @_cEnum(UITouchType) enum TouchType: Int {
    case direct, indirect, pencil, stylus, indirectPointer
  }
  var timestamp: TimeInterval { get }
  var phase: UITouch.Phase { get }
  var tapCount: Int { get }
  var type: UITouch.TouchType { get }
  var majorRadius: CGFloat { get }
  var force: CGFloat { get }
  var maximumPossibleForce: CGFloat { get }
  var altitudeAngle: CGFloat { get }
  var window: UIWindow? { get }
  var view: UIView? { get }
  var gestureRecognizers: [UIGestureRecognizer]? { get }
  @objc(locationInView:) func location(in view: UIView?) -> CGPoint
  @objc(previousLocationInView:) func previousLocation(in view: UIView?) -> CGPoint
  @objc(preciseLocationInView:) func preciseLocation(in view: UIView?) -> CGPoint
  @objc(precisePreviousLocationInView:) func precisePreviousLocation(in view: UIView?) -> CGPoint
  @objc(azimuthAngleInView:) func azimuthAngle(in view: UIView?) -> CGFloat
}

enum UIForceTouchCapability: Int {
  case unknown, unavailable, available
}

class UIPress: NSObject {
  enum Phase: Int {
    case began, changed, stationary, ended, cancelled
  }
  @_cEnum(UIPressType) enum PressType: Int {
    case upArrow, downArrow, leftArrow, rightArrow, select, menu, playPause
  }
  var timestamp: TimeInterval { get }
  var phase: UIPress.Phase { get }
  var type: UIPress.PressType { get }
  var key: UIKey? { get }
  var force: CGFloat { get }
}

class UIPressesEvent: UIEvent {
  var allPresses: Set<UIPress> { get }
}

class UIKey: NSObject, NSCopying, NSCoding {
  var characters: String { get }
  var charactersIgnoringModifiers: String { get }
  var modifierFlags: UIKeyModifierFlags { get }
  var keyCode: UIKeyboardHIDUsage { get }
}

enum UIKeyboardHIDUsage: Int {
  case keyboardA, keyboardD, keyboardS, keyboardW, keyboardReturnOrEnter, keyboardEscape, keyboardDeleteOrBackspace
  case keyboardTab, keyboardSpacebar, keyboardRightArrow, keyboardLeftArrow, keyboardDownArrow, keyboardUpArrow
  case keyboardLeftShift, keyboardRightShift, keyboardPageUp, keyboardPageDown, keyboardHome, keyboardEnd
}

@_cEnum(UIKeyModifierFlags, prefix: UIKeyModifier) struct UIKeyModifierFlags: OptionSet {
  let rawValue: Int
  static let alphaShift, shift, control, alternate, command, numericPad: UIKeyModifierFlags
}

protocol UIFocusEnvironment: NSObjectProtocol {
  var preferredFocusEnvironments: [any UIFocusEnvironment] { get }
  func setNeedsFocusUpdate()
  func updateFocusIfNeeded()
  @objc(shouldUpdateFocusInContext:) func shouldUpdateFocus(in context: UIFocusUpdateContext) -> Bool
  @objc(didUpdateFocusInContext:withAnimationCoordinator:) func didUpdateFocus(in context: UIFocusUpdateContext, with coordinator: UIFocusAnimationCoordinator)
}

protocol UIFocusItem: UIFocusEnvironment {
  var canBecomeFocused: Bool { get }
}

class UIFocusUpdateContext: NSObject {
  var previouslyFocusedView: UIView? { get }
  var nextFocusedView: UIView? { get }
  var previouslyFocusedItem: (any UIFocusItem)? { get }
  var nextFocusedItem: (any UIFocusItem)? { get }
}

class UIFocusAnimationCoordinator: NSObject {
  func addCoordinatedAnimations(_ animations: (() -> Void)?, completion: (() -> Void)? = nil)
}

class UIFocusGuide: UILayoutGuide {
  var isEnabled: Bool
  var preferredFocusEnvironments: [any UIFocusEnvironment]!
}
