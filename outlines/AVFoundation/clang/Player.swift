@_cTypedef struct AVLayerVideoGravity: Hashable, RawRepresentable {
  let rawValue: String
  static let resizeAspect, resizeAspectFill, resize: AVLayerVideoGravity
}

@_cTypedef struct AVAudioTimePitchAlgorithm: Hashable, RawRepresentable {
  let rawValue: String
  static let timeDomain, spectral, varispeed: AVAudioTimePitchAlgorithm
}

class AVPlayer: NSObject {
  enum Status: Int {
    case unknown, readyToPlay, failed
  }
  enum TimeControlStatus: Int {
    case paused, waitingToPlayAtSpecifiedRate, playing
  }
  enum ActionAtItemEnd: Int {
    case advance, pause, none
  }
  init()
  @objc(initWithURL:) init(url: URL)
  init(playerItem: AVPlayerItem?)
  var status: AVPlayer.Status { get }
  var error: (any Error)? { get }
  var rate: Float
  var defaultRate: Float
  var volume: Float
  func play()
  func pause()
  var timeControlStatus: AVPlayer.TimeControlStatus { get }
  func playImmediately(atRate: Float)
  var currentItem: AVPlayerItem? { get }
  @objc(replaceCurrentItemWithPlayerItem:) func replaceCurrentItem(with playerItem: AVPlayerItem?)
  var actionAtItemEnd: AVPlayer.ActionAtItemEnd
  func currentTime() -> CMTime
  @objc(seekToDate:) func seek(to date: Date)
  @objc(seekToDate:completionHandler:) func seek(to date: Date, completionHandler: @escaping @Sendable (Bool) -> Void)
  @objc(seekToDate:completionHandler:) func seek(to date: Date) async -> Bool
  @objc(seekToTime:) func seek(to time: CMTime)
  @objc(seekToTime:toleranceBefore:toleranceAfter:) func seek(to time: CMTime, toleranceBefore: CMTime, toleranceAfter: CMTime)
  @objc(seekToTime:completionHandler:) func seek(to time: CMTime, completionHandler: @escaping @Sendable (Bool) -> Void)
  @objc(seekToTime:completionHandler:) func seek(to time: CMTime) async -> Bool
  @objc(seekToTime:toleranceBefore:toleranceAfter:completionHandler:) func seek(to time: CMTime, toleranceBefore: CMTime, toleranceAfter: CMTime, completionHandler: @escaping @Sendable (Bool) -> Void)
  @objc(seekToTime:toleranceBefore:toleranceAfter:completionHandler:) func seek(to time: CMTime, toleranceBefore: CMTime, toleranceAfter: CMTime) async -> Bool
  var automaticallyWaitsToMinimizeStalling: Bool
  var isMuted: Bool
  var allowsExternalPlayback: Bool
  var preventsDisplaySleepDuringVideoPlayback: Bool
  var usesExternalPlaybackWhileExternalScreenIsActive: Bool
  var isExternalPlaybackActive: Bool { get }
  @objc(addPeriodicTimeObserverForInterval:queue:usingBlock:) @discardableResult func addPeriodicTimeObserver(forInterval: CMTime, queue: DispatchQueue?, using block: @escaping @Sendable (CMTime) -> Void) -> Any
  @objc(addBoundaryTimeObserverForTimes:queue:usingBlock:) @discardableResult func addBoundaryTimeObserver(forTimes: [NSValue], queue: DispatchQueue?, using block: @escaping @Sendable () -> Void) -> Any
  func removeTimeObserver(_ observer: Any)
  @_c(AVPlayerRateDidChangeNotification) class let rateDidChangeNotification: NSNotification.Name
}

class AVQueuePlayer: AVPlayer {
  init(items: [AVPlayerItem])
  func items() -> [AVPlayerItem]
  func advanceToNextItem()
  @objc(canInsertItem:afterItem:) func canInsert(_ playerItem: AVPlayerItem, after item: AVPlayerItem?) -> Bool
  @objc(insertItem:afterItem:) func insert(_ playerItem: AVPlayerItem, after item: AVPlayerItem?)
  @objc(removeItem:) func remove(_ playerItem: AVPlayerItem)
  func removeAllItems()
}

class AVPlayerLooper: NSObject {
  @objc(+playerLooperWithPlayer:templateItem:) convenience init(player: AVQueuePlayer, templateItem: AVPlayerItem)
  convenience init(player: AVQueuePlayer, templateItem: AVPlayerItem, timeRange: CMTimeRange)
  func disableLooping()
  var loopCount: Int { get }
  enum ItemOrdering: Int {
    case loopingItemsPrecedeExistingItems, loopingItemsFollowExistingItems
  }
  init(player: AVQueuePlayer, templateItem: AVPlayerItem, timeRange: CMTimeRange, existingItemsOrdering: AVPlayerLooper.ItemOrdering)
}

