enum CXCallEndedReason: Int {
  case failed, remoteEnded, unanswered, answeredElsewhere, declinedElsewhere
}

class CXHandle: NSObject, NSCopying, NSSecureCoding {
  @_cEnum(CXHandleType) enum HandleType: Int {
    case generic, phoneNumber, emailAddress
  }
  init(type: CXHandle.HandleType, value: String)
  var value: String { get }
}

class CXCallUpdate: NSObject, NSCopying {
  var remoteHandle: CXHandle?
  var localizedCallerName: String?
  var supportsHolding: Bool
  var supportsGrouping: Bool
  var supportsUngrouping: Bool
  var supportsDTMF: Bool
  var hasVideo: Bool
}

class CXProviderConfiguration: NSObject, NSCopying {
  init()
  convenience init(localizedName: String)
  var ringtoneSound: String?
  var iconTemplateImageData: Data?
  var maximumCallGroups: Int
  var maximumCallsPerCallGroup: Int
  var includesCallsInRecents: Bool
  var supportsVideo: Bool
}

class CXProvider: NSObject {
  init(configuration: CXProviderConfiguration)
  func setDelegate(_ delegate: (any CXProviderDelegate)?, queue: DispatchQueue?)
  @objc(reportNewIncomingCallWithUUID:update:completion:) func reportNewIncomingCall(with uuid: UUID, update: CXCallUpdate, completion: @escaping ((any Error)?) -> Void)
  @objc(reportNewIncomingCallWithUUID:update:completion:) func reportNewIncomingCall(with uuid: UUID, update: CXCallUpdate) async throws
  @objc(reportCallWithUUID:updated:) func reportCall(with uuid: UUID, updated: CXCallUpdate)
  @objc(reportCallWithUUID:endedAtDate:reason:) func reportCall(with uuid: UUID, endedAt date: Date?, reason: CXCallEndedReason)
  @objc(reportOutgoingCallWithUUID:startedConnectingAtDate:) func reportOutgoingCall(with uuid: UUID, startedConnectingAt date: Date?)
  @objc(reportOutgoingCallWithUUID:connectedAtDate:) func reportOutgoingCall(with uuid: UUID, connectedAt date: Date?)
  func invalidate()
}

protocol CXProviderDelegate: NSObjectProtocol {
  func providerDidReset(_ cxProvider: CXProvider)
  @objc(provider:performStartCallAction:) optional func provider(_ cxProvider: CXProvider, perform startCallAction: CXStartCallAction)
  @objc(provider:performAnswerCallAction:) optional func provider(_ cxProvider: CXProvider, perform answerCallAction: CXAnswerCallAction)
  @objc(provider:performEndCallAction:) optional func provider(_ cxProvider: CXProvider, perform endCallAction: CXEndCallAction)
  @objc(provider:performSetHeldCallAction:) optional func provider(_ cxProvider: CXProvider, perform setHeldCallAction: CXSetHeldCallAction)
  @objc(provider:performSetMutedCallAction:) optional func provider(_ cxProvider: CXProvider, perform setMutedCallAction: CXSetMutedCallAction)
  @objc(provider:didActivateAudioSession:) optional func provider(_ cxProvider: CXProvider, didActivate audioSession: AVAudioSession)
  @objc(provider:didDeactivateAudioSession:) optional func provider(_ cxProvider: CXProvider, didDeactivate audioSession: AVAudioSession)
}

class CXAction: NSObject, NSCopying, NSSecureCoding {
  func fulfill()
  func fail()
}

class CXCallAction: CXAction {
  @objc(initWithCallUUID:) init(call uuid: UUID)
  var callUUID: UUID { get }
}

class CXStartCallAction: CXCallAction {
  @objc(initWithCallUUID:handle:) init(call uuid: UUID, handle: CXHandle)
  var handle: CXHandle
  var isVideo: Bool
}

class CXAnswerCallAction: CXCallAction {}

class CXEndCallAction: CXCallAction {}

class CXSetHeldCallAction: CXCallAction {
  @objc(initWithCallUUID:onHold:) init(call uuid: UUID, onHold: Bool)
  var isOnHold: Bool
}

class CXSetMutedCallAction: CXCallAction {
  @objc(initWithCallUUID:muted:) init(call uuid: UUID, muted: Bool)
  var isMuted: Bool
}

class CXTransaction: NSObject, NSCopying, NSSecureCoding {
  init(actions: [CXAction])
  convenience init(action: CXAction)
  func addAction(_ cxAction: CXAction)
}

class CXCallController: NSObject {
  convenience init()
  @objc(requestTransaction:completion:) func request(_ cxTransaction: CXTransaction, completion: @escaping ((any Error)?) -> Void)
  @objc(requestTransaction:completion:) func request(_ cxTransaction: CXTransaction) async throws
}
