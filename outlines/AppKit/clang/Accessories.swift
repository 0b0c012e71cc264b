class NSTableHeaderCell: NSTextFieldCell {}

class NSSearchFieldCell: NSTextFieldCell {
  var searchButtonCell: NSButtonCell?
  var cancelButtonCell: NSButtonCell?
}

class NSPopUpButtonCell: NSButtonCell {}

class NSSliderCell: NSActionCell {
  func drawKnob(_ rect: NSRect)
  func drawKnob()
  func drawBar(inside: NSRect, flipped: Bool)
  @objc(knobRectFlipped:) func knobRect(flipped: Bool) -> NSRect
}

class NSTokenField: NSTextField {
  @_cEnum(NSTokenStyle) enum TokenStyle: UInt {
    case `default`, none, rounded, squared, plainSquared
  }
  weak var delegate: (any NSTokenFieldDelegate)?
  var tokenStyle: NSTokenField.TokenStyle
  var completionDelay: TimeInterval
  var tokenizingCharacterSet: CharacterSet!
}

protocol NSTokenFieldDelegate: NSTextFieldDelegate {
  optional func tokenField(_ tokenField: NSTokenField, completionsForSubstring: String, indexOfToken: Int, indexOfSelectedItem: UnsafeMutablePointer<Int>?) -> [Any]?
  @objc(tokenField:shouldAddObjects:atIndex:) optional func tokenField(_ tokenField: NSTokenField, shouldAdd objects: [Any], at index: Int) -> [Any]
  optional func tokenField(_ tokenField: NSTokenField, displayStringForRepresentedObject: Any) -> String?
  optional func tokenField(_ tokenField: NSTokenField, editingStringForRepresentedObject: Any) -> String?
  @objc(tokenField:representedObjectForEditingString:) optional func tokenField(_ tokenField: NSTokenField, representedObjectForEditing string: String) -> Any?
  @objc(tokenField:writeRepresentedObjects:toPasteboard:) optional func tokenField(_ tokenField: NSTokenField, writeRepresentedObjects: [Any], to pasteboard: NSPasteboard) -> Bool
  @objc(tokenField:readFromPasteboard:) optional func tokenField(_ tokenField: NSTokenField, readFrom pasteboard: NSPasteboard) -> [Any]?
  optional func tokenField(_ tokenField: NSTokenField, menuForRepresentedObject: Any) -> NSMenu?
  optional func tokenField(_ tokenField: NSTokenField, hasMenuForRepresentedObject: Any) -> Bool
  optional func tokenField(_ tokenField: NSTokenField, styleForRepresentedObject: Any) -> NSTokenField.TokenStyle
}

class NSLevelIndicator: NSControl {
  var minValue: Double
  var maxValue: Double
  var warningValue: Double
  var criticalValue: Double
}

class NSPathControl: NSControl {
  @objc(URL) var url: URL?
  var isEditable: Bool
}

class NSSearchToolbarItem: NSToolbarItem {
  var searchField: NSSearchField
  func beginSearchInteraction()
  func endSearchInteraction()
}

class NSMenuToolbarItem: NSToolbarItem {
  var menu: NSMenu
  var showsIndicator: Bool
}

class NSToolbarItemGroup: NSToolbarItem {
  var subitems: [NSToolbarItem]
  var selectedIndex: Int
}

class NSTrackingSeparatorToolbarItem: NSToolbarItem {
  @objc(+trackingSeparatorToolbarItemWithIdentifier:splitView:dividerIndex:) convenience init(identifier: NSToolbarItem.Identifier, splitView: NSSplitView, dividerIndex: Int)
}

protocol NSToolbarItemValidation: NSObjectProtocol {
  func validateToolbarItem(_ toolbarItem: NSToolbarItem) -> Bool
}

protocol NSWindowRestoration: NSObjectProtocol {
  static func restoreWindow(withIdentifier: NSUserInterfaceItemIdentifier, state: NSCoder, completionHandler: @escaping (NSWindow?, (any Error)?) -> Void)
}

protocol NSTabViewDelegate: NSObjectProtocol {
  @objc(tabView:shouldSelectTabViewItem:) optional func tabView(_ tabView: NSTabView, shouldSelect tabViewItem: NSTabViewItem?) -> Bool
  @objc(tabView:willSelectTabViewItem:) optional func tabView(_ tabView: NSTabView, willSelect tabViewItem: NSTabViewItem?)
  @objc(tabView:didSelectTabViewItem:) optional func tabView(_ tabView: NSTabView, didSelect tabViewItem: NSTabViewItem?)
}

protocol NSOpenSavePanelDelegate: NSObjectProtocol {}

