/** Narrows a set of declarations to those that could suit a use, and applies one of them. */
import { type CallExpression, Modifier } from "../../../syntax/tree.js";
import { conformanceConditions, isOpenEnded, ownConformances } from "../../declarations/conformances.js";
import { callableType, valueType } from "../../declarations/declared-types.js";
import { builderAmong, erasedResult } from "../../declarations/result-builders.js";
import { isSettable } from "../../declarations/storage.js";
import { resolveType, typeOfFound } from "../../declarations/type-resolution.js";
import { allGenericParams, declaredType } from "../../generics/parameters.js";
import { signatureOf } from "../../generics/signature-builder.js";
import { isTooNew, isUnavailableIn } from "../../lookup/availability.js";
import { protocolOf } from "../../lookup/extensions.js";
import { lookupInNominal } from "../../lookup/member-lookup.js";
import {
  type Callable,
  type Declared,
  type ValueEntity,
  isTypeEntity,
  isValueEntity,
  isValueParameter,
} from "../../model/entities.js";
import type { Module } from "../../model/modules.js";
import { type Scope, innerScope } from "../../model/scope.js";
import { sameType } from "../../model/type-structure.js";
import {
  type FunctionType,
  type Param,
  type Type,
  FunctionFlag,
  Has,
  ParamFlag,
  UNKNOWN,
  functionType,
  isArchetype,
  isStandard,
  metatype,
  plainParam,
  withoutOptionals,
} from "../../model/types.js";
import { type Application, type CallArgument, type Candidate, type Use, ofWholeCall } from "../constraints.js";
import { literalProtocol, makesInlineArray } from "../generate/literals.js";
import { isDisfavored } from "../rank/ranking.js";
import { Penalty } from "../rank/score.js";
import { applyFunction, applyValue, leaveUnresolved } from "../relate/application.js";
import { labelsCouldMatch, matchArguments } from "../relate/arguments.js";
import { isFloatingPair } from "../relate/floating-point.js";
import { inferenceFor, openDeclaration } from "../relate/opening.js";
import { isPointer } from "../relate/pointers.js";
import { produce } from "../relate/relations.js";
import { type System, isOpen } from "../system.js";

/** An instance method named on its type takes the instance first. */
function isCurried({ entity, base }: Candidate): boolean {
  return entity.kind === "callable" && entity.form === "func" && !entity.isStatic && base?.kind === "metatype";
}

function isDirectCall(candidate: Candidate): candidate is Candidate & { entity: Callable } {
  return candidate.entity.kind === "callable" && !candidate.entity.isPlainCase && !isCurried(candidate);
}

export function fitsLabels(candidate: Candidate, application: Application | undefined): boolean {
  if (!application) return true;
  const { entity } = candidate;
  if (entity.kind !== "callable" || entity.isPlainCase)
    return !isValueEntity(entity) || mayBeCalled(valueType(entity), application, entity.module);
  if (isCurried(candidate)) return application.args.length === 1 && application.args[0].label === undefined;
  return (
    labelsCouldMatch(entity.parameters, application) &&
    matchArguments(callableType(entity).params, application) !== undefined
  );
}

export function someFitsLabels(candidates: readonly Candidate[], application: Application | undefined): boolean {
  for (let i = 0; i < candidates.length; i++) if (fitsLabels(candidates[i], application)) return true;
  return false;
}

function mayBeCalled(type: Type, application: Application, module: Module): boolean {
  if (type.kind === "function")
    return (
      type.params.some((param) => param.flags & ParamFlag.Variadic) || type.params.length === application.args.length
    );
  if (type.kind === "nominal") {
    const { decl } = type;
    if (type.unwrapsImplicitly || decl.module.isStandard) return type.unwrapsImplicitly;
    const hasCall = (name: string): boolean => lookupInNominal(decl, name, module).length > 0;
    return hasCall("callAsFunction") || hasCall("dynamicallyCall") || isOpenEnded(decl, module);
  }
  return type.kind !== "tuple";
}

function erasedResultsOf(entity: Callable): Type[] {
  return entity.parameters.flatMap(({ attributes }) => {
    const builder = builderAmong(attributes, innerScope(entity));
    return (builder && erasedResult(builder)) ?? [];
  });
}

/**
 * The first solution bounds the search for the others. A builder with an erased result is the cheapest to try, and its
 * rivals then stop at their first misfit. A disfavored overload need not be tried at all.
 */
function inTrialOrder({ program }: System, candidates: readonly Candidate[], use: Use): readonly Candidate[] {
  const hasClosure = use.application?.args.some(({ value }) => value.kind === "closure");
  if (!hasClosure && !candidates.some(({ entity }) => isDisfavored(entity))) return candidates;
  const erases = (entity: Declared): boolean =>
    entity.kind === "callable" && program.memo.cached(erasedResultsOf, entity).length > 0;
  const rank = ({ entity }: Candidate): number => (hasClosure && erases(entity) ? 0 : 2) + Number(isDisfavored(entity));
  return candidates.toSorted((a, b) => rank(a) - rank(b));
}

