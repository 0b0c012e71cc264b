enum MTLLoadAction: UInt {
  case dontCare, load, clear
}

enum MTLStoreAction: UInt {
  case dontCare, store, multisampleResolve
}

enum MTLPrimitiveType: UInt {
  case point, line, lineStrip, triangle, triangleStrip
}

enum MTLIndexType: UInt {
  @_c(MTLIndexTypeUInt16) case uint16
  @_c(MTLIndexTypeUInt32) case uint32
}

enum MTLCullMode: UInt {
  case none, front, back
}

enum MTLWinding: UInt {
  case clockwise, counterClockwise
}

enum MTLCompareFunction: UInt {
  case never, less, equal, lessEqual, greater, notEqual, greaterEqual, always
}

enum MTLBlendFactor: UInt {
  case zero, one, sourceColor, oneMinusSourceColor, sourceAlpha, oneMinusSourceAlpha, destinationColor
  case destinationAlpha
}

enum MTLBlendOperation: UInt {
  case add, subtract, reverseSubtract, min, max
}

enum MTLVertexFormat: UInt {
  case invalid, float, float2, float3, float4
}

enum MTLVertexStepFunction: UInt {
  case constant, perVertex, perInstance
}

class MTLDepthStencilDescriptor: NSObject, NSCopying {
  var depthCompareFunction: MTLCompareFunction
  var isDepthWriteEnabled: Bool
}

protocol MTLDepthStencilState: NSObjectProtocol {}

class MTLVertexAttributeDescriptor: NSObject, NSCopying {
  var format: MTLVertexFormat
  var offset: Int
  var bufferIndex: Int
}

class MTLVertexAttributeDescriptorArray: NSObject {
  @objc(objectAtIndexedSubscript:) subscript(index: Int) -> MTLVertexAttributeDescriptor! { get set }
}

class MTLVertexBufferLayoutDescriptor: NSObject, NSCopying {
  var stride: Int
  var stepRate: Int
  var stepFunction: MTLVertexStepFunction
}

class MTLVertexBufferLayoutDescriptorArray: NSObject {
  @objc(objectAtIndexedSubscript:) subscript(index: Int) -> MTLVertexBufferLayoutDescriptor! { get set }
}

class MTLVertexDescriptor: NSObject, NSCopying {
  var layouts: MTLVertexBufferLayoutDescriptorArray { get }
  var attributes: MTLVertexAttributeDescriptorArray { get }
}

class MTLRenderPipelineColorAttachmentDescriptor: NSObject, NSCopying {
  var pixelFormat: MTLPixelFormat
  var isBlendingEnabled: Bool
  var sourceRGBBlendFactor: MTLBlendFactor
  var destinationRGBBlendFactor: MTLBlendFactor
  var sourceAlphaBlendFactor: MTLBlendFactor
  var destinationAlphaBlendFactor: MTLBlendFactor
  var rgbBlendOperation: MTLBlendOperation
  var alphaBlendOperation: MTLBlendOperation
}

class MTLRenderPipelineColorAttachmentDescriptorArray: NSObject {
  @objc(objectAtIndexedSubscript:) subscript(index: Int) -> MTLRenderPipelineColorAttachmentDescriptor! { get set }
}

class MTLRenderPipelineDescriptor: NSObject, NSCopying {
  var label: String?
  var vertexFunction: (any MTLFunction)?
  var fragmentFunction: (any MTLFunction)?
  var vertexDescriptor: MTLVertexDescriptor?
  var rasterSampleCount: Int
  var colorAttachments: MTLRenderPipelineColorAttachmentDescriptorArray { get }
  var depthAttachmentPixelFormat: MTLPixelFormat
  var stencilAttachmentPixelFormat: MTLPixelFormat
}

protocol MTLRenderPipelineState: NSObjectProtocol {}

protocol MTLComputePipelineState: NSObjectProtocol {
  var maxTotalThreadsPerThreadgroup: Int { get }
  var threadExecutionWidth: Int { get }
}

class MTLRenderPassAttachmentDescriptor: NSObject, NSCopying {
  var texture: (any MTLTexture)?
  var resolveTexture: (any MTLTexture)?
  var loadAction: MTLLoadAction
  var storeAction: MTLStoreAction
}

class MTLRenderPassColorAttachmentDescriptor: MTLRenderPassAttachmentDescriptor {
  var clearColor: MTLClearColor
}

class MTLRenderPassDepthAttachmentDescriptor: MTLRenderPassAttachmentDescriptor {
  var clearDepth: Double
}

