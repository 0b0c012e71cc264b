@_cTypedef struct AVMediaType: Hashable, RawRepresentable {
  let rawValue: String
  init(_ rawValue: String)
  static let video, audio, text, closedCaption, subtitle, timecode, metadata, muxed, depthData: AVMediaType
}

@_cTypedef struct AVMediaCharacteristic: Hashable, RawRepresentable {
  let rawValue: String
  init(_ rawValue: String)
  static let visual, audible, legible: AVMediaCharacteristic
}

@_cTypedef struct AVFileType: Hashable, RawRepresentable {
  let rawValue: String
  init(_ rawValue: String)
  @_c(AVFileTypeQuickTimeMovie) static let mov: AVFileType
  @_c(AVFileTypeMPEG4) static let mp4: AVFileType
  @_c(AVFileTypeAppleM4V) static let m4v: AVFileType
  @_c(AVFileTypeAppleM4A) static let m4a: AVFileType
  @_c(AVFileTypeCoreAudioFormat) static let caf: AVFileType
  @_c(AVFileTypeWAVE) static let wav: AVFileType
  @_c(AVFileTypeAIFF) static let aiff: AVFileType
  @_c(AVFileTypeMPEGLayer3) static let mp3: AVFileType
  @_c(AVFileTypeJPEG) static let jpg: AVFileType
  @_c(AVFileTypeHEIC) static let heic: AVFileType
}

@_cTypedef struct AVVideoCodecType: Hashable, RawRepresentable {
  let rawValue: String
  @_c(AVVideoCodecTypeHEVC) static let hevc: AVVideoCodecType
  static let h264: AVVideoCodecType
  @_c(AVVideoCodecTypeJPEG) static let jpeg: AVVideoCodecType
  @_c(AVVideoCodecTypeAppleProRes422) static let proRes422: AVVideoCodecType
  @_c(AVVideoCodecTypeAppleProRes4444) static let proRes4444: AVVideoCodecType
}
let AVVideoCodecKey: String
let AVVideoWidthKey: String
let AVVideoHeightKey: String
let AVVideoCompressionPropertiesKey: String
let AVVideoAverageBitRateKey: String
let AVVideoMaxKeyFrameIntervalKey: String
let AVVideoProfileLevelKey: String
let AVVideoExpectedSourceFrameRateKey: String
let AVVideoScalingModeKey: String
let AVVideoQualityKey: String
let AVVideoAllowFrameReorderingKey: String
let AVVideoProfileLevelH264HighAutoLevel: String
let AVVideoScalingModeResizeAspectFill: String
let AVURLAssetPreferPreciseDurationAndTimingKey: String
let AVFoundationErrorDomain: String
@_c(AVMakeRectWithAspectRatioInsideRect) func AVMakeRect(aspectRatio: CGSize, insideRect: CGRect) -> CGRect

extension NSValue {
  @objc(+valueWithCMTime:) convenience init(time: CMTime)
  @objc(+valueWithCMTimeRange:) convenience init(timeRange: CMTimeRange)
  @objc(CMTimeRangeValue) var timeRangeValue: CMTimeRange { get }
  @objc(CMTimeValue) var timeValue: CMTime { get }
}

enum AVKeyValueStatus: Int {
  case unknown, loading, loaded, failed, cancelled
}

protocol AVAsynchronousKeyValueLoading {
  func statusOfValue(forKey: String, error: NSErrorPointer) -> AVKeyValueStatus
  func loadValuesAsynchronously(forKeys: [String], completionHandler: (@Sendable () -> Void)? = nil)
  @objc(loadValuesAsynchronouslyForKeys:completionHandler:) func loadValues(forKeys: [String]) async
}

class AVAsset: NSObject, NSCopying, AVAsynchronousKeyValueLoading {
  @objc(+assetWithURL:) convenience init(url: URL)
  var duration: CMTime { get }
  var preferredRate: Float { get }
  var preferredVolume: Float { get }
  var preferredTransform: CGAffineTransform { get }
  func cancelLoading()
  var tracks: [AVAssetTrack] { get }
  func tracks(withMediaType: AVMediaType) -> [AVAssetTrack]
  func loadTracks(withMediaType: AVMediaType, completionHandler: @escaping @Sendable ([AVAssetTrack]?, (any Error)?) -> Void)
  @objc(loadTracksWithMediaType:completionHandler:) func loadTracks(withMediaType: AVMediaType) async throws -> [AVAssetTrack]
  var creationDate: AVMetadataItem? { get }
  var commonMetadata: [AVMetadataItem] { get }
  var metadata: [AVMetadataItem] { get }
  func mediaSelectionGroup(forMediaCharacteristic: AVMediaCharacteristic) -> AVMediaSelectionGroup?
  var isPlayable: Bool { get }
  var isExportable: Bool { get }
  var isReadable: Bool { get }
  var hasProtectedContent: Bool { get }
}

