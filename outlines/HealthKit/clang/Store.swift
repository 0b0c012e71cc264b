enum HKAuthorizationStatus: Int {
  case notDetermined, sharingDenied, sharingAuthorized
}

enum HKAuthorizationRequestStatus: Int {
  case unknown, shouldRequest, unnecessary
}

enum HKUpdateFrequency: Int {
  case immediate, hourly, daily, weekly
}

enum HKBiologicalSex: Int {
  case notSet, female, male, other
}

enum HKMetricPrefix: Int {
  case none, micro, milli, centi, deci, kilo
}

enum HKCategoryValueSleepAnalysis: Int {
  case inBed, asleepUnspecified, asleep, awake, asleepCore, asleepDeep, asleepREM
}

enum HKCategoryValue: Int {
  case notApplicable
}

enum HKWorkoutActivityType: UInt {
  case americanFootball, badminton, baseball, basketball, boxing, climbing, crossTraining, cycling
  case dance, elliptical, functionalStrengthTraining, golf, hiking, martialArts, mindAndBody, rowing
  case running, soccer, stairClimbing, swimming, tableTennis, tennis, traditionalStrengthTraining, volleyball
  case walking, yoga, barre, coreTraining, crossCountrySkiing, downhillSkiing, flexibility, highIntensityIntervalTraining
  case jumpRope, kickboxing, pilates, snowboarding, stairs, mixedCardio, cardioDance, cooldown, pickleball
  case other
}

enum HKWorkoutSessionLocationType: Int {
  case unknown, indoor, outdoor
}

enum HKWorkoutSessionState: Int {
  case notStarted, running, ended, paused, prepared, stopped
}

@_cEnum(HKQueryOptions, prefix: HKQueryOption) struct HKQueryOptions: OptionSet {
  let rawValue: UInt
  static let strictStartDate, strictEndDate: HKQueryOptions
}

@_cEnum(HKStatisticsOptions, prefix: HKStatisticsOption) struct HKStatisticsOptions: OptionSet {
  let rawValue: UInt
  static let separateBySource, discreteAverage, discreteMin, discreteMax, cumulativeSum, mostRecent, duration: HKStatisticsOptions
}

@_cTypedef struct HKQuantityTypeIdentifier: Hashable, RawRepresentable {
  let rawValue: String
  static let bodyMassIndex, bodyFatPercentage, height, bodyMass, leanBodyMass, waistCircumference, stepCount: HKQuantityTypeIdentifier
  static let distanceWalkingRunning, distanceCycling, distanceSwimming, basalEnergyBurned, activeEnergyBurned: HKQuantityTypeIdentifier
  static let flightsClimbed, appleExerciseTime, appleStandTime, appleMoveTime: HKQuantityTypeIdentifier
  @_c(HKQuantityTypeIdentifierVO2Max) static let vo2Max: HKQuantityTypeIdentifier
  static let walkingSpeed, runningSpeed, runningPower, heartRate, bodyTemperature, basalBodyTemperature, bloodPressureSystolic: HKQuantityTypeIdentifier
  static let bloodPressureDiastolic, respiratoryRate, restingHeartRate, walkingHeartRateAverage, heartRateVariabilitySDNN: HKQuantityTypeIdentifier
  static let oxygenSaturation, bloodGlucose, dietaryFatTotal, dietaryFatSaturated, dietaryCholesterol, dietarySodium: HKQuantityTypeIdentifier
  static let dietaryCarbohydrates, dietaryFiber, dietarySugar, dietaryEnergyConsumed, dietaryProtein, dietaryCaffeine: HKQuantityTypeIdentifier
  static let dietaryWater, appleSleepingWristTemperature, timeInDaylight, environmentalAudioExposure, headphoneAudioExposure: HKQuantityTypeIdentifier
}

@_cTypedef struct HKCategoryTypeIdentifier: Hashable, RawRepresentable {
  let rawValue: String
  static let sleepAnalysis, appleStandHour, mindfulSession, menstrualFlow: HKCategoryTypeIdentifier
}

@_cTypedef struct HKCharacteristicTypeIdentifier: Hashable, RawRepresentable {
  let rawValue: String
  static let biologicalSex, bloodType, dateOfBirth: HKCharacteristicTypeIdentifier
}

