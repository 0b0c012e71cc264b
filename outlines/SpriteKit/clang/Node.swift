enum SKBlendMode: Int {
  case alpha, add, subtract, multiply, multiplyX2, screen, replace, multiplyAlpha
}
#if os(macOS)
class SKNode: NSResponder, NSCopying, NSSecureCoding {}

class SKView: NSView {}

extension NSEvent {
  @objc(locationInNode:) func location(in node: SKNode) -> CGPoint
}

extension SKTexture {
  @objc(+textureWithImage:) convenience init(image: NSImage)
}
#else

class SKNode: UIResponder, NSCopying, NSSecureCoding, UIFocusItem {}

class SKView: UIView {}

extension UITouch {
  @objc(locationInNode:) func location(in node: SKNode) -> CGPoint
  @objc(previousLocationInNode:) func previousLocation(in node: SKNode) -> CGPoint
}

extension SKTexture {
  @objc(+textureWithImage:) convenience init(image: UIImage)
}
#endif

extension SKNode {
  init()
  required init?(coder: NSCoder)
  @objc(+nodeWithFileNamed:) convenience init?(fileNamed: String)
  var frame: CGRect { get }
  @objc(objectForKeyedSubscript:) subscript(name: String) -> [SKNode] { get }
  func calculateAccumulatedFrame() -> CGRect
  var position: CGPoint
  var zPosition: CGFloat
  var zRotation: CGFloat
  var xScale: CGFloat
  var yScale: CGFloat
  var speed: CGFloat
  var alpha: CGFloat
  var isPaused: Bool
  var isHidden: Bool
  var isUserInteractionEnabled: Bool
  var parent: SKNode? { get }
  var children: [SKNode] { get }
  var name: String?
  var scene: SKScene? { get }
  var physicsBody: SKPhysicsBody?
  var userData: NSMutableDictionary?
  var constraints: [SKConstraint]?
  func setScale(_ scale: CGFloat)
  func addChild(_ node: SKNode)
  @objc(insertChild:atIndex:) func insertChild(_ node: SKNode, at index: Int)
  @objc(removeChildrenInArray:) func removeChildren(in array: [SKNode])
  func removeAllChildren()
  func removeFromParent()
  func move(toParent: SKNode)
  func childNode(withName name: String) -> SKNode?
  @objc(enumerateChildNodesWithName:usingBlock:) func enumerateChildNodes(withName name: String, using block: @escaping (SKNode, UnsafeMutablePointer<ObjCBool>) -> Void)
  func inParentHierarchy(_ node: SKNode) -> Bool
  @objc(runAction:) func run(_ action: SKAction)
  @objc(runAction:completion:) func run(_ action: SKAction, completion: @escaping () -> Void)
  @objc(runAction:completion:) func run(_ action: SKAction) async
  @objc(runAction:withKey:) func run(_ action: SKAction, withKey key: String)
  func hasActions() -> Bool
  func action(forKey key: String) -> SKAction?
  func removeAction(forKey key: String)
  func removeAllActions()
  @objc(containsPoint:) func contains(_ point: CGPoint) -> Bool
  @objc(nodeAtPoint:) func atPoint(_ point: CGPoint) -> SKNode
  @objc(nodesAtPoint:) func nodes(at point: CGPoint) -> [SKNode]
  @objc(convertPoint:fromNode:) func convert(_ point: CGPoint, from node: SKNode) -> CGPoint
  @objc(convertPoint:toNode:) func convert(_ point: CGPoint, to node: SKNode) -> CGPoint
  @objc(intersectsNode:) func intersects(_ node: SKNode) -> Bool
}

extension SKView {
  var isPaused: Bool
  var showsFPS: Bool
  var showsDrawCount: Bool
  var showsNodeCount: Bool
  var showsQuadCount: Bool
  var showsPhysics: Bool
  var showsFields: Bool
  var isAsynchronous: Bool
  var allowsTransparency: Bool
  var ignoresSiblingOrder: Bool
  var shouldCullNonVisibleNodes: Bool
  var preferredFramesPerSecond: Int
  func presentScene(_ scene: SKScene?)
  func presentScene(_ scene: SKScene, transition: SKTransition)
  var scene: SKScene? { get }
  @objc(textureFromNode:) func texture(from node: SKNode) -> SKTexture?
  @objc(textureFromNode:crop:) func texture(from node: SKNode, crop: CGRect) -> SKTexture?
  @objc(convertPoint:toScene:) func convert(_ point: CGPoint, to scene: SKScene) -> CGPoint
  @objc(convertPoint:fromScene:) func convert(_ point: CGPoint, from scene: SKScene) -> CGPoint
}

