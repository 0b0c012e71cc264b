import { Modifier } from "../../syntax/tree.js";
import { selfTypeOf } from "../generics/parameters.js";
import { nominalOf } from "../lookup/extensions.js";
import { ownMembers } from "../lookup/member-lookup.js";
import { membersOf, protocolMembers } from "../lookup/members.js";
import { type ValueEntity, isImported, isInitializer, isRequirement, isValueEntity } from "../model/entities.js";
import type { Question } from "../model/memo.js";
import { NONE } from "../model/types.js";
import { classChain, protocolClosure } from "./inheritance.js";
import { isDesignated } from "./synthesis.js";
import { couldWitness } from "./witnesses.js";

/** The superclass member that a member overrides, or the inherited requirements that a requirement restates. */
export function overriddenBy(member: ValueEntity): readonly ValueEntity[] {
  return member.overridden ?? member.module.program.memo.ask(OVERRIDDEN, member);
}

const OVERRIDDEN: Question<ValueEntity, readonly ValueEntity[]> = {
  answer: (member) => (isRequirement(member) ? restated(member) : overriddenInClass(member)),
  provisional: () => NONE,
  keep: (member, overridden) => (member.overridden = overridden),
};

function overriddenInClass(member: ValueEntity): readonly ValueEntity[] {
  const { context } = member;
  // A header overrides by declaring a member again.
  if (!context || !(member.is(Modifier.Override | Modifier.Required) || isImported(member))) return NONE;
  for (const superclass of classChain(nominalOf(context)).slice(1)) {
    const candidates = ownMembers(superclass, member.name, member.module).filter(
      (base): base is ValueEntity =>
        isValueEntity(base) &&
        couldWitness(member, base) &&
        (base.region === undefined || member.region !== undefined) &&
        (!isInitializer(base) || isDesignated(base) || base.is(Modifier.Required) || isImported(base)),
    );
    const matches = (mode: "exact" | "override") => (base: ValueEntity) =>
      member.module.program.checker.signaturesMatch(member, base, selfTypeOf(context), context, mode);
    const found =
      member.kind === "variable"
        ? candidates.at(0)
        : (candidates.find(matches("exact")) ?? candidates.find(matches("override")));
    if (found) return [found];
  }
  // An imported class has the members of its protocols as its own.
  const superclass = isImported(member) ? undefined : classChain(nominalOf(context)).find(isImported);
  const adopted = superclass ? protocolMembers(superclass, member.name, member.module) : NONE;
  return adopted
    .filter(isValueEntity)
    .filter((base) => isImported(base) && couldWitness(member, base))
    .slice(0, 1);
}

function restated(requirement: ValueEntity): readonly ValueEntity[] {
  const protocol = requirement.parent;
  if (protocol.kind !== "nominal" || requirement.attribute("_nonoverride")) return NONE;
  const matching = protocolClosure(protocol)
    .slice(1)
    .flatMap((base) => membersOf(base).named(requirement.name))
    .filter(isValueEntity)
    .filter(
      (base) =>
        couldWitness(requirement, base) &&
        requirement.module.program.checker.signaturesMatch(requirement, base, selfTypeOf(protocol), protocol, "exact"),
    );
  return matching.filter((base) => !matching.some((nearer) => overriddenBy(nearer).includes(base)));
}
