typealias Published = Combine.Published
typealias ObservableObject = Combine.ObservableObject
protocol _KeyValueCodingAndObservingPublishing {}

extension _KeyValueCodingAndObservingPublishing where Self: NSObject {
  func publisher<Value>(for keyPath: KeyPath<Self, Value>, options: NSKeyValueObservingOptions = [.initial, .new]) -> NSObject.KeyValueObservingPublisher<Self, Value>
}

extension NSObject {
  struct KeyValueObservingPublisher<Subject: NSObject, Value>: Equatable, Combine.Publisher {
    typealias Output = Value
    typealias Failure = Never
    let object: Subject
    let keyPath: KeyPath<Subject, Value>
    let options: NSKeyValueObservingOptions
    init(object: Subject, keyPath: KeyPath<Subject, Value>, options: NSKeyValueObservingOptions)
    func didChange() -> Publishers.Map<NSObject.KeyValueObservingPublisher<Subject, Value>, Void>
  }
}

extension NotificationCenter {
  struct Publisher: Combine.Publisher, Equatable {
    typealias Output = Notification
    typealias Failure = Never
    let center: NotificationCenter
    let name: Notification.Name
    let object: AnyObject?
    init(center: NotificationCenter, name: Notification.Name, object: AnyObject? = nil)
  }
  func publisher(for name: Notification.Name, object: AnyObject? = nil) -> NotificationCenter.Publisher
}

extension Timer {
  final class TimerPublisher: ConnectablePublisher {
    typealias Output = Date
    typealias Failure = Never
    let interval: TimeInterval
    init(interval: TimeInterval, tolerance: TimeInterval? = nil, runLoop: RunLoop, mode: RunLoop.Mode, options: RunLoop.SchedulerOptions? = nil)
    func connect() -> any Cancellable
  }
  static func publish(every interval: TimeInterval, tolerance: TimeInterval? = nil, on runLoop: RunLoop, in mode: RunLoop.Mode, options: RunLoop.SchedulerOptions? = nil) -> Timer.TimerPublisher
}

extension URLSession {
  struct DataTaskPublisher: Combine.Publisher {
    typealias Output = (data: Data, response: URLResponse)
    typealias Failure = URLError
    let request: URLRequest
    let session: URLSession
    init(request: URLRequest, session: URLSession)
  }
  func dataTaskPublisher(for url: URL) -> URLSession.DataTaskPublisher
  func dataTaskPublisher(for request: URLRequest) -> URLSession.DataTaskPublisher
}

extension JSONEncoder: TopLevelEncoder {
  typealias Output = Data
}

extension JSONDecoder: TopLevelDecoder {
  typealias Input = Data
}

extension PropertyListEncoder: TopLevelEncoder {
  typealias Output = Data
}

extension PropertyListDecoder: TopLevelDecoder {
  typealias Input = Data
}

extension RunLoop: Scheduler {
  struct SchedulerTimeType: Strideable, Codable, Hashable {
    var date: Date
    init(_ date: Date)
    func distance(to other: SchedulerTimeType) -> Stride
    func advanced(by n: Stride) -> SchedulerTimeType
    struct Stride: ExpressibleByFloatLiteral, Comparable, SignedNumeric, Codable, SchedulerTimeIntervalConvertible {
      typealias FloatLiteralType = TimeInterval
      typealias IntegerLiteralType = TimeInterval
      typealias Magnitude = TimeInterval
      var magnitude: TimeInterval
      var timeInterval: TimeInterval { get }
      init(_ timeInterval: TimeInterval)
      init(integerLiteral value: TimeInterval)
      init(floatLiteral value: TimeInterval)
      static func seconds(_ s: Int) -> Stride
      static func seconds(_ s: Double) -> Stride
      static func milliseconds(_ ms: Int) -> Stride
      static func microseconds(_ us: Int) -> Stride
      static func nanoseconds(_ ns: Int) -> Stride
    }
  }
  struct SchedulerOptions {}
  var now: SchedulerTimeType { get }
  var minimumTolerance: SchedulerTimeType.Stride { get }
  func schedule(options: SchedulerOptions?, _ action: @escaping () -> Void)
  func schedule(after date: SchedulerTimeType, tolerance: SchedulerTimeType.Stride, options: SchedulerOptions?, _ action: @escaping () -> Void)
  func schedule(after date: SchedulerTimeType, interval: SchedulerTimeType.Stride, tolerance: SchedulerTimeType.Stride, options: SchedulerOptions?, _ action: @escaping () -> Void) -> any Cancellable
}

extension OperationQueue: Scheduler {
  struct SchedulerTimeType: Strideable, Codable, Hashable {
    var date: Date
    init(_ date: Date)
    func distance(to other: SchedulerTimeType) -> Stride
    func advanced(by n: Stride) -> SchedulerTimeType
    struct Stride: ExpressibleByFloatLiteral, Comparable, SignedNumeric, Codable, SchedulerTimeIntervalConvertible {
      typealias FloatLiteralType = TimeInterval
      typealias IntegerLiteralType = TimeInterval
      typealias Magnitude = TimeInterval
      var magnitude: TimeInterval
      var timeInterval: TimeInterval { get }
      init(_ timeInterval: TimeInterval)
      init(integerLiteral value: TimeInterval)
      init(floatLiteral value: TimeInterval)
      static func seconds(_ s: Int) -> Stride
      static func seconds(_ s: Double) -> Stride
      static func milliseconds(_ ms: Int) -> Stride
      static func microseconds(_ us: Int) -> Stride
      static func nanoseconds(_ ns: Int) -> Stride
    }
  }
  struct SchedulerOptions {}
  var now: SchedulerTimeType { get }
  var minimumTolerance: SchedulerTimeType.Stride { get }
  func schedule(options: SchedulerOptions?, _ action: @escaping () -> Void)
  func schedule(after date: SchedulerTimeType, tolerance: SchedulerTimeType.Stride, options: SchedulerOptions?, _ action: @escaping () -> Void)
  func schedule(after date: SchedulerTimeType, interval: SchedulerTimeType.Stride, tolerance: SchedulerTimeType.Stride, options: SchedulerOptions?, _ action: @escaping () -> Void) -> any Cancellable
}
