class UITableView: UIScrollView, NSCoding {
  enum Style: Int {
    case plain, grouped, insetGrouped
  }
  enum ScrollPosition: Int {
    case none, top, middle, bottom
  }
  enum RowAnimation: Int {
    case fade, right, left, top, bottom, none, middle, automatic
  }
  @_cEnum(UITableViewSeparatorInsetReference, prefix: UITableViewSeparatorInset) enum SeparatorInsetReference: Int {
    case fromCellEdges, fromAutomaticInsets
  }
  @_c(UITableViewAutomaticDimension) class let automaticDimension: CGFloat
  @_c(UITableViewIndexSearch) class let indexSearch: String
  @_c(UITableViewSelectionDidChangeNotification) class let selectionDidChangeNotification: NSNotification.Name
  init(frame: CGRect, style: UITableView.Style)
  required init?(coder: NSCoder)
  var style: UITableView.Style { get }
  weak var dataSource: (any UITableViewDataSource)?
  weak var delegate: (any UITableViewDelegate)?
  weak var prefetchDataSource: (any UITableViewDataSourcePrefetching)?
  weak var dragDelegate: (any UITableViewDragDelegate)?
  weak var dropDelegate: (any UITableViewDropDelegate)?
  var rowHeight: CGFloat
  var sectionHeaderHeight: CGFloat
  var sectionFooterHeight: CGFloat
  var estimatedRowHeight: CGFloat
  var estimatedSectionHeaderHeight: CGFloat
  var estimatedSectionFooterHeight: CGFloat
  var fillerRowHeight: CGFloat
  var sectionHeaderTopPadding: CGFloat
  var separatorInset: UIEdgeInsets
  var separatorInsetReference: UITableView.SeparatorInsetReference
  var backgroundView: UIView?
  var tableHeaderView: UIView?
  var tableFooterView: UIView?
  var numberOfSections: Int { get }
  func numberOfRows(inSection section: Int) -> Int
  func rect(forSection section: Int) -> CGRect
  func rectForHeader(inSection section: Int) -> CGRect
  func rectForFooter(inSection section: Int) -> CGRect
  @objc(rectForRowAtIndexPath:) func rectForRow(at indexPath: IndexPath) -> CGRect
  @objc(indexPathForRowAtPoint:) func indexPathForRow(at point: CGPoint) -> IndexPath?
  @objc(indexPathForCell:) func indexPath(for cell: UITableViewCell) -> IndexPath?
  @objc(indexPathsForRowsInRect:) func indexPathsForRows(in rect: CGRect) -> [IndexPath]?
  @objc(cellForRowAtIndexPath:) func cellForRow(at indexPath: IndexPath) -> UITableViewCell?
  var visibleCells: [UITableViewCell] { get }
  var indexPathsForVisibleRows: [IndexPath]? { get }
  var indexPathsForSelectedRows: [IndexPath]? { get }
  func headerView(forSection section: Int) -> UITableViewHeaderFooterView?
  func footerView(forSection section: Int) -> UITableViewHeaderFooterView?
  @objc(scrollToRowAtIndexPath:atScrollPosition:animated:) func scrollToRow(at indexPath: IndexPath, at scrollPosition: UITableView.ScrollPosition, animated: Bool)
  @objc(scrollToNearestSelectedRowAtScrollPosition:animated:) func scrollToNearestSelectedRow(at scrollPosition: UITableView.ScrollPosition, animated: Bool)
  func performBatchUpdates(_ updates: (() -> Void)?, completion: ((Bool) -> Void)? = nil)
  func beginUpdates()
  func endUpdates()
  @objc(insertSections:withRowAnimation:) func insertSections(_ sections: IndexSet, with rowAnimation: UITableView.RowAnimation)
  @objc(deleteSections:withRowAnimation:) func deleteSections(_ sections: IndexSet, with rowAnimation: UITableView.RowAnimation)
  @objc(reloadSections:withRowAnimation:) func reloadSections(_ sections: IndexSet, with rowAnimation: UITableView.RowAnimation)
  func moveSection(_ section: Int, toSection: Int)
  @objc(insertRowsAtIndexPaths:withRowAnimation:) func insertRows(at indexPaths: [IndexPath], with rowAnimation: UITableView.RowAnimation)
  @objc(deleteRowsAtIndexPaths:withRowAnimation:) func deleteRows(at indexPaths: [IndexPath], with rowAnimation: UITableView.RowAnimation)
  @objc(reloadRowsAtIndexPaths:withRowAnimation:) func reloadRows(at indexPaths: [IndexPath], with rowAnimation: UITableView.RowAnimation)
  @objc(reconfigureRowsAtIndexPaths:) func reconfigureRows(at indexPaths: [IndexPath])
  @objc(moveRowAtIndexPath:toIndexPath:) func moveRow(at indexPath: IndexPath, to otherIndexPath: IndexPath)
  var hasUncommittedUpdates: Bool { get }
  var hasActiveDrag: Bool { get }
  var hasActiveDrop: Bool { get }
  func reloadData()
  func reloadSectionIndexTitles()
  var isEditing: Bool
  var isPrefetchingEnabled: Bool
  var allowsSelection: Bool
  var allowsSelectionDuringEditing: Bool
  var allowsMultipleSelection: Bool
  var allowsMultipleSelectionDuringEditing: Bool
  var cellLayoutMarginsFollowReadableWidth: Bool
  var insetsContentViewsToSafeArea: Bool
  var remembersLastFocusedIndexPath: Bool
  var selectionFollowsFocus: Bool
  var allowsFocus: Bool
  var dragInteractionEnabled: Bool
  func setEditing(_ editing: Bool, animated: Bool)
  var indexPathForSelectedRow: IndexPath? { get }
  @objc(selectRowAtIndexPath:animated:scrollPosition:) func selectRow(at indexPath: IndexPath?, animated: Bool, scrollPosition: UITableView.ScrollPosition)
  @objc(deselectRowAtIndexPath:animated:) func deselectRow(at indexPath: IndexPath, animated: Bool)
  var sectionIndexMinimumDisplayRowCount: Int
  var sectionIndexColor: UIColor?
  var sectionIndexBackgroundColor: UIColor?
  var sectionIndexTrackingBackgroundColor: UIColor?
  var separatorColor: UIColor?
  var separatorStyle: UITableViewCell.SeparatorStyle
  var separatorEffect: UIVisualEffect?
  func dequeueReusableCell(withIdentifier identifier: String) -> UITableViewCell?
  @objc(dequeueReusableCellWithIdentifier:forIndexPath:) func dequeueReusableCell(withIdentifier identifier: String, for indexPath: IndexPath) -> UITableViewCell
  func dequeueReusableHeaderFooterView(withIdentifier identifier: String) -> UITableViewHeaderFooterView?
  @objc(registerNib:forCellReuseIdentifier:) func register(_ nib: UINib?, forCellReuseIdentifier identifier: String)
  @objc(registerClass:forCellReuseIdentifier:) func register(_ cellClass: AnyClass?, forCellReuseIdentifier identifier: String)
  @objc(registerNib:forHeaderFooterViewReuseIdentifier:) func register(_ nib: UINib?, forHeaderFooterViewReuseIdentifier identifier: String)
  @objc(registerClass:forHeaderFooterViewReuseIdentifier:) func register(_ aClass: AnyClass?, forHeaderFooterViewReuseIdentifier identifier: String)
  enum SelfSizingInvalidation: Int {
    case disabled, enabled, enabledIncludingConstraints
  }
  var selfSizingInvalidation: UITableView.SelfSizingInvalidation
}

