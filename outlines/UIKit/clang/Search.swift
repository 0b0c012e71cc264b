class UISearchBar: UIView, UIBarPositioning, UITextInputTraits {
  enum Style: Int {
    case `default`, prominent, minimal
  }
  enum Icon: Int {
    case search, clear, bookmark, resultsList
  }
  override convenience init()
  override init(frame: CGRect)
  required init?(coder: NSCoder)
  var barStyle: UIBarStyle
  weak var delegate: (any UISearchBarDelegate)?
  var text: String?
  var prompt: String?
  var placeholder: String?
  var showsBookmarkButton: Bool
  var showsCancelButton: Bool
  var showsSearchResultsButton: Bool
  var isTranslucent: Bool
  var showsScopeBar: Bool
  var isEnabled: Bool
  var searchTextField: UISearchTextField { get }
  func setShowsCancelButton(_ flag: Bool, animated: Bool)
  override var tintColor: UIColor!
  var barTintColor: UIColor?
  var searchBarStyle: UISearchBar.Style
  var scopeButtonTitles: [String]?
  var selectedScopeButtonIndex: Int
  @objc(setShowsScopeBar:animated:) func setShowsScope(_ flag: Bool, animated: Bool)
  override var inputAccessoryView: UIView?
  var backgroundImage: UIImage?
  var scopeBarBackgroundImage: UIImage?
  @objc(setBackgroundImage:forBarPosition:barMetrics:) func setBackgroundImage(_ image: UIImage?, for barPosition: UIBarPosition, barMetrics: UIBarMetrics)
  @objc(setSearchFieldBackgroundImage:forState:) func setSearchFieldBackgroundImage(_ image: UIImage?, for state: UIControl.State)
  @objc(setImage:forSearchBarIcon:state:) func setImage(_ image: UIImage?, for searchBarIcon: UISearchBar.Icon, state: UIControl.State)
  var searchFieldBackgroundPositionAdjustment: UIOffset
  var searchTextPositionAdjustment: UIOffset
  @objc(setPositionAdjustment:forSearchBarIcon:) func setPositionAdjustment(_ offset: UIOffset, for searchBarIcon: UISearchBar.Icon)
  override var inputAssistantItem: UITextInputAssistantItem { get }
}

protocol UISearchBarDelegate: UIBarPositioningDelegate {
  optional func searchBarShouldBeginEditing(_ searchBar: UISearchBar) -> Bool
  optional func searchBarTextDidBeginEditing(_ searchBar: UISearchBar)
  optional func searchBarShouldEndEditing(_ searchBar: UISearchBar) -> Bool
  optional func searchBarTextDidEndEditing(_ searchBar: UISearchBar)
  optional func searchBar(_ searchBar: UISearchBar, textDidChange searchText: String)
  @objc(searchBar:shouldChangeTextInRange:replacementText:) optional func searchBar(_ searchBar: UISearchBar, shouldChangeTextIn range: NSRange, replacementText text: String) -> Bool
  optional func searchBarSearchButtonClicked(_ searchBar: UISearchBar)
  optional func searchBarBookmarkButtonClicked(_ searchBar: UISearchBar)
  optional func searchBarCancelButtonClicked(_ searchBar: UISearchBar)
  optional func searchBarResultsListButtonClicked(_ searchBar: UISearchBar)
  optional func searchBar(_ searchBar: UISearchBar, selectedScopeButtonIndexDidChange selectedScope: Int)
  optional func searchBar(_ searchBar: UISearchBar, shouldChangeTextInRanges: [NSValue], replacementText: String) -> Bool
}

class UISearchTextField: UITextField {
  var tokens: [UISearchToken]
  @objc(insertToken:atIndex:) func insertToken(_ searchToken: UISearchToken, at index: Int)
  @objc(removeTokenAtIndex:) func removeToken(at index: Int)
  var tokenBackgroundColor: UIColor!
  var allowsDeletingTokens: Bool
}

class UISearchToken: NSObject {
  @objc(+tokenWithIcon:text:) convenience init(icon: UIImage?, text: String)
  var representedObject: Any?
}

class UISearchController: UIViewController, UIViewControllerTransitioningDelegate, UIViewControllerAnimatedTransitioning {
  init(searchResultsController: UIViewController?)
  override init(nibName: String?, bundle: Bundle?)
  required init?(coder: NSCoder)
  weak var searchResultsUpdater: (any UISearchResultsUpdating)?
  var isActive: Bool
  var dimsBackgroundDuringPresentation: Bool
  var obscuresBackgroundDuringPresentation: Bool
  var hidesNavigationBarDuringPresentation: Bool
  var automaticallyShowsSearchResultsController: Bool
  var showsSearchResultsController: Bool
  var automaticallyShowsCancelButton: Bool
  var automaticallyShowsScopeBar: Bool
  weak var delegate: (any UISearchControllerDelegate)?
  var searchResultsController: UIViewController? { get }
  var searchBar: UISearchBar { get }
}

protocol UISearchControllerDelegate: NSObjectProtocol {
  optional func willPresentSearchController(_ searchController: UISearchController)
  optional func didPresentSearchController(_ searchController: UISearchController)
  optional func willDismissSearchController(_ searchController: UISearchController)
  optional func didDismissSearchController(_ searchController: UISearchController)
  optional func presentSearchController(_ searchController: UISearchController)
}

protocol UISearchResultsUpdating: NSObjectProtocol {
  @objc(updateSearchResultsForSearchController:) func updateSearchResults(for searchController: UISearchController)
  @objc(updateSearchResultsForSearchController:selectingSearchSuggestion:) optional func updateSearchResults(for searchController: UISearchController, selecting searchSuggestion: any UISearchSuggestion)
}

protocol UISearchSuggestion: NSObjectProtocol {
  var localizedSuggestion: String? { get }
}
