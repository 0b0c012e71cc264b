@_cAnonymous struct MKCoordinateSpan {
  var latitudeDelta: CLLocationDegrees
  var longitudeDelta: CLLocationDegrees
}

@_cAnonymous struct MKCoordinateRegion {
  var center: CLLocationCoordinate2D
  var span: MKCoordinateSpan
  @_c(MKCoordinateRegionMakeWithDistance) init(center: CLLocationCoordinate2D, latitudinalMeters: CLLocationDistance, longitudinalMeters: CLLocationDistance)
  @_c(MKCoordinateRegionForMapRect) init(_ rect: MKMapRect)
}

@_cAnonymous struct MKMapPoint {
  var x: Double
  var y: Double
  @_c(MKMapPointForCoordinate) init(_ coordinate: CLLocationCoordinate2D)
  @_usr(c:@F@MKCoordinateForMapPoint) var coordinate: CLLocationCoordinate2D { get }
  @_c(MKMetersBetweenMapPoints) func distance(to: MKMapPoint) -> CLLocationDistance
}

@_cAnonymous struct MKMapSize {
  var width: Double
  var height: Double
}

@_cAnonymous struct MKMapRect {
  var origin: MKMapPoint
  var size: MKMapSize
  @_c(MKMapRectWorld) static let world: MKMapRect
  @_c(MKMapRectNull) static let null: MKMapRect
  @_c(MKMapRectMake) init(x: Double, y: Double, width: Double, height: Double)
  @_c(MKMapRectUnion) func union(_ mapRect: MKMapRect) -> MKMapRect
  @_c(MKMapRectInset) func insetBy(dx: Double, dy: Double) -> MKMapRect
  @_c(MKMapRectContainsPoint) func contains(_ mapPoint: MKMapPoint) -> Bool
  @_c(MKMapRectContainsRect) func contains(_ mapRect: MKMapRect) -> Bool
  @_c(MKMapRectIntersectsRect) func intersects(_ mapRect: MKMapRect) -> Bool
  @_usr(c:@F@MKMapRectGetWidth) var width: Double { get }
  @_usr(c:@F@MKMapRectGetHeight) var height: Double { get }
  @_usr(c:@F@MKMapRectGetMidX) var midX: Double { get }
  @_usr(c:@F@MKMapRectGetMidY) var midY: Double { get }
  @_usr(c:@F@MKMapRectIsNull) var isNull: Bool { get }
}
