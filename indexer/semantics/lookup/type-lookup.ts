/** Finds what a type name means: in a scope, or as a member of another type. */
import { isAccessible } from "./access.js";
import { isUnavailable } from "./availability.js";
import { holds } from "../declarations/conformances.js";
import { type Declared, type Nominal, type TypeContext, type TypeEntity, isTypeEntity } from "../model/entities.js";
import { nominalOf, protocolOf } from "./extensions.js";
import { archetypeBounds } from "../generics/archetypes.js";
import { associatedTypeIn, ownAssociatedType } from "../generics/equivalences.js";
import { allGenericParams, ownGenericParams, selfTypeOf } from "../generics/parameters.js";
import { type GenericSignature, substituteRequirement } from "../generics/signature.js";
import { signatureOf } from "../generics/signature-builder.js";
import { contextSubstitution } from "../generics/substitution.js";
import { classChain, inheritedNominals, protocolClosure, selfBounds, refines } from "../declarations/inheritance.js";
import { writtenMembers, protocolMembers } from "./members.js";
import { firstType } from "./nominal-names.js";
import { type Scope, visibleInRegion } from "../model/scope.js";
import { synthesizedCodingKeys } from "../declarations/synthesis.js";
import { lookupTopLevel } from "./top-level-lookup.js";
import { type Type, NONE } from "../model/types.js";

export interface FoundType {
  entity: TypeEntity;
  /** The type of which it is a member. */
  base: Type | undefined;
}

/** What a concrete type has from its protocols is considered last, after everything further out. */
export function lookupType(name: string, from: Scope): FoundType | undefined {
  let fromProtocol: FoundType | undefined;
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const { locals, opens } = scope;
    if (locals) {
      for (const entity of locals) if (entity.name === name && isTypeEntity(entity)) return { entity, base: undefined };
    }
    if (!opens) continue;
    const found =
      opens.kind === "nominal" || opens.kind === "extension"
        ? lookupInContext(opens, name, from)
        : genericParamNamed(ownGenericParams(opens), name);
    if (found?.base?.kind === "nominal" && protocolOf(found.entity.context)) fromProtocol ??= found;
    else if (found) return found;
  }
  const entity = firstType(lookupTopLevel(name, from), from);
  return entity && isTypeEntity(entity) ? { entity, base: undefined } : fromProtocol;
}

function genericParamNamed(params: readonly TypeEntity[], name: string): FoundType | undefined {
  for (let i = 0; i < params.length; i++) if (params[i].name === name) return { entity: params[i], base: undefined };
  return undefined;
}

function lookupInContext(context: TypeContext, name: string, from: Scope): FoundType | undefined {
  const nominal = nominalOf(context);
  // An extension of a nested type has the generic parameters of the types around that type as its own.
  const param = genericParamNamed(
    context.kind === "extension" ? allGenericParams(nominal).toReversed() : ownGenericParams(nominal),
    name,
  );
  if (param) return param;
  const base = selfTypeOf(context);
  const bounds = context.kind === "extension" && nominal.isProtocol ? selfBounds(context) : NONE;
  let entity = typeMemberOf(nominal, name, base, from);
  for (const bound of bounds) entity ??= typeMemberOf(bound, name, base, from);
  if (entity?.kind === "associatedType" && nominal.isProtocol)
    entity = nearestAssociatedType([nominal, ...bounds], name) ?? entity;
  return entity && { entity, base };
}

/** Of the associated types that no other restates, the compiler finds that of the last protocol named first. */
function nearestAssociatedType(protocols: readonly Nominal[], name: string): TypeEntity | undefined {
  const pending = [...protocols];
  const visited = new Set(pending);
  const declaring: Nominal[] = [];
  for (let protocol = pending.pop(); protocol; protocol = pending.pop()) {
    if (ownAssociatedType(protocol, name)) declaring.push(protocol);
    for (const base of inheritedNominals(protocol))
      if (base.isProtocol && !visited.has(base) && visited.add(base)) pending.push(base);
  }
  const nearest = declaring.find((each) => !declaring.some((other) => other !== each && refines(other, each)));
  return nearest && ownAssociatedType(nearest, name);
}

