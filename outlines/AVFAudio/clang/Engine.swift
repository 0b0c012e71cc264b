typealias AVAudioFramePosition = Int64
typealias AVAudioFrameCount = UInt32
typealias AVAudioPacketCount = UInt32
typealias AVAudioChannelCount = UInt32
typealias AVAudioNodeBus = Int
typealias AVAudioNodeTapBlock = (AVAudioPCMBuffer, AVAudioTime) -> Void
typealias AVAudioNodeCompletionHandler = () -> Void

@_cEnum(AVAudioCommonFormat, prefix: AVAudio) enum AVAudioCommonFormat: UInt {
  case otherFormat
  @_c(AVAudioPCMFormatFloat32) case pcmFormatFloat32
  @_c(AVAudioPCMFormatFloat64) case pcmFormatFloat64
  @_c(AVAudioPCMFormatInt16) case pcmFormatInt16
  @_c(AVAudioPCMFormatInt32) case pcmFormatInt32
}

class AVAudioFormat: NSObject, NSSecureCoding {
  init?(streamDescription: UnsafePointer<AudioStreamBasicDescription>)
  @objc(initStandardFormatWithSampleRate:channels:) init?(standardFormatWithSampleRate: Double, channels: AVAudioChannelCount)
  init?(commonFormat: AVAudioCommonFormat, sampleRate: Double, channels: AVAudioChannelCount, interleaved: Bool)
  init?(settings: [String: Any])
  @objc(initWithCMAudioFormatDescription:) init(cmAudioFormatDescription: CMAudioFormatDescription)
  override func isEqual(_ object: Any) -> Bool
  var isStandard: Bool { get }
  var isInterleaved: Bool { get }
  var commonFormat: AVAudioCommonFormat { get }
  var channelCount: AVAudioChannelCount { get }
  var sampleRate: Double { get }
  var streamDescription: UnsafePointer<AudioStreamBasicDescription> { get }
  var settings: [String: Any] { get }
  var formatDescription: CMAudioFormatDescription { get }
  init?(streamDescription: UnsafePointer<AudioStreamBasicDescription>, channelLayout: AVAudioChannelLayout?)
  @objc(initStandardFormatWithSampleRate:channelLayout:) init(standardFormatWithSampleRate: Double, channelLayout: AVAudioChannelLayout)
  init(commonFormat: AVAudioCommonFormat, sampleRate: Double, interleaved: Bool, channelLayout: AVAudioChannelLayout)
}

class AVAudioBuffer: NSObject, NSCopying, NSMutableCopying {
  var format: AVAudioFormat { get }
  var audioBufferList: UnsafePointer<AudioBufferList> { get }
  var mutableAudioBufferList: UnsafeMutablePointer<AudioBufferList> { get }
}

class AVAudioPCMBuffer: AVAudioBuffer {
  @objc(initWithPCMFormat:frameCapacity:) init?(pcmFormat format: AVAudioFormat, frameCapacity: AVAudioFrameCount)
  var frameCapacity: AVAudioFrameCount { get }
  var frameLength: AVAudioFrameCount
  var stride: Int { get }
  var floatChannelData: UnsafePointer<UnsafeMutablePointer<Float>>? { get }
  var int16ChannelData: UnsafePointer<UnsafeMutablePointer<Int16>>? { get }
  var int32ChannelData: UnsafePointer<UnsafeMutablePointer<Int32>>? { get }
  @objc(initWithPCMFormat:bufferListNoCopy:deallocator:) init?(pcmFormat: AVAudioFormat, bufferListNoCopy: UnsafePointer<AudioBufferList>, deallocator: ((UnsafePointer<AudioBufferList>) -> Void)? = nil)
}

class AVAudioTime: NSObject {
  init(hostTime: UInt64)
  init(sampleTime: AVAudioFramePosition, atRate: Double)
  class func hostTime(forSeconds: TimeInterval) -> UInt64
  class func seconds(forHostTime: UInt64) -> TimeInterval
  var isHostTimeValid: Bool { get }
  var isSampleTimeValid: Bool { get }
  var hostTime: UInt64 { get }
  var sampleTime: AVAudioFramePosition { get }
  var sampleRate: Double { get }
  init(hostTime: UInt64, sampleTime: AVAudioFramePosition, atRate: Double)
}

