@objc(NSFormatter) class Formatter: NSObject, NSCopying, NSCoding {
  @_cEnum(NSFormattingContext) enum Context: Int {
    case unknown, dynamic, standalone, listItem, beginningOfSentence, middleOfSentence
  }
  @_cEnum(NSFormattingUnitStyle) enum UnitStyle: Int {
    case short, medium, long
  }
  @objc(stringForObjectValue:) func string(for obj: Any?) -> String?
  @objc(editingStringForObjectValue:) func editingString(for obj: Any) -> String?
  @objc(attributedStringForObjectValue:withDefaultAttributes:) func attributedString(for obj: Any, withDefaultAttributes attrs: [NSAttributedString.Key: Any]? = nil) -> NSAttributedString?
  @objc(getObjectValue:forString:errorDescription:) func getObjectValue(_ obj: AutoreleasingUnsafeMutablePointer<AnyObject?>?, for string: String, errorDescription error: AutoreleasingUnsafeMutablePointer<NSString?>?) -> Bool
  func isPartialStringValid(_ partialString: String, newEditingString newString: AutoreleasingUnsafeMutablePointer<NSString?>?, errorDescription error: AutoreleasingUnsafeMutablePointer<NSString?>?) -> Bool
  @objc(isPartialStringValid:proposedSelectedRange:originalString:originalSelectedRange:errorDescription:) func isPartialStringValid(_ partialStringPtr: AutoreleasingUnsafeMutablePointer<NSString>, proposedSelectedRange proposedSelRangePtr: NSRangePointer?, originalString origString: String, originalSelectedRange origSelRange: NSRange, errorDescription error: AutoreleasingUnsafeMutablePointer<NSString?>?) -> Bool
}

@objc(NSDateFormatter) class DateFormatter: Formatter {
  @_cEnum(NSDateFormatterStyle) enum Style: UInt {
    @_c(NSDateFormatterNoStyle) case none
    @_c(NSDateFormatterShortStyle) case short
    @_c(NSDateFormatterMediumStyle) case medium
    @_c(NSDateFormatterLongStyle) case long
    @_c(NSDateFormatterFullStyle) case full
  }
  @_cEnum(NSDateFormatterBehavior) enum Behavior: UInt {
    case `default`
    @_c(NSDateFormatterBehavior10_4) case behavior10_4
  }
  @objc(stringFromDate:) func string(from date: Date) -> String
  @objc(dateFromString:) func date(from string: String) -> Date?
  @objc(localizedStringFromDate:dateStyle:timeStyle:) class func localizedString(from date: Date, dateStyle dstyle: DateFormatter.Style, timeStyle tstyle: DateFormatter.Style) -> String
  class func dateFormat(fromTemplate tmplate: String, options opts: Int, locale: Locale?) -> String?
  func setLocalizedDateFormatFromTemplate(_ dateFormatTemplate: String)
  var dateFormat: String!
  @objc(AMSymbol) var amSymbol: String!
  @objc(PMSymbol) var pmSymbol: String!
  var dateStyle: DateFormatter.Style
  var timeStyle: DateFormatter.Style
  var locale: Locale!
  var timeZone: TimeZone!
  var calendar: Calendar!
  var formattingContext: Formatter.Context
  var formatterBehavior: DateFormatter.Behavior
  var isLenient: Bool
  var doesRelativeDateFormatting: Bool
  var generatesCalendarDates: Bool
  var defaultDate: Date?
  var twoDigitStartDate: Date?
  var eraSymbols: [String]!
  var longEraSymbols: [String]!
  var monthSymbols: [String]!
  var shortMonthSymbols: [String]!
  var veryShortMonthSymbols: [String]!
  var standaloneMonthSymbols: [String]!
  var shortStandaloneMonthSymbols: [String]!
  var veryShortStandaloneMonthSymbols: [String]!
  var weekdaySymbols: [String]!
  var shortWeekdaySymbols: [String]!
  var veryShortWeekdaySymbols: [String]!
  var standaloneWeekdaySymbols: [String]!
  var shortStandaloneWeekdaySymbols: [String]!
  var veryShortStandaloneWeekdaySymbols: [String]!
  var quarterSymbols: [String]!
  var shortQuarterSymbols: [String]!
}

