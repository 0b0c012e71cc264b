protocol UIAppearanceContainer: NSObjectProtocol {}

protocol UIAppearance: NSObjectProtocol {
  static func appearance() -> Self
  @objc(appearanceWhenContainedInInstancesOfClasses:) static func appearance(whenContainedInInstancesOf containerTypes: [any UIAppearanceContainer.Type]) -> Self
  @objc(appearanceForTraitCollection:) static func appearance(for traitCollection: UITraitCollection) -> Self
  @objc(appearanceForTraitCollection:whenContainedInInstancesOfClasses:) static func appearance(for traitCollection: UITraitCollection, whenContainedInInstancesOf containerTypes: [any UIAppearanceContainer.Type]) -> Self
}

protocol UIInteraction: NSObjectProtocol {
  var view: UIView? { get }
  @objc(willMoveToView:) func willMove(to view: UIView?)
  @objc(didMoveToView:) func didMove(to view: UIView?)
}

enum UISemanticContentAttribute: Int {
  case unspecified, playback, spatial, forceLeftToRight, forceRightToLeft
}

class UIView: UIResponder, NSCoding, UIAppearance, UIAppearanceContainer, UIDynamicItem, UITraitEnvironment, UICoordinateSpace, UIFocusItem, CALayerDelegate, UIAccessibilityIdentification, UIPopoverPresentationControllerSourceItem, UILargeContentViewerItem {
  enum ContentMode: Int {
    case scaleToFill, scaleAspectFit, scaleAspectFill, redraw, center, top, bottom, left, right, topLeft
    case topRight, bottomLeft, bottomRight
  }
  enum AnimationCurve: Int {
    case easeInOut, easeIn, easeOut, linear
  }
  enum AnimationTransition: Int {
    case none, flipFromLeft, flipFromRight, curlUp, curlDown
  }
  enum TintAdjustmentMode: Int {
    case automatic, normal, dimmed
  }
  @_cEnum(UIViewAutoresizing) struct AutoresizingMask: OptionSet {
    let rawValue: UInt
    static let flexibleLeftMargin, flexibleWidth, flexibleRightMargin, flexibleTopMargin, flexibleHeight, flexibleBottomMargin: AutoresizingMask
  }
  @_cEnum(UIViewAnimationOptions, prefix: UIViewAnimationOption) struct AnimationOptions: OptionSet {
    let rawValue: UInt
    static let layoutSubviews, allowUserInteraction, beginFromCurrentState, `repeat`, autoreverse, overrideInheritedDuration: AnimationOptions
    static let overrideInheritedCurve, allowAnimatedContent, showHideTransitionViews, overrideInheritedOptions: AnimationOptions
    static let curveEaseInOut, curveEaseIn, curveEaseOut, curveLinear, transitionFlipFromLeft, transitionFlipFromRight: AnimationOptions
    static let transitionCurlUp, transitionCurlDown, transitionCrossDissolve, transitionFlipFromTop, transitionFlipFromBottom: AnimationOptions
    static let preferredFramesPerSecond60, preferredFramesPerSecond30: AnimationOptions
  }
  @_cEnum(UIViewKeyframeAnimationOptions, prefix: UIViewKeyframeAnimationOption) struct KeyframeAnimationOptions: OptionSet {
    let rawValue: UInt
    static let layoutSubviews, allowUserInteraction, beginFromCurrentState, `repeat`, autoreverse, overrideInheritedDuration: KeyframeAnimationOptions
    static let overrideInheritedOptions, calculationModeLinear, calculationModeDiscrete, calculationModePaced: KeyframeAnimationOptions
    static let calculationModeCubic, calculationModeCubicPaced: KeyframeAnimationOptions
  }
  class var layerClass: AnyClass { get }
  init(frame: CGRect)
  required init?(coder: NSCoder)
  convenience init()
  var isUserInteractionEnabled: Bool
  var isMultipleTouchEnabled: Bool
  var isExclusiveTouch: Bool
  var autoresizesSubviews: Bool
  var preservesSuperviewLayoutMargins: Bool
  var insetsLayoutMarginsFromSafeArea: Bool
  var clipsToBounds: Bool
  var isOpaque: Bool
  var clearsContextBeforeDrawing: Bool
  var isHidden: Bool
  var translatesAutoresizingMaskIntoConstraints: Bool
  var accessibilityIgnoresInvertColors: Bool
  var showsLargeContentViewer: Bool
  var scalesLargeContentImage: Bool
  var tag: Int
  var layer: CALayer { get }
  var canBecomeFocused: Bool { get }
  var isFocused: Bool { get }
  var semanticContentAttribute: UISemanticContentAttribute
  var effectiveUserInterfaceLayoutDirection: UIUserInterfaceLayoutDirection { get }
  @objc(userInterfaceLayoutDirectionForSemanticContentAttribute:) class func userInterfaceLayoutDirection(for attribute: UISemanticContentAttribute) -> UIUserInterfaceLayoutDirection
  var frame: CGRect
  var bounds: CGRect
  var center: CGPoint
  var anchorPoint: CGPoint
  var transform: CGAffineTransform
  var transform3D: CATransform3D
  var contentScaleFactor: CGFloat
  var alpha: CGFloat
  @objc(hitTest:withEvent:) func hitTest(_ point: CGPoint, with event: UIEvent?) -> UIView?
  @objc(pointInside:withEvent:) func point(inside point: CGPoint, with event: UIEvent?) -> Bool
  @objc(convertPoint:toView:) func convert(_ point: CGPoint, to view: UIView?) -> CGPoint
  @objc(convertPoint:fromView:) func convert(_ point: CGPoint, from view: UIView?) -> CGPoint
  @objc(convertRect:toView:) func convert(_ rect: CGRect, to view: UIView?) -> CGRect
  @objc(convertRect:fromView:) func convert(_ rect: CGRect, from view: UIView?) -> CGRect
  var autoresizingMask: UIView.AutoresizingMask
  func sizeThatFits(_ size: CGSize) -> CGSize
  func sizeToFit()
  var superview: UIView? { get }
  var subviews: [UIView] { get }
  var window: UIWindow? { get }
  func removeFromSuperview()
  @objc(insertSubview:atIndex:) func insertSubview(_ view: UIView, at index: Int)
  @objc(exchangeSubviewAtIndex:withSubviewAtIndex:) func exchangeSubview(at index1: Int, withSubviewAt index2: Int)
  func addSubview(_ view: UIView)
  func insertSubview(_ view: UIView, belowSubview: UIView)
  func insertSubview(_ view: UIView, aboveSubview: UIView)
  func bringSubviewToFront(_ view: UIView)
  func sendSubviewToBack(_ view: UIView)
  func didAddSubview(_ subview: UIView)
  func willRemoveSubview(_ subview: UIView)
  func willMove(toSuperview newSuperview: UIView?)
  func didMoveToSuperview()
  func willMove(toWindow newWindow: UIWindow?)
  func didMoveToWindow()
  @objc(isDescendantOfView:) func isDescendant(of view: UIView) -> Bool
  func viewWithTag(_ tag: Int) -> UIView?
  func setNeedsLayout()
  func layoutIfNeeded()
  func layoutSubviews()
  func setNeedsUpdateProperties()
  func updateProperties()
  var layoutMargins: UIEdgeInsets
  var directionalLayoutMargins: NSDirectionalEdgeInsets
  func layoutMarginsDidChange()
  var safeAreaInsets: UIEdgeInsets { get }
  func safeAreaInsetsDidChange()
  var layoutMarginsGuide: UILayoutGuide { get }
  var readableContentGuide: UILayoutGuide { get }
  var safeAreaLayoutGuide: UILayoutGuide { get }
  var keyboardLayoutGuide: UIKeyboardLayoutGuide { get }
  @objc(drawRect:) func draw(_ rect: CGRect)
  func setNeedsDisplay()
  @objc(setNeedsDisplayInRect:) func setNeedsDisplay(_ rect: CGRect)
  var backgroundColor: UIColor?
  var contentMode: UIView.ContentMode
  @objc(maskView) var mask: UIView?
  var tintColor: UIColor!
  var tintAdjustmentMode: UIView.TintAdjustmentMode
  func tintColorDidChange()
  class func setAnimationsEnabled(_ enabled: Bool)
  class var areAnimationsEnabled: Bool { get }
  class func performWithoutAnimation(_ actions: () -> Void)
  class var inheritedAnimationDuration: TimeInterval { get }
  class func animate(withDuration duration: TimeInterval, delay: TimeInterval, options: UIView.AnimationOptions = [], animations: @escaping () -> Void, completion: ((Bool) -> Void)? = nil)
  class func animate(withDuration duration: TimeInterval, animations: @escaping () -> Void, completion: ((Bool) -> Void)? = nil)
  class func animate(withDuration duration: TimeInterval, animations: @escaping () -> Void)
  class func animate(withDuration duration: TimeInterval, delay: TimeInterval, usingSpringWithDamping dampingRatio: CGFloat, initialSpringVelocity velocity: CGFloat, options: UIView.AnimationOptions = [], animations: @escaping () -> Void, completion: ((Bool) -> Void)? = nil)
  @objc(transitionWithView:duration:options:animations:completion:) class func transition(with view: UIView, duration: TimeInterval, options: UIView.AnimationOptions = [], animations: (() -> Void)?, completion: ((Bool) -> Void)? = nil)
  @objc(transitionFromView:toView:duration:options:completion:) class func transition(from view: UIView, to toView: UIView, duration: TimeInterval, options: UIView.AnimationOptions = [], completion: ((Bool) -> Void)? = nil)
  class func animateKeyframes(withDuration duration: TimeInterval, delay: TimeInterval, options: UIView.KeyframeAnimationOptions = [], animations: @escaping () -> Void, completion: ((Bool) -> Void)? = nil)
  class func addKeyframe(withRelativeStartTime frameStartTime: Double, relativeDuration frameDuration: Double, animations: @escaping () -> Void)
  class func modifyAnimations(withRepeatCount count: CGFloat, autoreverses: Bool, animations: () -> Void)
  class func beginAnimations(_ animationID: String?, context: UnsafeMutableRawPointer?)
  class func commitAnimations()
  class func setAnimationDuration(_ timeInterval: TimeInterval)
  class func setAnimationDelay(_ timeInterval: TimeInterval)
  class func setAnimationCurve(_ animationCurve: UIView.AnimationCurve)
  class func setAnimationBeginsFromCurrentState(_ flag: Bool)
  var gestureRecognizers: [UIGestureRecognizer]?
  func addGestureRecognizer(_ gestureRecognizer: UIGestureRecognizer)
  func removeGestureRecognizer(_ gestureRecognizer: UIGestureRecognizer)
  func gestureRecognizerShouldBegin(_ gestureRecognizer: UIGestureRecognizer) -> Bool
  func addMotionEffect(_ motionEffect: UIMotionEffect)
  func removeMotionEffect(_ motionEffect: UIMotionEffect)
  var motionEffects: [UIMotionEffect]
  func addInteraction(_ interaction: any UIInteraction)
  func removeInteraction(_ interaction: any UIInteraction)
  var interactions: [any UIInteraction]
  var constraints: [NSLayoutConstraint] { get }
  func addConstraint(_ layoutConstraint: NSLayoutConstraint)
  func addConstraints(_ layoutConstraints: [NSLayoutConstraint])
  func removeConstraint(_ layoutConstraint: NSLayoutConstraint)
  func removeConstraints(_ layoutConstraints: [NSLayoutConstraint])
  func updateConstraintsIfNeeded()
  func updateConstraints()
  func needsUpdateConstraints() -> Bool
  func setNeedsUpdateConstraints()
  class var requiresConstraintBasedLayout: Bool { get }
  func alignmentRect(forFrame frame: CGRect) -> CGRect
  var alignmentRectInsets: UIEdgeInsets { get }
  @objc(viewForFirstBaselineLayout) var forFirstBaselineLayout: UIView { get }
  @objc(viewForLastBaselineLayout) var forLastBaselineLayout: UIView { get }
  var intrinsicContentSize: CGSize { get }
  func invalidateIntrinsicContentSize()
  @_c(UIViewNoIntrinsicMetric) class let noIntrinsicMetric: CGFloat
  @_c(UILayoutFittingCompressedSize) class let layoutFittingCompressedSize: CGSize
  @_c(UILayoutFittingExpandedSize) class let layoutFittingExpandedSize: CGSize
  @objc(contentHuggingPriorityForAxis:) func contentHuggingPriority(for axis: NSLayoutConstraint.Axis) -> UILayoutPriority
  @objc(setContentHuggingPriority:forAxis:) func setContentHuggingPriority(_ priority: UILayoutPriority, for axis: NSLayoutConstraint.Axis)
  @objc(contentCompressionResistancePriorityForAxis:) func contentCompressionResistancePriority(for axis: NSLayoutConstraint.Axis) -> UILayoutPriority
  @objc(setContentCompressionResistancePriority:forAxis:) func setContentCompressionResistancePriority(_ priority: UILayoutPriority, for axis: NSLayoutConstraint.Axis)
  @objc(systemLayoutSizeFittingSize:) func systemLayoutSizeFitting(_ targetSize: CGSize) -> CGSize
  @objc(systemLayoutSizeFittingSize:withHorizontalFittingPriority:verticalFittingPriority:) func systemLayoutSizeFitting(_ targetSize: CGSize, withHorizontalFittingPriority: UILayoutPriority, verticalFittingPriority: UILayoutPriority) -> CGSize
  var layoutGuides: [UILayoutGuide] { get }
  func addLayoutGuide(_ layoutGuide: UILayoutGuide)
  func removeLayoutGuide(_ layoutGuide: UILayoutGuide)
  var leadingAnchor: NSLayoutXAxisAnchor { get }
  var trailingAnchor: NSLayoutXAxisAnchor { get }
  var leftAnchor: NSLayoutXAxisAnchor { get }
  var rightAnchor: NSLayoutXAxisAnchor { get }
  var centerXAnchor: NSLayoutXAxisAnchor { get }
  var topAnchor: NSLayoutYAxisAnchor { get }
  var bottomAnchor: NSLayoutYAxisAnchor { get }
  var centerYAnchor: NSLayoutYAxisAnchor { get }
  var firstBaselineAnchor: NSLayoutYAxisAnchor { get }
  var lastBaselineAnchor: NSLayoutYAxisAnchor { get }
  var widthAnchor: NSLayoutDimension { get }
  var heightAnchor: NSLayoutDimension { get }
  @objc(constraintsAffectingLayoutForAxis:) func constraintsAffectingLayout(for axis: NSLayoutConstraint.Axis) -> [NSLayoutConstraint]
  var hasAmbiguousLayout: Bool { get }
  var restorationIdentifier: String?
  var largeContentTitle: String?
  var largeContentImage: UIImage?
  @objc(encodeRestorableStateWithCoder:) func encodeRestorableState(with coder: NSCoder)
  @objc(decodeRestorableStateWithCoder:) func decodeRestorableState(with coder: NSCoder)
  func snapshotView(afterScreenUpdates: Bool) -> UIView?
  @objc(resizableSnapshotViewFromRect:afterScreenUpdates:withCapInsets:) func resizableSnapshotView(from rect: CGRect, afterScreenUpdates: Bool, withCapInsets: UIEdgeInsets) -> UIView?
  @objc(drawViewHierarchyInRect:afterScreenUpdates:) @discardableResult func drawHierarchy(in rect: CGRect, afterScreenUpdates: Bool) -> Bool
  var overrideUserInterfaceStyle: UIUserInterfaceStyle
  var minimumContentSizeCategory: UIContentSizeCategory?
  var maximumContentSizeCategory: UIContentSizeCategory?
  @discardableResult func endEditing(_ force: Bool) -> Bool
  func viewPrintFormatter() -> UIViewPrintFormatter
  func updateTraitsIfNeeded()
  @objc(drawRect:forViewPrintFormatter:) func draw(_ rect: CGRect, for uiViewPrintFormatter: UIViewPrintFormatter)
  @objc(userInterfaceLayoutDirectionForSemanticContentAttribute:relativeToLayoutDirection:) class func userInterfaceLayoutDirection(for attribute: UISemanticContentAttribute, relativeTo layoutDirection: UIUserInterfaceLayoutDirection) -> UIUserInterfaceLayoutDirection
  func exerciseAmbiguityInLayout()
  func frame(forAlignmentRect: CGRect) -> CGRect
  var focusGroupIdentifier: String?
  var hoverStyle: UIHoverStyle?
}

