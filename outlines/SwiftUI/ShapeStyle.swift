protocol ShapeStyle: Sendable {
  associatedtype Resolved: ShapeStyle = Never
  func resolve(in environment: EnvironmentValues) -> Resolved
}
extension Never: ShapeStyle { typealias Resolved = Never }
extension ShapeStyle where Resolved == Never { func resolve(in environment: EnvironmentValues) -> Never }
extension ShapeStyle {
  @_disfavoredOverload func opacity(_ opacity: Double) -> some ShapeStyle
  func blendMode(_ mode: BlendMode) -> some ShapeStyle
  func shadow(_ style: ShadowStyle) -> some ShapeStyle
  func `in`(_ rect: CGRect) -> some ShapeStyle
  var secondary: some ShapeStyle { get }
  var tertiary: some ShapeStyle { get }
  var quaternary: some ShapeStyle { get }
  var quinary: some ShapeStyle { get }
}
extension ShapeStyle where Self == AnyShapeStyle {
  static func opacity(_ opacity: Double) -> some ShapeStyle
  static func blendMode(_ mode: BlendMode) -> some ShapeStyle
  static func shadow(_ style: ShadowStyle) -> some ShapeStyle
}
struct AnyShapeStyle: ShapeStyle { init<S: ShapeStyle>(_ style: S) }
struct HierarchicalShapeStyle: ShapeStyle { static let primary, secondary, tertiary, quaternary: HierarchicalShapeStyle }
extension ShapeStyle where Self == HierarchicalShapeStyle {
  static var primary: HierarchicalShapeStyle { get }
  static var secondary: HierarchicalShapeStyle { get }
  static var tertiary: HierarchicalShapeStyle { get }
  static var quaternary: HierarchicalShapeStyle { get }
  static var quinary: HierarchicalShapeStyle { get }
}
struct ForegroundStyle: ShapeStyle { init() }
extension ShapeStyle where Self == ForegroundStyle { static var foreground: ForegroundStyle { get } }
struct BackgroundStyle: ShapeStyle { init() }
extension ShapeStyle where Self == BackgroundStyle { static var background: BackgroundStyle { get } }
struct TintShapeStyle: ShapeStyle { init() }
extension ShapeStyle where Self == TintShapeStyle { static var tint: TintShapeStyle { get } }
struct SeparatorShapeStyle: ShapeStyle { init() }
extension ShapeStyle where Self == SeparatorShapeStyle { static var separator: SeparatorShapeStyle { get } }
struct SelectionShapeStyle: ShapeStyle { init() }
extension ShapeStyle where Self == SelectionShapeStyle { static var selection: SelectionShapeStyle { get } }
struct FillShapeStyle: ShapeStyle { init() }
extension ShapeStyle where Self == FillShapeStyle { static var fill: FillShapeStyle { get } }
struct LinkShapeStyle: ShapeStyle { init() }
extension ShapeStyle where Self == LinkShapeStyle { static var link: LinkShapeStyle { get } }
struct PlaceholderTextShapeStyle: ShapeStyle { init() }
extension ShapeStyle where Self == PlaceholderTextShapeStyle { static var placeholder: PlaceholderTextShapeStyle { get } }
struct WindowBackgroundShapeStyle: ShapeStyle { init() }
extension ShapeStyle where Self == WindowBackgroundShapeStyle { static var windowBackground: WindowBackgroundShapeStyle { get } }
struct Material: ShapeStyle { static let regular, thick, thin, ultraThin, ultraThick, bar: Material }
extension ShapeStyle where Self == Material {
  static var regularMaterial: Material { get }
  static var thickMaterial: Material { get }
  static var thinMaterial: Material { get }
  static var ultraThinMaterial: Material { get }
  static var ultraThickMaterial: Material { get }
  static var bar: Material { get }
}
struct ShadowStyle: Equatable {
  static func drop(color: Color = _, radius: CGFloat, x: CGFloat = 0, y: CGFloat = 0) -> ShadowStyle
  static func inner(color: Color = _, radius: CGFloat, x: CGFloat = 0, y: CGFloat = 0) -> ShadowStyle
}
struct Gradient: Hashable, ShapeStyle {
  struct Stop: Hashable {
    var color: Color
    var location: CGFloat
    init(color: Color, location: CGFloat)
  }
  struct ColorSpace: Hashable { static let device, perceptual: ColorSpace }
  var stops: [Stop]
  init(stops: [Stop])
  init(colors: [Color])
  func colorSpace(_ space: ColorSpace) -> AnyGradient
}
struct AnyGradient: Hashable, ShapeStyle {
  init(_ gradient: Gradient)
  func colorSpace(_ space: Gradient.ColorSpace) -> AnyGradient
}
struct LinearGradient: ShapeStyle, View {
  init(gradient: Gradient, startPoint: UnitPoint, endPoint: UnitPoint)
  init(colors: [Color], startPoint: UnitPoint, endPoint: UnitPoint)
  init(stops: [Gradient.Stop], startPoint: UnitPoint, endPoint: UnitPoint)
}
struct RadialGradient: ShapeStyle, View {
  init(gradient: Gradient, center: UnitPoint, startRadius: CGFloat, endRadius: CGFloat)
  init(colors: [Color], center: UnitPoint, startRadius: CGFloat, endRadius: CGFloat)
  init(stops: [Gradient.Stop], center: UnitPoint, startRadius: CGFloat, endRadius: CGFloat)
}
struct EllipticalGradient: ShapeStyle, View {
  init(gradient: Gradient, center: UnitPoint = .center, startRadiusFraction: CGFloat = 0, endRadiusFraction: CGFloat = 0.5)
  init(colors: [Color], center: UnitPoint = .center, startRadiusFraction: CGFloat = 0, endRadiusFraction: CGFloat = 0.5)
  init(stops: [Gradient.Stop], center: UnitPoint = .center, startRadiusFraction: CGFloat = 0, endRadiusFraction: CGFloat = 0.5)
}
struct AngularGradient: ShapeStyle, View {
  init(gradient: Gradient, center: UnitPoint, startAngle: Angle = .zero, endAngle: Angle = .zero)
  init(colors: [Color], center: UnitPoint, startAngle: Angle, endAngle: Angle)
  init(stops: [Gradient.Stop], center: UnitPoint, startAngle: Angle, endAngle: Angle)
  init(gradient: Gradient, center: UnitPoint, angle: Angle = .zero)
  init(colors: [Color], center: UnitPoint, angle: Angle = .zero)
  init(stops: [Gradient.Stop], center: UnitPoint, angle: Angle = .zero)
}
extension ShapeStyle where Self == LinearGradient {
  static func linearGradient(_ gradient: Gradient, startPoint: UnitPoint, endPoint: UnitPoint) -> LinearGradient
  static func linearGradient(colors: [Color], startPoint: UnitPoint, endPoint: UnitPoint) -> LinearGradient
  static func linearGradient(stops: [Gradient.Stop], startPoint: UnitPoint, endPoint: UnitPoint) -> LinearGradient
  static func linearGradient(_ gradient: AnyGradient, startPoint: UnitPoint, endPoint: UnitPoint) -> some ShapeStyle
}
extension ShapeStyle where Self == RadialGradient {
  static func radialGradient(_ gradient: Gradient, center: UnitPoint, startRadius: CGFloat, endRadius: CGFloat) -> RadialGradient
  static func radialGradient(colors: [Color], center: UnitPoint, startRadius: CGFloat, endRadius: CGFloat) -> RadialGradient
  static func radialGradient(stops: [Gradient.Stop], center: UnitPoint, startRadius: CGFloat, endRadius: CGFloat) -> RadialGradient
  static func radialGradient(_ gradient: AnyGradient, center: UnitPoint = .center, startRadius: CGFloat = 0, endRadius: CGFloat) -> some ShapeStyle
}
extension ShapeStyle where Self == EllipticalGradient {
  static func ellipticalGradient(_ gradient: Gradient, center: UnitPoint = .center, startRadiusFraction: CGFloat = 0, endRadiusFraction: CGFloat = 0.5) -> EllipticalGradient
  static func ellipticalGradient(colors: [Color], center: UnitPoint = .center, startRadiusFraction: CGFloat = 0, endRadiusFraction: CGFloat = 0.5) -> EllipticalGradient
  static func ellipticalGradient(stops: [Gradient.Stop], center: UnitPoint = .center, startRadiusFraction: CGFloat = 0, endRadiusFraction: CGFloat = 0.5) -> EllipticalGradient
  static func ellipticalGradient(_ gradient: AnyGradient, center: UnitPoint = .center, startRadiusFraction: CGFloat = 0, endRadiusFraction: CGFloat = 0.5) -> some ShapeStyle
}
extension ShapeStyle where Self == AngularGradient {
  static func angularGradient(_ gradient: Gradient, center: UnitPoint, startAngle: Angle, endAngle: Angle) -> AngularGradient
  static func angularGradient(colors: [Color], center: UnitPoint, startAngle: Angle, endAngle: Angle) -> AngularGradient
  static func angularGradient(stops: [Gradient.Stop], center: UnitPoint, startAngle: Angle, endAngle: Angle) -> AngularGradient
  static func angularGradient(_ gradient: AnyGradient, center: UnitPoint = .center, startAngle: Angle, endAngle: Angle) -> some ShapeStyle
  static func conicGradient(_ gradient: Gradient, center: UnitPoint, angle: Angle = .zero) -> AngularGradient
  static func conicGradient(colors: [Color], center: UnitPoint, angle: Angle = .zero) -> AngularGradient
  static func conicGradient(stops: [Gradient.Stop], center: UnitPoint, angle: Angle = .zero) -> AngularGradient
  static func conicGradient(_ gradient: AnyGradient, center: UnitPoint = .center, angle: Angle = .zero) -> some ShapeStyle
}
struct MeshGradient: ShapeStyle, Equatable, View {
  init(width: Int, height: Int, points: [SIMD2<Float>], colors: [Color], background: Color = .clear, smoothsColors: Bool = true, colorSpace: Gradient.ColorSpace = .device)
  init(width: Int, height: Int, points: [SIMD2<Float>], resolvedColors: [Color.Resolved], background: Color = .clear, smoothsColors: Bool = true, colorSpace: Gradient.ColorSpace = .device)
  init(width: Int, height: Int, bezierPoints: [BezierPoint], colors: [Color], background: Color = .clear, smoothsColors: Bool = true, colorSpace: Gradient.ColorSpace = .device)
  init(width: Int, height: Int, bezierPoints: [BezierPoint], resolvedColors: [Color.Resolved], background: Color = .clear, smoothsColors: Bool = true, colorSpace: Gradient.ColorSpace = .device)
  init(width: Int, height: Int, locations: Locations, colors: Colors, background: Color = .clear, smoothsColors: Bool = true, colorSpace: Gradient.ColorSpace = .device)
  struct BezierPoint: Equatable { var position, leadingControlPoint, topControlPoint, trailingControlPoint, bottomControlPoint: SIMD2<Float> }
  enum Locations: Equatable { case points([SIMD2<Float>]), bezierPoints([BezierPoint]) }
  enum Colors: Equatable { case colors([Color]), resolvedColors([Color.Resolved]) }
}
struct ImagePaint: ShapeStyle {
  init(image: Image, sourceRect: CGRect = _, scale: CGFloat = 1)
}
extension ShapeStyle where Self == ImagePaint {
  static func image(_ image: Image, sourceRect: CGRect = _, scale: CGFloat = 1) -> ImagePaint
}
@dynamicMemberLookup struct ShaderLibrary: Equatable {
  static let `default`: ShaderLibrary
  static func bundle(_ bundle: Bundle) -> ShaderLibrary
  static subscript(dynamicMember name: String) -> ShaderFunction { get }
  subscript(dynamicMember name: String) -> ShaderFunction { get }
}
@dynamicCallable struct ShaderFunction: Equatable {
  init(library: ShaderLibrary, name: String)
  func dynamicallyCall(withArguments args: [Shader.Argument]) -> Shader
}
struct Shader: Equatable, ShapeStyle {
  init(function: ShaderFunction, arguments: [Argument])
  struct Argument: Equatable {
    static func float<T: BinaryFloatingPoint>(_ x: T) -> Argument
    static func float2<T: BinaryFloatingPoint>(_ x: T, _ y: T) -> Argument
    static func float2(_ value: CGPoint) -> Argument
    static func float2(_ value: CGSize) -> Argument
    static func float2(_ value: CGVector) -> Argument
    static func float3<T: BinaryFloatingPoint>(_ x: T, _ y: T, _ z: T) -> Argument
    static func float4<T: BinaryFloatingPoint>(_ x: T, _ y: T, _ z: T, _ w: T) -> Argument
    static func floatArray(_ array: [Float]) -> Argument
    static func color(_ color: Color) -> Argument
    static func colorArray(_ array: [Color]) -> Argument
    static func image(_ image: Image) -> Argument
    static var boundingRect: Argument { get }
  }
}