@_cErrorStruct struct HKError: Error {
  @_cEnum(HKErrorCode, prefix: HK) enum Code: Int {
    case noError, errorHealthDataUnavailable, errorInvalidArgument, errorAuthorizationDenied, errorAuthorizationNotDetermined
    case errorDatabaseInaccessible, errorNoData
  }
}
let HKObjectQueryNoLimit: Int
let HKSampleSortIdentifierStartDate: String
let HKSampleSortIdentifierEndDate: String
let HKMetadataKeyExternalUUID: String
let HKMetadataKeyWasUserEntered: String
let HKMetadataKeyIndoorWorkout: String
let HKMetadataKeySyncIdentifier: String
let HKMetadataKeySyncVersion: String

class HKHealthStore: NSObject {
  class func isHealthDataAvailable() -> Bool
  @objc(authorizationStatusForType:) func authorizationStatus(for type: HKObjectType) -> HKAuthorizationStatus
  @objc(requestAuthorizationToShareTypes:readTypes:completion:) func requestAuthorization(toShare types: Set<HKSampleType>?, read otherTypes: Set<HKObjectType>?, completion: @escaping @Sendable (Bool, (any Error)?) -> Void)
  @objc(getRequestStatusForAuthorizationToShareTypes:readTypes:completion:) func getRequestStatusForAuthorization(toShare types: Set<HKSampleType>, read otherTypes: Set<HKObjectType>, completion: @escaping @Sendable (HKAuthorizationRequestStatus, (any Error)?) -> Void)
  @objc(getRequestStatusForAuthorizationToShareTypes:readTypes:completion:) func statusForAuthorizationRequest(toShare: Set<HKSampleType>, read: Set<HKObjectType>) async throws -> HKAuthorizationRequestStatus
  @objc(saveObject:withCompletion:) func save(_ object: HKObject, withCompletion: @escaping @Sendable (Bool, (any Error)?) -> Void)
  @objc(saveObject:withCompletion:) func save(_ object: HKObject) async throws
  @objc(saveObjects:withCompletion:) func save(_ objects: [HKObject], withCompletion: @escaping @Sendable (Bool, (any Error)?) -> Void)
  @objc(saveObjects:withCompletion:) func save(_ objects: [HKObject]) async throws
  @objc(deleteObject:withCompletion:) func delete(_ object: HKObject, withCompletion: @escaping @Sendable (Bool, (any Error)?) -> Void)
  @objc(deleteObject:withCompletion:) func delete(_ object: HKObject) async throws
  @objc(deleteObjects:withCompletion:) func delete(_ objects: [HKObject], withCompletion: @escaping @Sendable (Bool, (any Error)?) -> Void)
  @objc(deleteObjects:withCompletion:) func delete(_ objects: [HKObject]) async throws
  @objc(executeQuery:) func execute(_ query: HKQuery)
  @objc(stopQuery:) func stop(_ query: HKQuery)
  @objc(dateOfBirthComponentsWithError:) func dateOfBirthComponents() throws -> DateComponents
  @objc(biologicalSexWithError:) func biologicalSex() throws -> HKBiologicalSexObject
  @objc(enableBackgroundDeliveryForType:frequency:withCompletion:) func enableBackgroundDelivery(for type: HKObjectType, frequency: HKUpdateFrequency, withCompletion: @escaping @Sendable (Bool, (any Error)?) -> Void)
  @objc(enableBackgroundDeliveryForType:frequency:withCompletion:) func enableBackgroundDelivery(for type: HKObjectType, frequency: HKUpdateFrequency) async throws
  func disableAllBackgroundDelivery(completion: @escaping @Sendable (Bool, (any Error)?) -> Void)
  @objc(disableAllBackgroundDeliveryWithCompletion:) func disableAllBackgroundDelivery() async throws
}

class HKBiologicalSexObject: NSObject, NSCopying, NSSecureCoding {
  var biologicalSex: HKBiologicalSex { get }
}

class HKObjectType: NSObject, NSSecureCoding, NSCopying {
  var identifier: String { get }
  class func quantityType(forIdentifier: HKQuantityTypeIdentifier) -> HKQuantityType?
  class func categoryType(forIdentifier: HKCategoryTypeIdentifier) -> HKCategoryType?
  class func characteristicType(forIdentifier: HKCharacteristicTypeIdentifier) -> HKCharacteristicType?
  class func workoutType() -> HKWorkoutType
  class func activitySummaryType() -> HKActivitySummaryType
}

