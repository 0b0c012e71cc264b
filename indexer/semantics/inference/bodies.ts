/** The entry points of inference: one body, default value or top-level statement at a time. */
import {
  type AccessorKind,
  type ClosureExpression,
  type Expression,
  type Statement,
  Modifier,
} from "../../syntax/tree.js";
import { callableType, declareParameter, parametersOf, storedValueType } from "../declarations/declared-types.js";
import { builderOf, erasedResult } from "../declarations/result-builders.js";
import { hasMutatingGetter, hasMutatingSetter, hasReferenceSelf } from "../declarations/storage.js";
import { withWrapperVariables } from "../declarations/wrappers.js";
import { selfTypeOf } from "../generics/parameters.js";
import { signatureOf } from "../generics/signature-builder.js";
import {
  type AccessorEntity,
  type Callable,
  type Declared,
  type ValueEntity,
  EMPTY_HEAD,
  Variable,
  isValueEntity,
} from "../model/entities.js";
import { Scope, innerScope } from "../model/scope.js";
import { mapParts } from "../model/type-structure.js";
import {
  type FunctionType,
  type Type,
  ANY,
  Has,
  NONE,
  UNKNOWN,
  VOID,
  isStandard,
  isVoid,
  metatype,
  optionalPayload,
  plainParam,
  rootOf,
} from "../model/types.js";
import { type BodyConstraint, TypeRelation } from "./constraints.js";
import { Builder } from "./generate/builders.js";
import { enterClosure, hasReturn, isAsyncClosure, returnsNil } from "./generate/closures.js";
import { hasInstanceSelf } from "./generate/names.js";
import { underlying } from "./initial-values.js";
import { relate } from "./relate/relations.js";
import { commonType } from "./search/bindings.js";
import { type Solver, solveExpression } from "./solving.js";
import { type BodyContext, type ValueSink, StatementChecker, convertingTo } from "./statements.js";
import type { System } from "./system.js";
import type { ClosureResult } from "./typed-tree.js";

export function plainContext(solver: Solver, result: Type, isAsync = false, thrown?: Type): BodyContext {
  const returns: ValueSink =
    result.has & Has.Opaque
      ? (value, frame) =>
          void solveExpression(solver, frame, value, (generator) => {
            generator.system.discardsType = true;
            return generator.convert(value, underlying(generator, result), TypeRelation.ClosureResult);
          })
      : convertingTo(solver, result);
  return { isAsync, returns, yields: result, thrown, builds: undefined };
}

/** Adds `self` to the scope of a member's body or initial value. */
export function declaringSelf(scope: Scope): Scope {
  const { owner } = scope;
  const member = owner.kind === "accessor" ? owner.storage : owner;
  if (!isValueEntity(member) || !member.context) return scope;
  const isInstance = hasInstanceSelf(owner);
  const self = new Variable(
    "self",
    -1,
    EMPTY_HEAD,
    scope,
    !isInstance || !mutatesSelf(member, owner.kind === "accessor" ? owner : undefined),
  );
  self.implicit = true;
  self.type = isInstance ? selfTypeOf(member.context) : metatype(selfTypeOf(member.context));
  return scope.declaring([self]);
}

export function mutatesSelf(member: ValueEntity, accessor: AccessorEntity | undefined): boolean {
  if (hasReferenceSelf(member)) return false;
  if (!accessor) return member.name === "init" || member.is(Modifier.Mutating | Modifier.Consuming | Modifier.Lazy);
  return accessor.form === "get" || accessor.form === "_read" || accessor.form === "unsafeAddress"
    ? hasMutatingGetter(member)
    : hasMutatingSetter(member);
}

/** The scope inside a declaration, which for a local one includes the variables written before it. */
function scopeInside(entity: ValueEntity): Scope {
  const { bodyScope } = entity;
  if (entity.kind === "variable") return bodyScope ?? entity.scope;
  const scope = bodyScope
    ? new Scope(bodyScope, entity.file, entity, entity.region, entity, undefined)
    : innerScope(entity);
  return scope.declaring(parametersOf(entity).flatMap(withWrapperVariables));
}

