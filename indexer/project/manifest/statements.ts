import type {
  CaseClause,
  Condition,
  IfExpression,
  Pattern,
  Statement,
  SwitchExpression,
  SwitchItem,
  TypeNode,
} from "../../syntax/tree.js";
import { evaluate, memberOf } from "./expressions.js";
import type { Interpreter } from "./interpreter.js";
import { type Hint, Scope, activeStatements, hintOf, isComputed } from "./scope.js";
import { UNKNOWN, type Value, areEqual, elementsOf, isKind } from "./values.js";

/** How statements ended. One that ends normally has the value of its last expression, for implicit returns. */
export interface Completion {
  kind: "normal" | "return" | "break" | "continue";
  value: Value;
}

const DONE: Completion = { kind: "normal", value: null };

/** `hint` is for what the statements return. */
export function execute(run: Interpreter, statements: readonly Statement[], scope: Scope, hint: Hint): Completion {
  const active = activeStatements(statements);
  run.budget.spend(active.length + 1);
  run.hoist(active, scope);
  let completion = DONE;
  for (const statement of active) {
    completion = run.nested(() => executeOne(run, statement, scope, hint));
    if (completion.kind !== "normal") break;
  }
  return completion;
}

function executeOne(run: Interpreter, statement: Statement, scope: Scope, hint: Hint): Completion {
  switch (statement.kind) {
    case "variable":
      for (const binding of statement.bindings.filter((item) => !isComputed(item))) {
        const declared = hintOf(binding.type);
        const value = binding.initializer === undefined ? null : evaluate(run, binding.initializer, scope, declared);
        if (binding.pattern.kind === "binding") scope.define(binding.pattern.name, value, declared);
        else matches(run, binding.pattern, value, scope);
      }
      return DONE;
    case "expression": {
      const { value } = statement;
      if (value.kind === "if" || value.kind === "switch") return executeBranch(run, value, scope, hint);
      return { kind: "normal", value: evaluate(run, value, scope, hint) };
    }
    case "return":
      return {
        kind: "return",
        value: statement.value === undefined ? null : evaluate(run, statement.value, scope, hint),
      };
    case "throw":
      return { kind: "return", value: UNKNOWN };
    case "break":
    case "continue":
      return { kind: statement.kind, value: null };
    case "guard":
      return holds(run, statement.conditions, scope)
        ? DONE
        : execute(run, statement.else.statements, new Scope(scope), hint);
    case "do":
      return execute(run, statement.body.statements, new Scope(scope), hint);
    case "for":
    case "while":
    case "repeatWhile":
      for (const inner of iterations(run, statement, scope)) {
        const completion = execute(run, statement.body.statements, inner, hint);
        if (completion.kind === "return") return completion;
        if (completion.kind === "break") break;
      }
      return DONE;
    default:
      return DONE;
  }
}

/** The scope of each turn of a loop. */
function* iterations(
  run: Interpreter,
  loop: Extract<Statement, { kind: "for" | "while" | "repeatWhile" }>,
  scope: Scope,
): Generator<Scope> {
  if (loop.kind !== "for") {
    if (loop.kind === "repeatWhile") yield new Scope(scope);
    for (let inner = new Scope(scope); holds(run, loop.conditions, inner); inner = new Scope(scope)) yield inner;
    return;
  }
  const elements = elementsOf(evaluate(run, loop.sequence, scope, undefined));
  if (elements === undefined) run.undecidedPos ??= loop.sequence.pos;
  for (const element of elements ?? []) {
    const inner = new Scope(scope);
    if (!matches(run, loop.pattern, element, inner)) continue;
    if (loop.where === undefined || run.isTrue(evaluate(run, loop.where, inner, undefined), loop.where.pos))
      yield inner;
  }
}

export function executeBranch(
  run: Interpreter,
  node: IfExpression | SwitchExpression,
  scope: Scope,
  hint: Hint,
): Completion {
  if (node.kind === "switch") return executeSwitch(run, node, scope, hint);
  for (let branch: IfExpression["else"] = node; branch !== undefined; branch = branch.else) {
    const inner = new Scope(scope);
    if (branch.kind === "block") return execute(run, branch.statements, inner, hint);
    if (holds(run, branch.conditions, inner)) return execute(run, branch.then.statements, inner, hint);
  }
  return DONE;
}

function activeCases(items: SwitchItem[]): CaseClause[] {
  return items.flatMap((item) =>
    item.kind === "case" ? item : activeCases(item.clauses.find((clause) => clause.active)?.items ?? []),
  );
}

function executeSwitch(run: Interpreter, node: SwitchExpression, scope: Scope, hint: Hint): Completion {
  const subject = evaluate(run, node.subject, scope, undefined);
  if (subject === UNKNOWN) run.undecidedPos ??= node.subject.pos;
  let fallsThrough = false;
  for (const { items, statements } of activeCases(node.cases)) {
    const inner = new Scope(scope);
    const isChosen =
      fallsThrough ||
      items.length === 0 ||
      items.some(
        ({ pattern, where }) =>
          matches(run, pattern, subject, inner) &&
          (where === undefined || run.isTrue(evaluate(run, where, inner, undefined), where.pos)),
      );
    if (!isChosen) continue;
    const completion = execute(run, statements, inner, hint);
    fallsThrough = completion.kind === "normal" && statements.at(-1)?.kind === "fallthrough";
    if (!fallsThrough) return completion.kind === "break" ? DONE : completion;
  }
  return DONE;
}

function holds(run: Interpreter, conditions: Condition[], scope: Scope): boolean {
  return conditions.every((condition) => {
    if (condition.kind === "availability") return true;
    if (condition.kind === "boolean")
      return run.isTrue(evaluate(run, condition.value, scope, undefined), condition.value.pos);
    const { pattern } = condition;
    const value = conditionValue(run, condition.value, pattern, condition.type, scope);
    if (value === UNKNOWN) return run.isTrue(value, pattern.pos);
    return (condition.kind === "caseMatch" || value !== null) && matches(run, pattern, value, scope);
  });
}

/** The shorthand `let x` tests the `x` that it shadows. */
function conditionValue(
  run: Interpreter,
  value: Pattern | undefined,
  pattern: Pattern,
  type: TypeNode | undefined,
  scope: Scope,
): Value {
  if (value !== undefined) return evaluate(run, value, scope, hintOf(type));
  if (pattern.kind !== "binding") return UNKNOWN;
  const { pos, end, name } = pattern;
  return evaluate(run, { kind: "name", pos, end, name, labels: undefined, genericArgs: undefined }, scope, undefined);
}

/** Defines the pattern's bindings in `scope` as it goes. */
function matches(run: Interpreter, pattern: Pattern, value: Value, scope: Scope): boolean {
  run.budget.spend(1);
  switch (pattern.kind) {
    case "wildcard":
      return true;
    case "binding":
      scope.define(pattern.name, value);
      return true;
    case "paren":
      return matches(run, pattern.operand, value, scope);
    case "typedPattern":
      return matches(run, pattern.pattern, value, scope);
    case "bindOptional":
      return value !== null && matches(run, pattern.operand, value, scope);
    case "tuple":
    case "call": {
      if (pattern.kind === "call" && !matches(run, pattern.callee, value, scope)) return false;
      const elements = pattern.kind === "tuple" ? pattern.elements : pattern.args;
      return elements.every((element, i) => matches(run, element.value, memberOf(run, value, String(i)), scope));
    }
    case "member":
      if (isKind(value, "instance") && value.name === pattern.name) return true;
  }
  return areEqual(evaluate(run, pattern, scope, undefined), value, run.budget);
}
