func NSLocalizedString(_ key: String, tableName: String? = nil, bundle: Bundle = Bundle.main, value: String = "", comment: String) -> String
func NSLog(_ format: String, _ args: any CVarArg...)

extension String {
  typealias CompareOptions = NSString.CompareOptions
  typealias EncodingConversionOptions = NSString.EncodingConversionOptions
  typealias EnumerationOptions = NSString.EnumerationOptions
  static var availableStringEncodings: [String.Encoding] { get }
  static var defaultCStringEncoding: String.Encoding { get }
  static func localizedName(of encoding: String.Encoding) -> String
  static func localizedStringWithFormat(_ format: String, _ arguments: any CVarArg...) -> String
  init(_ cocoaString: NSString)
  init(_ characters: Slice<AttributedString.CharacterView>)
  init?(utf8String bytes: UnsafePointer<CChar>)
  init?(cString: UnsafePointer<CChar>, encoding enc: String.Encoding)
  init?(utf8String bytes: [CChar])
  init?(cString: [CChar], encoding enc: String.Encoding)
  init?(utf8String bytes: String)
  init?(cString: String, encoding enc: String.Encoding)
  init?<S: Sequence>(bytes: __shared S, encoding: String.Encoding) where S.Element == UInt8
  init?(bytesNoCopy bytes: UnsafeMutableRawPointer, length: Int, encoding: String.Encoding, freeWhenDone flag: Bool)
  init(utf16CodeUnits: UnsafePointer<unichar>, count: Int)
  init?(data: __shared Data, encoding: String.Encoding)
  init(contentsOfFile path: __shared String) throws
  init(contentsOfFile path: __shared String, encoding enc: String.Encoding) throws
  init(contentsOfFile path: __shared String, usedEncoding: inout String.Encoding) throws
  init(contentsOf url: __shared URL) throws
  init(contentsOf url: __shared URL, encoding enc: String.Encoding) throws
  init(contentsOf url: __shared URL, usedEncoding: inout String.Encoding) throws
  init(format: __shared String, _ arguments: any CVarArg...)
  init(format: __shared String, arguments: __shared [any CVarArg])
  init(format: __shared String, locale: __shared Locale?, _ args: any CVarArg...)
  init(format: __shared String, locale: __shared Locale?, arguments: __shared [any CVarArg])
  init?(utf8String bytes: inout CChar)
  init?(cString: inout CChar, encoding enc: String.Encoding)
  init(utf16CodeUnitsNoCopy: UnsafePointer<unichar>, count: Int, freeWhenDone flag: Bool)
  init(_ name: URL.Template.VariableName)
}