@objc(NSISO8601DateFormatter) class ISO8601DateFormatter: Formatter, NSSecureCoding {
  @_cEnum(NSISO8601DateFormatOptions, prefix: NSISO8601DateFormat) struct Options: OptionSet {
    let rawValue: UInt
    static let withYear, withMonth, withWeekOfYear, withDay, withTime, withTimeZone, withSpaceBetweenDateAndTime: Options
    static let withDashSeparatorInDate, withColonSeparatorInTime, withColonSeparatorInTimeZone, withFractionalSeconds: Options
    static let withFullDate, withFullTime, withInternetDateTime: Options
  }
  init()
  var timeZone: TimeZone!
  var formatOptions: ISO8601DateFormatter.Options
  @objc(stringFromDate:) func string(from date: Date) -> String
  @objc(dateFromString:) func date(from string: String) -> Date?
  @objc(stringFromDate:timeZone:formatOptions:) class func string(from date: Date, timeZone: TimeZone, formatOptions: ISO8601DateFormatter.Options = []) -> String
}

@objc(NSRelativeDateTimeFormatter) class RelativeDateTimeFormatter: Formatter {
  @_cEnum(NSRelativeDateTimeFormatterStyle) enum DateTimeStyle: Int {
    case numeric, named
  }
  @_cEnum(NSRelativeDateTimeFormatterUnitsStyle) enum UnitsStyle: Int {
    case full, spellOut, short, abbreviated
  }
  var dateTimeStyle: RelativeDateTimeFormatter.DateTimeStyle
  var unitsStyle: RelativeDateTimeFormatter.UnitsStyle
  var formattingContext: Formatter.Context
  var calendar: Calendar!
  var locale: Locale!
  @objc(localizedStringFromDateComponents:) func localizedString(from dateComponents: DateComponents) -> String
  func localizedString(fromTimeInterval timeInterval: TimeInterval) -> String
  @objc(localizedStringForDate:relativeToDate:) func localizedString(for date: Date, relativeTo referenceDate: Date) -> String
  @objc(stringForObjectValue:) override func string(for obj: Any?) -> String?
}

@objc(NSDateComponentsFormatter) class DateComponentsFormatter: Formatter {
  @_cEnum(NSDateComponentsFormatterUnitsStyle) enum UnitsStyle: Int {
    case positional, abbreviated, short, full, spellOut, brief
  }
  @_cEnum(NSDateComponentsFormatterZeroFormattingBehavior) struct ZeroFormattingBehavior: OptionSet {
    let rawValue: UInt
    static let `default`, dropLeading, dropMiddle, dropTrailing, dropAll, pad: ZeroFormattingBehavior
  }
  @objc(stringForObjectValue:) override func string(for obj: Any?) -> String?
  @objc(stringFromDateComponents:) func string(from components: DateComponents) -> String?
  @objc(stringFromDate:toDate:) func string(from startDate: Date, to endDate: Date) -> String?
  @objc(stringFromTimeInterval:) func string(from ti: TimeInterval) -> String?
  @objc(localizedStringFromDateComponents:unitsStyle:) class func localizedString(from components: DateComponents, unitsStyle: DateComponentsFormatter.UnitsStyle) -> String?
  var unitsStyle: DateComponentsFormatter.UnitsStyle
  var allowedUnits: NSCalendar.Unit
  var zeroFormattingBehavior: DateComponentsFormatter.ZeroFormattingBehavior
  var calendar: Calendar?
  var referenceDate: Date?
  var maximumUnitCount: Int
  var allowsFractionalUnits: Bool
  var collapsesLargestUnit: Bool
  var includesApproximationPhrase: Bool
  var includesTimeRemainingPhrase: Bool
  var formattingContext: Formatter.Context
}

@objc(NSDateIntervalFormatter) class DateIntervalFormatter: Formatter {
  @_cEnum(NSDateIntervalFormatterStyle) enum Style: UInt {
    @_c(NSDateIntervalFormatterNoStyle) case none
    @_c(NSDateIntervalFormatterShortStyle) case short
    @_c(NSDateIntervalFormatterMediumStyle) case medium
    @_c(NSDateIntervalFormatterLongStyle) case long
    @_c(NSDateIntervalFormatterFullStyle) case full
  }
  var locale: Locale!
  var calendar: Calendar!
  var timeZone: TimeZone!
  var dateTemplate: String!
  var dateStyle: DateIntervalFormatter.Style
  var timeStyle: DateIntervalFormatter.Style
  @objc(stringFromDate:toDate:) func string(from fromDate: Date, to toDate: Date) -> String
  @objc(stringFromDateInterval:) func string(from dateInterval: DateInterval) -> String?
}

