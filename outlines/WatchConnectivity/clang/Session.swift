enum WCSessionActivationState: Int {
  case notActivated, inactive, activated
}

class WCSession: NSObject {
  class func isSupported() -> Bool
  @objc(defaultSession) class var `default`: WCSession { get }
  weak var delegate: (any WCSessionDelegate)?
  @objc(activateSession) func activate()
  var activationState: WCSessionActivationState { get }
  var hasContentPending: Bool { get }
  var isPaired: Bool { get }
  var isWatchAppInstalled: Bool { get }
  var isComplicationEnabled: Bool { get }
  var isCompanionAppInstalled: Bool { get }
  var isReachable: Bool { get }
  func sendMessage(_ message: [String: Any], replyHandler: (([String: Any]) -> Void)?, errorHandler: ((any Error) -> Void)? = nil)
  func sendMessageData(_ data: Data, replyHandler: ((Data) -> Void)?, errorHandler: ((any Error) -> Void)? = nil)
  var applicationContext: [String: Any] { get }
  var receivedApplicationContext: [String: Any] { get }
  @objc(updateApplicationContext:error:) func updateApplicationContext(_ dictionary: [String: Any]) throws
  @discardableResult func transferUserInfo(_ userInfo: [String: Any] = [:]) -> WCSessionUserInfoTransfer
  @discardableResult func transferCurrentComplicationUserInfo(_ userInfo: [String: Any] = [:]) -> WCSessionUserInfoTransfer
  var outstandingUserInfoTransfers: [WCSessionUserInfoTransfer] { get }
  @discardableResult func transferFile(_ url: URL, metadata: [String: Any]?) -> WCSessionFileTransfer
  var outstandingFileTransfers: [WCSessionFileTransfer] { get }
}

class WCSessionUserInfoTransfer: NSObject, NSSecureCoding {
  var userInfo: [String: Any] { get }
  var isTransferring: Bool { get }
  func cancel()
}

class WCSessionFile: NSObject {
  var fileURL: URL { get }
  var metadata: [String: Any]? { get }
}

class WCSessionFileTransfer: NSObject {
  var file: WCSessionFile { get }
  var progress: Progress { get }
  func cancel()
}

protocol WCSessionDelegate: NSObjectProtocol {
  @objc(session:activationDidCompleteWithState:error:) func session(_ session: WCSession, activationDidCompleteWith state: WCSessionActivationState, error: (any Error)?)
  func sessionDidBecomeInactive(_ session: WCSession)
  func sessionDidDeactivate(_ session: WCSession)
  optional func sessionWatchStateDidChange(_ session: WCSession)
  optional func sessionReachabilityDidChange(_ session: WCSession)
  optional func session(_ session: WCSession, didReceiveMessage message: [String: Any])
  optional func session(_ session: WCSession, didReceiveMessage message: [String: Any], replyHandler: @escaping ([String: Any]) -> Void)
  optional func session(_ session: WCSession, didReceiveMessageData: Data)
  optional func session(_ session: WCSession, didReceiveMessageData: Data, replyHandler: @escaping (Data) -> Void)
  optional func session(_ session: WCSession, didReceiveApplicationContext: [String: Any])
  @objc(session:didFinishUserInfoTransfer:error:) optional func session(_ session: WCSession, didFinish userInfoTransfer: WCSessionUserInfoTransfer, error: (any Error)?)
  optional func session(_ session: WCSession, didReceiveUserInfo: [String: Any] = [:])
  @objc(session:didFinishFileTransfer:error:) optional func session(_ session: WCSession, didFinish fileTransfer: WCSessionFileTransfer, error: (any Error)?)
  @objc(session:didReceiveFile:) optional func session(_ session: WCSession, didReceive file: WCSessionFile)
}
