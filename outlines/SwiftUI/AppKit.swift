#if os(macOS)
protocol NSViewRepresentable: View where Body == Never {
  associatedtype NSViewType: NSView
  associatedtype Coordinator = Void
  typealias Context = NSViewRepresentableContext<Self>
  func makeNSView(context: Context) -> NSViewType
  func updateNSView(_ nsView: NSViewType, context: Context)
  static func dismantleNSView(_ nsView: NSViewType, coordinator: Coordinator)
  func makeCoordinator() -> Coordinator
  func sizeThatFits(_ proposal: ProposedViewSize, nsView: NSViewType, context: Context) -> CGSize?
}
extension NSViewRepresentable where Coordinator == () { func makeCoordinator() -> Coordinator }
extension NSViewRepresentable {
  static func dismantleNSView(_ nsView: NSViewType, coordinator: Coordinator)
  func sizeThatFits(_ proposal: ProposedViewSize, nsView: NSViewType, context: Context) -> CGSize?
  var body: Never { get }
}
struct NSViewRepresentableContext<Representable: NSViewRepresentable> {
  let coordinator: Representable.Coordinator
  var transaction: Transaction { get }
  var environment: EnvironmentValues { get }
}
protocol NSViewControllerRepresentable: View where Body == Never {
  associatedtype NSViewControllerType: NSViewController
  associatedtype Coordinator = Void
  typealias Context = NSViewControllerRepresentableContext<Self>
  func makeNSViewController(context: Context) -> NSViewControllerType
  func updateNSViewController(_ nsViewController: NSViewControllerType, context: Context)
  static func dismantleNSViewController(_ nsViewController: NSViewControllerType, coordinator: Coordinator)
  func makeCoordinator() -> Coordinator
  func sizeThatFits(_ proposal: ProposedViewSize, nsViewController: NSViewControllerType, context: Context) -> CGSize?
}
extension NSViewControllerRepresentable where Coordinator == () { func makeCoordinator() -> Coordinator }
extension NSViewControllerRepresentable {
  static func dismantleNSViewController(_ nsViewController: NSViewControllerType, coordinator: Coordinator)
  func sizeThatFits(_ proposal: ProposedViewSize, nsViewController: NSViewControllerType, context: Context) -> CGSize?
  var body: Never { get }
}
struct NSViewControllerRepresentableContext<Representable: NSViewControllerRepresentable> {
  let coordinator: Representable.Coordinator
  var transaction: Transaction { get }
  var environment: EnvironmentValues { get }
}
class NSHostingController<Content: View>: NSViewController {
  init(rootView: Content)
  init?(coder: NSCoder, rootView: Content)
  required init?(coder: NSCoder)
  var rootView: Content
  var sizingOptions: NSHostingSizingOptions
  var safeAreaRegions: SafeAreaRegions
  var sceneBridgingOptions: NSHostingSceneBridgingOptions
  func sizeThatFits(in size: CGSize) -> CGSize
  override var preferredContentSize: NSSize
}
class NSHostingView<Content: View>: NSView {
  required init(rootView: Content)
  init?(coder aDecoder: NSCoder, rootView: Content)
  required init?(coder aDecoder: NSCoder)
  var rootView: Content
  var sizingOptions: NSHostingSizingOptions
  var safeAreaRegions: SafeAreaRegions
  var sceneBridgingOptions: NSHostingSceneBridgingOptions
  override var intrinsicContentSize: NSSize { get }
  override var acceptsFirstResponder: Bool { get }
  override func layout()
  override func viewDidMoveToWindow()
  override func updateConstraints()
  override func hitTest(_ point: NSPoint) -> NSView?
  override func acceptsFirstMouse(for event: NSEvent?) -> Bool
  override func mouseDown(with event: NSEvent)
  override func mouseUp(with event: NSEvent)
  override func mouseDragged(with event: NSEvent)
  override func mouseEntered(with event: NSEvent)
  override func mouseExited(with event: NSEvent)
  override func mouseMoved(with event: NSEvent)
  override func rightMouseDown(with event: NSEvent)
  override func scrollWheel(with event: NSEvent)
  override func keyDown(with event: NSEvent)
  override func keyUp(with event: NSEvent)
  override func performKeyEquivalent(with event: NSEvent) -> Bool
  override func menu(for event: NSEvent) -> NSMenu?
  override func setFrameSize(_ newSize: NSSize)
  override func viewWillMove(toWindow newWindow: NSWindow?)
  override func rightMouseUp(with event: NSEvent)
  override func otherMouseDown(with event: NSEvent)
  override func cursorUpdate(with event: NSEvent)
  override func magnify(with event: NSEvent)
  override func viewDidChangeEffectiveAppearance()
  override func viewDidEndLiveResize()
}
struct NSHostingSizingOptions: OptionSet {
  let rawValue: Int
  static let minSize, intrinsicContentSize, maxSize, preferredContentSize, standardBounds: NSHostingSizingOptions
}
struct NSHostingSceneBridgingOptions: OptionSet {
  let rawValue: Int
  static let title, toolbars, all: NSHostingSceneBridgingOptions
}
protocol NSGestureRecognizerRepresentable { associatedtype NSGestureRecognizerType: NSGestureRecognizer }
extension View { func gesture(_ representable: some NSGestureRecognizerRepresentable) -> some View }
@propertyWrapper struct NSApplicationDelegateAdaptor<DelegateType: NSObject & NSApplicationDelegate>: DynamicProperty {
  var wrappedValue: DelegateType { get }
  init(_ delegateType: DelegateType.Type = DelegateType.self)
}
extension NSApplicationDelegateAdaptor where DelegateType: ObservableObject {
  init(_ delegateType: DelegateType.Type = DelegateType.self)
  var projectedValue: ObservedObject<DelegateType>.Wrapper { get }
}
extension NSApplicationDelegateAdaptor where DelegateType: Observable {
  init(_ delegateType: DelegateType.Type = DelegateType.self)
}
#endif
