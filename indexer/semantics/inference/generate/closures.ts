import { type Node, forEachChild } from "../../../syntax/children.js";
import type { ClosureExpression, Expression, Parameter, Statement } from "../../../syntax/tree.js";
import { bodyType, declareParameter } from "../../declarations/declared-types.js";
import { erasedResult } from "../../declarations/result-builders.js";
import { resolveParam, resolveType } from "../../declarations/type-resolution.js";
import { wrappedParameter } from "../../declarations/wrappers.js";
import { Closure, EMPTY_HEAD, Variable } from "../../model/entities.js";
import type { Scope } from "../../model/scope.js";
import { typeKey } from "../../model/type-structure.js";
import {
  type FunctionType,
  type Param,
  type Type,
  type TypeVariable,
  FunctionFlag,
  Has,
  NONE,
  ParamFlag,
  UNKNOWN,
  VOID,
  functionType,
  isVoid,
  optionalPayload,
  plainParam,
  rootOf,
  tupleType,
} from "../../model/types.js";
import { inferClosureResult } from "../bodies.js";
import { type BodyConstraint, type Contextual, type Frame, TypeRelation } from "../constraints.js";
import { Penalty, compareScores, withPenalty } from "../rank/score.js";
import { alignExpansion, isExpansion } from "../relate/packs.js";
import { alignParams, relate } from "../relate/relations.js";
import { type Decision, type System, decayed, isOpen } from "../system.js";
import { addContextual } from "./contextual.js";
import { Generator } from "./expressions.js";
import { isLiteral } from "./literals.js";

type BuilderDecision = Decision & { kind: "builder" };
type ContextualClosure = Contextual & { form: "closure" };

/** The closure's type as far as it is written, with a variable for each part that is not. */
export function generateClosure(generator: Generator, node: ClosureExpression): Type {
  const { system } = generator;
  const frame = { ...generator.frame, scope: declareCaptures(generator, node) };
  const inference = generator.inference;
  const params: Param[] = node.parameters
    ? node.parameters.map(({ type, variadic }) => {
        if (!type) return plainParam(system.fresh());
        const param = resolveParam(undefined, type, variadic, frame.scope, inference, system.tree.typeNames);
        return { ...param, type: system.env.reduce(param.type) };
      })
    : Array.from({ length: node.shorthandCount }, () => plainParam(system.fresh()));
  const result = node.result ? generator.written(node.result) : system.fresh();
  const flags =
    (node.effects.async || node.awaits ? FunctionFlag.Async : 0) |
    (node.effects.throws || node.statements.some(mayThrow) ? FunctionFlag.Throws : 0);
  const thrown = node.effects.thrownType && generator.written(node.effects.thrownType);
  for (const { type } of node.attributes) if (type) resolveType(type, frame.scope, undefined, system.tree.typeNames);
  const own = functionType(params, result, flags, thrown);
  if (params.length && !isOneExpression(node)) system.hasStatementClosures = true;
  return addContextual(system, { form: "closure", node, variable: system.fresh(), own, frame });
}

function isOneExpression({ statements }: ClosureExpression): boolean {
  const [first] = statements;
  return (
    statements.length === 1 && (first.kind === "return" || (first.kind === "expression" && !isBranching(first.value)))
  );
}

function declareCaptures(generator: Generator, node: ClosureExpression): Scope {
  const { system } = generator;
  const { scope } = generator.frame;
  const captured = node.captures.map(({ binding, initializer, ownership }) => {
    const variable = new Variable(binding.name, binding.pos, EMPTY_HEAD, scope, ownership !== "weak");
    const value = initializer ? generator.natural(initializer) : generator.shorthand(binding, variable);
    const type = decayed(system.shallow(value));
    variable.type = ownership === "weak" && !optionalPayload(type) ? system.program.optional(type) : type;
    system.decisions.push({ kind: "declared", node: binding, entities: [variable] });
    return variable;
  });
  return scope.declaring(captured);
}