@objc(NSNumberFormatter) class NumberFormatter: Formatter {
  @_cEnum(NSNumberFormatterStyle) enum Style: UInt {
    @_c(NSNumberFormatterNoStyle) case none
    @_c(NSNumberFormatterDecimalStyle) case decimal
    @_c(NSNumberFormatterCurrencyStyle) case currency
    @_c(NSNumberFormatterPercentStyle) case percent
    @_c(NSNumberFormatterScientificStyle) case scientific
    @_c(NSNumberFormatterSpellOutStyle) case spellOut
    @_c(NSNumberFormatterOrdinalStyle) case ordinal
    @_c(NSNumberFormatterCurrencyISOCodeStyle) case currencyISOCode
    @_c(NSNumberFormatterCurrencyPluralStyle) case currencyPlural
    @_c(NSNumberFormatterCurrencyAccountingStyle) case currencyAccounting
  }
  @_cEnum(NSNumberFormatterRoundingMode, prefix: NSNumberFormatterRound) enum RoundingMode: UInt {
    case ceiling, floor, down, up, halfEven, halfDown, halfUp
  }
  @_cEnum(NSNumberFormatterPadPosition, prefix: NSNumberFormatterPad) enum PadPosition: UInt {
    case beforePrefix, afterPrefix, beforeSuffix, afterSuffix
  }
  @_cEnum(NSNumberFormatterBehavior) enum Behavior: UInt {
    case `default`
    @_c(NSNumberFormatterBehavior10_4) case behavior10_4
  }
  @objc(stringFromNumber:) func string(from number: NSNumber) -> String?
  @objc(numberFromString:) func number(from string: String) -> NSNumber?
  @objc(localizedStringFromNumber:numberStyle:) class func localizedString(from num: NSNumber, number nstyle: NumberFormatter.Style) -> String
  var numberStyle: NumberFormatter.Style
  var roundingMode: NumberFormatter.RoundingMode
  var paddingPosition: NumberFormatter.PadPosition
  var formatterBehavior: NumberFormatter.Behavior
  var formattingContext: Formatter.Context
  var locale: Locale!
  var generatesDecimalNumbers: Bool
  var allowsFloats: Bool
  var alwaysShowsDecimalSeparator: Bool
  var usesGroupingSeparator: Bool
  var usesSignificantDigits: Bool
  var isLenient: Bool
  var isPartialStringValidationEnabled: Bool
  var negativeFormat: String!
  var positiveFormat: String!
  var decimalSeparator: String!
  var currencyDecimalSeparator: String!
  var groupingSeparator: String!
  var currencyGroupingSeparator: String!
  var notANumberSymbol: String!
  var positivePrefix: String!
  var positiveSuffix: String!
  var negativePrefix: String!
  var negativeSuffix: String!
  var currencyCode: String!
  var currencySymbol: String!
  var internationalCurrencySymbol: String!
  var percentSymbol: String!
  var perMillSymbol: String!
  var minusSign: String!
  var plusSign: String!
  var exponentSymbol: String!
  var paddingCharacter: String!
  var zeroSymbol: String?
  var nilSymbol: String
  var positiveInfinitySymbol: String
  var negativeInfinitySymbol: String
  var groupingSize: Int
  var secondaryGroupingSize: Int
  var formatWidth: Int
  var minimumIntegerDigits: Int
  var maximumIntegerDigits: Int
  var minimumFractionDigits: Int
  var maximumFractionDigits: Int
  var minimumSignificantDigits: Int
  var maximumSignificantDigits: Int
  var multiplier: NSNumber?
  var minimum: NSNumber?
  var maximum: NSNumber?
  var roundingIncrement: NSNumber!
  #if os(macOS)
  var hasThousandSeparators: Bool
  var thousandSeparator: String!
  var format: String
  #endif
}

@objc(NSByteCountFormatter) class ByteCountFormatter: Formatter {
  @_cEnum(NSByteCountFormatterUnits, prefix: NSByteCountFormatter) struct Units: OptionSet {
    let rawValue: UInt
    static let useBytes, useKB, useMB, useGB, useTB, usePB, useEB, useZB, useYBOrHigher, useAll: Units
  }
  @_cEnum(NSByteCountFormatterCountStyle) enum CountStyle: Int {
    case file, memory, decimal, binary
  }
  class func string(fromByteCount byteCount: Int64, countStyle: ByteCountFormatter.CountStyle) -> String
  func string(fromByteCount byteCount: Int64) -> String
  @objc(stringFromMeasurement:countStyle:) class func string(from measurement: Measurement<UnitInformationStorage>, countStyle: ByteCountFormatter.CountStyle) -> String
  @objc(stringFromMeasurement:) func string(from measurement: Measurement<UnitInformationStorage>) -> String
  @objc(stringForObjectValue:) override func string(for obj: Any?) -> String?
  var allowedUnits: ByteCountFormatter.Units
  var countStyle: ByteCountFormatter.CountStyle
  var allowsNonnumericFormatting: Bool
  var includesUnit: Bool
  var includesCount: Bool
  var includesActualByteCount: Bool
  var isAdaptive: Bool
  var zeroPadsFractionDigits: Bool
  var formattingContext: Formatter.Context
}

