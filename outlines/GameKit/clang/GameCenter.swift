class GKBasePlayer: NSObject {}

class GKPlayer: GKBasePlayer {
  var gamePlayerID: String { get }
  var teamPlayerID: String { get }
  var displayName: String { get }
  var alias: String { get }
  @_cEnum(GKPhotoSize) enum PhotoSize: Int {
    case small, normal
  }
  #if os(macOS)
  @objc(loadPhotoForSize:withCompletionHandler:) func loadPhoto(for size: GKPlayer.PhotoSize, withCompletionHandler: ((NSImage?, (any Error)?) -> Void)? = nil)
  @objc(loadPhotoForSize:withCompletionHandler:) func loadPhoto(for size: GKPlayer.PhotoSize) async throws -> NSImage
  #else
  @objc(loadPhotoForSize:withCompletionHandler:) func loadPhoto(for size: GKPlayer.PhotoSize, withCompletionHandler: ((UIImage?, (any Error)?) -> Void)? = nil)
  @objc(loadPhotoForSize:withCompletionHandler:) func loadPhoto(for size: GKPlayer.PhotoSize) async throws -> UIImage
  #endif
}

class GKLocalPlayer: GKPlayer {
  class var local: GKLocalPlayer { get }
  var isAuthenticated: Bool { get }
  var isUnderage: Bool { get }
  var isMultiplayerGamingRestricted: Bool { get }
  @objc(registerListener:) func register(_ listener: any GKLocalPlayerListener)
  func unregisterListener(_ listener: any GKLocalPlayerListener)
  func unregisterAllListeners()
  #if os(macOS)
  var authenticateHandler: ((NSViewController?, (any Error)?) -> Void)?
  #else
  var authenticateHandler: ((UIViewController?, (any Error)?) -> Void)?
  #endif
}

protocol GKLocalPlayerListener: GKChallengeListener, GKInviteEventListener, GKSavedGameListener, GKTurnBasedEventListener {}

class GKNotificationBanner: NSObject {
  @objc(showBannerWithTitle:message:completionHandler:) class func show(withTitle title: String?, message: String?, completionHandler: (() -> Void)? = nil)
  @objc(showBannerWithTitle:message:completionHandler:) class func show(withTitle title: String?, message: String?) async
  @objc(showBannerWithTitle:message:duration:completionHandler:) class func show(withTitle title: String?, message: String?, duration: TimeInterval, completionHandler: (() -> Void)? = nil)
  @objc(showBannerWithTitle:message:duration:completionHandler:) class func show(withTitle title: String?, message: String?, duration: TimeInterval) async
}

class GKChallenge: NSObject, NSCoding, NSSecureCoding {
  var issuingPlayer: GKPlayer? { get }
  var receivingPlayer: GKPlayer? { get }
  var issueDate: Date { get }
  var message: String? { get }
  func decline()
}

protocol GKChallengeListener: NSObjectProtocol {
  @objc(player:wantsToPlayChallenge:) optional func player(_ player: GKPlayer, wantsToPlay challenge: GKChallenge)
  @objc(player:didReceiveChallenge:) optional func player(_ player: GKPlayer, didReceive challenge: GKChallenge)
  @objc(player:didCompleteChallenge:issuedByFriend:) optional func player(_ player: GKPlayer, didComplete challenge: GKChallenge, issuedByFriend friendPlayer: GKPlayer)
  optional func player(_ player: GKPlayer, issuedChallengeWasCompleted challenge: GKChallenge, byFriend friendPlayer: GKPlayer)
}

class GKSavedGame: NSObject, NSCopying {
  var name: String? { get }
  var deviceName: String? { get }
  var modificationDate: Date? { get }
  @objc(loadDataWithCompletionHandler:) func loadData(completionHandler: ((Data?, (any Error)?) -> Void)? = nil)
  @objc(loadDataWithCompletionHandler:) func loadData() async throws -> Data
}

protocol GKSavedGameListener: NSObjectProtocol {
  optional func player(_ player: GKPlayer, didModifySavedGame savedGame: GKSavedGame)
  optional func player(_ player: GKPlayer, hasConflictingSavedGames savedGames: [GKSavedGame])
}

class GKLeaderboard: NSObject {
  enum TimeScope: Int {
    case today, week, allTime
  }
  enum PlayerScope: Int {
    case global, friendsOnly
  }
  @objc(loadLeaderboardsWithIDs:completionHandler:) class func loadLeaderboards(IDs: [String]?, completionHandler: @escaping ([GKLeaderboard]?, (any Error)?) -> Void)
  @objc(loadLeaderboardsWithIDs:completionHandler:) class func loadLeaderboards(IDs: [String]?) async throws -> [GKLeaderboard]
  class func submitScore(_ value: Int, context: Int, player: GKPlayer, leaderboardIDs: [String], completionHandler: @escaping ((any Error)?) -> Void)
  @objc(submitScore:context:player:leaderboardIDs:completionHandler:) class func submitScore(_ value: Int, context: Int, player: GKPlayer, leaderboardIDs: [String]) async throws
}

class GKAchievement: NSObject, NSCoding, NSSecureCoding {
  init(identifier: String)
  class func loadAchievements(completionHandler: (([GKAchievement]?, (any Error)?) -> Void)? = nil)
  @objc(loadAchievementsWithCompletionHandler:) class func loadAchievements() async throws -> [GKAchievement]
  @objc(reportAchievements:withCompletionHandler:) class func report(_ achievements: [GKAchievement], withCompletionHandler: (((any Error)?) -> Void)? = nil)
  @objc(reportAchievements:withCompletionHandler:) class func report(_ achievements: [GKAchievement]) async throws
  var identifier: String
  var percentComplete: Double
  var isCompleted: Bool { get }
  var showsCompletionBanner: Bool
}

class GKAccessPoint: NSObject {
  enum Location: Int {
    case topLeading, topTrailing, bottomLeading, bottomTrailing
  }
  class var shared: GKAccessPoint { get }
  var isActive: Bool
  var showHighlights: Bool
  var location: GKAccessPoint.Location
}
#if !os(macOS)

enum GKGameCenterViewControllerState: Int {
  case `default`, leaderboards, achievements, challenges, localPlayerProfile, dashboard
}

class GKGameCenterViewController: UINavigationController {
  weak var gameCenterDelegate: (any GKGameCenterControllerDelegate)?
  init(state: GKGameCenterViewControllerState)
  init(leaderboardID: String, playerScope: GKLeaderboard.PlayerScope, timeScope: GKLeaderboard.TimeScope)
}

protocol GKGameCenterControllerDelegate: NSObjectProtocol {
  func gameCenterViewControllerDidFinish(_ viewController: GKGameCenterViewController)
}
#endif