class AVURLAsset: AVAsset {
  @objc(initWithURL:options:) init(url: URL, options: [String: Any]? = nil)
  @objc(URL) var url: URL { get }
  var resourceLoader: AVAssetResourceLoader { get }
}

class AVAssetResourceLoader: NSObject {
  func setDelegate(_ delegate: (any AVAssetResourceLoaderDelegate)?, queue: DispatchQueue?)
}

protocol AVAssetResourceLoaderDelegate: NSObjectProtocol {
  optional func resourceLoader(_ loader: AVAssetResourceLoader, shouldWaitForLoadingOfRequestedResource: AVAssetResourceLoadingRequest) -> Bool
  @objc(resourceLoader:didCancelLoadingRequest:) optional func resourceLoader(_ loader: AVAssetResourceLoader, didCancel loadingRequest: AVAssetResourceLoadingRequest)
  optional func resourceLoader(_ loader: AVAssetResourceLoader, shouldWaitForRenewalOfRequestedResource: AVAssetResourceRenewalRequest) -> Bool
  @objc(resourceLoader:shouldWaitForResponseToAuthenticationChallenge:) optional func resourceLoader(_ loader: AVAssetResourceLoader, shouldWaitForResponseTo authenticationChallenge: URLAuthenticationChallenge) -> Bool
  @objc(resourceLoader:didCancelAuthenticationChallenge:) optional func resourceLoader(_ loader: AVAssetResourceLoader, didCancel authenticationChallenge: URLAuthenticationChallenge)
}

class AVAssetResourceLoadingRequest: NSObject {
  var request: URLRequest { get }
  var isFinished: Bool { get }
  var isCancelled: Bool { get }
  var contentInformationRequest: AVAssetResourceLoadingContentInformationRequest? { get }
  var dataRequest: AVAssetResourceLoadingDataRequest? { get }
  func finishLoading()
  @objc(finishLoadingWithError:) func finishLoading(with error: (any Error)?)
}

class AVAssetResourceLoadingContentInformationRequest: NSObject {
  var contentType: String?
  var contentLength: Int64
  var isByteRangeAccessSupported: Bool
}

class AVAssetResourceLoadingDataRequest: NSObject {
  var requestedOffset: Int64 { get }
  var currentOffset: Int64 { get }
  var requestedLength: Int { get }
  @objc(respondWithData:) func respond(with data: Data)
}

class AVAssetTrack: NSObject, NSCopying, AVAsynchronousKeyValueLoading {
  var asset: AVAsset? { get }
  var trackID: CMPersistentTrackID { get }
  var mediaType: AVMediaType { get }
  var formatDescriptions: [Any] { get }
  var isEnabled: Bool { get }
  var timeRange: CMTimeRange { get }
  var naturalTimeScale: CMTimeScale { get }
  var estimatedDataRate: Float { get }
  var nominalFrameRate: Float { get }
  var naturalSize: CGSize { get }
  var preferredTransform: CGAffineTransform { get }
  var minFrameDuration: CMTime { get }
}

class AVMediaSelectionGroup: NSObject, NSCopying {
  var options: [AVMediaSelectionOption] { get }
}

class AVMediaSelectionOption: NSObject, NSCopying {
  var displayName: String { get }
  var locale: Locale? { get }
  var extendedLanguageTag: String? { get }
}

@_cTypedef(AVMetadataKey, prefix: AVMetadata) struct AVMetadataKey: Hashable, RawRepresentable {
  let rawValue: String
  init(_ rawValue: String)
  static let commonKeyTitle, commonKeyCreator, commonKeyDescription, commonKeyAlbumName, commonKeyAuthor: AVMetadataKey
  static let commonKeyArtist, commonKeyArtwork, commonKeyCreationDate: AVMetadataKey
}

