#if os(macOS)
typealias SKColor = NSColor
#else
typealias SKColor = UIColor
#endif

extension SKNode {
  subscript(name: String) -> [SKNode] { get }
}
