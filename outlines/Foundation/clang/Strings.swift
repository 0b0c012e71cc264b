class NSString: NSObject, NSCopying, NSMutableCopying, NSSecureCoding, NSItemProviderReading, NSItemProviderWriting {
  @_cEnum(NSStringCompareOptions) struct CompareOptions: OptionSet {
    let rawValue: UInt
    @_c(NSCaseInsensitiveSearch) static let caseInsensitive: CompareOptions
    @_c(NSLiteralSearch) static let literal: CompareOptions
    @_c(NSBackwardsSearch) static let backwards: CompareOptions
    @_c(NSAnchoredSearch) static let anchored: CompareOptions
    @_c(NSNumericSearch) static let numeric: CompareOptions
    @_c(NSDiacriticInsensitiveSearch) static let diacriticInsensitive: CompareOptions
    @_c(NSWidthInsensitiveSearch) static let widthInsensitive: CompareOptions
    @_c(NSForcedOrderingSearch) static let forcedOrdering: CompareOptions
    @_c(NSRegularExpressionSearch) static let regularExpression: CompareOptions
  }
  @_cEnum(NSStringEnumerationOptions, prefix: NSStringEnumeration) struct EnumerationOptions: OptionSet {
    let rawValue: UInt
    static let byLines, byParagraphs, byComposedCharacterSequences, byWords, bySentences, byCaretPositions: EnumerationOptions
    static let byDeletionClusters, reverse, substringNotRequired, localized: EnumerationOptions
  }
  @_cEnum(NSStringEncodingConversionOptions, prefix: NSStringEncodingConversion) struct EncodingConversionOptions: OptionSet {
    let rawValue: UInt
    static let allowLossy, externalRepresentation: EncodingConversionOptions
  }
  init()
  init?(coder: NSCoder)
  convenience init(string aString: String)
  convenience init(characters: UnsafePointer<unichar>, length: Int)
  @objc(initWithUTF8String:) convenience init?(utf8String nullTerminatedCString: UnsafePointer<CChar>)
  convenience init?(cString nullTerminatedCString: UnsafePointer<CChar>, encoding: UInt)
  convenience init(format: String, arguments argList: CVaListPointer)
  convenience init?(data: Data, encoding: UInt)
  convenience init?(bytes: UnsafeRawPointer, length len: Int, encoding: UInt)
  @objc(initWithContentsOfURL:encoding:error:) convenience init(contentsOf url: URL, encoding enc: UInt) throws
  convenience init(contentsOfFile path: String, encoding enc: UInt) throws
  var length: Int { get }
  override var description: String { get }
  override var hash: Int { get }
  @objc(characterAtIndex:) func character(at index: Int) -> unichar
  @objc(substringFromIndex:) func substring(from: Int) -> String
  @objc(substringToIndex:) func substring(to: Int) -> String
  @objc(substringWithRange:) func substring(with range: NSRange) -> String
  func compare(_ string: String) -> ComparisonResult
  func caseInsensitiveCompare(_ string: String) -> ComparisonResult
  func localizedCompare(_ string: String) -> ComparisonResult
  func localizedCaseInsensitiveCompare(_ string: String) -> ComparisonResult
  func localizedStandardCompare(_ string: String) -> ComparisonResult
  func compare(_ string: String, options mask: NSString.CompareOptions = []) -> ComparisonResult
  func compare(_ string: String, options mask: NSString.CompareOptions = [], range: NSRange) -> ComparisonResult
  func compare(_ string: String, options mask: NSString.CompareOptions = [], range: NSRange, locale: Any?) -> ComparisonResult
  @objc(isEqualToString:) func isEqual(to aString: String) -> Bool
  func hasPrefix(_ str: String) -> Bool
  func hasSuffix(_ str: String) -> Bool
  @objc(containsString:) func contains(_ str: String) -> Bool
  @objc(localizedCaseInsensitiveContainsString:) func localizedCaseInsensitiveContains(_ str: String) -> Bool
  @objc(localizedStandardContainsString:) func localizedStandardContains(_ str: String) -> Bool
  @objc(commonPrefixWithString:options:) func commonPrefix(with str: String, options mask: NSString.CompareOptions = []) -> String
  @objc(localizedStandardRangeOfString:) func localizedStandardRange(of str: String) -> NSRange
  @objc(rangeOfString:) func range(of searchString: String) -> NSRange
  @objc(rangeOfString:options:) func range(of searchString: String, options mask: NSString.CompareOptions = []) -> NSRange
  @objc(rangeOfString:options:range:) func range(of searchString: String, options mask: NSString.CompareOptions = [], range: NSRange) -> NSRange
  @objc(rangeOfString:options:range:locale:) func range(of searchString: String, options mask: NSString.CompareOptions = [], range: NSRange, locale: Locale?) -> NSRange
  @objc(rangeOfCharacterFromSet:) func rangeOfCharacter(from searchSet: CharacterSet) -> NSRange
  @objc(rangeOfCharacterFromSet:options:) func rangeOfCharacter(from searchSet: CharacterSet, options mask: NSString.CompareOptions = []) -> NSRange
  @objc(rangeOfCharacterFromSet:options:range:) func rangeOfCharacter(from searchSet: CharacterSet, options mask: NSString.CompareOptions = [], range: NSRange) -> NSRange
  @objc(rangeOfComposedCharacterSequenceAtIndex:) func rangeOfComposedCharacterSequence(at index: Int) -> NSRange
  @objc(rangeOfComposedCharacterSequencesForRange:) func rangeOfComposedCharacterSequences(for range: NSRange) -> NSRange
  @objc(lineRangeForRange:) func lineRange(for range: NSRange) -> NSRange
  @objc(paragraphRangeForRange:) func paragraphRange(for range: NSRange) -> NSRange
  @objc(getLineStart:end:contentsEnd:forRange:) func getLineStart(_ startPtr: UnsafeMutablePointer<Int>?, end endPtr: UnsafeMutablePointer<Int>?, contentsEnd contentsEndPtr: UnsafeMutablePointer<Int>?, for range: NSRange)
  @objc(getParagraphStart:end:contentsEnd:forRange:) func getParagraphStart(_ startPtr: UnsafeMutablePointer<Int>?, end endPtr: UnsafeMutablePointer<Int>?, contentsEnd contentsEndPtr: UnsafeMutablePointer<Int>?, for range: NSRange)
  @objc(enumerateSubstringsInRange:options:usingBlock:) func enumerateSubstrings(in range: NSRange, options opts: NSString.EnumerationOptions = [], using block: @escaping (String?, NSRange, NSRange, UnsafeMutablePointer<ObjCBool>) -> Void)
  @objc(enumerateLinesUsingBlock:) func enumerateLines(_ block: @escaping (String, UnsafeMutablePointer<ObjCBool>) -> Void)
  var doubleValue: Double { get }
  var floatValue: Float { get }
  var intValue: Int32 { get }
  var integerValue: Int { get }
  var longLongValue: Int64 { get }
  var boolValue: Bool { get }
  @objc(uppercaseString) var uppercased: String { get }
  @objc(uppercaseStringWithLocale:) func uppercased(with locale: Locale?) -> String
  @objc(lowercaseString) var lowercased: String { get }
  @objc(lowercaseStringWithLocale:) func lowercased(with locale: Locale?) -> String
  @objc(capitalizedString) var capitalized: String { get }
  @objc(capitalizedStringWithLocale:) func capitalized(with locale: Locale?) -> String
  @objc(localizedUppercaseString) var localizedUppercase: String { get }
  @objc(localizedLowercaseString) var localizedLowercase: String { get }
  @objc(localizedCapitalizedString) var localizedCapitalized: String { get }
  @objc(UTF8String) var utf8String: UnsafePointer<CChar>? { get }
  var fileSystemRepresentation: UnsafePointer<CChar> { get }
  @objc(dataUsingEncoding:) func data(using encoding: UInt) -> Data?
  @objc(dataUsingEncoding:allowLossyConversion:) func data(using encoding: UInt, allowLossyConversion lossy: Bool) -> Data?
  @objc(cStringUsingEncoding:) func cString(using encoding: UInt) -> UnsafePointer<CChar>?
  @objc(lengthOfBytesUsingEncoding:) func lengthOfBytes(using enc: UInt) -> Int
  @objc(componentsSeparatedByString:) func components(separatedBy separator: String) -> [String]
  @objc(componentsSeparatedByCharactersInSet:) func components(separatedBy separator: CharacterSet) -> [String]
  @objc(stringByAppendingString:) func appending(_ aString: String) -> String
  @objc(stringByTrimmingCharactersInSet:) func trimmingCharacters(in set: CharacterSet) -> String
  @objc(stringByPaddingToLength:withString:startingAtIndex:) func padding(toLength newLength: Int, withPad padString: String, startingAt padIndex: Int) -> String
  @objc(stringByFoldingWithOptions:locale:) func folding(options: NSString.CompareOptions = [], locale: Locale?) -> String
  @objc(stringByReplacingOccurrencesOfString:withString:) func replacingOccurrences(of target: String, with replacement: String) -> String
  @objc(stringByReplacingOccurrencesOfString:withString:options:range:) func replacingOccurrences(of target: String, with replacement: String, options: NSString.CompareOptions = [], range searchRange: NSRange) -> String
  @objc(stringByReplacingCharactersInRange:withString:) func replacingCharacters(in range: NSRange, with replacement: String) -> String
  @objc(stringByApplyingTransform:reverse:) func applyingTransform(_ transform: StringTransform, reverse: Bool) -> String?
  @objc(stringByAddingPercentEncodingWithAllowedCharacters:) func addingPercentEncoding(withAllowedCharacters allowedCharacters: CharacterSet) -> String?
  @objc(stringByRemovingPercentEncoding) var removingPercentEncoding: String? { get }
  @objc(writeToURL:atomically:encoding:error:) func write(to url: URL, atomically useAuxiliaryFile: Bool, encoding enc: UInt) throws
  func write(toFile path: String, atomically useAuxiliaryFile: Bool, encoding enc: UInt) throws
  var lastPathComponent: String { get }
  var pathExtension: String { get }
  @objc(stringByDeletingLastPathComponent) var deletingLastPathComponent: String { get }
  @objc(stringByDeletingPathExtension) var deletingPathExtension: String { get }
  @objc(stringByAbbreviatingWithTildeInPath) var abbreviatingWithTildeInPath: String { get }
  @objc(stringByExpandingTildeInPath) var expandingTildeInPath: String { get }
  @objc(stringByStandardizingPath) var standardizingPath: String { get }
  @objc(stringByResolvingSymlinksInPath) var resolvingSymlinksInPath: String { get }
  var precomposedStringWithCanonicalMapping: String { get }
  var decomposedStringWithCanonicalMapping: String { get }
  var pathComponents: [String] { get }
  var isAbsolutePath: Bool { get }
  @objc(stringByAppendingPathComponent:) func appendingPathComponent(_ str: String) -> String
  @objc(stringByAppendingPathExtension:) func appendingPathExtension(_ str: String) -> String?
  class func path(withComponents components: [String]) -> String
  convenience init(format: String, locale: Any?, arguments argList: CVaListPointer)
  @objc(initWithContentsOfURL:usedEncoding:error:) convenience init(contentsOf url: URL, usedEncoding enc: UnsafeMutablePointer<UInt>?) throws
  convenience init(contentsOfFile path: String, usedEncoding enc: UnsafeMutablePointer<UInt>?) throws
  @objc(stringEncodingForData:encodingOptions:convertedString:usedLossyConversion:) class func stringEncoding(for data: Data, encodingOptions opts: [StringEncodingDetectionOptionsKey: Any]? = nil, convertedString string: AutoreleasingUnsafeMutablePointer<NSString?>?, usedLossyConversion: UnsafeMutablePointer<ObjCBool>?) -> UInt
}

