class NSValue: NSObject, NSCopying, NSSecureCoding {
  init(bytes value: UnsafeRawPointer, objCType type: UnsafePointer<CChar>)
  init?(coder: NSCoder)
  @objc(+valueWithNonretainedObject:) init(nonretainedObject anObject: Any?)
  @objc(+valueWithPointer:) init(pointer: UnsafeRawPointer?)
  @objc(+valueWithRange:) init(range: NSRange)
  var objCType: UnsafePointer<CChar> { get }
  var nonretainedObjectValue: Any? { get }
  var pointerValue: UnsafeMutableRawPointer? { get }
  var rangeValue: NSRange { get }
  func getValue(_ value: UnsafeMutableRawPointer)
  func getValue(_ value: UnsafeMutableRawPointer, size: Int)
  @objc(isEqualToValue:) func isEqual(to value: NSValue) -> Bool
  #if os(macOS)
  @objc(+valueWithPoint:) init(point: NSPoint)
  var pointValue: NSPoint { get }
  @objc(+valueWithSize:) init(size: NSSize)
  var sizeValue: NSSize { get }
  @objc(+valueWithRect:) init(rect: NSRect)
  var rectValue: NSRect { get }
  @objc(+valueWithEdgeInsets:) init(edgeInsets: NSEdgeInsets)
  var edgeInsetsValue: NSEdgeInsets { get }
  #endif
}

class NSNumber: NSValue {
  init?(coder: NSCoder)
  @objc(initWithChar:) init(value: CChar)
  @objc(charValue) var int8Value: CChar { get }
  @objc(initWithUnsignedChar:) init(value: UInt8)
  @objc(unsignedCharValue) var uint8Value: UInt8 { get }
  @objc(initWithShort:) init(value: Int16)
  @objc(shortValue) var int16Value: Int16 { get }
  @objc(initWithUnsignedShort:) init(value: UInt16)
  @objc(unsignedShortValue) var uint16Value: UInt16 { get }
  @objc(initWithInt:) init(value: Int32)
  @objc(intValue) var int32Value: Int32 { get }
  @objc(initWithUnsignedInt:) init(value: UInt32)
  @objc(unsignedIntValue) var uint32Value: UInt32 { get }
  @objc(initWithLongLong:) init(value: Int64)
  @objc(longLongValue) var int64Value: Int64 { get }
  @objc(initWithUnsignedLongLong:) init(value: UInt64)
  @objc(unsignedLongLongValue) var uint64Value: UInt64 { get }
  @objc(initWithInteger:) init(value: Int)
  @objc(integerValue) var intValue: Int { get }
  @objc(initWithUnsignedInteger:) init(value: UInt)
  @objc(unsignedIntegerValue) var uintValue: UInt { get }
  @objc(initWithFloat:) init(value: Float)
  var floatValue: Float { get }
  @objc(initWithDouble:) init(value: Double)
  var doubleValue: Double { get }
  @objc(initWithBool:) init(value: Bool)
  var boolValue: Bool { get }
  var stringValue: String { get }
  var decimalValue: Decimal { get }
  func compare(_ otherNumber: NSNumber) -> ComparisonResult
  @objc(isEqualToNumber:) func isEqual(to number: NSNumber) -> Bool
  func description(withLocale locale: Any?) -> String
}

