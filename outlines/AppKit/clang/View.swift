@_cTypedef struct NSUserInterfaceItemIdentifier: Hashable, RawRepresentable {
  let rawValue: String
  init(_ rawValue: String)
}

protocol NSUserInterfaceItemIdentification {
  var identifier: NSUserInterfaceItemIdentifier? { get set }
}

enum NSUserInterfaceLayoutDirection: Int {
  case leftToRight, rightToLeft
}

enum NSUserInterfaceLayoutOrientation: Int {
  case horizontal, vertical
}

enum NSFocusRingType: UInt {
  case `default`, none, exterior
}

@_cEnum(NSBorderType, prefix: NS) enum NSBorderType: UInt {
  case noBorder, lineBorder, bezelBorder, grooveBorder
}

protocol NSAnimatablePropertyContainer {
  func animator() -> Self
}

class NSAnimationContext: NSObject {
  class func runAnimationGroup(_ changes: (NSAnimationContext) -> Void, completionHandler: (() -> Void)? = nil)
  class func runAnimationGroup(_ changes: (NSAnimationContext) -> Void)
  @objc(runAnimationGroup:completionHandler:) class func runAnimationGroup(_ changes: (NSAnimationContext) -> Void) async
  class func beginGrouping()
  class func endGrouping()
  @objc(currentContext) class var current: NSAnimationContext { get }
  var duration: TimeInterval
  var timingFunction: CAMediaTimingFunction?
  var completionHandler: (() -> Void)?
  var allowsImplicitAnimation: Bool
}

struct NSAccessibility {
  @_cTypedef(NSAccessibilityRole) struct Role: Hashable, RawRepresentable {
    let rawValue: String
    @_c(NSAccessibilityButtonRole) static let button: Role
    @_c(NSAccessibilityGroupRole) static let group: Role
    @_c(NSAccessibilityImageRole) static let image: Role
    @_c(NSAccessibilityStaticTextRole) static let staticText: Role
    @_c(NSAccessibilityTextFieldRole) static let textField: Role
    @_c(NSAccessibilityWindowRole) static let window: Role
    @_c(NSAccessibilityCheckBoxRole) static let checkBox: Role
    @_c(NSAccessibilityListRole) static let list: Role
    @_c(NSAccessibilityRowRole) static let row: Role
  }
}

@objc(NSAccessibility) protocol NSAccessibilityProtocol: NSObjectProtocol {
  func setAccessibilityElement(_ flag: Bool)
  func setAccessibilityLabel(_ string: String?)
  func setAccessibilityTitle(_ string: String?)
  func setAccessibilityHelp(_ string: String?)
  func setAccessibilityValue(_ object: Any?)
  func setAccessibilityIdentifier(_ string: String?)
  func setAccessibilityRole(_ role: NSAccessibility.Role?)
  func accessibilityLabel() -> String?
  func accessibilityPerformPress() -> Bool
}

