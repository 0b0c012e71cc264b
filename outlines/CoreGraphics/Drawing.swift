enum CGPathFillRule: Int {
  case winding, evenOdd
}

extension CGColor {
  var components: [CGFloat]? { get }
  class var white: CGColor { get }
  class var black: CGColor { get }
  class var clear: CGColor { get }
}

extension CGColorSpace {
  var colorTable: [UInt8]? { get }
}

extension CGImage {
  func copy(maskingColorComponents components: [CGFloat]) -> CGImage?
}

extension CGPath {
  func copy(dashingWithPhase phase: CGFloat, lengths: [CGFloat], transform: CGAffineTransform = .identity) -> CGPath
  func copy(strokingWithWidth lineWidth: CGFloat, lineCap: CGLineCap, lineJoin: CGLineJoin, miterLimit: CGFloat, transform: CGAffineTransform = .identity) -> CGPath
  func contains(_ point: CGPoint, using rule: CGPathFillRule = .winding, transform: CGAffineTransform = .identity) -> Bool
  func union(_ other: CGPath, using rule: CGPathFillRule = .winding) -> CGPath
  func intersection(_ other: CGPath, using rule: CGPathFillRule = .winding) -> CGPath
  func subtracting(_ other: CGPath, using rule: CGPathFillRule = .winding) -> CGPath
  func symmetricDifference(_ other: CGPath, using rule: CGPathFillRule = .winding) -> CGPath
  func lineSubtracting(_ other: CGPath, using rule: CGPathFillRule = .winding) -> CGPath
  func lineIntersection(_ other: CGPath, using rule: CGPathFillRule = .winding) -> CGPath
  func intersects(_ other: CGPath, using rule: CGPathFillRule = .winding) -> Bool
  func normalized(using rule: CGPathFillRule = .winding) -> CGPath
}

extension CGMutablePath {
  func move(to point: CGPoint, transform: CGAffineTransform = .identity)
  func addLine(to point: CGPoint, transform: CGAffineTransform = .identity)
  func addLines(between points: [CGPoint], transform: CGAffineTransform = .identity)
  func addQuadCurve(to end: CGPoint, control: CGPoint, transform: CGAffineTransform = .identity)
  func addCurve(to end: CGPoint, control1: CGPoint, control2: CGPoint, transform: CGAffineTransform = .identity)
  func addRect(_ rect: CGRect, transform: CGAffineTransform = .identity)
  func addRects(_ rects: [CGRect], transform: CGAffineTransform = .identity)
  func addEllipse(in rect: CGRect, transform: CGAffineTransform = .identity)
  func addRoundedRect(in rect: CGRect, cornerWidth: CGFloat, cornerHeight: CGFloat, transform: CGAffineTransform = .identity)
  func addArc(center: CGPoint, radius: CGFloat, startAngle: CGFloat, endAngle: CGFloat, clockwise: Bool, transform: CGAffineTransform = .identity)
  func addArc(tangent1End: CGPoint, tangent2End: CGPoint, radius: CGFloat, transform: CGAffineTransform = .identity)
  func addRelativeArc(center: CGPoint, radius: CGFloat, startAngle: CGFloat, delta: CGFloat, transform: CGAffineTransform = .identity)
  func addPath(_ path: CGPath, transform: CGAffineTransform = .identity)
}

extension CGContext {
  func setLineDash(phase: CGFloat, lengths: [CGFloat])
  func move(to point: CGPoint)
  func addLine(to point: CGPoint)
  func addLines(between points: [CGPoint])
  func addCurve(to end: CGPoint, control1: CGPoint, control2: CGPoint)
  func addQuadCurve(to end: CGPoint, control: CGPoint)
  func addRects(_ rects: [CGRect])
  func addArc(center: CGPoint, radius: CGFloat, startAngle: CGFloat, endAngle: CGFloat, clockwise: Bool)
  func addArc(tangent1End: CGPoint, tangent2End: CGPoint, radius: CGFloat)
  func fillPath(using rule: CGPathFillRule = .winding)
  func clip(using rule: CGPathFillRule = .winding)
  func clip(to rects: [CGRect])
  func fill(_ rects: [CGRect])
  func strokeLineSegments(between points: [CGPoint])
  func draw(_ image: CGImage, in rect: CGRect, byTiling: Bool = false)
  func draw(_ layer: CGLayer, in rect: CGRect)
  func draw(_ layer: CGLayer, at point: CGPoint)
  var textPosition: CGPoint
}
