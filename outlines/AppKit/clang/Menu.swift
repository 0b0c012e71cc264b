protocol NSValidatedUserInterfaceItem {
  var action: Selector? { get }
  var tag: Int { get }
}

protocol NSUserInterfaceValidations {
  func validateUserInterfaceItem(_ item: any NSValidatedUserInterfaceItem) -> Bool
}

protocol NSMenuItemValidation: NSObjectProtocol {
  func validateMenuItem(_ menuItem: NSMenuItem) -> Bool
}

class NSMenu: NSObject, NSCopying, NSCoding, NSUserInterfaceItemIdentification, NSAppearanceCustomization {
  init(title: String)
  required init(coder: NSCoder)
  var title: String
  @objc(popUpContextMenu:withEvent:forView:) class func popUpContextMenu(_ menu: NSMenu, with event: NSEvent, for view: NSView)
  @objc(popUpMenuPositioningItem:atLocation:inView:) @discardableResult func popUp(positioning item: NSMenuItem?, at location: NSPoint, in view: NSView?) -> Bool
  var supermenu: NSMenu?
  @objc(insertItem:atIndex:) func insertItem(_ menuItem: NSMenuItem, at index: Int)
  func addItem(_ menuItem: NSMenuItem)
  @objc(insertItemWithTitle:action:keyEquivalent:atIndex:) @discardableResult func insertItem(withTitle: String, action: Selector?, keyEquivalent: String, at index: Int) -> NSMenuItem
  @discardableResult func addItem(withTitle: String, action: Selector?, keyEquivalent: String) -> NSMenuItem
  @objc(removeItemAtIndex:) func removeItem(at index: Int)
  func removeItem(_ menuItem: NSMenuItem)
  @objc(setSubmenu:forItem:) func setSubmenu(_ menu: NSMenu?, for item: NSMenuItem)
  func removeAllItems()
  @objc(itemArray) var items: [NSMenuItem]
  var numberOfItems: Int { get }
  @objc(itemAtIndex:) func item(at index: Int) -> NSMenuItem?
  @objc(indexOfItem:) func index(of item: NSMenuItem) -> Int
  func indexOfItem(withTitle: String) -> Int
  func indexOfItem(withTag: Int) -> Int
  func item(withTitle: String) -> NSMenuItem?
  func item(withTag: Int) -> NSMenuItem?
  var autoenablesItems: Bool
  var showsStateColumn: Bool
  func update()
  @objc(performKeyEquivalent:) func performKeyEquivalent(with event: NSEvent) -> Bool
  @objc(performActionForItemAtIndex:) func performActionForItem(at index: Int)
  weak var delegate: (any NSMenuDelegate)?
  func cancelTracking()
  var highlightedItem: NSMenuItem? { get }
  var minimumWidth: CGFloat
  var size: NSSize { get }
  var font: NSFont!
  @_c(NSMenuDidBeginTrackingNotification) class let didBeginTrackingNotification: NSNotification.Name
  @_c(NSMenuDidEndTrackingNotification) class let didEndTrackingNotification: NSNotification.Name
  @objc(popUpContextMenu:withEvent:forView:withFont:) class func popUpContextMenu(_ menu: NSMenu, with event: NSEvent, for view: NSView, with font: NSFont?)
  var menuBarHeight: CGFloat { get }
  class func setMenuBarVisible(_ flag: Bool)
  class func menuBarVisible() -> Bool
  func cancelTrackingWithoutAnimation()
  func indexOfItem(withRepresentedObject: Any?) -> Int
}

protocol NSMenuDelegate: NSObjectProtocol {
  optional func menuNeedsUpdate(_ menu: NSMenu)
  optional func menuWillOpen(_ menu: NSMenu)
  optional func menuDidClose(_ menu: NSMenu)
  @objc(menu:willHighlightItem:) optional func menu(_ menu: NSMenu, willHighlight item: NSMenuItem?)
  @objc(numberOfItemsInMenu:) optional func numberOfItems(in menu: NSMenu) -> Int
  @objc(menu:updateItem:atIndex:shouldCancel:) optional func menu(_ menu: NSMenu, update item: NSMenuItem, at index: Int, shouldCancel: Bool) -> Bool
}

class NSMenuItem: NSObject, NSCopying, NSCoding, NSValidatedUserInterfaceItem, NSUserInterfaceItemIdentification, NSAccessibilityProtocol {
  @objc(separatorItem) class func separator() -> NSMenuItem
  init(title: String, action: Selector?, keyEquivalent: String)
  required init(coder: NSCoder)
  var menu: NSMenu?
  var submenu: NSMenu?
  var hasSubmenu: Bool { get }
  var isSeparatorItem: Bool { get }
  var isHighlighted: Bool { get }
  @objc(parentItem) var parent: NSMenuItem? { get }
  var title: String
  var keyEquivalent: String
  var attributedTitle: NSAttributedString?
  var keyEquivalentModifierMask: NSEvent.ModifierFlags
  var image: NSImage?
  var state: NSControl.StateValue
  var onStateImage: NSImage!
  var isEnabled: Bool
  var isAlternate: Bool
  var isHidden: Bool
  var indentationLevel: Int
  var tag: Int
  weak var target: AnyObject?
  var action: Selector?
  var representedObject: Any?
  var view: NSView?
  var toolTip: String?
  var allowsKeyEquivalentWhenHidden: Bool
  var offStateImage: NSImage?
  var mixedStateImage: NSImage!
  var subtitle: String?
}

class NSStatusBar: NSObject {
  @objc(systemStatusBar) class var system: NSStatusBar { get }
  func statusItem(withLength length: CGFloat) -> NSStatusItem
  func removeStatusItem(_ statusItem: NSStatusItem)
  var thickness: CGFloat { get }
}

class NSStatusItem: NSObject {
  struct Behavior: OptionSet {
    let rawValue: UInt
    static let removalAllowed, terminationOnRemoval: Behavior
  }
  @_c(NSVariableStatusItemLength) class let variableLength: CGFloat
  @_c(NSSquareStatusItemLength) class let squareLength: CGFloat
  var length: CGFloat
  var menu: NSMenu?
  var button: NSStatusBarButton? { get }
  var behavior: NSStatusItem.Behavior
  var isVisible: Bool
  var autosaveName: String!
  @objc(popUpStatusItemMenu:) func popUpMenu(_ menu: NSMenu)
}

class NSStatusBarButton: NSButton {
  var appearsDisabled: Bool
}
