enum UIViewAnimatingState: Int {
  case inactive, active, stopped
}

enum UIViewAnimatingPosition: Int {
  case end, start, current
}

protocol UIViewAnimating: NSObjectProtocol {
  var state: UIViewAnimatingState { get }
  var isRunning: Bool { get }
  var isReversed: Bool { get set }
  var fractionComplete: CGFloat { get set }
  func startAnimation()
  func startAnimation(afterDelay delay: TimeInterval)
  func pauseAnimation()
  func stopAnimation(_ withoutFinishing: Bool)
  @objc(finishAnimationAtPosition:) func finishAnimation(at position: UIViewAnimatingPosition)
}

protocol UIViewImplicitlyAnimating: UIViewAnimating {
  optional func addAnimations(_ block: @escaping () -> Void, delayFactor: CGFloat)
  optional func addAnimations(_ block: @escaping () -> Void)
  optional func addCompletion(_ block: @escaping (UIViewAnimatingPosition) -> Void)
  optional func continueAnimation(withTimingParameters: (any UITimingCurveProvider)?, durationFactor: CGFloat)
}

protocol UITimingCurveProvider: NSCoding, NSCopying {}

class UICubicTimingParameters: NSObject, UITimingCurveProvider {
  init()
  init(animationCurve: UIView.AnimationCurve)
  init(controlPoint1: CGPoint, controlPoint2: CGPoint)
}

class UISpringTimingParameters: NSObject, UITimingCurveProvider {
  init()
  init(dampingRatio: CGFloat, initialVelocity: CGVector)
  init(mass: CGFloat, stiffness: CGFloat, damping: CGFloat, initialVelocity: CGVector)
  convenience init(dampingRatio: CGFloat)
  convenience init(duration: TimeInterval, bounce: CGFloat)
  init(duration: TimeInterval, bounce: CGFloat, initialVelocity: CGVector)
}

class UIViewPropertyAnimator: NSObject, UIViewImplicitlyAnimating, NSCopying {
  var duration: TimeInterval { get }
  var delay: TimeInterval { get }
  var isUserInteractionEnabled: Bool
  var isManualHitTestingEnabled: Bool
  var isInterruptible: Bool
  var scrubsLinearly: Bool
  var pausesOnCompletion: Bool
  init(duration: TimeInterval, timingParameters: any UITimingCurveProvider)
  convenience init(duration: TimeInterval, curve: UIView.AnimationCurve, animations: (() -> Void)? = nil)
  convenience init(duration: TimeInterval, controlPoint1: CGPoint, controlPoint2: CGPoint, animations: (() -> Void)? = nil)
  convenience init(duration: TimeInterval, dampingRatio: CGFloat, animations: (() -> Void)? = nil)
  @discardableResult class func runningPropertyAnimator(withDuration: TimeInterval, delay: TimeInterval, options: UIView.AnimationOptions = [], animations: @escaping () -> Void, completion: ((UIViewAnimatingPosition) -> Void)? = nil) -> Self
  func addAnimations(_ block: @escaping () -> Void, delayFactor: CGFloat)
  func addAnimations(_ block: @escaping () -> Void)
  func addCompletion(_ block: @escaping (UIViewAnimatingPosition) -> Void)
  func continueAnimation(withTimingParameters: (any UITimingCurveProvider)?, durationFactor: CGFloat)
}

protocol UIDynamicItem: NSObjectProtocol {
  var center: CGPoint { get set }
  var bounds: CGRect { get }
  var transform: CGAffineTransform { get set }
}

class UIDynamicAnimator: NSObject {
  init(referenceView: UIView)
  func addBehavior(_ dynamicBehavior: UIDynamicBehavior)
  func removeBehavior(_ dynamicBehavior: UIDynamicBehavior)
  func removeAllBehaviors()
  var referenceView: UIView? { get }
  var behaviors: [UIDynamicBehavior] { get }
  var isRunning: Bool { get }
  func updateItem(usingCurrentState: any UIDynamicItem)
}

class UIDynamicBehavior: NSObject {
  func addChildBehavior(_ dynamicBehavior: UIDynamicBehavior)
  func removeChildBehavior(_ dynamicBehavior: UIDynamicBehavior)
  var action: (() -> Void)?
  var dynamicAnimator: UIDynamicAnimator? { get }
}

class UIGravityBehavior: UIDynamicBehavior {
  init(items: [any UIDynamicItem])
  func addItem(_ dynamicItem: any UIDynamicItem)
  func removeItem(_ dynamicItem: any UIDynamicItem)
  var gravityDirection: CGVector
  var angle: CGFloat
  var magnitude: CGFloat
}

class UICollisionBehavior: UIDynamicBehavior {
  init(items: [any UIDynamicItem])
  func addItem(_ dynamicItem: any UIDynamicItem)
  func removeItem(_ dynamicItem: any UIDynamicItem)
  var translatesReferenceBoundsIntoBoundary: Bool
  weak var collisionDelegate: (any UICollisionBehaviorDelegate)?
  @objc(addBoundaryWithIdentifier:forPath:) func addBoundary(withIdentifier: any NSCopying, for path: UIBezierPath)
  @objc(addBoundaryWithIdentifier:fromPoint:toPoint:) func addBoundary(withIdentifier: any NSCopying, from point: CGPoint, to otherPoint: CGPoint)
  @objc(setTranslatesReferenceBoundsIntoBoundaryWithInsets:) func setTranslatesReferenceBoundsIntoBoundary(with insets: UIEdgeInsets)
}

class UISnapBehavior: UIDynamicBehavior {
  @objc(initWithItem:snapToPoint:) init(item: any UIDynamicItem, snapTo point: CGPoint)
  var snapPoint: CGPoint
  var damping: CGFloat
}

class UIDynamicItemBehavior: UIDynamicBehavior {
  init(items: [any UIDynamicItem])
  func addItem(_ dynamicItem: any UIDynamicItem)
  func removeItem(_ dynamicItem: any UIDynamicItem)
  var elasticity: CGFloat
  var friction: CGFloat
  var density: CGFloat
  var resistance: CGFloat
  var angularResistance: CGFloat
  var allowsRotation: Bool
  @objc(addLinearVelocity:forItem:) func addLinearVelocity(_ point: CGPoint, for item: any UIDynamicItem)
  @objc(addAngularVelocity:forItem:) func addAngularVelocity(_ value: CGFloat, for item: any UIDynamicItem)
}

class UIPushBehavior: UIDynamicBehavior {
  enum Mode: Int {
    case continuous, instantaneous
  }
  init(items: [any UIDynamicItem], mode: UIPushBehavior.Mode)
  var active: Bool
  var angle: CGFloat
  var magnitude: CGFloat
  var pushDirection: CGVector
}

protocol UICollisionBehaviorDelegate: NSObjectProtocol {}

class UIAttachmentBehavior: UIDynamicBehavior {
  convenience init(item: any UIDynamicItem, attachedToAnchor: CGPoint)
  init(item: any UIDynamicItem, offsetFromCenter: UIOffset, attachedToAnchor: CGPoint)
  @objc(initWithItem:attachedToItem:) convenience init(item: any UIDynamicItem, attachedTo otherItem: any UIDynamicItem)
  @objc(initWithItem:offsetFromCenter:attachedToItem:offsetFromCenter:) init(item: any UIDynamicItem, offsetFromCenter: UIOffset, attachedTo otherItem: any UIDynamicItem, offsetFromCenter: UIOffset)
  var anchorPoint: CGPoint
  var length: CGFloat
  var damping: CGFloat
  var frequency: CGFloat
}