protocol UITableViewDataSource: NSObjectProtocol {
  func tableView(_ tableView: UITableView, numberOfRowsInSection section: Int) -> Int
  @objc(tableView:cellForRowAtIndexPath:) func tableView(_ tableView: UITableView, cellForRowAt indexPath: IndexPath) -> UITableViewCell
  @objc(numberOfSectionsInTableView:) optional func numberOfSections(in tableView: UITableView) -> Int
  optional func tableView(_ tableView: UITableView, titleForHeaderInSection section: Int) -> String?
  optional func tableView(_ tableView: UITableView, titleForFooterInSection section: Int) -> String?
  @objc(tableView:canEditRowAtIndexPath:) optional func tableView(_ tableView: UITableView, canEditRowAt indexPath: IndexPath) -> Bool
  @objc(tableView:canMoveRowAtIndexPath:) optional func tableView(_ tableView: UITableView, canMoveRowAt indexPath: IndexPath) -> Bool
  @objc(sectionIndexTitlesForTableView:) optional func sectionIndexTitles(for tableView: UITableView) -> [String]?
  @objc(tableView:sectionForSectionIndexTitle:atIndex:) optional func tableView(_ tableView: UITableView, sectionForSectionIndexTitle title: String, at index: Int) -> Int
  @objc(tableView:commitEditingStyle:forRowAtIndexPath:) optional func tableView(_ tableView: UITableView, commit editingStyle: UITableViewCell.EditingStyle, forRowAt indexPath: IndexPath)
  @objc(tableView:moveRowAtIndexPath:toIndexPath:) optional func tableView(_ tableView: UITableView, moveRowAt indexPath: IndexPath, to otherIndexPath: IndexPath)
}

