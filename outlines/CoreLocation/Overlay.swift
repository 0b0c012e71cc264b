struct CLLocationUpdate {
  enum LiveConfiguration: Hashable {
    case `default`, automotiveNavigation, otherNavigation, fitness, airborne
  }
  struct Updates: AsyncSequence {
    typealias Element = CLLocationUpdate
    struct Iterator: AsyncIteratorProtocol {
      mutating func next() async throws -> CLLocationUpdate?
    }
    func makeAsyncIterator() -> Iterator
  }
  var location: CLLocation? { get }
  var isStationary: Bool { get }
  var stationary: Bool { get }
  var authorizationDenied: Bool { get }
  var locationUnavailable: Bool { get }
  static func liveUpdates(_ configuration: LiveConfiguration = .default) -> Updates
}

final class CLBackgroundActivitySession {
  init()
  func invalidate()
}