protocol NSSoundDelegate: NSObjectProtocol {
  optional func sound(_ sound: NSSound, didFinishPlaying: Bool)
}

protocol NSSharingServiceDelegate: NSObjectProtocol {}

protocol NSSharingServicePickerDelegate: NSObjectProtocol {
  optional func sharingServicePicker(_ picker: NSSharingServicePicker, sharingServicesForItems: [Any], proposedSharingServices: [NSSharingService]) -> [NSSharingService]
  @objc(sharingServicePicker:delegateForSharingService:) optional func sharingServicePicker(_ picker: NSSharingServicePicker, delegateFor sharingService: NSSharingService) -> (any NSSharingServiceDelegate)?
  @objc(sharingServicePicker:didChooseSharingService:) optional func sharingServicePicker(_ picker: NSSharingServicePicker, didChoose sharingService: NSSharingService?)
}

class NSTouchBar: NSObject, NSCoding {
  init()
}

class NSTextInputContext: NSObject {
  @objc(currentInputContext) class var current: NSTextInputContext? { get }
  func discardMarkedText()
  @discardableResult func handleEvent(_ event: NSEvent) -> Bool
}

class NSTextFinder: NSObject, NSCoding {
  enum Action: Int {
    case showFindInterface, nextMatch, previousMatch, replaceAll, replace, showReplaceInterface, hideFindInterface
  }
  func performAction(_ action: NSTextFinder.Action)
}

class NSColorSampler: NSObject {
  @objc(showSamplerWithSelectionHandler:) func show(selectionHandler: @escaping (NSColor?) -> Void)
}

class NSFontPanel: NSPanel {
  @objc(sharedFontPanel) class var shared: NSFontPanel { get }
  func setPanelFont(_ font: NSFont, isMultiple: Bool)
}

class NSSpellChecker: NSObject {
  @objc(sharedSpellChecker) class var shared: NSSpellChecker { get }
  @objc(checkSpellingOfString:startingAt:) func checkSpelling(of string: String, startingAt: Int) -> NSRange
  func learnWord(_ string: String)
}

class NSSpeechSynthesizer: NSObject {
  @objc(startSpeakingString:) @discardableResult func startSpeaking(_ string: String) -> Bool
  @objc(startSpeakingString:toURL:) @discardableResult func startSpeaking(_ string: String, to url: URL) -> Bool
  var isSpeaking: Bool { get }
  func stopSpeaking()
  var rate: Float
  var volume: Float
}

class NSController: NSObject, NSCoding {}

class NSObjectController: NSController {
  var content: Any?
  var selectedObjects: [Any] { get }
}

class NSArrayController: NSObjectController {
  var arrangedObjects: Any { get }
  var selectionIndex: Int
  var sortDescriptors: [NSSortDescriptor]
  var filterPredicate: NSPredicate?
  func rearrangeObjects()
  func addObject(_ object: Any)
  func removeObject(_ object: Any)
}

class NSUserDefaultsController: NSController {
  @objc(sharedUserDefaultsController) class var shared: NSUserDefaultsController { get }
  var initialValues: [String: Any]?
  var values: Any { get }
}

class NSFilePromiseProvider: NSObject, NSPasteboardWriting {
  var userInfo: Any?
}
@_usr(c:@Ea@NSOutlineViewDropOnItemIndex@NSOutlineViewDropOnItemIndex) var NSOutlineViewDropOnItemIndex: Int { get }
@_usr(c:@Ea@NSUpArrowFunctionKey@NSUpArrowFunctionKey) var NSUpArrowFunctionKey: Int { get }
@_usr(c:@Ea@NSUpArrowFunctionKey@NSDownArrowFunctionKey) var NSDownArrowFunctionKey: Int { get }
@_usr(c:@Ea@NSUpArrowFunctionKey@NSLeftArrowFunctionKey) var NSLeftArrowFunctionKey: Int { get }
@_usr(c:@Ea@NSUpArrowFunctionKey@NSRightArrowFunctionKey) var NSRightArrowFunctionKey: Int { get }
@_usr(c:@Ea@NSUpArrowFunctionKey@NSDeleteFunctionKey) var NSDeleteFunctionKey: Int { get }
@_usr(c:@Ea@NSEnterCharacter@NSEnterCharacter) var NSEnterCharacter: Int { get }
@_usr(c:@Ea@NSEnterCharacter@NSTabCharacter) var NSTabCharacter: Int { get }
@_usr(c:@Ea@NSEnterCharacter@NSCarriageReturnCharacter) var NSCarriageReturnCharacter: Int { get }
@_usr(c:@Ea@NSEnterCharacter@NSDeleteCharacter) var NSDeleteCharacter: Int { get }
