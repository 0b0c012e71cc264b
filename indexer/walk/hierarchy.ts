/** Records what a type or an extension inherits, conforms to and extends, and the witnesses of its conformances. */
import type { Relation } from "../../store/record.js";
import { OccurrenceFlag, RelationRole, Role } from "../../store/vocabulary.js";
import { usrOf } from "../mangling/usr.js";
import { witnessDeclaration } from "../semantics/declarations/associated-types.js";
import { allProtocols, ownConformances } from "../semantics/declarations/conformances.js";
import { inferredAlias } from "../semantics/declarations/derived-members.js";
import { classChain, inheritedNominals, protocolClosure, refines } from "../semantics/declarations/inheritance.js";
import { witnessIn, witnessOf } from "../semantics/declarations/witnesses.js";
import { ownAssociatedType } from "../semantics/generics/equivalences.js";
import { declaredType } from "../semantics/generics/parameters.js";
import { nominalOf } from "../semantics/lookup/extensions.js";
import { activeMembers } from "../semantics/lookup/members.js";
import { entityNamedBy, nominalsNamedBy } from "../semantics/lookup/nominal-names.js";
import {
  type AssociatedType,
  type Declared,
  type Entity,
  type Extension,
  type Nominal,
  type TypeAlias,
  type TypeContext,
  isLocal,
  isPrebuilt,
  isValueEntity,
} from "../semantics/model/entities.js";
import { append } from "../semantics/model/modules.js";
import { innerScope } from "../semantics/model/scope.js";
import { NONE } from "../semantics/model/types.js";
import type { TypeNode } from "../syntax/tree.js";
import type { WalkContext } from "./context.js";
import { isHiddenBySdk, isIndexed } from "./symbols.js";
import { targetOf, walkType } from "./types.js";

/** The requirements that each declaration satisfies, in the conformances that a context states or implies. */
function witnessTable(context: TypeContext): Map<Declared, Declared[]> {
  return context.module.program.memo.cached(collectWitnesses, context);
}

function collectWitnesses(context: TypeContext): Map<Declared, Declared[]> {
  const table = new Map<Declared, Declared[]>();
  const nominal = nominalOf(context);
  if (nominal.isProtocol) return table;
  const type = declaredType(nominal);
  const isInactiveExtension = context.region !== nominal.region;
  const protocols = isInactiveExtension
    ? new Set(inheritedNominals(context).flatMap(protocolClosure))
    : [...ownConformances(nominal, context.module).values()]
        .filter((each) => each.context === context)
        .map((each) => each.protocol);
  const superclass = classChain(nominal).at(1);
  const base = superclass && declaredType(superclass);
  const inherited = superclass ? allProtocols(superclass, context.module) : NONE;
  for (const protocol of new Set(
    context === nominal
      ? [...protocols, ...inheritedProtocols(nominal)]
      : [...protocols].filter((each) => !inherited.includes(each)),
  )) {
    for (const requirement of activeMembers(protocol)) {
      if (isHiddenBySdk(requirement)) continue;
      const witness = isValueEntity(requirement)
        ? superclass && inherited.includes(protocol)
          ? witnessOf(superclass, requirement, context.module)
          : witnessIn(context, requirement)
        : requirement.kind === "associatedType" && type.kind === "nominal"
          ? (witnessDeclaration(
              inherited.includes(protocol) && base?.kind === "nominal" ? base : type,
              requirement.name,
              context.module,
            ) ??
            (context.module.program.followsSwift62 ? inferredAlias(nominal, requirement, context.module) : undefined))
          : undefined;
      if (witness && isIndexed(witness) && !isDerived(witness) && !isHiddenBySdk(witness))
        append(table, witness, requirement);
    }
  }
  return table;
}

/** Made up for a conformance, so that it has no place in the source. */
function isDerived(witness: Declared): boolean {
  return witness.implicit && witness.pos < 0;
}

export function witnessedRequirements(member: Declared): readonly Declared[] {
  return (member.context && witnessTable(member.context).get(member)) ?? NONE;
}

/** A witness that is written elsewhere occurs, implicitly, where the conformance is stated. */
export function recordOutsideWitnesses({ out }: WalkContext, context: TypeContext, pos: number): void {
  for (const [witness, requirements] of witnessTable(context)) {
    if (witness.parent === context) continue;
    for (const requirement of requirements) {
      const relations = [
        out.relation(RelationRole.OverrideOf, requirement),
        out.relation(RelationRole.ContainedBy, context),
      ];
      out.add(out.symbol(witness), pos, Role.Implicit, relations, isLocal(context) ? OccurrenceFlag.LocalsOnly : 0);
      out.link("implements", witness, requirement, pos);
    }
  }
}

