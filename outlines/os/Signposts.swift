extension OSSignpostType {
  static let event, begin, end: OSSignpostType
}

struct OSSignpostID: Comparable {
  let rawValue: UInt64
  static let exclusive, invalid, null: OSSignpostID
  init(log: OSLog)
  init(log: OSLog, object: AnyObject)
  init(_ value: UInt64)
}

func os_signpost(_ type: OSSignpostType, dso: UnsafeRawPointer = #dsohandle, log: OSLog, name: StaticString, signpostID: OSSignpostID = .exclusive)
func os_signpost(_ type: OSSignpostType, dso: UnsafeRawPointer = #dsohandle, log: OSLog, name: StaticString, signpostID: OSSignpostID = .exclusive, _ format: StaticString, _ arguments: any CVarArg...)
typealias SignpostMetadata = OSLogMessage
class OSSignpostIntervalState: Codable {}

struct OSSignposter {
  init()
  init(subsystem: String, category: String)
  init(subsystem: String, category: OSLog.Category)
  init(logger: Logger)
  init(logHandle: OSLog)
  static var disabled: OSSignposter { get }
  var isEnabled: Bool { get }
  func makeSignpostID() -> OSSignpostID
  func makeSignpostID(from object: AnyObject) -> OSSignpostID
  func emitEvent(_ name: StaticString, id: OSSignpostID = .exclusive)
  func beginInterval(_ name: StaticString, id: OSSignpostID = .exclusive) -> OSSignpostIntervalState
  func endInterval(_ name: StaticString, _ state: OSSignpostIntervalState)
  func withIntervalSignpost<T>(_ name: StaticString, id: OSSignpostID = .exclusive, around task: () throws -> T) rethrows -> T
  func emitEvent(_ name: StaticString, id: OSSignpostID = .exclusive, _ message: SignpostMetadata)
  func beginInterval(_ name: StaticString, id: OSSignpostID = .exclusive, _ message: SignpostMetadata) -> OSSignpostIntervalState
  func endInterval(_ name: StaticString, _ state: OSSignpostIntervalState, _ message: SignpostMetadata)
  func withIntervalSignpost<T>(_ name: StaticString, id: OSSignpostID = .exclusive, _ message: SignpostMetadata, around task: () throws -> T) rethrows -> T
}