class NSDecimalNumber: NSNumber {
  @_cEnum(NSRoundingMode, prefix: NSRound) enum RoundingMode: UInt {
    case plain, down, up, bankers
  }
  @_cEnum(NSCalculationError, prefix: NSCalculation) enum CalculationError: UInt {
    case noError, lossOfPrecision, underflow, overflow, divideByZero
  }
  convenience init(mantissa: UInt64, exponent: Int16, isNegative flag: Bool)
  init(decimal dcm: Decimal)
  convenience init(string numberValue: String?)
  convenience init(string numberValue: String?, locale: Any?)
  @_usr(c:objc(cs)NSNumber(im)initWithInt:) convenience init(value: Int32)
  @_usr(c:objc(cs)NSNumber(im)initWithLongLong:) convenience init(value: Int64)
  @_usr(c:objc(cs)NSNumber(im)initWithUnsignedLongLong:) convenience init(value: UInt64)
  @_usr(c:objc(cs)NSNumber(im)initWithInteger:) convenience init(value: Int)
  @_usr(c:objc(cs)NSNumber(im)initWithUnsignedInteger:) convenience init(value: UInt)
  @_usr(c:objc(cs)NSNumber(im)initWithFloat:) convenience init(value: Float)
  @_usr(c:objc(cs)NSNumber(im)initWithDouble:) convenience init(value: Double)
  @_usr(c:objc(cs)NSNumber(im)initWithBool:) convenience init(value: Bool)
  class var zero: NSDecimalNumber { get }
  class var one: NSDecimalNumber { get }
  class var notANumber: NSDecimalNumber { get }
  @objc(minimumDecimalNumber) class var minimum: NSDecimalNumber { get }
  @objc(maximumDecimalNumber) class var maximum: NSDecimalNumber { get }
  override var decimalValue: Decimal { get }
  override var doubleValue: Double { get }
  override func compare(_ decimalNumber: NSNumber) -> ComparisonResult
  @objc(decimalNumberByAdding:) func adding(_ operand: NSDecimalNumber) -> NSDecimalNumber
  @objc(decimalNumberByAdding:withBehavior:) func adding(_ operand: NSDecimalNumber, withBehavior behavior: (any NSDecimalNumberBehaviors)?) -> NSDecimalNumber
  @objc(decimalNumberBySubtracting:) func subtracting(_ operand: NSDecimalNumber) -> NSDecimalNumber
  @objc(decimalNumberBySubtracting:withBehavior:) func subtracting(_ operand: NSDecimalNumber, withBehavior behavior: (any NSDecimalNumberBehaviors)?) -> NSDecimalNumber
  @objc(decimalNumberByMultiplyingBy:) func multiplying(by operand: NSDecimalNumber) -> NSDecimalNumber
  @objc(decimalNumberByMultiplyingBy:withBehavior:) func multiplying(by operand: NSDecimalNumber, withBehavior behavior: (any NSDecimalNumberBehaviors)?) -> NSDecimalNumber
  @objc(decimalNumberByDividingBy:) func dividing(by operand: NSDecimalNumber) -> NSDecimalNumber
  @objc(decimalNumberByDividingBy:withBehavior:) func dividing(by operand: NSDecimalNumber, withBehavior behavior: (any NSDecimalNumberBehaviors)?) -> NSDecimalNumber
  @objc(decimalNumberByRaisingToPower:) func raising(toPower operand: Int) -> NSDecimalNumber
  @objc(decimalNumberByRaisingToPower:withBehavior:) func raising(toPower operand: Int, withBehavior behavior: (any NSDecimalNumberBehaviors)?) -> NSDecimalNumber
  @objc(decimalNumberByMultiplyingByPowerOf10:) func multiplying(byPowerOf10 operand: Int16) -> NSDecimalNumber
  @objc(decimalNumberByMultiplyingByPowerOf10:withBehavior:) func multiplying(byPowerOf10 operand: Int16, withBehavior behavior: (any NSDecimalNumberBehaviors)?) -> NSDecimalNumber
  @objc(decimalNumberByRoundingAccordingToBehavior:) func rounding(accordingToBehavior behavior: (any NSDecimalNumberBehaviors)?) -> NSDecimalNumber
}

protocol NSDecimalNumberBehaviors {
  func roundingMode() -> NSDecimalNumber.RoundingMode
  func scale() -> Int16
}

class NSDecimalNumberHandler: NSObject, NSDecimalNumberBehaviors, NSCoding {
  @objc(defaultDecimalNumberHandler) class var `default`: NSDecimalNumberHandler { get }
  init(roundingMode: NSDecimalNumber.RoundingMode, scale: Int16, raiseOnExactness exact: Bool, raiseOnOverflow overflow: Bool, raiseOnUnderflow underflow: Bool, raiseOnDivideByZero divideByZero: Bool)
}

func NSDecimalRound(_ result: UnsafeMutablePointer<Decimal>, _ number: UnsafePointer<Decimal>, _ scale: Int, _ roundingMode: NSDecimalNumber.RoundingMode)
func NSDecimalString(_ dcm: UnsafePointer<Decimal>, _ locale: Any?) -> String
func NSDecimalCompare(_ leftOperand: UnsafePointer<Decimal>, _ rightOperand: UnsafePointer<Decimal>) -> ComparisonResult
func NSDecimalAdd(_ result: UnsafeMutablePointer<Decimal>, _ leftOperand: UnsafePointer<Decimal>, _ rightOperand: UnsafePointer<Decimal>, _ roundingMode: NSDecimalNumber.RoundingMode) -> NSDecimalNumber.CalculationError
func NSDecimalSubtract(_ result: UnsafeMutablePointer<Decimal>, _ leftOperand: UnsafePointer<Decimal>, _ rightOperand: UnsafePointer<Decimal>, _ roundingMode: NSDecimalNumber.RoundingMode) -> NSDecimalNumber.CalculationError
func NSDecimalMultiply(_ result: UnsafeMutablePointer<Decimal>, _ leftOperand: UnsafePointer<Decimal>, _ rightOperand: UnsafePointer<Decimal>, _ roundingMode: NSDecimalNumber.RoundingMode) -> NSDecimalNumber.CalculationError
func NSDecimalDivide(_ result: UnsafeMutablePointer<Decimal>, _ leftOperand: UnsafePointer<Decimal>, _ rightOperand: UnsafePointer<Decimal>, _ roundingMode: NSDecimalNumber.RoundingMode) -> NSDecimalNumber.CalculationError

@_cAnonymous(NSDecimal) struct Decimal {}
