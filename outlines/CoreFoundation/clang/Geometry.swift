struct CGPoint {
  var x: CGFloat
  var y: CGFloat
}

struct CGSize {
  var width: CGFloat
  var height: CGFloat
}

struct CGVector {
  var dx: CGFloat
  var dy: CGFloat
}

struct CGRect {
  var origin: CGPoint
  var size: CGSize
}

@_cEnum enum CGRectEdge: UInt32 {
  @_c(CGRectMinXEdge) case minXEdge
  @_c(CGRectMinYEdge) case minYEdge
  @_c(CGRectMaxXEdge) case maxXEdge
  @_c(CGRectMaxYEdge) case maxYEdge
}

struct CGAffineTransform {
  var a: CGFloat
  var b: CGFloat
  var c: CGFloat
  var d: CGFloat
  var tx: CGFloat
  var ty: CGFloat
}

struct CGAffineTransformComponents {
  var scale: CGSize
  var horizontalShear: CGFloat
  var rotation: CGFloat
  var translation: CGVector
}
