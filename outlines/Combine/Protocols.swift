protocol Cancellable {
  func cancel()
}

extension Cancellable {
  func store<C: RangeReplaceableCollection>(in collection: inout C) where C.Element == AnyCancellable
  func store(in set: inout Set<AnyCancellable>)
}

final class AnyCancellable: Cancellable, Hashable {
  init(_ cancel: @escaping () -> Void)
  init<C: Cancellable>(_ canceller: C)
  func cancel()
  func store<C: RangeReplaceableCollection>(in collection: inout C) where C.Element == AnyCancellable
  func store(in set: inout Set<AnyCancellable>)
  func hash(into hasher: inout Hasher)
  static func == (lhs: AnyCancellable, rhs: AnyCancellable) -> Bool
}

struct CombineIdentifier: Hashable, CustomStringConvertible {
  init()
  init(_ obj: AnyObject)
}

protocol CustomCombineIdentifierConvertible {
  var combineIdentifier: CombineIdentifier { get }
}

extension CustomCombineIdentifierConvertible where Self: AnyObject {
  var combineIdentifier: CombineIdentifier { get }
}

protocol Publisher<Output, Failure> {
  associatedtype Output
  associatedtype Failure: Error
  func receive<S: Subscriber>(subscriber: S) where Self.Failure == S.Failure, Self.Output == S.Input
}

protocol ConnectablePublisher<Output, Failure>: Publisher {
  func connect() -> any Cancellable
}

extension ConnectablePublisher {
  func autoconnect() -> Publishers.Autoconnect<Self>
}

protocol Subject<Output, Failure>: AnyObject, Publisher {
  func send(_ value: Self.Output)
  func send(completion: Subscribers.Completion<Self.Failure>)
  func send(subscription: any Subscription)
}

extension Subject where Self.Output == Void {
  func send()
}

protocol Subscriber<Input, Failure>: CustomCombineIdentifierConvertible {
  associatedtype Input
  associatedtype Failure: Error
  func receive(subscription: any Subscription)
  func receive(_ input: Self.Input) -> Subscribers.Demand
  func receive(completion: Subscribers.Completion<Self.Failure>)
}

extension Subscriber where Self.Input == Void {
  func receive() -> Subscribers.Demand
}

protocol Subscription: Cancellable, CustomCombineIdentifierConvertible {
  func request(_ demand: Subscribers.Demand)
}

enum Subscriptions {
  static var empty: any Subscription { get }
}

enum Subscribers {
  struct Demand: Comparable, Hashable, Codable, CustomStringConvertible {
    static let unlimited, none: Subscribers.Demand
    static func max(_ value: Int) -> Subscribers.Demand
    var max: Int? { get }
    static func + (lhs: Subscribers.Demand, rhs: Subscribers.Demand) -> Subscribers.Demand
    static func - (lhs: Subscribers.Demand, rhs: Subscribers.Demand) -> Subscribers.Demand
    static func += (lhs: inout Subscribers.Demand, rhs: Subscribers.Demand)
    static func -= (lhs: inout Subscribers.Demand, rhs: Subscribers.Demand)
    static func + (lhs: Subscribers.Demand, rhs: Int) -> Subscribers.Demand
    static func - (lhs: Subscribers.Demand, rhs: Int) -> Subscribers.Demand
    static func += (lhs: inout Subscribers.Demand, rhs: Int)
    static func -= (lhs: inout Subscribers.Demand, rhs: Int)
    static func == (lhs: Subscribers.Demand, rhs: Subscribers.Demand) -> Bool
    static func == (lhs: Subscribers.Demand, rhs: Int) -> Bool
    static func == (lhs: Int, rhs: Subscribers.Demand) -> Bool
    static func < (lhs: Subscribers.Demand, rhs: Subscribers.Demand) -> Bool
    static func < (lhs: Subscribers.Demand, rhs: Int) -> Bool
    static func < (lhs: Int, rhs: Subscribers.Demand) -> Bool
    static func <= (lhs: Subscribers.Demand, rhs: Subscribers.Demand) -> Bool
    static func <= (lhs: Subscribers.Demand, rhs: Int) -> Bool
    static func <= (lhs: Int, rhs: Subscribers.Demand) -> Bool
    static func > (lhs: Subscribers.Demand, rhs: Subscribers.Demand) -> Bool
    static func > (lhs: Subscribers.Demand, rhs: Int) -> Bool
    static func > (lhs: Int, rhs: Subscribers.Demand) -> Bool
    static func >= (lhs: Subscribers.Demand, rhs: Subscribers.Demand) -> Bool
    static func >= (lhs: Subscribers.Demand, rhs: Int) -> Bool
    static func >= (lhs: Int, rhs: Subscribers.Demand) -> Bool
  }
  enum Completion<Failure: Error> {
    case finished
    case failure(Failure)
  }
  final class Sink<Input, Failure: Error>: Subscriber, Cancellable {
    init(receiveCompletion: @escaping (Subscribers.Completion<Failure>) -> Void, receiveValue: @escaping (Input) -> Void)
    func cancel()
  }
  final class Assign<Root, Input>: Subscriber, Cancellable {
    typealias Failure = Never
    init(object: Root, keyPath: ReferenceWritableKeyPath<Root, Input>)
    func cancel()
  }
}