function checkBody(
  solver: Solver,
  statements: readonly Statement[],
  scope: Scope,
  context: BodyContext,
  builder: Type | undefined,
  givesValue: boolean,
): void {
  if (builder && !statements.some(hasReturn)) {
    new StatementChecker(solver, { ...context, builds: new Builder(solver, builder).add }).body(
      statements,
      scope,
      undefined,
    );
  } else new StatementChecker(solver, context).body(statements, scope, givesValue ? context.returns : undefined);
}

export function checkFunctionBody(solver: Solver, callable: Callable, statements: readonly Statement[]): void {
  const env = signatureOf(callable);
  const { result, thrown } = callableType(callable);
  const isInit = callable.form === "init";
  const context = plainContext(
    solver,
    isInit && !callable.syntax?.failable ? VOID : env.reduce(result),
    callable.syntax?.effects.async,
    thrown && env.reduce(thrown),
  );
  checkBody(
    solver,
    statements,
    declaringSelf(scopeInside(callable)),
    context,
    builderOf(callable, NONE),
    !isInit && !isVoid(result),
  );
}

const IMPLICIT_PARAMETERS: Partial<Record<AccessorKind, string>> = {
  set: "newValue",
  willSet: "newValue",
  didSet: "oldValue",
  init: "newValue",
};

export function checkAccessorBody(solver: Solver, accessor: AccessorEntity, statements: readonly Statement[]): void {
  const { storage, syntax, form } = accessor;
  const value = signatureOf(storage).reduce(storedValueType(accessor));
  let scope = declaringSelf(scopeInside(storage).ownedBy(accessor));
  const implicitName = IMPLICIT_PARAMETERS[form];
  if (implicitName) {
    const parameter = syntax?.parameter
      ? declareParameter(syntax.parameter, plainParam(value), scope)
      : new Variable(implicitName, -1, EMPTY_HEAD, scope, true);
    parameter.type = value;
    parameter.isParameter = true;
    parameter.implicit = !syntax?.parameter;
    if (syntax?.parameter) solver.tree.declared.set(syntax.parameter, [parameter]);
    scope = scope.declaring([parameter]);
  }
  const pointer =
    form === "unsafeAddress" ? "UnsafePointer" : form === "unsafeMutableAddress" ? "UnsafeMutablePointer" : undefined;
  const result = pointer ? storage.module.program.standardType(pointer, value) : form === "get" ? value : VOID;
  const builder = form === "get" ? builderOf(storage, syntax?.attributes ?? NONE) : undefined;
  checkBody(
    solver,
    statements,
    scope,
    { ...plainContext(solver, result, syntax?.effects.async), yields: value },
    builder,
    form === "get" || pointer !== undefined,
  );
}

/** A default argument or a raw value. With no type, an expression whose use is unknown. */
export function checkValue(solver: Solver, value: Expression, type: Type | undefined, scope: Scope): void {
  convertingTo(solver, type ? signatureOf(scope.owner).reduce(type) : UNKNOWN)(
    value,
    { scope, isAsync: false, openTypes: NONE },
    false,
  );
}

/** Gives the scope for the statements after it. */
export function checkTopLevelStatement(solver: Solver, statement: Statement, scope: Scope, isAsync: boolean): Scope {
  return new StatementChecker(solver, plainContext(solver, VOID, isAsync)).statement(statement, scope);
}

export function checkClosureBody(
  solver: Solver,
  node: ClosureExpression,
  type: FunctionType,
  outer: Scope,
  builder: Type | undefined,
): void {
  const scope = enterClosure(node, type, outer, (at, entity) => solver.tree.declared.set(at, [entity]));
  checkBody(
    solver,
    node.statements,
    scope,
    plainContext(solver, type.result, isAsyncClosure(type), type.thrown),
    builder,
    !isVoid(type.result),
  );
}

