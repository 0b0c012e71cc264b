typealias VNConfidence = Float
typealias VNRequestCompletionHandler = (VNRequest, (any Error)?) -> Void

@_cTypedef struct VNImageOption: Hashable, RawRepresentable {
  let rawValue: String
  static let properties, cameraIntrinsics: VNImageOption
  @_c(VNImageOptionCIContext) static let ciContext: VNImageOption
}

enum VNImageCropAndScaleOption: UInt {
  case centerCrop, scaleFit, scaleFill
}

enum VNRequestTextRecognitionLevel: Int {
  case accurate, fast
}

@_cTypedef struct VNBarcodeSymbology: Hashable, RawRepresentable {
  let rawValue: String
  static let aztec, code39, code93, code128, dataMatrix: VNBarcodeSymbology
  @_c(VNBarcodeSymbologyEAN8) static let ean8: VNBarcodeSymbology
  @_c(VNBarcodeSymbologyEAN13) static let ean13: VNBarcodeSymbology
  @_c(VNBarcodeSymbologyITF14) static let itf14: VNBarcodeSymbology
  @_c(VNBarcodeSymbologyPDF417) static let pdf417: VNBarcodeSymbology
  @_c(VNBarcodeSymbologyQR) static let qr: VNBarcodeSymbology
  @_c(VNBarcodeSymbologyUPCE) static let upce: VNBarcodeSymbology
}
func VNImageRectForNormalizedRect(_ rect: CGRect, _ width: Int, _ height: Int) -> CGRect
func VNImagePointForNormalizedPoint(_ point: CGPoint, _ width: Int, _ height: Int) -> CGPoint
func VNNormalizedRectForImageRect(_ rect: CGRect, _ width: Int, _ height: Int) -> CGRect

class VNImageRequestHandler: NSObject {
  @objc(initWithCVPixelBuffer:options:) init(cvPixelBuffer: CVPixelBuffer, options: [VNImageOption: Any] = [:])
  @objc(initWithCVPixelBuffer:orientation:options:) init(cvPixelBuffer: CVPixelBuffer, orientation: CGImagePropertyOrientation, options: [VNImageOption: Any] = [:])
  @objc(initWithCGImage:options:) init(cgImage: CGImage, options: [VNImageOption: Any] = [:])
  @objc(initWithCGImage:orientation:options:) init(cgImage: CGImage, orientation: CGImagePropertyOrientation, options: [VNImageOption: Any] = [:])
  @objc(initWithCIImage:options:) init(ciImage: CIImage, options: [VNImageOption: Any] = [:])
  @objc(initWithCIImage:orientation:options:) init(ciImage: CIImage, orientation: CGImagePropertyOrientation, options: [VNImageOption: Any] = [:])
  @objc(initWithURL:options:) init(url: URL, options: [VNImageOption: Any] = [:])
  @objc(initWithURL:orientation:options:) init(url: URL, orientation: CGImagePropertyOrientation, options: [VNImageOption: Any] = [:])
  init(data: Data, options: [VNImageOption: Any] = [:])
  init(data: Data, orientation: CGImagePropertyOrientation, options: [VNImageOption: Any] = [:])
  @objc(initWithCMSampleBuffer:options:) init(cmSampleBuffer: CMSampleBuffer, options: [VNImageOption: Any] = [:])
  @objc(initWithCMSampleBuffer:orientation:options:) init(cmSampleBuffer: CMSampleBuffer, orientation: CGImagePropertyOrientation, options: [VNImageOption: Any] = [:])
  @objc(performRequests:error:) func perform(_ requests: [VNRequest]) throws
}

