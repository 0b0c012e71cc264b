/** Variable declarations, and the accessors that they share with subscripts. */
import { AttributePlace, parseDeclarationAttributes, skipAttributes } from "./attributes.js";
import type { Cursor } from "./cursor.js";
import { atClauseEnd, parseIfConfigClauses, skipToFirstClauseItem } from "./directives.js";
import { Context, parseExpression } from "./expressions.js";
import { type Head, parseAccessorModifiers } from "./modifiers.js";
import { NONE, NO_EFFECTS, append } from "./nodes.js";
import { parseBareParameter } from "./parameters.js";
import { parseBindingPattern } from "./patterns.js";
import { parseOrSkipBody, skipUnexpected } from "./statements.js";
import { Token } from "./token.js";
import {
  type Accessor,
  type AccessorKind,
  Modifier,
  type Parameter,
  type PatternBinding,
  type VariableDeclaration,
} from "./tree.js";
import { parseEffects, parseTypeAnnotation } from "./types.js";

export function parseVariable(p: Cursor, head: Head): VariableDeclaration {
  const isLet = p.at(Token.Let);
  if (head.modifiers & Modifier.Async) p.awaits = true;
  p.next();
  let bindings: PatternBinding[] = NONE;
  do bindings = append(bindings, parsePatternBinding(p, isLet));
  while (p.eat(Token.Comma));
  return {
    kind: "variable",
    pos: head.pos,
    end: p.previousEnd,
    attributes: head.attributes,
    modifiers: head.modifiers,
    access: head.access,
    setterAccess: head.setterAccess,
    usr: undefined,
    isLet,
    bindings,
  };
}

function parsePatternBinding(p: Cursor, isLet: boolean): PatternBinding {
  const pattern = parseBindingPattern(p, isLet);
  const type = parseTypeAnnotation(p);
  const initializer = p.eat(Token.Equal) ? parseExpression(p, Context.Initializer) : undefined;
  const hasAccessors = p.at(Token.OpenBrace) && !(isLet && p.startsLine);
  const accessors = hasAccessors ? parseAccessors(p) : NONE;
  return { pos: pattern.pos, end: p.previousEnd, pattern, type, initializer, accessors };
}

function accessorKind(word: string): AccessorKind | undefined {
  switch (word) {
    case "get":
    case "set":
    case "willSet":
    case "didSet":
    case "_read":
    case "_modify":
    case "unsafeAddress":
    case "unsafeMutableAddress":
    case "init":
      return word;
    default:
      return undefined;
  }
}

/** For looking ahead from a `{`: the kind of the accessor that it starts with. */
function firstAccessorKind(p: Cursor): AccessorKind | undefined {
  p.next();
  if (p.at(Token.PoundIf)) skipToFirstClauseItem(p);
  skipAttributes(p, AttributePlace.Declaration);
  parseAccessorModifiers(p);
  const kind = accessorKind(p.word);
  if (kind === undefined) return undefined;
  p.next();
  // `set.count` and `get(key)` start the body of a getter.
  if (p.at(Token.OpenParen)) return kind === "get" ? undefined : kind;
  const continuesExpression =
    p.at(Token.Period) || p.at(Token.OpenBracket) || (p.token >= Token.Equal && p.token <= Token.PostfixOperator);
  return continuesExpression ? undefined : kind;
}

function startsWithAccessor(p: Cursor): boolean {
  return firstAccessorKind(p) !== undefined;
}

function startsWithObserver(p: Cursor): boolean {
  const kind = firstAccessorKind(p);
  return (
    kind === "willSet" ||
    kind === "didSet" ||
    ((kind === "get" || kind === "init") && !p.at(Token.In) && !p.at(Token.Comma) && !p.at(Token.CloseBrace))
  );
}

/** Whether the `{` after an initial value starts accessors rather than a trailing closure. */
export function atObservers(p: Cursor): boolean {
  return p.lookAhead(startsWithObserver);
}

/** At the `{`. */
export function parseAccessors(p: Cursor): Accessor[] {
  const { pos } = p;
  if (!p.lookAhead(startsWithAccessor)) {
    const body = parseOrSkipBody(p);
    return [
      {
        kind: "get",
        pos,
        end: body.end,
        keywordPos: pos,
        attributes: NONE,
        modifiers: 0,
        parameter: undefined,
        effects: NO_EFFECTS,
        body,
      },
    ];
  }
  const group = p.open();
  const accessors = parseAccessorList(p);
  p.close(Token.CloseBrace, group);
  return accessors;
}

function parseAccessorList(p: Cursor): Accessor[] {
  let accessors: Accessor[] = NONE;
  while (!p.atCloserOrEnd() && !atClauseEnd(p)) {
    if (p.eat(Token.Semicolon)) continue;
    const { pos } = p;
    const accessor = parseAccessor(p);
    if (accessor !== undefined) {
      accessors = append(accessors, accessor);
    } else if (p.at(Token.PoundIf)) {
      const active = parseIfConfigClauses(p, parseAccessorList).find((clause) => clause.active);
      for (const item of active?.items ?? NONE) accessors = append(accessors, item);
    } else if (p.pos === pos) {
      skipUnexpected(p);
    } else {
      p.expected("an accessor");
    }
  }
  return accessors;
}

function parseAccessor(p: Cursor): Accessor | undefined {
  const { pos } = p;
  const attributes = parseDeclarationAttributes(p);
  const modifiers = parseAccessorModifiers(p);
  const kind = accessorKind(p.word);
  if (kind === undefined) return undefined;
  const keywordPos = p.pos;
  p.next();
  let parameter: Parameter | undefined;
  if (p.at(Token.OpenParen)) {
    const group = p.open();
    if (p.atWord()) parameter = parseBareParameter(p);
    p.close(Token.CloseParen, group);
  }
  const effects = parseEffects(p);
  const body = p.at(Token.OpenBrace) ? parseOrSkipBody(p) : undefined;
  return { kind, pos, end: p.previousEnd, keywordPos, attributes, modifiers, parameter, effects, body };
}
