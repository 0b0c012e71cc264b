protocol Commands {
  associatedtype Body: Commands
  @CommandsBuilder var body: Body { get }
}
extension Never: Commands {}
extension Optional: Commands where Wrapped: Commands {}
extension _ConditionalContent: Commands where TrueContent: Commands, FalseContent: Commands {}
extension Group: Commands where Content: Commands { init(@CommandsBuilder content: () -> Content) }
@resultBuilder struct CommandsBuilder {
  static func buildExpression<Content: Commands>(_ content: Content) -> Content
  static func buildBlock() -> EmptyCommands
  static func buildBlock<C: Commands>(_ content: C) -> C
  static func buildIf<C: Commands>(_ content: C?) -> C?
  static func buildEither<T: Commands, F: Commands>(first: T) -> _ConditionalContent<T, F>
  static func buildEither<T: Commands, F: Commands>(second: F) -> _ConditionalContent<T, F>
  static func buildLimitedAvailability(_ content: any Commands) -> some Commands
  static func buildLimitedAvailability<Content: Commands>(_ content: Content) -> some Commands
  static func buildBlock<C0: Commands, C1: Commands>(_ c0: C0, _ c1: C1) -> some Commands
  static func buildBlock<C0: Commands, C1: Commands, C2: Commands>(_ c0: C0, _ c1: C1, _ c2: C2) -> some Commands
  static func buildBlock<C0: Commands, C1: Commands, C2: Commands, C3: Commands>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3) -> some Commands
  static func buildBlock<C0: Commands, C1: Commands, C2: Commands, C3: Commands, C4: Commands>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3, _ c4: C4) -> some Commands
  static func buildBlock<C0: Commands, C1: Commands, C2: Commands, C3: Commands, C4: Commands, C5: Commands>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3, _ c4: C4, _ c5: C5) -> some Commands
  static func buildBlock<C0: Commands, C1: Commands, C2: Commands, C3: Commands, C4: Commands, C5: Commands, C6: Commands>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3, _ c4: C4, _ c5: C5, _ c6: C6) -> some Commands
  static func buildBlock<C0: Commands, C1: Commands, C2: Commands, C3: Commands, C4: Commands, C5: Commands, C6: Commands, C7: Commands>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3, _ c4: C4, _ c5: C5, _ c6: C6, _ c7: C7) -> some Commands
  static func buildBlock<C0: Commands, C1: Commands, C2: Commands, C3: Commands, C4: Commands, C5: Commands, C6: Commands, C7: Commands, C8: Commands>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3, _ c4: C4, _ c5: C5, _ c6: C6, _ c7: C7, _ c8: C8) -> some Commands
  static func buildBlock<C0: Commands, C1: Commands, C2: Commands, C3: Commands, C4: Commands, C5: Commands, C6: Commands, C7: Commands, C8: Commands, C9: Commands>(_ c0: C0, _ c1: C1, _ c2: C2, _ c3: C3, _ c4: C4, _ c5: C5, _ c6: C6, _ c7: C7, _ c8: C8, _ c9: C9) -> some Commands
}
struct EmptyCommands: Commands { init() }
struct SidebarCommands: Commands { init() }
struct ToolbarCommands: Commands { init() }
struct TextEditingCommands: Commands { init() }
struct TextFormattingCommands: Commands { init() }
struct InspectorCommands: Commands { init() }
struct ImportFromDevicesCommands: Commands { init() }
struct CommandMenu<Content: View>: Commands {
  init(_ title: Text, @ViewBuilder content: () -> Content)
  init(_ titleKey: LocalizedStringKey, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, @ViewBuilder content: () -> Content)
}
struct CommandGroup<Content: View>: Commands {
  init(before group: CommandGroupPlacement, @ViewBuilder addition: () -> Content)
  init(after group: CommandGroupPlacement, @ViewBuilder addition: () -> Content)
  init(replacing group: CommandGroupPlacement, @ViewBuilder addition: () -> Content)
}
struct CommandGroupPlacement {
  static let appInfo, appSettings, systemServices, appVisibility, appTermination, newItem, saveItem, importExport, printItem, undoRedo, pasteboard, textEditing, textFormatting, toolbar, sidebar, windowSize, windowList, singleWindowList, windowArrangement, help: CommandGroupPlacement
}
