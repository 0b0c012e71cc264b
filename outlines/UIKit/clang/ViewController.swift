enum UIModalTransitionStyle: Int {
  case coverVertical, flipHorizontal, crossDissolve, partialCurl
}

@_cEnum(UIModalPresentationStyle, prefix: UIModalPresentation) enum UIModalPresentationStyle: Int {
  case fullScreen, pageSheet, formSheet, currentContext, custom, overFullScreen, overCurrentContext
  case popover, none, automatic
}

protocol UIContentContainer: NSObjectProtocol {
  var preferredContentSize: CGSize { get }
  func preferredContentSizeDidChange(forChildContentContainer container: any UIContentContainer)
  func size(forChildContentContainer container: any UIContentContainer, withParentContainerSize: CGSize) -> CGSize
  @objc(viewWillTransitionToSize:withTransitionCoordinator:) func viewWillTransition(to size: CGSize, with coordinator: any UIViewControllerTransitionCoordinator)
  @objc(willTransitionToTraitCollection:withTransitionCoordinator:) func willTransition(to traitCollection: UITraitCollection, with coordinator: any UIViewControllerTransitionCoordinator)
}

protocol UIStateRestoring: NSObjectProtocol {}

class UIViewController: UIResponder, NSCoding, UIAppearanceContainer, UITraitEnvironment, UIContentContainer, UIFocusEnvironment, UIStateRestoring, NSExtensionRequestHandling {
  init(nibName: String?, bundle: Bundle?)
  required init?(coder: NSCoder)
  var view: UIView!
  func loadView()
  func loadViewIfNeeded()
  var viewIfLoaded: UIView? { get }
  func viewDidLoad()
  var isViewLoaded: Bool { get }
  var nibName: String? { get }
  var nibBundle: Bundle? { get }
  var storyboard: UIStoryboard? { get }
  func performSegue(withIdentifier identifier: String, sender: Any?)
  func shouldPerformSegue(withIdentifier identifier: String, sender: Any?) -> Bool
  @objc(prepareForSegue:sender:) func prepare(for segue: UIStoryboardSegue, sender: Any?)
  @objc(unwindForSegue:towardsViewController:) func unwind(for segue: UIStoryboardSegue, towards viewController: UIViewController)
  func viewWillAppear(_ animated: Bool)
  func viewIsAppearing(_ animated: Bool)
  func viewDidAppear(_ animated: Bool)
  func viewWillDisappear(_ animated: Bool)
  func viewDidDisappear(_ animated: Bool)
  func viewWillLayoutSubviews()
  func viewDidLayoutSubviews()
  func didReceiveMemoryWarning()
  func updateViewConstraints()
  func viewLayoutMarginsDidChange()
  func viewSafeAreaInsetsDidChange()
  func updateProperties()
  func setNeedsUpdateProperties()
  var title: String?
  var restorationIdentifier: String?
  @objc(parentViewController) var parent: UIViewController? { get }
  var presentedViewController: UIViewController? { get }
  var presentingViewController: UIViewController? { get }
  var definesPresentationContext: Bool
  var providesPresentationContextTransitionStyle: Bool
  var restoresFocusAfterTransition: Bool
  var modalPresentationCapturesStatusBarAppearance: Bool
  var extendedLayoutIncludesOpaqueBars: Bool
  var automaticallyAdjustsScrollViewInsets: Bool
  var isModalInPresentation: Bool
  var isEditing: Bool
  var hidesBottomBarWhenPushed: Bool
  var viewRespectsSystemMinimumLayoutMargins: Bool
  var isBeingPresented: Bool { get }
  var isBeingDismissed: Bool { get }
  @objc(movingToParentViewController) var isMovingToParent: Bool { get }
  @objc(movingFromParentViewController) var isMovingFromParent: Bool { get }
  @objc(presentViewController:animated:completion:) func present(_ viewController: UIViewController, animated: Bool, completion: (() -> Void)? = nil)
  @objc(dismissViewControllerAnimated:completion:) func dismiss(animated: Bool, completion: (() -> Void)? = nil)
  var modalTransitionStyle: UIModalTransitionStyle
  var modalPresentationStyle: UIModalPresentationStyle
  var edgesForExtendedLayout: UIRectEdge
  var preferredContentSize: CGSize
  var disablesAutomaticKeyboardDismissal: Bool { get }
  var prefersStatusBarHidden: Bool { get }
  var shouldAutorotate: Bool { get }
  var prefersHomeIndicatorAutoHidden: Bool { get }
  var shouldAutomaticallyForwardAppearanceMethods: Bool { get }
  var prefersPointerLocked: Bool { get }
  var preferredStatusBarStyle: UIStatusBarStyle { get }
  var preferredStatusBarUpdateAnimation: UIStatusBarAnimation { get }
  func setNeedsStatusBarAppearanceUpdate()
  func targetViewController(forAction: Selector, sender: Any?) -> UIViewController?
  @objc(showViewController:sender:) func show(_ viewController: UIViewController, sender: Any?)
  func showDetailViewController(_ viewController: UIViewController, sender: Any?)
  var overrideUserInterfaceStyle: UIUserInterfaceStyle
  class func attemptRotationToDeviceOrientation()
  var supportedInterfaceOrientations: UIInterfaceOrientationMask { get }
  var preferredInterfaceOrientationForPresentation: UIInterfaceOrientation { get }
  func setNeedsUpdateOfSupportedInterfaceOrientations()
  func setEditing(_ editing: Bool, animated: Bool)
  var editButtonItem: UIBarButtonItem { get }
  @objc(childViewControllers) var children: [UIViewController] { get }
  @objc(addChildViewController:) func addChild(_ viewController: UIViewController)
  @objc(removeFromParentViewController) func removeFromParent()
  @objc(transitionFromViewController:toViewController:duration:options:animations:completion:) func transition(from viewController: UIViewController, to otherViewController: UIViewController, duration: TimeInterval, options: UIView.AnimationOptions = [], animations: (() -> Void)?, completion: ((Bool) -> Void)? = nil)
  func beginAppearanceTransition(_ isAppearing: Bool, animated: Bool)
  func endAppearanceTransition()
  @objc(willMoveToParentViewController:) func willMove(toParent parent: UIViewController?)
  @objc(didMoveToParentViewController:) func didMove(toParent parent: UIViewController?)
  @objc(childViewControllerForStatusBarStyle) var childForStatusBarStyle: UIViewController? { get }
  @objc(childViewControllerForStatusBarHidden) var childForStatusBarHidden: UIViewController? { get }
  @objc(childViewControllerForHomeIndicatorAutoHidden) var childForHomeIndicatorAutoHidden: UIViewController? { get }
  @objc(setOverrideTraitCollection:forChildViewController:) func setOverrideTraitCollection(_ traitCollection: UITraitCollection?, forChild viewController: UIViewController)
  @objc(encodeRestorableStateWithCoder:) func encodeRestorableState(with coder: NSCoder)
  @objc(decodeRestorableStateWithCoder:) func decodeRestorableState(with coder: NSCoder)
  weak var transitioningDelegate: (any UIViewControllerTransitioningDelegate)?
  var transitionCoordinator: (any UIViewControllerTransitionCoordinator)? { get }
  var topLayoutGuide: any UILayoutSupport { get }
  var bottomLayoutGuide: any UILayoutSupport { get }
  var additionalSafeAreaInsets: UIEdgeInsets
  var systemMinimumLayoutMargins: NSDirectionalEdgeInsets { get }
  func addKeyCommand(_ keyCommand: UIKeyCommand)
  func removeKeyCommand(_ keyCommand: UIKeyCommand)
  var extensionContext: NSExtensionContext? { get }
  var presentationController: UIPresentationController? { get }
  var sheetPresentationController: UISheetPresentationController? { get }
  var popoverPresentationController: UIPopoverPresentationController? { get }
  var preferredScreenEdgesDeferringSystemGestures: UIRectEdge { get }
  func setNeedsUpdateOfScreenEdgesDeferringSystemGestures()
  func setNeedsUpdateOfHomeIndicatorAutoHidden()
  func setNeedsUpdateContentUnavailableConfiguration()
  @objc(setContentScrollView:forEdge:) func setContentScrollView(_ scrollView: UIScrollView?, for edge: NSDirectionalRectEdge)
  @objc(contentScrollViewForEdge:) func contentScrollView(for edge: NSDirectionalRectEdge) -> UIScrollView?
  var navigationItem: UINavigationItem { get }
  var navigationController: UINavigationController? { get }
  var toolbarItems: [UIBarButtonItem]?
  func setToolbarItems(_ items: [UIBarButtonItem]?, animated: Bool)
  var tabBarItem: UITabBarItem!
  var tabBarController: UITabBarController? { get }
  var splitViewController: UISplitViewController? { get }
  var restorationClass: (any UIViewControllerRestoration.Type)?
  var preferredTransition: UIViewController.Transition?
  @objc(UIViewControllerTransition) class Transition: NSObject {}
  func applicationFinishedRestoringState()
  @objc(childViewControllerForScreenEdgesDeferringSystemGestures) var childForScreenEdgesDeferringSystemGestures: UIViewController? { get }
  var tab: UITab? { get }
  var interfaceOrientation: UIInterfaceOrientation { get }
  @objc(collapseSecondaryViewController:forSplitViewController:) func collapseSecondaryViewController(_ viewController: UIViewController, for otherViewController: UISplitViewController)
  @objc(separateSecondaryViewControllerForSplitViewController:) func separateSecondaryViewController(for viewController: UISplitViewController) -> UIViewController?
}