@objc(NSMeasurementFormatter) class MeasurementFormatter: Formatter, NSSecureCoding {
  @_cEnum(NSMeasurementFormatterUnitOptions) struct UnitOptions: OptionSet {
    let rawValue: UInt
    static let providedUnit, naturalScale, temperatureWithoutUnit: UnitOptions
  }
  var unitOptions: MeasurementFormatter.UnitOptions
  var unitStyle: Formatter.UnitStyle
  var locale: Locale!
  var numberFormatter: NumberFormatter!
  @objc(stringFromMeasurement:) func string(from measurement: Measurement<Unit>) -> String
  @objc(stringFromUnit:) func string(from unit: Unit) -> String
}

@objc(NSLengthFormatter) class LengthFormatter: Formatter {
  @_cEnum(NSLengthFormatterUnit) enum Unit: Int {
    case millimeter, centimeter, meter, kilometer, inch, foot, yard, mile
  }
  var numberFormatter: NumberFormatter!
  var unitStyle: Formatter.UnitStyle
  var isForPersonHeightUse: Bool
  func string(fromValue value: Double, unit: LengthFormatter.Unit) -> String
  func string(fromMeters value: Double) -> String
  func unitString(fromValue value: Double, unit: LengthFormatter.Unit) -> String
}

@objc(NSMassFormatter) class MassFormatter: Formatter {
  @_cEnum(NSMassFormatterUnit) enum Unit: Int {
    case gram, kilogram, ounce, pound, stone
  }
  var numberFormatter: NumberFormatter!
  var unitStyle: Formatter.UnitStyle
  var isForPersonMassUse: Bool
  func string(fromValue value: Double, unit: MassFormatter.Unit) -> String
  func string(fromKilograms value: Double) -> String
  func unitString(fromValue value: Double, unit: MassFormatter.Unit) -> String
}

@objc(NSEnergyFormatter) class EnergyFormatter: Formatter {
  @_cEnum(NSEnergyFormatterUnit) enum Unit: Int {
    case joule, kilojoule, calorie, kilocalorie
  }
  var numberFormatter: NumberFormatter!
  var unitStyle: Formatter.UnitStyle
  var isForFoodEnergyUse: Bool
  func string(fromValue value: Double, unit: EnergyFormatter.Unit) -> String
  func string(fromJoules value: Double) -> String
  func unitString(fromValue value: Double, unit: EnergyFormatter.Unit) -> String
}

@objc(NSListFormatter) class ListFormatter: Formatter {
  var locale: Locale!
  var itemFormatter: Formatter?
  @objc(localizedStringByJoiningStrings:) class func localizedString(byJoining strings: [String]) -> String
  @objc(stringFromItems:) func string(from items: [Any]) -> String?
}

class NSPersonNameComponents: NSObject, NSCopying, NSSecureCoding {
  var namePrefix: String?
  var givenName: String?
  var middleName: String?
  var familyName: String?
  var nameSuffix: String?
  var nickname: String?
}

@objc(NSPersonNameComponentsFormatter) class PersonNameComponentsFormatter: Formatter {
  @_cEnum(NSPersonNameComponentsFormatterStyle) enum Style: Int {
    case `default`, short, medium, long, abbreviated
  }
  @_cEnum(NSPersonNameComponentsFormatterOptions, prefix: NSPersonNameComponentsFormatter) struct Options: OptionSet {
    let rawValue: UInt
    static let phonetic: Options
  }
  var style: PersonNameComponentsFormatter.Style
  var locale: Locale!
  @objc(localizedStringFromPersonNameComponents:style:options:) class func localizedString(from components: PersonNameComponents, style nameFormatStyle: PersonNameComponentsFormatter.Style, options nameOptions: PersonNameComponentsFormatter.Options = []) -> String
  @objc(stringFromPersonNameComponents:) func string(from components: PersonNameComponents) -> String
  @objc(personNameComponentsFromString:) func personNameComponents(from string: String) -> PersonNameComponents?
}
