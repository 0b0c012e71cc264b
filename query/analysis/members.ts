/** Lists all that can be named as a member of a type. */
import { allProtocols, conformsTo, holds, mayBeSame } from "../../indexer/semantics/declarations/conformances.js";
import { callableType } from "../../indexer/semantics/declarations/declared-types.js";
import {
  type Declared,
  type Extension,
  type Nominal,
  type TypeContext,
  fullName,
  isInitializer,
  isRequirement,
  isValueEntity,
} from "../../indexer/semantics/model/entities.js";
import { contextsOf, nominalOf } from "../../indexer/semantics/lookup/extensions.js";
import { ownGenericParams, selfTypeOf } from "../../indexer/semantics/generics/parameters.js";
import { signatureOf } from "../../indexer/semantics/generics/signature-builder.js";
import {
  type GenericSignature,
  type Requirement,
  substituteRequirement,
} from "../../indexer/semantics/generics/signature.js";
import { contextSubstitution } from "../../indexer/semantics/generics/substitution.js";
import { classChain, protocolClosure, refines } from "../../indexer/semantics/declarations/inheritance.js";
import { memberRequirements } from "../../indexer/semantics/inference/relate/opening.js";
import { lookupInNominal, memberSources } from "../../indexer/semantics/lookup/member-lookup.js";
import { membersOf } from "../../indexer/semantics/lookup/members.js";
import { overriddenBy } from "../../indexer/semantics/declarations/overrides.js";
import type { Scope } from "../../indexer/semantics/model/scope.js";
import { implicitInitializers } from "../../indexer/semantics/declarations/synthesis.js";
import { mapParts, typeKey } from "../../indexer/semantics/model/type-structure.js";
import {
  type Type,
  FunctionFlag,
  Has,
  NONE,
  UNKNOWN,
  isTypeParameter,
  opaqueType,
} from "../../indexer/semantics/model/types.js";
import { wrapperVariable } from "../../indexer/semantics/declarations/wrappers.js";
import { derivedMembers } from "./derived-members.js";
import { isOffered, isVisible } from "./visibility.js";

export interface Member {
  entity: Declared;
  /** From a superclass, or from a protocol that the type does not name itself. */
  isInherited: boolean;
  /** What a derived member satisfies. */
  requirement?: Declared;
  /** The type that has it. Where a type's arguments are open, an extension may say what they are. */
  self: Type;
}

/** Nearest first. Of two members that a use could not tell apart, only the nearer is listed. */
export function membersOfType(
  type: Type,
  from: Scope,
  wanted: (entity: Declared) => boolean,
  bindsParameters = false,
): Member[] {
  const env = signatureOf(from.owner);
  const found: Member[] = [];
  const seen = new Set<string | Declared>();
  const add = (member: Member): void => {
    const { entity, self } = member;
    if (seen.has(entity) || !wanted(entity) || !isVisible(entity, from) || !applies(entity, type, env)) return;
    const key = conflictKey(entity, self, env);
    if (key !== undefined && seen.has(key)) return;
    seen.add(key ?? entity).add(entity);
    for (let bases = [entity]; bases.length > 0;) {
      bases = bases.filter(isValueEntity).flatMap((each) => overriddenBy(each));
      for (const base of bases) seen.add(base);
    }
    found.push(member);
  };
  const addAll = (nominal: Nominal, isInherited: boolean, accepts: (entity: Declared) => boolean): void => {
    for (const context of contextsOf(nominal, env.module)) {
      const self = context.kind === "extension" ? selfIn(context, type, env, bindsParameters) : type;
      if (!self) continue;
      for (const entity of membersOf(context).all.flatMap(withWrapperVariables))
        if (accepts(entity)) add({ entity, isInherited, self });
    }
  };

  const sources = memberSources(type, env);
  const concrete = sources.find((source) => !source.isProtocol);
  const required = new Set(sources.filter((source) => source.isProtocol).flatMap((each) => protocolClosure(each)));
  const initializers = concrete ? lookupInNominal(concrete, "init", env.module) : NONE;
  for (const nominal of concrete ? classChain(concrete) : NONE) {
    const isInherited = nominal !== concrete;
    const isUsable = (entity: Declared): boolean =>
      !isInherited || !isInitializer(entity) || initializers.includes(entity);
    addAll(nominal, isInherited, isUsable);
    for (const entity of implicitInitializers(nominal).filter(isUsable)) add({ entity, isInherited, self: type });
    for (const derived of derivedMembers(nominal, env.module))
      if (isUsable(derived.entity) && conformsTo(type, nominalOf(derived.requirement.context!), env))
        add({ ...derived, isInherited, self: type });
  }
  const adopted = concrete ? allProtocols(concrete, env.module).filter((each) => conformsTo(type, each, env)) : NONE;
  for (const protocol of [...new Set([...required, ...adopted])].sort(byRefinement)) {
    const isNamed =
      required.has(protocol) && ![...required].some((other) => other !== protocol && refines(other, protocol));
    addAll(protocol, !isNamed, (entity) => required.has(protocol) || !isRequirement(entity));
  }
  return found;
}

