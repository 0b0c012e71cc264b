extension DispatchQueue {
  struct Attributes: OptionSet {
    let rawValue: UInt64
    init(rawValue: UInt64)
    static let concurrent, initiallyInactive: Attributes
  }
  enum GlobalQueuePriority {
    case high, `default`, low, background
  }
  enum AutoreleaseFrequency {
    case inherit, workItem, never
  }
  @preconcurrency class func concurrentPerform(iterations: Int, execute work: @Sendable (Int) -> Void)
  class var main: DispatchQueue { get }
  class func global(priority: GlobalQueuePriority) -> DispatchQueue
  class func global(qos: DispatchQoS.QoSClass = .default) -> DispatchQueue
  class func getSpecific<T>(key: DispatchSpecificKey<T>) -> T?
  convenience init(label: String, qos: DispatchQoS = .unspecified, attributes: Attributes = [], autoreleaseFrequency: AutoreleaseFrequency = .inherit, target: DispatchQueue? = nil)
  var label: String { get }
  var qos: DispatchQoS { get }
  func sync(execute workItem: DispatchWorkItem)
  func sync<T>(execute work: () throws -> T) rethrows -> T
  func sync<T>(flags: DispatchWorkItemFlags, execute work: () throws -> T) rethrows -> T
  func async(execute workItem: DispatchWorkItem)
  func async(group: DispatchGroup, execute workItem: DispatchWorkItem)
  @preconcurrency func async(group: DispatchGroup? = nil, qos: DispatchQoS = .unspecified, flags: DispatchWorkItemFlags = [], execute work: @escaping @Sendable @convention(block) () -> Void)
  func asyncAndWait(execute workItem: DispatchWorkItem)
  func asyncAndWait<T>(execute work: () throws -> T) rethrows -> T
  func asyncAndWait<T>(flags: DispatchWorkItemFlags, execute work: () throws -> T) rethrows -> T
  @preconcurrency func asyncAfter(deadline: DispatchTime, qos: DispatchQoS = .unspecified, flags: DispatchWorkItemFlags = [], execute work: @escaping @Sendable @convention(block) () -> Void)
  func asyncAfter(deadline: DispatchTime, execute: DispatchWorkItem)
  @preconcurrency func asyncAfter(wallDeadline: DispatchWallTime, qos: DispatchQoS = .unspecified, flags: DispatchWorkItemFlags = [], execute work: @escaping @Sendable @convention(block) () -> Void)
  func asyncAfter(wallDeadline: DispatchWallTime, execute: DispatchWorkItem)
  func getSpecific<T>(key: DispatchSpecificKey<T>) -> T?
  func setSpecific<T>(key: DispatchSpecificKey<T>, value: T?)
}

extension _DispatchSerialExecutorQueue: SerialExecutor {
  func asUnownedSerialExecutor() -> UnownedSerialExecutor
}

extension DispatchSerialQueue {
  struct Attributes: OptionSet {
    let rawValue: UInt64
    init(rawValue: UInt64)
    static let initiallyInactive: Attributes
  }
  convenience init(label: String, qos: DispatchQoS = .unspecified, attributes: DispatchSerialQueue.Attributes = [], autoreleaseFrequency: DispatchQueue.AutoreleaseFrequency = .workItem, target: DispatchQueue? = nil)
}

extension DispatchGroup {
  func notify(qos: DispatchQoS = .unspecified, flags: DispatchWorkItemFlags = [], queue: DispatchQueue, execute work: @escaping @convention(block) () -> Void)
  func notify(queue: DispatchQueue, work: DispatchWorkItem)
  func wait()
  func wait(timeout: DispatchTime) -> DispatchTimeoutResult
  func wait(wallTimeout timeout: DispatchWallTime) -> DispatchTimeoutResult
}

extension DispatchSemaphore {
  @discardableResult func signal() -> Int
  func wait()
  func wait(timeout: DispatchTime) -> DispatchTimeoutResult
  func wait(wallTimeout: DispatchWallTime) -> DispatchTimeoutResult
}

class DispatchWorkItem {
  init(qos: DispatchQoS = .unspecified, flags: DispatchWorkItemFlags = [], block: @escaping @convention(block) () -> Void)
  init(flags: DispatchWorkItemFlags = [], block: @escaping @convention(block) () -> Void)
  func perform()
  func wait()
  func wait(timeout: DispatchTime) -> DispatchTimeoutResult
  func wait(wallTimeout: DispatchWallTime) -> DispatchTimeoutResult
  func notify(qos: DispatchQoS = .unspecified, flags: DispatchWorkItemFlags = [], queue: DispatchQueue, execute: @escaping @convention(block) () -> Void)
  func notify(queue: DispatchQueue, execute: DispatchWorkItem)
  func cancel()
  var isCancelled: Bool { get }
}

