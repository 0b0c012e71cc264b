enum MKMapType: UInt {
  case standard, satellite, hybrid, satelliteFlyover, hybridFlyover, mutedStandard
}

enum MKUserTrackingMode: Int {
  case none, follow, followWithHeading
}

enum MKOverlayLevel: Int {
  case aboveRoads, aboveLabels
}

enum MKFeatureVisibility: Int {
  case adaptive, hidden, visible
}

@_cTypedef struct MKFeatureDisplayPriority: Hashable, RawRepresentable {
  let rawValue: Float
  init(_ rawValue: Float)
  static let required, defaultHigh, defaultLow: MKFeatureDisplayPriority
}
let MKMapViewDefaultAnnotationViewReuseIdentifier: String
let MKMapViewDefaultClusterAnnotationViewReuseIdentifier: String

protocol MKAnnotation: NSObjectProtocol {
  var coordinate: CLLocationCoordinate2D { get }
  optional var title: String? { get }
  optional var subtitle: String? { get }
}

protocol MKOverlay: MKAnnotation {
  var coordinate: CLLocationCoordinate2D { get }
  var boundingMapRect: MKMapRect { get }
}
#if os(macOS)
class MKMapView: NSView, NSCoding {
  var showsZoomControls: Bool
  var showsPitchControl: Bool
  func setVisibleMapRect(_ mapRect: MKMapRect, edgePadding: NSEdgeInsets, animated: Bool)
  @objc(convertCoordinate:toPointToView:) func convert(_ d: CLLocationCoordinate2D, toPointTo view: NSView?) -> CGPoint
  @objc(convertPoint:toCoordinateFromView:) func convert(_ point: CGPoint, toCoordinateFrom view: NSView?) -> CLLocationCoordinate2D
}

class MKAnnotationView: NSView {
  var image: NSImage?
  var leftCalloutAccessoryView: NSView?
  var rightCalloutAccessoryView: NSView?
  var detailCalloutAccessoryView: NSView?
}

class MKMarkerAnnotationView: MKAnnotationView {
  var markerTintColor: NSColor?
  var glyphTintColor: NSColor?
  var glyphImage: NSImage?
  var selectedGlyphImage: NSImage?
}

class MKOverlayPathRenderer: MKOverlayRenderer {
  var fillColor: NSColor?
  var strokeColor: NSColor?
}

extension MKMapSnapshotter.Snapshot {
  var image: NSImage { get }
}
#else

class MKMapView: UIView, NSCoding {
  func setVisibleMapRect(_ mapRect: MKMapRect, edgePadding: UIEdgeInsets, animated: Bool)
  @objc(convertCoordinate:toPointToView:) func convert(_ d: CLLocationCoordinate2D, toPointTo view: UIView?) -> CGPoint
  @objc(convertPoint:toCoordinateFromView:) func convert(_ point: CGPoint, toCoordinateFrom view: UIView?) -> CLLocationCoordinate2D
}

class MKAnnotationView: UIView {
  var image: UIImage?
  var leftCalloutAccessoryView: UIView?
  var rightCalloutAccessoryView: UIView?
  var detailCalloutAccessoryView: UIView?
}

class MKMarkerAnnotationView: MKAnnotationView {
  var markerTintColor: UIColor?
  var glyphTintColor: UIColor?
  var glyphImage: UIImage?
  var selectedGlyphImage: UIImage?
}

class MKPinAnnotationView: MKAnnotationView {
  var pinTintColor: UIColor!
  var animatesDrop: Bool
}

class MKOverlayPathRenderer: MKOverlayRenderer {
  var fillColor: UIColor?
  var strokeColor: UIColor?
}

class MKUserTrackingButton: UIView {
  @objc(+userTrackingButtonWithMapView:) convenience init(mapView: MKMapView?)
}

extension MKMapSnapshotter.Snapshot {
  var image: UIImage { get }
}
#endif

