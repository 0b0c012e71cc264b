class NSWindow: NSResponder, NSAnimatablePropertyContainer, NSMenuItemValidation, NSUserInterfaceValidations, NSUserInterfaceItemIdentification, NSAppearanceCustomization, NSAccessibilityProtocol {
  struct StyleMask: OptionSet {
    let rawValue: UInt
    static let borderless, titled, closable, miniaturizable, resizable, texturedBackground, unifiedTitleAndToolbar: StyleMask
    static let fullScreen, fullSizeContentView, utilityWindow, docModalWindow, nonactivatingPanel: StyleMask
    @_c(NSWindowStyleMaskHUDWindow) static let hudWindow: StyleMask
  }
  @_cEnum(NSBackingStoreType, prefix: NSBackingStore) enum BackingStoreType: UInt {
    case retained, nonretained, buffered
  }
  struct CollectionBehavior: OptionSet {
    let rawValue: UInt
    static let canJoinAllSpaces, moveToActiveSpace, managed, transient, stationary, participatesInCycle, ignoresCycle: CollectionBehavior
    static let fullScreenPrimary, fullScreenAuxiliary, fullScreenNone, fullScreenAllowsTiling, fullScreenDisallowsTiling: CollectionBehavior
    static let primary, auxiliary, canJoinAllApplications: CollectionBehavior
  }
  enum AnimationBehavior: Int {
    case `default`, none, documentWindow, utilityWindow, alertPanel
  }
  @_cEnum(NSWindowTitleVisibility, prefix: NSWindowTitle) enum TitleVisibility: Int {
    case visible, hidden
  }
  enum ToolbarStyle: Int {
    case automatic, expanded, preference, unified, unifiedCompact
  }
  enum TabbingMode: Int {
    case automatic, preferred, disallowed
  }
  @_cEnum(NSWindowSharingType, prefix: NSWindowSharing) enum SharingType: UInt {
    case none, readOnly
  }
  @_cEnum(NSWindowOrderingMode, prefix: NSWindow) enum OrderingMode: Int {
    case above, below, out
  }
  @_cEnum(NSWindowButton, prefix: NSWindow) enum ButtonType: UInt {
    case closeButton, miniaturizeButton, zoomButton, toolbarButton, documentIconButton
  }
  struct OcclusionState: OptionSet {
    let rawValue: UInt
    static let visible: OcclusionState
  }
  @_cTypedef struct Level: Hashable, RawRepresentable {
    let rawValue: Int
    init(_ rawValue: Int)
    @_c(NSNormalWindowLevel) static let normal: Level
    @_c(NSFloatingWindowLevel) static let floating: Level
    @_c(NSSubmenuWindowLevel) static let submenu: Level
    @_c(NSTornOffMenuWindowLevel) static let tornOffMenu: Level
    @_c(NSMainMenuWindowLevel) static let mainMenu: Level
    @_c(NSStatusWindowLevel) static let statusBar: Level
    @_c(NSModalPanelWindowLevel) static let modalPanel: Level
    @_c(NSPopUpMenuWindowLevel) static let popUpMenu: Level
    @_c(NSScreenSaverWindowLevel) static let screenSaver: Level
  }
  typealias FrameAutosaveName = String
  init(contentRect: NSRect, styleMask style: NSWindow.StyleMask, backing: NSWindow.BackingStoreType, defer flag: Bool)
  convenience init(contentRect: NSRect, styleMask style: NSWindow.StyleMask, backing: NSWindow.BackingStoreType, defer flag: Bool, screen: NSScreen?)
  @objc(+windowWithContentViewController:) convenience init(contentViewController: NSViewController)
  func frameRect(forContentRect: NSRect) -> NSRect
  func contentRect(forFrameRect: NSRect) -> NSRect
  var title: String
  var subtitle: String
  var representedFilename: String
  var tabbingIdentifier: String
  var titleVisibility: NSWindow.TitleVisibility
  var toolbarStyle: NSWindow.ToolbarStyle
  var contentLayoutRect: NSRect { get }
  var frame: NSRect { get }
  var contentLayoutGuide: Any? { get }
  var titlebarAccessoryViewControllers: [NSTitlebarAccessoryViewController]
  func addTitlebarAccessoryViewController(_ viewController: NSTitlebarAccessoryViewController)
  var representedURL: URL?
  var contentView: NSView?
  var initialFirstResponder: NSView?
  weak var delegate: (any NSWindowDelegate)?
  var windowNumber: Int { get }
  var styleMask: NSWindow.StyleMask
  @objc(fieldEditor:forObject:) func fieldEditor(_ createFlag: Bool, for object: Any?) -> NSText?
  func endEditing(for: Any?)
  @objc(constrainFrameRect:toScreen:) func constrainFrameRect(_ rect: NSRect, to screen: NSScreen?) -> NSRect
  func setFrame(_ rect: NSRect, display: Bool)
  func setFrame(_ rect: NSRect, display: Bool, animate: Bool)
  func setContentSize(_ size: NSSize)
  func setFrameOrigin(_ point: NSPoint)
  func setFrameTopLeftPoint(_ point: NSPoint)
  @objc(cascadeTopLeftFromPoint:) @discardableResult func cascadeTopLeft(from point: NSPoint) -> NSPoint
  var titlebarAppearsTransparent: Bool
  var isExcludedFromWindowsMenu: Bool
  var isReleasedWhenClosed: Bool
  var isMovable: Bool
  var isMovableByWindowBackground: Bool
  var hidesOnDeactivate: Bool
  var canHide: Bool
  var isDocumentEdited: Bool
  var hasShadow: Bool
  var isOpaque: Bool
  var acceptsMouseMovedEvents: Bool
  var ignoresMouseEvents: Bool
  var isRestorable: Bool
  var showsToolbarButton: Bool
  var autorecalculatesKeyViewLoop: Bool
  var canBecomeVisibleWithoutLogin: Bool
  var inLiveResize: Bool { get }
  var isZoomed: Bool { get }
  var isMiniaturized: Bool { get }
  var isVisible: Bool { get }
  var isKeyWindow: Bool { get }
  var isMainWindow: Bool { get }
  @objc(canBecomeKeyWindow) var canBecomeKey: Bool { get }
  @objc(canBecomeMainWindow) var canBecomeMain: Bool { get }
  var isOnActiveSpace: Bool { get }
  var isSheet: Bool { get }
  var resizeIncrements: NSSize
  var aspectRatio: NSSize
  var contentAspectRatio: NSSize
  var minSize: NSSize
  var maxSize: NSSize
  var contentMinSize: NSSize
  var contentMaxSize: NSSize
  func displayIfNeeded()
  func display()
  func update()
  func layoutIfNeeded()
  @discardableResult func makeFirstResponder(_ responder: NSResponder?) -> Bool
  var firstResponder: NSResponder? { get }
  func close()
  func miniaturize(_ sender: Any?)
  func deminiaturize(_ sender: Any?)
  func zoom(_ sender: Any?)
  var backgroundColor: NSColor!
  func center()
  func makeKeyAndOrderFront(_ sender: Any?)
  func orderFront(_ sender: Any?)
  func orderBack(_ sender: Any?)
  func orderOut(_ sender: Any?)
  @objc(orderWindow:relativeTo:) func order(_ orderingMode: NSWindow.OrderingMode, relativeTo: Int)
  func orderFrontRegardless()
  @objc(makeKeyWindow) func makeKey()
  @objc(makeMainWindow) func makeMain()
  @objc(becomeKeyWindow) func becomeKey()
  @objc(resignKeyWindow) func resignKey()
  @objc(becomeMainWindow) func becomeMain()
  @objc(resignMainWindow) func resignMain()
  func setIsVisible(_ flag: Bool)
  @objc(convertRectToScreen:) func convertToScreen(_ rect: NSRect) -> NSRect
  @objc(convertRectFromScreen:) func convertFromScreen(_ rect: NSRect) -> NSRect
  func convertPoint(toScreen: NSPoint) -> NSPoint
  func convertPoint(fromScreen: NSPoint) -> NSPoint
  var backingScaleFactor: CGFloat { get }
  func performClose(_ sender: Any?)
  func performMiniaturize(_ sender: Any?)
  func performZoom(_ sender: Any?)
  var level: NSWindow.Level
  var screen: NSScreen? { get }
  func invalidateShadow()
  var alphaValue: CGFloat
  var sharingType: NSWindow.SharingType
  var collectionBehavior: NSWindow.CollectionBehavior
  var animationBehavior: NSWindow.AnimationBehavior
  func toggleFullScreen(_ sender: Any?)
  func saveFrame(usingName: NSWindow.FrameAutosaveName)
  @discardableResult func setFrameUsingName(_ name: NSWindow.FrameAutosaveName) -> Bool
  @discardableResult func setFrameAutosaveName(_ name: NSWindow.FrameAutosaveName) -> Bool
  var frameAutosaveName: NSWindow.FrameAutosaveName { get }
  var windowController: NSWindowController?
  func beginSheet(_ window: NSWindow, completionHandler: ((NSApplication.ModalResponse) -> Void)? = nil)
  @objc(beginSheet:completionHandler:) func beginSheet(_ window: NSWindow) async -> NSApplication.ModalResponse
  func endSheet(_ window: NSWindow)
  func endSheet(_ window: NSWindow, returnCode: NSApplication.ModalResponse)
  var sheets: [NSWindow] { get }
  var attachedSheet: NSWindow? { get }
  var sheetParent: NSWindow? { get }
  func standardWindowButton(_ buttonType: NSWindow.ButtonType) -> NSButton?
  func addChildWindow(_ window: NSWindow, ordered: NSWindow.OrderingMode)
  func removeChildWindow(_ window: NSWindow)
  var childWindows: [NSWindow]? { get }
  @objc(parentWindow) weak var parent: NSWindow?
  var occlusionState: NSWindow.OcclusionState { get }
  var titlebarSeparatorStyle: NSTitlebarSeparatorStyle
  var contentViewController: NSViewController?
  @objc(performWindowDragWithEvent:) func performDrag(with event: NSEvent)
  func selectNextKeyView(_ sender: Any?)
  func selectPreviousKeyView(_ sender: Any?)
  var toolbar: NSToolbar?
  class var allowsAutomaticWindowTabbing: Bool
  var tabbingMode: NSWindow.TabbingMode
  var tabbedWindows: [NSWindow]? { get }
  func addTabbedWindow(_ window: NSWindow, ordered: NSWindow.OrderingMode)
  func sendEvent(_ event: NSEvent)
  var currentEvent: NSEvent? { get }
  var mouseLocationOutsideOfEventStream: NSPoint { get }
  @objc(invalidateCursorRectsForView:) func invalidateCursorRects(for view: NSView)
  func registerForDraggedTypes(_ pasteboardTypes: [NSPasteboard.PasteboardType])
  @_c(NSWindowDidBecomeKeyNotification) class let didBecomeKeyNotification: NSNotification.Name
  @_c(NSWindowDidBecomeMainNotification) class let didBecomeMainNotification: NSNotification.Name
  @_c(NSWindowDidChangeScreenNotification) class let didChangeScreenNotification: NSNotification.Name
  @_c(NSWindowDidDeminiaturizeNotification) class let didDeminiaturizeNotification: NSNotification.Name
  @_c(NSWindowDidMiniaturizeNotification) class let didMiniaturizeNotification: NSNotification.Name
  @_c(NSWindowDidMoveNotification) class let didMoveNotification: NSNotification.Name
  @_c(NSWindowDidResignKeyNotification) class let didResignKeyNotification: NSNotification.Name
  @_c(NSWindowDidResignMainNotification) class let didResignMainNotification: NSNotification.Name
  @_c(NSWindowDidResizeNotification) class let didResizeNotification: NSNotification.Name
  @_c(NSWindowDidUpdateNotification) class let didUpdateNotification: NSNotification.Name
  @_c(NSWindowWillCloseNotification) class let willCloseNotification: NSNotification.Name
  @_c(NSWindowWillMiniaturizeNotification) class let willMiniaturizeNotification: NSNotification.Name
  @_c(NSWindowWillMoveNotification) class let willMoveNotification: NSNotification.Name
  @_c(NSWindowWillBeginSheetNotification) class let willBeginSheetNotification: NSNotification.Name
  @_c(NSWindowDidEndSheetNotification) class let didEndSheetNotification: NSNotification.Name
  @_c(NSWindowDidChangeBackingPropertiesNotification) class let didChangeBackingPropertiesNotification: NSNotification.Name
  @_c(NSWindowWillStartLiveResizeNotification) class let willStartLiveResizeNotification: NSNotification.Name
  @_c(NSWindowDidEndLiveResizeNotification) class let didEndLiveResizeNotification: NSNotification.Name
  @_c(NSWindowWillEnterFullScreenNotification) class let willEnterFullScreenNotification: NSNotification.Name
  @_c(NSWindowDidEnterFullScreenNotification) class let didEnterFullScreenNotification: NSNotification.Name
  @_c(NSWindowWillExitFullScreenNotification) class let willExitFullScreenNotification: NSNotification.Name
  @_c(NSWindowDidExitFullScreenNotification) class let didExitFullScreenNotification: NSNotification.Name
  @_c(NSWindowDidChangeOcclusionStateNotification) class let didChangeOcclusionStateNotification: NSNotification.Name
  @discardableResult override func tryToPerform(_ action: Selector, with object: Any?) -> Bool
  @discardableResult func setFrameUsingName(_ name: NSWindow.FrameAutosaveName, force: Bool) -> Bool
  var orderedIndex: Int
  var restorationClass: (any NSWindowRestoration.Type)?
  func recalculateKeyViewLoop()
  func animationResizeTime(_ rect: NSRect) -> TimeInterval
  var defaultButtonCell: NSButtonCell?
  func toggleTabBar(_ sender: Any?)
  func toggleToolbarShown(_ sender: Any?)
  var colorSpace: NSColorSpace?
  var preventsApplicationTerminationWhenModal: Bool
  var displaysWhenScreenProfileChanges: Bool
  var allowsToolTipsWhenApplicationIsInactive: Bool
  @objc(nextEventMatchingMask:) func nextEvent(matching mask: NSEvent.EventTypeMask) -> NSEvent?
  @objc(nextEventMatchingMask:untilDate:inMode:dequeue:) func nextEvent(matching mask: NSEvent.EventTypeMask, until date: Date?, inMode: RunLoop.Mode, dequeue: Bool) -> NSEvent?
}

