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
extension AppStorage {
  init(wrappedValue: Value, _ key: String, store: UserDefaults? = nil) where Value == PersistentIdentifier
  init(_ key: String, store: UserDefaults? = nil) where Value == PersistentIdentifier?
}
extension SceneStorage {
  init(wrappedValue: Value, _ key: String) where Value == PersistentIdentifier
  init(_ key: String) where Value == PersistentIdentifier?
}
struct ModelDocument {}
extension DocumentGroup where Document == ModelDocument {
  init(editing modelType: any PersistentModel.Type, contentType: UTType, editor: @escaping () -> Content, prepareDocument: @escaping (ModelContext) -> Void = _)
  init(editing modelTypes: [any PersistentModel.Type], contentType: UTType, editor: @escaping () -> Content, prepareDocument: @escaping (ModelContext) -> Void = _)
  init(editing contentType: UTType, migrationPlan: any SchemaMigrationPlan.Type, editor: @escaping () -> Content, prepareDocument: @escaping (ModelContext) -> Void = _)
  init(viewing modelType: any PersistentModel.Type, contentType: UTType, viewer: @escaping () -> Content)
  init(viewing modelTypes: [any PersistentModel.Type], contentType: UTType, viewer: @escaping () -> Content)
  init(viewing contentType: UTType, migrationPlan: any SchemaMigrationPlan.Type, viewer: @escaping () -> Content)
}