extension StringProtocol {
  var capitalized: String { get }
  var localizedCapitalized: String { get }
  var localizedLowercase: String { get }
  var localizedUppercase: String { get }
  var decomposedStringWithCanonicalMapping: String { get }
  var decomposedStringWithCompatibilityMapping: String { get }
  var precomposedStringWithCanonicalMapping: String { get }
  var precomposedStringWithCompatibilityMapping: String { get }
  var removingPercentEncoding: String? { get }
  var fastestEncoding: String.Encoding { get }
  var smallestEncoding: String.Encoding { get }
  var hash: Int { get }
  func capitalized(with locale: Locale?) -> String
  func lowercased(with locale: Locale?) -> String
  func uppercased(with locale: Locale?) -> String
  func canBeConverted(to encoding: String.Encoding) -> Bool
  func caseInsensitiveCompare<T: StringProtocol>(_ aString: T) -> ComparisonResult
  func localizedCaseInsensitiveCompare<T: StringProtocol>(_ aString: T) -> ComparisonResult
  func localizedCompare<T: StringProtocol>(_ aString: T) -> ComparisonResult
  func localizedStandardCompare<T: StringProtocol>(_ aString: T) -> ComparisonResult
  func compare<T: StringProtocol>(_ aString: T, options mask: String.CompareOptions = [], range: Range<Self.Index>? = nil, locale: Locale? = nil) -> ComparisonResult
  func commonPrefix<T: StringProtocol>(with aString: T, options: String.CompareOptions = []) -> String
  func components(separatedBy separator: CharacterSet) -> [String]
  func components<T: StringProtocol>(separatedBy separator: T) -> [String]
  func cString(using encoding: String.Encoding) -> [CChar]?
  func getCString(_ buffer: inout [CChar], maxLength: Int, encoding: String.Encoding) -> Bool
  func data(using encoding: String.Encoding, allowLossyConversion: Bool = false) -> Data?
  func lengthOfBytes(using encoding: String.Encoding) -> Int
  func maximumLengthOfBytes(using encoding: String.Encoding) -> Int
  func enumerateLines(invoking body: @escaping (_ line: String, _ stop: inout Bool) -> Void)
  func enumerateSubstrings<R: RangeExpression>(in range: R, options opts: String.EnumerationOptions = [], _ body: @escaping (_ substring: String?, _ substringRange: Range<Self.Index>, _ enclosingRange: Range<Self.Index>, inout Bool) -> Void) where R.Bound == String.Index
  func addingPercentEncoding(withAllowedCharacters allowedCharacters: CharacterSet) -> String?
  func appendingFormat<T: StringProtocol>(_ format: T, _ arguments: any CVarArg...) -> String
  func appending<T: StringProtocol>(_ aString: T) -> String
  func folding(options: String.CompareOptions = [], locale: Locale?) -> String
  func padding<T: StringProtocol>(toLength newLength: Int, withPad padString: T, startingAt padIndex: Int) -> String
  func replacingCharacters<T: StringProtocol, R: RangeExpression>(in range: R, with replacement: T) -> String where R.Bound == String.Index
  func replacingOccurrences<Target: StringProtocol, Replacement: StringProtocol>(of target: Target, with replacement: Replacement, options: String.CompareOptions = [], range searchRange: Range<Self.Index>? = nil) -> String
  func trimmingCharacters(in set: CharacterSet) -> String
  func applyingTransform(_ transform: StringTransform, reverse: Bool) -> String?
  func rangeOfCharacter(from aSet: CharacterSet, options mask: String.CompareOptions = [], range aRange: Range<Self.Index>? = nil) -> Range<Self.Index>?
  func rangeOfComposedCharacterSequence(at anIndex: Self.Index) -> Range<Self.Index>
  func rangeOfComposedCharacterSequences<R: RangeExpression>(for range: R) -> Range<Self.Index> where R.Bound == String.Index
  func range<T: StringProtocol>(of aString: T, options mask: String.CompareOptions = [], range searchRange: Range<Self.Index>? = nil, locale: Locale? = nil) -> Range<Self.Index>?
  func localizedStandardRange<T: StringProtocol>(of string: T) -> Range<Self.Index>?
  func contains<T: StringProtocol>(_ other: T) -> Bool
  func localizedCaseInsensitiveContains<T: StringProtocol>(_ other: T) -> Bool
  func localizedStandardContains<T: StringProtocol>(_ other: T) -> Bool
  func substring(from index: Self.Index) -> String
  func substring(to index: Self.Index) -> String
  func substring(with aRange: Range<Self.Index>) -> String
  func getLineStart<R: RangeExpression>(_ start: UnsafeMutablePointer<Self.Index>, end: UnsafeMutablePointer<Self.Index>, contentsEnd: UnsafeMutablePointer<Self.Index>, for range: R) where R.Bound == String.Index
  func getParagraphStart<R: RangeExpression>(_ start: UnsafeMutablePointer<Self.Index>, end: UnsafeMutablePointer<Self.Index>, contentsEnd: UnsafeMutablePointer<Self.Index>, for range: R) where R.Bound == String.Index
  func propertyList() -> Any
  func propertyListFromStringsFileFormat() -> [String: String]
}

extension NSString: ExpressibleByStringLiteral {
  required convenience init(stringLiteral value: StaticString)
  convenience init(format: __shared NSString, _ args: any CVarArg...)
  convenience init(format: __shared NSString, locale: Locale?, _ args: any CVarArg...)
  convenience init(string aString: __shared NSString)
  class func localizedStringWithFormat(_ format: NSString, _ args: any CVarArg...) -> Self
  func appendingFormat(_ format: NSString, _ args: any CVarArg...) -> NSString
}

extension NSMutableString {
  func appendFormat(_ format: NSString, _ args: any CVarArg...)
}

extension NSRange: Hashable, Codable, CustomStringConvertible, CustomDebugStringConvertible {
  init<R: RangeExpression>(_ region: R) where R.Bound: FixedWidthInteger
  init?(_ string: __shared String)
  init<R: RangeExpression, S: StringProtocol>(_ region: R, in target: S) where R.Bound == String.Index
  init<R: RangeExpression, S: AttributedStringProtocol>(_ region: R, in target: S) where R.Bound == AttributedString.Index
  var lowerBound: Int { get }
  var upperBound: Int { get }
  var description: String { get }
  var debugDescription: String { get }
  func contains(_ index: Int) -> Bool
  mutating func formUnion(_ other: NSRange)
  func union(_ other: NSRange) -> NSRange
  func intersection(_ other: NSRange) -> NSRange?
  static func == (lhs: NSRange, rhs: NSRange) -> Bool
  func hash(into hasher: inout Hasher)
}

