class NSVisualEffectView: NSView {
  @_cEnum(NSVisualEffectMaterial) enum Material: Int {
    case titlebar, selection, menu, popover, sidebar, headerView, sheet, windowBackground
    @_c(NSVisualEffectMaterialHUDWindow) case hudWindow
    case fullScreenUI, toolTip, contentBackground, underWindowBackground, underPageBackground, appearanceBased
    case light, dark, mediumLight, ultraDark
  }
  @_cEnum(NSVisualEffectBlendingMode) enum BlendingMode: Int {
    case behindWindow, withinWindow
  }
  @_cEnum(NSVisualEffectState) enum State: Int {
    case followsWindowActiveState, active, inactive
  }
  var material: NSVisualEffectView.Material
  var blendingMode: NSVisualEffectView.BlendingMode
  var state: NSVisualEffectView.State
  var maskImage: NSImage?
  var isEmphasized: Bool
  override func viewDidMoveToWindow()
  override func viewWillMove(toWindow: NSWindow?)
}

class NSGlassEffectView: NSView {
  var contentView: NSView?
  var cornerRadius: CGFloat
  var tintColor: NSColor?
}

class NSStackView: NSView {
  enum Gravity: Int {
    case top, leading, center, bottom, trailing
  }
  enum Distribution: Int {
    case gravityAreas, fill, fillEqually, fillProportionally, equalSpacing, equalCentering
  }
  @objc(+stackViewWithViews:) convenience init(views: [NSView])
  var orientation: NSUserInterfaceLayoutOrientation
  var alignment: NSLayoutConstraint.Attribute
  var edgeInsets: NSEdgeInsets
  var distribution: NSStackView.Distribution
  var spacing: CGFloat
  @objc(setCustomSpacing:afterView:) func setCustomSpacing(_ value: CGFloat, after view: NSView)
  var detachesHiddenViews: Bool
  var arrangedSubviews: [NSView] { get }
  var views: [NSView] { get }
  func addArrangedSubview(_ view: NSView)
  @objc(insertArrangedSubview:atIndex:) func insertArrangedSubview(_ view: NSView, at index: Int)
  func removeArrangedSubview(_ view: NSView)
  @objc(setHuggingPriority:forOrientation:) func setHuggingPriority(_ priority: NSLayoutConstraint.Priority, for orientation: NSLayoutConstraint.Orientation)
  @objc(addView:inGravity:) func addView(_ view: NSView, in gravity: NSStackView.Gravity)
  func removeView(_ view: NSView)
}

class NSGridView: NSView {
  @objc(+gridViewWithViews:) convenience init(views: [[NSView]])
  var rowSpacing: CGFloat
  var columnSpacing: CGFloat
  var numberOfRows: Int { get }
  var numberOfColumns: Int { get }
  @objc(rowAtIndex:) func row(at index: Int) -> NSGridRow
  @objc(columnAtIndex:) func column(at index: Int) -> NSGridColumn
  @objc(addRowWithViews:) @discardableResult func addRow(with views: [NSView]) -> NSGridRow
  override init(frame: CGRect)
  var xPlacement: NSGridCell.Placement
  var yPlacement: NSGridCell.Placement
  var rowAlignment: NSGridRow.Alignment
  @objc(removeRowAtIndex:) func removeRow(at index: Int)
  func cell(atColumnIndex: Int, rowIndex: Int) -> NSGridCell
  @objc(cellForView:) func cell(for view: NSView) -> NSGridCell?
  @objc(+gridViewWithNumberOfColumns:rows:) convenience init(numberOfColumns: Int, rows: Int)
}

class NSGridRow: NSObject, NSCoding {
  var height: CGFloat
  var topPadding: CGFloat
  var bottomPadding: CGFloat
  var isHidden: Bool
  enum Alignment: Int {
    case inherited, none, firstBaseline, lastBaseline
  }
  var yPlacement: NSGridCell.Placement
  var rowAlignment: NSGridRow.Alignment
  @objc(cellAtIndex:) func cell(at index: Int) -> NSGridCell
  @objc(mergeCellsInRange:) func mergeCells(in range: NSRange)
}

class NSGridColumn: NSObject, NSCoding {
  var width: CGFloat
  var xPlacement: NSGridCell.Placement
}

class NSGridCell: NSObject, NSCoding {
  enum Placement: Int {
    case inherited, none, leading, top, trailing, bottom, center, fill
  }
  class var emptyContentView: NSView { get }
  var contentView: NSView?
  var xPlacement: NSGridCell.Placement
  var yPlacement: NSGridCell.Placement
  var row: NSGridRow? { get }
  var column: NSGridColumn? { get }
}

