enum UIBarStyle: Int {
  case `default`, black, blackTranslucent
}

enum UIBarMetrics: Int {
  case `default`, compact, defaultPrompt, compactPrompt
}

enum UIBarPosition: Int {
  case any, bottom, top, topAttached
}

protocol UIBarPositioning: NSObjectProtocol {
  var barPosition: UIBarPosition { get }
}

protocol UIBarPositioningDelegate: NSObjectProtocol {
  @objc(positionForBar:) optional func position(for bar: any UIBarPositioning) -> UIBarPosition
}

class UIBarItem: NSObject, NSCoding, UIAppearance, UIAccessibilityIdentification {
  init()
  required init?(coder: NSCoder)
  var isEnabled: Bool
  var title: String?
  var image: UIImage?
  var landscapeImagePhone: UIImage?
  var largeContentSizeImage: UIImage?
  var imageInsets: UIEdgeInsets
  var tag: Int
  @objc(setTitleTextAttributes:forState:) func setTitleTextAttributes(_ attributes: [NSAttributedString.Key: Any]?, for state: UIControl.State)
  @objc(titleTextAttributesForState:) func titleTextAttributes(for state: UIControl.State) -> [NSAttributedString.Key: Any]?
}

class UIBarButtonItem: UIBarItem, NSCoding, UIPopoverPresentationControllerSourceItem {
  enum Style: Int {
    case plain, done, prominent
  }
  @_cEnum(UIBarButtonSystemItem) enum SystemItem: Int {
    case done, cancel, edit, save, add, flexibleSpace, fixedSpace, compose, reply, action, organize, bookmarks
    case search, refresh, stop, camera, trash, play, pause, rewind, fastForward, undo, redo, close
  }
  override init()
  required init?(coder: NSCoder)
  convenience init(image: UIImage?, style: UIBarButtonItem.Style, target: Any?, action: Selector?)
  convenience init(image: UIImage?, landscapeImagePhone: UIImage?, style: UIBarButtonItem.Style, target: Any?, action: Selector?)
  convenience init(title: String?, style: UIBarButtonItem.Style, target: Any?, action: Selector?)
  convenience init(barButtonSystemItem systemItem: UIBarButtonItem.SystemItem, target: Any?, action: Selector?)
  convenience init(customView: UIView)
  @objc(fixedSpaceItemOfWidth:) class func fixedSpace(_ width: CGFloat) -> Self
  @objc(flexibleSpaceItem) class func flexibleSpace() -> Self
  var style: UIBarButtonItem.Style
  var width: CGFloat
  var possibleTitles: Set<String>?
  var customView: UIView?
  var action: Selector?
  weak var target: AnyObject?
  var primaryAction: UIAction?
  var menu: UIMenu?
  var changesSelectionAsPrimaryAction: Bool
  var isSelected: Bool
  var isHidden: Bool
  var hidesSharedBackground: Bool
  var sharesBackground: Bool
  var tintColor: UIColor?
  @objc(setBackgroundImage:forState:barMetrics:) func setBackgroundImage(_ image: UIImage?, for state: UIControl.State, barMetrics: UIBarMetrics)
  @objc(setBackgroundImage:forState:style:barMetrics:) func setBackgroundImage(_ image: UIImage?, for state: UIControl.State, style: UIBarButtonItem.Style, barMetrics: UIBarMetrics)
  @objc(setTitlePositionAdjustment:forBarMetrics:) func setTitlePositionAdjustment(_ offset: UIOffset, for barMetrics: UIBarMetrics)
  @objc(setBackButtonTitlePositionAdjustment:forBarMetrics:) func setBackButtonTitlePositionAdjustment(_ offset: UIOffset, for barMetrics: UIBarMetrics)
  func creatingFixedGroup() -> UIBarButtonItemGroup
}

class UIBarButtonItemGroup: NSObject, NSCoding {
  init(barButtonItems: [UIBarButtonItem], representativeItem: UIBarButtonItem?)
  var barButtonItems: [UIBarButtonItem]
}

