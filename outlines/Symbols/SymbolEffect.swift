protocol SymbolEffect: Hashable, Sendable {}
protocol DiscreteSymbolEffect {}
protocol IndefiniteSymbolEffect {}
protocol TransitionSymbolEffect {}
protocol ContentTransitionSymbolEffect {}
struct PulseSymbolEffect: SymbolEffect, DiscreteSymbolEffect, IndefiniteSymbolEffect {
  var byLayer: PulseSymbolEffect { get }
  var wholeSymbol: PulseSymbolEffect { get }
}
struct BounceSymbolEffect: SymbolEffect, DiscreteSymbolEffect, IndefiniteSymbolEffect {
  var up: BounceSymbolEffect { get }
  var down: BounceSymbolEffect { get }
  var byLayer: BounceSymbolEffect { get }
  var wholeSymbol: BounceSymbolEffect { get }
}
struct VariableColorSymbolEffect: SymbolEffect, DiscreteSymbolEffect, IndefiniteSymbolEffect {
  var reversing: VariableColorSymbolEffect { get }
  var nonReversing: VariableColorSymbolEffect { get }
  var cumulative: VariableColorSymbolEffect { get }
  var iterative: VariableColorSymbolEffect { get }
  var hideInactiveLayers: VariableColorSymbolEffect { get }
  var dimInactiveLayers: VariableColorSymbolEffect { get }
}
struct ScaleSymbolEffect: SymbolEffect, IndefiniteSymbolEffect {
  var up: ScaleSymbolEffect { get }
  var down: ScaleSymbolEffect { get }
  var byLayer: ScaleSymbolEffect { get }
  var wholeSymbol: ScaleSymbolEffect { get }
}
struct AppearSymbolEffect: SymbolEffect, TransitionSymbolEffect, IndefiniteSymbolEffect {
  var up: AppearSymbolEffect { get }
  var down: AppearSymbolEffect { get }
  var byLayer: AppearSymbolEffect { get }
  var wholeSymbol: AppearSymbolEffect { get }
}
struct DisappearSymbolEffect: SymbolEffect, TransitionSymbolEffect, IndefiniteSymbolEffect {
  var up: DisappearSymbolEffect { get }
  var down: DisappearSymbolEffect { get }
  var byLayer: DisappearSymbolEffect { get }
  var wholeSymbol: DisappearSymbolEffect { get }
}
struct ReplaceSymbolEffect: SymbolEffect, ContentTransitionSymbolEffect {
  struct MagicReplace: SymbolEffect, ContentTransitionSymbolEffect {}
  var downUp: ReplaceSymbolEffect { get }
  var upUp: ReplaceSymbolEffect { get }
  var offUp: ReplaceSymbolEffect { get }
  var byLayer: ReplaceSymbolEffect { get }
  var wholeSymbol: ReplaceSymbolEffect { get }
  static var downUp: ReplaceSymbolEffect { get }
  static var upUp: ReplaceSymbolEffect { get }
  static var offUp: ReplaceSymbolEffect { get }
  func magic(fallback: ReplaceSymbolEffect) -> MagicReplace
}
struct AutomaticSymbolEffect: SymbolEffect, TransitionSymbolEffect, ContentTransitionSymbolEffect {}
struct WiggleSymbolEffect: SymbolEffect, DiscreteSymbolEffect, IndefiniteSymbolEffect {
  var clockwise: WiggleSymbolEffect { get }
  var counterClockwise: WiggleSymbolEffect { get }
  var left: WiggleSymbolEffect { get }
  var right: WiggleSymbolEffect { get }
  var up: WiggleSymbolEffect { get }
  var down: WiggleSymbolEffect { get }
  var forward: WiggleSymbolEffect { get }
  var backward: WiggleSymbolEffect { get }
  var byLayer: WiggleSymbolEffect { get }
  var wholeSymbol: WiggleSymbolEffect { get }
  func custom(angle: Double) -> WiggleSymbolEffect
}
struct RotateSymbolEffect: SymbolEffect, DiscreteSymbolEffect, IndefiniteSymbolEffect {
  var clockwise: RotateSymbolEffect { get }
  var counterClockwise: RotateSymbolEffect { get }
  var byLayer: RotateSymbolEffect { get }
  var wholeSymbol: RotateSymbolEffect { get }
}
struct BreatheSymbolEffect: SymbolEffect, DiscreteSymbolEffect, IndefiniteSymbolEffect {
  var pulse: BreatheSymbolEffect { get }
  var plain: BreatheSymbolEffect { get }
  var byLayer: BreatheSymbolEffect { get }
  var wholeSymbol: BreatheSymbolEffect { get }
}
struct DrawOnSymbolEffect: SymbolEffect, TransitionSymbolEffect, IndefiniteSymbolEffect {
  var byLayer: DrawOnSymbolEffect { get }
  var wholeSymbol: DrawOnSymbolEffect { get }
  var individually: DrawOnSymbolEffect { get }
}
struct DrawOffSymbolEffect: SymbolEffect, TransitionSymbolEffect, IndefiniteSymbolEffect {
  var byLayer: DrawOffSymbolEffect { get }
  var wholeSymbol: DrawOffSymbolEffect { get }
  var individually: DrawOffSymbolEffect { get }
  var reversed: DrawOffSymbolEffect { get }
  var nonReversed: DrawOffSymbolEffect { get }
}
extension SymbolEffect where Self == PulseSymbolEffect { static var pulse: PulseSymbolEffect { get } }
extension SymbolEffect where Self == BounceSymbolEffect { static var bounce: BounceSymbolEffect { get } }
extension SymbolEffect where Self == VariableColorSymbolEffect { static var variableColor: VariableColorSymbolEffect { get } }
extension SymbolEffect where Self == ScaleSymbolEffect { static var scale: ScaleSymbolEffect { get } }
extension SymbolEffect where Self == AppearSymbolEffect { static var appear: AppearSymbolEffect { get } }
extension SymbolEffect where Self == DisappearSymbolEffect { static var disappear: DisappearSymbolEffect { get } }
extension SymbolEffect where Self == ReplaceSymbolEffect { static var replace: ReplaceSymbolEffect { get } }
extension SymbolEffect where Self == AutomaticSymbolEffect { static var automatic: AutomaticSymbolEffect { get } }
extension SymbolEffect where Self == WiggleSymbolEffect { static var wiggle: WiggleSymbolEffect { get } }
extension SymbolEffect where Self == RotateSymbolEffect { static var rotate: RotateSymbolEffect { get } }
extension SymbolEffect where Self == BreatheSymbolEffect { static var breathe: BreatheSymbolEffect { get } }
extension SymbolEffect where Self == DrawOnSymbolEffect { static var drawOn: DrawOnSymbolEffect { get } }
extension SymbolEffect where Self == DrawOffSymbolEffect { static var drawOff: DrawOffSymbolEffect { get } }
struct SymbolEffectOptions: Hashable {
  struct RepeatBehavior {
    static var periodic: RepeatBehavior { get }
    static var continuous: RepeatBehavior { get }
    static func periodic(_ count: Int? = nil, delay: Double? = nil) -> RepeatBehavior
  }
  static var `default`: SymbolEffectOptions { get }
  static var repeating: SymbolEffectOptions { get }
  static var nonRepeating: SymbolEffectOptions { get }
  var repeating: SymbolEffectOptions { get }
  var nonRepeating: SymbolEffectOptions { get }
  static func speed(_ speed: Double) -> SymbolEffectOptions
  func speed(_ speed: Double) -> SymbolEffectOptions
  static func `repeat`(_ count: Int?) -> SymbolEffectOptions
  static func `repeat`(_ behavior: RepeatBehavior) -> SymbolEffectOptions
  func `repeat`(_ count: Int?) -> SymbolEffectOptions
  func `repeat`(_ behavior: RepeatBehavior) -> SymbolEffectOptions
}