protocol UITableViewDataSourcePrefetching: NSObjectProtocol {
  @objc(tableView:prefetchRowsAtIndexPaths:) func tableView(_ tableView: UITableView, prefetchRowsAt indexPaths: [IndexPath])
  @objc(tableView:cancelPrefetchingForRowsAtIndexPaths:) optional func tableView(_ tableView: UITableView, cancelPrefetchingForRowsAt indexPaths: [IndexPath])
}

protocol UITableViewDelegate: NSObjectProtocol, UIScrollViewDelegate {
  @objc(tableView:willDisplayCell:forRowAtIndexPath:) optional func tableView(_ tableView: UITableView, willDisplay cell: UITableViewCell, forRowAt indexPath: IndexPath)
  optional func tableView(_ tableView: UITableView, willDisplayHeaderView view: UIView, forSection section: Int)
  optional func tableView(_ tableView: UITableView, willDisplayFooterView view: UIView, forSection section: Int)
  @objc(tableView:didEndDisplayingCell:forRowAtIndexPath:) optional func tableView(_ tableView: UITableView, didEndDisplaying cell: UITableViewCell, forRowAt indexPath: IndexPath)
  optional func tableView(_ tableView: UITableView, didEndDisplayingHeaderView view: UIView, forSection section: Int)
  optional func tableView(_ tableView: UITableView, didEndDisplayingFooterView view: UIView, forSection section: Int)
  @objc(tableView:heightForRowAtIndexPath:) optional func tableView(_ tableView: UITableView, heightForRowAt indexPath: IndexPath) -> CGFloat
  optional func tableView(_ tableView: UITableView, heightForHeaderInSection section: Int) -> CGFloat
  optional func tableView(_ tableView: UITableView, heightForFooterInSection section: Int) -> CGFloat
  @objc(tableView:estimatedHeightForRowAtIndexPath:) optional func tableView(_ tableView: UITableView, estimatedHeightForRowAt indexPath: IndexPath) -> CGFloat
  optional func tableView(_ tableView: UITableView, estimatedHeightForHeaderInSection section: Int) -> CGFloat
  optional func tableView(_ tableView: UITableView, estimatedHeightForFooterInSection section: Int) -> CGFloat
  optional func tableView(_ tableView: UITableView, viewForHeaderInSection section: Int) -> UIView?
  optional func tableView(_ tableView: UITableView, viewForFooterInSection section: Int) -> UIView?
  @objc(tableView:accessoryButtonTappedForRowWithIndexPath:) optional func tableView(_ tableView: UITableView, accessoryButtonTappedForRowWith indexPath: IndexPath)
  @objc(tableView:shouldHighlightRowAtIndexPath:) optional func tableView(_ tableView: UITableView, shouldHighlightRowAt indexPath: IndexPath) -> Bool
  @objc(tableView:didHighlightRowAtIndexPath:) optional func tableView(_ tableView: UITableView, didHighlightRowAt indexPath: IndexPath)
  @objc(tableView:didUnhighlightRowAtIndexPath:) optional func tableView(_ tableView: UITableView, didUnhighlightRowAt indexPath: IndexPath)
  @objc(tableView:willSelectRowAtIndexPath:) optional func tableView(_ tableView: UITableView, willSelectRowAt indexPath: IndexPath) -> IndexPath?
  @objc(tableView:willDeselectRowAtIndexPath:) optional func tableView(_ tableView: UITableView, willDeselectRowAt indexPath: IndexPath) -> IndexPath?
  @objc(tableView:didSelectRowAtIndexPath:) optional func tableView(_ tableView: UITableView, didSelectRowAt indexPath: IndexPath)
  @objc(tableView:didDeselectRowAtIndexPath:) optional func tableView(_ tableView: UITableView, didDeselectRowAt indexPath: IndexPath)
  @objc(tableView:canPerformPrimaryActionForRowAtIndexPath:) optional func tableView(_ tableView: UITableView, canPerformPrimaryActionForRowAt indexPath: IndexPath) -> Bool
  @objc(tableView:performPrimaryActionForRowAtIndexPath:) optional func tableView(_ tableView: UITableView, performPrimaryActionForRowAt indexPath: IndexPath)
  @objc(tableView:editingStyleForRowAtIndexPath:) optional func tableView(_ tableView: UITableView, editingStyleForRowAt indexPath: IndexPath) -> UITableViewCell.EditingStyle
  @objc(tableView:titleForDeleteConfirmationButtonForRowAtIndexPath:) optional func tableView(_ tableView: UITableView, titleForDeleteConfirmationButtonForRowAt indexPath: IndexPath) -> String?
  @objc(tableView:editActionsForRowAtIndexPath:) optional func tableView(_ tableView: UITableView, editActionsForRowAt indexPath: IndexPath) -> [UITableViewRowAction]?
  @objc(tableView:leadingSwipeActionsConfigurationForRowAtIndexPath:) optional func tableView(_ tableView: UITableView, leadingSwipeActionsConfigurationForRowAt indexPath: IndexPath) -> UISwipeActionsConfiguration?
  @objc(tableView:trailingSwipeActionsConfigurationForRowAtIndexPath:) optional func tableView(_ tableView: UITableView, trailingSwipeActionsConfigurationForRowAt indexPath: IndexPath) -> UISwipeActionsConfiguration?
  @objc(tableView:shouldIndentWhileEditingRowAtIndexPath:) optional func tableView(_ tableView: UITableView, shouldIndentWhileEditingRowAt indexPath: IndexPath) -> Bool
  @objc(tableView:willBeginEditingRowAtIndexPath:) optional func tableView(_ tableView: UITableView, willBeginEditingRowAt indexPath: IndexPath)
  @objc(tableView:didEndEditingRowAtIndexPath:) optional func tableView(_ tableView: UITableView, didEndEditingRowAt indexPath: IndexPath?)
  @objc(tableView:targetIndexPathForMoveFromRowAtIndexPath:toProposedIndexPath:) optional func tableView(_ tableView: UITableView, targetIndexPathForMoveFromRowAt indexPath: IndexPath, toProposedIndexPath: IndexPath) -> IndexPath
  @objc(tableView:indentationLevelForRowAtIndexPath:) optional func tableView(_ tableView: UITableView, indentationLevelForRowAt indexPath: IndexPath) -> Int
  @objc(tableView:shouldShowMenuForRowAtIndexPath:) optional func tableView(_ tableView: UITableView, shouldShowMenuForRowAt indexPath: IndexPath) -> Bool
  @objc(tableView:canPerformAction:forRowAtIndexPath:withSender:) optional func tableView(_ tableView: UITableView, canPerformAction: Selector, forRowAt indexPath: IndexPath, withSender: Any?) -> Bool
  @objc(tableView:performAction:forRowAtIndexPath:withSender:) optional func tableView(_ tableView: UITableView, performAction: Selector, forRowAt indexPath: IndexPath, withSender: Any?)
  @objc(tableView:canFocusRowAtIndexPath:) optional func tableView(_ tableView: UITableView, canFocusRowAt indexPath: IndexPath) -> Bool
  @objc(tableView:shouldBeginMultipleSelectionInteractionAtIndexPath:) optional func tableView(_ tableView: UITableView, shouldBeginMultipleSelectionInteractionAt indexPath: IndexPath) -> Bool
  @objc(tableView:didBeginMultipleSelectionInteractionAtIndexPath:) optional func tableView(_ tableView: UITableView, didBeginMultipleSelectionInteractionAt indexPath: IndexPath)
  @objc(tableView:contextMenuConfigurationForRowAtIndexPath:point:) optional func tableView(_ tableView: UITableView, contextMenuConfigurationForRowAt indexPath: IndexPath, point: CGPoint) -> UIContextMenuConfiguration?
  optional func tableView(_ tableView: UITableView, previewForHighlightingContextMenuWithConfiguration configuration: UIContextMenuConfiguration) -> UITargetedPreview?
  optional func tableView(_ tableView: UITableView, previewForDismissingContextMenuWithConfiguration configuration: UIContextMenuConfiguration) -> UITargetedPreview?
  @objc(tableView:willPerformPreviewActionForMenuWithConfiguration:animator:) optional func tableView(_ tableView: UITableView, willPerformPreviewActionForMenuWith configuration: UIContextMenuConfiguration, animator: any UIContextMenuInteractionCommitAnimating)
  @objc(tableView:shouldUpdateFocusInContext:) optional func tableView(_ tableView: UITableView, shouldUpdateFocusIn context: UITableViewFocusUpdateContext) -> Bool
  @objc(tableView:didUpdateFocusInContext:withAnimationCoordinator:) optional func tableView(_ tableView: UITableView, didUpdateFocusIn context: UITableViewFocusUpdateContext, with animationCoordinator: UIFocusAnimationCoordinator)
  @objc(tableView:selectionFollowsFocusForRowAtIndexPath:) optional func tableView(_ tableView: UITableView, selectionFollowsFocusForRowAt indexPath: IndexPath) -> Bool
  @objc(tableView:shouldSpringLoadRowAtIndexPath:withContext:) optional func tableView(_ tableView: UITableView, shouldSpringLoadRowAt indexPath: IndexPath, with context: any UISpringLoadedInteractionContext) -> Bool
  @objc(tableView:willDisplayContextMenuWithConfiguration:animator:) optional func tableView(_ tableView: UITableView, willDisplayContextMenu configuration: UIContextMenuConfiguration, animator: (any UIContextMenuInteractionAnimating)?)
  @objc(tableView:willEndContextMenuInteractionWithConfiguration:animator:) optional func tableView(_ tableView: UITableView, willEndContextMenuInteraction configuration: UIContextMenuConfiguration, animator: (any UIContextMenuInteractionAnimating)?)
}

