enum Publishers {
  enum PrefetchStrategy {
    case keepFull, byRequest
  }
  enum BufferingStrategy<Failure: Error> {
    case dropNewest, dropOldest
    case customError(() -> Failure)
  }
  enum TimeGroupingStrategy<Context: Scheduler> {
    case byTime(Context, Context.SchedulerTimeType.Stride)
    case byTimeOrCount(Context, Context.SchedulerTimeType.Stride, Int)
  }
  struct Filter<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
  }
  struct FirstWhere<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
  }
  struct LastWhere<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
  }
  struct DropWhile<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
  }
  struct PrefixWhile<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
  }
  struct RemoveDuplicates<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
  }
  struct Comparison<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
  }
  struct First<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
  }
  struct Last<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
  }
  struct Drop<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
  }
  struct Output<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
  }
  struct ReplaceEmpty<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
  }
  struct Retry<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
  }
  struct Buffer<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
  }
  struct HandleEvents<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
  }
  struct Breakpoint<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
  }
  struct Print<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
  }
  struct TryFilter<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = any Error
  }
  struct TryFirstWhere<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = any Error
  }
  struct TryLastWhere<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = any Error
  }
  struct TryDropWhile<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = any Error
  }
  struct TryPrefixWhile<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = any Error
  }
  struct TryRemoveDuplicates<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = any Error
  }
  struct SubscribeOn<Upstream: Publisher, Context: Scheduler>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
  }
  struct ReceiveOn<Upstream: Publisher, Context: Scheduler>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
  }
  struct Debounce<Upstream: Publisher, Context: Scheduler>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
  }
  struct Delay<Upstream: Publisher, Context: Scheduler>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
  }
  struct Throttle<Upstream: Publisher, Context: Scheduler>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
  }
  struct Timeout<Upstream: Publisher, Context: Scheduler>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
  }
  struct Map<Upstream: Publisher, Output>: Publisher {
    typealias Failure = Upstream.Failure
  }
  struct CompactMap<Upstream: Publisher, Output>: Publisher {
    typealias Failure = Upstream.Failure
  }
  struct Scan<Upstream: Publisher, Output>: Publisher {
    typealias Failure = Upstream.Failure
  }
  struct Reduce<Upstream: Publisher, Output>: Publisher {
    typealias Failure = Upstream.Failure
  }
  struct MapKeyPath<Upstream: Publisher, Output>: Publisher {
    typealias Failure = Upstream.Failure
  }
  struct TryMap<Upstream: Publisher, Output>: Publisher {
    typealias Failure = any Error
  }
  struct TryCompactMap<Upstream: Publisher, Output>: Publisher {
    typealias Failure = any Error
  }
  struct TryScan<Upstream: Publisher, Output>: Publisher {
    typealias Failure = any Error
  }
  struct TryReduce<Upstream: Publisher, Output>: Publisher {
    typealias Failure = any Error
  }
  struct MapError<Upstream: Publisher, Failure: Error>: Publisher {
    typealias Output = Upstream.Output
  }
  struct SetFailureType<Upstream: Publisher, Failure: Error>: Publisher {
    typealias Output = Upstream.Output
  }
  struct AllSatisfy<Upstream: Publisher>: Publisher {
    typealias Output = Bool
    typealias Failure = Upstream.Failure
  }
  struct ContainsWhere<Upstream: Publisher>: Publisher {
    typealias Output = Bool
    typealias Failure = Upstream.Failure
  }
  struct Contains<Upstream: Publisher>: Publisher {
    typealias Output = Bool
    typealias Failure = Upstream.Failure
  }
  struct Count<Upstream: Publisher>: Publisher {
    typealias Output = Int
    typealias Failure = Upstream.Failure
  }
  struct IgnoreOutput<Upstream: Publisher>: Publisher {
    typealias Output = Never
    typealias Failure = Upstream.Failure
  }
  struct Collect<Upstream: Publisher>: Publisher {
    typealias Output = [Upstream.Output]
    typealias Failure = Upstream.Failure
  }
  struct CollectByCount<Upstream: Publisher>: Publisher {
    typealias Output = [Upstream.Output]
    typealias Failure = Upstream.Failure
  }
  struct CollectByTime<Upstream: Publisher, Context: Scheduler>: Publisher {
    typealias Output = [Upstream.Output]
    typealias Failure = Upstream.Failure
  }
  struct MeasureInterval<Upstream: Publisher, Context: Scheduler>: Publisher {
    typealias Output = Context.SchedulerTimeType.Stride
    typealias Failure = Upstream.Failure
  }
  struct MapKeyPath2<Upstream: Publisher, Output0, Output1>: Publisher {
    typealias Output = (Output0, Output1)
    typealias Failure = Upstream.Failure
  }
  struct MapKeyPath3<Upstream: Publisher, Output0, Output1, Output2>: Publisher {
    typealias Output = (Output0, Output1, Output2)
    typealias Failure = Upstream.Failure
  }
  struct DropUntilOutput<Upstream: Publisher, Other: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
  }
  struct PrefixUntilOutput<Upstream: Publisher, Other: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
  }
  struct TryAllSatisfy<Upstream: Publisher>: Publisher {
    typealias Output = Bool
    typealias Failure = any Error
  }
  struct TryContainsWhere<Upstream: Publisher>: Publisher {
    typealias Output = Bool
    typealias Failure = any Error
  }
  struct ReplaceError<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Never
  }
  struct AssertNoFailure<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Never
  }
  struct Catch<Upstream: Publisher, NewPublisher: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = NewPublisher.Failure
  }
  struct TryCatch<Upstream: Publisher, NewPublisher: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = any Error
  }
  struct Encode<Upstream: Publisher, Coder: TopLevelEncoder>: Publisher {
    typealias Output = Coder.Output
    typealias Failure = any Error
  }
  struct Decode<Upstream: Publisher, Output: Decodable, Coder: TopLevelDecoder>: Publisher where Upstream.Output == Coder.Input {
    typealias Failure = any Error
  }
  struct FlatMap<NewPublisher: Publisher, Upstream: Publisher>: Publisher where NewPublisher.Failure == Upstream.Failure {
    typealias Output = NewPublisher.Output
    typealias Failure = Upstream.Failure
  }
  struct SwitchToLatest<P: Publisher, Upstream: Publisher>: Publisher where P == Upstream.Output, P.Failure == Upstream.Failure {
    typealias Output = P.Output
    typealias Failure = P.Failure
  }
  struct Concatenate<Prefix: Publisher, Suffix: Publisher>: Publisher where Prefix.Failure == Suffix.Failure, Prefix.Output == Suffix.Output {
    typealias Output = Suffix.Output
    typealias Failure = Suffix.Failure
    init(prefix: Prefix, suffix: Suffix)
  }
  final class Share<Upstream: Publisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
    final let upstream: Upstream
  }
  class Autoconnect<Upstream: ConnectablePublisher>: Publisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
    final let upstream: Upstream
  }
  struct MakeConnectable<Upstream: Publisher>: ConnectablePublisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
    func connect() -> any Cancellable
  }
  final class Multicast<Upstream: Publisher, SubjectType: Subject>: ConnectablePublisher {
    typealias Output = Upstream.Output
    typealias Failure = Upstream.Failure
    func connect() -> any Cancellable
  }
}

