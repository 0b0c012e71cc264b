#if os(macOS)
struct SCNVector3 {
  var x: CGFloat
  var y: CGFloat
  var z: CGFloat
}

struct SCNVector4 {
  var x: CGFloat
  var y: CGFloat
  var z: CGFloat
  var w: CGFloat
}
typealias SCNMatrix4 = CATransform3D
func SCNVector3Make(_ x: CGFloat, _ y: CGFloat, _ z: CGFloat) -> SCNVector3

class SCNView: NSView, SCNSceneRenderer {
  init(frame: NSRect, options: [String: Any]? = nil)
  var backgroundColor: NSColor
  func snapshot() -> NSImage
}
#else

struct SCNVector3 {
  var x: Float
  var y: Float
  var z: Float
}

struct SCNVector4 {
  var x: Float
  var y: Float
  var z: Float
  var w: Float
}

struct SCNMatrix4 {
  var m11: Float
  var m12: Float
  var m13: Float
  var m14: Float
  var m21: Float
  var m22: Float
  var m23: Float
  var m24: Float
  var m31: Float
  var m32: Float
  var m33: Float
  var m34: Float
  var m41: Float
  var m42: Float
  var m43: Float
  var m44: Float
}
func SCNVector3Make(_ x: Float, _ y: Float, _ z: Float) -> SCNVector3
func SCNMatrix4MakeTranslation(_ x: Float, _ y: Float, _ z: Float) -> SCNMatrix4
func SCNMatrix4MakeScale(_ x: Float, _ y: Float, _ z: Float) -> SCNMatrix4
func SCNMatrix4MakeRotation(_ angle: Float, _ x: Float, _ y: Float, _ z: Float) -> SCNMatrix4

class SCNView: UIView, SCNSceneRenderer {
  init(frame: CGRect, options: [String: Any]? = nil)
  func snapshot() -> UIImage
}
#endif
let SCNVector3Zero: SCNVector3
let SCNMatrix4Identity: SCNMatrix4

enum SCNAntialiasingMode: UInt {
  case none, multisampling2X, multisampling4X
}

@_cTypedef struct SCNHitTestOption: Hashable, RawRepresentable {
  let rawValue: String
  @_c(SCNHitTestRootNodeKey) static let rootNode: SCNHitTestOption
  @_c(SCNHitTestBoundingBoxOnlyKey) static let boundingBoxOnly: SCNHitTestOption
  @_c(SCNHitTestFirstFoundOnlyKey) static let firstFoundOnly: SCNHitTestOption
  @_c(SCNHitTestBackFaceCullingKey) static let backFaceCulling: SCNHitTestOption
  @_c(SCNHitTestIgnoreHiddenNodesKey) static let ignoreHiddenNodes: SCNHitTestOption
  @_c(SCNHitTestIgnoreChildNodesKey) static let ignoreChildNodes: SCNHitTestOption
  static let searchMode, categoryBitMask: SCNHitTestOption
}

enum SCNHitTestSearchMode: Int {
  case closest, all, any
}

@_cTypedef struct SCNShaderModifierEntryPoint: Hashable, RawRepresentable {
  let rawValue: String
  static let geometry, surface, lightingModel, fragment: SCNShaderModifierEntryPoint
}

protocol SCNShadable: NSObjectProtocol {
  optional var shaderModifiers: [SCNShaderModifierEntryPoint: String]? { get set }
}

extension SCNView {
  var scene: SCNScene?
  var rendersContinuously: Bool
  var allowsCameraControl: Bool
  var preferredFramesPerSecond: Int
  var antialiasingMode: SCNAntialiasingMode
}

protocol SCNSceneRenderer: NSObjectProtocol {
  weak var delegate: (any SCNSceneRendererDelegate)? { get set }
  func hitTest(_ point: CGPoint, options: [SCNHitTestOption: Any]? = nil) -> [SCNHitTestResult]
  func projectPoint(_ vector3: SCNVector3) -> SCNVector3
  func unprojectPoint(_ vector3: SCNVector3) -> SCNVector3
  var isPlaying: Bool { get set }
  var autoenablesDefaultLighting: Bool { get set }
  var showsStatistics: Bool { get set }
  var pointOfView: SCNNode? { get set }
}

protocol SCNSceneRendererDelegate: NSObjectProtocol {
  optional func renderer(_ sceneRenderer: any SCNSceneRenderer, updateAtTime time: TimeInterval)
  optional func renderer(_ sceneRenderer: any SCNSceneRenderer, willRenderScene scene: SCNScene, atTime time: TimeInterval)
  optional func renderer(_ sceneRenderer: any SCNSceneRenderer, didRenderScene scene: SCNScene, atTime time: TimeInterval)
}