protocol UITableViewDragDelegate: NSObjectProtocol {
  @objc(tableView:itemsForBeginningDragSession:atIndexPath:) func tableView(_ tableView: UITableView, itemsForBeginning session: any UIDragSession, at indexPath: IndexPath) -> [UIDragItem]
  @objc(tableView:dragPreviewParametersForRowAtIndexPath:) optional func tableView(_ tableView: UITableView, dragPreviewParametersForRowAt indexPath: IndexPath) -> UIDragPreviewParameters?
  optional func tableView(_ tableView: UITableView, dragSessionWillBegin session: any UIDragSession)
  optional func tableView(_ tableView: UITableView, dragSessionDidEnd session: any UIDragSession)
  @objc(tableView:itemsForAddingToDragSession:atIndexPath:point:) optional func tableView(_ tableView: UITableView, itemsForAddingTo session: any UIDragSession, at indexPath: IndexPath, point: CGPoint) -> [UIDragItem]
  optional func tableView(_ tableView: UITableView, dragSessionAllowsMoveOperation session: any UIDragSession) -> Bool
  optional func tableView(_ tableView: UITableView, dragSessionIsRestrictedToDraggingApplication session: any UIDragSession) -> Bool
}

protocol UITableViewDropDelegate: NSObjectProtocol {
  @objc(tableView:performDropWithCoordinator:) func tableView(_ tableView: UITableView, performDropWith coordinator: any UITableViewDropCoordinator)
  @objc(tableView:canHandleDropSession:) optional func tableView(_ tableView: UITableView, canHandle session: any UIDropSession) -> Bool
  optional func tableView(_ tableView: UITableView, dropSessionDidUpdate session: any UIDropSession, withDestinationIndexPath: IndexPath?) -> UITableViewDropProposal
  optional func tableView(_ tableView: UITableView, dropSessionDidEnd session: any UIDropSession)
  optional func tableView(_ tableView: UITableView, dropSessionDidEnter session: any UIDropSession)
  optional func tableView(_ tableView: UITableView, dropSessionDidExit session: any UIDropSession)
  @objc(tableView:dropPreviewParametersForRowAtIndexPath:) optional func tableView(_ tableView: UITableView, dropPreviewParametersForRowAt indexPath: IndexPath) -> UIDragPreviewParameters?
}

