typealias CMTimeValue = Int64
typealias CMTimeScale = Int32
typealias CMTimeEpoch = Int64

@_cEnum(CMTimeFlags, prefix: kCMTimeFlags_) struct CMTimeFlags: OptionSet {
  let rawValue: UInt32
  static let valid, hasBeenRounded, positiveInfinity, negativeInfinity, indefinite: CMTimeFlags
}

@_cEnum(CMTimeRoundingMethod, prefix: kCMTimeRoundingMethod_) enum CMTimeRoundingMethod: UInt32 {
  case roundHalfAwayFromZero, roundTowardZero, roundAwayFromZero, quickTime, `default`
}

@_cAnonymous struct CMTime {
  var value: CMTimeValue
  var timescale: CMTimeScale
  var flags: CMTimeFlags
  var epoch: CMTimeEpoch
  @_c(kCMTimeInvalid) static let invalid: CMTime
  @_c(kCMTimeIndefinite) static let indefinite: CMTime
  @_c(kCMTimePositiveInfinity) static let positiveInfinity: CMTime
  @_c(kCMTimeNegativeInfinity) static let negativeInfinity: CMTime
  @_c(kCMTimeZero) static let zero: CMTime
}

@_cAnonymous struct CMTimeRange {
  var start: CMTime
  var duration: CMTime
  @_c(kCMTimeRangeZero) static let zero: CMTimeRange
  @_c(kCMTimeRangeInvalid) static let invalid: CMTimeRange
}
func CMTimeMake(value: Int64, timescale: Int32) -> CMTime
func CMTimeMakeWithSeconds(_ seconds: Float64, preferredTimescale: Int32) -> CMTime
func CMTimeGetSeconds(_ time: CMTime) -> Float64
func CMTimeConvertScale(_ time: CMTime, timescale: Int32, method: CMTimeRoundingMethod) -> CMTime
func CMTimeAdd(_ lhs: CMTime, _ rhs: CMTime) -> CMTime
func CMTimeSubtract(_ lhs: CMTime, _ rhs: CMTime) -> CMTime
func CMTimeMultiply(_ time: CMTime, multiplier: Int32) -> CMTime
func CMTimeMultiplyByFloat64(_ time: CMTime, multiplier: Float64) -> CMTime
func CMTimeMultiplyByRatio(_ time: CMTime, multiplier: Int32, divisor: Int32) -> CMTime
func CMTimeCompare(_ time1: CMTime, _ time2: CMTime) -> Int32
func CMTimeMinimum(_ time1: CMTime, _ time2: CMTime) -> CMTime
func CMTimeMaximum(_ time1: CMTime, _ time2: CMTime) -> CMTime
func CMTimeAbsoluteValue(_ time: CMTime) -> CMTime
func CMTimeRangeMake(start: CMTime, duration: CMTime) -> CMTimeRange
func CMTimeRangeFromTimeToTime(start: CMTime, end: CMTime) -> CMTimeRange
func CMTimeRangeGetEnd(_ range: CMTimeRange) -> CMTime
func CMTimeRangeContainsTime(_ range: CMTimeRange, time: CMTime) -> Bool

@_cTypedef(CMClockRef) class CMClock {}
func CMClockGetHostTimeClock() -> CMClock
func CMClockGetTime(_ clock: CMClock) -> CMTime
