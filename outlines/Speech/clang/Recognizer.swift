enum SFSpeechRecognizerAuthorizationStatus: Int {
  case notDetermined, denied, restricted, authorized
}

enum SFSpeechRecognitionTaskHint: Int {
  case unspecified, dictation, search, confirmation
}

enum SFSpeechRecognitionTaskState: Int {
  case starting, running, finishing, canceling, completed
}

class SFSpeechRecognizer: NSObject {
  class func supportedLocales() -> Set<Locale>
  class func authorizationStatus() -> SFSpeechRecognizerAuthorizationStatus
  class func requestAuthorization(_ handler: @escaping (SFSpeechRecognizerAuthorizationStatus) -> Void)
  convenience init?()
  init?(locale: Locale)
  var isAvailable: Bool { get }
  var locale: Locale { get }
  var supportsOnDeviceRecognition: Bool
  weak var delegate: (any SFSpeechRecognizerDelegate)?
  var defaultTaskHint: SFSpeechRecognitionTaskHint
  @objc(recognitionTaskWithRequest:resultHandler:) @discardableResult func recognitionTask(with request: SFSpeechRecognitionRequest, resultHandler: @escaping (SFSpeechRecognitionResult?, (any Error)?) -> Void) -> SFSpeechRecognitionTask
  @objc(recognitionTaskWithRequest:delegate:) @discardableResult func recognitionTask(with request: SFSpeechRecognitionRequest, delegate: any SFSpeechRecognitionTaskDelegate) -> SFSpeechRecognitionTask
  var queue: OperationQueue
}

protocol SFSpeechRecognizerDelegate: NSObjectProtocol {
  optional func speechRecognizer(_ speechRecognizer: SFSpeechRecognizer, availabilityDidChange available: Bool)
}

class SFSpeechRecognitionRequest: NSObject {
  var taskHint: SFSpeechRecognitionTaskHint
  var shouldReportPartialResults: Bool
  var requiresOnDeviceRecognition: Bool
  var addsPunctuation: Bool
  var contextualStrings: [String]
}

class SFSpeechURLRecognitionRequest: SFSpeechRecognitionRequest {
  @objc(initWithURL:) init(url: URL)
  @objc(URL) var url: URL { get }
}

class SFSpeechAudioBufferRecognitionRequest: SFSpeechRecognitionRequest {
  var nativeAudioFormat: AVAudioFormat { get }
  @objc(appendAudioPCMBuffer:) func append(_ buffer: AVAudioPCMBuffer)
  func appendAudioSampleBuffer(_ sampleBuffer: CMSampleBuffer)
  func endAudio()
}

class SFSpeechRecognitionTask: NSObject {
  var state: SFSpeechRecognitionTaskState { get }
  var isFinishing: Bool { get }
  var isCancelled: Bool { get }
  func finish()
  func cancel()
  var error: (any Error)? { get }
}

protocol SFSpeechRecognitionTaskDelegate: NSObjectProtocol {
  optional func speechRecognitionTask(_ task: SFSpeechRecognitionTask, didHypothesizeTranscription: SFTranscription)
  optional func speechRecognitionTask(_ task: SFSpeechRecognitionTask, didFinishRecognition: SFSpeechRecognitionResult)
  optional func speechRecognitionTask(_ task: SFSpeechRecognitionTask, didFinishSuccessfully: Bool)
  optional func speechRecognitionTask(_ task: SFSpeechRecognitionTask, didProcessAudioDuration: TimeInterval)
}

class SFSpeechRecognitionResult: NSObject, NSCopying, NSSecureCoding {
  var bestTranscription: SFTranscription { get }
  var transcriptions: [SFTranscription] { get }
  var isFinal: Bool { get }
}

class SFTranscription: NSObject, NSCopying, NSSecureCoding {
  var formattedString: String { get }
  var segments: [SFTranscriptionSegment] { get }
}

class SFTranscriptionSegment: NSObject, NSCopying, NSSecureCoding {
  var substring: String { get }
  var substringRange: NSRange { get }
  var timestamp: TimeInterval { get }
  var duration: TimeInterval { get }
  var confidence: Float { get }
  var alternativeSubstrings: [String] { get }
}
