let MPMediaItemPropertyPersistentID: String
let MPMediaItemPropertyTitle: String
let MPMediaItemPropertyAlbumTitle: String
let MPMediaItemPropertyArtist: String
let MPMediaItemPropertyAlbumArtist: String
let MPMediaItemPropertyGenre: String
let MPMediaItemPropertyPlaybackDuration: String
let MPMediaItemPropertyAlbumTrackNumber: String
let MPMediaItemPropertyArtwork: String
let MPMediaItemPropertyMediaType: String
let MPNowPlayingInfoPropertyElapsedPlaybackTime: String
let MPNowPlayingInfoPropertyPlaybackRate: String
let MPNowPlayingInfoPropertyDefaultPlaybackRate: String
let MPNowPlayingInfoPropertyPlaybackQueueIndex: String
let MPNowPlayingInfoPropertyPlaybackQueueCount: String
let MPNowPlayingInfoPropertyIsLiveStream: String
let MPNowPlayingInfoPropertyMediaType: String
let MPNowPlayingInfoPropertyAssetURL: String

enum MPNowPlayingPlaybackState: UInt {
  case unknown, playing, paused, stopped, interrupted
}

enum MPNowPlayingInfoMediaType: UInt {
  case none, audio, video
}

enum MPRemoteCommandHandlerStatus: Int {
  case success, noSuchContent, noActionableNowPlayingItem, deviceNotFound, commandFailed
}

class MPNowPlayingInfoCenter: NSObject {
  @objc(defaultCenter) class func `default`() -> MPNowPlayingInfoCenter
  var nowPlayingInfo: [String: Any]?
  var playbackState: MPNowPlayingPlaybackState
}

class MPRemoteCommandCenter: NSObject {
  @objc(sharedCommandCenter) class func shared() -> MPRemoteCommandCenter
  var pauseCommand: MPRemoteCommand { get }
  var playCommand: MPRemoteCommand { get }
  var stopCommand: MPRemoteCommand { get }
  var togglePlayPauseCommand: MPRemoteCommand { get }
  var nextTrackCommand: MPRemoteCommand { get }
  var previousTrackCommand: MPRemoteCommand { get }
  var seekForwardCommand: MPRemoteCommand { get }
  var seekBackwardCommand: MPRemoteCommand { get }
  var skipForwardCommand: MPSkipIntervalCommand { get }
  var skipBackwardCommand: MPSkipIntervalCommand { get }
  var changePlaybackPositionCommand: MPChangePlaybackPositionCommand { get }
  var changePlaybackRateCommand: MPChangePlaybackRateCommand { get }
  var likeCommand: MPFeedbackCommand { get }
  var dislikeCommand: MPFeedbackCommand { get }
  var bookmarkCommand: MPFeedbackCommand { get }
  var changeRepeatModeCommand: MPChangeRepeatModeCommand { get }
  var changeShuffleModeCommand: MPChangeShuffleModeCommand { get }
}

class MPRemoteCommand: NSObject {
  var isEnabled: Bool
  func addTarget(_ target: Any, action: Selector)
  func removeTarget(_ target: Any, action: Selector?)
  func removeTarget(_ target: Any?)
  @discardableResult func addTarget(handler: @escaping (MPRemoteCommandEvent) -> MPRemoteCommandHandlerStatus) -> Any
}

class MPSkipIntervalCommand: MPRemoteCommand {
  var preferredIntervals: [NSNumber]
}

class MPChangePlaybackPositionCommand: MPRemoteCommand {}

class MPChangePlaybackRateCommand: MPRemoteCommand {
  var supportedPlaybackRates: [NSNumber]
}

class MPRemoteCommandEvent: NSObject {
  var command: MPRemoteCommand { get }
  var timestamp: TimeInterval { get }
}

class MPSkipIntervalCommandEvent: MPRemoteCommandEvent {
  var interval: TimeInterval { get }
}

