@_cTypedef(CGColorRef) class CGColor: _CFObject {
  @_c(CGColorCreate) init?(colorSpace space: CGColorSpace, components: UnsafePointer<CGFloat>)
  @_c(CGColorCreateGenericGray) init(gray: CGFloat, alpha: CGFloat)
  @_c(CGColorCreateGenericRGB) init(red: CGFloat, green: CGFloat, blue: CGFloat, alpha: CGFloat)
  @_c(CGColorCreateSRGB) init(srgbRed red: CGFloat, green: CGFloat, blue: CGFloat, alpha: CGFloat)
  @_c(CGColorCreateGenericGrayGamma2_2) init(genericGrayGamma2_2Gray gray: CGFloat, alpha: CGFloat)
  @_c(CGColorCreateCopy) func copy() -> CGColor?
  @_c(CGColorCreateCopyWithAlpha) func copy(alpha: CGFloat) -> CGColor?
  @_c(CGColorCreateCopyByMatchingToColorSpace) func converted(to: CGColorSpace, intent: CGColorRenderingIntent, options: CFDictionary?) -> CGColor?
  @_c(CGColorGetNumberOfComponents) var numberOfComponents: Int { get }
  @_c(CGColorGetAlpha) var alpha: CGFloat { get }
  @_c(CGColorGetColorSpace) var colorSpace: CGColorSpace? { get }
  @_usr(c:@F@CGColorGetTypeID) class var typeID: CFTypeID { get }
}

@_cEnum(CGColorRenderingIntent, prefix: kCGRenderingIntent) enum CGColorRenderingIntent: Int32 {
  @_c(kCGRenderingIntentDefault) case defaultIntent
  case absoluteColorimetric, relativeColorimetric, perceptual, saturation
}

@_cEnum(CGColorSpaceModel, prefix: kCGColorSpaceModel) enum CGColorSpaceModel: Int32 {
  case unknown, monochrome
  @_c(kCGColorSpaceModelRGB) case rgb
  @_c(kCGColorSpaceModelCMYK) case cmyk
  case lab, deviceN, indexed, pattern, XYZ
}

@_cTypedef(CGColorSpaceRef) class CGColorSpace: _CFObject {
  @_c(CGColorSpaceCreateWithName) init?(name: CFString)
  @_c(CGColorSpaceCopyName) var name: CFString? { get }
  @_c(CGColorSpaceGetModel) var model: CGColorSpaceModel { get }
  @_c(CGColorSpaceGetNumberOfComponents) var numberOfComponents: Int { get }
  @_c(CGColorSpaceIsWideGamutRGB) var isWideGamutRGB: Bool { get }
  @_c(CGColorSpaceSupportsOutput) var supportsOutput: Bool { get }
  @_c(kCGColorSpaceSRGB) class let sRGB: CFString
  @_c(kCGColorSpaceDisplayP3) class let displayP3: CFString
  @_c(kCGColorSpaceLinearSRGB) class let linearSRGB: CFString
  @_c(kCGColorSpaceExtendedSRGB) class let extendedSRGB: CFString
  @_c(kCGColorSpaceExtendedLinearSRGB) class let extendedLinearSRGB: CFString
  @_c(kCGColorSpaceExtendedLinearDisplayP3) class let extendedLinearDisplayP3: CFString
  @_c(kCGColorSpaceGenericRGBLinear) class let genericRGBLinear: CFString
  @_c(kCGColorSpaceGenericGrayGamma2_2) class let genericGrayGamma2_2: CFString
  @_c(kCGColorSpaceLinearGray) class let linearGray: CFString
  @_c(kCGColorSpaceAdobeRGB1998) class let adobeRGB1998: CFString
  @_c(kCGColorSpaceITUR_709) class let itur_709: CFString
  @_c(kCGColorSpaceITUR_2020) class let itur_2020: CFString
  @_c(kCGColorSpaceITUR_2100_HLG) class let itur_2100_HLG: CFString
  @_c(kCGColorSpaceITUR_2100_PQ) class let itur_2100_PQ: CFString
  @_c(kCGColorSpaceGenericCMYK) class let genericCMYK: CFString
}

func CGColorSpaceCreateDeviceRGB() -> CGColorSpace
func CGColorSpaceCreateDeviceGray() -> CGColorSpace
func CGColorSpaceCreateDeviceCMYK() -> CGColorSpace

@_cEnum(CGGradientDrawingOptions, prefix: kCGGradient) struct CGGradientDrawingOptions: OptionSet {
  let rawValue: UInt32
  static let drawsBeforeStartLocation, drawsAfterEndLocation: CGGradientDrawingOptions
}

@_cTypedef(CGGradientRef) class CGGradient: _CFObject {
  @_c(CGGradientCreateWithColors) init?(colorsSpace space: CGColorSpace?, colors: CFArray, locations: UnsafePointer<CGFloat>?)
  @_c(CGGradientCreateWithColorComponents) init?(colorSpace space: CGColorSpace, colorComponents components: UnsafePointer<CGFloat>, locations: UnsafePointer<CGFloat>?, count: Int)
}

@_cTypedef(CGPatternRef) class CGPattern: _CFObject {}
@_cTypedef(CGShadingRef) class CGShading: _CFObject {}
@_cTypedef(CGLayerRef) class CGLayer: _CFObject {}
