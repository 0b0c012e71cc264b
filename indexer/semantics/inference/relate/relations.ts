/** Equality, subtyping, conversion and conformance between types that may hold variables. */
import type { Expression } from "../../../syntax/tree.js";
import {
  conformanceConditions,
  conformsTo,
  isClassBound,
  isMarker,
  isOpenEnded,
} from "../../declarations/conformances.js";
import { refines, superclassOf, upcast } from "../../declarations/inheritance.js";
import { archetypeBounds } from "../../generics/archetypes.js";
import type { Requirement } from "../../generics/signature.js";
import { projectMember } from "../../generics/substitution.js";
import type { Nominal } from "../../model/entities.js";
import { partsOf, sameShape, sameType } from "../../model/type-structure.js";
import {
  type ExistentialType,
  type FunctionType,
  type NominalType,
  type Param,
  type TupleType,
  type Type,
  type TypeVariable,
  ANY,
  FunctionFlag,
  Has,
  NONE,
  ParamFlag,
  UNKNOWN,
  isArchetype,
  isStandard,
  isVoid,
  opaqueType,
  optionalPayload,
  plainParam,
  tupleType,
  withoutOptionals,
} from "../../model/types.js";
import { TypeRelation } from "../constraints.js";
import { adoptContext } from "../generate/contextual.js";
import { Penalty } from "../rank/score.js";
import { type System, decayed, isImplicitlyUnwrapped, isOpen } from "../system.js";
import { convertFloatingPoint, isFloatingPair } from "./floating-point.js";
import { alignExpansion, hasExpansion, isExpansion } from "./packs.js";
import { convertToPointer, isPointer } from "./pointers.js";

type Origin = Expression | undefined;

export function relate(system: System, from: Type, to: Type, relation: TypeRelation, origin: Origin): boolean {
  return (
    holds(system, from, to, relation, origin) || system.recoverFrom({ reason: "conversion", node: origin, from, to })
  );
}

export function equate(system: System, a: Type, b: Type, origin?: Expression): boolean {
  return relate(system, a, b, TypeRelation.Equal, origin);
}

function holds(system: System, from: Type, to: Type, relation: TypeRelation, origin: Origin): boolean {
  const a = system.shallow(from);
  const b = system.shallow(to);
  if (a === b) return true;
  if (relation === TypeRelation.Equal) return unify(system, a, b, origin);
  if (isOpen(b)) return convertToOpen(system, a, b, relation, origin);
  if (isOpen(a)) {
    const contextual = system.contextualOf(a);
    if (contextual && adoptContext(system, contextual, b)) return holds(system, a, b, relation, origin);
    return (b.kind === "unknown" && !b.decl) || system.suspend({ kind: "relation", from: a, to: b, relation, origin });
  }
  if (a.kind === "unknown" || b.kind === "unknown") return assume(system, a, b, origin);
  if (relation === TypeRelation.ClosureResult) {
    if (isStandard(a, "Never")) return true;
    if (isVoid(b) && !isVoid(a)) return system.penalize(Penalty.FunctionConversion, origin);
    relation = TypeRelation.Convert;
  }
  if (relation === TypeRelation.Flatten)
    return holds(system, optionalPayload(a) ?? a, optionalPayload(b) ?? b, TypeRelation.Convert, origin);
  if (relation === TypeRelation.Element) {
    if (!sameShape(a, b)) system.penalize(Penalty.CollectionUpcast, origin);
    relation = TypeRelation.Subtype;
  }
  return convert(system, a, b, relation, origin);
}

/** What is unknown agrees with everything, but an overload that needs no such assumption is the better one. */
function assume(system: System, a: Type, b: Type, origin: Origin): boolean {
  const [from, to] = [a, b].map((type) => withoutOptionals(system.resolve(type)));
  const isAnonymous = from === UNKNOWN || to === UNKNOWN || isOpen(from) || isOpen(to) || to === ANY;
  if (from.kind === "unknown" && to.kind === "unknown" && from.decl === to.decl) {
    // The arguments may be covariant for all we know, so they only inform.
    if (from.args.length === to.args.length) unifyParts(system, from.args, to.args, origin);
    return true;
  }
  return isAnonymous || system.penalize(Penalty.Assumption, origin);
}