class AVPlayerItem: NSObject, NSCopying {
  enum Status: Int {
    case unknown, readyToPlay, failed
  }
  @objc(initWithURL:) convenience init(url: URL)
  convenience init(asset: AVAsset)
  init(asset: AVAsset, automaticallyLoadedAssetKeys: [String]?)
  var status: AVPlayerItem.Status { get }
  var error: (any Error)? { get }
  var asset: AVAsset { get }
  var duration: CMTime { get }
  var presentationSize: CGSize { get }
  func currentTime() -> CMTime
  var forwardPlaybackEndTime: CMTime
  var seekableTimeRanges: [NSValue] { get }
  var loadedTimeRanges: [NSValue] { get }
  @objc(seekToTime:) func seek(to time: CMTime)
  @objc(seekToTime:completionHandler:) func seek(to time: CMTime, completionHandler: (@Sendable (Bool) -> Void)? = nil)
  @objc(seekToTime:completionHandler:) func seek(to time: CMTime) async -> Bool
  @objc(seekToTime:toleranceBefore:toleranceAfter:completionHandler:) func seek(to time: CMTime, toleranceBefore: CMTime, toleranceAfter: CMTime, completionHandler: (@Sendable (Bool) -> Void)? = nil)
  @objc(seekToTime:toleranceBefore:toleranceAfter:completionHandler:) func seek(to time: CMTime, toleranceBefore: CMTime, toleranceAfter: CMTime) async -> Bool
  func cancelPendingSeeks()
  var videoComposition: AVVideoComposition?
  var audioTimePitchAlgorithm: AVAudioTimePitchAlgorithm
  var audioMix: AVAudioMix?
  var isPlaybackLikelyToKeepUp: Bool { get }
  var isPlaybackBufferFull: Bool { get }
  var isPlaybackBufferEmpty: Bool { get }
  var canUseNetworkResourcesForLiveStreamingWhilePaused: Bool
  var preferredForwardBufferDuration: TimeInterval
  var preferredPeakBitRate: Double
  @objc(selectMediaOption:inMediaSelectionGroup:) func select(_ option: AVMediaSelectionOption?, in group: AVMediaSelectionGroup)
  @objc(addOutput:) func add(_ output: AVPlayerItemOutput)
  @objc(removeOutput:) func remove(_ output: AVPlayerItemOutput)
  func step(byCount: Int)
  @_c(AVPlayerItemTimeJumpedNotification) class let timeJumpedNotification: NSNotification.Name
  @_c(AVPlayerItemDidPlayToEndTimeNotification) class let didPlayToEndTimeNotification: NSNotification.Name
  @_c(AVPlayerItemFailedToPlayToEndTimeNotification) class let failedToPlayToEndTimeNotification: NSNotification.Name
  @_c(AVPlayerItemPlaybackStalledNotification) class let playbackStalledNotification: NSNotification.Name
  @_c(AVPlayerItemNewAccessLogEntryNotification) class let newAccessLogEntryNotification: NSNotification.Name
  @_c(AVPlayerItemNewErrorLogEntryNotification) class let newErrorLogEntryNotification: NSNotification.Name
  @objc(seekToTime:toleranceBefore:toleranceAfter:) func seek(to time: CMTime, toleranceBefore: CMTime, toleranceAfter: CMTime)
}

let AVPlayerItemFailedToPlayToEndTimeErrorKey: String

class AVPlayerItemOutput: NSObject {
  func itemTime(forHostTime: CFTimeInterval) -> CMTime
}

class AVPlayerItemVideoOutput: AVPlayerItemOutput {
  init(pixelBufferAttributes: [String: Any]? = nil)
  func hasNewPixelBuffer(forItemTime: CMTime) -> Bool
  func copyPixelBuffer(forItemTime: CMTime, itemTimeForDisplay: UnsafeMutablePointer<CMTime>?) -> CVPixelBuffer?
}

class AVPlayerLayer: CALayer {
  @objc(+playerLayerWithPlayer:) convenience init(player: AVPlayer?)
  var player: AVPlayer?
  var videoGravity: AVLayerVideoGravity
  var isReadyForDisplay: Bool { get }
  var videoRect: CGRect { get }
}

class AVSampleBufferDisplayLayer: CALayer {
  var videoGravity: AVLayerVideoGravity
  @objc(enqueueSampleBuffer:) func enqueue(_ sampleBuffer: CMSampleBuffer)
  func flush()
  func flushAndRemoveImage()
}