class VNSequenceRequestHandler: NSObject {
  init()
  @objc(performRequests:onCVPixelBuffer:error:) func perform(_ requests: [VNRequest], on cvPixelBuffer: CVPixelBuffer) throws
  @objc(performRequests:onCVPixelBuffer:orientation:error:) func perform(_ requests: [VNRequest], on cvPixelBuffer: CVPixelBuffer, orientation: CGImagePropertyOrientation) throws
  @objc(performRequests:onCGImage:error:) func perform(_ requests: [VNRequest], on cgImage: CGImage) throws
  @objc(performRequests:onCIImage:error:) func perform(_ requests: [VNRequest], on ciImage: CIImage) throws
  @objc(performRequests:onCMSampleBuffer:error:) func perform(_ requests: [VNRequest], on cmSampleBuffer: CMSampleBuffer) throws
  @objc(performRequests:onCMSampleBuffer:orientation:error:) func perform(_ requests: [VNRequest], on cmSampleBuffer: CMSampleBuffer, orientation: CGImagePropertyOrientation) throws
  @objc(performRequests:onCGImage:orientation:error:) func perform(_ requests: [VNRequest], on cgImage: CGImage, orientation: CGImagePropertyOrientation) throws
  @objc(performRequests:onCIImage:orientation:error:) func perform(_ requests: [VNRequest], on ciImage: CIImage, orientation: CGImagePropertyOrientation) throws
  @objc(performRequests:onImageURL:error:) func perform(_ requests: [VNRequest], onImageURL: URL) throws
  @objc(performRequests:onImageURL:orientation:error:) func perform(_ requests: [VNRequest], onImageURL: URL, orientation: CGImagePropertyOrientation) throws
  @objc(performRequests:onImageData:error:) func perform(_ requests: [VNRequest], onImageData: Data) throws
  @objc(performRequests:onImageData:orientation:error:) func perform(_ requests: [VNRequest], onImageData: Data, orientation: CGImagePropertyOrientation) throws
}

class VNRequest: NSObject, NSCopying {
  convenience init()
  init(completionHandler: VNRequestCompletionHandler? = nil)
  var preferBackgroundProcessing: Bool
  var usesCPUOnly: Bool
  var results: [VNObservation]? { get }
  var revision: Int
  func cancel()
}

class VNImageBasedRequest: VNRequest {
  var regionOfInterest: CGRect
}

class VNStatefulRequest: VNImageBasedRequest {}

class VNRecognizeTextRequest: VNImageBasedRequest {
  @objc(supportedRecognitionLanguagesAndReturnError:) func supportedRecognitionLanguages() throws -> [String]
  var recognitionLanguages: [String]
  var customWords: [String]
  var recognitionLevel: VNRequestTextRecognitionLevel
  var usesLanguageCorrection: Bool
  var automaticallyDetectsLanguage: Bool
  var minimumTextHeight: Float
  override var results: [VNRecognizedTextObservation]? { get }
}

class VNDetectBarcodesRequest: VNImageBasedRequest {
  var symbologies: [VNBarcodeSymbology]
  override var results: [VNBarcodeObservation]? { get }
}

class VNDetectFaceRectanglesRequest: VNImageBasedRequest {
  override var results: [VNFaceObservation]? { get }
}

class VNDetectFaceLandmarksRequest: VNImageBasedRequest {
  override var results: [VNFaceObservation]? { get }
}

class VNDetectRectanglesRequest: VNImageBasedRequest {
  var minimumAspectRatio: Float
  var maximumAspectRatio: Float
  var quadratureTolerance: Float
  var minimumSize: Float
  var minimumConfidence: Float
  var maximumObservations: Int
  override var results: [VNRectangleObservation]? { get }
}

class VNDetectDocumentSegmentationRequest: VNImageBasedRequest {
  override var results: [VNRectangleObservation]? { get }
}

class VNClassifyImageRequest: VNImageBasedRequest {
  override var results: [VNClassificationObservation]? { get }
}

class VNGenerateImageFeaturePrintRequest: VNImageBasedRequest {
  var imageCropAndScaleOption: VNImageCropAndScaleOption
  override var results: [VNFeaturePrintObservation]? { get }
}