extension Range where Bound: BinaryInteger {
  init?(_ range: NSRange)
}

extension Range where Bound == Int {
  init?(_ range: NSRange)
}

extension Range where Bound == String.Index {
  init?(_ range: NSRange, in string: __shared String)
  init?<S: StringProtocol>(_ range: NSRange, in string: __shared S)
  init?<R: RangeExpression, S: StringProtocol>(_ region: R, in string: S) where R.Bound == AttributedString.Index
}

extension Range where Bound == AttributedString.Index {
  init?<S: AttributedStringProtocol>(_ range: NSRange, in string: S)
  init?<R: RangeExpression, S: AttributedStringProtocol>(_ region: R, in attributedString: S) where R.Bound == String.Index
}

extension Scanner {
  enum NumberRepresentation {
    case decimal, hexadecimal
  }
  var currentIndex: String.Index
  func scanInt(representation: Scanner.NumberRepresentation = .decimal) -> Int?
  func scanInt32(representation: Scanner.NumberRepresentation = .decimal) -> Int32?
  func scanInt64(representation: Scanner.NumberRepresentation = .decimal) -> Int64?
  func scanUInt64(representation: Scanner.NumberRepresentation = .decimal) -> UInt64?
  func scanFloat(representation: Scanner.NumberRepresentation = .decimal) -> Float?
  func scanDouble(representation: Scanner.NumberRepresentation = .decimal) -> Double?
  func scanDecimal() -> Decimal?
  func scanString(_ searchString: String) -> String?
  func scanUpToString(_ searchString: String) -> String?
  func scanCharacters(from set: CharacterSet) -> String?
  func scanUpToCharacters(from set: CharacterSet) -> String?
  func scanCharacter() -> Character?
}

extension String.StandardComparator {
  static let localizedStandard, localized: String.StandardComparator
}

extension SortComparator where Self == String.Comparator {
  static var localizedStandard: String.Comparator { get }
  static var localized: String.Comparator { get }
}

extension AttributedString {
  struct MarkdownParsingOptions {
    enum FailurePolicy: Int {
      case throwError, returnPartiallyParsedIfPossible
    }
    enum InterpretedSyntax: Int {
      case full, inlineOnly, inlineOnlyPreservingWhitespace
    }
    var allowsExtendedAttributes: Bool
    var appliesSourcePositionAttributes: Bool
    var interpretedSyntax: InterpretedSyntax
    var failurePolicy: FailurePolicy
    var languageCode: String?
    init(allowsExtendedAttributes: Bool = false, interpretedSyntax: InterpretedSyntax = .full, failurePolicy: FailurePolicy = .throwError, languageCode: String? = nil)
    init(allowsExtendedAttributes: Bool = false, interpretedSyntax: InterpretedSyntax = .full, failurePolicy: FailurePolicy = .throwError, languageCode: String? = nil, appliesSourcePositionAttributes: Bool = false)
  }
  init(markdown: String, options: MarkdownParsingOptions = .init(), baseURL: URL? = nil) throws
  init<S: AttributeScope>(markdown: String, including scope: KeyPath<AttributeScopes, S.Type>, options: MarkdownParsingOptions = .init(), baseURL: URL? = nil) throws
  init<S: AttributeScope>(markdown: String, including scope: S.Type, options: MarkdownParsingOptions = .init(), baseURL: URL? = nil) throws
  init(markdown: Data, options: MarkdownParsingOptions = .init(), baseURL: URL? = nil) throws
  init<S: AttributeScope>(markdown: Data, including scope: KeyPath<AttributeScopes, S.Type>, options: MarkdownParsingOptions = .init(), baseURL: URL? = nil) throws
  init<S: AttributeScope>(markdown: Data, including scope: S.Type, options: MarkdownParsingOptions = .init(), baseURL: URL? = nil) throws
  init(contentsOf url: URL, options: MarkdownParsingOptions = .init(), baseURL: URL? = nil) throws
  init<S: AttributeScope>(contentsOf url: URL, including scope: KeyPath<AttributeScopes, S.Type>, options: MarkdownParsingOptions = .init(), baseURL: URL? = nil) throws
  init<S: AttributeScope>(contentsOf url: URL, including scope: S.Type, options: MarkdownParsingOptions = .init(), baseURL: URL? = nil) throws
  init(_ nsStr: NSAttributedString)
  init(_ substring: AttributedSubstring)
  init<S: AttributeScope>(_ nsStr: NSAttributedString, including scope: KeyPath<AttributeScopes, S.Type>) throws
  init<S: AttributeScope>(_ nsStr: NSAttributedString, including scope: S.Type) throws
  init<S: AttributeScope, T: AttributedStringProtocol>(_ other: T, including scope: KeyPath<AttributeScopes, S.Type>)
  init<S: AttributeScope, T: AttributedStringProtocol>(_ other: T, including scope: S.Type)
  init(_ substring: DiscontiguousAttributedSubstring)
}

