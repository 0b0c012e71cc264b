protocol ObservableObject: AnyObject {
  associatedtype ObjectWillChangePublisher: Publisher = ObservableObjectPublisher where Self.ObjectWillChangePublisher.Failure == Never
  var objectWillChange: Self.ObjectWillChangePublisher { get }
}

extension ObservableObject where Self.ObjectWillChangePublisher == ObservableObjectPublisher {
  var objectWillChange: ObservableObjectPublisher { get }
}

final class ObservableObjectPublisher: Publisher {
  typealias Output = Void
  typealias Failure = Never
  init()
  func send()
}

@propertyWrapper struct Published<Value> {
  struct Publisher: Combine.Publisher {
    typealias Output = Value
    typealias Failure = Never
  }
  init(wrappedValue: Value)
  init(initialValue: Value)
  var wrappedValue: Value
  var projectedValue: Published<Value>.Publisher { mutating get set }
  static subscript<EnclosingSelf: AnyObject>(_enclosingInstance object: EnclosingSelf, wrapped wrappedKeyPath: ReferenceWritableKeyPath<EnclosingSelf, Value>, storage storageKeyPath: ReferenceWritableKeyPath<EnclosingSelf, Published<Value>>) -> Value { get set }
}

final class PassthroughSubject<Output, Failure: Error>: Subject {
  init()
  func send(_ input: Output)
  func send(completion: Subscribers.Completion<Failure>)
  func send(subscription: any Subscription)
  func receive<S: Subscriber>(subscriber: __owned S) where Output == S.Input, Failure == S.Failure
}

final class CurrentValueSubject<Output, Failure: Error>: Subject {
  init(_ value: Output)
  var value: Output
  func send(_ input: Output)
  func send(completion: Subscribers.Completion<Failure>)
  func send(subscription: any Subscription)
  func receive<S: Subscriber>(subscriber: S) where Output == S.Input, Failure == S.Failure
}

struct AnyPublisher<Output, Failure: Error>: Publisher, CustomStringConvertible {
  init<P: Publisher>(_ publisher: P) where Output == P.Output, Failure == P.Failure
  func receive<S: Subscriber>(subscriber: S) where Output == S.Input, Failure == S.Failure
}

final class Future<Output, Failure: Error>: Publisher {
  typealias Promise = (Result<Output, Failure>) -> Void
  init(_ attemptToFulfill: @escaping (@escaping Future<Output, Failure>.Promise) -> Void)
  var value: Output { get async throws }
}

extension Future where Failure == Never {
  var value: Output { get async }
}

struct Deferred<DeferredPublisher: Publisher>: Publisher {
  typealias Output = DeferredPublisher.Output
  typealias Failure = DeferredPublisher.Failure
  let createPublisher: () -> DeferredPublisher
  init(createPublisher: @escaping () -> DeferredPublisher)
}

struct Empty<Output, Failure: Error>: Publisher, Equatable {
  init(completeImmediately: Bool = true)
  init(completeImmediately: Bool = true, outputType: Output.Type, failureType: Failure.Type)
}

struct Fail<Output, Failure: Error>: Publisher {
  let error: Failure
  init(error: Failure)
  init(outputType: Output.Type, failure: Failure)
}

struct Just<Output>: Publisher {
  typealias Failure = Never
  let output: Output
  init(_ output: Output)
  func map<T>(_ transform: (Output) -> T) -> Just<T>
  func tryMap<T>(_ transform: (Output) throws -> T) -> Result<T, any Error>.Publisher
  func compactMap<T>(_ transform: (Output) -> T?) -> Optional<T>.Publisher
  func filter(_ isIncluded: (Output) -> Bool) -> Optional<Output>.Publisher
  func mapError<E: Error>(_ transform: (Never) -> E) -> Result<Output, E>.Publisher
  func setFailureType<E: Error>(to failureType: E.Type) -> Result<Output, E>.Publisher
  func collect() -> Just<[Output]>
  func first() -> Just<Output>
  func last() -> Just<Output>
  func replaceError(with output: Output) -> Just<Output>
  func replaceEmpty(with output: Output) -> Just<Output>
  func first(where predicate: (Output) -> Bool) -> Optional<Output>.Publisher
  func last(where predicate: (Output) -> Bool) -> Optional<Output>.Publisher
  func prefix(while predicate: (Output) -> Bool) -> Optional<Output>.Publisher
  func removeDuplicates(by predicate: (Output, Output) -> Bool) -> Just<Output>
  func retry(_ times: Int) -> Just<Output>
  func dropFirst(_ count: Int = 1) -> Optional<Output>.Publisher
  func prefix(_ maxLength: Int) -> Optional<Output>.Publisher
  func ignoreOutput() -> Empty<Output, Never>
  func prepend(_ elements: Output...) -> Publishers.Sequence<[Output], Never>
  func prepend<S: Swift.Sequence>(_ elements: S) -> Publishers.Sequence<[Output], Never> where Output == S.Element
  func append(_ elements: Output...) -> Publishers.Sequence<[Output], Never>
  func append<S: Swift.Sequence>(_ elements: S) -> Publishers.Sequence<[Output], Never> where Output == S.Element
}

extension Just: Equatable where Output: Equatable {
  func removeDuplicates() -> Just<Output>
}

extension Optional {
  struct Publisher: Combine.Publisher {
    typealias Output = Wrapped
    typealias Failure = Never
    let output: Wrapped?
    init(_ output: Wrapped?)
    func map<T>(_ transform: (Wrapped) -> T) -> Optional<T>.Publisher
    func compactMap<T>(_ transform: (Wrapped) -> T?) -> Optional<T>.Publisher
    func filter(_ isIncluded: (Wrapped) -> Bool) -> Optional<Wrapped>.Publisher
  }
  var publisher: Optional<Wrapped>.Publisher { get }
}

extension Result {
  struct Publisher: Combine.Publisher {
    typealias Output = Success
    let result: Result<Success, Failure>
    init(_ result: Result<Success, Failure>)
    init(_ output: Success)
    init(_ failure: Failure)
    func map<T>(_ transform: (Success) -> T) -> Result<T, Failure>.Publisher
    func tryMap<T>(_ transform: (Success) throws -> T) -> Result<T, any Error>.Publisher
    func mapError<E: Error>(_ transform: (Failure) -> E) -> Result<Success, E>.Publisher
    func replaceError(with output: Success) -> Result<Success, Never>.Publisher
  }
  var publisher: Result<Success, Failure>.Publisher { get }
}

extension Sequence {
  var publisher: Publishers.Sequence<Self, Never> { get }
}

struct AsyncPublisher<P: Publisher>: AsyncSequence where P.Failure == Never {
  typealias Element = P.Output
  struct Iterator: AsyncIteratorProtocol {
    mutating func next() async -> P.Output?
  }
  init(_ publisher: P)
  func makeAsyncIterator() -> AsyncPublisher<P>.Iterator
}

struct AsyncThrowingPublisher<P: Publisher>: AsyncSequence {
  typealias Element = P.Output
  struct Iterator: AsyncIteratorProtocol {
    mutating func next() async throws -> P.Output?
  }
  init(_ publisher: P)
  func makeAsyncIterator() -> AsyncThrowingPublisher<P>.Iterator
}
