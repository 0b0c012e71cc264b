import type { BinaryExpression, Expression, InterpolationExpression, PatternBinding } from "../../syntax/tree.js";
import { evaluateArguments, evaluateCall, functionValue, makeClosure } from "./calls.js";
import type { Interpreter } from "./interpreter.js";
import { libraryProperty, librarySubscript, withSubscript } from "./library.js";
import { applyOperator, foldSequence } from "./operators.js";
import { type Hint, Scope, type TypeMembers, hintOf, isComputed, isModuleName, simpleName } from "./scope.js";
import { execute, executeBranch } from "./statements.js";
import {
  UNKNOWN,
  type Value,
  callable,
  describe,
  dictionary,
  instance,
  isArray,
  isKind,
  typeNameOf,
} from "./values.js";

const KEY_PATH_ROOT = "\\";

export function evaluate(run: Interpreter, node: Expression, scope: Scope, hint: Hint): Value {
  return run.nested(() => evaluateNode(run, node, scope, hint));
}

function evaluateNode(run: Interpreter, node: Expression, scope: Scope, hint: Hint): Value {
  switch (node.kind) {
    case "string":
      return node.value;
    case "integer":
    case "float":
      return Number(node.value.replaceAll("_", ""));
    case "boolean":
      return node.value === "true";
    case "nil":
      return null;
    case "interpolation":
      return interpolate(run, node, scope);
    case "array":
      return node.elements.map((element) => evaluate(run, element, scope, hint));
    case "dictionary":
      return dictionary(
        node.entries.map(({ key, value }) => [evaluate(run, key, scope, undefined), evaluate(run, value, scope, hint)]),
      );
    case "tuple":
      return instance(undefined, "", evaluateArguments(run, node.elements, scope));
    case "name":
      return lookUp(run, node.name, scope);
    case "member":
      return node.base === undefined
        ? implicitMember(run, node.name, hint)
        : memberOf(run, evaluate(run, node.base, scope, baseHint(node.base, hint)), node.name);
    case "call":
      return evaluateCall(run, node, scope, hint);
    case "subscript":
      return librarySubscript(
        evaluate(run, node.callee, scope, hint),
        evaluateArguments(run, node.args, scope),
        run.budget,
      );
    case "closure":
      return makeClosure(run, node, scope, hint);
    case "keyPath":
      return callable(([root]) => {
        const inner = new Scope(scope);
        inner.define(KEY_PATH_ROOT, root ?? UNKNOWN);
        return evaluate(run, node.path, inner, undefined);
      });
    case "keyPathRoot":
      return lookUp(run, KEY_PATH_ROOT, scope);
    case "sequence":
      run.budget.spend(node.rest.length);
      return evaluate(run, foldSequence(node), scope, hint);
    case "binary":
      return evaluateBinary(run, node, scope, hint);
    case "assign":
      return evaluateAssignment(run, node, scope);
    case "ternary": {
      const isTrue = run.isTrue(evaluate(run, node.condition, scope, undefined), node.pos);
      return evaluate(run, isTrue ? node.then : node.else, scope, hint);
    }
    case "cast":
      return node.operator === "is" ? UNKNOWN : evaluate(run, node.operand, scope, hintOf(node.type));
    case "prefix": {
      const operand = evaluate(run, node.operand, scope, undefined);
      return node.operator.name === "!" && typeof operand === "boolean" ? !operand : UNKNOWN;
    }
    case "if":
    case "switch":
      return executeBranch(run, node, scope, hint).value;
    case "postfix":
      return UNKNOWN;
    default:
      return "operand" in node ? evaluate(run, node.operand, scope, hint) : UNKNOWN;
  }
}

/** A chain that starts with a dot, as `.a.b` does, starts in the type that is expected of the whole. */
export function baseHint(base: Expression, hint: Hint): Hint {
  if (base.kind === "member") return base.base === undefined ? hint : baseHint(base.base, hint);
  return base.kind === "call" ? baseHint(base.callee, hint) : undefined;
}

function interpolate(run: Interpreter, node: InterpolationExpression, scope: Scope): Value {
  let text = node.texts[0];
  for (const [i, { args }] of node.interpolations.entries()) {
    const part = args.length === 1 ? describe(evaluate(run, args[0].value, scope, undefined)) : UNKNOWN;
    if (part === UNKNOWN) return UNKNOWN;
    run.budget.spend(part.length);
    text += part + node.texts[i + 1];
  }
  return text;
}