@_cTypedef(AVMetadataIdentifier, prefix: AVMetadata) struct AVMetadataIdentifier: Hashable, RawRepresentable {
  let rawValue: String
  init(_ rawValue: String)
  static let commonIdentifierTitle, commonIdentifierDescription, commonIdentifierAlbumName, commonIdentifierArtist: AVMetadataIdentifier
  static let commonIdentifierArtwork: AVMetadataIdentifier
}

class AVMetadataItem: NSObject, AVAsynchronousKeyValueLoading, NSCopying, NSMutableCopying {
  var identifier: AVMetadataIdentifier? { get }
  var value: (any NSCopying & NSObjectProtocol)? { get }
  var key: (any NSCopying & NSObjectProtocol)? { get }
  var stringValue: String? { get }
  var numberValue: NSNumber? { get }
  var dateValue: Date? { get }
  var dataValue: Data? { get }
  var commonKey: AVMetadataKey? { get }
  @objc(metadataItemsFromArray:filteredByIdentifier:) class func metadataItems(from array: [AVMetadataItem], filteredByIdentifier: AVMetadataIdentifier) -> [AVMetadataItem]
  func statusOfValue(forKey: String, error: NSErrorPointer) -> AVKeyValueStatus
  func loadValuesAsynchronously(forKeys: [String], completionHandler: (@Sendable () -> Void)? = nil)
  @objc(loadValuesAsynchronouslyForKeys:completionHandler:) func loadValues(forKeys: [String]) async
  @objc(metadataItemsFromArray:filteredAndSortedAccordingToPreferredLanguages:) class func metadataItems(from array: [AVMetadataItem], filteredAndSortedAccordingToPreferredLanguages: [String]) -> [AVMetadataItem]
  @objc(metadataItemsFromArray:withLocale:) class func metadataItems(from array: [AVMetadataItem], with locale: Locale) -> [AVMetadataItem]
  @objc(metadataItemsFromArray:withKey:keySpace:) class func metadataItems(from array: [AVMetadataItem], withKey: Any?, keySpace: AVMetadataKeySpace?) -> [AVMetadataItem]
}

class AVMutableMetadataItem: AVMetadataItem {
  override var identifier: AVMetadataIdentifier?
  override var value: (any NSCopying & NSObjectProtocol)?
  override var key: (any NSCopying & NSObjectProtocol)?
  var extendedLanguageTag: String?
}

class AVAssetImageGenerator: NSObject {
  @_cEnum(AVAssetImageGeneratorResult, prefix: AVAssetImageGenerator) enum Result: Int {
    case succeeded, failed, cancelled
  }
  init(asset: AVAsset)
  var asset: AVAsset { get }
  var appliesPreferredTrackTransform: Bool
  var maximumSize: CGSize
  var videoComposition: AVVideoComposition?
  var requestedTimeToleranceBefore: CMTime
  var requestedTimeToleranceAfter: CMTime
  @objc(copyCGImageAtTime:actualTime:error:) func copyCGImage(at time: CMTime, actualTime: UnsafeMutablePointer<CMTime>?) throws -> CGImage
  func generateCGImagesAsynchronously(forTimes: [NSValue], completionHandler: @escaping (CMTime, CGImage?, CMTime, AVAssetImageGenerator.Result, (any Error)?) -> Void)
  @objc(generateCGImageAsynchronouslyForTime:completionHandler:) func generateCGImageAsynchronously(for time: CMTime, completionHandler: @escaping @Sendable (CGImage?, CMTime, (any Error)?) -> Void)
  func cancelAllCGImageGeneration()
}
let AVAssetExportPresetLowQuality: String
let AVAssetExportPresetMediumQuality: String
let AVAssetExportPresetHighestQuality: String
let AVAssetExportPresetHEVCHighestQuality: String
let AVAssetExportPreset640x480: String
let AVAssetExportPreset960x540: String
let AVAssetExportPreset1280x720: String
let AVAssetExportPreset1920x1080: String
let AVAssetExportPreset3840x2160: String
let AVAssetExportPresetAppleM4A: String
let AVAssetExportPresetPassthrough: String

