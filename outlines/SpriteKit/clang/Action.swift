@_cEnum(SKActionTimingMode, prefix: SKActionTiming) enum SKActionTimingMode: Int {
  case linear, easeIn, easeOut, easeInEaseOut
}

class SKAction: NSObject, NSCopying, NSSecureCoding {
  var duration: TimeInterval
  var timingMode: SKActionTimingMode
  var timingFunction: (Float) -> Float
  var speed: CGFloat
  @objc(reversedAction) func reversed() -> SKAction
  @objc(+actionNamed:) convenience init?(named: String)
  class func move(by delta: CGVector, duration: TimeInterval) -> SKAction
  class func moveBy(x: CGFloat, y: CGFloat, duration: TimeInterval) -> SKAction
  class func move(to location: CGPoint, duration: TimeInterval) -> SKAction
  class func moveTo(x: CGFloat, duration: TimeInterval) -> SKAction
  class func moveTo(y: CGFloat, duration: TimeInterval) -> SKAction
  class func rotate(byAngle: CGFloat, duration: TimeInterval) -> SKAction
  class func rotate(toAngle: CGFloat, duration: TimeInterval) -> SKAction
  class func rotate(toAngle: CGFloat, duration: TimeInterval, shortestUnitArc: Bool) -> SKAction
  class func resize(byWidth: CGFloat, height: CGFloat, duration: TimeInterval) -> SKAction
  class func resize(toWidth: CGFloat, height: CGFloat, duration: TimeInterval) -> SKAction
  class func resize(toWidth: CGFloat, duration: TimeInterval) -> SKAction
  class func resize(toHeight: CGFloat, duration: TimeInterval) -> SKAction
  class func scale(by: CGFloat, duration: TimeInterval) -> SKAction
  class func scaleX(by: CGFloat, y: CGFloat, duration: TimeInterval) -> SKAction
  class func scale(to: CGFloat, duration: TimeInterval) -> SKAction
  class func scaleX(to: CGFloat, y: CGFloat, duration: TimeInterval) -> SKAction
  class func scaleX(to: CGFloat, duration: TimeInterval) -> SKAction
  class func scaleY(to: CGFloat, duration: TimeInterval) -> SKAction
  @objc(scaleToSize:duration:) class func scale(to size: CGSize, duration: TimeInterval) -> SKAction
  class func sequence(_ actions: [SKAction]) -> SKAction
  class func group(_ actions: [SKAction]) -> SKAction
  @objc(repeatAction:count:) class func `repeat`(_ action: SKAction, count: Int) -> SKAction
  @objc(repeatActionForever:) class func repeatForever(_ action: SKAction) -> SKAction
  class func fadeIn(withDuration: TimeInterval) -> SKAction
  class func fadeOut(withDuration: TimeInterval) -> SKAction
  class func fadeAlpha(by: CGFloat, duration: TimeInterval) -> SKAction
  class func fadeAlpha(to: CGFloat, duration: TimeInterval) -> SKAction
  class func hide() -> SKAction
  class func unhide() -> SKAction
  class func setTexture(_ texture: SKTexture) -> SKAction
  class func setTexture(_ texture: SKTexture, resize: Bool) -> SKAction
  @objc(animateWithTextures:timePerFrame:) class func animate(with textures: [SKTexture], timePerFrame: TimeInterval) -> SKAction
  @objc(animateWithTextures:timePerFrame:resize:restore:) class func animate(with textures: [SKTexture], timePerFrame: TimeInterval, resize: Bool, restore: Bool) -> SKAction
  class func playSoundFileNamed(_ string: String, waitForCompletion: Bool) -> SKAction
  @objc(colorizeWithColor:colorBlendFactor:duration:) class func colorize(with color: SKColor, colorBlendFactor: CGFloat, duration: TimeInterval) -> SKAction
  class func colorize(withColorBlendFactor: CGFloat, duration: TimeInterval) -> SKAction
  @objc(followPath:duration:) class func follow(_ path: CGPath, duration: TimeInterval) -> SKAction
  @objc(followPath:asOffset:orientToPath:duration:) class func follow(_ path: CGPath, asOffset: Bool, orientToPath: Bool, duration: TimeInterval) -> SKAction
  @objc(followPath:speed:) class func follow(_ path: CGPath, speed: CGFloat) -> SKAction
  @objc(followPath:asOffset:orientToPath:speed:) class func follow(_ path: CGPath, asOffset: Bool, orientToPath: Bool, speed: CGFloat) -> SKAction
  class func speed(by: CGFloat, duration: TimeInterval) -> SKAction
  class func speed(to: CGFloat, duration: TimeInterval) -> SKAction
  class func wait(forDuration: TimeInterval) -> SKAction
  class func wait(forDuration: TimeInterval, withRange: TimeInterval) -> SKAction
  class func removeFromParent() -> SKAction
  @objc(performSelector:onTarget:) class func perform(_ selector: Selector, onTarget: Any) -> SKAction
  @objc(runBlock:) class func run(_ block: @escaping () -> Void) -> SKAction
  @objc(runBlock:queue:) class func run(_ block: @escaping () -> Void, queue: DispatchQueue) -> SKAction
  @objc(runAction:onChildWithName:) class func run(_ action: SKAction, onChildWithName: String) -> SKAction
  class func customAction(withDuration: TimeInterval, actionBlock: @escaping (SKNode, CGFloat) -> Void) -> SKAction
  class func play() -> SKAction
  class func pause() -> SKAction
  class func stop() -> SKAction
  class func changeVolume(to: Float, duration: TimeInterval) -> SKAction
}