class UIStoryboard: NSObject {
  @objc(+storyboardWithName:bundle:) convenience init(name: String, bundle: Bundle?)
  func instantiateInitialViewController() -> UIViewController?
  func instantiateViewController(withIdentifier identifier: String) -> UIViewController
}

class UIStoryboardSegue: NSObject {
  init(identifier: String?, source: UIViewController, destination: UIViewController)
  var identifier: String? { get }
  @objc(sourceViewController) var source: UIViewController { get }
  @objc(destinationViewController) var destination: UIViewController { get }
  func perform()
}

class UINib: NSObject {
  @_cTypedef struct OptionsKey: Hashable, RawRepresentable {
    let rawValue: String
    @_c(UINibExternalObjects) static let externalObjects: OptionsKey
  }
  @objc(+nibWithNibName:bundle:) convenience init(nibName name: String, bundle: Bundle?)
  @objc(+nibWithData:bundle:) convenience init(data: Data, bundle: Bundle?)
  @discardableResult func instantiate(withOwner owner: Any?, options: [UINib.OptionsKey: Any]? = nil) -> [Any]
}

extension Bundle {
  @discardableResult func loadNibNamed(_ name: String, owner: Any?, options: [UINib.OptionsKey: Any]? = nil) -> [Any]?
}

extension NSObject {
  func awakeFromNib()
  func prepareForInterfaceBuilder()
}

