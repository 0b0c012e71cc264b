@_cMacro let CHHapticTimeImmediate: TimeInterval

protocol CHHapticDeviceCapability {
  var supportsHaptics: Bool { get }
  var supportsAudio: Bool { get }
}

class CHHapticEngine: NSObject {
  enum StoppedReason: Int {
    case audioSessionInterrupt, applicationSuspended, idleTimeout, notifyWhenFinished, engineDestroyed
    case gameControllerDisconnect, systemError
  }
  class func capabilitiesForHardware() -> any CHHapticDeviceCapability
  @objc(initAndReturnError:) init() throws
  var stoppedHandler: (CHHapticEngine.StoppedReason) -> Void
  var resetHandler: () -> Void
  var playsHapticsOnly: Bool
  var isAutoShutdownEnabled: Bool
  func start(completionHandler: (((any Error)?) -> Void)? = nil)
  @objc(startWithCompletionHandler:) func start() async throws
  @objc(startAndReturnError:) func start() throws
  func stop(completionHandler: (((any Error)?) -> Void)? = nil)
  @objc(stopWithCompletionHandler:) func stop() async throws
  @objc(createPlayerWithPattern:error:) func makePlayer(with: CHHapticPattern) throws -> any CHHapticPatternPlayer
  @objc(createAdvancedPlayerWithPattern:error:) func makeAdvancedPlayer(with: CHHapticPattern) throws -> any CHHapticAdvancedPatternPlayer
  @objc(playPatternFromURL:error:) func playPattern(from url: URL) throws
  @objc(playPatternFromData:error:) func playPattern(from data: Data) throws
}

protocol CHHapticPatternPlayer: NSObjectProtocol {
  @objc(startAtTime:error:) func start(atTime: TimeInterval) throws
  @objc(stopAtTime:error:) func stop(atTime: TimeInterval) throws
  @objc(sendParameters:atTime:error:) func sendParameters(_ parameters: [CHHapticDynamicParameter], atTime: TimeInterval) throws
  @objc(cancelAndReturnError:) func cancel() throws
}

protocol CHHapticAdvancedPatternPlayer: CHHapticPatternPlayer {
  var loopEnabled: Bool { get set }
  @objc(pauseAtTime:error:) func pause(atTime: TimeInterval) throws
  @objc(resumeAtTime:error:) func resume(atTime: TimeInterval) throws
}

class CHHapticEvent: NSObject {
  @_cTypedef(CHHapticEventType) struct EventType: Hashable, RawRepresentable {
    let rawValue: String
    static let hapticTransient, hapticContinuous, audioContinuous: EventType
  }
  @_cTypedef struct ParameterID: Hashable, RawRepresentable {
    let rawValue: String
    static let hapticIntensity, hapticSharpness, attackTime, decayTime, releaseTime, sustained: ParameterID
  }
  init(eventType: CHHapticEvent.EventType, parameters: [CHHapticEventParameter], relativeTime: TimeInterval)
  init(eventType: CHHapticEvent.EventType, parameters: [CHHapticEventParameter], relativeTime: TimeInterval, duration: TimeInterval)
}

class CHHapticEventParameter: NSObject {
  init(parameterID: CHHapticEvent.ParameterID, value: Float)
  var value: Float
}

class CHHapticDynamicParameter: NSObject {
  @_cTypedef struct ID: Hashable, RawRepresentable {
    let rawValue: String
    static let hapticIntensityControl, hapticSharpnessControl: ID
  }
  init(parameterID: CHHapticDynamicParameter.ID, value: Float, relativeTime: TimeInterval)
}

class CHHapticParameterCurve: NSObject {
  @objc(CHHapticParameterCurveControlPoint) class ControlPoint: NSObject {
    init(relativeTime: TimeInterval, value: Float)
  }
  init(parameterID: CHHapticDynamicParameter.ID, controlPoints: [CHHapticParameterCurve.ControlPoint], relativeTime: TimeInterval)
}

class CHHapticPattern: NSObject {
  var duration: TimeInterval { get }
  @objc(initWithEvents:parameters:error:) init(events: [CHHapticEvent], parameters: [CHHapticDynamicParameter]) throws
  @objc(initWithEvents:parameterCurves:error:) init(events: [CHHapticEvent], parameterCurves: [CHHapticParameterCurve]) throws
}
