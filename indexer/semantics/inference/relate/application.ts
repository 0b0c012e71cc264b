/** Applies a function, or any other callable value, to its arguments. */
import type { Expression } from "../../../syntax/tree.js";
import { isMarker } from "../../declarations/conformances.js";
import { callableType } from "../../declarations/declared-types.js";
import { builderAmong } from "../../declarations/result-builders.js";
import { ownGenericParams } from "../../generics/parameters.js";
import { signatureOf } from "../../generics/signature-builder.js";
import { projectMember } from "../../generics/substitution.js";
import type { Callable } from "../../model/entities.js";
import { innerScope } from "../../model/scope.js";
import { mapParts, partsOf, sameShape, sameType } from "../../model/type-structure.js";
import {
  type FunctionType,
  type Param,
  type TupleType,
  type Type,
  Has,
  NONE,
  ParamFlag,
  UNKNOWN,
  isTypeParameter,
  tupleType,
} from "../../model/types.js";
import { type CallArgument, type Use, TypeRelation } from "../constraints.js";
import { inferFromDefault } from "../generate/default-arguments.js";
import { isLiteral } from "../generate/literals.js";
import { bindLoneParameter } from "../generate/lone-parameters.js";
import { resolveMember } from "../generate/members.js";
import { Penalty } from "../rank/score.js";
import { type System, isImplicitlyUnwrapped, isOpen } from "../system.js";
import { matchArguments } from "./arguments.js";
import { expandLike } from "./packs.js";
import { convertInoutToPointer } from "./pointers.js";
import { equate, produce, relate } from "./relations.js";

/** Leaves a use unresolved. Its arguments are still checked, with nothing known about what they are passed for. */
export function leaveUnresolved(system: System, use: Use, result: Type = UNKNOWN): boolean {
  for (const arg of use.application?.args ?? []) relate(system, arg.type, UNKNOWN, TypeRelation.Argument, arg.value);
  return produce(system, use.result, result, use.node);
}

export function applyValue(system: System, callee: Type, use: Use): boolean {
  const type = system.shallow(callee);
  if (isOpen(type)) return system.suspend({ kind: "apply", callee: type, use });
  if (type.kind === "function") return applyFunction(system, type, use, undefined);
  if (isImplicitlyUnwrapped(type))
    return system.penalize(Penalty.ForcedUnwrap, use.node) && applyValue(system, type.args[0], use);
  const constructed = type.kind === "metatype" ? system.shallow(type.instance) : undefined;
  if (constructed?.kind === "tuple") return constructTuple(system, constructed, use);
  const name = type.kind === "metatype" ? "init" : "callAsFunction";
  return resolveMember(system, { kind: "member", base: type, name, labels: undefined, isImplicit: false, use });
}

function constructTuple(system: System, tuple: TupleType, use: Use): boolean {
  const args = use.application?.args ?? [];
  const given =
    args.length === 1
      ? args[0].type
      : tupleType(
          args.map(({ type }) => type),
          args.map(({ label }) => label),
        );
  return relate(system, given, tuple, TypeRelation.Convert, use.node) && produce(system, use.result, tuple, use.node);
}

export function applyFunction(system: System, type: FunctionType, use: Use, callee: Callable | undefined): boolean {
  const { application } = use;
  if (!application) return false;
  const matched = matchArguments(type.params, application, !callee);
  if (!matched)
    return (
      system.recoverFrom({ reason: "arguments", node: use.node, candidates: callee ? [callee] : NONE }) &&
      leaveUnresolved(system, use, type.result)
    );
  const { args } = application;
  // A pack that was spliced into the parameters leaves them out of step with the declaration's.
  const declaration = callee?.parameters.length === type.params.length ? callee : undefined;
  for (let i = 0; i < args.length; i++) {
    const index = matched[i];
    const param = type.params[index];
    if (param.type.kind === "expansion") continue;
    // `Array { … }` is no array of one closure where another initializer takes a closure.
    if (param.flags & ParamFlag.Variadic && i >= args.length - application.trailingCount)
      system.penalize(Penalty.LastResort, args[i].value);
    if (declaration && args[i].value.kind === "closure") noteBuilder(system, declaration, type, index, args[i]);
    const relation = application.isOperator
      ? TypeRelation.Convert
      : declaration && opensExistential(system, declaration, index, args[i])
        ? TypeRelation.OpeningArgument
        : TypeRelation.Argument;
    if (declaration && param.type.kind === "variable" && relation !== TypeRelation.OpeningArgument)
      bindLoneParameter(system, declaration, index, param.type, args[i]);
    if (!passArgument(system, args[i], param, relation, application.isOperator)) return false;
  }
  for (let index = 0; index < type.params.length; index++) {
    const param = type.params[index];
    if (param.type.kind === "expansion") {
      if (!passPack(system, argumentsFor(index, args, matched), param.type.pattern)) return false;
    } else if (
      declaration &&
      param.flags & ParamFlag.Defaulted &&
      param.type.has & Has.Variable &&
      !matched.includes(index)
    ) {
      if (!inferFromDefault(system, declaration, index, param.type)) return false;
    }
  }
  return produce(system, use.result, type.result, application.node);
}