@_usr(c:@Ea@NSASCIIStringEncoding@NSASCIIStringEncoding) var NSASCIIStringEncoding: UInt { get }
@_usr(c:@Ea@NSASCIIStringEncoding@NSUTF8StringEncoding) var NSUTF8StringEncoding: UInt { get }
@_usr(c:@Ea@NSASCIIStringEncoding@NSISOLatin1StringEncoding) var NSISOLatin1StringEncoding: UInt { get }
@_usr(c:@Ea@NSASCIIStringEncoding@NSUnicodeStringEncoding) var NSUnicodeStringEncoding: UInt { get }
@_usr(c:@Ea@NSASCIIStringEncoding@NSUTF16StringEncoding) var NSUTF16StringEncoding: UInt { get }

class NSMutableString: NSString {
  init(capacity: Int)
  @_usr(c:objc(cs)NSString(im)init) init()
  @_usr(c:objc(cs)NSString(im)initWithString:) convenience init(string aString: String)
  @objc(replaceCharactersInRange:withString:) func replaceCharacters(in range: NSRange, with aString: String)
  @objc(insertString:atIndex:) func insert(_ aString: String, at loc: Int)
  @objc(deleteCharactersInRange:) func deleteCharacters(in range: NSRange)
  @objc(appendString:) func append(_ aString: String)
  func setString(_ aString: String)
  @objc(replaceOccurrencesOfString:withString:options:range:) @discardableResult func replaceOccurrences(of target: String, with replacement: String, options: NSString.CompareOptions = [], range searchRange: NSRange) -> Int
}