enum NSTitlebarSeparatorStyle: Int {
  case automatic, none, line, shadow
}

protocol NSWindowDelegate: NSObjectProtocol {
  optional func windowShouldClose(_ sender: NSWindow) -> Bool
  @objc(windowWillResize:toSize:) optional func windowWillResize(_ sender: NSWindow, to size: NSSize) -> NSSize
  optional func windowWillUseStandardFrame(_ window: NSWindow, defaultFrame: NSRect) -> NSRect
  optional func windowShouldZoom(_ window: NSWindow, toFrame: NSRect) -> Bool
  optional func windowWillReturnUndoManager(_ window: NSWindow) -> UndoManager?
  optional func windowDidResize(_ notification: Notification)
  optional func windowWillMove(_ notification: Notification)
  optional func windowDidMove(_ notification: Notification)
  optional func windowDidBecomeKey(_ notification: Notification)
  optional func windowDidResignKey(_ notification: Notification)
  optional func windowDidBecomeMain(_ notification: Notification)
  optional func windowDidResignMain(_ notification: Notification)
  optional func windowWillClose(_ notification: Notification)
  optional func windowWillMiniaturize(_ notification: Notification)
  optional func windowDidMiniaturize(_ notification: Notification)
  optional func windowDidDeminiaturize(_ notification: Notification)
  optional func windowDidUpdate(_ notification: Notification)
  optional func windowDidChangeScreen(_ notification: Notification)
  optional func windowDidChangeBackingProperties(_ notification: Notification)
  optional func windowWillStartLiveResize(_ notification: Notification)
  optional func windowDidEndLiveResize(_ notification: Notification)
  optional func windowWillEnterFullScreen(_ notification: Notification)
  optional func windowDidEnterFullScreen(_ notification: Notification)
  optional func windowWillExitFullScreen(_ notification: Notification)
  optional func windowDidExitFullScreen(_ notification: Notification)
  optional func windowDidChangeOcclusionState(_ notification: Notification)
}