class MTLRenderPassColorAttachmentDescriptorArray: NSObject {
  @objc(objectAtIndexedSubscript:) subscript(index: Int) -> MTLRenderPassColorAttachmentDescriptor! { get set }
}

class MTLRenderPassDescriptor: NSObject, NSCopying {
  var colorAttachments: MTLRenderPassColorAttachmentDescriptorArray { get }
  var depthAttachment: MTLRenderPassDepthAttachmentDescriptor!
}

protocol MTLCommandQueue: NSObjectProtocol {
  var label: String? { get set }
  var device: any MTLDevice { get }
  @objc(commandBuffer) func makeCommandBuffer() -> (any MTLCommandBuffer)?
}

protocol MTLCommandBuffer: NSObjectProtocol {
  var label: String? { get set }
  func commit()
  @objc(presentDrawable:) func present(_ drawable: any MTLDrawable)
  func waitUntilScheduled()
  func addCompletedHandler(_ block: @escaping (any MTLCommandBuffer) -> Void)
  func waitUntilCompleted()
  var error: (any Error)? { get }
  @objc(blitCommandEncoder) func makeBlitCommandEncoder() -> (any MTLBlitCommandEncoder)?
  @objc(renderCommandEncoderWithDescriptor:) func makeRenderCommandEncoder(descriptor: MTLRenderPassDescriptor) -> (any MTLRenderCommandEncoder)?
  @objc(computeCommandEncoder) func makeComputeCommandEncoder() -> (any MTLComputeCommandEncoder)?
  @objc(presentDrawable:atTime:) func present(_ drawable: any MTLDrawable, atTime: CFTimeInterval)
  @objc(presentDrawable:afterMinimumDuration:) func present(_ drawable: any MTLDrawable, afterMinimumDuration: CFTimeInterval)
}

protocol MTLCommandEncoder: NSObjectProtocol {
  var label: String? { get set }
  func endEncoding()
  func pushDebugGroup(_ string: String)
  func popDebugGroup()
}

protocol MTLBlitCommandEncoder: MTLCommandEncoder {
  @objc(generateMipmapsForTexture:) func generateMipmaps(for texture: any MTLTexture)
  @objc(copyFromTexture:toTexture:) func copy(from texture: any MTLTexture, to otherTexture: any MTLTexture)
  @objc(copyFromTexture:sourceSlice:sourceLevel:sourceOrigin:sourceSize:toTexture:destinationSlice:destinationLevel:destinationOrigin:) func copy(from texture: any MTLTexture, sourceSlice: Int, sourceLevel: Int, sourceOrigin: MTLOrigin, sourceSize: MTLSize, to destination: any MTLTexture, destinationSlice: Int, destinationLevel: Int, destinationOrigin: MTLOrigin)
  @objc(copyFromTexture:sourceSlice:sourceLevel:sourceOrigin:sourceSize:toBuffer:destinationOffset:destinationBytesPerRow:destinationBytesPerImage:) func copy(from texture: any MTLTexture, sourceSlice: Int, sourceLevel: Int, sourceOrigin: MTLOrigin, sourceSize: MTLSize, to buffer: any MTLBuffer, destinationOffset: Int, destinationBytesPerRow: Int, destinationBytesPerImage: Int)
  @objc(copyFromTexture:sourceSlice:sourceLevel:toTexture:destinationSlice:destinationLevel:sliceCount:levelCount:) func copy(from texture: any MTLTexture, sourceSlice: Int, sourceLevel: Int, to destination: any MTLTexture, destinationSlice: Int, destinationLevel: Int, sliceCount: Int, levelCount: Int)
}

