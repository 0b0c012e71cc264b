class NWProtocolDefinition: Equatable {}
class NWProtocolOptions {}
class NWProtocolMetadata {}
class NWProtocol {}

class NWProtocolTCP: NWProtocol {
  class Options: NWProtocolOptions {
    init()
    var noDelay: Bool
    var enableKeepalive: Bool
    var enableFastOpen: Bool
    var keepaliveCount: Int
    var keepaliveIdle: Int
    var keepaliveInterval: Int
    var connectionTimeout: Int
    var connectionDropTime: Int
  }
}

class NWProtocolUDP: NWProtocol {
  class Options: NWProtocolOptions {
    init()
  }
}

class NWProtocolTLS: NWProtocol {
  class Options: NWProtocolOptions {
    init()
    var securityProtocolOptions: sec_protocol_options_t { get }
  }
}

class NWProtocolWebSocket: NWProtocol {
  enum Version {
    case version13
  }
  enum Opcode: UInt8 {
    case cont, text, binary, close, ping, pong
  }
  class Options: NWProtocolOptions {
    init(_ version: NWProtocolWebSocket.Version = .version13)
    var autoReplyPing: Bool
    var maximumMessageSize: Int
  }
  class Metadata: NWProtocolMetadata {
    init(opcode: NWProtocolWebSocket.Opcode)
    let opcode: NWProtocolWebSocket.Opcode
  }
  static let definition: NWProtocolDefinition
}

final class NWParameters {
  class ProtocolStack {
    var applicationProtocols: [NWProtocolOptions]
    var transportProtocol: NWProtocolOptions?
    var internetProtocol: NWProtocolOptions?
  }
  enum ServiceClass {
    case bestEffort, background, interactiveVideo, interactiveVoice, responsiveData, signaling
  }
  class var tls: NWParameters { get }
  class var dtls: NWParameters { get }
  class var udp: NWParameters { get }
  class var tcp: NWParameters { get }
  init()
  convenience init(tls: NWProtocolTLS.Options?, tcp: NWProtocolTCP.Options = .init())
  convenience init(dtls: NWProtocolTLS.Options?, udp: NWProtocolUDP.Options = .init())
  var defaultProtocolStack: NWParameters.ProtocolStack { get }
  var requiredInterface: NWInterface?
  var requiredInterfaceType: NWInterface.InterfaceType
  var prohibitedInterfaceTypes: [NWInterface.InterfaceType]?
  var requiredLocalEndpoint: NWEndpoint?
  var prohibitExpensivePaths: Bool
  var allowLocalEndpointReuse: Bool
  var acceptLocalOnly: Bool
  var includePeerToPeer: Bool
  var allowFastOpen: Bool
  var preferNoProxies: Bool
  var serviceClass: NWParameters.ServiceClass
  convenience init(quic: NWProtocolQUIC.Options)
  #if os(macOS)
  convenience init(customIPProtocolNumber: UInt8)
  #endif
}

final class NWConnection {
  enum State: Equatable {
    case setup, preparing, ready, cancelled
    case waiting(NWError)
    case failed(NWError)
  }
  class ContentContext {
    static let defaultMessage, finalMessage, defaultStream: NWConnection.ContentContext
    let isFinal: Bool
    var protocolMetadata: [NWProtocolMetadata] { get }
    init(identifier: String, expiration: UInt64 = 0, priority: Double = 0.5, isFinal: Bool = false, antecedent: NWConnection.ContentContext? = nil, metadata: [NWProtocolMetadata]? = [])
    func protocolMetadata(definition: NWProtocolDefinition) -> NWProtocolMetadata?
  }
  enum SendCompletion {
    @preconcurrency case contentProcessed(@Sendable (_ error: NWError?) -> Void)
    case idempotent
  }
  init(to: NWEndpoint, using: NWParameters)
  convenience init(host: NWEndpoint.Host, port: NWEndpoint.Port, using: NWParameters)
  let endpoint: NWEndpoint
  let parameters: NWParameters
  var state: NWConnection.State { get }
  var currentPath: NWPath? { get }
  @preconcurrency var stateUpdateHandler: (@Sendable (NWConnection.State) -> Void)?
  @preconcurrency var pathUpdateHandler: (@Sendable (NWPath) -> Void)?
  @preconcurrency var viabilityUpdateHandler: (@Sendable (Bool) -> Void)?
  @preconcurrency var betterPathUpdateHandler: (@Sendable (Bool) -> Void)?
  func start(queue: DispatchQueue)
  func cancel()
  func forceCancel()
  func restart()
  @preconcurrency func receive(minimumIncompleteLength: Int, maximumLength: Int, completion: @escaping @Sendable (_ content: Data?, _ contentContext: NWConnection.ContentContext?, _ isComplete: Bool, _ error: NWError?) -> Void)
  @preconcurrency func receiveMessage(completion: @escaping @Sendable (_ content: Data?, _ contentContext: NWConnection.ContentContext?, _ isComplete: Bool, _ error: NWError?) -> Void)
  func send(content: Data?, contentContext: NWConnection.ContentContext = .defaultMessage, isComplete: Bool = true, completion: NWConnection.SendCompletion)
  func send<Content: DataProtocol>(content: Content?, contentContext: NWConnection.ContentContext = .defaultMessage, isComplete: Bool = true, completion: NWConnection.SendCompletion)
  convenience init?(message: NWConnectionGroup.Message)
  convenience init?(from group: NWConnectionGroup, to endpoint: NWEndpoint? = nil, using options: NWProtocolOptions? = nil)
}