class NSPanel: NSWindow {
  var isFloatingPanel: Bool
  var becomesKeyOnlyIfNeeded: Bool
  var worksWhenModal: Bool
}

class NSWindowController: NSResponder {
  init(window: NSWindow?)
  required init?(coder: NSCoder)
  convenience init(windowNibName: NSNib.Name)
  var windowNibName: NSNib.Name? { get }
  var windowFrameAutosaveName: NSWindow.FrameAutosaveName
  var shouldCascadeWindows: Bool
  var document: AnyObject?
  var contentViewController: NSViewController?
  var window: NSWindow?
  var isWindowLoaded: Bool { get }
  func windowWillLoad()
  func windowDidLoad()
  func loadWindow()
  func close()
  func showWindow(_ sender: Any?)
  var storyboard: NSStoryboard? { get }
  convenience init(windowNibName: NSNib.Name, owner: Any)
}

protocol NSSeguePerforming: NSObjectProtocol {
  @objc(prepareForSegue:sender:) optional func prepare(for segue: NSStoryboardSegue, sender: Any?)
  optional func performSegue(withIdentifier: String, sender: Any?)
}

class NSViewController: NSResponder, NSSeguePerforming, NSUserInterfaceItemIdentification {
  init(nibName: NSNib.Name?, bundle: Bundle?)
  required init?(coder: NSCoder)
  var nibName: NSNib.Name? { get }
  var representedObject: Any?
  var title: String?
  var view: NSView
  func loadView()
  func viewDidLoad()
  var isViewLoaded: Bool { get }
  func viewWillAppear()
  func viewDidAppear()
  func viewWillDisappear()
  func viewDidDisappear()
  var preferredContentSize: NSSize
  func updateViewConstraints()
  func viewWillLayout()
  func viewDidLayout()
  @objc(dismissViewController:) func dismiss(_ viewController: NSViewController)
  @objc(dismissController:) func dismiss(_ sender: Any?)
  var presentedViewControllers: [NSViewController]? { get }
  var presentingViewController: NSViewController? { get }
  @objc(parentViewController) var parent: NSViewController? { get }
  @objc(presentViewControllerAsSheet:) func presentAsSheet(_ viewController: NSViewController)
  @objc(presentViewControllerAsModalWindow:) func presentAsModalWindow(_ viewController: NSViewController)
  @objc(childViewControllers) var children: [NSViewController]
  @objc(addChildViewController:) func addChild(_ viewController: NSViewController)
  @objc(removeFromParentViewController) func removeFromParent()
  var storyboard: NSStoryboard? { get }
}

