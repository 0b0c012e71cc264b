struct Color: Hashable, CustomStringConvertible, ShapeStyle, View, Transferable {
  typealias Body = Never
  enum RGBColorSpace: Hashable { case sRGB, sRGBLinear, displayP3 }
  init(_ colorSpace: RGBColorSpace = .sRGB, red: Double, green: Double, blue: Double, opacity: Double = 1)
  init(_ colorSpace: RGBColorSpace = .sRGB, white: Double, opacity: Double = 1)
  init(hue: Double, saturation: Double, brightness: Double, opacity: Double = 1)
  init(_ name: String, bundle: Bundle? = nil)
  init(_ resource: ColorResource)
  init(_ resolved: Resolved)
  init(_ resolved: ResolvedHDR)
  init<T: Hashable & ShapeStyle>(_ color: T) where T.Resolved == Color.ResolvedHDR
  init(cgColor: CGColor)
  @_disfavoredOverload init(_ cgColor: CGColor)
  init<T: Hashable & ShapeStyle>(_ color: T) where T.Resolved == Color.Resolved
  static let red, orange, yellow, green, mint, teal, cyan, blue, indigo, purple, pink, brown, white, gray, black, clear, primary, secondary: Color
  static var accentColor: Color { get }
  var cgColor: CGColor? { get }
  var description: String { get }
  var gradient: AnyGradient { get }
  func opacity(_ opacity: Double) -> Color
  func mix(with rhs: Color, by fraction: Double, in colorSpace: Gradient.ColorSpace = .perceptual) -> Color
  func resolveHDR(in environment: EnvironmentValues) -> ResolvedHDR
  func exposureAdjust(_ stops: Double) -> Color
  func resolve(in environment: EnvironmentValues) -> Resolved
  func hash(into hasher: inout Hasher)
  static func == (lhs: Color, rhs: Color) -> Bool
  struct ResolvedHDR: Hashable, ShapeStyle { init(_ color: Resolved, headroom: Float? = nil) }
  struct Resolved: Hashable, ShapeStyle, Codable, CustomStringConvertible, Animatable {
    init(colorSpace: RGBColorSpace = .sRGB, red: Float, green: Float, blue: Float, opacity: Float = 1)
    var linearRed, linearGreen, linearBlue, opacity, red, green, blue: Float
    var cgColor: CGColor { get }
    var description: String { get }
  }
}
extension ShapeStyle where Self == Color {
  static var red: Color { get }
  static var orange: Color { get }
  static var yellow: Color { get }
  static var green: Color { get }
  static var mint: Color { get }
  static var teal: Color { get }
  static var cyan: Color { get }
  static var blue: Color { get }
  static var indigo: Color { get }
  static var purple: Color { get }
  static var pink: Color { get }
  static var brown: Color { get }
  static var white: Color { get }
  static var gray: Color { get }
  static var black: Color { get }
  static var clear: Color { get }
}
#if os(macOS)
extension NSColor { convenience init(_ color: Color) }
#else
extension UIColor { convenience init(_ color: Color) }
#endif
@_separateModule extension Color {
  #if os(macOS)
  init(nsColor: NSColor)
  @_disfavoredOverload init(_ color: NSColor)
  #else
  init(uiColor: UIColor)
  @_disfavoredOverload init(_ color: UIColor)
  #endif
}