class AVAudioFile: NSObject {
  @objc(initForReading:error:) init(forReading fileURL: URL) throws
  @objc(initForReading:commonFormat:interleaved:error:) init(forReading fileURL: URL, commonFormat: AVAudioCommonFormat, interleaved: Bool) throws
  @objc(initForWriting:settings:error:) init(forWriting fileURL: URL, settings: [String: Any]) throws
  @objc(initForWriting:settings:commonFormat:interleaved:error:) init(forWriting fileURL: URL, settings: [String: Any], commonFormat: AVAudioCommonFormat, interleaved: Bool) throws
  func close()
  @objc(readIntoBuffer:error:) func read(into buffer: AVAudioPCMBuffer) throws
  @objc(readIntoBuffer:frameCount:error:) func read(into buffer: AVAudioPCMBuffer, frameCount: AVAudioFrameCount) throws
  @objc(writeFromBuffer:error:) func write(from buffer: AVAudioPCMBuffer) throws
  var url: URL { get }
  var fileFormat: AVAudioFormat { get }
  var processingFormat: AVAudioFormat { get }
  var length: AVAudioFramePosition { get }
  var framePosition: AVAudioFramePosition
}

@_cEnum(AVAudioConverterInputStatus, prefix: AVAudioConverterInputStatus_) enum AVAudioConverterInputStatus: Int {
  case haveData, noDataNow, endOfStream
}

@_cEnum(AVAudioConverterOutputStatus, prefix: AVAudioConverterOutputStatus_) enum AVAudioConverterOutputStatus: Int {
  case haveData, inputRanDry, endOfStream, error
}
typealias AVAudioConverterInputBlock = (AVAudioPacketCount, UnsafeMutablePointer<AVAudioConverterInputStatus>) -> AVAudioBuffer?

class AVAudioConverter: NSObject {
  @objc(initFromFormat:toFormat:) init?(from format: AVAudioFormat, to otherFormat: AVAudioFormat)
  func reset()
  var inputFormat: AVAudioFormat { get }
  var outputFormat: AVAudioFormat { get }
  var sampleRateConverterQuality: Int
  @objc(convertToBuffer:fromBuffer:error:) func convert(to buffer: AVAudioPCMBuffer, from otherBuffer: AVAudioPCMBuffer) throws
  @objc(convertToBuffer:error:withInputFromBlock:) @discardableResult func convert(to buffer: AVAudioBuffer, error: NSErrorPointer, withInputFrom block: AVAudioConverterInputBlock) -> AVAudioConverterOutputStatus
}

class AVAudioEngine: NSObject {
  init()
  @objc(attachNode:) func attach(_ audioNode: AVAudioNode)
  @objc(detachNode:) func detach(_ audioNode: AVAudioNode)
  func connect(_ audioNode: AVAudioNode, to: AVAudioNode, fromBus: AVAudioNodeBus, toBus: AVAudioNodeBus, format: AVAudioFormat?)
  func connect(_ audioNode: AVAudioNode, to: AVAudioNode, format: AVAudioFormat?)
  func disconnectNodeInput(_ audioNode: AVAudioNode, bus: AVAudioNodeBus)
  func disconnectNodeInput(_ audioNode: AVAudioNode)
  func disconnectNodeOutput(_ audioNode: AVAudioNode, bus: AVAudioNodeBus)
  func disconnectNodeOutput(_ audioNode: AVAudioNode)
  func prepare()
  @objc(startAndReturnError:) func start() throws
  func pause()
  func reset()
  func stop()
  var outputNode: AVAudioOutputNode { get }
  var inputNode: AVAudioInputNode { get }
  var mainMixerNode: AVAudioMixerNode { get }
  var isRunning: Bool { get }
  var attachedNodes: Set<AVAudioNode> { get }
  @objc(connect:toConnectionPoints:fromBus:format:) func connect(_ audioNode: AVAudioNode, to connectionPoints: [AVAudioConnectionPoint], fromBus: AVAudioNodeBus, format: AVAudioFormat?)
}

extension NSNotification.Name {
  @_c(AVAudioEngineConfigurationChangeNotification) static let AVAudioEngineConfigurationChange: NSNotification.Name
}

class AVAudioNode: NSObject {
  func reset()
  func inputFormat(forBus bus: AVAudioNodeBus) -> AVAudioFormat
  func outputFormat(forBus bus: AVAudioNodeBus) -> AVAudioFormat
  func installTap(onBus bus: AVAudioNodeBus, bufferSize: AVAudioFrameCount, format: AVAudioFormat?, block: @escaping AVAudioNodeTapBlock)
  func removeTap(onBus bus: AVAudioNodeBus)
  var engine: AVAudioEngine? { get }
  var numberOfInputs: Int { get }
  var numberOfOutputs: Int { get }
  var lastRenderTime: AVAudioTime? { get }
}

protocol AVAudioStereoMixing: NSObjectProtocol {
  var pan: Float { get set }
}

