enum MTLPixelFormat: UInt {
  case invalid, a8Unorm, r8Unorm, r16Float, r32Float
  @_c(MTLPixelFormatRG8Unorm) case rg8Unorm
  @_c(MTLPixelFormatRGBA8Unorm) case rgba8Unorm
  @_c(MTLPixelFormatRGBA8Unorm_sRGB) case rgba8Unorm_srgb
  @_c(MTLPixelFormatBGRA8Unorm) case bgra8Unorm
  @_c(MTLPixelFormatBGRA8Unorm_sRGB) case bgra8Unorm_srgb
  @_c(MTLPixelFormatRGBA16Float) case rgba16Float
  @_c(MTLPixelFormatRGBA32Float) case rgba32Float
  case depth32Float
  @_c(MTLPixelFormatDepth32Float_Stencil8) case depth32Float_stencil8
}

@_cEnum(MTLResourceOptions, prefix: MTLResource) struct MTLResourceOptions: OptionSet {
  let rawValue: UInt
  static let storageModeShared, storageModeManaged, storageModePrivate: MTLResourceOptions
  @_c(MTLResourceCPUCacheModeWriteCombined) static let cpuCacheModeWriteCombined: MTLResourceOptions
}

enum MTLStorageMode: UInt {
  case shared, managed, `private`, memoryless
}

struct MTLTextureUsage: OptionSet {
  let rawValue: UInt
  static let shaderRead, shaderWrite, renderTarget: MTLTextureUsage
}

@_cEnum(MTLTextureType, prefix: MTLTexture) enum MTLTextureType: UInt {
  case type1D, type2D, type2DArray, type2DMultisample, typeCube, type3D
}

@_cAnonymous struct MTLOrigin {
  var x: Int
  var y: Int
  var z: Int
}

@_cAnonymous struct MTLSize {
  var width: Int
  var height: Int
  var depth: Int
}

@_cAnonymous struct MTLRegion {
  var origin: MTLOrigin
  var size: MTLSize
}

@_cAnonymous struct MTLClearColor {
  var red: Double
  var green: Double
  var blue: Double
  var alpha: Double
}

@_cAnonymous struct MTLViewport {
  var originX: Double
  var originY: Double
  var width: Double
  var height: Double
  var znear: Double
  var zfar: Double
}
func MTLSizeMake(_ width: Int, _ height: Int, _ depth: Int) -> MTLSize
func MTLRegionMake2D(_ x: Int, _ y: Int, _ width: Int, _ height: Int) -> MTLRegion
func MTLClearColorMake(_ red: Double, _ green: Double, _ blue: Double, _ alpha: Double) -> MTLClearColor
func MTLCreateSystemDefaultDevice() -> (any MTLDevice)?

protocol MTLResource: NSObjectProtocol {
  var label: String? { get set }
  var device: any MTLDevice { get }
}

protocol MTLBuffer: MTLResource {
  var length: Int { get }
  func contents() -> UnsafeMutableRawPointer
}

protocol MTLTexture: MTLResource {
  var pixelFormat: MTLPixelFormat { get }
  var width: Int { get }
  var height: Int { get }
  var depth: Int { get }
  @objc(getBytes:bytesPerRow:fromRegion:mipmapLevel:) func getBytes(_ pointer: UnsafeMutableRawPointer, bytesPerRow: Int, from region: MTLRegion, mipmapLevel: Int)
  @objc(replaceRegion:mipmapLevel:withBytes:bytesPerRow:) func replace(region: MTLRegion, mipmapLevel: Int, withBytes: UnsafeRawPointer, bytesPerRow: Int)
  @objc(getBytes:bytesPerRow:bytesPerImage:fromRegion:mipmapLevel:slice:) func getBytes(_ pointer: UnsafeMutableRawPointer, bytesPerRow: Int, bytesPerImage: Int, from region: MTLRegion, mipmapLevel: Int, slice: Int)
  @objc(replaceRegion:mipmapLevel:slice:withBytes:bytesPerRow:bytesPerImage:) func replace(region: MTLRegion, mipmapLevel: Int, slice: Int, withBytes: UnsafeRawPointer, bytesPerRow: Int, bytesPerImage: Int)
}

protocol MTLDrawable: NSObjectProtocol {
  func present()
}