extension MKMapView {
  weak var delegate: (any MKMapViewDelegate)?
  var mapType: MKMapType
  var preferredConfiguration: MKMapConfiguration
  var region: MKCoordinateRegion
  func setRegion(_ region: MKCoordinateRegion, animated: Bool)
  var centerCoordinate: CLLocationCoordinate2D
  @objc(setCenterCoordinate:animated:) func setCenter(_ d: CLLocationCoordinate2D, animated: Bool)
  func regionThatFits(_ coordinateRegion: MKCoordinateRegion) -> MKCoordinateRegion
  var visibleMapRect: MKMapRect
  func setVisibleMapRect(_ mapRect: MKMapRect, animated: Bool)
  var camera: MKMapCamera
  func setCamera(_ mapCamera: MKMapCamera, animated: Bool)
  var isZoomEnabled: Bool
  var isScrollEnabled: Bool
  var isRotateEnabled: Bool
  var isPitchEnabled: Bool
  var showsCompass: Bool
  var showsScale: Bool
  var showsBuildings: Bool
  var showsTraffic: Bool
  var showsUserLocation: Bool
  var showsUserTrackingButton: Bool
  var pointOfInterestFilter: MKPointOfInterestFilter?
  var userLocation: MKUserLocation { get }
  var userTrackingMode: MKUserTrackingMode
  func setUserTrackingMode(_ mode: MKUserTrackingMode, animated: Bool)
  func addAnnotation(_ annotation: any MKAnnotation)
  func addAnnotations(_ annotations: [any MKAnnotation])
  func removeAnnotation(_ annotation: any MKAnnotation)
  func removeAnnotations(_ annotations: [any MKAnnotation])
  var annotations: [any MKAnnotation] { get }
  @objc(annotationsInMapRect:) func annotations(in mapRect: MKMapRect) -> Set<AnyHashable>
  @objc(viewForAnnotation:) func view(for annotation: any MKAnnotation) -> MKAnnotationView?
  func dequeueReusableAnnotationView(withIdentifier: String) -> MKAnnotationView?
  @objc(dequeueReusableAnnotationViewWithIdentifier:forAnnotation:) func dequeueReusableAnnotationView(withIdentifier: String, for annotation: any MKAnnotation) -> MKAnnotationView
  @objc(registerClass:forAnnotationViewWithReuseIdentifier:) func register(_ aClass: AnyClass?, forAnnotationViewWithReuseIdentifier: String)
  func selectAnnotation(_ annotation: any MKAnnotation, animated: Bool)
  func deselectAnnotation(_ annotation: (any MKAnnotation)?, animated: Bool)
  var selectedAnnotations: [any MKAnnotation]
  func showAnnotations(_ annotations: [any MKAnnotation], animated: Bool)
  func addOverlay(_ overlay: any MKOverlay, level: MKOverlayLevel)
  func addOverlays(_ overlays: [any MKOverlay], level: MKOverlayLevel)
  func addOverlay(_ overlay: any MKOverlay)
  func addOverlays(_ overlays: [any MKOverlay])
  func removeOverlay(_ overlay: any MKOverlay)
  func removeOverlays(_ overlays: [any MKOverlay])
  var overlays: [any MKOverlay] { get }
  @objc(rendererForOverlay:) func renderer(for overlay: any MKOverlay) -> MKOverlayRenderer?
}

protocol MKMapViewDelegate: NSObjectProtocol {
  optional func mapView(_ mapView: MKMapView, regionWillChangeAnimated: Bool)
  optional func mapView(_ mapView: MKMapView, regionDidChangeAnimated: Bool)
  optional func mapViewDidChangeVisibleRegion(_ mapView: MKMapView)
  optional func mapViewDidFinishLoadingMap(_ mapView: MKMapView)
  optional func mapViewDidFinishRenderingMap(_ mapView: MKMapView, fullyRendered: Bool)
  @objc(mapView:viewForAnnotation:) optional func mapView(_ mapView: MKMapView, viewFor annotation: any MKAnnotation) -> MKAnnotationView?
  @objc(mapView:didAddAnnotationViews:) optional func mapView(_ mapView: MKMapView, didAdd annotationViews: [MKAnnotationView])
  @objc(mapView:didAddOverlayRenderers:) optional func mapView(_ mapView: MKMapView, didAdd overlayRenderers: [MKOverlayRenderer])
  @objc(mapView:didSelectAnnotationView:) optional func mapView(_ mapView: MKMapView, didSelect annotationView: MKAnnotationView)
  @objc(mapView:didDeselectAnnotationView:) optional func mapView(_ mapView: MKMapView, didDeselect annotationView: MKAnnotationView)
  @objc(mapView:didSelectAnnotation:) optional func mapView(_ mapView: MKMapView, didSelect annotation: any MKAnnotation)
  @objc(mapView:didDeselectAnnotation:) optional func mapView(_ mapView: MKMapView, didDeselect annotation: any MKAnnotation)
  @objc(mapView:didUpdateUserLocation:) optional func mapView(_ mapView: MKMapView, didUpdate userLocation: MKUserLocation)
  optional func mapView(_ mapView: MKMapView, didFailToLocateUserWithError: any Error)
  @objc(mapView:annotationView:didChangeDragState:fromOldState:) optional func mapView(_ mapView: MKMapView, annotationView: MKAnnotationView, didChange dragState: MKAnnotationView.DragState, fromOldState: MKAnnotationView.DragState)
  @objc(mapView:didChangeUserTrackingMode:animated:) optional func mapView(_ mapView: MKMapView, didChange mode: MKUserTrackingMode, animated: Bool)
  @objc(mapView:rendererForOverlay:) optional func mapView(_ mapView: MKMapView, rendererFor overlay: any MKOverlay) -> MKOverlayRenderer
  optional func mapView(_ mapView: MKMapView, clusterAnnotationForMemberAnnotations: [any MKAnnotation]) -> MKClusterAnnotation
  #if !os(macOS)
  optional func mapView(_ mapView: MKMapView, annotationView: MKAnnotationView, calloutAccessoryControlTapped: UIControl)
  #endif
}

