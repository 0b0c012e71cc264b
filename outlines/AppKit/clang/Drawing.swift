enum NSCompositingOperation: UInt {
  case clear, copy, sourceOver, sourceIn, sourceOut, sourceAtop, destinationOver, destinationIn, destinationOut
  case destinationAtop
  @_c(NSCompositingOperationXOR) case xor
  case plusDarker, plusLighter, multiply, screen, overlay, darken, lighten, difference
}

enum NSImageInterpolation: UInt {
  case `default`, none, low, medium, high
}

class NSGraphicsContext: NSObject {
  @objc(+graphicsContextWithBitmapImageRep:) convenience init?(bitmapImageRep: NSBitmapImageRep)
  @objc(+graphicsContextWithCGContext:flipped:) convenience init(cgContext: CGContext, flipped: Bool)
  @objc(currentContext) class var current: NSGraphicsContext?
  class func saveGraphicsState()
  class func restoreGraphicsState()
  func saveGraphicsState()
  func restoreGraphicsState()
  func flushGraphics()
  @objc(CGContext) var cgContext: CGContext { get }
  var isFlipped: Bool { get }
  var shouldAntialias: Bool
  var imageInterpolation: NSImageInterpolation
  var compositingOperation: NSCompositingOperation
}

class NSBezierPath: NSObject, NSCopying, NSSecureCoding {
  @_cEnum(NSLineCapStyle) enum LineCapStyle: UInt {
    case butt, round, square
  }
  @_cEnum(NSLineJoinStyle) enum LineJoinStyle: UInt {
    case miter, round, bevel
  }
  @_cEnum(NSWindingRule) enum WindingRule: UInt {
    case nonZero, evenOdd
  }
  @_cEnum(NSBezierPathElement) enum ElementType: UInt {
    case moveTo, lineTo, cubicCurveTo, closePath, quadraticCurveTo, curveTo
  }
  @objc(+bezierPathWithRect:) convenience init(rect: NSRect)
  @objc(+bezierPathWithOvalInRect:) convenience init(ovalIn rect: NSRect)
  @objc(+bezierPathWithRoundedRect:xRadius:yRadius:) convenience init(roundedRect: NSRect, xRadius: CGFloat, yRadius: CGFloat)
  @objc(+bezierPathWithCGPath:) convenience init(cgPath: CGPath)
  @objc(CGPath) var cgPath: CGPath
  @objc(fillRect:) class func fill(_ rect: NSRect)
  @objc(strokeRect:) class func stroke(_ rect: NSRect)
  @objc(strokeLineFromPoint:toPoint:) class func strokeLine(from point: NSPoint, to otherPoint: NSPoint)
  @objc(moveToPoint:) func move(to point: NSPoint)
  @objc(lineToPoint:) func line(to point: NSPoint)
  @objc(curveToPoint:controlPoint1:controlPoint2:) func curve(to point: NSPoint, controlPoint1: NSPoint, controlPoint2: NSPoint)
  @objc(closePath) func close()
  func removeAllPoints()
  var lineWidth: CGFloat
  var lineCapStyle: NSBezierPath.LineCapStyle
  var lineJoinStyle: NSBezierPath.LineJoinStyle
  var windingRule: NSBezierPath.WindingRule
  func setLineDash(_ value: UnsafePointer<CGFloat>?, count: Int, phase: CGFloat)
  func stroke()
  func fill()
  func addClip()
  func setClip()
  @objc(transformUsingAffineTransform:) func transform(using affineTransform: AffineTransform)
  var isEmpty: Bool { get }
  var currentPoint: NSPoint { get }
  var bounds: NSRect { get }
  var elementCount: Int { get }
  @objc(elementAtIndex:associatedPoints:) func element(at index: Int, associatedPoints: NSPointArray?) -> NSBezierPath.ElementType
  @objc(appendBezierPath:) func append(_ bezierPath: NSBezierPath)
  @objc(appendBezierPathWithRect:) func appendRect(_ rect: NSRect)
  @objc(appendBezierPathWithOvalInRect:) func appendOval(in: NSRect)
  @objc(appendBezierPathWithArcWithCenter:radius:startAngle:endAngle:clockwise:) func appendArc(withCenter: NSPoint, radius: CGFloat, startAngle: CGFloat, endAngle: CGFloat, clockwise: Bool)
  @objc(appendBezierPathWithArcWithCenter:radius:startAngle:endAngle:) func appendArc(withCenter: NSPoint, radius: CGFloat, startAngle: CGFloat, endAngle: CGFloat)
  @objc(appendBezierPathWithArcFromPoint:toPoint:radius:) func appendArc(from: NSPoint, to: NSPoint, radius: CGFloat)
  @objc(appendBezierPathWithRoundedRect:xRadius:yRadius:) func appendRoundedRect(_ rect: NSRect, xRadius: CGFloat, yRadius: CGFloat)
  @objc(containsPoint:) func contains(_ point: NSPoint) -> Bool
  @objc(curveToPoint:controlPoint:) func curve(to point: NSPoint, controlPoint: NSPoint)
  @objc(elementAtIndex:) func element(at index: Int) -> NSBezierPath.ElementType
  @objc(clipRect:) class func clip(_ rect: NSRect)
  class var defaultLineWidth: CGFloat
  @objc(relativeLineToPoint:) func relativeLine(to point: NSPoint)
  @objc(bezierPathByReversingPath) var reversed: NSBezierPath { get }
  var miterLimit: CGFloat
  var flatness: CGFloat
}

