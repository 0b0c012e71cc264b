class NSTableColumn: NSObject, NSCoding, NSUserInterfaceItemIdentification {
  @_cEnum(NSTableColumnResizingOptions, prefix: NSTableColumn) struct ResizingOptions: OptionSet {
    let rawValue: UInt
    static let autoresizingMask, userResizingMask: ResizingOptions
  }
  init(identifier: NSUserInterfaceItemIdentifier)
  var identifier: NSUserInterfaceItemIdentifier
  var width: CGFloat
  var minWidth: CGFloat
  var maxWidth: CGFloat
  var title: String
  var isEditable: Bool
  var isHidden: Bool
  var sortDescriptorPrototype: NSSortDescriptor?
  var resizingMask: NSTableColumn.ResizingOptions
  var headerCell: NSTableHeaderCell
  var headerToolTip: String?
}

class NSTableHeaderView: NSView {}

class NSTableCellView: NSView {
  var objectValue: Any?
  var textField: NSTextField?
  var imageView: NSImageView?
  var backgroundStyle: NSView.BackgroundStyle
}

class NSTableRowView: NSView {
  var isEmphasized: Bool
  var isSelected: Bool
  var backgroundColor: NSColor
  var selectionHighlightStyle: NSTableView.SelectionHighlightStyle
  @objc(drawBackgroundInRect:) func drawBackground(in rect: NSRect)
  @objc(drawSelectionInRect:) func drawSelection(in rect: NSRect)
}

class NSTableView: NSControl, NSUserInterfaceValidations, NSTextViewDelegate, NSDraggingSource {
  enum Style: Int {
    case automatic, fullWidth, inset, sourceList, plain
  }
  enum SelectionHighlightStyle: Int {
    case none, regular, sourceList
  }
  enum RowSizeStyle: Int {
    case `default`, custom, small, medium, large
  }
  @_cEnum(NSTableViewDropOperation, prefix: NSTableViewDrop) enum DropOperation: UInt {
    case on, above
  }
  @_cEnum(NSTableViewColumnAutoresizingStyle, prefix: NSTableView) enum ColumnAutoresizingStyle: UInt {
    case noColumnAutoresizing, uniformColumnAutoresizingStyle, sequentialColumnAutoresizingStyle, lastColumnOnlyAutoresizingStyle
    case firstColumnOnlyAutoresizingStyle
  }
  @_cEnum(NSTableViewGridLineStyle, prefix: NSTableView) struct GridLineStyle: OptionSet {
    let rawValue: UInt
    static let solidVerticalGridLineMask, solidHorizontalGridLineMask: GridLineStyle
  }
  @_cEnum(NSTableViewAnimationOptions, prefix: NSTableViewAnimation) struct AnimationOptions: OptionSet {
    let rawValue: UInt
    static let effectFade, effectGap, slideUp, slideDown, slideLeft, slideRight: AnimationOptions
  }
  override init(frame frameRect: NSRect)
  required init?(coder: NSCoder)
  weak var dataSource: (any NSTableViewDataSource)?
  weak var delegate: (any NSTableViewDelegate)?
  var headerView: NSTableHeaderView?
  var allowsColumnReordering: Bool
  var allowsColumnResizing: Bool
  var usesAlternatingRowBackgroundColors: Bool
  var allowsMultipleSelection: Bool
  var allowsEmptySelection: Bool
  var allowsColumnSelection: Bool
  var allowsTypeSelect: Bool
  var floatsGroupRows: Bool
  var usesAutomaticRowHeights: Bool
  var autosaveTableColumns: Bool
  var columnAutoresizingStyle: NSTableView.ColumnAutoresizingStyle
  var gridStyleMask: NSTableView.GridLineStyle
  var intercellSpacing: NSSize
  var backgroundColor: NSColor
  var gridColor: NSColor
  var rowSizeStyle: NSTableView.RowSizeStyle
  var rowHeight: CGFloat
  func noteHeightOfRows(withIndexesChanged: IndexSet)
  var tableColumns: [NSTableColumn] { get }
  var numberOfColumns: Int { get }
  var numberOfRows: Int { get }
  var clickedColumn: Int { get }
  var clickedRow: Int { get }
  var selectedColumn: Int { get }
  var selectedRow: Int { get }
  var numberOfSelectedRows: Int { get }
  func addTableColumn(_ tableColumn: NSTableColumn)
  func removeTableColumn(_ tableColumn: NSTableColumn)
  func column(withIdentifier: NSUserInterfaceItemIdentifier) -> Int
  func tableColumn(withIdentifier: NSUserInterfaceItemIdentifier) -> NSTableColumn?
  func sizeLastColumnToFit()
  func scrollRowToVisible(_ value: Int)
  func reloadData()
  func reloadData(forRowIndexes: IndexSet, columnIndexes: IndexSet)
  var doubleAction: Selector?
  var sortDescriptors: [NSSortDescriptor]
  func setDraggingSourceOperationMask(_ dragOperation: NSDragOperation, forLocal: Bool)
  func setDropRow(_ value: Int, dropOperation: NSTableView.DropOperation)
  func selectAll(_ sender: Any?)
  func deselectAll(_ sender: Any?)
  func selectRowIndexes(_ indexSet: IndexSet, byExtendingSelection: Bool)
  var selectedRowIndexes: IndexSet { get }
  func deselectRow(_ value: Int)
  func isRowSelected(_ value: Int) -> Bool
  var style: NSTableView.Style
  var selectionHighlightStyle: NSTableView.SelectionHighlightStyle
  func rect(ofRow: Int) -> NSRect
  @objc(rowsInRect:) func rows(in rect: NSRect) -> NSRange
  @objc(columnAtPoint:) func column(at point: NSPoint) -> Int
  @objc(rowAtPoint:) func row(at point: NSPoint) -> Int
  func view(atColumn: Int, row: Int, makeIfNecessary: Bool) -> NSView?
  func rowView(atRow: Int, makeIfNecessary: Bool) -> NSTableRowView?
  @objc(rowForView:) func row(for view: NSView) -> Int
  @objc(columnForView:) func column(for view: NSView) -> Int
  func makeView(withIdentifier: NSUserInterfaceItemIdentifier, owner: Any?) -> NSView?
  func beginUpdates()
  func endUpdates()
  @objc(insertRowsAtIndexes:withAnimation:) func insertRows(at indexes: IndexSet, withAnimation: NSTableView.AnimationOptions = [])
  @objc(removeRowsAtIndexes:withAnimation:) func removeRows(at indexes: IndexSet, withAnimation: NSTableView.AnimationOptions = [])
  @objc(moveRowAtIndex:toIndex:) func moveRow(at index: Int, to otherIndex: Int)
  @objc(registerNib:forIdentifier:) func register(_ nib: NSNib?, forIdentifier: NSUserInterfaceItemIdentifier)
  @_c(NSTableViewSelectionDidChangeNotification) class let selectionDidChangeNotification: NSNotification.Name
  override func sizeToFit()
  @_cEnum(NSTableRowActionEdge) enum RowActionEdge: Int {
    case leading, trailing
  }
  var rowActionsVisible: Bool
  var effectiveRowSizeStyle: NSTableView.RowSizeStyle { get }
  var autosaveName: String?
  @objc(editColumn:row:withEvent:select:) func editColumn(_ value: Int, row: Int, with event: NSEvent?, select: Bool)
  func frameOfCell(atColumn: Int, row: Int) -> NSRect
  func noteNumberOfRowsChanged()
  @objc(enumerateAvailableRowViewsUsingBlock:) func enumerateAvailableRowViews(_ block: (NSTableRowView, Int) -> Void)
}