protocol MTLRenderCommandEncoder: MTLCommandEncoder {
  func setRenderPipelineState(_ state: any MTLRenderPipelineState)
  @objc(setVertexBytes:length:atIndex:) func setVertexBytes(_ pointer: UnsafeRawPointer, length: Int, index: Int)
  @objc(setVertexBuffer:offset:atIndex:) func setVertexBuffer(_ buffer: (any MTLBuffer)?, offset: Int, index: Int)
  func setViewport(_ viewport: MTLViewport)
  @objc(setFrontFacingWinding:) func setFrontFacing(_ winding: MTLWinding)
  func setCullMode(_ cullMode: MTLCullMode)
  @objc(setFragmentBytes:length:atIndex:) func setFragmentBytes(_ pointer: UnsafeRawPointer, length: Int, index: Int)
  @objc(setFragmentBuffer:offset:atIndex:) func setFragmentBuffer(_ buffer: (any MTLBuffer)?, offset: Int, index: Int)
  @objc(setFragmentTexture:atIndex:) func setFragmentTexture(_ texture: (any MTLTexture)?, index: Int)
  @objc(setFragmentSamplerState:atIndex:) func setFragmentSamplerState(_ samplerState: (any MTLSamplerState)?, index: Int)
  func setDepthStencilState(_ state: (any MTLDepthStencilState)?)
  @objc(drawPrimitives:vertexStart:vertexCount:instanceCount:) func drawPrimitives(type: MTLPrimitiveType, vertexStart: Int, vertexCount: Int, instanceCount: Int)
  @objc(drawPrimitives:vertexStart:vertexCount:) func drawPrimitives(type: MTLPrimitiveType, vertexStart: Int, vertexCount: Int)
  @objc(drawIndexedPrimitives:indexCount:indexType:indexBuffer:indexBufferOffset:instanceCount:) func drawIndexedPrimitives(type: MTLPrimitiveType, indexCount: Int, indexType: MTLIndexType, indexBuffer: any MTLBuffer, indexBufferOffset: Int, instanceCount: Int)
  @objc(drawIndexedPrimitives:indexCount:indexType:indexBuffer:indexBufferOffset:) func drawIndexedPrimitives(type: MTLPrimitiveType, indexCount: Int, indexType: MTLIndexType, indexBuffer: any MTLBuffer, indexBufferOffset: Int)
  @objc(setVertexBuffer:offset:attributeStride:atIndex:) func setVertexBuffer(_ buffer: (any MTLBuffer)?, offset: Int, attributeStride: Int, index: Int)
  @objc(setVertexBytes:length:attributeStride:atIndex:) func setVertexBytes(_ pointer: UnsafeRawPointer, length: Int, attributeStride: Int, index: Int)
  @objc(setFragmentSamplerState:lodMinClamp:lodMaxClamp:atIndex:) func setFragmentSamplerState(_ samplerState: (any MTLSamplerState)?, lodMinClamp: Float, lodMaxClamp: Float, index: Int)
  @objc(drawPrimitives:vertexStart:vertexCount:instanceCount:baseInstance:) func drawPrimitives(type: MTLPrimitiveType, vertexStart: Int, vertexCount: Int, instanceCount: Int, baseInstance: Int)
  @objc(drawPrimitives:indirectBuffer:indirectBufferOffset:) func drawPrimitives(type: MTLPrimitiveType, indirectBuffer: any MTLBuffer, indirectBufferOffset: Int)
  @objc(drawIndexedPrimitives:indexCount:indexType:indexBuffer:indexBufferOffset:instanceCount:baseVertex:baseInstance:) func drawIndexedPrimitives(type: MTLPrimitiveType, indexCount: Int, indexType: MTLIndexType, indexBuffer: any MTLBuffer, indexBufferOffset: Int, instanceCount: Int, baseVertex: Int, baseInstance: Int)
  @objc(drawIndexedPrimitives:indexType:indexBuffer:indexBufferOffset:indirectBuffer:indirectBufferOffset:) func drawIndexedPrimitives(type: MTLPrimitiveType, indexType: MTLIndexType, indexBuffer: any MTLBuffer, indexBufferOffset: Int, indirectBuffer: any MTLBuffer, indirectBufferOffset: Int)
}

protocol MTLComputeCommandEncoder: MTLCommandEncoder {
  func setComputePipelineState(_ state: any MTLComputePipelineState)
  @objc(setBytes:length:atIndex:) func setBytes(_ pointer: UnsafeRawPointer, length: Int, index: Int)
  @objc(setBuffer:offset:atIndex:) func setBuffer(_ buffer: (any MTLBuffer)?, offset: Int, index: Int)
  @objc(setTexture:atIndex:) func setTexture(_ texture: (any MTLTexture)?, index: Int)
  func dispatchThreadgroups(_ size: MTLSize, threadsPerThreadgroup: MTLSize)
  func dispatchThreads(_ size: MTLSize, threadsPerThreadgroup: MTLSize)
  @objc(setBuffer:offset:attributeStride:atIndex:) func setBuffer(_ buffer: any MTLBuffer, offset: Int, attributeStride: Int, index: Int)
  @objc(setBytes:length:attributeStride:atIndex:) func setBytes(_ pointer: UnsafeRawPointer, length: Int, attributeStride: Int, index: Int)
}
