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
  @objc(dragInteraction:previewForLiftingItem:session:) optional func dragInteraction(_ dragInteraction: UIDragInteraction, previewForLifting item: UIDragItem, session: any UIDragSession) -> UITargetedDragPreview?
  @objc(dragInteraction:willAnimateLiftWithAnimator:session:) optional func dragInteraction(_ dragInteraction: UIDragInteraction, willAnimateLiftWith animator: any UIDragAnimating, session: any UIDragSession)
  optional func dragInteraction(_ dragInteraction: UIDragInteraction, sessionAllowsMoveOperation: any UIDragSession) -> Bool
  optional func dragInteraction(_ dragInteraction: UIDragInteraction, sessionIsRestrictedToDraggingApplication: any UIDragSession) -> Bool
  @objc(dragInteraction:prefersFullSizePreviewsForSession:) optional func dragInteraction(_ dragInteraction: UIDragInteraction, prefersFullSizePreviewsFor session: any UIDragSession) -> Bool
  optional func dragInteraction(_ dragInteraction: UIDragInteraction, sessionDidMove: any UIDragSession)
  @objc(dragInteraction:session:willEndWithOperation:) optional func dragInteraction(_ dragInteraction: UIDragInteraction, session: any UIDragSession, willEndWith operation: UIDropOperation)
  @objc(dragInteraction:session:didEndWithOperation:) optional func dragInteraction(_ dragInteraction: UIDragInteraction, session: any UIDragSession, didEndWith operation: UIDropOperation)
  optional func dragInteraction(_ dragInteraction: UIDragInteraction, sessionDidTransferItems: any UIDragSession)
  @objc(dragInteraction:itemsForAddingToSession:withTouchAtPoint:) optional func dragInteraction(_ dragInteraction: UIDragInteraction, itemsForAddingTo session: any UIDragSession, withTouchAt point: CGPoint) -> [UIDragItem]
  @objc(dragInteraction:sessionForAddingItems:withTouchAtPoint:) optional func dragInteraction(_ dragInteraction: UIDragInteraction, sessionForAddingItems: [any UIDragSession], withTouchAt point: CGPoint) -> (any UIDragSession)?
  @objc(dragInteraction:session:willAddItems:forInteraction:) optional func dragInteraction(_ dragInteraction: UIDragInteraction, session: any UIDragSession, willAdd items: [UIDragItem], for interaction: UIDragInteraction)
  @objc(dragInteraction:previewForCancellingItem:withDefault:) optional func dragInteraction(_ dragInteraction: UIDragInteraction, previewForCancelling item: UIDragItem, withDefault: UITargetedDragPreview) -> UITargetedDragPreview?
  @objc(dragInteraction:item:willAnimateCancelWithAnimator:) optional func dragInteraction(_ dragInteraction: UIDragInteraction, item: UIDragItem, willAnimateCancelWith animator: any UIDragAnimating)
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
  optional func dropInteraction(_ dropInteraction: UIDropInteraction, concludeDrop: any UIDropSession)
  @objc(dropInteraction:previewForDroppingItem:withDefault:) optional func dropInteraction(_ dropInteraction: UIDropInteraction, previewForDropping item: UIDragItem, withDefault: UITargetedDragPreview) -> UITargetedDragPreview?
  @objc(dropInteraction:item:willAnimateDropWithAnimator:) optional func dropInteraction(_ dropInteraction: UIDropInteraction, item: UIDragItem, willAnimateDropWith animator: any UIDragAnimating)
}

class UIDragPreviewTarget: UIPreviewTarget {}

class UITargetedDragPreview: UITargetedPreview {}

protocol UISpringLoadedInteractionContext: NSObjectProtocol {}

class UICollectionViewPlaceholder: NSObject {
  init(insertionIndexPath: IndexPath, reuseIdentifier: String)
}

class UICollectionViewDropPlaceholder: UICollectionViewPlaceholder {}

protocol UICollectionViewDropPlaceholderContext: UIDragAnimating {
  @discardableResult func deletePlaceholder() -> Bool
}

class UITableViewPlaceholder: NSObject {
  init(insertionIndexPath: IndexPath, reuseIdentifier: String, rowHeight: CGFloat)
}

class UITableViewDropPlaceholder: UITableViewPlaceholder {}

protocol UITableViewDropPlaceholderContext: UIDragAnimating {
  @discardableResult func deletePlaceholder() -> Bool
}
