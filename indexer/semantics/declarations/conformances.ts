import { Modifier } from "../../syntax/tree.js";
import { archetypeBounds } from "../generics/archetypes.js";
import { signatureOf } from "../generics/signature-builder.js";
import { type GenericSignature, type Requirement, substituteRequirement } from "../generics/signature.js";
import { Substitution } from "../generics/substitution.js";
import { isUnavailable } from "../lookup/availability.js";
import { contextsOf } from "../lookup/extensions.js";
import { activeMembers } from "../lookup/members.js";
import type { Nominal, TypeContext } from "../model/entities.js";
import type { Module } from "../model/modules.js";
import { partsOf, sameShape } from "../model/type-structure.js";
import { type NominalType, type Type, Has, NONE, isArchetype } from "../model/types.js";
import {
  classChain,
  inheritedNominals,
  protocolClosure,
  rawTypeOf,
  refines,
  superclassOf,
  upcast,
} from "./inheritance.js";
import { isObjectiveC } from "./objective-c.js";

export interface Conformance {
  protocol: Nominal;
  /** Where it is stated, or where the conformance that implies it is. */
  context: TypeContext;
}

export const MAX_CONDITION_DEPTH = 24;

/** The conformances of a type itself, without those of its superclass. */
export function ownConformances(nominal: Nominal, module: Module): ReadonlyMap<Nominal, Conformance> {
  return (module.view.of(nominal).conformances ??= collectConformances(nominal, module));
}

function collectConformances(nominal: Nominal, module: Module): Map<Nominal, Conformance> {
  const table = new Map<Nominal, Conformance>();
  const add = (protocol: Nominal | undefined, context: TypeContext): void => {
    if (protocol && !table.has(protocol)) table.set(protocol, { protocol, context });
  };
  for (const context of contextsOf(nominal, module)) {
    if (context.region !== undefined && nominal.region === undefined) continue;
    if (context.kind === "extension" && isUnavailable(context)) continue;
    for (const inherited of inheritedNominals(context)) if (inherited.isProtocol) add(inherited, context);
  }
  // A stated or automatic conformance wins over an implied one, an unconditional source over a conditional one,
  // a source in the type's own file over one elsewhere, and a nearer protocol over one that refines it.
  const stated = [...table.values()].sort(
    (a, b) =>
      Number(isConditional(a)) - Number(isConditional(b)) ||
      Number(b.context.file === nominal.file) - Number(a.context.file === nominal.file),
  );
  const sources = new Map<Nominal, Conformance>();
  for (const source of stated) {
    for (const implied of protocolClosure(source.protocol)) {
      const rival = sources.get(implied);
      const isNearer =
        rival && isConditional(rival) === isConditional(source) && refines(rival.protocol, source.protocol);
      if (!rival || isNearer) sources.set(implied, source);
    }
  }
  for (const protocol of automaticProtocols(nominal)) {
    for (const implied of protocol ? protocolClosure(protocol) : NONE) add(implied, nominal);
  }
  for (const [implied, { context }] of sources) add(implied, context);
  return table;
}

function isConditional({ context }: Conformance): boolean {
  return context.kind === "extension" && context.syntax.where.length > 0;
}

function automaticProtocols(nominal: Nominal): (Nominal | undefined)[] {
  const program = nominal.module.program;
  const protocols: (Nominal | undefined)[] = [];
  if (nominal.is(Modifier.Distributed)) {
    // It is `Codable` if its `ID` is (SE-0344), as the `ID` of any system that crosses processes must be.
    const coding = ["Encodable", "Decodable"].map((name) => program.standardNominal(name));
    protocols.push(program.standardNominal("DistributedActor", "Distributed"), ...coding);
  } else if (nominal.syntax.kind === "actor") protocols.push(program.standardNominal("Actor", "_Concurrency"));
  if (nominal.attribute("globalActor")) protocols.push(program.standardNominal("GlobalActor", "_Concurrency"));
  if (nominal.syntax.kind !== "enum") return protocols;
  if (!nominal.module.catalog || nominal.syntax.inherited.length) {
    if (rawTypeOf(nominal)) protocols.push(program.standardNominal("RawRepresentable"));
  }
  const cases = activeMembers(nominal).filter((member) => member.kind === "callable" && member.form === "case");
  if (cases.length && cases.every((each) => each.kind === "callable" && each.isPlainCase)) {
    protocols.push(program.standardNominal("Hashable"));
  }
  return protocols;
}

/** Every protocol that a type may conform to, each before those that it refines. */
export function allProtocols(nominal: Nominal, module: Module): readonly Nominal[] {
  if (nominal.isProtocol) return protocolClosure(nominal);
  return (module.view.of(nominal).protocols ??= collectProtocols(nominal, module));
}

function collectProtocols(nominal: Nominal, module: Module): Nominal[] {
  return [...new Set(classChain(nominal).flatMap((each) => [...ownConformances(each, module).keys()]))].sort(
    (a, b) => protocolClosure(b).length - protocolClosure(a).length,
  );
}

/** The stand-ins for the superclass and the protocols that come from missing modules. */
export function missingSupertypes(nominal: Nominal, module: Module): readonly Nominal[] {
  if (nominal.module.catalog) return NONE;
  return (module.view.of(nominal).missingSupertypes ??= collectMissingSupertypes(nominal, module));
}

