enum AVAuthorizationStatus: Int {
  case notDetermined, restricted, denied, authorized
}

enum AVCaptureVideoOrientation: Int {
  case portrait, portraitUpsideDown, landscapeRight, landscapeLeft
}

enum AVCaptureVideoStabilizationMode: Int {
  case off, standard, cinematic, cinematicExtended, auto
}

class AVCaptureDevice: NSObject {
  enum Position: Int {
    case unspecified, back, front
  }
  @_cEnum(AVCaptureFlashMode) enum FlashMode: Int {
    case off, on, auto
  }
  @_cEnum(AVCaptureTorchMode) enum TorchMode: Int {
    case off, on, auto
  }
  @_cEnum(AVCaptureFocusMode) enum FocusMode: Int {
    case locked, autoFocus, continuousAutoFocus
  }
  @_cEnum(AVCaptureExposureMode) enum ExposureMode: Int {
    case locked, autoExpose, continuousAutoExposure, custom
  }
  @_cEnum(AVCaptureWhiteBalanceMode) enum WhiteBalanceMode: Int {
    case locked, autoWhiteBalance, continuousAutoWhiteBalance
  }
  @_cTypedef(AVCaptureDeviceType) struct DeviceType: Hashable, RawRepresentable {
    let rawValue: String
    static let external, microphone, builtInWideAngleCamera, builtInTelephotoCamera, builtInUltraWideCamera: DeviceType
    static let builtInDualCamera, builtInDualWideCamera, builtInTripleCamera, builtInTrueDepthCamera, builtInLiDARDepthCamera: DeviceType
    static let continuityCamera, builtInMicrophone, externalUnknown: DeviceType
  }
  @objc(AVCaptureDeviceDiscoverySession) class DiscoverySession: NSObject {
    @objc(+discoverySessionWithDeviceTypes:mediaType:position:) convenience init(deviceTypes: [AVCaptureDevice.DeviceType], mediaType: AVMediaType?, position: AVCaptureDevice.Position)
    var devices: [AVCaptureDevice] { get }
  }
  @objc(AVCaptureDeviceFormat) class Format: NSObject {
    var formatDescription: CMFormatDescription { get }
    var videoSupportedFrameRateRanges: [AVFrameRateRange] { get }
    var videoFieldOfView: Float { get }
    var minISO: Float { get }
    var maxISO: Float { get }
    var videoMaxZoomFactor: CGFloat { get }
    var minExposureDuration: CMTime { get }
    var maxExposureDuration: CMTime { get }
  }
  class func devices() -> [AVCaptureDevice]
  @objc(devicesWithMediaType:) class func devices(for mediaType: AVMediaType) -> [AVCaptureDevice]
  @objc(defaultDeviceWithMediaType:) class func `default`(for mediaType: AVMediaType) -> AVCaptureDevice?
  @objc(defaultDeviceWithDeviceType:mediaType:position:) class func `default`(_ deviceType: AVCaptureDevice.DeviceType, for mediaType: AVMediaType?, position: AVCaptureDevice.Position) -> AVCaptureDevice?
  @objc(+deviceWithUniqueID:) convenience init?(uniqueID: String)
  var uniqueID: String { get }
  var modelID: String { get }
  var localizedName: String { get }
  var manufacturer: String { get }
  func hasMediaType(_ mediaType: AVMediaType) -> Bool
  @objc(lockForConfiguration:) func lockForConfiguration() throws
  func unlockForConfiguration()
  @objc(supportsAVCaptureSessionPreset:) func supportsSessionPreset(_ preset: AVCaptureSession.Preset) -> Bool
  var isConnected: Bool { get }
  var hasFlash: Bool { get }
  var isFlashAvailable: Bool { get }
  var hasTorch: Bool { get }
  var isTorchAvailable: Bool { get }
  var isTorchActive: Bool { get }
  var isFocusPointOfInterestSupported: Bool { get }
  var isExposurePointOfInterestSupported: Bool { get }
  var isAdjustingFocus: Bool { get }
  var isSmoothAutoFocusSupported: Bool { get }
  var formats: [AVCaptureDevice.Format] { get }
  var activeFormat: AVCaptureDevice.Format
  var activeVideoMinFrameDuration: CMTime
  var activeVideoMaxFrameDuration: CMTime
  var position: AVCaptureDevice.Position { get }
  var deviceType: AVCaptureDevice.DeviceType { get }
  var virtualDeviceSwitchOverVideoZoomFactors: [NSNumber] { get }
  func isTorchModeSupported(_ torchMode: AVCaptureDevice.TorchMode) -> Bool
  var torchMode: AVCaptureDevice.TorchMode
  @objc(setTorchModeOnWithLevel:error:) func setTorchModeOn(level: Float) throws
  func isFocusModeSupported(_ focusMode: AVCaptureDevice.FocusMode) -> Bool
  var focusMode: AVCaptureDevice.FocusMode
  var focusPointOfInterest: CGPoint
  var exposurePointOfInterest: CGPoint
  func isExposureModeSupported(_ exposureMode: AVCaptureDevice.ExposureMode) -> Bool
  var exposureMode: AVCaptureDevice.ExposureMode
  var exposureDuration: CMTime { get }
  @objc(ISO) var iso: Float { get }
  var exposureTargetBias: Float { get }
  var minExposureTargetBias: Float { get }
  var maxExposureTargetBias: Float { get }
  var lensPosition: Float { get }
  func setExposureTargetBias(_ value: Float, completionHandler: ((CMTime) -> Void)? = nil)
  @objc(setExposureTargetBias:completionHandler:) func setExposureTargetBias(_ value: Float) async -> CMTime
  @objc(setExposureModeCustomWithDuration:ISO:completionHandler:) func setExposureModeCustom(duration: CMTime, iso: Float, completionHandler: ((CMTime) -> Void)? = nil)
  @objc(setExposureModeCustomWithDuration:ISO:completionHandler:) func setExposureModeCustom(duration: CMTime, iso: Float) async -> CMTime
  func isWhiteBalanceModeSupported(_ mode: AVCaptureDevice.WhiteBalanceMode) -> Bool
  var whiteBalanceMode: AVCaptureDevice.WhiteBalanceMode
  var isSubjectAreaChangeMonitoringEnabled: Bool
  var isSmoothAutoFocusEnabled: Bool
  var videoZoomFactor: CGFloat
  func ramp(toVideoZoomFactor: CGFloat, withRate: Float)
  var minAvailableVideoZoomFactor: CGFloat { get }
  var maxAvailableVideoZoomFactor: CGFloat { get }
  @objc(authorizationStatusForMediaType:) class func authorizationStatus(for mediaType: AVMediaType) -> AVAuthorizationStatus
  @objc(requestAccessForMediaType:completionHandler:) class func requestAccess(for mediaType: AVMediaType, completionHandler: @escaping (Bool) -> Void)
  @objc(requestAccessForMediaType:completionHandler:) class func requestAccess(for mediaType: AVMediaType) async -> Bool
  @_c(AVCaptureDeviceWasConnectedNotification) class let wasConnectedNotification: NSNotification.Name
  @_c(AVCaptureDeviceWasDisconnectedNotification) class let wasDisconnectedNotification: NSNotification.Name
  @_c(AVCaptureDeviceSubjectAreaDidChangeNotification) class let subjectAreaDidChangeNotification: NSNotification.Name
}