export function restatedAssociatedTypes({ parent, name }: AssociatedType): readonly Entity[] {
  if (parent.kind !== "nominal") return NONE;
  const declaring = protocolClosure(parent)
    .slice(1)
    .filter((protocol) => ownAssociatedType(protocol, name));
  const nearest = declaring.filter((each) => !declaring.some((other) => other !== each && refines(other, each)));
  return nearest.flatMap((protocol) => ownAssociatedType(protocol, name) ?? []);
}

export function walkInherited(context: WalkContext, owner: TypeContext, node: TypeNode, at = node.pos): void {
  const { out } = context;
  if (node.kind === "compositionType") {
    // The compiler states every base of a composition at its start.
    for (const [index, member] of node.types.entries()) {
      if (index) walkType(context, member);
      walkInherited(context, owner, member, node.pos);
    }
    return;
  }
  // The global actor of an isolated conformance (SE-0470).
  if (node.kind === "attributedType") for (const { type } of node.attributes) walkType(context, type);
  if (node.kind === "attributedType" || node.kind === "parenType") return walkInherited(context, owner, node.base);
  const isSuppressed = node.kind === "suppressedType";
  const named = isSuppressed ? node.base : node;
  if (owner.kind === "extension") preferOuterProtocol(context, owner, named);
  const target = named.kind === "namedType" ? targetOf(context, named) : undefined;
  if (named.kind !== "namedType" || !target) return walkType(context, node);
  // A local type is not in the index, so nothing is related to it.
  const relations = isLocal(owner) ? NONE : [out.relation(RelationRole.BaseOf, owner)];
  const bases = target.kind === "nominal" ? [target] : nominalsNamedBy(named, context.scope);
  const isDirect = target.kind === "nominal" && !isSuppressed;
  if (at === node.pos) walkType(context, named, isDirect ? relations : NONE);
  else if (isDirect) out.add(out.symbol(target), at, Role.Reference, relations);
  if (isSuppressed && bases.length) return out.add(out.symbol(bases[0]), node.pos, Role.Reference, relations);
  if (target.kind === "alias" && usrOf(owner)) recordAliased(context, target, named.namePos, relations);
  const nominal = nominalOf(owner);
  for (const base of bases) {
    if (base.isMissing || (!base.isProtocol && !base.isClass)) continue;
    const conforms = base.isProtocol && !nominal.isProtocol;
    const extension = owner.kind === "extension" ? owner : undefined;
    out.link(
      conforms ? "conforms-to" : "inherits-from",
      nominal,
      base,
      // The bases of a header's type have no places of their own.
      named.namePos < 0 ? owner.pos : named.namePos,
      extension,
      extension && conditionsOf(context, extension),
    );
  }
}

/** The types that an alias stands for occur implicitly where it is named, as do the aliases on the way to them. */
function recordAliased(
  context: WalkContext,
  alias: TypeAlias,
  pos: number,
  relations: readonly Relation[],
  seen = new Set<Entity>([alias]),
): void {
  const { out } = context;
  const written = alias.syntax.type;
  // The compiler has no syntax for the parts of an SDK's composition, such as `Codable`.
  if (isPrebuilt(alias) && written?.kind === "compositionType") return;
  for (const node of written?.kind === "compositionType" ? written.types : written ? [written] : NONE) {
    const inner = entityNamedBy(node, innerScope(alias));
    const bases =
      inner?.kind === "alias"
        ? [inner]
        : nominalsNamedBy(node, innerScope(alias)).filter(({ isMissing }) => !isMissing);
    for (const base of bases) {
      if (seen.has(base) || !seen.add(base)) continue;
      out.add(out.symbol(base), pos, Role.Reference | Role.Implicit, base.kind === "alias" ? NONE : relations);
      if (base.kind === "alias") recordAliased(context, base, pos, relations, seen);
    }
  }
}

function conditionsOf({ source }: WalkContext, { syntax }: Extension): string {
  const { where } = syntax;
  return where.length
    ? source.text.slice(where[0].left.pos, where[where.length - 1].right.end).replace(/\s+/g, " ")
    : "";
}

/**
 * A subclass repeats the witnesses of the conformances that it inherits, as far as the compiler has worked them out.
 * It always has for another module. Within the module it depends on how the build batches files, and
 * the conformances that are stated outright are the ones that it usually has.
 */
function inheritedProtocols(nominal: Nominal): Nominal[] {
  return classChain(nominal)
    .slice(1)
    .flatMap((ancestor) => [...ownConformances(ancestor, nominal.module).values()])
    .filter(
      ({ protocol, context }) => context.module !== nominal.module || inheritedNominals(context).includes(protocol),
    )
    .map(({ protocol }) => protocol);
}

/** In `extension Array: Index`, a protocol of that name is meant, and not the array's own `Index`. */
function preferOuterProtocol(context: WalkContext, extension: TypeContext, node: TypeNode): void {
  if (node.kind !== "namedType" || node.base) return;
  const outer = entityNamedBy(node, extension.scope);
  if (outer?.kind === "nominal" && outer.isProtocol) context.tree.typeNames.targets.set(node, outer);
}