function typesAmong(members: readonly Declared[], from: Scope): TypeEntity[] {
  return visibleInRegion(members, from.region).filter(
    (member): member is TypeEntity => isTypeEntity(member) && isAccessible(member, from.file),
  );
}

/** Its own member type, or else a superclass's, or else a protocol's. */
export function typeMemberOf(nominal: Nominal, name: string, base: Type, from: Scope): TypeEntity | undefined {
  const module = from.file.module;
  if (nominal.isProtocol)
    return (
      typeAmong(protocolMembers(nominal, name, module), base, from) ?? typeOfRequiredClass(nominal, name, base, from)
    );
  for (const each of classChain(nominal)) {
    const members = writtenMembers(each, name, module);
    const found = members.length ? applicable(typesAmong(members, from), base, from) : undefined;
    if (found) return found;
  }
  if (name === "CodingKeys") return synthesizedCodingKeys(nominal);
  const inherited = protocolMembers(nominal, name, module);
  return inherited.length ? typeAmong(inherited, base, from) : undefined;
}

function typeOfRequiredClass(protocol: Nominal, name: string, base: Type, from: Scope): TypeEntity | undefined {
  for (const each of protocolClosure(protocol)) {
    for (const inherited of inheritedNominals(each)) {
      const found = inherited.isClass ? typeMemberOf(inherited, name, base, from) : undefined;
      if (found) return found;
    }
  }
  return undefined;
}

/** The type that the members of some protocols give. */
function typeAmong(members: readonly Declared[], base: Type, from: Scope): TypeEntity | undefined {
  const found = typesAmong(members, from);
  if (!found.length) return undefined;
  const associated = found.find((entity) => entity.kind === "associatedType");
  return (
    associated ??
    applicable(
      found.filter((entity) => !isUnavailable(entity)),
      base,
      from,
    )
  );
}

/** Of namesakes in differently constrained extensions, one whose constraints the base meets. */
function applicable(found: readonly TypeEntity[], base: Type, from: Scope): TypeEntity | undefined {
  if (found.length < 2) return found[0];
  const own = found.find(
    (entity) => entity.parent === from.owner || (from.owner.kind !== "module" && entity.parent === from.owner.parent),
  );
  return own ?? found.find((entity) => meetsContext(entity, base, signatureOf(from.owner))) ?? found[0];
}

/** Whether the constraints of the extension that holds a member are met by `base`. */
export function meetsContext(member: Declared, base: Type, env: GenericSignature): boolean {
  const { parent } = member;
  if (parent.kind !== "extension") return true;
  const { own } = signatureOf(parent);
  if (!own.length) return true;
  const substitution = contextSubstitution(base, parent, env);
  return own.every((requirement) => holds(substituteRequirement(requirement, substitution), env));
}

/** The declaration behind `T.Name`, where `T` is known only by its constraints. */
export function archetypeTypeMember(base: Type, name: string, from: Scope): TypeEntity | undefined {
  const env = signatureOf(from.owner);
  const reduced = env.reduce(base);
  if (reduced.kind === "nominal") return typeMemberOf(reduced.decl, name, reduced, from);
  if (reduced.kind !== "parameter" && reduced.kind !== "dependent" && reduced.kind !== "opaque") return undefined;
  const { protocols, superclass } = archetypeBounds(reduced, env);
  const associated = associatedTypeIn(protocols, name);
  if (associated) return associated;
  const inherited = superclass?.kind === "nominal" ? typeMemberOf(superclass.decl, name, superclass, from) : undefined;
  return (
    inherited ??
    typeAmong(
      [...protocols].flatMap((each) => writtenMembers(each, name, from.file.module)),
      reduced,
      from,
    )
  );
}