class NSBox: NSView {
  @_cEnum(NSBoxType, prefix: NSBox) enum BoxType: UInt {
    case primary, separator, custom
  }
  @_cEnum(NSTitlePosition, prefix: NS) enum TitlePosition: UInt {
    case noTitle, aboveTop, atTop, belowTop
  }
  var boxType: NSBox.BoxType
  var titlePosition: NSBox.TitlePosition
  var title: String
  var contentView: NSView?
  var contentViewMargins: NSSize
  var isTransparent: Bool
  var borderWidth: CGFloat
  var cornerRadius: CGFloat
  var borderColor: NSColor
  var fillColor: NSColor
  var borderType: NSBorderType
}

class NSClipView: NSView {
  var backgroundColor: NSColor
  var drawsBackground: Bool
  var automaticallyAdjustsContentInsets: Bool
  var documentView: NSView?
  var documentRect: NSRect { get }
  var documentVisibleRect: NSRect { get }
  @objc(scrollToPoint:) func scroll(to point: NSPoint)
  func constrainBoundsRect(_ rect: NSRect) -> NSRect
  var contentInsets: NSEdgeInsets
}

class NSScroller: NSControl {
  enum Style: Int {
    case legacy, overlay
  }
  enum KnobStyle: Int {
    case `default`, dark, light
  }
  var scrollerStyle: NSScroller.Style
  var knobStyle: NSScroller.KnobStyle
  override var controlSize: NSControl.ControlSize
}

class NSRulerView: NSView {
  @_cEnum(NSRulerOrientation, prefix: NS) enum Orientation: UInt {
    case horizontalRuler, verticalRuler
  }
  init(scrollView: NSScrollView?, orientation: NSRulerView.Orientation)
  required init(coder: NSCoder)
  weak var scrollView: NSScrollView?
  var ruleThickness: CGFloat
  weak var clientView: NSView?
  @objc(drawHashMarksAndLabelsInRect:) func drawHashMarksAndLabels(in rect: NSRect)
  override var isFlipped: Bool { get }
}

class NSScrollView: NSView {
  @_cEnum(NSScrollElasticity) enum Elasticity: Int {
    case automatic, none, allowed
  }
  override init(frame frameRect: NSRect)
  required init?(coder: NSCoder)
  var documentVisibleRect: NSRect { get }
  var contentSize: NSSize { get }
  var documentView: NSView?
  var contentView: NSClipView
  var borderType: NSBorderType
  var backgroundColor: NSColor
  var drawsBackground: Bool
  var hasVerticalScroller: Bool
  var hasHorizontalScroller: Bool
  var autohidesScrollers: Bool
  var allowsMagnification: Bool
  var automaticallyAdjustsContentInsets: Bool
  var rulersVisible: Bool
  var hasVerticalRuler: Bool
  var hasHorizontalRuler: Bool
  var verticalScroller: NSScroller?
  var horizontalScroller: NSScroller?
  func reflectScrolledClipView(_ clipView: NSClipView)
  @objc(scrollWheel:) override func scrollWheel(with event: NSEvent)
  var scrollerStyle: NSScroller.Style
  var scrollerKnobStyle: NSScroller.KnobStyle
  func flashScrollers()
  var horizontalScrollElasticity: NSScrollView.Elasticity
  var verticalScrollElasticity: NSScrollView.Elasticity
  var magnification: CGFloat
  var maxMagnification: CGFloat
  var minMagnification: CGFloat
  @objc(magnifyToFitRect:) func magnify(toFit rect: NSRect)
  @objc(setMagnification:centeredAtPoint:) func setMagnification(_ value: CGFloat, centeredAt point: NSPoint)
  var contentInsets: NSEdgeInsets
  var scrollerInsets: NSEdgeInsets
  var verticalRulerView: NSRulerView?
  @_c(NSScrollViewWillStartLiveScrollNotification) class let willStartLiveScrollNotification: NSNotification.Name
  @_c(NSScrollViewDidLiveScrollNotification) class let didLiveScrollNotification: NSNotification.Name
  @_c(NSScrollViewDidEndLiveScrollNotification) class let didEndLiveScrollNotification: NSNotification.Name
  @_c(NSScrollViewDidEndLiveMagnifyNotification) class let didEndLiveMagnifyNotification: NSNotification.Name
}

class NSSplitView: NSView {
  enum DividerStyle: Int {
    case thick, thin, paneSplitter
  }
  var isVertical: Bool
  var dividerStyle: NSSplitView.DividerStyle
  var autosaveName: String?
  weak var delegate: (any NSSplitViewDelegate)?
  var dividerColor: NSColor { get }
  var dividerThickness: CGFloat { get }
  func adjustSubviews()
  @objc(setPosition:ofDividerAtIndex:) func setPosition(_ value: CGFloat, ofDividerAt index: Int)
  @objc(setHoldingPriority:forSubviewAtIndex:) func setHoldingPriority(_ priority: NSLayoutConstraint.Priority, forSubviewAt index: Int)
  var arrangedSubviews: [NSView] { get }
  func addArrangedSubview(_ view: NSView)
}