class AVFrameRateRange: NSObject {
  var minFrameRate: Float64 { get }
  var maxFrameRate: Float64 { get }
  var maxFrameDuration: CMTime { get }
  var minFrameDuration: CMTime { get }
}

class AVCaptureInput: NSObject {}

class AVCaptureDeviceInput: AVCaptureInput {
  @objc(initWithDevice:error:) init(device: AVCaptureDevice) throws
  var device: AVCaptureDevice { get }
}

class AVCaptureSession: NSObject {
  @_cTypedef struct Preset: Hashable, RawRepresentable {
    let rawValue: String
    static let photo, high, medium, low: Preset
    @_c(AVCaptureSessionPreset640x480) static let vga640x480: Preset
    @_c(AVCaptureSessionPreset1280x720) static let hd1280x720: Preset
    @_c(AVCaptureSessionPreset1920x1080) static let hd1920x1080: Preset
    @_c(AVCaptureSessionPreset3840x2160) static let hd4K3840x2160: Preset
    static let inputPriority: Preset
  }
  func canSetSessionPreset(_ preset: AVCaptureSession.Preset) -> Bool
  var sessionPreset: AVCaptureSession.Preset
  var inputs: [AVCaptureInput] { get }
  func canAddInput(_ captureInput: AVCaptureInput) -> Bool
  func addInput(_ captureInput: AVCaptureInput)
  func removeInput(_ captureInput: AVCaptureInput)
  var outputs: [AVCaptureOutput] { get }
  func canAddOutput(_ captureOutput: AVCaptureOutput) -> Bool
  func addOutput(_ captureOutput: AVCaptureOutput)
  func removeOutput(_ captureOutput: AVCaptureOutput)
  var connections: [AVCaptureConnection] { get }
  func beginConfiguration()
  func commitConfiguration()
  var isRunning: Bool { get }
  var isInterrupted: Bool { get }
  var usesApplicationAudioSession: Bool
  var automaticallyConfiguresApplicationAudioSession: Bool
  func startRunning()
  func stopRunning()
  @_c(AVCaptureSessionRuntimeErrorNotification) class let runtimeErrorNotification: NSNotification.Name
  @_c(AVCaptureSessionDidStartRunningNotification) class let didStartRunningNotification: NSNotification.Name
  @_c(AVCaptureSessionDidStopRunningNotification) class let didStopRunningNotification: NSNotification.Name
  @_c(AVCaptureSessionWasInterruptedNotification) class let wasInterruptedNotification: NSNotification.Name
  @_c(AVCaptureSessionInterruptionEndedNotification) class let interruptionEndedNotification: NSNotification.Name
}