function convertToOpen(system: System, a: Type, b: Type, relation: TypeRelation, origin: Origin): boolean {
  if (relation === TypeRelation.OpeningArgument && b.kind === "variable" && a.kind === "existential") {
    return unify(system, b, opaqueType(undefined, 0, NONE, a), origin);
  }
  return system.suspend({ kind: "relation", from: a, to: b, relation, origin });
}

function bindVariable(system: System, variable: TypeVariable, type: Type): boolean {
  if (type.has & Has.Variable && system.mentions(type, variable)) {
    return (
      type.kind === "dependent" &&
      system.suspend({ kind: "relation", from: variable, to: type, relation: TypeRelation.Equal, origin: undefined })
    );
  }
  system.bind(variable, decayed(type));
  return true;
}

function unify(system: System, a: Type, b: Type, origin: Origin): boolean {
  if (a.kind === "variable" && !(b.kind === "variable" && system.contextualOf(a))) return bindVariable(system, a, b);
  if (b.kind === "variable") return bindVariable(system, b, a);
  if (a.kind === "unknown" || b.kind === "unknown") return assume(system, a, b, origin);
  if (isOpen(a) || isOpen(b)) {
    return sameType(a, b) || system.suspend({ kind: "relation", from: a, to: b, relation: TypeRelation.Equal, origin });
  }
  if (a.kind === "function" && b.kind === "function") return relateFunctions(system, a, b, TypeRelation.Equal, origin);
  if (a.kind === "tuple" && b.kind === "tuple") return relateTuples(system, a, b, TypeRelation.Equal, origin);
  if (a.kind === "pack" && b.kind === "pack")
    return relateLists(system, a.elements, b.elements, TypeRelation.Equal, origin);
  if (!sameShape(a, b)) return a.kind === "expansion" || b.kind === "expansion" || hasExpansion(a) || hasExpansion(b);
  return unifyParts(system, partsOf(a), partsOf(b), origin);
}

function unifyParts(system: System, a: readonly Type[], b: readonly Type[], origin: Origin): boolean {
  for (let i = 0; i < a.length; i++) if (!holds(system, a[i], b[i], TypeRelation.Equal, origin)) return false;
  return true;
}

const COVARIANT_COLLECTIONS = new Set(["Array", "Set", "Dictionary"]);

function convert(system: System, a: Type, b: Type, relation: TypeRelation, origin: Origin): boolean {
  if (b.kind === "nominal") return convertToNominal(system, a, b, relation, origin);
  if (isImplicitlyUnwrapped(a) && !(b.kind === "existential" && !b.protocols.length && !b.anyObject)) {
    return system.penalize(Penalty.ForcedUnwrap, origin) && holds(system, a.args[0], b, relation, origin);
  }
  switch (b.kind) {
    case "existential":
      return convertToExistential(system, a, b, origin);
    case "function":
      return a.kind === "function" && relateFunctions(system, a, b, relation, origin);
    case "tuple":
      if (a.kind === "tuple") return relateTuples(system, a, b, relation, origin);
      // A pack of one element makes no tuple.
      return hasExpansion(b) && relateLists(system, [a], b.elements, relation, origin);
    case "metatype": {
      if (a.kind !== "metatype") return false;
      const instance = system.shallow(b.instance);
      const isCovariant = b.existential || (instance.kind === "nominal" && instance.decl.isClass);
      if (a.existential && instance.kind === "variable" && !b.existential) {
        return unify(system, instance, opaqueType(undefined, 0, NONE, a.instance), origin);
      }
      return holds(system, a.instance, instance, isCovariant ? TypeRelation.Subtype : TypeRelation.Equal, origin);
    }
    default:
      // An opened existential stands for the existential that it came from, since nothing closes it again.
      if (b.kind === "opaque" && !b.owner && a.kind === "existential")
        return holds(system, a, b.bound, relation, origin);
      return unify(system, a, b, origin);
  }
}

