let AVFormatIDKey: String
let AVSampleRateKey: String
let AVNumberOfChannelsKey: String
let AVLinearPCMBitDepthKey: String
let AVLinearPCMIsBigEndianKey: String
let AVLinearPCMIsFloatKey: String
let AVEncoderAudioQualityKey: String
let AVEncoderBitRateKey: String
let AVEncoderBitDepthHintKey: String
let AVChannelLayoutKey: String
let AVSampleRateConverterAudioQualityKey: String
let AVLinearPCMIsNonInterleaved: String

enum AVAudioQuality: Int {
  case min, low, medium, high, max
}

class AVAudioPlayer: NSObject {
  @objc(initWithContentsOfURL:error:) init(contentsOf url: URL) throws
  @objc(initWithData:error:) init(data: Data) throws
  @objc(initWithContentsOfURL:fileTypeHint:error:) init(contentsOf url: URL, fileTypeHint: String?) throws
  @objc(initWithData:fileTypeHint:error:) init(data: Data, fileTypeHint: String?) throws
  @discardableResult func prepareToPlay() -> Bool
  @discardableResult func play() -> Bool
  @discardableResult func play(atTime: TimeInterval) -> Bool
  func pause()
  func stop()
  var isPlaying: Bool { get }
  var numberOfChannels: Int { get }
  var duration: TimeInterval { get }
  var deviceCurrentTime: TimeInterval { get }
  weak var delegate: (any AVAudioPlayerDelegate)?
  var url: URL? { get }
  var data: Data? { get }
  var pan: Float
  var volume: Float
  var rate: Float
  func setVolume(_ value: Float, fadeDuration: TimeInterval)
  var enableRate: Bool
  var isMeteringEnabled: Bool
  var currentTime: TimeInterval
  var numberOfLoops: Int
  var settings: [String: Any] { get }
  var format: AVAudioFormat { get }
  func updateMeters()
  func peakPower(forChannel: Int) -> Float
  func averagePower(forChannel: Int) -> Float
}

protocol AVAudioPlayerDelegate: NSObjectProtocol {
  optional func audioPlayerDidFinishPlaying(_ player: AVAudioPlayer, successfully flag: Bool)
  optional func audioPlayerDecodeErrorDidOccur(_ player: AVAudioPlayer, error: (any Error)?)
  optional func audioPlayerBeginInterruption(_ player: AVAudioPlayer)
  optional func audioPlayerEndInterruption(_ player: AVAudioPlayer, withOptions: Int)
}

class AVAudioRecorder: NSObject {
  @objc(initWithURL:settings:error:) init(url: URL, settings: [String: Any]) throws
  @objc(initWithURL:format:error:) init(url: URL, format: AVAudioFormat) throws
  @discardableResult func prepareToRecord() -> Bool
  @discardableResult func record() -> Bool
  @discardableResult func record(atTime: TimeInterval) -> Bool
  @discardableResult func record(forDuration: TimeInterval) -> Bool
  @discardableResult func record(atTime: TimeInterval, forDuration: TimeInterval) -> Bool
  func pause()
  func stop()
  @discardableResult func deleteRecording() -> Bool
  var isRecording: Bool { get }
  var url: URL { get }
  var settings: [String: Any] { get }
  var format: AVAudioFormat { get }
  weak var delegate: (any AVAudioRecorderDelegate)?
  var currentTime: TimeInterval { get }
  var isMeteringEnabled: Bool
  func updateMeters()
  func peakPower(forChannel: Int) -> Float
  func averagePower(forChannel: Int) -> Float
}

protocol AVAudioRecorderDelegate: NSObjectProtocol {
  optional func audioRecorderDidFinishRecording(_ recorder: AVAudioRecorder, successfully flag: Bool)
  optional func audioRecorderEncodeErrorDidOccur(_ recorder: AVAudioRecorder, error: (any Error)?)
}

enum AVSpeechBoundary: Int {
  case immediate, word
}

enum AVSpeechSynthesisVoiceQuality: Int {
  case `default`, enhanced, premium
}