class MTLTextureDescriptor: NSObject, NSCopying {
  class func texture2DDescriptor(pixelFormat: MTLPixelFormat, width: Int, height: Int, mipmapped: Bool) -> MTLTextureDescriptor
  var textureType: MTLTextureType
  var pixelFormat: MTLPixelFormat
  var width: Int
  var height: Int
  var depth: Int
  var mipmapLevelCount: Int
  var sampleCount: Int
  var storageMode: MTLStorageMode
  var usage: MTLTextureUsage
}

enum MTLSamplerMinMagFilter: UInt {
  case nearest, linear
}

enum MTLSamplerAddressMode: UInt {
  case clampToEdge, `repeat`, mirrorRepeat, clampToZero
}

class MTLSamplerDescriptor: NSObject, NSCopying {
  var minFilter: MTLSamplerMinMagFilter
  var magFilter: MTLSamplerMinMagFilter
  var sAddressMode: MTLSamplerAddressMode
  var tAddressMode: MTLSamplerAddressMode
}

protocol MTLSamplerState: NSObjectProtocol {}

class MTLCompileOptions: NSObject, NSCopying {
  var fastMathEnabled: Bool
}

protocol MTLFunction: NSObjectProtocol {
  var name: String { get }
}

protocol MTLLibrary: NSObjectProtocol {
  @objc(newFunctionWithName:) func makeFunction(name: String) -> (any MTLFunction)?
  var functionNames: [String] { get }
}

protocol MTLDevice: NSObjectProtocol {
  var name: String { get }
  var hasUnifiedMemory: Bool { get }
  var recommendedMaxWorkingSetSize: UInt64 { get }
  @objc(newCommandQueue) func makeCommandQueue() -> (any MTLCommandQueue)?
  @objc(newBufferWithLength:options:) func makeBuffer(length: Int, options: MTLResourceOptions = []) -> (any MTLBuffer)?
  @objc(newBufferWithBytes:length:options:) func makeBuffer(bytes: UnsafeRawPointer, length: Int, options: MTLResourceOptions = []) -> (any MTLBuffer)?
  @objc(newDepthStencilStateWithDescriptor:) func makeDepthStencilState(descriptor: MTLDepthStencilDescriptor) -> (any MTLDepthStencilState)?
  @objc(newTextureWithDescriptor:) func makeTexture(descriptor: MTLTextureDescriptor) -> (any MTLTexture)?
  @objc(newSamplerStateWithDescriptor:) func makeSamplerState(descriptor: MTLSamplerDescriptor) -> (any MTLSamplerState)?
  @objc(newDefaultLibrary) func makeDefaultLibrary() -> (any MTLLibrary)?
  @objc(newDefaultLibraryWithBundle:error:) func makeDefaultLibrary(bundle: Bundle) throws -> any MTLLibrary
  @objc(newLibraryWithURL:error:) func makeLibrary(URL: URL) throws -> any MTLLibrary
  @objc(newLibraryWithSource:options:error:) func makeLibrary(source: String, options: MTLCompileOptions?) throws -> any MTLLibrary
  @objc(newRenderPipelineStateWithDescriptor:error:) func makeRenderPipelineState(descriptor: MTLRenderPipelineDescriptor) throws -> any MTLRenderPipelineState
  @objc(newComputePipelineStateWithFunction:error:) func makeComputePipelineState(function: any MTLFunction) throws -> any MTLComputePipelineState
  @objc(newLibraryWithSource:options:completionHandler:) func makeLibrary(source: String, options: MTLCompileOptions?, completionHandler: @escaping ((any MTLLibrary)?, (any Error)?) -> Void)
  @objc(newLibraryWithSource:options:completionHandler:) func makeLibrary(source: String, options: MTLCompileOptions?) async throws -> any MTLLibrary
  @objc(newRenderPipelineStateWithDescriptor:completionHandler:) func makeRenderPipelineState(descriptor: MTLRenderPipelineDescriptor, completionHandler: @escaping ((any MTLRenderPipelineState)?, (any Error)?) -> Void)
  @objc(newRenderPipelineStateWithDescriptor:completionHandler:) func makeRenderPipelineState(descriptor: MTLRenderPipelineDescriptor) async throws -> any MTLRenderPipelineState
  @objc(newComputePipelineStateWithFunction:completionHandler:) func makeComputePipelineState(function: any MTLFunction, completionHandler: @escaping ((any MTLComputePipelineState)?, (any Error)?) -> Void)
  @objc(newComputePipelineStateWithFunction:completionHandler:) func makeComputePipelineState(function: any MTLFunction) async throws -> any MTLComputePipelineState
}
