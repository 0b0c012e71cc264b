/** What a member overrides, and the requirements that it satisfies. */
import { witnessDeclaration } from "../../indexer/semantics/associated-types.js";
import { ownConformances } from "../../indexer/semantics/conformances.js";
import { type Declared, isValueEntity } from "../../indexer/semantics/entities.js";
import { nominalOf } from "../../indexer/semantics/extensions.js";
import { compareProtocols } from "../../indexer/semantics/generics/equivalences.js";
import { declaredType } from "../../indexer/semantics/generics/parameters.js";
import { membersOf } from "../../indexer/semantics/members.js";
import { overriddenBy } from "../../indexer/semantics/overrides.js";
import { couldWitness, witnessIn } from "../../indexer/semantics/witnesses.js";
import { restatedAssociatedTypes } from "../../indexer/walk/hierarchy.js";

/** In the conformances of its own type, wherever they are stated. */
export function satisfiedRequirements(member: Declared): Declared[] {
  const nominal = member.context && nominalOf(member.context);
  const type = nominal && declaredType(nominal);
  if (type?.kind !== "nominal") return [];
  const conformances = [...ownConformances(type.decl, member.module).values()];
  return conformances
    .sort((a, b) => compareProtocols(a.protocol, b.protocol))
    .flatMap(({ protocol, context }) =>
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
  return isValueEntity(member) && member.context ? overriddenBy(member) : [];
}
