class UIMenuElement: NSObject, NSCopying, NSSecureCoding {
  enum State: Int {
    case off, on, mixed
  }
  struct Attributes: OptionSet {
    let rawValue: UInt
    static let disabled, destructive, hidden, keepsMenuPresented: Attributes
  }
  var title: String { get }
  var subtitle: String?
  var image: UIImage? { get }
}
typealias UIActionHandler = (UIAction) -> Void

class UIAction: UIMenuElement {
  @_cTypedef struct Identifier: Hashable, RawRepresentable {
    let rawValue: String
    init(_ rawValue: String)
    @_c(UIActionPaste) static let paste: Identifier
  }
  override var title: String
  override var image: UIImage?
  var discoverabilityTitle: String?
  var identifier: UIAction.Identifier { get }
  var attributes: UIMenuElement.Attributes
  var state: UIMenuElement.State
  var sender: Any? { get }
}

class UIMenu: UIMenuElement {
  struct Options: OptionSet {
    let rawValue: UInt
    static let displayInline, destructive, singleSelection, displayAsPalette: Options
  }
  enum ElementSize: Int {
    case small, medium, large, automatic
  }
  @_cTypedef(UIMenuIdentifier, prefix: UIMenu) struct Identifier: Hashable, RawRepresentable {
    let rawValue: String
    init(_ rawValue: String)
    static let application, file, edit, view, window, help, about, preferences, services, newScene, close, print: Identifier
    static let undoRedo, standardEdit, find, replace, share, format, font, text, toolbar, sidebar, fullscreen: Identifier
    static let lookup, learn, root: Identifier
  }
  var identifier: UIMenu.Identifier { get }
  var options: UIMenu.Options { get }
  var preferredElementSize: UIMenu.ElementSize
  var children: [UIMenuElement] { get }
  var selectedElements: [UIMenuElement] { get }
  @objc(menuByReplacingChildren:) func replacingChildren(_ menuElements: [UIMenuElement]) -> UIMenu
}

class UIDeferredMenuElement: UIMenuElement {
  @objc(+elementWithProvider:) convenience init(_ elementProvider: @escaping (@escaping ([UIMenuElement]) -> Void) -> Void)
  @objc(elementWithUncachedProvider:) class func uncached(_ elementProvider: @escaping (@escaping ([UIMenuElement]) -> Void) -> Void) -> Self
}

class UICommandAlternate: NSObject, NSCopying, NSSecureCoding {}

class UICommand: UIMenuElement {
  override var title: String
  override var image: UIImage?
  var discoverabilityTitle: String?
  var action: Selector { get }
  var propertyList: Any? { get }
  var attributes: UIMenuElement.Attributes
  var state: UIMenuElement.State
}

class UIKeyCommand: UICommand {
  init()
  required init?(coder: NSCoder)
  @objc(+keyCommandWithInput:modifierFlags:action:) convenience init(input: String, modifierFlags: UIKeyModifierFlags, action: Selector)
  var input: String? { get }
  var modifierFlags: UIKeyModifierFlags { get }
  var wantsPriorityOverSystemBehavior: Bool
  @_c(UIKeyInputUpArrow) class let inputUpArrow: String
  @_c(UIKeyInputDownArrow) class let inputDownArrow: String
  @_c(UIKeyInputLeftArrow) class let inputLeftArrow: String
  @_c(UIKeyInputRightArrow) class let inputRightArrow: String
  @_c(UIKeyInputEscape) class let inputEscape: String
  @_c(UIKeyInputPageUp) class let inputPageUp: String
  @_c(UIKeyInputPageDown) class let inputPageDown: String
  @_c(UIKeyInputDelete) class let inputDelete: String
  @objc(+keyCommandWithInput:modifierFlags:action:discoverabilityTitle:) convenience init(input: String, modifierFlags: UIKeyModifierFlags, action: Selector, discoverabilityTitle: String)
  override var title: String
  override var image: UIImage?
  override var discoverabilityTitle: String?
  var action: Selector? { get }
  override var propertyList: Any? { get }
  override var attributes: UIMenuElement.Attributes
  override var state: UIMenuElement.State
}

class UIMenuSystem: NSObject {
  @objc(mainSystem) class var main: UIMenuSystem { get }
  @objc(contextSystem) class var context: UIMenuSystem { get }
  func setNeedsRebuild()
  func setNeedsRevalidate()
}