class AVCaptureMultiCamSession: AVCaptureSession {
  class var isMultiCamSupported: Bool { get }
}

class AVCaptureConnection: NSObject {
  var isEnabled: Bool
  var isVideoMirrored: Bool
  var automaticallyAdjustsVideoMirroring: Bool
  var isActive: Bool { get }
  @objc(supportsVideoMirroring) var isVideoMirroringSupported: Bool { get }
  @objc(supportsVideoOrientation) var isVideoOrientationSupported: Bool { get }
  @objc(supportsVideoStabilization) var isVideoStabilizationSupported: Bool { get }
  func isVideoRotationAngleSupported(_ value: CGFloat) -> Bool
  var videoRotationAngle: CGFloat
  var videoOrientation: AVCaptureVideoOrientation
  var preferredVideoStabilizationMode: AVCaptureVideoStabilizationMode
}

class AVCaptureOutput: NSObject {
  var connections: [AVCaptureConnection] { get }
  @objc(connectionWithMediaType:) func connection(with mediaType: AVMediaType) -> AVCaptureConnection?
}

class AVCaptureVideoDataOutput: AVCaptureOutput {
  init()
  func setSampleBufferDelegate(_ delegate: (any AVCaptureVideoDataOutputSampleBufferDelegate)?, queue: DispatchQueue?)
  var videoSettings: [String: Any]!
  var alwaysDiscardsLateVideoFrames: Bool
}

protocol AVCaptureVideoDataOutputSampleBufferDelegate: NSObjectProtocol {
  @objc(captureOutput:didOutputSampleBuffer:fromConnection:) optional func captureOutput(_ captureOutput: AVCaptureOutput, didOutput sampleBuffer: CMSampleBuffer, from connection: AVCaptureConnection)
  @objc(captureOutput:didDropSampleBuffer:fromConnection:) optional func captureOutput(_ captureOutput: AVCaptureOutput, didDrop sampleBuffer: CMSampleBuffer, from connection: AVCaptureConnection)
}

class AVCaptureAudioDataOutput: AVCaptureOutput {
  init()
  func setSampleBufferDelegate(_ delegate: (any AVCaptureAudioDataOutputSampleBufferDelegate)?, queue: DispatchQueue?)
}

protocol AVCaptureAudioDataOutputSampleBufferDelegate: NSObjectProtocol {
  @objc(captureOutput:didOutputSampleBuffer:fromConnection:) optional func captureOutput(_ captureOutput: AVCaptureOutput, didOutput sampleBuffer: CMSampleBuffer, from connection: AVCaptureConnection)
}

class AVCaptureFileOutput: AVCaptureOutput {
  var outputFileURL: URL? { get }
  @objc(startRecordingToOutputFileURL:recordingDelegate:) func startRecording(to outputFileURL: URL, recordingDelegate: any AVCaptureFileOutputRecordingDelegate)
  func stopRecording()
  var isRecording: Bool { get }
  var recordedDuration: CMTime { get }
  var maxRecordedDuration: CMTime
}

class AVCaptureMovieFileOutput: AVCaptureFileOutput {
  init()
  var movieFragmentInterval: CMTime
}

