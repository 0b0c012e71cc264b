/** `@ObservableState`, of the Composable Architecture. */
import type { Declaration } from "../../../syntax/tree.js";
import {
  type MacroModel,
  type Property,
  TRACKED,
  activeMembersOf,
  backingVariable,
  exportedAccess,
  trackedProperty,
} from "../model.js";

/** A wrapped property, such as a `@Shared` one, does its own tracking. */
function observed(member: Declaration): Property | undefined {
  const property = trackedProperty(member);
  const isWrapped = property?.declaration.attributes.some(
    ({ type, name }) => type && name !== "ObservationStateTracked",
  );
  return isWrapped ? undefined : property;
}

export const OBSERVABLE_STATE: MacroModel = {
  name: "ObservableState",
  modules: ["ComposableArchitecture"],
  conformances: () => ["ObservableState", "Observable"],
  memberAttributes: (_, member) => observed(member) && TRACKED,
  members(site) {
    const { declaration } = site;
    const properties = activeMembersOf(declaration.members).flatMap((member) => observed(member) ?? []);
    return `
      ${declaration.kind === "struct" ? "var _$observationRegistrar: ObservationStateRegistrar { get set }" : ""}
      ${exportedAccess(declaration)}var _$id: ObservableStateID { get }
      ${exportedAccess(declaration)}mutating func _$willModify()
      ${properties.map((property) => backingVariable(site, property)).join("")}
    `;
  },
};
