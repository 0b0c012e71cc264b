class UIGestureRecognizer: NSObject {
  enum State: Int {
    case possible, began, changed, ended, cancelled, failed, recognized
  }
  init(target: Any?, action: Selector?)
  convenience init()
  convenience init?(coder: NSCoder)
  func addTarget(_ target: Any, action: Selector)
  func removeTarget(_ target: Any?, action: Selector?)
  var state: UIGestureRecognizer.State
  weak var delegate: (any UIGestureRecognizerDelegate)?
  var isEnabled: Bool
  var cancelsTouchesInView: Bool
  var delaysTouchesBegan: Bool
  var delaysTouchesEnded: Bool
  var requiresExclusiveTouchType: Bool
  var view: UIView? { get }
  var allowedTouchTypes: [NSNumber]
  var allowedPressTypes: [NSNumber]
  @objc(requireGestureRecognizerToFail:) func require(toFail other: UIGestureRecognizer)
  @objc(locationInView:) func location(in view: UIView?) -> CGPoint
  var numberOfTouches: Int { get }
  @objc(locationOfTouch:inView:) func location(ofTouch index: Int, in view: UIView?) -> CGPoint
  var name: String?
  var modifierFlags: UIKeyModifierFlags { get }
  var buttonMask: UIEvent.ButtonMask { get }
  @objc(ignoreTouch:forEvent:) func ignore(_ touch: UITouch, for event: UIEvent)
  func reset()
  @objc(canPreventGestureRecognizer:) func canPrevent(_ gestureRecognizer: UIGestureRecognizer) -> Bool
  @objc(canBePreventedByGestureRecognizer:) func canBePrevented(by gestureRecognizer: UIGestureRecognizer) -> Bool
  @objc(touchesBegan:withEvent:) func touchesBegan(_ touches: Set<UITouch>, with event: UIEvent)
  @objc(touchesMoved:withEvent:) func touchesMoved(_ touches: Set<UITouch>, with event: UIEvent)
  @objc(touchesEnded:withEvent:) func touchesEnded(_ touches: Set<UITouch>, with event: UIEvent)
  @objc(touchesCancelled:withEvent:) func touchesCancelled(_ touches: Set<UITouch>, with event: UIEvent)
  @objc(shouldRequireFailureOfGestureRecognizer:) func shouldRequireFailure(of gestureRecognizer: UIGestureRecognizer) -> Bool
  @objc(shouldBeRequiredToFailByGestureRecognizer:) func shouldBeRequiredToFail(by gestureRecognizer: UIGestureRecognizer) -> Bool
  @objc(shouldReceiveEvent:) func shouldReceive(_ event: UIEvent) -> Bool
}

protocol UIGestureRecognizerDelegate: NSObjectProtocol {
  optional func gestureRecognizerShouldBegin(_ gestureRecognizer: UIGestureRecognizer) -> Bool
  @objc(gestureRecognizer:shouldRecognizeSimultaneouslyWithGestureRecognizer:) optional func gestureRecognizer(_ gestureRecognizer: UIGestureRecognizer, shouldRecognizeSimultaneouslyWith otherGestureRecognizer: UIGestureRecognizer) -> Bool
  @objc(gestureRecognizer:shouldRequireFailureOfGestureRecognizer:) optional func gestureRecognizer(_ gestureRecognizer: UIGestureRecognizer, shouldRequireFailureOf otherGestureRecognizer: UIGestureRecognizer) -> Bool
  @objc(gestureRecognizer:shouldBeRequiredToFailByGestureRecognizer:) optional func gestureRecognizer(_ gestureRecognizer: UIGestureRecognizer, shouldBeRequiredToFailBy otherGestureRecognizer: UIGestureRecognizer) -> Bool
  @objc(gestureRecognizer:shouldReceiveTouch:) optional func gestureRecognizer(_ gestureRecognizer: UIGestureRecognizer, shouldReceive touch: UITouch) -> Bool
  @objc(gestureRecognizer:shouldReceivePress:) optional func gestureRecognizer(_ gestureRecognizer: UIGestureRecognizer, shouldReceive press: UIPress) -> Bool
  @objc(gestureRecognizer:shouldReceiveEvent:) optional func gestureRecognizer(_ gestureRecognizer: UIGestureRecognizer, shouldReceive event: UIEvent) -> Bool
}

