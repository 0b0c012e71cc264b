/** Records one definition, with its parent and what it overrides or implements. */
import type { Relation } from "../../store/record.js";
import { type LinkKind, OccurrenceFlag, RelationRole, Role } from "../../store/vocabulary.js";
import { valueType } from "../semantics/declarations/declared-types.js";
import { overriddenBy } from "../semantics/declarations/overrides.js";
import { accessorOf, isSettable } from "../semantics/declarations/storage.js";
import { defaultedRequirements } from "../semantics/declarations/witnesses.js";
import { isGeneric } from "../semantics/generics/parameters.js";
import { signatureOf } from "../semantics/generics/signature-builder.js";
import { macroAccessors } from "../semantics/macros/expansion.js";
import {
  type AccessorEntity,
  type Declared,
  type Entity,
  type ValueEntity,
  type Variable,
  isImported,
  isRequirement,
  isValueEntity,
} from "../semantics/model/entities.js";
import { sameType } from "../semantics/model/type-structure.js";
import { NONE } from "../semantics/model/types.js";
import type { Span } from "../syntax/tree.js";
import type { WalkContext } from "./context.js";
import { defineGlobalPeers } from "./expansions.js";
import { restatedAssociatedTypes, witnessedRequirements } from "./hierarchy.js";
import { isLocalSymbol, isOverridable } from "./symbols.js";

/** The nearest enclosing declaration that is itself in the index, given whether locals are. */
function indexedParent(entity: Declared, withLocals: boolean): Entity | undefined {
  let { parent } = entity;
  while (parent.kind === "closure" || (parent.kind !== "module" && !withLocals && isLocalSymbol(parent)))
    parent = parent.parent;
  return parent.kind === "module" ? undefined : parent;
}

export function define(
  context: WalkContext,
  entity: Declared,
  span: Span | undefined,
  pos = entity.pos,
  flags = 0,
): void {
  const { out } = context;
  const relations: Relation[] = [];
  if (entity.context && !context.tree.excerpt?.omitsName(entity.name)) relateToBases(context, entity, pos, relations);
  const isParameter = entity.kind === "variable" && entity.isParameter && entity.parent.kind !== "closure";
  const parent = indexedParent(entity, !isParameter && isLocalSymbol(entity));
  if (parent) relations.push(out.relation(RelationRole.ChildOf, parent));
  const isDynamic = entity.kind === "callable" && entity.form === "func" && isOverridable(entity);
  const roles = Role.Definition | (entity.implicit ? Role.Implicit : 0) | (isDynamic ? Role.Dynamic : 0);
  out.add(out.symbol(entity), pos, roles, relations, flags, span);
}

function relateToBases({ out }: WalkContext, member: Declared, pos: number, relations: Relation[]): void {
  const relate = (kind: LinkKind, base: Entity): void => {
    const relation = out.relation(RelationRole.OverrideOf, base);
    if (!relations.some(({ symbol }) => symbol === relation.symbol)) relations.push(relation);
    out.link(kind, member, base, pos);
  };
  if (isValueEntity(member)) {
    for (const base of overriddenBy(member)) relate("overrides", base);
    const defaulted = defaultedRequirements(member);
    for (const requirement of defaulted) {
      const isRestated = defaulted.some((other) => overriddenBy(other).includes(requirement));
      if (!isRestated && hasSameSignature(member, requirement)) relate("default-implementation-of", requirement);
      else out.link("default-implementation-of", member, requirement, pos);
    }
  } else if (member.kind === "associatedType")
    for (const base of restatedAssociatedTypes(member)) relate("overrides", base);
  for (const requirement of witnessedRequirements(member)) relate("implements", requirement);
}

export function defineAccessor(context: WalkContext, accessor: AccessorEntity): void {
  const { out } = context;
  const { storage, form, syntax } = accessor;
  const relations: Relation[] = [];
  for (const base of syntax && storage.context ? overriddenBy(storage) : NONE) {
    const exists =
      form === "get" ||
      (form === "set" &&
        (isRequirement(base) ? base.accessors.some(({ kind }) => kind === "set") : isSettable(base, base.file)));
    if (exists) relations.push(out.relation(RelationRole.OverrideOf, accessorOf(base, form)));
  }
  const isNamed = form !== "_read" && form !== "_modify" && form !== "init";
  relations.push(out.relation(RelationRole.ChildOf | (isNamed ? RelationRole.AccessorOf : 0), storage));
  const roles = Role.Definition | (syntax ? 0 : Role.Implicit) | (isOverridable(accessor) ? Role.Dynamic : 0);
  out.add(out.symbol(accessor), accessor.pos, roles, relations, 0, syntax);
}

/** A variable with neither `get` nor `set` is given both, even if it is constant. */
export function defineVariable(context: WalkContext, variable: Variable, span: Span | undefined): void {
  define(context, variable, span);
  if (isImported(variable)) return;
  if (variable.accessors.some(({ kind }) => kind === "get" || kind === "set")) return;
  defineGlobalPeers(context, variable);
  // The compiler defines the accessors that a macro adds at the macro's attribute.
  context.out.withFlags(macroAccessors(variable) ? OccurrenceFlag.Supplementary : 0, () => {
    defineAccessor(context, accessorOf(variable, "get"));
    defineAccessor(context, accessorOf(variable, "set"));
  });
}

/** A variable bound by a pattern or a capture list. One that repeats an outer variable is that variable. */
export function defineLocal(context: WalkContext, variable: Declared): void {
  context.number(variable);
  if (variable.kind === "variable" && !variable.standsFor) defineVariable(context, variable, undefined);
}

export function defineParameter(context: WalkContext, parameter: Declared): void {
  if (parameter.name === "_" && parameter.parent.kind === "callable" && parameter.parent.form === "case") return;
  if (parameter.parent.kind !== "callable" || parameter.parent.form !== "case") context.number(parameter);
  define(
    context,
    parameter,
    undefined,
    parameter.pos,
    parameter.parent.kind === "closure" ? OccurrenceFlag.LocalsOnly : 0,
  );
}

/** The compiler relates a default only to a requirement whose type is the very same, each in its own signature. */
function hasSameSignature(a: ValueEntity, b: ValueEntity): boolean {
  const [ours, theirs] = [a, b].map((each) => signatureOf(each).reduce(valueType(each)));
  return isGeneric(a) === isGeneric(b) && sameType(ours, theirs);
}