class NSImage: NSObject, NSCopying, NSSecureCoding, NSPasteboardReading, NSPasteboardWriting, NSItemProviderReading, NSItemProviderWriting {
  typealias Name = String
  enum SymbolScale: Int {
    case small, medium, large
  }
  enum ResizingMode: Int {
    case stretch, tile
  }
  @objc(NSImageSymbolConfiguration) class SymbolConfiguration: NSObject, NSCopying, NSSecureCoding {
    @objc(+configurationWithPointSize:weight:scale:) convenience init(pointSize: CGFloat, weight: NSFont.Weight, scale: NSImage.SymbolScale)
    @objc(+configurationWithPointSize:weight:) convenience init(pointSize: CGFloat, weight: NSFont.Weight)
    @objc(+configurationWithTextStyle:scale:) convenience init(textStyle: NSFont.TextStyle, scale: NSImage.SymbolScale)
    @objc(+configurationWithTextStyle:) convenience init(textStyle: NSFont.TextStyle)
    @objc(+configurationWithScale:) convenience init(scale: NSImage.SymbolScale)
    @objc(+configurationWithHierarchicalColor:) convenience init(hierarchicalColor: NSColor)
    @objc(+configurationWithPaletteColors:) convenience init(paletteColors: [NSColor])
    @objc(configurationByApplyingConfiguration:) func applying(_ symbolConfiguration: NSImage.SymbolConfiguration) -> Self
  }
  @objc(+imageNamed:) convenience init?(named name: NSImage.Name)
  @objc(+imageWithSystemSymbolName:accessibilityDescription:) convenience init?(systemSymbolName: String, accessibilityDescription: String?)
  @objc(+imageWithSystemSymbolName:variableValue:accessibilityDescription:) convenience init?(systemSymbolName: String, variableValue: Double, accessibilityDescription: String?)
  init(size: NSSize)
  required init(coder: NSCoder)
  convenience init?(data: Data)
  convenience init?(contentsOfFile: String)
  @objc(initWithContentsOfURL:) convenience init?(contentsOf url: URL)
  convenience init?(byReferencingFile: String)
  @objc(initByReferencingURL:) convenience init(byReferencing url: URL)
  convenience init?(pasteboard: NSPasteboard)
  @objc(+imageWithSize:flipped:drawingHandler:) convenience init(size: NSSize, flipped: Bool, drawingHandler: @escaping (NSRect) -> Bool)
  @objc(initWithCGImage:size:) convenience init(cgImage: CGImage, size: NSSize)
  var size: NSSize
  @discardableResult func setName(_ name: NSImage.Name?) -> Bool
  func name() -> NSImage.Name?
  @objc(drawAtPoint:fromRect:operation:fraction:) func draw(at point: NSPoint, from rect: NSRect, operation: NSCompositingOperation, fraction: CGFloat)
  @objc(drawInRect:fromRect:operation:fraction:) func draw(in rect: NSRect, from otherRect: NSRect, operation: NSCompositingOperation, fraction: CGFloat)
  @objc(drawInRect:fromRect:operation:fraction:respectFlipped:hints:) func draw(in rect: NSRect, from otherRect: NSRect, operation: NSCompositingOperation, fraction: CGFloat, respectFlipped: Bool, hints: [NSImageRep.HintKey: Any]?)
  @objc(drawInRect:) func draw(in rect: NSRect)
  @objc(TIFFRepresentation) var tiffRepresentation: Data? { get }
  var representations: [NSImageRep] { get }
  func addRepresentation(_ imageRep: NSImageRep)
  var isValid: Bool { get }
  func lockFocus()
  func unlockFocus()
  var isTemplate: Bool
  var accessibilityDescription: String?
  @objc(CGImageForProposedRect:context:hints:) func cgImage(forProposedRect: UnsafeMutablePointer<NSRect>?, context: NSGraphicsContext?, hints: [NSImageRep.HintKey: Any]?) -> CGImage?
  @objc(bestRepresentationForRect:context:hints:) func bestRepresentation(for rect: NSRect, context: NSGraphicsContext?, hints: [NSImageRep.HintKey: Any]?) -> NSImageRep?
  var capInsets: NSEdgeInsets
  var resizingMode: NSImage.ResizingMode
  @objc(imageWithSymbolConfiguration:) func withSymbolConfiguration(_ symbolConfiguration: NSImage.SymbolConfiguration) -> NSImage?
  @_c(NSImageNameApplicationIcon) class let applicationIconName: String
  @_c(NSImageNameCaution) class let cautionName: String
  @_c(NSImageNameFolder) class let folderName: String
  @_c(NSImageNameInfo) class let infoName: String
  @_c(NSImageNameAddTemplate) class let addTemplateName: String
  @_c(NSImageNameRemoveTemplate) class let removeTemplateName: String
  @_c(NSImageNamePreferencesGeneral) class let preferencesGeneralName: String
  @_c(NSImageNameAdvanced) class let advancedName: String
  func recommendedLayerContentsScale(_ value: CGFloat) -> CGFloat
  func layerContents(forContentsScale: CGFloat) -> Any
  func lockFocusFlipped(_ flag: Bool)
  var alignmentRect: NSRect
  class var imageTypes: [String] { get }
}