class UITapGestureRecognizer: UIGestureRecognizer {
  var numberOfTapsRequired: Int
  var numberOfTouchesRequired: Int
  var buttonMaskRequired: UIEvent.ButtonMask
}

class UILongPressGestureRecognizer: UIGestureRecognizer {
  var numberOfTapsRequired: Int
  var numberOfTouchesRequired: Int
  var minimumPressDuration: TimeInterval
  var allowableMovement: CGFloat
}

struct UIScrollTypeMask: OptionSet {
  let rawValue: Int
  static let discrete, continuous, all: UIScrollTypeMask
}

class UIPanGestureRecognizer: UIGestureRecognizer {
  var minimumNumberOfTouches: Int
  var maximumNumberOfTouches: Int
  @objc(translationInView:) func translation(in view: UIView?) -> CGPoint
  @objc(setTranslation:inView:) func setTranslation(_ translation: CGPoint, in view: UIView?)
  @objc(velocityInView:) func velocity(in view: UIView?) -> CGPoint
  var allowedScrollTypesMask: UIScrollTypeMask
}

class UIScreenEdgePanGestureRecognizer: UIPanGestureRecognizer {
  var edges: UIRectEdge
}

class UIPinchGestureRecognizer: UIGestureRecognizer {
  var scale: CGFloat
  var velocity: CGFloat { get }
}

class UIRotationGestureRecognizer: UIGestureRecognizer {
  var rotation: CGFloat
  var velocity: CGFloat { get }
}

class UISwipeGestureRecognizer: UIGestureRecognizer {
  struct Direction: OptionSet {
    let rawValue: UInt
    static let right, left, up, down: Direction
  }
  var numberOfTouchesRequired: Int
  var direction: UISwipeGestureRecognizer.Direction
}

class UIHoverGestureRecognizer: UIGestureRecognizer {
  var zOffset: CGFloat { get }
}

class UIFeedbackGenerator: NSObject, UIInteraction {
  init()
  @objc(+feedbackGeneratorForView:) convenience init(view: UIView)
  func prepare()
}

class UIImpactFeedbackGenerator: UIFeedbackGenerator {
  @_cEnum(UIImpactFeedbackStyle) enum FeedbackStyle: Int {
    case light, medium, heavy, soft, rigid
  }
  init(style: UIImpactFeedbackGenerator.FeedbackStyle)
  @objc(+feedbackGeneratorWithStyle:forView:) convenience init(style: UIImpactFeedbackGenerator.FeedbackStyle, view: UIView)
  func impactOccurred()
  func impactOccurred(intensity: CGFloat)
  @objc(impactOccurredAtLocation:) func impactOccurred(at location: CGPoint)
  @objc(impactOccurredWithIntensity:atLocation:) func impactOccurred(intensity: CGFloat, at location: CGPoint)
}

class UINotificationFeedbackGenerator: UIFeedbackGenerator {
  @_cEnum(UINotificationFeedbackType) enum FeedbackType: Int {
    case success, warning, error
  }
  func notificationOccurred(_ feedbackType: UINotificationFeedbackGenerator.FeedbackType)
  @objc(notificationOccurred:atLocation:) func notificationOccurred(_ feedbackType: UINotificationFeedbackGenerator.FeedbackType, at location: CGPoint)
}

class UISelectionFeedbackGenerator: UIFeedbackGenerator {
  func selectionChanged()
  @objc(selectionChangedAtLocation:) func selectionChanged(at location: CGPoint)
}