class NSTitlebarAccessoryViewController: NSViewController {
  var layoutAttribute: NSLayoutConstraint.Attribute
  var isHidden: Bool
  override func viewWillAppear()
  override func viewDidAppear()
  override func viewDidDisappear()
}

class NSNib: NSObject, NSCoding {
  typealias Name = String
  init?(nibNamed: NSNib.Name, bundle: Bundle?)
}

class NSStoryboard: NSObject {
  typealias Name = String
  typealias SceneIdentifier = String
  @objc(mainStoryboard) class var main: NSStoryboard? { get }
  @objc(+storyboardWithName:bundle:) convenience init(name: NSStoryboard.Name, bundle: Bundle?)
  func instantiateInitialController() -> Any?
  func instantiateController(withIdentifier: NSStoryboard.SceneIdentifier) -> Any
}

class NSStoryboardSegue: NSObject {
  var identifier: String? { get }
  var sourceController: Any { get }
  var destinationController: Any { get }
}

extension NSObject {
  func awakeFromNib()
  func prepareForInterfaceBuilder()
  @objc(bind:toObject:withKeyPath:options:) func bind(_ bindingName: NSBindingName, to object: Any, withKeyPath: String, options: [NSBindingOption: Any]? = nil)
  func unbind(_ bindingName: NSBindingName)
}

@_cTypedef struct NSBindingName: Hashable, RawRepresentable {
  let rawValue: String
  init(_ rawValue: String)
  @_c(NSValueBinding) static let value: NSBindingName
  @_c(NSEnabledBinding) static let enabled: NSBindingName
  @_c(NSHiddenBinding) static let hidden: NSBindingName
  @_c(NSTitleBinding) static let title: NSBindingName
  @_c(NSContentBinding) static let content: NSBindingName
  @_c(NSSelectedIndexBinding) static let selectedIndex: NSBindingName
}

@_cTypedef struct NSBindingOption: Hashable, RawRepresentable {
  let rawValue: String
  @_c(NSContinuouslyUpdatesValueBindingOption) static let continuouslyUpdatesValue: NSBindingOption
  @_c(NSValueTransformerNameBindingOption) static let valueTransformerName: NSBindingOption
  @_c(NSNullPlaceholderBindingOption) static let nullPlaceholder: NSBindingOption
}
