struct Text: Equatable, View {
  typealias Body = Never
  init(verbatim content: String)
  @_disfavoredOverload init<S: StringProtocol>(_ content: S)
  init(_ key: LocalizedStringKey, tableName: String? = nil, bundle: Bundle? = nil, comment: StaticString? = nil)
  @_disfavoredOverload init(_ resource: LocalizedStringResource)
  @_disfavoredOverload init(_ attributedContent: AttributedString)
  init(_ image: Image)
  init(_ date: Date, style: DateStyle)
  init(_ dates: ClosedRange<Date>)
  init(_ interval: DateInterval)
  init(timerInterval: ClosedRange<Date>, pauseTime: Date? = nil, countsDown: Bool = true, showsHours: Bool = true)
  init<Subject: ReferenceConvertible>(_ subject: Subject, formatter: Formatter)
  init<Subject: NSObject>(_ subject: Subject, formatter: Formatter)
  init<F: FormatStyle>(_ input: F.FormatInput, format: F) where F.FormatInput: Equatable, F.FormatOutput == String
  init<F: FormatStyle>(_ input: F.FormatInput, format: F) where F.FormatInput: Equatable, F.FormatOutput == AttributedString
  @_disfavoredOverload init<Value, Format: DiscreteFormatStyle>(_ source: TimeDataSource<Value>, format: Format) where Value == Format.FormatInput, Format.FormatOutput == String
  @_disfavoredOverload init<Value, Format: DiscreteFormatStyle>(_ source: TimeDataSource<Value>, format: Format) where Value == Format.FormatInput, Format.FormatOutput == AttributedString
  static func == (a: Text, b: Text) -> Bool
  static func + (lhs: Text, rhs: Text) -> Text
  func foregroundColor(_ color: Color?) -> Text
  @available(iOS 17, macOS 14, tvOS 17, watchOS 10, *) func foregroundStyle<S: ShapeStyle>(_ style: S) -> Text
  func font(_ font: Font?) -> Text
  func fontWeight(_ weight: Font.Weight?) -> Text
  func fontWidth(_ width: Font.Width?) -> Text
  func fontDesign(_ design: Font.Design?) -> Text
  func bold() -> Text
  func italic() -> Text
  func monospacedDigit() -> Text
  func bold(_ isActive: Bool) -> Text
  func italic(_ isActive: Bool) -> Text
  @available(iOS 16.4, macOS 13.3, tvOS 16.4, watchOS 9.4, *) func monospaced(_ isActive: Bool = true) -> Text
  func strikethrough(_ isActive: Bool = true, color: Color? = nil) -> Text
  func underline(_ isActive: Bool = true, color: Color? = nil) -> Text
  func strikethrough(_ isActive: Bool = true, pattern: LineStyle.Pattern, color: Color? = nil) -> Text
  func underline(_ isActive: Bool = true, pattern: LineStyle.Pattern, color: Color? = nil) -> Text
  func kerning(_ kerning: CGFloat) -> Text
  func tracking(_ tracking: CGFloat) -> Text
  func baselineOffset(_ baselineOffset: CGFloat) -> Text
  @available(iOS 17, macOS 14, tvOS 17, watchOS 10, *) func textScale(_ scale: Scale, isEnabled: Bool = true) -> Text
  func customAttribute<T: TextAttribute>(_ value: T) -> Text
  enum TruncationMode: Hashable { case head, tail, middle }
  enum Case: Hashable { case uppercase, lowercase }
  struct AlignmentStrategy: Hashable { static let layoutBased, writingDirectionBased, `default`: AlignmentStrategy }
  struct Scale: Hashable { static let `default`, secondary: Scale }
  struct DateStyle: Equatable, Codable { static let time, date, relative, offset, timer: DateStyle }
  struct LineStyle: Hashable {
    struct Pattern { static let solid, dot, dash, dashDot, dashDotDot: Pattern }
    init(pattern: Pattern = .solid, color: Color? = nil)
    static let single: LineStyle
  }
  struct Layout: RandomAccessCollection, Equatable {
    typealias Element = Line
    typealias Index = Int
    subscript(index: Int) -> Line { get }
    struct DrawingOptions: OptionSet {
      let rawValue: UInt32
      static var disablesSubpixelQuantization: DrawingOptions { get }
    }
    struct TypographicBounds: Equatable {
      var origin: CGPoint
      var width, ascent, descent, leading: CGFloat
      var rect: CGRect { get }
    }
    struct Line: RandomAccessCollection, Equatable {
      typealias Element = Run
      typealias Index = Int
      var origin: CGPoint
      subscript(index: Int) -> Run { get }
      var typographicBounds: TypographicBounds { get }
    }
    struct Run: RandomAccessCollection, Equatable {
      typealias Element = RunSlice
      typealias Index = Int
      subscript(index: Int) -> RunSlice { get }
      subscript(bounds: Range<Int>) -> RunSlice { get }
      subscript<T: TextAttribute>(key: T.Type) -> T? { get }
      var typographicBounds: TypographicBounds { get }
    }
    struct RunSlice: RandomAccessCollection, Equatable {
      typealias Element = RunSlice
      typealias Index = Int
      var typographicBounds: TypographicBounds { get }
    }
  }
}
struct TimeDataSource<Value> {}
extension TimeDataSource {
  static var currentDate: TimeDataSource<Date> { get }
  static func durationOffset(to date: Date) -> TimeDataSource<Duration>
}
protocol TextAttribute: Hashable {}
protocol TextRenderer: Animatable {
  func draw(layout: Text.Layout, in ctx: inout GraphicsContext)
  var displayPadding: EdgeInsets { get }
}
extension TextRenderer {
  var displayPadding: EdgeInsets { get }
}
enum TextAlignment: Hashable, CaseIterable { case leading, center, trailing }
struct LocalizedStringKey: Equatable, ExpressibleByStringInterpolation {
  typealias StringLiteralType = String
  init(_ value: String)
  init(stringLiteral value: String)
  init(stringInterpolation: StringInterpolation)
  static func == (a: LocalizedStringKey, b: LocalizedStringKey) -> Bool
  struct StringInterpolation: StringInterpolationProtocol {
    typealias StringLiteralType = String
    init(literalCapacity: Int, interpolationCount: Int)
    mutating func appendLiteral(_ literal: String)
    mutating func appendInterpolation(_ string: String)
    mutating func appendInterpolation(_ substring: Substring)
    mutating func appendInterpolation<Subject: ReferenceConvertible>(_ subject: Subject, formatter: Formatter? = nil)
    mutating func appendInterpolation<Subject: NSObject>(_ subject: Subject, formatter: Formatter? = nil)
    mutating func appendInterpolation<F: FormatStyle>(_ input: F.FormatInput, format: F) where F.FormatInput: Equatable, F.FormatOutput == String
    mutating func appendInterpolation<F: FormatStyle>(_ input: F.FormatInput, format: F) where F.FormatInput: Equatable, F.FormatOutput == AttributedString
    mutating func appendInterpolation<T: _FormatSpecifiable>(_ value: T)
    mutating func appendInterpolation<T: _FormatSpecifiable>(_ value: T, specifier: String)
    @_disfavoredOverload mutating func appendInterpolation<T>(_ object: T)
    mutating func appendInterpolation(_ text: Text)
    mutating func appendInterpolation(_ image: Image)
    mutating func appendInterpolation(_ attributedString: AttributedString)
    mutating func appendInterpolation(_ resource: LocalizedStringResource)
    mutating func appendInterpolation(_ date: Date, style: Text.DateStyle)
    mutating func appendInterpolation(_ dates: ClosedRange<Date>)
    mutating func appendInterpolation(_ interval: DateInterval)
    mutating func appendInterpolation(timerInterval: ClosedRange<Date>, pauseTime: Date? = nil, countsDown: Bool = true, showsHours: Bool = true)
    mutating func appendInterpolation(_ attributedSubstring: AttributedSubstring)
    mutating func appendInterpolation(accessibilityName color: Color)
    mutating func appendInterpolation<Value, Format: DiscreteFormatStyle>(_ source: TimeDataSource<Value>, format: Format) where Value == Format.FormatInput, Format.FormatOutput == String
    mutating func appendInterpolation<Value, Format: DiscreteFormatStyle>(_ source: TimeDataSource<Value>, format: Format) where Value == Format.FormatInput, Format.FormatOutput == AttributedString
  }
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
protocol TextSelectability { static var allowsSelection: Bool { get } }
struct EnabledTextSelectability: TextSelectability {}
struct DisabledTextSelectability: TextSelectability {}
extension TextSelectability where Self == EnabledTextSelectability { static var enabled: EnabledTextSelectability { get } }
extension TextSelectability where Self == DisabledTextSelectability { static var disabled: DisabledTextSelectability { get } }
extension View {
  func font(_ font: Font?) -> some View
  func fontWeight(_ weight: Font.Weight?) -> some View
  func fontWidth(_ width: Font.Width?) -> some View
  func fontDesign(_ design: Font.Design?) -> some View
  func bold(_ isActive: Bool = true) -> some View
  func italic(_ isActive: Bool = true) -> some View
  func monospaced(_ isActive: Bool = true) -> some View
  func monospacedDigit() -> some View
  func kerning(_ kerning: CGFloat) -> some View
  func tracking(_ tracking: CGFloat) -> some View
  func baselineOffset(_ baselineOffset: CGFloat) -> some View
  func lineSpacing(_ lineSpacing: CGFloat) -> some View
  func strikethrough(_ isActive: Bool = true, pattern: Text.LineStyle.Pattern = .solid, color: Color? = nil) -> some View
  func underline(_ isActive: Bool = true, pattern: Text.LineStyle.Pattern = .solid, color: Color? = nil) -> some View
  func multilineTextAlignment(_ alignment: TextAlignment) -> some View
  func multilineTextAlignment(strategy: Text.AlignmentStrategy) -> some View
  func truncationMode(_ mode: Text.TruncationMode) -> some View
  func allowsTightening(_ flag: Bool) -> some View
  func lineLimit(_ number: Int?) -> some View
  func lineLimit(_ limit: PartialRangeFrom<Int>) -> some View
  func lineLimit(_ limit: PartialRangeThrough<Int>) -> some View
  func lineLimit(_ limit: ClosedRange<Int>) -> some View
  func lineLimit(_ limit: Int, reservesSpace: Bool) -> some View
  func minimumScaleFactor(_ factor: CGFloat) -> some View
  func textCase(_ textCase: Text.Case?) -> some View
  func textScale(_ scale: Text.Scale, isEnabled: Bool = true) -> some View
  func textSelection<S: TextSelectability>(_ selectability: S) -> some View
  func textRenderer<T: TextRenderer>(_ renderer: T) -> some View
}
extension AttributeScopes {
  var swiftUI: SwiftUIAttributes.Type { get }
  struct SwiftUIAttributes: AttributeScope {
    let font: FontAttribute
    let foregroundColor: ForegroundColorAttribute
    let backgroundColor: BackgroundColorAttribute
    let strikethroughStyle: StrikethroughStyleAttribute
    let underlineStyle: UnderlineStyleAttribute
    let kern: KerningAttribute
    let tracking: TrackingAttribute
    let baselineOffset: BaselineOffsetAttribute
    let foundation: AttributeScopes.FoundationAttributes
    enum FontAttribute: AttributedStringKey { typealias Value = Font }
    enum ForegroundColorAttribute: AttributedStringKey { typealias Value = Color }
    enum BackgroundColorAttribute: AttributedStringKey { typealias Value = Color }
    enum StrikethroughStyleAttribute: AttributedStringKey { typealias Value = Text.LineStyle }
    enum UnderlineStyleAttribute: AttributedStringKey { typealias Value = Text.LineStyle }
    enum KerningAttribute: AttributedStringKey { typealias Value = CGFloat }
    enum TrackingAttribute: AttributedStringKey { typealias Value = CGFloat }
    enum BaselineOffsetAttribute: AttributedStringKey { typealias Value = CGFloat }
  }
}
extension AttributeDynamicLookup {
  subscript<T: AttributedStringKey>(dynamicMember keyPath: KeyPath<AttributeScopes.SwiftUIAttributes, T>) -> T { get }
}
@_separateModule extension Text {
  func accessibilityLabel(_ title: Text) -> Text
  func accessibilityLabel(_ titleKey: LocalizedStringKey) -> Text
  @_disfavoredOverload func accessibilityLabel(_ titleResource: LocalizedStringResource) -> Text
  @_disfavoredOverload func accessibilityLabel<S: StringProtocol>(_ title: S) -> Text
  func accessibilityHeading(_ level: AccessibilityHeadingLevel) -> Text
  func accessibilityTextContentType(_ value: AccessibilityTextContentType) -> Text
  func speechAlwaysIncludesPunctuation(_ value: Bool = true) -> Text
  func speechSpellsOutCharacters(_ value: Bool = true) -> Text
  func speechAnnouncementsQueued(_ value: Bool = true) -> Text
  func speechAdjustedPitch(_ value: Double) -> Text
}
@_separateModule extension Text.LineStyle { init?(nsUnderlineStyle: NSUnderlineStyle) }
