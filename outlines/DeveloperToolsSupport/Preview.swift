struct Preview {
  enum ViewTraits {}
}
protocol PreviewRegistry {
  static var fileID: String { get }
  static var line: Int { get }
  static var column: Int { get }
  static func makePreview() throws -> Preview
}
struct PreviewTrait<T> {}
extension PreviewTrait where T == Preview.ViewTraits {
  static var defaultLayout: PreviewTrait<Preview.ViewTraits> { get }
  static var sizeThatFitsLayout: PreviewTrait<Preview.ViewTraits> { get }
  static var portrait: PreviewTrait<Preview.ViewTraits> { get }
  static var landscapeLeft: PreviewTrait<Preview.ViewTraits> { get }
  static var landscapeRight: PreviewTrait<Preview.ViewTraits> { get }
  static var portraitUpsideDown: PreviewTrait<Preview.ViewTraits> { get }
  static func fixedLayout(width: CGFloat, height: CGFloat) -> PreviewTrait<T>
}
enum PreviewLayout { case device, sizeThatFits, fixed(width: CGFloat, height: CGFloat) }
