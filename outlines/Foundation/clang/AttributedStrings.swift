@_cEnum(NSInlinePresentationIntent) struct InlinePresentationIntent: OptionSet {
  let rawValue: UInt
  static let emphasized, stronglyEmphasized, code, strikethrough, softBreak, lineBreak, inlineHTML, blockHTML: InlinePresentationIntent
}

class NSAttributedString: NSObject, NSCopying, NSMutableCopying, NSSecureCoding {
  @_cTypedef(NSAttributedStringKey) struct Key: Hashable, RawRepresentable {
    let rawValue: String
    init(_ rawValue: String)
    @_c(NSInlinePresentationIntentAttributeName) static let inlinePresentationIntent: Key
    @_c(NSAlternateDescriptionAttributeName) static let alternateDescription: Key
    @_c(NSImageURLAttributeName) static let imageURL: Key
    @_c(NSLanguageIdentifierAttributeName) static let languageIdentifier: Key
    @_c(NSPresentationIntentAttributeName) static let presentationIntentAttributeName: Key
  }
  @_cEnum(NSAttributedStringEnumerationOptions, prefix: NSAttributedStringEnumeration) struct EnumerationOptions: OptionSet {
    let rawValue: UInt
    static let reverse, longestEffectiveRangeNotRequired: EnumerationOptions
  }
  @_usr(c:objc(cs)NSObject(im)init) init()
  init(string str: String)
  init(string str: String, attributes attrs: [NSAttributedString.Key: Any]? = nil)
  init(attributedString attrStr: NSAttributedString)
  var string: String { get }
  var length: Int { get }
  @objc(attributesAtIndex:effectiveRange:) func attributes(at location: Int, effectiveRange range: NSRangePointer?) -> [NSAttributedString.Key: Any]
  @objc(attributesAtIndex:longestEffectiveRange:inRange:) func attributes(at location: Int, longestEffectiveRange range: NSRangePointer?, in rangeLimit: NSRange) -> [NSAttributedString.Key: Any]
  @objc(attribute:atIndex:effectiveRange:) func attribute(_ attrName: NSAttributedString.Key, at location: Int, effectiveRange range: NSRangePointer?) -> Any?
  @objc(attribute:atIndex:longestEffectiveRange:inRange:) func attribute(_ attrName: NSAttributedString.Key, at location: Int, longestEffectiveRange range: NSRangePointer?, in rangeLimit: NSRange) -> Any?
  @objc(attributedSubstringFromRange:) func attributedSubstring(from range: NSRange) -> NSAttributedString
  @objc(isEqualToAttributedString:) func isEqual(to other: NSAttributedString) -> Bool
  @objc(enumerateAttributesInRange:options:usingBlock:) func enumerateAttributes(in enumerationRange: NSRange, options opts: NSAttributedString.EnumerationOptions = [], using block: ([NSAttributedString.Key: Any], NSRange, UnsafeMutablePointer<ObjCBool>) -> Void)
  @objc(enumerateAttribute:inRange:options:usingBlock:) func enumerateAttribute(_ attrName: NSAttributedString.Key, in enumerationRange: NSRange, options opts: NSAttributedString.EnumerationOptions = [], using block: (Any?, NSRange, UnsafeMutablePointer<ObjCBool>) -> Void)
}

class NSMutableAttributedString: NSAttributedString {
  var mutableString: NSMutableString { get }
  @objc(replaceCharactersInRange:withString:) func replaceCharacters(in range: NSRange, with str: String)
  @objc(replaceCharactersInRange:withAttributedString:) func replaceCharacters(in range: NSRange, with attrString: NSAttributedString)
  func setAttributes(_ attrs: [NSAttributedString.Key: Any]?, range: NSRange)
  func addAttribute(_ name: NSAttributedString.Key, value: Any, range: NSRange)
  func addAttributes(_ attrs: [NSAttributedString.Key: Any] = [:], range: NSRange)
  func removeAttribute(_ name: NSAttributedString.Key, range: NSRange)
  @objc(insertAttributedString:atIndex:) func insert(_ attrString: NSAttributedString, at loc: Int)
  @objc(appendAttributedString:) func append(_ attrString: NSAttributedString)
  @objc(deleteCharactersInRange:) func deleteCharacters(in range: NSRange)
  func setAttributedString(_ attrString: NSAttributedString)
  func beginEditing()
  func endEditing()
}
