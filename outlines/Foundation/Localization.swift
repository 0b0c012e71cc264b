struct LocalizedStringResource: Equatable, Codable, CustomLocalizedStringResourceConvertible, ExpressibleByStringInterpolation {
  typealias StringInterpolation = String.LocalizationValue.StringInterpolation
  enum BundleDescription {
    case main
    case forClass(AnyClass)
    case atURL(URL)
  }
  let key: String
  let defaultValue: String.LocalizationValue
  let table: String?
  var locale: Locale
  var bundle: LocalizedStringResource.BundleDescription { get }
  var localizedStringResource: LocalizedStringResource { get }
  init(_ keyAndValue: String.LocalizationValue, table: String? = nil, locale: Locale = .current, bundle: LocalizedStringResource.BundleDescription = .main, comment: StaticString? = nil)
  init(_ key: StaticString, defaultValue: String.LocalizationValue, table: String? = nil, locale: Locale = .current, bundle: LocalizedStringResource.BundleDescription = .main, comment: StaticString? = nil)
  init(_ keyAndValue: String.LocalizationValue, table: String? = nil, locale: Locale = .current, bundle: Bundle, comment: StaticString? = nil)
  init(_ key: StaticString, defaultValue: String.LocalizationValue, table: String? = nil, locale: Locale = .current, bundle: Bundle, comment: StaticString? = nil)
  init(stringLiteral value: String)
  init(stringInterpolation: String.LocalizationValue.StringInterpolation)
  static func == (lhs: LocalizedStringResource, rhs: LocalizedStringResource) -> Bool
}

protocol CustomLocalizedStringResourceConvertible {
  var localizedStringResource: LocalizedStringResource { get }
}

protocol _FormatSpecifiable: Equatable {}
extension Int: _FormatSpecifiable {}
extension Int8: _FormatSpecifiable {}
extension Int16: _FormatSpecifiable {}
extension Int32: _FormatSpecifiable {}
extension Int64: _FormatSpecifiable {}
extension UInt: _FormatSpecifiable {}
extension UInt8: _FormatSpecifiable {}
extension UInt16: _FormatSpecifiable {}
extension UInt32: _FormatSpecifiable {}
extension UInt64: _FormatSpecifiable {}
extension Float: _FormatSpecifiable {}
extension Double: _FormatSpecifiable {}
extension CGFloat: _FormatSpecifiable {}

extension String {
  struct LocalizationValue: Equatable, Codable, ExpressibleByStringInterpolation {
    enum Placeholder {
      case int, uint, float, double, object
    }
    struct StringInterpolation: StringInterpolationProtocol {
      init(literalCapacity: Int, interpolationCount: Int)
      mutating func appendLiteral(_ literal: String)
      mutating func appendInterpolation(_ string: String)
      mutating func appendInterpolation(_ substring: Substring)
      mutating func appendInterpolation<Subject: NSObject>(_ subject: Subject)
      mutating func appendInterpolation<T: _FormatSpecifiable>(_ value: T)
      mutating func appendInterpolation<T: _FormatSpecifiable>(_ value: T, specifier: String)
      mutating func appendInterpolation<T: CustomLocalizedStringResourceConvertible>(_ value: T)
      mutating func appendInterpolation<T, F: FormatStyle>(_ value: T, format: F) where T == F.FormatInput, F.FormatOutput: StringProtocol
      @_disfavoredOverload mutating func appendInterpolation<T>(_ object: T)
      mutating func appendInterpolation(placeholder: String.LocalizationValue.Placeholder)
      mutating func appendInterpolation(placeholder: String.LocalizationValue.Placeholder, specifier: String)
      mutating func appendInterpolation<T, F: FormatStyle>(_ value: T, format: F) where T == F.FormatInput, F.FormatOutput: AttributedStringProtocol
      mutating func appendInterpolation(_ attrStr: AttributedString, options: AttributedString.InterpolationOptions = [])
      mutating func appendInterpolation(_ attrStr: AttributedSubstring, options: AttributedString.InterpolationOptions = [])
    }
    init(_ value: String)
    init(stringLiteral value: String)
    init(stringInterpolation: String.LocalizationValue.StringInterpolation)
  }
  struct LocalizationOptions {
    var replacements: [any CVarArg]?
    init()
  }
  init(localized keyAndValue: String.LocalizationValue, table: String? = nil, bundle: Bundle? = nil, locale: Locale = .current, comment: StaticString? = nil)
  init(localized key: StaticString, defaultValue: String.LocalizationValue, table: String? = nil, bundle: Bundle? = nil, locale: Locale = .current, comment: StaticString? = nil)
  init(localized keyAndValue: String.LocalizationValue, options: String.LocalizationOptions, table: String? = nil, bundle: Bundle? = nil, locale: Locale = .current, comment: StaticString? = nil)
  @_disfavoredOverload init(localized resource: LocalizedStringResource)
  @_disfavoredOverload init(localized resource: LocalizedStringResource, options: String.LocalizationOptions)
  init(localized key: StaticString, defaultValue: String.LocalizationValue, options: String.LocalizationOptions, table: String? = nil, bundle: Bundle? = nil, locale: Locale = .current, comment: StaticString? = nil)
}

