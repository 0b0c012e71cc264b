/** What follows a primary expression: members, calls, subscripts, trailing closures and postfix operators. */
import { CHAR_CLASSES, Char, CharClass } from "./characters.js";
import { parseClosure } from "./closures.js";
import type { Cursor } from "./cursor.js";
import { atClauseEnd, parseIfConfigClauses, skipToFirstClauseItem } from "./directives.js";
import { Context, parseArguments, parseLabel, parseOperatorName } from "./expressions.js";
import { MAX_CHAIN_LENGTH, refuseChain } from "./limits.js";
import { parseModuleSelector, selecting } from "./module-selectors.js";
import { NONE, append, argument, leaf, wrapper } from "./nodes.js";
import { parsePrimary } from "./primaries.js";
import { atObservers } from "./properties.js";
import { NOT_FOUND, backtickedEnd } from "./scanning.js";
import { Token } from "./token.js";
import type { Argument, Expression, MemberExpression, TypeNode } from "./tree.js";
import { tryGenericArguments } from "./types.js";

export function parseSuffixes(p: Cursor, primary: Expression, context: Context): Expression {
  if (primary.pos === primary.end && primary.kind === "missing") return primary;
  const { pos } = primary;
  let expression = primary;
  let isChain = false;
  for (let links = 0; ; links++) {
    if (links > MAX_CHAIN_LENGTH) refuseChain(pos);
    if (p.startsLine && context & Context.Directive) break;
    if (p.at(Token.PostfixQuestion)) isChain = true;
    const extended = parseSuffix(p, expression, context);
    if (extended === undefined) break;
    expression = extended;
  }
  if (!isChain || context & Context.KeyPath) return expression;
  if (context & Context.Pattern && expression.kind === "bindOptional") return expression;
  return wrapper("optionalChain", pos, expression.end, expression);
}

function parseSuffix(p: Cursor, base: Expression, context: Context): Expression | undefined {
  switch (p.token) {
    case Token.Period:
      if (context & Context.KeyPath && p.codes[p.end] === Char.OpenBracket) return skipKeyPathPeriod(p, base);
      return parseMember(p, base);
    case Token.OpenParen:
      return p.startsLine ? undefined : parseCall(p, "call", base, context);
    case Token.OpenBracket:
      return p.startsLine ? undefined : parseCall(p, "subscript", base, context);
    case Token.OpenBrace:
      return !isLiteral(base) && atTrailingClosure(p, context) ? parseCall(p, "call", base, context) : undefined;
    case Token.PostfixQuestion:
      p.next();
      return wrapper("bindOptional", base.pos, p.previousEnd, base);
    case Token.PostfixExclamation:
      p.next();
      return wrapper("forceUnwrap", base.pos, p.previousEnd, base);
    case Token.PostfixOperator: {
      if (context & Context.KeyPath) return atKeyPathUnwrap(p) ? skipKeyPathPeriod(p, base) : undefined;
      const operator = parseOperatorName(p);
      return { kind: "postfix", pos: base.pos, end: operator.end, operator, operand: base };
    }
    case Token.BinaryOperator:
      return context & Context.KeyPath && atKeyPathUnwrap(p) ? skipKeyPathPeriod(p, base) : undefined;
    case Token.PoundIf: {
      if (!p.lookAhead(startsWithMember)) return undefined;
      const clauses = parseIfConfigClauses(p, parseConditionalSuffixes);
      return { kind: "postfixIfConfig", pos: base.pos, end: p.previousEnd, base, clauses };
    }
    default:
      return undefined;
  }
}

function isLiteral(expression: Expression): boolean {
  switch (expression.kind) {
    case "integer":
    case "float":
    case "string":
    case "interpolation":
    case "boolean":
    case "nil":
    case "regex":
      return true;
    default:
      return false;
  }
}

/** At the period. A half-typed `base.` has the name "". */
export function parseMember(p: Cursor, base: Expression | undefined): Expression {
  const pos = base === undefined ? p.pos : base.pos;
  const mayBreakLine = base !== undefined && !p.touchesPrevious() && !p.startsLine;
  let name = "";
  let labels: string[] | undefined;
  let genericArgs: TypeNode[] | undefined;
  p.next();
  const module = parseModuleSelector(p);
  let namePos = p.pos;
  if (p.atWord() && (p.touchesPrevious() || (p.at(Token.Identifier) && (mayBreakLine || !p.startsLine)))) {
    name = p.value;
    p.next();
    labels = parseCompoundLabels(p);
    genericArgs = tryGenericArguments(p);
  } else if (p.atOnSameLine(Token.Integer)) {
    name = p.intern(p.pos, p.end);
    p.next();
  } else {
    namePos = p.previousEnd;
    p.error("expected a member name after '.'", namePos);
  }
  const member: MemberExpression = {
    kind: "member",
    pos,
    end: p.previousEnd,
    base,
    name,
    namePos,
    labels,
    genericArgs,
  };
  return selecting(member, module);
}

/** The `(x:_:)` of a compound name. */
export function parseCompoundLabels(p: Cursor): string[] | undefined {
  if (!p.atOnSameLine(Token.OpenParen) || !holdsOnlyLabels(p.codes, p.end, p.limit)) return undefined;
  const labels: string[] = [];
  const group = p.open();
  while (p.atWord()) labels.push(parseLabel(p) ?? "_");
  p.close(Token.CloseParen, group);
  return labels;
}