class UINavigationItem: NSObject, NSCoding {
  enum LargeTitleDisplayMode: Int {
    case automatic, always, never, inline
  }
  enum BackButtonDisplayMode: Int {
    case `default`, generic, minimal
  }
  enum SearchBarPlacement: Int {
    case automatic, inline, stacked, integrated
  }
  @_cEnum(UINavigationItemStyle) enum ItemStyle: Int {
    case navigator, browser, editor
  }
  init(title: String)
  required init?(coder: NSCoder)
  var title: String?
  var subtitle: String?
  var prompt: String?
  var backButtonTitle: String?
  var titleView: UIView?
  var backBarButtonItem: UIBarButtonItem?
  var leftBarButtonItem: UIBarButtonItem?
  var rightBarButtonItem: UIBarButtonItem?
  var hidesBackButton: Bool
  var leftItemsSupplementBackButton: Bool
  var hidesSearchBarWhenScrolling: Bool
  func setHidesBackButton(_ flag: Bool, animated: Bool)
  var backButtonDisplayMode: UINavigationItem.BackButtonDisplayMode
  var backAction: UIAction?
  var leftBarButtonItems: [UIBarButtonItem]?
  var rightBarButtonItems: [UIBarButtonItem]?
  func setLeftBarButtonItems(_ items: [UIBarButtonItem]?, animated: Bool)
  func setRightBarButtonItems(_ items: [UIBarButtonItem]?, animated: Bool)
  @objc(setLeftBarButtonItem:animated:) func setLeftBarButton(_ item: UIBarButtonItem?, animated: Bool)
  @objc(setRightBarButtonItem:animated:) func setRightBarButton(_ item: UIBarButtonItem?, animated: Bool)
  var leadingItemGroups: [UIBarButtonItemGroup]
  var centerItemGroups: [UIBarButtonItemGroup]
  var trailingItemGroups: [UIBarButtonItemGroup]
  var largeTitleDisplayMode: UINavigationItem.LargeTitleDisplayMode
  var style: UINavigationItem.ItemStyle
  var searchController: UISearchController?
  var preferredSearchBarPlacement: UINavigationItem.SearchBarPlacement
  var standardAppearance: UINavigationBarAppearance?
  var compactAppearance: UINavigationBarAppearance?
  var scrollEdgeAppearance: UINavigationBarAppearance?
  var compactScrollEdgeAppearance: UINavigationBarAppearance?
  var subtitleView: UIView?
  var largeTitle: String?
  var largeSubtitle: String?
  var searchBarPlacementAllowsExternalIntegration: Bool
  var searchBarPlacementAllowsToolbarIntegration: Bool
  var searchBarPlacementBarButtonItem: UIBarButtonItem { get }
  var titleMenuProvider: (([UIMenuElement]) -> UIMenu?)?
  var additionalOverflowItems: UIDeferredMenuElement?
  var pinnedTrailingGroup: UIBarButtonItemGroup?
}

class UINavigationBar: UIView, NSCoding, UIBarPositioning {
  var barStyle: UIBarStyle
  weak var delegate: (any UINavigationBarDelegate)?
  var isTranslucent: Bool
  var prefersLargeTitles: Bool
  @objc(pushNavigationItem:animated:) func pushItem(_ navigationItem: UINavigationItem, animated: Bool)
  var topItem: UINavigationItem? { get }
  var backItem: UINavigationItem? { get }
  var items: [UINavigationItem]?
  func setItems(_ navigationItems: [UINavigationItem]?, animated: Bool)
  override var tintColor: UIColor!
  var barTintColor: UIColor?
  @objc(setBackgroundImage:forBarPosition:barMetrics:) func setBackgroundImage(_ image: UIImage?, for barPosition: UIBarPosition, barMetrics: UIBarMetrics)
  @objc(setBackgroundImage:forBarMetrics:) func setBackgroundImage(_ image: UIImage?, for barMetrics: UIBarMetrics)
  @objc(backgroundImageForBarPosition:barMetrics:) func backgroundImage(for barPosition: UIBarPosition, barMetrics: UIBarMetrics) -> UIImage?
  @objc(backgroundImageForBarMetrics:) func backgroundImage(for barMetrics: UIBarMetrics) -> UIImage?
  var shadowImage: UIImage?
  var backIndicatorImage: UIImage?
  var backIndicatorTransitionMaskImage: UIImage?
  var titleTextAttributes: [NSAttributedString.Key: Any]?
  var largeTitleTextAttributes: [NSAttributedString.Key: Any]?
  @objc(setTitleVerticalPositionAdjustment:forBarMetrics:) func setTitleVerticalPositionAdjustment(_ value: CGFloat, for barMetrics: UIBarMetrics)
  var standardAppearance: UINavigationBarAppearance
  var compactAppearance: UINavigationBarAppearance?
  var scrollEdgeAppearance: UINavigationBarAppearance?
  var compactScrollEdgeAppearance: UINavigationBarAppearance?
}

