@_c(NSTimeInterval) typealias TimeInterval = Double
typealias unichar = UInt16
@_c(NSComparator) typealias Comparator = (Any, Any) -> ComparisonResult
let NSFoundationVersionNumber: Double
@_cMacro let NSTimeIntervalSince1970: Double

@_cEnum(NSComparisonResult, prefix: NS) enum ComparisonResult: Int {
  case orderedAscending, orderedSame, orderedDescending
}

@_cEnum(NSQualityOfService) enum QualityOfService: Int {
  case userInteractive, userInitiated, utility, background, `default`
}

@_cEnum(NSEnumerationOptions, prefix: NSEnumeration) struct NSEnumerationOptions: OptionSet {
  let rawValue: UInt
  static let concurrent, reverse: NSEnumerationOptions
}

@_cEnum(NSSortOptions, prefix: NSSort) struct NSSortOptions: OptionSet {
  let rawValue: UInt
  static let concurrent, stable: NSSortOptions
}

func NSStringFromSelector(_ aSelector: Selector) -> String
func NSSelectorFromString(_ aSelectorName: String) -> Selector
func NSStringFromClass(_ aClass: AnyClass) -> String
func NSClassFromString(_ aClassName: String) -> AnyClass?
func NSStringFromProtocol(_ proto: Protocol) -> String
func NSProtocolFromString(_ namestr: String) -> Protocol?
func NSLogv(_ format: String, _ args: CVaListPointer)
func NSUserName() -> String
func NSFullUserName() -> String
func NSHomeDirectory() -> String
func NSTemporaryDirectory() -> String
func NSOpenStepRootDirectory() -> String
func NSHomeDirectoryForUser(_ userName: String?) -> String?
func NSSearchPathForDirectoriesInDomains(_ directory: FileManager.SearchPathDirectory, _ domainMask: FileManager.SearchPathDomainMask, _ expandTilde: Bool) -> [String]

@_c(_NSRange) struct _NSRange {
  var location: Int
  var length: Int
}

typealias NSRange = _NSRange
typealias NSRangePointer = UnsafeMutablePointer<NSRange>
func NSMakeRange(_ loc: Int, _ len: Int) -> NSRange
func NSMaxRange(_ range: NSRange) -> Int
func NSLocationInRange(_ loc: Int, _ range: NSRange) -> Bool
func NSEqualRanges(_ range1: NSRange, _ range2: NSRange) -> Bool
func NSUnionRange(_ range1: NSRange, _ range2: NSRange) -> NSRange
func NSIntersectionRange(_ range1: NSRange, _ range2: NSRange) -> NSRange
func NSStringFromRange(_ range: NSRange) -> String
func NSRangeFromString(_ aString: String) -> NSRange

protocol NSCopying {
  @objc(copyWithZone:) func copy(with zone: NSZone? = nil) -> Any
}

protocol NSMutableCopying {
  @objc(mutableCopyWithZone:) func mutableCopy(with zone: NSZone? = nil) -> Any
}

protocol NSCoding {
  @objc(encodeWithCoder:) func encode(with coder: NSCoder)
  init?(coder: NSCoder)
}

protocol NSSecureCoding: NSCoding {
  static var supportsSecureCoding: Bool { get }
}

protocol NSFastEnumeration {}

protocol NSDiscardableContent {
  func beginContentAccess() -> Bool
  func endContentAccess()
  func discardContentIfPossible()
  func isContentDiscarded() -> Bool
}

class NSProxy: NSObjectProtocol {}
class NSNull: NSObject, NSCopying, NSSecureCoding {}

@_cTypedef struct NSExceptionName: Hashable, RawRepresentable {
  let rawValue: String
  init(_ rawValue: String)
  @_c(NSGenericException) static let genericException: NSExceptionName
  @_c(NSRangeException) static let rangeException: NSExceptionName
  @_c(NSInvalidArgumentException) static let invalidArgumentException: NSExceptionName
  @_c(NSInternalInconsistencyException) static let internalInconsistencyException: NSExceptionName
}

class NSException: NSObject, NSCopying, NSSecureCoding {
  init(name aName: NSExceptionName, reason aReason: String?, userInfo aUserInfo: [AnyHashable: Any]? = nil)
  var name: NSExceptionName { get }
  var reason: String? { get }
  var userInfo: [AnyHashable: Any]? { get }
  var callStackSymbols: [String] { get }
  var callStackReturnAddresses: [NSNumber] { get }
  func raise()
  class func raise(_ name: NSExceptionName, format: String, arguments argList: CVaListPointer)
}

func NSSetUncaughtExceptionHandler(_ handler: (@convention(c) (NSException) -> Void)?)
func NSGetUncaughtExceptionHandler() -> (@convention(c) (NSException) -> Void)?
