@_cTypedef struct MKPointOfInterestCategory: Hashable, RawRepresentable {
  let rawValue: String
  static let airport, amusementPark, aquarium: MKPointOfInterestCategory
  @_c(MKPointOfInterestCategoryATM) static let atm: MKPointOfInterestCategory
  static let bakery, bank, beach, brewery, cafe, campground, carRental: MKPointOfInterestCategory
  @_c(MKPointOfInterestCategoryEVCharger) static let evCharger: MKPointOfInterestCategory
  static let fireStation, fitnessCenter, foodMarket, gasStation, hospital, hotel, laundry, library, marina: MKPointOfInterestCategory
  static let movieTheater, museum, nationalPark, nightlife, park, parking, pharmacy, police, postOffice, publicTransport: MKPointOfInterestCategory
  static let restaurant, restroom, school, stadium, store, theater, university, winery, zoo: MKPointOfInterestCategory
}

class MKPointOfInterestFilter: NSObject, NSSecureCoding, NSCopying {
  @objc(filterIncludingAllCategories) class var includingAll: MKPointOfInterestFilter { get }
  @objc(filterExcludingAllCategories) class var excludingAll: MKPointOfInterestFilter { get }
  @objc(initIncludingCategories:) init(including: [MKPointOfInterestCategory])
  @objc(initExcludingCategories:) init(excluding: [MKPointOfInterestCategory])
}

class MKPlacemark: CLPlacemark, MKAnnotation {
  init(coordinate: CLLocationCoordinate2D)
  init(coordinate: CLLocationCoordinate2D, addressDictionary: [String: Any]?)
  var countryCode: String? { get }
}
let MKLaunchOptionsDirectionsModeKey: String
let MKLaunchOptionsDirectionsModeDefault: String
let MKLaunchOptionsDirectionsModeDriving: String
let MKLaunchOptionsDirectionsModeWalking: String
let MKLaunchOptionsDirectionsModeTransit: String
let MKLaunchOptionsMapCenterKey: String
let MKLaunchOptionsMapSpanKey: String
let MKLaunchOptionsMapTypeKey: String
let MKLaunchOptionsShowsTrafficKey: String

class MKAddress: NSObject {
  var fullAddress: String { get }
  var shortAddress: String? { get }
}

class MKMapItem: NSObject {
  var placemark: MKPlacemark { get }
  var location: CLLocation { get }
  var address: MKAddress? { get }
  @objc(isCurrentLocation) var isCurrentLocation: Bool { get }
  var name: String?
  var phoneNumber: String?
  var url: URL?
  var timeZone: TimeZone?
  var pointOfInterestCategory: MKPointOfInterestCategory?
  @objc(mapItemForCurrentLocation) class func forCurrentLocation() -> MKMapItem
  init(placemark: MKPlacemark)
  init(location: CLLocation, address: MKAddress?)
  @discardableResult func openInMaps(launchOptions: [String: Any]? = nil) -> Bool
  @objc(openMapsWithItems:launchOptions:) @discardableResult class func openMaps(with items: [MKMapItem], launchOptions: [String: Any]? = nil) -> Bool
}

class MKLocalSearch: NSObject {
  struct ResultType: OptionSet {
    let rawValue: UInt
    static let address, pointOfInterest, physicalFeature: ResultType
  }
  @objc(MKLocalSearchRequest) class Request: NSObject, NSCopying {
    init()
    init(completion: MKLocalSearchCompletion)
    var naturalLanguageQuery: String?
    var region: MKCoordinateRegion
    var resultTypes: MKLocalSearch.ResultType
    var pointOfInterestFilter: MKPointOfInterestFilter?
  }
  @objc(MKLocalSearchResponse) class Response: NSObject {
    var mapItems: [MKMapItem] { get }
    var boundingRegion: MKCoordinateRegion { get }
  }
  init(request: MKLocalSearch.Request)
  @objc(initWithPointsOfInterestRequest:) init(request: MKLocalPointsOfInterestRequest)
  func start(completionHandler: @escaping (MKLocalSearch.Response?, (any Error)?) -> Void)
  @objc(startWithCompletionHandler:) func start() async throws -> MKLocalSearch.Response
  func cancel()
  var isSearching: Bool { get }
}

