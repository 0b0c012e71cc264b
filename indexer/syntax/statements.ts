import { atConditionalAttributes } from "./attributes.js";
import { Char } from "./characters.js";
import type { Cursor, Group } from "./cursor.js";
import { atDeclaration, parseDeclaration } from "./declarations.js";
import { atClauseEnd, parseIfConfigClauses, skipToFirstClauseItem } from "./directives.js";
import { Context, atExpressionStart, missingExpression, parseExpression } from "./expressions.js";
import { MAX_CHAIN_LENGTH, refuseChain } from "./limits.js";
import { NONE, append } from "./nodes.js";
import { parseIntroducedPattern, parseMatchingPattern } from "./patterns.js";
import { NOT_FOUND, groupEnd } from "./scanning.js";
import { Token } from "./token.js";
import type {
  Block,
  Body,
  CaseClause,
  CaseItem,
  Condition,
  Expression,
  IfExpression,
  JumpStatement,
  Statement,
  SwitchExpression,
  SwitchItem,
} from "./tree.js";
import { parseThrownType, parseTypeAnnotation } from "./types.js";

const MAX_QUOTED = 20;

/** What ends a list of statements, besides the end of the text. */
export const enum Until {
  End = 0,
  Brace = 1,
  ClauseEnd = 2,
  Case = 4,
}

export function parseStatements(p: Cursor, until: Until): Statement[] {
  let statements: Statement[] = NONE;
  let isSeparated = true;
  while (!atListEnd(p, until)) {
    if (p.eat(Token.Semicolon)) {
      isSeparated = true;
      continue;
    }
    const { pos } = p;
    if (!isSeparated && !p.startsLine) p.expected("a new line or ';'");
    const statement = parseStatement(p, until);
    if (p.pos === pos) skipUnexpected(p);
    else if (statement !== undefined) statements = append(statements, statement);
    isSeparated = statement === undefined;
  }
  return statements;
}

export function atListEnd(p: Cursor, until: Until): boolean {
  if (p.at(Token.End)) return true;
  if (p.at(Token.CloseBrace)) return (until & Until.Brace) !== 0;
  if (atClauseEnd(p)) return (until & Until.ClauseEnd) !== 0;
  return (until & Until.Case) !== 0 && atCase(p);
}

export function skipUnexpected(p: Cursor): void {
  p.error(`unexpected '${p.text.slice(p.pos, Math.min(p.end, p.pos + MAX_QUOTED))}'`, p.pos);
  p.skip();
}

/** From after the `{` to after the `}`. */
export function parseBlockContents(p: Cursor, group: Group): Statement[] {
  const { skipsBodies } = p;
  p.skipsBodies = false;
  p.descend();
  const statements = parseStatements(p, Until.Brace);
  p.ascend();
  p.skipsBodies = skipsBodies;
  p.close(Token.CloseBrace, group);
  return statements;
}

function parseBlock(p: Cursor): Block {
  if (!p.at(Token.OpenBrace)) {
    p.expected("'{'");
    return { kind: "block", pos: p.previousEnd, end: p.previousEnd, statements: NONE };
  }
  const { pos } = p;
  const statements = parseBlockContents(p, p.open());
  return { kind: "block", pos, end: p.previousEnd, statements };
}

/** At the `{` of a function or an accessor. */
export function parseOrSkipBody(p: Cursor): Body {
  const { pos, shorthandCount, awaits } = p;
  if (p.skipsBodies) {
    const end = groupEnd(p.codes, pos, p.limit);
    if (end !== NOT_FOUND) {
      p.seek(end);
      return { pos, end, statements: undefined };
    }
    p.sawUnbalancedBody = true;
    p.skipsBodies = false;
  }
  const statements = parseBlockContents(p, p.open());
  p.shorthandCount = shorthandCount;
  p.awaits = awaits;
  return { pos, end: p.previousEnd, statements };
}

