class NSRegularExpression: NSObject, NSCopying, NSSecureCoding {
  @_cEnum(NSRegularExpressionOptions, prefix: NSRegularExpression) struct Options: OptionSet {
    let rawValue: UInt
    static let caseInsensitive, allowCommentsAndWhitespace, ignoreMetacharacters, dotMatchesLineSeparators: Options
    static let anchorsMatchLines, useUnixLineSeparators, useUnicodeWordBoundaries: Options
  }
  @_cEnum(NSMatchingOptions, prefix: NSMatching) struct MatchingOptions: OptionSet {
    let rawValue: UInt
    static let reportProgress, reportCompletion, anchored, withTransparentBounds, withoutAnchoringBounds: MatchingOptions
  }
  @_cEnum(NSMatchingFlags, prefix: NSMatching) struct MatchingFlags: OptionSet {
    let rawValue: UInt
    static let progress, completed, hitEnd, requiredEnd, internalError: MatchingFlags
  }
  init(pattern: String, options: NSRegularExpression.Options = []) throws
  var pattern: String { get }
  var options: NSRegularExpression.Options { get }
  var numberOfCaptureGroups: Int { get }
  @objc(escapedPatternForString:) class func escapedPattern(for string: String) -> String
  @objc(escapedTemplateForString:) class func escapedTemplate(for string: String) -> String
  @objc(enumerateMatchesInString:options:range:usingBlock:) func enumerateMatches(in string: String, options: NSRegularExpression.MatchingOptions = [], range: NSRange, using block: (NSTextCheckingResult?, NSRegularExpression.MatchingFlags, UnsafeMutablePointer<ObjCBool>) -> Void)
  @objc(matchesInString:options:range:) func matches(in string: String, options: NSRegularExpression.MatchingOptions = [], range: NSRange) -> [NSTextCheckingResult]
  @objc(numberOfMatchesInString:options:range:) func numberOfMatches(in string: String, options: NSRegularExpression.MatchingOptions = [], range: NSRange) -> Int
  @objc(firstMatchInString:options:range:) func firstMatch(in string: String, options: NSRegularExpression.MatchingOptions = [], range: NSRange) -> NSTextCheckingResult?
  @objc(rangeOfFirstMatchInString:options:range:) func rangeOfFirstMatch(in string: String, options: NSRegularExpression.MatchingOptions = [], range: NSRange) -> NSRange
  @objc(stringByReplacingMatchesInString:options:range:withTemplate:) func stringByReplacingMatches(in string: String, options: NSRegularExpression.MatchingOptions = [], range: NSRange, withTemplate templ: String) -> String
  @objc(replaceMatchesInString:options:range:withTemplate:) @discardableResult func replaceMatches(in string: NSMutableString, options: NSRegularExpression.MatchingOptions = [], range: NSRange, withTemplate templ: String) -> Int
  @objc(replacementStringForResult:inString:offset:template:) func replacementString(for result: NSTextCheckingResult, in string: String, offset: Int, template templ: String) -> String
}

typealias NSTextCheckingTypes = UInt64

class NSDataDetector: NSRegularExpression {
  init(types checkingTypes: NSTextCheckingTypes) throws
  var checkingTypes: NSTextCheckingTypes { get }
}

@_cTypedef struct NSTextCheckingKey: Hashable, RawRepresentable {
  let rawValue: String
  init(_ rawValue: String)
  @_c(NSTextCheckingNameKey) static let name: NSTextCheckingKey
  @_c(NSTextCheckingStreetKey) static let street: NSTextCheckingKey
  @_c(NSTextCheckingCityKey) static let city: NSTextCheckingKey
  @_c(NSTextCheckingStateKey) static let state: NSTextCheckingKey
  @_c(NSTextCheckingZIPKey) static let zip: NSTextCheckingKey
  @_c(NSTextCheckingCountryKey) static let country: NSTextCheckingKey
  @_c(NSTextCheckingPhoneKey) static let phone: NSTextCheckingKey
}

class NSTextCheckingResult: NSObject, NSCopying, NSSecureCoding {
  @_cEnum(NSTextCheckingType) struct CheckingType: OptionSet {
    let rawValue: UInt64
    static let orthography, spelling, grammar, date, address, link, quote, dash, replacement, correction, regularExpression: CheckingType
    static let phoneNumber, transitInformation: CheckingType
  }
  var resultType: NSTextCheckingResult.CheckingType { get }
  var range: NSRange { get }
  var numberOfRanges: Int { get }
  @objc(rangeAtIndex:) func range(at idx: Int) -> NSRange
  func range(withName name: String) -> NSRange
  @objc(URL) var url: URL? { get }
  var date: Date? { get }
  var timeZone: TimeZone? { get }
  var duration: TimeInterval { get }
  var phoneNumber: String? { get }
  var replacementString: String? { get }
  var components: [NSTextCheckingKey: String]? { get }
  var addressComponents: [NSTextCheckingKey: String]? { get }
  var regularExpression: NSRegularExpression? { get }
  @objc(resultByAdjustingRangesWithOffset:) func adjustingRanges(offset: Int) -> NSTextCheckingResult
}