@_cTypedef(NSStringTransform) struct StringTransform: Hashable, RawRepresentable {
  let rawValue: String
  init(_ rawValue: String)
  static let latinToKatakana, latinToHiragana, latinToHangul, latinToArabic, latinToHebrew, latinToThai, latinToCyrillic: StringTransform
  static let latinToGreek, toLatin, mandarinToLatin, hiraganaToKatakana, fullwidthToHalfwidth, toXMLHex, toUnicodeName: StringTransform
  static let stripCombiningMarks, stripDiacritics: StringTransform
}

class NSCharacterSet: NSObject, NSCopying, NSMutableCopying, NSSecureCoding {
  @objc(controlCharacterSet) class var controlCharacters: CharacterSet { get }
  @objc(whitespaceCharacterSet) class var whitespaces: CharacterSet { get }
  @objc(whitespaceAndNewlineCharacterSet) class var whitespacesAndNewlines: CharacterSet { get }
  @objc(decimalDigitCharacterSet) class var decimalDigits: CharacterSet { get }
  @objc(letterCharacterSet) class var letters: CharacterSet { get }
  @objc(lowercaseLetterCharacterSet) class var lowercaseLetters: CharacterSet { get }
  @objc(uppercaseLetterCharacterSet) class var uppercaseLetters: CharacterSet { get }
  @objc(alphanumericCharacterSet) class var alphanumerics: CharacterSet { get }
  @objc(punctuationCharacterSet) class var punctuationCharacters: CharacterSet { get }
  @objc(symbolCharacterSet) class var symbols: CharacterSet { get }
  @objc(newlineCharacterSet) class var newlines: CharacterSet { get }
  @objc(URLQueryAllowedCharacterSet) class var urlQueryAllowed: CharacterSet { get }
  @objc(URLPathAllowedCharacterSet) class var urlPathAllowed: CharacterSet { get }
  @objc(URLHostAllowedCharacterSet) class var urlHostAllowed: CharacterSet { get }
  @objc(URLFragmentAllowedCharacterSet) class var urlFragmentAllowed: CharacterSet { get }
  @objc(+characterSetWithCharactersInString:) init(charactersIn aString: String)
  @objc(+characterSetWithRange:) init(range aRange: NSRange)
  @objc(invertedSet) var inverted: CharacterSet { get }
  func characterIsMember(_ aCharacter: unichar) -> Bool
  func longCharacterIsMember(_ theLongChar: UTF32Char) -> Bool
}

