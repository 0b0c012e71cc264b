import { AttributePlace, parseAttributes, skipAttributes } from "./attributes.js";
import type { Cursor } from "./cursor.js";
import { Context, parseExpression } from "./expressions.js";
import { NONE, NO_EFFECTS, append, binding } from "./nodes.js";
import { ParameterStyle, parseBareParameter, parseParameters } from "./parameters.js";
import { parseBlockContents } from "./statements.js";
import { Token } from "./token.js";
import type { Attribute, Capture, ClosureExpression, Parameter, TypeNode } from "./tree.js";
import { parseEffects, parseType } from "./types.js";

export function parseClosure(p: Cursor): ClosureExpression {
  const { pos } = p;
  const group = p.open();
  let attributes: Attribute[] = NONE;
  let captures: Capture[] = NONE;
  let parameters: Parameter[] | undefined;
  let effects = NO_EFFECTS;
  let result: TypeNode | undefined;
  if (mayStartSignature(p) && p.lookAhead(isSignature)) {
    attributes = parseAttributes(p, AttributePlace.Type);
    if (p.at(Token.OpenBracket)) captures = parseCaptures(p);
    parameters = parseClosureParameters(p);
    effects = parseEffects(p);
    if (p.eat(Token.Arrow)) result = parseType(p);
    p.expect(Token.In, "'in'");
  }
  const { shorthandCount: outerShorthandCount, awaits: outerAwaits } = p;
  p.shorthandCount = 0;
  p.awaits = false;
  const statements = parseBlockContents(p, group);
  const { shorthandCount, awaits, previousEnd: end } = p;
  p.shorthandCount = outerShorthandCount;
  p.awaits = outerAwaits;
  return {
    kind: "closure",
    pos,
    end,
    attributes,
    captures,
    parameters,
    shorthandCount,
    effects,
    awaits,
    result,
    statements,
  };
}

function atParameterName(p: Cursor): boolean {
  return p.at(Token.Identifier) || p.at(Token.Underscore);
}

function mayStartSignature(p: Cursor): boolean {
  return atParameterName(p) || p.at(Token.OpenParen) || p.at(Token.OpenBracket) || p.at(Token.At) || p.at(Token.In);
}

function isSignature(p: Cursor): boolean {
  skipAttributes(p, AttributePlace.Type);
  if (p.at(Token.OpenBracket)) p.skip();
  if (p.at(Token.OpenParen)) {
    if (p.unclosed?.has(p.pos)) return reachesIn(p);
    p.skip();
  } else if (atParameterName(p)) {
    do p.next();
    while (p.eat(Token.Comma) && atParameterName(p));
  }
  while (p.word === "async" || p.at(Token.Throws)) {
    p.next();
    if (p.at(Token.OpenParen)) p.skip();
  }
  return p.at(Token.Arrow) ? reachesIn(p) : p.at(Token.In);
}

/** Whether `in` comes before anything that a signature cannot hold. */
function reachesIn(p: Cursor): boolean {
  while (!p.atCloserOrEnd() && !p.at(Token.OpenBrace) && (p.token < Token.Break || p.at(Token.Throws))) p.skip();
  return p.at(Token.In);
}

function parseClosureParameters(p: Cursor): Parameter[] | undefined {
  if (p.at(Token.OpenParen)) return parseParameters(p, ParameterStyle.Closure);
  if (!atParameterName(p)) return undefined;
  let parameters: Parameter[] = NONE;
  do parameters = append(parameters, parseBareParameter(p));
  while (p.eat(Token.Comma) && atParameterName(p));
  return parameters;
}

function parseCaptures(p: Cursor): Capture[] {
  let captures: Capture[] = NONE;
  const group = p.open();
  if (!p.atCloserOrEnd()) {
    do {
      const capture = parseCapture(p);
      if (capture !== undefined) captures = append(captures, capture);
    } while (p.continuesList(Token.CloseBracket, group));
  }
  p.close(Token.CloseBracket, group);
  return captures;
}

function parseCapture(p: Cursor): Capture | undefined {
  let ownership: Capture["ownership"];
  const { word } = p;
  if ((word === "weak" || word === "unowned") && (p.peek() >= Token.Identifier || p.peek() === Token.OpenParen)) {
    ownership = word;
    p.next();
    if (p.at(Token.OpenParen)) p.skip();
  }
  if (!p.at(Token.Identifier) && !p.at(Token.SelfValue) && !p.at(Token.Underscore)) {
    p.expected("a name to capture");
    return undefined;
  }
  const captured = binding(p.value, p.pos, p.end, ownership !== "weak");
  p.next();
  const initializer = p.eat(Token.Equal) ? parseExpression(p, Context.Plain) : undefined;
  return { ownership, binding: captured, initializer };
}
