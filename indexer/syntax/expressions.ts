/** Operator sequences, prefix forms and argument lists. */
import { Char, isDigit } from "./characters.js";
import type { Cursor, Group } from "./cursor.js";
import { MAX_CHAIN_LENGTH, refuseChain } from "./limits.js";
import { NONE, append, argument, leaf, plainName, wrapper } from "./nodes.js";
import { parsePrimary } from "./primaries.js";
import { parseIf, parseSwitch } from "./statements.js";
import { parseKeyPath, parseSuffixes } from "./suffixes.js";
import { Token } from "./token.js";
import type { Argument, CastOperator, Expression, NameExpression, SequenceStep, WrapperExpression } from "./tree.js";
import { atFunctionTypeTail, parseType } from "./types.js";

/** Flags for where an expression stands. */
export const enum Context {
  Plain = 0,
  /** A `{` starts the statement's block rather than a trailing closure. */
  BeforeBlock = 1,
  /** A `{` may start the variable's observers. */
  Initializer = 2,
  /** The condition of an `#if`, which ends with its line. */
  Directive = 4,
  KeyPath = 8,
  Pattern = 16,
  /** Under `let` or `var` in a pattern, where a name is a binding. */
  BindsLet = 32,
  BindsVar = 64,
  Binds = BindsLet | BindsVar,
  /** The flags that still hold inside parentheses. */
  Inherited = Pattern | Binds,
}

export function missingExpression(p: Cursor): Expression {
  p.expected("an expression");
  return leaf("missing", p.previousEnd, p.previousEnd);
}

export function parseExpression(p: Cursor, context: Context): Expression {
  p.descend();
  const first = parseOperand(p, context);
  const expression = atInfix(p) ? parseSequence(p, first, context) : first;
  p.ascend();
  return expression;
}

function atInfix(p: Cursor): boolean {
  const { token } = p;
  return (
    token === Token.BinaryOperator ||
    token === Token.Equal ||
    token === Token.InfixQuestion ||
    token === Token.As ||
    token === Token.Is
  );
}

function parseSequence(p: Cursor, first: Expression, context: Context): Expression {
  const operandContext = context & ~Context.Binds;
  let rest: SequenceStep[] = NONE;
  while (atInfix(p)) {
    if (rest.length === MAX_CHAIN_LENGTH) refuseChain(first.pos);
    if (p.eat(Token.InfixQuestion)) {
      const then = parseExpression(p, context & Context.Pattern);
      const operand = p.expect(Token.Colon, "':'") ? parseOperand(p, operandContext) : missingExpression(p);
      rest = append(rest, { kind: "ternary", then, operand });
    } else if (p.atWord()) {
      const operator = parseCastOperator(p);
      rest = append(rest, { kind: "cast", operator, type: parseType(p) });
    } else if (p.at(Token.Equal) && context & Context.Pattern) {
      break;
    } else {
      const operator = parseOperatorName(p);
      rest = append(rest, { kind: "operator", operator, operand: parseOperand(p, operandContext) });
    }
  }
  return rest.length === 0 ? first : { kind: "sequence", pos: first.pos, end: p.previousEnd, first, rest };
}

function parseCastOperator(p: Cursor): CastOperator {
  if (p.eat(Token.Is)) return "is";
  p.next();
  return p.eat(Token.PostfixQuestion) ? "as?" : p.eat(Token.PostfixExclamation) ? "as!" : "as";
}

export function parseOperatorName(p: Cursor): NameExpression {
  const name = plainName(p.at(Token.Equal) ? "=" : p.value, p.pos, p.end);
  p.next();
  return name;
}

function parseOperand(p: Cursor, context: Context): Expression {
  const { pos } = p;
  switch (p.token) {
    case Token.Identifier:
      return parseAfterContextualKeyword(p, context) ?? parseSuffixes(p, parsePrimary(p, context), context);
    case Token.Try: {
      p.next();
      const kind = p.eat(Token.PostfixQuestion) ? "optionalTry" : p.eat(Token.PostfixExclamation) ? "forceTry" : "try";
      return parseCovered(p, kind, pos, context);
    }
    case Token.Repeat:
      p.next();
      return parseCovered(p, "repeat", pos, context);
    case Token.PrefixOperator:
      return parsePrefixed(p, context);
    case Token.Backslash:
      return parseKeyPath(p, context);
    case Token.If:
      return parseIf(p);
    case Token.Switch:
      return parseSwitch(p);
    case Token.OpenParen:
      return parseParenthesizedOrFunctionType(p, context);
    case Token.Let:
    case Token.Var:
      return context & Context.Pattern ? parseBindingIntroducer(p, context) : missingExpression(p);
    case Token.Is: {
      if ((context & Context.Pattern) === 0) return missingExpression(p);
      p.next();
      const type = parseType(p);
      return { kind: "isPattern", pos, end: p.previousEnd, pattern: leaf("wildcard", pos, pos), type };
    }
    default:
      return parseSuffixes(p, parsePrimary(p, context), context);
  }
}

function parseNestedOperand(p: Cursor, context: Context): Expression {
  p.descend();
  const operand = parseOperand(p, context);
  p.ascend();
  return operand;
}

function parseCovered(p: Cursor, kind: WrapperExpression["kind"], pos: number, context: Context): Expression {
  const operand = parseExpression(p, context);
  return wrapper(kind, pos, p.previousEnd, operand);
}

function parseBindingIntroducer(p: Cursor, context: Context): Expression {
  const binds = p.at(Token.Let) ? Context.BindsLet : Context.BindsVar;
  p.next();
  return parseNestedOperand(p, (context & ~Context.Binds) | binds);
}