protocol UILargeContentViewerItem: NSObjectProtocol {}

class UILargeContentViewerInteraction: NSObject, UIInteraction {}

class UIMotionEffect: NSObject, NSCopying, NSCoding {
  init()
}

class UIInterpolatingMotionEffect: UIMotionEffect {
  @_cEnum(UIInterpolatingMotionEffectType) enum EffectType: Int {
    case tiltAlongHorizontalAxis, tiltAlongVerticalAxis
  }
  init(keyPath: String, type: UIInterpolatingMotionEffect.EffectType)
  var minimumRelativeValue: Any?
  var maximumRelativeValue: Any?
}

class UIMotionEffectGroup: UIMotionEffect {
  var motionEffects: [UIMotionEffect]?
}

class UIWindow: UIView {
  @_cTypedef struct Level: Hashable, RawRepresentable {
    let rawValue: CGFloat
    init(_ rawValue: CGFloat)
    static let normal, alert, statusBar: Level
  }
  init(windowScene: UIWindowScene)
  weak var windowScene: UIWindowScene?
  var screen: UIScreen
  var windowLevel: UIWindow.Level
  var isKeyWindow: Bool { get }
  @objc(canBecomeKeyWindow) var canBecomeKey: Bool { get }
  @objc(becomeKeyWindow) func becomeKey()
  @objc(resignKeyWindow) func resignKey()
  @objc(makeKeyWindow) func makeKey()
  func makeKeyAndVisible()
  var rootViewController: UIViewController?
  func sendEvent(_ event: UIEvent)
  @objc(convertPoint:toWindow:) func convert(_ point: CGPoint, to window: UIWindow?) -> CGPoint
  @objc(convertPoint:fromWindow:) func convert(_ point: CGPoint, from window: UIWindow?) -> CGPoint
  @objc(convertRect:toWindow:) func convert(_ rect: CGRect, to window: UIWindow?) -> CGRect
  @objc(convertRect:fromWindow:) func convert(_ rect: CGRect, from window: UIWindow?) -> CGRect
  @_c(UIWindowDidBecomeVisibleNotification) class let didBecomeVisibleNotification: NSNotification.Name
  @_c(UIWindowDidBecomeHiddenNotification) class let didBecomeHiddenNotification: NSNotification.Name
  @_c(UIWindowDidBecomeKeyNotification) class let didBecomeKeyNotification: NSNotification.Name
  @_c(UIWindowDidResignKeyNotification) class let didResignKeyNotification: NSNotification.Name
  override init(frame: CGRect)
  override convenience init()
}

