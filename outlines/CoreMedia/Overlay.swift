extension CMTime: Equatable, Comparable, Hashable {
  init(seconds: Double, preferredTimescale: CMTimeScale)
  init(value: CMTimeValue, timescale: CMTimeScale)
  var isValid: Bool { get }
  var isPositiveInfinity: Bool { get }
  var isNegativeInfinity: Bool { get }
  var isIndefinite: Bool { get }
  var isNumeric: Bool { get }
  var hasBeenRounded: Bool { get }
  var seconds: Double { get }
  func convertScale(_ newTimescale: Int32, method: CMTimeRoundingMethod) -> CMTime
  static func + (addend1: CMTime, addend2: CMTime) -> CMTime
  static func - (minuend: CMTime, subtrahend: CMTime) -> CMTime
  static func < (time1: CMTime, time2: CMTime) -> Bool
  static func <= (time1: CMTime, time2: CMTime) -> Bool
  static func > (time1: CMTime, time2: CMTime) -> Bool
  static func >= (time1: CMTime, time2: CMTime) -> Bool
  static func == (time1: CMTime, time2: CMTime) -> Bool
  static func != (time1: CMTime, time2: CMTime) -> Bool
}
func CMTIME_IS_VALID(_ time: CMTime) -> Bool
func CMTIME_IS_INVALID(_ time: CMTime) -> Bool
func CMTIME_IS_INDEFINITE(_ time: CMTime) -> Bool
func CMTIME_IS_NUMERIC(_ time: CMTime) -> Bool

extension CMTimeRange: Equatable, Hashable {
  init(start: CMTime, end: CMTime)
  var isValid: Bool { get }
  var isIndefinite: Bool { get }
  var isEmpty: Bool { get }
  var end: CMTime { get }
  func union(_ timeRange: CMTimeRange) -> CMTimeRange
  func intersection(_ timeRange: CMTimeRange) -> CMTimeRange
  func containsTime(_ time: CMTime) -> Bool
  func containsTimeRange(_ timeRange: CMTimeRange) -> Bool
}

extension CMSampleBuffer {
  var isValid: Bool { get }
  var imageBuffer: CVImageBuffer? { get }
  var dataBuffer: CMBlockBuffer? { get }
  var formatDescription: CMFormatDescription? { get }
  var numSamples: Int { get }
  var duration: CMTime { get }
  var presentationTimeStamp: CMTime { get }
}

extension CMFormatDescription {
  var dimensions: CMVideoDimensions { get }
  var audioStreamBasicDescription: AudioStreamBasicDescription? { get }
}
