class UIAlertAction: NSObject, NSCopying, UIAccessibilityIdentification {
  enum Style: Int {
    case `default`, cancel, destructive
  }
  @objc(+actionWithTitle:style:handler:) convenience init(title: String?, style: UIAlertAction.Style, handler: ((UIAlertAction) -> Void)? = nil)
  var title: String? { get }
  var style: UIAlertAction.Style { get }
  var isEnabled: Bool
}

class UIAlertController: UIViewController {
  enum Style: Int {
    case actionSheet, alert
  }
  @objc(+alertControllerWithTitle:message:preferredStyle:) convenience init(title: String?, message: String?, preferredStyle: UIAlertController.Style)
  func addAction(_ alertAction: UIAlertAction)
  var actions: [UIAlertAction] { get }
  var preferredAction: UIAlertAction?
  func addTextField(configurationHandler: ((UITextField) -> Void)? = nil)
  var textFields: [UITextField]? { get }
  override var title: String?
  var message: String?
  var preferredStyle: UIAlertController.Style { get }
}

class UIPresentationController: NSObject, UIAppearanceContainer, UITraitEnvironment, UIContentContainer, UIFocusEnvironment {
  var presentingViewController: UIViewController { get }
  var presentedViewController: UIViewController { get }
  var presentationStyle: UIModalPresentationStyle { get }
  var adaptivePresentationStyle: UIModalPresentationStyle { get }
  var containerView: UIView? { get }
  var presentedView: UIView? { get }
  weak var delegate: (any UIAdaptivePresentationControllerDelegate)?
  @objc(initWithPresentedViewController:presentingViewController:) init(presentedViewController: UIViewController, presenting viewController: UIViewController?)
  func containerViewWillLayoutSubviews()
  func containerViewDidLayoutSubviews()
  var frameOfPresentedViewInContainerView: CGRect { get }
  var shouldPresentInFullscreen: Bool { get }
  var shouldRemovePresentersView: Bool { get }
  func presentationTransitionWillBegin()
  func presentationTransitionDidEnd(_ completed: Bool)
  func dismissalTransitionWillBegin()
  func dismissalTransitionDidEnd(_ completed: Bool)
}

protocol UIAdaptivePresentationControllerDelegate: NSObjectProtocol {
  @objc(adaptivePresentationStyleForPresentationController:) optional func adaptivePresentationStyle(for presentationController: UIPresentationController) -> UIModalPresentationStyle
  @objc(adaptivePresentationStyleForPresentationController:traitCollection:) optional func adaptivePresentationStyle(for presentationController: UIPresentationController, traitCollection: UITraitCollection) -> UIModalPresentationStyle
  optional func presentationController(_ presentationController: UIPresentationController, viewControllerForAdaptivePresentationStyle: UIModalPresentationStyle) -> UIViewController?
  optional func presentationControllerShouldDismiss(_ presentationController: UIPresentationController) -> Bool
  optional func presentationControllerWillDismiss(_ presentationController: UIPresentationController)
  optional func presentationControllerDidDismiss(_ presentationController: UIPresentationController)
  optional func presentationControllerDidAttemptToDismiss(_ presentationController: UIPresentationController)
  @objc(presentationController:prepareAdaptivePresentationController:) optional func presentationController(_ presentationController: UIPresentationController, prepare adaptivePresentationController: UIPresentationController)
  optional func presentationController(_ presentationController: UIPresentationController, willPresentWithAdaptiveStyle: UIModalPresentationStyle, transitionCoordinator: (any UIViewControllerTransitionCoordinator)?)
}

struct UIPopoverArrowDirection: OptionSet {
  let rawValue: UInt
  static let up, down, left, right, any, unknown: UIPopoverArrowDirection
}

protocol UIPopoverPresentationControllerSourceItem: NSObjectProtocol {}

class UIPopoverPresentationController: UIPresentationController {
  weak var delegate: (any UIPopoverPresentationControllerDelegate)?
  var permittedArrowDirections: UIPopoverArrowDirection
  var sourceView: UIView?
  var sourceRect: CGRect
  var canOverlapSourceViewRect: Bool
  var sourceItem: (any UIPopoverPresentationControllerSourceItem)?
  var barButtonItem: UIBarButtonItem?
  var arrowDirection: UIPopoverArrowDirection { get }
  var passthroughViews: [UIView]?
  var backgroundColor: UIColor?
  var popoverLayoutMargins: UIEdgeInsets
  var adaptiveSheetPresentationController: UISheetPresentationController { get }
}