class UITableViewDropProposal: UIDropProposal {
  @_cEnum(UITableViewDropIntent) enum Intent: Int {
    case unspecified, insertAtDestinationIndexPath, insertIntoDestinationIndexPath, automatic
  }
  @objc(initWithDropOperation:intent:) init(operation: UIDropOperation, intent: UITableViewDropProposal.Intent)
}

protocol UITableViewDropCoordinator: NSObjectProtocol {
  var items: [any UITableViewDropItem] { get }
  var destinationIndexPath: IndexPath? { get }
  var proposal: UITableViewDropProposal { get }
  var session: any UIDropSession { get }
  @objc(dropItem:toRowAtIndexPath:) @discardableResult func drop(_ dragItem: UIDragItem, toRowAt indexPath: IndexPath) -> any UIDragAnimating
  @objc(dropItem:toPlaceholder:) @discardableResult func drop(_ dragItem: UIDragItem, to placeholder: UITableViewDropPlaceholder) -> any UITableViewDropPlaceholderContext
  @objc(dropItem:intoRowAtIndexPath:rect:) @discardableResult func drop(_ dragItem: UIDragItem, intoRowAt indexPath: IndexPath, rect: CGRect) -> any UIDragAnimating
  @objc(dropItem:toTarget:) @discardableResult func drop(_ dragItem: UIDragItem, to target: UIDragPreviewTarget) -> any UIDragAnimating
}

