protocol SpeechModule: AnyObject {}

protocol SpeechModuleResult {}

extension SpeechModuleResult {
  var isFinal: Bool { get }
}

struct AnalyzerInput {
  init(buffer: AVAudioPCMBuffer)
  init(buffer: AVAudioPCMBuffer, bufferStartTime: CMTime?)
}

final class SpeechTranscriber: SpeechModule {
  enum TranscriptionOption: Hashable {
    case etiquetteReplacements
  }
  enum ReportingOption: Hashable {
    case volatileResults, alternativeTranscriptions, fastResults
  }
  enum ResultAttributeOption: Hashable {
    case audioTimeRange, transcriptionConfidence
  }
  struct Preset: Hashable {
    static let transcription, progressiveTranscription: Preset
  }
  struct Result: SpeechModuleResult, Hashable {
    var text: AttributedString { get }
    let range: CMTimeRange
  }
  convenience init(locale: Locale, preset: Preset)
  convenience init(locale: Locale, transcriptionOptions: Set<TranscriptionOption>, reportingOptions: Set<ReportingOption>, attributeOptions: Set<ResultAttributeOption>)
  static var supportedLocales: [Locale] { get async }
  static var installedLocales: [Locale] { get async }
  class var isAvailable: Bool { get }
  var results: some AsyncSequence<SpeechTranscriber.Result, any Error> { get }
}

final class AssetInstallationRequest: NSObject {
  var progress: Progress { get }
  func downloadAndInstall() async throws
}

final class AssetInventory {
  class func assetInstallationRequest(supporting modules: [any SpeechModule]) async throws -> AssetInstallationRequest?
  @discardableResult class func reserve(locale: Locale) async throws -> Bool
}
final actor SpeechAnalyzer {
  struct Options {}
  init(modules: [any SpeechModule], options: SpeechAnalyzer.Options? = nil)
  static func bestAvailableAudioFormat(compatibleWith modules: [any SpeechModule]) async -> AVAudioFormat?
  func start<InputSequence: Sendable & AsyncSequence>(inputSequence: InputSequence) async throws where InputSequence.Element == AnalyzerInput
  func start(inputAudioFile audioFile: AVAudioFile, finishAfterFile: Bool = false) async throws
  func finalizeAndFinishThroughEndOfInput() async throws
  func cancelAndFinishNow() async
}
