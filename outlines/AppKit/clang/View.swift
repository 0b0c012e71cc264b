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
