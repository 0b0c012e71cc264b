struct Map<Content: View>: View {
  init(bounds: MapCameraBounds? = nil, interactionModes: MapInteractionModes = .all, scope: Namespace.ID? = nil) where Content == MapContentView<Never, EmptyMapContent>
  init(initialPosition: MapCameraPosition, bounds: MapCameraBounds? = nil, interactionModes: MapInteractionModes = .all, scope: Namespace.ID? = nil) where Content == MapContentView<Never, EmptyMapContent>
  init(position: Binding<MapCameraPosition>, bounds: MapCameraBounds? = nil, interactionModes: MapInteractionModes = .all, scope: Namespace.ID? = nil) where Content == MapContentView<Never, EmptyMapContent>
  init<C: MapContent>(bounds: MapCameraBounds? = nil, interactionModes: MapInteractionModes = .all, scope: Namespace.ID? = nil, @MapContentBuilder content: () -> C) where Content == MapContentView<Never, C>
  init<C: MapContent>(initialPosition: MapCameraPosition, bounds: MapCameraBounds? = nil, interactionModes: MapInteractionModes = .all, scope: Namespace.ID? = nil, @MapContentBuilder content: () -> C) where Content == MapContentView<Never, C>
  init<C: MapContent>(position: Binding<MapCameraPosition>, bounds: MapCameraBounds? = nil, interactionModes: MapInteractionModes = .all, scope: Namespace.ID? = nil, @MapContentBuilder content: () -> C) where Content == MapContentView<Never, C>
  init<SelectedValue: Hashable>(bounds: MapCameraBounds? = nil, interactionModes: MapInteractionModes = .all, selection: Binding<SelectedValue?>, scope: Namespace.ID? = nil) where Content == MapContentView<SelectedValue, EmptyMapContent>
  init<SelectedValue: Hashable>(initialPosition: MapCameraPosition, bounds: MapCameraBounds? = nil, interactionModes: MapInteractionModes = .all, selection: Binding<SelectedValue?>, scope: Namespace.ID? = nil) where Content == MapContentView<SelectedValue, EmptyMapContent>
  init<SelectedValue: Hashable>(position: Binding<MapCameraPosition>, bounds: MapCameraBounds? = nil, interactionModes: MapInteractionModes = .all, selection: Binding<SelectedValue?>, scope: Namespace.ID? = nil) where Content == MapContentView<SelectedValue, EmptyMapContent>
  init<SelectedValue: Hashable, C: MapContent>(bounds: MapCameraBounds? = nil, interactionModes: MapInteractionModes = .all, selection: Binding<SelectedValue?>, scope: Namespace.ID? = nil, @MapContentBuilder content: () -> C) where Content == MapContentView<SelectedValue, C>
  init<SelectedValue: Hashable, C: MapContent>(initialPosition: MapCameraPosition, bounds: MapCameraBounds? = nil, interactionModes: MapInteractionModes = .all, selection: Binding<SelectedValue?>, scope: Namespace.ID? = nil, @MapContentBuilder content: () -> C) where Content == MapContentView<SelectedValue, C>
  init<SelectedValue: Hashable, C: MapContent>(position: Binding<MapCameraPosition>, bounds: MapCameraBounds? = nil, interactionModes: MapInteractionModes = .all, selection: Binding<SelectedValue?>, scope: Namespace.ID? = nil, @MapContentBuilder content: () -> C) where Content == MapContentView<SelectedValue, C>
  init(coordinateRegion: Binding<MKCoordinateRegion>, interactionModes: MapInteractionModes = .all, showsUserLocation: Bool = false, userTrackingMode: Binding<MapUserTrackingMode>? = nil) where Content == _DefaultMapContent
  init(mapRect: Binding<MKMapRect>, interactionModes: MapInteractionModes = .all, showsUserLocation: Bool = false, userTrackingMode: Binding<MapUserTrackingMode>? = nil) where Content == _DefaultMapContent
  init<Items: RandomAccessCollection, Annotation: MapAnnotationProtocol>(coordinateRegion: Binding<MKCoordinateRegion>, interactionModes: MapInteractionModes = .all, showsUserLocation: Bool = false, userTrackingMode: Binding<MapUserTrackingMode>? = nil, annotationItems: Items, annotationContent: @escaping (Items.Element) -> Annotation) where Content == _DefaultAnnotatedMapContent<Items>, Items.Element: Identifiable
  init<Items: RandomAccessCollection, Annotation: MapAnnotationProtocol>(mapRect: Binding<MKMapRect>, interactionModes: MapInteractionModes = .all, showsUserLocation: Bool = false, userTrackingMode: Binding<MapUserTrackingMode>? = nil, annotationItems: Items, annotationContent: @escaping (Items.Element) -> Annotation) where Content == _DefaultAnnotatedMapContent<Items>, Items.Element: Identifiable
}
struct MapContentView<SelectionValue: Hashable, Content: MapContent>: View {}
struct _DefaultMapContent: View {}
struct _DefaultAnnotatedMapContent<Items: RandomAccessCollection>: View where Items.Element: Identifiable {}
struct MapInteractionModes: OptionSet {
  let rawValue: Int
  static let pan, zoom, rotate, pitch, all: MapInteractionModes
}
enum MapUserTrackingMode: Hashable { case none, follow }
protocol MapAnnotationProtocol {}
struct MapMarker: MapAnnotationProtocol { init(coordinate: CLLocationCoordinate2D, tint: Color? = nil) }
struct MapPin: MapAnnotationProtocol { init(coordinate: CLLocationCoordinate2D, tint: Color? = nil) }
struct MapAnnotation<Content: View>: MapAnnotationProtocol {
  init(coordinate: CLLocationCoordinate2D, anchorPoint: CGPoint = _, @ViewBuilder content: () -> Content)
}
struct MapCamera: Equatable {
  var centerCoordinate: CLLocationCoordinate2D
  var distance, heading, pitch: Double
  init(centerCoordinate: CLLocationCoordinate2D, distance: Double, heading: Double = 0, pitch: Double = 0)
  init(_ camera: MKMapCamera)
}
struct MapCameraBounds {
  init(minimumDistance: Double? = nil, maximumDistance: Double? = nil)
  init(centerCoordinateBounds: MKCoordinateRegion, minimumDistance: Double? = nil, maximumDistance: Double? = nil)
  init(centerCoordinateBounds: MKMapRect, minimumDistance: Double? = nil, maximumDistance: Double? = nil)
}
struct MapCameraPosition: Equatable {
  static var automatic: MapCameraPosition { get }
  static func camera(_ camera: MapCamera) -> MapCameraPosition
  static func region(_ region: MKCoordinateRegion) -> MapCameraPosition
  static func rect(_ rect: MKMapRect) -> MapCameraPosition
  static func item(_ item: MKMapItem, allowsAutomaticPitch: Bool = true) -> MapCameraPosition
  static func userLocation(followsHeading: Bool = false, fallback: MapCameraPosition) -> MapCameraPosition
  var positionedByUser: Bool { get }
  var followsUserLocation: Bool { get }
  var followsUserHeading: Bool { get }
  var camera: MapCamera? { get }
  var region: MKCoordinateRegion? { get }
  var rect: MKMapRect? { get }
  var item: MKMapItem? { get }
}
struct MapCameraUpdateContext {
  let camera: MapCamera
  let region: MKCoordinateRegion
  let rect: MKMapRect
}
struct MapCameraUpdateFrequency {
  static var continuous: MapCameraUpdateFrequency { get }
  static var onEnd: MapCameraUpdateFrequency { get }
}
struct MapReader<Content: View>: View { init(@ViewBuilder content: @escaping (MapProxy) -> Content) }
struct MapProxy {
  func convert(_ point: CGPoint, from space: some CoordinateSpaceProtocol) -> CLLocationCoordinate2D?
  func convert(_ coordinate: CLLocationCoordinate2D, to space: some CoordinateSpaceProtocol) -> CGPoint?
}
struct MapStyle {
  struct Elevation {
    static var automatic: Elevation { get }
    static var flat: Elevation { get }
    static var realistic: Elevation { get }
  }
  struct StandardEmphasis {
    static var automatic: StandardEmphasis { get }
    static var muted: StandardEmphasis { get }
  }
  static var standard: MapStyle { get }
  static var imagery: MapStyle { get }
  static var hybrid: MapStyle { get }
  static func standard(elevation: Elevation = .automatic, emphasis: StandardEmphasis = .automatic, pointsOfInterest: PointOfInterestCategories = .all, showsTraffic: Bool = false) -> MapStyle
  static func imagery(elevation: Elevation = .automatic) -> MapStyle
  static func hybrid(elevation: Elevation = .automatic, pointsOfInterest: PointOfInterestCategories = .all, showsTraffic: Bool = false) -> MapStyle
}
struct PointOfInterestCategories: ExpressibleByArrayLiteral {
  init(arrayLiteral elements: MKPointOfInterestCategory...)
  static var all: PointOfInterestCategories { get }
  static var excludingAll: PointOfInterestCategories { get }
  static func including(_ categories: [MKPointOfInterestCategory]) -> PointOfInterestCategories
  static func including(_ categories: MKPointOfInterestCategory...) -> PointOfInterestCategories
  static func excluding(_ categories: [MKPointOfInterestCategory]) -> PointOfInterestCategories
  static func excluding(_ categories: MKPointOfInterestCategory...) -> PointOfInterestCategories
}
struct MapCompass: View { init(scope: Namespace.ID? = nil) }
struct MapPitchToggle: View { init(scope: Namespace.ID? = nil) }
struct MapUserLocationButton: View { init(scope: Namespace.ID? = nil) }
struct MapZoomStepper: View { init(scope: Namespace.ID? = nil) }
struct MapPitchSlider: View { init(scope: Namespace.ID? = nil) }
struct MapScaleView: View { init(anchorEdge: HorizontalEdge = .leading, scope: Namespace.ID? = nil) }
struct MapFeature: Hashable {
  var coordinate: CLLocationCoordinate2D { get }
  var title: String? { get }
  var pointOfInterestCategory: MKPointOfInterestCategory? { get }
}
extension View {
  func mapStyle(_ value: MapStyle) -> some View
  func mapControls(@ViewBuilder _ content: () -> some View) -> some View
  func mapControlVisibility(_ visibility: Visibility) -> some View
  func mapScope(_ scope: Namespace.ID) -> some View
  func onMapCameraChange(frequency: MapCameraUpdateFrequency = .onEnd, _ action: @escaping () -> Void) -> some View
  func onMapCameraChange(frequency: MapCameraUpdateFrequency = .onEnd, _ action: @escaping (MapCameraUpdateContext) -> Void) -> some View
}
