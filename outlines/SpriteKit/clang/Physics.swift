class SKPhysicsBody: NSObject, NSCopying, NSSecureCoding {
  @objc(+bodyWithCircleOfRadius:) convenience init(circleOfRadius: CGFloat)
  @objc(+bodyWithCircleOfRadius:center:) convenience init(circleOfRadius: CGFloat, center: CGPoint)
  @objc(+bodyWithRectangleOfSize:) convenience init(rectangleOf size: CGSize)
  @objc(+bodyWithRectangleOfSize:center:) convenience init(rectangleOf size: CGSize, center: CGPoint)
  @objc(+bodyWithPolygonFromPath:) convenience init(polygonFrom path: CGPath)
  @objc(+bodyWithEdgeFromPoint:toPoint:) convenience init(edgeFrom point: CGPoint, to otherPoint: CGPoint)
  @objc(+bodyWithEdgeChainFromPath:) convenience init(edgeChainFrom path: CGPath)
  @objc(+bodyWithEdgeLoopFromPath:) convenience init(edgeLoopFrom path: CGPath)
  @objc(+bodyWithEdgeLoopFromRect:) convenience init(edgeLoopFrom rect: CGRect)
  @objc(+bodyWithTexture:size:) convenience init(texture: SKTexture, size: CGSize)
  @objc(+bodyWithTexture:alphaThreshold:size:) convenience init(texture: SKTexture, alphaThreshold: Float, size: CGSize)
  @objc(+bodyWithBodies:) convenience init(bodies: [SKPhysicsBody])
  var isDynamic: Bool
  var usesPreciseCollisionDetection: Bool
  var allowsRotation: Bool
  var pinned: Bool
  var isResting: Bool
  var affectedByGravity: Bool
  var friction: CGFloat
  var charge: CGFloat
  var restitution: CGFloat
  var linearDamping: CGFloat
  var angularDamping: CGFloat
  var density: CGFloat
  var mass: CGFloat
  var angularVelocity: CGFloat
  var fieldBitMask: UInt32
  var categoryBitMask: UInt32
  var collisionBitMask: UInt32
  var contactTestBitMask: UInt32
  var joints: [SKPhysicsJoint] { get }
  var node: SKNode? { get }
  var velocity: CGVector
  func applyForce(_ vector: CGVector)
  @objc(applyForce:atPoint:) func applyForce(_ vector: CGVector, at point: CGPoint)
  func applyTorque(_ value: CGFloat)
  func applyImpulse(_ vector: CGVector)
  @objc(applyImpulse:atPoint:) func applyImpulse(_ vector: CGVector, at point: CGPoint)
  func applyAngularImpulse(_ value: CGFloat)
  func allContactedBodies() -> [SKPhysicsBody]
}

class SKPhysicsContact: NSObject {
  var bodyA: SKPhysicsBody { get }
  var bodyB: SKPhysicsBody { get }
  var contactPoint: CGPoint { get }
  var contactNormal: CGVector { get }
  var collisionImpulse: CGFloat { get }
}

protocol SKPhysicsContactDelegate: NSObjectProtocol {
  @objc(didBeginContact:) optional func didBegin(_ physicsContact: SKPhysicsContact)
  @objc(didEndContact:) optional func didEnd(_ physicsContact: SKPhysicsContact)
}

class SKPhysicsWorld: NSObject, NSSecureCoding {
  var gravity: CGVector
  var speed: CGFloat
  var contactDelegate: (any SKPhysicsContactDelegate)?
  @objc(addJoint:) func add(_ physicsJoint: SKPhysicsJoint)
  @objc(removeJoint:) func remove(_ physicsJoint: SKPhysicsJoint)
  func removeAllJoints()
  @objc(bodyAtPoint:) func body(at point: CGPoint) -> SKPhysicsBody?
  @objc(bodyInRect:) func body(in rect: CGRect) -> SKPhysicsBody?
  func body(alongRayStart: CGPoint, end: CGPoint) -> SKPhysicsBody?
}

class SKPhysicsJoint: NSObject, NSSecureCoding {
  var bodyA: SKPhysicsBody
  var bodyB: SKPhysicsBody
}

class SKPhysicsJointPin: SKPhysicsJoint {
  class func joint(withBodyA: SKPhysicsBody, bodyB: SKPhysicsBody, anchor: CGPoint) -> SKPhysicsJointPin
}

class SKPhysicsJointFixed: SKPhysicsJoint {
  class func joint(withBodyA: SKPhysicsBody, bodyB: SKPhysicsBody, anchor: CGPoint) -> SKPhysicsJointFixed
}

class SKPhysicsJointSpring: SKPhysicsJoint {
  class func joint(withBodyA: SKPhysicsBody, bodyB: SKPhysicsBody, anchorA: CGPoint, anchorB: CGPoint) -> SKPhysicsJointSpring
  var damping: CGFloat
  var frequency: CGFloat
}

class SKPhysicsJointLimit: SKPhysicsJoint {
  class func joint(withBodyA: SKPhysicsBody, bodyB: SKPhysicsBody, anchorA: CGPoint, anchorB: CGPoint) -> SKPhysicsJointLimit
  var maxLength: CGFloat
}