class VNGenerateForegroundInstanceMaskRequest: VNImageBasedRequest {
  override var results: [VNInstanceMaskObservation]? { get }
}

class VNGeneratePersonSegmentationRequest: VNStatefulRequest {
  enum QualityLevel: UInt {
    case accurate, balanced, fast
  }
  init()
  var qualityLevel: VNGeneratePersonSegmentationRequest.QualityLevel
  var outputPixelFormat: OSType
  override var results: [VNPixelBufferObservation]? { get }
  init(completionHandler: VNRequestCompletionHandler? = nil)
}

class VNDetectHumanBodyPoseRequest: VNImageBasedRequest {
  override var results: [VNHumanBodyPoseObservation]? { get }
}

class VNDetectHumanHandPoseRequest: VNImageBasedRequest {
  var maximumHandCount: Int
  override var results: [VNHumanHandPoseObservation]? { get }
}

class VNCoreMLModel: NSObject {
  @objc(+modelForMLModel:error:) convenience init(for mlModel: MLModel) throws
}

class VNCoreMLRequest: VNImageBasedRequest {
  var imageCropAndScaleOption: VNImageCropAndScaleOption
  convenience init(model: VNCoreMLModel)
  init(model: VNCoreMLModel, completionHandler: VNRequestCompletionHandler? = nil)
}

class VNObservation: NSObject, NSCopying, NSSecureCoding {
  var uuid: UUID { get }
  var confidence: VNConfidence { get }
}

class VNDetectedObjectObservation: VNObservation {
  var boundingBox: CGRect { get }
}

class VNRectangleObservation: VNDetectedObjectObservation {
  var topLeft: CGPoint { get }
  var topRight: CGPoint { get }
  var bottomLeft: CGPoint { get }
  var bottomRight: CGPoint { get }
}

class VNRecognizedText: NSObject, NSCopying, NSSecureCoding {
  var string: String { get }
  var confidence: VNConfidence { get }
}

class VNRecognizedTextObservation: VNRectangleObservation {
  func topCandidates(_ maxCandidateCount: Int) -> [VNRecognizedText]
}

class VNBarcodeObservation: VNRectangleObservation {
  var symbology: VNBarcodeSymbology { get }
  var payloadStringValue: String? { get }
}

class VNFaceObservation: VNDetectedObjectObservation {
  var landmarks: VNFaceLandmarks2D? { get }
  var roll: NSNumber? { get }
  var yaw: NSNumber? { get }
  var pitch: NSNumber? { get }
}

class VNFaceLandmarks2D: NSObject {
  var allPoints: VNFaceLandmarkRegion2D? { get }
  var faceContour: VNFaceLandmarkRegion2D? { get }
  var leftEye: VNFaceLandmarkRegion2D? { get }
  var rightEye: VNFaceLandmarkRegion2D? { get }
  var leftEyebrow: VNFaceLandmarkRegion2D? { get }
  var rightEyebrow: VNFaceLandmarkRegion2D? { get }
  var nose: VNFaceLandmarkRegion2D? { get }
  var outerLips: VNFaceLandmarkRegion2D? { get }
  var innerLips: VNFaceLandmarkRegion2D? { get }
  var leftPupil: VNFaceLandmarkRegion2D? { get }
  var rightPupil: VNFaceLandmarkRegion2D? { get }
}

class VNFaceLandmarkRegion: NSObject {
  var pointCount: Int { get }
}

class VNFaceLandmarkRegion2D: VNFaceLandmarkRegion {}

class VNClassificationObservation: VNObservation {
  var identifier: String { get }
}

class VNRecognizedObjectObservation: VNDetectedObjectObservation {
  var labels: [VNClassificationObservation] { get }
}

class VNCoreMLFeatureValueObservation: VNObservation {
  var featureValue: MLFeatureValue { get }
  var featureName: String { get }
}