extension AttributedString {
  struct FormattingOptions: OptionSet {
    let rawValue: UInt
    init(rawValue: UInt)
    static let applyReplacementIndexAttribute: FormattingOptions
  }
  init(localized key: String.LocalizationValue, options: AttributedString.FormattingOptions = [], table: String? = nil, bundle: Bundle? = nil, locale: Locale? = nil, comment: StaticString? = nil)
  init(localized key: StaticString, defaultValue: String.LocalizationValue, options: AttributedString.FormattingOptions = [], table: String? = nil, bundle: Bundle? = nil, locale: Locale? = nil, comment: StaticString? = nil)
  @_disfavoredOverload init(localized resource: LocalizedStringResource)
  func inflected() -> AttributedString
  struct InterpolationOptions: OptionSet {
    let rawValue: UInt
    init(rawValue: UInt)
    static let insertAttributesWithoutMerging: InterpolationOptions
  }
  struct LocalizationOptions {
    var replacements: [any CVarArg]?
    init()
  }
  init(localized key: String.LocalizationValue, options: AttributedString.LocalizationOptions, table: String? = nil, bundle: Bundle? = nil, locale: Locale? = nil, comment: StaticString? = nil)
  init(localized key: StaticString, defaultValue: String.LocalizationValue, options: AttributedString.LocalizationOptions, table: String? = nil, bundle: Bundle? = nil, locale: Locale? = nil, comment: StaticString? = nil)
  @_disfavoredOverload init(localized resource: LocalizedStringResource, options: AttributedString.LocalizationOptions)
  init<S: AttributeScope>(localized key: String.LocalizationValue, options: AttributedString.FormattingOptions = [], table: String? = nil, bundle: Bundle? = nil, locale: Locale? = nil, comment: StaticString? = nil, including scope: KeyPath<AttributeScopes, S.Type>)
  init<S: AttributeScope>(localized key: String.LocalizationValue, options: AttributedString.LocalizationOptions, table: String? = nil, bundle: Bundle? = nil, locale: Locale? = nil, comment: StaticString? = nil, including scope: KeyPath<AttributeScopes, S.Type>)
  init<S: AttributeScope>(localized key: StaticString, defaultValue: String.LocalizationValue, options: AttributedString.FormattingOptions = [], table: String? = nil, bundle: Bundle? = nil, locale: Locale? = nil, comment: StaticString? = nil, including scope: KeyPath<AttributeScopes, S.Type>)
  init<S: AttributeScope>(localized key: StaticString, defaultValue: String.LocalizationValue, options: AttributedString.LocalizationOptions, table: String? = nil, bundle: Bundle? = nil, locale: Locale? = nil, comment: StaticString? = nil, including scope: KeyPath<AttributeScopes, S.Type>)
  @_disfavoredOverload init<S: AttributeScope>(localized resource: LocalizedStringResource, including scope: KeyPath<AttributeScopes, S.Type>)
  @_disfavoredOverload init<S: AttributeScope>(localized resource: LocalizedStringResource, options: AttributedString.LocalizationOptions, including scope: KeyPath<AttributeScopes, S.Type>)
  init<S: AttributeScope>(localized key: String.LocalizationValue, options: AttributedString.FormattingOptions = [], table: String? = nil, bundle: Bundle? = nil, locale: Locale? = nil, comment: StaticString? = nil, including scope: S.Type)
  init<S: AttributeScope>(localized key: String.LocalizationValue, options: AttributedString.LocalizationOptions, table: String? = nil, bundle: Bundle? = nil, locale: Locale? = nil, comment: StaticString? = nil, including scope: S.Type)
  init<S: AttributeScope>(localized key: StaticString, defaultValue: String.LocalizationValue, options: AttributedString.FormattingOptions = [], table: String? = nil, bundle: Bundle? = nil, locale: Locale? = nil, comment: StaticString? = nil, including scope: S.Type)
  init<S: AttributeScope>(localized key: StaticString, defaultValue: String.LocalizationValue, options: AttributedString.LocalizationOptions, table: String? = nil, bundle: Bundle? = nil, locale: Locale? = nil, comment: StaticString? = nil, including scope: S.Type)
  @_disfavoredOverload init<S: AttributeScope>(localized resource: LocalizedStringResource, including scope: S.Type)
  @_disfavoredOverload init<S: AttributeScope>(localized resource: LocalizedStringResource, options: AttributedString.LocalizationOptions, including scope: S.Type)
}

extension Locale {
  typealias LanguageDirection = NSLocale.LanguageDirection
  static var isoLanguageCodes: [String] { get }
  static var isoRegionCodes: [String] { get }
  static var isoCurrencyCodes: [String] { get }
  static func components(fromIdentifier string: String) -> [String: String]
  static func characterDirection(forLanguage isoLangCode: String) -> Locale.LanguageDirection
  static func lineDirection(forLanguage isoLangCode: String) -> Locale.LanguageDirection
  var exemplarCharacterSet: CharacterSet? { get }
}

extension TimeZone {
  typealias NameStyle = NSTimeZone.NameStyle
}

@freestanding(expression) macro bundle() -> Bundle

extension UndoManager {
  @_disfavoredOverload func setActionName(_ actionNameResource: LocalizedStringResource?)
}

struct URLResource: Hashable, Codable {
  let name: String
  let subdirectory: String?
  let bundle: Bundle
  init(name: String, subdirectory: String? = nil, locale: Locale = .current, bundle: Bundle = .main)
}