function passArgument(
  system: System,
  arg: CallArgument,
  param: Param,
  relation: TypeRelation,
  isOperator: boolean,
): boolean {
  if (param.flags & ParamFlag.Inout) {
    if (!arg.isInout && !isOperator && !system.recoverFrom({ reason: "inout", node: arg.value })) return false;
    if (isOperator && isImmutable(system, arg.value)) system.penalize(Penalty.Unavailable, arg.value);
    const given = system.shallow(arg.type);
    const wanted = system.shallow(param.type);
    const unwraps =
      isImplicitlyUnwrapped(given) &&
      (isOperator || (!isOpen(wanted) && !(wanted.kind === "nominal" && wanted.decl.isOptional)));
    return equate(system, unwraps ? given.args[0] : given, wanted, arg.value);
  }
  if (arg.isInout)
    return (
      convertInoutToPointer(system, arg.type, param.type, arg.value) ||
      system.recoverFrom({ reason: "inout", node: arg.value })
    );
  const wanted = param.flags & ParamFlag.Autoclosure && param.type.kind === "function" ? param.type.result : param.type;
  return relate(system, arg.type, wanted, relation, arg.value);
}

/** Whether an operand plainly cannot be passed `inout`: it is a computed value, or names a local or global constant. */
export function isImmutable(system: System, node: Expression): boolean {
  if (node.kind === "paren") return isImmutable(system, node.operand);
  if (node.kind !== "name") return isLiteral(node) || ["call", "binary", "prefix", "sequence"].includes(node.kind);
  const entity = system.resolvedEntity(node);
  return entity?.kind === "variable" && entity.isLet && !entity.context && !entity.implicit;
}

function argumentsFor(index: number, args: readonly CallArgument[], matched: readonly number[]): CallArgument[] {
  return args.filter((_, i) => matched[i] === index);
}

function passPack(system: System, args: readonly CallArgument[], pattern: Type): boolean {
  const given = args.map((arg) => system.shallow(arg.type));
  const wanted = expandLike(system, pattern, given);
  if (!wanted) return true;
  return (
    wanted.length === args.length &&
    args.every((arg, i) => relate(system, arg.type, wanted[i], TypeRelation.Argument, arg.value))
  );
}

/** An existential is opened for a generic parameter whose requirements the existential itself cannot meet. */
function opensExistential(system: System, callee: Callable, index: number, arg: CallArgument): boolean {
  const given = system.shallow(arg.type);
  if (given.kind !== "existential" && (given.kind !== "variable" || system.contextualOf(given))) return false;
  const declared = callableType(callee).params[index];
  if (declared.flags & ParamFlag.Variadic || !ownGenericParams(callee).some((param) => param.type === declared.type))
    return false;
  return signatureOf(callee).own.some(
    (each) =>
      each.subject === declared.type &&
      each.kind === "conformance" &&
      !isMarker(each.protocol) &&
      (each.protocol.standardName !== "Error" ||
        (given.kind === "existential" && given.protocols[0] !== each.protocol)),
  );
}

function noteBuilder(system: System, callee: Callable, opened: FunctionType, index: number, arg: CallArgument): void {
  const attributes = callee.memberwise?.[index].head.attributes ?? callee.parameters[index].attributes;
  const written = builderAmong(attributes, innerScope(callee.inheritedFrom ?? callee));
  if (!written) return;
  system.hasBuilders = true;
  system.decisions.push({
    kind: "builder",
    node: arg.value,
    type: openedLike(system, written, callableType(callee), opened),
    hasRivals: system.hasRivals,
  });
}

/** The type with each type parameter replaced by what stands in its place in `opened`. */
function openedLike(system: System, type: Type, declared: Type, opened: Type): Type {
  if (!(type.has & Has.Parameter)) return type;
  const found = isTypeParameter(type) ? counterpart(type, declared, opened) : undefined;
  if (found || type.kind === "parameter") return found ?? UNKNOWN;
  if (type.kind === "dependent")
    return projectMember(system.resolve(openedLike(system, type.base, declared, opened)), type.name, system.env);
  return mapParts(type, (part) => openedLike(system, part, declared, opened));
}

function counterpart(wanted: Type, declared: Type, opened: Type): Type | undefined {
  if (sameType(wanted, declared)) return opened;
  if (!sameShape(declared, opened)) return undefined;
  const others = partsOf(opened);
  return partsOf(declared)
    .map((part, i) => counterpart(wanted, part, others[i]))
    .find(Boolean);
}