function withWrapperVariables(entity: Declared): Declared | Declared[] {
  if (entity.kind !== "variable" || entity.head.attributes.length === 0) return entity;
  return [entity, ...["$", "_"].flatMap((prefix) => wrapperVariable(entity, prefix + entity.name) ?? [])];
}

/** The SDK's underscored protocols come last. */
export function byRefinement(a: Nominal, b: Nominal): number {
  return Number(isOffered(b)) - Number(isOffered(a)) || protocolClosure(b).length - protocolClosure(a).length;
}

/** Undefined where the extension does not apply. */
function selfIn(extension: Extension, type: Type, env: GenericSignature, bindsParameters: boolean): Type | undefined {
  const signature = signatureOf(extension);
  const bound = signature.reduce(selfTypeOf(extension));
  const isConcrete = signature.own.length > 0 && !(bound.has & Has.Parameter);
  if (meets(signature.own, extension, type, env)) return isConcrete && type.has & Has.Unknown ? bound : type;
  return bindsParameters &&
    isConcrete &&
    type.kind === "nominal" &&
    mayBeSame(mapParts(type, withoutParameters), bound, env)
    ? bound
    : undefined;
}

function withoutParameters(type: Type): Type {
  return isTypeParameter(type) ? UNKNOWN : mapParts(type, withoutParameters);
}

function meets(requirements: readonly Requirement[], context: TypeContext, type: Type, env: GenericSignature): boolean {
  if (requirements.length === 0) return true;
  const substitution = contextSubstitution(
    type.kind === "existential" ? opaqueType(undefined, 0, NONE, type) : type,
    context,
    env,
  );
  return requirements.every((each) => holds(substituteRequirement(each, substitution), env));
}

/** The `where` clause of a generic member is left to its arguments. */
function applies(entity: Declared, type: Type, env: GenericSignature): boolean {
  if (entity.kind !== "callable" || !entity.syntax?.where.length || ownGenericParams(entity).length > 0) return true;
  return meets(memberRequirements(entity), entity.context!, type, env);
}

/** Generic members never hide each other. */
function conflictKey(entity: Declared, type: Type, env: GenericSignature): string | undefined {
  if (!isValueEntity(entity)) return `type ${entity.name}`;
  const name = `${entity.isStatic} ${fullName(entity)}`;
  if (entity.kind === "variable") return name;
  if (ownGenericParams(entity).length > 0) return undefined;
  const { apply } = contextSubstitution(type, entity.context!, env);
  const { params, result, flags } = callableType(entity);
  const parts = [...params.map((param) => param.type), ...(entity.form === "init" ? [] : [result])];
  return [name, flags & FunctionFlag.Async, ...parts.map((part) => typeKey(apply(part)))].join(" ");
}

export function isInstanceMember(entity: Declared): boolean {
  return isValueEntity(entity) && !entity.isStatic && !isInitializer(entity);
}
