protocol AxisContent {}
protocol AxisMark {}
struct AnyAxisContent: AxisContent {}
struct AnyAxisMark: AxisMark {}
extension Never: AxisContent, AxisMark {}
extension Optional: AxisContent where Wrapped: AxisContent {}
extension Optional: AxisMark where Wrapped: AxisMark {}
extension BuilderConditional: AxisContent where TrueContent: AxisContent, FalseContent: AxisContent {}
extension BuilderConditional: AxisMark where TrueContent: AxisMark, FalseContent: AxisMark {}
@resultBuilder struct AxisContentBuilder {
  static func buildExpression<Content: AxisContent>(_ content: Content) -> Content
  static func buildBlock() -> some AxisContent
  static func buildBlock<T: AxisContent>(_ content: T) -> T
  @_disfavoredOverload static func buildBlock<each T: AxisContent>(_ content: repeat each T) -> some AxisContent
  static func buildIf<T: AxisContent>(_ content: T?) -> T?
  static func buildEither<T1: AxisContent, T2: AxisContent>(first: T1) -> BuilderConditional<T1, T2>
  static func buildEither<T1: AxisContent, T2: AxisContent>(second: T2) -> BuilderConditional<T1, T2>
  static func buildLimitedAvailability(_ content: some AxisContent) -> AnyAxisContent
}
@resultBuilder struct AxisMarkBuilder {
  static func buildExpression<Content: AxisMark>(_ content: Content) -> Content
  static func buildBlock() -> some AxisMark
  static func buildBlock<T: AxisMark>(_ content: T) -> T
  @_disfavoredOverload static func buildBlock<each T: AxisMark>(_ content: repeat each T) -> some AxisMark
  static func buildIf<T: AxisMark>(_ content: T?) -> T?
  static func buildEither<T1: AxisMark, T2: AxisMark>(first: T1) -> BuilderConditional<T1, T2>
  static func buildEither<T1: AxisMark, T2: AxisMark>(second: T2) -> BuilderConditional<T1, T2>
  static func buildLimitedAvailability(_ content: some AxisMark) -> AnyAxisMark
}
struct AxisMarks<Content: AxisMark>: AxisContent {
  init(preset: AxisMarkPreset = .automatic, position: AxisMarkPosition = .automatic, values: AxisMarkValues = .automatic, @AxisMarkBuilder content: @escaping (AxisValue) -> Content)
  init(preset: AxisMarkPreset = .automatic, position: AxisMarkPosition = .automatic, values: AxisMarkValues = .automatic, @AxisMarkBuilder content: @escaping () -> Content)
  init<Value: Plottable>(preset: AxisMarkPreset = .automatic, position: AxisMarkPosition = .automatic, values: [Value], @AxisMarkBuilder content: @escaping (AxisValue) -> Content)
  init<Value: Plottable>(preset: AxisMarkPreset = .automatic, position: AxisMarkPosition = .automatic, values: [Value], @AxisMarkBuilder content: @escaping () -> Content)
  init(preset: AxisMarkPreset = .automatic, position: AxisMarkPosition = .automatic, values: AxisMarkValues = .automatic, stroke: StrokeStyle? = nil) where Content == Never
  init<Value: Plottable>(preset: AxisMarkPreset = .automatic, position: AxisMarkPosition = .automatic, values: [Value], stroke: StrokeStyle? = nil) where Content == Never
  init<Format: FormatStyle>(format: Format, preset: AxisMarkPreset = .automatic, position: AxisMarkPosition = .automatic, values: AxisMarkValues = .automatic, stroke: StrokeStyle? = nil) where Content == Never, Format.FormatInput: Plottable, Format.FormatOutput == String
  init<Value: Plottable, Format: FormatStyle>(format: Format, preset: AxisMarkPreset = .automatic, position: AxisMarkPosition = .automatic, values: [Value], stroke: StrokeStyle? = nil) where Content == Never, Value == Format.FormatInput, Format.FormatOutput == String
}
struct AxisMarkPreset {
  static var automatic: AxisMarkPreset { get }
  static var extended: AxisMarkPreset { get }
  static var aligned: AxisMarkPreset { get }
  static var inset: AxisMarkPreset { get }
}
struct AxisMarkPosition {
  static var automatic: AxisMarkPosition { get }
  static var leading: AxisMarkPosition { get }
  static var trailing: AxisMarkPosition { get }
  static var top: AxisMarkPosition { get }
  static var bottom: AxisMarkPosition { get }
}
struct AxisMarkValues {
  static var automatic: AxisMarkValues { get }
  static func automatic(desiredCount: Int? = nil, roundLowerBound: Bool? = nil, roundUpperBound: Bool? = nil) -> AxisMarkValues
  static func automatic<P: BinaryFloatingPoint>(minimumStride: P, desiredCount: Int? = nil, roundLowerBound: Bool? = nil, roundUpperBound: Bool? = nil) -> AxisMarkValues
  static func stride(by component: Calendar.Component, count: Int = 1, roundLowerBound: Bool? = nil, roundUpperBound: Bool? = nil, calendar: Calendar? = nil) -> AxisMarkValues
  static func stride<P: BinaryFloatingPoint>(by stepSize: P, roundLowerBound: Bool? = nil, roundUpperBound: Bool? = nil) -> AxisMarkValues
}
struct AxisValue {
  var index: Int { get }
  var count: Int { get }
  func `as`<P: Plottable>(_ type: P.Type) -> P?
}
struct AxisGridLine: AxisMark { init(centered: Bool? = nil, stroke: StrokeStyle? = nil) }
struct AxisTick: AxisMark {
  struct Length {
    static var automatic: Length { get }
    static var label: Length { get }
    static var longestLabel: Length { get }
  }
  init(centered: Bool? = nil, length: Length = .automatic, stroke: StrokeStyle? = nil)
  init(centered: Bool? = nil, length: CGFloat, stroke: StrokeStyle? = nil)
}
struct AxisValueLabel<Content: View>: AxisMark {
  init(centered: Bool? = nil, anchor: UnitPoint? = nil, multiLabelAlignment: Alignment? = nil, collisionResolution: AxisValueLabelCollisionResolution = .automatic, offsetsMarks: Bool? = nil, orientation: AxisValueLabelOrientation = .automatic, horizontalSpacing: CGFloat? = nil, verticalSpacing: CGFloat? = nil) where Content == Never
  init(centered: Bool? = nil, anchor: UnitPoint? = nil, multiLabelAlignment: Alignment? = nil, collisionResolution: AxisValueLabelCollisionResolution = .automatic, offsetsMarks: Bool? = nil, orientation: AxisValueLabelOrientation = .automatic, horizontalSpacing: CGFloat? = nil, verticalSpacing: CGFloat? = nil, @ViewBuilder content: () -> Content)
  init(_ titleKey: LocalizedStringKey, centered: Bool? = nil, anchor: UnitPoint? = nil, multiLabelAlignment: Alignment? = nil, collisionResolution: AxisValueLabelCollisionResolution = .automatic, offsetsMarks: Bool? = nil, orientation: AxisValueLabelOrientation = .automatic, horizontalSpacing: CGFloat? = nil, verticalSpacing: CGFloat? = nil) where Content == Text
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, centered: Bool? = nil, anchor: UnitPoint? = nil, multiLabelAlignment: Alignment? = nil, collisionResolution: AxisValueLabelCollisionResolution = .automatic, offsetsMarks: Bool? = nil, orientation: AxisValueLabelOrientation = .automatic, horizontalSpacing: CGFloat? = nil, verticalSpacing: CGFloat? = nil) where Content == Text
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, centered: Bool? = nil, anchor: UnitPoint? = nil, multiLabelAlignment: Alignment? = nil, collisionResolution: AxisValueLabelCollisionResolution = .automatic, offsetsMarks: Bool? = nil, orientation: AxisValueLabelOrientation = .automatic, horizontalSpacing: CGFloat? = nil, verticalSpacing: CGFloat? = nil) where Content == Text
  init<Format: FormatStyle>(format: Format, centered: Bool? = nil, anchor: UnitPoint? = nil, multiLabelAlignment: Alignment? = nil, collisionResolution: AxisValueLabelCollisionResolution = .automatic, offsetsMarks: Bool? = nil, orientation: AxisValueLabelOrientation = .automatic, horizontalSpacing: CGFloat? = nil, verticalSpacing: CGFloat? = nil) where Content == Never, Format.FormatInput: Plottable, Format.FormatOutput == String
}
struct AxisValueLabelCollisionResolution {
  static var automatic: AxisValueLabelCollisionResolution { get }
  static var greedy: AxisValueLabelCollisionResolution { get }
  static var truncate: AxisValueLabelCollisionResolution { get }
  static var disabled: AxisValueLabelCollisionResolution { get }
  static func greedy(priority: Double = 0, minimumSpacing: CGFloat? = nil) -> AxisValueLabelCollisionResolution
}
struct AxisValueLabelOrientation {
  static var automatic: AxisValueLabelOrientation { get }
  static var horizontal: AxisValueLabelOrientation { get }
  static var vertical: AxisValueLabelOrientation { get }
  static var verticalReversed: AxisValueLabelOrientation { get }
}
extension AxisMark {
  func foregroundStyle<S: ShapeStyle>(_ style: S) -> some AxisMark
  func font(_ font: Font?) -> some AxisMark
  func offset(_ value: CGSize) -> some AxisMark
  func offset(x: CGFloat = 0, y: CGFloat = 0) -> some AxisMark
}