function someChild(node: Node, test: (child: Node) => boolean): boolean {
  let found = false;
  forEachChild(node, (child) => {
    found ||= test(child);
  });
  return found;
}

export function startsOwnBody(node: Node): boolean {
  return node.kind === "closure" || ("modifiers" in node && node.kind !== "variable");
}

function mayThrow(node: Node): boolean {
  if (node.kind === "try" || node.kind === "throw") return true;
  if (startsOwnBody(node) || node.kind === "optionalTry" || node.kind === "forceTry") return false;
  if (node.kind === "ifConfig")
    return node.clauses.some(({ active, items }) => active && (items as Node[]).some(mayThrow));
  if (
    node.kind === "do" &&
    node.catches.some(({ items }) =>
      items.every(({ pattern, where }) => !where && (pattern.kind === "binding" || pattern.kind === "wildcard")),
    )
  ) {
    return node.catches.some(mayThrow);
  }
  return someChild(node, mayThrow);
}

function someReturn(node: Node, test: (value: Expression | undefined) => boolean): boolean {
  if (node.kind === "return") return test(node.value);
  if (node.kind === "variable" || node.kind === "boolean" || (node.kind === "expression" && !isBranching(node.value)))
    return false;
  return !startsOwnBody(node) && someChild(node, (child) => someReturn(child, test));
}

export const hasReturn = (node: Node): boolean => someReturn(node, () => true);
export const returnsNil = (node: Node): boolean => someReturn(node, (value) => value?.kind === "nil");
const returnsValue = (node: Node): boolean => someReturn(node, (value) => value !== undefined);
const returnsNonVoid = (node: Node): boolean =>
  someReturn(node, (value) => value !== undefined && (isLiteral(value) || (value.kind === "member" && !value.base)));
/** The expression that is all of a body, and so its value. */
export function soleExpression(statements: readonly Statement[]): Expression | undefined {
  const [first] = statements;
  if (statements.length !== 1) return undefined;
  if (first.kind === "ifConfig") return soleExpression(first.clauses.find((clause) => clause.active)?.items ?? NONE);
  return first.kind === "expression" ? first.value : undefined;
}

/** Whether each branch of an `if` or `switch` is one expression or throws, so that it can give a value. */
export function givesValue(node: Expression): boolean {
  const branch = (statements: readonly Statement[]): boolean => {
    const value = soleExpression(statements);
    return value ? givesValue(value) : statements.at(-1)?.kind === "throw";
  };
  if (node.kind === "if") {
    return (
      branch(node.then.statements) &&
      !!node.else &&
      (node.else.kind === "if" ? givesValue(node.else) : branch(node.else.statements))
    );
  }
  return node.kind !== "switch" || node.cases.every((item) => item.kind === "ifConfig" || branch(item.statements));
}

export function isBranching(node: Expression): boolean {
  while (node.kind === "try" || node.kind === "await") node = node.operand;
  return node.kind === "if" || node.kind === "switch";
}

/** The closure's type when it is used as `wanted`: unwritten parameter and result types are those wanted. */
export function closureTypeIn(system: System, { own, node }: ContextualClosure, wanted: Type): Type {
  if (wanted.kind === "unknown") return wanted;
  if (wanted.kind !== "function") return own;
  if (wanted.params.some((param) => isExpansion(param.type))) {
    const types = alignExpansion(
      system,
      wanted.params.map((param) => param.type),
      own.params.map((param) => param.type),
    );
    wanted = functionType(types.map(plainParam), wanted.result, wanted.flags, wanted.thrown);
  }
  const isParallel = own.params.length === wanted.params.length;
  const params = wanted.params.map((param, i) => (isParallel && node.parameters?.[i].type ? own.params[i] : param));
  const flags = own.flags | (wanted.flags & ~FunctionFlag.Throws);
  if (flags & ~own.flags & FunctionFlag.Async) system.penalize(Penalty.AsyncMismatch, node);
  return functionType(params, node.result ? own.result : wanted.result, flags, own.thrown);
}

