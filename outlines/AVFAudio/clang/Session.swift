class AVAudioSession: NSObject {
  @_cTypedef struct Category: Hashable, RawRepresentable {
    let rawValue: String
    static let ambient, soloAmbient, playback, record, playAndRecord, multiRoute: Category
  }
  @_cTypedef struct Mode: Hashable, RawRepresentable {
    let rawValue: String
    static let `default`, voiceChat, gameChat, videoRecording, measurement, moviePlayback, videoChat, spokenAudio: Mode
    static let voicePrompt: Mode
  }
  @_cTypedef struct Port: Hashable, RawRepresentable {
    let rawValue: String
    static let lineIn, builtInMic, headsetMic, lineOut, headphones, bluetoothA2DP, builtInReceiver, builtInSpeaker: Port
    @_c(AVAudioSessionPortHDMI) static let hdmi: Port
    static let airPlay, bluetoothLE, bluetoothHFP: Port
    @_c(AVAudioSessionPortUSBAudio) static let usbAudio: Port
    static let carAudio: Port
  }
  @_cEnum(AVAudioSessionCategoryOptions, prefix: AVAudioSessionCategoryOption) struct CategoryOptions: OptionSet {
    let rawValue: UInt
    static let mixWithOthers, duckOthers, allowBluetooth, allowBluetoothHFP, defaultToSpeaker, interruptSpokenAudioAndMixWithOthers: CategoryOptions
    static let allowBluetoothA2DP, allowAirPlay, overrideMutedMicrophoneInterruption: CategoryOptions
  }
  @_cEnum(AVAudioSessionSetActiveOptions, prefix: AVAudioSessionSetActiveOption) struct SetActiveOptions: OptionSet {
    let rawValue: UInt
    static let notifyOthersOnDeactivation: SetActiveOptions
  }
  @_cEnum(AVAudioSessionInterruptionOptions, prefix: AVAudioSessionInterruptionOption) struct InterruptionOptions: OptionSet {
    let rawValue: UInt
    static let shouldResume: InterruptionOptions
  }
  enum InterruptionType: UInt {
    case began, ended
  }
  enum RouteChangeReason: UInt {
    case unknown, newDeviceAvailable, oldDeviceUnavailable, categoryChange, override, wakeFromSleep, noSuitableRouteForCategory
    case routeConfigurationChange
  }
  enum RecordPermission: UInt {
    case undetermined, denied, granted
  }
  enum PortOverride: UInt {
    case none, speaker
  }
  enum RouteSharingPolicy: UInt {
    case `default`, longFormAudio, independent, longFormVideo
  }
  class func sharedInstance() -> AVAudioSession
  @objc(setCategory:error:) func setCategory(_ category: AVAudioSession.Category) throws
  @objc(setCategory:withOptions:error:) func setCategory(_ category: AVAudioSession.Category, options: AVAudioSession.CategoryOptions = []) throws
  @objc(setCategory:mode:options:error:) func setCategory(_ category: AVAudioSession.Category, mode: AVAudioSession.Mode, options: AVAudioSession.CategoryOptions = []) throws
  @objc(setCategory:mode:routeSharingPolicy:options:error:) func setCategory(_ category: AVAudioSession.Category, mode: AVAudioSession.Mode, policy: AVAudioSession.RouteSharingPolicy, options: AVAudioSession.CategoryOptions = []) throws
  var category: AVAudioSession.Category { get }
  var categoryOptions: AVAudioSession.CategoryOptions { get }
  @objc(setMode:error:) func setMode(_ mode: AVAudioSession.Mode) throws
  var mode: AVAudioSession.Mode { get }
  @objc(setAllowHapticsAndSystemSoundsDuringRecording:error:) func setAllowHapticsAndSystemSoundsDuringRecording(_ flag: Bool) throws
  var recordPermission: AVAudioSession.RecordPermission { get }
  func requestRecordPermission(_ response: @escaping (Bool) -> Void)
  @objc(overrideOutputAudioPort:error:) func overrideOutputAudioPort(_ portOverride: AVAudioSession.PortOverride) throws
  @objc(setPreferredInput:error:) func setPreferredInput(_ description: AVAudioSessionPortDescription?) throws
  var preferredInput: AVAudioSessionPortDescription? { get }
  @objc(setActive:withOptions:error:) func setActive(_ active: Bool, options: AVAudioSession.SetActiveOptions = []) throws
  @objc(setPreferredSampleRate:error:) func setPreferredSampleRate(_ value: Double) throws
  @objc(setPreferredIOBufferDuration:error:) func setPreferredIOBufferDuration(_ timeInterval: TimeInterval) throws
  @objc(setPreferredInputNumberOfChannels:error:) func setPreferredInputNumberOfChannels(_ value: Int) throws
  @objc(setInputGain:error:) func setInputGain(_ value: Float) throws
  var isInputAvailable: Bool { get }
  var isInputGainSettable: Bool { get }
  var isOtherAudioPlaying: Bool { get }
  var secondaryAudioShouldBeSilencedHint: Bool { get }
  var sampleRate: Double { get }
  var inputNumberOfChannels: Int { get }
  var outputNumberOfChannels: Int { get }
  var inputLatency: TimeInterval { get }
  var outputLatency: TimeInterval { get }
  @objc(IOBufferDuration) var ioBufferDuration: TimeInterval { get }
  var outputVolume: Float { get }
  var inputGain: Float { get }
  var availableInputs: [AVAudioSessionPortDescription]? { get }
  var currentRoute: AVAudioSessionRouteDescription { get }
  @_c(AVAudioSessionInterruptionNotification) class let interruptionNotification: NSNotification.Name
  @_c(AVAudioSessionRouteChangeNotification) class let routeChangeNotification: NSNotification.Name
  @_c(AVAudioSessionMediaServicesWereLostNotification) class let mediaServicesWereLostNotification: NSNotification.Name
  @_c(AVAudioSessionMediaServicesWereResetNotification) class let mediaServicesWereResetNotification: NSNotification.Name
  @_c(AVAudioSessionSilenceSecondaryAudioHintNotification) class let silenceSecondaryAudioHintNotification: NSNotification.Name
}
let AVAudioSessionInterruptionTypeKey: String
let AVAudioSessionInterruptionOptionKey: String
let AVAudioSessionInterruptionReasonKey: String
let AVAudioSessionRouteChangeReasonKey: String
let AVAudioSessionRouteChangePreviousRouteKey: String

class AVAudioSessionPortDescription: NSObject {
  var portType: AVAudioSession.Port { get }
  var portName: String { get }
  @objc(UID) var uid: String { get }
}

class AVAudioSessionRouteDescription: NSObject {
  var inputs: [AVAudioSessionPortDescription] { get }
  var outputs: [AVAudioSessionPortDescription] { get }
}

class AVAudioApplication: NSObject {
  @_cEnum(AVAudioApplicationRecordPermission) enum recordPermission: Int {
    case undetermined, denied, granted
  }
  @objc(sharedInstance) class var shared: AVAudioApplication { get }
  var recordPermission: AVAudioApplication.recordPermission { get }
  class func requestRecordPermission(completionHandler: @escaping @Sendable (Bool) -> Void)
  @objc(requestRecordPermissionWithCompletionHandler:) class func requestRecordPermission() async -> Bool
}