class SKEffectNode: SKNode {
  var filter: CIFilter?
  var shouldCenterFilter: Bool
  var shouldEnableEffects: Bool
  var shouldRasterize: Bool
  var blendMode: SKBlendMode
  var shader: SKShader?
}

enum SKSceneScaleMode: Int {
  case fill, aspectFill, aspectFit, resizeFill
}

protocol SKSceneDelegate: NSObjectProtocol {
  @objc(update:forScene:) optional func update(_ currentTime: TimeInterval, for scene: SKScene)
  @objc(didFinishUpdateForScene:) optional func didFinishUpdate(for scene: SKScene)
}

class SKScene: SKEffectNode {
  init(size: CGSize)
  func sceneDidLoad()
  var size: CGSize
  var scaleMode: SKSceneScaleMode
  weak var camera: SKCameraNode?
  weak var listener: SKNode?
  var backgroundColor: SKColor
  weak var delegate: (any SKSceneDelegate)?
  var anchorPoint: CGPoint
  var physicsWorld: SKPhysicsWorld { get }
  func convertPoint(fromView: CGPoint) -> CGPoint
  func convertPoint(toView: CGPoint) -> CGPoint
  var view: SKView? { get }
  func update(_ currentTime: TimeInterval)
  func didEvaluateActions()
  func didSimulatePhysics()
  func didApplyConstraints()
  func didFinishUpdate()
  @objc(didMoveToView:) func didMove(to view: SKView)
  @objc(willMoveFromView:) func willMove(from view: SKView)
  func didChangeSize(_ oldSize: CGSize)
}

class SKCameraNode: SKNode {
  @objc(containsNode:) func contains(_ node: SKNode) -> Bool
  func containedNodeSet() -> Set<SKNode>
}

class SKCropNode: SKNode {
  var maskNode: SKNode?
}

class SKSpriteNode: SKNode {
  @objc(+spriteNodeWithTexture:size:) convenience init(texture: SKTexture?, size: CGSize)
  init(texture: SKTexture?, color: SKColor, size: CGSize)
  convenience init(texture: SKTexture?)
  convenience init(imageNamed name: String)
  convenience init(color: SKColor, size: CGSize)
  required init?(coder: NSCoder)
  var texture: SKTexture?
  var normalTexture: SKTexture?
  var lightingBitMask: UInt32
  var shadowCastBitMask: UInt32
  var shadowedBitMask: UInt32
  var centerRect: CGRect
  var colorBlendFactor: CGFloat
  var color: SKColor
  var blendMode: SKBlendMode
  var anchorPoint: CGPoint
  var size: CGSize
  @objc(scaleToSize:) func scale(to size: CGSize)
  var shader: SKShader?
  @objc(+spriteNodeWithTexture:normalMap:) convenience init(texture: SKTexture?, normalMap: SKTexture?)
}

