class UIDragItem: NSObject {
  init(itemProvider: NSItemProvider)
  var itemProvider: NSItemProvider { get }
  var localObject: Any?
  var previewProvider: (() -> UIDragPreview?)?
}

class UIDragPreview: NSObject, NSCopying {
  init(view: UIView, parameters: UIDragPreviewParameters)
  convenience init(view: UIView)
}

class UIDragPreviewParameters: UIPreviewParameters {}

protocol UIDragAnimating: NSObjectProtocol {
  func addAnimations(_ block: @escaping () -> Void)
  func addCompletion(_ block: @escaping (UIViewAnimatingPosition) -> Void)
}

protocol UIDragDropSession: NSObjectProtocol {
  var items: [UIDragItem] { get }
  @objc(locationInView:) func location(in view: UIView) -> CGPoint
  func hasItemsConforming(toTypeIdentifiers: [String]) -> Bool
  func canLoadObjects(ofClass: any NSItemProviderReading.Type) -> Bool
}

protocol UIDragSession: UIDragDropSession {
  var localContext: Any? { get set }
}

protocol UIDropSession: UIDragDropSession {
  var localDragSession: (any UIDragSession)? { get }
  @discardableResult func loadObjects(ofClass: any NSItemProviderReading.Type, completion: @escaping ([any NSItemProviderReading]) -> Void) -> Progress
}

enum UIDropOperation: UInt {
  case cancel, forbidden, copy, move
}

class UIDropProposal: NSObject, NSCopying {
  @objc(initWithDropOperation:) init(operation: UIDropOperation)
  var operation: UIDropOperation { get }
}

class UIDragInteraction: NSObject, UIInteraction {
  init(delegate: any UIDragInteractionDelegate)
  var isEnabled: Bool
}

protocol UIDragInteractionDelegate: NSObjectProtocol {
  @objc(dragInteraction:itemsForBeginningSession:) func dragInteraction(_ dragInteraction: UIDragInteraction, itemsForBeginning session: any UIDragSession) -> [UIDragItem]
  optional func dragInteraction(_ dragInteraction: UIDragInteraction, sessionWillBegin session: any UIDragSession)
}

class UIDropInteraction: NSObject, UIInteraction {
  init(delegate: any UIDropInteractionDelegate)
}

protocol UIDropInteractionDelegate: NSObjectProtocol {
  @objc(dropInteraction:canHandleSession:) optional func dropInteraction(_ dropInteraction: UIDropInteraction, canHandle session: any UIDropSession) -> Bool
  optional func dropInteraction(_ dropInteraction: UIDropInteraction, sessionDidEnter session: any UIDropSession)
  optional func dropInteraction(_ dropInteraction: UIDropInteraction, sessionDidUpdate session: any UIDropSession) -> UIDropProposal
  optional func dropInteraction(_ dropInteraction: UIDropInteraction, sessionDidExit session: any UIDropSession)
  optional func dropInteraction(_ dropInteraction: UIDropInteraction, performDrop session: any UIDropSession)
  optional func dropInteraction(_ dropInteraction: UIDropInteraction, sessionDidEnd session: any UIDropSession)
}