class UINavigationController: UIViewController {
  enum Operation: Int {
    case none, push, pop
  }
  init(navigationBarClass: AnyClass?, toolbarClass: AnyClass?)
  init(rootViewController: UIViewController)
  override init(nibName: String?, bundle: Bundle?)
  required init?(coder: NSCoder)
  func pushViewController(_ viewController: UIViewController, animated: Bool)
  @objc(popViewControllerAnimated:) @discardableResult func popViewController(animated: Bool) -> UIViewController?
  @discardableResult func popToViewController(_ viewController: UIViewController, animated: Bool) -> [UIViewController]?
  @objc(popToRootViewControllerAnimated:) @discardableResult func popToRootViewController(animated: Bool) -> [UIViewController]?
  var topViewController: UIViewController? { get }
  var visibleViewController: UIViewController? { get }
  var viewControllers: [UIViewController]
  func setViewControllers(_ viewControllers: [UIViewController], animated: Bool)
  var isNavigationBarHidden: Bool
  var isToolbarHidden: Bool
  var hidesBarsWhenKeyboardAppears: Bool
  var hidesBarsOnSwipe: Bool
  var hidesBarsWhenVerticallyCompact: Bool
  var hidesBarsOnTap: Bool
  func setNavigationBarHidden(_ hidden: Bool, animated: Bool)
  var navigationBar: UINavigationBar { get }
  func setToolbarHidden(_ hidden: Bool, animated: Bool)
  var toolbar: UIToolbar! { get }
  weak var delegate: (any UINavigationControllerDelegate)?
  var interactivePopGestureRecognizer: UIGestureRecognizer? { get }
  var interactiveContentPopGestureRecognizer: UIGestureRecognizer? { get }
  @objc(showViewController:sender:) override func show(_ viewController: UIViewController, sender: Any?)
  @_c(UINavigationControllerHideShowBarDuration) class let hideShowBarDuration: CGFloat
}

