import type { Expression, SequenceExpression, SequenceStep } from "../../syntax/tree.js";
import { type Budget, UNKNOWN, type Value, areEqual, isArray } from "./values.js";

const ASSIGNMENT = 0;
const TERNARY = 1;
const CAST = 6;

/** The standard library's groups, loosest first. A manifest's own operators are in the default group. */
const LEVELS = [
  ["=", "+=", "-=", "*=", "/="],
  [],
  ["||"],
  ["&&"],
  ["==", "!=", "<", "<=", ">", ">=", "===", "!==", "~="],
  ["??"],
  [],
  ["...", "..<"],
  ["+", "-", "|", "^"],
  ["*", "/", "%", "&"],
];

function levelOf(step: SequenceStep): number {
  if (step.kind !== "operator") return step.kind === "cast" ? CAST : TERNARY;
  const level = LEVELS.findIndex((names) => names.includes(step.operator.name));
  return level < 0 ? TERNARY + 1 : level;
}

/** Folds by the standard precedences alone, with no lookup. */
export function foldSequence({ first, rest }: SequenceExpression): Expression {
  let next = 0;
  const foldFrom = (operand: Expression, loosest: number): Expression => {
    let left = operand;
    while (next < rest.length && levelOf(rest[next]) >= loosest) {
      const step = rest[next++];
      const { pos } = left;
      if (step.kind === "cast") {
        left = { kind: "cast", pos, end: step.type.end, operator: step.operator, operand: left, type: step.type };
        continue;
      }
      const level = levelOf(step);
      const right = foldFrom(step.operand, level <= TERNARY || level === CAST - 1 ? level : level + 1);
      const { end } = right;
      left =
        step.kind === "ternary"
          ? { kind: "ternary", pos, end, condition: left, then: step.then, else: right }
          : { kind: level === ASSIGNMENT ? "assign" : "binary", pos, end, operator: step.operator, left, right };
    }
    return left;
  };
  return foldFrom(first, ASSIGNMENT);
}

/** Any operator but those that may skip their right operand. */
export function applyOperator(name: string, left: Value, right: Value, budget: Budget): Value {
  if (name === "+" && (isArray(left) || isArray(right))) {
    // The known elements survive, so that one unknown list of targets does not cost the others.
    const before: readonly Value[] = isArray(left) ? left : [UNKNOWN];
    const after: readonly Value[] = isArray(right) ? right : [UNKNOWN];
    // Copying is cheap, and a manifest may append thousands of targets one by one.
    budget.spend((before.length >> 4) + after.length);
    return before.concat(after);
  }
  if (left === UNKNOWN || right === UNKNOWN) return UNKNOWN;
  if (name === "==" || name === "===") return areEqual(left, right, budget);
  if (name === "!=" || name === "!==") return !areEqual(left, right, budget);
  if (typeof left === "number" && typeof right === "number") return applyNumeric(name, left, right, budget);
  if (typeof left !== "string" || typeof right !== "string") return UNKNOWN;
  budget.spend(left.length + right.length);
  return name === "+" ? left + right : compare(name, left, right);
}

function applyNumeric(name: string, left: number, right: number, budget: Budget): Value {
  switch (name) {
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return left * right;
    case "/":
      return right === 0 ? UNKNOWN : Math.trunc(left / right);
    case "%":
      return right === 0 ? UNKNOWN : left % right;
    case "...":
    case "..<": {
      const length = Math.max(right - left + (name === "..." ? 1 : 0), 0) || 0;
      budget.spend(length);
      return Array.from({ length }, (_, i) => left + i);
    }
    default:
      return compare(name, left, right);
  }
}

function compare<Operand extends string | number>(name: string, left: Operand, right: Operand): Value {
  if (name === "<" || name === ">=") return left < right === (name === "<");
  if (name === ">" || name === "<=") return left > right === (name === ">");
  return UNKNOWN;
}
