/** Which member of a conforming type satisfies each requirement. */
import { Modifier } from "../../syntax/tree.js";
import { selfTypeOf } from "../generics/parameters.js";
import { isUnavailable } from "../lookup/availability.js";
import { nominalOf, protocolOf } from "../lookup/extensions.js";
import { lookupInNominal } from "../lookup/member-lookup.js";
import { membersOf } from "../lookup/members.js";
import { lookupTopLevel } from "../lookup/top-level-lookup.js";
import {
  type Nominal,
  type TypeContext,
  type ValueEntity,
  isOperatorName,
  isRequirement,
  isValueEntity,
  sameLabels,
} from "../model/entities.js";
import type { Module } from "../model/modules.js";
import { NONE } from "../model/types.js";
import { ownConformances } from "./conformances.js";
import { classChain, protocolClosure } from "./inheritance.js";

const FIXITY = Modifier.Prefix | Modifier.Postfix;

/** Whether the two agree in kind, name and labels; their types are not looked at. */
export function couldWitness(witness: ValueEntity, requirement: ValueEntity): boolean {
  if (witness.kind === "callable" && witness.form === "case") {
    if (!requirement.isStatic) return false;
    return requirement.kind === "variable"
      ? witness.isPlainCase
      : !witness.isPlainCase && sameLabels(witness, requirement);
  }
  if (witness.isStatic !== requirement.isStatic && witness.context) return false;
  if (witness.kind === "variable" || requirement.kind === "variable") return witness.kind === requirement.kind;
  return (
    witness.form === requirement.form &&
    sameLabels(witness, requirement) &&
    !((witness.head.modifiers ^ requirement.head.modifiers) & FIXITY)
  );
}

/** Undefined where the compiler derives the witness, or where there is none. */
export function witnessIn(context: TypeContext, requirement: ValueEntity): ValueEntity | undefined {
  const known = (context.witnesses ??= new Map<ValueEntity, ValueEntity | undefined>());
  if (known.has(requirement)) return known.get(requirement);
  return context.module.program.memo.track(
    () => findWitness(context, requirement),
    (witness) => known.set(requirement, witness),
  );
}

function findWitness(context: TypeContext, requirement: ValueEntity): ValueEntity | undefined {
  const { name } = requirement;
  const members = lookupInNominal(nominalOf(context), name, context.module);
  const offered = isOperatorName(name) ? members.concat(lookupTopLevel(name, context.scope)) : members;
  const matching = offered.filter(
    (member): member is ValueEntity =>
      isValueEntity(member) &&
      !isRequirement(member) &&
      couldWitness(member, requirement) &&
      (member.region === undefined || context.region?.includes(member.region) === true) &&
      member.module.program.checker.signaturesMatch(member, requirement, selfTypeOf(context), context, "witness"),
  );
  if (matching.length < 2) return matching.at(0);
  const available = matching.filter((member) => !isUnavailable(member) || member.parent === context);
  return (available.length ? available : matching).reduce<ValueEntity | undefined>(
    (best, member) => (!best || member.module.program.checker.compareDeclarations(member, best) < 0 ? member : best),
    undefined,
  );
}

/** The witness that a type has, itself or through a superclass. */
export function witnessOf(nominal: Nominal, requirement: ValueEntity, module: Module): ValueEntity | undefined {
  const protocol = protocolOf(requirement.context);
  for (const each of classChain(nominal)) {
    const conformance = protocol && ownConformances(each, module).get(protocol);
    if (conformance) return witnessIn(conformance.context, requirement);
  }
  return undefined;
}

/** The requirements for which a member of a protocol extension is a default implementation. */
export function defaultedRequirements(member: ValueEntity): readonly ValueEntity[] {
  const { parent } = member;
  const protocol = parent.kind === "extension" ? protocolOf(parent) : undefined;
  if (!protocol || parent.kind !== "extension") return NONE;
  return protocolClosure(protocol)
    .flatMap((each) => membersOf(each).named(member.name))
    .filter(isValueEntity)
    .filter((requirement) => couldWitness(member, requirement))
    .filter((requirement) =>
      member.module.program.checker.signaturesMatch(member, requirement, selfTypeOf(parent), parent, "witness"),
    );
}
