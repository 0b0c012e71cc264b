/**
 * Records what macros add. The compiler defines all of it at the macro's attribute. Here each added declaration is
 * defined where it comes from, as a supplementary occurrence, so that `def` leads there and `export` is not changed.
 */
import { OccurrenceFlag, RelationRole, Role } from "../../store/vocabulary.js";
import { inheritedNominals } from "../semantics/declarations/inheritance.js";
import { nominalOf } from "../semantics/lookup/extensions.js";
import { lookupInNominal } from "../semantics/lookup/member-lookup.js";
import { membersOf } from "../semantics/lookup/members.js";
import { globalPeers, macroExtensions } from "../semantics/macros/expansion.js";
import { allStatedMembers } from "../semantics/macros/stated-names.js";
import type { Declared, TypeContext, Variable } from "../semantics/model/entities.js";
import type { WalkContext } from "./context.js";
import { recordOutsideWitnesses } from "./hierarchy.js";

export function defineExpansions(context: WalkContext, owner: TypeContext): void {
  const { out } = context;
  const nominal = nominalOf(owner);
  const stated = allStatedMembers(owner, nominal).filter((each) =>
    lookupInNominal(nominal, each.name, owner.module).includes(each),
  );
  for (const member of [...membersOf(owner).all.filter(({ head }) => head.isExpanded), ...stated])
    defineAdded(context, member);
  for (const extension of owner.kind === "nominal" ? macroExtensions(owner) : []) {
    for (const protocol of inheritedNominals(extension))
      if (!protocol.isMissing) out.link("conforms-to", owner, protocol, extension.pos);
    out.withFlags(OccurrenceFlag.Supplementary, () => recordOutsideWitnesses(context, extension, extension.pos));
  }
}

export function defineGlobalPeers(context: WalkContext, variable: Variable): void {
  if (variable.parent.kind !== "module" || !variable.head.attributes.length) return;
  for (const peer of globalPeers(variable)) defineAdded(context, peer);
}

function defineAdded(context: WalkContext, entity: Declared): void {
  const { out } = context;
  const relations = entity.context ? [out.relation(RelationRole.ChildOf, entity.context)] : [];
  out.add(out.symbol(entity), entity.pos, Role.Definition | Role.Implicit, relations, OccurrenceFlag.Supplementary);
  if (entity.kind === "nominal") defineExpansions(context, entity);
}

/** The written declaration whose name an added one bears, perhaps after `$` or `_`: a use of the one is of both. */
export function writtenOrigin(entity: Declared): Declared | undefined {
  let owner = entity.context;
  while (owner?.head.isExpanded) owner = owner.context;
  const named = (name: string): readonly Declared[] =>
    owner ? membersOf(owner).named(name) : entity.module.topLevel(name);
  return [...named(entity.name), ...(/^[$_]/.test(entity.name) ? named(entity.name.slice(1)) : [])].find(
    (each) => each.pos === entity.pos && each.file === entity.file && !each.head.isExpanded,
  );
}
