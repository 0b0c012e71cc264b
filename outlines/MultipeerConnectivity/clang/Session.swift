enum MCSessionState: Int {
  case notConnected, connecting, connected
}

@_cEnum(MCSessionSendDataMode, prefix: MCSessionSendData) enum MCSessionSendDataMode: Int {
  case reliable, unreliable
}

@_cEnum(MCEncryptionPreference, prefix: MCEncryption) enum MCEncryptionPreference: Int {
  case optional, required, none
}

class MCPeerID: NSObject, NSCopying, NSSecureCoding {
  init(displayName: String)
  var displayName: String { get }
}

class MCSession: NSObject {
  convenience init(peer: MCPeerID)
  init(peer: MCPeerID, securityIdentity: [Any]?, encryptionPreference: MCEncryptionPreference)
  @objc(sendData:toPeers:withMode:error:) func send(_ data: Data, toPeers: [MCPeerID], with mode: MCSessionSendDataMode) throws
  func disconnect()
  weak var delegate: (any MCSessionDelegate)?
  var myPeerID: MCPeerID { get }
  var connectedPeers: [MCPeerID] { get }
}

protocol MCSessionDelegate: NSObjectProtocol {
  @objc(session:peer:didChangeState:) func session(_ mcSession: MCSession, peer: MCPeerID, didChange state: MCSessionState)
  @objc(session:didReceiveData:fromPeer:) func session(_ mcSession: MCSession, didReceive data: Data, fromPeer: MCPeerID)
  @objc(session:didReceiveStream:withName:fromPeer:) func session(_ mcSession: MCSession, didReceive stream: InputStream, withName: String, fromPeer: MCPeerID)
  @objc(session:didStartReceivingResourceWithName:fromPeer:withProgress:) func session(_ mcSession: MCSession, didStartReceivingResourceWithName: String, fromPeer: MCPeerID, with progress: Progress)
  @objc(session:didFinishReceivingResourceWithName:fromPeer:atURL:withError:) func session(_ mcSession: MCSession, didFinishReceivingResourceWithName: String, fromPeer: MCPeerID, at url: URL?, withError: (any Error)?)
}

class MCNearbyServiceAdvertiser: NSObject {
  init(peer: MCPeerID, discoveryInfo: [String: String]?, serviceType: String)
  func startAdvertisingPeer()
  func stopAdvertisingPeer()
  weak var delegate: (any MCNearbyServiceAdvertiserDelegate)?
}

protocol MCNearbyServiceAdvertiserDelegate: NSObjectProtocol {
  func advertiser(_ advertiser: MCNearbyServiceAdvertiser, didReceiveInvitationFromPeer: MCPeerID, withContext: Data?, invitationHandler: @escaping (Bool, MCSession?) -> Void)
  optional func advertiser(_ advertiser: MCNearbyServiceAdvertiser, didNotStartAdvertisingPeer: any Error)
}

class MCNearbyServiceBrowser: NSObject {
  init(peer: MCPeerID, serviceType: String)
  func startBrowsingForPeers()
  func stopBrowsingForPeers()
  @objc(invitePeer:toSession:withContext:timeout:) func invitePeer(_ id: MCPeerID, to session: MCSession, withContext: Data?, timeout: TimeInterval)
  weak var delegate: (any MCNearbyServiceBrowserDelegate)?
}

protocol MCNearbyServiceBrowserDelegate: NSObjectProtocol {
  func browser(_ browser: MCNearbyServiceBrowser, foundPeer: MCPeerID, withDiscoveryInfo: [String: String]?)
  func browser(_ browser: MCNearbyServiceBrowser, lostPeer: MCPeerID)
  optional func browser(_ browser: MCNearbyServiceBrowser, didNotStartBrowsingForPeers: any Error)
}
