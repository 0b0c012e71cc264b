protocol Shape: Sendable, Animatable, View {
  func path(in rect: CGRect) -> Path
  static var role: ShapeRole { get }
  func sizeThatFits(_ proposal: ProposedViewSize) -> CGSize
}
enum ShapeRole: Hashable { case fill, stroke, separator }
protocol InsettableShape: Shape {
  associatedtype InsetShape: InsettableShape
  func inset(by amount: CGFloat) -> InsetShape
}
protocol RoundedRectangularShape: InsettableShape {}
protocol ShapeView<Content>: View {
  associatedtype Content: Shape
  var shape: Content { get }
}
struct _ShapeView<Content: Shape, Style: ShapeStyle>: ShapeView { typealias Body = Never }
struct FillShapeView<Content: Shape, Style: ShapeStyle, Background: View>: ShapeView { typealias Body = Never }
struct StrokeShapeView<Content: Shape, Style: ShapeStyle, Background: View>: ShapeView { typealias Body = Never }
struct StrokeBorderShapeView<Content: InsettableShape, Style: ShapeStyle, Background: View>: ShapeView { typealias Body = Never }
extension Shape {
  static var role: ShapeRole { get }
  var body: _ShapeView<Self, ForegroundStyle> { get }
  func sizeThatFits(_ proposal: ProposedViewSize) -> CGSize
  @_disfavoredOverload func fill<S: ShapeStyle>(_ content: S, style: FillStyle = FillStyle()) -> some View
  @_disfavoredOverload func fill(style: FillStyle = FillStyle()) -> some View
  @available(iOS 17, macOS 14, tvOS 17, watchOS 10, *) func fill<S: ShapeStyle>(_ content: S = .foreground, style: FillStyle = FillStyle()) -> _ShapeView<Self, S>
  @_disfavoredOverload func stroke<S: ShapeStyle>(_ content: S, style: StrokeStyle) -> some View
  @_disfavoredOverload func stroke<S: ShapeStyle>(_ content: S, lineWidth: CGFloat = 1) -> some View
  @available(iOS 17, macOS 14, tvOS 17, watchOS 10, *) func stroke<S: ShapeStyle>(_ content: S, style: StrokeStyle, antialiased: Bool = true) -> StrokeShapeView<Self, S, EmptyView>
  @available(iOS 17, macOS 14, tvOS 17, watchOS 10, *) func stroke<S: ShapeStyle>(_ content: S, lineWidth: CGFloat = 1, antialiased: Bool = true) -> StrokeShapeView<Self, S, EmptyView>
  func stroke(style: StrokeStyle) -> some Shape
  func stroke(lineWidth: CGFloat = 1) -> some Shape
  func trim(from startFraction: CGFloat = 0, to endFraction: CGFloat = 1) -> some Shape
  func size(_ size: CGSize) -> some Shape
  func size(_ size: CGSize, anchor: UnitPoint) -> some Shape
  func size(width: CGFloat, height: CGFloat) -> some Shape
  func size(width: CGFloat, height: CGFloat, anchor: UnitPoint) -> some Shape
  func offset(_ offset: CGSize) -> OffsetShape<Self>
  func offset(_ offset: CGPoint) -> OffsetShape<Self>
  func offset(x: CGFloat = 0, y: CGFloat = 0) -> OffsetShape<Self>
  func scale(x: CGFloat = 1, y: CGFloat = 1, anchor: UnitPoint = .center) -> ScaledShape<Self>
  func scale(_ scale: CGFloat, anchor: UnitPoint = .center) -> ScaledShape<Self>
  func rotation(_ angle: Angle, anchor: UnitPoint = .center) -> RotatedShape<Self>
  func transform(_ transform: CGAffineTransform) -> TransformedShape<Self>
  func intersection<T: Shape>(_ other: T, eoFill: Bool = false) -> some Shape
  func union<T: Shape>(_ other: T, eoFill: Bool = false) -> some Shape
  func subtracting<T: Shape>(_ other: T, eoFill: Bool = false) -> some Shape
  func symmetricDifference<T: Shape>(_ other: T, eoFill: Bool = false) -> some Shape
  func lineIntersection<T: Shape>(_ other: T, eoFill: Bool = false) -> some Shape
  func lineSubtraction<T: Shape>(_ other: T, eoFill: Bool = false) -> some Shape
}
extension InsettableShape {
  @_disfavoredOverload func strokeBorder<S: ShapeStyle>(_ content: S, style: StrokeStyle, antialiased: Bool = true) -> some View
  @_disfavoredOverload func strokeBorder<S: ShapeStyle>(_ content: S, lineWidth: CGFloat = 1, antialiased: Bool = true) -> some View
  @_disfavoredOverload func strokeBorder(style: StrokeStyle, antialiased: Bool = true) -> some View
  @_disfavoredOverload func strokeBorder(lineWidth: CGFloat = 1, antialiased: Bool = true) -> some View
  @available(iOS 17, macOS 14, tvOS 17, watchOS 10, *) func strokeBorder<S: ShapeStyle>(_ content: S = .foreground, style: StrokeStyle, antialiased: Bool = true) -> StrokeBorderShapeView<Self, S, EmptyView>
  @available(iOS 17, macOS 14, tvOS 17, watchOS 10, *) func strokeBorder<S: ShapeStyle>(_ content: S = .foreground, lineWidth: CGFloat = 1, antialiased: Bool = true) -> StrokeBorderShapeView<Self, S, EmptyView>
}
extension ShapeView {
  func fill<S: ShapeStyle>(_ content: S = .foreground, style: FillStyle = FillStyle()) -> FillShapeView<Content, S, Self>
  func stroke<S: ShapeStyle>(_ content: S, style: StrokeStyle, antialiased: Bool = true) -> StrokeShapeView<Content, S, Self>
  func stroke<S: ShapeStyle>(_ content: S, lineWidth: CGFloat = 1, antialiased: Bool = true) -> StrokeShapeView<Content, S, Self>
}
extension ShapeView where Content: InsettableShape {
  func strokeBorder<S: ShapeStyle>(_ content: S = .foreground, style: StrokeStyle, antialiased: Bool = true) -> StrokeBorderShapeView<Content, S, Self>
  func strokeBorder<S: ShapeStyle>(_ content: S = .foreground, lineWidth: CGFloat = 1, antialiased: Bool = true) -> StrokeBorderShapeView<Content, S, Self>
}
struct OffsetShape<Content: Shape>: Shape {}
extension OffsetShape: InsettableShape where Content: InsettableShape {}
struct ScaledShape<Content: Shape>: Shape {}
struct RotatedShape<Content: Shape>: Shape {}
extension RotatedShape: InsettableShape where Content: InsettableShape {}
struct TransformedShape<Content: Shape>: Shape {}
struct AnyShape: Shape {
  init<S: Shape>(_ shape: S)
  func path(in rect: CGRect) -> Path
}
struct Rectangle: Shape, InsettableShape, RoundedRectangularShape {
  init()
  func path(in rect: CGRect) -> Path
  func inset(by amount: CGFloat) -> some InsettableShape
}
struct Circle: Shape, InsettableShape, RoundedRectangularShape {
  init()
  func path(in rect: CGRect) -> Path
  func inset(by amount: CGFloat) -> some InsettableShape
}
struct Ellipse: Shape, InsettableShape {
  init()
  func path(in rect: CGRect) -> Path
  func inset(by amount: CGFloat) -> some InsettableShape
}
struct ContainerRelativeShape: Shape, InsettableShape {
  init()
  func path(in rect: CGRect) -> Path
  func inset(by amount: CGFloat) -> some InsettableShape
}
struct Capsule: Shape, InsettableShape, RoundedRectangularShape {
  var style: RoundedCornerStyle
  init(style: RoundedCornerStyle = .continuous)
  func path(in r: CGRect) -> Path
  func inset(by amount: CGFloat) -> some InsettableShape
}
struct RoundedRectangle: Shape, InsettableShape, RoundedRectangularShape {
  var cornerSize: CGSize
  var style: RoundedCornerStyle
  init(cornerSize: CGSize, style: RoundedCornerStyle = .continuous)
  init(cornerRadius: CGFloat, style: RoundedCornerStyle = .continuous)
  func path(in rect: CGRect) -> Path
  func inset(by amount: CGFloat) -> some InsettableShape
}
struct UnevenRoundedRectangle: Shape, InsettableShape, RoundedRectangularShape {
  var cornerRadii: RectangleCornerRadii
  init(cornerRadii: RectangleCornerRadii, style: RoundedCornerStyle = .continuous)
  init(topLeadingRadius: CGFloat = 0, bottomLeadingRadius: CGFloat = 0, bottomTrailingRadius: CGFloat = 0, topTrailingRadius: CGFloat = 0, style: RoundedCornerStyle = .continuous)
  func path(in rect: CGRect) -> Path
  func inset(by amount: CGFloat) -> some InsettableShape
}
struct ConcentricRectangle: Shape {
  init()
  init(corners: Edge.Corner.Style, isUniform: Bool = false)
  init(topLeadingCorner: Edge.Corner.Style, topTrailingCorner: Edge.Corner.Style, bottomLeadingCorner: Edge.Corner.Style, bottomTrailingCorner: Edge.Corner.Style)
  init(uniformTopCorners: Edge.Corner.Style, uniformBottomCorners: Edge.Corner.Style)
  init(uniformLeadingCorners: Edge.Corner.Style, uniformTrailingCorners: Edge.Corner.Style)
  init(uniformTopCorners: Edge.Corner.Style, bottomLeadingCorner: Edge.Corner.Style, bottomTrailingCorner: Edge.Corner.Style)
  init(uniformBottomCorners: Edge.Corner.Style, topLeadingCorner: Edge.Corner.Style, topTrailingCorner: Edge.Corner.Style)
  init(uniformLeadingCorners: Edge.Corner.Style, topTrailingCorner: Edge.Corner.Style, bottomTrailingCorner: Edge.Corner.Style)
  init(uniformTrailingCorners: Edge.Corner.Style, topLeadingCorner: Edge.Corner.Style, bottomLeadingCorner: Edge.Corner.Style)
}
struct RectangleCornerRadii: Equatable, Animatable {
  var topLeading, bottomLeading, bottomTrailing, topTrailing: CGFloat
  init(topLeading: CGFloat = 0, bottomLeading: CGFloat = 0, bottomTrailing: CGFloat = 0, topTrailing: CGFloat = 0)
}
enum RoundedCornerStyle: Hashable { case circular, continuous }
extension Shape where Self == Rectangle { static var rect: Rectangle { get } }
extension Shape where Self == Circle { static var circle: Circle { get } }
extension Shape where Self == Ellipse { static var ellipse: Ellipse { get } }
extension Shape where Self == ContainerRelativeShape { static var containerRelative: ContainerRelativeShape { get } }
extension Shape where Self == ButtonBorderShape { static var buttonBorder: ButtonBorderShape { get } }
extension Shape where Self == Capsule {
  static var capsule: Capsule { get }
  static func capsule(style: RoundedCornerStyle) -> Self
}
extension Shape where Self == RoundedRectangle {
  static func rect(cornerSize: CGSize, style: RoundedCornerStyle = .continuous) -> Self
  static func rect(cornerRadius: CGFloat, style: RoundedCornerStyle = .continuous) -> Self
}
extension Shape where Self == UnevenRoundedRectangle {
  static func rect(cornerRadii: RectangleCornerRadii, style: RoundedCornerStyle = .continuous) -> Self
  static func rect(topLeadingRadius: CGFloat = 0, bottomLeadingRadius: CGFloat = 0, bottomTrailingRadius: CGFloat = 0, topTrailingRadius: CGFloat = 0, style: RoundedCornerStyle = .continuous) -> Self
}
extension Shape where Self == ConcentricRectangle {
  static func rect(corners: Edge.Corner.Style, isUniform: Bool = false) -> Self
  static func rect(topLeadingCorner: Edge.Corner.Style, topTrailingCorner: Edge.Corner.Style, bottomLeadingCorner: Edge.Corner.Style, bottomTrailingCorner: Edge.Corner.Style) -> Self
  static func rect(uniformTopCorners: Edge.Corner.Style, uniformBottomCorners: Edge.Corner.Style) -> Self
  static func rect(uniformLeadingCorners: Edge.Corner.Style, uniformTrailingCorners: Edge.Corner.Style) -> Self
  static func rect(uniformTopCorners: Edge.Corner.Style, bottomLeadingCorner: Edge.Corner.Style, bottomTrailingCorner: Edge.Corner.Style) -> Self
  static func rect(uniformBottomCorners: Edge.Corner.Style, topLeadingCorner: Edge.Corner.Style, topTrailingCorner: Edge.Corner.Style) -> Self
  static func rect(uniformLeadingCorners: Edge.Corner.Style, topTrailingCorner: Edge.Corner.Style, bottomTrailingCorner: Edge.Corner.Style) -> Self
  static func rect(uniformTrailingCorners: Edge.Corner.Style, topLeadingCorner: Edge.Corner.Style, bottomLeadingCorner: Edge.Corner.Style) -> Self
}
struct FillStyle: Equatable {
  var isEOFilled, isAntialiased: Bool
  init(eoFill: Bool = false, antialiased: Bool = true)
}
struct StrokeStyle: Equatable, Animatable {
  var lineWidth, miterLimit, dashPhase: CGFloat
  var lineCap: CGLineCap
  var lineJoin: CGLineJoin
  var dash: [CGFloat]
  init(lineWidth: CGFloat = 1, lineCap: CGLineCap = .butt, lineJoin: CGLineJoin = .miter, miterLimit: CGFloat = 10, dash: [CGFloat] = [], dashPhase: CGFloat = 0)
}
struct Path: Equatable, LosslessStringConvertible, Shape {
  enum Element: Equatable {
    case move(to: CGPoint), line(to: CGPoint), quadCurve(to: CGPoint, control: CGPoint), curve(to: CGPoint, control1: CGPoint, control2: CGPoint), closeSubpath
  }
  init()
  init(_ path: CGPath)
  init(_ path: CGMutablePath)
  init(_ rect: CGRect)
  init(ellipseIn rect: CGRect)
  init(_ callback: (inout Path) -> Void)
  init(roundedRect rect: CGRect, cornerSize: CGSize, style: RoundedCornerStyle = .continuous)
  init(roundedRect rect: CGRect, cornerRadius: CGFloat, style: RoundedCornerStyle = .continuous)
  init(roundedRect rect: CGRect, cornerRadii: RectangleCornerRadii, style: RoundedCornerStyle = .continuous)
  init?(_ string: String)
  var description: String { get }
  var cgPath: CGPath { get }
  var isEmpty: Bool { get }
  var boundingRect: CGRect { get }
  var currentPoint: CGPoint? { get }
  func path(in rect: CGRect) -> Path
  func contains(_ p: CGPoint, eoFill: Bool = false) -> Bool
  func forEach(_ body: (Element) -> Void)
  func strokedPath(_ style: StrokeStyle) -> Path
  func trimmedPath(from: CGFloat, to: CGFloat) -> Path
  func applying(_ transform: CGAffineTransform) -> Path
  func offsetBy(dx: CGFloat, dy: CGFloat) -> Path
  func intersection(_ other: Path, eoFill: Bool = false) -> Path
  func union(_ other: Path, eoFill: Bool = false) -> Path
  func subtracting(_ other: Path, eoFill: Bool = false) -> Path
  func symmetricDifference(_ other: Path, eoFill: Bool = false) -> Path
  func lineIntersection(_ other: Path, eoFill: Bool = false) -> Path
  func lineSubtraction(_ other: Path, eoFill: Bool = false) -> Path
  func normalized(eoFill: Bool = true) -> Path
  mutating func move(to end: CGPoint)
  mutating func addLine(to end: CGPoint)
  mutating func addQuadCurve(to end: CGPoint, control: CGPoint)
  mutating func addCurve(to end: CGPoint, control1: CGPoint, control2: CGPoint)
  mutating func closeSubpath()
  mutating func addLines(_ lines: [CGPoint])
  mutating func addRect(_ rect: CGRect, transform: CGAffineTransform = .identity)
  mutating func addEllipse(in rect: CGRect, transform: CGAffineTransform = .identity)
  mutating func addRects(_ rects: [CGRect], transform: CGAffineTransform = .identity)
  mutating func addPath(_ path: Path, transform: CGAffineTransform = .identity)
  mutating func addRoundedRect(in rect: CGRect, cornerSize: CGSize, style: RoundedCornerStyle = .continuous, transform: CGAffineTransform = .identity)
  mutating func addRoundedRect(in rect: CGRect, cornerRadii: RectangleCornerRadii, style: RoundedCornerStyle = .continuous, transform: CGAffineTransform = .identity)
  mutating func addRelativeArc(center: CGPoint, radius: CGFloat, startAngle: Angle, delta: Angle, transform: CGAffineTransform = .identity)
  mutating func addArc(center: CGPoint, radius: CGFloat, startAngle: Angle, endAngle: Angle, clockwise: Bool, transform: CGAffineTransform = .identity)
  mutating func addArc(tangent1End: CGPoint, tangent2End: CGPoint, radius: CGFloat, transform: CGAffineTransform = .identity)
}
