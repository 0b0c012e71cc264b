class UICollectionView: UIScrollView {
  struct ScrollPosition: OptionSet {
    let rawValue: UInt
    static let top, centeredVertically, bottom, left, centeredHorizontally, right: ScrollPosition
  }
  enum ScrollDirection: Int {
    case vertical, horizontal
  }
  enum ReorderingCadence: Int {
    case immediate, fast, slow
  }
  @_cEnum(UICollectionElementCategory) enum ElementCategory: UInt {
    case cell, supplementaryView, decorationView
  }
  @_c(UICollectionElementKindSectionHeader) class let elementKindSectionHeader: String
  @_c(UICollectionElementKindSectionFooter) class let elementKindSectionFooter: String
  init(frame: CGRect, collectionViewLayout layout: UICollectionViewLayout)
  required init?(coder: NSCoder)
  var collectionViewLayout: UICollectionViewLayout
  weak var delegate: (any UICollectionViewDelegate)?
  weak var dataSource: (any UICollectionViewDataSource)?
  weak var prefetchDataSource: (any UICollectionViewDataSourcePrefetching)?
  weak var dragDelegate: (any UICollectionViewDragDelegate)?
  weak var dropDelegate: (any UICollectionViewDropDelegate)?
  var isPrefetchingEnabled: Bool
  var dragInteractionEnabled: Bool
  var allowsSelection: Bool
  var allowsMultipleSelection: Bool
  var remembersLastFocusedIndexPath: Bool
  var selectionFollowsFocus: Bool
  var allowsFocus: Bool
  var isEditing: Bool
  var allowsSelectionDuringEditing: Bool
  var allowsMultipleSelectionDuringEditing: Bool
  var reorderingCadence: UICollectionView.ReorderingCadence
  var backgroundView: UIView?
  @objc(registerClass:forCellWithReuseIdentifier:) func register(_ cellClass: AnyClass?, forCellWithReuseIdentifier identifier: String)
  @objc(registerNib:forCellWithReuseIdentifier:) func register(_ nib: UINib?, forCellWithReuseIdentifier identifier: String)
  @objc(registerClass:forSupplementaryViewOfKind:withReuseIdentifier:) func register(_ viewClass: AnyClass?, forSupplementaryViewOfKind kind: String, withReuseIdentifier identifier: String)
  @objc(registerNib:forSupplementaryViewOfKind:withReuseIdentifier:) func register(_ nib: UINib?, forSupplementaryViewOfKind kind: String, withReuseIdentifier identifier: String)
  @objc(dequeueReusableCellWithReuseIdentifier:forIndexPath:) func dequeueReusableCell(withReuseIdentifier identifier: String, for indexPath: IndexPath) -> UICollectionViewCell
  @objc(dequeueReusableSupplementaryViewOfKind:withReuseIdentifier:forIndexPath:) func dequeueReusableSupplementaryView(ofKind kind: String, withReuseIdentifier identifier: String, for indexPath: IndexPath) -> UICollectionReusableView
  var indexPathsForSelectedItems: [IndexPath]? { get }
  @objc(selectItemAtIndexPath:animated:scrollPosition:) func selectItem(at indexPath: IndexPath?, animated: Bool, scrollPosition: UICollectionView.ScrollPosition)
  @objc(deselectItemAtIndexPath:animated:) func deselectItem(at indexPath: IndexPath, animated: Bool)
  var hasUncommittedUpdates: Bool { get }
  var hasActiveDrag: Bool { get }
  var hasActiveDrop: Bool { get }
  func reloadData()
  func setCollectionViewLayout(_ layout: UICollectionViewLayout, animated: Bool)
  func setCollectionViewLayout(_ layout: UICollectionViewLayout, animated: Bool, completion: ((Bool) -> Void)? = nil)
  var numberOfSections: Int { get }
  func numberOfItems(inSection section: Int) -> Int
  @objc(layoutAttributesForItemAtIndexPath:) func layoutAttributesForItem(at indexPath: IndexPath) -> UICollectionViewLayoutAttributes?
  @objc(layoutAttributesForSupplementaryElementOfKind:atIndexPath:) func layoutAttributesForSupplementaryElement(ofKind kind: String, at indexPath: IndexPath) -> UICollectionViewLayoutAttributes?
  @objc(indexPathForItemAtPoint:) func indexPathForItem(at point: CGPoint) -> IndexPath?
  @objc(indexPathForCell:) func indexPath(for cell: UICollectionViewCell) -> IndexPath?
  @objc(cellForItemAtIndexPath:) func cellForItem(at indexPath: IndexPath) -> UICollectionViewCell?
  var visibleCells: [UICollectionViewCell] { get }
  var indexPathsForVisibleItems: [IndexPath] { get }
  @objc(supplementaryViewForElementKind:atIndexPath:) func supplementaryView(forElementKind kind: String, at indexPath: IndexPath) -> UICollectionReusableView?
  func visibleSupplementaryViews(ofKind kind: String) -> [UICollectionReusableView]
  func indexPathsForVisibleSupplementaryElements(ofKind kind: String) -> [IndexPath]
  @objc(scrollToItemAtIndexPath:atScrollPosition:animated:) func scrollToItem(at indexPath: IndexPath, at scrollPosition: UICollectionView.ScrollPosition, animated: Bool)
  func insertSections(_ indexSet: IndexSet)
  func deleteSections(_ indexSet: IndexSet)
  func reloadSections(_ indexSet: IndexSet)
  func moveSection(_ section: Int, toSection: Int)
  @objc(insertItemsAtIndexPaths:) func insertItems(at indexPaths: [IndexPath])
  @objc(deleteItemsAtIndexPaths:) func deleteItems(at indexPaths: [IndexPath])
  @objc(reloadItemsAtIndexPaths:) func reloadItems(at indexPaths: [IndexPath])
  @objc(reconfigureItemsAtIndexPaths:) func reconfigureItems(at indexPaths: [IndexPath])
  @objc(moveItemAtIndexPath:toIndexPath:) func moveItem(at indexPath: IndexPath, to otherIndexPath: IndexPath)
  func performBatchUpdates(_ updates: (() -> Void)?, completion: ((Bool) -> Void)? = nil)
  @objc(beginInteractiveMovementForItemAtIndexPath:) @discardableResult func beginInteractiveMovementForItem(at indexPath: IndexPath) -> Bool
  func updateInteractiveMovementTargetPosition(_ point: CGPoint)
  func endInteractiveMovement()
  func cancelInteractiveMovement()
  enum SelfSizingInvalidation: Int {
    case disabled, enabled, enabledIncludingConstraints
  }
  var selfSizingInvalidation: UICollectionView.SelfSizingInvalidation
}

