/** What a member overrides, and the requirements that it satisfies. */
import { witnessDeclaration } from "../../indexer/semantics/declarations/associated-types.js";
import { type Conformance, ownConformances } from "../../indexer/semantics/declarations/conformances.js";
import { type Declared, type Nominal, isRequirement, isValueEntity } from "../../indexer/semantics/model/entities.js";
import { contextsOf, nominalOf } from "../../indexer/semantics/lookup/extensions.js";
import { inheritedNominals } from "../../indexer/semantics/declarations/inheritance.js";
import type { Module } from "../../indexer/semantics/model/modules.js";
import { declaredType } from "../../indexer/semantics/generics/parameters.js";
import { membersOf } from "../../indexer/semantics/lookup/members.js";
import { overriddenBy } from "../../indexer/semantics/declarations/overrides.js";
import { couldWitness, witnessIn } from "../../indexer/semantics/declarations/witnesses.js";
import { restatedAssociatedTypes } from "../../indexer/walk/hierarchy.js";

/** Context by context: the stated ones, then those that they imply and no context states, nearest first. */
export function orderedConformances(nominal: Nominal, module: Module): Conformance[] {
  const conformances = ownConformances(nominal, module);
  const ordered = new Set<Nominal>();
  const contexts = contextsOf(nominal, module);
  const stated = new Set(contexts.flatMap(inheritedNominals));
  for (const context of contexts) {
    const reached = new Set(inheritedNominals(context));
    for (const protocol of reached) {
      ordered.add(protocol);
      for (const base of inheritedNominals(protocol)) if (!stated.has(base)) reached.add(base);
    }
  }
  return [...new Set([...ordered, ...conformances.keys()])].flatMap((protocol) => conformances.get(protocol) ?? []);
}

/** In the conformances of its own type, wherever they are stated. */
export function satisfiedRequirements(member: Declared): Declared[] {
  const nominal = member.context && nominalOf(member.context);
  const type = nominal && declaredType(nominal);
  if (type?.kind !== "nominal") return [];
  return orderedConformances(type.decl, member.module).flatMap(({ protocol, context }) =>
    membersOf(protocol)
      .named(member.name)
      .filter((requirement) =>
        isValueEntity(requirement)
          ? isValueEntity(member) && couldWitness(member, requirement) && witnessIn(context, requirement) === member
          : requirement.kind === "associatedType" && witnessDeclaration(type, member.name, member.module) === member,
      ),
  );
}

export function overriddenDeclarations(member: Declared): readonly Declared[] {
  if (member.kind === "associatedType") return restatedAssociatedTypes(member) as Declared[];
  if (!isValueEntity(member) || !member.context) return [];
  const bases = overriddenBy(member);
  return isRequirement(member) ? [...new Set(bases.flatMap((base) => [base, ...overriddenDeclarations(base)]))] : bases;
}
