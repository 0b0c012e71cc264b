struct Image: Equatable, View, Transferable {
  typealias Body = Never
  init(_ name: String, bundle: Bundle? = nil)
  init(_ name: String, bundle: Bundle? = nil, label: Text)
  init(decorative name: String, bundle: Bundle? = nil)
  init(systemName: String)
  init(systemName: String, variableValue: Double?)
  init(_ name: String, variableValue: Double?, bundle: Bundle? = nil)
  init(_ name: String, variableValue: Double?, bundle: Bundle? = nil, label: Text)
  init(decorative name: String, variableValue: Double?, bundle: Bundle? = nil)
  init(_ resource: ImageResource)
  init(_ cgImage: CGImage, scale: CGFloat, orientation: Orientation = .up, label: Text)
  init(decorative cgImage: CGImage, scale: CGFloat, orientation: Orientation = .up)
  init(size: CGSize, label: Text? = nil, opaque: Bool = false, colorMode: ColorRenderingMode = .nonLinear, renderer: @escaping (inout GraphicsContext) -> Void)
  func resizable(capInsets: EdgeInsets = EdgeInsets(), resizingMode: ResizingMode = .stretch) -> Image
  func renderingMode(_ renderingMode: TemplateRenderingMode?) -> Image
  func interpolation(_ interpolation: Interpolation) -> Image
  func antialiased(_ isAntialiased: Bool) -> Image
  func symbolRenderingMode(_ mode: SymbolRenderingMode?) -> Image
  func symbolColorRenderingMode(_ mode: SymbolColorRenderingMode?) -> Image
  func allowedDynamicRange(_ range: DynamicRange?) -> Image
  static func == (lhs: Image, rhs: Image) -> Bool
  enum ResizingMode: Hashable { case tile, stretch }
  enum TemplateRenderingMode: Hashable { case template, original }
  enum Interpolation: Hashable { case none, low, medium, high }
  enum Scale: Hashable { case small, medium, large }
  enum Orientation: UInt8, CaseIterable, Hashable { case up, upMirrored, down, downMirrored, left, leftMirrored, right, rightMirrored }
  struct DynamicRange: Hashable { static let standard, constrainedHigh, high: DynamicRange }
}
struct AsyncImage<Content: View>: View {
  init(url: URL?, scale: CGFloat = 1) where Content == Image
  init<I: View, P: View>(url: URL?, scale: CGFloat = 1, @ViewBuilder content: @escaping (Image) -> I, @ViewBuilder placeholder: @escaping () -> P) where Content == _ConditionalContent<I, P>
  init(url: URL?, scale: CGFloat = 1, transaction: Transaction = Transaction(), @ViewBuilder content: @escaping (AsyncImagePhase) -> Content)
}
enum AsyncImagePhase {
  case empty, success(Image), failure(any Error)
  var image: Image? { get }
  var error: (any Error)? { get }
}
final class ImageRenderer<Content: View>: ObservableObject, Observable {
  init(content view: Content)
  var content: Content
  var proposedSize: ProposedViewSize
  var scale: CGFloat
  var isOpaque: Bool
  final let objectWillChange: PassthroughSubject<Void, Never>
  var colorMode: ColorRenderingMode
  var cgImage: CGImage? { get }
  func render(rasterizationScale: CGFloat = 1, renderer: (CGSize, (CGContext) -> Void) -> Void)
}
struct SymbolRenderingMode { static let monochrome, multicolor, hierarchical, palette: SymbolRenderingMode }
struct SymbolColorRenderingMode: Equatable { static let flat, gradient: SymbolColorRenderingMode }
struct SymbolVariants: Hashable {
  static let none, circle, square, rectangle, fill, slash: SymbolVariants
  var circle: SymbolVariants { get }
  var square: SymbolVariants { get }
  var rectangle: SymbolVariants { get }
  var fill: SymbolVariants { get }
  var slash: SymbolVariants { get }
  func contains(_ other: SymbolVariants) -> Bool
}
extension View {
  func imageScale(_ scale: Image.Scale) -> some View
  func symbolRenderingMode(_ mode: SymbolRenderingMode?) -> some View
  func symbolColorRenderingMode(_ mode: SymbolColorRenderingMode?) -> some View
  func symbolVariant(_ variant: SymbolVariants) -> some View
  func allowedDynamicRange(_ range: Image.DynamicRange?) -> some View
  func symbolEffect<T: IndefiniteSymbolEffect & SymbolEffect>(_ effect: T, options: SymbolEffectOptions = .default, isActive: Bool = true) -> some View
  func symbolEffect<T: DiscreteSymbolEffect & SymbolEffect, U: Equatable>(_ effect: T, options: SymbolEffectOptions = .default, value: U) -> some View
  func symbolEffectsRemoved(_ isEnabled: Bool = true) -> some View
}
@_separateModule extension Image {
  #if os(macOS)
  init(nsImage: NSImage)
  #else
  init(uiImage: UIImage)
  #endif
}
@_separateModule extension ImageRenderer {
  #if os(macOS)
  var nsImage: NSImage? { get }
  #else
  var uiImage: UIImage? { get }
  #endif
}
extension WiggleSymbolEffect { func custom(angle: Angle) -> WiggleSymbolEffect }
