func CACurrentMediaTime() -> CFTimeInterval

struct CATransform3D {
  var m11, m12, m13, m14, m21, m22, m23, m24, m31, m32, m33, m34, m41, m42, m43, m44: CGFloat
}
let CATransform3DIdentity: CATransform3D
func CATransform3DIsIdentity(_ transform3D: CATransform3D) -> Bool
func CATransform3DEqualToTransform(_ a: CATransform3D, _ b: CATransform3D) -> Bool
func CATransform3DMakeTranslation(_ tx: CGFloat, _ ty: CGFloat, _ tz: CGFloat) -> CATransform3D
func CATransform3DMakeScale(_ sx: CGFloat, _ sy: CGFloat, _ sz: CGFloat) -> CATransform3D
func CATransform3DMakeRotation(_ angle: CGFloat, _ x: CGFloat, _ y: CGFloat, _ z: CGFloat) -> CATransform3D
func CATransform3DTranslate(_ t: CATransform3D, _ tx: CGFloat, _ ty: CGFloat, _ tz: CGFloat) -> CATransform3D
func CATransform3DScale(_ t: CATransform3D, _ sx: CGFloat, _ sy: CGFloat, _ sz: CGFloat) -> CATransform3D
func CATransform3DRotate(_ t: CATransform3D, _ angle: CGFloat, _ x: CGFloat, _ y: CGFloat, _ z: CGFloat) -> CATransform3D
func CATransform3DConcat(_ a: CATransform3D, _ b: CATransform3D) -> CATransform3D
func CATransform3DInvert(_ t: CATransform3D) -> CATransform3D
func CATransform3DMakeAffineTransform(_ m: CGAffineTransform) -> CATransform3D
func CATransform3DGetAffineTransform(_ t: CATransform3D) -> CGAffineTransform

extension NSValue {
  @objc(+valueWithCATransform3D:) convenience init(caTransform3D: CATransform3D)
  @objc(CATransform3DValue) var caTransform3DValue: CATransform3D { get }
}

@_cTypedef(CALayerContentsGravity, prefix: kCAGravity) struct CALayerContentsGravity: Hashable, RawRepresentable {
  let rawValue: String
  static let center, top, bottom, left, right, topLeft, topRight, bottomLeft, bottomRight, resize, resizeAspect: CALayerContentsGravity
  static let resizeAspectFill: CALayerContentsGravity
}

@_cTypedef(CALayerContentsFilter, prefix: kCAFilter) struct CALayerContentsFilter: Hashable, RawRepresentable {
  let rawValue: String
  static let nearest, linear, trilinear: CALayerContentsFilter
}

@_cTypedef(CALayerCornerCurve, prefix: kCACornerCurve) struct CALayerCornerCurve: Hashable, RawRepresentable {
  let rawValue: String
  static let circular, continuous: CALayerCornerCurve
}

@_cEnum(CACornerMask, prefix: kCA) struct CACornerMask: OptionSet {
  let rawValue: UInt
  static let layerMinXMinYCorner, layerMaxXMinYCorner, layerMinXMaxYCorner, layerMaxXMaxYCorner: CACornerMask
}

@_cEnum(CAAutoresizingMask, prefix: kCA) struct CAAutoresizingMask: OptionSet {
  let rawValue: UInt32
  static let layerMinXMargin, layerWidthSizable, layerMaxXMargin, layerMinYMargin, layerHeightSizable, layerMaxYMargin: CAAutoresizingMask
}

protocol CAAction {
  @objc(runActionForKey:object:arguments:) func run(forKey: String, object: Any, arguments: [AnyHashable: Any]?)
}

protocol CALayerDelegate: NSObjectProtocol {
  @objc(displayLayer:) optional func display(_ layer: CALayer)
  @objc(drawLayer:inContext:) optional func draw(_ layer: CALayer, in context: CGContext)
  optional func layerWillDraw(_ layer: CALayer)
  @objc(layoutSublayersOfLayer:) optional func layoutSublayers(of layer: CALayer)
  @objc(actionForLayer:forKey:) optional func action(for layer: CALayer, forKey: String) -> (any CAAction)?
}

