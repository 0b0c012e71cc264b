@_cTypedef(CIImageOption, prefix: kCIImage) struct CIImageOption: Hashable, RawRepresentable {
  let rawValue: String
  static let colorSpace, properties, applyOrientationProperty: CIImageOption
}

@_cTypedef(CIContextOption, prefix: kCIContext) struct CIContextOption: Hashable, RawRepresentable {
  let rawValue: String
  static let outputColorSpace, workingColorSpace, workingFormat, highQualityDownsample, cacheIntermediates: CIContextOption
  static let useSoftwareRenderer, priorityRequestLow: CIContextOption
}

@_cTypedef struct CIImageRepresentationOption: Hashable, RawRepresentable {
  let rawValue: String
}

@_cTypedef(CIFormat, prefix: kCIFormat) struct CIFormat: Hashable, RawRepresentable {
  let rawValue: Int32
  @_c(kCIFormatARGB8) static let argb8: CIFormat
  @_c(kCIFormatBGRA8) static let bgra8: CIFormat
  @_c(kCIFormatRGBA8) static let rgba8: CIFormat
  @_c(kCIFormatRGBAh) static let rgbAh: CIFormat
  @_c(kCIFormatRGBAf) static let rgbAf: CIFormat
  static let l8: CIFormat
}
let kCIInputBackgroundImageKey: String
let kCIInputImageKey: String
let kCIInputTimeKey: String
let kCIInputTransformKey: String
let kCIInputScaleKey: String
let kCIInputAspectRatioKey: String
let kCIInputCenterKey: String
let kCIInputRadiusKey: String
let kCIInputAngleKey: String
let kCIInputWidthKey: String
let kCIInputSharpnessKey: String
let kCIInputIntensityKey: String
let kCIInputEVKey: String
let kCIInputSaturationKey: String
let kCIInputColorKey: String
let kCIInputBrightnessKey: String
let kCIInputContrastKey: String
let kCIInputMaskImageKey: String
let kCIInputExtentKey: String
let kCIInputAmountKey: String
let kCIOutputImageKey: String

class CIColor: NSObject, NSSecureCoding, NSCopying {
  @objc(initWithCGColor:) init(cgColor: CGColor)
  convenience init(red: CGFloat, green: CGFloat, blue: CGFloat, alpha: CGFloat)
  convenience init(red: CGFloat, green: CGFloat, blue: CGFloat)
  var alpha: CGFloat { get }
  var red: CGFloat { get }
  var green: CGFloat { get }
  var blue: CGFloat { get }
  @objc(blackColor) class var black: CIColor { get }
  @objc(whiteColor) class var white: CIColor { get }
  @objc(grayColor) class var gray: CIColor { get }
  @objc(clearColor) class var clear: CIColor { get }
  convenience init?(red: CGFloat, green: CGFloat, blue: CGFloat, alpha: CGFloat, colorSpace: CGColorSpace)
  convenience init?(red: CGFloat, green: CGFloat, blue: CGFloat, colorSpace: CGColorSpace)
}

class CIVector: NSObject, NSCopying, NSSecureCoding {
  init(values: UnsafePointer<CGFloat>, count: Int)
  convenience init(x: CGFloat)
  @objc(initWithX:Y:) convenience init(x: CGFloat, y: CGFloat)
  @objc(initWithX:Y:Z:) convenience init(x: CGFloat, y: CGFloat, z: CGFloat)
  @objc(initWithX:Y:Z:W:) convenience init(x: CGFloat, y: CGFloat, z: CGFloat, w: CGFloat)
  @objc(initWithCGPoint:) convenience init(cgPoint: CGPoint)
  @objc(initWithCGRect:) convenience init(cgRect: CGRect)
}