function evaluateBinary(run: Interpreter, node: BinaryExpression, scope: Scope, hint: Hint): Value {
  const { name } = node.operator;
  const left = evaluate(run, node.left, scope, hint);
  if (name === "??") return left ?? evaluate(run, node.right, scope, hint);
  if (name !== "&&" && name !== "||")
    return applyOperator(name, left, evaluate(run, node.right, scope, hint), run.budget);
  const deciding = name === "||";
  if (left === deciding) return left;
  const right = evaluate(run, node.right, scope, undefined);
  return typeof left === "boolean" || right === deciding ? right : UNKNOWN;
}

/** The type of what a variable or property holds, where it is known. */
export function hintAt(run: Interpreter, place: Expression, scope: Scope): Hint {
  if (place.kind === "name") return scope.variable(place.name)?.hint;
  if (place.kind === "member") return run.dialect.fieldHints.get(place.name);
  return "operand" in place ? hintAt(run, place.operand, scope) : undefined;
}

function evaluateAssignment(run: Interpreter, node: BinaryExpression, scope: Scope): Value {
  const right = evaluate(run, node.right, scope, hintAt(run, node.left, scope));
  const operator = node.operator.name.slice(0, -1);
  const left = operator === "" ? UNKNOWN : evaluate(run, node.left, scope, undefined);
  // Only an optional chain can lead `+=` to nil.
  if (left !== null)
    assign(run, node.left, operator === "" ? right : applyOperator(operator, left, right, run.budget), scope);
  return null;
}

/** A changed struct or collection is a new value, which is in turn assigned to the place that held the old one. */
export function assign(run: Interpreter, place: Expression, value: Value, scope: Scope): void {
  if (place.kind === "name") {
    const variable = scope.variable(isFieldOfSelf(run, place.name, scope) ? "self" : place.name);
    if (variable === undefined) return;
    variable.value = isFieldOfSelf(run, place.name, scope)
      ? withField(run, variable.value ?? null, place.name, value)
      : value;
  } else if (place.kind === "member" && place.base !== undefined) {
    const base = evaluate(run, place.base, scope, undefined);
    const changed = withField(run, base, place.name, value);
    if (changed !== base) assign(run, place.base, changed, scope);
  } else if (place.kind === "subscript" && place.args.length > 0) {
    const base = evaluate(run, place.callee, scope, undefined);
    const key = evaluate(run, place.args[0].value, scope, undefined);
    assign(run, place.callee, withSubscript(base, key, value, run.budget), scope);
  } else if ("operand" in place) {
    assign(run, place.operand, value, scope);
  }
}

function withField(run: Interpreter, base: Value, name: string, value: Value): Value {
  const variable = isKind(base, "type") ? run.types.get(base.name)?.statics.variables.get(name) : undefined;
  if (variable !== undefined) variable.value = value;
  if (!isKind(base, "instance")) return base;
  const changed = base.isReference ? base : { ...base, fields: new Map(base.fields) };
  changed.fields.set(name, value);
  return changed;
}

/** A member hides a global variable, and a local variable hides a member. */
function isFieldOfSelf(run: Interpreter, name: string, scope: Scope): boolean {
  const self = scope.variable("self")?.value;
  return isKind(self, "instance") && self.fields.has(name) && (scope.owner(name) ?? run.globals) === run.globals;
}

function lookUp(run: Interpreter, name: string, scope: Scope): Value {
  const owner = scope.owner(name);
  if (owner === undefined || owner === run.globals) {
    const self = scope.variable("self")?.value;
    const member = self === undefined ? undefined : findMember(run, self, name);
    if (member !== undefined) return member;
  }
  if (owner !== undefined) return readVariable(run, owner, name);
  if (name === "Self" || name === "self") return { kind: "type", name: scope.typeName ?? name };
  const found = functionValue(run, name, scope);
  if (found !== undefined) return found;
  for (let outer = scope.typeName ?? ""; outer !== ""; outer = outer.slice(0, Math.max(outer.lastIndexOf("."), 0))) {
    const member = staticMember(run, run.types.get(outer), name);
    if (member !== undefined) return member;
  }
  if (!/^[\w$]/.test(name))
    return callable(([left, right]) => applyOperator(name, left ?? UNKNOWN, right ?? UNKNOWN, run.budget));
  return /^_*[A-Z]/.test(name) ? { kind: "type", name: run.resolveType(name, scope.typeName) } : UNKNOWN;
}

