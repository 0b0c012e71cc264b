class GKMatchRequest: NSObject {
  var minPlayers: Int
  var maxPlayers: Int
  var defaultNumberOfPlayers: Int
  var playerGroup: Int
  var playerAttributes: UInt32
  var recipients: [GKPlayer]?
  var inviteMessage: String?
}

class GKInvite: NSObject {
  var sender: GKPlayer { get }
  var isHosted: Bool { get }
}

protocol GKInviteEventListener {
  @objc(player:didAcceptInvite:) optional func player(_ player: GKPlayer, didAccept invite: GKInvite)
  optional func player(_ player: GKPlayer, didRequestMatchWithRecipients recipientPlayers: [GKPlayer])
}

var GKTurnTimeoutDefault: TimeInterval
var GKTurnTimeoutNone: TimeInterval

class GKTurnBasedParticipant: NSObject {
  enum Status: Int {
    case unknown, invited, declined, matching, active, done
  }
  var player: GKPlayer? { get }
  var lastTurnDate: Date? { get }
  var timeoutDate: Date? { get }
  var status: GKTurnBasedParticipant.Status { get }
  var matchOutcome: GKTurnBasedMatch.Outcome
}

class GKTurnBasedMatch: NSObject {
  enum Status: Int {
    case unknown, open, ended, matching
  }
  enum Outcome: Int {
    case none, quit, won, lost, tied, timeExpired, first, second, third, fourth, customRange
  }
  var matchID: String { get }
  var creationDate: Date { get }
  var participants: [GKTurnBasedParticipant] { get }
  var currentParticipant: GKTurnBasedParticipant? { get }
  var status: GKTurnBasedMatch.Status { get }
  var matchData: Data? { get }
  var message: String?
  var exchanges: [GKTurnBasedExchange]? { get }
  @objc(loadMatchesWithCompletionHandler:) class func loadMatches(completionHandler: (([GKTurnBasedMatch]?, (any Error)?) -> Void)? = nil)
  @objc(loadMatchesWithCompletionHandler:) class func loadMatches() async throws -> [GKTurnBasedMatch]
  @objc(loadMatchWithID:withCompletionHandler:) class func load(withID matchID: String, withCompletionHandler: ((GKTurnBasedMatch?, (any Error)?) -> Void)? = nil)
  @objc(loadMatchWithID:withCompletionHandler:) class func load(withID matchID: String) async throws -> GKTurnBasedMatch
  @objc(loadMatchDataWithCompletionHandler:) func loadMatchData(completionHandler: ((Data?, (any Error)?) -> Void)? = nil)
  @objc(loadMatchDataWithCompletionHandler:) func loadMatchData() async throws -> Data?
  @objc(rematchWithCompletionHandler:) func rematch(completionHandler: ((GKTurnBasedMatch?, (any Error)?) -> Void)? = nil)
  @objc(rematchWithCompletionHandler:) func rematch() async throws -> GKTurnBasedMatch
  @objc(removeWithCompletionHandler:) func remove(completionHandler: (((any Error)?) -> Void)? = nil)
  @objc(removeWithCompletionHandler:) func remove() async throws
  @objc(saveCurrentTurnWithMatchData:completionHandler:) func saveCurrentTurn(withMatch matchData: Data, completionHandler: (((any Error)?) -> Void)? = nil)
  @objc(saveCurrentTurnWithMatchData:completionHandler:) func saveCurrentTurn(withMatch matchData: Data) async throws
  @objc(endTurnWithNextParticipants:turnTimeout:matchData:completionHandler:) func endTurn(withNextParticipants nextParticipants: [GKTurnBasedParticipant], turnTimeout timeout: TimeInterval, match matchData: Data, completionHandler: (((any Error)?) -> Void)? = nil)
  @objc(endTurnWithNextParticipants:turnTimeout:matchData:completionHandler:) func endTurn(withNextParticipants nextParticipants: [GKTurnBasedParticipant], turnTimeout timeout: TimeInterval, match matchData: Data) async throws
  @objc(participantQuitInTurnWithOutcome:nextParticipants:turnTimeout:matchData:completionHandler:) func participantQuitInTurn(with matchOutcome: GKTurnBasedMatch.Outcome, nextParticipants: [GKTurnBasedParticipant], turnTimeout timeout: TimeInterval, match matchData: Data, completionHandler: (((any Error)?) -> Void)? = nil)
  @objc(participantQuitInTurnWithOutcome:nextParticipants:turnTimeout:matchData:completionHandler:) func participantQuitInTurn(with matchOutcome: GKTurnBasedMatch.Outcome, nextParticipants: [GKTurnBasedParticipant], turnTimeout timeout: TimeInterval, match matchData: Data) async throws
  @objc(participantQuitOutOfTurnWithOutcome:withCompletionHandler:) func participantQuitOutOfTurn(with matchOutcome: GKTurnBasedMatch.Outcome, withCompletionHandler: (((any Error)?) -> Void)? = nil)
  @objc(participantQuitOutOfTurnWithOutcome:withCompletionHandler:) func participantQuitOutOfTurn(with matchOutcome: GKTurnBasedMatch.Outcome) async throws
  @objc(endMatchInTurnWithMatchData:completionHandler:) func endMatchInTurn(withMatch matchData: Data, completionHandler: (((any Error)?) -> Void)? = nil)
  @objc(endMatchInTurnWithMatchData:completionHandler:) func endMatchInTurn(withMatch matchData: Data) async throws
  @objc(sendReminderToParticipants:localizableMessageKey:arguments:completionHandler:) func sendReminder(to participants: [GKTurnBasedParticipant], localizableMessageKey key: String, arguments: [String], completionHandler: (((any Error)?) -> Void)? = nil)
  @objc(sendReminderToParticipants:localizableMessageKey:arguments:completionHandler:) func sendReminder(to participants: [GKTurnBasedParticipant], localizableMessageKey key: String, arguments: [String]) async throws
}