function convertToNominal(system: System, a: Type, b: NominalType, relation: TypeRelation, origin: Origin): boolean {
  if (a.kind === "nominal" && a.decl === b.decl) {
    if (b.decl.isOptional)
      return holds(
        system,
        a.args[0],
        b.args[0],
        relation === TypeRelation.OpeningArgument ? TypeRelation.Convert : relation,
        origin,
      );
    if (!COVARIANT_COLLECTIONS.has(b.decl.standardName ?? "")) return unifyParts(system, a.args, b.args, origin);
    for (let i = 0; i < a.args.length; i++)
      if (!holds(system, a.args[i], b.args[i], TypeRelation.Element, origin)) return false;
    return true;
  }
  if (b.decl.isOptional)
    return system.penalize(Penalty.ValueToOptional, origin) && holds(system, a, b.args[0], relation, origin);
  if (isImplicitlyUnwrapped(a))
    return system.penalize(Penalty.ForcedUnwrap, origin) && holds(system, a.args[0], b, relation, origin);
  if (b.decl.isClass) {
    const base = upcast(system.resolve(a), b.decl, system.env);
    if (base) return unifyParts(system, base.args, b.args, origin);
    return !b.decl.module.input && hasUnknownAncestor(system, a);
  }
  if (b.decl.standardName === "AnyHashable") {
    const hashable = system.program.standardNominal("Hashable");
    if (!hashable || !(a.kind === "existential" ? includesProtocol(a, hashable) : conforms(system, a, hashable)))
      return false;
    return system.penalize(Penalty.ValueToAnyHashable, origin);
  }
  if (relation >= TypeRelation.Convert && a.kind === "nominal" && isFloatingPair(a.decl, b.decl)) {
    return convertFloatingPoint(system, b.decl, origin);
  }
  return relation >= TypeRelation.Argument && isPointer(b) && convertToPointer(system, a, b, origin);
}

function hasUnknownAncestor(system: System, type: Type): boolean {
  let ancestor: Type | undefined = system.resolve(type);
  while (ancestor && ancestor.kind !== "unknown") ancestor = superclassOf(ancestor, system.env);
  return ancestor !== undefined;
}

function includesProtocol(existential: ExistentialType, protocol: Nominal): boolean {
  return isMarker(protocol) || existential.protocols.some((each) => refines(each, protocol));
}

function convertToExistential(system: System, a: Type, b: ExistentialType, origin: Origin): boolean {
  for (const protocol of b.protocols) {
    const isIncluded = a.kind === "existential" && includesProtocol(a, protocol);
    const subject = a.kind === "existential" ? superclassOf(a, system.env) : a;
    if (!isIncluded && !(subject && conforms(system, subject, protocol))) return false;
  }
  if (b.anyObject && !isClassBound(a, system.env)) return false;
  if (b.superclass && !holds(system, a, b.superclass, TypeRelation.Subtype, origin)) return false;
  for (const { name, type } of b.bindings) {
    if (!holds(system, projectMember(system.resolve(a), name, system.env), type, TypeRelation.Equal, origin))
      return false;
  }
  const isAny = !b.anyObject && !b.superclass && b.protocols.every(isMarker);
  return !isAny || sameShape(a, b) || system.penalize(Penalty.ValueToAny, origin);
}

