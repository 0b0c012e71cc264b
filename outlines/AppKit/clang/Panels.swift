class NSPopover: NSResponder, NSAppearanceCustomization {
  enum Behavior: Int {
    case applicationDefined, transient, semitransient
  }
  init()
  required init?(coder: NSCoder)
  weak var delegate: (any NSPopoverDelegate)?
  var appearance: NSAppearance?
  var behavior: NSPopover.Behavior
  var animates: Bool
  var contentViewController: NSViewController?
  var contentSize: NSSize
  var isShown: Bool { get }
  var isDetached: Bool { get }
  var positioningRect: NSRect
  @objc(showRelativeToRect:ofView:preferredEdge:) func show(relativeTo rect: NSRect, of view: NSView, preferredEdge: NSRectEdge)
  func performClose(_ sender: Any?)
  func close()
  @_c(NSPopoverWillShowNotification) class let willShowNotification: NSNotification.Name
  @_c(NSPopoverDidShowNotification) class let didShowNotification: NSNotification.Name
  @_c(NSPopoverWillCloseNotification) class let willCloseNotification: NSNotification.Name
  @_c(NSPopoverDidCloseNotification) class let didCloseNotification: NSNotification.Name
  var effectiveAppearance: NSAppearance { get }
}

protocol NSPopoverDelegate: NSObjectProtocol {
  optional func popoverShouldClose(_ popover: NSPopover) -> Bool
  optional func popoverShouldDetach(_ popover: NSPopover) -> Bool
  optional func popoverWillShow(_ notification: Notification)
  optional func popoverDidShow(_ notification: Notification)
  optional func popoverWillClose(_ notification: Notification)
  optional func popoverDidClose(_ notification: Notification)
}

class NSAlert: NSObject {
  enum Style: UInt {
    case warning, informational, critical
  }
  @objc(+alertWithError:) convenience init(error: any Error)
  var messageText: String
  var informativeText: String
  var icon: NSImage!
  @discardableResult func addButton(withTitle title: String) -> NSButton
  var buttons: [NSButton] { get }
  var showsHelp: Bool
  var showsSuppressionButton: Bool
  var alertStyle: NSAlert.Style
  var suppressionButton: NSButton? { get }
  var accessoryView: NSView?
  func layout()
  @discardableResult func runModal() -> NSApplication.ModalResponse
  @objc(beginSheetModalForWindow:completionHandler:) func beginSheetModal(for window: NSWindow, completionHandler: ((NSApplication.ModalResponse) -> Void)? = nil)
  @objc(beginSheetModalForWindow:completionHandler:) func beginSheetModal(for window: NSWindow) async -> NSApplication.ModalResponse
  var window: NSWindow { get }
  @objc(beginSheetModalForWindow:modalDelegate:didEndSelector:contextInfo:) func beginSheetModal(for window: NSWindow, modalDelegate: Any?, didEnd selector: Selector?, contextInfo: UnsafeMutableRawPointer?)
}

class NSSavePanel: NSPanel {
  @objc(URL) var url: URL? { get }
  var directoryURL: URL?
  var allowedContentTypes: [UTType]
  var allowedFileTypes: [String]?
  var allowsOtherFileTypes: Bool
  var canCreateDirectories: Bool
  var canSelectHiddenExtension: Bool
  var isExtensionHidden: Bool
  var treatsFilePackagesAsDirectories: Bool
  var showsHiddenFiles: Bool
  var showsTagField: Bool
  var accessoryView: NSView?
  var prompt: String!
  var nameFieldLabel: String!
  var message: String!
  override var title: String!
  var nameFieldStringValue: String
  func ok(_ sender: Any?)
  func cancel(_ sender: Any?)
  @objc(beginSheetModalForWindow:completionHandler:) func beginSheetModal(for window: NSWindow, completionHandler: @escaping (NSApplication.ModalResponse) -> Void)
  @objc(beginSheetModalForWindow:completionHandler:) func beginSheetModal(for window: NSWindow) async -> NSApplication.ModalResponse
  func begin(completionHandler: @escaping (NSApplication.ModalResponse) -> Void)
  @objc(beginWithCompletionHandler:) func begin() async -> NSApplication.ModalResponse
  @discardableResult func runModal() -> NSApplication.ModalResponse
  override var identifier: NSUserInterfaceItemIdentifier?
  weak var delegate: (any NSOpenSavePanelDelegate)?
}