protocol UITableViewDropItem: NSObjectProtocol {
  var dragItem: UIDragItem { get }
  var sourceIndexPath: IndexPath? { get }
}

class UITableViewCell: UIView, NSCoding, UIGestureRecognizerDelegate {
  @_cEnum(UITableViewCellStyle) enum CellStyle: Int {
    case `default`, value1, value2, subtitle
  }
  enum SeparatorStyle: Int {
    case none, singleLine
  }
  enum SelectionStyle: Int {
    case none, blue, gray, `default`
  }
  enum FocusStyle: Int {
    case `default`, custom
  }
  enum EditingStyle: Int {
    case none, delete, insert
  }
  @_cEnum(UITableViewCellAccessoryType, prefix: UITableViewCellAccessory) enum AccessoryType: Int {
    case none, disclosureIndicator, detailDisclosureButton, checkmark, detailButton
  }
  init(style: UITableViewCell.CellStyle, reuseIdentifier: String?)
  required init?(coder: NSCoder)
  func setNeedsUpdateConfiguration()
  var automaticallyUpdatesContentConfiguration: Bool
  var automaticallyUpdatesBackgroundConfiguration: Bool
  var isSelected: Bool
  var isHighlighted: Bool
  var showsReorderControl: Bool
  var shouldIndentWhileEditing: Bool
  var isEditing: Bool
  var contentView: UIView { get }
  var imageView: UIImageView? { get }
  var textLabel: UILabel? { get }
  var detailTextLabel: UILabel? { get }
  var backgroundView: UIView?
  var selectedBackgroundView: UIView?
  var multipleSelectionBackgroundView: UIView?
  var accessoryView: UIView?
  var editingAccessoryView: UIView?
  var reuseIdentifier: String? { get }
  func prepareForReuse()
  var selectionStyle: UITableViewCell.SelectionStyle
  func setSelected(_ selected: Bool, animated: Bool)
  func setHighlighted(_ highlighted: Bool, animated: Bool)
  var editingStyle: UITableViewCell.EditingStyle { get }
  var accessoryType: UITableViewCell.AccessoryType
  var editingAccessoryType: UITableViewCell.AccessoryType
  var indentationLevel: Int
  var indentationWidth: CGFloat
  var separatorInset: UIEdgeInsets
  func setEditing(_ editing: Bool, animated: Bool)
  var showingDeleteConfirmation: Bool { get }
  var focusStyle: UITableViewCell.FocusStyle
  @_cEnum(UITableViewCellStateMask, prefix: UITableViewCellState) struct StateMask: OptionSet {
    let rawValue: UInt
    @_c(UITableViewCellStateShowingEditControlMask) static let showingEditControl: StateMask
    @_c(UITableViewCellStateShowingDeleteConfirmationMask) static let showingDeleteConfirmation: StateMask
  }
  @objc(willTransitionToState:) func willTransition(to state: UITableViewCell.StateMask)
  @objc(didTransitionToState:) func didTransition(to state: UITableViewCell.StateMask)
}