enum AVSpeechSynthesisVoiceGender: Int {
  case unspecified, male, female
}
let AVSpeechUtteranceMinimumSpeechRate: Float
let AVSpeechUtteranceMaximumSpeechRate: Float
let AVSpeechUtteranceDefaultSpeechRate: Float

class AVSpeechSynthesisVoice: NSObject, NSSecureCoding {
  class func speechVoices() -> [AVSpeechSynthesisVoice]
  class func currentLanguageCode() -> String
  @objc(+voiceWithLanguage:) convenience init?(language: String?)
  @objc(+voiceWithIdentifier:) convenience init?(identifier: String)
  var language: String { get }
  var identifier: String { get }
  var name: String { get }
  var quality: AVSpeechSynthesisVoiceQuality { get }
  var gender: AVSpeechSynthesisVoiceGender { get }
}

class AVSpeechUtterance: NSObject, NSCopying, NSSecureCoding {
  init(string: String)
  init(attributedString: NSAttributedString)
  var voice: AVSpeechSynthesisVoice?
  var speechString: String { get }
  var rate: Float
  var pitchMultiplier: Float
  var volume: Float
  var prefersAssistiveTechnologySettings: Bool
  var preUtteranceDelay: TimeInterval
  var postUtteranceDelay: TimeInterval
}

class AVSpeechSynthesizer: NSObject {
  weak var delegate: (any AVSpeechSynthesizerDelegate)?
  var isSpeaking: Bool { get }
  var isPaused: Bool { get }
  @objc(speakUtterance:) func speak(_ speechUtterance: AVSpeechUtterance)
  @objc(writeUtterance:toBufferCallback:) func write(_ speechUtterance: AVSpeechUtterance, toBufferCallback: @escaping (AVAudioBuffer) -> Void)
  @objc(stopSpeakingAtBoundary:) @discardableResult func stopSpeaking(at boundary: AVSpeechBoundary) -> Bool
  @objc(pauseSpeakingAtBoundary:) @discardableResult func pauseSpeaking(at boundary: AVSpeechBoundary) -> Bool
  @discardableResult func continueSpeaking() -> Bool
  var usesApplicationAudioSession: Bool
  @objc(writeUtterance:toBufferCallback:toMarkerCallback:) func write(_ speechUtterance: AVSpeechUtterance, toBufferCallback: @escaping (AVAudioBuffer) -> Void, toMarkerCallback: @escaping ([AVSpeechSynthesisMarker]) -> Void)
}

protocol AVSpeechSynthesizerDelegate: NSObjectProtocol {
  @objc(speechSynthesizer:didStartSpeechUtterance:) optional func speechSynthesizer(_ speechSynthesizer: AVSpeechSynthesizer, didStart speechUtterance: AVSpeechUtterance)
  @objc(speechSynthesizer:didFinishSpeechUtterance:) optional func speechSynthesizer(_ speechSynthesizer: AVSpeechSynthesizer, didFinish speechUtterance: AVSpeechUtterance)
  @objc(speechSynthesizer:didPauseSpeechUtterance:) optional func speechSynthesizer(_ speechSynthesizer: AVSpeechSynthesizer, didPause speechUtterance: AVSpeechUtterance)
  @objc(speechSynthesizer:didContinueSpeechUtterance:) optional func speechSynthesizer(_ speechSynthesizer: AVSpeechSynthesizer, didContinue speechUtterance: AVSpeechUtterance)
  @objc(speechSynthesizer:didCancelSpeechUtterance:) optional func speechSynthesizer(_ speechSynthesizer: AVSpeechSynthesizer, didCancel speechUtterance: AVSpeechUtterance)
  optional func speechSynthesizer(_ speechSynthesizer: AVSpeechSynthesizer, willSpeakRangeOfSpeechString characterRange: NSRange, utterance: AVSpeechUtterance)
  @objc(speechSynthesizer:willSpeakMarker:utterance:) optional func speechSynthesizer(_ speechSynthesizer: AVSpeechSynthesizer, willSpeak marker: AVSpeechSynthesisMarker, utterance: AVSpeechUtterance)
}

class AVSpeechSynthesisMarker: NSObject, NSSecureCoding, NSCopying {
  var textRange: NSRange
}