protocol UICollectionViewDataSource: NSObjectProtocol {
  func collectionView(_ collectionView: UICollectionView, numberOfItemsInSection section: Int) -> Int
  @objc(collectionView:cellForItemAtIndexPath:) func collectionView(_ collectionView: UICollectionView, cellForItemAt indexPath: IndexPath) -> UICollectionViewCell
  @objc(numberOfSectionsInCollectionView:) optional func numberOfSections(in collectionView: UICollectionView) -> Int
  @objc(collectionView:viewForSupplementaryElementOfKind:atIndexPath:) optional func collectionView(_ collectionView: UICollectionView, viewForSupplementaryElementOfKind kind: String, at indexPath: IndexPath) -> UICollectionReusableView
  @objc(collectionView:canMoveItemAtIndexPath:) optional func collectionView(_ collectionView: UICollectionView, canMoveItemAt indexPath: IndexPath) -> Bool
  @objc(collectionView:moveItemAtIndexPath:toIndexPath:) optional func collectionView(_ collectionView: UICollectionView, moveItemAt indexPath: IndexPath, to otherIndexPath: IndexPath)
  @objc(indexTitlesForCollectionView:) optional func indexTitles(for collectionView: UICollectionView) -> [String]?
  @objc(collectionView:indexPathForIndexTitle:atIndex:) optional func collectionView(_ collectionView: UICollectionView, indexPathForIndexTitle title: String, at index: Int) -> IndexPath
}