class MPChangePlaybackPositionCommandEvent: MPRemoteCommandEvent {
  var positionTime: TimeInterval { get }
}

class MPChangePlaybackRateCommandEvent: MPRemoteCommandEvent {
  var playbackRate: Float { get }
}
#if os(macOS)
class MPMediaItemArtwork: NSObject {
  init(boundsSize: CGSize, requestHandler: @escaping (CGSize) -> NSImage)
  @objc(imageWithSize:) func image(at size: CGSize) -> NSImage?
}
#else

class MPMediaItemArtwork: NSObject {
  init(boundsSize: CGSize, requestHandler: @escaping (CGSize) -> UIImage)
  convenience init(image: UIImage)
  @objc(imageWithSize:) func image(at size: CGSize) -> UIImage?
}

class MPVolumeView: UIView, NSSecureCoding {
  var showsVolumeSlider: Bool
  var showsRouteButton: Bool
}

enum MPMediaLibraryAuthorizationStatus: Int {
  case notDetermined, denied, restricted, authorized
}

enum MPMusicPlaybackState: Int {
  case stopped, playing, paused, interrupted, seekingForward, seekingBackward
}

class MPMediaLibrary: NSObject, NSSecureCoding {
  class func authorizationStatus() -> MPMediaLibraryAuthorizationStatus
  class func requestAuthorization(_ completionHandler: @escaping (MPMediaLibraryAuthorizationStatus) -> Void)
  @objc(requestAuthorization:) class func requestAuthorization() async -> MPMediaLibraryAuthorizationStatus
}

class MPMediaEntity: NSObject, NSSecureCoding {
  func value(forProperty: String) -> Any?
}

class MPMediaItem: MPMediaEntity {
  var persistentID: UInt64 { get }
  var title: String? { get }
  var albumTitle: String? { get }
  var artist: String? { get }
  var albumArtist: String? { get }
  var genre: String? { get }
  var playbackDuration: TimeInterval { get }
  var artwork: MPMediaItemArtwork? { get }
  var assetURL: URL? { get }
  var playCount: Int { get }
}

class MPMediaItemCollection: MPMediaEntity {
  init(items: [MPMediaItem])
  var items: [MPMediaItem] { get }
  var representativeItem: MPMediaItem? { get }
  var count: Int { get }
}

class MPMediaQuery: NSObject, NSSecureCoding, NSCopying {
  var items: [MPMediaItem]? { get }
  var collections: [MPMediaItemCollection]? { get }
  @objc(songsQuery) class func songs() -> MPMediaQuery
  @objc(albumsQuery) class func albums() -> MPMediaQuery
  @objc(artistsQuery) class func artists() -> MPMediaQuery
  @objc(playlistsQuery) class func playlists() -> MPMediaQuery
}

protocol MPMediaPlayback {
  func prepareToPlay()
  func play()
  func pause()
  func stop()
  var currentPlaybackTime: TimeInterval { get set }
}

class MPMusicPlayerController: NSObject, MPMediaPlayback {
  class var applicationMusicPlayer: MPMusicPlayerController { get }
  class var systemMusicPlayer: MPMusicPlayerController { get }
  var playbackState: MPMusicPlaybackState { get }
  var nowPlayingItem: MPMediaItem?
  @objc(setQueueWithQuery:) func setQueue(with query: MPMediaQuery)
  @objc(setQueueWithItemCollection:) func setQueue(with itemCollection: MPMediaItemCollection)
  @objc(setQueueWithStoreIDs:) func setQueue(with storeIDs: [String])
  func skipToNextItem()
  func skipToPreviousItem()
  func beginGeneratingPlaybackNotifications()
  func endGeneratingPlaybackNotifications()
}
#endif

class MPFeedbackCommand: MPRemoteCommand {
  var isActive: Bool
  var localizedTitle: String
}

class MPChangeRepeatModeCommand: MPRemoteCommand {}

class MPChangeShuffleModeCommand: MPRemoteCommand {}
