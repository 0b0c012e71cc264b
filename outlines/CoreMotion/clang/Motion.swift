@_cAnonymous struct CMAcceleration {
  var x: Double
  var y: Double
  var z: Double
}

@_cAnonymous struct CMRotationRate {
  var x: Double
  var y: Double
  var z: Double
}

@_cAnonymous struct CMMagneticField {
  var x: Double
  var y: Double
  var z: Double
}

@_cAnonymous struct CMRotationMatrix {
  var m11: Double
  var m12: Double
  var m13: Double
  var m21: Double
  var m22: Double
  var m23: Double
  var m31: Double
  var m32: Double
  var m33: Double
}

@_cAnonymous struct CMQuaternion {
  var x: Double
  var y: Double
  var z: Double
  var w: Double
}

enum CMAuthorizationStatus: Int {
  case notDetermined, restricted, denied, authorized
}

enum CMMotionActivityConfidence: Int {
  case low, medium, high
}

struct CMAttitudeReferenceFrame: OptionSet {
  let rawValue: UInt
  static let xArbitraryZVertical, xArbitraryCorrectedZVertical, xMagneticNorthZVertical, xTrueNorthZVertical: CMAttitudeReferenceFrame
}

class CMLogItem: NSObject, NSSecureCoding, NSCopying {
  var timestamp: TimeInterval { get }
}

class CMAccelerometerData: CMLogItem {
  var acceleration: CMAcceleration { get }
}

class CMGyroData: CMLogItem {
  var rotationRate: CMRotationRate { get }
}

class CMMagnetometerData: CMLogItem {
  var magneticField: CMMagneticField { get }
}

class CMAttitude: NSObject, NSCopying, NSSecureCoding {
  var roll: Double { get }
  var pitch: Double { get }
  var yaw: Double { get }
  var rotationMatrix: CMRotationMatrix { get }
  var quaternion: CMQuaternion { get }
  @objc(multiplyByInverseOfAttitude:) func multiply(byInverseOf attitude: CMAttitude)
}

class CMDeviceMotion: CMLogItem {
  var attitude: CMAttitude { get }
  var rotationRate: CMRotationRate { get }
  var gravity: CMAcceleration { get }
  var userAcceleration: CMAcceleration { get }
  var heading: Double { get }
}

class CMMotionManager: NSObject {
  var accelerometerUpdateInterval: TimeInterval
  var gyroUpdateInterval: TimeInterval
  var magnetometerUpdateInterval: TimeInterval
  var deviceMotionUpdateInterval: TimeInterval
  var isAccelerometerAvailable: Bool { get }
  var isAccelerometerActive: Bool { get }
  var isGyroAvailable: Bool { get }
  var isGyroActive: Bool { get }
  var isMagnetometerAvailable: Bool { get }
  var isDeviceMotionAvailable: Bool { get }
  var isDeviceMotionActive: Bool { get }
  var accelerometerData: CMAccelerometerData? { get }
  var gyroData: CMGyroData? { get }
  var deviceMotion: CMDeviceMotion? { get }
  func startAccelerometerUpdates()
  @objc(startAccelerometerUpdatesToQueue:withHandler:) func startAccelerometerUpdates(to queue: OperationQueue, withHandler: @escaping (CMAccelerometerData?, (any Error)?) -> Void)
  func stopAccelerometerUpdates()
  func startGyroUpdates()
  @objc(startGyroUpdatesToQueue:withHandler:) func startGyroUpdates(to queue: OperationQueue, withHandler: @escaping (CMGyroData?, (any Error)?) -> Void)
  func stopGyroUpdates()
  func startMagnetometerUpdates()
  @objc(startMagnetometerUpdatesToQueue:withHandler:) func startMagnetometerUpdates(to queue: OperationQueue, withHandler: @escaping (CMMagnetometerData?, (any Error)?) -> Void)
  func stopMagnetometerUpdates()
  func startDeviceMotionUpdates()
  @objc(startDeviceMotionUpdatesToQueue:withHandler:) func startDeviceMotionUpdates(to queue: OperationQueue, withHandler: @escaping (CMDeviceMotion?, (any Error)?) -> Void)
  @objc(startDeviceMotionUpdatesUsingReferenceFrame:) func startDeviceMotionUpdates(using referenceFrame: CMAttitudeReferenceFrame)
  @objc(startDeviceMotionUpdatesUsingReferenceFrame:toQueue:withHandler:) func startDeviceMotionUpdates(using referenceFrame: CMAttitudeReferenceFrame, to queue: OperationQueue, withHandler: @escaping (CMDeviceMotion?, (any Error)?) -> Void)
  func stopDeviceMotionUpdates()
}

class CMPedometerData: NSObject, NSSecureCoding, NSCopying {
  var startDate: Date { get }
  var endDate: Date { get }
  var numberOfSteps: NSNumber { get }
  var distance: NSNumber? { get }
  var floorsAscended: NSNumber? { get }
  var floorsDescended: NSNumber? { get }
  var currentPace: NSNumber? { get }
  var currentCadence: NSNumber? { get }
  var averageActivePace: NSNumber? { get }
}

class CMPedometer: NSObject {
  class func isStepCountingAvailable() -> Bool
  class func isDistanceAvailable() -> Bool
  class func authorizationStatus() -> CMAuthorizationStatus
  @objc(queryPedometerDataFromDate:toDate:withHandler:) func queryPedometerData(from date: Date, to otherDate: Date, withHandler: @escaping (CMPedometerData?, (any Error)?) -> Void)
  @objc(startPedometerUpdatesFromDate:withHandler:) func startUpdates(from: Date, withHandler: @escaping (CMPedometerData?, (any Error)?) -> Void)
  @objc(stopPedometerUpdates) func stopUpdates()
}

class CMMotionActivity: CMLogItem {
  var confidence: CMMotionActivityConfidence { get }
  var startDate: Date { get }
  var unknown: Bool { get }
  var stationary: Bool { get }
  var walking: Bool { get }
  var running: Bool { get }
  var automotive: Bool { get }
  var cycling: Bool { get }
}

class CMMotionActivityManager: NSObject {
  class func isActivityAvailable() -> Bool
  class func authorizationStatus() -> CMAuthorizationStatus
  @objc(queryActivityStartingFromDate:toDate:toQueue:withHandler:) func queryActivityStarting(from date: Date, to otherDate: Date, to queue: OperationQueue, withHandler: @escaping ([CMMotionActivity]?, (any Error)?) -> Void)
  @objc(startActivityUpdatesToQueue:withHandler:) func startActivityUpdates(to queue: OperationQueue, withHandler: @escaping (CMMotionActivity?) -> Void)
  func stopActivityUpdates()
}

class CMAltitudeData: CMLogItem {
  var relativeAltitude: NSNumber { get }
  var pressure: NSNumber { get }
}

class CMAltimeter: NSObject {
  class func isRelativeAltitudeAvailable() -> Bool
  @objc(startRelativeAltitudeUpdatesToQueue:withHandler:) func startRelativeAltitudeUpdates(to queue: OperationQueue, withHandler: @escaping (CMAltitudeData?, (any Error)?) -> Void)
  func stopRelativeAltitudeUpdates()
}