protocol NSTableViewDataSource: NSObjectProtocol {
  @objc(numberOfRowsInTableView:) optional func numberOfRows(in tableView: NSTableView) -> Int
  @objc(tableView:objectValueForTableColumn:row:) optional func tableView(_ tableView: NSTableView, objectValueFor tableColumn: NSTableColumn?, row: Int) -> Any?
  @objc(tableView:setObjectValue:forTableColumn:row:) optional func tableView(_ tableView: NSTableView, setObjectValue: Any?, for tableColumn: NSTableColumn?, row: Int)
  optional func tableView(_ tableView: NSTableView, sortDescriptorsDidChange: [NSSortDescriptor])
  optional func tableView(_ tableView: NSTableView, pasteboardWriterForRow row: Int) -> (any NSPasteboardWriting)?
  optional func tableView(_ tableView: NSTableView, validateDrop info: any NSDraggingInfo, proposedRow row: Int, proposedDropOperation: NSTableView.DropOperation) -> NSDragOperation
  optional func tableView(_ tableView: NSTableView, acceptDrop info: any NSDraggingInfo, row: Int, dropOperation: NSTableView.DropOperation) -> Bool
  @objc(tableView:draggingSession:willBeginAtPoint:forRowIndexes:) optional func tableView(_ tableView: NSTableView, draggingSession: NSDraggingSession, willBeginAt point: NSPoint, forRowIndexes: IndexSet)
  @objc(tableView:draggingSession:endedAtPoint:operation:) optional func tableView(_ tableView: NSTableView, draggingSession: NSDraggingSession, endedAt point: NSPoint, operation: NSDragOperation)
  optional func tableView(_ tableView: NSTableView, updateDraggingItemsForDrag: any NSDraggingInfo)
  @objc(tableView:writeRowsWithIndexes:toPasteboard:) optional func tableView(_ tableView: NSTableView, writeRowsWith indexes: IndexSet, to pasteboard: NSPasteboard) -> Bool
  @objc(tableView:namesOfPromisedFilesDroppedAtDestination:forDraggedRowsWithIndexes:) optional func tableView(_ tableView: NSTableView, namesOfPromisedFilesDroppedAtDestination: URL, forDraggedRowsWith indexes: IndexSet) -> [String]
}

