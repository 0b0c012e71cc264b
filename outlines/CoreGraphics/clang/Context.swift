@_cEnum(CGPathDrawingMode, prefix: kCGPath) enum CGPathDrawingMode: Int32 {
  case fill
  @_c(kCGPathEOFill) case eoFill
  case stroke, fillStroke
  @_c(kCGPathEOFillStroke) case eoFillStroke
}

@_cEnum(CGTextDrawingMode, prefix: kCGText) enum CGTextDrawingMode: Int32 {
  case fill, stroke, fillStroke, invisible, fillClip, strokeClip, fillStrokeClip, clip
}

@_cEnum(CGInterpolationQuality, prefix: kCGInterpolation) enum CGInterpolationQuality: Int32 {
  case `default`, none, low, medium, high
}

@_cEnum(CGBlendMode, prefix: kCGBlendMode) enum CGBlendMode: Int32 {
  case normal, multiply, screen, overlay, darken, lighten, colorDodge, colorBurn, softLight, hardLight
  case difference, exclusion, hue, saturation, color, luminosity, clear, copy, sourceIn, sourceOut
  case sourceAtop, destinationOver, destinationIn, destinationOut, destinationAtop
  @_c(kCGBlendModeXOR) case xor
  case plusDarker, plusLighter
}

@_cTypedef(CGContextRef) class CGContext: _CFObject {
  @_c(CGBitmapContextCreate) init?(data: UnsafeMutableRawPointer?, width: Int, height: Int, bitsPerComponent: Int, bytesPerRow: Int, space: CGColorSpace, bitmapInfo: UInt32)
  @_c(CGPDFContextCreate) init?(consumer: CGDataConsumer, mediaBox: UnsafePointer<CGRect>?, _ auxiliaryInfo: CFDictionary?)
  @_c(CGPDFContextCreateWithURL) init?(_ url: CFURL, mediaBox: UnsafePointer<CGRect>?, _ auxiliaryInfo: CFDictionary?)
  @_c(CGBitmapContextCreateImage) func makeImage() -> CGImage?
  @_c(CGBitmapContextGetData) var data: UnsafeMutableRawPointer? { get }
  @_c(CGBitmapContextGetWidth) var width: Int { get }
  @_c(CGBitmapContextGetHeight) var height: Int { get }
  @_c(CGBitmapContextGetBitsPerComponent) var bitsPerComponent: Int { get }
  @_c(CGBitmapContextGetBitsPerPixel) var bitsPerPixel: Int { get }
  @_c(CGBitmapContextGetBytesPerRow) var bytesPerRow: Int { get }
  @_c(CGBitmapContextGetColorSpace) var colorSpace: CGColorSpace? { get }
  @_c(CGBitmapContextGetAlphaInfo) var alphaInfo: CGImageAlphaInfo { get }
  @_c(CGBitmapContextGetBitmapInfo) var bitmapInfo: CGBitmapInfo { get }
  @_c(CGContextGetCTM) var ctm: CGAffineTransform { get }
  @_c(CGContextCopyPath) var path: CGPath? { get }
  @_c(CGContextIsPathEmpty) var isPathEmpty: Bool { get }
  @_c(CGContextGetPathCurrentPoint) var currentPointOfPath: CGPoint { get }
  @_c(CGContextGetPathBoundingBox) var boundingBoxOfPath: CGRect { get }
  @_c(CGContextGetClipBoundingBox) var boundingBoxOfClipPath: CGRect { get }
  @_c(CGContextGetInterpolationQuality) var interpolationQuality: CGInterpolationQuality
  @_c(CGContextGetTextMatrix) var textMatrix: CGAffineTransform
  @_c(CGContextSaveGState) func saveGState()
  @_c(CGContextRestoreGState) func restoreGState()
  @_c(CGContextBeginPath) func beginPath()
  @_c(CGContextClosePath) func closePath()
  @_c(CGContextStrokePath) func strokePath()
  @_c(CGContextResetClip) func resetClip()
  @_c(CGContextReplacePathWithStrokedPath) func replacePathWithStrokedPath()
  @_c(CGContextEndTransparencyLayer) func endTransparencyLayer()
  @_c(CGContextEndPage) func endPage()
  @_c(CGContextFlush) func flush()
  @_c(CGContextSynchronize) func synchronize()
  @_c(CGContextScaleCTM) func scaleBy(x sx: CGFloat, y sy: CGFloat)
  @_c(CGContextTranslateCTM) func translateBy(x tx: CGFloat, y ty: CGFloat)
  @_c(CGContextRotateCTM) func rotate(by angle: CGFloat)
  @_c(CGContextConcatCTM) func concatenate(_ transform: CGAffineTransform)
  @_c(CGContextSetLineWidth) func setLineWidth(_ width: CGFloat)
  @_c(CGContextSetLineCap) func setLineCap(_ cap: CGLineCap)
  @_c(CGContextSetLineJoin) func setLineJoin(_ join: CGLineJoin)
  @_c(CGContextSetMiterLimit) func setMiterLimit(_ limit: CGFloat)
  @_c(CGContextSetFlatness) func setFlatness(_ flatness: CGFloat)
  @_c(CGContextSetAlpha) func setAlpha(_ alpha: CGFloat)
  @_c(CGContextSetBlendMode) func setBlendMode(_ mode: CGBlendMode)
  @_c(CGContextSetShouldAntialias) func setShouldAntialias(_ flag: Bool)
  @_c(CGContextSetAllowsAntialiasing) func setAllowsAntialiasing(_ flag: Bool)
  @_c(CGContextSetShouldSmoothFonts) func setShouldSmoothFonts(_ flag: Bool)
  @_c(CGContextSetAllowsFontSmoothing) func setAllowsFontSmoothing(_ flag: Bool)
  @_c(CGContextSetShouldSubpixelPositionFonts) func setShouldSubpixelPositionFonts(_ flag: Bool)
  @_c(CGContextSetAllowsFontSubpixelPositioning) func setAllowsFontSubpixelPositioning(_ flag: Bool)
  @_c(CGContextSetTextDrawingMode) func setTextDrawingMode(_ mode: CGTextDrawingMode)
  @_c(CGContextSetFont) func setFont(_ font: CGFont)
  @_c(CGContextSetFontSize) func setFontSize(_ size: CGFloat)
  @_c(CGContextSetCharacterSpacing) func setCharacterSpacing(_ spacing: CGFloat)
  @_c(CGContextSetFillColorSpace) func setFillColorSpace(_ space: CGColorSpace)
  @_c(CGContextSetStrokeColorSpace) func setStrokeColorSpace(_ space: CGColorSpace)
  @_c(CGContextSetRenderingIntent) func setRenderingIntent(_ intent: CGColorRenderingIntent)
  @_c(CGContextSetFillColorWithColor) func setFillColor(_ color: CGColor)
  @_c(CGContextSetFillColor) func setFillColor(_ components: UnsafePointer<CGFloat>)
  @_c(CGContextSetGrayFillColor) func setFillColor(gray: CGFloat, alpha: CGFloat)
  @_c(CGContextSetRGBFillColor) func setFillColor(red: CGFloat, green: CGFloat, blue: CGFloat, alpha: CGFloat)
  @_c(CGContextSetCMYKFillColor) func setFillColor(cyan: CGFloat, magenta: CGFloat, yellow: CGFloat, black: CGFloat, alpha: CGFloat)
  @_c(CGContextSetStrokeColorWithColor) func setStrokeColor(_ color: CGColor)
  @_c(CGContextSetStrokeColor) func setStrokeColor(_ components: UnsafePointer<CGFloat>)
  @_c(CGContextSetGrayStrokeColor) func setStrokeColor(gray: CGFloat, alpha: CGFloat)
  @_c(CGContextSetRGBStrokeColor) func setStrokeColor(red: CGFloat, green: CGFloat, blue: CGFloat, alpha: CGFloat)
  @_c(CGContextSetCMYKStrokeColor) func setStrokeColor(cyan: CGFloat, magenta: CGFloat, yellow: CGFloat, black: CGFloat, alpha: CGFloat)
  @_c(CGContextAddRect) func addRect(_ rect: CGRect)
  @_c(CGContextAddEllipseInRect) func addEllipse(in rect: CGRect)
  @_c(CGContextAddPath) func addPath(_ path: CGPath)
  @_c(CGContextDrawPath) func drawPath(using mode: CGPathDrawingMode)
  @_c(CGContextFillRect) func fill(_ rect: CGRect)
  @_c(CGContextStrokeRect) func stroke(_ rect: CGRect)
  @_c(CGContextStrokeRectWithWidth) func stroke(_ rect: CGRect, width: CGFloat)
  @_c(CGContextClearRect) func clear(_ rect: CGRect)
  @_c(CGContextFillEllipseInRect) func fillEllipse(in rect: CGRect)
  @_c(CGContextStrokeEllipseInRect) func strokeEllipse(in rect: CGRect)
  @_c(CGContextClipToRect) func clip(to rect: CGRect)
  @_c(CGContextClipToMask) func clip(to rect: CGRect, mask: CGImage)
  @_c(CGContextSetShadowWithColor) func setShadow(offset: CGSize, blur: CGFloat, color: CGColor?)
  @_c(CGContextSetShadow) func setShadow(offset: CGSize, blur: CGFloat)
  @_c(CGContextDrawLinearGradient) func drawLinearGradient(_ gradient: CGGradient, start startPoint: CGPoint, end endPoint: CGPoint, options: CGGradientDrawingOptions)
  @_c(CGContextDrawRadialGradient) func drawRadialGradient(_ gradient: CGGradient, startCenter: CGPoint, startRadius: CGFloat, endCenter: CGPoint, endRadius: CGFloat, options: CGGradientDrawingOptions)
  @_c(CGContextBeginTransparencyLayer) func beginTransparencyLayer(auxiliaryInfo: CFDictionary?)
  @_c(CGContextBeginTransparencyLayerWithRect) func beginTransparencyLayer(in rect: CGRect, auxiliaryInfo: CFDictionary?)
  @_c(CGContextDrawPDFPage) func drawPDFPage(_ page: CGPDFPage)
  @_c(CGContextBeginPage) func beginPage(mediaBox: UnsafePointer<CGRect>?)
  @_c(CGPDFContextBeginPage) func beginPDFPage(_ pageInfo: CFDictionary?)
  @_c(CGPDFContextEndPage) func endPDFPage()
  @_c(CGPDFContextClose) func closePDF()
}
