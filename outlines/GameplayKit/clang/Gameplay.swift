class GKEntity: NSObject, NSCopying, NSSecureCoding {
  init()
  func update(deltaTime seconds: TimeInterval)
  var components: [GKComponent] { get }
  func addComponent(_ component: GKComponent)
}

class GKComponent: NSObject, NSCopying, NSSecureCoding {
  var entity: GKEntity? { get }
  func update(deltaTime seconds: TimeInterval)
  func didAddToEntity()
  func willRemoveFromEntity()
}

class GKSKNodeComponent: GKComponent {
  init(node: SKNode)
  var node: SKNode
}

extension SKNode {
  weak var entity: GKEntity?
}

class GKState: NSObject {
  init()
  var stateMachine: GKStateMachine? { get }
  func isValidNextState(_ stateClass: AnyClass) -> Bool
  @objc(didEnterWithPreviousState:) func didEnter(from previousState: GKState?)
  func update(deltaTime seconds: TimeInterval)
  @objc(willExitWithNextState:) func willExit(to nextState: GKState)
}

class GKStateMachine: NSObject {
  init(states: [GKState])
  var currentState: GKState? { get }
  func update(deltaTime seconds: TimeInterval)
  func canEnterState(_ stateClass: AnyClass) -> Bool
  @objc(enterState:) @discardableResult func enter(_ stateClass: AnyClass) -> Bool
}

protocol GKRandom {
  func nextInt() -> Int
  func nextInt(upperBound: Int) -> Int
  func nextUniform() -> Float
  func nextBool() -> Bool
}

class GKRandomSource: NSObject, GKRandom, NSSecureCoding, NSCopying {
  init()
  class func sharedRandom() -> GKRandomSource
  @objc(arrayByShufflingObjectsInArray:) func arrayByShufflingObjects(in array: [Any]) -> [Any]
}

class GKMersenneTwisterRandomSource: GKRandomSource {
  init(seed: UInt64)
  var seed: UInt64
}

class GKLinearCongruentialRandomSource: GKRandomSource {
  init(seed: UInt64)
  var seed: UInt64
}

class GKRandomDistribution: NSObject, GKRandom {
  init(randomSource: any GKRandom, lowestValue: Int, highestValue: Int)
  @objc(+distributionWithLowestValue:highestValue:) convenience init(lowestValue: Int, highestValue: Int)
  func nextInt() -> Int
  func nextInt(upperBound: Int) -> Int
  func nextUniform() -> Float
  func nextBool() -> Bool
}

class GKShuffledDistribution: GKRandomDistribution {}

class GKGaussianDistribution: GKRandomDistribution {
  init(randomSource: any GKRandom, mean: Float, deviation: Float)
}

class GKGraph: NSObject, NSCopying, NSSecureCoding {}

protocol GKSceneRootNodeType: NSObjectProtocol {}

extension SKScene: GKSceneRootNodeType {}

class GKScene: NSObject, NSCopying, NSSecureCoding {
  @objc(+sceneWithFileNamed:) convenience init?(fileNamed: String)
  var entities: [GKEntity] { get }
  var rootNode: (any GKSceneRootNodeType)?
  var graphs: [String: GKGraph] { get }
}