class MKLocalPointsOfInterestRequest: NSObject, NSCopying {
  @objc(initWithCenterCoordinate:radius:) init(center coordinate: CLLocationCoordinate2D, radius: CLLocationDistance)
  init(coordinateRegion: MKCoordinateRegion)
  var pointOfInterestFilter: MKPointOfInterestFilter?
}

class MKLocalSearchCompleter: NSObject {
  struct ResultType: OptionSet {
    let rawValue: UInt
    static let address, pointOfInterest, query: ResultType
  }
  var queryFragment: String
  var region: MKCoordinateRegion
  var resultTypes: MKLocalSearchCompleter.ResultType
  var pointOfInterestFilter: MKPointOfInterestFilter?
  weak var delegate: (any MKLocalSearchCompleterDelegate)?
  var results: [MKLocalSearchCompletion] { get }
  var isSearching: Bool { get }
  func cancel()
}

protocol MKLocalSearchCompleterDelegate: NSObjectProtocol {
  optional func completerDidUpdateResults(_ completer: MKLocalSearchCompleter)
  optional func completer(_ completer: MKLocalSearchCompleter, didFailWithError: any Error)
}

class MKLocalSearchCompletion: NSObject {
  var title: String { get }
  var subtitle: String { get }
  var titleHighlightRanges: [NSValue] { get }
}

struct MKDirectionsTransportType: OptionSet {
  let rawValue: UInt
  static let automobile, walking, transit, any: MKDirectionsTransportType
}

class MKDirections: NSObject {
  @objc(MKDirectionsRequest) class Request: NSObject {
    var source: MKMapItem?
    var destination: MKMapItem?
    var transportType: MKDirectionsTransportType
    var requestsAlternateRoutes: Bool
    var departureDate: Date?
    var arrivalDate: Date?
  }
  @objc(MKDirectionsResponse) class Response: NSObject {
    var routes: [MKRoute] { get }
  }
  @objc(MKETAResponse) class ETAResponse: NSObject {
    var expectedTravelTime: TimeInterval { get }
    var distance: CLLocationDistance { get }
  }
  init(request: MKDirections.Request)
  @objc(calculateDirectionsWithCompletionHandler:) func calculate(completionHandler: @escaping (MKDirections.Response?, (any Error)?) -> Void)
  @objc(calculateDirectionsWithCompletionHandler:) func calculate() async throws -> MKDirections.Response
  func calculateETA(completionHandler: @escaping (MKDirections.ETAResponse?, (any Error)?) -> Void)
  @objc(calculateETAWithCompletionHandler:) func calculateETA() async throws -> MKDirections.ETAResponse
  func cancel()
}

class MKRoute: NSObject {
  @objc(MKRouteStep) class Step: NSObject {
    var instructions: String { get }
    var polyline: MKPolyline { get }
    var distance: CLLocationDistance { get }
  }
  var name: String { get }
  var distance: CLLocationDistance { get }
  var expectedTravelTime: TimeInterval { get }
  var transportType: MKDirectionsTransportType { get }
  var polyline: MKPolyline { get }
  var steps: [MKRoute.Step] { get }
}

class MKDistanceFormatter: Formatter {
  @_cEnum(MKDistanceFormatterUnitStyle) enum DistanceUnitStyle: UInt {
    case `default`, abbreviated, full
  }
  func string(fromDistance: CLLocationDistance) -> String
  var unitStyle: MKDistanceFormatter.DistanceUnitStyle
}

class MKLookAroundScene: NSObject, NSCopying {}

class MKLookAroundSceneRequest: NSObject {
  init(coordinate: CLLocationCoordinate2D)
  init(mapItem: MKMapItem)
}
