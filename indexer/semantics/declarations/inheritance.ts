import type { RequirementNode } from "../../syntax/tree.js";
import { archetypeBounds } from "../generics/archetypes.js";
import { allGenericParams } from "../generics/parameters.js";
import type { GenericSignature } from "../generics/signature.js";
import { Substitution } from "../generics/substitution.js";
import { nominalsNamedBy } from "../lookup/nominal-names.js";
import type { Extension, Nominal, TypeContext } from "../model/entities.js";
import type { Question } from "../model/memo.js";
import { innerScope } from "../model/scope.js";
import { type NominalType, type Type, Has, NONE, isArchetype, nominalType } from "../model/types.js";
import { resolveType } from "./type-resolution.js";

/** The types in a context's inheritance clause, and for a protocol also its `Self: T` requirements. */
export function inheritedNominals(context: TypeContext): readonly Nominal[] {
  return context.inherited ?? resolveInherited(context);
}

function resolveInherited(context: TypeContext): readonly Nominal[] {
  context.inherited = NONE;
  const inherited = context.syntax.inherited.flatMap((node) => {
    // A nested type hides an outer one only where no outer one exists: `struct Error: Error` is not a cycle.
    const outer = nominalsNamedBy(node, context.scope);
    return outer.some((each) => each.isMissing) ? nominalsNamedBy(node, innerScope(context)) : outer;
  });
  if (context.kind === "nominal" && context.isProtocol) inherited.push(...boundsOfSelf(context, context.syntax.where));
  return (context.inherited = inherited.filter((each) => each !== context));
}

function boundsOfSelf(context: TypeContext, where: readonly RequirementNode[]): Nominal[] {
  return where.flatMap(({ kind, left, right }) =>
    kind === "conformance" && left.kind === "namedType" && left.name === "Self" && !left.base
      ? nominalsNamedBy(right, context.scope)
      : NONE,
  );
}

/** What a protocol extension's `where` clause requires `Self` to conform to or inherit from. */
export function selfBounds(extension: Extension): readonly Nominal[] {
  return (extension.selfBounds ??= boundsOfSelf(extension, extension.syntax.where));
}

/** A protocol and all that it refines, each before those that it refines. */
export function protocolClosure(protocol: Nominal): readonly Nominal[] {
  return protocol.protocolClosure ?? collectClosure(protocol);
}

function collectClosure(protocol: Nominal): readonly Nominal[] {
  const visited = new Set<Nominal>();
  const order: Nominal[] = [];
  const visit = (each: Nominal): void => {
    if (!each.isProtocol || visited.has(each)) return;
    visited.add(each);
    inheritedNominals(each).toReversed().forEach(visit);
    order.push(each);
  };
  visit(protocol);
  return (protocol.protocolClosure = order.reverse());
}

export function refines(protocol: Nominal, base: Nominal): boolean {
  return protocolClosure(protocol).includes(base);
}

function statedSuperclass(nominal: Nominal): Nominal | undefined {
  const inherited = nominal.isClass ? inheritedNominals(nominal).at(0) : undefined;
  return inherited?.isClass ? inherited : undefined;
}

/** A class and its superclasses. One of a missing module ends the chain, as a cycle does. */
export function classChain(nominal: Nominal): readonly Nominal[] {
  if (nominal.classChain) return nominal.classChain;
  const chain: Nominal[] = [];
  for (let each: Nominal | undefined = nominal; each && !chain.includes(each); each = statedSuperclass(each)) {
    chain.push(each);
  }
  // While the last one's inheritance clause is being resolved, the chain may yet grow.
  const last = chain[chain.length - 1];
  if (!last.isClass || last.inherited !== NONE) nominal.classChain = chain;
  return chain;
}

/** In terms of the class's own generic parameters. */
export function declaredSuperclass(nominal: Nominal): Type | undefined {
  const { superclass } = nominal;
  return (superclass === undefined ? nominal.module.program.memo.ask(SUPERCLASS, nominal) : superclass) ?? undefined;
}

const SUPERCLASS: Question<Nominal, Type | null> = {
  answer(nominal) {
    const base = statedSuperclass(nominal);
    if (!base || classChain(base).includes(nominal)) return null;
    const isGeneric = allGenericParams(base).length > 0 || base.isMissing;
    const type = resolveType(nominal.syntax.inherited[0], isGeneric ? innerScope(nominal) : nominal.scope);
    const superclass = type.kind === "existential" ? type.superclass : type;
    return superclass?.kind === "unknown" || (superclass?.kind === "nominal" && superclass.decl === base)
      ? superclass
      : null;
  },
  provisional: () => null,
  keep: (nominal, superclass) => (nominal.superclass = superclass),
};

export function superclassOf(type: Type, env: GenericSignature): Type | undefined {
  if (type.kind === "dynamicSelf") return type.base;
  if (type.kind === "existential") return type.superclass ?? classRequiredBy(type.protocols);
  if (isArchetype(type)) return archetypeBounds(type, env).superclass;
  if (type.kind !== "nominal" || !type.decl.isClass) return undefined;
  const superclass = declaredSuperclass(type.decl);
  if (!superclass || !(superclass.has & Has.Parameter)) return superclass;
  return new Substitution(allGenericParams(type.decl), type.args, env).apply(superclass);
}

function classRequiredBy(protocols: readonly Nominal[]): Type | undefined {
  for (const protocol of protocols.flatMap(protocolClosure)) {
    const base = inheritedNominals(protocol).find((each) => each.isClass && !each.isMissing);
    if (base && !allGenericParams(base).length) return resolveDeclared(base);
  }
  return undefined;
}

function resolveDeclared(decl: Nominal): Type {
  return (decl.declaredType ??= nominalType(decl, NONE));
}

/** The type as an instance of `base`, which is the type's own declaration or one of its superclasses. */
export function upcast(type: Type, base: Nominal, env: GenericSignature): NominalType | undefined {
  for (let current: Type | undefined = type; current; current = superclassOf(current, env)) {
    if (current.kind === "nominal" && current.decl === base) return current;
  }
  return undefined;
}

export function rawTypeOf(nominal: Nominal): Type | undefined {
  if (nominal.syntax.kind !== "enum" || !nominal.syntax.inherited.length) return undefined;
  const [node] = nominal.syntax.inherited;
  const first = nominalsNamedBy(node, nominal.scope).at(0);
  return first && !first.isProtocol && !first.isMissing ? resolveType(node, nominal.scope) : undefined;
}