extension Publishers.Map {
  func map<T>(_ transform: @escaping (Output) -> T) -> Publishers.Map<Upstream, T>
  func tryMap<T>(_ transform: @escaping (Output) throws -> T) -> Publishers.TryMap<Upstream, T>
}

extension Publishers.TryMap {
  func map<T>(_ transform: @escaping (Output) -> T) -> Publishers.TryMap<Upstream, T>
  func tryMap<T>(_ transform: @escaping (Output) throws -> T) -> Publishers.TryMap<Upstream, T>
}

extension Publishers.CompactMap {
  func map<T>(_ transform: @escaping (Output) -> T) -> Publishers.CompactMap<Upstream, T>
  func compactMap<T>(_ transform: @escaping (Output) -> T?) -> Publishers.CompactMap<Upstream, T>
}

extension Publishers.TryCompactMap {
  func compactMap<T>(_ transform: @escaping (Output) throws -> T?) -> Publishers.TryCompactMap<Upstream, T>
}

extension Publishers.Filter {
  func filter(_ isIncluded: @escaping (Upstream.Output) -> Bool) -> Publishers.Filter<Upstream>
  func tryFilter(_ isIncluded: @escaping (Upstream.Output) throws -> Bool) -> Publishers.TryFilter<Upstream>
}

extension Publishers.TryFilter {
  func filter(_ isIncluded: @escaping (Upstream.Output) -> Bool) -> Publishers.TryFilter<Upstream>
  func tryFilter(_ isIncluded: @escaping (Upstream.Output) throws -> Bool) -> Publishers.TryFilter<Upstream>
}
