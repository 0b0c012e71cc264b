/** Integer constant expressions (C17 6.6), as in `#if`, enumerators and the sizes of arrays. */
import { MAX_NESTING } from "./limits.js";
import { closingIndex, type Token } from "./preprocessor/lexer.js";

type Value = bigint | undefined;

const PRECEDENCE = new Map(
  ["||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"].flatMap((level, index) =>
    level.split(" ").map((operator) => [operator, index + 1] as const),
  ),
);
const ESCAPED = new Map([..."n\nt\tr\r0\0\\\\''\"\"".matchAll(/(.)([^])/g)].map(([, key, value]) => [key, value]));

/** Undefined for a floating literal, or a malformed one. */
export function integerValue(text: string): Value {
  const digits = /^(0x[\da-f]{1,32}|0b[01]{1,128}|\d{1,40})[ul]*$/i.exec(text.replaceAll("'", ""))?.[1];
  if (digits === undefined || /^0\d*[89]/.test(digits)) return undefined;
  return BigInt(/^0\d/.test(digits) ? `0o${digits}` : digits);
}

function characterValue(text: string): Value {
  const characters = text.slice(text.indexOf("'") + 1, -1).replace(/\\(.)/g, (all, key) => ESCAPED.get(key) ?? all);
  if (characters.length > 4 || (characters.length > 1 && characters.includes("\\"))) return undefined;
  return [...characters].reduce((value, character) => (value << 8n) | BigInt(character.charCodeAt(0)), 0n);
}

export function applyOperator(operator: string, left: Value, right: Value): Value {
  if (operator === "&&" && left === 0n) return 0n;
  if (operator === "||" && left) return 1n;
  if (left === undefined || right === undefined) return undefined;
  switch (operator) {
    case "&&":
    case "||":
      return BigInt(right !== 0n);
    case "|":
      return left | right;
    case "^":
      return left ^ right;
    case "&":
      return left & right;
    case "==":
      return BigInt(left === right);
    case "!=":
      return BigInt(left !== right);
    case "<":
      return BigInt(left < right);
    case ">":
      return BigInt(left > right);
    case "<=":
      return BigInt(left <= right);
    case ">=":
      return BigInt(left >= right);
    case "<<":
      return right < 0n || right > 64n ? undefined : BigInt.asIntN(128, left << right);
    case ">>":
      return right < 0n || right > 64n ? undefined : left >> right;
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return BigInt.asIntN(128, left * right);
    case "/":
      return right === 0n ? undefined : left / right;
    case "%":
      return right === 0n ? undefined : left % right;
    default:
      return undefined;
  }
}

/** Undefined if it is malformed, or needs what `valueOf` does not know. A cast changes nothing. */
export function evaluate(tokens: readonly Token[], valueOf: (name: string) => Value): Value {
  let index = 0;
  let isMalformed = false;
  const accept = (text: string): boolean => tokens[index]?.text === text && ++index > 0;
  const fail = (): undefined => {
    isMalformed = true;
    index = tokens.length;
  };

  const isCast = (): boolean => {
    let close = index;
    while (tokens[close]?.kind === "identifier" && valueOf(tokens[close].text) === undefined) close++;
    const next = tokens[close + 1];
    const startsOperand = next && (next.kind !== "punctuation" || "(~-".includes(next.text));
    return close > index && tokens[close]?.text === ")" && startsOperand && (index = close + 1) > 0;
  };

  const operand = (depth: number): Value => {
    const token = tokens[index++];
    if (!token || depth > MAX_NESTING) return fail();
    if (token.kind === "number") return integerValue(token.text);
    if (token.kind === "character") return characterValue(token.text);
    if (token.kind === "identifier") {
      if (tokens[index]?.text === "(") index = closingIndex(tokens, index) + 1;
      return valueOf(token.text);
    }
    if (token.text === "(") {
      if (isCast()) return operand(depth + 1);
      const value = conditional(depth + 1);
      return accept(")") ? value : fail();
    }
    if (!["-", "+", "~", "!"].includes(token.text)) return fail();
    const value = operand(depth + 1);
    if (value === undefined || token.text === "+") return value;
    return token.text === "-" ? -value : token.text === "~" ? ~value : BigInt(value === 0n);
  };

  const binary = (lowest: number, depth: number): Value => {
    let left = operand(depth);
    for (let level; (level = PRECEDENCE.get(tokens[index]?.text) ?? 0) >= lowest;)
      left = applyOperator(tokens[index++].text, left, binary(level + 1, depth + 1));
    return left;
  };

  const conditional = (depth: number): Value => {
    const condition = binary(1, depth);
    if (!accept("?")) return condition;
    const then = conditional(depth + 1);
    const otherwise = accept(":") ? conditional(depth + 1) : fail();
    return condition === undefined ? undefined : condition ? then : otherwise;
  };

  const value = conditional(0);
  return isMalformed || index < tokens.length ? undefined : value;
}