class VNPixelBufferObservation: VNObservation {
  var pixelBuffer: CVPixelBuffer { get }
}

class VNFeaturePrintObservation: VNObservation {
  var elementCount: Int { get }
  var data: Data { get }
  @objc(computeDistance:toFeaturePrintObservation:error:) func computeDistance(_ value: UnsafeMutablePointer<Float>, to observation: VNFeaturePrintObservation) throws
}

class VNInstanceMaskObservation: VNObservation {
  var allInstances: IndexSet { get }
  @objc(generateMaskedImageOfInstances:fromRequestHandler:croppedToInstancesExtent:error:) func generateMaskedImage(ofInstances: IndexSet, from requestHandler: VNImageRequestHandler, croppedToInstancesExtent: Bool) throws -> CVPixelBuffer
  @objc(generateScaledMaskForImageForInstances:fromRequestHandler:error:) func generateScaledMaskForImage(forInstances: IndexSet, from requestHandler: VNImageRequestHandler) throws -> CVPixelBuffer
}

class VNPoint: NSObject, NSCopying, NSSecureCoding {
  var location: CGPoint { get }
  var x: Double { get }
  var y: Double { get }
}

class VNDetectedPoint: VNPoint {
  var confidence: VNConfidence { get }
}

class VNRecognizedPoint: VNDetectedPoint {}

@_cTypedef struct VNRecognizedPointKey: Hashable, RawRepresentable {
  let rawValue: String
}

@_cTypedef struct VNRecognizedPointGroupKey: Hashable, RawRepresentable {
  let rawValue: String
}

class VNRecognizedPointsObservation: VNObservation {}

class VNHumanBodyPoseObservation: VNRecognizedPointsObservation {
  @_cTypedef struct JointName: Hashable, RawRepresentable {
    let rawValue: VNRecognizedPointKey
    static let nose, leftEye, rightEye, leftEar, rightEar, leftShoulder, rightShoulder, neck, leftElbow, rightElbow: JointName
    static let leftWrist, rightWrist, leftHip, rightHip, root, leftKnee, rightKnee, leftAnkle, rightAnkle: JointName
  }
  @_cTypedef struct JointsGroupName: Hashable, RawRepresentable {
    let rawValue: VNRecognizedPointGroupKey
    static let face, torso, leftArm, rightArm, leftLeg, rightLeg, all: JointsGroupName
  }
  @objc(recognizedPointForJointName:error:) func recognizedPoint(_ jointName: VNHumanBodyPoseObservation.JointName) throws -> VNRecognizedPoint
  @objc(recognizedPointsForJointsGroupName:error:) func recognizedPoints(_ name: VNHumanBodyPoseObservation.JointsGroupName) throws -> [VNHumanBodyPoseObservation.JointName: VNRecognizedPoint]
}

class VNHumanHandPoseObservation: VNRecognizedPointsObservation {
  @_cTypedef struct JointName: Hashable, RawRepresentable {
    let rawValue: VNRecognizedPointKey
    static let wrist, thumbIP, thumbTip, indexMCP, indexPIP, indexTip, middleMCP, middlePIP, middleTip, ringMCP: JointName
    static let ringPIP, ringTip, littleMCP, littlePIP, littleTip: JointName
  }
  @_cTypedef struct JointsGroupName: Hashable, RawRepresentable {
    let rawValue: VNRecognizedPointGroupKey
    static let thumb, indexFinger, middleFinger, ringFinger, littleFinger, all: JointsGroupName
  }
  @objc(recognizedPointForJointName:error:) func recognizedPoint(_ jointName: VNHumanHandPoseObservation.JointName) throws -> VNRecognizedPoint
  @objc(recognizedPointsForJointsGroupName:error:) func recognizedPoints(_ name: VNHumanHandPoseObservation.JointsGroupName) throws -> [VNHumanHandPoseObservation.JointName: VNRecognizedPoint]
}