extension MKAnnotationView {
  enum DragState: UInt {
    case none, starting, dragging, canceling, ending
  }
  enum CollisionMode: Int {
    case rectangle, circle, none
  }
  init(annotation: (any MKAnnotation)?, reuseIdentifier: String?)
  required init?(coder: NSCoder)
  var reuseIdentifier: String? { get }
  func prepareForReuse()
  func prepareForDisplay()
  var annotation: (any MKAnnotation)?
  var centerOffset: CGPoint
  var calloutOffset: CGPoint
  var isEnabled: Bool
  var isHighlighted: Bool
  var isSelected: Bool
  var canShowCallout: Bool
  var isDraggable: Bool
  func setSelected(_ flag: Bool, animated: Bool)
  var clusteringIdentifier: String?
  var displayPriority: MKFeatureDisplayPriority
  var collisionMode: MKAnnotationView.CollisionMode
}

extension MKMarkerAnnotationView {
  var titleVisibility: MKFeatureVisibility
  var subtitleVisibility: MKFeatureVisibility
  var glyphText: String?
  var animatesWhenAdded: Bool
}

class MKMapConfiguration: NSObject, NSSecureCoding, NSCopying {
  @_cEnum(MKMapElevationStyle) enum ElevationStyle: Int {
    case flat, realistic
  }
  var elevationStyle: MKMapConfiguration.ElevationStyle
}

class MKStandardMapConfiguration: MKMapConfiguration {
  @_cEnum(MKStandardMapEmphasisStyle) enum EmphasisStyle: Int {
    case `default`, muted
  }
  init()
  convenience init(elevationStyle: MKMapConfiguration.ElevationStyle)
  convenience init(elevationStyle: MKMapConfiguration.ElevationStyle, emphasisStyle: MKStandardMapConfiguration.EmphasisStyle)
  convenience init(emphasisStyle: MKStandardMapConfiguration.EmphasisStyle)
  var pointOfInterestFilter: MKPointOfInterestFilter?
  var showsTraffic: Bool
}

class MKHybridMapConfiguration: MKMapConfiguration {
  init()
  convenience init(elevationStyle: MKMapConfiguration.ElevationStyle)
}

class MKImageryMapConfiguration: MKMapConfiguration {
  init()
  convenience init(elevationStyle: MKMapConfiguration.ElevationStyle)
}

class MKMapCamera: NSObject, NSSecureCoding, NSCopying {
  var centerCoordinate: CLLocationCoordinate2D
  var centerCoordinateDistance: CLLocationDistance
  var altitude: CLLocationDistance
  var heading: CLLocationDirection
  var pitch: CGFloat
  @objc(+cameraLookingAtCenterCoordinate:fromDistance:pitch:heading:) convenience init(lookingAtCenter: CLLocationCoordinate2D, fromDistance: CLLocationDistance, pitch: CGFloat, heading: CLLocationDirection)
  @objc(+cameraLookingAtCenterCoordinate:fromEyeCoordinate:eyeAltitude:) convenience init(lookingAtCenter: CLLocationCoordinate2D, fromEyeCoordinate: CLLocationCoordinate2D, eyeAltitude: CLLocationDistance)
}

class MKUserLocation: NSObject, MKAnnotation {
  var location: CLLocation? { get }
  var heading: CLHeading? { get }
  var title: String?
  var subtitle: String?
}

class MKClusterAnnotation: NSObject, MKAnnotation {
  var title: String?
  var subtitle: String?
  var memberAnnotations: [any MKAnnotation] { get }
  init(memberAnnotations: [any MKAnnotation])
}

class MKShape: NSObject, MKAnnotation {
  var title: String?
  var subtitle: String?
}

class MKPointAnnotation: MKShape {
  init()
  var coordinate: CLLocationCoordinate2D
}

class MKMultiPoint: MKShape {
  func points() -> UnsafeMutablePointer<MKMapPoint>
  var pointCount: Int { get }
  func getCoordinates(_ d: UnsafeMutablePointer<CLLocationCoordinate2D>, range: NSRange)
}