/** The type of the first value that a multi-statement closure returns and that says what its type is. */
export function inferClosureResult(
  outer: System,
  { node, type, frame }: BodyConstraint,
  hint: Type | undefined,
  builderType: Type | undefined,
  mustAccept: boolean,
): ClosureResult {
  const solver: Solver = {
    tree: outer.tree.scratch(),
    isSpeculative: true,
    discardsTypes: outer.discardsType,
    stopsAtProblem: mustAccept,
  };
  const known = outer.finish(type);
  if (known.kind !== "function") return { type: undefined, rejected: 0 };
  const scope = enterClosure(node, known, withFinishedLocals(outer, frame.scope), () => undefined);
  const shape = outer.resolve(type.result);
  let result: Type | undefined;
  let isSettled = false;
  const returns: ValueSink = (value, inner, isImplicit) => {
    if (isSettled) return;

    const found = solveExpression(solver, inner, value, (generator) => {
      const fresh = (part: Type): Type =>
        rootOf(part).kind === "variable"
          ? generator.system.fresh()
          : part.has & Has.Variable
            ? mapParts(part, fresh)
            : part;
      const wanted = fresh(shape);
      generator.convert(value, wanted, isImplicit ? TypeRelation.ClosureResult : TypeRelation.Convert);
      if (hint)
        generator.require(relate(generator.system, wanted, fresh(outer.resolve(hint)), TypeRelation.Convert, value));
      return wanted;
    });
    if (found.has & Has.Unknown || isStandard(found, "Never")) return;
    // The branches of an `if` or `switch` that is the whole body have a say together.
    result = result ? (commonType(outer, result, found) ?? result) : found;
    isSettled = !isImplicit;
  };
  const context: BodyContext = {
    ...plainContext(solver, UNKNOWN, isAsyncClosure(known)),
    returns,
    isDone: () => isSettled,
  };
  if (!builderType) {
    new StatementChecker(solver, context).body(node.statements, scope, returns);
    const wanted = hint && outer.resolve(hint);
    // What the context wants suits every `return`, where the first one's own type may be too narrow.
    if (
      result &&
      wanted &&
      !(wanted.has & (Has.Variable | Has.Unknown)) &&
      wanted !== ANY &&
      !solver.tree.problems.length
    )
      return { type: wanted, rejected: 0 };
    const isOptional = result && node.statements.some(returnsNil) && !optionalPayload(result);
    return { type: result && isOptional ? outer.program.optional(result) : result, rejected: 0 };
  }
  const builder = new Builder(solver, outer.finish(builderType));
  const isRejected = (): boolean => mustAccept && solver.tree.problems.length > 0;
  // With no type to work out, one statement shows whether the closure is meant for this builder.
  const erased = outer.discardsType ? erasedResult(builderType) : undefined;
  const isAccepted = (): boolean => erased !== undefined && builder.hasTypedStatement && !solver.tree.problems.length;
  const isDone = (): boolean => isRejected() || isAccepted();
  const checker = new StatementChecker(solver, { ...context, builds: builder.add, isDone });
  checker.body(node.statements, scope, undefined);
  if (isRejected()) return { type: undefined, rejected: 1 };
  if (isAccepted()) return { type: erased, rejected: 0 };
  const built = builder.result(node.statements, checker.frame(scope));
  return { type: built.kind === "unknown" ? undefined : built, rejected: solver.tree.problems.length };
}

/** A copy of the scope whose closure parameters have the types that they have so far, with no variables. */
export function withFinishedLocals(system: System, scope: Scope): Scope {
  if (!scope.parent || scope.opens) return scope;
  const parent = withFinishedLocals(system, scope.parent);
  const isOpen = (local: Declared): local is Variable =>
    local.kind === "variable" && ((local.type?.has ?? 0) & Has.Variable) !== 0;
  if (parent === scope.parent && !scope.locals?.some(isOpen)) return scope;
  const locals = scope.locals?.map((local) => {
    if (!isOpen(local)) return local;
    const copy = new Variable(local.name, local.pos, local.head, local.scope, local.isLet);
    copy.type = local.type && system.finish(local.type);
    return copy;
  });
  return new Scope(parent, scope.file, scope.owner, scope.region, undefined, locals, scope.available);
}
