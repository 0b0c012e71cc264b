protocol DropDelegate {
  func validateDrop(info: DropInfo) -> Bool
  func performDrop(info: DropInfo) -> Bool
  func dropEntered(info: DropInfo)
  func dropExited(info: DropInfo)
  func dropUpdated(info: DropInfo) -> DropProposal?
}
extension DropDelegate {
  func validateDrop(info: DropInfo) -> Bool
  func dropEntered(info: DropInfo)
  func dropExited(info: DropInfo)
  func dropUpdated(info: DropInfo) -> DropProposal?
}
struct DropInfo {
  var location: CGPoint { get }
  func hasItemsConforming(to contentTypes: [UTType]) -> Bool
  func hasItemsConforming(to contentTypes: [String]) -> Bool
  func itemProviders(for contentTypes: [UTType]) -> [NSItemProvider]
  func itemProviders(for contentTypes: [String]) -> [NSItemProvider]
}
struct DropProposal {
  let operation: DropOperation
  init(operation: DropOperation)
  init(withinApplication: DropOperation, outsideApplication: DropOperation)
}
enum DropOperation: Hashable { case cancel, forbidden, copy, move }
struct DropSession: Identifiable { var location: CGPoint }
extension View {
  func onDrag(_ data: @escaping () -> NSItemProvider) -> some View
  func onDrag<V: View>(_ data: @escaping () -> NSItemProvider, @ViewBuilder preview: () -> V) -> some View
  func onDrop(of supportedContentTypes: [UTType], isTargeted: Binding<Bool>?, perform action: @escaping (_ providers: [NSItemProvider]) -> Bool) -> some View
  func onDrop(of supportedContentTypes: [UTType], isTargeted: Binding<Bool>?, perform action: @escaping (_ providers: [NSItemProvider], _ location: CGPoint) -> Bool) -> some View
  func onDrop(of supportedContentTypes: [UTType], delegate: any DropDelegate) -> some View
  func onDrop(of supportedContentTypes: [String], isTargeted: Binding<Bool>?, perform action: @escaping (_ providers: [NSItemProvider]) -> Bool) -> some View
  func onDrop(of supportedContentTypes: [String], isTargeted: Binding<Bool>?, perform action: @escaping (_ providers: [NSItemProvider], _ location: CGPoint) -> Bool) -> some View
  func onDrop(of supportedContentTypes: [String], delegate: any DropDelegate) -> some View
  func draggable<T: Transferable>(_ payload: @autoclosure @escaping () -> T) -> some View
  func draggable<V: View, T: Transferable>(_ payload: @autoclosure @escaping () -> T, @ViewBuilder preview: () -> V) -> some View
  @_disfavoredOverload func draggable<Item: Transferable & Identifiable>(_ itemType: Item.Type = Item.self, containerNamespace: Namespace.ID? = nil, _ item: @escaping () -> Item?) -> some View where Item.ID: Sendable
  @_disfavoredOverload func draggable<Item: Transferable & Identifiable>(_ itemType: Item.Type = Item.self, item: @autoclosure @escaping () -> Item?, containerNamespace: Namespace.ID? = nil) -> some View where Item.ID: Sendable
  @_disfavoredOverload func draggable<Item: Transferable, ItemID: Hashable & Sendable>(_ itemType: Item.Type = Item.self, id: KeyPath<Item, ItemID>, containerNamespace: Namespace.ID? = nil, _ item: @escaping () -> Item?) -> some View
  @_disfavoredOverload func draggable<Item: Transferable, ItemID: Hashable & Sendable>(_ itemType: Item.Type = Item.self, id: KeyPath<Item, ItemID>, item: @autoclosure @escaping () -> Item?, containerNamespace: Namespace.ID? = nil) -> some View
  @_disfavoredOverload func draggable<ItemID: Hashable & Sendable>(containerItemID: ItemID, containerNamespace: Namespace.ID? = nil) -> some View
  func dropDestination<T: Transferable>(for payloadType: T.Type = T.self, action: @escaping (_ items: [T], _ location: CGPoint) -> Bool, isTargeted: @escaping (Bool) -> Void = _) -> some View
  func dropDestination<T: Transferable>(for type: T.Type = T.self, isEnabled: Bool = true, action: @escaping (_ items: [T], _ session: DropSession) -> Void) -> some View
  func itemProvider(_ action: (() -> NSItemProvider?)?) -> some View
  func copyable<T: Transferable>(_ payload: @autoclosure @escaping () -> [T]) -> some View
  func cuttable<T: Transferable>(for payloadType: T.Type = T.self, action: @escaping () -> [T]) -> some View
  func pasteDestination<T: Transferable>(for payloadType: T.Type = T.self, action: @escaping ([T]) -> Void, validator: @escaping ([T]) -> [T] = _) -> some View
}
