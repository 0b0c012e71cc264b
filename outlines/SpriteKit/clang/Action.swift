@_cEnum(SKActionTimingMode, prefix: SKActionTiming) enum SKActionTimingMode: Int {
  case linear, easeIn, easeOut, easeInEaseOut
}
