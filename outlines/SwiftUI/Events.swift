extension View {
  func onAppear(perform action: (() -> Void)? = nil) -> some View
  func onDisappear(perform action: (() -> Void)? = nil) -> some View
  func task(priority: TaskPriority = .userInitiated, _ action: @escaping @Sendable () async -> Void) -> some View
  func task<T: Equatable>(id value: T, priority: TaskPriority = .userInitiated, _ action: @escaping @Sendable () async -> Void) -> some View
  func task<T: Equatable>(id: T, name: String? = nil, executorPreference taskExecutor: any TaskExecutor, priority: TaskPriority = .userInitiated, file: String = #fileID, line: Int = #line, _ action: sending @escaping @isolated(any) () async -> Void) -> some View
  func onChange<V: Equatable>(of value: V, perform action: @escaping (_ newValue: V) -> Void) -> some View
  func onChange<V: Equatable>(of value: V, initial: Bool = false, _ action: @escaping (_ oldValue: V, _ newValue: V) -> Void) -> some View
  func onChange<V: Equatable>(of value: V, initial: Bool = false, _ action: @escaping () -> Void) -> some View
  func onReceive<P: Publisher>(_ publisher: P, perform action: @escaping (P.Output) -> Void) -> some View where P.Failure == Never
  func onOpenURL(perform action: @escaping (URL) -> Void) -> some View
  func onOpenURL(prefersInApp: Bool) -> some View
  func onContinueUserActivity(_ activityType: String, perform action: @escaping (NSUserActivity) -> Void) -> some View
  func userActivity(_ activityType: String, isActive: Bool = true, _ update: @escaping (NSUserActivity) -> Void) -> some View
  func userActivity<P>(_ activityType: String, element: P?, _ update: @escaping (P, NSUserActivity) -> Void) -> some View
  func handlesExternalEvents(preferring: Set<String>, allowing: Set<String>) -> some View
  func allowsHitTesting(_ enabled: Bool) -> some View
  func onHover(perform action: @escaping (Bool) -> Void) -> some View
  @_disfavoredOverload func onContinuousHover(coordinateSpace: CoordinateSpace = .local, perform action: @escaping (HoverPhase) -> Void) -> some View
  @available(iOS 17, macOS 14, tvOS 17, watchOS 10, *) func onContinuousHover(coordinateSpace: some CoordinateSpaceProtocol = .local, perform action: @escaping (HoverPhase) -> Void) -> some View
  func hoverEffect(_ effect: HoverEffect = .automatic) -> some View
  func hoverEffect(_ effect: HoverEffect = .automatic, isEnabled: Bool = true) -> some View
  @_disfavoredOverload func hoverEffect(_ effect: some CustomHoverEffect, isEnabled: Bool = true) -> some View
  func hoverEffectDisabled(_ disabled: Bool = true) -> some View
  func pointerStyle(_ style: PointerStyle?) -> some View
  func sensoryFeedback<T: Equatable>(_ feedback: SensoryFeedback, trigger: T) -> some View
  func sensoryFeedback<T: Equatable>(_ feedback: SensoryFeedback, trigger: T, condition: @escaping (_ oldValue: T, _ newValue: T) -> Bool) -> some View
  func sensoryFeedback<T: Equatable>(trigger: T, _ feedback: @escaping (_ oldValue: T, _ newValue: T) -> SensoryFeedback?) -> some View
  func sensoryFeedback<T: Equatable>(trigger: T, _ feedback: @escaping () -> SensoryFeedback?) -> some View
  func onExitCommand(perform action: (() -> Void)?) -> some View
  func onDeleteCommand(perform action: (() -> Void)?) -> some View
  #if os(tvOS)
  func onPlayPauseCommand(perform action: (() -> Void)?) -> some View
  #endif
  func onMoveCommand(perform action: ((MoveCommandDirection) -> Void)?) -> some View
  func onCopyCommand(perform payloadAction: (() -> [NSItemProvider])?) -> some View
  func onCutCommand(perform payloadAction: (() -> [NSItemProvider])?) -> some View
  func onPasteCommand(of supportedContentTypes: [UTType], perform payloadAction: @escaping ([NSItemProvider]) -> Void) -> some View
  func onPasteCommand(of supportedContentTypes: [String], perform payloadAction: @escaping ([NSItemProvider]) -> Void) -> some View
  func onPasteCommand<Payload>(of supportedContentTypes: [UTType], validator: @escaping ([NSItemProvider]) -> Payload?, perform payloadAction: @escaping (Payload) -> Void) -> some View
  func onPasteCommand<Payload>(of supportedContentTypes: [String], validator: @escaping ([NSItemProvider]) -> Payload?, perform payloadAction: @escaping (Payload) -> Void) -> some View
  func renameAction(_ isFocused: FocusState<Bool>.Binding) -> some View
  func renameAction(_ action: @escaping () -> Void) -> some View
  func onCommand(_ selector: Selector, perform action: (() -> Void)?) -> some View
  func defaultHoverEffect(_ effect: HoverEffect?) -> some View
  @_disfavoredOverload func defaultHoverEffect(_ effect: some CustomHoverEffect) -> some View
}
enum HoverPhase: Equatable { case active(CGPoint), ended }
struct HoverEffect { static let automatic, highlight, lift: HoverEffect }
struct PointerStyle { static let `default`, horizontalText, verticalText, rectSelection, grabIdle, grabActive, link, zoomIn, zoomOut, columnResize, rowResize: PointerStyle }
enum MoveCommandDirection: Hashable { case up, down, left, right }
struct SensoryFeedback: Equatable {
  static let success, warning, error, selection, increase, decrease, start, stop, alignment, levelChange, pathComplete, impact: SensoryFeedback
  static func impact(weight: Weight = .medium, intensity: Double = 1.0) -> SensoryFeedback
  static func impact(flexibility: Flexibility, intensity: Double = 1.0) -> SensoryFeedback
  struct Weight: Equatable { static let light, medium, heavy: Weight }
  struct Flexibility: Equatable { static let rigid, solid, soft: Flexibility }
}
protocol CustomHoverEffect {}
struct SubscriptionView<PublisherType: Publisher, Content: View>: View where PublisherType.Failure == Never {
  init(content: Content, publisher: PublisherType, action: @escaping (PublisherType.Output) -> Void)
}
