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
}

protocol NSTableViewDataSource: NSObjectProtocol {
  @objc(numberOfRowsInTableView:) optional func numberOfRows(in tableView: NSTableView) -> Int
  @objc(tableView:objectValueForTableColumn:row:) optional func tableView(_ tableView: NSTableView, objectValueFor tableColumn: NSTableColumn?, row: Int) -> Any?
  @objc(tableView:setObjectValue:forTableColumn:row:) optional func tableView(_ tableView: NSTableView, setObjectValue: Any?, for tableColumn: NSTableColumn?, row: Int)
  optional func tableView(_ tableView: NSTableView, sortDescriptorsDidChange: [NSSortDescriptor])
  optional func tableView(_ tableView: NSTableView, pasteboardWriterForRow row: Int) -> (any NSPasteboardWriting)?
  optional func tableView(_ tableView: NSTableView, validateDrop info: any NSDraggingInfo, proposedRow row: Int, proposedDropOperation: NSTableView.DropOperation) -> NSDragOperation
  optional func tableView(_ tableView: NSTableView, acceptDrop info: any NSDraggingInfo, row: Int, dropOperation: NSTableView.DropOperation) -> Bool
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
}

protocol NSOutlineViewDataSource: NSObjectProtocol {
  optional func outlineView(_ outlineView: NSOutlineView, numberOfChildrenOfItem item: Any?) -> Int
  optional func outlineView(_ outlineView: NSOutlineView, child index: Int, ofItem item: Any?) -> Any
  optional func outlineView(_ outlineView: NSOutlineView, isItemExpandable item: Any) -> Bool
  @objc(outlineView:objectValueForTableColumn:byItem:) optional func outlineView(_ outlineView: NSOutlineView, objectValueFor tableColumn: NSTableColumn?, byItem item: Any?) -> Any?
  optional func outlineView(_ outlineView: NSOutlineView, pasteboardWriterForItem item: Any) -> (any NSPasteboardWriting)?
  optional func outlineView(_ outlineView: NSOutlineView, validateDrop info: any NSDraggingInfo, proposedItem: Any?, proposedChildIndex: Int) -> NSDragOperation
  optional func outlineView(_ outlineView: NSOutlineView, acceptDrop info: any NSDraggingInfo, item: Any?, childIndex: Int) -> Bool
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
}

class NSCollectionViewItem: NSViewController, NSCopying {
  var collectionView: NSCollectionView? { get }
  var isSelected: Bool
  var imageView: NSImageView?
  var textField: NSTextField?
  func prepareForReuse()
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
}

protocol NSCollectionViewDataSource: NSObjectProtocol {
  func collectionView(_ collectionView: NSCollectionView, numberOfItemsInSection section: Int) -> Int
  @objc(collectionView:itemForRepresentedObjectAtIndexPath:) func collectionView(_ collectionView: NSCollectionView, itemForRepresentedObjectAt indexPath: IndexPath) -> NSCollectionViewItem
  @objc(numberOfSectionsInCollectionView:) optional func numberOfSections(in collectionView: NSCollectionView) -> Int
}

protocol NSCollectionViewDelegate: NSObjectProtocol {
  @objc(collectionView:didSelectItemsAtIndexPaths:) optional func collectionView(_ collectionView: NSCollectionView, didSelectItemsAt indexPaths: Set<IndexPath>)
  @objc(collectionView:didDeselectItemsAtIndexPaths:) optional func collectionView(_ collectionView: NSCollectionView, didDeselectItemsAt indexPaths: Set<IndexPath>)
}

protocol NSCollectionViewDelegateFlowLayout: NSCollectionViewDelegate {
  @objc(collectionView:layout:sizeForItemAtIndexPath:) optional func collectionView(_ collectionView: NSCollectionView, layout: NSCollectionViewLayout, sizeForItemAt indexPath: IndexPath) -> NSSize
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