protocol NSTableViewDelegate: NSControlTextEditingDelegate {
  @objc(tableView:viewForTableColumn:row:) optional func tableView(_ tableView: NSTableView, viewFor tableColumn: NSTableColumn?, row: Int) -> NSView?
  optional func tableView(_ tableView: NSTableView, rowViewForRow row: Int) -> NSTableRowView?
  optional func tableView(_ tableView: NSTableView, shouldSelectRow row: Int) -> Bool
  @objc(tableView:didClickTableColumn:) optional func tableView(_ tableView: NSTableView, didClick tableColumn: NSTableColumn)
  optional func tableView(_ tableView: NSTableView, heightOfRow row: Int) -> CGFloat
  optional func tableView(_ tableView: NSTableView, isGroupRow row: Int) -> Bool
  optional func tableViewSelectionDidChange(_ notification: Notification)
  optional func tableViewColumnDidResize(_ notification: Notification)
  @objc(tableView:didAddRowView:forRow:) optional func tableView(_ tableView: NSTableView, didAdd rowView: NSTableRowView, forRow: Int)
  @objc(tableView:didRemoveRowView:forRow:) optional func tableView(_ tableView: NSTableView, didRemove rowView: NSTableRowView, forRow: Int)
  @objc(tableView:willDisplayCell:forTableColumn:row:) optional func tableView(_ tableView: NSTableView, willDisplayCell: Any, for tableColumn: NSTableColumn?, row: Int)
  @objc(tableView:shouldEditTableColumn:row:) optional func tableView(_ tableView: NSTableView, shouldEdit tableColumn: NSTableColumn?, row: Int) -> Bool
  @objc(tableView:toolTipForCell:rect:tableColumn:row:mouseLocation:) optional func tableView(_ tableView: NSTableView, toolTipFor cell: NSCell, rect: NSRectPointer, tableColumn: NSTableColumn?, row: Int, mouseLocation: NSPoint) -> String
  @objc(tableView:shouldShowCellExpansionForTableColumn:row:) optional func tableView(_ tableView: NSTableView, shouldShowCellExpansionFor tableColumn: NSTableColumn?, row: Int) -> Bool
  @objc(tableView:shouldTrackCell:forTableColumn:row:) optional func tableView(_ tableView: NSTableView, shouldTrackCell: NSCell, for tableColumn: NSTableColumn?, row: Int) -> Bool
  @objc(tableView:dataCellForTableColumn:row:) optional func tableView(_ tableView: NSTableView, dataCellFor tableColumn: NSTableColumn?, row: Int) -> NSCell?
  optional func tableView(_ tableView: NSTableView, selectionIndexesForProposedSelection: IndexSet) -> IndexSet
  @objc(tableView:shouldSelectTableColumn:) optional func tableView(_ tableView: NSTableView, shouldSelect tableColumn: NSTableColumn?) -> Bool
  @objc(tableView:mouseDownInHeaderOfTableColumn:) optional func tableView(_ tableView: NSTableView, mouseDownInHeaderOf tableColumn: NSTableColumn)
  @objc(tableView:didDragTableColumn:) optional func tableView(_ tableView: NSTableView, didDrag tableColumn: NSTableColumn)
  @objc(tableView:typeSelectStringForTableColumn:row:) optional func tableView(_ tableView: NSTableView, typeSelectStringFor tableColumn: NSTableColumn?, row: Int) -> String?
  @objc(tableView:nextTypeSelectMatchFromRow:toRow:forString:) optional func tableView(_ tableView: NSTableView, nextTypeSelectMatchFromRow: Int, toRow: Int, for string: String) -> Int
  @objc(tableView:shouldTypeSelectForEvent:withCurrentSearchString:) optional func tableView(_ tableView: NSTableView, shouldTypeSelectFor event: NSEvent, withCurrentSearch string: String?) -> Bool
  optional func tableView(_ tableView: NSTableView, sizeToFitWidthOfColumn: Int) -> CGFloat
  optional func tableView(_ tableView: NSTableView, shouldReorderColumn: Int, toColumn: Int) -> Bool
  optional func tableView(_ tableView: NSTableView, rowActionsForRow: Int, edge: NSTableView.RowActionEdge) -> [NSTableViewRowAction]
  @objc(tableView:userCanChangeVisibilityOfTableColumn:) optional func tableView(_ tableView: NSTableView, userCanChangeVisibilityOf tableColumn: NSTableColumn) -> Bool
  @objc(tableView:userDidChangeVisibilityOfTableColumns:) optional func tableView(_ tableView: NSTableView, userDidChangeVisibilityOf tableColumns: [NSTableColumn])
}