class SCNHitTestResult: NSObject {
  var node: SCNNode { get }
  var localCoordinates: SCNVector3 { get }
  var worldCoordinates: SCNVector3 { get }
}

class SCNScene: NSObject, NSSecureCoding {
  var rootNode: SCNNode { get }
  var physicsWorld: SCNPhysicsWorld { get }
  var background: SCNMaterialProperty { get }
  var lightingEnvironment: SCNMaterialProperty { get }
  @objc(+sceneNamed:) convenience init?(named: String)
  var fogStartDistance: CGFloat
  var fogEndDistance: CGFloat
  var fogColor: Any
  var isPaused: Bool
}

protocol SCNActionable: NSObjectProtocol {
  func runAction(_ action: SCNAction)
  func runAction(_ action: SCNAction, completionHandler: (() -> Void)? = nil)
  @objc(runAction:completionHandler:) func runAction(_ action: SCNAction) async
  func runAction(_ action: SCNAction, forKey: String?)
  func runAction(_ action: SCNAction, forKey: String?, completionHandler: (() -> Void)? = nil)
  @objc(runAction:forKey:completionHandler:) func runAction(_ action: SCNAction, forKey: String?) async
  var hasActions: Bool { get }
  func action(forKey: String) -> SCNAction?
  func removeAction(forKey: String)
  func removeAllActions()
}

protocol SCNBoundingVolume: NSObjectProtocol {}

protocol SCNAnimationProtocol: NSObjectProtocol {}

extension CAAnimation: SCNAnimationProtocol {}

protocol SCNAnimatable: NSObjectProtocol {
  func addAnimation(_ animationProtocol: any SCNAnimationProtocol, forKey: String?)
  func removeAllAnimations()
  func removeAnimation(forKey: String)
}

class SCNNode: NSObject, NSCopying, NSSecureCoding, SCNAnimatable, SCNActionable, SCNBoundingVolume {
  @objc(+nodeWithGeometry:) convenience init(geometry: SCNGeometry?)
  func clone() -> Self
  func flattenedClone() -> Self
  var name: String?
  var light: SCNLight?
  var camera: SCNCamera?
  var geometry: SCNGeometry?
  var transform: SCNMatrix4
  var pivot: SCNMatrix4
  var worldTransform: SCNMatrix4 { get }
  var position: SCNVector3
  var worldPosition: SCNVector3
  var eulerAngles: SCNVector3
  var scale: SCNVector3
  var rotation: SCNVector4
  var orientation: SCNVector4
  var simdPosition: SIMD3<Float>
  var simdWorldPosition: SIMD3<Float>
  var simdEulerAngles: SIMD3<Float>
  var simdScale: SIMD3<Float>
  var isHidden: Bool
  var castsShadow: Bool
  var isPaused: Bool
  var opacity: CGFloat
  var renderingOrder: Int
  var categoryBitMask: Int
  @objc(parentNode) var parent: SCNNode? { get }
  var childNodes: [SCNNode] { get }
  func addChildNode(_ node: SCNNode)
  func removeFromParentNode()
  func childNode(withName: String, recursively: Bool) -> SCNNode?
  @objc(enumerateChildNodesUsingBlock:) func enumerateChildNodes(_ block: (SCNNode, UnsafeMutablePointer<ObjCBool>) -> Void)
  @objc(convertPosition:toNode:) func convertPosition(_ vector3: SCNVector3, to node: SCNNode?) -> SCNVector3
  @objc(convertPosition:fromNode:) func convertPosition(_ vector3: SCNVector3, from node: SCNNode?) -> SCNVector3
  var physicsBody: SCNPhysicsBody?
  var constraints: [SCNConstraint]?
  @objc(presentationNode) var presentation: SCNNode { get }
  func look(at: SCNVector3)
  func look(at: SCNVector3, up: SCNVector3, localFront: SCNVector3)
  func addParticleSystem(_ particleSystem: SCNParticleSystem)
}

class SCNCamera: NSObject, SCNAnimatable, NSCopying, NSSecureCoding {
  var fieldOfView: CGFloat
  var focalLength: CGFloat
  var bloomIntensity: CGFloat
  var bloomThreshold: CGFloat
  var zNear: Double
  var zFar: Double
  var orthographicScale: Double
  var automaticallyAdjustsZRange: Bool
  var usesOrthographicProjection: Bool
  var wantsHDR: Bool
  var categoryBitMask: Int
  var name: String?
}