/** Runs at every call, so it reads characters rather than tokens. */
function holdsOnlyLabels(codes: Uint16Array, start: number, limit: number): boolean {
  for (let i = start; ; i++) {
    while (i < limit && CHAR_CLASSES[codes[i]] & CharClass.Blank) i++;
    if (codes[i] === Char.CloseParen) return i > start && lastNonBlank(codes, i) === Char.Colon;
    if (codes[i] === Char.Backtick) i = backtickedEnd(codes, i, limit);
    else if ((CHAR_CLASSES[codes[i]] & CharClass.IdentifierStart) === 0) return false;
    else while (CHAR_CLASSES[codes[i]] & CharClass.IdentifierPart) i++;
    if (i === NOT_FOUND) return false;
    while (i < limit && CHAR_CLASSES[codes[i]] & CharClass.Blank) i++;
    if (codes[i] !== Char.Colon) return false;
  }
}

function lastNonBlank(codes: Uint16Array, end: number): number {
  let i = end - 1;
  while (CHAR_CLASSES[codes[i]] & CharClass.Blank) i--;
  return codes[i];
}

function parseCall(p: Cursor, kind: "call" | "subscript", callee: Expression, context: Context): Expression {
  const openPos = p.pos;
  const isBare = p.at(Token.OpenBrace);
  let args: Argument[] = NONE;
  if (kind === "subscript") args = parseArguments(p, Token.CloseBracket, context & ~Context.Inherited);
  else if (!isBare) args = parseArguments(p, Token.CloseParen, context);
  const bracketed = args.length;
  if (isBare || atTrailingClosure(p, context)) args = appendTrailingClosures(p, args);
  return { kind, pos: callee.pos, end: p.previousEnd, callee, args, trailingCount: args.length - bracketed, openPos };
}

export function atTrailingClosure(p: Cursor, context: Context): boolean {
  if (!p.at(Token.OpenBrace) || context & (Context.Directive | Context.KeyPath)) return false;
  if (context & Context.BeforeBlock) return p.lookAhead(isClosureBeforeBlock);
  return (context & Context.Initializer) === 0 || !atObservers(p);
}

/** In `if xs.contains { $0 } {`, only what follows the first braces shows that they are a closure. */
function isClosureBeforeBlock(p: Cursor): boolean {
  const first = p.peekOnSameLine();
  if (first === Token.End || first === Token.Case || first === Token.Default || p.unclosed?.has(p.pos)) return false;
  p.skip();
  switch (p.token) {
    case Token.Where:
    case Token.Comma:
      return true;
    case Token.OpenBrace:
    case Token.Period:
    case Token.As:
    case Token.Is:
    case Token.PostfixQuestion:
    case Token.InfixQuestion:
    case Token.PostfixExclamation:
    case Token.BinaryOperator:
    case Token.PostfixOperator:
      return !p.startsLine;
    default:
      return false;
  }
}

export function appendTrailingClosures(p: Cursor, bracketed: Argument[]): Argument[] {
  let args = append(bracketed, argument(undefined, p.pos, parseClosure(p)));
  while (p.atWord() && p.peekCharacter() === Char.Colon && !p.at(Token.Default) && p.lookAhead(isLabeledClosure)) {
    const labelPos = p.pos;
    const label = parseLabel(p);
    args = append(args, argument(label, labelPos, parseClosure(p)));
  }
  return args;
}

function isLabeledClosure(p: Cursor): boolean {
  p.next();
  p.next();
  return p.at(Token.OpenBrace);
}

function startsWithMember(p: Cursor): boolean {
  skipToFirstClauseItem(p);
  return p.at(Token.Period);
}

function parseConditionalSuffixes(p: Cursor): Expression[] {
  const base = leaf("ifConfigBase", p.pos, p.pos);
  const expression = parseSuffixes(p, base, Context.Plain);
  if (!atClauseEnd(p)) p.expected("'#endif'");
  while (!atClauseEnd(p) && !p.atCloserOrEnd()) p.skip();
  return expression === base ? NONE : [expression];
}

export function parseKeyPath(p: Cursor, context: Context): Expression {
  const { pos } = p;
  const pathContext = (context & ~Context.Inherited) | Context.KeyPath;
  p.next();
  // The compiler accepts `\..name`, whose first period it takes for the one that marks the root.
  if (p.text.startsWith("..", p.pos) && p.text[p.pos + 2] !== ".") p.seek(p.pos + 1);
  const hasRoot = !p.at(Token.Period) && !atKeyPathUnwrap(p);
  const root = hasRoot ? parsePrimary(p, pathContext) : leaf("keyPathRoot", p.pos, p.pos);
  const path = parseSuffixes(p, root, pathContext);
  return { kind: "keyPath", pos, end: p.previousEnd, path };
}

/** In a key path `.?` and `.!` are components, not operators. */
function atKeyPathUnwrap(p: Cursor): boolean {
  const second = p.codes[p.pos + 1];
  return p.atOperatorStarting(Char.Period) && (second === Char.Question || second === Char.Exclamation);
}

/** The period of `\.[0]` and `\.?` leaves no node. */
function skipKeyPathPeriod(p: Cursor, base: Expression): Expression {
  p.eatFirstCharacter();
  return base;
}
