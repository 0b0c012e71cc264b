typealias float2 = SIMD2<Float>
typealias float3 = SIMD3<Float>
typealias float4 = SIMD4<Float>
func length(_ x: SIMD2<Float>) -> Float
func length_squared(_ x: SIMD2<Float>) -> Float
func normalize(_ x: SIMD2<Float>) -> SIMD2<Float>
func dot(_ x: SIMD2<Float>, _ y: SIMD2<Float>) -> Float
func distance(_ x: SIMD2<Float>, _ y: SIMD2<Float>) -> Float
func distance_squared(_ x: SIMD2<Float>, _ y: SIMD2<Float>) -> Float
func mix(_ x: SIMD2<Float>, _ y: SIMD2<Float>, t: SIMD2<Float>) -> SIMD2<Float>
func mix(_ x: SIMD2<Float>, _ y: SIMD2<Float>, t: Float) -> SIMD2<Float>
func length(_ x: SIMD3<Float>) -> Float
func length_squared(_ x: SIMD3<Float>) -> Float
func normalize(_ x: SIMD3<Float>) -> SIMD3<Float>
func dot(_ x: SIMD3<Float>, _ y: SIMD3<Float>) -> Float
func distance(_ x: SIMD3<Float>, _ y: SIMD3<Float>) -> Float
func distance_squared(_ x: SIMD3<Float>, _ y: SIMD3<Float>) -> Float
func mix(_ x: SIMD3<Float>, _ y: SIMD3<Float>, t: SIMD3<Float>) -> SIMD3<Float>
func mix(_ x: SIMD3<Float>, _ y: SIMD3<Float>, t: Float) -> SIMD3<Float>
func length(_ x: SIMD4<Float>) -> Float
func length_squared(_ x: SIMD4<Float>) -> Float
func normalize(_ x: SIMD4<Float>) -> SIMD4<Float>
func dot(_ x: SIMD4<Float>, _ y: SIMD4<Float>) -> Float
func distance(_ x: SIMD4<Float>, _ y: SIMD4<Float>) -> Float
func distance_squared(_ x: SIMD4<Float>, _ y: SIMD4<Float>) -> Float
func mix(_ x: SIMD4<Float>, _ y: SIMD4<Float>, t: SIMD4<Float>) -> SIMD4<Float>
func mix(_ x: SIMD4<Float>, _ y: SIMD4<Float>, t: Float) -> SIMD4<Float>
func length(_ x: SIMD2<Double>) -> Double
func length_squared(_ x: SIMD2<Double>) -> Double
func normalize(_ x: SIMD2<Double>) -> SIMD2<Double>
func dot(_ x: SIMD2<Double>, _ y: SIMD2<Double>) -> Double
func distance(_ x: SIMD2<Double>, _ y: SIMD2<Double>) -> Double
func distance_squared(_ x: SIMD2<Double>, _ y: SIMD2<Double>) -> Double
func mix(_ x: SIMD2<Double>, _ y: SIMD2<Double>, t: SIMD2<Double>) -> SIMD2<Double>
func mix(_ x: SIMD2<Double>, _ y: SIMD2<Double>, t: Double) -> SIMD2<Double>
func length(_ x: SIMD3<Double>) -> Double
func length_squared(_ x: SIMD3<Double>) -> Double
func normalize(_ x: SIMD3<Double>) -> SIMD3<Double>
func dot(_ x: SIMD3<Double>, _ y: SIMD3<Double>) -> Double
func distance(_ x: SIMD3<Double>, _ y: SIMD3<Double>) -> Double
func distance_squared(_ x: SIMD3<Double>, _ y: SIMD3<Double>) -> Double
func mix(_ x: SIMD3<Double>, _ y: SIMD3<Double>, t: SIMD3<Double>) -> SIMD3<Double>
func mix(_ x: SIMD3<Double>, _ y: SIMD3<Double>, t: Double) -> SIMD3<Double>
func length(_ x: SIMD4<Double>) -> Double
func length_squared(_ x: SIMD4<Double>) -> Double
func normalize(_ x: SIMD4<Double>) -> SIMD4<Double>
func dot(_ x: SIMD4<Double>, _ y: SIMD4<Double>) -> Double
func distance(_ x: SIMD4<Double>, _ y: SIMD4<Double>) -> Double
func distance_squared(_ x: SIMD4<Double>, _ y: SIMD4<Double>) -> Double
func mix(_ x: SIMD4<Double>, _ y: SIMD4<Double>, t: SIMD4<Double>) -> SIMD4<Double>
func mix(_ x: SIMD4<Double>, _ y: SIMD4<Double>, t: Double) -> SIMD4<Double>
func cross(_ x: SIMD2<Float>, _ y: SIMD2<Float>) -> SIMD3<Float>
func cross(_ x: SIMD3<Float>, _ y: SIMD3<Float>) -> SIMD3<Float>
func cross(_ x: SIMD2<Double>, _ y: SIMD2<Double>) -> SIMD3<Double>
func cross(_ x: SIMD3<Double>, _ y: SIMD3<Double>) -> SIMD3<Double>
typealias float3x3 = simd_float3x3