class AVAssetExportSession: NSObject {
  enum Status: Int {
    case unknown, waiting, exporting, completed, failed, cancelled
  }
  init?(asset: AVAsset, presetName: String)
  var presetName: String { get }
  var asset: AVAsset { get }
  var outputFileType: AVFileType?
  var outputURL: URL?
  var shouldOptimizeForNetworkUse: Bool
  var status: AVAssetExportSession.Status { get }
  var error: (any Error)? { get }
  func exportAsynchronously(completionHandler: @escaping @Sendable () -> Void)
  @objc(exportAsynchronouslyWithCompletionHandler:) func export() async
  var progress: Float { get }
  func cancelExport()
  @objc(exportPresetsCompatibleWithAsset:) class func exportPresets(compatibleWith asset: AVAsset) -> [String]
  var supportedFileTypes: [AVFileType] { get }
  var timeRange: CMTimeRange
  var fileLengthLimit: Int64
  var metadata: [AVMetadataItem]?
  var audioMix: AVAudioMix?
  var videoComposition: AVVideoComposition?
}

class AVComposition: AVAsset, NSMutableCopying {
  var naturalSize: CGSize { get }
  override var tracks: [AVCompositionTrack] { get }
  func tracks(withMediaType: AVMediaType) -> [AVCompositionTrack]
  func loadTracks(withMediaType: AVMediaType, completionHandler: @escaping @Sendable ([AVCompositionTrack]?, (any Error)?) -> Void)
  @objc(loadTracksWithMediaType:completionHandler:) func loadTracks(withMediaType: AVMediaType) async throws -> [AVCompositionTrack]
  override var duration: CMTime { get }
  override var preferredTransform: CGAffineTransform { get }
}

class AVCompositionTrack: AVAssetTrack {
  override var timeRange: CMTimeRange { get }
  override var naturalSize: CGSize { get }
  override var preferredTransform: CGAffineTransform { get }
  override var nominalFrameRate: Float { get }
}

class AVMutableComposition: AVComposition {
  override var naturalSize: CGSize
  @objc(insertTimeRange:ofAsset:atTime:error:) func insertTimeRange(_ timeRange: CMTimeRange, of asset: AVAsset, at time: CMTime) throws
  func removeTimeRange(_ timeRange: CMTimeRange)
  func scaleTimeRange(_ timeRange: CMTimeRange, toDuration: CMTime)
  func addMutableTrack(withMediaType: AVMediaType, preferredTrackID: CMPersistentTrackID) -> AVMutableCompositionTrack?
  func removeTrack(_ compositionTrack: AVCompositionTrack)
  func tracks(withMediaType: AVMediaType) -> [AVMutableCompositionTrack]
  override var tracks: [AVMutableCompositionTrack] { get }
  func loadTracks(withMediaType: AVMediaType, completionHandler: @escaping @Sendable ([AVMutableCompositionTrack]?, (any Error)?) -> Void)
  @objc(loadTracksWithMediaType:completionHandler:) func loadTracks(withMediaType: AVMediaType) async throws -> [AVMutableCompositionTrack]
  @objc(insertTimeRange:ofAsset:atTime:completionHandler:) func insertTimeRange(_ timeRange: CMTimeRange, of asset: AVAsset, at time: CMTime, completionHandler: @escaping @Sendable ((any Error)?) -> Void)
  @objc(insertTimeRange:ofAsset:atTime:completionHandler:) func insertTimeRange(_ timeRange: CMTimeRange, of asset: AVAsset, at time: CMTime) async throws
}

class AVMutableCompositionTrack: AVCompositionTrack {
  override var preferredTransform: CGAffineTransform
  var preferredVolume: Float
  @objc(insertTimeRange:ofTrack:atTime:error:) func insertTimeRange(_ timeRange: CMTimeRange, of track: AVAssetTrack, at time: CMTime) throws
  func insertEmptyTimeRange(_ timeRange: CMTimeRange)
  func removeTimeRange(_ timeRange: CMTimeRange)
  func scaleTimeRange(_ timeRange: CMTimeRange, toDuration: CMTime)
}

class AVVideoComposition: NSObject, NSCopying, NSMutableCopying {
  @objc(+videoCompositionWithAsset:applyingCIFiltersWithHandler:) convenience init(asset: AVAsset, applyingCIFiltersWithHandler: @escaping (AVAsynchronousCIImageFilteringRequest) -> Void)
  var frameDuration: CMTime { get }
  var renderSize: CGSize { get }
  @objc(videoCompositionWithAsset:applyingCIFiltersWithHandler:completionHandler:) class func videoComposition(with asset: AVAsset, applyingCIFiltersWithHandler: @escaping (AVAsynchronousCIImageFilteringRequest) -> Void, completionHandler: @escaping (AVVideoComposition?, (any Error)?) -> Void)
  @objc(videoCompositionWithAsset:applyingCIFiltersWithHandler:completionHandler:) class func videoComposition(with asset: AVAsset, applyingCIFiltersWithHandler: @escaping (AVAsynchronousCIImageFilteringRequest) -> Void) async throws -> AVVideoComposition
}

