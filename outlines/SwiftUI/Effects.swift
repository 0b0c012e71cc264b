enum BlendMode: Hashable { case normal, multiply, screen, overlay, darken, lighten, colorDodge, colorBurn, softLight, hardLight, difference, exclusion, hue, saturation, color, luminosity, sourceAtop, destinationOver, destinationOut, plusDarker, plusLighter }
enum ColorRenderingMode: Hashable { case nonLinear, linear, extendedLinear }
struct ContentShapeKinds: OptionSet {
  var rawValue: Int
  static let interaction, dragPreview, contextMenuPreview, hoverEffect, focusEffect, accessibility: ContentShapeKinds
}
struct ContainerBackgroundPlacement: Hashable { static let navigation, navigationSplitView, window: ContainerBackgroundPlacement }
extension View {
  func foregroundColor(_ color: Color?) -> some View
  func foregroundStyle<S: ShapeStyle>(_ style: S) -> some View
  func foregroundStyle<S1: ShapeStyle, S2: ShapeStyle>(_ primary: S1, _ secondary: S2) -> some View
  func foregroundStyle<S1: ShapeStyle, S2: ShapeStyle, S3: ShapeStyle>(_ primary: S1, _ secondary: S2, _ tertiary: S3) -> some View
  func backgroundStyle<S: ShapeStyle>(_ style: S) -> some View
  func accentColor(_ accentColor: Color?) -> some View
  @available(iOS 16, macOS 13, tvOS 16, watchOS 9, *) func tint<S: ShapeStyle>(_ tint: S?) -> some View
  @_disfavoredOverload func tint(_ tint: Color?) -> some View
  @_disfavoredOverload func background<Background: View>(_ background: Background, alignment: Alignment = .center) -> some View
  func background<V: View>(alignment: Alignment = .center, @ViewBuilder content: () -> V) -> some View
  func background(ignoresSafeAreaEdges edges: Edge.Set = .all) -> some View
  @available(iOS 15, macOS 12, tvOS 15, watchOS 8, *) func background<S: ShapeStyle>(_ style: S, ignoresSafeAreaEdges edges: Edge.Set = .all) -> some View
  func background<S: Shape>(in shape: S, fillStyle: FillStyle = FillStyle()) -> some View
  func background<S: InsettableShape>(in shape: S, fillStyle: FillStyle = FillStyle()) -> some View
  func background<S: ShapeStyle, T: Shape>(_ style: S, in shape: T, fillStyle: FillStyle = FillStyle()) -> some View
  func background<S: ShapeStyle, T: InsettableShape>(_ style: S, in shape: T, fillStyle: FillStyle = FillStyle()) -> some View
  @_disfavoredOverload func overlay<Overlay: View>(_ overlay: Overlay, alignment: Alignment = .center) -> some View
  func overlay<V: View>(alignment: Alignment = .center, @ViewBuilder content: () -> V) -> some View
  @available(iOS 15, macOS 12, tvOS 15, watchOS 8, *) func overlay<S: ShapeStyle>(_ style: S, ignoresSafeAreaEdges edges: Edge.Set = .all) -> some View
  func overlay<S: ShapeStyle, T: Shape>(_ style: S, in shape: T, fillStyle: FillStyle = FillStyle()) -> some View
  func containerBackground<S: ShapeStyle>(_ style: S, for container: ContainerBackgroundPlacement) -> some View
  func containerBackground<V: View>(for container: ContainerBackgroundPlacement, alignment: Alignment = .center, @ViewBuilder content: () -> V) -> some View
  func border<S: ShapeStyle>(_ content: S, width: CGFloat = 1) -> some View
  func clipShape<S: Shape>(_ shape: S, style: FillStyle = FillStyle()) -> some View
  func clipped(antialiased: Bool = false) -> some View
  func cornerRadius(_ radius: CGFloat, antialiased: Bool = true) -> some View
  func containerShape<T: InsettableShape>(_ shape: T) -> some View
  func containerShape(_ shape: some RoundedRectangularShape) -> some View
  func contentShape<S: Shape>(_ shape: S, eoFill: Bool = false) -> some View
  func contentShape<S: Shape>(_ kind: ContentShapeKinds, _ shape: S, eoFill: Bool = false) -> some View
  func mask<Mask: View>(_ mask: Mask) -> some View
  func mask<Mask: View>(alignment: Alignment = .center, @ViewBuilder _ mask: () -> Mask) -> some View
  func opacity(_ opacity: Double) -> some View
  func shadow(color: Color = _, radius: CGFloat, x: CGFloat = 0, y: CGFloat = 0) -> some View
  func blur(radius: CGFloat, opaque: Bool = false) -> some View
  func brightness(_ amount: Double) -> some View
  func contrast(_ amount: Double) -> some View
  func saturation(_ amount: Double) -> some View
  func grayscale(_ amount: Double) -> some View
  func hueRotation(_ angle: Angle) -> some View
  func colorMultiply(_ color: Color) -> some View
  func colorInvert() -> some View
  func luminanceToAlpha() -> some View
  func compositingGroup() -> some View
  func blendMode(_ blendMode: BlendMode) -> some View
  func drawingGroup(opaque: Bool = false, colorMode: ColorRenderingMode = .nonLinear) -> some View
  func scaleEffect(_ scale: CGSize, anchor: UnitPoint = .center) -> some View
  func scaleEffect(_ s: CGFloat, anchor: UnitPoint = .center) -> some View
  func scaleEffect(x: CGFloat = 1, y: CGFloat = 1, anchor: UnitPoint = .center) -> some View
  func rotationEffect(_ angle: Angle, anchor: UnitPoint = .center) -> some View
  func rotation3DEffect(_ angle: Angle, axis: (x: CGFloat, y: CGFloat, z: CGFloat), anchor: UnitPoint = .center, anchorZ: CGFloat = 0, perspective: CGFloat = 1) -> some View
  func transformEffect(_ transform: CGAffineTransform) -> some View
  func projectionEffect(_ transform: ProjectionTransform) -> some View
  func colorEffect(_ shader: Shader, isEnabled: Bool = true) -> some View
  func distortionEffect(_ shader: Shader, maxSampleOffset: CGSize, isEnabled: Bool = true) -> some View
  func layerEffect(_ shader: Shader, maxSampleOffset: CGSize, isEnabled: Bool = true) -> some View
  func visualEffect(_ effect: @escaping @Sendable (EmptyVisualEffect, GeometryProxy) -> some VisualEffect) -> some View
  func backgroundExtensionEffect() -> some View
  func backgroundExtensionEffect(isEnabled: Bool) -> some View
}
protocol VisualEffect: Sendable, Animatable {}
struct EmptyVisualEffect: VisualEffect { init() }
extension VisualEffect {
  func offset(_ offset: CGSize) -> some VisualEffect
  func offset(x: CGFloat = 0, y: CGFloat = 0) -> some VisualEffect
  func opacity(_ opacity: Double) -> some VisualEffect
  func blur(radius: CGFloat, opaque: Bool = false) -> some VisualEffect
  func brightness(_ amount: Double) -> some VisualEffect
  func contrast(_ amount: Double) -> some VisualEffect
  func saturation(_ amount: Double) -> some VisualEffect
  func grayscale(_ amount: Double) -> some VisualEffect
  func hueRotation(_ angle: Angle) -> some VisualEffect
  func blendMode(_ blendMode: BlendMode) -> some VisualEffect
  func scaleEffect(_ scale: CGSize, anchor: UnitPoint = .center) -> some VisualEffect
  func scaleEffect(_ scale: CGFloat, anchor: UnitPoint = .center) -> some VisualEffect
  func scaleEffect(x: CGFloat = 1, y: CGFloat = 1, anchor: UnitPoint = .center) -> some VisualEffect
  func rotationEffect(_ angle: Angle, anchor: UnitPoint = .center) -> some VisualEffect
  func rotation3DEffect(_ angle: Angle, axis: (x: CGFloat, y: CGFloat, z: CGFloat), anchor: UnitPoint = .center, anchorZ: CGFloat = 0, perspective: CGFloat = 1) -> some VisualEffect
  func transformEffect(_ transform: CGAffineTransform) -> some VisualEffect
  func transformEffect(_ transform: ProjectionTransform) -> some VisualEffect
  func colorEffect(_ shader: Shader, isEnabled: Bool = true) -> some VisualEffect
  func distortionEffect(_ shader: Shader, maxSampleOffset: CGSize, isEnabled: Bool = true) -> some VisualEffect
  func layerEffect(_ shader: Shader, maxSampleOffset: CGSize, isEnabled: Bool = true) -> some VisualEffect
}
struct Glass: Equatable {
  static var regular: Glass { get }
  static var clear: Glass { get }
  static var identity: Glass { get }
  func tint(_ color: Color?) -> Glass
  func interactive(_ isEnabled: Bool = true) -> Glass
}
struct DefaultGlassEffectShape: Shape { init() }
struct GlassEffectContainer<Content: View>: View {
  init(spacing: CGFloat? = nil, @ViewBuilder content: () -> Content)
}
struct GlassEffectTransition {
  static var matchedGeometry: GlassEffectTransition { get }
  static var materialize: GlassEffectTransition { get }
  static var identity: GlassEffectTransition { get }
}
extension View {
  func glassEffect(_ glass: Glass = .regular, in shape: some Shape = DefaultGlassEffectShape()) -> some View
  func glassEffectID(_ id: (some Hashable & Sendable)?, in namespace: Namespace.ID) -> some View
  func glassEffectUnion(id: (some Hashable)?, namespace: Namespace.ID) -> some View
  func glassEffectTransition(_ transition: GlassEffectTransition) -> some View
}
#if os(watchOS)
extension ContainerBackgroundPlacement { static let tabView: ContainerBackgroundPlacement }
#endif