/** Undefined after a label, which leaves no node, and where no statement starts. */
function parseStatement(p: Cursor, until: Until): Statement | undefined {
  const { pos } = p;
  switch (p.token) {
    case Token.Identifier:
      if (p.peekCharacter() === Char.Colon && !p.isBeforeDoubleColon()) {
        p.next();
        p.next();
        if (!canBeLabeled(p.token)) p.expected("a loop, 'if', 'switch' or 'do' after a label");
        return undefined;
      }
      if (p.word === "yield" && p.lookAhead(isFollowedByYielded)) return parseJumpWithValue(p, "yield");
      if (p.word === "discard" && p.peekOnSameLine() === Token.SelfValue) return parseJumpWithValue(p, "discard");
      break;
    case Token.Return:
      p.next();
      return jump(p, "return", pos, atReturnValue(p) ? parseExpression(p, Context.Plain) : undefined);
    case Token.If:
    case Token.Switch:
      return expressionStatement(p, pos, parseExpression(p, Context.Plain));
    case Token.Guard:
      return parseGuard(p);
    case Token.For:
      return parseFor(p);
    case Token.While: {
      p.next();
      const conditions = parseConditions(p, Context.BeforeBlock);
      const body = parseBlock(p);
      return { kind: "while", pos, end: p.previousEnd, conditions, body };
    }
    case Token.Repeat:
      if (p.peek() === Token.OpenBrace) return parseRepeatWhile(p);
      break;
    case Token.Do:
      return parseDo(p);
    case Token.Defer: {
      p.next();
      const body = parseBlock(p);
      return { kind: "defer", pos, end: p.previousEnd, body };
    }
    case Token.Throw:
      return parseJumpWithValue(p, "throw");
    case Token.Break:
    case Token.Continue: {
      const kind = p.at(Token.Break) ? "break" : "continue";
      p.next();
      if (p.atOnSameLine(Token.Identifier)) p.next();
      return jump(p, kind, pos, undefined);
    }
    case Token.Fallthrough:
      p.next();
      return jump(p, "fallthrough", pos, undefined);
    case Token.PoundIf: {
      if (atConditionalAttributes(p)) return parseDeclaration(p, false);
      const clauses = parseIfConfigClauses(p, () => parseStatements(p, (until & Until.Brace) | Until.ClauseEnd));
      return { kind: "ifConfig", pos, end: p.previousEnd, clauses };
    }
  }
  if (atDeclaration(p)) return parseDeclaration(p, false);
  return atExpressionStart(p) ? expressionStatement(p, pos, parseExpression(p, Context.Plain)) : undefined;
}

function canBeLabeled(token: Token): boolean {
  return [Token.For, Token.While, Token.Repeat, Token.Do, Token.If, Token.Switch].includes(token);
}

function expressionStatement(p: Cursor, pos: number, value: Expression): Statement {
  return { kind: "expression", pos, end: p.previousEnd, value };
}

function jump(p: Cursor, kind: JumpStatement["kind"], pos: number, value: Expression | undefined): Statement {
  return { kind, pos, end: p.previousEnd, value };
}

function parseJumpWithValue(p: Cursor, kind: JumpStatement["kind"]): Statement {
  const { pos } = p;
  p.next();
  return jump(p, kind, pos, parseExpression(p, Context.Plain));
}

/** `yield(x)`, `yield.x` and `yield { }` use a function or a variable of that name. */
function isFollowedByYielded(p: Cursor): boolean {
  p.next();
  if (p.touchesPrevious()) return p.at(Token.OpenParen) && p.peekCharacter() === Char.Ampersand;
  return !p.startsLine && !p.at(Token.OpenBrace) && atExpressionStart(p);
}

function atReturnValue(p: Cursor): boolean {
  if (!atExpressionStart(p)) return false;
  if (!p.startsLine) return true;
  if (p.at(Token.PoundName)) return p.value !== "warning" && p.value !== "error";
  return !p.at(Token.Repeat) && !p.atLabel() && !atDeclaration(p);
}

function parseConditions(p: Cursor, context: Context): Condition[] {
  let conditions: Condition[] = NONE;
  do conditions = append(conditions, parseCondition(p, context));
  while (p.eat(Token.Comma) && !p.at(Token.Else));
  return conditions;
}

