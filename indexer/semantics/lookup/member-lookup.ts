/** Finds the members of a type by name, before any overload is chosen. */
import { Modifier } from "../../syntax/tree.js";
import { isOpenEnded, missingSupertypes } from "../declarations/conformances.js";
import { callableType } from "../declarations/declared-types.js";
import { classChain, protocolClosure, superclassOf } from "../declarations/inheritance.js";
import { overriddenBy } from "../declarations/overrides.js";
import { implicitInitializers, inheritsConvenienceInitializers, isDesignated } from "../declarations/synthesis.js";
import { couldWitness } from "../declarations/witnesses.js";
import { wrapperVariable } from "../declarations/wrappers.js";
import { archetypeBounds } from "../generics/archetypes.js";
import type { GenericSignature } from "../generics/signature.js";
import { mayHaveMacroMember, statedMembers } from "../macros/stated-names.js";
import {
  type Callable,
  type Declared,
  type Nominal,
  isImported,
  isInitializer,
  isOperatorName,
  isRequirement,
  isValueEntity,
  sameLabels,
} from "../model/entities.js";
import type { Module } from "../model/modules.js";
import { sameType } from "../model/type-structure.js";
import { type Type, NONE, isArchetype, withoutOptionals } from "../model/types.js";
import { protocolMembers, writtenMembers } from "./members.js";

/** The members of a type and its extensions, written or synthesized. */
export function ownMembers(nominal: Nominal, name: string, module: Module): readonly Declared[] {
  const written = writtenMembers(nominal, name, module);
  if (name === "init") return [...written, ...implicitInitializers(nominal)];
  if (written.length || (name[0] !== "_" && name[0] !== "$") || nominal.module.catalog) return written;
  const memo = (module.view.of(nominal).wrapperMembers ??= new Map<string, readonly Declared[]>());
  let found = memo.get(name);
  if (!found) {
    const wrapped = writtenMembers(nominal, name.slice(1), module);
    found = wrapped.flatMap((member) => (member.kind === "variable" && wrapperVariable(member, name)) || NONE);
    memo.set(name, found);
  }
  return found;
}

/** Nearest first: the type's own, its superclasses', then its protocols'. What is overridden is left out. */
export function lookupInNominal(nominal: Nominal, name: string, module: Module): readonly Declared[] {
  return module.view.of(nominal).allMembers.get(name) ?? findAndKeep(nominal, name, module);
}

function findAndKeep(nominal: Nominal, name: string, module: Module): readonly Declared[] {
  return module.program.memo.track(
    () => findInNominal(nominal, name, module),
    (found) => module.view.of(nominal).allMembers.set(name, found),
  );
}

function findInNominal(nominal: Nominal, name: string, module: Module): readonly Declared[] {
  let members = protocolMembers(nominal, name, module);
  if (!nominal.isProtocol)
    members = members.length
      ? classMembers(nominal, name, module).concat(members)
      : classMembers(nominal, name, module);
  for (const missing of missingSupertypes(nominal, module))
    members = [...new Set(members.concat(writtenMembers(missing, name, module)))];
  if (!members.length) return statedMembers(nominal, name, module);
  let found = withoutOverridden(members);
  // On a concrete type a requirement gives way to its witness. One that stays is derived by the compiler.
  if (!nominal.isProtocol && !isOperatorName(name) && found.some(isRequirement)) {
    const witnesses = found
      .filter(isValueEntity)
      .filter((member) => !isRequirement(member) && member.region === undefined);
    const isWitnessed = (member: Declared): boolean =>
      isValueEntity(member) &&
      witnesses.some(
        (witness) =>
          couldWitness(witness, member) &&
          (nominal.module.catalog || !isConstrainedDefault(witness) || !isDerivable(member)),
      );
    found = found.filter((member) => !isRequirement(member) || !isWitnessed(member));
  }
  return found;
}

function isConstrainedDefault(member: Declared): boolean {
  return member.parent.kind === "extension" && member.parent.syntax.where.length > 0;
}

const DERIVABLE = new Set([
  "Equatable",
  "Hashable",
  "Comparable",
  "Encodable",
  "Decodable",
  "RawRepresentable",
  "CaseIterable",
  "CodingKey",
]);

export function isDerivable(requirement: Declared): boolean {
  return requirement.parent.kind === "nominal" && DERIVABLE.has(requirement.parent.standardName ?? "");
}

