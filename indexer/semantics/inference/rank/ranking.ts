/** Which of two declarations that both fit is the better overload. */
import { Modifier } from "../../../syntax/tree.js";
import { allProtocols } from "../../declarations/conformances.js";
import { valueType } from "../../declarations/declared-types.js";
import { classChain, refines } from "../../declarations/inheritance.js";
import { isImplied } from "../../generics/minimization.js";
import { isGeneric, selfTypeOf } from "../../generics/parameters.js";
import { signatureOf } from "../../generics/signature-builder.js";
import { substituteRequirement } from "../../generics/signature.js";
import { contextSubstitution } from "../../generics/substitution.js";
import { nominalOf, protocolOf } from "../../lookup/extensions.js";
import { compareShadowing } from "../../lookup/top-level-lookup.js";
import {
  type Callable,
  type Declared,
  type TypeContext,
  type ValueEntity,
  isOperatorName,
  isRequirement,
} from "../../model/entities.js";
import { containsType } from "../../model/type-structure.js";
import {
  type FunctionType,
  type Param,
  type Type,
  FunctionFlag,
  PROTOCOL_SELF,
  ParamFlag,
  isStandard,
} from "../../model/types.js";
import { TypeRelation } from "../constraints.js";
import { isVariadic } from "../relate/arguments.js";
import { openDeclaration } from "../relate/opening.js";
import { relate } from "../relate/relations.js";
import { isSatisfiable } from "./signature-matching.js";

/** Negative where `a` is better, positive where `b` is, and zero where neither. */
export function compareDeclarations(a: ValueEntity, b: ValueEntity): number {
  const { memo } = a.module.program;
  const known = memo.cached(comparisonsOf, a);
  return (
    known.get(b) ??
    memo.track(
      () => compare(a, b),
      (order) => known.set(b, order),
    )
  );
}

function comparisonsOf(): Map<ValueEntity, number> {
  return new Map();
}

function compare(a: ValueEntity, b: ValueEntity): number {
  const comparesWithNil = Number(isNilComparison(b)) - Number(isNilComparison(a));
  if (comparesWithNil) return comparesWithNil;
  const [first, second] = [isAsSpecialized(a, b), isAsSpecialized(b, a)];
  const byKind = Number(b.kind === "variable") - Number(a.kind === "variable");
  if (first !== second) return first ? -1 : 1;
  // A generic parameter that only the result mentions is compared there.
  const byResult =
    first && isGeneric(a) && a.name === "subscript"
      ? Number(isAsSpecialized(b, a, true)) - Number(isAsSpecialized(a, b, true))
      : 0;
  if (byResult) return byResult;
  return (
    Number(isRequirement(a) && !isRequirement(b) && !isInProtocolExtension(b)) -
      Number(isRequirement(b) && !isRequirement(a) && !isInProtocolExtension(a)) ||
    Number(isInProtocolExtension(a)) - Number(isInProtocolExtension(b)) ||
    byKind ||
    (first ? compareEquals(a, b) : 0) ||
    (a.kind === "callable" && b.kind === "callable" ? Math.sign(a.parameters.length - b.parameters.length) : 0) ||
    compareThrowingClosures(a, b)
  );
}

/** A closure that does not throw needs a conversion to be one that may, so `Task.immediate {}` cannot fail. */
function compareThrowingClosures(a: ValueEntity, b: ValueEntity): number {
  const [first, second] = [a, b].map((entity) => {
    const type = valueType(entity);
    const params = type.kind === "function" ? type.params : [];
    return params.flatMap(({ type }) => (type.kind === "function" ? Number(!!(type.flags & FunctionFlag.Throws)) : []));
  });
  return first.length === second.length ? Math.sign(first.reduce((sum, throws, i) => sum + throws - second[i], 0)) : 0;
}

/** Two declarations that take the same arguments. */
function compareEquals(a: ValueEntity, b: ValueEntity): number {
  const throws = (entity: ValueEntity): number =>
    Number(entity.kind === "callable" && entity.syntax?.effects.throws === "throws");
  const fails = (entity: ValueEntity): number =>
    Number(entity.kind === "callable" && entity.syntax?.failable !== undefined);
  const importer = [a, b].find((each) => each.module.input && each.module.view.reaches((each === a ? b : a).module));
  return (
    (a.module !== b.module
      ? compareShadowing(a, b, (importer ?? a.module.program.sdkModule("Swift")?.topLevel("Int")[0] ?? a).file)
      : 0) ||
    inverseCount(a) - inverseCount(b) ||
    fails(a) - fails(b) ||
    Number(a.is(Modifier.Convenience)) - Number(b.is(Modifier.Convenience)) ||
    throws(a) - throws(b)
  );
}

