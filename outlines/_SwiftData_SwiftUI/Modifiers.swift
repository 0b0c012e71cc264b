extension EnvironmentValues { var modelContext: ModelContext }
extension View {
  func modelContainer(_ container: ModelContainer) -> some View
  func modelContext(_ modelContext: ModelContext) -> some View
  func modelContainer(for modelType: any PersistentModel.Type, inMemory: Bool = false, isAutosaveEnabled: Bool = true, isUndoEnabled: Bool = false, onSetup: @escaping (Result<ModelContainer, any Error>) -> Void = _) -> some View
  func modelContainer(for modelTypes: [any PersistentModel.Type], inMemory: Bool = false, isAutosaveEnabled: Bool = true, isUndoEnabled: Bool = false, onSetup: @escaping (Result<ModelContainer, any Error>) -> Void = _) -> some View
}
extension Scene {
  func modelContainer(_ container: ModelContainer) -> some Scene
  func modelContext(_ modelContext: ModelContext) -> some Scene
  func modelContainer(for modelType: any PersistentModel.Type, inMemory: Bool = false, isAutosaveEnabled: Bool = true, isUndoEnabled: Bool = false, onSetup: @escaping (Result<ModelContainer, any Error>) -> Void = _) -> some Scene
  func modelContainer(for modelTypes: [any PersistentModel.Type], inMemory: Bool = false, isAutosaveEnabled: Bool = true, isUndoEnabled: Bool = false, onSetup: @escaping (Result<ModelContainer, any Error>) -> Void = _) -> some Scene
}