function relateTuples(system: System, a: TupleType, b: TupleType, relation: TypeRelation, origin: Origin): boolean {
  if (hasExpansion(a) || hasExpansion(b)) return relateLists(system, a.elements, b.elements, relation, origin);
  if (a.elements.length !== b.elements.length) return false;
  const inner = relation === TypeRelation.Equal ? relation : Math.min(relation, TypeRelation.Convert);
  return b.elements.every((element, i) => {
    const label = b.labels[i];
    if (relation === TypeRelation.Equal && label !== a.labels[i])
      system.penalize(origin ? Penalty.FunctionConversion : Penalty.Unavailable, origin);
    const at =
      label && a.labels[i] && a.labels[i] !== label && relation !== TypeRelation.Equal ? a.labels.indexOf(label) : i;
    return at >= 0 && holds(system, a.elements[at], element, inner, origin);
  });
}

/** Lists that cannot be matched up are taken to agree while an expansion's length is still open. */
function relateLists(
  system: System,
  a: readonly Type[],
  b: readonly Type[],
  relation: TypeRelation,
  origin: Origin,
): boolean {
  // An open expansion that meets itself says nothing of its length.
  if (a.length === b.length && a.every((each, i) => sameType(system.resolve(each), system.resolve(b[i])))) return true;
  const to = alignExpansion(system, b, a);
  const from = alignExpansion(system, a, to);
  const isParallel = from.length === to.length && from.every((each, i) => isExpansion(each) === isExpansion(to[i]));
  if (!isParallel)
    return [...from, ...to].some(
      (each) => isExpansion(each) && system.resolve(each).has & (Has.Variable | Has.Unknown),
    );
  const inner = Math.min(relation, TypeRelation.Convert);
  return from.every((each, i) => holds(system, each, to[i], inner, origin));
}

/** A function of one tuple can stand for a function of the tuple's elements, and the reverse. */
export function alignParams(system: System, params: readonly Param[], count: number): readonly Param[] | undefined {
  if (params.length === count) return params;
  if (params.length !== 1) return undefined;
  let only = system.shallow(params[0].type);
  if (only.kind === "variable" && count > 1)
    system.bind(only, (only = tupleType(Array.from({ length: count }, () => system.fresh()))));
  return only.kind === "tuple" && only.elements.length === count ? only.elements.map(plainParam) : undefined;
}

function relateFunctions(
  system: System,
  a: FunctionType,
  b: FunctionType,
  relation: TypeRelation,
  origin: Origin,
): boolean {
  // Whether a lone parameter is a tuple to be spread is not known until its type is.
  const lone =
    a.params.length === b.params.length ? undefined : [a, b].find(({ params }) => params.length === 1)?.params[0].type;
  if (lone && isOpen(system.shallow(lone)) && system.shallow(lone).kind === "dependent")
    return system.suspend({ kind: "relation", from: a, to: b, relation, origin });
  const isExact = relation === TypeRelation.Equal;
  const lost = isExact ? a.flags ^ b.flags : a.flags & ~b.flags;
  if (lost & FunctionFlag.Async) return false;
  if (lost & FunctionFlag.Throws && !a.thrown && !b.thrown) return false;
  if (b.flags & ~a.flags & FunctionFlag.Async && relation >= TypeRelation.Convert)
    system.penalize(Penalty.AsyncMismatch, origin);
  if (b.thrown && system.shallow(b.thrown).kind === "variable") {
    const thrown = a.thrown ?? system.program.standardType(a.flags & FunctionFlag.Throws ? "Error" : "Never");
    holds(system, b.thrown, thrown, TypeRelation.Equal, origin);
  }
  const inner = isExact ? relation : TypeRelation.Element;
  if (a.params.some(isPackParam) || b.params.some(isPackParam)) {
    const [taken, wanted] = [a, b].map(({ params }) => params.map((param) => param.type));
    if (!relateLists(system, wanted, taken, inner, origin)) return false;
  } else {
    const canSplat = relation >= TypeRelation.Argument;
    const wanted = canSplat ? (alignParams(system, b.params, a.params.length) ?? b.params) : b.params;
    const taken = canSplat ? (alignParams(system, a.params, wanted.length) ?? a.params) : a.params;
    if (taken.length !== wanted.length) return false;
    if (a.params.length !== b.params.length) system.penalize(Penalty.FunctionConversion, origin);
    for (let i = 0; i < taken.length; i++) {
      if ((taken[i].flags ^ wanted[i].flags) & (ParamFlag.Inout | ParamFlag.Variadic)) return false;
      const paramRelation = taken[i].flags & ParamFlag.Inout ? TypeRelation.Equal : inner;
      if (!holds(system, wanted[i].type, taken[i].type, paramRelation, origin)) return false;
    }
  }
  return holds(system, a.result, b.result, inner, origin);
}

