typealias CLLocationDegrees = Double
typealias CLLocationAccuracy = Double
typealias CLLocationSpeed = Double
typealias CLLocationDirection = Double
typealias CLLocationDistance = Double

struct CLLocationCoordinate2D {
  var latitude: CLLocationDegrees
  var longitude: CLLocationDegrees
}
let kCLLocationCoordinate2DInvalid: CLLocationCoordinate2D
let kCLDistanceFilterNone: CLLocationDistance
let kCLHeadingFilterNone: CLLocationDegrees
let kCLErrorDomain: String
let kCLLocationAccuracyBestForNavigation: CLLocationAccuracy
let kCLLocationAccuracyBest: CLLocationAccuracy
let kCLLocationAccuracyNearestTenMeters: CLLocationAccuracy
let kCLLocationAccuracyHundredMeters: CLLocationAccuracy
let kCLLocationAccuracyKilometer: CLLocationAccuracy
let kCLLocationAccuracyThreeKilometers: CLLocationAccuracy
let kCLLocationAccuracyReduced: CLLocationAccuracy
func CLLocationCoordinate2DIsValid(_ coordinate: CLLocationCoordinate2D) -> Bool
func CLLocationCoordinate2DMake(_ latitude: CLLocationDegrees, _ longitude: CLLocationDegrees) -> CLLocationCoordinate2D

@_cEnum(CLAuthorizationStatus, prefix: kCLAuthorizationStatus) enum CLAuthorizationStatus: Int32 {
  case notDetermined, restricted, denied, authorizedAlways, authorizedWhenInUse, authorized
}

enum CLAccuracyAuthorization: Int {
  case fullAccuracy, reducedAccuracy
}

enum CLActivityType: Int {
  case other, automotiveNavigation, fitness, otherNavigation, airborne
}

enum CLRegionState: Int {
  case unknown, inside, outside
}

@_cErrorStruct struct CLError: Error {
  @_cEnum(CLError, prefix: kCLError) enum Code: Int {
    case locationUnknown, denied, network, headingFailure, regionMonitoringDenied, regionMonitoringFailure
    case geocodeFoundNoResult, geocodeFoundPartialResult, geocodeCanceled, promptDeclined
  }
}

class CLLocation: NSObject, NSCopying, NSSecureCoding {
  init(latitude: CLLocationDegrees, longitude: CLLocationDegrees)
  init(coordinate: CLLocationCoordinate2D, altitude: CLLocationDistance, horizontalAccuracy: CLLocationAccuracy, verticalAccuracy: CLLocationAccuracy, timestamp: Date)
  init(coordinate: CLLocationCoordinate2D, altitude: CLLocationDistance, horizontalAccuracy: CLLocationAccuracy, verticalAccuracy: CLLocationAccuracy, course: CLLocationDirection, speed: CLLocationSpeed, timestamp: Date)
  var coordinate: CLLocationCoordinate2D { get }
  var altitude: CLLocationDistance { get }
  var horizontalAccuracy: CLLocationAccuracy { get }
  var verticalAccuracy: CLLocationAccuracy { get }
  var course: CLLocationDirection { get }
  var speed: CLLocationSpeed { get }
  var courseAccuracy: Double { get }
  var speedAccuracy: Double { get }
  var timestamp: Date { get }
  @objc(distanceFromLocation:) func distance(from location: CLLocation) -> CLLocationDistance
  init(coordinate: CLLocationCoordinate2D, altitude: CLLocationDistance, horizontalAccuracy: CLLocationAccuracy, verticalAccuracy: CLLocationAccuracy, course: CLLocationDirection, courseAccuracy: Double, speed: CLLocationSpeed, speedAccuracy: Double, timestamp: Date)
}

class CLHeading: NSObject, NSCopying, NSSecureCoding {
  var magneticHeading: CLLocationDirection { get }
  var trueHeading: CLLocationDirection { get }
  var headingAccuracy: CLLocationDirection { get }
  var timestamp: Date { get }
}

class CLVisit: NSObject, NSSecureCoding, NSCopying {
  var arrivalDate: Date { get }
  var departureDate: Date { get }
  var coordinate: CLLocationCoordinate2D { get }
  var horizontalAccuracy: CLLocationAccuracy { get }
}

class CLRegion: NSObject, NSCopying, NSSecureCoding {
  var identifier: String { get }
  var notifyOnEntry: Bool
  var notifyOnExit: Bool
}