protocol UICollectionViewDataSourcePrefetching: NSObjectProtocol {
  @objc(collectionView:prefetchItemsAtIndexPaths:) func collectionView(_ collectionView: UICollectionView, prefetchItemsAt indexPaths: [IndexPath])
  @objc(collectionView:cancelPrefetchingForItemsAtIndexPaths:) optional func collectionView(_ collectionView: UICollectionView, cancelPrefetchingForItemsAt indexPaths: [IndexPath])
}

protocol UICollectionViewDelegate: UIScrollViewDelegate {
  @objc(collectionView:shouldHighlightItemAtIndexPath:) optional func collectionView(_ collectionView: UICollectionView, shouldHighlightItemAt indexPath: IndexPath) -> Bool
  @objc(collectionView:didHighlightItemAtIndexPath:) optional func collectionView(_ collectionView: UICollectionView, didHighlightItemAt indexPath: IndexPath)
  @objc(collectionView:didUnhighlightItemAtIndexPath:) optional func collectionView(_ collectionView: UICollectionView, didUnhighlightItemAt indexPath: IndexPath)
  @objc(collectionView:shouldSelectItemAtIndexPath:) optional func collectionView(_ collectionView: UICollectionView, shouldSelectItemAt indexPath: IndexPath) -> Bool
  @objc(collectionView:shouldDeselectItemAtIndexPath:) optional func collectionView(_ collectionView: UICollectionView, shouldDeselectItemAt indexPath: IndexPath) -> Bool
  @objc(collectionView:didSelectItemAtIndexPath:) optional func collectionView(_ collectionView: UICollectionView, didSelectItemAt indexPath: IndexPath)
  @objc(collectionView:didDeselectItemAtIndexPath:) optional func collectionView(_ collectionView: UICollectionView, didDeselectItemAt indexPath: IndexPath)
  @objc(collectionView:canPerformPrimaryActionForItemAtIndexPath:) optional func collectionView(_ collectionView: UICollectionView, canPerformPrimaryActionForItemAt indexPath: IndexPath) -> Bool
  @objc(collectionView:performPrimaryActionForItemAtIndexPath:) optional func collectionView(_ collectionView: UICollectionView, performPrimaryActionForItemAt indexPath: IndexPath)
  @objc(collectionView:willDisplayCell:forItemAtIndexPath:) optional func collectionView(_ collectionView: UICollectionView, willDisplay cell: UICollectionViewCell, forItemAt indexPath: IndexPath)
  @objc(collectionView:willDisplaySupplementaryView:forElementKind:atIndexPath:) optional func collectionView(_ collectionView: UICollectionView, willDisplaySupplementaryView view: UICollectionReusableView, forElementKind kind: String, at indexPath: IndexPath)
  @objc(collectionView:didEndDisplayingCell:forItemAtIndexPath:) optional func collectionView(_ collectionView: UICollectionView, didEndDisplaying cell: UICollectionViewCell, forItemAt indexPath: IndexPath)
  @objc(collectionView:didEndDisplayingSupplementaryView:forElementOfKind:atIndexPath:) optional func collectionView(_ collectionView: UICollectionView, didEndDisplayingSupplementaryView view: UICollectionReusableView, forElementOfKind kind: String, at indexPath: IndexPath)
  @objc(collectionView:canFocusItemAtIndexPath:) optional func collectionView(_ collectionView: UICollectionView, canFocusItemAt indexPath: IndexPath) -> Bool
  @objc(collectionView:canEditItemAtIndexPath:) optional func collectionView(_ collectionView: UICollectionView, canEditItemAt indexPath: IndexPath) -> Bool
  @objc(collectionView:targetIndexPathForMoveFromItemAtIndexPath:toProposedIndexPath:) optional func collectionView(_ collectionView: UICollectionView, targetIndexPathForMoveFromItemAt indexPath: IndexPath, toProposedIndexPath: IndexPath) -> IndexPath
  optional func collectionView(_ collectionView: UICollectionView, targetContentOffsetForProposedContentOffset: CGPoint) -> CGPoint
  @objc(collectionView:shouldBeginMultipleSelectionInteractionAtIndexPath:) optional func collectionView(_ collectionView: UICollectionView, shouldBeginMultipleSelectionInteractionAt indexPath: IndexPath) -> Bool
  @objc(collectionView:didBeginMultipleSelectionInteractionAtIndexPath:) optional func collectionView(_ collectionView: UICollectionView, didBeginMultipleSelectionInteractionAt indexPath: IndexPath)
  @objc(collectionView:contextMenuConfigurationForItemAtIndexPath:point:) optional func collectionView(_ collectionView: UICollectionView, contextMenuConfigurationForItemAt indexPath: IndexPath, point: CGPoint) -> UIContextMenuConfiguration?
  @objc(collectionView:contextMenuConfigurationForItemsAtIndexPaths:point:) optional func collectionView(_ collectionView: UICollectionView, contextMenuConfigurationForItemsAt indexPaths: [IndexPath], point: CGPoint) -> UIContextMenuConfiguration?
  optional func collectionView(_ collectionView: UICollectionView, previewForHighlightingContextMenuWithConfiguration configuration: UIContextMenuConfiguration) -> UITargetedPreview?
  optional func collectionView(_ collectionView: UICollectionView, previewForDismissingContextMenuWithConfiguration configuration: UIContextMenuConfiguration) -> UITargetedPreview?
  @objc(collectionView:willPerformPreviewActionForMenuWithConfiguration:animator:) optional func collectionView(_ collectionView: UICollectionView, willPerformPreviewActionForMenuWith configuration: UIContextMenuConfiguration, animator: any UIContextMenuInteractionCommitAnimating)
  @objc(collectionView:shouldShowMenuForItemAtIndexPath:) optional func collectionView(_ collectionView: UICollectionView, shouldShowMenuForItemAt indexPath: IndexPath) -> Bool
  @objc(collectionView:canPerformAction:forItemAtIndexPath:withSender:) optional func collectionView(_ collectionView: UICollectionView, canPerformAction: Selector, forItemAt indexPath: IndexPath, withSender: Any?) -> Bool
  @objc(collectionView:performAction:forItemAtIndexPath:withSender:) optional func collectionView(_ collectionView: UICollectionView, performAction: Selector, forItemAt indexPath: IndexPath, withSender: Any?)
  optional func collectionView(_ collectionView: UICollectionView, transitionLayoutForOldLayout: UICollectionViewLayout, newLayout: UICollectionViewLayout) -> UICollectionViewTransitionLayout
  @objc(collectionView:shouldUpdateFocusInContext:) optional func collectionView(_ collectionView: UICollectionView, shouldUpdateFocusIn context: UICollectionViewFocusUpdateContext) -> Bool
  @objc(collectionView:didUpdateFocusInContext:withAnimationCoordinator:) optional func collectionView(_ collectionView: UICollectionView, didUpdateFocusIn context: UICollectionViewFocusUpdateContext, with animationCoordinator: UIFocusAnimationCoordinator)
  @objc(collectionView:selectionFollowsFocusForItemAtIndexPath:) optional func collectionView(_ collectionView: UICollectionView, selectionFollowsFocusForItemAt indexPath: IndexPath) -> Bool
  optional func collectionView(_ collectionView: UICollectionView, targetIndexPathForMoveOfItemFromOriginalIndexPath: IndexPath, atCurrentIndexPath: IndexPath, toProposedIndexPath: IndexPath) -> IndexPath
  @objc(collectionView:shouldSpringLoadItemAtIndexPath:withContext:) optional func collectionView(_ collectionView: UICollectionView, shouldSpringLoadItemAt indexPath: IndexPath, with context: any UISpringLoadedInteractionContext) -> Bool
  @objc(collectionView:contextMenuConfiguration:highlightPreviewForItemAtIndexPath:) optional func collectionView(_ collectionView: UICollectionView, contextMenuConfiguration: UIContextMenuConfiguration, highlightPreviewForItemAt indexPath: IndexPath) -> UITargetedPreview?
  @objc(collectionView:contextMenuConfiguration:dismissalPreviewForItemAtIndexPath:) optional func collectionView(_ collectionView: UICollectionView, contextMenuConfiguration: UIContextMenuConfiguration, dismissalPreviewForItemAt indexPath: IndexPath) -> UITargetedPreview?
  @objc(collectionView:willDisplayContextMenuWithConfiguration:animator:) optional func collectionView(_ collectionView: UICollectionView, willDisplayContextMenu configuration: UIContextMenuConfiguration, animator: (any UIContextMenuInteractionAnimating)?)
  @objc(collectionView:willEndContextMenuInteractionWithConfiguration:animator:) optional func collectionView(_ collectionView: UICollectionView, willEndContextMenuInteraction configuration: UIContextMenuConfiguration, animator: (any UIContextMenuInteractionAnimating)?)
  @objc(collectionView:sceneActivationConfigurationForItemAtIndexPath:point:) optional func collectionView(_ collectionView: UICollectionView, sceneActivationConfigurationForItemAt indexPath: IndexPath, point: CGPoint) -> UIWindowScene.ActivationConfiguration?
}