protocol UINavigationBarDelegate: UIBarPositioningDelegate {
  @objc(navigationBar:shouldPushItem:) optional func navigationBar(_ navigationBar: UINavigationBar, shouldPush item: UINavigationItem) -> Bool
  @objc(navigationBar:didPushItem:) optional func navigationBar(_ navigationBar: UINavigationBar, didPush item: UINavigationItem)
  @objc(navigationBar:shouldPopItem:) optional func navigationBar(_ navigationBar: UINavigationBar, shouldPop item: UINavigationItem) -> Bool
  @objc(navigationBar:didPopItem:) optional func navigationBar(_ navigationBar: UINavigationBar, didPop item: UINavigationItem)
}

class UIToolbar: UIView, UIBarPositioning {
  var barStyle: UIBarStyle
  var items: [UIBarButtonItem]?
  var isTranslucent: Bool
  func setItems(_ items: [UIBarButtonItem]?, animated: Bool)
  override var tintColor: UIColor!
  var barTintColor: UIColor?
  func setBackgroundImage(_ image: UIImage?, forToolbarPosition: UIBarPosition, barMetrics: UIBarMetrics)
  func setShadowImage(_ image: UIImage?, forToolbarPosition: UIBarPosition)
  var standardAppearance: UIToolbarAppearance
  var compactAppearance: UIToolbarAppearance?
  var scrollEdgeAppearance: UIToolbarAppearance?
  var compactScrollEdgeAppearance: UIToolbarAppearance?
  weak var delegate: (any UIToolbarDelegate)?
}

protocol UIToolbarDelegate: UIBarPositioningDelegate {}

class UITabBar: UIView {
  enum ItemPositioning: Int {
    case automatic, fill, centered
  }
  weak var delegate: (any UITabBarDelegate)?
  var items: [UITabBarItem]?
  weak var selectedItem: UITabBarItem?
  func setItems(_ items: [UITabBarItem]?, animated: Bool)
  override var tintColor: UIColor!
  var barTintColor: UIColor?
  var unselectedItemTintColor: UIColor?
  var backgroundImage: UIImage?
  var selectionIndicatorImage: UIImage?
  var shadowImage: UIImage?
  var itemPositioning: UITabBar.ItemPositioning
  var itemWidth: CGFloat
  var itemSpacing: CGFloat
  var barStyle: UIBarStyle
  var isTranslucent: Bool
  var standardAppearance: UITabBarAppearance
  var scrollEdgeAppearance: UITabBarAppearance?
}

protocol UITabBarDelegate: NSObjectProtocol {
  @objc(tabBar:didSelectItem:) optional func tabBar(_ tabBar: UITabBar, didSelect item: UITabBarItem)
  @objc(tabBar:willBeginCustomizingItems:) optional func tabBar(_ tabBar: UITabBar, willBeginCustomizing items: [UITabBarItem])
  @objc(tabBar:didEndCustomizingItems:changed:) optional func tabBar(_ tabBar: UITabBar, didEndCustomizing items: [UITabBarItem], changed: Bool)
  @objc(tabBar:didBeginCustomizingItems:) optional func tabBar(_ tabBar: UITabBar, didBeginCustomizing items: [UITabBarItem])
  @objc(tabBar:willEndCustomizingItems:changed:) optional func tabBar(_ tabBar: UITabBar, willEndCustomizing items: [UITabBarItem], changed: Bool)
}

