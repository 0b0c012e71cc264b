class NSDate: NSObject, NSCopying, NSSecureCoding {
  init()
  init(timeIntervalSinceReferenceDate ti: TimeInterval)
  init?(coder: NSCoder)
  convenience init(timeIntervalSinceNow secs: TimeInterval)
  convenience init(timeIntervalSince1970 secs: TimeInterval)
  @objc(initWithTimeInterval:sinceDate:) convenience init(timeInterval secsToBeAdded: TimeInterval, since date: Date)
  var timeIntervalSinceReferenceDate: TimeInterval { get }
  var timeIntervalSinceNow: TimeInterval { get }
  var timeIntervalSince1970: TimeInterval { get }
  class var timeIntervalSinceReferenceDate: TimeInterval { get }
  class var distantFuture: Date { get }
  class var distantPast: Date { get }
  class var now: Date { get }
  override var description: String { get }
  @objc(timeIntervalSinceDate:) func timeIntervalSince(_ anotherDate: Date) -> TimeInterval
  @objc(dateByAddingTimeInterval:) func addingTimeInterval(_ ti: TimeInterval) -> Self
  func earlierDate(_ anotherDate: Date) -> Date
  func laterDate(_ anotherDate: Date) -> Date
  func compare(_ other: Date) -> ComparisonResult
  @objc(isEqualToDate:) func isEqual(to otherDate: Date) -> Bool
}

class NSDateInterval: NSObject, NSCopying, NSSecureCoding {
  var startDate: Date { get }
  var endDate: Date { get }
  var duration: TimeInterval { get }
}

@_usr(c:@Ea@NSDateComponentUndefined@NSDateComponentUndefined) var NSDateComponentUndefined: Int { get }

class NSDateComponents: NSObject, NSCopying, NSSecureCoding {
  var calendar: Calendar?
  var timeZone: TimeZone?
  var era: Int
  var year: Int
  var month: Int
  var day: Int
  var hour: Int
  var minute: Int
  var second: Int
  var nanosecond: Int
  var weekday: Int
  var weekdayOrdinal: Int
  var quarter: Int
  var weekOfMonth: Int
  var weekOfYear: Int
  var yearForWeekOfYear: Int
  var date: Date? { get }
}

class NSCalendar: NSObject, NSCopying, NSSecureCoding {
  @_cTypedef(NSCalendarIdentifier) struct Identifier: Hashable, RawRepresentable {
    let rawValue: String
    init(_ rawValue: String)
    static let gregorian, buddhist, chinese, hebrew, ISO8601, indian, islamic, japanese, persian: Identifier
  }
  @_cEnum(NSCalendarUnit) struct Unit: OptionSet {
    let rawValue: UInt
    static let era, year, month, day, hour, minute, second, weekday, weekdayOrdinal, quarter, weekOfMonth, weekOfYear: Unit
    static let yearForWeekOfYear, nanosecond, dayOfYear, calendar, timeZone: Unit
  }
  @_cEnum(NSCalendarOptions, prefix: NSCalendar) struct Options: OptionSet {
    let rawValue: UInt
    static let wrapComponents, matchStrictly, searchBackwards, matchPreviousTimePreservingSmallerUnits, matchNextTimePreservingSmallerUnits: Options
    static let matchNextTime, matchFirst, matchLast: Options
  }
  @objc(currentCalendar) class var current: Calendar { get }
  @objc(autoupdatingCurrentCalendar) class var autoupdatingCurrent: Calendar { get }
  @objc(+calendarWithIdentifier:) init?(identifier calendarIdentifierConstant: NSCalendar.Identifier)
  init?(calendarIdentifier ident: NSCalendar.Identifier)
  var locale: Locale?
  var timeZone: TimeZone
  var firstWeekday: Int
  @objc(components:fromDate:) func components(_ unitFlags: NSCalendar.Unit, from date: Date) -> DateComponents
  @objc(components:fromDate:toDate:options:) func components(_ unitFlags: NSCalendar.Unit, from startingDate: Date, to resultDate: Date, options opts: NSCalendar.Options = []) -> DateComponents
  @objc(component:fromDate:) func component(_ unit: NSCalendar.Unit, from date: Date) -> Int
  @objc(dateFromComponents:) func date(from comps: DateComponents) -> Date?
  @objc(dateByAddingComponents:toDate:options:) func date(byAdding comps: DateComponents, to date: Date, options opts: NSCalendar.Options = []) -> Date?
  @objc(dateByAddingUnit:value:toDate:options:) func date(byAdding unit: NSCalendar.Unit, value: Int, to date: Date, options: NSCalendar.Options = []) -> Date?
  @objc(rangeOfUnit:inUnit:forDate:) func range(of smaller: NSCalendar.Unit, in larger: NSCalendar.Unit, for date: Date) -> NSRange
  @objc(startOfDayForDate:) func startOfDay(for date: Date) -> Date
  func isDateInToday(_ date: Date) -> Bool
  func isDateInYesterday(_ date: Date) -> Bool
  func isDateInTomorrow(_ date: Date) -> Bool
  func isDateInWeekend(_ date: Date) -> Bool
  @objc(rangeOfUnit:startDate:interval:forDate:) func range(of unit: NSCalendar.Unit, start datep: AutoreleasingUnsafeMutablePointer<NSDate?>?, interval tip: UnsafeMutablePointer<TimeInterval>?, for date: Date) -> Bool
  @objc(components:fromDateComponents:toDateComponents:options:) func components(_ unitFlags: NSCalendar.Unit, from startingDateComp: DateComponents, to resultDateComp: DateComponents, options: NSCalendar.Options = []) -> DateComponents
}