func dispatchPrecondition(condition: @autoclosure () -> DispatchPredicate)

extension DispatchTime {
  func distance(to other: DispatchTime) -> DispatchTimeInterval
  func advanced(by n: DispatchTimeInterval) -> DispatchTime
}

extension DispatchIO {
  enum StreamType: UInt {
    case stream, random
  }
  struct CloseFlags: OptionSet {
    let rawValue: UInt
    init(rawValue: UInt)
    static let stop: CloseFlags
  }
  convenience init(type: StreamType, fileDescriptor: Int32, queue: DispatchQueue, cleanupHandler: @escaping (_ error: Int32) -> Void)
  convenience init?(type: StreamType, path: UnsafePointer<Int8>, oflag: Int32, mode: UInt16, queue: DispatchQueue, cleanupHandler: @escaping (_ error: Int32) -> Void)
  convenience init(type: StreamType, io: DispatchIO, queue: DispatchQueue, cleanupHandler: @escaping (_ error: Int32) -> Void)
  class func read(fromFileDescriptor: Int32, maxLength: Int, runningHandlerOn queue: DispatchQueue, handler: @escaping (_ data: DispatchData, _ error: Int32) -> Void)
  class func write(toFileDescriptor: Int32, data: DispatchData, runningHandlerOn queue: DispatchQueue, handler: @escaping (_ data: DispatchData?, _ error: Int32) -> Void)
  func read(offset: Int64, length: Int, queue: DispatchQueue, ioHandler: @escaping (_ done: Bool, _ data: DispatchData?, _ error: Int32) -> Void)
  func write(offset: Int64, data: DispatchData, queue: DispatchQueue, ioHandler: @escaping (_ done: Bool, _ data: DispatchData?, _ error: Int32) -> Void)
  func close(flags: CloseFlags = [])
}

extension DispatchQueue: Scheduler {
  struct SchedulerTimeType: Strideable, Codable, Hashable {
    var dispatchTime: DispatchTime
    init(_ time: DispatchTime)
    func distance(to other: SchedulerTimeType) -> Stride
    func advanced(by n: Stride) -> SchedulerTimeType
    struct Stride: SchedulerTimeIntervalConvertible, Comparable, SignedNumeric, ExpressibleByFloatLiteral, Hashable, Codable {
      typealias FloatLiteralType = Double
      typealias IntegerLiteralType = Int
      typealias Magnitude = Int
      var magnitude: Int
      var timeInterval: DispatchTimeInterval { get }
      init(_ timeInterval: DispatchTimeInterval)
      init(floatLiteral value: Double)
      init(integerLiteral value: Int)
      static func < (lhs: Stride, rhs: Stride) -> Bool
      static func * (lhs: Stride, rhs: Stride) -> Stride
      static func + (lhs: Stride, rhs: Stride) -> Stride
      static func - (lhs: Stride, rhs: Stride) -> Stride
      static func seconds(_ s: Double) -> Stride
      static func seconds(_ s: Int) -> Stride
      static func milliseconds(_ ms: Int) -> Stride
      static func microseconds(_ us: Int) -> Stride
      static func nanoseconds(_ ns: Int) -> Stride
    }
  }
  struct SchedulerOptions {
    var qos: DispatchQoS
    var flags: DispatchWorkItemFlags
    var group: DispatchGroup?
    init(qos: DispatchQoS = .unspecified, flags: DispatchWorkItemFlags = [], group: DispatchGroup? = nil)
  }
  var minimumTolerance: SchedulerTimeType.Stride { get }
  var now: SchedulerTimeType { get }
  func schedule(options: SchedulerOptions?, _ action: @escaping () -> Void)
  func schedule(after date: SchedulerTimeType, tolerance: SchedulerTimeType.Stride, options: SchedulerOptions?, _ action: @escaping () -> Void)
  func schedule(after date: SchedulerTimeType, interval: SchedulerTimeType.Stride, tolerance: SchedulerTimeType.Stride, options: SchedulerOptions?, _ action: @escaping () -> Void) -> any Cancellable
}

extension DispatchQoS {
  static func == (a: DispatchQoS, b: DispatchQoS) -> Bool
}

extension DispatchData {
  enum Deallocator {
    case free, unmap
    case custom(DispatchQueue?, @convention(block) () -> Void)
  }
}
