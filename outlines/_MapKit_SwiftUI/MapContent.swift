protocol MapContent {
  associatedtype Body: MapContent
  @MapContentBuilder var body: Body { get }
}
extension Never: MapContent {}
extension Optional: MapContent where Wrapped: MapContent {}
struct EmptyMapContent: MapContent { init() }
struct TupleMapContent<T>: MapContent {}
struct _ConditionalMapContent<TrueMapContent: MapContent, FalseMapContent: MapContent>: MapContent {}
@resultBuilder struct MapContentBuilder {
  static func buildExpression<Content: MapContent>(_ content: Content) -> Content
  static func buildBlock<Content: MapContent>(_ content: Content) -> Content
  static func buildBlock() -> EmptyMapContent
  @_disfavoredOverload static func buildBlock<each Content: MapContent>(_ content: repeat each Content) -> TupleMapContent<(repeat each Content)>
  static func buildIf<Content: MapContent>(_ content: Content?) -> Content?
  static func buildEither<TrueContent: MapContent, FalseContent: MapContent>(first: TrueContent) -> _ConditionalMapContent<TrueContent, FalseContent>
  static func buildEither<TrueContent: MapContent, FalseContent: MapContent>(second: FalseContent) -> _ConditionalMapContent<TrueContent, FalseContent>
  static func buildLimitedAvailability(_ content: any MapContent) -> some MapContent
}
extension ForEach: MapContent where Content: MapContent {
  init(_ data: Data, @MapContentBuilder content: @escaping (Data.Element) -> Content) where ID == Data.Element.ID, Data.Element: Identifiable
  init(_ data: Data, id: KeyPath<Data.Element, ID>, @MapContentBuilder content: @escaping (Data.Element) -> Content)
  init(_ data: Range<Int>, @MapContentBuilder content: @escaping (Int) -> Content) where Data == Range<Int>, ID == Int
}
extension Group: MapContent where Content: MapContent { init(@MapContentBuilder content: () -> Content) }
struct Marker<Label: View>: MapContent {
  init(coordinate: CLLocationCoordinate2D, @ViewBuilder label: () -> Label)
  init(_ titleKey: LocalizedStringKey, coordinate: CLLocationCoordinate2D) where Label == Text
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, coordinate: CLLocationCoordinate2D) where Label == Text
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, coordinate: CLLocationCoordinate2D) where Label == Text
  init(_ titleKey: LocalizedStringKey, systemImage: String, coordinate: CLLocationCoordinate2D) where Label == SwiftUI.Label<Text, Image>
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, systemImage: String, coordinate: CLLocationCoordinate2D) where Label == SwiftUI.Label<Text, Image>
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, systemImage: String, coordinate: CLLocationCoordinate2D) where Label == SwiftUI.Label<Text, Image>
  init(_ titleKey: LocalizedStringKey, image: String, coordinate: CLLocationCoordinate2D) where Label == SwiftUI.Label<Text, Image>
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, image: String, coordinate: CLLocationCoordinate2D) where Label == SwiftUI.Label<Text, Image>
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, image: String, coordinate: CLLocationCoordinate2D) where Label == SwiftUI.Label<Text, Image>
  init(_ titleKey: LocalizedStringKey, monogram: Text, coordinate: CLLocationCoordinate2D) where Label == SwiftUI.Label<Text, Text>
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, monogram: Text, coordinate: CLLocationCoordinate2D) where Label == SwiftUI.Label<Text, Text>
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, monogram: Text, coordinate: CLLocationCoordinate2D) where Label == SwiftUI.Label<Text, Text>
  init(item: MKMapItem) where Label == Text
}
struct Annotation<Label: View, Content: View>: MapContent {
  init(coordinate: CLLocationCoordinate2D, anchor: UnitPoint = .center, @ViewBuilder content: () -> Content, @ViewBuilder label: () -> Label)
  init(_ titleKey: LocalizedStringKey, coordinate: CLLocationCoordinate2D, anchor: UnitPoint = .center, @ViewBuilder content: () -> Content) where Label == Text
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, coordinate: CLLocationCoordinate2D, anchor: UnitPoint = .center, @ViewBuilder content: () -> Content) where Label == Text
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, coordinate: CLLocationCoordinate2D, anchor: UnitPoint = .center, @ViewBuilder content: () -> Content) where Label == Text
}
struct UserAnnotation<Content: View>: MapContent {
  init() where Content == DefaultUserAnnotationContent
  init(anchor: UnitPoint) where Content == DefaultUserAnnotationContent
  init(anchor: UnitPoint = .center, @ViewBuilder content: @escaping () -> Content)
  init(anchor: UnitPoint = .center, @ViewBuilder content: @escaping (UserLocation) -> Content)
}
struct DefaultUserAnnotationContent: View {}
struct UserLocation: Hashable {
  var location: CLLocation? { get }
  var heading: CLHeading? { get }
}
struct MapCircle: MapContent {
  init(center coordinate: CLLocationCoordinate2D, radius: CLLocationDistance)
  init(mapRect: MKMapRect)
  init(_ circle: MKCircle)
}
struct MapPolygon: MapContent {
  init(coordinates: [CLLocationCoordinate2D])
  init(points: [MKMapPoint])
  init(_ polygon: MKPolygon)
}
struct MapPolyline: MapContent {
  struct ContourStyle {
    static var straight: ContourStyle { get }
    static var geodesic: ContourStyle { get }
  }
  init(coordinates: [CLLocationCoordinate2D], contourStyle: ContourStyle = .straight)
  init(points: [MKMapPoint], contourStyle: ContourStyle = .straight)
  init(_ polyline: MKPolyline)
  init(_ route: MKRoute)
}
extension MapContent {
  func foregroundStyle(_ content: some ShapeStyle) -> some MapContent
  func tint<S: ShapeStyle>(_ tint: S) -> some MapContent
  func tag<V: Hashable>(_ tag: V) -> some MapContent
  func stroke(_ content: some ShapeStyle, lineWidth: CGFloat = 1) -> some MapContent
  func stroke(_ content: some ShapeStyle, style: StrokeStyle) -> some MapContent
  func stroke(lineWidth: CGFloat = 1) -> some MapContent
  func stroke(style: StrokeStyle) -> some MapContent
  func strokeStyle(style: StrokeStyle) -> some MapContent
  func annotationTitles(_ visibility: Visibility) -> some MapContent
  func annotationSubtitles(_ visibility: Visibility) -> some MapContent
  func mapOverlayLevel(level: MKOverlayLevel) -> some MapContent
}