final class NWListener {
  enum State: Equatable {
    case setup, ready, cancelled
    case waiting(NWError)
    case failed(NWError)
  }
  struct Service: Equatable {
    init(name: String? = nil, type: String, domain: String? = nil, txtRecord: Data? = nil)
    init(name: String? = nil, type: String, domain: String? = nil, txtRecord: NWTXTRecord)
    init(applicationService: String)
  }
  enum ServiceRegistrationChange {
    case add(NWEndpoint)
    case remove(NWEndpoint)
  }
  init(using: NWParameters, on: NWEndpoint.Port = .any) throws
  var state: NWListener.State { get }
  var port: NWEndpoint.Port? { get }
  var service: NWListener.Service?
  @preconcurrency var newConnectionHandler: (@Sendable (NWConnection) -> Void)?
  @preconcurrency var stateUpdateHandler: (@Sendable (NWListener.State) -> Void)?
  @preconcurrency var serviceRegistrationUpdateHandler: (@Sendable (NWListener.ServiceRegistrationChange) -> Void)?
  func start(queue: DispatchQueue)
  func cancel()
  convenience init(applicationService: String, using parameters: NWParameters = _) throws
  convenience init(service: NWListener.Service, using parameters: NWParameters) throws
  #if os(macOS)
  init?(launchd: String, using parameters: NWParameters)
  init(launchdSocketKey: String, parameters: NWParameters)
  #endif
}

final class NWBrowser {
  enum State: Equatable {
    case setup, ready, cancelled
    case waiting(NWError)
    case failed(NWError)
  }
  enum Descriptor {
    case bonjour(type: String, domain: String?)
    case bonjourWithTXTRecord(type: String, domain: String?)
  }
  struct Result: Hashable {
    enum Metadata: Equatable {
      case none
      case bonjour(NWTXTRecord)
    }
    enum Change: Hashable {
      struct Flags: OptionSet {
        let rawValue: UInt8
        init(rawValue: UInt8)
        static let identical, interfaceAdded, interfaceRemoved, metadataChanged: Flags
      }
      case identical
      case added(NWBrowser.Result)
      case removed(NWBrowser.Result)
      case changed(old: NWBrowser.Result, new: NWBrowser.Result, flags: NWBrowser.Result.Change.Flags)
    }
    let endpoint: NWEndpoint
    let interfaces: [NWInterface]
    let metadata: NWBrowser.Result.Metadata
  }
  init(for descriptor: NWBrowser.Descriptor, using parameters: NWParameters)
  var state: NWBrowser.State { get }
  var browseResults: Set<NWBrowser.Result> { get }
  @preconcurrency var stateUpdateHandler: (@Sendable (NWBrowser.State) -> Void)?
  @preconcurrency var browseResultsChangedHandler: (@Sendable (Set<NWBrowser.Result>, Set<NWBrowser.Result.Change>) -> Void)?
  func start(queue: DispatchQueue)
  func cancel()
}

class NWProtocolQUIC: NWProtocol {
  class Options: NWProtocolOptions {}
}

final class NWConnectionGroup {
  class Message {}
}