class AVAsynchronousCIImageFilteringRequest: NSObject, NSCopying {
  var renderSize: CGSize { get }
  var compositionTime: CMTime { get }
  var sourceImage: CIImage { get }
  @objc(finishWithImage:context:) func finish(with image: CIImage, context: CIContext?)
  @objc(finishWithError:) func finish(with error: any Error)
}

@objc(AVVideoCompositionInstruction) protocol AVVideoCompositionInstructionProtocol: NSObjectProtocol {}

class AVMutableVideoComposition: AVVideoComposition {
  @objc(+videoCompositionWithPropertiesOfAsset:) convenience init(propertiesOf asset: AVAsset)
  override var frameDuration: CMTime
  override var renderSize: CGSize
  var renderScale: Float
  var instructions: [any AVVideoCompositionInstructionProtocol]
  var animationTool: AVVideoCompositionCoreAnimationTool?
  @objc(+videoCompositionWithAsset:applyingCIFiltersWithHandler:) convenience init(asset: AVAsset, applyingCIFiltersWithHandler: @escaping (AVAsynchronousCIImageFilteringRequest) -> Void)
  @objc(videoCompositionWithPropertiesOfAsset:completionHandler:) class func videoComposition(withPropertiesOf asset: AVAsset, completionHandler: @escaping (AVMutableVideoComposition?, (any Error)?) -> Void)
  @objc(videoCompositionWithPropertiesOfAsset:completionHandler:) class func videoComposition(withPropertiesOf asset: AVAsset) async throws -> AVMutableVideoComposition
  @objc(+videoCompositionWithPropertiesOfAsset:prototypeInstruction:) convenience init(propertiesOf asset: AVAsset, prototypeInstruction: AVVideoCompositionInstruction)
  @objc(videoCompositionWithPropertiesOfAsset:prototypeInstruction:completionHandler:) class func videoComposition(withPropertiesOf asset: AVAsset, prototypeInstruction: AVVideoCompositionInstruction, completionHandler: @escaping (AVMutableVideoComposition?, (any Error)?) -> Void)
  @objc(videoCompositionWithPropertiesOfAsset:prototypeInstruction:completionHandler:) class func videoComposition(withPropertiesOf asset: AVAsset, prototypeInstruction: AVVideoCompositionInstruction) async throws -> AVMutableVideoComposition
}

class AVVideoCompositionInstruction: NSObject, NSCopying, AVVideoCompositionInstructionProtocol {}

class AVMutableVideoCompositionInstruction: AVVideoCompositionInstruction {
  var timeRange: CMTimeRange
  var backgroundColor: CGColor?
  var layerInstructions: [AVVideoCompositionLayerInstruction]
}

class AVVideoCompositionLayerInstruction: NSObject, NSCopying {}

class AVMutableVideoCompositionLayerInstruction: AVVideoCompositionLayerInstruction {
  @objc(+videoCompositionLayerInstructionWithAssetTrack:) convenience init(assetTrack: AVAssetTrack)
  @objc(setTransform:atTime:) func setTransform(_ affineTransform: CGAffineTransform, at time: CMTime)
  @objc(setOpacity:atTime:) func setOpacity(_ value: Float, at time: CMTime)
  func setOpacityRamp(fromStartOpacity: Float, toEndOpacity: Float, timeRange: CMTimeRange)
  @objc(setCropRectangle:atTime:) func setCropRectangle(_ rect: CGRect, at time: CMTime)
}

class AVVideoCompositionCoreAnimationTool: NSObject {
  @objc(+videoCompositionCoreAnimationToolWithPostProcessingAsVideoLayer:inLayer:) convenience init(postProcessingAsVideoLayer: CALayer, in layer: CALayer)
}

class AVAudioMix: NSObject, NSCopying, NSMutableCopying {}

class AVMutableAudioMix: AVAudioMix {
  var inputParameters: [AVAudioMixInputParameters]
}

class AVAudioMixInputParameters: NSObject, NSCopying {}