class NSImageRep: NSObject, NSCopying, NSCoding {
  @_cTypedef(NSImageHintKey, prefix: NSImageHint) struct HintKey: Hashable, RawRepresentable {
    let rawValue: String
    @_c(NSImageHintCTM) static let ctm: HintKey
    static let interpolation: HintKey
  }
  init()
  @objc(drawInRect:) @discardableResult func draw(in rect: NSRect) -> Bool
  var size: NSSize
  @objc(alpha) var hasAlpha: Bool
  var bitsPerSample: Int
  var pixelsWide: Int
  var pixelsHigh: Int
  @objc(drawInRect:fromRect:operation:fraction:respectFlipped:hints:) @discardableResult func draw(in rect: NSRect, from otherRect: NSRect, operation: NSCompositingOperation, fraction: CGFloat, respectFlipped: Bool, hints: [NSImageRep.HintKey: Any]?) -> Bool
}

class NSCIImageRep: NSImageRep {
  @objc(initWithCIImage:) init(ciImage: CIImage)
}

class NSBitmapImageRep: NSImageRep, NSSecureCoding {
  @_cEnum(NSBitmapImageFileType) enum FileType: UInt {
    @_c(NSBitmapImageFileTypeTIFF) case tiff
    @_c(NSBitmapImageFileTypeBMP) case bmp
    @_c(NSBitmapImageFileTypeGIF) case gif
    @_c(NSBitmapImageFileTypeJPEG) case jpeg
    @_c(NSBitmapImageFileTypePNG) case png
    @_c(NSBitmapImageFileTypeJPEG2000) case jpeg2000
  }
  @_cTypedef(NSBitmapImageRepPropertyKey, prefix: NSImage) struct PropertyKey: Hashable, RawRepresentable {
    let rawValue: String
    static let compressionMethod, compressionFactor, interlaced, frameCount, currentFrame, currentFrameDuration: PropertyKey
    static let loopCount: PropertyKey
  }
  init?(bitmapDataPlanes: UnsafeMutablePointer<UnsafeMutablePointer<UInt8>?>?, pixelsWide: Int, pixelsHigh: Int, bitsPerSample: Int, samplesPerPixel: Int, hasAlpha: Bool, isPlanar: Bool, colorSpaceName: NSColorSpaceName, bytesPerRow: Int, bitsPerPixel: Int)
  @objc(initWithCGImage:) init(cgImage: CGImage)
  @objc(initWithCIImage:) init(ciImage: CIImage)
  init?(data: Data)
  var bitmapData: UnsafeMutablePointer<UInt8>? { get }
  var samplesPerPixel: Int { get }
  var bitsPerPixel: Int { get }
  var bytesPerRow: Int { get }
  @objc(TIFFRepresentation) var tiffRepresentation: Data? { get }
  func setColor(_ color: NSColor, atX: Int, y: Int)
  func colorAt(x: Int, y: Int) -> NSColor?
  @objc(CGImage) var cgImage: CGImage? { get }
  @objc(representationUsingType:properties:) func representation(using type: NSBitmapImageRep.FileType, properties: [NSBitmapImageRep.PropertyKey: Any]) -> Data?
  @_cEnum(NSBitmapFormat) struct Format: OptionSet {
    let rawValue: UInt
    static let alphaFirst, alphaNonpremultiplied, floatingPointSamples: Format
  }
  init?(bitmapDataPlanes: UnsafeMutablePointer<UnsafeMutablePointer<UInt8>?>?, pixelsWide: Int, pixelsHigh: Int, bitsPerSample: Int, samplesPerPixel: Int, hasAlpha: Bool, isPlanar: Bool, colorSpaceName: NSColorSpaceName, bitmapFormat: NSBitmapImageRep.Format, bytesPerRow: Int, bitsPerPixel: Int)
}

class NSDataAsset: NSObject, NSCopying {
  convenience init?(name: String)
  init?(name: String, bundle: Bundle)
  var data: Data { get }
}

extension Bundle {
  func image(forResource: NSImage.Name) -> NSImage?
  @discardableResult func loadNibNamed(_ name: NSNib.Name, owner: Any?, topLevelObjects: AutoreleasingUnsafeMutablePointer<NSArray?>?) -> Bool
}

extension NSAffineTransform {
  func concat()
  func set()
}

extension NSIndexPath {
  @objc(+indexPathForItem:inSection:) convenience init(forItem: Int, inSection: Int)
  var item: Int { get }
  var section: Int { get }
}