class UIStackView: UIView {
  enum Distribution: Int {
    case fill, fillEqually, fillProportionally, equalSpacing, equalCentering
  }
  enum Alignment: Int {
    case fill, leading, top, firstBaseline, center, trailing, bottom, lastBaseline
  }
  override init(frame: CGRect)
  required init(coder: NSCoder)
  convenience init(arrangedSubviews views: [UIView])
  var arrangedSubviews: [UIView] { get }
  func addArrangedSubview(_ view: UIView)
  func removeArrangedSubview(_ view: UIView)
  @objc(insertArrangedSubview:atIndex:) func insertArrangedSubview(_ view: UIView, at stackIndex: Int)
  var axis: NSLayoutConstraint.Axis
  var distribution: UIStackView.Distribution
  var alignment: UIStackView.Alignment
  var spacing: CGFloat
  @objc(setCustomSpacing:afterView:) func setCustomSpacing(_ spacing: CGFloat, after view: UIView)
  @objc(customSpacingAfterView:) func customSpacing(after view: UIView) -> CGFloat
  var isBaselineRelativeArrangement: Bool
  var isLayoutMarginsRelativeArrangement: Bool
  @_c(UIStackViewSpacingUseDefault) class let spacingUseDefault: CGFloat
  @_c(UIStackViewSpacingUseSystem) class let spacingUseSystem: CGFloat
}