class UITableViewHeaderFooterView: UIView {
  init(reuseIdentifier: String?)
  required init?(coder: NSCoder)
  var contentView: UIView { get }
  var textLabel: UILabel? { get }
  var detailTextLabel: UILabel? { get }
  var backgroundView: UIView?
  var reuseIdentifier: String? { get }
  func prepareForReuse()
  func setNeedsUpdateConfiguration()
}

class UITableViewController: UIViewController, UITableViewDelegate, UITableViewDataSource {
  init(style: UITableView.Style)
  override init(nibName: String?, bundle: Bundle?)
  required init?(coder: NSCoder)
  var tableView: UITableView!
  var clearsSelectionOnViewWillAppear: Bool
  var refreshControl: UIRefreshControl?
}

class UITableViewRowAction: NSObject, NSCopying {
  enum Style: Int {
    case `default`, destructive, normal
  }
  @objc(+rowActionWithStyle:title:handler:) convenience init(style: UITableViewRowAction.Style, title: String?, handler: @escaping (UITableViewRowAction, IndexPath) -> Void)
  var title: String?
  var backgroundColor: UIColor?
}

class UIContextualAction: NSObject {
  enum Style: Int {
    case normal, destructive
  }
  @_c(UIContextualActionHandler) typealias Handler = (UIContextualAction, UIView, @escaping (Bool) -> Void) -> Void
  @objc(+contextualActionWithStyle:title:handler:) convenience init(style: UIContextualAction.Style, title: String?, handler: @escaping UIContextualAction.Handler)
  var title: String?
  var backgroundColor: UIColor!
  var image: UIImage?
}

class UISwipeActionsConfiguration: NSObject {
  @objc(+configurationWithActions:) convenience init(actions: [UIContextualAction])
  var actions: [UIContextualAction] { get }
  var performsFirstActionWithFullSwipe: Bool
}

extension NSIndexPath {
  @objc(+indexPathForRow:inSection:) convenience init(forRow row: Int, inSection section: Int)
  @objc(+indexPathForItem:inSection:) convenience init(forItem item: Int, inSection section: Int)
  var section: Int { get }
  var row: Int { get }
  var item: Int { get }
}

class UILocalizedIndexedCollation: NSObject {
  @objc(currentCollation) class func current() -> Self
  var sectionTitles: [String] { get }
  var sectionIndexTitles: [String] { get }
  @objc(sectionForSectionIndexTitleAtIndex:) func section(forSectionIndexTitle: Int) -> Int
  @objc(sectionForObject:collationStringSelector:) func section(for object: Any, collationStringSelector: Selector) -> Int
}

class UITableViewFocusUpdateContext: UIFocusUpdateContext {
  var previouslyFocusedIndexPath: IndexPath? { get }
  var nextFocusedIndexPath: IndexPath? { get }
}