class HKCharacteristicType: HKObjectType {}

class HKActivitySummaryType: HKObjectType {}

class HKSampleType: HKObjectType {}

class HKCategoryType: HKSampleType {}

class HKQuantityType: HKSampleType {}

class HKWorkoutType: HKSampleType {}

class HKSeriesType: HKSampleType {
  @objc(workoutRouteType) class func workoutRoute() -> Self
}

class HKUnit: NSObject, NSSecureCoding, NSCopying {
  var unitString: String { get }
  @objc(+unitFromString:) convenience init(from string: String)
  @objc(gramUnitWithMetricPrefix:) class func gramUnit(with metricPrefix: HKMetricPrefix) -> Self
  @objc(gramUnit) class func gram() -> Self
  @objc(ounceUnit) class func ounce() -> Self
  @objc(poundUnit) class func pound() -> Self
  @objc(meterUnitWithMetricPrefix:) class func meterUnit(with metricPrefix: HKMetricPrefix) -> Self
  @objc(meterUnit) class func meter() -> Self
  @objc(inchUnit) class func inch() -> Self
  @objc(footUnit) class func foot() -> Self
  @objc(mileUnit) class func mile() -> Self
  @objc(literUnitWithMetricPrefix:) class func literUnit(with metricPrefix: HKMetricPrefix) -> Self
  @objc(literUnit) class func liter() -> Self
  @objc(fluidOunceUSUnit) class func fluidOunceUS() -> Self
  @objc(millimeterOfMercuryUnit) class func millimeterOfMercury() -> Self
  @objc(secondUnitWithMetricPrefix:) class func secondUnit(with metricPrefix: HKMetricPrefix) -> Self
  @objc(secondUnit) class func second() -> Self
  @objc(minuteUnit) class func minute() -> Self
  @objc(hourUnit) class func hour() -> Self
  @objc(kilocalorieUnit) class func kilocalorie() -> Self
  @objc(largeCalorieUnit) class func largeCalorie() -> Self
  @objc(degreeCelsiusUnit) class func degreeCelsius() -> Self
  @objc(degreeFahrenheitUnit) class func degreeFahrenheit() -> Self
  @objc(countUnit) class func count() -> Self
  @objc(percentUnit) class func percent() -> Self
  @objc(wattUnit) class func watt() -> Self
  @objc(unitMultipliedByUnit:) func unitMultiplied(by unit: HKUnit) -> HKUnit
  @objc(unitDividedByUnit:) func unitDivided(by unit: HKUnit) -> HKUnit
}

class HKQuantity: NSObject, NSSecureCoding, NSCopying {
  @objc(+quantityWithUnit:doubleValue:) convenience init(unit: HKUnit, doubleValue: Double)
  @objc(doubleValueForUnit:) func doubleValue(for unit: HKUnit) -> Double
}

class HKSource: NSObject, NSSecureCoding, NSCopying {
  var name: String { get }
  var bundleIdentifier: String { get }
  @objc(defaultSource) class func `default`() -> HKSource
}

class HKSourceRevision: NSObject, NSSecureCoding, NSCopying {
  var source: HKSource { get }
  var productType: String? { get }
}

class HKDevice: NSObject, NSSecureCoding, NSCopying {
  var name: String? { get }
  var model: String? { get }
  @objc(localDevice) class func local() -> HKDevice
}

class HKObject: NSObject, NSSecureCoding {
  @objc(UUID) var uuid: UUID { get }
  var sourceRevision: HKSourceRevision { get }
  var device: HKDevice? { get }
  var metadata: [String: Any]? { get }
}

class HKDeletedObject: NSObject, NSSecureCoding {
  @objc(UUID) var uuid: UUID { get }
}

class HKSample: HKObject {
  var sampleType: HKSampleType { get }
  var startDate: Date { get }
  var endDate: Date { get }
}

class HKQuantitySample: HKSample {
  var quantityType: HKQuantityType { get }
  var quantity: HKQuantity { get }
  @objc(+quantitySampleWithType:quantity:startDate:endDate:) convenience init(type: HKQuantityType, quantity: HKQuantity, start: Date, end: Date)
  @objc(+quantitySampleWithType:quantity:startDate:endDate:metadata:) convenience init(type: HKQuantityType, quantity: HKQuantity, start: Date, end: Date, metadata: [String: Any]?)
}