protocol AVCaptureFileOutputRecordingDelegate: NSObjectProtocol {
  @objc(captureOutput:didStartRecordingToOutputFileAtURL:fromConnections:) optional func fileOutput(_ output: AVCaptureFileOutput, didStartRecordingTo: URL, from connections: [AVCaptureConnection])
  @objc(captureOutput:didFinishRecordingToOutputFileAtURL:fromConnections:error:) func fileOutput(_ output: AVCaptureFileOutput, didFinishRecordingTo: URL, from connections: [AVCaptureConnection], error: (any Error)?)
  @objc(captureOutput:didStartRecordingToOutputFileAtURL:startPTS:fromConnections:) optional func fileOutput(_ output: AVCaptureFileOutput, didStartRecordingTo: URL, startPTS: CMTime, from: [AVCaptureConnection])
  @objc(captureOutput:didPauseRecordingToOutputFileAtURL:fromConnections:) optional func fileOutput(_ output: AVCaptureFileOutput, didPauseRecordingTo: URL, from: [AVCaptureConnection])
  @objc(captureOutput:didResumeRecordingToOutputFileAtURL:fromConnections:) optional func fileOutput(_ output: AVCaptureFileOutput, didResumeRecordingTo: URL, from: [AVCaptureConnection])
  @objc(captureOutput:willFinishRecordingToOutputFileAtURL:fromConnections:error:) optional func fileOutput(_ output: AVCaptureFileOutput, willFinishRecordingTo: URL, from: [AVCaptureConnection], error: (any Error)?)
}

class AVCapturePhotoOutput: AVCaptureOutput {
  @_cEnum(AVCapturePhotoQualityPrioritization) enum QualityPrioritization: Int {
    case speed, balanced, quality
  }
  init()
  @objc(capturePhotoWithSettings:delegate:) func capturePhoto(with settings: AVCapturePhotoSettings, delegate: any AVCapturePhotoCaptureDelegate)
  var availablePhotoCodecTypes: [AVVideoCodecType] { get }
  var maxPhotoQualityPrioritization: AVCapturePhotoOutput.QualityPrioritization
  var isHighResolutionCaptureEnabled: Bool
  var isLivePhotoCaptureEnabled: Bool
  var isDepthDataDeliveryEnabled: Bool
  var isLivePhotoCaptureSupported: Bool { get }
  var isDepthDataDeliverySupported: Bool { get }
  var maxPhotoDimensions: CMVideoDimensions
}

class AVCapturePhotoSettings: NSObject, NSCopying {
  @objc(+photoSettingsWithFormat:) convenience init(format: [String: Any]?)
  @objc(+photoSettingsFromPhotoSettings:) convenience init(from: AVCapturePhotoSettings)
  var uniqueID: Int64 { get }
  var flashMode: AVCaptureDevice.FlashMode
  var photoQualityPrioritization: AVCapturePhotoOutput.QualityPrioritization
  var isHighResolutionPhotoEnabled: Bool
  var maxPhotoDimensions: CMVideoDimensions
  var previewPhotoFormat: [String: Any]?
}

class AVCaptureResolvedPhotoSettings: NSObject {
  var uniqueID: Int64 { get }
}

class AVCapturePhoto: NSObject {
  var pixelBuffer: CVPixelBuffer? { get }
  var metadata: [String: Any] { get }
  var resolvedSettings: AVCaptureResolvedPhotoSettings { get }
  func fileDataRepresentation() -> Data?
  @objc(CGImageRepresentation) func cgImageRepresentation() -> CGImage?
}

