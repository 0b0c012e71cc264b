/** All that a name could mean, whatever its access, its `#if` branch or the overload that inference chose. */
import { type Declared, type TypeContext, isValueEntity } from "../../indexer/semantics/model/entities.js";
import type { Scope } from "../../indexer/semantics/model/scope.js";
import { type Type, withoutDynamicSelf } from "../../indexer/semantics/model/types.js";
import type { CallExpression } from "../../indexer/syntax/tree.js";
import { parametersOfArguments } from "../analysis/callees.js";
import { allGenericParams, lookupTopLevel, lookupType, selfTypeOf, signatureOf } from "../analysis/front-end.js";
import { labelsCouldMatch, lookupMember, typeMemberOf } from "../analysis/unseen-names.js";

export function instanceOf(type: Type): Type {
  return withoutDynamicSelf(type.kind === "metatype" ? type.instance : type);
}

export function* scopesOf(from: Scope): Generator<Scope, undefined> {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) yield scope;
}

/** The `Self` of each type around a place, innermost first. */
export function typesAround(from: Scope): Type[] {
  const env = signatureOf(from.owner);
  return [...scopesOf(from)]
    .map(({ opens }) => opens)
    .filter((opens): opens is TypeContext => opens?.kind === "nominal" || opens?.kind === "extension")
    .map((context) => env.reduce(selfTypeOf(context)));
}

export function membersNamed(type: Type, name: string, from: Scope): readonly Declared[] {
  const members = lookupMember(type, name, signatureOf(from.owner));
  if (members.length > 0 || type.kind !== "nominal") return members;
  const member = typeMemberOf(type.decl, name, type, from);
  return member ? [member] : allGenericParams(type.decl).filter((param) => param.name === name);
}

/** Those of the bodies and types around a place, and not of the top level. */
export function nearbyNamed(name: string, from: Scope): Declared[] {
  return [
    ...[...scopesOf(from)].flatMap(({ locals = [] }) => locals.filter((local) => local.name === name)),
    ...typesAround(from).flatMap((type) => membersNamed(type, name, from)),
  ];
}

export function allNamed(name: string, from: Scope): Declared[] {
  const type = lookupType(name, from)?.entity;
  return [...new Set([...nearbyNamed(name, from), ...(type ? [type] : []), ...lookupTopLevel(name, from)])];
}

/** Only labels and counts decide. Where a trailing closure goes depends on the language mode, so it always fits. */
export function mayTakeArguments(entity: Declared, call: CallExpression): boolean {
  if (!isValueEntity(entity) || entity.kind === "variable" || entity.isPlainCase) return true;
  return call.trailingCount > 0
    ? labelsCouldMatch(entity.parameters, call)
    : parametersOfArguments(entity, call.args, 0) !== undefined;
}