function parseCondition(p: Cursor, context: Context): Condition {
  if (p.at(Token.PoundName) && (p.value === "available" || p.value === "unavailable" || p.value === "_hasSymbol")) {
    const { value: name } = p;
    let text = "";
    p.next();
    if (p.at(Token.OpenParen)) {
      const start = p.end;
      const group = p.open();
      while (!p.atCloserOrEnd() && !p.at(Token.OpenBrace)) p.skip();
      if (name !== "_hasSymbol") text = p.text.slice(start, p.previousEnd);
      p.close(Token.CloseParen, group);
    }
    return { kind: "availability", isNegated: name === "unavailable", text };
  }
  const isCase = p.eat(Token.Case);
  if (!isCase && !p.at(Token.Let) && !p.at(Token.Var)) {
    return { kind: "boolean", value: parseExpressionBeforeBlock(p, context) };
  }
  const pattern = parseMatchingPattern(p, Context.BeforeBlock);
  const type = parseTypeAnnotation(p);
  const value = p.eat(Token.Equal) ? parseExpressionBeforeBlock(p, context) : undefined;
  if (!isCase) return { kind: "optionalBinding", pattern, type, value };
  return { kind: "caseMatch", pattern, type, value: value ?? missingExpression(p) };
}

/** In a half-typed `if {`, the braces are the block, not a closure. */
function parseExpressionBeforeBlock(p: Cursor, context: Context): Expression {
  const isMissing = context === Context.BeforeBlock && p.at(Token.OpenBrace) && !p.lookAhead(isCalledClosure);
  return isMissing ? missingExpression(p) : parseExpression(p, context);
}

function isCalledClosure(p: Cursor): boolean {
  p.skip();
  return !p.startsLine && !p.atCloserOrEnd() && !p.at(Token.Else);
}

/** Loops over `else if`, so that a long chain needs no stack. */
export function parseIf(p: Cursor): IfExpression {
  const first = parseIfBranch(p);
  let last = first;
  for (let links = 0; p.eat(Token.Else); links++) {
    if (links === MAX_CHAIN_LENGTH) refuseChain(first.pos);
    if (!p.at(Token.If)) {
      last.else = parseBlock(p);
      break;
    }
    last = last.else = parseIfBranch(p);
  }
  for (let branch: IfExpression["else"] = first; branch?.kind === "if"; branch = branch.else) {
    branch.end = p.previousEnd;
  }
  return first;
}

function parseIfBranch(p: Cursor): IfExpression {
  const { pos } = p;
  p.next();
  const conditions = parseConditions(p, Context.BeforeBlock);
  const then = parseBlock(p);
  return { kind: "if", pos, end: p.previousEnd, conditions, then, else: undefined };
}

function parseGuard(p: Cursor): Statement {
  const { pos } = p;
  p.next();
  const conditions = parseConditions(p, Context.Plain);
  p.expect(Token.Else, "'else'");
  const otherwise = parseBlock(p);
  return { kind: "guard", pos, end: p.previousEnd, conditions, else: otherwise };
}

function parseRepeatWhile(p: Cursor): Statement {
  const { pos } = p;
  p.next();
  const body = parseBlock(p);
  const value = p.expect(Token.While, "'while'") ? parseExpression(p, Context.Plain) : missingExpression(p);
  return { kind: "repeatWhile", pos, end: p.previousEnd, conditions: [{ kind: "boolean", value }], body };
}

function parseFor(p: Cursor): Statement {
  const { pos } = p;
  p.next();
  p.eat(Token.Try);
  const isAsync = p.word === "await" && p.peek() !== Token.In && p.eatWord("await");
  p.awaits ||= isAsync;
  if (p.word === "unsafe" && p.peek() !== Token.In && p.peek() !== Token.Colon) p.next();
  const isCase = p.eat(Token.Case);
  const pattern = isCase ? parseMatchingPattern(p, Context.BeforeBlock) : parseIntroducedPattern(p, true);
  const type = parseTypeAnnotation(p);
  const hasSequence = p.expect(Token.In, "'in'");
  const sequence = hasSequence ? parseExpressionBeforeBlock(p, Context.BeforeBlock) : missingExpression(p);
  const where = p.eat(Token.Where) ? parseExpressionBeforeBlock(p, Context.BeforeBlock) : undefined;
  const body = parseBlock(p);
  return { kind: "for", pos, end: p.previousEnd, isAsync, isCase, pattern, type, sequence, where, body };
}