class UIVisualEffect: NSObject, NSCopying, NSSecureCoding {}

class UIBlurEffect: UIVisualEffect {
  enum Style: Int {
    case extraLight, light, dark, regular, prominent, systemUltraThinMaterial, systemThinMaterial, systemMaterial
    case systemThickMaterial, systemChromeMaterial, systemUltraThinMaterialLight, systemThinMaterialLight
    case systemMaterialLight, systemThickMaterialLight, systemChromeMaterialLight, systemUltraThinMaterialDark
    case systemThinMaterialDark, systemMaterialDark, systemThickMaterialDark, systemChromeMaterialDark
  }
  @objc(+effectWithStyle:) convenience init(style: UIBlurEffect.Style)
}

enum UIVibrancyEffectStyle: Int {
  case label, secondaryLabel, tertiaryLabel, quaternaryLabel, fill, secondaryFill, tertiaryFill, separator
}

class UIVibrancyEffect: UIVisualEffect {
  @objc(+effectForBlurEffect:) convenience init(blurEffect: UIBlurEffect)
  @objc(+effectForBlurEffect:style:) convenience init(blurEffect: UIBlurEffect, style: UIVibrancyEffectStyle)
}

class UIGlassEffect: UIVisualEffect {
  enum Style: Int {
    case regular, clear
  }
  @objc(+effectWithStyle:) convenience init(style: UIGlassEffect.Style)
  var isInteractive: Bool
  var tintColor: UIColor?
}

