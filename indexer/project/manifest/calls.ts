import {
  type Argument,
  type CallExpression,
  type ClosureExpression,
  type Expression,
  type FunctionDeclaration,
  Modifier,
} from "../../syntax/tree.js";
import { assign, baseHint, evaluate, evaluateBinding, hintAt, hintedTypes, memberOf, typesOf } from "./expressions.js";
import type { Interpreter } from "./interpreter.js";
import { libraryFunction, libraryMethod, libraryMutation } from "./library.js";
import { type Hint, Scope, type TypeMembers, hintOf, isModuleName, simpleName } from "./scope.js";
import { execute } from "./statements.js";
import { type ArgumentValue, UNKNOWN, type Value, areEqual, callable, instance, isArray, isKind } from "./values.js";

/** A call, and where it stands. */
interface Site {
  call: CallExpression;
  scope: Scope;
  hint: Hint;
}

/** A function that a call's labels fit, with the arguments of each parameter. */
interface Match {
  declaration: FunctionDeclaration;
  groups: Argument[][];
}

export function evaluateArguments(run: Interpreter, args: Argument[], scope: Scope, hint?: Hint): ArgumentValue[] {
  return args.map(({ label, value }) => ({
    label,
    value: evaluate(run, value, scope, run.dialect.fieldHints.get(label) ?? hint),
  }));
}

export function makeClosure(run: Interpreter, closure: ClosureExpression, scope: Scope, hint: Hint): Value {
  const names =
    closure.parameters?.map(({ name }) => name) ??
    Array.from({ length: Math.min(closure.shorthandCount, 16) }, (_, i) => `$${i}`);
  return callable((args, writeBack) => {
    const inner = new Scope(scope);
    const splitsTuple = names.length > 1 && args.length === 1;
    names.forEach((name, i) =>
      inner.define(name, splitsTuple ? memberOf(run, args[0], String(i)) : i < args.length ? args[i] : UNKNOWN),
    );
    const { value } = execute(run, closure.statements, inner, hintOf(closure.result) ?? hint);
    writeBack?.(inner.variable(names[0])?.value ?? null);
    return value;
  });
}

/** A function used as a value, as in `names.map(makeTarget)`. */
export function functionValue(run: Interpreter, name: string, scope: Scope | undefined): Value | undefined {
  if (scope === undefined) return undefined;
  const declaration = scope.functions.find((candidate) => candidate.name === name);
  if (declaration === undefined) return functionValue(run, name, scope.parent);
  return callable((args) => {
    const inner = new Scope(scope);
    declaration.parameters.forEach((parameter, i) => inner.define(parameter.name, i < args.length ? args[i] : UNKNOWN));
    return runBody(run, declaration, inner);
  });
}

export function evaluateCall(run: Interpreter, call: CallExpression, scope: Scope, hint: Hint): Value {
  const site: Site = { call, scope, hint };
  const { callee } = call;
  if (callee.kind === "array") return [];
  if (callee.kind === "name") return callName(run, callee.name, site);
  if (callee.kind !== "member") return callValue(run, evaluate(run, callee, scope, hint), site);
  if (callee.base === undefined) return callImplicit(run, callee.name, site);
  const base = evaluate(
    run,
    callee.base,
    scope,
    callee.name === "flatMap" || callee.name === "compactMap" ? hint : baseHint(callee.base, hint),
  );
  if (callee.name === "init" && callee.base.kind === "name" && callee.base.name === "self" && scope.typeName) {
    assign(run, callee.base, construct(run, scope.typeName, site), scope);
    return null;
  }
  if (isKind(base, "type")) return callStatic(run, base.name, callee.name, site);
  const result = callMethod(run, base, callee.base, callee.name, site);
  return result !== undefined ? result : callValue(run, memberOf(run, base, callee.name), site);
}

function callValue(run: Interpreter, callee: Value, { call, scope }: Site): Value {
  if (!isKind(callee, "callable")) return callee === null ? null : UNKNOWN;
  return callee.call(evaluateArguments(run, call.args, scope).map(({ value }) => value));
}