protocol AVAudioMixing: AVAudioStereoMixing {
  var volume: Float { get set }
}

class AVAudioIONode: AVAudioNode {
  var presentationLatency: TimeInterval { get }
  var isVoiceProcessingEnabled: Bool { get }
  @objc(setVoiceProcessingEnabled:error:) func setVoiceProcessingEnabled(_ flag: Bool) throws
}

class AVAudioInputNode: AVAudioIONode, AVAudioMixing {}

class AVAudioOutputNode: AVAudioIONode {}

class AVAudioMixerNode: AVAudioNode, AVAudioMixing {
  init()
  var outputVolume: Float
}

class AVAudioSourceNode: AVAudioNode, AVAudioMixing {
  init(renderBlock: @escaping AVAudioSourceNodeRenderBlock)
  init(format: AVAudioFormat, renderBlock: @escaping AVAudioSourceNodeRenderBlock)
}
typealias AVAudioSourceNodeRenderBlock = (UnsafeMutablePointer<ObjCBool>, UnsafePointer<AudioTimeStamp>, AVAudioFrameCount, UnsafeMutablePointer<AudioBufferList>) -> OSStatus

@_cEnum(AVAudioPlayerNodeBufferOptions, prefix: AVAudioPlayerNodeBuffer) struct AVAudioPlayerNodeBufferOptions: OptionSet {
  let rawValue: UInt
  static let loops, interrupts, interruptsAtLoop: AVAudioPlayerNodeBufferOptions
}

@_cEnum(AVAudioPlayerNodeCompletionCallbackType, prefix: AVAudioPlayerNodeCompletion) enum AVAudioPlayerNodeCompletionCallbackType: Int {
  case dataConsumed, dataRendered, dataPlayedBack
}

class AVAudioPlayerNode: AVAudioNode, AVAudioMixing {
  init()
  func scheduleBuffer(_ buffer: AVAudioPCMBuffer, completionHandler: (() -> Void)? = nil)
  @objc(scheduleBuffer:completionHandler:) func scheduleBuffer(_ buffer: AVAudioPCMBuffer) async
  func scheduleBuffer(_ buffer: AVAudioPCMBuffer, completionCallbackType: AVAudioPlayerNodeCompletionCallbackType, completionHandler: ((AVAudioPlayerNodeCompletionCallbackType) -> Void)? = nil)
  @objc(scheduleBuffer:completionCallbackType:completionHandler:) func scheduleBuffer(_ buffer: AVAudioPCMBuffer, completionCallbackType: AVAudioPlayerNodeCompletionCallbackType) async -> AVAudioPlayerNodeCompletionCallbackType
  @objc(scheduleBuffer:atTime:options:completionHandler:) func scheduleBuffer(_ buffer: AVAudioPCMBuffer, at time: AVAudioTime?, options: AVAudioPlayerNodeBufferOptions = [], completionHandler: (() -> Void)? = nil)
  @objc(scheduleBuffer:atTime:options:completionHandler:) func scheduleBuffer(_ buffer: AVAudioPCMBuffer, at time: AVAudioTime?, options: AVAudioPlayerNodeBufferOptions = []) async
  @objc(scheduleBuffer:atTime:options:completionCallbackType:completionHandler:) func scheduleBuffer(_ buffer: AVAudioPCMBuffer, at time: AVAudioTime?, options: AVAudioPlayerNodeBufferOptions = [], completionCallbackType: AVAudioPlayerNodeCompletionCallbackType, completionHandler: ((AVAudioPlayerNodeCompletionCallbackType) -> Void)? = nil)
  @objc(scheduleBuffer:atTime:options:completionCallbackType:completionHandler:) func scheduleBuffer(_ buffer: AVAudioPCMBuffer, at time: AVAudioTime?, options: AVAudioPlayerNodeBufferOptions = [], completionCallbackType: AVAudioPlayerNodeCompletionCallbackType) async -> AVAudioPlayerNodeCompletionCallbackType
  @objc(scheduleFile:atTime:completionHandler:) func scheduleFile(_ audioFile: AVAudioFile, at time: AVAudioTime?, completionHandler: (() -> Void)? = nil)
  @objc(scheduleFile:atTime:completionHandler:) func scheduleFile(_ audioFile: AVAudioFile, at time: AVAudioTime?) async
  @objc(scheduleFile:atTime:completionCallbackType:completionHandler:) func scheduleFile(_ audioFile: AVAudioFile, at time: AVAudioTime?, completionCallbackType: AVAudioPlayerNodeCompletionCallbackType, completionHandler: ((AVAudioPlayerNodeCompletionCallbackType) -> Void)? = nil)
  @objc(scheduleFile:atTime:completionCallbackType:completionHandler:) func scheduleFile(_ audioFile: AVAudioFile, at time: AVAudioTime?, completionCallbackType: AVAudioPlayerNodeCompletionCallbackType) async -> AVAudioPlayerNodeCompletionCallbackType
  @objc(scheduleSegment:startingFrame:frameCount:atTime:completionHandler:) func scheduleSegment(_ audioFile: AVAudioFile, startingFrame: AVAudioFramePosition, frameCount: AVAudioFrameCount, at time: AVAudioTime?, completionHandler: (() -> Void)? = nil)
  @objc(scheduleSegment:startingFrame:frameCount:atTime:completionHandler:) func scheduleSegment(_ audioFile: AVAudioFile, startingFrame: AVAudioFramePosition, frameCount: AVAudioFrameCount, at time: AVAudioTime?) async
  @objc(scheduleSegment:startingFrame:frameCount:atTime:completionCallbackType:completionHandler:) func scheduleSegment(_ audioFile: AVAudioFile, startingFrame: AVAudioFramePosition, frameCount: AVAudioFrameCount, at time: AVAudioTime?, completionCallbackType: AVAudioPlayerNodeCompletionCallbackType, completionHandler: ((AVAudioPlayerNodeCompletionCallbackType) -> Void)? = nil)
  @objc(scheduleSegment:startingFrame:frameCount:atTime:completionCallbackType:completionHandler:) func scheduleSegment(_ audioFile: AVAudioFile, startingFrame: AVAudioFramePosition, frameCount: AVAudioFrameCount, at time: AVAudioTime?, completionCallbackType: AVAudioPlayerNodeCompletionCallbackType) async -> AVAudioPlayerNodeCompletionCallbackType
  func stop()
  func play()
  @objc(playAtTime:) func play(at time: AVAudioTime?)
  func pause()
  func playerTime(forNodeTime: AVAudioTime) -> AVAudioTime?
  var isPlaying: Bool { get }
}