protocol UIMenuBuilder {
  var system: UIMenuSystem { get }
  @objc(menuForIdentifier:) func menu(for identifier: UIMenu.Identifier) -> UIMenu?
  @objc(replaceMenuForIdentifier:withMenu:) func replace(menu: UIMenu.Identifier, with: UIMenu)
  @objc(insertSiblingMenu:beforeMenuForIdentifier:) func insertSibling(_ menu: UIMenu, beforeMenu forIdentifier: UIMenu.Identifier)
  @objc(insertSiblingMenu:afterMenuForIdentifier:) func insertSibling(_ menu: UIMenu, afterMenu forIdentifier: UIMenu.Identifier)
  @objc(insertChildMenu:atStartOfMenuForIdentifier:) func insertChild(_ menu: UIMenu, atStartOfMenu forIdentifier: UIMenu.Identifier)
  @objc(insertChildMenu:atEndOfMenuForIdentifier:) func insertChild(_ menu: UIMenu, atEndOfMenu forIdentifier: UIMenu.Identifier)
  @objc(removeMenuForIdentifier:) func remove(menu: UIMenu.Identifier)
  @objc(replaceMenuForIdentifier:withElements:) func replace(menu: UIMenu.Identifier, with: [UIMenuElement])
}

class UIMenuController: NSObject {
  @objc(sharedMenuController) class var shared: UIMenuController { get }
  var isMenuVisible: Bool
  func setMenuVisible(_ flag: Bool, animated: Bool)
  @objc(setTargetRect:inView:) func setTargetRect(_ rect: CGRect, in view: UIView)
  @objc(showMenuFromView:rect:) func showMenu(from view: UIView, rect: CGRect)
  @objc(hideMenuFromView:) func hideMenu(from view: UIView)
  func hideMenu()
  var menuItems: [UIMenuItem]?
  @_c(UIMenuControllerWillShowMenuNotification) class let willShowMenuNotification: NSNotification.Name
  @_c(UIMenuControllerDidShowMenuNotification) class let didShowMenuNotification: NSNotification.Name
  @_c(UIMenuControllerWillHideMenuNotification) class let willHideMenuNotification: NSNotification.Name
  @_c(UIMenuControllerDidHideMenuNotification) class let didHideMenuNotification: NSNotification.Name
}

class UIMenuItem: NSObject {
  init(title: String, action: Selector)
  var title: String
  var action: Selector
}
typealias UIContextMenuActionProvider = ([UIMenuElement]) -> UIMenu?
typealias UIContextMenuContentPreviewProvider = () -> UIViewController?

class UIContextMenuConfiguration: NSObject {
  enum ElementOrder: Int {
    case automatic, priority, fixed
  }
  var identifier: any NSCopying { get }
  var preferredMenuElementOrder: UIContextMenuConfiguration.ElementOrder
}

class UIContextMenuInteraction: NSObject, UIInteraction {
  init(delegate: any UIContextMenuInteractionDelegate)
  @objc(locationInView:) func location(in view: UIView?) -> CGPoint
  func dismissMenu()
}

enum UIContextMenuInteractionCommitStyle: Int {
  case dismiss, pop
}

protocol UIContextMenuInteractionAnimating: NSObjectProtocol {
  var previewViewController: UIViewController? { get }
  func addAnimations(_ block: @escaping () -> Void)
  func addCompletion(_ block: @escaping () -> Void)
}

protocol UIContextMenuInteractionCommitAnimating: UIContextMenuInteractionAnimating {
  var preferredCommitStyle: UIContextMenuInteractionCommitStyle { get set }
}

protocol UIContextMenuInteractionDelegate: NSObjectProtocol {
  func contextMenuInteraction(_ interaction: UIContextMenuInteraction, configurationForMenuAtLocation location: CGPoint) -> UIContextMenuConfiguration?
  optional func contextMenuInteraction(_ interaction: UIContextMenuInteraction, previewForHighlightingMenuWithConfiguration: UIContextMenuConfiguration) -> UITargetedPreview?
  optional func contextMenuInteraction(_ interaction: UIContextMenuInteraction, previewForDismissingMenuWithConfiguration: UIContextMenuConfiguration) -> UITargetedPreview?
  @objc(contextMenuInteraction:willPerformPreviewActionForMenuWithConfiguration:animator:) optional func contextMenuInteraction(_ interaction: UIContextMenuInteraction, willPerformPreviewActionForMenuWith configuration: UIContextMenuConfiguration, animator: any UIContextMenuInteractionCommitAnimating)
  @objc(contextMenuInteraction:willDisplayMenuForConfiguration:animator:) optional func contextMenuInteraction(_ interaction: UIContextMenuInteraction, willDisplayMenuFor configuration: UIContextMenuConfiguration, animator: (any UIContextMenuInteractionAnimating)?)
  @objc(contextMenuInteraction:willEndForConfiguration:animator:) optional func contextMenuInteraction(_ interaction: UIContextMenuInteraction, willEndFor configuration: UIContextMenuConfiguration, animator: (any UIContextMenuInteractionAnimating)?)
  optional func contextMenuInteraction(_ interaction: UIContextMenuInteraction, configuration: UIContextMenuConfiguration, highlightPreviewForItemWithIdentifier: any NSCopying) -> UITargetedPreview?
  optional func contextMenuInteraction(_ interaction: UIContextMenuInteraction, configuration: UIContextMenuConfiguration, dismissalPreviewForItemWithIdentifier: any NSCopying) -> UITargetedPreview?
}

