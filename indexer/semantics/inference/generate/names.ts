/** Finds what an unqualified name in an expression can mean. */
import { type NameExpression, Modifier } from "../../../syntax/tree.js";
import { wrapperVariable } from "../../declarations/wrappers.js";
import { allGenericParams, ownGenericParams, selfTypeOf } from "../../generics/parameters.js";
import { compareShadowing, lookupSelected, lookupTopLevel } from "../../lookup/top-level-lookup.js";
import { lookupType } from "../../lookup/type-lookup.js";
import { globalPeers } from "../../macros/expansion.js";
import { type Declared, type Entity, type TypeContext, isTypeEntity, isValueEntity } from "../../model/entities.js";
import { type Scope, visibleInRegion } from "../../model/scope.js";
import { type Type, NONE, metatype } from "../../model/types.js";
import type { Application, Candidate } from "../constraints.js";
import { someFitsLabels } from "../search/overloads.js";
import type { System } from "../system.js";
import { hasLabels, visibleMembers } from "./members.js";
import { narrowOverloads } from "./overload-index.js";

const MANY_OVERLOADS = 16;

function plain(entity: Declared): Candidate {
  return { entity, base: undefined, penalties: NONE };
}

export function lookupNameExpression(
  system: System,
  node: NameExpression,
  from: Scope,
  application?: Application,
): readonly Candidate[] {
  const { module, name, labels } = node;
  if (!module) return lookupName(system, name, labels, from, application);
  return visibleInRegion(lookupSelected(module, name, from), from.region)
    .filter((each) => hasLabels(each, labels))
    .map(plain);
}

/** The innermost declarations of a name of which one fits the call; failing that, the innermost of all. */
export function lookupName(
  system: System,
  name: string,
  labels: readonly string[] | undefined,
  from: Scope,
  application?: Application,
): readonly Candidate[] {
  let innermost: readonly Candidate[] | undefined;
  let isOutsideTypes = true;
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const { locals, opens } = scope;
    let found: readonly Candidate[] = NONE;
    if (locals) {
      for (let i = 0; i < locals.length; i++) {
        const local = locals[i];
        if (local.name === name && hasLabels(local, labels))
          found = found.length ? [...found, plain(local)] : [plain(local)];
      }
    } else if (opens) {
      const params = opens.kind === "extension" ? allGenericParams(opens) : ownGenericParams(opens);
      for (let i = params.length - 1; i >= 0; i--) if (params[i].name === name) return [plain(params[i])];
      if (opens.kind === "nominal" || opens.kind === "extension") {
        found = implicitMembers(system, opens, name, labels, from, isOutsideTypes, application);
        isOutsideTypes = false;
      }
    }
    if (!found.length) continue;
    if (someFitsLabels(found, application)) return found;
    innermost ??= found;
  }
  // Only the types around the name matter here, and a large set of functions is slow to search for a type.
  const type = lookupTopLevel(name, from).length > MANY_OVERLOADS ? undefined : lookupType(name, from);
  if (type && (type.base || type.entity.parent.kind !== "module"))
    return [{ entity: type.entity, base: type.base && metatype(type.base), penalties: NONE }];
  const globals = globalsNamed(system, name, labels, from, application);
  return innermost && !someFitsLabels(globals, application) ? innermost : globals;
}

function globalsNamed(
  system: System,
  name: string,
  labels: readonly string[] | undefined,
  from: Scope,
  application: Application | undefined,
): Candidate[] {
  if (name[0] === "$") return globalProjections(name, from);
  const visible = visibleInRegion(narrowOverloads(system, lookupTopLevel(name, from), application, false), from.region);
  const entities =
    visible.length < 2 || visible.every(({ kind }) => kind === "callable") ? visible : unshadowed(visible, from);
  const globals: Candidate[] = [];
  for (let i = 0; i < entities.length; i++) {
    const entity = entities[i];
    if (hasLabels(entity, labels) && !(entity.kind === "callable" && entity.form === "macro"))
      globals.push(plain(entity));
  }
  return globals;
}

function globalProjections(name: string, from: Scope): Candidate[] {
  return visibleInRegion(lookupTopLevel(name.slice(1), from), from.region)
    .filter((entity) => entity.kind === "variable")
    .flatMap(
      (variable) => wrapperVariable(variable, name) ?? globalPeers(variable).filter((peer) => peer.name === name),
    )
    .map(plain);
}

/** Functions overload across modules. A type or a variable hides all of its kind further away. */
function unshadowed(entities: readonly Declared[], from: Scope): readonly Declared[] {
  // The types of two imports of which neither shadows the other are overloads, chosen by how they are used.
  const areRivals = (a: Declared, b: Declared): boolean =>
    a.module !== b.module && a.kind === "nominal" && b.kind === "nominal" && !!(a.module.input ?? b.module.input);
  const hides = (a: Declared, b: Declared): boolean =>
    b.kind !== "callable" &&
    a.kind !== "callable" &&
    (isTypeEntity(a) && isTypeEntity(b) && !areRivals(a, b)
      ? entities.indexOf(a) < entities.indexOf(b)
      : compareShadowing(a, b, from.file) < 0);
  return entities.filter((entity) => !entities.some((other) => hides(other, entity)));
}

function implicitMembers(
  system: System,
  context: TypeContext,
  name: string,
  labels: readonly string[] | undefined,
  from: Scope,
  isInnermost: boolean,
  application: Application | undefined,
): readonly Candidate[] {
  const self = system.env.reduce(selfTypeOf(context));
  const members = visibleMembers(system, self, name, from, application);
  if (!members.length) return NONE;
  const isInstanceContext = isInnermost && hasInstanceSelf(from.owner);
  const base = isInstanceContext ? self : metatype(self);
  const reachable: Candidate[] = [];
  let hasValues = false;
  for (let i = 0; i < members.length; i++) {
    const entity = members[i];
    if (!isValueEntity(entity) || !hasLabels(entity, labels)) continue;
    hasValues = true;
    if (entity.isStatic !== isInstanceContext) reachable.push({ entity, base, penalties: NONE });
  }
  if (reachable.length) return reachable;
  if (!hasValues) {
    const type = lookupType(name, from);
    return type
      ? [{ entity: type.entity, base: type.base && metatype(system.env.reduce(type.base)), penalties: NONE }]
      : NONE;
  }
  // What needs another kind of `self` is an error to name, so valid code means something further out.
  return lookupTopLevel(name, from).length ? NONE : staticMembers(members, labels, metatype(self));
}

function staticMembers(members: readonly Declared[], labels: readonly string[] | undefined, base: Type): Candidate[] {
  return members
    .filter((each) => isValueEntity(each) && each.isStatic && hasLabels(each, labels))
    .map((entity) => ({ entity, base, penalties: NONE }));
}

/** Whether `self` is an instance in the member that encloses this declaration. */
export function hasInstanceSelf(owner: Entity): boolean {
  for (let entity = owner; entity.kind !== "module"; entity = entity.parent) {
    if (entity.kind === "nominal" || entity.kind === "extension") return false;
    const member = entity.kind === "accessor" ? entity.storage : entity;
    if (member.context && isValueEntity(member))
      return !member.isStatic && (entity.kind !== "variable" || entity.is(Modifier.Lazy));
  }
  return false;
}