class SKShapeNode: SKNode {
  @objc(+shapeNodeWithPath:) convenience init(path: CGPath)
  @objc(+shapeNodeWithPath:centered:) convenience init(path: CGPath, centered: Bool)
  @objc(+shapeNodeWithRect:) convenience init(rect: CGRect)
  @objc(+shapeNodeWithRectOfSize:) convenience init(rectOf size: CGSize)
  @objc(+shapeNodeWithRect:cornerRadius:) convenience init(rect: CGRect, cornerRadius: CGFloat)
  @objc(+shapeNodeWithRectOfSize:cornerRadius:) convenience init(rectOf size: CGSize, cornerRadius: CGFloat)
  @objc(+shapeNodeWithCircleOfRadius:) convenience init(circleOfRadius radius: CGFloat)
  @objc(+shapeNodeWithEllipseInRect:) convenience init(ellipseIn rect: CGRect)
  @objc(+shapeNodeWithEllipseOfSize:) convenience init(ellipseOf size: CGSize)
  @objc(+shapeNodeWithPoints:count:) convenience init(points: UnsafeMutablePointer<CGPoint>, count: Int)
  @objc(+shapeNodeWithSplinePoints:count:) convenience init(splinePoints: UnsafeMutablePointer<CGPoint>, count: Int)
  var path: CGPath?
  var strokeColor: SKColor
  var fillColor: SKColor
  var blendMode: SKBlendMode
  var isAntialiased: Bool
  var lineWidth: CGFloat
  var glowWidth: CGFloat
  var miterLimit: CGFloat
  var lineCap: CGLineCap
  var lineJoin: CGLineJoin
  var lineLength: CGFloat { get }
  var fillTexture: SKTexture?
  var strokeTexture: SKTexture?
  var fillShader: SKShader?
  var strokeShader: SKShader?
}

enum SKLabelVerticalAlignmentMode: Int {
  case baseline, center, top, bottom
}

enum SKLabelHorizontalAlignmentMode: Int {
  case center, left, right
}

class SKLabelNode: SKNode {
  @objc(+labelNodeWithText:) convenience init(text: String?)
  @objc(+labelNodeWithAttributedText:) convenience init(attributedText: NSAttributedString?)
  init(fontNamed fontName: String?)
  var verticalAlignmentMode: SKLabelVerticalAlignmentMode
  var horizontalAlignmentMode: SKLabelHorizontalAlignmentMode
  var numberOfLines: Int
  var lineBreakMode: NSLineBreakMode
  var preferredMaxLayoutWidth: CGFloat
  var fontSize: CGFloat
  var colorBlendFactor: CGFloat
  var fontName: String?
  var text: String?
  var attributedText: NSAttributedString?
  var fontColor: SKColor?
  var color: SKColor?
  var blendMode: SKBlendMode
}

class SKEmitterNode: SKNode {
  func advanceSimulationTime(_ timeInterval: TimeInterval)
  func resetSimulation()
  var particleTexture: SKTexture?
  var particleBlendMode: SKBlendMode
  var particleColor: SKColor
  var particleColorSequence: SKKeyframeSequence?
  var particleScaleSequence: SKKeyframeSequence?
  var particleAlphaSequence: SKKeyframeSequence?
  var particleColorRedRange: CGFloat
  var particleColorGreenRange: CGFloat
  var particleColorBlueRange: CGFloat
  var particleColorAlphaRange: CGFloat
  var particleColorBlendFactor: CGFloat
  var particleColorBlendFactorRange: CGFloat
  var particleColorBlendFactorSpeed: CGFloat
  var particleSpeed: CGFloat
  var particleSpeedRange: CGFloat
  var emissionAngle: CGFloat
  var emissionAngleRange: CGFloat
  var xAcceleration: CGFloat
  var yAcceleration: CGFloat
  var particleBirthRate: CGFloat
  var particleLifetime: CGFloat
  var particleLifetimeRange: CGFloat
  var particleRotation: CGFloat
  var particleRotationRange: CGFloat
  var particleRotationSpeed: CGFloat
  var particleScale: CGFloat
  var particleScaleRange: CGFloat
  var particleScaleSpeed: CGFloat
  var particleAlpha: CGFloat
  var particleAlphaRange: CGFloat
  var particleAlphaSpeed: CGFloat
  var particleZPosition: CGFloat
  var particlePosition: CGPoint
  var particlePositionRange: CGVector
  var numParticlesToEmit: Int
  var particleSize: CGSize
  var particleAction: SKAction?
  var fieldBitMask: UInt32
  weak var targetNode: SKNode?
}

class SKKeyframeSequence: NSObject, NSSecureCoding, NSCopying {
  init(keyframeValues: [Any], times: [NSNumber])
}

class SKLightNode: SKNode {
  var isEnabled: Bool
  var lightColor: SKColor
  var ambientColor: SKColor
  var shadowColor: SKColor
  var falloff: CGFloat
  var categoryBitMask: UInt32
}