extension simd_float3x3: Equatable {
  init(_ scalar: Float)
  init(diagonal: SIMD3<Float>)
  init(_ columns: [SIMD3<Float>])
  init(rows: [SIMD3<Float>])
  init(_ col0: SIMD3<Float>, _ col1: SIMD3<Float>, _ col2: SIMD3<Float>)
  init(_ quaternion: simd_quatf)
  subscript(column: Int) -> SIMD3<Float> { get set }
  subscript(column: Int, row: Int) -> Float { get set }
  var transpose: simd_float3x3 { get }
  var inverse: simd_float3x3 { get }
  var determinant: Float { get }
  static func * (lhs: simd_float3x3, rhs: simd_float3x3) -> simd_float3x3
  static func * (lhs: simd_float3x3, rhs: SIMD3<Float>) -> SIMD3<Float>
  static func * (lhs: SIMD3<Float>, rhs: simd_float3x3) -> SIMD3<Float>
  static func * (lhs: Float, rhs: simd_float3x3) -> simd_float3x3
  static func * (lhs: simd_float3x3, rhs: Float) -> simd_float3x3
}

typealias float4x4 = simd_float4x4

extension simd_float4x4: Equatable {
  init(_ scalar: Float)
  init(diagonal: SIMD4<Float>)
  init(_ columns: [SIMD4<Float>])
  init(rows: [SIMD4<Float>])
  init(_ col0: SIMD4<Float>, _ col1: SIMD4<Float>, _ col2: SIMD4<Float>, _ col3: SIMD4<Float>)
  init(_ quaternion: simd_quatf)
  subscript(column: Int) -> SIMD4<Float> { get set }
  subscript(column: Int, row: Int) -> Float { get set }
  var transpose: simd_float4x4 { get }
  var inverse: simd_float4x4 { get }
  var determinant: Float { get }
  static func * (lhs: simd_float4x4, rhs: simd_float4x4) -> simd_float4x4
  static func * (lhs: simd_float4x4, rhs: SIMD4<Float>) -> SIMD4<Float>
  static func * (lhs: SIMD4<Float>, rhs: simd_float4x4) -> SIMD4<Float>
  static func * (lhs: Float, rhs: simd_float4x4) -> simd_float4x4
  static func * (lhs: simd_float4x4, rhs: Float) -> simd_float4x4
}

extension simd_quatf: Equatable {
  init(ix: Float, iy: Float, iz: Float, r: Float)
  init(real: Float, imag: SIMD3<Float>)
  init(angle: Float, axis: SIMD3<Float>)
  init(from: SIMD3<Float>, to: SIMD3<Float>)
  init(_ rotationMatrix: simd_float3x3)
  init(_ rotationMatrix: simd_float4x4)
  var real: Float
  var imag: SIMD3<Float>
  var angle: Float { get }
  var length: Float { get }
  var axis: SIMD3<Float> { get }
  var conjugate: simd_quatf { get }
  var inverse: simd_quatf { get }
  var normalized: simd_quatf { get }
  func act(_ vector: SIMD3<Float>) -> SIMD3<Float>
  static func * (lhs: simd_quatf, rhs: simd_quatf) -> simd_quatf
  static func * (lhs: Float, rhs: simd_quatf) -> simd_quatf
  static func * (lhs: simd_quatf, rhs: Float) -> simd_quatf
}
