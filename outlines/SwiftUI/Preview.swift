@freestanding(declaration) macro Preview(_ name: String? = nil, @ViewBuilder body: @escaping @MainActor () -> any View)
@freestanding(declaration) macro Preview(_ name: String? = nil, traits: PreviewTrait<Preview.ViewTraits>, _ additionalTraits: PreviewTrait<Preview.ViewTraits>..., @ViewBuilder body: @escaping @MainActor () -> any View)
@attached(peer) macro Previewable()
protocol PreviewProvider {
  associatedtype Previews: View
  @ViewBuilder static var previews: Previews { get }
  static var platform: PreviewPlatform? { get }
}
extension PreviewProvider {
  static var platform: PreviewPlatform? { get }
}
enum PreviewPlatform: Hashable { case iOS, macOS, tvOS, watchOS }
struct PreviewDevice: RawRepresentable, ExpressibleByStringLiteral {
  var rawValue: String
  init(rawValue: String)
  init(stringLiteral: String)
}
protocol PreviewContext {}
protocol PreviewModifier {
  associatedtype Context = Void
  associatedtype Body: View
  typealias Content = PreviewModifierContent
  static func makeSharedContext() async throws -> Context
  @ViewBuilder func body(content: Content, context: Context) -> Body
}
struct PreviewModifierContent: View {}
extension PreviewTrait where T == Preview.ViewTraits {
  static func modifier(_ modifier: some PreviewModifier) -> PreviewTrait<T>
}
struct InterfaceOrientation: CaseIterable, Identifiable, Equatable { static let portrait, portraitUpsideDown, landscapeLeft, landscapeRight: InterfaceOrientation }
extension View {
  func previewDevice(_ value: PreviewDevice?) -> some View
  func previewLayout(_ value: PreviewLayout) -> some View
  func previewDisplayName(_ value: String?) -> some View
  func previewInterfaceOrientation(_ value: InterfaceOrientation) -> some View
  func previewContext<C: PreviewContext>(_ value: C) -> some View
}
extension PreviewModifier where Context == () { static func makeSharedContext() async throws }
