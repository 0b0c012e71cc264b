@_cEnum(CGImageAlphaInfo, prefix: kCGImageAlpha) enum CGImageAlphaInfo: UInt32 {
  case none, premultipliedLast, premultipliedFirst, last, first, noneSkipLast, noneSkipFirst
  @_c(kCGImageAlphaOnly) case alphaOnly
}

@_cEnum(CGImageByteOrderInfo, prefix: kCGImageByte) enum CGImageByteOrderInfo: UInt32 {
  case orderMask, orderDefault, order16Little, order32Little, order16Big, order32Big
}

@_cEnum(CGBitmapInfo, prefix: kCGBitmap) struct CGBitmapInfo: OptionSet {
  let rawValue: UInt32
  static let alphaInfoMask, floatInfoMask, floatComponents, byteOrderMask, byteOrderDefault, byteOrder16Little: CGBitmapInfo
  static let byteOrder32Little, byteOrder16Big, byteOrder32Big: CGBitmapInfo
}

@_cTypedef(CGImageRef) class CGImage: _CFObject {
  @_c(CGImageCreate) init?(width: Int, height: Int, bitsPerComponent: Int, bitsPerPixel: Int, bytesPerRow: Int, space: CGColorSpace, bitmapInfo: CGBitmapInfo, provider: CGDataProvider, decode: UnsafePointer<CGFloat>?, shouldInterpolate: Bool, intent: CGColorRenderingIntent)
  @_c(CGImageMaskCreate) init?(maskWidth width: Int, height: Int, bitsPerComponent: Int, bitsPerPixel: Int, bytesPerRow: Int, provider: CGDataProvider, decode: UnsafePointer<CGFloat>?, shouldInterpolate: Bool)
  @_c(CGImageCreateWithJPEGDataProvider) init?(jpegDataProviderSource source: CGDataProvider, decode: UnsafePointer<CGFloat>?, shouldInterpolate: Bool, intent: CGColorRenderingIntent)
  @_c(CGImageCreateWithPNGDataProvider) init?(pngDataProviderSource source: CGDataProvider, decode: UnsafePointer<CGFloat>?, shouldInterpolate: Bool, intent: CGColorRenderingIntent)
  @_c(CGImageCreateCopy) func copy() -> CGImage?
  @_c(CGImageCreateCopyWithColorSpace) func copy(colorSpace space: CGColorSpace) -> CGImage?
  @_c(CGImageCreateWithImageInRect) func cropping(to rect: CGRect) -> CGImage?
  @_c(CGImageCreateWithMask) func masking(_ mask: CGImage) -> CGImage?
  @_c(CGImageGetWidth) var width: Int { get }
  @_c(CGImageGetHeight) var height: Int { get }
  @_c(CGImageGetBitsPerComponent) var bitsPerComponent: Int { get }
  @_c(CGImageGetBitsPerPixel) var bitsPerPixel: Int { get }
  @_c(CGImageGetBytesPerRow) var bytesPerRow: Int { get }
  @_c(CGImageGetColorSpace) var colorSpace: CGColorSpace? { get }
  @_c(CGImageGetAlphaInfo) var alphaInfo: CGImageAlphaInfo { get }
  @_c(CGImageGetBitmapInfo) var bitmapInfo: CGBitmapInfo { get }
  @_c(CGImageGetByteOrderInfo) var byteOrderInfo: CGImageByteOrderInfo { get }
  @_c(CGImageGetDataProvider) var dataProvider: CGDataProvider? { get }
  @_c(CGImageGetDecode) var decode: UnsafePointer<CGFloat>? { get }
  @_c(CGImageGetShouldInterpolate) var shouldInterpolate: Bool { get }
  @_c(CGImageGetRenderingIntent) var renderingIntent: CGColorRenderingIntent { get }
  @_c(CGImageGetUTType) var utType: CFString? { get }
  @_c(CGImageIsMask) var isMask: Bool { get }
  @_usr(c:@F@CGImageGetTypeID) class var typeID: CFTypeID { get }
}

typealias CGDataProviderReleaseDataCallback = @convention(c) (UnsafeMutableRawPointer?, UnsafeRawPointer, Int) -> Void

@_cTypedef(CGDataProviderRef) class CGDataProvider: _CFObject {
  @_c(CGDataProviderCreateWithCFData) init?(data: CFData)
  @_c(CGDataProviderCreateWithURL) init?(url: CFURL)
  @_c(CGDataProviderCreateWithFilename) init?(filename: UnsafePointer<CChar>)
  @_c(CGDataProviderCreateWithData) init?(dataInfo info: UnsafeMutableRawPointer?, data: UnsafeRawPointer, size: Int, releaseData: CGDataProviderReleaseDataCallback)
  @_c(CGDataProviderCopyData) var data: CFData? { get }
}

@_cTypedef(CGDataConsumerRef) class CGDataConsumer: _CFObject {
  @_c(CGDataConsumerCreateWithCFData) init?(data: CFMutableData)
  @_c(CGDataConsumerCreateWithURL) init?(url: CFURL)
}

typealias CGFontIndex = UInt16
typealias CGGlyph = CGFontIndex

@_cTypedef(CGFontRef) class CGFont: _CFObject {
  @_c(CGFontCreateWithDataProvider) init?(_ provider: CGDataProvider)
  @_c(CGFontCreateWithFontName) init?(_ name: CFString)
  @_c(CGFontCopyPostScriptName) var postScriptName: CFString? { get }
  @_c(CGFontCopyFullName) var fullName: CFString? { get }
}

@_cEnum(CGPDFBox, prefix: kCGPDF) enum CGPDFBox: Int32 {
  case mediaBox, cropBox, bleedBox, trimBox, artBox
}

@_cTypedef(CGPDFDocumentRef) class CGPDFDocument: _CFObject {
  @_c(CGPDFDocumentCreateWithURL) init?(_ url: CFURL)
  @_c(CGPDFDocumentCreateWithProvider) init?(_ provider: CGDataProvider)
  @_c(CGPDFDocumentGetNumberOfPages) var numberOfPages: Int { get }
  @_c(CGPDFDocumentIsEncrypted) var isEncrypted: Bool { get }
  @_c(CGPDFDocumentIsUnlocked) var isUnlocked: Bool { get }
  @_c(CGPDFDocumentGetPage) func page(at pageNumber: Int) -> CGPDFPage?
}

@_cTypedef(CGPDFPageRef) class CGPDFPage: _CFObject {
  @_c(CGPDFPageGetPageNumber) var pageNumber: Int { get }
  @_c(CGPDFPageGetRotationAngle) var rotationAngle: Int32 { get }
  @_c(CGPDFPageGetBoxRect) func getBoxRect(_ box: CGPDFBox) -> CGRect
  @_c(CGPDFPageGetDrawingTransform) func getDrawingTransform(_ box: CGPDFBox, rect: CGRect, rotate: Int32, preserveAspectRatio: Bool) -> CGAffineTransform
}

let kCGPDFContextTitle, kCGPDFContextAuthor, kCGPDFContextCreator, kCGPDFContextSubject, kCGPDFContextKeywords: CFString
let kCGPDFContextMediaBox, kCGPDFContextOwnerPassword, kCGPDFContextUserPassword: CFString
