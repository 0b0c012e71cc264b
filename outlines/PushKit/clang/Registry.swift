@_cTypedef struct PKPushType: Hashable, RawRepresentable {
  let rawValue: String
  static let voIP, fileProvider: PKPushType
}

class PKPushRegistry: NSObject {
  init(queue: DispatchQueue?)
  weak var delegate: (any PKPushRegistryDelegate)?
  var desiredPushTypes: Set<PKPushType>?
  @objc(pushTokenForType:) func pushToken(for type: PKPushType) -> Data?
}

class PKPushCredentials: NSObject {
  var type: PKPushType { get }
  var token: Data { get }
}

class PKPushPayload: NSObject {
  var type: PKPushType { get }
  var dictionaryPayload: [AnyHashable: Any] { get }
}

protocol PKPushRegistryDelegate: NSObjectProtocol {
  @objc(pushRegistry:didUpdatePushCredentials:forType:) func pushRegistry(_ pushRegistry: PKPushRegistry, didUpdate pushCredentials: PKPushCredentials, for type: PKPushType)
  @objc(pushRegistry:didReceiveIncomingPushWithPayload:forType:withCompletionHandler:) optional func pushRegistry(_ pushRegistry: PKPushRegistry, didReceiveIncomingPushWith payload: PKPushPayload, for type: PKPushType, completion: @escaping () -> Void)
  @objc(pushRegistry:didReceiveIncomingPushWithPayload:forType:withCompletionHandler:) optional func pushRegistry(_ pushRegistry: PKPushRegistry, didReceiveIncomingPushWith payload: PKPushPayload, for type: PKPushType) async
  @objc(pushRegistry:didInvalidatePushTokenForType:) optional func pushRegistry(_ pushRegistry: PKPushRegistry, didInvalidatePushTokenFor type: PKPushType)
}
