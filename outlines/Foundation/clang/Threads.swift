@objc(NSRunLoop) class RunLoop: NSObject {
  @_cTypedef(NSRunLoopMode) struct Mode: Hashable, RawRepresentable {
    let rawValue: String
    init(_ rawValue: String)
    @_c(NSDefaultRunLoopMode) static let `default`: Mode
    @_c(NSRunLoopCommonModes) static let common: Mode
  }
  @objc(currentRunLoop) class var current: RunLoop { get }
  @objc(mainRunLoop) class var main: RunLoop { get }
  var currentMode: RunLoop.Mode? { get }
  func getCFRunLoop() -> CFRunLoop
  @objc(addTimer:forMode:) func add(_ timer: Timer, forMode mode: RunLoop.Mode)
  @objc(addPort:forMode:) func add(_ aPort: Port, forMode mode: RunLoop.Mode)
  @objc(removePort:forMode:) func remove(_ aPort: Port, forMode mode: RunLoop.Mode)
  func run()
  @objc(runUntilDate:) func run(until limitDate: Date)
  @objc(runMode:beforeDate:) @discardableResult func run(mode: RunLoop.Mode, before limitDate: Date) -> Bool
  @objc(performBlock:) func perform(_ block: @escaping @Sendable () -> Void)
  func perform(inModes modes: [RunLoop.Mode], block: @escaping @Sendable () -> Void)
}

@objc(NSPort) class Port: NSObject, NSCopying, NSCoding {
  func invalidate()
}

class NSMachPort: Port {}

@objc(NSTimer) class Timer: NSObject {
  @objc(+timerWithTimeInterval:target:selector:userInfo:repeats:) init(timeInterval ti: TimeInterval, target aTarget: Any, selector aSelector: Selector, userInfo: Any?, repeats yesOrNo: Bool)
  @objc(+timerWithTimeInterval:repeats:block:) init(timeInterval interval: TimeInterval, repeats: Bool, block: @escaping @Sendable (Timer) -> Void)
  @objc(initWithFireDate:interval:repeats:block:) convenience init(fire date: Date, interval: TimeInterval, repeats: Bool, block: @escaping @Sendable (Timer) -> Void)
  @objc(initWithFireDate:interval:target:selector:userInfo:repeats:) init(fireAt date: Date, interval ti: TimeInterval, target t: Any, selector s: Selector, userInfo ui: Any?, repeats rep: Bool)
  @_usr(c:objc(cs)NSObject(im)init) convenience init()
  @discardableResult class func scheduledTimer(timeInterval ti: TimeInterval, target aTarget: Any, selector aSelector: Selector, userInfo: Any?, repeats yesOrNo: Bool) -> Timer
  @discardableResult class func scheduledTimer(withTimeInterval interval: TimeInterval, repeats: Bool, block: @escaping @Sendable (Timer) -> Void) -> Timer
  func fire()
  func invalidate()
  var fireDate: Date
  var tolerance: TimeInterval
  var timeInterval: TimeInterval { get }
  var isValid: Bool { get }
  var userInfo: Any? { get }
}

@objc(NSThread) class Thread: NSObject {
  init()
  convenience init(target: Any, selector: Selector, object argument: Any?)
  convenience init(block: @escaping @Sendable () -> Void)
  @objc(currentThread) class var current: Thread { get }
  @objc(mainThread) class var main: Thread { get }
  @objc(isMainThread) class var isMainThread: Bool { get }
  class var callStackSymbols: [String] { get }
  class var callStackReturnAddresses: [NSNumber] { get }
  @objc(detachNewThreadWithBlock:) class func detachNewThread(_ block: @escaping @Sendable () -> Void)
  @objc(detachNewThreadSelector:toTarget:withObject:) class func detachNewThreadSelector(_ selector: Selector, toTarget target: Any, with argument: Any?)
  @objc(sleepUntilDate:) class func sleep(until date: Date)
  class func sleep(forTimeInterval ti: TimeInterval)
  class func exit()
  var threadDictionary: NSMutableDictionary { get }
  var threadPriority: Double
  var qualityOfService: QualityOfService
  var name: String?
  var stackSize: Int
  @objc(isMainThread) var isMainThread: Bool { get }
  var isExecuting: Bool { get }
  var isFinished: Bool { get }
  var isCancelled: Bool { get }
  func cancel()
  func start()
  func main()
}

protocol NSLocking {
  func lock()
  func unlock()
}

class NSLock: NSObject, NSLocking {
  @objc(tryLock) func `try`() -> Bool
  @objc(lockBeforeDate:) func lock(before limit: Date) -> Bool
  @_usr(c:objc(pl)NSLocking(im)lock) func lock()
  @_usr(c:objc(pl)NSLocking(im)unlock) func unlock()
  var name: String?
}

class NSRecursiveLock: NSObject, NSLocking {
  @objc(tryLock) func `try`() -> Bool
  @objc(lockBeforeDate:) func lock(before limit: Date) -> Bool
  @_usr(c:objc(pl)NSLocking(im)lock) func lock()
  @_usr(c:objc(pl)NSLocking(im)unlock) func unlock()
  var name: String?
}