class SCNLight: NSObject, SCNAnimatable, NSCopying, NSSecureCoding {
  @_cTypedef(SCNLightType) struct LightType: Hashable, RawRepresentable {
    let rawValue: String
    static let ambient, omni, directional, spot, area: LightType
  }
  var type: SCNLight.LightType
  var color: Any
  var shadowColor: Any
  var temperature: CGFloat
  var intensity: CGFloat
  var shadowRadius: CGFloat
  var attenuationStartDistance: CGFloat
  var attenuationEndDistance: CGFloat
  var spotInnerAngle: CGFloat
  var spotOuterAngle: CGFloat
  var castsShadow: Bool
  var automaticallyAdjustsShadowProjection: Bool
  var shadowSampleCount: Int
  var categoryBitMask: Int
  var name: String?
}

class SCNMaterialProperty: NSObject, SCNAnimatable, NSSecureCoding {
  var contents: Any?
  var intensity: CGFloat
  var contentsTransform: SCNMatrix4
}

class SCNMaterial: NSObject, SCNAnimatable, SCNShadable, NSCopying, NSSecureCoding {
  @_cTypedef(SCNLightingModel) struct LightingModel: Hashable, RawRepresentable {
    let rawValue: String
    static let phong, blinn, lambert, constant, physicallyBased: LightingModel
  }
  var name: String?
  var diffuse: SCNMaterialProperty { get }
  var ambient: SCNMaterialProperty { get }
  var specular: SCNMaterialProperty { get }
  var emission: SCNMaterialProperty { get }
  var transparent: SCNMaterialProperty { get }
  var reflective: SCNMaterialProperty { get }
  var multiply: SCNMaterialProperty { get }
  var normal: SCNMaterialProperty { get }
  var metalness: SCNMaterialProperty { get }
  var roughness: SCNMaterialProperty { get }
  var shininess: CGFloat
  var transparency: CGFloat
  @objc(lightingModelName) var lightingModel: SCNMaterial.LightingModel
  var isDoubleSided: Bool
  var writesToDepthBuffer: Bool
  var readsFromDepthBuffer: Bool
}

class SCNGeometry: NSObject, SCNAnimatable, SCNBoundingVolume, SCNShadable, NSCopying, NSSecureCoding {
  var name: String?
  var materials: [SCNMaterial]
  var firstMaterial: SCNMaterial?
}

class SCNPlane: SCNGeometry {
  @objc(+planeWithWidth:height:) convenience init(width: CGFloat, height: CGFloat)
  var width: CGFloat
  var height: CGFloat
  var cornerRadius: CGFloat
}

class SCNBox: SCNGeometry {
  @objc(+boxWithWidth:height:length:chamferRadius:) convenience init(width: CGFloat, height: CGFloat, length: CGFloat, chamferRadius: CGFloat)
  var width: CGFloat
  var height: CGFloat
  var length: CGFloat
  var chamferRadius: CGFloat
}

class SCNPyramid: SCNGeometry {
  @objc(+pyramidWithWidth:height:length:) convenience init(width: CGFloat, height: CGFloat, length: CGFloat)
}

class SCNSphere: SCNGeometry {
  @objc(+sphereWithRadius:) convenience init(radius: CGFloat)
  var radius: CGFloat
  var segmentCount: Int
}

class SCNCylinder: SCNGeometry {
  @objc(+cylinderWithRadius:height:) convenience init(radius: CGFloat, height: CGFloat)
  var radius: CGFloat
  var height: CGFloat
}

class SCNCone: SCNGeometry {
  @objc(+coneWithTopRadius:bottomRadius:height:) convenience init(topRadius: CGFloat, bottomRadius: CGFloat, height: CGFloat)
}

class SCNCapsule: SCNGeometry {
  @objc(+capsuleWithCapRadius:height:) convenience init(capRadius: CGFloat, height: CGFloat)
}

class SCNTorus: SCNGeometry {
  @objc(+torusWithRingRadius:pipeRadius:) convenience init(ringRadius: CGFloat, pipeRadius: CGFloat)
}

class SCNFloor: SCNGeometry {
  var reflectivity: CGFloat
}

class SCNText: SCNGeometry {
  @objc(+textWithString:extrusionDepth:) convenience init(string: Any?, extrusionDepth: CGFloat)
  var string: Any?
  var flatness: CGFloat
}

class SCNConstraint: NSObject, NSCopying, NSSecureCoding {}

class SCNBillboardConstraint: SCNConstraint {}

class SCNLookAtConstraint: SCNConstraint {
  @objc(+lookAtConstraintWithTarget:) convenience init(target: SCNNode?)
  var isGimbalLockEnabled: Bool
}

class SCNParticleSystem: NSObject, NSCopying, NSSecureCoding {
  var birthRate: CGFloat
  var particleLifeSpan: CGFloat
  var particleSize: CGFloat
  var particleVelocity: CGFloat
  var spreadingAngle: CGFloat
  var emissionDuration: CGFloat
  var loops: Bool
  var emitterShape: SCNGeometry?
}