class NSOpenPanel: NSSavePanel {
  @objc(URLs) var urls: [URL] { get }
  var resolvesAliases: Bool
  var canChooseDirectories: Bool
  var allowsMultipleSelection: Bool
  var canChooseFiles: Bool
  var canDownloadUbiquitousContents: Bool
  var isAccessoryViewDisclosed: Bool
}

class NSColorPanel: NSPanel {
  @objc(sharedColorPanel) class var shared: NSColorPanel { get }
  var showsAlpha: Bool
  var isContinuous: Bool
  var color: NSColor
  func setAction(_ selector: Selector?)
  func setTarget(_ object: Any?)
  @_c(NSColorPanelColorDidChangeNotification) class let colorDidChangeNotification: NSNotification.Name
}

class NSToolbar: NSObject {
  typealias Identifier = String
  enum DisplayMode: UInt {
    case `default`, iconAndLabel, iconOnly, labelOnly
  }
  init(identifier: NSToolbar.Identifier)
  convenience init()
  @objc(insertItemWithItemIdentifier:atIndex:) func insertItem(withItemIdentifier: NSToolbarItem.Identifier, at index: Int)
  @objc(removeItemAtIndex:) func removeItem(at index: Int)
  weak var delegate: (any NSToolbarDelegate)?
  var isVisible: Bool
  var showsBaselineSeparator: Bool
  var allowsUserCustomization: Bool
  var autosavesConfiguration: Bool
  var displayMode: NSToolbar.DisplayMode
  var selectedItemIdentifier: NSToolbarItem.Identifier?
  var items: [NSToolbarItem] { get }
  func validateVisibleItems()
}

protocol NSToolbarDelegate: NSObjectProtocol {
  optional func toolbar(_ toolbar: NSToolbar, itemForItemIdentifier: NSToolbarItem.Identifier, willBeInsertedIntoToolbar: Bool) -> NSToolbarItem?
  optional func toolbarDefaultItemIdentifiers(_ toolbar: NSToolbar) -> [NSToolbarItem.Identifier]
  optional func toolbarAllowedItemIdentifiers(_ toolbar: NSToolbar) -> [NSToolbarItem.Identifier]
  optional func toolbarSelectableItemIdentifiers(_ toolbar: NSToolbar) -> [NSToolbarItem.Identifier]
  @objc(toolbar:itemIdentifier:canBeInsertedAtIndex:) optional func toolbar(_ toolbar: NSToolbar, itemIdentifier: NSToolbarItem.Identifier, canBeInsertedAt index: Int) -> Bool
}

class NSToolbarItem: NSObject, NSCopying {
  @_cTypedef struct Identifier: Hashable, RawRepresentable {
    let rawValue: String
    init(_ rawValue: String)
    @_c(NSToolbarSpaceItemIdentifier) static let space: Identifier
    @_c(NSToolbarFlexibleSpaceItemIdentifier) static let flexibleSpace: Identifier
    @_c(NSToolbarPrintItemIdentifier) static let print: Identifier
    @_c(NSToolbarToggleSidebarItemIdentifier) static let toggleSidebar: Identifier
    @_c(NSToolbarSidebarTrackingSeparatorItemIdentifier) static let sidebarTrackingSeparator: Identifier
  }
  init(itemIdentifier: NSToolbarItem.Identifier)
  var itemIdentifier: NSToolbarItem.Identifier { get }
  var label: String
  var paletteLabel: String
  var title: String
  var toolTip: String?
  var tag: Int
  weak var target: AnyObject?
  var action: Selector?
  var isEnabled: Bool
  var isBordered: Bool
  var isNavigational: Bool
  var image: NSImage?
  var view: NSView?
  var menuFormRepresentation: NSMenuItem?
  var autovalidates: Bool
  var minSize: NSSize
  var maxSize: NSSize
  func validate()
  var toolbar: NSToolbar? { get }
}

class NSPrintInfo: NSObject, NSCopying, NSCoding {
  @objc(sharedPrintInfo) class var shared: NSPrintInfo
  var paperSize: NSSize
  var leftMargin: CGFloat
  var rightMargin: CGFloat
  var topMargin: CGFloat
  var bottomMargin: CGFloat
  var isHorizontallyCentered: Bool
  var isVerticallyCentered: Bool
}

class NSPrintOperation: NSObject {
  @objc(+printOperationWithView:printInfo:) convenience init(view: NSView, printInfo: NSPrintInfo)
  @objc(+printOperationWithView:) convenience init(view: NSView)
  var showsPrintPanel: Bool
  var showsProgressPanel: Bool
  var printInfo: NSPrintInfo
  @objc(runOperation) @discardableResult func run() -> Bool
}
