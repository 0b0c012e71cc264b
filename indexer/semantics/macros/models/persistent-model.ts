/** SwiftData's `@Model`. */
import { type MacroModel, TRACKED, exportedAccess, quoted, trackedProperty } from "../model.js";
import { registrarMembers } from "./observable.js";

export const PERSISTENT_MODEL: MacroModel = {
  name: "Model",
  modules: ["SwiftData"],
  conformances: () => ["PersistentModel", "Observable", "Sendable"],
  memberAttributes: (_, member) => trackedProperty(member, "Transient") && TRACKED,
  members({ declaration }) {
    const access = exportedAccess(declaration);
    const backingData = `any SwiftData::BackingData<${quoted(declaration.name)}>`;
    return `
      ${access}var persistentBackingData: ${backingData} { get set }
      ${access}static var schemaMetadata: [SwiftData::Schema.PropertyMetadata] { get }
      ${access}required init(backingData: ${backingData})
      ${registrarMembers(declaration.name, "_$observationRegistrar", "Observation::ObservationRegistrar")}
    `;
  },
};

export const MODEL_ACTOR: MacroModel = {
  name: "ModelActor",
  modules: ["SwiftData"],
  conformances: () => ["ModelActor"],
  members({ declaration }) {
    const access = exportedAccess(declaration);
    return `
      ${access}nonisolated let modelExecutor: any SwiftData::ModelExecutor
      ${access}nonisolated let modelContainer: SwiftData::ModelContainer
      ${access}init(modelContainer: SwiftData::ModelContainer)
    `;
  },
};
