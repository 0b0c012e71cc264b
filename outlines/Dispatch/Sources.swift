extension DispatchSource {
  struct TimerFlags: OptionSet {
    let rawValue: UInt
    init(rawValue: UInt)
    static let strict: TimerFlags
  }
  struct FileSystemEvent: OptionSet {
    let rawValue: UInt
    init(rawValue: UInt)
    static let delete, write, extend, attrib, link, rename, revoke, funlock, all: FileSystemEvent
  }
  struct MemoryPressureEvent: OptionSet {
    let rawValue: UInt
    init(rawValue: UInt)
    static let normal, warning, critical, all: MemoryPressureEvent
  }
  struct ProcessEvent: OptionSet {
    let rawValue: UInt
    init(rawValue: UInt)
    static let exit, fork, exec, signal, all: ProcessEvent
  }
  class func makeReadSource(fileDescriptor: Int32, queue: DispatchQueue? = nil) -> any DispatchSourceRead
  class func makeWriteSource(fileDescriptor: Int32, queue: DispatchQueue? = nil) -> any DispatchSourceWrite
  class func makeUserDataAddSource(queue: DispatchQueue? = nil) -> any DispatchSourceUserDataAdd
  class func makeUserDataOrSource(queue: DispatchQueue? = nil) -> any DispatchSourceUserDataOr
  class func makeUserDataReplaceSource(queue: DispatchQueue? = nil) -> any DispatchSourceUserDataReplace
  class func makeSignalSource(signal: Int32, queue: DispatchQueue? = nil) -> any DispatchSourceSignal
  class func makeTimerSource(flags: TimerFlags = [], queue: DispatchQueue? = nil) -> any DispatchSourceTimer
  class func makeFileSystemObjectSource(fileDescriptor: Int32, eventMask: FileSystemEvent, queue: DispatchQueue? = nil) -> any DispatchSourceFileSystemObject
  class func makeMemoryPressureSource(eventMask: MemoryPressureEvent, queue: DispatchQueue? = nil) -> any DispatchSourceMemoryPressure
  class func makeProcessSource(identifier: Int32, eventMask: ProcessEvent, queue: DispatchQueue? = nil) -> any DispatchSourceProcess
}

extension DispatchSourceProtocol {
  typealias DispatchSourceHandler = @convention(block) () -> Void
  func setEventHandler(qos: DispatchQoS = .unspecified, flags: DispatchWorkItemFlags = [], handler: DispatchSourceHandler?)
  func setEventHandler(handler: DispatchWorkItem)
  func setCancelHandler(qos: DispatchQoS = .unspecified, flags: DispatchWorkItemFlags = [], handler: DispatchSourceHandler?)
  func setCancelHandler(handler: DispatchWorkItem)
  func setRegistrationHandler(qos: DispatchQoS = .unspecified, flags: DispatchWorkItemFlags = [], handler: DispatchSourceHandler?)
  func setRegistrationHandler(handler: DispatchWorkItem)
  func activate()
  func cancel()
  func resume()
  func suspend()
  var handle: UInt { get }
  var mask: UInt { get }
  var data: UInt { get }
  var isCancelled: Bool { get }
}

extension DispatchSourceTimer {
  func schedule(deadline: DispatchTime, repeating interval: DispatchTimeInterval = .never, leeway: DispatchTimeInterval = .nanoseconds(0))
  func schedule(deadline: DispatchTime, repeating interval: Double, leeway: DispatchTimeInterval = .nanoseconds(0))
  func schedule(wallDeadline: DispatchWallTime, repeating interval: DispatchTimeInterval = .never, leeway: DispatchTimeInterval = .nanoseconds(0))
  func schedule(wallDeadline: DispatchWallTime, repeating interval: Double, leeway: DispatchTimeInterval = .nanoseconds(0))
}

extension DispatchSourceFileSystemObject {
  var handle: Int32 { get }
  var data: DispatchSource.FileSystemEvent { get }
  var mask: DispatchSource.FileSystemEvent { get }
}

extension DispatchSourceProcess {
  var handle: Int32 { get }
  var data: DispatchSource.ProcessEvent { get }
  var mask: DispatchSource.ProcessEvent { get }
}

extension DispatchSourceMemoryPressure {
  var data: DispatchSource.MemoryPressureEvent { get }
  var mask: DispatchSource.MemoryPressureEvent { get }
}

extension DispatchSourceUserDataAdd {
  func add(data: UInt)
}

extension DispatchSourceUserDataOr {
  func or(data: UInt)
}

extension DispatchSourceUserDataReplace {
  func replace(data: UInt)
}