class SKAudioNode: SKNode, NSSecureCoding {
  convenience init(fileNamed: String)
  @objc(initWithURL:) convenience init(url: URL)
  var autoplayLooped: Bool
  var isPositional: Bool
}

class SKFieldNode: SKNode {
  var strength: Float
  var falloff: Float
  var minimumRadius: Float
  var isEnabled: Bool
  var categoryBitMask: UInt32
  class func dragField() -> SKFieldNode
  class func vortexField() -> SKFieldNode
  class func radialGravityField() -> SKFieldNode
}

class SKShader: NSObject, NSCopying, NSSecureCoding {
  init(source: String)
  init(source: String, uniforms: [SKUniform])
  @objc(+shaderWithFileNamed:) convenience init(fileNamed: String)
  var uniforms: [SKUniform]
  func addUniform(_ uniform: SKUniform)
  func uniformNamed(_ string: String) -> SKUniform?
}

class SKUniform: NSObject, NSCopying, NSSecureCoding {
  init(name: String)
  init(name: String, texture: SKTexture?)
  init(name: String, float: Float)
  init(name: String, vectorFloat2: SIMD2<Float>)
  init(name: String, vectorFloat3: SIMD3<Float>)
  init(name: String, vectorFloat4: SIMD4<Float>)
  var floatValue: Float
  init(name: String, matrixFloat2x2: simd_float2x2)
  init(name: String, matrixFloat3x3: simd_float3x3)
  init(name: String, matrixFloat4x4: simd_float4x4)
}

@_cEnum(SKTextureFilteringMode, prefix: SKTextureFiltering) enum SKTextureFilteringMode: Int {
  case nearest, linear
}

class SKTexture: NSObject, NSCopying, NSSecureCoding {
  @objc(+textureWithImageNamed:) convenience init(imageNamed name: String)
  @objc(+textureWithRect:inTexture:) convenience init(rect: CGRect, in texture: SKTexture)
  @objc(+textureWithCGImage:) convenience init(cgImage: CGImage)
  @objc(+textureWithData:size:) convenience init(data: Data, size: CGSize)
  func textureRect() -> CGRect
  func size() -> CGSize
  var filteringMode: SKTextureFilteringMode
  var usesMipmaps: Bool
  @objc(CGImage) func cgImage() -> CGImage
  @objc(preloadTextures:withCompletionHandler:) class func preload(_ textures: [SKTexture], withCompletionHandler: @escaping () -> Void)
  @objc(preloadTextures:withCompletionHandler:) class func preload(_ textures: [SKTexture]) async
  func preload(completionHandler: @escaping () -> Void)
  @objc(preloadWithCompletionHandler:) func preload() async
  @objc(+textureWithData:size:flipped:) convenience init(data: Data, size: CGSize, flipped: Bool)
  @objc(+textureWithData:size:rowLength:alignment:) convenience init(data: Data, size: CGSize, rowLength: UInt32, alignment: UInt32)
}

class SKTextureAtlas: NSObject, NSSecureCoding {
  @objc(+atlasNamed:) convenience init(named: String)
  func textureNamed(_ string: String) -> SKTexture
  var textureNames: [String] { get }
  func preload(completionHandler: @escaping () -> Void)
  @objc(preloadWithCompletionHandler:) func preload() async
}

class SKTileDefinition: NSObject, NSCopying, NSSecureCoding {
  init(texture: SKTexture)
  init(texture: SKTexture, size: CGSize)
  var textures: [SKTexture]
  var userData: NSMutableDictionary?
  var name: String?
  init(texture: SKTexture, normalTexture: SKTexture, size: CGSize)
}

class SKTileGroup: NSObject, NSCopying, NSSecureCoding {
  init(tileDefinition: SKTileDefinition)
  var name: String?
}

class SKTileSet: NSObject, NSCopying, NSSecureCoding {
  init(tileGroups: [SKTileGroup])
  @objc(+tileSetNamed:) convenience init?(named: String)
  var tileGroups: [SKTileGroup]
  init(tileGroups: [SKTileGroup], tileSetType: SKTileSetType)
}

