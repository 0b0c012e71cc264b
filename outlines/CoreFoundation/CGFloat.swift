struct CGFloat: BinaryFloatingPoint, SignedNumeric, Strideable, Hashable, Codable, CustomStringConvertible, CustomReflectable, CVarArg {
  typealias NativeType = Double
  typealias Exponent = Int
  typealias RawSignificand = UInt
  typealias RawExponent = UInt
  typealias Magnitude = CGFloat
  typealias Stride = CGFloat
  typealias IntegerLiteralType = Int
  typealias FloatLiteralType = NativeType
  init()
  init(_ value: Float)
  init(_ value: Double)
  init(_ value: CGFloat)
  init<T: BinaryInteger>(_ value: T)
  init?<T: BinaryInteger>(exactly source: T)
  init(floatLiteral value: NativeType)
  init(integerLiteral value: Int)
  init(bitPattern: UInt)
  init(sign: FloatingPointSign, exponentBitPattern: UInt, significandBitPattern: UInt)
  init(sign: FloatingPointSign, exponent: Int, significand: CGFloat)
  init(nan payload: RawSignificand, signaling: Bool)
  init(from decoder: any Decoder) throws
  func encode(to encoder: any Encoder) throws
  var native: NativeType
  static var exponentBitCount: Int { get }
  static var significandBitCount: Int { get }
  static var infinity: CGFloat { get }
  static var nan: CGFloat { get }
  static var signalingNaN: CGFloat { get }
  static var greatestFiniteMagnitude: CGFloat { get }
  static var pi: CGFloat { get }
  static var leastNormalMagnitude: CGFloat { get }
  static var leastNonzeroMagnitude: CGFloat { get }
  var magnitude: CGFloat { get }
  var ulp: CGFloat { get }
  var significand: CGFloat { get }
  var nextUp: CGFloat { get }
  var binade: CGFloat { get }
  var bitPattern: UInt { get }
  var exponentBitPattern: UInt { get }
  var significandBitPattern: UInt { get }
  var sign: FloatingPointSign { get }
  var exponent: Int { get }
  var significandWidth: Int { get }
  var hashValue: Int { get }
  var isNormal: Bool { get }
  var isFinite: Bool { get }
  var isZero: Bool { get }
  var isSubnormal: Bool { get }
  var isInfinite: Bool { get }
  var isNaN: Bool { get }
  var isSignalingNaN: Bool { get }
  var isCanonical: Bool { get }
  var floatingPointClass: FloatingPointClassification { get }
  var description: String { get }
  var customMirror: Mirror { get }
  mutating func round(_ rule: FloatingPointRoundingRule)
  mutating func negate()
  mutating func formTruncatingRemainder(dividingBy other: CGFloat)
  mutating func formRemainder(dividingBy other: CGFloat)
  mutating func formSquareRoot()
  mutating func addProduct(_ lhs: CGFloat, _ rhs: CGFloat)
  func isEqual(to other: CGFloat) -> Bool
  func isLess(than other: CGFloat) -> Bool
  func isLessThanOrEqualTo(_ other: CGFloat) -> Bool
  func distance(to other: CGFloat) -> CGFloat
  func advanced(by amount: CGFloat) -> CGFloat
  func hash(into hasher: inout Hasher)
  static func + (lhs: CGFloat, rhs: CGFloat) -> CGFloat
  static func += (lhs: inout CGFloat, rhs: CGFloat)
  static func - (lhs: CGFloat, rhs: CGFloat) -> CGFloat
  static func -= (lhs: inout CGFloat, rhs: CGFloat)
  static func * (lhs: CGFloat, rhs: CGFloat) -> CGFloat
  static func *= (lhs: inout CGFloat, rhs: CGFloat)
  static func / (lhs: CGFloat, rhs: CGFloat) -> CGFloat
  static func /= (lhs: inout CGFloat, rhs: CGFloat)
}
