@_cTypedef(CAMediaTimingFillMode, prefix: kCAFillMode) struct CAMediaTimingFillMode: Hashable, RawRepresentable {
  let rawValue: String
  static let forwards, backwards, both, removed: CAMediaTimingFillMode
}

protocol CAMediaTiming {
  var beginTime: CFTimeInterval { get set }
  var duration: CFTimeInterval { get set }
  var timeOffset: CFTimeInterval { get set }
  var repeatDuration: CFTimeInterval { get set }
  var speed: Float { get set }
  var repeatCount: Float { get set }
  var autoreverses: Bool { get set }
  var fillMode: CAMediaTimingFillMode { get set }
}

@_cTypedef(CAMediaTimingFunctionName, prefix: kCAMediaTimingFunction) struct CAMediaTimingFunctionName: Hashable, RawRepresentable {
  let rawValue: String
  static let linear, easeIn, easeOut, easeInEaseOut, `default`: CAMediaTimingFunctionName
}

class CAMediaTimingFunction: NSObject, NSSecureCoding {
  @objc(+functionWithName:) convenience init(name: CAMediaTimingFunctionName)
  init(controlPoints c1x: Float, _ c1y: Float, _ c2x: Float, _ c2y: Float)
}

class CAAnimation: NSObject, NSSecureCoding, NSCopying, CAMediaTiming, CAAction {
  var timingFunction: CAMediaTimingFunction?
  var delegate: (any CAAnimationDelegate)?
  var isRemovedOnCompletion: Bool
  var preferredFrameRateRange: CAFrameRateRange
}

protocol CAAnimationDelegate: NSObjectProtocol {
  optional func animationDidStart(_ animation: CAAnimation)
  optional func animationDidStop(_ animation: CAAnimation, finished flag: Bool)
}

class CAPropertyAnimation: CAAnimation {
  @objc(+animationWithKeyPath:) convenience init(keyPath path: String?)
  var keyPath: String?
  var isAdditive: Bool
  var isCumulative: Bool
}

class CABasicAnimation: CAPropertyAnimation {
  var fromValue: Any?
  var toValue: Any?
  var byValue: Any?
}

@_cTypedef(CAAnimationCalculationMode, prefix: kCAAnimation) struct CAAnimationCalculationMode: Hashable, RawRepresentable {
  let rawValue: String
  static let linear, discrete, paced, cubic, cubicPaced: CAAnimationCalculationMode
}

@_cTypedef(CAAnimationRotationMode, prefix: kCAAnimation) struct CAAnimationRotationMode: Hashable, RawRepresentable {
  let rawValue: String
  static let rotateAuto, rotateAutoReverse: CAAnimationRotationMode
}

class CAKeyframeAnimation: CAPropertyAnimation {
  var values: [Any]?
  var path: CGPath?
  var keyTimes: [NSNumber]?
  var timingFunctions: [CAMediaTimingFunction]?
  var calculationMode: CAAnimationCalculationMode
  var rotationMode: CAAnimationRotationMode?
}

class CASpringAnimation: CABasicAnimation {
  init(perceptualDuration: CFTimeInterval, bounce: CGFloat)
  var mass: CGFloat
  var stiffness: CGFloat
  var damping: CGFloat
  var initialVelocity: CGFloat
  var settlingDuration: CFTimeInterval { get }
}

@_cTypedef(CATransitionType, prefix: kCATransition) struct CATransitionType: Hashable, RawRepresentable {
  let rawValue: String
  static let fade, moveIn, push, reveal: CATransitionType
}

@_cTypedef(CATransitionSubtype, prefix: kCATransition) struct CATransitionSubtype: Hashable, RawRepresentable {
  let rawValue: String
  static let fromRight, fromLeft, fromTop, fromBottom: CATransitionSubtype
}

class CATransition: CAAnimation {
  var type: CATransitionType
  var subtype: CATransitionSubtype?
  var startProgress: Float
  var endProgress: Float
}
let kCATransition: String

class CAAnimationGroup: CAAnimation {
  var animations: [CAAnimation]?
}

class CATransaction: NSObject {
  class func begin()
  class func commit()
  class func flush()
  class func animationDuration() -> CFTimeInterval
  class func setAnimationDuration(_ interval: CFTimeInterval)
  class func setAnimationTimingFunction(_ function: CAMediaTimingFunction?)
  class func disableActions() -> Bool
  class func setDisableActions(_ flag: Bool)
  class func setCompletionBlock(_ block: (() -> Void)?)
  class func setValue(_ object: Any?, forKey key: String)
}
let kCATransactionAnimationDuration: String
let kCATransactionDisableActions: String

struct CAFrameRateRange {
  var minimum, maximum: Float
  @_c(CAFrameRateRangeDefault) static let `default`: CAFrameRateRange
}

class CADisplayLink: NSObject {
  @objc(+displayLinkWithTarget:selector:) convenience init(target: Any, selector: Selector)
  @objc(addToRunLoop:forMode:) func add(to runLoop: RunLoop, forMode mode: RunLoop.Mode)
  @objc(removeFromRunLoop:forMode:) func remove(from runLoop: RunLoop, forMode mode: RunLoop.Mode)
  func invalidate()
  var timestamp: CFTimeInterval { get }
  var duration: CFTimeInterval { get }
  var targetTimestamp: CFTimeInterval { get }
  var isPaused: Bool
  var preferredFramesPerSecond: Int
  var preferredFrameRateRange: CAFrameRateRange
}