class NSMutableCharacterSet: NSCharacterSet {
  @objc(addCharactersInString:) func addCharacters(in aString: String)
  @objc(addCharactersInRange:) func addCharacters(in aRange: NSRange)
  @objc(removeCharactersInString:) func removeCharacters(in aString: String)
  @objc(removeCharactersInRange:) func removeCharacters(in aRange: NSRange)
  @objc(formUnionWithCharacterSet:) func formUnion(with otherSet: CharacterSet)
  func invert()
  @objc(alphanumericCharacterSet) class func alphanumeric() -> NSMutableCharacterSet
}

@objc(NSScanner) class Scanner: NSObject, NSCopying {
  init(string: String)
  var string: String { get }
  var scanLocation: Int
  var charactersToBeSkipped: CharacterSet?
  var caseSensitive: Bool
  var locale: Any?
  var isAtEnd: Bool { get }
  @objc(scanInt:) @discardableResult func scanInt32(_ result: UnsafeMutablePointer<Int32>?) -> Bool
  @objc(scanInteger:) @discardableResult func scanInt(_ result: UnsafeMutablePointer<Int>?) -> Bool
  @objc(scanLongLong:) @discardableResult func scanInt64(_ result: UnsafeMutablePointer<Int64>?) -> Bool
  @objc(scanUnsignedLongLong:) @discardableResult func scanUnsignedLongLong(_ result: UnsafeMutablePointer<UInt64>?) -> Bool
  @objc(scanFloat:) @discardableResult func scanFloat(_ result: UnsafeMutablePointer<Float>?) -> Bool
  @objc(scanDouble:) @discardableResult func scanDouble(_ result: UnsafeMutablePointer<Double>?) -> Bool
  @objc(scanHexInt:) @discardableResult func scanHexInt32(_ result: UnsafeMutablePointer<UInt32>?) -> Bool
  @objc(scanHexLongLong:) @discardableResult func scanHexInt64(_ result: UnsafeMutablePointer<UInt64>?) -> Bool
  @objc(scanHexFloat:) @discardableResult func scanHexFloat(_ result: UnsafeMutablePointer<Float>?) -> Bool
  @objc(scanHexDouble:) @discardableResult func scanHexDouble(_ result: UnsafeMutablePointer<Double>?) -> Bool
  @objc(scanDecimal:) @discardableResult func scanDecimal(_ result: UnsafeMutablePointer<Decimal>?) -> Bool
  @objc(scanString:intoString:) @discardableResult func scanString(_ value: String, into result: AutoreleasingUnsafeMutablePointer<NSString?>?) -> Bool
  @objc(scanCharactersFromSet:intoString:) @discardableResult func scanCharacters(from value: CharacterSet, into result: AutoreleasingUnsafeMutablePointer<NSString?>?) -> Bool
  @objc(scanUpToString:intoString:) @discardableResult func scanUpTo(_ value: String, into result: AutoreleasingUnsafeMutablePointer<NSString?>?) -> Bool
  @objc(scanUpToCharactersFromSet:intoString:) @discardableResult func scanUpToCharacters(from value: CharacterSet, into result: AutoreleasingUnsafeMutablePointer<NSString?>?) -> Bool
}

@_cTypedef(NSStringEncodingDetectionOptionsKey, prefix: NSStringEncodingDetection) struct StringEncodingDetectionOptionsKey: Hashable, RawRepresentable {
  let rawValue: String
  static let suggestedEncodingsKey, disallowedEncodingsKey, useOnlySuggestedEncodingsKey, allowLossyKey, likelyLanguageKey: StringEncodingDetectionOptionsKey
}