class NSOutlineView: NSTableView {
  weak var delegate: (any NSOutlineViewDelegate)?
  weak var dataSource: (any NSOutlineViewDataSource)?
  var outlineTableColumn: NSTableColumn?
  func isExpandable(_ object: Any?) -> Bool
  func numberOfChildren(ofItem: Any?) -> Int
  func child(_ value: Int, ofItem: Any?) -> Any?
  func expandItem(_ object: Any?, expandChildren: Bool)
  func expandItem(_ object: Any?)
  func collapseItem(_ object: Any?, collapseChildren: Bool)
  func collapseItem(_ object: Any?)
  func reloadItem(_ object: Any?, reloadChildren: Bool)
  func reloadItem(_ object: Any?)
  func parent(forItem: Any?) -> Any?
  func item(atRow: Int) -> Any?
  func row(forItem: Any?) -> Int
  func level(forItem: Any?) -> Int
  func level(forRow: Int) -> Int
  func isItemExpanded(_ object: Any?) -> Bool
  var indentationPerLevel: CGFloat
  var autoresizesOutlineColumn: Bool
  var autosaveExpandedItems: Bool
  func setDropItem(_ object: Any?, dropChildIndex: Int)
  @objc(insertItemsAtIndexes:inParent:withAnimation:) func insertItems(at indexes: IndexSet, inParent: Any?, withAnimation: NSTableView.AnimationOptions = [])
  @objc(removeItemsAtIndexes:inParent:withAnimation:) func removeItems(at indexes: IndexSet, inParent: Any?, withAnimation: NSTableView.AnimationOptions = [])
  @objc(moveItemAtIndex:inParent:toIndex:inParent:) func moveItem(at index: Int, inParent: Any?, to otherIndex: Int, inParent: Any?)
  func childIndex(forItem: Any) -> Int
  func frameOfOutlineCell(atRow: Int) -> NSRect
}

protocol NSOutlineViewDataSource: NSObjectProtocol {
  optional func outlineView(_ outlineView: NSOutlineView, numberOfChildrenOfItem item: Any?) -> Int
  optional func outlineView(_ outlineView: NSOutlineView, child index: Int, ofItem item: Any?) -> Any
  optional func outlineView(_ outlineView: NSOutlineView, isItemExpandable item: Any) -> Bool
  @objc(outlineView:objectValueForTableColumn:byItem:) optional func outlineView(_ outlineView: NSOutlineView, objectValueFor tableColumn: NSTableColumn?, byItem item: Any?) -> Any?
  optional func outlineView(_ outlineView: NSOutlineView, pasteboardWriterForItem item: Any) -> (any NSPasteboardWriting)?
  optional func outlineView(_ outlineView: NSOutlineView, validateDrop info: any NSDraggingInfo, proposedItem: Any?, proposedChildIndex: Int) -> NSDragOperation
  optional func outlineView(_ outlineView: NSOutlineView, acceptDrop info: any NSDraggingInfo, item: Any?, childIndex: Int) -> Bool
  @objc(outlineView:setObjectValue:forTableColumn:byItem:) optional func outlineView(_ outlineView: NSOutlineView, setObjectValue: Any?, for tableColumn: NSTableColumn?, byItem: Any?)
  optional func outlineView(_ outlineView: NSOutlineView, itemForPersistentObject: Any) -> Any?
  optional func outlineView(_ outlineView: NSOutlineView, persistentObjectForItem: Any?) -> Any?
  optional func outlineView(_ outlineView: NSOutlineView, sortDescriptorsDidChange: [NSSortDescriptor])
  @objc(outlineView:draggingSession:willBeginAtPoint:forItems:) optional func outlineView(_ outlineView: NSOutlineView, draggingSession: NSDraggingSession, willBeginAt point: NSPoint, forItems: [Any])
  @objc(outlineView:draggingSession:endedAtPoint:operation:) optional func outlineView(_ outlineView: NSOutlineView, draggingSession: NSDraggingSession, endedAt point: NSPoint, operation: NSDragOperation)
  @objc(outlineView:writeItems:toPasteboard:) optional func outlineView(_ outlineView: NSOutlineView, writeItems: [Any], to pasteboard: NSPasteboard) -> Bool
  optional func outlineView(_ outlineView: NSOutlineView, updateDraggingItemsForDrag: any NSDraggingInfo)
  optional func outlineView(_ outlineView: NSOutlineView, namesOfPromisedFilesDroppedAtDestination: URL, forDraggedItems: [Any]) -> [String]
}