class CLCircularRegion: CLRegion {
  init(center: CLLocationCoordinate2D, radius: CLLocationDistance, identifier: String)
  var center: CLLocationCoordinate2D { get }
  var radius: CLLocationDistance { get }
  @objc(containsCoordinate:) func contains(_ d: CLLocationCoordinate2D) -> Bool
}

class CLLocationManager: NSObject {
  class func locationServicesEnabled() -> Bool
  class func headingAvailable() -> Bool
  class func significantLocationChangeMonitoringAvailable() -> Bool
  @objc(isMonitoringAvailableForClass:) class func isMonitoringAvailable(for value: AnyClass) -> Bool
  class func authorizationStatus() -> CLAuthorizationStatus
  var authorizationStatus: CLAuthorizationStatus { get }
  var accuracyAuthorization: CLAccuracyAuthorization { get }
  weak var delegate: (any CLLocationManagerDelegate)?
  var activityType: CLActivityType
  var distanceFilter: CLLocationDistance
  var desiredAccuracy: CLLocationAccuracy
  var pausesLocationUpdatesAutomatically: Bool
  var allowsBackgroundLocationUpdates: Bool
  var showsBackgroundLocationIndicator: Bool
  var location: CLLocation? { get }
  var headingFilter: CLLocationDegrees
  var heading: CLHeading? { get }
  var maximumRegionMonitoringDistance: CLLocationDistance { get }
  var monitoredRegions: Set<CLRegion> { get }
  func requestWhenInUseAuthorization()
  func requestAlwaysAuthorization()
  func requestTemporaryFullAccuracyAuthorization(withPurposeKey: String, completion: (((any Error)?) -> Void)? = nil)
  @objc(requestTemporaryFullAccuracyAuthorizationWithPurposeKey:completion:) func requestTemporaryFullAccuracyAuthorization(withPurposeKey: String) async throws
  func requestTemporaryFullAccuracyAuthorization(withPurposeKey: String)
  func startUpdatingLocation()
  func stopUpdatingLocation()
  func requestLocation()
  func startUpdatingHeading()
  func stopUpdatingHeading()
  func startMonitoringSignificantLocationChanges()
  func stopMonitoringSignificantLocationChanges()
  @objc(startMonitoringForRegion:) func startMonitoring(for region: CLRegion)
  @objc(stopMonitoringForRegion:) func stopMonitoring(for region: CLRegion)
  @objc(requestStateForRegion:) func requestState(for region: CLRegion)
  func startMonitoringVisits()
  func stopMonitoringVisits()
}

protocol CLLocationManagerDelegate: NSObjectProtocol {
  optional func locationManager(_ locationManager: CLLocationManager, didUpdateLocations locations: [CLLocation])
  optional func locationManager(_ locationManager: CLLocationManager, didUpdateHeading newHeading: CLHeading)
  optional func locationManagerShouldDisplayHeadingCalibration(_ locationManager: CLLocationManager) -> Bool
  @objc(locationManager:didDetermineState:forRegion:) optional func locationManager(_ locationManager: CLLocationManager, didDetermineState state: CLRegionState, for region: CLRegion)
  optional func locationManager(_ locationManager: CLLocationManager, didEnterRegion region: CLRegion)
  optional func locationManager(_ locationManager: CLLocationManager, didExitRegion region: CLRegion)
  optional func locationManager(_ locationManager: CLLocationManager, didFailWithError error: any Error)
  @objc(locationManager:monitoringDidFailForRegion:withError:) optional func locationManager(_ locationManager: CLLocationManager, monitoringDidFailFor region: CLRegion?, withError error: any Error)
  @objc(locationManager:didChangeAuthorizationStatus:) optional func locationManager(_ locationManager: CLLocationManager, didChangeAuthorization status: CLAuthorizationStatus)
  optional func locationManagerDidChangeAuthorization(_ locationManager: CLLocationManager)
  @objc(locationManager:didStartMonitoringForRegion:) optional func locationManager(_ locationManager: CLLocationManager, didStartMonitoringFor region: CLRegion)
  optional func locationManagerDidPauseLocationUpdates(_ locationManager: CLLocationManager)
  optional func locationManagerDidResumeLocationUpdates(_ locationManager: CLLocationManager)
  optional func locationManager(_ locationManager: CLLocationManager, didVisit visit: CLVisit)
  @objc(locationManager:didRangeBeacons:inRegion:) optional func locationManager(_ locationManager: CLLocationManager, didRangeBeacons: [CLBeacon], in region: CLBeaconRegion)
  @objc(locationManager:rangingBeaconsDidFailForRegion:withError:) optional func locationManager(_ locationManager: CLLocationManager, rangingBeaconsDidFailFor region: CLBeaconRegion, withError: any Error)
  @objc(locationManager:didRangeBeacons:satisfyingConstraint:) optional func locationManager(_ locationManager: CLLocationManager, didRange beacons: [CLBeacon], satisfying constraint: CLBeaconIdentityConstraint)
  @objc(locationManager:didFailRangingBeaconsForConstraint:error:) optional func locationManager(_ locationManager: CLLocationManager, didFailRangingFor: CLBeaconIdentityConstraint, error: any Error)
  optional func locationManager(_ locationManager: CLLocationManager, didFinishDeferredUpdatesWithError: (any Error)?)
}

