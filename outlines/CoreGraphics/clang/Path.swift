@_cEnum(CGLineCap, prefix: kCGLineCap) enum CGLineCap: Int32 {
  case butt, round, square
}

@_cEnum(CGLineJoin, prefix: kCGLineJoin) enum CGLineJoin: Int32 {
  case miter, round, bevel
}

@_cEnum(CGPathElementType, prefix: kCGPathElement) enum CGPathElementType: Int32 {
  case moveToPoint, addLineToPoint, addQuadCurveToPoint, addCurveToPoint, closeSubpath
}

struct CGPathElement {
  var type: CGPathElementType
  var points: UnsafeMutablePointer<CGPoint>
}

@_cTypedef(CGPathRef) class CGPath: _CFObject {
  @_c(CGPathCreateWithRect) init(rect: CGRect, transform: UnsafePointer<CGAffineTransform>?)
  @_c(CGPathCreateWithEllipseInRect) init(ellipseIn rect: CGRect, transform: UnsafePointer<CGAffineTransform>?)
  @_c(CGPathCreateWithRoundedRect) init(roundedRect rect: CGRect, cornerWidth: CGFloat, cornerHeight: CGFloat, transform: UnsafePointer<CGAffineTransform>?)
  @_c(CGPathCreateCopy) func copy() -> CGPath?
  @_c(CGPathCreateCopyByTransformingPath) func copy(using transform: UnsafePointer<CGAffineTransform>?) -> CGPath?
  @_c(CGPathCreateMutableCopy) func mutableCopy() -> CGMutablePath?
  @_c(CGPathCreateMutableCopyByTransformingPath) func mutableCopy(using transform: UnsafePointer<CGAffineTransform>?) -> CGMutablePath?
  @_c(CGPathIsEmpty) var isEmpty: Bool { get }
  @_c(CGPathGetCurrentPoint) var currentPoint: CGPoint { get }
  @_c(CGPathGetBoundingBox) var boundingBox: CGRect { get }
  @_c(CGPathGetPathBoundingBox) var boundingBoxOfPath: CGRect { get }
  @_c(CGPathApplyWithBlock) func applyWithBlock(_ block: (UnsafePointer<CGPathElement>) -> Void)
}

@_cTypedef(CGMutablePathRef) class CGMutablePath: CGPath {
  @_c(CGPathCreateMutable) init()
  @_c(CGPathCloseSubpath) func closeSubpath()
}
