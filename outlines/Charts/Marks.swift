struct BarMark: ChartContent {
  init<X: Plottable, Y: Plottable>(x: PlottableValue<X>, y: PlottableValue<Y>, width: MarkDimension = .automatic, height: MarkDimension = .automatic, stacking: MarkStackingMethod = .standard)
  init<X: Plottable>(x: PlottableValue<X>, yStart: CGFloat? = nil, yEnd: CGFloat? = nil, width: MarkDimension = .automatic, stacking: MarkStackingMethod = .standard)
  init<Y: Plottable>(xStart: CGFloat? = nil, xEnd: CGFloat? = nil, y: PlottableValue<Y>, height: MarkDimension = .automatic, stacking: MarkStackingMethod = .standard)
  init<X: Plottable, Y: Plottable>(xStart: PlottableValue<X>, xEnd: PlottableValue<X>, y: PlottableValue<Y>, height: MarkDimension = .automatic)
  init<X: Plottable, Y: Plottable>(x: PlottableValue<X>, yStart: PlottableValue<Y>, yEnd: PlottableValue<Y>, width: MarkDimension = .automatic)
  init<X: Plottable>(xStart: PlottableValue<X>, xEnd: PlottableValue<X>, yStart: CGFloat? = nil, yEnd: CGFloat? = nil)
  init<Y: Plottable>(xStart: CGFloat? = nil, xEnd: CGFloat? = nil, yStart: PlottableValue<Y>, yEnd: PlottableValue<Y>)
}
struct LineMark: ChartContent {
  init<X: Plottable, Y: Plottable>(x: PlottableValue<X>, y: PlottableValue<Y>)
  init<X: Plottable, Y: Plottable, S: Plottable>(x: PlottableValue<X>, y: PlottableValue<Y>, series: PlottableValue<S>)
}
struct PointMark: ChartContent {
  init(x: PlottableValue<some Plottable>, y: PlottableValue<some Plottable>, z: PlottableValue<some Plottable>)
  init<X: Plottable, Y: Plottable>(x: PlottableValue<X>, y: PlottableValue<Y>)
  init<X: Plottable>(x: PlottableValue<X>, y: CGFloat? = nil)
  init<Y: Plottable>(x: CGFloat? = nil, y: PlottableValue<Y>)
}
struct AreaMark: ChartContent {
  init<X: Plottable, Y: Plottable>(x: PlottableValue<X>, y: PlottableValue<Y>, stacking: MarkStackingMethod = .standard)
  init<X: Plottable, Y: Plottable>(xStart: PlottableValue<X>, xEnd: PlottableValue<X>, y: PlottableValue<Y>)
  init<X: Plottable, Y: Plottable>(x: PlottableValue<X>, yStart: PlottableValue<Y>, yEnd: PlottableValue<Y>)
  init<X: Plottable, Y: Plottable, S: Plottable>(x: PlottableValue<X>, y: PlottableValue<Y>, series: PlottableValue<S>, stacking: MarkStackingMethod = .standard)
  init<X: Plottable, Y: Plottable, S: Plottable>(xStart: PlottableValue<X>, xEnd: PlottableValue<X>, y: PlottableValue<Y>, series: PlottableValue<S>)
  init<X: Plottable, Y: Plottable, S: Plottable>(x: PlottableValue<X>, yStart: PlottableValue<Y>, yEnd: PlottableValue<Y>, series: PlottableValue<S>)
}
struct RuleMark: ChartContent {
  init(x: PlottableValue<some Plottable>, y: PlottableValue<some Plottable>, z: PlottableValue<some Plottable>)
  init<Y: Plottable>(xStart: CGFloat? = nil, xEnd: CGFloat? = nil, y: PlottableValue<Y>)
  init<Y: Plottable>(x: CGFloat? = nil, yStart: PlottableValue<Y>, yEnd: PlottableValue<Y>)
  init<X: Plottable>(xStart: PlottableValue<X>, xEnd: PlottableValue<X>, y: CGFloat? = nil)
  init<X: Plottable>(x: PlottableValue<X>, yStart: CGFloat? = nil, yEnd: CGFloat? = nil)
  init<X: Plottable, Y: Plottable>(xStart: PlottableValue<X>, xEnd: PlottableValue<X>, y: PlottableValue<Y>)
  init<X: Plottable, Y: Plottable>(x: PlottableValue<X>, yStart: PlottableValue<Y>, yEnd: PlottableValue<Y>)
}
struct RectangleMark: ChartContent {
  init(x: PlottableValue<some Plottable>, y: PlottableValue<some Plottable>, z: PlottableValue<some Plottable>)
  init<X: Plottable, Y: Plottable>(x: PlottableValue<X>, y: PlottableValue<Y>, width: MarkDimension = .automatic, height: MarkDimension = .automatic)
  init<X: Plottable, Y: Plottable>(xStart: PlottableValue<X>, xEnd: PlottableValue<X>, y: PlottableValue<Y>, height: MarkDimension = .automatic)
  init<X: Plottable, Y: Plottable>(x: PlottableValue<X>, yStart: PlottableValue<Y>, yEnd: PlottableValue<Y>, width: MarkDimension = .automatic)
  init<X: Plottable, Y: Plottable>(xStart: PlottableValue<X>, xEnd: PlottableValue<X>, yStart: PlottableValue<Y>, yEnd: PlottableValue<Y>)
  init<X: Plottable>(x: PlottableValue<X>, yStart: CGFloat? = nil, yEnd: CGFloat? = nil, width: MarkDimension = .automatic)
  init<X: Plottable>(xStart: PlottableValue<X>, xEnd: PlottableValue<X>, yStart: CGFloat? = nil, yEnd: CGFloat? = nil)
  init<Y: Plottable>(xStart: CGFloat? = nil, xEnd: CGFloat? = nil, y: PlottableValue<Y>, height: MarkDimension = .automatic)
  init<Y: Plottable>(xStart: CGFloat? = nil, xEnd: CGFloat? = nil, yStart: PlottableValue<Y>, yEnd: PlottableValue<Y>)
  init(xStart: CGFloat? = nil, xEnd: CGFloat? = nil, yStart: CGFloat? = nil, yEnd: CGFloat? = nil)
}
struct SectorMark: ChartContent {
  init(angle: PlottableValue<some Plottable>, innerRadius: MarkDimension = .automatic, outerRadius: MarkDimension = .automatic, angularInset: CGFloat? = nil)
}
struct MarkDimension: ExpressibleByFloatLiteral, ExpressibleByIntegerLiteral {
  init(floatLiteral value: Double)
  init(integerLiteral value: Int)
  static var automatic: MarkDimension { get }
  static func fixed(_ value: CGFloat) -> MarkDimension
  static func ratio(_ value: CGFloat) -> MarkDimension
  static func inset(_ value: CGFloat) -> MarkDimension
}
struct MarkStackingMethod: Equatable {
  static var standard: MarkStackingMethod { get }
  static var normalized: MarkStackingMethod { get }
  static var center: MarkStackingMethod { get }
  static var unstacked: MarkStackingMethod { get }
}
struct InterpolationMethod {
  static var linear: InterpolationMethod { get }
  static var cardinal: InterpolationMethod { get }
  static var catmullRom: InterpolationMethod { get }
  static var monotone: InterpolationMethod { get }
  static var stepStart: InterpolationMethod { get }
  static var stepCenter: InterpolationMethod { get }
  static var stepEnd: InterpolationMethod { get }
  static func cardinal(tension: CGFloat) -> InterpolationMethod
  static func catmullRom(alpha: CGFloat) -> InterpolationMethod
}
protocol ChartSymbolShape: Shape { var perceptualUnitRect: CGRect { get } }
struct BasicChartSymbolShape: ChartSymbolShape {
  func strokeBorder(lineWidth: CGFloat = 1) -> some ChartSymbolShape
}
extension Circle: ChartSymbolShape {}
extension ChartSymbolShape where Self == BasicChartSymbolShape {
  static var circle: BasicChartSymbolShape { get }
  static var square: BasicChartSymbolShape { get }
  static var triangle: BasicChartSymbolShape { get }
  static var diamond: BasicChartSymbolShape { get }
  static var pentagon: BasicChartSymbolShape { get }
  static var plus: BasicChartSymbolShape { get }
  static var cross: BasicChartSymbolShape { get }
  static var asterisk: BasicChartSymbolShape { get }
}
struct AnnotationPosition: Equatable { static let automatic, overlay, top, bottom, leading, trailing, topLeading, topTrailing, bottomLeading, bottomTrailing: AnnotationPosition }
struct AnnotationContext { let targetSize: CGSize }
struct AnnotationOverflowResolution {
  struct Boundary { static let automatic, plot, chart: Boundary }
  struct Strategy {
    static let automatic, fit, padScale, disabled: Strategy
    static func fit(to boundary: Boundary) -> Strategy
  }
  static let automatic: AnnotationOverflowResolution
  init(x: Strategy = .automatic, y: Strategy = .automatic)
}
extension ChartContent {
  func foregroundStyle<S: ShapeStyle>(_ style: S) -> some ChartContent
  func foregroundStyle<D: Plottable>(by value: PlottableValue<D>) -> some ChartContent
  func lineStyle<D: Plottable>(by value: PlottableValue<D>) -> some ChartContent
  func symbol<D: Plottable>(by value: PlottableValue<D>) -> some ChartContent
  func symbolSize<D: Plottable>(by value: PlottableValue<D>) -> some ChartContent
  func position<P: Plottable>(by value: PlottableValue<P>, axis: Axis? = nil, span: MarkDimension = .automatic) -> some ChartContent
  func opacity(_ value: Double) -> some ChartContent
  func zIndex(_ value: Double) -> some ChartContent
  func lineStyle(_ style: StrokeStyle) -> some ChartContent
  func interpolationMethod(_ method: InterpolationMethod) -> some ChartContent
  func cornerRadius(_ radius: CGFloat, style: RoundedCornerStyle = .continuous) -> some ChartContent
  func clipShape(_ shape: some Shape, style: FillStyle = FillStyle()) -> some ChartContent
  func symbol<S: ChartSymbolShape>(_ symbol: S) -> some ChartContent
  func symbol<V: View>(@ViewBuilder symbol: () -> V) -> some ChartContent
  func symbolSize(_ area: CGFloat) -> some ChartContent
  func symbolSize(_ size: CGSize) -> some ChartContent
  func offset(_ value: CGSize) -> some ChartContent
  func offset(x: CGFloat = 0, y: CGFloat = 0) -> some ChartContent
  func offset(x: CGFloat = 0, yStart: CGFloat = 0, yEnd: CGFloat = 0) -> some ChartContent
  func offset(xStart: CGFloat = 0, xEnd: CGFloat = 0, y: CGFloat = 0) -> some ChartContent
  func offset(xStart: CGFloat = 0, xEnd: CGFloat = 0, yStart: CGFloat = 0, yEnd: CGFloat = 0) -> some ChartContent
  func blur(radius: CGFloat) -> some ChartContent
  func shadow(color: Color = _, radius: CGFloat, x: CGFloat = 0, y: CGFloat = 0) -> some ChartContent
  func mask<C: ChartContent>(@ChartContentBuilder content: () -> C) -> some ChartContent
  func alignsMarkStylesWithPlotArea(_ aligns: Bool = true) -> some ChartContent
  func annotation<C: View>(position: AnnotationPosition = .automatic, alignment: Alignment = .center, spacing: CGFloat? = nil, @ViewBuilder content: () -> C) -> some ChartContent
  func annotation<C: View>(position: AnnotationPosition = .automatic, alignment: Alignment = .center, spacing: CGFloat? = nil, @ViewBuilder content: @escaping (AnnotationContext) -> C) -> some ChartContent
  func annotation<C: View>(position: AnnotationPosition = .automatic, alignment: Alignment = .center, spacing: CGFloat? = nil, overflowResolution: AnnotationOverflowResolution, @ViewBuilder content: () -> C) -> some ChartContent
  func annotation<C: View>(position: AnnotationPosition = .automatic, alignment: Alignment = .center, spacing: CGFloat? = nil, overflowResolution: AnnotationOverflowResolution, @ViewBuilder content: @escaping (AnnotationContext) -> C) -> some ChartContent
  func accessibilityLabel(_ title: Text) -> some ChartContent
  func accessibilityLabel(_ titleKey: LocalizedStringKey) -> some ChartContent
  @_disfavoredOverload func accessibilityLabel(_ titleResource: LocalizedStringResource) -> some ChartContent
  @_disfavoredOverload func accessibilityLabel<S: StringProtocol>(_ title: S) -> some ChartContent
  func accessibilityValue(_ title: Text) -> some ChartContent
  func accessibilityValue(_ titleKey: LocalizedStringKey) -> some ChartContent
  @_disfavoredOverload func accessibilityValue(_ titleResource: LocalizedStringResource) -> some ChartContent
  @_disfavoredOverload func accessibilityValue<S: StringProtocol>(_ title: S) -> some ChartContent
  func accessibilityHidden(_ hidden: Bool) -> some ChartContent
  func accessibilityIdentifier(_ identifier: String) -> some ChartContent
}
