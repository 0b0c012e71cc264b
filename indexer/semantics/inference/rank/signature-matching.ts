/** Whether one member's type lets it witness or override another. */
import { callableType, valueType } from "../../declarations/declared-types.js";
import { allGenericParams, isGeneric, nextDepth, ownGenericParams } from "../../generics/parameters.js";
import { signatureOf } from "../../generics/signature-builder.js";
import { GenericSignature, mapRequirement } from "../../generics/signature.js";
import { Substitution, contextArguments } from "../../generics/substitution.js";
import type { SignatureMatch } from "../../model/checker.js";
import { type TypeContext, type ValueEntity, isImported } from "../../model/entities.js";
import { mapParts, partsOf, sameShape, sameType } from "../../model/type-structure.js";
import {
  type FunctionType,
  type NominalType,
  type Type,
  FunctionFlag,
  Has,
  LimitExceeded,
  NONE,
  ParamFlag,
  dependentType,
  isTypeParameter,
  optionalPayload,
  parameterType,
  rootOf,
  withoutOptionals,
} from "../../model/types.js";
import { TypeRelation } from "../constraints.js";
import { memberRequirements, openDeclaration } from "../relate/opening.js";
import { relate } from "../relate/relations.js";
import { solve } from "../search/search.js";
import { STRICT, System } from "../system.js";
import { TypedTree } from "../typed-tree.js";
import { Penalty } from "./score.js";

/** Nothing is committed to it. */
const UNUSED_TREE = new TypedTree();

/** `wraps` allows a solution that makes a value optional. */
export function isSatisfiable(env: GenericSignature, wraps: boolean, constrain: (system: System) => boolean): boolean {
  const system = new System(env, UNUSED_TREE, STRICT);
  try {
    return (
      constrain(system) &&
      solve(system) &&
      (wraps || !system.decisions.some((each) => each.kind === "penalty" && each.penalty === Penalty.ValueToOptional))
    );
  } catch (error) {
    if (error instanceof LimitExceeded) return false;
    throw error;
  }
}

/** The signature of `context`, with the generic parameters of `target` added and its requirements on them. */
function environmentFor(target: ValueEntity, self: Type, context: TypeContext): Substitution {
  const outer = signatureOf(context);
  const outerArgs = target.context ? contextArguments(outer.reduce(self), target.context, outer) : NONE;
  const params = allGenericParams(target);
  if (target.kind !== "callable" || !ownGenericParams(target).length)
    return new Substitution(params, outerArgs, outer, self);
  const args = [
    ...outerArgs,
    ...ownGenericParams(target).map((_, index) => parameterType(nextDepth(outer.params), index)),
  ];
  const onOuter = new Substitution(params, args, outer);
  const isOwn = (type: Type): boolean => ownGenericParams(target).some((param) => param.type === rootOf(type));
  const shift = (type: Type): Type => {
    if (!(type.has & Has.Parameter)) return type;
    if (!isTypeParameter(type)) return mapParts(type, shift);
    if (!isOwn(type)) return onOuter.apply(type);
    return type.kind === "dependent"
      ? dependentType(shift(type.base), type.name)
      : args[params.findIndex((param) => param.type === type)];
  };
  const requirements = memberRequirements(target).map((each) => mapRequirement(each, shift));
  return new Substitution(
    params,
    args,
    new GenericSignature(outer.module, outer.params, requirements, NONE, outer),
    self,
  );
}

/** An override may take supertypes and return a subtype. A witness may have fewer effects and be more generic. */
export function signaturesMatch(
  member: ValueEntity,
  target: ValueEntity,
  self: Type,
  context: TypeContext,
  mode: SignatureMatch,
): boolean {
  if (mode !== "witness" && isGeneric(member) !== isGeneric(target)) return false;
  if (isImported(target) && mode !== "exact" && agreeButForOptionals(member, target)) return true;
  if (takeDifferentTypes(member, target, mode === "override")) return false;
  const substitution = environmentFor(target, self, context);
  const { env } = substitution;
  const wanted = substitution.apply(valueType(target));
  const isPlain = !allGenericParams(member).length && !isGeneric(target) && !(wanted.has & Has.Unknown);
  if (isPlain && sameType(valueType(member), wanted)) return true;
  return isSatisfiable(env, true, (system) => {
    const offered = openDeclaration(system, member, member.context && env.reduce(self));
    if (!offered) return false;
    const relation = mode === "override" ? TypeRelation.Subtype : TypeRelation.Equal;
    if (target.kind === "variable" || offered.kind !== "function" || wanted.kind !== "function")
      return relate(system, offered, wanted, relation, undefined);
    return (
      effectsFit(offered, wanted) &&
      (mode === "witness" || !((offered.flags ^ wanted.flags) & FunctionFlag.Async)) &&
      offered.params.every((param, i) => {
        const other = wanted.params[i];
        return (
          other &&
          !((param.flags ^ other.flags) & (ParamFlag.Inout | ParamFlag.Variadic)) &&
          relate(system, other.type, param.type, relation, undefined)
        );
      }) &&
      (target.name === "init"
        ? mode !== "witness" || failsNoMore(member, target, offered)
        : relate(system, offered.result, wanted.result, relation, undefined))
    );
  });
}

/** What overrides or witnesses an Objective-C declaration may differ from it in optionality and in concurrency. */
function agreeButForOptionals(member: ValueEntity, target: ValueEntity): boolean {
  const agree = (a: Type, b: Type): boolean => {
    const [ours, theirs] = [withoutOptionals(a), withoutOptionals(b)];
    if (ours.kind === "unknown" || theirs.kind === "unknown" || theirs.has & (Has.Parameter | Has.DynamicSelf))
      return true;
    const others = partsOf(theirs);
    return sameShape(ours, theirs) && partsOf(ours).every((part, i) => agree(part, others[i]));
  };
  if (member.kind !== "callable" || target.kind !== "callable" || member.form !== "init")
    return agree(valueType(member), valueType(target));
  const theirs = callableType(target).params;
  return callableType(member).params.every(({ type }, i) => agree(type, theirs[i].type));
}

function effectsFit(offered: FunctionType, wanted: FunctionType): boolean {
  const extra = offered.flags & ~wanted.flags;
  return !(extra & FunctionFlag.Async) && !(extra & FunctionFlag.Throws && !offered.thrown);
}

function failsNoMore(member: ValueEntity, target: ValueEntity, offered: FunctionType): boolean {
  const failability = (entity: ValueEntity): string | undefined =>
    entity.kind === "callable" ? entity.syntax?.failable : undefined;
  return failability(target) !== undefined || failability(member) !== "?" || !optionalPayload(offered.result);
}

/** A quick test that spares the solver most of a large set of overloads. */
function takeDifferentTypes(a: ValueEntity, b: ValueEntity, allowsSubtypes: boolean): boolean {
  if (a.kind !== "callable" || b.kind !== "callable") return false;
  const ours = callableType(a).params;
  const theirs = callableType(b).params;
  for (let i = 0; i < ours.length && i < theirs.length; i++) {
    const { type } = ours[i];
    const other = theirs[i].type;
    if (type.kind !== "nominal" || other.kind !== "nominal" || type.decl === other.decl) continue;
    if (!allowsSubtypes || !(hasSubtypes(type) || hasSubtypes(other))) return true;
  }
  return false;
}

function hasSubtypes({ decl }: NominalType): boolean {
  return decl.isClass || decl.isOptional || decl.standardName === "AnyHashable";
}
