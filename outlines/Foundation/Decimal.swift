extension Decimal: SignedNumeric, Strideable, Comparable, Hashable, Codable, CustomStringConvertible, ExpressibleByFloatLiteral, ExpressibleByIntegerLiteral {
  typealias RoundingMode = NSDecimalNumber.RoundingMode
  typealias CalculationError = NSDecimalNumber.CalculationError
  typealias Magnitude = Decimal
  typealias Stride = Decimal
  typealias FloatLiteralType = Double
  typealias IntegerLiteralType = Int
  init(_ value: UInt8)
  init(_ value: Int8)
  init(_ value: UInt16)
  init(_ value: Int16)
  init(_ value: UInt32)
  init(_ value: Int32)
  init(_ value: UInt64)
  init(_ value: Int64)
  init(_ value: UInt)
  init(_ value: Int)
  init(_ value: Double)
  init?(string: __shared String, locale: __shared Locale? = nil)
  init(sign: FloatingPointSign, exponent: Int, significand: Decimal)
  init(signOf: Decimal, magnitudeOf magnitude: Decimal)
  init(floatLiteral value: Double)
  init(integerLiteral value: Int)
  init?<T: BinaryInteger>(exactly source: T)
  init(from decoder: any Decoder) throws
  func encode(to encoder: any Encoder) throws
  static let leastFiniteMagnitude, greatestFiniteMagnitude, leastNormalMagnitude, leastNonzeroMagnitude, pi: Decimal
  static var quietNaN: Decimal { get }
  static var nan: Decimal { get }
  var exponent: Int { get }
  var significand: Decimal { get }
  var ulp: Decimal { get }
  var nextUp: Decimal { get }
  var nextDown: Decimal { get }
  var magnitude: Decimal { get }
  var sign: FloatingPointSign { get }
  var isCanonical: Bool { get }
  var isSignMinus: Bool { get }
  var isZero: Bool { get }
  var isSubnormal: Bool { get }
  var isNormal: Bool { get }
  var isFinite: Bool { get }
  var isInfinite: Bool { get }
  var isNaN: Bool { get }
  var description: String { get }
  func isEqual(to other: Decimal) -> Bool
  func isLess(than other: Decimal) -> Bool
  func isLessThanOrEqualTo(_ other: Decimal) -> Bool
  func distance(to other: Decimal) -> Decimal
  func advanced(by n: Decimal) -> Decimal
  func hash(into hasher: inout Hasher)
  mutating func negate()
  static func == (lhs: Decimal, rhs: Decimal) -> Bool
  static func < (lhs: Decimal, rhs: Decimal) -> Bool
  static func + (lhs: Decimal, rhs: Decimal) -> Decimal
  static func += (lhs: inout Decimal, rhs: Decimal)
  static func - (lhs: Decimal, rhs: Decimal) -> Decimal
  static func -= (lhs: inout Decimal, rhs: Decimal)
  static func * (lhs: Decimal, rhs: Decimal) -> Decimal
  static func *= (lhs: inout Decimal, rhs: Decimal)
  static func / (lhs: Decimal, rhs: Decimal) -> Decimal
  static func /= (lhs: inout Decimal, rhs: Decimal)
}

func pow(_ x: Decimal, _ y: Int) -> Decimal
