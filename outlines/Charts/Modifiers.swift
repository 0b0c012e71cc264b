protocol ScaleDomain {}
extension ClosedRange: ScaleDomain where Bound: Plottable {}
extension Array: ScaleDomain where Element: Plottable {}
struct AutomaticScaleDomain: ScaleDomain {}
extension ScaleDomain where Self == AutomaticScaleDomain {
  static var automatic: AutomaticScaleDomain { get }
  static func automatic(includesZero: Bool? = nil, reversed: Bool? = nil) -> AutomaticScaleDomain
  static func automatic<DataValue: Plottable>(includesZero: Bool? = nil, reversed: Bool? = nil, dataType: DataValue.Type, modifyInferredDomain: @escaping (inout [DataValue]) -> Void) -> AutomaticScaleDomain
}
protocol ScaleRange { associatedtype VisualValue }
protocol PositionScaleRange: ScaleRange where VisualValue == CGFloat {}
extension Array: ScaleRange { typealias VisualValue = Element }
extension ClosedRange: ScaleRange { typealias VisualValue = Bound }
extension ClosedRange: PositionScaleRange where Bound == CGFloat {}
extension Gradient: ScaleRange { typealias VisualValue = Color }
struct PlotDimensionScaleRange: PositionScaleRange { typealias VisualValue = CGFloat }
extension PositionScaleRange where Self == PlotDimensionScaleRange {
  static var plotDimension: PlotDimensionScaleRange { get }
  static func plotDimension(padding: CGFloat) -> PlotDimensionScaleRange
  static func plotDimension(startPadding: CGFloat = 0, endPadding: CGFloat = 0) -> PlotDimensionScaleRange
}
struct ScaleType {
  static var linear: ScaleType { get }
  static var log: ScaleType { get }
  static var date: ScaleType { get }
  static var category: ScaleType { get }
  static var squareRoot: ScaleType { get }
  static var symmetricLog: ScaleType { get }
}
struct ChartPlotContent: View {}
struct ChartAxisContent: View {}
protocol ChartScrollTargetBehavior: ScrollTargetBehavior {}
extension PagingScrollTargetBehavior: ChartScrollTargetBehavior {}
struct MajorValueAlignment<Value: Plottable> {
  static var page: MajorValueAlignment<Value> { get }
  static func unit(_ unit: Value) -> MajorValueAlignment<Value> where Value: Numeric
  static func matching(_ components: DateComponents) -> MajorValueAlignment<Value> where Value == Date
}
struct ValueAlignedLimitBehavior {
  static var automatic: ValueAlignedLimitBehavior { get }
  static var always: ValueAlignedLimitBehavior { get }
  static var never: ValueAlignedLimitBehavior { get }
}
struct ValueAlignedChartScrollTargetBehavior: ChartScrollTargetBehavior {}
extension ChartScrollTargetBehavior {
  static func valueAligned<P: Plottable & Numeric>(unit: P, majorAlignment: MajorValueAlignment<P>? = nil, limitBehavior: ValueAlignedLimitBehavior = .automatic) -> Self where Self == ValueAlignedChartScrollTargetBehavior
  static func valueAligned(matching components: DateComponents, majorAlignment: MajorValueAlignment<Date>? = nil, limitBehavior: ValueAlignedLimitBehavior = .automatic) -> Self where Self == ValueAlignedChartScrollTargetBehavior
  static func valueAligned<X: Plottable & Numeric, Y: Plottable & Numeric>(xUnit: X, yUnit: Y, xMajorAlignment: MajorValueAlignment<X>? = nil, yMajorAlignment: MajorValueAlignment<Y>? = nil, limitBehavior: ValueAlignedLimitBehavior = .automatic) -> Self where Self == ValueAlignedChartScrollTargetBehavior
  static func valueAligned<X: Plottable & Numeric>(xUnit: X, yMatching: DateComponents, xMajorAlignment: MajorValueAlignment<X>? = nil, yMajorAlignment: MajorValueAlignment<Date>? = nil, limitBehavior: ValueAlignedLimitBehavior = .automatic) -> Self where Self == ValueAlignedChartScrollTargetBehavior
  static func valueAligned<Y: Plottable & Numeric>(xMatching: DateComponents, yUnit: Y, xMajorAlignment: MajorValueAlignment<Date>? = nil, yMajorAlignment: MajorValueAlignment<Y>? = nil, limitBehavior: ValueAlignedLimitBehavior = .automatic) -> Self where Self == ValueAlignedChartScrollTargetBehavior
  static func valueAligned(xMatching: DateComponents, yMatching: DateComponents, xMajorAlignment: MajorValueAlignment<Date>? = nil, yMajorAlignment: MajorValueAlignment<Date>? = nil, limitBehavior: ValueAlignedLimitBehavior = .automatic) -> Self where Self == ValueAlignedChartScrollTargetBehavior
}
extension View {
  func chartXAxis(_ visibility: Visibility) -> some View
  func chartYAxis(_ visibility: Visibility) -> some View
  func chartLegend(_ visibility: Visibility) -> some View
  func chartXAxis<Content: AxisContent>(@AxisContentBuilder content: () -> Content) -> some View
  func chartYAxis<Content: AxisContent>(@AxisContentBuilder content: () -> Content) -> some View
  func chartXAxisStyle<Content: View>(@ViewBuilder content: @escaping (ChartAxisContent) -> Content) -> some View
  func chartYAxisStyle<Content: View>(@ViewBuilder content: @escaping (ChartAxisContent) -> Content) -> some View
  func chartXAxisLabel(_ titleKey: LocalizedStringKey, position: AnnotationPosition = .automatic, alignment: Alignment? = nil, spacing: CGFloat? = nil) -> some View
  @_disfavoredOverload func chartXAxisLabel(_ titleResource: LocalizedStringResource, position: AnnotationPosition = .automatic, alignment: Alignment? = nil, spacing: CGFloat? = nil) -> some View
  @_disfavoredOverload func chartXAxisLabel(_ title: some StringProtocol, position: AnnotationPosition = .automatic, alignment: Alignment? = nil, spacing: CGFloat? = nil) -> some View
  func chartYAxisLabel(_ titleKey: LocalizedStringKey, position: AnnotationPosition = .automatic, alignment: Alignment? = nil, spacing: CGFloat? = nil) -> some View
  @_disfavoredOverload func chartYAxisLabel(_ titleResource: LocalizedStringResource, position: AnnotationPosition = .automatic, alignment: Alignment? = nil, spacing: CGFloat? = nil) -> some View
  @_disfavoredOverload func chartYAxisLabel(_ title: some StringProtocol, position: AnnotationPosition = .automatic, alignment: Alignment? = nil, spacing: CGFloat? = nil) -> some View
  func chartXAxisLabel<C: View>(position: AnnotationPosition = .automatic, alignment: Alignment? = nil, spacing: CGFloat? = nil, @ViewBuilder content: () -> C) -> some View
  func chartYAxisLabel<C: View>(position: AnnotationPosition = .automatic, alignment: Alignment? = nil, spacing: CGFloat? = nil, @ViewBuilder content: () -> C) -> some View
  func chartLegend<C: View>(position: AnnotationPosition = .automatic, alignment: Alignment? = nil, spacing: CGFloat? = nil, @ViewBuilder content: () -> C) -> some View
  func chartLegend(position: AnnotationPosition = .automatic, alignment: Alignment? = nil, spacing: CGFloat? = nil) -> some View
  func chartXScale<Domain: ScaleDomain, Range: PositionScaleRange>(domain: Domain, range: Range, type: ScaleType? = nil) -> some View
  func chartYScale<Domain: ScaleDomain, Range: PositionScaleRange>(domain: Domain, range: Range, type: ScaleType? = nil) -> some View
  func chartXScale<Domain: ScaleDomain>(domain: Domain, type: ScaleType? = nil) -> some View
  func chartXScale(type: ScaleType? = nil) -> some View
  func chartYScale<Domain: ScaleDomain>(domain: Domain, type: ScaleType? = nil) -> some View
  func chartYScale(type: ScaleType? = nil) -> some View
  func chartForegroundStyleScale<Domain: ScaleDomain>(domain: Domain, type: ScaleType? = nil) -> some View
  func chartForegroundStyleScale(type: ScaleType? = nil) -> some View
  func chartXScale<Range: PositionScaleRange>(range: Range, type: ScaleType? = nil) -> some View
  func chartYScale<Range: PositionScaleRange>(range: Range, type: ScaleType? = nil) -> some View
  func chartForegroundStyleScale<Domain: ScaleDomain, Range: ScaleRange>(domain: Domain, range: Range, type: ScaleType? = nil) -> some View where Range.VisualValue: ShapeStyle
  func chartForegroundStyleScale<Range: ScaleRange>(range: Range, type: ScaleType? = nil) -> some View where Range.VisualValue: ShapeStyle
  func chartForegroundStyleScale<DataValue: Plottable, S: ShapeStyle>(_ mapping: KeyValuePairs<DataValue, S>) -> some View
  func chartForegroundStyleScale<DataValue: Plottable, S: ShapeStyle>(mapping: @escaping (DataValue) -> S) -> some View
  func chartForegroundStyleScale<Domain: Collection, S: ShapeStyle>(domain: Domain, mapping: @escaping (Domain.Element) -> S) -> some View where Domain.Element: Plottable
  func chartPlotStyle<Content: View>(@ViewBuilder content: @escaping (ChartPlotContent) -> Content) -> some View
  func chartOverlay<V: View>(alignment: Alignment = .center, @ViewBuilder content: @escaping (ChartProxy) -> V) -> some View
  func chartBackground<V: View>(alignment: Alignment = .center, @ViewBuilder content: @escaping (ChartProxy) -> V) -> some View
  func chartGesture(_ gesture: @escaping (ChartProxy) -> some Gesture) -> some View
  func chartXSelection<P: Plottable>(value: Binding<P?>) -> some View
  func chartYSelection<P: Plottable>(value: Binding<P?>) -> some View
  func chartAngleSelection<P: Plottable>(value: Binding<P?>) -> some View
  func chartXSelection<P: Plottable & Comparable>(range: Binding<ClosedRange<P>?>) -> some View
  func chartYSelection<P: Plottable & Comparable>(range: Binding<ClosedRange<P>?>) -> some View
  func chartScrollableAxes(_ axes: Axis.Set) -> some View
  func chartXVisibleDomain<P: Plottable & Numeric>(length: P) -> some View
  func chartYVisibleDomain<P: Plottable & Numeric>(length: P) -> some View
  func chartScrollPosition(initialX: some Plottable) -> some View
  func chartScrollPosition(initialY: some Plottable) -> some View
  func chartScrollPosition(x: Binding<some Plottable>) -> some View
  func chartScrollPosition(y: Binding<some Plottable>) -> some View
  func chartScrollTargetBehavior(_ behavior: some ChartScrollTargetBehavior) -> some View
}