class UIGlassContainerEffect: UIVisualEffect {
  var spacing: CGFloat
}

class UIVisualEffectView: UIView, NSSecureCoding {
  var contentView: UIView { get }
  var effect: UIVisualEffect?
  init(effect: UIVisualEffect?)
  required init?(coder: NSCoder)
}

enum UIBaselineAdjustment: Int {
  case alignBaselines, alignCenters, none
}

protocol UIContentSizeCategoryAdjusting: NSObjectProtocol {
  var adjustsFontForContentSizeCategory: Bool { get set }
}

class UILabel: UIView, NSCoding, UIContentSizeCategoryAdjusting {
  var text: String?
  var font: UIFont!
  var textColor: UIColor!
  var shadowColor: UIColor?
  var highlightedTextColor: UIColor?
  var shadowOffset: CGSize
  var textAlignment: NSTextAlignment
  var lineBreakMode: NSLineBreakMode
  var attributedText: NSAttributedString?
  var isHighlighted: Bool
  var isEnabled: Bool
  var adjustsFontSizeToFitWidth: Bool
  var allowsDefaultTighteningForTruncation: Bool
  var showsExpansionTextWhenTruncated: Bool
  override var isUserInteractionEnabled: Bool
  var numberOfLines: Int
  var baselineAdjustment: UIBaselineAdjustment
  var minimumScaleFactor: CGFloat
  var preferredMaxLayoutWidth: CGFloat
  var lineBreakStrategy: NSParagraphStyle.LineBreakStrategy
  func textRect(forBounds bounds: CGRect, limitedToNumberOfLines numberOfLines: Int) -> CGRect
  @objc(drawTextInRect:) func drawText(in rect: CGRect)
}