function isPackParam(param: Param): boolean {
  return isExpansion(param.type);
}

export function conforms(system: System, subject: Type, protocol: Nominal): boolean {
  if (isMarker(protocol) && protocol.standardName !== "BitwiseCopyable") return true;
  const type = system.shallow(subject);
  // Overloads differ in this one marker, which a generic parameter has only if it is stated.
  if (isMarker(protocol) && !isOpen(type))
    return !isArchetype(type) || archetypeBounds(type, system.env).protocols.has(protocol);
  if (isOpen(type)) return system.suspend({ kind: "conforms", type, protocol });
  if (type.kind === "pack") {
    for (const element of type.elements) if (!conforms(system, element, protocol)) return false;
    return true;
  }
  if (type.kind !== "nominal" || !(type.has & Has.Variable)) return conformsTo(type, protocol, system.env);
  const conditions = conformanceConditions(type, protocol, system.env);
  if (!conditions) return isOpenEnded(type.decl, system.env.module);
  for (const condition of conditions) if (!impose(system, condition)) return false;
  return true;
}

export function requireClass(system: System, subject: Type): boolean {
  const type = system.shallow(subject);
  if (isOpen(type)) return system.suspend({ kind: "class", type });
  return isClassBound(type, system.env) || system.recoverFrom({ reason: "not-a-class", node: undefined, type });
}

export function requireConformance(system: System, type: Type, protocol: Nominal, node: Origin): boolean {
  return conforms(system, type, protocol) || system.recoverFrom({ reason: "conformance", node, type, protocol });
}

export function impose(system: System, requirement: Requirement): boolean {
  switch (requirement.kind) {
    case "conformance":
      return requireConformance(system, requirement.subject, requirement.protocol, undefined);
    case "class":
      return requireClass(system, requirement.subject);
    case "sameType": {
      const [from, to] = [system.shallow(requirement.subject), system.shallow(requirement.type)];
      // In `State == Body.State` either side may be learned first, so the variable does not become the other's member.
      const isUndecided = isOpen(from) && isOpen(to) && (from.kind === "variable") !== (to.kind === "variable");
      return isUndecided
        ? system.suspend({ kind: "relation", from, to, relation: TypeRelation.Equal, origin: undefined })
        : equate(system, from, to);
    }
    case "superclass":
      return relate(system, requirement.subject, requirement.type, TypeRelation.Subtype, undefined);
  }
}

/** Gives an expression's variable the type found for it, which stays implicitly unwrapped if it is. */
export function produce(system: System, result: TypeVariable, type: Type, origin: Origin): boolean {
  if (result.binding) return relate(system, type, result, TypeRelation.Convert, origin);
  const resolved = system.shallow(type);
  if (resolved !== result) system.bind(result, resolved);
  return true;
}

export function unwrap(system: System, optional: Type, result: TypeVariable, node: Expression): boolean {
  const type = system.shallow(optional);
  if (isOpen(type)) return system.suspend({ kind: "unwrap", optional: type, result, node });
  const payload = optionalPayload(type);
  return (
    (payload !== undefined || type.kind === "unknown" || system.recoverFrom({ reason: "not-optional", node, type })) &&
    produce(system, result, payload ?? type, node)
  );
}