protocol UINavigationControllerDelegate: NSObjectProtocol {
  @objc(navigationController:willShowViewController:animated:) optional func navigationController(_ navigationController: UINavigationController, willShow viewController: UIViewController, animated: Bool)
  @objc(navigationController:didShowViewController:animated:) optional func navigationController(_ navigationController: UINavigationController, didShow viewController: UIViewController, animated: Bool)
  optional func navigationControllerSupportedInterfaceOrientations(_ navigationController: UINavigationController) -> UIInterfaceOrientationMask
  @objc(navigationController:interactionControllerForAnimationController:) optional func navigationController(_ navigationController: UINavigationController, interactionControllerFor animationController: any UIViewControllerAnimatedTransitioning) -> (any UIViewControllerInteractiveTransitioning)?
  @objc(navigationController:animationControllerForOperation:fromViewController:toViewController:) optional func navigationController(_ navigationController: UINavigationController, animationControllerFor operation: UINavigationController.Operation, from fromVC: UIViewController, to toVC: UIViewController) -> (any UIViewControllerAnimatedTransitioning)?
}

class UITabBarController: UIViewController, UITabBarDelegate, NSCoding {
  enum Mode: Int {
    case automatic, tabBar, tabSidebar
  }
  @_cEnum(UITabBarMinimizeBehavior) enum MinimizeBehavior: Int {
    case automatic, never, onScrollDown, onScrollUp
  }
  var viewControllers: [UIViewController]?
  var customizableViewControllers: [UIViewController]?
  func setViewControllers(_ viewControllers: [UIViewController]?, animated: Bool)
  var selectedViewController: UIViewController?
  var selectedIndex: Int
  var moreNavigationController: UINavigationController { get }
  var tabBar: UITabBar { get }
  weak var delegate: (any UITabBarControllerDelegate)?
  var mode: UITabBarController.Mode
  var tabs: [UITab]
  var selectedTab: UITab?
  var isTabBarHidden: Bool
  func setTabBarHidden(_ hidden: Bool, animated: Bool)
  var tabBarMinimizeBehavior: UITabBarController.MinimizeBehavior
  var bottomAccessory: UITabAccessory?
  func setBottomAccessory(_ tabAccessory: UITabAccessory?, animated: Bool)
  func tab(forIdentifier: String) -> UITab?
  func setTabs(_ tabs: [UITab], animated: Bool)
  convenience init(tabs: [UITab])
}

class UITab: NSObject {
  init(title: String, image: UIImage?, identifier: String, viewControllerProvider: ((UITab) -> UIViewController)? = nil)
  var identifier: String { get }
  var title: String
  var image: UIImage?
  var subtitle: String?
  var badgeValue: String?
  var viewController: UIViewController? { get }
  var isHidden: Bool
  var isEnabled: Bool
  var userInfo: Any?
}

class UISearchTab: UITab {
  init(viewControllerProvider: ((UITab) -> UIViewController)? = nil)
}

protocol UITabBarControllerDelegate: NSObjectProtocol {
  @objc(tabBarController:shouldSelectViewController:) optional func tabBarController(_ tabBarController: UITabBarController, shouldSelect viewController: UIViewController) -> Bool
  @objc(tabBarController:didSelectViewController:) optional func tabBarController(_ tabBarController: UITabBarController, didSelect viewController: UIViewController)
  optional func tabBarController(_ tabBarController: UITabBarController, shouldSelectTab tab: UITab) -> Bool
  optional func tabBarController(_ tabBarController: UITabBarController, didSelectTab: UITab, previousTab: UITab?)
  @objc(tabBarController:willBeginCustomizingViewControllers:) optional func tabBarController(_ tabBarController: UITabBarController, willBeginCustomizing viewControllers: [UIViewController])
  @objc(tabBarController:didEndCustomizingViewControllers:changed:) optional func tabBarController(_ tabBarController: UITabBarController, didEndCustomizing viewControllers: [UIViewController], changed: Bool)
  @objc(tabBarController:animationControllerForTransitionFromViewController:toViewController:) optional func tabBarController(_ tabBarController: UITabBarController, animationControllerForTransitionFrom fromVC: UIViewController, to toVC: UIViewController) -> (any UIViewControllerAnimatedTransitioning)?
  @objc(tabBarController:interactionControllerForAnimationController:) optional func tabBarController(_ tabBarController: UITabBarController, interactionControllerFor animationController: any UIViewControllerAnimatedTransitioning) -> (any UIViewControllerInteractiveTransitioning)?
  @objc(tabBarController:willEndCustomizingViewControllers:changed:) optional func tabBarController(_ barController: UITabBarController, willEndCustomizing viewControllers: [UIViewController], changed: Bool)
}

