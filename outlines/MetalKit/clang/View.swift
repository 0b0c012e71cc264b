#if os(macOS)
class MTKView: NSView, NSCoding, CALayerDelegate {}
#else

class MTKView: UIView, NSCoding, CALayerDelegate {}
#endif

extension MTKView {
  init(frame: CGRect, device: (any MTLDevice)?)
  required init(coder: NSCoder)
  weak var delegate: (any MTKViewDelegate)?
  var device: (any MTLDevice)?
  var currentDrawable: (any CAMetalDrawable)? { get }
  var framebufferOnly: Bool
  var presentsWithTransaction: Bool
  var enableSetNeedsDisplay: Bool
  var autoResizeDrawable: Bool
  var isPaused: Bool
  var colorPixelFormat: MTLPixelFormat
  var depthStencilPixelFormat: MTLPixelFormat
  var sampleCount: Int
  var preferredFramesPerSecond: Int
  var clearColor: MTLClearColor
  var currentRenderPassDescriptor: MTLRenderPassDescriptor? { get }
  var drawableSize: CGSize
  func draw()
}

protocol MTKViewDelegate: NSObjectProtocol {
  func mtkView(_ view: MTKView, drawableSizeWillChange size: CGSize)
  @objc(drawInMTKView:) func draw(in view: MTKView)
}

class MTKTextureLoader: NSObject {
  @_cTypedef struct Option: Hashable, RawRepresentable {
    let rawValue: String
    static let allocateMipmaps, generateMipmaps: Option
    @_c(MTKTextureLoaderOptionSRGB) static let srgb: Option
    static let textureUsage, textureStorageMode, origin: Option
  }
  init(device: any MTLDevice)
  @objc(newTextureWithCGImage:options:error:) func newTexture(cgImage: CGImage, options: [MTKTextureLoader.Option: Any]? = nil) throws -> any MTLTexture
  @objc(newTextureWithName:scaleFactor:bundle:options:error:) func newTexture(name: String, scaleFactor: CGFloat, bundle: Bundle?, options: [MTKTextureLoader.Option: Any]? = nil) throws -> any MTLTexture
  @objc(newTextureWithData:options:error:) func newTexture(data: Data, options: [MTKTextureLoader.Option: Any]? = nil) throws -> any MTLTexture
}