export function settleClosure(system: System, { own, node, frame }: ContextualClosure, type: Type): boolean {
  const known = type.kind === "function" ? type : undefined;
  let params = known && alignParams(system, known.params, own.params.length);
  if (
    known &&
    !params &&
    known.params.length === 1 &&
    isOpen(system.shallow(known.params[0].type)) &&
    own.params.length
  ) {
    // The tuple that is spread over the parameters may yet turn out to have labels.
    const spread = tupleType(own.params.map((param) => param.type));
    if (!relate(system, known.params[0].type, spread, TypeRelation.Subtype, node)) return false;
    params = own.params;
  }
  if (!params && type.kind !== "unknown" && !system.recoverFrom({ reason: "closure", node, type })) return false;
  const settled: Param[] = [];
  for (const [i, param] of own.params.entries()) {
    const offered = params?.[i] ?? plainParam(UNKNOWN);
    const isWritten = node.parameters?.[i].type !== undefined;
    if (!relate(system, offered.type, param.type, isWritten ? TypeRelation.Subtype : TypeRelation.Equal, node))
      return false;
    settled.push(isWritten ? param : offered);
  }
  if (
    !relate(system, own.result, known?.result ?? UNKNOWN, node.result ? TypeRelation.Subtype : TypeRelation.Equal, node)
  )
    return false;
  return system.suspend({
    kind: "body",
    node,
    type: functionType(settled, own.result, known?.flags ?? own.flags, own.thrown),
    frame,
  });
}

/** An explicit `return` turns a closure's result builder off (SE-0289). */
export function closureBuilder(system: System, node: ClosureExpression): BuilderDecision | undefined {
  if (!system.hasBuilders) return undefined;
  const decision = system.decisions.findLast(
    (each): each is BuilderDecision => each.kind === "builder" && each.node === node,
  );
  return decision && !node.statements.some(hasReturn) ? decision : undefined;
}

/** The expression that is solved together with the closure's context. */
export function inlineBody(system: System, { node, type }: BodyConstraint): Expression | undefined {
  const [first] = node.statements;
  if (node.statements.length !== 1 || (first.kind !== "expression" && first.kind !== "return")) return undefined;
  const isDetached =
    system.options.recovering ||
    type.params.some((param) => param.type.has & Has.Unknown && system.shallow(param.type) === UNKNOWN);
  return first.value &&
    !isBranching(first.value) &&
    !isDetached &&
    !closureBuilder(system, node) &&
    !assignsBranches(first.value)
    ? first.value
    : undefined;
}

function assignsBranches(node: Expression): boolean {
  const last = node.kind === "sequence" ? node.rest.at(-1) : undefined;
  return last?.kind === "operator" && isBranching(last.operand);
}

/** Whether the body has to be read to learn the closure's result type. */
export function needsResult(system: System, { node, type }: BodyConstraint): boolean {
  if (!(system.resolve(type.result).has & Has.Variable)) return false;
  const sole = soleExpression(node.statements);
  return (
    !!closureBuilder(system, node) || (sole !== undefined && givesValue(sole)) || node.statements.some(returnsValue)
  );
}

/** Declares the closure and its parameters, and gives the scope of its body. */
export function enterClosure(
  node: ClosureExpression,
  type: FunctionType,
  outer: Scope,
  declared: (node: ClosureExpression | Parameter, entity: Closure | Variable) => void,
): Scope {
  const closure = new Closure(node.pos, outer);
  closure.type = type;
  declared(node, closure);
  const scope = outer.ownedBy(closure);
  const parameters = type.params.map((param, i) => {
    const written = node.parameters?.[i];
    const variable = written
      ? declareParameter(written, param, scope)
      : new Variable(`$${i}`, -1, EMPTY_HEAD, scope, !(param.flags & ParamFlag.Inout));
    variable.implicit = !written;
    variable.isParameter = true;
    variable.type = bodyType(param, scope);
    if (written) declared(written, variable);
    return variable;
  });
  return scope.declaring([...parameters, ...parameters.flatMap((each) => wrappedParameter(each) ?? [])]);
}