function parseDo(p: Cursor): Statement {
  const { pos } = p;
  p.next();
  const thrownType = p.eat(Token.Throws) ? parseThrownType(p) : undefined;
  const body = parseBlock(p);
  let catches: CaseClause[] = NONE;
  while (p.at(Token.Catch)) {
    const catchPos = p.pos;
    p.next();
    const items = p.at(Token.OpenBrace) ? NONE : parseCaseItems(p, Context.BeforeBlock);
    const { statements } = parseBlock(p);
    catches = append(catches, { kind: "case", pos: catchPos, end: p.previousEnd, items, statements });
  }
  return { kind: "do", pos, end: p.previousEnd, thrownType, body, catches };
}

function parseCaseItems(p: Cursor, context: Context): CaseItem[] {
  let items: CaseItem[] = NONE;
  do {
    // `catch where ...` binds `error` as a bare `catch` does, at no written place.
    const pattern: Expression = p.at(Token.Where)
      ? { kind: "wildcard", pos: p.pos, end: p.pos }
      : parseMatchingPattern(p, context);
    const where = p.eat(Token.Where) ? parseExpression(p, context) : undefined;
    items = append(items, { pattern, where });
  } while (p.eat(Token.Comma));
  return items;
}

export function parseSwitch(p: Cursor): SwitchExpression {
  const { pos } = p;
  p.next();
  const subject = parseExpressionBeforeBlock(p, Context.BeforeBlock);
  let cases: SwitchItem[] = NONE;
  if (p.at(Token.OpenBrace)) {
    const { skipsBodies } = p;
    p.skipsBodies = false;
    const group = p.open();
    cases = parseSwitchItems(p, Until.Brace);
    p.close(Token.CloseBrace, group);
    p.skipsBodies = skipsBodies;
  } else {
    p.expected("'{'");
  }
  return { kind: "switch", pos, end: p.previousEnd, subject, cases };
}

function atCase(p: Cursor): boolean {
  if (p.at(Token.Case) || p.at(Token.Default)) return true;
  if (p.at(Token.At)) return p.text.startsWith("unknown", p.end) && p.wordEnd(p.end) === p.end + "unknown".length;
  return p.at(Token.PoundIf) && p.lookAhead(startsWithCase);
}

function startsWithCase(p: Cursor): boolean {
  skipToFirstClauseItem(p);
  return atCase(p);
}

function parseSwitchItems(p: Cursor, until: Until): SwitchItem[] {
  let items: SwitchItem[] = NONE;
  while (!atListEnd(p, until)) {
    const { pos } = p;
    if (p.at(Token.PoundIf)) {
      const clauses = parseIfConfigClauses(p, () => parseSwitchItems(p, until | Until.ClauseEnd));
      items = append(items, { kind: "ifConfig", pos, end: p.previousEnd, clauses });
    } else if (p.at(Token.PoundName) && (p.value === "warning" || p.value === "error")) {
      parseExpression(p, Context.Plain);
    } else {
      items = append(items, parseCase(p, until));
    }
  }
  return items;
}

/** Statements that no `case` introduces become a clause with no items, so that they are not lost. */
function parseCase(p: Cursor, until: Until): CaseClause {
  const { pos } = p;
  let items: CaseItem[] = NONE;
  if (p.at(Token.At) && atCase(p)) p.seek(p.wordEnd(p.end));
  if (p.eat(Token.Case)) {
    items = parseCaseItems(p, Context.Plain);
    p.expect(Token.Colon, "':'");
  } else if (p.expect(Token.Default, "'case' or 'default'")) {
    p.expect(Token.Colon, "':'");
  }
  const statements = parseStatements(p, until | Until.Case);
  return { kind: "case", pos, end: p.previousEnd, items, statements };
}