extension Subscribers.Completion: Equatable where Failure: Equatable {}
extension Subscribers.Completion: Hashable where Failure: Hashable {}

struct AnySubscriber<Input, Failure: Error>: Subscriber {
  init<S: Subscriber>(_ s: S) where Input == S.Input, Failure == S.Failure
  init<S: Subject>(_ s: S) where Input == S.Output, Failure == S.Failure
  init(receiveSubscription: ((any Subscription) -> Void)? = nil, receiveValue: ((Input) -> Subscribers.Demand)? = nil, receiveCompletion: ((Subscribers.Completion<Failure>) -> Void)? = nil)
  func receive(subscription: any Subscription)
  func receive(_ value: Input) -> Subscribers.Demand
  func receive(completion: Subscribers.Completion<Failure>)
}

protocol SchedulerTimeIntervalConvertible {
  static func seconds(_ s: Double) -> Self
  static func seconds(_ s: Int) -> Self
  static func milliseconds(_ ms: Int) -> Self
  static func microseconds(_ us: Int) -> Self
  static func nanoseconds(_ ns: Int) -> Self
}

protocol Scheduler<SchedulerTimeType> {
  associatedtype SchedulerTimeType: Strideable where Self.SchedulerTimeType.Stride: SchedulerTimeIntervalConvertible
  associatedtype SchedulerOptions
  var now: Self.SchedulerTimeType { get }
  var minimumTolerance: Self.SchedulerTimeType.Stride { get }
  func schedule(options: Self.SchedulerOptions?, _ action: @escaping () -> Void)
  func schedule(after date: Self.SchedulerTimeType, tolerance: Self.SchedulerTimeType.Stride, options: Self.SchedulerOptions?, _ action: @escaping () -> Void)
  func schedule(after date: Self.SchedulerTimeType, interval: Self.SchedulerTimeType.Stride, tolerance: Self.SchedulerTimeType.Stride, options: Self.SchedulerOptions?, _ action: @escaping () -> Void) -> any Cancellable
}

extension Scheduler {
  func schedule(_ action: @escaping () -> Void)
  func schedule(after date: Self.SchedulerTimeType, _ action: @escaping () -> Void)
  func schedule(after date: Self.SchedulerTimeType, tolerance: Self.SchedulerTimeType.Stride, _ action: @escaping () -> Void)
  func schedule(after date: Self.SchedulerTimeType, interval: Self.SchedulerTimeType.Stride, _ action: @escaping () -> Void) -> any Cancellable
  func schedule(after date: Self.SchedulerTimeType, interval: Self.SchedulerTimeType.Stride, tolerance: Self.SchedulerTimeType.Stride, _ action: @escaping () -> Void) -> any Cancellable
}

struct ImmediateScheduler: Scheduler {
  typealias SchedulerOptions = Never
  struct SchedulerTimeType: Strideable {
    struct Stride: ExpressibleByFloatLiteral, Comparable, SignedNumeric, Codable, SchedulerTimeIntervalConvertible {}
  }
  static let shared: ImmediateScheduler
}

protocol TopLevelDecoder {
  associatedtype Input
  func decode<T: Decodable>(_ type: T.Type, from: Self.Input) throws -> T
}

protocol TopLevelEncoder {
  associatedtype Output
  func encode<T: Encodable>(_ value: T) throws -> Self.Output
}
