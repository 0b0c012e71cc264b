class OSLogEntry: NSObject {
  var composedMessage: String { get }
  var date: Date { get }
}

protocol OSLogEntryFromProcess {
  var process: String { get }
  var sender: String { get }
  var processIdentifier: pid_t { get }
  var threadIdentifier: UInt64 { get }
}

protocol OSLogEntryWithPayload {
  var category: String { get }
  var subsystem: String { get }
  var formatString: String { get }
}

class OSLogEntryLog: OSLogEntry, OSLogEntryFromProcess, OSLogEntryWithPayload {
  enum Level: Int {
    case undefined, debug, info, notice, error, fault
  }
  var level: OSLogEntryLog.Level { get }
}

class OSLogPosition: NSObject {}

class OSLogEnumerator: NSEnumerator {
  @_cEnum(OSLogEnumeratorOptions, prefix: OSLogEnumerator) struct Options: OptionSet {
    let rawValue: UInt
    static let reverse: Options
  }
}

class OSLogStore: NSObject {
  @_cEnum(OSLogStoreScope, prefix: OSLogStore) enum Scope: Int {
    case system, currentProcessIdentifier
  }
  @objc(+storeWithScope:error:) convenience init(scope: OSLogStore.Scope) throws
  func position(date: Date) -> OSLogPosition
  func position(timeIntervalSinceEnd seconds: TimeInterval) -> OSLogPosition
  func position(timeIntervalSinceLatestBoot seconds: TimeInterval) -> OSLogPosition
}
