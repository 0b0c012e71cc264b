protocol AppShortcutsProvider: Sendable {
  @AppShortcutsBuilder static var appShortcuts: [AppShortcut] { get }
  static var shortcutTileColor: ShortcutTileColor { get }
}
extension AppShortcutsProvider {
  static var shortcutTileColor: ShortcutTileColor { get }
  static func updateAppShortcutParameters()
}
enum ShortcutTileColor: Hashable { case red, orange, tangerine, yellow, lime, teal, lightBlue, blue, navy, grape, purple, pink, grayBlue, grayGreen, grayBrown }
@resultBuilder enum AppShortcutsBuilder {
  static func buildExpression(_ component: AppShortcut) -> AppShortcut
  static func buildBlock() -> [AppShortcut]
  static func buildBlock(_ components: AppShortcut...) -> [AppShortcut]
  @_disfavoredOverload static func buildBlock(_ components: [AppShortcut]...) -> [AppShortcut]
  @_disfavoredOverload static func buildExpression(_ component: AppShortcut) -> [AppShortcut]
}
struct AppShortcut {
  init<Intent: AppIntent>(intent: Intent, phrases: [AppShortcutPhrase<Intent>], shortTitle: LocalizedStringResource, systemImageName: _const String)
  @_disfavoredOverload init<Intent: AppIntent>(intent: Intent, phrases: [AppShortcutPhrase<Intent>], shortTitle: LocalizedStringResource? = nil, systemImageName: _const String? = nil)
}
enum AppShortcutPhraseToken: Hashable { case applicationName }
struct AppShortcutPhrase<Intent: AppIntent>: ExpressibleByStringInterpolation {
  init(_ value: String)
  init(stringLiteral value: String)
  init(stringInterpolation: StringInterpolation)
  struct StringInterpolation: StringInterpolationProtocol {
    init(literalCapacity: Int, interpolationCount: Int)
    mutating func appendLiteral(_ literal: String)
    mutating func appendInterpolation(_ token: AppShortcutPhraseToken)
    mutating func appendInterpolation<Value: _IntentValue & Sendable, Subject: KeyPath<Intent, IntentParameter<Value>>>(_ subject: Subject)
  }
}