class UIImageView: UIView {
  init(image: UIImage?)
  init(image: UIImage?, highlightedImage: UIImage?)
  var image: UIImage?
  var highlightedImage: UIImage?
  var preferredSymbolConfiguration: UIImage.SymbolConfiguration?
  override var isUserInteractionEnabled: Bool
  var isHighlighted: Bool
  var animationImages: [UIImage]?
  var highlightedAnimationImages: [UIImage]?
  var animationDuration: TimeInterval
  var animationRepeatCount: Int
  override var tintColor: UIColor!
  func startAnimating()
  func stopAnimating()
  var isAnimating: Bool { get }
}

class UIActivityIndicatorView: UIView, NSCoding {
  enum Style: Int {
    case medium, large, whiteLarge, white, gray
  }
  @objc(initWithActivityIndicatorStyle:) init(style: UIActivityIndicatorView.Style)
  override init(frame: CGRect)
  required init(coder: NSCoder)
  @objc(activityIndicatorViewStyle) var style: UIActivityIndicatorView.Style
  var hidesWhenStopped: Bool
  var color: UIColor!
  func startAnimating()
  func stopAnimating()
  var isAnimating: Bool { get }
}

class UIProgressView: UIView, NSCoding {
  enum Style: Int {
    case `default`, bar
  }
  override init(frame: CGRect)
  required init?(coder: NSCoder)
  convenience init(progressViewStyle style: UIProgressView.Style)
  var progressViewStyle: UIProgressView.Style
  var progress: Float
  var progressTintColor: UIColor?
  var trackTintColor: UIColor?
  var progressImage: UIImage?
  var trackImage: UIImage?
  func setProgress(_ progress: Float, animated: Bool)
  var observedProgress: Progress?
}