function readVariable(run: Interpreter, owner: Scope, name: string): Value {
  const variable = owner.variables.get(name);
  if (variable?.binding === undefined || variable.value !== undefined) return variable?.value ?? null;
  const value = evaluateBinding(run, variable.binding, new Scope(owner));
  if (!isComputed(variable.binding)) variable.value = value;
  return value;
}

/** A getter's result or an initial value. */
export function evaluateBinding(run: Interpreter, binding: PatternBinding, scope: Scope): Value {
  const hint = hintOf(binding.type, scope);
  const getter = binding.accessors.find((accessor) => accessor.kind === "get");
  if (getter !== undefined) return execute(run, getter.body?.statements ?? [], scope, hint).value;
  return binding.initializer === undefined ? null : evaluate(run, binding.initializer, scope, hint);
}

function staticMember(run: Interpreter, type: TypeMembers | undefined, name: string): Value | undefined {
  if (type === undefined) return undefined;
  if (type.statics.variables.has(name)) return readVariable(run, type.statics, name);
  if (run.types.has(`${type.name}.${name}`)) return { kind: "type", name: `${type.name}.${name}` };
  return name === "allCases" ? [...type.cases.values()] : type.cases.get(name);
}

/** The types that `.name` may be a member of. A hint names an array by its elements, so `Array` is always among them. */
export function hintedTypes(run: Interpreter, hint: Hint): TypeMembers[] {
  const wanted = hint && simpleName(run.resolveType(hint, undefined));
  const types = [...run.types.values()];
  if (wanted === undefined) return types;
  return [...types.filter(({ name }) => simpleName(name) === wanted), ...types.filter(({ name }) => name === "Array")];
}

function implicitMember(run: Interpreter, name: string, hint: Hint): Value {
  // A hint may be wrong, so the other types come next. `.app` for a library's type is no constant of the manifest's.
  const hinted = hintedTypes(run, hint);
  const isLibrary = hint !== undefined && run.isDescriptionType(hint) && hinted.every(({ kind }) => kind === undefined);
  const others = [...run.types.values()].filter(
    (type) => !isLibrary || type.kind === undefined || type.cases.has(name),
  );
  for (const type of [...hinted, ...others]) {
    const member = staticMember(run, type, name);
    if (member !== undefined) return member;
  }
  return name === "none" ? null : instance(undefined, name, []);
}

/** The types whose members a value may have: its own first, then those that the manifest only extends. */
export function typesOf(run: Interpreter, value: Value): TypeMembers[] {
  const own = run.types.get(typeNameOf(value) ?? "");
  const others = [...run.types.values()].filter(
    (type) => type !== own && (type.kind === undefined || type.kind === "protocol"),
  );
  const inherited = own?.inherited.flatMap((name) => run.types.get(name) ?? []) ?? [];
  return own === undefined ? others : [own, ...inherited, ...others];
}

export function memberOf(run: Interpreter, base: Value, name: string): Value {
  if (base === UNKNOWN || name === "self") return base;
  if (!isKind(base, "type")) {
    const member = findMember(run, base, name);
    return member !== undefined ? member : base === null ? null : UNKNOWN;
  }
  const member = staticMember(run, run.types.get(base.name), name);
  if (member !== undefined) return member;
  if (name === "environment") return dictionary([]);
  if (name === "processInfo") return base;
  // Tuist's view of the environment, which is taken to be empty.
  if (base.name === "Environment" && run.isDescriptionType(base.name)) return null;
  if (/^_*[A-Z]/.test(name)) return { kind: "type", name };
  if (isModuleName(base.name)) return lookUp(run, name, run.globals);
  return run.isDescriptionType(base.name) ? instance(undefined, name, []) : UNKNOWN;
}

function findMember(run: Interpreter, base: Value, name: string): Value | undefined {
  if (isKind(base, "instance")) {
    const field = base.fields.has(name) ? base.fields.get(name) : [...base.fields.values()][Number(name)];
    if (field !== undefined) return field;
  }
  for (const type of typesOf(run, base)) {
    const binding = type.computed.get(name);
    if (binding === undefined) continue;
    const scope = new Scope(type.statics);
    scope.define("self", base);
    return evaluateBinding(run, binding, scope);
  }
  if (typeof base === "string" || isArray(base)) run.budget.spend(name === "count" ? 1 : base.length >> 4);
  return libraryProperty(base, name);
}
