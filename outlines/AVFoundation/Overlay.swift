class AVAnyAsyncProperty: CustomStringConvertible {}

class AVPartialAsyncProperty<Root>: AVAnyAsyncProperty {}

class AVAsyncProperty<Root, Value>: AVPartialAsyncProperty<Root> {}

extension AVAsynchronousKeyValueLoading {
  func load<T>(_ property: AVAsyncProperty<Self, T>) async throws -> T
  func load<T>(_ property: AVAsyncProperty<Self, T>, isolation: isolated (any Actor)? = #isolation) async throws -> T
  func load<A, B>(_ propertyA: AVAsyncProperty<Self, A>, _ propertyB: AVAsyncProperty<Self, B>) async throws -> (A, B)
  func load<A, B, C>(_ propertyA: AVAsyncProperty<Self, A>, _ propertyB: AVAsyncProperty<Self, B>, _ propertyC: AVAsyncProperty<Self, C>) async throws -> (A, B, C)
  func load<A, B, C, D>(_ propertyA: AVAsyncProperty<Self, A>, _ propertyB: AVAsyncProperty<Self, B>, _ propertyC: AVAsyncProperty<Self, C>, _ propertyD: AVAsyncProperty<Self, D>) async throws -> (A, B, C, D)
  func load<A, B, each C>(_ firstProperty: AVAsyncProperty<Self, A>, _ secondProperty: AVAsyncProperty<Self, B>, _ properties: repeat AVAsyncProperty<Self, each C>, isolation: isolated (any Actor)? = #isolation) async throws -> (A, B, repeat each C)
}

extension AVPartialAsyncProperty where Root: AVAsset {
  static var duration: AVAsyncProperty<Root, CMTime> { get }
  static var preferredTransform: AVAsyncProperty<Root, CGAffineTransform> { get }
  static var tracks: AVAsyncProperty<Root, [AVAssetTrack]> { get }
  static var creationDate: AVAsyncProperty<Root, AVMetadataItem?> { get }
  static var commonMetadata: AVAsyncProperty<Root, [AVMetadataItem]> { get }
  static var metadata: AVAsyncProperty<Root, [AVMetadataItem]> { get }
  static var isPlayable: AVAsyncProperty<Root, Bool> { get }
  static var isExportable: AVAsyncProperty<Root, Bool> { get }
  static var isReadable: AVAsyncProperty<Root, Bool> { get }
  static var hasProtectedContent: AVAsyncProperty<Root, Bool> { get }
}

extension AVPartialAsyncProperty where Root: AVAssetTrack {
  static var formatDescriptions: AVAsyncProperty<Root, [CMFormatDescription]> { get }
  static var timeRange: AVAsyncProperty<Root, CMTimeRange> { get }
  static var estimatedDataRate: AVAsyncProperty<Root, Float> { get }
  static var nominalFrameRate: AVAsyncProperty<Root, Float> { get }
  static var naturalSize: AVAsyncProperty<Root, CGSize> { get }
  static var preferredTransform: AVAsyncProperty<Root, CGAffineTransform> { get }
  static var minFrameDuration: AVAsyncProperty<Root, CMTime> { get }
}

extension AVPartialAsyncProperty where Root: AVMetadataItem {
  static var value: AVAsyncProperty<Root, (any NSCopying & NSObjectProtocol)?> { get }
  static var stringValue: AVAsyncProperty<Root, String?> { get }
  static var numberValue: AVAsyncProperty<Root, NSNumber?> { get }
  static var dateValue: AVAsyncProperty<Root, Date?> { get }
  static var dataValue: AVAsyncProperty<Root, Data?> { get }
}

extension AVURLAsset {
  convenience init(url: URL)
}

extension AVAssetImageGenerator {
  func image(at time: CMTime) async throws -> (image: CGImage, actualTime: CMTime)
}

extension AVAssetExportSession {
  func export(to url: URL, as fileType: AVFileType, isolation: isolated (any Actor)? = #isolation) async throws
}

extension AVCapturePhotoOutput {
  var supportedFlashModes: [AVCaptureDevice.FlashMode] { get }
}

extension AVMetadataMachineReadableCodeObject {
  var corners: [CGPoint] { get }
}

extension NSNotification.Name {
  static var AVPlayerItemDidPlayToEndTime: NSNotification.Name { get }
  static var AVPlayerItemFailedToPlayToEndTime: NSNotification.Name { get }
  static var AVPlayerItemPlaybackStalled: NSNotification.Name { get }
  static var AVPlayerItemTimeJumped: NSNotification.Name { get }
  static var AVPlayerItemNewAccessLogEntry: NSNotification.Name { get }
  static var AVPlayerItemNewErrorLogEntry: NSNotification.Name { get }
  static var AVCaptureSessionRuntimeError: NSNotification.Name { get }
  static var AVCaptureSessionDidStartRunning: NSNotification.Name { get }
  static var AVCaptureSessionDidStopRunning: NSNotification.Name { get }
  static var AVCaptureSessionWasInterrupted: NSNotification.Name { get }
  static var AVCaptureSessionInterruptionEnded: NSNotification.Name { get }
  static var AVCaptureDeviceWasConnected: NSNotification.Name { get }
  static var AVCaptureDeviceWasDisconnected: NSNotification.Name { get }
  static var AVCaptureDeviceSubjectAreaDidChange: NSNotification.Name { get }
}
