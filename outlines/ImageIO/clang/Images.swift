@_cTypedef(CGImageSourceRef) class CGImageSource: _CFObject {}
@_cTypedef(CGImageDestinationRef) class CGImageDestination: _CFObject {}
@_cTypedef(CGImageMetadataRef) class CGImageMetadata: _CFObject {}

@_cEnum(CGImagePropertyOrientation, prefix: kCGImagePropertyOrientation) enum CGImagePropertyOrientation: UInt32 {
  case up, upMirrored, down, downMirrored, leftMirrored, right, rightMirrored, left
}

func CGImageSourceCreateWithData(_ data: CFData, _ options: CFDictionary?) -> CGImageSource?
func CGImageSourceCreateWithURL(_ url: CFURL, _ options: CFDictionary?) -> CGImageSource?
func CGImageSourceCreateWithDataProvider(_ provider: CGDataProvider, _ options: CFDictionary?) -> CGImageSource?
func CGImageSourceCreateIncremental(_ options: CFDictionary?) -> CGImageSource
func CGImageSourceUpdateData(_ isrc: CGImageSource, _ data: CFData, _ final: Bool)
func CGImageSourceGetCount(_ isrc: CGImageSource) -> Int
func CGImageSourceGetType(_ isrc: CGImageSource) -> CFString?
func CGImageSourceCopyProperties(_ isrc: CGImageSource, _ options: CFDictionary?) -> CFDictionary?
func CGImageSourceCopyPropertiesAtIndex(_ isrc: CGImageSource, _ index: Int, _ options: CFDictionary?) -> CFDictionary?
func CGImageSourceCopyMetadataAtIndex(_ isrc: CGImageSource, _ index: Int, _ options: CFDictionary?) -> CGImageMetadata?
func CGImageSourceCreateImageAtIndex(_ isrc: CGImageSource, _ index: Int, _ options: CFDictionary?) -> CGImage?
func CGImageSourceCreateThumbnailAtIndex(_ isrc: CGImageSource, _ index: Int, _ options: CFDictionary?) -> CGImage?
func CGImageDestinationCreateWithData(_ data: CFMutableData, _ type: CFString, _ count: Int, _ options: CFDictionary?) -> CGImageDestination?
func CGImageDestinationCreateWithURL(_ url: CFURL, _ type: CFString, _ count: Int, _ options: CFDictionary?) -> CGImageDestination?
func CGImageDestinationSetProperties(_ idst: CGImageDestination, _ properties: CFDictionary?)
func CGImageDestinationAddImage(_ idst: CGImageDestination, _ image: CGImage, _ properties: CFDictionary?)
func CGImageDestinationAddImageFromSource(_ idst: CGImageDestination, _ isrc: CGImageSource, _ index: Int, _ properties: CFDictionary?)
@discardableResult func CGImageDestinationFinalize(_ idst: CGImageDestination) -> Bool
let kCGImageSourceTypeIdentifierHint: CFString
let kCGImageSourceShouldCache: CFString
let kCGImageSourceShouldCacheImmediately: CFString
let kCGImageSourceShouldAllowFloat: CFString
let kCGImageSourceCreateThumbnailFromImageIfAbsent: CFString
let kCGImageSourceCreateThumbnailFromImageAlways: CFString
let kCGImageSourceThumbnailMaxPixelSize: CFString
let kCGImageSourceCreateThumbnailWithTransform: CFString
let kCGImageSourceSubsampleFactor: CFString
let kCGImageDestinationLossyCompressionQuality: CFString
let kCGImageDestinationImageMaxPixelSize: CFString
let kCGImagePropertyPixelWidth: CFString
let kCGImagePropertyPixelHeight: CFString
let kCGImagePropertyDPIWidth: CFString
let kCGImagePropertyDPIHeight: CFString
let kCGImagePropertyDepth: CFString
let kCGImagePropertyOrientation: CFString
let kCGImagePropertyHasAlpha: CFString
let kCGImagePropertyColorModel: CFString
let kCGImagePropertyProfileName: CFString
let kCGImagePropertyFileSize: CFString
let kCGImagePropertyTIFFDictionary: CFString
let kCGImagePropertyTIFFMake: CFString
let kCGImagePropertyTIFFModel: CFString
let kCGImagePropertyTIFFDateTime: CFString
let kCGImagePropertyTIFFOrientation: CFString
let kCGImagePropertyTIFFSoftware: CFString
let kCGImagePropertyGIFDictionary: CFString
let kCGImagePropertyGIFLoopCount: CFString
let kCGImagePropertyGIFDelayTime: CFString
let kCGImagePropertyGIFUnclampedDelayTime: CFString
let kCGImagePropertyPNGDictionary: CFString
let kCGImagePropertyAPNGDelayTime: CFString
let kCGImagePropertyAPNGUnclampedDelayTime: CFString
let kCGImagePropertyAPNGLoopCount: CFString
let kCGImagePropertyJFIFDictionary: CFString
let kCGImagePropertyIPTCDictionary: CFString
let kCGImagePropertyExifDictionary: CFString
let kCGImagePropertyExifDateTimeOriginal: CFString
let kCGImagePropertyExifDateTimeDigitized: CFString
let kCGImagePropertyExifExposureTime: CFString
let kCGImagePropertyExifFNumber: CFString
let kCGImagePropertyExifISOSpeedRatings: CFString
let kCGImagePropertyExifFocalLength: CFString
let kCGImagePropertyExifFocalLenIn35mmFilm: CFString
let kCGImagePropertyExifLensModel: CFString
let kCGImagePropertyExifUserComment: CFString
let kCGImagePropertyExifBrightnessValue: CFString
let kCGImagePropertyExifPixelXDimension: CFString
let kCGImagePropertyExifPixelYDimension: CFString
let kCGImagePropertyGPSDictionary: CFString
let kCGImagePropertyGPSLatitude: CFString
let kCGImagePropertyGPSLatitudeRef: CFString
let kCGImagePropertyGPSLongitude: CFString
let kCGImagePropertyGPSLongitudeRef: CFString
let kCGImagePropertyGPSAltitude: CFString
let kCGImagePropertyGPSAltitudeRef: CFString
let kCGImagePropertyGPSTimeStamp: CFString
let kCGImagePropertyGPSDateStamp: CFString
