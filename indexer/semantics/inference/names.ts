/** Finds what an unqualified name in an expression can mean. */
import { Modifier } from "../../syntax/tree.js";
import { type Declared, type Entity, type TypeContext, isTypeEntity, isValueEntity } from "../entities.js";

import { allGenericParams, ownGenericParams, selfTypeOf } from "../generics/parameters.js";
import { type Scope, visibleInRegion } from "../scope.js";
import { compareShadowing, lookupTopLevel } from "../top-level-lookup.js";
import { lookupType } from "../type-lookup.js";
import { NONE, metatype } from "../types.js";
import type { Candidate } from "./constraints.js";
import { hasLabels, visibleMembers } from "./members.js";
import type { System } from "./system.js";

function plain(entity: Declared): Candidate {
  return { entity, base: undefined, penalty: 0 };
}

/** The innermost declarations of a name of which one is `usable`; failing that, the innermost of all. */
export function lookupName(
  system: System,
  name: string,
  labels: readonly string[] | undefined,
  from: Scope,
  usable: (candidate: Candidate) => boolean,
): readonly Candidate[] {
  let innermost: readonly Candidate[] | undefined;
  let isInstanceContext = hasInstanceSelf(from.owner);
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const { locals, opens } = scope;
    let found: readonly Candidate[] = NONE;
    if (locals) {
      for (const local of locals) if (local.name === name && hasLabels(local, labels)) found = [...found, plain(local)];
    } else if (opens) {
      const isType = opens.kind === "nominal" || opens.kind === "extension";
      const param = (opens.kind === "extension" ? allGenericParams(opens) : ownGenericParams(opens)).findLast(
        (each) => each.name === name,
      );
      if (param) return [plain(param)];
      if (isType) {
        found = implicitMembers(system, opens, name, labels, from, isInstanceContext);
        isInstanceContext = false;
      }
    }
    if (!found.length) continue;
    if (found.some(usable)) return found;
    innermost ??= found;
  }
  const type = lookupType(name, from);
  if (type && (type.base || type.entity.parent.kind !== "module"))
    return [{ entity: type.entity, base: type.base && metatype(type.base), penalty: 0 }];
  const globals = unshadowed(visibleInRegion(lookupTopLevel(name, from.file), from.region), from)
    .filter((entity) => hasLabels(entity, labels) && !(entity.kind === "callable" && entity.form === "macro"))
    .map(plain);
  return innermost && !globals.some(usable) ? innermost : globals;
}

/** Functions overload across modules. A type or a variable hides all of its kind further away. */
function unshadowed(entities: readonly Declared[], from: Scope): readonly Declared[] {
  if (entities.length < 2) return entities;
  const hides = (a: Declared, b: Declared): boolean =>
    b.kind !== "callable" &&
    a.kind !== "callable" &&
    (isTypeEntity(a) && isTypeEntity(b)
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
  isInstanceContext: boolean,
): readonly Candidate[] {
  const self = system.env.reduce(selfTypeOf(context));
  const members = visibleMembers(system, self, name, from);
  if (!members.length) return NONE;
  const values = members.filter(isValueEntity).filter((member) => hasLabels(member, labels));
  if (!values.length) {
    const type = lookupType(name, from);
    return type
      ? [{ entity: type.entity, base: type.base && metatype(system.env.reduce(type.base)), penalty: 0 }]
      : NONE;
  }
  const reachable = values.filter((member) => member.isStatic !== isInstanceContext);
  // What needs another kind of `self` is an error to name, so valid code means something further out.
  const usable = reachable.length
    ? reachable
    : values.filter((member) => member.isStatic && !lookupTopLevel(name, from.file).length);
  return usable.map((entity) => ({ entity, base: entity.isStatic ? metatype(self) : self, penalty: 0 }));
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