class CIImage: NSObject, NSSecureCoding, NSCopying {
  @objc(initWithCGImage:) init(cgImage: CGImage)
  @objc(initWithCGImage:options:) init(cgImage: CGImage, options: [CIImageOption: Any]? = nil)
  init?(data: Data)
  init?(data: Data, options: [CIImageOption: Any]? = nil)
  @objc(initWithContentsOfURL:) init?(contentsOf url: URL)
  @objc(initWithContentsOfURL:options:) init?(contentsOf url: URL, options: [CIImageOption: Any]? = nil)
  @objc(initWithCVImageBuffer:) init(cvImageBuffer: CVImageBuffer)
  @objc(initWithCVPixelBuffer:) init(cvPixelBuffer: CVPixelBuffer)
  @objc(initWithCVPixelBuffer:options:) init(cvPixelBuffer: CVPixelBuffer, options: [CIImageOption: Any]? = nil)
  init(color: CIColor)
  @objc(emptyImage) class func empty() -> CIImage
  @objc(imageByApplyingTransform:) func transformed(by matrix: CGAffineTransform) -> CIImage
  @objc(imageByApplyingTransform:highQualityDownsample:) func transformed(by matrix: CGAffineTransform, highQualityDownsample: Bool) -> CIImage
  @objc(imageByApplyingOrientation:) func oriented(forExifOrientation: Int32) -> CIImage
  @objc(imageByApplyingCGOrientation:) func oriented(_ orientation: CGImagePropertyOrientation) -> CIImage
  @objc(imageByCompositingOverImage:) func composited(over: CIImage) -> CIImage
  @objc(imageByCroppingToRect:) func cropped(to rect: CGRect) -> CIImage
  @objc(imageByClampingToExtent) func clampedToExtent() -> CIImage
  @objc(imageByApplyingFilter:withInputParameters:) func applyingFilter(_ filterName: String, parameters: [String: Any]) -> CIImage
  @objc(imageByApplyingFilter:) func applyingFilter(_ filterName: String) -> CIImage
  @objc(imageByApplyingGaussianBlurWithSigma:) func applyingGaussianBlur(sigma: Double) -> CIImage
  @objc(imageBySamplingNearest) func samplingNearest() -> CIImage
  var extent: CGRect { get }
  var properties: [String: Any] { get }
  var colorSpace: CGColorSpace? { get }
  var pixelBuffer: CVPixelBuffer? { get }
  @objc(CGImage) var cgImage: CGImage? { get }
  @objc(initWithCVImageBuffer:options:) init(cvImageBuffer: CVImageBuffer, options: [CIImageOption: Any]? = nil)
}

class CIContext: NSObject {
  init(options: [CIContextOption: Any]? = nil)
  init()
  @objc(+contextWithMTLDevice:) convenience init(mtlDevice: any MTLDevice)
  @objc(+contextWithMTLDevice:options:) convenience init(mtlDevice: any MTLDevice, options: [CIContextOption: Any]? = nil)
  @objc(createCGImage:fromRect:) func createCGImage(_ image: CIImage, from rect: CGRect) -> CGImage?
  @objc(createCGImage:fromRect:format:colorSpace:) func createCGImage(_ image: CIImage, from rect: CGRect, format: CIFormat, colorSpace: CGColorSpace?) -> CGImage?
  @objc(createCGImage:fromRect:format:colorSpace:deferred:) func createCGImage(_ image: CIImage, from rect: CGRect, format: CIFormat, colorSpace: CGColorSpace?, deferred: Bool) -> CGImage?
  func render(_ image: CIImage, toBitmap: UnsafeMutableRawPointer, rowBytes: Int, bounds: CGRect, format: CIFormat, colorSpace: CGColorSpace?)
  @objc(render:toCVPixelBuffer:) func render(_ image: CIImage, to cvPixelBuffer: CVPixelBuffer)
  @objc(render:toCVPixelBuffer:bounds:colorSpace:) func render(_ image: CIImage, to cvPixelBuffer: CVPixelBuffer, bounds: CGRect, colorSpace: CGColorSpace?)
  @objc(render:toMTLTexture:commandBuffer:bounds:colorSpace:) func render(_ image: CIImage, to texture: any MTLTexture, commandBuffer: (any MTLCommandBuffer)?, bounds: CGRect, colorSpace: CGColorSpace)
  func clearCaches()
  @objc(JPEGRepresentationOfImage:colorSpace:options:) func jpegRepresentation(of image: CIImage, colorSpace: CGColorSpace, options: [CIImageRepresentationOption: Any] = [:]) -> Data?
  @objc(PNGRepresentationOfImage:format:colorSpace:options:) func pngRepresentation(of image: CIImage, format: CIFormat, colorSpace: CGColorSpace, options: [CIImageRepresentationOption: Any] = [:]) -> Data?
}
let CIDetectorTypeFace, CIDetectorTypeRectangle, CIDetectorTypeQRCode, CIDetectorAccuracy, CIDetectorAccuracyLow, CIDetectorAccuracyHigh: String

class CIDetector: NSObject {
  @objc(+detectorOfType:context:options:) convenience init?(ofType: String, context: CIContext?, options: [String: Any]? = nil)
  @objc(featuresInImage:) func features(in image: CIImage) -> [CIFeature]
  @objc(featuresInImage:options:) func features(in image: CIImage, options: [String: Any]? = nil) -> [CIFeature]
}

class CIFeature: NSObject {
  var bounds: CGRect { get }
}

class CIFaceFeature: CIFeature {
  var hasSmile: Bool { get }
  override var bounds: CGRect { get }
}

class CIQRCodeFeature: CIFeature {
  var messageString: String? { get }
  override var bounds: CGRect { get }
}