class SKTileMapNode: SKNode {
  init(tileSet: SKTileSet, columns: Int, rows: Int, tileSize: CGSize)
  var numberOfColumns: Int
  var numberOfRows: Int
  var tileSize: CGSize
  var mapSize: CGSize { get }
  var tileSet: SKTileSet
  var anchorPoint: CGPoint
  @objc(fillWithTileGroup:) func fill(with tileGroup: SKTileGroup?)
  func tileDefinition(atColumn: Int, row: Int) -> SKTileDefinition?
  func tileGroup(atColumn: Int, row: Int) -> SKTileGroup?
  func setTileGroup(_ tileGroup: SKTileGroup?, forColumn: Int, row: Int)
  func tileColumnIndex(fromPosition: CGPoint) -> Int
  func tileRowIndex(fromPosition: CGPoint) -> Int
  func centerOfTile(atColumn: Int, row: Int) -> CGPoint
  @objc(initWithTileSet:columns:rows:tileSize:fillWithTileGroup:) init(tileSet: SKTileSet, columns: Int, rows: Int, tileSize: CGSize, fillWith tileGroup: SKTileGroup)
  init(tileSet: SKTileSet, columns: Int, rows: Int, tileSize: CGSize, tileGroupLayout: [SKTileGroup])
  func setTileGroup(_ tileGroup: SKTileGroup, andTileDefinition: SKTileDefinition, forColumn: Int, row: Int)
}

enum SKTransitionDirection: Int {
  case up, down, right, left
}

class SKTransition: NSObject, NSCopying {
  class func crossFade(withDuration: TimeInterval) -> SKTransition
  class func fade(withDuration: TimeInterval) -> SKTransition
  @objc(fadeWithColor:duration:) class func fade(with color: SKColor, duration: TimeInterval) -> SKTransition
  class func flipHorizontal(withDuration: TimeInterval) -> SKTransition
  class func flipVertical(withDuration: TimeInterval) -> SKTransition
  @objc(revealWithDirection:duration:) class func reveal(with direction: SKTransitionDirection, duration: TimeInterval) -> SKTransition
  @objc(moveInWithDirection:duration:) class func moveIn(with direction: SKTransitionDirection, duration: TimeInterval) -> SKTransition
  @objc(pushWithDirection:duration:) class func push(with direction: SKTransitionDirection, duration: TimeInterval) -> SKTransition
  class func doorsOpenHorizontal(withDuration: TimeInterval) -> SKTransition
  class func doorsOpenVertical(withDuration: TimeInterval) -> SKTransition
  class func doorsCloseHorizontal(withDuration: TimeInterval) -> SKTransition
  class func doorway(withDuration: TimeInterval) -> SKTransition
}

class SKRange: NSObject, NSSecureCoding, NSCopying {
  init(lowerLimit: CGFloat, upperLimit: CGFloat)
  @objc(+rangeWithLowerLimit:) convenience init(lowerLimit: CGFloat)
  @objc(+rangeWithUpperLimit:) convenience init(upperLimit: CGFloat)
  @objc(+rangeWithConstantValue:) convenience init(constantValue: CGFloat)
}

class SKConstraint: NSObject, NSSecureCoding, NSCopying {
  var enabled: Bool
  class func positionX(_ range: SKRange) -> Self
  class func positionY(_ range: SKRange) -> Self
  @objc(positionX:Y:) class func positionX(_ range: SKRange, y: SKRange) -> Self
  @objc(distance:toNode:) class func distance(_ range: SKRange, to node: SKNode) -> Self
  @objc(distance:toPoint:) class func distance(_ range: SKRange, to point: CGPoint) -> Self
  class func zRotation(_ range: SKRange) -> Self
  @objc(distance:toPoint:inNode:) class func distance(_ range: SKRange, to point: CGPoint, in node: SKNode) -> Self
}

enum SKTileSetType: UInt {
  case grid, isometric, hexagonalFlat, hexagonalPointy
}

class SKReferenceNode: SKNode {
  @objc(initWithURL:) init(url: URL?)
  init(fileNamed: String?)
}

class SKTransformNode: SKNode {
  var xRotation: CGFloat
  var yRotation: CGFloat
}