class UISplitViewController: UIViewController {
  enum DisplayMode: Int {
    case automatic, secondaryOnly, oneBesideSecondary, oneOverSecondary, twoBesideSecondary, twoOverSecondary
    case twoDisplaceSecondary, primaryHidden, allVisible, primaryOverlay
  }
  enum Style: Int {
    case unspecified, doubleColumn, tripleColumn
  }
  enum Column: Int {
    case primary, supplementary, secondary, compact
  }
  enum SplitBehavior: Int {
    case automatic, tile, overlay, displace
  }
  enum BackgroundStyle: Int {
    case none, sidebar
  }
  required init?(coder: NSCoder)
  override init(nibName: String?, bundle: Bundle?)
  init(style: UISplitViewController.Style)
  weak var delegate: (any UISplitViewControllerDelegate)?
  var showsSecondaryOnlyButton: Bool
  var presentsWithGesture: Bool
  var preferredSplitBehavior: UISplitViewController.SplitBehavior
  @objc(setViewController:forColumn:) func setViewController(_ viewController: UIViewController?, for column: UISplitViewController.Column)
  @objc(viewControllerForColumn:) func viewController(for column: UISplitViewController.Column) -> UIViewController?
  @objc(hideColumn:) func hide(_ column: UISplitViewController.Column)
  @objc(showColumn:) func show(_ column: UISplitViewController.Column)
  var viewControllers: [UIViewController]
  var isCollapsed: Bool { get }
  var preferredDisplayMode: UISplitViewController.DisplayMode
  var displayMode: UISplitViewController.DisplayMode { get }
  var displayModeButtonItem: UIBarButtonItem { get }
  var preferredPrimaryColumnWidthFraction: CGFloat
  var preferredPrimaryColumnWidth: CGFloat
  var minimumPrimaryColumnWidth: CGFloat
  var maximumPrimaryColumnWidth: CGFloat
  var preferredSupplementaryColumnWidth: CGFloat
  var preferredSupplementaryColumnWidthFraction: CGFloat
  var minimumSupplementaryColumnWidth: CGFloat
  var maximumSupplementaryColumnWidth: CGFloat
  var primaryColumnWidth: CGFloat { get }
  @objc(showViewController:sender:) override func show(_ viewController: UIViewController, sender: Any?)
  override func showDetailViewController(_ viewController: UIViewController, sender: Any?)
  var primaryBackgroundStyle: UISplitViewController.BackgroundStyle
  enum PrimaryEdge: Int {
    case leading, trailing
  }
  enum DisplayModeButtonVisibility: Int {
    case automatic, never, always
  }
  var primaryEdge: UISplitViewController.PrimaryEdge
  var displayModeButtonVisibility: UISplitViewController.DisplayModeButtonVisibility
  var splitBehavior: UISplitViewController.SplitBehavior { get }
  var style: UISplitViewController.Style { get }
  var supplementaryColumnWidth: CGFloat { get }
}