/** Applies the one candidate that fits, or leaves the choice among several to the search. */
export function chooseAmong(system: System, all: readonly Candidate[], use: Use): boolean {
  if (all.length === 1 && !system.options.recovering) return applyCandidate(system, all[0], use);
  const candidates = withAsyncPreference(preferringDeployable(viableCandidates(system, all, use), use), use);
  if (candidates.length === 1) return applyCandidate(system, candidates[0], use);
  if (candidates.length)
    return system.suspend({ kind: "choice", candidates: inTrialOrder(system, candidates, use), use });
  return (
    system.recoverFrom({ reason: "arguments", node: use.node, candidates: all.map(({ entity }) => entity) }) &&
    leaveUnresolved(system, use)
  );
}

export function viableCandidates(system: System, all: readonly Candidate[], use: Use): readonly Candidate[] {
  const { application } = use;
  const usable = use.position === "assigned" ? preferSettable(all, use) : all;
  if (use.laterCall) return suitingLaterCall(usable, use.laterCall);
  if (!application) return preferringProperties(usable);
  const labelled: Candidate[] = [];
  for (let i = 0; i < usable.length; i++) if (fitsLabels(usable[i], application)) labelled.push(usable[i]);
  return labelled.length < 2 ? labelled : plausibleCandidates(system, labelled, application);
}

/** Of candidates whose labels fit, those that the arguments' types as they are now known do not rule out. */
function plausibleCandidates(system: System, labelled: readonly Candidate[], application: Application): Candidate[] {
  const plausible: Candidate[] = [];
  for (let i = 0; i < labelled.length; i++) {
    const candidate = labelled[i];
    if (!isDirectCall(candidate) || isPlausible(system, candidate.entity, application)) plausible.push(candidate);
  }
  return plausible;
}

/** A method that is named and not called loses to a property of that name. */
function preferringProperties(all: readonly Candidate[]): readonly Candidate[] {
  const isMethod = ({ entity }: Candidate): boolean => entity.kind === "callable" && entity.form === "func";
  if (all.length < 2 || !all.some(({ entity }) => entity.kind === "variable") || !all.some(isMethod)) return all;
  return all.map((each) => (isMethod(each) ? { ...each, penalties: [...each.penalties, Penalty.LastResort] } : each));
}

function preferSettable(all: readonly Candidate[], { frame }: Use): readonly Candidate[] {
  const settable = all.filter(({ entity }) => isValueEntity(entity) && isSettable(entity, frame.scope.file));
  return settable.length ? settable : all;
}

function suitingLaterCall(all: readonly Candidate[], call: CallExpression): readonly Candidate[] {
  return all.filter(
    ({ entity }) =>
      entity.kind !== "callable" ||
      (entity.parameters.length === call.args.length && labelsCouldMatch(entity.parameters, call)),
  );
}

/** For functions that are named and not called: those whose first parameter could take what the wanted types pass. */
export function suitingFunctionTypes(
  system: System,
  candidates: readonly Candidate[],
  wanted: readonly Type[],
): readonly Candidate[] {
  const type = wanted.find((each) => each.kind === "function");
  const passed = type?.params.length ? system.shallow(type.params[0].type) : undefined;
  if (passed?.kind !== "nominal" || passed.decl.isClass || passed.decl.isOptional || system.options.recovering)
    return candidates;
  return candidates.filter((candidate) => {
    const { entity } = candidate;
    const taken =
      entity.kind === "callable" && entity.parameters.length ? callableType(entity).params[0].type : undefined;
    // The standard library's types have conversions of their own.
    return taken?.kind !== "nominal" || taken.decl === passed.decl || taken.decl.module.catalog || isCurried(candidate);
  });
}

/** Where overloads differ in being `async`, the context decides. It adds a penalty, so apply it once. */
export function withAsyncPreference(candidates: readonly Candidate[], use: Use): readonly Candidate[] {
  if (!use.application || use.laterCall || candidates.length < 2 || !candidates.some(isAsync)) return candidates;
  return candidates.map((each) =>
    isAsync(each) === use.frame.isAsync ? each : { ...each, penalties: [...each.penalties, Penalty.AsyncMismatch] },
  );
}

/** An overload that is newer than the deployment target loses to any that is not. */
function preferringDeployable(candidates: readonly Candidate[], { frame: { scope } }: Use): readonly Candidate[] {
  if (candidates.length < 2 || !scope.file.module.targetsApple) return candidates;
  const tooNew = candidates.filter((each) => isTooNew(each.entity, scope) || isFromNewConformance(each, scope));
  if (!tooNew.length || tooNew.length === candidates.length) return candidates;
  const penalized = tooNew.map((each) => ({ ...each, penalties: [...each.penalties, Penalty.Unavailable] }));
  return [...candidates.filter((each) => !tooNew.includes(each)), ...penalized];
}

