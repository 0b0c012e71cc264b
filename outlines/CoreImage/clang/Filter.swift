@objc(CIFilter) protocol CIFilterProtocol {
  var outputImage: CIImage? { get }
}

class CIFilter: NSObject, NSSecureCoding, NSCopying {
  @objc(+filterWithName:) convenience init?(name: String)
  @objc(+filterWithName:withInputParameters:) convenience init?(name: String, parameters: [String: Any]?)
  var outputImage: CIImage? { get }
  var name: String
  var inputKeys: [String] { get }
  func setDefaults()
  var attributes: [String: Any] { get }
  @objc(QRCodeGenerator) class func qrCodeGenerator() -> any CIFilter & CIQRCodeGenerator
  @objc(code128BarcodeGeneratorFilter) class func code128BarcodeGenerator() -> any CIFilter & CICode128BarcodeGenerator
  @objc(gaussianBlurFilter) class func gaussianBlur() -> any CIFilter & CIGaussianBlur
  @objc(colorControlsFilter) class func colorControls() -> any CIFilter & CIColorControls
  @objc(sepiaToneFilter) class func sepiaTone() -> any CIFilter & CISepiaTone
  @objc(vignetteFilter) class func vignette() -> any CIFilter & CIVignette
  @objc(pixellateFilter) class func pixellate() -> any CIFilter & CIPixellate
  @objc(exposureAdjustFilter) class func exposureAdjust() -> any CIFilter & CIExposureAdjust
  @objc(sharpenLuminanceFilter) class func sharpenLuminance() -> any CIFilter & CISharpenLuminance
  @objc(colorInvertFilter) class func colorInvert() -> any CIFilter & CIColorInvert
  @objc(falseColorFilter) class func falseColor() -> any CIFilter & CIFalseColor
  @objc(blendWithMaskFilter) class func blendWithMask() -> any CIFilter & CIBlendWithMask
  @objc(photoEffectMonoFilter) class func photoEffectMono() -> any CIFilter & CIPhotoEffect
  @objc(photoEffectNoirFilter) class func photoEffectNoir() -> any CIFilter & CIPhotoEffect
  @objc(photoEffectChromeFilter) class func photoEffectChrome() -> any CIFilter & CIPhotoEffect
  @objc(areaAverageFilter) class func areaAverage() -> any CIFilter & CIAreaAverage
}

protocol CIQRCodeGenerator: CIFilterProtocol {
  var message: Data { get set }
  var correctionLevel: String { get set }
}

protocol CICode128BarcodeGenerator: CIFilterProtocol {
  var message: Data { get set }
  var quietSpace: Float { get set }
}

protocol CIGaussianBlur: CIFilterProtocol {
  var inputImage: CIImage? { get set }
  var radius: Float { get set }
}

protocol CIColorControls: CIFilterProtocol {
  var inputImage: CIImage? { get set }
  var saturation: Float { get set }
  var brightness: Float { get set }
  var contrast: Float { get set }
}

protocol CISepiaTone: CIFilterProtocol {
  var inputImage: CIImage? { get set }
  var intensity: Float { get set }
}

protocol CIVignette: CIFilterProtocol {
  var inputImage: CIImage? { get set }
  var intensity: Float { get set }
  var radius: Float { get set }
}

protocol CIPixellate: CIFilterProtocol {
  var inputImage: CIImage? { get set }
  var center: CGPoint { get set }
  var scale: Float { get set }
}

protocol CIExposureAdjust: CIFilterProtocol {
  var inputImage: CIImage? { get set }
  @objc(EV) var ev: Float { get set }
}

protocol CISharpenLuminance: CIFilterProtocol {
  var inputImage: CIImage? { get set }
  var sharpness: Float { get set }
  var radius: Float { get set }
}

protocol CIColorInvert: CIFilterProtocol {
  var inputImage: CIImage? { get set }
}

protocol CIFalseColor: CIFilterProtocol {
  var inputImage: CIImage? { get set }
  var color0: CIColor { get set }
  var color1: CIColor { get set }
}

protocol CIBlendWithMask: CIFilterProtocol {
  var inputImage: CIImage? { get set }
  var backgroundImage: CIImage? { get set }
  var maskImage: CIImage? { get set }
}

protocol CIPhotoEffect: CIFilterProtocol {
  var inputImage: CIImage? { get set }
}

protocol CIAreaReductionFilter: CIFilterProtocol {
  var inputImage: CIImage? { get set }
  var extent: CGRect { get set }
}

protocol CIAreaAverage: CIAreaReductionFilter {}