protocol NSOutlineViewDelegate: NSControlTextEditingDelegate {
  @objc(outlineView:viewForTableColumn:item:) optional func outlineView(_ outlineView: NSOutlineView, viewFor tableColumn: NSTableColumn?, item: Any) -> NSView?
  optional func outlineView(_ outlineView: NSOutlineView, rowViewForItem item: Any) -> NSTableRowView?
  optional func outlineView(_ outlineView: NSOutlineView, shouldSelectItem item: Any) -> Bool
  optional func outlineView(_ outlineView: NSOutlineView, heightOfRowByItem item: Any) -> CGFloat
  optional func outlineView(_ outlineView: NSOutlineView, isGroupItem item: Any) -> Bool
  optional func outlineView(_ outlineView: NSOutlineView, shouldExpandItem item: Any) -> Bool
  optional func outlineView(_ outlineView: NSOutlineView, shouldCollapseItem item: Any) -> Bool
  optional func outlineViewSelectionDidChange(_ notification: Notification)
  optional func outlineViewItemDidExpand(_ notification: Notification)
  optional func outlineViewItemDidCollapse(_ notification: Notification)
  @objc(outlineView:didAddRowView:forRow:) optional func outlineView(_ outlineView: NSOutlineView, didAdd rowView: NSTableRowView, forRow: Int)
  @objc(outlineView:didRemoveRowView:forRow:) optional func outlineView(_ outlineView: NSOutlineView, didRemove rowView: NSTableRowView, forRow: Int)
  @objc(outlineView:willDisplayCell:forTableColumn:item:) optional func outlineView(_ outlineView: NSOutlineView, willDisplayCell: Any, for tableColumn: NSTableColumn?, item: Any)
  @objc(outlineView:shouldEditTableColumn:item:) optional func outlineView(_ outlineView: NSOutlineView, shouldEdit tableColumn: NSTableColumn?, item: Any) -> Bool
  optional func outlineView(_ outlineView: NSOutlineView, selectionIndexesForProposedSelection: IndexSet) -> IndexSet
  @objc(outlineView:shouldSelectTableColumn:) optional func outlineView(_ outlineView: NSOutlineView, shouldSelect tableColumn: NSTableColumn?) -> Bool
  @objc(outlineView:mouseDownInHeaderOfTableColumn:) optional func outlineView(_ outlineView: NSOutlineView, mouseDownInHeaderOf tableColumn: NSTableColumn)
  @objc(outlineView:didClickTableColumn:) optional func outlineView(_ outlineView: NSOutlineView, didClick tableColumn: NSTableColumn)
  @objc(outlineView:didDragTableColumn:) optional func outlineView(_ outlineView: NSOutlineView, didDrag tableColumn: NSTableColumn)
  @objc(outlineView:toolTipForCell:rect:tableColumn:item:mouseLocation:) optional func outlineView(_ outlineView: NSOutlineView, toolTipFor cell: NSCell, rect: NSRectPointer, tableColumn: NSTableColumn?, item: Any, mouseLocation: NSPoint) -> String
  @objc(outlineView:typeSelectStringForTableColumn:item:) optional func outlineView(_ outlineView: NSOutlineView, typeSelectStringFor tableColumn: NSTableColumn?, item: Any) -> String?
  @objc(outlineView:nextTypeSelectMatchFromItem:toItem:forString:) optional func outlineView(_ outlineView: NSOutlineView, nextTypeSelectMatchFromItem: Any, toItem: Any, for string: String) -> Any?
  @objc(outlineView:shouldTypeSelectForEvent:withCurrentSearchString:) optional func outlineView(_ outlineView: NSOutlineView, shouldTypeSelectFor event: NSEvent, withCurrentSearch string: String?) -> Bool
  @objc(outlineView:shouldShowCellExpansionForTableColumn:item:) optional func outlineView(_ outlineView: NSOutlineView, shouldShowCellExpansionFor tableColumn: NSTableColumn?, item: Any) -> Bool
  @objc(outlineView:shouldTrackCell:forTableColumn:item:) optional func outlineView(_ outlineView: NSOutlineView, shouldTrackCell: NSCell, for tableColumn: NSTableColumn?, item: Any) -> Bool
  @objc(outlineView:dataCellForTableColumn:item:) optional func outlineView(_ outlineView: NSOutlineView, dataCellFor tableColumn: NSTableColumn?, item: Any) -> NSCell?
  @objc(outlineView:willDisplayOutlineCell:forTableColumn:item:) optional func outlineView(_ outlineView: NSOutlineView, willDisplayOutlineCell: Any, for tableColumn: NSTableColumn?, item: Any)
  optional func outlineView(_ outlineView: NSOutlineView, sizeToFitWidthOfColumn: Int) -> CGFloat
  optional func outlineView(_ outlineView: NSOutlineView, shouldReorderColumn: Int, toColumn: Int) -> Bool
  optional func outlineView(_ outlineView: NSOutlineView, shouldShowOutlineCellForItem: Any) -> Bool
  @objc(outlineView:userCanChangeVisibilityOfTableColumn:) optional func outlineView(_ outlineView: NSOutlineView, userCanChangeVisibilityOf tableColumn: NSTableColumn) -> Bool
  @objc(outlineView:userDidChangeVisibilityOfTableColumns:) optional func outlineView(_ outlineView: NSOutlineView, userDidChangeVisibilityOf tableColumns: [NSTableColumn])
}

