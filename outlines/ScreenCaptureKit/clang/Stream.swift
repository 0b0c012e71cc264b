enum SCStreamOutputType: Int {
  case screen, audio, microphone
}

enum SCFrameStatus: Int {
  case complete, idle, blank, suspended, started, stopped
}

@_cEnum(SCCaptureResolutionType, prefix: SCCaptureResolution) enum SCCaptureResolutionType: Int {
  case automatic, best, nominal
}

@_cTypedef struct SCStreamFrameInfo: Hashable, RawRepresentable {
  let rawValue: String
  static let status, displayTime, scaleFactor, contentScale, contentRect, dirtyRects: SCStreamFrameInfo
}

class SCRunningApplication: NSObject {
  var bundleIdentifier: String { get }
  var applicationName: String { get }
  var processID: pid_t { get }
}

class SCWindow: NSObject {
  var windowID: UInt32 { get }
  var frame: CGRect { get }
  var title: String? { get }
  var windowLayer: Int { get }
  var owningApplication: SCRunningApplication? { get }
  var isOnScreen: Bool { get }
  var isActive: Bool { get }
}

class SCDisplay: NSObject {
  var displayID: UInt32 { get }
  var width: Int { get }
  var height: Int { get }
  var frame: CGRect { get }
}

class SCShareableContent: NSObject {
  @objc(getShareableContentWithCompletionHandler:) class func getWithCompletionHandler(_ block: @escaping (SCShareableContent?, (any Error)?) -> Void)
  @_usr(c:objc(cs)SCShareableContent(cm)getShareableContentWithCompletionHandler:) class var current: SCShareableContent { get async throws }
  @objc(getShareableContentExcludingDesktopWindows:onScreenWindowsOnly:completionHandler:) class func getExcludingDesktopWindows(_ flag: Bool, onScreenWindowsOnly: Bool, completionHandler: @escaping (SCShareableContent?, (any Error)?) -> Void)
  @objc(getShareableContentExcludingDesktopWindows:onScreenWindowsOnly:completionHandler:) class func excludingDesktopWindows(_ flag: Bool, onScreenWindowsOnly: Bool) async throws -> SCShareableContent
  var windows: [SCWindow] { get }
  var displays: [SCDisplay] { get }
  var applications: [SCRunningApplication] { get }
  @objc(getShareableContentExcludingDesktopWindows:onScreenWindowsOnlyBelowWindow:completionHandler:) class func getExcludingDesktopWindows(_ flag: Bool, onScreenWindowsOnlyBelow: SCWindow, completionHandler: @escaping (SCShareableContent?, (any Error)?) -> Void)
  @objc(getShareableContentExcludingDesktopWindows:onScreenWindowsOnlyBelowWindow:completionHandler:) class func excludingDesktopWindows(_ flag: Bool, onScreenWindowsOnlyBelow: SCWindow) async throws -> SCShareableContent
  @objc(getShareableContentExcludingDesktopWindows:onScreenWindowsOnlyAboveWindow:completionHandler:) class func getExcludingDesktopWindows(_ flag: Bool, onScreenWindowsOnlyAbove: SCWindow, completionHandler: @escaping (SCShareableContent?, (any Error)?) -> Void)
  @objc(getShareableContentExcludingDesktopWindows:onScreenWindowsOnlyAboveWindow:completionHandler:) class func excludingDesktopWindows(_ flag: Bool, onScreenWindowsOnlyAbove: SCWindow) async throws -> SCShareableContent
}

class SCContentFilter: NSObject {
  init(desktopIndependentWindow: SCWindow)
  init(display: SCDisplay, excludingWindows: [SCWindow])
  @objc(initWithDisplay:includingWindows:) init(display: SCDisplay, including windows: [SCWindow])
  @objc(initWithDisplay:includingApplications:exceptingWindows:) init(display: SCDisplay, including applications: [SCRunningApplication], exceptingWindows: [SCWindow])
  init(display: SCDisplay, excludingApplications: [SCRunningApplication], exceptingWindows: [SCWindow])
  var pointPixelScale: Float { get }
  var contentRect: CGRect { get }
}

class SCStreamConfiguration: NSObject {
  var width: Int
  var height: Int
  var queueDepth: Int
  var sampleRate: Int
  var channelCount: Int
  var minimumFrameInterval: CMTime
  var pixelFormat: OSType
  var scalesToFit: Bool
  var showsCursor: Bool
  var capturesAudio: Bool
  var excludesCurrentProcessAudio: Bool
  var captureMicrophone: Bool
  var sourceRect: CGRect
  var destinationRect: CGRect
  var colorSpaceName: CFString
  var captureResolution: SCCaptureResolutionType
}

class SCStream: NSObject {
  init(filter: SCContentFilter, configuration: SCStreamConfiguration, delegate: (any SCStreamDelegate)?)
  @objc(addStreamOutput:type:sampleHandlerQueue:error:) func addStreamOutput(_ streamOutput: any SCStreamOutput, type: SCStreamOutputType, sampleHandlerQueue: DispatchQueue?) throws
  @objc(removeStreamOutput:type:error:) func removeStreamOutput(_ streamOutput: any SCStreamOutput, type: SCStreamOutputType) throws
  func updateContentFilter(_ contentFilter: SCContentFilter, completionHandler: (((any Error)?) -> Void)? = nil)
  @objc(updateContentFilter:completionHandler:) func updateContentFilter(_ contentFilter: SCContentFilter) async throws
  func updateConfiguration(_ streamConfiguration: SCStreamConfiguration, completionHandler: (((any Error)?) -> Void)? = nil)
  @objc(updateConfiguration:completionHandler:) func updateConfiguration(_ streamConfiguration: SCStreamConfiguration) async throws
  func startCapture(completionHandler: (((any Error)?) -> Void)? = nil)
  @objc(startCaptureWithCompletionHandler:) func startCapture() async throws
  func stopCapture(completionHandler: (((any Error)?) -> Void)? = nil)
  @objc(stopCaptureWithCompletionHandler:) func stopCapture() async throws
}

protocol SCStreamOutput: NSObjectProtocol {
  @objc(stream:didOutputSampleBuffer:ofType:) optional func stream(_ stream: SCStream, didOutputSampleBuffer: CMSampleBuffer, of type: SCStreamOutputType)
}

protocol SCStreamDelegate: NSObjectProtocol {
  optional func stream(_ stream: SCStream, didStopWithError error: any Error)
}

class SCScreenshotManager: NSObject {
  @objc(captureImageWithFilter:configuration:completionHandler:) class func captureImage(contentFilter: SCContentFilter, configuration: SCStreamConfiguration, completionHandler: ((CGImage?, (any Error)?) -> Void)? = nil)
  @objc(captureImageWithFilter:configuration:completionHandler:) class func captureImage(contentFilter: SCContentFilter, configuration: SCStreamConfiguration) async throws -> CGImage
}
