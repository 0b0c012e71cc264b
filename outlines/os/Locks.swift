struct OSAllocatedUnfairLock<State> {
  init(uncheckedState initialState: State)
  func withLock<R: Sendable>(_ body: @Sendable (inout State) throws -> R) rethrows -> R
  func withLockUnchecked<R>(_ body: (inout State) throws -> R) rethrows -> R
  func withLockIfAvailable<R: Sendable>(_ body: @Sendable (inout State) throws -> R) rethrows -> R?
  func withLock<R: Sendable>(flags: OSAllocatedUnfairLockFlags, _ body: @Sendable (inout State) throws -> R) rethrows -> R
  func withLockUnchecked<R>(flags: OSAllocatedUnfairLockFlags, _ body: (inout State) throws -> R) rethrows -> R
}

extension OSAllocatedUnfairLock where State == Void {
  init()
  func withLock<R: Sendable>(_ body: @Sendable () throws -> R) rethrows -> R
  func withLockUnchecked<R>(_ body: () throws -> R) rethrows -> R
  func withLockIfAvailable<R: Sendable>(_ body: @Sendable () throws -> R) rethrows -> R?
  func lock()
  func unlock()
  func lockIfAvailable() -> Bool
  func withLock<R: Sendable>(flags: OSAllocatedUnfairLockFlags, _ body: @Sendable () throws -> R) rethrows -> R
  func withLockUnchecked<R>(flags: OSAllocatedUnfairLockFlags, _ body: () throws -> R) rethrows -> R
  func lock(flags: OSAllocatedUnfairLockFlags)
}

extension OSAllocatedUnfairLock where State: Sendable {
  init(initialState: State)
}

struct OSAllocatedUnfairLockFlags: OptionSet {
  let rawValue: UInt32
  init(rawValue: UInt32)
  static let adaptiveSpin: OSAllocatedUnfairLockFlags
}
