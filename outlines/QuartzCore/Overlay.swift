extension CAFrameRateRange: Equatable {
  init(minimum: Float, maximum: Float, preferred: Float? = nil)
  var preferred: Float?
}