function callName(run: Interpreter, name: string, site: Site): Value {
  const { call, scope } = site;
  const self = scope.variable("self")?.value;
  if (self !== undefined) {
    const place: Expression = {
      kind: "name",
      pos: call.pos,
      end: call.pos,
      name: "self",
      labels: undefined,
      genericArgs: undefined,
    };
    const isDeclared = typesOf(run, self).some((type) => findMatch(type.methods, name, call) !== undefined);
    const isLibrary = !isKind(self, "instance") && /^[a-z]/.test(name) && functionValue(run, name, scope) === undefined;
    const result = isDeclared || isLibrary ? callMethod(run, self, place, name, site) : undefined;
    if (result !== undefined) return result;
  }
  for (let owner: Scope | undefined = scope; owner !== undefined; owner = owner.parent) {
    const match = findMatch(owner.functions, name, call);
    if (match !== undefined) return invoke(run, match, new Scope(owner), site);
  }
  const callee = evaluate(run, call.callee, scope, undefined);
  if (isKind(callee, "type")) return construct(run, callee.name, site);
  if (callee !== UNKNOWN) return callValue(run, callee, site);
  return callLibrary(run, name, site);
}

function callLibrary(run: Interpreter, name: string, { call, scope, hint }: Site): Value {
  const result = libraryFunction(name, evaluateArguments(run, call.args, scope, hint), run.budget);
  return result === undefined ? UNKNOWN : result;
}

function callImplicit(run: Interpreter, name: string, site: Site): Value {
  const { call, hint } = site;
  const types = hintedTypes(run, hint);
  if (name === "init") {
    const fitting = types.find((type) => findMatch(type.initializers, name, call) ?? isMemberwise(type, call));
    return construct(run, fitting?.name ?? hint ?? run.dialect.rootType, site);
  }
  for (const type of types) {
    const match = findMatch(type.statics.functions, name, call);
    if (match !== undefined && !run.running.includes(match.declaration))
      return invoke(run, match, new Scope(type.statics), site);
  }
  return describeCall(run, types.find((type) => type.cases.has(name))?.name, name, site);
}

function callStatic(run: Interpreter, typeName: string, name: string, site: Site): Value {
  if (name === "init") return construct(run, typeName, site);
  const type = run.types.get(typeName);
  const match = type && findMatch(type.statics.functions, name, site.call);
  if (type && match && !(run.isDescriptionType(typeName) && run.running.includes(match.declaration))) {
    return invoke(run, match, new Scope(type.statics), site);
  }
  if (type?.cases.has(name)) return describeCall(run, typeName, name, site);
  if (/^_*[A-Z]/.test(name))
    return construct(run, isModuleName(typeName) ? name : run.resolveType(name, typeName), site);
  return run.isDescriptionType(typeName) ? describeCall(run, undefined, name, site) : UNKNOWN;
}

/** Records an enum case with its values, or a call into the manifest's library. */
function describeCall(run: Interpreter, type: string | undefined, name: string, { call, scope }: Site): Value {
  const value = instance(type, simpleName(name), evaluateArguments(run, call.args, scope));
  if (name === "some") return memberOf(run, value, "0");
  return type === undefined ? run.dialect.complete(value) : value;
}

function callMethod(run: Interpreter, base: Value, place: Expression, name: string, site: Site): Value | undefined {
  const { call, scope } = site;
  if (base === UNKNOWN) return UNKNOWN;
  for (const type of typesOf(run, base)) {
    const match = findMatch(type.methods, name, call);
    if (match === undefined) continue;
    const inner = new Scope(type.statics);
    inner.define("self", base);
    const result = invoke(run, match, inner, site);
    if (match.declaration.modifiers & Modifier.Mutating)
      assign(run, place, inner.variable("self")?.value ?? null, scope);
    return result;
  }
  const args = evaluateArguments(
    run,
    call.args,
    scope,
    name === "append" || name === "insert" ? hintAt(run, place, scope) : site.hint,
  );
  if (isArray(base) && name !== "append") run.budget.spend(base.length >> 4);
  const changed = libraryMutation(base, name, args, run.budget);
  if (changed === undefined) return libraryMethod(base, name, args, run.budget);
  assign(run, place, changed, scope);
  return null;
}