protocol UIPopoverPresentationControllerDelegate: UIAdaptivePresentationControllerDelegate {
  optional func prepareForPopoverPresentation(_ presentationController: UIPopoverPresentationController)
  optional func popoverPresentationControllerShouldDismissPopover(_ presentationController: UIPopoverPresentationController) -> Bool
  optional func popoverPresentationControllerDidDismissPopover(_ presentationController: UIPopoverPresentationController)
}

protocol UISheetPresentationControllerDetentResolutionContext: NSObjectProtocol {
  var containerTraitCollection: UITraitCollection { get }
  var maximumDetentValue: CGFloat { get }
}

class UISheetPresentationController: UIPresentationController {
  @objc(UISheetPresentationControllerDetent) class Detent: NSObject {
    @_cTypedef struct Identifier: Hashable, RawRepresentable {
      let rawValue: String
      init(_ rawValue: String)
      static let medium, large: Identifier
    }
    @objc(mediumDetent) class func medium() -> Self
    @objc(largeDetent) class func large() -> Self
    var identifier: UISheetPresentationController.Detent.Identifier { get }
  }
  weak var delegate: (any UISheetPresentationControllerDelegate)?
  var sourceView: UIView?
  var prefersEdgeAttachedInCompactHeight: Bool
  var widthFollowsPreferredContentSizeWhenEdgeAttached: Bool
  var prefersGrabberVisible: Bool
  var prefersScrollingExpandsWhenScrolledToEdge: Bool
  var prefersPageSizing: Bool
  var detents: [UISheetPresentationController.Detent]
  var selectedDetentIdentifier: UISheetPresentationController.Detent.Identifier?
  var largestUndimmedDetentIdentifier: UISheetPresentationController.Detent.Identifier?
  func animateChanges(_ changes: () -> Void)
  func invalidateDetents()
}

protocol UISheetPresentationControllerDelegate: UIAdaptivePresentationControllerDelegate {
  optional func sheetPresentationControllerDidChangeSelectedDetentIdentifier(_ presentationController: UISheetPresentationController)
}

@_cTypedef struct UITransitionContextViewControllerKey: Hashable, RawRepresentable {
  let rawValue: String
  @_c(UITransitionContextFromViewControllerKey) static let from: UITransitionContextViewControllerKey
  @_c(UITransitionContextToViewControllerKey) static let to: UITransitionContextViewControllerKey
}

@_cTypedef struct UITransitionContextViewKey: Hashable, RawRepresentable {
  let rawValue: String
  @_c(UITransitionContextFromViewKey) static let from: UITransitionContextViewKey
  @_c(UITransitionContextToViewKey) static let to: UITransitionContextViewKey
}

protocol UIViewControllerContextTransitioning: NSObjectProtocol {
  var containerView: UIView { get }
  var isAnimated: Bool { get }
  var isInteractive: Bool { get }
  var transitionWasCancelled: Bool { get }
  var presentationStyle: UIModalPresentationStyle { get }
  func updateInteractiveTransition(_ percentComplete: CGFloat)
  func finishInteractiveTransition()
  func cancelInteractiveTransition()
  func pauseInteractiveTransition()
  func completeTransition(_ didComplete: Bool)
  func viewController(forKey key: UITransitionContextViewControllerKey) -> UIViewController?
  func view(forKey key: UITransitionContextViewKey) -> UIView?
  @objc(initialFrameForViewController:) func initialFrame(for viewController: UIViewController) -> CGRect
  @objc(finalFrameForViewController:) func finalFrame(for viewController: UIViewController) -> CGRect
}