class NSView: NSResponder, NSAnimatablePropertyContainer, NSUserInterfaceItemIdentification, NSDraggingDestination, NSAppearanceCustomization, NSAccessibilityProtocol {
  @_cEnum(NSAutoresizingMaskOptions, prefix: NSView) struct AutoresizingMask: OptionSet {
    let rawValue: UInt
    @_c(NSViewNotSizable) static let none: AutoresizingMask
    static let minXMargin: AutoresizingMask
    @_c(NSViewWidthSizable) static let width: AutoresizingMask
    static let maxXMargin, minYMargin: AutoresizingMask
    @_c(NSViewHeightSizable) static let height: AutoresizingMask
    static let maxYMargin: AutoresizingMask
  }
  @_cEnum(NSViewLayerContentsRedrawPolicy, prefix: NSViewLayerContentsRedraw) enum LayerContentsRedrawPolicy: Int {
    case never, onSetNeedsDisplay, duringViewResize, beforeViewResize, crossfade
  }
  @_cEnum(NSBackgroundStyle) enum BackgroundStyle: Int {
    case normal, emphasized, raised, lowered
  }
  init(frame frameRect: NSRect)
  required init?(coder: NSCoder)
  var window: NSWindow? { get }
  var superview: NSView? { get }
  var nextValidKeyView: NSView? { get }
  var subviews: [NSView]
  func isDescendant(of view: NSView) -> Bool
  var isHidden: Bool
  var postsFrameChangedNotifications: Bool
  var postsBoundsChangedNotifications: Bool
  var autoresizesSubviews: Bool
  var needsDisplay: Bool
  var needsLayout: Bool
  var needsUpdateConstraints: Bool
  var wantsLayer: Bool
  var layerUsesCoreImageFilters: Bool
  var clipsToBounds: Bool
  var translatesAutoresizingMaskIntoConstraints: Bool
  var canDrawSubviewsIntoLayer: Bool
  var isFlipped: Bool { get }
  var isOpaque: Bool { get }
  var wantsUpdateLayer: Bool { get }
  var mouseDownCanMoveWindow: Bool { get }
  var inLiveResize: Bool { get }
  var canBecomeKeyView: Bool { get }
  var needsPanelToBecomeKey: Bool { get }
  var allowsVibrancy: Bool { get }
  var isHiddenOrHasHiddenAncestor: Bool { get }
  func viewDidHide()
  func viewDidUnhide()
  func addSubview(_ view: NSView)
  func addSubview(_ view: NSView, positioned: NSWindow.OrderingMode, relativeTo: NSView?)
  func viewWillMove(toWindow: NSWindow?)
  func viewDidMoveToWindow()
  func viewWillMove(toSuperview: NSView?)
  func viewDidMoveToSuperview()
  func didAddSubview(_ view: NSView)
  func removeFromSuperview()
  func replaceSubview(_ view: NSView, with: NSView)
  func viewDidChangeBackingProperties()
  func viewDidChangeEffectiveAppearance()
  func resizeSubviews(withOldSize: NSSize)
  var autoresizingMask: NSView.AutoresizingMask
  func setFrameOrigin(_ point: NSPoint)
  func setFrameSize(_ size: NSSize)
  var frame: NSRect
  var bounds: NSRect
  var frameRotation: CGFloat
  var frameCenterRotation: CGFloat
  var alphaValue: CGFloat
  func setBoundsOrigin(_ point: NSPoint)
  func setBoundsSize(_ size: NSSize)
  @objc(convertPoint:fromView:) func convert(_ point: NSPoint, from view: NSView?) -> NSPoint
  @objc(convertPoint:toView:) func convert(_ point: NSPoint, to view: NSView?) -> NSPoint
  @objc(convertSize:fromView:) func convert(_ size: NSSize, from view: NSView?) -> NSSize
  @objc(convertSize:toView:) func convert(_ size: NSSize, to view: NSView?) -> NSSize
  @objc(convertRect:fromView:) func convert(_ rect: NSRect, from view: NSView?) -> NSRect
  @objc(convertRect:toView:) func convert(_ rect: NSRect, to view: NSView?) -> NSRect
  @objc(setNeedsDisplayInRect:) func setNeedsDisplay(_ rect: NSRect)
  var visibleRect: NSRect { get }
  var safeAreaRect: NSRect { get }
  func display()
  @objc(displayRect:) func display(_ rect: NSRect)
  func displayIfNeeded()
  @objc(displayIfNeededInRect:) func displayIfNeeded(_ rect: NSRect)
  @objc(drawRect:) func draw(_ dirtyRect: NSRect)
  @objc(bitmapImageRepForCachingDisplayInRect:) func bitmapImageRepForCachingDisplay(in rect: NSRect) -> NSBitmapImageRep?
  @objc(cacheDisplayInRect:toBitmapImageRep:) func cacheDisplay(in rect: NSRect, to rep: NSBitmapImageRep)
  func viewWillDraw()
  @objc(scrollPoint:) func scroll(_ point: NSPoint)
  @objc(scrollRectToVisible:) @discardableResult func scrollToVisible(_ rect: NSRect) -> Bool
  func hitTest(_ point: NSPoint) -> NSView?
  @objc(mouse:inRect:) func isMousePoint(_ point: NSPoint, in: NSRect) -> Bool
  func viewWithTag(_ value: Int) -> NSView?
  var tag: Int { get }
  @objc(performKeyEquivalent:) override func performKeyEquivalent(with event: NSEvent) -> Bool
  @objc(acceptsFirstMouse:) func acceptsFirstMouse(for event: NSEvent?) -> Bool
  func makeBackingLayer() -> CALayer
  var layerContentsRedrawPolicy: NSView.LayerContentsRedrawPolicy
  var layer: CALayer?
  func updateLayer()
  func layoutSubtreeIfNeeded()
  func layout()
  var shadow: NSShadow?
  var enclosingScrollView: NSScrollView? { get }
  var enclosingMenuItem: NSMenuItem? { get }
  @objc(menuForEvent:) func menu(for event: NSEvent) -> NSMenu?
  var toolTip: String?
  func viewWillStartLiveResize()
  func viewDidEndLiveResize()
  func prepareForReuse()
  var nextKeyView: NSView?
  var focusRingType: NSFocusRingType
  @objc(dataWithPDFInsideRect:) func dataWithPDF(inside rect: NSRect) -> Data
  @objc(beginDraggingSessionWithItems:event:source:) @discardableResult func beginDraggingSession(with items: [NSDraggingItem], event: NSEvent, source: any NSDraggingSource) -> NSDraggingSession
  func registerForDraggedTypes(_ pasteboardTypes: [NSPasteboard.PasteboardType])
  func unregisterDraggedTypes()
  var gestureRecognizers: [NSGestureRecognizer]
  func addGestureRecognizer(_ gestureRecognizer: NSGestureRecognizer)
  func removeGestureRecognizer(_ gestureRecognizer: NSGestureRecognizer)
  var safeAreaInsets: NSEdgeInsets { get }
  var alignmentRectInsets: NSEdgeInsets { get }
  var safeAreaLayoutGuide: NSLayoutGuide { get }
  var layoutMarginsGuide: NSLayoutGuide { get }
  func addTrackingArea(_ trackingArea: NSTrackingArea)
  func removeTrackingArea(_ trackingArea: NSTrackingArea)
  var trackingAreas: [NSTrackingArea] { get }
  func updateTrackingAreas()
  func addCursorRect(_ rect: NSRect, cursor: NSCursor)
  func discardCursorRects()
  func resetCursorRects()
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
  var constraints: [NSLayoutConstraint] { get }
  func addConstraint(_ layoutConstraint: NSLayoutConstraint)
  func addConstraints(_ layoutConstraints: [NSLayoutConstraint])
  func removeConstraint(_ layoutConstraint: NSLayoutConstraint)
  func removeConstraints(_ layoutConstraints: [NSLayoutConstraint])
  func updateConstraints()
  var intrinsicContentSize: NSSize { get }
  var fittingSize: NSSize { get }
  func invalidateIntrinsicContentSize()
  @_c(NSViewNoIntrinsicMetric) class let noIntrinsicMetric: CGFloat
  @objc(setContentHuggingPriority:forOrientation:) func setContentHuggingPriority(_ priority: NSLayoutConstraint.Priority, for orientation: NSLayoutConstraint.Orientation)
  @objc(setContentCompressionResistancePriority:forOrientation:) func setContentCompressionResistancePriority(_ priority: NSLayoutConstraint.Priority, for orientation: NSLayoutConstraint.Orientation)
  func addLayoutGuide(_ layoutGuide: NSLayoutGuide)
  @_c(NSViewFrameDidChangeNotification) class let frameDidChangeNotification: NSNotification.Name
  @_c(NSViewBoundsDidChangeNotification) class let boundsDidChangeNotification: NSNotification.Name
  func removeFromSuperviewWithoutNeedingDisplay()
  var canDrawConcurrently: Bool
  func adjustScroll(_ rect: NSRect) -> NSRect
  @objc(willOpenMenu:withEvent:) func willOpenMenu(_ menu: NSMenu, with event: NSEvent)
  @objc(didCloseMenu:withEvent:) func didCloseMenu(_ menu: NSMenu, with event: NSEvent?)
  func resize(withOldSuperviewSize: NSSize)
  @objc(convertRectToBacking:) func convertToBacking(_ rect: NSRect) -> NSRect
  @objc(convertPointToBacking:) func convertToBacking(_ point: NSPoint) -> NSPoint
  @objc(convertSizeToBacking:) func convertToBacking(_ size: NSSize) -> NSSize
  var contentFilters: [CIFilter]
  var backgroundFilters: [CIFilter]
  var userInterfaceLayoutDirection: NSUserInterfaceLayoutDirection
  @objc(autoscroll:) @discardableResult func autoscroll(with event: NSEvent) -> Bool
  func displayLink(target: Any, selector: Selector) -> CADisplayLink
  var inputContext: NSTextInputContext? { get }
}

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