class CLPlacemark: NSObject, NSCopying, NSSecureCoding {
  init(placemark: CLPlacemark)
  var location: CLLocation? { get }
  var region: CLRegion? { get }
  var timeZone: TimeZone? { get }
  var name: String? { get }
  var thoroughfare: String? { get }
  var subThoroughfare: String? { get }
  var locality: String? { get }
  var subLocality: String? { get }
  var administrativeArea: String? { get }
  var subAdministrativeArea: String? { get }
  var postalCode: String? { get }
  @objc(ISOcountryCode) var isoCountryCode: String? { get }
  var country: String? { get }
  var inlandWater: String? { get }
  var ocean: String? { get }
  var areasOfInterest: [String]? { get }
}

class CLGeocoder: NSObject {
  var isGeocoding: Bool { get }
  func reverseGeocodeLocation(_ location: CLLocation, completionHandler: @escaping ([CLPlacemark]?, (any Error)?) -> Void)
  @objc(reverseGeocodeLocation:completionHandler:) func reverseGeocodeLocation(_ location: CLLocation) async throws -> [CLPlacemark]
  func reverseGeocodeLocation(_ location: CLLocation, preferredLocale: Locale?, completionHandler: @escaping ([CLPlacemark]?, (any Error)?) -> Void)
  @objc(reverseGeocodeLocation:preferredLocale:completionHandler:) func reverseGeocodeLocation(_ location: CLLocation, preferredLocale: Locale?) async throws -> [CLPlacemark]
  func geocodeAddressString(_ string: String, completionHandler: @escaping ([CLPlacemark]?, (any Error)?) -> Void)
  @objc(geocodeAddressString:completionHandler:) func geocodeAddressString(_ string: String) async throws -> [CLPlacemark]
  @objc(geocodeAddressString:inRegion:completionHandler:) func geocodeAddressString(_ string: String, in region: CLRegion?, completionHandler: @escaping ([CLPlacemark]?, (any Error)?) -> Void)
  @objc(geocodeAddressString:inRegion:completionHandler:) func geocodeAddressString(_ string: String, in region: CLRegion?) async throws -> [CLPlacemark]
  @objc(geocodeAddressString:inRegion:preferredLocale:completionHandler:) func geocodeAddressString(_ string: String, in region: CLRegion?, preferredLocale: Locale?, completionHandler: @escaping ([CLPlacemark]?, (any Error)?) -> Void)
  @objc(geocodeAddressString:inRegion:preferredLocale:completionHandler:) func geocodeAddressString(_ string: String, in region: CLRegion?, preferredLocale: Locale?) async throws -> [CLPlacemark]
  func cancelGeocode()
}

enum CLProximity: Int {
  case unknown, immediate, near, far
}

class CLBeacon: NSObject, NSCopying, NSSecureCoding {
  @objc(UUID) var uuid: UUID { get }
  var major: NSNumber { get }
  var minor: NSNumber { get }
  var proximity: CLProximity { get }
  var accuracy: CLLocationAccuracy { get }
  var rssi: Int { get }
}

class CLBeaconRegion: CLRegion {
  @objc(initWithUUID:identifier:) init(uuid: UUID, identifier: String)
}

class CLBeaconIdentityConstraint: NSObject, NSCopying, NSSecureCoding {}

class CLFloor: NSObject, NSCopying, NSSecureCoding {
  var level: Int { get }
}

extension CLLocation {
  var floor: CLFloor? { get }
}