class NSCollectionViewItem: NSViewController, NSCopying {
  var collectionView: NSCollectionView? { get }
  var isSelected: Bool
  var imageView: NSImageView?
  var textField: NSTextField?
  @_cEnum(NSCollectionViewItemHighlightState, prefix: NSCollectionViewItemHighlight) enum HighlightState: Int {
    case none, forSelection, forDeselection, asDropTarget
  }
  var highlightState: NSCollectionViewItem.HighlightState
}

class NSCollectionView: NSView, NSDraggingSource, NSDraggingDestination {
  enum ScrollDirection: Int {
    case vertical, horizontal
  }
  weak var dataSource: (any NSCollectionViewDataSource)?
  weak var delegate: (any NSCollectionViewDelegate)?
  func reloadData()
  var collectionViewLayout: NSCollectionViewLayout?
  var backgroundColors: [NSColor]!
  var isSelectable: Bool
  var allowsEmptySelection: Bool
  var allowsMultipleSelection: Bool
  var selectionIndexPaths: Set<IndexPath>
  func deselectAll(_ sender: Any?)
  @objc(registerClass:forItemWithIdentifier:) func register(_ aClass: AnyClass?, forItemWithIdentifier: NSUserInterfaceItemIdentifier)
  @objc(registerNib:forItemWithIdentifier:) func register(_ nib: NSNib?, forItemWithIdentifier: NSUserInterfaceItemIdentifier)
  @objc(makeItemWithIdentifier:forIndexPath:) func makeItem(withIdentifier: NSUserInterfaceItemIdentifier, for indexPath: IndexPath) -> NSCollectionViewItem
  @objc(itemAtIndex:) func item(at index: Int) -> NSCollectionViewItem?
  @objc(itemAtIndexPath:) func item(at indexPath: IndexPath) -> NSCollectionViewItem?
  func visibleItems() -> [NSCollectionViewItem]
  @objc(indexPathForItemAtPoint:) func indexPathForItem(at point: NSPoint) -> IndexPath?
  @objc(reloadItemsAtIndexPaths:) func reloadItems(at indexPaths: Set<IndexPath>)
  override func selectAll(_ sender: Any?)
  @objc(registerClass:forSupplementaryViewOfKind:withIdentifier:) func register(_ aClass: AnyClass?, forSupplementaryViewOfKind: String, withIdentifier: NSUserInterfaceItemIdentifier)
  @objc(registerNib:forSupplementaryViewOfKind:withIdentifier:) func register(_ nib: NSNib?, forSupplementaryViewOfKind: String, withIdentifier: NSUserInterfaceItemIdentifier)
  @_cEnum(NSCollectionViewDropOperation, prefix: NSCollectionViewDrop) enum DropOperation: Int {
    case on, before
  }
}

protocol NSCollectionViewDataSource: NSObjectProtocol {
  func collectionView(_ collectionView: NSCollectionView, numberOfItemsInSection section: Int) -> Int
  @objc(collectionView:itemForRepresentedObjectAtIndexPath:) func collectionView(_ collectionView: NSCollectionView, itemForRepresentedObjectAt indexPath: IndexPath) -> NSCollectionViewItem
  @objc(numberOfSectionsInCollectionView:) optional func numberOfSections(in collectionView: NSCollectionView) -> Int
  @objc(collectionView:viewForSupplementaryElementOfKind:atIndexPath:) optional func collectionView(_ collectionView: NSCollectionView, viewForSupplementaryElementOfKind: String, at indexPath: IndexPath) -> NSView
}