protocol NSSplitViewDelegate: NSObjectProtocol {
  optional func splitView(_ splitView: NSSplitView, canCollapseSubview: NSView) -> Bool
  optional func splitView(_ splitView: NSSplitView, constrainMinCoordinate: CGFloat, ofSubviewAt: Int) -> CGFloat
  optional func splitView(_ splitView: NSSplitView, constrainMaxCoordinate: CGFloat, ofSubviewAt: Int) -> CGFloat
  optional func splitViewDidResizeSubviews(_ notification: Notification)
  @objc(splitView:shouldCollapseSubview:forDoubleClickOnDividerAtIndex:) optional func splitView(_ splitView: NSSplitView, shouldCollapseSubview: NSView, forDoubleClickOnDividerAt index: Int) -> Bool
  optional func splitView(_ splitView: NSSplitView, constrainSplitPosition: CGFloat, ofSubviewAt: Int) -> CGFloat
  optional func splitView(_ splitView: NSSplitView, resizeSubviewsWithOldSize: NSSize)
  optional func splitView(_ splitView: NSSplitView, shouldAdjustSizeOfSubview: NSView) -> Bool
  @objc(splitView:shouldHideDividerAtIndex:) optional func splitView(_ splitView: NSSplitView, shouldHideDividerAt index: Int) -> Bool
  @objc(splitView:effectiveRect:forDrawnRect:ofDividerAtIndex:) optional func splitView(_ splitView: NSSplitView, effectiveRect: NSRect, forDrawnRect: NSRect, ofDividerAt index: Int) -> NSRect
  @objc(splitView:additionalEffectiveRectOfDividerAtIndex:) optional func splitView(_ splitView: NSSplitView, additionalEffectiveRectOfDividerAt index: Int) -> NSRect
}

class NSSplitViewItem: NSObject, NSAnimatablePropertyContainer, NSCoding {
  @objc(+splitViewItemWithViewController:) convenience init(viewController: NSViewController)
  @objc(+sidebarWithViewController:) convenience init(sidebarWithViewController: NSViewController)
  @objc(+contentListWithViewController:) convenience init(contentListWithViewController: NSViewController)
  @objc(+inspectorWithViewController:) convenience init(inspectorWithViewController: NSViewController)
  var viewController: NSViewController
  var isCollapsed: Bool
  var canCollapse: Bool
  var minimumThickness: CGFloat
  var maximumThickness: CGFloat
  var holdingPriority: NSLayoutConstraint.Priority
}

class NSSplitViewController: NSViewController, NSSplitViewDelegate, NSUserInterfaceValidations {
  var splitView: NSSplitView
  var splitViewItems: [NSSplitViewItem]
  func addSplitViewItem(_ item: NSSplitViewItem)
  func removeSplitViewItem(_ item: NSSplitViewItem)
  func toggleSidebar(_ sender: Any?)
  func splitView(_ splitView: NSSplitView, canCollapseSubview: NSView) -> Bool
  func validateUserInterfaceItem(_ item: any NSValidatedUserInterfaceItem) -> Bool
  override func viewDidLoad()
}

class NSTabViewItem: NSObject, NSCoding {
  @objc(+tabViewItemWithViewController:) convenience init(viewController: NSViewController)
  init(identifier: Any?)
  var identifier: Any?
  var label: String
  var image: NSImage?
  var view: NSView?
  var viewController: NSViewController?
}

class NSTabView: NSView {
  func selectTabViewItem(_ item: NSTabViewItem?)
  @objc(selectTabViewItemAtIndex:) func selectTabViewItem(at index: Int)
  var selectedTabViewItem: NSTabViewItem? { get }
  var tabViewItems: [NSTabViewItem]
  func addTabViewItem(_ item: NSTabViewItem)
  @_cEnum(NSTabViewType, prefix: NS) enum TabType: UInt {
    case topTabsBezelBorder, noTabsBezelBorder, noTabsLineBorder, noTabsNoBorder
  }
  var tabViewType: NSTabView.TabType
  weak var delegate: (any NSTabViewDelegate)?
  func indexOfTabViewItem(_ item: NSTabViewItem) -> Int
}

class NSTabViewController: NSViewController {
  enum TabStyle: Int {
    case segmentedControlOnTop, segmentedControlOnBottom, toolbar, unspecified
  }
  var tabStyle: NSTabViewController.TabStyle
  var tabView: NSTabView
  var tabViewItems: [NSTabViewItem]
  var selectedTabViewItemIndex: Int
  func addTabViewItem(_ item: NSTabViewItem)
  override func viewDidLoad()
}

class NSProgressIndicator: NSView {
  enum Style: UInt {
    case bar, spinning
  }
  var isIndeterminate: Bool
  var isDisplayedWhenStopped: Bool
  var usesThreadedAnimation: Bool
  var controlSize: NSControl.ControlSize
  var doubleValue: Double
  var minValue: Double
  var maxValue: Double
  func increment(by: Double)
  func startAnimation(_ sender: Any?)
  func stopAnimation(_ sender: Any?)
  var style: NSProgressIndicator.Style
  func sizeToFit()
}
