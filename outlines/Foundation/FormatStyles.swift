extension Measurement where UnitType: Dimension {
  struct FormatStyle: Foundation.FormatStyle {
    struct UnitWidth: Codable, Hashable {
      static var wide: UnitWidth { get }
      static var abbreviated: UnitWidth { get }
      static var narrow: UnitWidth { get }
    }
    var width: UnitWidth
    var locale: Locale
    init(width: UnitWidth, locale: Locale = .autoupdatingCurrent, usage: MeasurementFormatUnitUsage<UnitType> = .general, numberFormatStyle: FloatingPointFormatStyle<Double>? = nil)
    func locale(_ locale: Locale) -> Measurement<UnitType>.FormatStyle
    func format(_ measurement: Measurement<UnitType>) -> String
  }
  func formatted() -> String
  func formatted<S: Foundation.FormatStyle>(_ style: S) -> S.FormatOutput where S.FormatInput == Measurement<UnitType>
}

struct MeasurementFormatUnitUsage<UnitType: Dimension>: Codable, Hashable {
  static var general: MeasurementFormatUnitUsage<UnitType> { get }
  static var asProvided: MeasurementFormatUnitUsage<UnitType> { get }
}

extension MeasurementFormatUnitUsage where UnitType == UnitTemperature {
  static var weather: MeasurementFormatUnitUsage<UnitType> { get }
  static var person: MeasurementFormatUnitUsage<UnitType> { get }
}

extension MeasurementFormatUnitUsage where UnitType == UnitLength {
  static var person: MeasurementFormatUnitUsage<UnitType> { get }
  static var personHeight: MeasurementFormatUnitUsage<UnitType> { get }
  static var road: MeasurementFormatUnitUsage<UnitType> { get }
  static var focalLength: MeasurementFormatUnitUsage<UnitType> { get }
  static var rainfall: MeasurementFormatUnitUsage<UnitType> { get }
  static var snowfall: MeasurementFormatUnitUsage<UnitType> { get }
  static var visibility: MeasurementFormatUnitUsage<UnitType> { get }
}

extension MeasurementFormatUnitUsage where UnitType == UnitEnergy {
  static var food: MeasurementFormatUnitUsage<UnitType> { get }
  static var workout: MeasurementFormatUnitUsage<UnitType> { get }
}

extension MeasurementFormatUnitUsage where UnitType == UnitMass {
  static var personWeight: MeasurementFormatUnitUsage<UnitType> { get }
}

extension MeasurementFormatUnitUsage where UnitType == UnitSpeed {
  static var wind: MeasurementFormatUnitUsage<UnitType> { get }
}

extension MeasurementFormatUnitUsage where UnitType == UnitPressure {
  static var barometric: MeasurementFormatUnitUsage<UnitType> { get }
}

extension MeasurementFormatUnitUsage where UnitType == UnitVolume {
  static var liquid: MeasurementFormatUnitUsage<UnitType> { get }
}

extension FormatStyle {
  static func measurement<UnitType: Dimension>(width: Measurement<UnitType>.FormatStyle.UnitWidth, usage: MeasurementFormatUnitUsage<UnitType> = .general, numberFormatStyle: FloatingPointFormatStyle<Double>? = nil) -> Self where Self == Measurement<UnitType>.FormatStyle
}

extension FormatStyle {
  static func measurement(width: Measurement<UnitTemperature>.FormatStyle.UnitWidth = .abbreviated, usage: MeasurementFormatUnitUsage<UnitTemperature> = .general, hidesScaleName: Bool = false, numberFormatStyle: FloatingPointFormatStyle<Double>? = nil) -> Self where Self == Measurement<UnitTemperature>.FormatStyle
}

extension MeasurementFormatter {
  func string<UnitType: Unit>(from measurement: Measurement<UnitType>) -> String
}

extension Date {
  struct ComponentsFormatStyle: Foundation.FormatStyle, Codable, Hashable {
    struct Field: Codable, Hashable {
      static var year: Field { get }
      static var month: Field { get }
      static var week: Field { get }
      static var day: Field { get }
      static var hour: Field { get }
      static var minute: Field { get }
      static var second: Field { get }
    }
    struct Style: Codable, Hashable {
      static var wide: Style { get }
      static var abbreviated: Style { get }
      static var condensedAbbreviated: Style { get }
      static var narrow: Style { get }
      static var spellOut: Style { get }
    }
    init(style: Style, locale: Locale = .autoupdatingCurrent, calendar: Calendar = .autoupdatingCurrent, fields: Set<Field>? = nil)
    func format(_ v: Range<Date>) -> String
    func locale(_ locale: Locale) -> Date.ComponentsFormatStyle
  }
}

