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

extension Decimal {
  struct FormatStyle: Foundation.FormatStyle, ParseableFormatStyle {
    typealias Configuration = NumberFormatStyleConfiguration
    init(locale: Locale = .autoupdatingCurrent)
    func grouping(_ group: Configuration.Grouping) -> Decimal.FormatStyle
    func precision(_ p: Configuration.Precision) -> Decimal.FormatStyle
    func sign(strategy: Configuration.SignDisplayStrategy) -> Decimal.FormatStyle
    func decimalSeparator(strategy: Configuration.DecimalSeparatorDisplayStrategy) -> Decimal.FormatStyle
    func rounded(rule: Configuration.RoundingRule = .toNearestOrEven, increment: Int? = nil) -> Decimal.FormatStyle
    func scale(_ multiplicand: Double) -> Decimal.FormatStyle
    func notation(_ notation: Configuration.Notation) -> Decimal.FormatStyle
    func locale(_ locale: Locale) -> Decimal.FormatStyle
    func format(_ value: Decimal) -> String
    var parseStrategy: Decimal.ParseStrategy<Decimal.FormatStyle> { get }
  }
  struct ParseStrategy<Format: Foundation.FormatStyle>: Foundation.ParseStrategy where Format.FormatInput == Decimal {
    func parse(_ value: String) throws -> Format.FormatInput
  }
  init<S: Foundation.ParseStrategy>(_ value: S.ParseInput, strategy: S) throws where S.ParseOutput == Decimal
  init(_ value: String, format: Decimal.FormatStyle, lenient: Bool = true) throws
  init(_ value: String, format: Decimal.FormatStyle.Percent, lenient: Bool = true) throws
  init(_ value: String, format: Decimal.FormatStyle.Currency, lenient: Bool = true) throws
  func formatted() -> String
  func formatted<S: Foundation.FormatStyle>(_ format: S) -> S.FormatOutput where S.FormatInput == Decimal
}

extension Decimal.FormatStyle {
  struct Percent: Foundation.FormatStyle, ParseableFormatStyle {
    typealias Configuration = NumberFormatStyleConfiguration
    init(locale: Locale = .autoupdatingCurrent)
    func grouping(_ group: Configuration.Grouping) -> Decimal.FormatStyle.Percent
    func precision(_ p: Configuration.Precision) -> Decimal.FormatStyle.Percent
    func sign(strategy: Configuration.SignDisplayStrategy) -> Decimal.FormatStyle.Percent
    func decimalSeparator(strategy: Configuration.DecimalSeparatorDisplayStrategy) -> Decimal.FormatStyle.Percent
    func rounded(rule: Configuration.RoundingRule = .toNearestOrEven, increment: Int? = nil) -> Decimal.FormatStyle.Percent
    func scale(_ multiplicand: Double) -> Decimal.FormatStyle.Percent
    func notation(_ notation: Configuration.Notation) -> Decimal.FormatStyle.Percent
    func locale(_ locale: Locale) -> Decimal.FormatStyle.Percent
    func format(_ value: Decimal) -> String
    var parseStrategy: Decimal.ParseStrategy<Decimal.FormatStyle.Percent> { get }
  }
  struct Currency: Foundation.FormatStyle, ParseableFormatStyle {
    typealias Configuration = CurrencyFormatStyleConfiguration
    init(code: String, locale: Locale = .autoupdatingCurrent)
    func grouping(_ group: Configuration.Grouping) -> Decimal.FormatStyle.Currency
    func precision(_ p: Configuration.Precision) -> Decimal.FormatStyle.Currency
    func sign(strategy: Configuration.SignDisplayStrategy) -> Decimal.FormatStyle.Currency
    func decimalSeparator(strategy: Configuration.DecimalSeparatorDisplayStrategy) -> Decimal.FormatStyle.Currency
    func rounded(rule: Configuration.RoundingRule = .toNearestOrEven, increment: Int? = nil) -> Decimal.FormatStyle.Currency
    func scale(_ multiplicand: Double) -> Decimal.FormatStyle.Currency
    func notation(_ notation: Configuration.Notation) -> Decimal.FormatStyle.Currency
    func locale(_ locale: Locale) -> Decimal.FormatStyle.Currency
    func presentation(_ p: Configuration.Presentation) -> Decimal.FormatStyle.Currency
    func format(_ value: Decimal) -> String
    var parseStrategy: Decimal.ParseStrategy<Decimal.FormatStyle.Currency> { get }
  }
}