protocol NSCollectionViewDelegate: NSObjectProtocol {
  @objc(collectionView:didSelectItemsAtIndexPaths:) optional func collectionView(_ collectionView: NSCollectionView, didSelectItemsAt indexPaths: Set<IndexPath>)
  @objc(collectionView:didDeselectItemsAtIndexPaths:) optional func collectionView(_ collectionView: NSCollectionView, didDeselectItemsAt indexPaths: Set<IndexPath>)
  @objc(collectionView:canDragItemsAtIndexPaths:withEvent:) optional func collectionView(_ collectionView: NSCollectionView, canDragItemsAt indexPaths: Set<IndexPath>, with event: NSEvent) -> Bool
  @objc(collectionView:canDragItemsAtIndexes:withEvent:) optional func collectionView(_ collectionView: NSCollectionView, canDragItemsAt indexes: IndexSet, with event: NSEvent) -> Bool
  @objc(collectionView:writeItemsAtIndexPaths:toPasteboard:) optional func collectionView(_ collectionView: NSCollectionView, writeItemsAt indexPaths: Set<IndexPath>, to pasteboard: NSPasteboard) -> Bool
  @objc(collectionView:writeItemsAtIndexes:toPasteboard:) optional func collectionView(_ collectionView: NSCollectionView, writeItemsAt indexes: IndexSet, to pasteboard: NSPasteboard) -> Bool
  @objc(collectionView:namesOfPromisedFilesDroppedAtDestination:forDraggedItemsAtIndexPaths:) optional func collectionView(_ collectionView: NSCollectionView, namesOfPromisedFilesDroppedAtDestination: URL, forDraggedItemsAt indexPaths: Set<IndexPath>) -> [String]
  @objc(collectionView:namesOfPromisedFilesDroppedAtDestination:forDraggedItemsAtIndexes:) optional func collectionView(_ collectionView: NSCollectionView, namesOfPromisedFilesDroppedAtDestination: URL, forDraggedItemsAt indexes: IndexSet) -> [String]
  @objc(collectionView:draggingImageForItemsAtIndexPaths:withEvent:offset:) optional func collectionView(_ collectionView: NSCollectionView, draggingImageForItemsAt indexPaths: Set<IndexPath>, with event: NSEvent, offset: NSPointPointer) -> NSImage
  @objc(collectionView:draggingImageForItemsAtIndexes:withEvent:offset:) optional func collectionView(_ collectionView: NSCollectionView, draggingImageForItemsAt indexes: IndexSet, with event: NSEvent, offset: NSPointPointer) -> NSImage
  optional func collectionView(_ collectionView: NSCollectionView, validateDrop: any NSDraggingInfo, proposedIndexPath: AutoreleasingUnsafeMutablePointer<NSIndexPath>, dropOperation: UnsafeMutablePointer<NSCollectionView.DropOperation>) -> NSDragOperation
  optional func collectionView(_ collectionView: NSCollectionView, validateDrop: any NSDraggingInfo, proposedIndex: UnsafeMutablePointer<Int>, dropOperation: UnsafeMutablePointer<NSCollectionView.DropOperation>) -> NSDragOperation
  optional func collectionView(_ collectionView: NSCollectionView, acceptDrop: any NSDraggingInfo, indexPath: IndexPath, dropOperation: NSCollectionView.DropOperation) -> Bool
  optional func collectionView(_ collectionView: NSCollectionView, acceptDrop: any NSDraggingInfo, index: Int, dropOperation: NSCollectionView.DropOperation) -> Bool
  @objc(collectionView:pasteboardWriterForItemAtIndexPath:) optional func collectionView(_ collectionView: NSCollectionView, pasteboardWriterForItemAt indexPath: IndexPath) -> (any NSPasteboardWriting)?
  @objc(collectionView:pasteboardWriterForItemAtIndex:) optional func collectionView(_ collectionView: NSCollectionView, pasteboardWriterForItemAt index: Int) -> (any NSPasteboardWriting)?
  @objc(collectionView:draggingSession:willBeginAtPoint:forItemsAtIndexPaths:) optional func collectionView(_ collectionView: NSCollectionView, draggingSession: NSDraggingSession, willBeginAt point: NSPoint, forItemsAt indexPaths: Set<IndexPath>)
  @objc(collectionView:draggingSession:willBeginAtPoint:forItemsAtIndexes:) optional func collectionView(_ collectionView: NSCollectionView, draggingSession: NSDraggingSession, willBeginAt point: NSPoint, forItemsAt indexes: IndexSet)
  @objc(collectionView:draggingSession:endedAtPoint:dragOperation:) optional func collectionView(_ collectionView: NSCollectionView, draggingSession: NSDraggingSession, endedAt point: NSPoint, dragOperation: NSDragOperation)
  optional func collectionView(_ collectionView: NSCollectionView, updateDraggingItemsForDrag: any NSDraggingInfo)
  @objc(collectionView:shouldChangeItemsAtIndexPaths:toHighlightState:) optional func collectionView(_ collectionView: NSCollectionView, shouldChangeItemsAt indexPaths: Set<IndexPath>, to highlightState: NSCollectionViewItem.HighlightState) -> Set<IndexPath>
  @objc(collectionView:didChangeItemsAtIndexPaths:toHighlightState:) optional func collectionView(_ collectionView: NSCollectionView, didChangeItemsAt indexPaths: Set<IndexPath>, to highlightState: NSCollectionViewItem.HighlightState)
  @objc(collectionView:shouldSelectItemsAtIndexPaths:) optional func collectionView(_ collectionView: NSCollectionView, shouldSelectItemsAt indexPaths: Set<IndexPath>) -> Set<IndexPath>
  @objc(collectionView:shouldDeselectItemsAtIndexPaths:) optional func collectionView(_ collectionView: NSCollectionView, shouldDeselectItemsAt indexPaths: Set<IndexPath>) -> Set<IndexPath>
  @objc(collectionView:willDisplayItem:forRepresentedObjectAtIndexPath:) optional func collectionView(_ collectionView: NSCollectionView, willDisplay item: NSCollectionViewItem, forRepresentedObjectAt indexPath: IndexPath)
  @objc(collectionView:willDisplaySupplementaryView:forElementKind:atIndexPath:) optional func collectionView(_ collectionView: NSCollectionView, willDisplaySupplementaryView: NSView, forElementKind: String, at indexPath: IndexPath)
  @objc(collectionView:didEndDisplayingItem:forRepresentedObjectAtIndexPath:) optional func collectionView(_ collectionView: NSCollectionView, didEndDisplaying item: NSCollectionViewItem, forRepresentedObjectAt indexPath: IndexPath)
  @objc(collectionView:didEndDisplayingSupplementaryView:forElementOfKind:atIndexPath:) optional func collectionView(_ collectionView: NSCollectionView, didEndDisplayingSupplementaryView: NSView, forElementOfKind: String, at indexPath: IndexPath)
}