class HKCategorySample: HKSample {
  var categoryType: HKCategoryType { get }
  var value: Int { get }
  @objc(+categorySampleWithType:value:startDate:endDate:) convenience init(type: HKCategoryType, value: Int, start: Date, end: Date)
  @objc(+categorySampleWithType:value:startDate:endDate:metadata:) convenience init(type: HKCategoryType, value: Int, start: Date, end: Date, metadata: [String: Any]?)
}

class HKWorkout: HKSample {
  var workoutActivityType: HKWorkoutActivityType { get }
  var duration: TimeInterval { get }
  var totalEnergyBurned: HKQuantity? { get }
  var totalDistance: HKQuantity? { get }
  @objc(statisticsForType:) func statistics(for type: HKQuantityType) -> HKStatistics?
  @objc(+workoutWithActivityType:startDate:endDate:) convenience init(activityType: HKWorkoutActivityType, start: Date, end: Date)
  @objc(+workoutWithActivityType:startDate:endDate:duration:totalEnergyBurned:totalDistance:metadata:) convenience init(activityType: HKWorkoutActivityType, start: Date, end: Date, duration: TimeInterval, totalEnergyBurned: HKQuantity?, totalDistance: HKQuantity?, metadata: [String: Any]?)
}

class HKWorkoutConfiguration: NSObject, NSCopying, NSSecureCoding {
  var activityType: HKWorkoutActivityType
  var locationType: HKWorkoutSessionLocationType
}

class HKWorkoutBuilder: NSObject {
  init(healthStore: HKHealthStore, configuration: HKWorkoutConfiguration, device: HKDevice?)
  @objc(beginCollectionWithStartDate:completion:) func beginCollection(withStart date: Date, completion: @escaping (Bool, (any Error)?) -> Void)
  @objc(beginCollectionWithStartDate:completion:) func beginCollection(at: Date) async throws
  @objc(addSamples:completion:) func add(_ samples: [HKSample], completion: @escaping (Bool, (any Error)?) -> Void)
  @objc(addSamples:completion:) func addSamples(_ samples: [HKSample]) async throws
  func addMetadata(_ dictionary: [String: Any], completion: @escaping (Bool, (any Error)?) -> Void)
  @objc(addMetadata:completion:) func addMetadata(_ dictionary: [String: Any]) async throws
  @objc(endCollectionWithEndDate:completion:) func endCollection(withEnd date: Date, completion: @escaping (Bool, (any Error)?) -> Void)
  @objc(endCollectionWithEndDate:completion:) func endCollection(at: Date) async throws
  func finishWorkout(completion: @escaping (HKWorkout?, (any Error)?) -> Void)
  @objc(finishWorkoutWithCompletion:) @discardableResult func finishWorkout() async throws -> HKWorkout?
  func discardWorkout()
  @objc(statisticsForType:) func statistics(for type: HKQuantityType) -> HKStatistics?
}

class HKLiveWorkoutDataSource: NSObject {
  init(healthStore: HKHealthStore, workoutConfiguration: HKWorkoutConfiguration?)
}

class HKLiveWorkoutBuilder: HKWorkoutBuilder {
  weak var delegate: (any HKLiveWorkoutBuilderDelegate)?
  var dataSource: HKLiveWorkoutDataSource?
  var elapsedTime: TimeInterval { get }
}

protocol HKLiveWorkoutBuilderDelegate: NSObjectProtocol {
  @objc(workoutBuilder:didCollectDataOfTypes:) func workoutBuilder(_ builder: HKLiveWorkoutBuilder, didCollectDataOf types: Set<HKSampleType>)
  func workoutBuilderDidCollectEvent(_ builder: HKLiveWorkoutBuilder)
}

class HKWorkoutSession: NSObject, NSSecureCoding {
  @objc(initWithHealthStore:configuration:error:) init(healthStore: HKHealthStore, configuration: HKWorkoutConfiguration) throws
  weak var delegate: (any HKWorkoutSessionDelegate)?
  var state: HKWorkoutSessionState { get }
  func prepare()
  @objc(startActivityWithDate:) func startActivity(with date: Date?)
  @objc(stopActivityWithDate:) func stopActivity(with date: Date?)
  func end()
  func pause()
  func resume()
  func associatedWorkoutBuilder() -> HKLiveWorkoutBuilder
}

