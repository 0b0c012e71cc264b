import type { Cursor } from "./cursor.js";
import { Context, parseExpression } from "./expressions.js";
import { Token } from "./token.js";
import type { Expression, IfConfigClause } from "./tree.js";

export function atClauseEnd(p: Cursor): boolean {
  return p.token >= Token.PoundElseif && p.token <= Token.PoundEndif;
}

/** From `#if` to `#endif`. `parseItems` stops at the end of a clause. */
export function parseIfConfigClauses<Item>(p: Cursor, parseItems: (p: Cursor) => Item[]): IfConfigClause<Item>[] {
  const clauses: IfConfigClause<Item>[] = [];
  let isDecided = false;
  let testsVersion = false;
  p.descend();
  do {
    const { pos } = p;
    const isElse = p.at(Token.PoundElse);
    p.next();
    const condition = isElse ? undefined : parseExpression(p, Context.Directive | Context.BeforeBlock);
    const active: boolean = !isDecided && (condition === undefined || p.isActive(condition));
    isDecided ||= active;
    testsVersion ||= condition !== undefined && mentionsVersion(p, condition);
    // Code for another version of Swift need not be valid in this one.
    const items = testsVersion && !active ? parseQuietly(p, parseItems) : parseItems(p);
    clauses.push({ pos, end: p.previousEnd, condition, active, items });
  } while (p.at(Token.PoundElseif) || p.at(Token.PoundElse));
  p.expect(Token.PoundEndif, "'#endif'");
  p.ascend();
  return clauses;
}

/** Skips no body, since its errors would be reported once it was parsed. */
function parseQuietly<Item>(p: Cursor, parseItems: (p: Cursor) => Item[]): Item[] {
  const { skipsBodies } = p;
  const reported = p.diagnostics.length;
  p.skipsBodies = false;
  const items = parseItems(p);
  p.skipsBodies = skipsBodies;
  if (atClauseEnd(p)) p.diagnostics.length = reported;
  return items;
}

function mentionsVersion(p: Cursor, condition: Expression): boolean {
  return /\b(swift|compiler)\s*\(/.test(p.text.slice(condition.pos, condition.end));
}

/** For looking ahead: moves past a directive and its condition. */
export function skipDirective(p: Cursor): void {
  const hasCondition = p.at(Token.PoundIf) || p.at(Token.PoundElseif);
  p.next();
  if (!hasCondition) return;
  let wantsOperand = true;
  while (!p.atCloserOrEnd() && (wantsOperand || !p.startsLine || p.at(Token.BinaryOperator))) {
    wantsOperand = p.at(Token.BinaryOperator);
    p.skip();
  }
}

/** For looking ahead: moves to the first token inside this `#if` that is no directive, if there is one. */
export function skipToFirstClauseItem(p: Cursor): void {
  let depth = 0;
  while (p.at(Token.PoundIf) || atClauseEnd(p)) {
    if (p.at(Token.PoundIf)) depth++;
    else if (p.at(Token.PoundEndif) && --depth === 0) return;
    skipDirective(p);
  }
}