class AVMutableAudioMixInputParameters: AVAudioMixInputParameters {
  @objc(+audioMixInputParametersWithTrack:) convenience init(track: AVAssetTrack?)
  var trackID: CMPersistentTrackID
  @objc(setVolume:atTime:) func setVolume(_ value: Float, at time: CMTime)
  func setVolumeRamp(fromStartVolume: Float, toEndVolume: Float, timeRange: CMTimeRange)
}

class AVAssetReader: NSObject {
  enum Status: Int {
    case unknown, reading, completed, failed, cancelled
  }
  @objc(initWithAsset:error:) init(asset: AVAsset) throws
  var status: AVAssetReader.Status { get }
  var error: (any Error)? { get }
  var timeRange: CMTimeRange
  @objc(canAddOutput:) func canAdd(_ output: AVAssetReaderOutput) -> Bool
  @objc(addOutput:) func add(_ output: AVAssetReaderOutput)
  @discardableResult func startReading() -> Bool
  func cancelReading()
}

class AVAssetReaderOutput: NSObject {
  var alwaysCopiesSampleData: Bool
  func copyNextSampleBuffer() -> CMSampleBuffer?
}

class AVAssetReaderTrackOutput: AVAssetReaderOutput {
  init(track: AVAssetTrack, outputSettings: [String: Any]?)
}

class AVAssetWriter: NSObject {
  enum Status: Int {
    case unknown, writing, completed, failed, cancelled
  }
  @objc(+assetWriterWithURL:fileType:error:) convenience init(url: URL, fileType: AVFileType) throws
  @objc(initWithURL:fileType:error:) init(outputURL: URL, fileType: AVFileType) throws
  var outputURL: URL { get }
  var status: AVAssetWriter.Status { get }
  var error: (any Error)? { get }
  var shouldOptimizeForNetworkUse: Bool
  var inputs: [AVAssetWriterInput] { get }
  @objc(canAddInput:) func canAdd(_ input: AVAssetWriterInput) -> Bool
  @objc(addInput:) func add(_ input: AVAssetWriterInput)
  @discardableResult func startWriting() -> Bool
  func startSession(atSourceTime: CMTime)
  func endSession(atSourceTime: CMTime)
  func cancelWriting()
  func finishWriting(completionHandler: @escaping @Sendable () -> Void)
  @objc(finishWritingWithCompletionHandler:) func finishWriting() async
}

class AVAssetWriterInput: NSObject {
  convenience init(mediaType: AVMediaType, outputSettings: [String: Any]?)
  init(mediaType: AVMediaType, outputSettings: [String: Any]?, sourceFormatHint: CMFormatDescription?)
  var isReadyForMoreMediaData: Bool { get }
  var expectsMediaDataInRealTime: Bool
  @objc(requestMediaDataWhenReadyOnQueue:usingBlock:) func requestMediaDataWhenReady(on queue: DispatchQueue, using block: @escaping () -> Void)
  @objc(appendSampleBuffer:) @discardableResult func append(_ sampleBuffer: CMSampleBuffer) -> Bool
  func markAsFinished()
  var transform: CGAffineTransform
}

class AVAssetWriterInputPixelBufferAdaptor: NSObject {
  init(assetWriterInput: AVAssetWriterInput, sourcePixelBufferAttributes: [String: Any]? = nil)
  var assetWriterInput: AVAssetWriterInput { get }
  var pixelBufferPool: CVPixelBufferPool? { get }
  @objc(appendPixelBuffer:withPresentationTime:) @discardableResult func append(_ pixelBuffer: CVPixelBuffer, withPresentationTime: CMTime) -> Bool
}

class AVAssetResourceRenewalRequest: AVAssetResourceLoadingRequest {}

@_cTypedef struct AVMetadataKeySpace: Hashable, RawRepresentable {
  let rawValue: String
  init(_ rawValue: String)
  static let common: AVMetadataKeySpace
  @_c(AVMetadataKeySpaceID3) static let id3: AVMetadataKeySpace
  @_c(AVMetadataKeySpaceiTunes) static let iTunes: AVMetadataKeySpace
  static let quickTimeMetadata: AVMetadataKeySpace
}

@_cErrorStruct struct AVError: Error {
  @_cEnum(AVError) enum Code: Int {
    case unknown, outOfMemory, sessionNotRunning, deviceAlreadyUsedByAnotherSession, noDataCaptured, diskFull
    case deviceWasDisconnected, maximumDurationReached, mediaServicesWereReset, exportFailed, decodeFailed
    case fileAlreadyExists, fileFormatNotRecognized, operationCancelled
  }
}
