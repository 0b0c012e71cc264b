protocol _KeyValueCodingAndObserving {
  func willChangeValue<Value: Hashable>(for keyPath: __owned KeyPath<Self, Value>, withSetMutation mutation: NSKeyValueSetMutationKind, using set: Set<Value>)
  func didChangeValue<Value: Hashable>(for keyPath: __owned KeyPath<Self, Value>, withSetMutation mutation: NSKeyValueSetMutationKind, using set: Set<Value>)
}
extension NSObject: _KeyValueCodingAndObserving, _KeyValueCodingAndObservingPublishing {}

struct NSKeyValueObservedChange<Value> {
  typealias Kind = NSKeyValueChange
  let kind: Kind
  let newValue, oldValue: Value?
  let indexes: IndexSet?
  let isPrior: Bool
}

@objc(_NSKeyValueObservation) class NSKeyValueObservation: NSObject {
  @objc func invalidate()
}

extension _KeyValueCodingAndObserving {
  @preconcurrency func observe<Value>(_ keyPath: KeyPath<Self, Value>, options: NSKeyValueObservingOptions = [], changeHandler: @escaping @Sendable (Self, NSKeyValueObservedChange<Value>) -> Void) -> NSKeyValueObservation
  func willChangeValue<Value>(for keyPath: __owned KeyPath<Self, Value>)
  func didChangeValue<Value>(for keyPath: __owned KeyPath<Self, Value>)
}

extension NotificationCenter {
  final class Notifications: AsyncSequence {
    typealias Element = Notification
    struct Iterator: AsyncIteratorProtocol {
      func next() async -> Notification?
    }
    func makeAsyncIterator() -> Iterator
  }
  @preconcurrency func notifications(named name: Notification.Name, object: (any AnyObject & Sendable)? = nil) -> NotificationCenter.Notifications
}

extension UndoManager {
  @preconcurrency func registerUndo<TargetType: AnyObject>(withTarget target: TargetType, handler: @escaping @MainActor (TargetType) -> Void)
}

extension NSLocking {
  func withLock<R>(_ body: () throws -> R) rethrows -> R
}

extension Progress {
  var estimatedTimeRemaining: TimeInterval?
  var throughput: Int?
  var fileTotalCount: Int?
  var fileCompletedCount: Int?
  func performAsCurrent<ReturnType>(withPendingUnitCount unitCount: Int64, using work: () throws -> ReturnType) rethrows -> ReturnType
}

extension NSItemProvider {
  func canLoadObject<T: _ObjectiveCBridgeable>(ofClass: T.Type) -> Bool where T._ObjectiveCType: NSItemProviderReading
  @preconcurrency func loadObject<T: _ObjectiveCBridgeable>(ofClass: T.Type, completionHandler: @escaping @Sendable (T?, (any Error)?) -> Void) -> Progress where T._ObjectiveCType: NSItemProviderReading
}