function isFromNewConformance({ entity, base }: Candidate, scope: Scope): boolean {
  const protocol = base?.kind === "nominal" ? protocolOf(entity.context) : undefined;
  const stated =
    protocol && base?.kind === "nominal" && ownConformances(base.decl, scope.file.module).get(protocol)?.context;
  return !!stated && isTooNew(stated, scope);
}

function isAsync({ entity }: Candidate): boolean {
  return entity.kind === "callable" && entity.syntax?.effects.async === true;
}

function isPlausible(system: System, callable: Callable, application: Application): boolean {
  const { params } = callableType(callable);
  const matched = matchArguments(params, application);
  if (!matched) return false;
  const { args, isOperator } = application;
  for (let i = 0; i < args.length; i++)
    if (!mayAccept(system, callable, params[matched[i]], args[i], isOperator)) return false;
  return true;
}

/** False only where the argument's outermost type already rules the parameter out. */
function mayAccept(system: System, callable: Callable, param: Param, arg: CallArgument, isOperator: boolean): boolean {
  if (arg.isInout) return (param.flags & ParamFlag.Inout) !== 0 || param.type.kind !== "parameter";
  if (param.flags & ParamFlag.Inout && !isOperator) return false;
  const declared =
    param.flags & ParamFlag.Autoclosure && param.type.kind === "function" ? param.type.result : param.type;
  const given = system.shallow(arg.type);
  const contextual = system.contextualOf(given);
  const wanted = withoutOptionals(declared);
  if (contextual) {
    if (contextual.form === "closure") return wanted.kind !== "nominal" && wanted.kind !== "tuple";
    if (contextual.form === "keyPath" || contextual.form === "implicitMember") return true;
    if (contextual.node.kind === "nil" && wanted !== declared) return true;
    if (wanted.kind !== "nominal")
      return wanted.kind !== "tuple" && wanted.kind !== "function" && wanted.kind !== "metatype";
    return (
      isPointer(wanted) ||
      isStandard(wanted, "AnyHashable") ||
      makesInlineArray(contextual.node, wanted) ||
      literalProtocol(contextual.node, wanted, system.env) !== undefined
    );
  }
  if (isOpen(given) || given.kind === "unknown" || (given.kind === "nominal" && given.unwrapsImplicitly)) return true;
  if (given.kind === "nominal" && given.decl.isOptional && wanted !== declared) return true;
  switch (wanted.kind) {
    case "nominal":
      if (isStandard(wanted, "AnyHashable")) return true;
      if (wanted.decl.isClass) return given.kind !== "nominal" || given.decl.isClass || system.options.recovering;
      return (
        given.kind === "nominal" &&
        (given.decl === wanted.decl || isPointer(wanted) || isFloatingPair(given.decl, wanted.decl))
      );
    case "tuple":
    case "function":
      return given.kind === wanted.kind;
    case "metatype":
      return given.kind === "metatype" && (system.options.recovering || mayBeInstance(given.instance, wanted.instance));
    case "parameter":
      return mayMeetConformances(system, callable, wanted, given);
    default:
      return true;
  }
}

/** Only the metatypes of classes and existentials have subtypes. */
function mayBeInstance(given: Type, wanted: Type): boolean {
  return given.kind !== "nominal" || wanted.kind !== "nominal" || wanted.decl.isClass || given.decl === wanted.decl;
}

function mayMeetConformances(system: System, callable: Callable, parameter: Type, given: Type): boolean {
  const { requirements } = signatureOf(callable);
  for (let i = 0; i < requirements.length; i++) {
    const requirement = requirements[i];
    if (requirement.kind !== "conformance" || requirement.subject !== parameter || requirement.protocol.isMarker)
      continue;
    const mayConform =
      given.kind === "nominal"
        ? conformanceConditions(given, requirement.protocol, system.env)
        : isArchetype(given) || given.kind === "existential";
    if (!mayConform) return false;
  }
  return true;
}

/** With an argument of unknown type, a choice among overloads would be a guess. Undefined where it would not. */
export function withoutGuessing(
  system: System,
  candidates: readonly Candidate[],
  use: Use,
): readonly Candidate[] | undefined {
  const { application } = use;
  if (!application || candidates.length < 2 || !hasUnknownArgument(system, application)) return undefined;
  return withoutGuesses(system, candidates, application);
}

export function hasUnknownArgument(system: System, { args }: Application): boolean {
  for (let i = 0; i < args.length; i++) if (system.resolve(args[i].type).has & Has.Unknown) return true;
  return false;
}

