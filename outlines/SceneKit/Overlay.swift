extension SCNVector3 {
  init(_ x: Float, _ y: Float, _ z: Float)
  init(_ x: CGFloat, _ y: CGFloat, _ z: CGFloat)
  init(_ x: Double, _ y: Double, _ z: Double)
  init(_ x: Int, _ y: Int, _ z: Int)
  init(_ v: SIMD3<Float>)
  init(_ v: SIMD3<Double>)
}

extension SCNVector4 {
  init(_ x: Float, _ y: Float, _ z: Float, _ w: Float)
  init(_ x: CGFloat, _ y: CGFloat, _ z: CGFloat, _ w: CGFloat)
  init(_ x: Double, _ y: Double, _ z: Double, _ w: Double)
  init(_ x: Int, _ y: Int, _ z: Int, _ w: Int)
  init(_ v: SIMD4<Float>)
  init(_ v: SIMD4<Double>)
}

extension SCNBoundingVolume {
  var boundingBox: (min: SCNVector3, max: SCNVector3)
  var boundingSphere: (center: SCNVector3, radius: Float) { get }
}