function classMembers(nominal: Nominal, name: string, module: Module): readonly Declared[] {
  if (!nominal.isClass) return ownMembers(nominal, name, module);
  const chain = classChain(nominal);
  const found = [...ownMembers(nominal, name, module)];
  if (name !== "init") {
    for (let i = 1; i < chain.length; i++) found.push(...ownMembers(chain[i], name, module));
    return found;
  }
  for (let i = 1; i < chain.length && inheritsConvenienceInitializers(chain[i - 1]); i++) {
    const inherited = ownMembers(chain[i], name, module).filter(isInitializer);
    // An imported class has all of its superclass's initializers, but for those that it declares again.
    if (isImported(chain[i - 1]) || isImported(chain[i])) {
      const nearer = found.filter(isInitializer);
      const isRepeated = (each: Callable): boolean =>
        nearer.some((own) => sameLabels(own, each) && (own.inheritedFrom === each || takeSameTypes(own, each)));
      found.push(...inherited.filter((each) => !isRepeated(each)));
      continue;
    }
    found.push(
      ...inherited.filter(
        (each) =>
          !isDesignated(each) &&
          !(each.is(Modifier.Required) && found.some((own) => isInitializer(own) && sameLabels(own, each))),
      ),
    );
  }
  return found;
}

function takeSameTypes(a: Callable, b: Callable): boolean {
  const theirs = callableType(b).params;
  return callableType(a).params.every(({ type }, i) =>
    sameType(withoutOptionals(type), withoutOptionals(theirs[i].type)),
  );
}

function withoutOverridden(members: readonly Declared[]): readonly Declared[] {
  if (members.length < 2) return members;
  let hidden: Set<Declared> | undefined;
  for (const member of members) {
    if (!isValueEntity(member) || member.region !== undefined) continue;
    if (member.is(Modifier.Override) || isRequirement(member) || isImported(member))
      for (const base of overriddenBy(member)) (hidden ??= new Set()).add(base);
  }
  return hidden ? members.filter((member) => !hidden.has(member)) : members;
}

/** The nominal types whose members a value of this type has. */
export function memberSources(type: Type, env: GenericSignature): readonly Nominal[] {
  switch (type.kind) {
    case "nominal":
      return [type.decl];
    case "unknown":
      return type.decl ? [type.decl] : NONE;
    case "dynamicSelf":
      return memberSources(type.base, env);
    case "expansion":
      return memberSources(type.pattern, env);
    default: {
      if (type.kind !== "existential" && !isArchetype(type)) return NONE;
      const protocols = type.kind === "existential" ? type.protocols : archetypeBounds(type, env).protocols;
      const superclass = superclassOf(type, env);
      return [...(superclass ? memberSources(superclass, env) : NONE), ...protocols];
    }
  }
}

export function lookupMember(type: Type, name: string, env: GenericSignature): readonly Declared[] {
  return type.kind === "nominal" ? lookupInNominal(type.decl, name, env.module) : lookupInSources(type, name, env);
}

function lookupInSources(type: Type, name: string, env: GenericSignature): readonly Declared[] {
  const sources = memberSources(type, env);
  if (sources.length === 1 && !sources[0].isProtocol) return lookupInNominal(sources[0], name, env.module);
  const members = new Set<Declared>();
  const protocols = new Set<Nominal>();
  for (const source of sources) {
    if (!source.isProtocol) for (const member of lookupInNominal(source, name, env.module)) members.add(member);
    else if (!protocols.has(source)) for (const protocol of protocolClosure(source)) protocols.add(protocol);
  }
  const holders = [...protocols].filter((protocol) => writtenMembers(protocol, name, env.module).length);
  for (const protocol of holders.sort((a, b) => protocolClosure(b).length - protocolClosure(a).length)) {
    for (const member of writtenMembers(protocol, name, env.module)) members.add(member);
  }
  return withoutOverridden([...members]);
}

/** Whether the type may have members that we cannot see, or one of this name. */
export function mayHaveUnknownMembers(type: Type, env: GenericSignature, name?: string): boolean {
  if (type.kind === "nominal")
    return isOpenEnded(type.decl, env.module) || mayHaveMacroMember(type.decl, name, env.module);
  if (type.kind === "unknown" || superclassOf(type, env)?.kind === "unknown") return true;
  for (const source of memberSources(type, env)) if (isOpenEnded(source, env.module)) return true;
  return false;
}
