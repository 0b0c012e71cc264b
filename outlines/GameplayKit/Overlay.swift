extension GKEntity {
  func component<ComponentType: GKComponent>(ofType componentClass: ComponentType.Type) -> ComponentType?
  func removeComponent<ComponentType: GKComponent>(ofType componentClass: ComponentType.Type)
}

extension GKStateMachine {
  func state<StateType: GKState>(forClass stateClass: StateType.Type) -> StateType?
}