protocol AVCapturePhotoCaptureDelegate: NSObjectProtocol {
  @objc(captureOutput:willBeginCaptureForResolvedSettings:) optional func photoOutput(_ output: AVCapturePhotoOutput, willBeginCaptureFor: AVCaptureResolvedPhotoSettings)
  @objc(captureOutput:willCapturePhotoForResolvedSettings:) optional func photoOutput(_ output: AVCapturePhotoOutput, willCapturePhotoFor: AVCaptureResolvedPhotoSettings)
  @objc(captureOutput:didCapturePhotoForResolvedSettings:) optional func photoOutput(_ output: AVCapturePhotoOutput, didCapturePhotoFor: AVCaptureResolvedPhotoSettings)
  @objc(captureOutput:didFinishProcessingPhoto:error:) optional func photoOutput(_ output: AVCapturePhotoOutput, didFinishProcessingPhoto photo: AVCapturePhoto, error: (any Error)?)
  @objc(captureOutput:didFinishCaptureForResolvedSettings:error:) optional func photoOutput(_ output: AVCapturePhotoOutput, didFinishCaptureFor: AVCaptureResolvedPhotoSettings, error: (any Error)?)
  @objc(captureOutput:didFinishRecordingLivePhotoMovieForEventualFileAtURL:resolvedSettings:) optional func photoOutput(_ output: AVCapturePhotoOutput, didFinishRecordingLivePhotoMovieForEventualFileAt: URL, resolvedSettings: AVCaptureResolvedPhotoSettings)
  @objc(captureOutput:didFinishProcessingLivePhotoToMovieFileAtURL:duration:photoDisplayTime:resolvedSettings:error:) optional func photoOutput(_ output: AVCapturePhotoOutput, didFinishProcessingLivePhotoToMovieFileAt: URL, duration: CMTime, photoDisplayTime: CMTime, resolvedSettings: AVCaptureResolvedPhotoSettings, error: (any Error)?)
}

class AVMetadataObject: NSObject {
  @_cTypedef(AVMetadataObjectType) struct ObjectType: Hashable, RawRepresentable {
    let rawValue: String
    @_c(AVMetadataObjectTypeFace) static let face: ObjectType
    @_c(AVMetadataObjectTypeQRCode) static let qr: ObjectType
    @_c(AVMetadataObjectTypeEAN8Code) static let ean8: ObjectType
    @_c(AVMetadataObjectTypeEAN13Code) static let ean13: ObjectType
    @_c(AVMetadataObjectTypeUPCECode) static let upce: ObjectType
    @_c(AVMetadataObjectTypeCode39Code) static let code39: ObjectType
    @_c(AVMetadataObjectTypeCode39Mod43Code) static let code39Mod43: ObjectType
    @_c(AVMetadataObjectTypeCode93Code) static let code93: ObjectType
    @_c(AVMetadataObjectTypeCode128Code) static let code128: ObjectType
    @_c(AVMetadataObjectTypePDF417Code) static let pdf417: ObjectType
    @_c(AVMetadataObjectTypeAztecCode) static let aztec: ObjectType
    @_c(AVMetadataObjectTypeInterleaved2of5Code) static let interleaved2of5: ObjectType
    @_c(AVMetadataObjectTypeITF14Code) static let itf14: ObjectType
    @_c(AVMetadataObjectTypeDataMatrixCode) static let dataMatrix: ObjectType
  }
  var bounds: CGRect { get }
  var type: AVMetadataObject.ObjectType { get }
}

class AVMetadataMachineReadableCodeObject: AVMetadataObject {
  var stringValue: String? { get }
}

class AVCaptureMetadataOutput: AVCaptureOutput {
  init()
  func setMetadataObjectsDelegate(_ delegate: (any AVCaptureMetadataOutputObjectsDelegate)?, queue: DispatchQueue?)
  var availableMetadataObjectTypes: [AVMetadataObject.ObjectType] { get }
  var metadataObjectTypes: [AVMetadataObject.ObjectType]!
  var rectOfInterest: CGRect
}

protocol AVCaptureMetadataOutputObjectsDelegate: NSObjectProtocol {
  @objc(captureOutput:didOutputMetadataObjects:fromConnection:) optional func metadataOutput(_ output: AVCaptureMetadataOutput, didOutput metadataObjects: [AVMetadataObject], from connection: AVCaptureConnection)
}

class AVCaptureVideoPreviewLayer: CALayer {
  init(session: AVCaptureSession)
  var session: AVCaptureSession?
  var connection: AVCaptureConnection? { get }
  var videoGravity: AVLayerVideoGravity
  @objc(captureDevicePointOfInterestForPoint:) func captureDevicePointConverted(fromLayerPoint: CGPoint) -> CGPoint
  @objc(pointForCaptureDevicePointOfInterest:) func layerPointConverted(fromCaptureDevicePoint: CGPoint) -> CGPoint
  @objc(metadataOutputRectOfInterestForRect:) func metadataOutputRectConverted(fromLayerRect: CGRect) -> CGRect
  @objc(rectForMetadataOutputRectOfInterest:) func layerRectConverted(fromMetadataOutputRect: CGRect) -> CGRect
  @objc(transformedMetadataObjectForMetadataObject:) func transformedMetadataObject(for metadataObject: AVMetadataObject) -> AVMetadataObject?
}