protocol NSCollectionViewDelegateFlowLayout: NSCollectionViewDelegate {
  @objc(collectionView:layout:sizeForItemAtIndexPath:) optional func collectionView(_ collectionView: NSCollectionView, layout: NSCollectionViewLayout, sizeForItemAt indexPath: IndexPath) -> NSSize
  @objc(collectionView:layout:insetForSectionAtIndex:) optional func collectionView(_ collectionView: NSCollectionView, layout: NSCollectionViewLayout, insetForSectionAt index: Int) -> NSEdgeInsets
  @objc(collectionView:layout:minimumLineSpacingForSectionAtIndex:) optional func collectionView(_ collectionView: NSCollectionView, layout: NSCollectionViewLayout, minimumLineSpacingForSectionAt index: Int) -> CGFloat
  @objc(collectionView:layout:minimumInteritemSpacingForSectionAtIndex:) optional func collectionView(_ collectionView: NSCollectionView, layout: NSCollectionViewLayout, minimumInteritemSpacingForSectionAt index: Int) -> CGFloat
  optional func collectionView(_ collectionView: NSCollectionView, layout: NSCollectionViewLayout, referenceSizeForHeaderInSection: Int) -> NSSize
  optional func collectionView(_ collectionView: NSCollectionView, layout: NSCollectionViewLayout, referenceSizeForFooterInSection: Int) -> NSSize
}

class NSCollectionViewLayout: NSObject, NSCoding {
  func invalidateLayout()
  @objc(prepareLayout) func prepare()
}

class NSCollectionViewFlowLayout: NSCollectionViewLayout {
  var minimumLineSpacing: CGFloat
  var minimumInteritemSpacing: CGFloat
  var itemSize: NSSize
  var scrollDirection: NSCollectionView.ScrollDirection
  var sectionInset: NSEdgeInsets
}

class NSTableViewRowAction: NSObject {
  enum Style: Int {
    case regular, destructive
  }
  @objc(+rowActionWithStyle:title:handler:) convenience init(style: NSTableViewRowAction.Style, title: String, handler: @escaping (NSTableViewRowAction, Int) -> Void)
  var backgroundColor: NSColor!
  var image: NSImage?
}
