#if os(macOS)
typealias NSPoint = CGPoint
typealias NSSize = CGSize
typealias NSRect = CGRect
typealias NSRectPointer = UnsafeMutablePointer<NSRect>
typealias NSPointPointer = UnsafeMutablePointer<NSPoint>
typealias NSPointArray = UnsafeMutablePointer<NSPoint>

enum NSRectEdge: UInt {
  case minX, minY, maxX, maxY
}

struct NSEdgeInsets {
  var top: CGFloat
  var left: CGFloat
  var bottom: CGFloat
  var right: CGFloat
}

@_cEnum(NSAlignmentOptions, prefix: NS) struct AlignmentOptions: OptionSet {
  let rawValue: UInt64
  static let alignAllEdgesInward, alignAllEdgesOutward, alignAllEdgesNearest, alignRectFlipped: AlignmentOptions
}

let NSEdgeInsetsZero: NSEdgeInsets
let NSZeroPoint: NSPoint
func NSEqualPoints(_ aPoint: NSPoint, _ bPoint: NSPoint) -> Bool
func NSStringFromPoint(_ aPoint: NSPoint) -> String
func NSPointFromString(_ aString: String) -> NSPoint
func NSPointFromCGPoint(_ value: CGPoint) -> NSPoint
func NSPointToCGPoint(_ value: NSPoint) -> CGPoint
let NSZeroSize: NSSize
func NSEqualSizes(_ aSize: NSSize, _ bSize: NSSize) -> Bool
func NSStringFromSize(_ aSize: NSSize) -> String
func NSSizeFromString(_ aString: String) -> NSSize
func NSSizeFromCGSize(_ value: CGSize) -> NSSize
func NSSizeToCGSize(_ value: NSSize) -> CGSize
let NSZeroRect: NSRect
func NSEqualRects(_ aRect: NSRect, _ bRect: NSRect) -> Bool
func NSStringFromRect(_ aRect: NSRect) -> String
func NSRectFromString(_ aString: String) -> NSRect
func NSRectFromCGRect(_ value: CGRect) -> NSRect
func NSRectToCGRect(_ value: NSRect) -> CGRect
func NSMakePoint(_ x: CGFloat, _ y: CGFloat) -> NSPoint
func NSMakeSize(_ w: CGFloat, _ h: CGFloat) -> NSSize
func NSMakeRect(_ x: CGFloat, _ y: CGFloat, _ w: CGFloat, _ h: CGFloat) -> NSRect
func NSEdgeInsetsMake(_ top: CGFloat, _ left: CGFloat, _ bottom: CGFloat, _ right: CGFloat) -> NSEdgeInsets
func NSMinX(_ aRect: NSRect) -> CGFloat
func NSMidX(_ aRect: NSRect) -> CGFloat
func NSMaxX(_ aRect: NSRect) -> CGFloat
func NSMinY(_ aRect: NSRect) -> CGFloat
func NSMidY(_ aRect: NSRect) -> CGFloat
func NSMaxY(_ aRect: NSRect) -> CGFloat
func NSWidth(_ aRect: NSRect) -> CGFloat
func NSHeight(_ aRect: NSRect) -> CGFloat
func NSInsetRect(_ aRect: NSRect, _ dX: CGFloat, _ dY: CGFloat) -> NSRect
func NSOffsetRect(_ aRect: NSRect, _ dX: CGFloat, _ dY: CGFloat) -> NSRect
func NSUnionRect(_ aRect: NSRect, _ bRect: NSRect) -> NSRect
func NSIntersectionRect(_ aRect: NSRect, _ bRect: NSRect) -> NSRect
func NSContainsRect(_ aRect: NSRect, _ bRect: NSRect) -> Bool
func NSIntersectsRect(_ aRect: NSRect, _ bRect: NSRect) -> Bool
func NSIntegralRect(_ aRect: NSRect) -> NSRect
func NSIsEmptyRect(_ aRect: NSRect) -> Bool
func NSPointInRect(_ aPoint: NSPoint, _ aRect: NSRect) -> Bool
func NSMouseInRect(_ aPoint: NSPoint, _ aRect: NSRect, _ flipped: Bool) -> Bool

class NSAffineTransform: NSObject, NSCopying, NSSecureCoding {
  init()
  convenience init(transform: AffineTransform)
  @objc(translateXBy:yBy:) func translateX(by deltaX: CGFloat, yBy deltaY: CGFloat)
  func rotate(byDegrees angle: CGFloat)
  func rotate(byRadians angle: CGFloat)
  func scale(by scale: CGFloat)
  func scaleX(by scaleX: CGFloat, yBy scaleY: CGFloat)
  func invert()
  @objc(transformPoint:) func transform(_ aPoint: NSPoint) -> NSPoint
  @objc(transformSize:) func transform(_ aSize: NSSize) -> NSSize
}
#endif
