struct SpriteView: View {
  struct Options: OptionSet {
    let rawValue: Int
    static let allowsTransparency, ignoresSiblingOrder, shouldCullNonVisibleNodes: Options
  }
  struct DebugOptions: OptionSet {
    let rawValue: Int
    static let showsDrawCount, showsFPS, showsFields, showsNodeCount, showsPhysics, showsQuadCount: DebugOptions
  }
  init(scene: SKScene, transition: SKTransition? = nil, isPaused: Bool = false, preferredFramesPerSecond: Int = 60)
  init(scene: SKScene, transition: SKTransition? = nil, isPaused: Bool = false, preferredFramesPerSecond: Int = 60, options: Options = _, shouldRender: @escaping (TimeInterval) -> Bool = _)
  init(scene: SKScene, transition: SKTransition? = nil, isPaused: Bool = false, preferredFramesPerSecond: Int = 60, options: Options = _, debugOptions: DebugOptions, shouldRender: @escaping (TimeInterval) -> Bool = _)
}