/** Undefined where the identifier is just a name. */
function parseAfterContextualKeyword(p: Cursor, context: Context): Expression | undefined {
  const { pos, word } = p;
  switch (word) {
    case "await":
      if (!p.lookAhead(isFollowedByAwaited)) return undefined;
      p.next();
      p.awaits = true;
      return parseCovered(p, "await", pos, context);
    case "consume":
    case "_move":
    case "copy":
    case "each": {
      if (!isFollowedByName(p)) return undefined;
      p.next();
      const operand = parseNestedOperand(p, context);
      return wrapper(word === "_move" ? "consume" : word, pos, p.previousEnd, operand);
    }
    case "_borrow":
    case "unsafe":
      if (word === "unsafe" ? !isUnsafeEffect(p, context) : !isFollowedByName(p)) return undefined;
      p.next();
      return parseNestedOperand(p, context);
    case "_borrowing":
    case "borrowing":
      if ((context & Context.Pattern) === 0 || !isFollowedByName(p)) return undefined;
      p.next();
      return parseNestedOperand(p, context | Context.BindsLet);
    case "any":
    case "some":
      return isFollowedByName(p) || p.peekCharacter() === Char.Tilde ? parseTypeExpression(p) : undefined;
    default:
      return undefined;
  }
}

function isFollowedByName(p: Cursor): boolean {
  const next = p.peekOnSameLine();
  return next === Token.Identifier || next === Token.SelfValue || next === Token.SelfType || next === Token.Any;
}

/** `unsafe` covers an expression on its line (SE-0458). In `unsafe(x)`, `unsafe[0]` and `unsafe.x` it is a name. */
function isUnsafeEffect(p: Cursor, context: Context): boolean {
  return p.lookAhead(() => {
    p.next();
    if (p.startsLine || (p.at(Token.OpenBrace) && context & Context.BeforeBlock)) return false;
    const continuesName = p.at(Token.OpenParen) || p.at(Token.OpenBracket) || p.at(Token.Period);
    return continuesName ? !p.touchesPrevious() : atExpressionStart(p);
  });
}

function isFollowedByAwaited(p: Cursor): boolean {
  p.next();
  return p.at(Token.Period) ? !p.touchesPrevious() : atExpressionStart(p);
}

export function atExpressionStart(p: Cursor): boolean {
  switch (p.token) {
    case Token.OpenParen:
    case Token.OpenBracket:
    case Token.OpenBrace:
    case Token.Backslash:
    case Token.Period:
    case Token.PrefixOperator:
    case Token.PoundName:
      return true;
    case Token.As:
    case Token.Is:
      return false;
    default:
      return (p.token >= Token.Integer && p.token <= Token.Placeholder) || (p.atWord() && p.token < Token.Break);
  }
}

export function parseTypeExpression(p: Cursor): Expression {
  const type = parseType(p);
  return { kind: "typeExpression", pos: type.pos, end: type.end, type };
}

function parseParenthesizedOrFunctionType(p: Cursor, context: Context): Expression {
  const { pos, previousEnd, errorCount } = p;
  if (p.functionTypes?.has(pos)) return parseTypeExpression(p);
  const reported = p.diagnostics.length;
  const parenthesized = parsePrimary(p, context);
  if (!atFunctionTypeTail(p)) return parseSuffixes(p, parenthesized, context);
  (p.functionTypes ??= new Set()).add(pos);
  p.errorCount = errorCount;
  p.diagnostics.length = reported;
  p.seek(previousEnd);
  return parseTypeExpression(p);
}

function parsePrefixed(p: Cursor, context: Context): Expression {
  const { pos } = p;
  if (p.value === "-" && isDigit(p.codes[p.end])) {
    p.next();
    const kind = p.at(Token.Float) ? "float" : "integer";
    const { end } = p;
    p.next();
    return parseSuffixes(p, { kind, pos, end, value: p.text.slice(pos, end) }, context);
  }
  const operator = parseOperatorName(p);
  const operand = parseNestedOperand(p, context);
  return operator.name === "&"
    ? wrapper("inout", pos, p.previousEnd, operand)
    : { kind: "prefix", pos, end: p.previousEnd, operator, operand };
}

/** From the opening bracket to `closer`. */
export function parseArguments(p: Cursor, closer: Token.CloseParen | Token.CloseBracket, context: Context): Argument[] {
  const group = p.open();
  const args = parseArgumentList(p, closer, group, context);
  p.close(closer, group);
  return args;
}

export function parseArgumentList(
  p: Cursor,
  closer: Token.CloseParen | Token.CloseBracket,
  group: Group,
  context: Context,
): Argument[] {
  // In `if f(x {`, the brace is still the statement's.
  const inner = context & (group < 0 ? Context.Inherited | Context.BeforeBlock : Context.Inherited);
  if (p.atCloserOrEnd() || (group < 0 && inner & Context.BeforeBlock && p.at(Token.OpenBrace))) return NONE;
  let args: Argument[] = NONE;
  do {
    const labelPos = p.pos;
    const label = p.atLabel() ? parseLabel(p) : undefined;
    args = append(args, argument(label, labelPos, parseElement(p, inner)));
  } while (p.continuesList(closer, group));
  return args;
}

/** Consumes a word and its colon. */
export function parseLabel(p: Cursor): string | undefined {
  const label = p.at(Token.Underscore) ? undefined : p.value;
  p.next();
  p.next();
  return label;
}

/** An element of a bracketed list, which may be an operator by itself. */
export function parseElement(p: Cursor, context: Context): Expression {
  return p.at(Token.BinaryOperator) ? parseOperatorName(p) : parseExpression(p, context);
}
