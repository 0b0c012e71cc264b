/** The members that the compiler adds to a type of the project so that it conforms. */
import { typeWitness, witnessDeclaration } from "../../indexer/semantics/declarations/associated-types.js";
import { ownConformances } from "../../indexer/semantics/declarations/conformances.js";
import { declare } from "../../indexer/semantics/model/declare.js";
import {
  type AssociatedType,
  type Declared,
  type Nominal,
  type TypeContext,
  TypeAlias,
  isValueEntity,
} from "../../indexer/semantics/model/entities.js";
import { declaredType } from "../../indexer/semantics/generics/parameters.js";
import { signatureOf } from "../../indexer/semantics/generics/signature-builder.js";
import { isDerivable } from "../../indexer/semantics/lookup/member-lookup.js";
import { membersOf } from "../../indexer/semantics/lookup/members.js";
import type { Module } from "../../indexer/semantics/model/modules.js";
import { innerScope } from "../../indexer/semantics/model/scope.js";
import { witnessIn } from "../../indexer/semantics/declarations/witnesses.js";
import type { Declaration } from "../../indexer/syntax/tree.js";
import { isOffered } from "./visibility.js";

export interface DerivedMember {
  entity: Declared;
  requirement: Declared;
}

export function derivedMembers(nominal: Nominal, module: Module): DerivedMember[] {
  return [...ownConformances(nominal, module).values()].flatMap(({ protocol, context }) =>
    membersOf(protocol)
      .all.filter((member) => isOffered(member))
      .flatMap((requirement) => {
        const entity = derive(nominal, context, requirement, module);
        if (entity) entity.implicit = true;
        return entity ? [{ entity, requirement }] : [];
      }),
  );
}

function derive(nominal: Nominal, context: TypeContext, requirement: Declared, module: Module): Declared | undefined {
  if (requirement.kind === "associatedType") return inferredAlias(nominal, context, requirement, module);
  if (!isValueEntity(requirement) || !isDerivable(requirement) || witnessIn(context, requirement)) return undefined;
  const [entity] = declare(requirement.head as Declaration, innerScope(context));
  entity.access = "public";
  return entity;
}

function inferredAlias(
  nominal: Nominal,
  context: TypeContext,
  requirement: AssociatedType,
  module: Module,
): TypeAlias | undefined {
  const type = declaredType(nominal);
  if (type.kind !== "nominal" || witnessDeclaration(type, requirement.name, module)) return undefined;
  const witness = typeWitness(type, requirement.name, signatureOf(context));
  if (!witness || witness.kind === "unknown") return undefined;
  const syntax = {
    ...requirement.syntax,
    kind: "typealias" as const,
    pos: -1,
    namePos: -1,
    inherited: [],
    where: [],
    type: undefined,
  };
  const alias = new TypeAlias(syntax, innerScope(context));
  alias.underlying = witness;
  alias.access = "public";
  return alias;
}