protocol HKWorkoutSessionDelegate: NSObjectProtocol {
  @objc(workoutSession:didChangeToState:fromState:date:) func workoutSession(_ workoutSession: HKWorkoutSession, didChangeTo toState: HKWorkoutSessionState, from fromState: HKWorkoutSessionState, date: Date)
  func workoutSession(_ workoutSession: HKWorkoutSession, didFailWithError error: any Error)
}

class HKStatistics: NSObject, NSSecureCoding, NSCopying {
  var quantityType: HKQuantityType { get }
  var startDate: Date { get }
  var endDate: Date { get }
  func averageQuantity() -> HKQuantity?
  func minimumQuantity() -> HKQuantity?
  func maximumQuantity() -> HKQuantity?
  func mostRecentQuantity() -> HKQuantity?
  func sumQuantity() -> HKQuantity?
}

class HKStatisticsCollection: NSObject {
  @objc(statisticsForDate:) func statistics(for date: Date) -> HKStatistics?
  @objc(enumerateStatisticsFromDate:toDate:withBlock:) func enumerateStatistics(from date: Date, to otherDate: Date, with block: @escaping (HKStatistics, UnsafeMutablePointer<ObjCBool>) -> Void)
  func statistics() -> [HKStatistics]
}

class HKQuery: NSObject {
  @objc(predicateForSamplesWithStartDate:endDate:options:) class func predicateForSamples(withStart start: Date?, end: Date?, options: HKQueryOptions = []) -> NSPredicate
  @objc(predicateForObjectsFromSource:) class func predicateForObjects(from source: HKSource) -> NSPredicate
  @objc(predicateForObjectsFromWorkout:) class func predicateForObjects(from workout: HKWorkout) -> NSPredicate
  @objc(predicateForObjectWithUUID:) class func predicateForObject(with uuid: UUID) -> NSPredicate
  @objc(predicateForWorkoutsWithWorkoutActivityType:) class func predicateForWorkouts(with type: HKWorkoutActivityType) -> NSPredicate
}

class HKSampleQuery: HKQuery {
  init(sampleType: HKSampleType, predicate: NSPredicate?, limit: Int, sortDescriptors: [NSSortDescriptor]?, resultsHandler: @escaping @Sendable (HKSampleQuery, [HKSample]?, (any Error)?) -> Void)
}

class HKStatisticsQuery: HKQuery {
  init(quantityType: HKQuantityType, quantitySamplePredicate: NSPredicate?, options: HKStatisticsOptions = [], completionHandler: @escaping @Sendable (HKStatisticsQuery, HKStatistics?, (any Error)?) -> Void)
}

class HKStatisticsCollectionQuery: HKQuery {
  init(quantityType: HKQuantityType, quantitySamplePredicate: NSPredicate?, options: HKStatisticsOptions = [], anchorDate: Date, intervalComponents: DateComponents)
  var initialResultsHandler: (@Sendable (HKStatisticsCollectionQuery, HKStatisticsCollection?, (any Error)?) -> Void)?
  var statisticsUpdateHandler: (@Sendable (HKStatisticsCollectionQuery, HKStatistics?, HKStatisticsCollection?, (any Error)?) -> Void)?
}

class HKObserverQuery: HKQuery {
  init(sampleType: HKSampleType, predicate: NSPredicate?, updateHandler: @escaping @Sendable (HKObserverQuery, @escaping () -> Void, (any Error)?) -> Void)
}

class HKQueryAnchor: NSObject, NSSecureCoding, NSCopying {}

class HKAnchoredObjectQuery: HKQuery {
  init(type: HKSampleType, predicate: NSPredicate?, anchor: HKQueryAnchor?, limit: Int, resultsHandler: @escaping @Sendable (HKAnchoredObjectQuery, [HKSample]?, [HKDeletedObject]?, HKQueryAnchor?, (any Error)?) -> Void)
  var updateHandler: (@Sendable (HKAnchoredObjectQuery, [HKSample]?, [HKDeletedObject]?, HKQueryAnchor?, (any Error)?) -> Void)?
}