class SCNTransaction: NSObject {
  class func begin()
  class func commit()
  class var animationDuration: CFTimeInterval
  class var animationTimingFunction: CAMediaTimingFunction?
  class var completionBlock: (() -> Void)?
}

enum SCNActionTimingMode: Int {
  case linear, easeIn, easeOut, easeInEaseOut
}

class SCNAction: NSObject, NSCopying, NSSecureCoding {
  var duration: TimeInterval
  var timingMode: SCNActionTimingMode
  @objc(reversedAction) func reversed() -> SCNAction
  class func moveBy(x: CGFloat, y: CGFloat, z: CGFloat, duration: TimeInterval) -> SCNAction
  class func move(by: SCNVector3, duration: TimeInterval) -> SCNAction
  class func move(to: SCNVector3, duration: TimeInterval) -> SCNAction
  class func rotateBy(x: CGFloat, y: CGFloat, z: CGFloat, duration: TimeInterval) -> SCNAction
  class func rotateTo(x: CGFloat, y: CGFloat, z: CGFloat, duration: TimeInterval) -> SCNAction
  @objc(rotateByAngle:aroundAxis:duration:) class func rotate(by angle: CGFloat, around axis: SCNVector3, duration: TimeInterval) -> SCNAction
  class func scale(by: CGFloat, duration: TimeInterval) -> SCNAction
  class func scale(to: CGFloat, duration: TimeInterval) -> SCNAction
  class func sequence(_ actions: [SCNAction]) -> SCNAction
  class func group(_ actions: [SCNAction]) -> SCNAction
  @objc(repeatAction:count:) class func `repeat`(_ action: SCNAction, count: Int) -> SCNAction
  @objc(repeatActionForever:) class func repeatForever(_ action: SCNAction) -> SCNAction
  @objc(fadeInWithDuration:) class func fadeIn(duration: TimeInterval) -> SCNAction
  class func fadeOut(duration: TimeInterval) -> SCNAction
  class func fadeOpacity(to: CGFloat, duration: TimeInterval) -> SCNAction
  @objc(waitForDuration:) class func wait(duration: TimeInterval) -> SCNAction
  class func removeFromParentNode() -> SCNAction
  @objc(runBlock:) class func run(_ block: @escaping (SCNNode) -> Void) -> SCNAction
}

enum SCNPhysicsBodyType: Int {
  case `static`, dynamic, kinematic
}

class SCNPhysicsShape: NSObject, NSCopying, NSSecureCoding {
  @_cTypedef struct Option: Hashable, RawRepresentable {
    let rawValue: String
    @_c(SCNPhysicsShapeTypeKey) static let type: Option
    @_c(SCNPhysicsShapeScaleKey) static let scale: Option
  }
  @objc(+shapeWithGeometry:options:) convenience init(geometry: SCNGeometry, options: [SCNPhysicsShape.Option: Any]? = nil)
  @objc(+shapeWithNode:options:) convenience init(node: SCNNode, options: [SCNPhysicsShape.Option: Any]? = nil)
}

class SCNPhysicsBody: NSObject, NSCopying, NSSecureCoding {
  @objc(+bodyWithType:shape:) convenience init(type: SCNPhysicsBodyType, shape: SCNPhysicsShape?)
  var mass: CGFloat
  var friction: CGFloat
  var restitution: CGFloat
  var damping: CGFloat
  var angularDamping: CGFloat
  var velocity: SCNVector3
  var angularVelocity: SCNVector4
  var categoryBitMask: Int
  var collisionBitMask: Int
  var contactTestBitMask: Int
  var isAffectedByGravity: Bool
  @objc(applyForce:impulse:) func applyForce(_ vector3: SCNVector3, asImpulse: Bool)
}

class SCNPhysicsContact: NSObject {
  var nodeA: SCNNode { get }
  var nodeB: SCNNode { get }
  var contactPoint: SCNVector3 { get }
}

class SCNPhysicsWorld: NSObject, NSSecureCoding {
  var gravity: SCNVector3
  weak var contactDelegate: (any SCNPhysicsContactDelegate)?
}

protocol SCNPhysicsContactDelegate: NSObjectProtocol {
  @objc(physicsWorld:didBeginContact:) optional func physicsWorld(_ physicsWorld: SCNPhysicsWorld, didBegin contact: SCNPhysicsContact)
  @objc(physicsWorld:didUpdateContact:) optional func physicsWorld(_ physicsWorld: SCNPhysicsWorld, didUpdate contact: SCNPhysicsContact)
  @objc(physicsWorld:didEndContact:) optional func physicsWorld(_ physicsWorld: SCNPhysicsWorld, didEnd contact: SCNPhysicsContact)
}