class CALayer: NSObject, NSSecureCoding, CAMediaTiming {
  init()
  init(layer: Any)
  @objc(presentationLayer) func presentation() -> Self?
  @objc(modelLayer) func model() -> Self
  class func needsDisplay(forKey key: String) -> Bool
  var bounds: CGRect
  var frame: CGRect
  var contentsRect: CGRect
  var contentsCenter: CGRect
  var position: CGPoint
  var anchorPoint: CGPoint
  var zPosition: CGFloat
  var anchorPointZ: CGFloat
  var contentsScale: CGFloat
  var rasterizationScale: CGFloat
  var cornerRadius: CGFloat
  var borderWidth: CGFloat
  var shadowRadius: CGFloat
  var transform: CATransform3D
  var sublayerTransform: CATransform3D
  func affineTransform() -> CGAffineTransform
  func setAffineTransform(_ affineTransform: CGAffineTransform)
  var isHidden: Bool
  var isDoubleSided: Bool
  var isGeometryFlipped: Bool
  var masksToBounds: Bool
  var isOpaque: Bool
  var needsDisplayOnBoundsChange: Bool
  var drawsAsynchronously: Bool
  var allowsEdgeAntialiasing: Bool
  var allowsGroupOpacity: Bool
  var shouldRasterize: Bool
  var superlayer: CALayer? { get }
  func removeFromSuperlayer()
  var sublayers: [CALayer]?
  func addSublayer(_ layer: CALayer)
  @objc(insertSublayer:atIndex:) func insertSublayer(_ layer: CALayer, at index: UInt32)
  func insertSublayer(_ layer: CALayer, below sibling: CALayer?)
  func insertSublayer(_ layer: CALayer, above sibling: CALayer?)
  func replaceSublayer(_ layer: CALayer, with other: CALayer)
  var mask: CALayer?
  @objc(convertPoint:fromLayer:) func convert(_ point: CGPoint, from layer: CALayer?) -> CGPoint
  @objc(convertPoint:toLayer:) func convert(_ point: CGPoint, to layer: CALayer?) -> CGPoint
  @objc(convertRect:fromLayer:) func convert(_ rect: CGRect, from layer: CALayer?) -> CGRect
  @objc(convertRect:toLayer:) func convert(_ rect: CGRect, to layer: CALayer?) -> CGRect
  @objc(convertTime:fromLayer:) func convertTime(_ interval: CFTimeInterval, from layer: CALayer?) -> CFTimeInterval
  @objc(convertTime:toLayer:) func convertTime(_ interval: CFTimeInterval, to layer: CALayer?) -> CFTimeInterval
  func hitTest(_ point: CGPoint) -> CALayer?
  @objc(containsPoint:) func contains(_ point: CGPoint) -> Bool
  var contents: Any?
  var compositingFilter: Any?
  var contentsGravity: CALayerContentsGravity
  var minificationFilter: CALayerContentsFilter
  var magnificationFilter: CALayerContentsFilter
  func display()
  func setNeedsDisplay()
  @objc(setNeedsDisplayInRect:) func setNeedsDisplay(_ rect: CGRect)
  func displayIfNeeded()
  @objc(drawInContext:) func draw(in context: CGContext)
  @objc(renderInContext:) func render(in context: CGContext)
  var backgroundColor: CGColor?
  var borderColor: CGColor?
  var shadowColor: CGColor?
  var maskedCorners: CACornerMask
  var cornerCurve: CALayerCornerCurve
  var opacity: Float
  var shadowOpacity: Float
  var filters: [Any]?
  var backgroundFilters: [Any]?
  var shadowOffset: CGSize
  var shadowPath: CGPath?
  func preferredFrameSize() -> CGSize
  func setNeedsLayout()
  func layoutIfNeeded()
  func layoutSublayers()
  func action(forKey key: String) -> (any CAAction)?
  var actions: [String: any CAAction]?
  @objc(addAnimation:forKey:) func add(_ animation: CAAnimation, forKey key: String?)
  func removeAllAnimations()
  func removeAnimation(forKey key: String)
  func animationKeys() -> [String]?
  func animation(forKey key: String) -> CAAnimation?
  var name: String?
  weak var delegate: (any CALayerDelegate)?
  #if os(macOS)
  var autoresizingMask: CAAutoresizingMask
  #endif
}

@_cTypedef(CAShapeLayerFillRule, prefix: kCAFillRule) struct CAShapeLayerFillRule: Hashable, RawRepresentable {
  let rawValue: String
  static let nonZero, evenOdd: CAShapeLayerFillRule
}

@_cTypedef(CAShapeLayerLineJoin, prefix: kCALineJoin) struct CAShapeLayerLineJoin: Hashable, RawRepresentable {
  let rawValue: String
  static let miter, round, bevel: CAShapeLayerLineJoin
}

@_cTypedef(CAShapeLayerLineCap, prefix: kCALineCap) struct CAShapeLayerLineCap: Hashable, RawRepresentable {
  let rawValue: String
  static let butt, round, square: CAShapeLayerLineCap
}

class CAShapeLayer: CALayer {
  var path: CGPath?
  var fillColor: CGColor?
  var strokeColor: CGColor?
  var fillRule: CAShapeLayerFillRule
  var strokeStart: CGFloat
  var strokeEnd: CGFloat
  var lineWidth: CGFloat
  var miterLimit: CGFloat
  var lineDashPhase: CGFloat
  var lineCap: CAShapeLayerLineCap
  var lineJoin: CAShapeLayerLineJoin
  var lineDashPattern: [NSNumber]?
}

