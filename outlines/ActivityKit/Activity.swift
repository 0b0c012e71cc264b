protocol ActivityAttributes: Decodable, Encodable {
  associatedtype ContentState: Decodable, Encodable, Hashable
}
class Activity<Attributes: ActivityAttributes>: Identifiable {
  typealias ContentState = Attributes.ContentState
  final let id: String
  final let attributes: Attributes
  var content: ActivityContent<ContentState> { get }
  var contentState: ContentState { get }
  var activityState: ActivityState { get }
  var pushToken: Data? { get }
  var activityStateUpdates: ActivityStateUpdates { get }
  var contentUpdates: ContentUpdates { get }
  var pushTokenUpdates: PushTokenUpdates { get }
  static var activities: [Activity<Attributes>] { get }
  static var activityUpdates: ActivityUpdates { get }
  static var pushToStartToken: Data? { get }
  static var pushToStartTokenUpdates: PushTokenUpdates { get }
  static func request(attributes: Attributes, contentState: ContentState, pushType: PushType? = nil) throws -> Activity<Attributes>
  static func request(attributes: Attributes, content: ActivityContent<ContentState>, pushType: PushType? = nil) throws -> Activity<Attributes>
  static func request(attributes: Attributes, content: ActivityContent<ContentState>, pushType: PushType? = nil, style: ActivityStyle) throws -> Activity<Attributes>
  static func request(attributes: Attributes, content: ActivityContent<ContentState>, pushType: PushType? = nil, style: ActivityStyle, alertConfiguration: AlertConfiguration, start: Date) throws -> Activity<Attributes>
  static func request(attributes: Attributes, content: ActivityContent<ContentState>, pushType: PushType? = nil, style: ActivityStyle, alertConfiguration: AlertConfiguration, startDate: Date) throws -> Activity<Attributes>
  func update(using contentState: ContentState) async
  func update(using contentState: ContentState, alertConfiguration: AlertConfiguration? = nil) async
  func update(_ content: ActivityContent<ContentState>) async
  func update(_ content: ActivityContent<ContentState>, alertConfiguration: AlertConfiguration? = nil) async
  func update(_ content: ActivityContent<ContentState>, alertConfiguration: AlertConfiguration? = nil, timestamp: Date) async
  func end(using contentState: ContentState? = nil, dismissalPolicy: ActivityUIDismissalPolicy = .default) async
  func end(_ content: ActivityContent<ContentState>?, dismissalPolicy: ActivityUIDismissalPolicy = .default) async
  func end(_ content: ActivityContent<ContentState>?, dismissalPolicy: ActivityUIDismissalPolicy = .default, timestamp: Date) async
  struct ActivityUpdates: AsyncSequence {
    typealias Element = Activity<Attributes>
    struct Iterator: AsyncIteratorProtocol { func next() async -> Activity<Attributes>? }
    func makeAsyncIterator() -> Iterator
  }
  struct ActivityStateUpdates: AsyncSequence {
    typealias Element = ActivityState
    struct Iterator: AsyncIteratorProtocol { func next() async -> ActivityState? }
    func makeAsyncIterator() -> Iterator
  }
  struct ContentUpdates: AsyncSequence {
    typealias Element = ActivityContent<ContentState>
    struct Iterator: AsyncIteratorProtocol { func next() async -> ActivityContent<ContentState>? }
    func makeAsyncIterator() -> Iterator
  }
  struct PushTokenUpdates: AsyncSequence {
    typealias Element = Data
    struct Iterator: AsyncIteratorProtocol { func next() async -> Data? }
    func makeAsyncIterator() -> Iterator
  }
}
struct ActivityContent<State: Codable & Hashable> {
  let state: State
  let staleDate: Date?
  let relevanceScore: Double
  init(state: State, staleDate: Date?, relevanceScore: Double = 0)
}
enum ActivityState: Hashable, Codable {
  case pending, active, ended, dismissed, stale
  static func == (a: ActivityState, b: ActivityState) -> Bool
}
enum ActivityStyle: Hashable { case standard, transient }
struct PushType: Equatable {
  static var token: PushType { get }
  static func channel(_ name: String) -> PushType
}
struct ActivityUIDismissalPolicy: Equatable {
  static let `default`, immediate: ActivityUIDismissalPolicy
  static func after(_ date: Date) -> ActivityUIDismissalPolicy
}
struct AlertConfiguration: Equatable {
  struct AlertSound: Equatable {
    static var `default`: AlertSound { get }
    static func named(_ name: String) -> AlertSound
  }
  init(title: LocalizedStringResource, body: LocalizedStringResource, sound: AlertSound)
}
final class ActivityAuthorizationInfo {
  init()
  var areActivitiesEnabled: Bool { get }
  var frequentPushesEnabled: Bool { get }
  let activityEnablementUpdates: ActivityEnablementUpdates
  struct ActivityEnablementUpdates: AsyncSequence {
    typealias Element = Bool
    struct Iterator: AsyncIteratorProtocol { func next() async -> Bool? }
    func makeAsyncIterator() -> Iterator
  }
}
enum ActivityAuthorizationError: Error, CustomNSError, LocalizedError, Hashable { case attributesTooLarge, unsupported, denied, globalMaximumExceeded, targetMaximumExceeded, unsupportedTarget, visibility, persistenceFailure, missingProcessIdentifier, unentitled, malformedActivityIdentifier, reconnectNotPermitted }
