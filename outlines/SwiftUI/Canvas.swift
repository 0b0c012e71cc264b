struct Canvas<Symbols: View>: View {
  init(opaque: Bool = false, colorMode: ColorRenderingMode = .nonLinear, rendersAsynchronously: Bool = false, renderer: @escaping (inout GraphicsContext, CGSize) -> Void, @ViewBuilder symbols: () -> Symbols)
}
extension Canvas where Symbols == EmptyView {
  init(opaque: Bool = false, colorMode: ColorRenderingMode = .nonLinear, rendersAsynchronously: Bool = false, renderer: @escaping (inout GraphicsContext, CGSize) -> Void)
}
struct GraphicsContext {
  var opacity: Double
  var blendMode: BlendMode
  var transform: CGAffineTransform
  var environment: EnvironmentValues { get }
  var clipBoundingRect: CGRect { get }
  mutating func scaleBy(x: CGFloat, y: CGFloat)
  mutating func translateBy(x: CGFloat, y: CGFloat)
  mutating func rotate(by angle: Angle)
  mutating func concatenate(_ matrix: CGAffineTransform)
  mutating func clip(to path: Path, style: FillStyle = FillStyle(), options: ClipOptions = ClipOptions())
  mutating func clipToLayer(opacity: Double = 1, options: ClipOptions = ClipOptions(), content: (inout GraphicsContext) throws -> Void) rethrows
  mutating func addFilter(_ filter: Filter, options: FilterOptions = FilterOptions())
  func drawLayer(content: (inout GraphicsContext) throws -> Void) rethrows
  func fill(_ path: Path, with shading: Shading, style: FillStyle = FillStyle())
  func stroke(_ path: Path, with shading: Shading, style: StrokeStyle)
  func stroke(_ path: Path, with shading: Shading, lineWidth: CGFloat = 1)
  func resolve(_ shading: Shading) -> Shading
  func resolve(_ image: Image) -> ResolvedImage
  func resolve(_ text: Text) -> ResolvedText
  func resolveSymbol<ID: Hashable>(id: ID) -> ResolvedSymbol?
  func draw(_ image: ResolvedImage, in rect: CGRect, style: FillStyle = FillStyle())
  func draw(_ image: Image, in rect: CGRect, style: FillStyle = FillStyle())
  func draw(_ text: ResolvedText, in rect: CGRect)
  func draw(_ text: Text, in rect: CGRect)
  func draw(_ symbol: ResolvedSymbol, in rect: CGRect)
  func draw(_ image: ResolvedImage, at point: CGPoint, anchor: UnitPoint = .center)
  func draw(_ image: Image, at point: CGPoint, anchor: UnitPoint = .center)
  func draw(_ text: ResolvedText, at point: CGPoint, anchor: UnitPoint = .center)
  func draw(_ text: Text, at point: CGPoint, anchor: UnitPoint = .center)
  func draw(_ symbol: ResolvedSymbol, at point: CGPoint, anchor: UnitPoint = .center)
  func draw(_ line: Text.Layout.Line, options: Text.Layout.DrawingOptions = .init())
  func draw(_ run: Text.Layout.Run, options: Text.Layout.DrawingOptions = .init())
  func draw(_ slice: Text.Layout.RunSlice, options: Text.Layout.DrawingOptions = .init())
  func withCGContext(content: (CGContext) throws -> Void) rethrows
  struct BlendMode: RawRepresentable, Equatable {
    let rawValue: Int32
    static var normal: BlendMode { get }
    static var multiply: BlendMode { get }
    static var screen: BlendMode { get }
    static var overlay: BlendMode { get }
    static var darken: BlendMode { get }
    static var lighten: BlendMode { get }
    static var colorDodge: BlendMode { get }
    static var colorBurn: BlendMode { get }
    static var softLight: BlendMode { get }
    static var hardLight: BlendMode { get }
    static var difference: BlendMode { get }
    static var exclusion: BlendMode { get }
    static var hue: BlendMode { get }
    static var saturation: BlendMode { get }
    static var color: BlendMode { get }
    static var luminosity: BlendMode { get }
    static var clear: BlendMode { get }
    static var copy: BlendMode { get }
    static var sourceIn: BlendMode { get }
    static var sourceOut: BlendMode { get }
    static var sourceAtop: BlendMode { get }
    static var destinationOver: BlendMode { get }
    static var destinationIn: BlendMode { get }
    static var destinationOut: BlendMode { get }
    static var destinationAtop: BlendMode { get }
    static var xor: BlendMode { get }
    static var plusDarker: BlendMode { get }
    static var plusLighter: BlendMode { get }
  }
  struct ClipOptions: OptionSet {
    let rawValue: UInt32
    static var inverse: ClipOptions { get }
  }
  struct FilterOptions: OptionSet { let rawValue: UInt32 }
  struct BlurOptions: OptionSet { let rawValue: UInt32 }
  struct ShadowOptions: OptionSet { let rawValue: UInt32 }
  struct GradientOptions: OptionSet { let rawValue: UInt32 }
  struct Filter {
    static func shadow(color: Color = _, radius: CGFloat, x: CGFloat = 0, y: CGFloat = 0, blendMode: BlendMode = .normal, options: ShadowOptions = ShadowOptions()) -> Filter
    static func colorMultiply(_ color: Color) -> Filter
    static func hueRotation(_ angle: Angle) -> Filter
    static func saturation(_ amount: Double) -> Filter
    static func brightness(_ amount: Double) -> Filter
    static func contrast(_ amount: Double) -> Filter
    static func grayscale(_ amount: Double) -> Filter
    static func blur(radius: CGFloat, options: BlurOptions = BlurOptions()) -> Filter
    static func alphaThreshold(min: Double, max: Double = 1, color: Color = .black) -> Filter
    static func colorInvert(_ amount: Double = 1) -> Filter
    static func colorMatrix(_ matrix: ColorMatrix) -> Filter
    static var luminanceToAlpha: Filter { get }
  }
  struct Shading {
    static var backdrop: Shading { get }
    static var foreground: Shading { get }
    static func palette(_ array: [Shading]) -> Shading
    static func color(_ color: Color) -> Shading
    static func color(_ colorSpace: Color.RGBColorSpace = .sRGB, red: Double, green: Double, blue: Double, opacity: Double = 1) -> Shading
    static func color(_ colorSpace: Color.RGBColorSpace = .sRGB, white: Double, opacity: Double = 1) -> Shading
    static func style<S: ShapeStyle>(_ style: S) -> Shading
    static func linearGradient(_ gradient: Gradient, startPoint: CGPoint, endPoint: CGPoint, options: GradientOptions = GradientOptions()) -> Shading
    static func radialGradient(_ gradient: Gradient, center: CGPoint, startRadius: CGFloat, endRadius: CGFloat, options: GradientOptions = GradientOptions()) -> Shading
    static func conicGradient(_ gradient: Gradient, center: CGPoint, angle: Angle = Angle(), options: GradientOptions = GradientOptions()) -> Shading
  }
  struct ResolvedImage {
    var size: CGSize { get }
    var shading: Shading?
  }
  struct ResolvedText {
    var shading: Shading
    func measure(in size: CGSize) -> CGSize
  }
  struct ResolvedSymbol { var size: CGSize { get } }
}
protocol TimelineSchedule {
  typealias Mode = TimelineScheduleMode
  associatedtype Entries: Sequence where Entries.Element == Date
  func entries(from startDate: Date, mode: Mode) -> Entries
}
enum TimelineScheduleMode: Hashable { case normal, lowFrequency }
struct PeriodicTimelineSchedule: TimelineSchedule { init(from startDate: Date, by interval: TimeInterval) }
struct AnimationTimelineSchedule: TimelineSchedule { init(minimumInterval: Double? = nil, paused: Bool = false) }
struct ExplicitTimelineSchedule<Entries: Sequence>: TimelineSchedule where Entries.Element == Date { init(_ dates: Entries) }
struct EveryMinuteTimelineSchedule: TimelineSchedule { init() }
extension TimelineSchedule where Self == EveryMinuteTimelineSchedule { static var everyMinute: EveryMinuteTimelineSchedule { get } }
extension TimelineSchedule where Self == PeriodicTimelineSchedule {
  static func periodic(from startDate: Date, by interval: TimeInterval) -> PeriodicTimelineSchedule
}
extension TimelineSchedule where Self == AnimationTimelineSchedule {
  static var animation: AnimationTimelineSchedule { get }
  static func animation(minimumInterval: Double? = nil, paused: Bool = false) -> AnimationTimelineSchedule
}
extension TimelineSchedule {
  static func explicit<S>(_ dates: S) -> ExplicitTimelineSchedule<S> where Self == ExplicitTimelineSchedule<S>, S: Sequence, S.Element == Date
}
struct TimelineView<Schedule: TimelineSchedule, Content> {
  struct Context {
    enum Cadence: Comparable, Hashable { case live, seconds, minutes }
    let date: Date
    let cadence: Cadence
  }
}
typealias TimelineViewDefaultContext = TimelineView<EveryMinuteTimelineSchedule, Never>.Context
extension TimelineView: View where Content: View {
  init(_ schedule: Schedule, @ViewBuilder content: @escaping (TimelineViewDefaultContext) -> Content)
  @_disfavoredOverload init(_ schedule: Schedule, @ViewBuilder content: @escaping (Context) -> Content)
}
struct ColorMatrix: Equatable {
  init()
  var r1, r2, r3, r4, r5, g1, g2, g3, g4, g5, b1, b2, b3, b4, b5, a1, a2, a3, a4, a5: Float
}