protocol UIViewControllerAnimatedTransitioning: NSObjectProtocol {
  @objc(transitionDuration:) func transitionDuration(using transitionContext: (any UIViewControllerContextTransitioning)?) -> TimeInterval
  @objc(animateTransition:) func animateTransition(using transitionContext: any UIViewControllerContextTransitioning)
  @objc(interruptibleAnimatorForTransition:) optional func interruptibleAnimator(using transitionContext: any UIViewControllerContextTransitioning) -> any UIViewImplicitlyAnimating
  optional func animationEnded(_ transitionCompleted: Bool)
}

protocol UIViewControllerInteractiveTransitioning: NSObjectProtocol {
  func startInteractiveTransition(_ transitionContext: any UIViewControllerContextTransitioning)
  optional var wantsInteractiveStart: Bool { get }
}

protocol UIViewControllerTransitioningDelegate: NSObjectProtocol {
  @objc(animationControllerForPresentedController:presentingController:sourceController:) optional func animationController(forPresented presented: UIViewController, presenting: UIViewController, source: UIViewController) -> (any UIViewControllerAnimatedTransitioning)?
  @objc(animationControllerForDismissedController:) optional func animationController(forDismissed dismissed: UIViewController) -> (any UIViewControllerAnimatedTransitioning)?
  @objc(interactionControllerForPresentation:) optional func interactionControllerForPresentation(using animator: any UIViewControllerAnimatedTransitioning) -> (any UIViewControllerInteractiveTransitioning)?
  @objc(interactionControllerForDismissal:) optional func interactionControllerForDismissal(using animator: any UIViewControllerAnimatedTransitioning) -> (any UIViewControllerInteractiveTransitioning)?
  @objc(presentationControllerForPresentedViewController:presentingViewController:sourceViewController:) optional func presentationController(forPresented presented: UIViewController, presenting: UIViewController?, source: UIViewController) -> UIPresentationController?
}

class UIPercentDrivenInteractiveTransition: NSObject, UIViewControllerInteractiveTransitioning {
  var duration: CGFloat { get }
  var percentComplete: CGFloat { get }
  var completionSpeed: CGFloat
  var completionCurve: UIView.AnimationCurve
  var wantsInteractiveStart: Bool
  @objc(pauseInteractiveTransition) func pause()
  @objc(updateInteractiveTransition:) func update(_ percentComplete: CGFloat)
  @objc(cancelInteractiveTransition) func cancel()
  @objc(finishInteractiveTransition) func finish()
}

protocol UIViewControllerTransitionCoordinatorContext: NSObjectProtocol {
  var isAnimated: Bool { get }
  var initiallyInteractive: Bool { get }
  var isInteractive: Bool { get }
  var isCancelled: Bool { get }
  var transitionDuration: TimeInterval { get }
  var percentComplete: CGFloat { get }
  var completionCurve: UIView.AnimationCurve { get }
  func viewController(forKey key: UITransitionContextViewControllerKey) -> UIViewController?
  func view(forKey key: UITransitionContextViewKey) -> UIView?
  var containerView: UIView { get }
  var targetTransform: CGAffineTransform { get }
}

protocol UIViewControllerTransitionCoordinator: UIViewControllerTransitionCoordinatorContext {
  @discardableResult func animate(alongsideTransition animation: ((any UIViewControllerTransitionCoordinatorContext) -> Void)?, completion: ((any UIViewControllerTransitionCoordinatorContext) -> Void)? = nil) -> Bool
  @objc(animateAlongsideTransitionInView:animation:completion:) @discardableResult func animateAlongsideTransition(in view: UIView?, animation: ((any UIViewControllerTransitionCoordinatorContext) -> Void)?, completion: ((any UIViewControllerTransitionCoordinatorContext) -> Void)? = nil) -> Bool
  @objc(notifyWhenInteractionChangesUsingBlock:) func notifyWhenInteractionChanges(_ handler: @escaping (any UIViewControllerTransitionCoordinatorContext) -> Void)
}

protocol UIViewControllerRestoration {
  static func viewController(withRestorationIdentifierPath: [String], coder: NSCoder) -> UIViewController?
}

class UITabAccessory: NSObject {
  init(contentView: UIView)
  var contentView: UIView { get }
}

class UITabGroup: UITab {
  var children: [UITab]
  init(title: String, image: UIImage?, identifier: String, children: [UITab], viewControllerProvider: ((UITab) -> UIViewController)? = nil)
}
