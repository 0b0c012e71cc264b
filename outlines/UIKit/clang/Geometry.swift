struct UIEdgeInsets {
  var top, left, bottom, right: CGFloat
  @_c(UIEdgeInsetsZero) static let zero: UIEdgeInsets
}

struct NSDirectionalEdgeInsets {
  var top, leading, bottom, trailing: CGFloat
  @_c(NSDirectionalEdgeInsetsZero) static let zero: NSDirectionalEdgeInsets
}

struct UIOffset {
  var horizontal, vertical: CGFloat
  @_c(UIOffsetZero) static let zero: UIOffset
}

struct UIRectEdge: OptionSet {
  let rawValue: UInt
  static let top, left, bottom, right, all: UIRectEdge
}

struct UIRectCorner: OptionSet {
  let rawValue: UInt
  static let topLeft, topRight, bottomLeft, bottomRight, allCorners: UIRectCorner
}

struct UIAxis: OptionSet {
  let rawValue: UInt
  static let horizontal, vertical, both: UIAxis
}

struct NSDirectionalRectEdge: OptionSet {
  let rawValue: UInt
  static let top, leading, bottom, trailing, all: NSDirectionalRectEdge
}

enum NSRectAlignment: Int {
  case none, top, topLeading, leading, bottomLeading, bottom, bottomTrailing, trailing, topTrailing
}

extension CGRect {
  @_c(UIEdgeInsetsInsetRect) func inset(by insets: UIEdgeInsets) -> CGRect
}

extension NSValue {
  @objc(+valueWithCGPoint:) convenience init(cgPoint point: CGPoint)
  @objc(+valueWithCGVector:) convenience init(cgVector vector: CGVector)
  @objc(+valueWithCGSize:) convenience init(cgSize size: CGSize)
  @objc(+valueWithCGRect:) convenience init(cgRect rect: CGRect)
  @objc(+valueWithCGAffineTransform:) convenience init(cgAffineTransform transform: CGAffineTransform)
  @objc(+valueWithUIEdgeInsets:) convenience init(uiEdgeInsets insets: UIEdgeInsets)
  @objc(CGPointValue) var cgPointValue: CGPoint { get }
  @objc(CGVectorValue) var cgVectorValue: CGVector { get }
  @objc(CGSizeValue) var cgSizeValue: CGSize { get }
  @objc(CGRectValue) var cgRectValue: CGRect { get }
  @objc(CGAffineTransformValue) var cgAffineTransformValue: CGAffineTransform { get }
  @objc(UIEdgeInsetsValue) var uiEdgeInsetsValue: UIEdgeInsets { get }
}

protocol UICoordinateSpace: NSObjectProtocol {
  @objc(convertPoint:toCoordinateSpace:) func convert(_ point: CGPoint, to coordinateSpace: any UICoordinateSpace) -> CGPoint
  @objc(convertPoint:fromCoordinateSpace:) func convert(_ point: CGPoint, from coordinateSpace: any UICoordinateSpace) -> CGPoint
  @objc(convertRect:toCoordinateSpace:) func convert(_ rect: CGRect, to coordinateSpace: any UICoordinateSpace) -> CGRect
  @objc(convertRect:fromCoordinateSpace:) func convert(_ rect: CGRect, from coordinateSpace: any UICoordinateSpace) -> CGRect
  var bounds: CGRect { get }
}