function isMemberwise(type: TypeMembers, call: CallExpression): boolean {
  return type.kind === "struct" && call.args.every(({ label }) => type.stored.has(label ?? ""));
}

function construct(run: Interpreter, typeName: string, site: Site): Value {
  const { call, scope } = site;
  const type = run.types.get(typeName);
  const initializers = type?.initializers.filter((declaration) => !run.running.includes(declaration)) ?? [];
  const match = findMatch(initializers, "init", call);
  if (type === undefined || (type.kind === undefined && match === undefined)) {
    if (call.args[0]?.label === "stringLiteral") return evaluate(run, call.args[0].value, scope, undefined);
    return run.isDescriptionType(typeName)
      ? describeCall(run, undefined, typeName, site)
      : callLibrary(run, typeName, site);
  }
  const self = instance(typeName, simpleName(typeName), []);
  self.isReference = type.kind === "class";
  for (const [name, binding] of type.stored)
    self.fields.set(name, evaluateBinding(run, binding, new Scope(type.statics)));
  if (match !== undefined) {
    const inner = new Scope(type.statics);
    inner.define("self", self);
    invoke(run, match, inner, site);
    return inner.variable("self")?.value ?? null;
  }
  for (const { label = "", value } of call.args) {
    self.fields.set(label, evaluate(run, value, scope, hintOf(type.stored.get(label)?.type)));
  }
  if (type.kind !== "enum") return self;
  const rawValue = memberOf(run, self, "rawValue");
  if (rawValue === UNKNOWN) return UNKNOWN;
  return (
    [...type.cases.values()].find((item) => areEqual(memberOf(run, item, "rawValue"), rawValue, run.budget)) ?? null
  );
}

function findMatch(candidates: FunctionDeclaration[], name: string, call: CallExpression): Match | undefined {
  for (const declaration of candidates) {
    const groups = declaration.name === name ? groupArguments(declaration, call) : undefined;
    if (groups !== undefined) return { declaration, groups };
  }
  return undefined;
}

function groupArguments(
  { parameters }: FunctionDeclaration,
  { args, trailingCount }: CallExpression,
): Argument[][] | undefined {
  const groups: Argument[][] = [];
  let next = 0;
  for (const [i, parameter] of parameters.entries()) {
    const start = next;
    const takesTrailing =
      next === args.length - trailingCount && (parameter.defaultValue === undefined || i === parameters.length - 1);
    if (
      next < args.length &&
      (next === args.length - trailingCount ? takesTrailing : args[next].label === parameter.label)
    ) {
      do next++;
      while (parameter.variadic && next < args.length - trailingCount && args[next].label === undefined);
    } else if (parameter.defaultValue === undefined && !parameter.variadic) {
      return undefined;
    }
    groups.push(args.slice(start, next));
  }
  return next === args.length ? groups : undefined;
}

/** Runs a function in `inner`, which is fresh but for `self`. */
function invoke(run: Interpreter, { declaration, groups }: Match, inner: Scope, { scope }: Site): Value {
  declaration.parameters.forEach(({ name, type, variadic, defaultValue }, i) => {
    const hint = hintOf(type);
    const values = groups[i].map(({ value }) => evaluate(run, value, scope, hint));
    if (values.length === 0 && defaultValue !== undefined) values.push(evaluate(run, defaultValue, inner, hint));
    inner.define(name, variadic ? values : values[0], hint);
  });
  const result = runBody(run, declaration, inner);
  declaration.parameters.forEach(({ name }, i) => {
    const argument = groups[i][0]?.value;
    if (argument?.kind === "inout") assign(run, argument.operand, inner.variable(name)?.value ?? null, scope);
  });
  return result;
}

function runBody(run: Interpreter, declaration: FunctionDeclaration, inner: Scope): Value {
  run.running.push(declaration);
  const hint = hintOf(declaration.result, inner);
  const { value } = execute(run, declaration.body?.statements ?? [], new Scope(inner), hint);
  run.running.pop();
  return value;
}
