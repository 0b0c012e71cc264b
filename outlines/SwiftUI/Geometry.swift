struct Angle: Hashable, Comparable, Animatable, Codable {
  var radians, degrees: Double
  init()
  init(radians: Double)
  init(degrees: Double)
  static func radians(_ radians: Double) -> Angle
  static func degrees(_ degrees: Double) -> Angle
  static var zero: Angle { get }
  static func < (lhs: Angle, rhs: Angle) -> Bool
  var animatableData: Double
}
extension Angle: _VectorMath {}
protocol _VectorMath: Animatable {}
extension _VectorMath {
  var magnitude: Double { get }
  mutating func negate()
  prefix static func - (operand: Self) -> Self
  static func += (lhs: inout Self, rhs: Self)
  static func -= (lhs: inout Self, rhs: Self)
  static func + (lhs: Self, rhs: Self) -> Self
  static func - (lhs: Self, rhs: Self) -> Self
  static func *= (lhs: inout Self, rhs: Double)
  static func /= (lhs: inout Self, rhs: Double)
  static func * (lhs: Self, rhs: Double) -> Self
  static func / (lhs: Self, rhs: Double) -> Self
}
struct UnitPoint: Hashable, Animatable {
  var x, y: CGFloat
  init()
  init(x: CGFloat, y: CGFloat)
  static let zero, center, leading, trailing, top, bottom, topLeading, topTrailing, bottomLeading, bottomTrailing: UnitPoint
}
enum Axis: Int8, CaseIterable, CustomStringConvertible {
  case horizontal, vertical
  struct Set: OptionSet {
    typealias Element = Set
    let rawValue: Int8
    init(rawValue: Int8)
    static let horizontal, vertical: Set
  }
}
enum Edge: Int8, CaseIterable {
  case top, leading, bottom, trailing
  struct Set: OptionSet {
    typealias Element = Set
    let rawValue: Int8
    init(rawValue: Int8)
    init(_ e: Edge)
    static let top, leading, bottom, trailing, all, horizontal, vertical: Set
  }
  enum Corner: Int8, CaseIterable {
    case topLeading, topTrailing, bottomLeading, bottomTrailing
    struct Style: Hashable, ExpressibleByFloatLiteral, ExpressibleByIntegerLiteral {
      static var concentric: Style { get }
      static func fixed(_ radius: CGFloat) -> Style
      static func concentric(minimum: Style? = nil) -> Style
    }
  }
}
enum HorizontalEdge: Int8, CaseIterable, Codable {
  case leading, trailing
  struct Set: OptionSet {
    typealias Element = Set
    let rawValue: Int8
    static let leading, trailing, all: Set
  }
}
enum VerticalEdge: Int8, CaseIterable, Codable {
  case top, bottom
  struct Set: OptionSet {
    typealias Element = Set
    let rawValue: Int8
    static let top, bottom, all: Set
  }
}
struct EdgeInsets: Equatable, Animatable {
  var top, leading, bottom, trailing: CGFloat
  init()
  init(top: CGFloat, leading: CGFloat, bottom: CGFloat, trailing: CGFloat)
}
protocol AlignmentID {
  static func defaultValue(in context: ViewDimensions) -> CGFloat
}
struct HorizontalAlignment: Equatable {
  init(_ id: any AlignmentID.Type)
  static let leading, center, trailing, listRowSeparatorLeading, listRowSeparatorTrailing: HorizontalAlignment
  static func == (a: HorizontalAlignment, b: HorizontalAlignment) -> Bool
}
struct VerticalAlignment: Equatable {
  init(_ id: any AlignmentID.Type)
  static let top, center, bottom, firstTextBaseline, lastTextBaseline: VerticalAlignment
  static func == (a: VerticalAlignment, b: VerticalAlignment) -> Bool
}
struct Alignment: Equatable {
  var horizontal: HorizontalAlignment
  var vertical: VerticalAlignment
  init(horizontal: HorizontalAlignment, vertical: VerticalAlignment)
  static let center, leading, trailing, top, bottom, topLeading, topTrailing, bottomLeading, bottomTrailing: Alignment
  static var centerFirstTextBaseline: Alignment { get }
  static var centerLastTextBaseline: Alignment { get }
  static var leadingFirstTextBaseline: Alignment { get }
  static var leadingLastTextBaseline: Alignment { get }
  static var trailingFirstTextBaseline: Alignment { get }
  static var trailingLastTextBaseline: Alignment { get }
  static func == (a: Alignment, b: Alignment) -> Bool
}
struct ViewDimensions: Equatable {
  var width: CGFloat { get }
  var height: CGFloat { get }
  subscript(guide: HorizontalAlignment) -> CGFloat { get }
  subscript(guide: VerticalAlignment) -> CGFloat { get }
  subscript(explicit guide: HorizontalAlignment) -> CGFloat? { get }
  subscript(explicit guide: VerticalAlignment) -> CGFloat? { get }
}
enum ContentMode: Hashable, CaseIterable { case fit, fill }
struct SafeAreaRegions: OptionSet {
  let rawValue: UInt
  static let container, keyboard, all: SafeAreaRegions
}
struct GeometryReader<Content: View>: View {
  typealias Body = Never
  var content: (GeometryProxy) -> Content
  init(@ViewBuilder content: @escaping (GeometryProxy) -> Content)
}
struct GeometryProxy {
  var size: CGSize { get }
  var safeAreaInsets: EdgeInsets { get }
  subscript<T>(anchor: Anchor<T>) -> T { get }
  @_disfavoredOverload func frame(in coordinateSpace: CoordinateSpace) -> CGRect
  @available(iOS 17, macOS 14, tvOS 17, watchOS 10, *) func frame(in coordinateSpace: some CoordinateSpaceProtocol) -> CGRect
  func bounds(of coordinateSpace: NamedCoordinateSpace) -> CGRect?
}
enum CoordinateSpace: Hashable {
  case global, local, named(AnyHashable)
  var isGlobal: Bool { get }
  var isLocal: Bool { get }
}
protocol CoordinateSpaceProtocol { var coordinateSpace: CoordinateSpace { get } }
struct NamedCoordinateSpace: CoordinateSpaceProtocol, Equatable {}
struct LocalCoordinateSpace: CoordinateSpaceProtocol { init() }
extension CoordinateSpaceProtocol where Self == LocalCoordinateSpace { static var local: LocalCoordinateSpace { get } }
struct GlobalCoordinateSpace: CoordinateSpaceProtocol { init() }
extension CoordinateSpaceProtocol where Self == GlobalCoordinateSpace { static var global: GlobalCoordinateSpace { get } }
extension CoordinateSpaceProtocol where Self == NamedCoordinateSpace {
  static func named(_ name: some Hashable) -> NamedCoordinateSpace
  static func scrollView(axis: Axis) -> Self
  static var scrollView: NamedCoordinateSpace { get }
}
struct ProjectionTransform: Equatable {
  var m11, m12, m13, m21, m22, m23, m31, m32, m33: CGFloat
  init()
  init(_ m: CGAffineTransform)
  init(_ m: CATransform3D)
  func concatenating(_ rhs: ProjectionTransform) -> ProjectionTransform
  func inverted() -> ProjectionTransform
}
protocol GeometryEffect: Animatable, ViewModifier where Body == Never {
  func effectValue(size: CGSize) -> ProjectionTransform
}
extension GeometryEffect {
  func ignoredByLayout() -> _IgnoredByLayoutEffect<Self>
}
struct _IgnoredByLayoutEffect<Base: GeometryEffect>: GeometryEffect {}
@_separateModule extension EdgeInsets {
  init(_ nsEdgeInsets: NSDirectionalEdgeInsets)
}
extension NSDirectionalEdgeInsets { init(_ edgeInsets: EdgeInsets) }