protocol UISplitViewControllerDelegate {
  @objc(splitViewController:willChangeToDisplayMode:) optional func splitViewController(_ viewController: UISplitViewController, willChangeTo displayMode: UISplitViewController.DisplayMode)
  @objc(splitViewController:showViewController:sender:) optional func splitViewController(_ viewController: UISplitViewController, show otherViewController: UIViewController, sender: Any?) -> Bool
  @objc(splitViewController:showDetailViewController:sender:) optional func splitViewController(_ viewController: UISplitViewController, showDetail otherViewController: UIViewController, sender: Any?) -> Bool
  @objc(primaryViewControllerForCollapsingSplitViewController:) optional func primaryViewController(forCollapsing viewController: UISplitViewController) -> UIViewController?
  @objc(primaryViewControllerForExpandingSplitViewController:) optional func primaryViewController(forExpanding viewController: UISplitViewController) -> UIViewController?
  @objc(splitViewController:collapseSecondaryViewController:ontoPrimaryViewController:) optional func splitViewController(_ viewController: UISplitViewController, collapseSecondary otherViewController: UIViewController, onto primaryViewController: UIViewController) -> Bool
  @objc(splitViewController:separateSecondaryViewControllerFromPrimaryViewController:) optional func splitViewController(_ viewController: UISplitViewController, separateSecondaryFrom primary: UIViewController) -> UIViewController?
  optional func splitViewController(_ viewController: UISplitViewController, topColumnForCollapsingToProposedTopColumn: UISplitViewController.Column) -> UISplitViewController.Column
  optional func splitViewControllerDidCollapse(_ viewController: UISplitViewController)
  optional func splitViewControllerDidExpand(_ viewController: UISplitViewController)
  optional func splitViewController(_ viewController: UISplitViewController, displayModeForExpandingToProposedDisplayMode: UISplitViewController.DisplayMode) -> UISplitViewController.DisplayMode
  @objc(splitViewController:willShowColumn:) optional func splitViewController(_ viewController: UISplitViewController, willShow column: UISplitViewController.Column)
  @objc(splitViewController:willHideColumn:) optional func splitViewController(_ viewController: UISplitViewController, willHide column: UISplitViewController.Column)
  @objc(splitViewController:didShowColumn:) optional func splitViewController(_ viewController: UISplitViewController, didShow column: UISplitViewController.Column)
  @objc(splitViewController:didHideColumn:) optional func splitViewController(_ viewController: UISplitViewController, didHide column: UISplitViewController.Column)
}

class UIPageViewController: UIViewController {
  enum NavigationOrientation: Int {
    case horizontal, vertical
  }
  enum SpineLocation: Int {
    case none, min, mid, max
  }
  enum NavigationDirection: Int {
    case forward, reverse
  }
  enum TransitionStyle: Int {
    case pageCurl, scroll
  }
  @_cTypedef struct OptionsKey: Hashable, RawRepresentable {
    let rawValue: String
    @_c(UIPageViewControllerOptionSpineLocationKey) static let spineLocation: OptionsKey
    @_c(UIPageViewControllerOptionInterPageSpacingKey) static let interPageSpacing: OptionsKey
  }
  init(transitionStyle: UIPageViewController.TransitionStyle, navigationOrientation: UIPageViewController.NavigationOrientation, options: [UIPageViewController.OptionsKey: Any]? = nil)
  required init?(coder: NSCoder)
  weak var delegate: (any UIPageViewControllerDelegate)?
  weak var dataSource: (any UIPageViewControllerDataSource)?
  var isDoubleSided: Bool
  var gestureRecognizers: [UIGestureRecognizer] { get }
  var viewControllers: [UIViewController]? { get }
  func setViewControllers(_ viewControllers: [UIViewController]?, direction: UIPageViewController.NavigationDirection, animated: Bool, completion: ((Bool) -> Void)? = nil)
}

protocol UIPageViewControllerDelegate: NSObjectProtocol {
  @objc(pageViewController:willTransitionToViewControllers:) optional func pageViewController(_ viewController: UIPageViewController, willTransitionTo viewControllers: [UIViewController])
  optional func pageViewController(_ viewController: UIPageViewController, didFinishAnimating finished: Bool, previousViewControllers: [UIViewController], transitionCompleted completed: Bool)
  @objc(pageViewController:spineLocationForInterfaceOrientation:) optional func pageViewController(_ viewController: UIPageViewController, spineLocationFor interfaceOrientation: UIInterfaceOrientation) -> UIPageViewController.SpineLocation
}

protocol UIPageViewControllerDataSource: NSObjectProtocol {
  @objc(pageViewController:viewControllerBeforeViewController:) func pageViewController(_ viewController: UIPageViewController, viewControllerBefore otherViewController: UIViewController) -> UIViewController?
  @objc(pageViewController:viewControllerAfterViewController:) func pageViewController(_ viewController: UIPageViewController, viewControllerAfter otherViewController: UIViewController) -> UIViewController?
  @objc(presentationCountForPageViewController:) optional func presentationCount(for viewController: UIPageViewController) -> Int
  @objc(presentationIndexForPageViewController:) optional func presentationIndex(for viewController: UIPageViewController) -> Int
}
