typealias CVReturn = Int32
typealias CVOptionFlags = UInt64

@_cTypedef(CVBufferRef) class CVBuffer {}

@_cTypedef(CVPixelBufferPoolRef) class CVPixelBufferPool {}
@_c(CVImageBufferRef) typealias CVImageBuffer = CVBuffer
@_c(CVPixelBufferRef) typealias CVPixelBuffer = CVImageBuffer

@_cEnum(CVPixelBufferLockFlags, prefix: kCVPixelBufferLock_) struct CVPixelBufferLockFlags: OptionSet {
  let rawValue: CVOptionFlags
  static let readOnly: CVPixelBufferLockFlags
}
@_usr(c:@Ea@kCVReturnSuccess@kCVReturnSuccess) var kCVReturnSuccess: CVReturn { get }
@_usr(c:@Ea@kCVPixelFormatType_1Monochrome@kCVPixelFormatType_32BGRA) var kCVPixelFormatType_32BGRA: OSType { get }
@_usr(c:@Ea@kCVPixelFormatType_1Monochrome@kCVPixelFormatType_32ARGB) var kCVPixelFormatType_32ARGB: OSType { get }
@_usr(c:@Ea@kCVPixelFormatType_1Monochrome@kCVPixelFormatType_32RGBA) var kCVPixelFormatType_32RGBA: OSType { get }
@_usr(c:@Ea@kCVPixelFormatType_1Monochrome@kCVPixelFormatType_OneComponent8) var kCVPixelFormatType_OneComponent8: OSType { get }
@_usr(c:@Ea@kCVPixelFormatType_1Monochrome@kCVPixelFormatType_DepthFloat32) var kCVPixelFormatType_DepthFloat32: OSType { get }
@_usr(c:@Ea@kCVPixelFormatType_1Monochrome@kCVPixelFormatType_420YpCbCr8BiPlanarFullRange) var kCVPixelFormatType_420YpCbCr8BiPlanarFullRange: OSType { get }
@_usr(c:@Ea@kCVPixelFormatType_1Monochrome@kCVPixelFormatType_420YpCbCr8BiPlanarVideoRange) var kCVPixelFormatType_420YpCbCr8BiPlanarVideoRange: OSType { get }
let kCVPixelBufferPixelFormatTypeKey: CFString
let kCVPixelBufferWidthKey: CFString
let kCVPixelBufferHeightKey: CFString
let kCVPixelBufferCGImageCompatibilityKey: CFString
let kCVPixelBufferCGBitmapContextCompatibilityKey: CFString
let kCVPixelBufferIOSurfacePropertiesKey: CFString
let kCVPixelBufferMetalCompatibilityKey: CFString
@discardableResult func CVPixelBufferCreate(_ cfAllocator: CFAllocator?, _ width: Int, _ height: Int, _ pixelFormatType: OSType, _ attributes: CFDictionary?, _ pixelBufferOut: UnsafeMutablePointer<CVPixelBuffer?>) -> CVReturn
@discardableResult func CVPixelBufferPoolCreatePixelBuffer(_ cfAllocator: CFAllocator?, _ pool: CVPixelBufferPool, _ pixelBufferOut: UnsafeMutablePointer<CVPixelBuffer?>) -> CVReturn
@discardableResult func CVPixelBufferLockBaseAddress(_ pixelBuffer: CVPixelBuffer, _ flags: CVPixelBufferLockFlags) -> CVReturn
@discardableResult func CVPixelBufferUnlockBaseAddress(_ pixelBuffer: CVPixelBuffer, _ flags: CVPixelBufferLockFlags) -> CVReturn
func CVPixelBufferGetWidth(_ pixelBuffer: CVPixelBuffer) -> Int
func CVPixelBufferGetHeight(_ pixelBuffer: CVPixelBuffer) -> Int
func CVPixelBufferGetBytesPerRow(_ pixelBuffer: CVPixelBuffer) -> Int
func CVPixelBufferGetDataSize(_ pixelBuffer: CVPixelBuffer) -> Int
func CVPixelBufferGetPlaneCount(_ pixelBuffer: CVPixelBuffer) -> Int
func CVPixelBufferGetPixelFormatType(_ pixelBuffer: CVPixelBuffer) -> OSType
func CVPixelBufferGetBaseAddress(_ pixelBuffer: CVPixelBuffer) -> UnsafeMutableRawPointer?
func CVPixelBufferGetBaseAddressOfPlane(_ pixelBuffer: CVPixelBuffer, _ plane: Int) -> UnsafeMutableRawPointer?
func CVPixelBufferGetBytesPerRowOfPlane(_ pixelBuffer: CVPixelBuffer, _ plane: Int) -> Int
func CVPixelBufferGetWidthOfPlane(_ pixelBuffer: CVPixelBuffer, _ plane: Int) -> Int
func CVPixelBufferGetHeightOfPlane(_ pixelBuffer: CVPixelBuffer, _ plane: Int) -> Int

@_cAnonymous struct CVTimeStamp {
  var videoTimeScale: Int32
  var videoTime: Int64
  var videoRefreshPeriod: Int64
  var hostTime: UInt64
}
#if os(macOS)
@_cTypedef(CVDisplayLinkRef) class CVDisplayLink {}
@discardableResult func CVDisplayLinkCreateWithActiveCGDisplays(_ displayLinkOut: UnsafeMutablePointer<CVDisplayLink?>) -> CVReturn
@discardableResult func CVDisplayLinkStart(_ displayLink: CVDisplayLink) -> CVReturn
@discardableResult func CVDisplayLinkStop(_ displayLink: CVDisplayLink) -> CVReturn
func CVDisplayLinkIsRunning(_ displayLink: CVDisplayLink) -> Bool
@discardableResult func CVDisplayLinkSetOutputHandler(_ displayLink: CVDisplayLink, _ handler: @escaping (CVDisplayLink, UnsafePointer<CVTimeStamp>, UnsafePointer<CVTimeStamp>, CVOptionFlags, UnsafeMutablePointer<CVOptionFlags>) -> CVReturn) -> CVReturn
#endif
