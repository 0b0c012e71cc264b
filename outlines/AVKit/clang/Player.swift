#if os(macOS)

enum AVPlayerViewControlsStyle: Int {
  case none, inline, floating, minimal, `default`
}

class AVPlayerView: NSView {
  var player: AVPlayer?
  var controlsStyle: AVPlayerViewControlsStyle
  var videoGravity: AVLayerVideoGravity
  var showsFullScreenToggleButton: Bool
  var allowsPictureInPicturePlayback: Bool
}
#else

class AVPlayerViewController: UIViewController {
  var player: AVPlayer?
  var showsPlaybackControls: Bool
  var allowsPictureInPicturePlayback: Bool
  var canStartPictureInPictureAutomaticallyFromInline: Bool
  var updatesNowPlayingInfoCenter: Bool
  var entersFullScreenWhenPlaybackBegins: Bool
  var exitsFullScreenWhenPlaybackEnds: Bool
  var requiresLinearPlayback: Bool
  var allowsVideoFrameAnalysis: Bool
  var videoGravity: AVLayerVideoGravity
  var isReadyForDisplay: Bool { get }
  var contentOverlayView: UIView? { get }
  weak var delegate: (any AVPlayerViewControllerDelegate)?
}

protocol AVPlayerViewControllerDelegate: NSObjectProtocol {
  optional func playerViewController(_ viewController: AVPlayerViewController, willBeginFullScreenPresentationWithAnimationCoordinator: any UIViewControllerTransitionCoordinator)
  optional func playerViewController(_ viewController: AVPlayerViewController, willEndFullScreenPresentationWithAnimationCoordinator: any UIViewControllerTransitionCoordinator)
  optional func playerViewControllerWillStartPictureInPicture(_ viewController: AVPlayerViewController)
  optional func playerViewControllerDidStopPictureInPicture(_ viewController: AVPlayerViewController)
  optional func playerViewController(_ viewController: AVPlayerViewController, restoreUserInterfaceForPictureInPictureStopWithCompletionHandler: @escaping (Bool) -> Void)
}

class AVRoutePickerView: UIView {
  var activeTintColor: UIColor!
  var prioritizesVideoDevices: Bool
}
#endif

class AVPictureInPictureController: NSObject {
  class func isPictureInPictureSupported() -> Bool
  convenience init?(playerLayer: AVPlayerLayer)
  weak var delegate: (any AVPictureInPictureControllerDelegate)?
  func startPictureInPicture()
  func stopPictureInPicture()
  var isPictureInPicturePossible: Bool { get }
  var isPictureInPictureActive: Bool { get }
  var canStartPictureInPictureAutomaticallyFromInline: Bool
  var requiresLinearPlayback: Bool
}

protocol AVPictureInPictureControllerDelegate: NSObjectProtocol {
  optional func pictureInPictureControllerWillStartPictureInPicture(_ pictureController: AVPictureInPictureController)
  optional func pictureInPictureControllerDidStartPictureInPicture(_ pictureController: AVPictureInPictureController)
  optional func pictureInPictureControllerWillStopPictureInPicture(_ pictureController: AVPictureInPictureController)
  optional func pictureInPictureControllerDidStopPictureInPicture(_ pictureController: AVPictureInPictureController)
  optional func pictureInPictureController(_ pictureController: AVPictureInPictureController, failedToStartPictureInPictureWithError: any Error)
  optional func pictureInPictureController(_ pictureController: AVPictureInPictureController, restoreUserInterfaceForPictureInPictureStopWithCompletionHandler: @escaping (Bool) -> Void)
}