class AVAudioUnit: AVAudioNode {
  var name: String { get }
}

class AVAudioUnitEffect: AVAudioUnit {
  var bypass: Bool
}

class AVAudioUnitTimeEffect: AVAudioUnit {
  var bypass: Bool
}

class AVAudioUnitTimePitch: AVAudioUnitTimeEffect {
  var rate: Float
  var pitch: Float
  var overlap: Float
}

class AVAudioUnitVarispeed: AVAudioUnitTimeEffect {
  var rate: Float
}

enum AVAudioUnitReverbPreset: Int {
  case smallRoom, mediumRoom, largeRoom, mediumHall, largeHall, plate, mediumChamber, largeChamber
  case cathedral
}

class AVAudioUnitReverb: AVAudioUnitEffect {
  func loadFactoryPreset(_ preset: AVAudioUnitReverbPreset)
  var wetDryMix: Float
}

class AVAudioUnitDelay: AVAudioUnitEffect {
  var delayTime: TimeInterval
  var feedback: Float
  var lowPassCutoff: Float
  var wetDryMix: Float
}

enum AVAudioUnitEQFilterType: Int {
  case parametric, lowPass, highPass, bandPass, bandStop, lowShelf, highShelf
}

class AVAudioUnitEQFilterParameters: NSObject {
  var filterType: AVAudioUnitEQFilterType
  var frequency: Float
  var bandwidth: Float
  var gain: Float
  var bypass: Bool
}

class AVAudioUnitEQ: AVAudioUnitEffect {
  init(numberOfBands: Int)
  var bands: [AVAudioUnitEQFilterParameters] { get }
  var globalGain: Float
}

class AVAudioUnitMIDIInstrument: AVAudioUnit, AVAudioMixing {
  func startNote(_ uInt8: UInt8, withVelocity: UInt8, onChannel: UInt8)
  func stopNote(_ uInt8: UInt8, onChannel: UInt8)
}

class AVAudioUnitSampler: AVAudioUnitMIDIInstrument {
  @objc(loadSoundBankInstrumentAtURL:program:bankMSB:bankLSB:error:) func loadSoundBankInstrument(at url: URL, program: UInt8, bankMSB: UInt8, bankLSB: UInt8) throws
}

class AVAudioChannelLayout: NSObject, NSSecureCoding {
  convenience init?(layoutTag: UInt32)
  var channelCount: AVAudioChannelCount { get }
}

class AVAudioConnectionPoint: NSObject {
  init(node: AVAudioNode, bus: AVAudioNodeBus)
}