function withoutGuesses(
  system: System,
  candidates: readonly Candidate[],
  application: Application,
): readonly Candidate[] | undefined {
  const unknown = application.args.map((arg) => withoutOptionals(system.resolve(arg.type)));
  if (!unknown.some((type) => type.kind === "unknown")) return undefined;
  const parameterTypes = (candidate: Candidate): Type[] => {
    if (!isDirectCall(candidate)) return [];
    const { params } = callableType(candidate.entity);
    return matchArguments(params, application)?.map((index) => withoutOptionals(params[index].type)) ?? [];
  };
  const [first, ...others] = candidates.map(parameterTypes);
  const agree = unknown.every(
    (type, i) =>
      type.kind !== "unknown" || others.every((types) => first[i] && types[i] && sameType(first[i], types[i])),
  );
  if (agree) return undefined;
  return candidates.filter((candidate) => {
    const types = parameterTypes(candidate);
    return unknown.every(
      (type, i) => type.kind !== "unknown" || (type.decl !== undefined && types[i] && sameType(type, types[i])),
    );
  });
}

/** The result type that every candidate has, which is known even if the candidate is not. */
export function commonResult(candidates: readonly Candidate[]): Type {
  const results = candidates.map((each) => {
    if (!isDirectCall(each)) return UNKNOWN;
    const { result } = callableType(each.entity);
    return each.entity.form === "init" && !each.entity.syntax?.failable && each.base?.kind === "metatype"
      ? each.base.instance
      : result;
  });
  return results.length && results.every((each) => sameType(each, results[0])) && !(results[0].has & Has.Parameter)
    ? results[0]
    : UNKNOWN;
}

export function applyCandidate(system: System, candidate: Candidate, use: Use): boolean {
  const { entity, base } = candidate;
  const { node, application, result } = use;
  for (let i = 0; i < candidate.penalties.length; i++) system.penalize(candidate.penalties[i], node);
  if (isDisfavored(entity)) system.penalize(Penalty.Disfavored, node);
  if (isUnavailableIn(entity, system.env.module)) system.penalize(Penalty.Unavailable, node);
  if (system.isPastCeiling) return false;
  if (candidate.lookUp) return candidate.lookUp();
  let type: Type | undefined;
  if (isValueParameter(entity)) type = resolveType(entity.valueType, entity.scope);
  else if (isTypeEntity(entity)) {
    const genericArgs = node.kind === "name" || node.kind === "member" ? node.genericArgs : undefined;
    const found = { entity, base: base?.kind === "metatype" ? system.resolve(base.instance) : base };
    const isPlain =
      entity.kind === "nominal" && !genericArgs && (entity.isProtocol || !allGenericParams(entity).length);
    type = metatype(
      isPlain
        ? declaredType(entity)
        : system.env.reduce(
            typeOfFound(found, genericArgs, use.frame.scope, inferenceFor(system), system.tree.typeNames),
          ),
    );
  } else if (isValueEntity(entity)) type = typeOfValue(system, candidate, entity, use);
  if (!type) return false;
  system.refer(node, entity, base, type);
  if (!application) return produce(system, result, type.kind === "function" ? withoutLabels(type) : type, node);
  if (type.kind === "function" && isDirectCall(candidate)) return applyFunction(system, type, use, candidate.entity);
  return applyValue(system, type, ofWholeCall(use, application));
}

function typeOfValue(system: System, candidate: Candidate, entity: ValueEntity, use: Use): Type | undefined {
  const { node, frame } = use;
  const written = node.kind === "macroExpansion" ? node.genericArgs : undefined;
  const explicit = written?.map((arg) =>
    system.env.reduce(resolveType(arg, frame.scope, inferenceFor(system), system.tree.typeNames)),
  );
  const opened = openDeclaration(system, entity, candidate.base, explicit);
  if (opened && entity.is(Modifier.Optional) && !use.application)
    return system.program.optional(opened.kind === "function" ? withoutLabels(opened) : opened);
  if (!opened || !isCurried(candidate) || opened.kind !== "function" || candidate.base?.kind !== "metatype")
    return opened;
  system.penalize(Penalty.LastResort, use.node);
  const self = { ...plainParam(candidate.base.instance), flags: entity.is(Modifier.Mutating) ? ParamFlag.Inout : 0 };
  return functionType([self], withoutLabels(opened));
}

/** A function used as a value has no labels and no defaults. */
export function withoutLabels(type: FunctionType): FunctionType {
  if (type.params.every((param) => param.label === undefined && !(param.flags & ParamFlag.Defaulted))) return type;
  const params = type.params.map((param) => ({
    label: undefined,
    type: param.type,
    flags: param.flags & ~ParamFlag.Defaulted,
  }));
  return functionType(params, type.result, type.flags & ~FunctionFlag.NoEscape, type.thrown, type.globalActor);
}
