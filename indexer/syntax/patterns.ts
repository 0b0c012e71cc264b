import type { Cursor } from "./cursor.js";
import { Context, parseExpression, parseLabel } from "./expressions.js";
import { NONE, append, argument, binding, leaf, parenOrTuple } from "./nodes.js";
import { parseLeaf } from "./primaries.js";
import { Token } from "./token.js";
import type { Argument, Pattern } from "./tree.js";
import { parseTypeAnnotation } from "./types.js";

/** The pattern of a `case` or a `catch`. */
export function parseMatchingPattern(p: Cursor, context: Context): Pattern {
  return parseExpression(p, context | Context.Pattern);
}

/** The pattern of a variable declaration or a `for`: names, `_` and tuples of them. */
export function parseBindingPattern(p: Cursor, isLet: boolean): Pattern {
  const { pos, end } = p;
  switch (p.token) {
    case Token.Identifier:
    case Token.SelfValue: {
      const name = binding(p.value, pos, end, isLet);
      p.next();
      return name;
    }
    case Token.Underscore:
      return parseLeaf(p, "wildcard");
    case Token.Placeholder:
      return parseLeaf(p, "missing");
    case Token.OpenParen:
      return parseTuplePattern(p, isLet);
    default:
      p.expected("a name");
      return leaf("missing", p.previousEnd, p.previousEnd);
  }
}

/** A binding pattern that may say `var` or `let` itself, as in `for var x` and `for (x, var y)`. */
export function parseIntroducedPattern(p: Cursor, isLet: boolean): Pattern {
  if (p.eat(Token.Var)) return parseBindingPattern(p, false);
  return parseBindingPattern(p, p.eat(Token.Let) || isLet);
}

function parseTuplePattern(p: Cursor, isLet: boolean): Pattern {
  const { pos } = p;
  let elements: Argument[] = NONE;
  p.descend();
  const group = p.open();
  if (!p.atCloserOrEnd()) {
    do elements = append(elements, parseTuplePatternElement(p, isLet));
    while (p.continuesList(Token.CloseParen, group));
  }
  p.close(Token.CloseParen, group);
  p.ascend();
  return parenOrTuple(pos, p.previousEnd, elements);
}

function parseTuplePatternElement(p: Cursor, isLet: boolean): Argument {
  const labelPos = p.pos;
  const label = p.at(Token.Identifier) && p.atLabel() ? parseLabel(p) : undefined;
  const pattern = parseIntroducedPattern(p, isLet);
  const type = parseTypeAnnotation(p);
  if (type === undefined) return argument(label, labelPos, pattern);
  return argument(label, labelPos, { kind: "typedPattern", pos: pattern.pos, end: type.end, pattern, type });
}