function collectMissingSupertypes(nominal: Nominal, module: Module): Nominal[] {
  return [
    ...new Set(
      [...classChain(nominal), ...allProtocols(nominal, module)]
        .filter((each) => !each.module.catalog)
        .flatMap((each) =>
          contextsOf(each, module).filter(({ region }) => region === undefined || region === each.region),
        )
        .flatMap(inheritedNominals)
        .filter((base) => base.isMissing),
    ),
  ];
}

/** Whether it may have any member and any conformance, for all we know. */
export function isOpenEnded(nominal: Nominal, module: Module): boolean {
  return nominal.isMissing || missingSupertypes(nominal, module).length > 0;
}

export function isMarker(protocol: Nominal): boolean {
  return protocol.isMarker;
}

/** What must hold for the type to conform; undefined where it cannot. */
export function conformanceConditions(
  type: NominalType,
  protocol: Nominal,
  env: GenericSignature,
): readonly Requirement[] | undefined {
  for (let current: Type | undefined = type; current?.kind === "nominal"; current = superclassOf(current, env)) {
    const conformance = ownConformances(current.decl, env.module).get(protocol);
    if (!conformance) continue;
    if (conformance.context.kind === "nominal" || !current.args.length) return NONE;
    return conditionsOn(current, conformance.context, env);
  }
  return !type.decl.isMissing && isOpenEnded(type.decl, env.module) && protocol.module.catalog ? NONE : undefined;
}

function conditionsOn({ args }: NominalType, context: TypeContext, env: GenericSignature): readonly Requirement[] {
  const { params, own } = signatureOf(context);
  if (!own.length) return NONE;
  const substitution = new Substitution(params, args, env);
  return own.map((requirement) => substituteRequirement(requirement, substitution));
}

/** What is unknown or undecided conforms. */
export function conformsTo(type: Type, protocol: Nominal, env: GenericSignature, depth = 0): boolean {
  if (isMarker(protocol) || depth > MAX_CONDITION_DEPTH) return true;
  switch (type.kind) {
    case "nominal": {
      const conditions = conformanceConditions(type, protocol, env);
      if (!conditions) return false;
      for (let i = 0; i < conditions.length; i++) if (!holds(conditions[i], env, depth + 1)) return false;
      return true;
    }
    case "unknown":
    case "variable":
      return true;
    case "dynamicSelf":
      return conformsTo(type.base, protocol, env, depth);
    case "expansion":
      return conformsTo(type.pattern, protocol, env, depth);
    case "pack":
      for (const element of type.elements) if (!conformsTo(element, protocol, env, depth)) return false;
      return true;
    case "existential":
      if (type.superclass && conformsTo(type.superclass, protocol, env, depth)) return true;
      // An existential of Objective-C protocols conforms to them.
      if (type.protocols.every(isObjectiveC) && type.protocols.some((each) => refines(each, protocol))) return true;
      return protocol.standardName === "Error" && type.protocols.length === 1 && type.protocols[0] === protocol;
    default: {
      if (!isArchetype(type)) return type.kind === "dependent";
      const { protocols, superclass } = archetypeBounds(type, env);
      return protocols.has(protocol) || (superclass !== undefined && conformsTo(superclass, protocol, env, depth));
    }
  }
}

export function isClassBound(type: Type, env: GenericSignature): boolean {
  switch (type.kind) {
    case "nominal":
      return type.decl.isClass;
    case "existential":
      return type.anyObject || !!type.superclass || type.protocols.some(requiresClass);
    case "dynamicSelf":
    case "unknown":
    case "variable":
      return true;
    default:
      return isArchetype(type) && archetypeBounds(type, env).isClass;
  }
}

export function requiresClass(protocol: Nominal): boolean {
  return archetypeBounds(signatureOf(protocol).params[0].type, signatureOf(protocol)).isClass;
}

export function holds(requirement: Requirement, env: GenericSignature, depth = 0): boolean {
  const { subject } = requirement;
  switch (requirement.kind) {
    case "conformance":
      return conformsTo(subject, requirement.protocol, env, depth);
    case "class":
      return isClassBound(subject, env);
    case "sameType":
      return mayBeSame(subject, requirement.type, env);
    case "superclass": {
      if (requirement.type.kind !== "nominal" || subject.has & (Has.Unknown | Has.Variable)) return true;
      const base = upcast(subject, requirement.type.decl, env);
      return base !== undefined && mayBeSame(base, requirement.type, env);
    }
  }
}

/** Equality in which what is unknown or undecided equals anything. */
export function mayBeSame(a: Type, b: Type, env: GenericSignature): boolean {
  if (a === b || isUndecided(a) || isUndecided(b)) return true;
  if (a.kind === "dynamicSelf") return mayBeSame(a.base, b, env);
  if (b.kind === "dynamicSelf") return mayBeSame(a, b.base, env);
  if (!sameShape(a, b)) return false;
  const others = partsOf(b);
  return partsOf(a).every((part, i) => mayBeSame(part, others[i], env));
}

function isUndecided(type: Type): boolean {
  return type.kind === "unknown" || type.kind === "variable" || (type.kind === "dependent" && isUndecided(type.base));
}