class MKPolyline: MKMultiPoint, MKOverlay {
  @objc(+polylineWithPoints:count:) convenience init(points: UnsafePointer<MKMapPoint>, count: Int)
  @objc(+polylineWithCoordinates:count:) convenience init(coordinates: UnsafePointer<CLLocationCoordinate2D>, count: Int)
}

class MKGeodesicPolyline: MKPolyline {
  @objc(+polylineWithPoints:count:) convenience init(points: UnsafePointer<MKMapPoint>, count: Int)
  @objc(+polylineWithCoordinates:count:) convenience init(coordinates: UnsafePointer<CLLocationCoordinate2D>, count: Int)
}

class MKPolygon: MKMultiPoint, MKOverlay {
  @objc(+polygonWithPoints:count:) convenience init(points: UnsafePointer<MKMapPoint>, count: Int)
  @objc(+polygonWithCoordinates:count:) convenience init(coordinates: UnsafePointer<CLLocationCoordinate2D>, count: Int)
  @objc(+polygonWithCoordinates:count:interiorPolygons:) convenience init(coordinates: UnsafePointer<CLLocationCoordinate2D>, count: Int, interiorPolygons: [MKPolygon]?)
  @objc(+polygonWithPoints:count:interiorPolygons:) convenience init(points: UnsafePointer<MKMapPoint>, count: Int, interiorPolygons: [MKPolygon]?)
}

class MKCircle: MKShape, MKOverlay {
  @objc(+circleWithCenterCoordinate:radius:) convenience init(center coordinate: CLLocationCoordinate2D, radius: CLLocationDistance)
  var coordinate: CLLocationCoordinate2D { get }
  var radius: CLLocationDistance { get }
  var boundingMapRect: MKMapRect { get }
}

class MKTileOverlay: NSObject, MKOverlay {
  @objc(initWithURLTemplate:) init(urlTemplate: String?)
  var tileSize: CGSize
  var minimumZ: Int
  var maximumZ: Int
  var canReplaceMapContent: Bool
}

class MKOverlayRenderer: NSObject {
  init(overlay: any MKOverlay)
  var overlay: any MKOverlay { get }
  @objc(pointForMapPoint:) func point(for mapPoint: MKMapPoint) -> CGPoint
  @objc(rectForMapRect:) func rect(for mapRect: MKMapRect) -> CGRect
  @objc(drawMapRect:zoomScale:inContext:) func draw(_ mapRect: MKMapRect, zoomScale: CGFloat, in context: CGContext)
  func setNeedsDisplay()
  var alpha: CGFloat
}

extension MKOverlayPathRenderer {
  var lineWidth: CGFloat
  var lineJoin: CGLineJoin
  var lineCap: CGLineCap
  var lineDashPattern: [NSNumber]?
  var path: CGPath!
}

class MKPolylineRenderer: MKOverlayPathRenderer {
  init(polyline: MKPolyline)
  var polyline: MKPolyline { get }
}

class MKPolygonRenderer: MKOverlayPathRenderer {
  init(polygon: MKPolygon)
}

class MKCircleRenderer: MKOverlayPathRenderer {
  init(circle: MKCircle)
}

class MKTileOverlayRenderer: MKOverlayRenderer {
  init(tileOverlay: MKTileOverlay)
}

class MKMapSnapshotter: NSObject {
  @objc(MKMapSnapshotOptions) class Options: NSObject, NSCopying {
    var camera: MKMapCamera
    var mapRect: MKMapRect
    var region: MKCoordinateRegion
    var mapType: MKMapType
    var pointOfInterestFilter: MKPointOfInterestFilter?
    var showsBuildings: Bool
    var size: CGSize
    var scale: CGFloat
  }
  @objc(MKMapSnapshot) class Snapshot: NSObject {
    @objc(pointForCoordinate:) func point(for coordinate: CLLocationCoordinate2D) -> CGPoint
  }
  init(options: MKMapSnapshotter.Options = [])
  func start(completionHandler: @escaping (MKMapSnapshotter.Snapshot?, (any Error)?) -> Void)
  @objc(startWithCompletionHandler:) func start() async throws -> MKMapSnapshotter.Snapshot
  @objc(startWithQueue:completionHandler:) func start(with queue: DispatchQueue, completionHandler: @escaping (MKMapSnapshotter.Snapshot?, (any Error)?) -> Void)
  @objc(startWithQueue:completionHandler:) func start(with queue: DispatchQueue) async throws -> MKMapSnapshotter.Snapshot
  func cancel()
}