/** One that takes fewer kinds of type is the more specialized. */
function inverseCount(entity: ValueEntity): number {
  const isWidened = (type: Type): boolean => type.kind === "existential" && type.suppressed !== undefined;
  return signatureOf(entity).inverses.length + Number(containsType(valueType(entity), isWidened));
}

export function isDisfavored(entity: Declared): boolean {
  return entity.head.attributes.length > 0 && entity.attribute("_disfavoredOverload") !== undefined;
}

function isInProtocolExtension(entity: ValueEntity): boolean {
  return entity.parent.kind === "extension" && protocolOf(entity.parent) !== undefined;
}

function isExtensionAsSpecialized(a: TypeContext, b: TypeContext): boolean {
  const [protocolA, protocolB] = [nominalOf(a), nominalOf(b)];
  if (protocolA !== protocolB) {
    if (refines(protocolA, protocolB)) return true;
    if (refines(protocolB, protocolA)) return false;
  }
  const env = signatureOf(a);
  const substitution = contextSubstitution(PROTOCOL_SELF, b, env);
  return signatureOf(b).requirements.every((each) => isImplied(substituteRequirement(each, substitution), env));
}

/** Whether every use of `a` could be forwarded to `b`. */
function isAsSpecialized(a: ValueEntity, b: ValueEntity, withResults = false): boolean {
  if (a.kind !== b.kind || (a.kind === "callable" && b.kind === "callable" && a.form !== b.form)) return false;
  if (isGeneric(a) !== isGeneric(b)) return isGeneric(b);
  if (isInProtocolExtension(a) && isInProtocolExtension(b) && a.context && b.context) {
    const better = isExtensionAsSpecialized(a.context, b.context);
    if (better !== isExtensionAsSpecialized(b.context, a.context)) return better;
  } else if (isInProtocolExtension(a) || isInProtocolExtension(b)) return isInProtocolExtension(b);
  if (a.kind === "variable" && isRequirement(a) !== isRequirement(b)) return isRequirement(b);
  const env = signatureOf(a);
  const ours = env.reduce(valueType(a));
  const self = forwardedSelf(a, b);
  if (self === null) return false;
  return isSatisfiable(env, false, (system) => {
    const theirs = openDeclaration(system, b, self && env.reduce(self));
    if (!theirs) return false;
    if (a.kind === "variable" || ours.kind !== "function" || theirs.kind !== "function")
      return relate(system, ours, theirs, TypeRelation.Subtype, undefined);
    const pairs = pairParameters(a, ours, theirs);
    return (
      pairs !== undefined &&
      (!withResults || relate(system, ours.result, theirs.result, TypeRelation.Equal, undefined)) &&
      pairs.every(([from, to]) => relate(system, passedType(from), passedType(to), TypeRelation.Subtype, undefined))
    );
  });
}

/** The `self` with which `b` would be called from `a`: undefined where they are unrelated, null where it cannot be. */
function forwardedSelf(a: ValueEntity, b: ValueEntity): Type | undefined | null {
  if (!a.context || !b.context) return undefined;
  const [ours, theirs] = [nominalOf(a.context), nominalOf(b.context)];
  const isBelow = (lower: typeof ours, upper: typeof ours): boolean =>
    classChain(lower).includes(upper) || allProtocols(lower, a.module).includes(upper);
  if (isBelow(ours, theirs)) return selfTypeOf(a.context);
  return isBelow(theirs, ours) && a.name !== "init" && !isOperatorName(a.name) ? null : undefined;
}

function passedType({ type, flags }: Param): Type {
  return flags & ParamFlag.Autoclosure && type.kind === "function" ? type.result : type;
}

/** `b` may have more parameters if they have defaults, which makes it the less specialized. */
function pairParameters(a: Callable, ours: FunctionType, theirs: FunctionType): [Param, Param][] | undefined {
  if (ours.params.length > theirs.params.length) return undefined;
  const pairs: [Param, Param][] = [];
  let skippable = theirs.params.length - ours.params.length;
  for (const to of theirs.params) {
    const from = ours.params.at(pairs.length);
    const isOptional = (to.flags & ParamFlag.Defaulted) !== 0 || isVariadic(to);
    const isLastClosure = from?.type.kind === "function" && pairs.length === ours.params.length - 1;
    if (skippable && isOptional && (!from || from.label !== to.label || (isLastClosure && to.type.kind !== "function")))
      skippable--;
    else if (!from || (isVariadic(from) && !isVariadic(to))) return undefined;
    else pairs.push([from, to]);
  }
  return pairs.length === a.parameters.length ? pairs : undefined;
}

function isNilComparison(entity: ValueEntity): boolean {
  const type = valueType(entity);
  return type.kind === "function" && type.params.some((param) => isStandard(param.type, "_OptionalNilComparisonType"));
}
