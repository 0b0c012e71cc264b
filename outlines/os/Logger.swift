extension OSLogType {
  static let `default`, info, debug, error, fault: OSLogType
}

extension OSLog {
  struct Category {
    let rawValue: String
    static let pointsOfInterest, dynamicTracing, dynamicStackTracing: OSLog.Category
  }
  static let disabled, `default`: OSLog
  convenience init(subsystem: String, category: String)
  convenience init(subsystem: String, category: OSLog.Category)
  var signpostsEnabled: Bool { get }
}

func os_log(_ message: StaticString, dso: UnsafeRawPointer? = #dsohandle, log: OSLog = .default, type: OSLogType = .default, _ args: any CVarArg...)
func os_log(_ type: OSLogType, dso: UnsafeRawPointer = #dsohandle, log: OSLog = .default, _ message: StaticString, _ args: any CVarArg...)
func os_log(_ message: OSLogMessage)
func os_log(_ logLevel: OSLogType = .default, log logObject: OSLog = .default, _ message: OSLogMessage)

struct Logger {
  init()
  init(_ logObj: OSLog)
  init(subsystem: String, category: String)
  func log(_ message: OSLogMessage)
  func trace(_ message: OSLogMessage)
  func debug(_ message: OSLogMessage)
  func info(_ message: OSLogMessage)
  func notice(_ message: OSLogMessage)
  func warning(_ message: OSLogMessage)
  func error(_ message: OSLogMessage)
  func critical(_ message: OSLogMessage)
  func fault(_ message: OSLogMessage)
  func log(level: OSLogType, _ message: OSLogMessage)
}

struct OSLogMessage: ExpressibleByStringInterpolation, ExpressibleByStringLiteral {
  typealias StringInterpolation = OSLogInterpolation
  init(stringInterpolation: OSLogInterpolation)
  init(stringLiteral value: String)
}

struct OSLogPrivacy {
  enum Mask {
    case hash, none
  }
  static var `public`: OSLogPrivacy { get }
  static var `private`: OSLogPrivacy { get }
  static var sensitive: OSLogPrivacy { get }
  static var auto: OSLogPrivacy { get }
  static func `private`(mask: OSLogPrivacy.Mask) -> OSLogPrivacy
  static func sensitive(mask: OSLogPrivacy.Mask) -> OSLogPrivacy
  static func auto(mask: OSLogPrivacy.Mask) -> OSLogPrivacy
}

struct OSLogStringAlignment {
  static var none: OSLogStringAlignment { get }
  static func left(columns: @autoclosure @escaping () -> Int) -> OSLogStringAlignment
  static func right(columns: @autoclosure @escaping () -> Int) -> OSLogStringAlignment
}

struct OSLogIntegerFormatting {
  static var decimal: OSLogIntegerFormatting { get }
  static var hex: OSLogIntegerFormatting { get }
  static var octal: OSLogIntegerFormatting { get }
}

struct OSLogFloatFormatting {
  static var fixed: OSLogFloatFormatting { get }
  static var hex: OSLogFloatFormatting { get }
  static var exponential: OSLogFloatFormatting { get }
  static var hybrid: OSLogFloatFormatting { get }
  static func fixed(precision: @autoclosure @escaping () -> Int, explicitPositiveSign: Bool = false, uppercase: Bool = false) -> OSLogFloatFormatting
  static func exponential(precision: @autoclosure @escaping () -> Int, explicitPositiveSign: Bool = false, uppercase: Bool = false) -> OSLogFloatFormatting
  static func hybrid(precision: @autoclosure @escaping () -> Int, explicitPositiveSign: Bool = false, uppercase: Bool = false) -> OSLogFloatFormatting
  static func fixed(explicitPositiveSign: Bool = false, uppercase: Bool = false) -> OSLogFloatFormatting
  static func exponential(explicitPositiveSign: Bool = false, uppercase: Bool = false) -> OSLogFloatFormatting
  static func hybrid(explicitPositiveSign: Bool = false, uppercase: Bool = false) -> OSLogFloatFormatting
}

enum OSLogBoolFormat {
  case truth, answer
}

struct OSLogInterpolation: StringInterpolationProtocol {
  init(literalCapacity: Int, interpolationCount: Int)
  mutating func appendLiteral(_ literal: String)
  mutating func appendInterpolation(_ argumentString: @autoclosure @escaping () -> String, align: OSLogStringAlignment = .none, privacy: OSLogPrivacy = .auto)
  mutating func appendInterpolation<T: CustomStringConvertible>(_ value: @autoclosure @escaping () -> T, align: OSLogStringAlignment = .none, privacy: OSLogPrivacy = .auto)
  mutating func appendInterpolation(_ value: @autoclosure @escaping () -> any Any.Type, align: OSLogStringAlignment = .none, privacy: OSLogPrivacy = .auto)
  mutating func appendInterpolation(_ number: @autoclosure @escaping () -> Int, format: OSLogIntegerFormatting = .decimal, align: OSLogStringAlignment = .none, privacy: OSLogPrivacy = .auto)
  mutating func appendInterpolation(_ number: @autoclosure @escaping () -> Int8, format: OSLogIntegerFormatting = .decimal, align: OSLogStringAlignment = .none, privacy: OSLogPrivacy = .auto)
  mutating func appendInterpolation(_ number: @autoclosure @escaping () -> Int16, format: OSLogIntegerFormatting = .decimal, align: OSLogStringAlignment = .none, privacy: OSLogPrivacy = .auto)
  mutating func appendInterpolation(_ number: @autoclosure @escaping () -> Int32, format: OSLogIntegerFormatting = .decimal, align: OSLogStringAlignment = .none, privacy: OSLogPrivacy = .auto)
  mutating func appendInterpolation(_ number: @autoclosure @escaping () -> Int64, format: OSLogIntegerFormatting = .decimal, align: OSLogStringAlignment = .none, privacy: OSLogPrivacy = .auto)
  mutating func appendInterpolation(_ number: @autoclosure @escaping () -> UInt, format: OSLogIntegerFormatting = .decimal, align: OSLogStringAlignment = .none, privacy: OSLogPrivacy = .auto)
  mutating func appendInterpolation(_ number: @autoclosure @escaping () -> UInt8, format: OSLogIntegerFormatting = .decimal, align: OSLogStringAlignment = .none, privacy: OSLogPrivacy = .auto)
  mutating func appendInterpolation(_ number: @autoclosure @escaping () -> UInt16, format: OSLogIntegerFormatting = .decimal, align: OSLogStringAlignment = .none, privacy: OSLogPrivacy = .auto)
  mutating func appendInterpolation(_ number: @autoclosure @escaping () -> UInt32, format: OSLogIntegerFormatting = .decimal, align: OSLogStringAlignment = .none, privacy: OSLogPrivacy = .auto)
  mutating func appendInterpolation(_ number: @autoclosure @escaping () -> UInt64, format: OSLogIntegerFormatting = .decimal, align: OSLogStringAlignment = .none, privacy: OSLogPrivacy = .auto)
  mutating func appendInterpolation(_ number: @autoclosure @escaping () -> Float, format: OSLogFloatFormatting = .fixed, align: OSLogStringAlignment = .none, privacy: OSLogPrivacy = .auto)
  mutating func appendInterpolation(_ number: @autoclosure @escaping () -> Double, format: OSLogFloatFormatting = .fixed, align: OSLogStringAlignment = .none, privacy: OSLogPrivacy = .auto)
  mutating func appendInterpolation(_ boolean: @autoclosure @escaping () -> Bool, format: OSLogBoolFormat = .truth, privacy: OSLogPrivacy = .auto)
  mutating func appendInterpolation(_ object: @autoclosure @escaping () -> NSObject, privacy: OSLogPrivacy = .auto)
  mutating func appendInterpolation(_ object: @autoclosure @escaping () -> NSObject?, privacy: OSLogPrivacy = .auto, attributes: String = "")
  mutating func appendInterpolation(_ object: @autoclosure @escaping () -> any Error, privacy: OSLogPrivacy = .auto, attributes: String = "")
  mutating func appendInterpolation(_ object: @autoclosure @escaping () -> (any Error)?, privacy: OSLogPrivacy = .auto, attributes: String = "")
  mutating func appendInterpolation(_ number: @autoclosure @escaping () -> Float, format: OSLogFloatFormatting = .fixed, align: OSLogStringAlignment = .none, privacy: OSLogPrivacy = .auto, attributes: String)
  mutating func appendInterpolation(_ number: @autoclosure @escaping () -> Double, format: OSLogFloatFormatting = .fixed, align: OSLogStringAlignment = .none, privacy: OSLogPrivacy = .auto, attributes: String)
  mutating func appendInterpolation<T: FixedWidthInteger>(_ number: @autoclosure @escaping () -> T, format: OSLogIntegerFormatting = .decimal, align: OSLogStringAlignment = .none, privacy: OSLogPrivacy = .auto, attributes: String)
  mutating func appendInterpolation(_ object: @autoclosure @escaping () -> NSObject, privacy: OSLogPrivacy = .auto, attributes: String)
  mutating func appendInterpolation(_ value: @autoclosure @escaping () -> String, align: OSLogStringAlignment = .none, privacy: OSLogPrivacy = .auto, attributes: String)
  mutating func appendInterpolation(_ value: @autoclosure @escaping () -> any Any.Type, align: OSLogStringAlignment = .none, privacy: OSLogPrivacy = .auto, attributes: String)
  mutating func appendInterpolation<T: CustomStringConvertible>(_ value: @autoclosure @escaping () -> T, align: OSLogStringAlignment = .none, privacy: OSLogPrivacy = .auto, attributes: String)
  mutating func appendInterpolation(_ pointer: @autoclosure @escaping () -> UnsafeRawBufferPointer, format: OSLogPointerFormat = .none, privacy: OSLogPrivacy = .auto)
  mutating func appendInterpolation(_ pointer: @autoclosure @escaping () -> UnsafeRawPointer, bytes: @autoclosure @escaping () -> Int, format: OSLogPointerFormat = .none, privacy: OSLogPrivacy = .auto)
  mutating func appendInterpolation(_ number: @autoclosure @escaping () -> Int32, format: OSLogInt32ExtendedFormat, privacy: OSLogPrivacy = .auto)
  mutating func appendInterpolation(_ pointer: @autoclosure @escaping () -> UnsafeRawBufferPointer, format: OSLogPointerFormat = .none, privacy: OSLogPrivacy = .auto, attributes: String)
  mutating func appendInterpolation(_ pointer: @autoclosure @escaping () -> UnsafeRawPointer, bytes: @autoclosure @escaping () -> Int, format: OSLogPointerFormat = .none, privacy: OSLogPrivacy = .auto, attributes: String)
  mutating func appendInterpolation(_ number: @autoclosure @escaping () -> Int32, format: OSLogInt32ExtendedFormat, privacy: OSLogPrivacy = .auto, attributes: String)
  mutating func appendInterpolation(_ number: @autoclosure @escaping () -> Int, format: OSLogIntExtendedFormat, privacy: OSLogPrivacy = .auto, attributes: String = "")
}

enum OSLogPointerFormat {
  case ipv6Address, timeval, timespec, uuid, sockaddr, none
}

enum OSLogInt32ExtendedFormat {
  case ipv4Address, secondsSince1970, darwinErrno, darwinMode, darwinSignal, machErrno, bitrate, bitrateIEC
  case byteCount, byteCountIEC, truth, answer
}

enum OSLogIntExtendedFormat {
  case bitrate, bitrateIEC, byteCount, byteCountIEC, secondsSince1970
}
