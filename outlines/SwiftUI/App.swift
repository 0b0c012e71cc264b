protocol App {
  associatedtype Body: Scene
  @SceneBuilder var body: Body { get }
  init()
}
extension App { static func main() }
protocol Scene {
  associatedtype Body: Scene
  @SceneBuilder var body: Body { get }
}
extension Never: Scene {}
extension Group: Scene where Content: Scene { init(@SceneBuilder content: () -> Content) }
protocol _LimitedAvailabilitySceneMarker {}
@resultBuilder struct SceneBuilder {
  static func buildExpression<Content: Scene>(_ content: Content) -> Content
  static func buildBlock<Content: Scene>(_ content: Content) -> Content
  static func buildOptional(_ scene: (any Scene & _LimitedAvailabilitySceneMarker)?) -> some Scene
  static func buildLimitedAvailability(_ scene: some Scene) -> any Scene & _LimitedAvailabilitySceneMarker
  static func buildLimitedAvailability(_ scene: any Scene) -> any Scene & _LimitedAvailabilitySceneMarker
  @_disfavoredOverload static func buildBlock<each Content: Scene>(_ content: repeat each Content) -> some Scene
}
struct WindowGroup<Content: View>: Scene {
  @_disfavoredOverload init(@ViewBuilder content: () -> Content)
  @_disfavoredOverload init(id: String, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init(_ title: Text, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init(_ titleKey: LocalizedStringKey, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init(_ title: Text, id: String, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init(_ titleKey: LocalizedStringKey, id: String, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, id: String, @ViewBuilder content: () -> Content)
  init(@ViewBuilder makeContent: @escaping () -> Content)
  init(id: String, @ViewBuilder makeContent: @escaping () -> Content)
  init(_ title: Text, @ViewBuilder makeContent: @escaping () -> Content)
  init(_ titleKey: LocalizedStringKey, @ViewBuilder makeContent: @escaping () -> Content)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, @ViewBuilder makeContent: @escaping () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, @ViewBuilder makeContent: @escaping () -> Content)
  init(_ title: Text, id: String, @ViewBuilder makeContent: @escaping () -> Content)
  init(_ titleKey: LocalizedStringKey, id: String, @ViewBuilder makeContent: @escaping () -> Content)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, id: String, @ViewBuilder makeContent: @escaping () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, id: String, @ViewBuilder makeContent: @escaping () -> Content)
  init<D: Codable & Hashable, C: View>(for type: D.Type, @ViewBuilder content: @escaping (Binding<D?>) -> C) where Content == PresentedWindowContent<D, C>
  init<D: Codable & Hashable, C: View>(id: String, for type: D.Type, @ViewBuilder content: @escaping (Binding<D?>) -> C) where Content == PresentedWindowContent<D, C>
  init<D: Codable & Hashable, C: View>(_ title: Text, for type: D.Type, @ViewBuilder content: @escaping (Binding<D?>) -> C) where Content == PresentedWindowContent<D, C>
  init<D: Codable & Hashable, C: View>(_ titleKey: LocalizedStringKey, for type: D.Type, @ViewBuilder content: @escaping (Binding<D?>) -> C) where Content == PresentedWindowContent<D, C>
  @_disfavoredOverload init<D: Codable & Hashable, C: View>(_ titleResource: LocalizedStringResource, for type: D.Type, @ViewBuilder content: @escaping (Binding<D?>) -> C) where Content == PresentedWindowContent<D, C>
  @_disfavoredOverload init<S: StringProtocol, D: Codable & Hashable, C: View>(_ title: S, for type: D.Type, @ViewBuilder content: @escaping (Binding<D?>) -> C) where Content == PresentedWindowContent<D, C>
  init<D: Codable & Hashable, C: View>(_ title: Text, id: String, for type: D.Type, @ViewBuilder content: @escaping (Binding<D?>) -> C) where Content == PresentedWindowContent<D, C>
  init<D: Codable & Hashable, C: View>(_ titleKey: LocalizedStringKey, id: String, for type: D.Type, @ViewBuilder content: @escaping (Binding<D?>) -> C) where Content == PresentedWindowContent<D, C>
  @_disfavoredOverload init<D: Codable & Hashable, C: View>(_ titleResource: LocalizedStringResource, id: String, for type: D.Type, @ViewBuilder content: @escaping (Binding<D?>) -> C) where Content == PresentedWindowContent<D, C>
  @_disfavoredOverload init<S: StringProtocol, D: Codable & Hashable, C: View>(_ title: S, id: String, for type: D.Type, @ViewBuilder content: @escaping (Binding<D?>) -> C) where Content == PresentedWindowContent<D, C>
  init<D: Codable & Hashable, C: View>(for type: D.Type = D.self, @ViewBuilder content: @escaping (Binding<D>) -> C, defaultValue: @escaping () -> D) where Content == PresentedWindowContent<D, C>
  init<D: Codable & Hashable, C: View>(id: String, for type: D.Type = D.self, @ViewBuilder content: @escaping (Binding<D>) -> C, defaultValue: @escaping () -> D) where Content == PresentedWindowContent<D, C>
  init<D: Codable & Hashable, C: View>(_ title: Text, for type: D.Type = D.self, @ViewBuilder content: @escaping (Binding<D>) -> C, defaultValue: @escaping () -> D) where Content == PresentedWindowContent<D, C>
  init<D: Codable & Hashable, C: View>(_ titleKey: LocalizedStringKey, for type: D.Type = D.self, @ViewBuilder content: @escaping (Binding<D>) -> C, defaultValue: @escaping () -> D) where Content == PresentedWindowContent<D, C>
  @_disfavoredOverload init<D: Codable & Hashable, C: View>(_ titleResource: LocalizedStringResource, for type: D.Type = D.self, @ViewBuilder content: @escaping (Binding<D>) -> C, defaultValue: @escaping () -> D) where Content == PresentedWindowContent<D, C>
  @_disfavoredOverload init<S: StringProtocol, D: Codable & Hashable, C: View>(_ title: S, for type: D.Type = D.self, @ViewBuilder content: @escaping (Binding<D>) -> C, defaultValue: @escaping () -> D) where Content == PresentedWindowContent<D, C>
  init<D: Codable & Hashable, C: View>(_ title: Text, id: String, for type: D.Type = D.self, @ViewBuilder content: @escaping (Binding<D>) -> C, defaultValue: @escaping () -> D) where Content == PresentedWindowContent<D, C>
  init<D: Codable & Hashable, C: View>(_ titleKey: LocalizedStringKey, id: String, for type: D.Type = D.self, @ViewBuilder content: @escaping (Binding<D>) -> C, defaultValue: @escaping () -> D) where Content == PresentedWindowContent<D, C>
  @_disfavoredOverload init<D: Codable & Hashable, C: View>(_ titleResource: LocalizedStringResource, id: String, for type: D.Type = D.self, @ViewBuilder content: @escaping (Binding<D>) -> C, defaultValue: @escaping () -> D) where Content == PresentedWindowContent<D, C>
  @_disfavoredOverload init<S: StringProtocol, D: Codable & Hashable, C: View>(_ title: S, id: String, for type: D.Type = D.self, @ViewBuilder content: @escaping (Binding<D>) -> C, defaultValue: @escaping () -> D) where Content == PresentedWindowContent<D, C>
}
struct PresentedWindowContent<Data: Codable & Hashable, Content: View>: View {}
struct Window<Content: View>: Scene {
  init(_ title: Text, id: String, @ViewBuilder content: () -> Content)
  init(_ titleKey: LocalizedStringKey, id: String, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, id: String, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, id: String, @ViewBuilder content: () -> Content)
}
struct UtilityWindow<Content: View>: Scene {
  init(_ title: Text, id: String, @ViewBuilder content: () -> Content)
  init(_ titleKey: LocalizedStringKey, id: String, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, id: String, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, id: String, @ViewBuilder content: () -> Content)
}
struct Settings<Content: View>: Scene { init(@ViewBuilder content: () -> Content) }
struct MenuBarExtra<Label: View, Content: View>: Scene {
  init(@ViewBuilder content: () -> Content, @ViewBuilder label: () -> Label)
  init(isInserted: Binding<Bool>, @ViewBuilder content: () -> Content, @ViewBuilder label: () -> Label)
}
extension MenuBarExtra where Label == Text {
  init(_ titleKey: LocalizedStringKey, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, @ViewBuilder content: () -> Content)
  init(_ titleKey: LocalizedStringKey, isInserted: Binding<Bool>, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, isInserted: Binding<Bool>, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, isInserted: Binding<Bool>, @ViewBuilder content: () -> Content)
}
extension MenuBarExtra where Label == SwiftUI.Label<Text, Image> {
  init(_ titleKey: LocalizedStringKey, systemImage: String, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, systemImage: String, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, systemImage: String, @ViewBuilder content: () -> Content)
  init(_ titleKey: LocalizedStringKey, systemImage: String, isInserted: Binding<Bool>, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, systemImage: String, isInserted: Binding<Bool>, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, systemImage: String, isInserted: Binding<Bool>, @ViewBuilder content: () -> Content)
  init(_ titleKey: LocalizedStringKey, image: String, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, image: String, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, image: String, @ViewBuilder content: () -> Content)
  init(_ titleKey: LocalizedStringKey, image: String, isInserted: Binding<Bool>, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, image: String, isInserted: Binding<Bool>, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, image: String, isInserted: Binding<Bool>, @ViewBuilder content: () -> Content)
  init(_ titleKey: LocalizedStringKey, image: ImageResource, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, image: ImageResource, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, image: ImageResource, @ViewBuilder content: () -> Content)
  init(_ titleKey: LocalizedStringKey, image: ImageResource, isInserted: Binding<Bool>, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init(_ titleResource: LocalizedStringResource, image: ImageResource, isInserted: Binding<Bool>, @ViewBuilder content: () -> Content)
  @_disfavoredOverload init<S: StringProtocol>(_ title: S, image: ImageResource, isInserted: Binding<Bool>, @ViewBuilder content: () -> Content)
}
protocol MenuBarExtraStyle {}
struct AutomaticMenuBarExtraStyle: MenuBarExtraStyle { init() }
extension MenuBarExtraStyle where Self == AutomaticMenuBarExtraStyle { static var automatic: AutomaticMenuBarExtraStyle { get } }
struct PullDownMenuBarExtraStyle: MenuBarExtraStyle { init() }
extension MenuBarExtraStyle where Self == PullDownMenuBarExtraStyle { static var menu: PullDownMenuBarExtraStyle { get } }
struct WindowMenuBarExtraStyle: MenuBarExtraStyle { init() }
extension MenuBarExtraStyle where Self == WindowMenuBarExtraStyle { static var window: WindowMenuBarExtraStyle { get } }
protocol WindowStyle {}
struct DefaultWindowStyle: WindowStyle { init() }
extension WindowStyle where Self == DefaultWindowStyle { static var automatic: DefaultWindowStyle { get } }
struct HiddenTitleBarWindowStyle: WindowStyle { init() }
extension WindowStyle where Self == HiddenTitleBarWindowStyle { static var hiddenTitleBar: HiddenTitleBarWindowStyle { get } }
struct TitleBarWindowStyle: WindowStyle { init() }
extension WindowStyle where Self == TitleBarWindowStyle { static var titleBar: TitleBarWindowStyle { get } }
struct PlainWindowStyle: WindowStyle { init() }
extension WindowStyle where Self == PlainWindowStyle { static var plain: PlainWindowStyle { get } }
protocol WindowToolbarStyle {}
struct DefaultWindowToolbarStyle: WindowToolbarStyle { init() }
extension WindowToolbarStyle where Self == DefaultWindowToolbarStyle { static var automatic: DefaultWindowToolbarStyle { get } }
struct ExpandedWindowToolbarStyle: WindowToolbarStyle { init() }
extension WindowToolbarStyle where Self == ExpandedWindowToolbarStyle { static var expanded: ExpandedWindowToolbarStyle { get } }
struct UnifiedWindowToolbarStyle: WindowToolbarStyle { init() }
extension WindowToolbarStyle where Self == UnifiedWindowToolbarStyle { static var unified: UnifiedWindowToolbarStyle { get } }
struct UnifiedCompactWindowToolbarStyle: WindowToolbarStyle { init() }
extension WindowToolbarStyle where Self == UnifiedCompactWindowToolbarStyle { static var unifiedCompact: UnifiedCompactWindowToolbarStyle { get } }
extension UnifiedWindowToolbarStyle { init(showsTitle: Bool) }
extension UnifiedCompactWindowToolbarStyle { init(showsTitle: Bool) }
extension WindowToolbarStyle where Self == UnifiedWindowToolbarStyle { static func unified(showsTitle: Bool) -> UnifiedWindowToolbarStyle }
extension WindowToolbarStyle where Self == UnifiedCompactWindowToolbarStyle { static func unifiedCompact(showsTitle: Bool) -> UnifiedCompactWindowToolbarStyle }
struct WindowResizability { static var automatic, contentSize, contentMinSize: WindowResizability }
struct WindowLevel: Hashable {
  static var automatic: WindowLevel { get }
  static var desktop: WindowLevel { get }
  static var floating: WindowLevel { get }
  static var normal: WindowLevel { get }
}
struct SceneLaunchBehavior { static let automatic, presented, suppressed: SceneLaunchBehavior }
struct SceneRestorationBehavior { static let automatic, disabled: SceneRestorationBehavior }
struct WindowInteractionBehavior { static let automatic, enabled, disabled: WindowInteractionBehavior }
struct BackgroundTask<Request, Response> {
  static var urlSession: BackgroundTask<String, Void> { get }
  static func urlSession(_ identifier: String) -> BackgroundTask<Void, Void>
  static func appRefresh(_ identifier: String) -> BackgroundTask<Void, Void>
  static func urlSession(matching: @escaping @Sendable (String) -> Bool) -> BackgroundTask<String, Void>
}
extension Scene {
  func commands<Content: Commands>(@CommandsBuilder content: () -> Content) -> some Scene
  func commandsReplaced<Content: Commands>(@CommandsBuilder content: () -> Content) -> some Scene
  func commandsRemoved() -> some Scene
  func environment<V>(_ keyPath: WritableKeyPath<EnvironmentValues, V>, _ value: V) -> some Scene
  func environment<T: AnyObject & Observable>(_ object: T?) -> some Scene
  func environmentObject<T: ObservableObject>(_ object: T) -> some Scene
  func defaultAppStorage(_ store: UserDefaults) -> some Scene
  func transformEnvironment<V>(_ keyPath: WritableKeyPath<EnvironmentValues, V>, transform: @escaping (inout V) -> Void) -> some Scene
  func persistentSystemOverlays(_ visibility: Visibility) -> some Scene
  func windowIdealSize(_ idealSize: WindowIdealSize) -> some Scene
  func defaultWindowPlacement(_ makePlacement: @escaping (_ content: WindowLayoutRoot, _ context: WindowPlacementContext) -> WindowPlacement) -> some Scene
  func windowIdealPlacement(_ makePlacement: @escaping (_ content: WindowLayoutRoot, _ context: WindowPlacementContext) -> WindowPlacement) -> some Scene
  func onChange<V: Equatable>(of value: V, perform action: @escaping (_ newValue: V) -> Void) -> some Scene
  func onChange<V: Equatable>(of value: V, initial: Bool = false, _ action: @escaping (_ oldValue: V, _ newValue: V) -> Void) -> some Scene
  func onChange<V: Equatable>(of value: V, initial: Bool = false, _ action: @escaping () -> Void) -> some Scene
  func defaultSize(_ size: CGSize) -> some Scene
  func defaultSize(width: CGFloat, height: CGFloat) -> some Scene
  func defaultPosition(_ position: UnitPoint) -> some Scene
  func defaultLaunchBehavior(_ behavior: SceneLaunchBehavior) -> some Scene
  func restorationBehavior(_ behavior: SceneRestorationBehavior) -> some Scene
  func windowStyle<S: WindowStyle>(_ style: S) -> some Scene
  func windowToolbarStyle<S: WindowToolbarStyle>(_ style: S) -> some Scene
  func windowResizability(_ resizability: WindowResizability) -> some Scene
  func windowLevel(_ level: WindowLevel) -> some Scene
  func windowBackgroundDragBehavior(_ behavior: WindowInteractionBehavior) -> some Scene
  func menuBarExtraStyle<S: MenuBarExtraStyle>(_ style: S) -> some Scene
  func handlesExternalEvents(matching conditions: Set<String>) -> some Scene
  func keyboardShortcut(_ shortcut: KeyboardShortcut?) -> some Scene
  func keyboardShortcut(_ key: KeyEquivalent, modifiers: EventModifiers = .command, localization: KeyboardShortcut.Localization = .automatic) -> some Scene
  func backgroundTask<D: Sendable, R: Sendable>(_ task: BackgroundTask<D, R>, action: @escaping @Sendable (D) async -> R) -> some Scene
}
extension View {
  func windowMinimizeBehavior(_ behavior: WindowInteractionBehavior) -> some View
  func windowResizeBehavior(_ behavior: WindowInteractionBehavior) -> some View
  func windowFullScreenBehavior(_ behavior: WindowInteractionBehavior) -> some View
  func windowDismissBehavior(_ behavior: WindowInteractionBehavior) -> some View
  func presentedWindowStyle<S: WindowStyle>(_ style: S) -> some View
  func presentedWindowToolbarStyle<S: WindowToolbarStyle>(_ style: S) -> some View
}
struct WindowIdealSize { static let automatic, fitToContent, maximum: WindowIdealSize }
struct WindowLayoutRoot { func sizeThatFits(_ proposal: ProposedViewSize) -> CGSize }
struct WindowPlacementContext { var defaultDisplay: DisplayProxy { get } }
struct DisplayProxy: Equatable { let bounds, visibleRect: CGRect }
struct WindowPlacement {
  init(_ position: CGPoint? = nil, size: CGSize? = nil)
  init(_ position: UnitPoint? = nil, size: CGSize? = nil)
  init(_ position: UnitPoint, width: CGFloat? = nil, height: CGFloat? = nil)
  init(x: CGFloat? = nil, y: CGFloat? = nil, width: CGFloat? = nil, height: CGFloat? = nil)
}
struct WindowToolbarFullScreenVisibility { static let automatic, visible, onHover: WindowToolbarFullScreenVisibility }
extension View {
  func windowToolbarFullScreenVisibility(_ visibility: WindowToolbarFullScreenVisibility) -> some View
  func windowResizeAnchor(_ anchor: UnitPoint?) -> some View
  func allowsWindowActivationEvents() -> some View
  func allowsWindowActivationEvents(_ value: Bool?) -> some View
}