extension AttributeContainer {
  init(_ dictionary: [NSAttributedString.Key: Any])
  init<S: AttributeScope>(_ dictionary: [NSAttributedString.Key: Any], including scope: KeyPath<AttributeScopes, S.Type>) throws
  init<S: AttributeScope>(_ dictionary: [NSAttributedString.Key: Any], including scope: S.Type) throws
}

protocol ObjectiveCConvertibleAttributedStringKey: AttributedStringKey {
  associatedtype ObjectiveCValue: NSObject
  static func objectiveCValue(for value: Self.Value) throws -> Self.ObjectiveCValue
  static func value(for object: Self.ObjectiveCValue) throws -> Self.Value
}

extension InlinePresentationIntent: Hashable, Codable {}

struct PresentationIntent: Hashable, Codable {
  enum Kind: Hashable, Codable {
    case paragraph, orderedList, unorderedList, blockQuote, thematicBreak, tableHeaderRow
    case header(level: Int)
    case listItem(ordinal: Int)
    case codeBlock(languageHint: String?)
    case table(columns: [PresentationIntent.TableColumn])
    case tableRow(rowIndex: Int)
    case tableCell(columnIndex: Int)
  }
  struct TableColumn: Hashable, Codable {}
  struct IntentType: Hashable, Codable {
    var kind: PresentationIntent.Kind
    var identity: Int
  }
  var components: [PresentationIntent.IntentType]
  var count: Int { get }
  var indentationLevel: Int { get }
}

extension AttributeScopes.FoundationAttributes {
  var inlinePresentationIntent: InlinePresentationIntentAttribute { get }
  enum InlinePresentationIntentAttribute: CodableAttributedStringKey {
    typealias Value = InlinePresentationIntent
    static let name: String
  }
  var presentationIntent: PresentationIntentAttribute { get }
  enum PresentationIntentAttribute: CodableAttributedStringKey {
    typealias Value = PresentationIntent
    static let name: String
  }
}

extension NSAttributedString {
  convenience init(_ attrStr: AttributedString)
  convenience init<S: AttributeScope>(_ attrStr: AttributedString, including scope: KeyPath<AttributeScopes, S.Type>) throws
  convenience init<S: AttributeScope>(_ attrStr: AttributedString, including scope: S.Type) throws
  convenience init(markdown: String, options: AttributedString.MarkdownParsingOptions = .init(), baseURL: URL? = nil) throws
  convenience init(markdown: Data, options: AttributedString.MarkdownParsingOptions = .init(), baseURL: URL? = nil) throws
  convenience init(contentsOf url: URL, options: AttributedString.MarkdownParsingOptions = .init(), baseURL: URL? = nil) throws
}

extension String.Comparator {
  init(options: String.CompareOptions, locale: Locale? = Locale.current, order: SortOrder = .forward)
  init(_ standardComparison: String.StandardComparator)
}

let NSNotFound: Int

extension NSRange {
  func toRange() -> Range<Int>?
}

extension NSTextCheckingResult.CheckingType {
  static var allSystemTypes: NSTextCheckingResult.CheckingType { get }
  static var allCustomTypes: NSTextCheckingResult.CheckingType { get }
  static var allTypes: NSTextCheckingResult.CheckingType { get }
}

extension Dictionary where Key == NSAttributedString.Key, Value == Any {
  init(_ container: AttributeContainer)
  init<S: AttributeScope>(_ container: AttributeContainer, including scope: KeyPath<AttributeScopes, S.Type>) throws
  init<S: AttributeScope>(_ container: AttributeContainer, including scope: S.Type) throws
}
