#if !os(macOS)
protocol UIViewRepresentable: View where Body == Never {
  associatedtype UIViewType: UIView
  associatedtype Coordinator = Void
  typealias Context = UIViewRepresentableContext<Self>
  func makeUIView(context: Context) -> UIViewType
  func updateUIView(_ uiView: UIViewType, context: Context)
  static func dismantleUIView(_ uiView: UIViewType, coordinator: Coordinator)
  func makeCoordinator() -> Coordinator
  func sizeThatFits(_ proposal: ProposedViewSize, uiView: UIViewType, context: Context) -> CGSize?
}
extension UIViewRepresentable where Coordinator == () { func makeCoordinator() -> Coordinator }
extension UIViewRepresentable {
  static func dismantleUIView(_ uiView: UIViewType, coordinator: Coordinator)
  func sizeThatFits(_ proposal: ProposedViewSize, uiView: UIViewType, context: Context) -> CGSize?
  var body: Never { get }
}
struct UIViewRepresentableContext<Representable: UIViewRepresentable> {
  let coordinator: Representable.Coordinator
  var transaction: Transaction { get }
  var environment: EnvironmentValues { get }
}
protocol UIViewControllerRepresentable: View where Body == Never {
  associatedtype UIViewControllerType: UIViewController
  associatedtype Coordinator = Void
  typealias Context = UIViewControllerRepresentableContext<Self>
  func makeUIViewController(context: Context) -> UIViewControllerType
  func updateUIViewController(_ uiViewController: UIViewControllerType, context: Context)
  static func dismantleUIViewController(_ uiViewController: UIViewControllerType, coordinator: Coordinator)
  func makeCoordinator() -> Coordinator
  func sizeThatFits(_ proposal: ProposedViewSize, uiViewController: UIViewControllerType, context: Context) -> CGSize?
}
extension UIViewControllerRepresentable where Coordinator == () { func makeCoordinator() -> Coordinator }
extension UIViewControllerRepresentable {
  static func dismantleUIViewController(_ uiViewController: UIViewControllerType, coordinator: Coordinator)
  func sizeThatFits(_ proposal: ProposedViewSize, uiViewController: UIViewControllerType, context: Context) -> CGSize?
  var body: Never { get }
}
struct UIViewControllerRepresentableContext<Representable: UIViewControllerRepresentable> {
  let coordinator: Representable.Coordinator
  var transaction: Transaction { get }
  var environment: EnvironmentValues { get }
}
class UIHostingController<Content: View>: UIViewController {
  init(rootView: Content)
  init?(coder aDecoder: NSCoder, rootView: Content)
  required init?(coder aDecoder: NSCoder)
  var rootView: Content
  var sizingOptions: UIHostingControllerSizingOptions
  var safeAreaRegions: SafeAreaRegions
  func sizeThatFits(in size: CGSize) -> CGSize
  override func loadView()
  override func viewWillLayoutSubviews()
  override func viewWillAppear(_ animated: Bool)
  override func viewDidAppear(_ animated: Bool)
  override func viewWillDisappear(_ animated: Bool)
  override func viewDidDisappear(_ animated: Bool)
  override var preferredStatusBarStyle: UIStatusBarStyle { get }
  override var prefersStatusBarHidden: Bool { get }
  override var prefersHomeIndicatorAutoHidden: Bool { get }
  override var preferredScreenEdgesDeferringSystemGestures: UIRectEdge { get }
  override var preferredStatusBarUpdateAnimation: UIStatusBarAnimation { get }
  override var childForStatusBarStyle: UIViewController? { get }
  override var childForStatusBarHidden: UIViewController? { get }
  override var keyCommands: [UIKeyCommand]? { get }
  override var isModalInPresentation: Bool
  override func willMove(toParent parent: UIViewController?)
  override func didMove(toParent parent: UIViewController?)
  override func viewWillTransition(to size: CGSize, with coordinator: any UIViewControllerTransitionCoordinator)
}
struct UIHostingControllerSizingOptions: OptionSet {
  let rawValue: Int
  static let preferredContentSize, intrinsicContentSize: UIHostingControllerSizingOptions
}
struct UIHostingConfiguration<Content: View, Background: View>: UIContentConfiguration {
  func background<B: View>(@ViewBuilder content: () -> B) -> UIHostingConfiguration<Content, B>
  func background<S: ShapeStyle>(_ style: S) -> UIHostingConfiguration<Content, _UIHostingConfigurationBackgroundView<S>>
  func margins(_ edges: Edge.Set = .all, _ insets: EdgeInsets) -> UIHostingConfiguration<Content, Background>
  func margins(_ edges: Edge.Set = .all, _ length: CGFloat) -> UIHostingConfiguration<Content, Background>
  func minSize(width: CGFloat? = nil, height: CGFloat? = nil) -> UIHostingConfiguration<Content, Background>
  func minSize() -> UIHostingConfiguration<Content, Background>
}
struct _UIHostingConfigurationBackgroundView<S: ShapeStyle>: View {}
extension UIHostingConfiguration where Background == EmptyView { init(@ViewBuilder content: () -> Content) }
@propertyWrapper struct UIApplicationDelegateAdaptor<DelegateType: NSObject & UIApplicationDelegate>: DynamicProperty {
  var wrappedValue: DelegateType { get }
  init(_ delegateType: DelegateType.Type = DelegateType.self)
}
extension UIApplicationDelegateAdaptor where DelegateType: ObservableObject {
  init(_ delegateType: DelegateType.Type = DelegateType.self)
  var projectedValue: ObservedObject<DelegateType>.Wrapper { get }
}
extension UIApplicationDelegateAdaptor where DelegateType: Observable {
  init(_ delegateType: DelegateType.Type = DelegateType.self)
}
protocol UIGestureRecognizerRepresentable {
  associatedtype UIGestureRecognizerType: UIGestureRecognizer
  associatedtype Coordinator = Void
  typealias Context = UIGestureRecognizerRepresentableContext<Self>
  typealias CoordinateSpaceConverter = UIGestureRecognizerRepresentableCoordinateSpaceConverter
  func makeCoordinator(converter: CoordinateSpaceConverter) -> Coordinator
  func makeUIGestureRecognizer(context: Context) -> UIGestureRecognizerType
  func updateUIGestureRecognizer(_ recognizer: UIGestureRecognizerType, context: Context)
  func handleUIGestureRecognizerAction(_ recognizer: UIGestureRecognizerType, context: Context)
}
extension UIGestureRecognizerRepresentable {
  func updateUIGestureRecognizer(_ recognizer: UIGestureRecognizerType, context: Context)
  func handleUIGestureRecognizerAction(_ recognizer: UIGestureRecognizerType, context: Context)
}
extension UIGestureRecognizerRepresentable where Coordinator == () { func makeCoordinator(converter: CoordinateSpaceConverter) }
struct UIGestureRecognizerRepresentableContext<Representable: UIGestureRecognizerRepresentable> {
  let coordinator: Representable.Coordinator
  let converter: UIGestureRecognizerRepresentableCoordinateSpaceConverter
}
struct UIGestureRecognizerRepresentableCoordinateSpaceConverter {
  var localLocation: CGPoint { get }
  func location(in coordinateSpace: some CoordinateSpaceProtocol) -> CGPoint
}
extension View { func gesture(_ representable: some UIGestureRecognizerRepresentable) -> some View }
@_separateModule extension ColorScheme { init?(_ uiUserInterfaceStyle: UIUserInterfaceStyle) }
extension UIUserInterfaceStyle { init(_ colorScheme: ColorScheme?) }
@_separateModule extension DynamicTypeSize { init?(_ uiSizeCategory: UIContentSizeCategory) }
@_separateModule extension ContentSizeCategory { init?(_ uiSizeCategory: UIContentSizeCategory) }
extension UIContentSizeCategory {
  init(_ dynamicTypeSize: DynamicTypeSize?)
  init(_ sizeCategory: ContentSizeCategory?)
}
#endif
