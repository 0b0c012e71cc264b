protocol AccelerateBuffer<Element> {
  associatedtype Element
  var count: Int { get }
}

protocol AccelerateMutableBuffer<Element>: AccelerateBuffer {}
extension Array: AccelerateMutableBuffer {}
extension ArraySlice: AccelerateMutableBuffer {}
extension ContiguousArray: AccelerateMutableBuffer {}
extension UnsafeMutableBufferPointer: AccelerateMutableBuffer {}
extension UnsafeBufferPointer: AccelerateBuffer {}

enum vDSP {
  static func mean<U: AccelerateBuffer>(_ vector: U) -> Float where U.Element == Float
  static func meanSquare<U: AccelerateBuffer>(_ vector: U) -> Float where U.Element == Float
  static func meanMagnitude<U: AccelerateBuffer>(_ vector: U) -> Float where U.Element == Float
  static func rootMeanSquare<U: AccelerateBuffer>(_ vector: U) -> Float where U.Element == Float
  static func maximumMagnitude<U: AccelerateBuffer>(_ vector: U) -> Float where U.Element == Float
  static func sum<U: AccelerateBuffer>(_ vector: U) -> Float where U.Element == Float
  static func sumOfSquares<U: AccelerateBuffer>(_ vector: U) -> Float where U.Element == Float
  static func mean<U: AccelerateBuffer>(_ vector: U) -> Double where U.Element == Double
  static func meanSquare<U: AccelerateBuffer>(_ vector: U) -> Double where U.Element == Double
  static func meanMagnitude<U: AccelerateBuffer>(_ vector: U) -> Double where U.Element == Double
  static func rootMeanSquare<U: AccelerateBuffer>(_ vector: U) -> Double where U.Element == Double
  static func maximumMagnitude<U: AccelerateBuffer>(_ vector: U) -> Double where U.Element == Double
  static func sum<U: AccelerateBuffer>(_ vector: U) -> Double where U.Element == Double
  static func sumOfSquares<U: AccelerateBuffer>(_ vector: U) -> Double where U.Element == Double
}
