struct Chart<Content: ChartContent>: View {
  init(@ChartContentBuilder content: () -> Content)
  init<Data: RandomAccessCollection, C: ChartContent>(_ data: Data, @ChartContentBuilder content: @escaping (Data.Element) -> C) where Content == ForEach<Data, Data.Element.ID, C>, Data.Element: Identifiable
  init<Data: RandomAccessCollection, ID: Hashable, C: ChartContent>(_ data: Data, id: KeyPath<Data.Element, ID>, @ChartContentBuilder content: @escaping (Data.Element) -> C) where Content == ForEach<Data, ID, C>
}
protocol ChartContent {
  associatedtype Body: ChartContent
  @ChartContentBuilder var body: Body { get }
}
extension Never: ChartContent {}
extension Optional: ChartContent where Wrapped: ChartContent {}
struct AnyChartContent: ChartContent {
  init(_ content: any ChartContent)
  init(erasing content: some ChartContent)
}
struct Plot<Content: ChartContent>: ChartContent { init(@ChartContentBuilder content: () -> Content) }
struct BuilderConditional<TrueContent, FalseContent> {}
extension BuilderConditional: ChartContent where TrueContent: ChartContent, FalseContent: ChartContent {}
@resultBuilder struct ChartContentBuilder {
  static func buildExpression<Content: ChartContent>(_ content: Content) -> Content
  static func buildBlock() -> some ChartContent
  static func buildBlock<C: ChartContent>(_ content: C) -> C
  @_disfavoredOverload static func buildBlock<each T: ChartContent>(_ content: repeat each T) -> some ChartContent
  static func buildIf<T: ChartContent>(_ content: T?) -> T?
  static func buildEither<T1: ChartContent, T2: ChartContent>(first: T1) -> BuilderConditional<T1, T2>
  static func buildEither<T1: ChartContent, T2: ChartContent>(second: T2) -> BuilderConditional<T1, T2>
  static func buildLimitedAvailability(_ content: some ChartContent) -> AnyChartContent
}
extension ForEach: ChartContent where Content: ChartContent {}
extension ForEach where ID == Data.Element.ID, Content: ChartContent, Data.Element: Identifiable {
  init(_ data: Data, @ChartContentBuilder content: @escaping (Data.Element) -> Content)
}
extension ForEach where Content: ChartContent {
  init(_ data: Data, id: KeyPath<Data.Element, ID>, @ChartContentBuilder content: @escaping (Data.Element) -> Content)
}
protocol Plottable {
  associatedtype PrimitivePlottable: PrimitivePlottableProtocol
  var primitivePlottable: PrimitivePlottable { get }
  init?(primitivePlottable: PrimitivePlottable)
}
protocol PrimitivePlottableProtocol: Plottable where Self == PrimitivePlottable {}
extension String: PrimitivePlottableProtocol { typealias PrimitivePlottable = String }
extension Date: PrimitivePlottableProtocol { typealias PrimitivePlottable = Date }
extension Double: PrimitivePlottableProtocol { typealias PrimitivePlottable = Double }
extension Float: PrimitivePlottableProtocol { typealias PrimitivePlottable = Float }
extension Int: PrimitivePlottableProtocol { typealias PrimitivePlottable = Int }
extension Int8: PrimitivePlottableProtocol { typealias PrimitivePlottable = Int8 }
extension Int16: PrimitivePlottableProtocol { typealias PrimitivePlottable = Int16 }
extension Int32: PrimitivePlottableProtocol { typealias PrimitivePlottable = Int32 }
extension Int64: PrimitivePlottableProtocol { typealias PrimitivePlottable = Int64 }
extension UInt: PrimitivePlottableProtocol { typealias PrimitivePlottable = UInt }
extension UInt8: PrimitivePlottableProtocol { typealias PrimitivePlottable = UInt8 }
extension UInt16: PrimitivePlottableProtocol { typealias PrimitivePlottable = UInt16 }
extension UInt32: PrimitivePlottableProtocol { typealias PrimitivePlottable = UInt32 }
extension UInt64: PrimitivePlottableProtocol { typealias PrimitivePlottable = UInt64 }
extension Decimal: Plottable { typealias PrimitivePlottable = Double }
struct PlottableValue<Value: Plottable> {
  static func value(_ title: Text, _ value: Value) -> PlottableValue<Value>
  static func value(_ titleKey: LocalizedStringKey, _ value: Value) -> PlottableValue<Value>
  @_disfavoredOverload static func value(_ titleResource: LocalizedStringResource, _ value: Value) -> PlottableValue<Value>
  @_disfavoredOverload static func value<S: StringProtocol>(_ title: S, _ value: Value) -> PlottableValue<Value>
  static func value(_ title: Text, _ range: Range<Value>) -> PlottableValue<Value> where Value: Comparable
  static func value(_ titleKey: LocalizedStringKey, _ range: Range<Value>) -> PlottableValue<Value> where Value: Comparable
  @_disfavoredOverload static func value(_ titleResource: LocalizedStringResource, _ range: Range<Value>) -> PlottableValue<Value> where Value: Comparable
  @_disfavoredOverload static func value<S: StringProtocol>(_ title: S, _ range: Range<Value>) -> PlottableValue<Value> where Value: Comparable
  static func value(_ title: Text, _ range: ChartBinRange<Value>) -> PlottableValue<Value> where Value: Comparable
  static func value(_ titleKey: LocalizedStringKey, _ range: ChartBinRange<Value>) -> PlottableValue<Value> where Value: Comparable
  @_disfavoredOverload static func value(_ titleResource: LocalizedStringResource, _ range: ChartBinRange<Value>) -> PlottableValue<Value> where Value: Comparable
  @_disfavoredOverload static func value<S: StringProtocol>(_ title: S, _ range: ChartBinRange<Value>) -> PlottableValue<Value> where Value: Comparable
  static func value(_ title: Text, _ date: Date, unit: Calendar.Component, calendar: Calendar? = nil) -> PlottableValue<Value> where Value == Date
  static func value(_ titleKey: LocalizedStringKey, _ date: Date, unit: Calendar.Component, calendar: Calendar? = nil) -> PlottableValue<Value> where Value == Date
  @_disfavoredOverload static func value(_ titleResource: LocalizedStringResource, _ date: Date, unit: Calendar.Component, calendar: Calendar? = nil) -> PlottableValue<Value> where Value == Date
  @_disfavoredOverload static func value<S: StringProtocol>(_ title: S, _ date: Date, unit: Calendar.Component, calendar: Calendar? = nil) -> PlottableValue<Value> where Value == Date
}
struct ChartBinRange<Bound: Comparable>: RangeExpression { let lowerBound, upperBound: Bound }
struct ChartProxy {
  var plotAreaSize: CGSize { get }
  var plotSize: CGSize { get }
  var plotAreaFrame: Anchor<CGRect> { get }
  var plotFrame: Anchor<CGRect>? { get }
  var plotContainerFrame: Anchor<CGRect>? { get }
  func position<P: Plottable>(forX value: P) -> CGFloat?
  func position<P: Plottable>(forY value: P) -> CGFloat?
  func position<X: Plottable, Y: Plottable>(for point: (x: X, y: Y)) -> CGPoint?
  func positionRange<P: Plottable>(forX value: P) -> ClosedRange<CGFloat>?
  func positionRange<P: Plottable>(forY value: P) -> ClosedRange<CGFloat>?
  func positionRange<X: Plottable, Y: Plottable>(for point: (x: X, y: Y)) -> CGRect?
  func value<P: Plottable>(atX position: CGFloat, as: P.Type = P.self) -> P?
  func value<P: Plottable>(atY position: CGFloat, as: P.Type = P.self) -> P?
  func value<X: Plottable, Y: Plottable>(at position: CGPoint, as: (X, Y).Type = (X, Y).self) -> (X, Y)?
  func value<P: Plottable>(atAngle angle: Angle, as: P.Type = P.self) -> P?
  func angle(at position: CGPoint) -> Angle
  func selectXValue(at position: CGFloat)
  func selectYValue(at position: CGFloat)
  func selectXRange(from: CGFloat, to: CGFloat)
  func selectYRange(from: CGFloat, to: CGFloat)
  func selectAngleValue(at angle: Angle)
}
extension Plottable where Self: RawRepresentable, RawValue == String {
  var primitivePlottable: String { get }
  init?(primitivePlottable: String)
}
protocol Chart3DContent {}
@resultBuilder struct Chart3DContentBuilder {
  static func buildExpression<Content: Chart3DContent>(_ content: Content) -> Content
  static func buildBlock<Content: Chart3DContent>(_ content: Content) -> Content
  @_disfavoredOverload static func buildBlock<each Content: Chart3DContent>(_ content: repeat each Content) -> some Chart3DContent
}
extension ForEach: Chart3DContent where Content: Chart3DContent {
  @_disfavoredOverload init(_ data: Data, @Chart3DContentBuilder content: @escaping (Data.Element) -> Content) where ID == Data.Element.ID, Data.Element: Identifiable
  @_disfavoredOverload init(_ data: Data, id: KeyPath<Data.Element, ID>, @Chart3DContentBuilder content: @escaping (Data.Element) -> Content)
}