protocol UICollectionViewDelegateFlowLayout: UICollectionViewDelegate {
  @objc(collectionView:layout:sizeForItemAtIndexPath:) optional func collectionView(_ collectionView: UICollectionView, layout: UICollectionViewLayout, sizeForItemAt indexPath: IndexPath) -> CGSize
  @objc(collectionView:layout:insetForSectionAtIndex:) optional func collectionView(_ collectionView: UICollectionView, layout: UICollectionViewLayout, insetForSectionAt section: Int) -> UIEdgeInsets
  @objc(collectionView:layout:minimumLineSpacingForSectionAtIndex:) optional func collectionView(_ collectionView: UICollectionView, layout: UICollectionViewLayout, minimumLineSpacingForSectionAt section: Int) -> CGFloat
  @objc(collectionView:layout:minimumInteritemSpacingForSectionAtIndex:) optional func collectionView(_ collectionView: UICollectionView, layout: UICollectionViewLayout, minimumInteritemSpacingForSectionAt section: Int) -> CGFloat
  optional func collectionView(_ collectionView: UICollectionView, layout: UICollectionViewLayout, referenceSizeForHeaderInSection section: Int) -> CGSize
  optional func collectionView(_ collectionView: UICollectionView, layout: UICollectionViewLayout, referenceSizeForFooterInSection section: Int) -> CGSize
}