extension FormatStyle where Self == Date.ComponentsFormatStyle {
  static var timeDuration: Date.ComponentsFormatStyle { get }
  static func components(style: Date.ComponentsFormatStyle.Style, fields: Set<Date.ComponentsFormatStyle.Field>? = nil) -> Self
}

extension PersonNameComponents {
  struct FormatStyle: Foundation.FormatStyle, Codable, Hashable {
    enum Style: Int {
      case short, medium, long, abbreviated
    }
    init(style: Style = .medium, locale: Locale = .autoupdatingCurrent)
    func format(_ value: PersonNameComponents) -> String
  }
  init(namePrefix: String? = nil, givenName: String? = nil, middleName: String? = nil, familyName: String? = nil, nameSuffix: String? = nil, nickname: String? = nil, phoneticRepresentation: PersonNameComponents? = nil)
  init(_ value: String) throws
  func formatted() -> String
  func formatted<S: Foundation.FormatStyle>(_ style: S) -> S.FormatOutput where S.FormatInput == PersonNameComponents
}

extension FormatStyle where Self == PersonNameComponents.FormatStyle {
  static func name(style: PersonNameComponents.FormatStyle.Style) -> Self
}

extension Measurement.FormatStyle where UnitType == UnitTemperature {
  init(width: Measurement<UnitType>.FormatStyle.UnitWidth = .abbreviated, locale: Locale = .autoupdatingCurrent, usage: MeasurementFormatUnitUsage<UnitType> = .general, hidesScaleName: Bool = false, numberFormatStyle: FloatingPointFormatStyle<Double>? = nil)
}

extension UnitEnergy {
  convenience init(forLocale locale: Locale, usage: MeasurementFormatUnitUsage<UnitEnergy> = .general)
}

extension UnitLength {
  convenience init(forLocale locale: Locale, usage: MeasurementFormatUnitUsage<UnitLength> = .general)
}

extension UnitMass {
  convenience init(forLocale locale: Locale, usage: MeasurementFormatUnitUsage<UnitMass> = .general)
}

extension UnitPressure {
  convenience init(forLocale locale: Locale, usage: MeasurementFormatUnitUsage<UnitPressure> = .general)
}

extension UnitSpeed {
  convenience init(forLocale locale: Locale, usage: MeasurementFormatUnitUsage<UnitSpeed> = .general)
}

extension UnitTemperature {
  convenience init(forLocale locale: Locale, usage: MeasurementFormatUnitUsage<UnitTemperature> = .general)
}

extension UnitVolume {
  convenience init(forLocale locale: Locale, usage: MeasurementFormatUnitUsage<UnitVolume> = .general)
}

extension URL {
  struct FormatStyle: Foundation.FormatStyle, Codable, Hashable {
    struct ComponentDisplayOption: Codable, Hashable {
      static var always: URL.FormatStyle.ComponentDisplayOption { get }
      static var never: URL.FormatStyle.ComponentDisplayOption { get }
      static var omitIfHTTPFamily: URL.FormatStyle.ComponentDisplayOption { get }
    }
    struct HostDisplayOption: Codable, Hashable {
      static var always: URL.FormatStyle.HostDisplayOption { get }
      static var never: URL.FormatStyle.HostDisplayOption { get }
      static var omitIfHTTPFamily: URL.FormatStyle.HostDisplayOption { get }
    }
    func format(_ value: URL) -> String
    func scheme(_ strategy: URL.FormatStyle.ComponentDisplayOption = .always) -> URL.FormatStyle
    func user(_ strategy: URL.FormatStyle.ComponentDisplayOption = .always) -> URL.FormatStyle
    func password(_ strategy: URL.FormatStyle.ComponentDisplayOption = .always) -> URL.FormatStyle
    func path(_ strategy: URL.FormatStyle.ComponentDisplayOption = .always) -> URL.FormatStyle
    func query(_ strategy: URL.FormatStyle.ComponentDisplayOption = .always) -> URL.FormatStyle
    func fragment(_ strategy: URL.FormatStyle.ComponentDisplayOption = .always) -> URL.FormatStyle
    func host(_ strategy: URL.FormatStyle.HostDisplayOption = .always) -> URL.FormatStyle
  }
  func formatted() -> String
  func formatted<F: Foundation.FormatStyle>(_ format: F) -> F.FormatOutput where F.FormatInput == URL
}

extension FormatStyle where Self == URL.FormatStyle {
  static var url: URL.FormatStyle { get }
}