class UIPreviewParameters: NSObject, NSCopying {
  init()
  var visiblePath: UIBezierPath?
  var shadowPath: UIBezierPath?
  var backgroundColor: UIColor!
}

class UIPreviewTarget: NSObject, NSCopying {
  init(container: UIView, center: CGPoint, transform: CGAffineTransform)
  convenience init(container: UIView, center: CGPoint)
}

class UITargetedPreview: NSObject, NSCopying {
  init(view: UIView, parameters: UIPreviewParameters, target: UIPreviewTarget)
  convenience init(view: UIView, parameters: UIPreviewParameters)
  convenience init(view: UIView)
  var view: UIView { get }
}

class UIEditMenuConfiguration: NSObject {
  var sourcePoint: CGPoint { get }
}

class UIEditMenuInteraction: NSObject, UIInteraction {
  init(delegate: (any UIEditMenuInteractionDelegate)?)
  @objc(presentEditMenuWithConfiguration:) func presentEditMenu(with configuration: UIEditMenuConfiguration)
  func dismissMenu()
}

protocol UIEditMenuInteractionDelegate: NSObjectProtocol {
  @objc(editMenuInteraction:menuForConfiguration:suggestedActions:) optional func editMenuInteraction(_ interaction: UIEditMenuInteraction, menuFor configuration: UIEditMenuConfiguration, suggestedActions: [UIMenuElement]) -> UIMenu?
  @objc(editMenuInteraction:targetRectForConfiguration:) optional func editMenuInteraction(_ interaction: UIEditMenuInteraction, targetRectFor configuration: UIEditMenuConfiguration) -> CGRect
  @objc(editMenuInteraction:willPresentMenuForConfiguration:animator:) optional func editMenuInteraction(_ interaction: UIEditMenuInteraction, willPresentMenuFor configuration: UIEditMenuConfiguration, animator: any UIEditMenuInteractionAnimating)
  @objc(editMenuInteraction:willDismissMenuForConfiguration:animator:) optional func editMenuInteraction(_ interaction: UIEditMenuInteraction, willDismissMenuFor configuration: UIEditMenuConfiguration, animator: any UIEditMenuInteractionAnimating)
}

class UIPointerInteraction: NSObject, UIInteraction {
  init(delegate: (any UIPointerInteractionDelegate)?)
  var isEnabled: Bool
}

protocol UIPointerInteractionDelegate: NSObjectProtocol {
  @objc(pointerInteraction:regionForRequest:defaultRegion:) optional func pointerInteraction(_ pointerInteraction: UIPointerInteraction, regionFor request: UIPointerRegionRequest, defaultRegion: UIPointerRegion) -> UIPointerRegion?
  @objc(pointerInteraction:styleForRegion:) optional func pointerInteraction(_ pointerInteraction: UIPointerInteraction, styleFor region: UIPointerRegion) -> UIPointerStyle?
  @objc(pointerInteraction:willEnterRegion:animator:) optional func pointerInteraction(_ pointerInteraction: UIPointerInteraction, willEnter region: UIPointerRegion, animator: any UIPointerInteractionAnimating)
  @objc(pointerInteraction:willExitRegion:animator:) optional func pointerInteraction(_ pointerInteraction: UIPointerInteraction, willExit region: UIPointerRegion, animator: any UIPointerInteractionAnimating)
}

protocol UIEditMenuInteractionAnimating: NSObjectProtocol {
  func addAnimations(_ block: @escaping () -> Void)
  func addCompletion(_ block: @escaping () -> Void)
}

class UIPointerRegion: NSObject, NSCopying {
  var rect: CGRect { get }
}

class UIPointerRegionRequest: NSObject {
  var location: CGPoint { get }
}

class UIHoverStyle: NSObject, NSCopying {}

class UIPointerStyle: UIHoverStyle {
  @objc(hiddenPointerStyle) class func hidden() -> Self
  @objc(systemPointerStyle) class func system() -> Self
}

protocol UIPointerInteractionAnimating: NSObjectProtocol {
  func addAnimations(_ block: @escaping () -> Void)
}
