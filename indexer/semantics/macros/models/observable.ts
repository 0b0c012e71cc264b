/** `@Observable` (SE-0395), and `@Perceptible`, its back-port. */
import { type MacroModel, TRACKED, activeMembersOf, backingVariable, quoted, trackedProperty } from "../model.js";

/** What a class that reports its accesses and mutations to a registrar has. */
export function registrarMembers(typeName: string, registrar: string, registrarType: string): string {
  const keyPath = `keyPath: Swift::KeyPath<${quoted(typeName)}, Member>`;
  return `
    private let ${registrar} = ${registrarType}()
    internal nonisolated func access<Member>(${keyPath})
    internal nonisolated func withMutation<Member, MutationResult>(${keyPath}, _ mutation: () throws -> MutationResult) rethrows -> MutationResult
  `;
}

function observing(name: string, module: string, importers: string[]): MacroModel {
  const ignored = [`${module}Ignored`, "ObservationIgnored"];
  return {
    name,
    modules: [module, ...importers],
    conformances: () => [name, "Observable"],
    memberAttributes: (_, member) => trackedProperty(member, ...ignored) && TRACKED,
    members: (site) =>
      registrarMembers(site.declaration.name, `_$${module.toLowerCase()}Registrar`, `${module}::${module}Registrar`) +
      activeMembersOf(site.declaration.members)
        .flatMap((member) => trackedProperty(member, ...ignored) ?? [])
        .map((property) => backingVariable(site, property))
        .join(""),
  };
}

export const OBSERVABLE = observing("Observable", "Observation", []);
export const PERCEPTIBLE = observing("Perceptible", "Perception", ["PerceptionCore", "ComposableArchitecture"]);