class NSTimeZone: NSObject, NSCopying, NSSecureCoding {
  enum NameStyle: Int {
    case standard, shortStandard, daylightSaving, shortDaylightSaving, generic, shortGeneric
  }
  init?(name tzName: String)
  @objc(+timeZoneForSecondsFromGMT:) convenience init(forSecondsFromGMT seconds: Int)
  @objc(+timeZoneWithAbbreviation:) convenience init?(abbreviation: String)
  @objc(systemTimeZone) class var system: TimeZone { get }
  @objc(localTimeZone) class var local: TimeZone { get }
  @objc(defaultTimeZone) class var `default`: TimeZone
  class var knownTimeZoneNames: [String] { get }
  class func resetSystemTimeZone()
  var name: String { get }
  var secondsFromGMT: Int { get }
  var abbreviation: String? { get }
  init?(name tzName: String, data aData: Data?)
}

class NSLocale: NSObject, NSCopying, NSSecureCoding {
  @_cTypedef(NSLocaleKey, prefix: NSLocale) struct Key: Hashable, RawRepresentable {
    let rawValue: String
    static let identifier, languageCode, countryCode, scriptCode, calendar, usesMetricSystem, measurementSystem: Key
    static let decimalSeparator, groupingSeparator, currencySymbol, currencyCode: Key
  }
  enum LanguageDirection: UInt {
    case unknown, leftToRight, rightToLeft, topToBottom, bottomToTop
  }
  init(localeIdentifier string: String)
  @objc(currentLocale) class var current: Locale { get }
  @objc(autoupdatingCurrentLocale) class var autoupdatingCurrent: Locale { get }
  @objc(systemLocale) class var system: Locale { get }
  class var availableLocaleIdentifiers: [String] { get }
  @objc(ISOLanguageCodes) class var isoLanguageCodes: [String] { get }
  @objc(ISOCountryCodes) class var isoCountryCodes: [String] { get }
  @objc(ISOCurrencyCodes) class var isoCurrencyCodes: [String] { get }
  class var commonISOCurrencyCodes: [String] { get }
  class var preferredLanguages: [String] { get }
  var localeIdentifier: String { get }
  var languageCode: String { get }
  var decimalSeparator: String { get }
  var groupingSeparator: String { get }
  var currencySymbol: String { get }
  var countryCode: String? { get }
  var regionCode: String? { get }
  var scriptCode: String? { get }
  var currencyCode: String? { get }
  var usesMetricSystem: Bool { get }
  func object(forKey key: NSLocale.Key) -> Any?
  func displayName(forKey key: NSLocale.Key, value: Any) -> String?
  class func components(fromLocaleIdentifier string: String) -> [String: String]
  class func localeIdentifier(fromComponents dict: [String: String]) -> String
  class func characterDirection(forLanguage isoLangCode: String) -> NSLocale.LanguageDirection
}