class NSCondition: NSObject, NSLocking {
  func wait()
  func signal()
  func broadcast()
  @objc(waitUntilDate:) func wait(until limit: Date) -> Bool
  var name: String?
}

class NSConditionLock: NSObject, NSLocking {
  init(condition: Int)
  var condition: Int { get }
  @_usr(c:objc(pl)NSLocking(im)lock) func lock()
  @_usr(c:objc(pl)NSLocking(im)unlock) func unlock()
  @objc(lockWhenCondition:) func lock(whenCondition condition: Int)
  func unlock(withCondition condition: Int)
  @objc(lockWhenCondition:beforeDate:) func lock(whenCondition condition: Int, before limit: Date) -> Bool
}

@objc(NSOperation) class Operation: NSObject {
  @_cEnum(NSOperationQueuePriority) enum QueuePriority: Int {
    case veryLow, low, normal, high, veryHigh
  }
  func start()
  func main()
  func cancel()
  func waitUntilFinished()
  var isCancelled: Bool { get }
  var isExecuting: Bool { get }
  var isFinished: Bool { get }
  var isConcurrent: Bool { get }
  var isAsynchronous: Bool { get }
  var isReady: Bool { get }
  func addDependency(_ op: Operation)
  func removeDependency(_ op: Operation)
  var dependencies: [Operation] { get }
  var queuePriority: Operation.QueuePriority
  var completionBlock: (@Sendable () -> Void)?
  var qualityOfService: QualityOfService
  var name: String?
}

@objc(NSBlockOperation) class BlockOperation: Operation {
  @objc(+blockOperationWithBlock:) convenience init(block: @escaping @Sendable () -> Void)
  func addExecutionBlock(_ block: @escaping @Sendable () -> Void)
}

@objc(NSOperationQueue) class OperationQueue: NSObject, ProgressReporting {
  @objc(currentQueue) class var current: OperationQueue? { get }
  @objc(mainQueue) class var main: OperationQueue { get }
  @_c(NSOperationQueueDefaultMaxConcurrentOperationCount) class let defaultMaxConcurrentOperationCount: Int
  var progress: Progress { get }
  func addOperation(_ op: Operation)
  @objc(addOperationWithBlock:) func addOperation(_ block: @escaping @Sendable () -> Void)
  func addOperations(_ ops: [Operation], waitUntilFinished wait: Bool)
  func addBarrierBlock(_ barrier: @escaping @Sendable () -> Void)
  var maxConcurrentOperationCount: Int
  var isSuspended: Bool
  var name: String?
  var qualityOfService: QualityOfService
  var underlyingQueue: DispatchQueue?
  func cancelAllOperations()
  func waitUntilAllOperationsAreFinished()
  var operations: [Operation] { get }
  var operationCount: Int { get }
}

@_cTypedef(NSProgressKind) struct ProgressKind: Hashable, RawRepresentable {
  let rawValue: String
  init(_ rawValue: String)
  static let file: ProgressKind
}

@_cTypedef(NSProgressUserInfoKey, prefix: NSProgress) struct ProgressUserInfoKey: Hashable, RawRepresentable {
  let rawValue: String
  init(_ rawValue: String)
  static let estimatedTimeRemainingKey, throughputKey, fileOperationKindKey, fileURLKey, fileTotalCountKey: ProgressUserInfoKey
  static let fileCompletedCountKey: ProgressUserInfoKey
}

@objc(NSProgress) class Progress: NSObject {
  init(parent parentProgressOrNil: Progress?, userInfo userInfoOrNil: [ProgressUserInfoKey: Any]? = nil)
  @objc(+progressWithTotalUnitCount:) init(totalUnitCount unitCount: Int64)
  @objc(+progressWithTotalUnitCount:parent:pendingUnitCount:) init(totalUnitCount unitCount: Int64, parent: Progress, pendingUnitCount portionOfParentTotalUnitCount: Int64)
  @_usr(c:objc(cs)NSObject(im)init) convenience init()
  @objc(currentProgress) class func current() -> Progress?
  class func discreteProgress(totalUnitCount unitCount: Int64) -> Progress
  func becomeCurrent(withPendingUnitCount unitCount: Int64)
  func addChild(_ child: Progress, withPendingUnitCount inUnitCount: Int64)
  var totalUnitCount: Int64
  var completedUnitCount: Int64
  var localizedDescription: String!
  var localizedAdditionalDescription: String!
  var isCancellable: Bool
  var isPausable: Bool
  var isCancelled: Bool { get }
  var isPaused: Bool { get }
  var isIndeterminate: Bool { get }
  var isFinished: Bool { get }
  var cancellationHandler: (@Sendable () -> Void)?
  var pausingHandler: (@Sendable () -> Void)?
  var resumingHandler: (@Sendable () -> Void)?
  var fractionCompleted: Double { get }
  var userInfo: [ProgressUserInfoKey: Any] { get }
  var kind: ProgressKind?
  func setUserInfoObject(_ objectOrNil: Any?, forKey key: ProgressUserInfoKey)
  func resignCurrent()
  func cancel()
  func pause()
  func resume()
  var fileURL: URL?
}

@objc(NSProgressReporting) protocol ProgressReporting: NSObjectProtocol {
  var progress: Progress { get }
}