@_cTypedef(CAGradientLayerType, prefix: kCAGradientLayer) struct CAGradientLayerType: Hashable, RawRepresentable {
  let rawValue: String
  static let axial, radial, conic: CAGradientLayerType
}

class CAGradientLayer: CALayer {
  var colors: [Any]?
  var locations: [NSNumber]?
  var startPoint: CGPoint
  var endPoint: CGPoint
  var type: CAGradientLayerType
}

@_cTypedef(CATextLayerAlignmentMode, prefix: kCAAlignment) struct CATextLayerAlignmentMode: Hashable, RawRepresentable {
  let rawValue: String
  static let natural, left, right, center, justified: CATextLayerAlignmentMode
}

@_cTypedef(CATextLayerTruncationMode, prefix: kCATruncation) struct CATextLayerTruncationMode: Hashable, RawRepresentable {
  let rawValue: String
  static let none, start, end, middle: CATextLayerTruncationMode
}

class CATextLayer: CALayer {
  var string: Any?
  var font: CFTypeRef?
  var fontSize: CGFloat
  var foregroundColor: CGColor?
  var isWrapped: Bool
  var truncationMode: CATextLayerTruncationMode
  var alignmentMode: CATextLayerAlignmentMode
}

class CAReplicatorLayer: CALayer {
  var instanceCount: Int
  var preservesDepth: Bool
  var instanceDelay: CFTimeInterval
  var instanceTransform: CATransform3D
  var instanceColor: CGColor?
  var instanceAlphaOffset: Float
}

class CATransformLayer: CALayer {}

class CATiledLayer: CALayer {
  class func fadeDuration() -> CFTimeInterval
  var levelsOfDetail: Int
  var levelsOfDetailBias: Int
  var tileSize: CGSize
}

@_cTypedef(CAEmitterLayerEmitterShape, prefix: kCAEmitterLayer) struct CAEmitterLayerEmitterShape: Hashable, RawRepresentable {
  let rawValue: String
  static let point, line, rectangle, cuboid, circle, sphere: CAEmitterLayerEmitterShape
}

@_cTypedef(CAEmitterLayerEmitterMode, prefix: kCAEmitterLayer) struct CAEmitterLayerEmitterMode: Hashable, RawRepresentable {
  let rawValue: String
  static let points, outline, surface, volume: CAEmitterLayerEmitterMode
}

@_cTypedef(CAEmitterLayerRenderMode, prefix: kCAEmitterLayer) struct CAEmitterLayerRenderMode: Hashable, RawRepresentable {
  let rawValue: String
  static let unordered, oldestFirst, oldestLast, backToFront, additive: CAEmitterLayerRenderMode
}

class CAEmitterLayer: CALayer {
  var emitterCells: [CAEmitterCell]?
  var birthRate: Float
  var lifetime: Float
  var velocity: Float
  var scale: Float
  var spin: Float
  var emitterPosition: CGPoint
  var emitterSize: CGSize
  var emitterShape: CAEmitterLayerEmitterShape
  var emitterMode: CAEmitterLayerEmitterMode
  var renderMode: CAEmitterLayerRenderMode
  var seed: UInt32
}

class CAEmitterCell: NSObject, NSSecureCoding, CAMediaTiming {
  var name: String?
  var isEnabled: Bool
  var birthRate: Float
  var lifetime: Float
  var lifetimeRange: Float
  var redRange: Float
  var greenRange: Float
  var blueRange: Float
  var alphaRange: Float
  var redSpeed: Float
  var greenSpeed: Float
  var blueSpeed: Float
  var alphaSpeed: Float
  var emissionLatitude: CGFloat
  var emissionLongitude: CGFloat
  var emissionRange: CGFloat
  var velocity: CGFloat
  var velocityRange: CGFloat
  var xAcceleration: CGFloat
  var yAcceleration: CGFloat
  var zAcceleration: CGFloat
  var scale: CGFloat
  var scaleRange: CGFloat
  var scaleSpeed: CGFloat
  var spin: CGFloat
  var spinRange: CGFloat
  var contentsScale: CGFloat
  var color: CGColor?
  var contents: Any?
  var emitterCells: [CAEmitterCell]?
}

protocol CAMetalDrawable: MTLDrawable {
  var texture: any MTLTexture { get }
  var layer: CAMetalLayer { get }
}

class CAMetalLayer: CALayer {
  var device: (any MTLDevice)?
  var pixelFormat: MTLPixelFormat
  var framebufferOnly: Bool
  var presentsWithTransaction: Bool
  var drawableSize: CGSize
  func nextDrawable() -> (any CAMetalDrawable)?
  var maximumDrawableCount: Int
  var colorspace: CGColorSpace?
}
