struct KeyEquivalent: Hashable, ExpressibleByExtendedGraphemeClusterLiteral {
  static let upArrow, downArrow, leftArrow, rightArrow, escape, delete, deleteForward, home, end, pageUp, pageDown, clear, tab, space, `return`: KeyEquivalent
  var character: Character
  init(_ character: Character)
  init(extendedGraphemeClusterLiteral: Character)
  static func == (a: KeyEquivalent, b: KeyEquivalent) -> Bool
}
struct EventModifiers: OptionSet {
  let rawValue: Int
  init(rawValue: Int)
  static let capsLock, shift, control, option, command, numericPad, function, all: EventModifiers
}
struct KeyboardShortcut: Hashable {
  struct Localization { static let automatic, withoutMirroring, custom: Localization }
  static let defaultAction, cancelAction: KeyboardShortcut
  var key: KeyEquivalent
  var modifiers: EventModifiers
  init(_ key: KeyEquivalent, modifiers: EventModifiers = .command)
  init(_ key: KeyEquivalent, modifiers: EventModifiers = .command, localization: Localization)
}
struct KeyPress {
  let phase: Phases
  let key: KeyEquivalent
  let characters: String
  let modifiers: EventModifiers
  struct Phases: OptionSet {
    let rawValue: Int
    static let down, `repeat`, up, all: Phases
  }
  enum Result: Hashable { case handled, ignored }
}
extension View {
  func keyboardShortcut(_ key: KeyEquivalent, modifiers: EventModifiers = .command) -> some View
  func keyboardShortcut(_ key: KeyEquivalent, modifiers: EventModifiers = .command, localization: KeyboardShortcut.Localization) -> some View
  func keyboardShortcut(_ shortcut: KeyboardShortcut) -> some View
  func keyboardShortcut(_ shortcut: KeyboardShortcut?) -> some View
  func onKeyPress(_ key: KeyEquivalent, action: @escaping () -> KeyPress.Result) -> some View
  func onKeyPress(_ key: KeyEquivalent, phases: KeyPress.Phases, action: @escaping (KeyPress) -> KeyPress.Result) -> some View
  func onKeyPress(keys: Set<KeyEquivalent>, phases: KeyPress.Phases = [.down, .repeat], action: @escaping (KeyPress) -> KeyPress.Result) -> some View
  func onKeyPress(characters: CharacterSet, phases: KeyPress.Phases = [.down, .repeat], action: @escaping (KeyPress) -> KeyPress.Result) -> some View
  func onKeyPress(phases: KeyPress.Phases = [.down, .repeat], action: @escaping (KeyPress) -> KeyPress.Result) -> some View
  func onModifierKeysChanged(mask: EventModifiers = .all, initial: Bool = false, _ action: @escaping (_ old: EventModifiers, _ new: EventModifiers) -> Void) -> some View
  func modifierKeyAlternate<V: View>(_ modifiers: EventModifiers, @ViewBuilder _ alternate: () -> V) -> some View
}