class GKTurnBasedExchange: NSObject {
  var exchangeID: String { get }
  var sender: GKTurnBasedParticipant { get }
  var recipients: [GKTurnBasedParticipant] { get }
  var message: String? { get }
  var data: Data? { get }
}

class GKTurnBasedExchangeReply: NSObject {
  var recipient: GKTurnBasedParticipant { get }
  var message: String? { get }
  var data: Data? { get }
}

protocol GKTurnBasedEventListener {
  optional func player(_ player: GKPlayer, didRequestMatchWithOtherPlayers playersToInvite: [GKPlayer])
  @objc(player:receivedTurnEventForMatch:didBecomeActive:) optional func player(_ player: GKPlayer, receivedTurnEventFor match: GKTurnBasedMatch, didBecomeActive: Bool)
  optional func player(_ player: GKPlayer, matchEnded match: GKTurnBasedMatch)
  optional func player(_ player: GKPlayer, wantsToQuitMatch match: GKTurnBasedMatch)
  @objc(player:receivedExchangeRequest:forMatch:) optional func player(_ player: GKPlayer, receivedExchangeRequest exchange: GKTurnBasedExchange, for match: GKTurnBasedMatch)
  @objc(player:receivedExchangeCancellation:forMatch:) optional func player(_ player: GKPlayer, receivedExchangeCancellation exchange: GKTurnBasedExchange, for match: GKTurnBasedMatch)
  @objc(player:receivedExchangeReplies:forCompletedExchange:forMatch:) optional func player(_ player: GKPlayer, receivedExchangeReplies replies: [GKTurnBasedExchangeReply], forCompletedExchange exchange: GKTurnBasedExchange, for match: GKTurnBasedMatch)
}
#if !os(macOS)

class GKTurnBasedMatchmakerViewController: UINavigationController {
  init(matchRequest request: GKMatchRequest)
  weak var turnBasedMatchmakerDelegate: (any GKTurnBasedMatchmakerViewControllerDelegate)?
  var showExistingMatches: Bool
}

protocol GKTurnBasedMatchmakerViewControllerDelegate: NSObjectProtocol {
  func turnBasedMatchmakerViewControllerWasCancelled(_ viewController: GKTurnBasedMatchmakerViewController)
  func turnBasedMatchmakerViewController(_ viewController: GKTurnBasedMatchmakerViewController, didFailWithError error: any Error)
}
#endif
