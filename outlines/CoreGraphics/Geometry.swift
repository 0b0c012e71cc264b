extension CGPoint: Hashable, Codable, CustomDebugStringConvertible {
  static var zero: CGPoint { get }
  init(x: Int, y: Int)
  init(x: Double, y: Double)
  init(from decoder: any Decoder) throws
  func encode(to encoder: any Encoder) throws
  static func == (lhs: CGPoint, rhs: CGPoint) -> Bool
  func hash(into hasher: inout Hasher)
  var hashValue: Int { get }
  var debugDescription: String { get }
}

extension CGSize: Hashable, Codable, CustomDebugStringConvertible {
  static var zero: CGSize { get }
  init(width: Int, height: Int)
  init(width: Double, height: Double)
  init(from decoder: any Decoder) throws
  func encode(to encoder: any Encoder) throws
  static func == (lhs: CGSize, rhs: CGSize) -> Bool
  func hash(into hasher: inout Hasher)
  var hashValue: Int { get }
  var debugDescription: String { get }
}

extension CGVector: Hashable, Codable, CustomDebugStringConvertible {
  static var zero: CGVector { get }
  init(dx: Int, dy: Int)
  init(dx: Double, dy: Double)
  init(from decoder: any Decoder) throws
  func encode(to encoder: any Encoder) throws
  static func == (lhs: CGVector, rhs: CGVector) -> Bool
  func hash(into hasher: inout Hasher)
  var hashValue: Int { get }
  var debugDescription: String { get }
}

extension CGPoint {
  init?(dictionaryRepresentation dict: CFDictionary)
  var dictionaryRepresentation: CFDictionary { get }
  func applying(_ t: CGAffineTransform) -> CGPoint
  func equalTo(_ other: CGPoint) -> Bool
}

extension CGSize {
  init?(dictionaryRepresentation dict: CFDictionary)
  var dictionaryRepresentation: CFDictionary { get }
  func applying(_ t: CGAffineTransform) -> CGSize
  func equalTo(_ other: CGSize) -> Bool
}

extension CGRect: Hashable, Codable, CustomDebugStringConvertible {
  static var zero: CGRect { get }
  static var null: CGRect { get }
  static var infinite: CGRect { get }
  init(x: CGFloat, y: CGFloat, width: CGFloat, height: CGFloat)
  init(x: Double, y: Double, width: Double, height: Double)
  init(x: Int, y: Int, width: Int, height: Int)
  init?(dictionaryRepresentation dict: CFDictionary)
  init(from decoder: any Decoder) throws
  func encode(to encoder: any Encoder) throws
  var minX: CGFloat { get }
  var midX: CGFloat { get }
  var maxX: CGFloat { get }
  var minY: CGFloat { get }
  var midY: CGFloat { get }
  var maxY: CGFloat { get }
  var width: CGFloat { get }
  var height: CGFloat { get }
  var standardized: CGRect { get }
  var integral: CGRect { get }
  var isEmpty: Bool { get }
  var isNull: Bool { get }
  var isInfinite: Bool { get }
  var dictionaryRepresentation: CFDictionary { get }
  func insetBy(dx: CGFloat, dy: CGFloat) -> CGRect
  func offsetBy(dx: CGFloat, dy: CGFloat) -> CGRect
  func union(_ r2: CGRect) -> CGRect
  func intersection(_ r2: CGRect) -> CGRect
  func intersects(_ rect2: CGRect) -> Bool
  func contains(_ rect2: CGRect) -> Bool
  func equalTo(_ rect2: CGRect) -> Bool
  func contains(_ point: CGPoint) -> Bool
  func applying(_ t: CGAffineTransform) -> CGRect
  func divided(atDistance: CGFloat, from fromEdge: CGRectEdge) -> (slice: CGRect, remainder: CGRect)
  static func == (lhs: CGRect, rhs: CGRect) -> Bool
  func hash(into hasher: inout Hasher)
  var hashValue: Int { get }
  var debugDescription: String { get }
}

extension CGAffineTransform: Hashable, Codable {
  static var identity: CGAffineTransform { get }
  init(translationX tx: CGFloat, y ty: CGFloat)
  init(scaleX sx: CGFloat, y sy: CGFloat)
  init(rotationAngle angle: CGFloat)
  init(_ a: CGFloat, _ b: CGFloat, _ c: CGFloat, _ d: CGFloat, _ tx: CGFloat, _ ty: CGFloat)
  init(_ components: CGAffineTransformComponents)
  init(from decoder: any Decoder) throws
  func encode(to encoder: any Encoder) throws
  var isIdentity: Bool { get }
  func translatedBy(x tx: CGFloat, y ty: CGFloat) -> CGAffineTransform
  func scaledBy(x sx: CGFloat, y sy: CGFloat) -> CGAffineTransform
  func rotated(by angle: CGFloat) -> CGAffineTransform
  func inverted() -> CGAffineTransform
  func concatenating(_ t2: CGAffineTransform) -> CGAffineTransform
  func decomposed() -> CGAffineTransformComponents
  static func == (lhs: CGAffineTransform, rhs: CGAffineTransform) -> Bool
  func hash(into hasher: inout Hasher)
  var hashValue: Int { get }
}