/** `hint` is a type that the context would like the result to have. */
export function openClosure(system: System, constraint: BodyConstraint, hint: Type | undefined): boolean {
  const { node, type, frame } = constraint;
  const inline = inlineBody(system, constraint);
  if (inline) {
    const scope = enterClosure(node, type, frame.scope, (at, entity) =>
      system.decisions.push({ kind: "declared", node: at, entities: [entity] }),
    );
    const inner: Frame = {
      scope,
      isAsync: isAsyncClosure(type),
      openTypes: [...frame.openTypes, ...type.params.map((param) => param.type)],
    };
    const generator = new Generator(system, inner);
    const value = generator.expression(inline);
    return generator.succeeded() && relate(system, value, type.result, TypeRelation.ClosureResult, node);
  }
  const { type: builder, hasRivals: decidesOverload } = closureBuilder(system, node) ?? {};
  system.decisions.push({ kind: "closureBody", body: constraint, builder });
  const free: TypeVariable[] = [];
  for (const param of type.params) system.collectFree(param.type, free);
  for (const variable of free) system.suspend({ kind: "fallback", variable, type: undefined });
  const erased = builder && !decidesOverload && system.discardsType ? erasedResult(builder) : undefined;
  if (erased && system.shallow(type.result).kind === "variable")
    return relate(system, erased, type.result, TypeRelation.Equal, node);
  if (!needsResult(system, constraint) && !decidesOverload) {
    if (isOpen(system.shallow(type.result))) {
      return system.suspend({ kind: "fallback", variable: rootVariable(system, type.result), type: VOID });
    }
    // The body is not read here, but whether it returns a value is enough to choose between overloads.
    if (isVoid(system.shallow(type.result)) && node.statements.some(returnsNonVoid))
      return system.penalize(Penalty.Unavailable, node);
    const isMismatched = isVoid(system.shallow(type.result))
      ? node.statements.some(returnsValue)
      : !builder && !soleExpression(node.statements) && !node.statements.some(returnsValue);
    return !isMismatched || system.penalize(Penalty.FunctionConversion, node);
  }
  const key = [type, hint ?? VOID, builder ?? VOID, ...enclosingParameterTypes(frame.scope)]
    .map((each) => typeKey(system.finish(each)))
    .join();
  // Where one rejected statement would lose to a solution at hand, the rest need not be read.
  const mustAccept =
    builder !== undefined &&
    system.ceiling !== undefined &&
    compareScores(system.ceiling, withPenalty(system.score, Penalty.Unavailable, 1)) < 0;
  const { closureResults } = system.tree;
  const place = `${node.pos} ${mustAccept} ${system.discardsType} ${key}`;
  const known = closureResults.get(place) ?? inferClosureResult(system, constraint, hint, builder, mustAccept);
  closureResults.set(place, known);
  // The body was read with its open types taken as unknown, and passes that on as a hole would.
  if (known.type && known.type.has & Has.Unknown && system.resolve(builder ?? type).has & Has.Variable)
    system.decisions.push({ kind: "hole" });
  // Overloads that differ in their builders are told apart by which builder accepts the statements.
  if (known.rejected) system.penalize(Penalty.Unavailable, node, known.rejected);
  return !known.type || relate(system, known.type, type.result, TypeRelation.ClosureResult, node);
}

/** All that a closure's body can learn from the trial of the expressions around it. */
function enclosingParameterTypes(start: Scope): Type[] {
  const types: Type[] = [];
  for (let scope: Scope | undefined = start; scope?.owner.kind === "closure"; scope = scope.parent)
    for (const local of scope.locals ?? NONE)
      if (local.kind === "variable" && local.isParameter && local.type) types.push(local.type);
  return types;
}

function rootVariable(system: System, type: Type): TypeVariable {
  const root = rootOf(system.shallow(type));
  return root.kind === "variable" ? root : system.fresh();
}

export function isAsyncClosure(type: FunctionType): boolean {
  return (type.flags & FunctionFlag.Async) !== 0;
}