class UITabBarItem: UIBarItem {
  @_cEnum(UITabBarSystemItem) enum SystemItem: Int {
    case more, favorites, featured, topRated, recents, contacts, history, bookmarks, search, downloads
    case mostRecent, mostViewed
  }
  override init()
  required init?(coder: NSCoder)
  convenience init(title: String?, image: UIImage?, tag: Int)
  convenience init(title: String?, image: UIImage?, selectedImage: UIImage?)
  convenience init(tabBarSystemItem: UITabBarItem.SystemItem, tag: Int)
  var selectedImage: UIImage?
  var badgeValue: String?
  var titlePositionAdjustment: UIOffset
  var badgeColor: UIColor?
  @objc(setBadgeTextAttributes:forState:) func setBadgeTextAttributes(_ dictionary: [NSAttributedString.Key: Any]?, for state: UIControl.State)
  var standardAppearance: UITabBarAppearance?
  var scrollEdgeAppearance: UITabBarAppearance?
}

class UIBarAppearance: NSObject, NSCopying, NSSecureCoding {
  convenience init()
  init(idiom: UIUserInterfaceIdiom)
  init(barAppearance: UIBarAppearance)
  required init(coder: NSCoder)
  func copy() -> Self
  func configureWithDefaultBackground()
  func configureWithOpaqueBackground()
  func configureWithTransparentBackground()
  var backgroundEffect: UIBlurEffect?
  var backgroundColor: UIColor?
  var shadowColor: UIColor?
  var backgroundImage: UIImage?
  var shadowImage: UIImage?
  var backgroundImageContentMode: UIView.ContentMode
}

class UINavigationBarAppearance: UIBarAppearance {
  var titleTextAttributes: [NSAttributedString.Key: Any]
  var largeTitleTextAttributes: [NSAttributedString.Key: Any]
  var titlePositionAdjustment: UIOffset
  var buttonAppearance: UIBarButtonItemAppearance
  var doneButtonAppearance: UIBarButtonItemAppearance
  var backButtonAppearance: UIBarButtonItemAppearance
  var backIndicatorImage: UIImage { get }
  func setBackIndicatorImage(_ image: UIImage?, transitionMaskImage: UIImage?)
}

class UIToolbarAppearance: UIBarAppearance {
  var buttonAppearance: UIBarButtonItemAppearance
  var doneButtonAppearance: UIBarButtonItemAppearance
}

class UITabBarAppearance: UIBarAppearance {
  var stackedLayoutAppearance: UITabBarItemAppearance
  var inlineLayoutAppearance: UITabBarItemAppearance
  var compactInlineLayoutAppearance: UITabBarItemAppearance
  var selectionIndicatorTintColor: UIColor?
  var selectionIndicatorImage: UIImage?
  var stackedItemPositioning: UITabBar.ItemPositioning
  var stackedItemWidth: CGFloat
  var stackedItemSpacing: CGFloat
}

class UITabBarItemAppearance: NSObject, NSCopying, NSSecureCoding {
  enum Style: Int {
    case stacked, inline, compactInline
  }
  convenience init()
  init(style: UITabBarItemAppearance.Style)
  var normal: UITabBarItemStateAppearance { get }
  var selected: UITabBarItemStateAppearance { get }
  var disabled: UITabBarItemStateAppearance { get }
  var focused: UITabBarItemStateAppearance { get }
  func copy() -> Self
}

class UITabBarItemStateAppearance: NSObject {
  var titleTextAttributes: [NSAttributedString.Key: Any]
  var badgeTextAttributes: [NSAttributedString.Key: Any]
  var titlePositionAdjustment: UIOffset
  var badgePositionAdjustment: UIOffset
  var iconColor: UIColor?
  var badgeBackgroundColor: UIColor?
}

class UIBarButtonItemAppearance: NSObject, NSCopying, NSSecureCoding {
  convenience init()
  init(style: UIBarButtonItem.Style)
  @objc(configureWithDefaultForStyle:) func configureWithDefault(for style: UIBarButtonItem.Style)
  var normal: UIBarButtonItemStateAppearance { get }
  var highlighted: UIBarButtonItemStateAppearance { get }
  var disabled: UIBarButtonItemStateAppearance { get }
  var focused: UIBarButtonItemStateAppearance { get }
  func copy() -> Self
}

class UIBarButtonItemStateAppearance: NSObject {
  var titleTextAttributes: [NSAttributedString.Key: Any]
  var titlePositionAdjustment: UIOffset
  var backgroundImage: UIImage?
}