protocol UICollectionViewDragDelegate: NSObjectProtocol {
  @objc(collectionView:itemsForBeginningDragSession:atIndexPath:) func collectionView(_ collectionView: UICollectionView, itemsForBeginning session: any UIDragSession, at indexPath: IndexPath) -> [UIDragItem]
  @objc(collectionView:dragPreviewParametersForItemAtIndexPath:) optional func collectionView(_ collectionView: UICollectionView, dragPreviewParametersForItemAt indexPath: IndexPath) -> UIDragPreviewParameters?
  optional func collectionView(_ collectionView: UICollectionView, dragSessionWillBegin session: any UIDragSession)
  optional func collectionView(_ collectionView: UICollectionView, dragSessionDidEnd session: any UIDragSession)
  @objc(collectionView:itemsForAddingToDragSession:atIndexPath:point:) optional func collectionView(_ collectionView: UICollectionView, itemsForAddingTo session: any UIDragSession, at indexPath: IndexPath, point: CGPoint) -> [UIDragItem]
  optional func collectionView(_ collectionView: UICollectionView, dragSessionAllowsMoveOperation session: any UIDragSession) -> Bool
  optional func collectionView(_ collectionView: UICollectionView, dragSessionIsRestrictedToDraggingApplication session: any UIDragSession) -> Bool
}

