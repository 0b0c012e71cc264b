struct NWInterface: Hashable {
  enum InterfaceType {
    case other, wifi, cellular, wiredEthernet, loopback
    static func == (a: NWInterface.InterfaceType, b: NWInterface.InterfaceType) -> Bool
  }
  var type: NWInterface.InterfaceType { get }
  var name: String { get }
  var index: Int { get }
}

struct NWPath: Equatable {
  enum Status {
    case satisfied, unsatisfied, requiresConnection
    static func == (a: NWPath.Status, b: NWPath.Status) -> Bool
  }
  enum UnsatisfiedReason {
    case notAvailable, cellularDenied, wifiDenied, localNetworkDenied, vpnInactive
  }
  let status: NWPath.Status
  let availableInterfaces: [NWInterface]
  let isExpensive, supportsIPv4, supportsIPv6, supportsDNS: Bool
  let localEndpoint, remoteEndpoint: NWEndpoint?
  var isConstrained: Bool { get }
  var unsatisfiedReason: NWPath.UnsatisfiedReason { get }
  var gateways: [NWEndpoint] { get }
  func usesInterfaceType(_ type: NWInterface.InterfaceType) -> Bool
}

final class NWPathMonitor: AsyncSequence {
  typealias Element = NWPath
  struct Iterator: AsyncIteratorProtocol {
    mutating func next() async -> NWPath?
  }
  init()
  init(requiredInterfaceType: NWInterface.InterfaceType)
  init(prohibitedInterfaceTypes: [NWInterface.InterfaceType])
  var currentPath: NWPath { get }
  @preconcurrency var pathUpdateHandler: (@Sendable (_ newPath: NWPath) -> Void)?
  var queue: DispatchQueue? { get }
  func start(queue: DispatchQueue)
  func cancel()
  func makeAsyncIterator() -> NWPathMonitor.Iterator
}

protocol IPAddress {
  var rawValue: Data { get }
}

struct IPv4Address: IPAddress, Hashable, CustomDebugStringConvertible {
  static let any, loopback, broadcast: IPv4Address
  init?(_ string: String)
  init?(_ rawValue: Data, _ interface: NWInterface? = nil)
  var rawValue: Data { get }
  var isLoopback: Bool { get }
  var isLinkLocal: Bool { get }
  var isMulticast: Bool { get }
  var debugDescription: String { get }
}

struct IPv6Address: IPAddress, Hashable, CustomDebugStringConvertible {
  static let any, loopback, broadcast: IPv6Address
  init?(_ string: String)
  init?(_ rawValue: Data, _ interface: NWInterface? = nil)
  var rawValue: Data { get }
  var isLoopback: Bool { get }
  var isLinkLocal: Bool { get }
  var isMulticast: Bool { get }
  var debugDescription: String { get }
}

enum NWEndpoint: Hashable, CustomDebugStringConvertible {
  case hostPort(host: NWEndpoint.Host, port: NWEndpoint.Port)
  case service(name: String, type: String, domain: String, interface: NWInterface?)
  case unix(path: String)
  case url(URL)
  enum Host: Hashable, ExpressibleByStringLiteral, CustomDebugStringConvertible {
    case name(String, NWInterface?)
    case ipv4(IPv4Address)
    case ipv6(IPv6Address)
    init(_ string: String)
    init(stringLiteral: String)
    var debugDescription: String { get }
  }
  struct Port: Hashable, ExpressibleByIntegerLiteral, RawRepresentable, CustomDebugStringConvertible {
    static let any, ssh, http, https: NWEndpoint.Port
    init?(rawValue: UInt16)
    init?(_ service: String)
    init(integerLiteral value: UInt16)
    var rawValue: UInt16 { get }
  }
  var interface: NWInterface? { get }
  var debugDescription: String { get }
}

enum NWError: Error, Equatable, CustomDebugStringConvertible {
  case posix(POSIXErrorCode)
  case dns(Int32)
  case tls(OSStatus)
  var debugDescription: String { get }
}

struct NWTXTRecord: Equatable {
  init(_ dictionary: [String: String] = [:])
  var dictionary: [String: String] { get }
  subscript(key: String) -> String? { get set }
  enum Entry: Equatable {
    case none, empty
    case string(String)
    case data(Data)
  }
  struct Index: Comparable {}
  init(_ data: Data)
  subscript(position: NWTXTRecord.Index) -> (key: String, value: NWTXTRecord.Entry) { get }
}
