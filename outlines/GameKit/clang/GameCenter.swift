class GKBasePlayer: NSObject {}

class GKPlayer: GKBasePlayer {
  var gamePlayerID: String { get }
  var teamPlayerID: String { get }
  var displayName: String { get }
  var alias: String { get }
}

class GKLocalPlayer: GKPlayer {
  class var local: GKLocalPlayer { get }
  var isAuthenticated: Bool { get }
  var isUnderage: Bool { get }
  #if os(macOS)
  var authenticateHandler: ((NSViewController?, (any Error)?) -> Void)?
  #else
  var authenticateHandler: ((UIViewController?, (any Error)?) -> Void)?
  #endif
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