protocol UICollectionViewDropDelegate: NSObjectProtocol {
  @objc(collectionView:performDropWithCoordinator:) func collectionView(_ collectionView: UICollectionView, performDropWith coordinator: any UICollectionViewDropCoordinator)
  @objc(collectionView:canHandleDropSession:) optional func collectionView(_ collectionView: UICollectionView, canHandle session: any UIDropSession) -> Bool
  optional func collectionView(_ collectionView: UICollectionView, dropSessionDidUpdate session: any UIDropSession, withDestinationIndexPath: IndexPath?) -> UICollectionViewDropProposal
  optional func collectionView(_ collectionView: UICollectionView, dropSessionDidEnd session: any UIDropSession)
  @objc(collectionView:dropPreviewParametersForItemAtIndexPath:) optional func collectionView(_ collectionView: UICollectionView, dropPreviewParametersForItemAt indexPath: IndexPath) -> UIDragPreviewParameters?
  optional func collectionView(_ collectionView: UICollectionView, dropSessionDidEnter session: any UIDropSession)
  optional func collectionView(_ collectionView: UICollectionView, dropSessionDidExit session: any UIDropSession)
}

class UICollectionViewDropProposal: UIDropProposal {
  @_cEnum(UICollectionViewDropIntent) enum Intent: Int {
    case unspecified, insertAtDestinationIndexPath, insertIntoDestinationIndexPath
  }
  @objc(initWithDropOperation:intent:) init(operation: UIDropOperation, intent: UICollectionViewDropProposal.Intent)
}

protocol UICollectionViewDropCoordinator: NSObjectProtocol {
  var items: [any UICollectionViewDropItem] { get }
  var destinationIndexPath: IndexPath? { get }
  var proposal: UICollectionViewDropProposal { get }
  var session: any UIDropSession { get }
  @objc(dropItem:toItemAtIndexPath:) @discardableResult func drop(_ dragItem: UIDragItem, toItemAt indexPath: IndexPath) -> any UIDragAnimating
  @objc(dropItem:toPlaceholder:) @discardableResult func drop(_ dragItem: UIDragItem, to placeholder: UICollectionViewDropPlaceholder) -> any UICollectionViewDropPlaceholderContext
  @objc(dropItem:intoItemAtIndexPath:rect:) @discardableResult func drop(_ dragItem: UIDragItem, intoItemAt indexPath: IndexPath, rect: CGRect) -> any UIDragAnimating
  @objc(dropItem:toTarget:) @discardableResult func drop(_ dragItem: UIDragItem, to target: UIDragPreviewTarget) -> any UIDragAnimating
}

protocol UICollectionViewDropItem: NSObjectProtocol {
  var dragItem: UIDragItem { get }
  var sourceIndexPath: IndexPath? { get }
}

class UICollectionReusableView: UIView {
  var reuseIdentifier: String? { get }
  func prepareForReuse()
  @objc(applyLayoutAttributes:) func apply(_ attributes: UICollectionViewLayoutAttributes)
  @objc(preferredLayoutAttributesFittingAttributes:) func preferredLayoutAttributesFitting(_ attributes: UICollectionViewLayoutAttributes) -> UICollectionViewLayoutAttributes
}

class UICollectionViewCell: UICollectionReusableView {
  func setNeedsUpdateConfiguration()
  var automaticallyUpdatesContentConfiguration: Bool
  var automaticallyUpdatesBackgroundConfiguration: Bool
  var isSelected: Bool
  var isHighlighted: Bool
  var contentView: UIView { get }
  var backgroundView: UIView?
  var selectedBackgroundView: UIView?
}

class UICollectionViewListCell: UICollectionViewCell {
  var indentationLevel: Int
  var indentationWidth: CGFloat
  var indentsAccessories: Bool
  var separatorLayoutGuide: UILayoutGuide { get }
}

class UICollectionViewController: UIViewController, UICollectionViewDelegate, UICollectionViewDataSource {
  init(collectionViewLayout layout: UICollectionViewLayout)
  override init(nibName: String?, bundle: Bundle?)
  required init?(coder: NSCoder)
  var collectionView: UICollectionView!
  var clearsSelectionOnViewWillAppear: Bool
  var installsStandardGestureForInteractiveMovement: Bool
  var collectionViewLayout: UICollectionViewLayout { get }
}
