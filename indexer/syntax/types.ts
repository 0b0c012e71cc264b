import { AttributePlace, parseAttribute } from "./attributes.js";
import { Char, isDigit } from "./characters.js";
import type { Cursor } from "./cursor.js";
import { MAX_CHAIN_LENGTH, refuseChain } from "./limits.js";
import { parseModuleSelector, selecting } from "./module-selectors.js";
import { NONE, NO_EFFECTS, append, namedType, wrappedType } from "./nodes.js";
import { Token } from "./token.js";
import type { Attribute, Effects, NamedTypeNode, TupleTypeElement, TypeNode } from "./tree.js";

export const NONSENDING = "nonisolated(nonsending)";

export function parseType(p: Cursor): TypeNode {
  p.descend();
  const type = p.at(Token.At) || atSpecifier(p) ? parseAttributedType(p) : parseUnattributedType(p);
  p.ascend();
  return type;
}

/** Where the argument for a value parameter may stand. */
export function parseTypeOrInteger(p: Cursor): TypeNode {
  const { pos } = p;
  const isNegative = p.atOperatorStarting(Char.Minus) && isDigit(p.codes[pos + 1]);
  if (isNegative) p.eatFirstCharacter();
  else if (!p.at(Token.Integer)) return parseType(p);
  const digits = p.text.slice(p.pos, p.end).replaceAll("_", "");
  p.next();
  if (!/^(\d+|0x[\da-fA-F]+|0o[0-7]+|0b[01]+)$/.test(digits)) return missingType(p);
  const value = isNegative ? -BigInt(digits) : BigInt(digits);
  return { ...namedType(undefined, String(value), pos, p.previousEnd, undefined), literal: "integer" };
}

/** The type after a colon, if there is a colon. */
export function parseTypeAnnotation(p: Cursor): TypeNode | undefined {
  return p.eat(Token.Colon) ? parseType(p) : undefined;
}

export function missingType(p: Cursor): TypeNode {
  p.expected("a type");
  return { kind: "missingType", pos: p.previousEnd, end: p.previousEnd };
}

export function atSpecifier(p: Cursor): boolean {
  switch (p.word) {
    case "inout":
    case "__owned":
    case "__shared":
      return true;
    case "borrowing":
    case "consuming":
    case "isolated":
    case "sending":
    case "transferring":
    case "_const":
    case "_resultDependsOn":
      return p.lookAhead(isFollowedByType);
    case "dependsOn":
      return p.codes[p.end] === Char.OpenParen;
    case "nonisolated":
      return p.lookAhead(isFollowedByType);
    default:
      return false;
  }
}

function isFollowedByType(p: Cursor): boolean {
  p.next();
  if (p.startsLine) return false;
  if (p.atWord()) return !p.at(Token.In) && !p.at(Token.Where);
  return p.at(Token.OpenParen) || p.at(Token.OpenBracket) || p.at(Token.At) || p.atOperatorStarting(Char.Tilde);
}

function parseAttributedType(p: Cursor): TypeNode {
  const { pos } = p;
  let attributes: Attribute[] = NONE;
  let specifiers: string[] = NONE;
  for (;;) {
    if (p.at(Token.At)) {
      attributes = append(attributes, parseAttribute(p, AttributePlace.Type));
    } else if (atSpecifier(p)) {
      const specifier = p.value;
      p.next();
      const hasArgument = (specifier === "dependsOn" || specifier === "nonisolated") && p.at(Token.OpenParen);
      if (hasArgument) p.skip();
      specifiers = append(specifiers, hasArgument && specifier === "nonisolated" ? NONSENDING : specifier);
    } else {
      break;
    }
  }
  const base = parseUnattributedType(p);
  return { kind: "attributedType", pos, end: p.previousEnd, attributes, specifiers, base };
}

function parseUnattributedType(p: Cursor): TypeNode {
  const { pos } = p;
  if (p.eat(Token.Repeat)) {
    const pattern = parseType(p);
    return wrappedType("repeatType", pos, p.previousEnd, pattern);
  }
  if (!p.at(Token.OpenParen)) return parseCompositionType(p);
  const elements = parseTupleTypeElements(p);
  if (!atFunctionTypeTail(p)) {
    return continueComposition(p, parseTypeSuffixes(p, parenOrTupleType(pos, p.previousEnd, elements)));
  }
  const effects = parseEffects(p);
  const result = p.expect(Token.Arrow, "'->'") ? parseType(p) : missingType(p);
  return { kind: "functionType", pos, end: p.previousEnd, parameters: elements, effects, result };
}

/** Whether effects or an arrow come next. `async` alone may start an `async let`. */
export function atFunctionTypeTail(p: Cursor): boolean {
  if (p.at(Token.Arrow) || p.at(Token.Throws) || p.at(Token.Rethrows)) return true;
  if (p.word !== "async") return false;
  const after = p.peek();
  return after === Token.Arrow || after === Token.Throws || after === Token.Rethrows;
}

export function parseEffects(p: Cursor): Effects {
  let isAsync = false;
  let throws: Effects["throws"];
  let thrownType: TypeNode | undefined;
  for (;;) {
    if ((p.word === "async" || p.word === "reasync") && !(p.startsLine && p.peek() >= Token.Associatedtype)) {
      isAsync = true;
      p.next();
    } else if (p.eat(Token.Rethrows)) {
      throws = "rethrows";
    } else if (p.eat(Token.Throws)) {
      throws = "throws";
      thrownType = parseThrownType(p);
    } else {
      return isAsync || throws !== undefined ? { async: isAsync, throws, thrownType } : NO_EFFECTS;
    }
  }
}

export function parseThrownType(p: Cursor): TypeNode | undefined {
  if (!p.atOnSameLine(Token.OpenParen)) return undefined;
  const group = p.open();
  const type = parseType(p);
  p.close(Token.CloseParen, group);
  return type;
}

function parseCompositionType(p: Cursor): TypeNode {
  const { pos, word } = p;
  if ((word === "some" || word === "any") && p.lookAhead(isFollowedByType)) {
    p.next();
    p.descend();
    const base = parseCompositionType(p);
    p.ascend();
    return wrappedType(word === "some" ? "someType" : "anyType", pos, p.previousEnd, base);
  }
  return continueComposition(p, parseSimpleType(p));
}

function continueComposition(p: Cursor, first: TypeNode): TypeNode {
  if (!atAmpersand(p)) return first;
  const types = [first];
  do {
    p.eatFirstCharacter();
    if (p.word === "any" && p.lookAhead(isFollowedByType)) p.next();
    types.push(parseSimpleType(p));
  } while (atAmpersand(p));
  return { kind: "compositionType", pos: first.pos, end: p.previousEnd, types };
}

function atAmpersand(p: Cursor): boolean {
  return p.at(Token.BinaryOperator) && (p.value === "&" || p.value === "&~");
}

function parseSimpleType(p: Cursor): TypeNode {
  const { pos } = p;
  const isSuppressed = p.atOperatorStarting(Char.Tilde);
  if (isSuppressed || (p.word === "each" && p.lookAhead(isFollowedByType))) {
    p.seek(isSuppressed ? pos + 1 : p.end);
    const base = parseTypeSuffixes(p, parsePrimaryType(p));
    return wrappedType(isSuppressed ? "suppressedType" : "eachType", pos, p.previousEnd, base);
  }
  return parseTypeSuffixes(p, parsePrimaryType(p));
}

function parsePrimaryType(p: Cursor): TypeNode {
  const { pos } = p;
  switch (p.token) {
    case Token.Identifier:
    case Token.SelfType:
    case Token.Any:
      return parseNamedType(p, undefined);
    case Token.OpenParen: {
      const elements = parseTupleTypeElements(p);
      return parenOrTupleType(pos, p.previousEnd, elements);
    }
    case Token.OpenBracket:
      return parseCollectionType(p);
    case Token.Underscore:
      p.next();
      return { kind: "placeholderType", pos, end: p.previousEnd };
    case Token.Placeholder:
      p.next();
      return { kind: "missingType", pos, end: p.previousEnd };
    default:
      return missingType(p);
  }
}

export function parseNamedType(p: Cursor, base: TypeNode | undefined): NamedTypeNode {
  const module = parseModuleSelector(p);
  const { value, pos } = p;
  p.next();
  const hasArguments = p.atOperatorStarting(Char.Less) && (p.touchesPrevious() || (p.value === "<" && !p.startsLine));
  const args = hasArguments ? parseGenericArguments(p) : undefined;
  return selecting(namedType(base, value, pos, p.previousEnd, args), module);
}

function parseTypeSuffixes(p: Cursor, primary: TypeNode): TypeNode {
  const { pos } = primary;
  let type = primary;
  for (let links = 0; links < MAX_CHAIN_LENGTH; links++) {
    if (p.eat(Token.PostfixQuestion)) {
      type = wrappedType("optionalType", pos, p.previousEnd, type);
    } else if (p.eat(Token.PostfixExclamation)) {
      type = wrappedType("unwrappedType", pos, p.previousEnd, type);
    } else if (p.at(Token.Period)) {
      const mark = p.previousEnd;
      p.next();
      if (p.eatWord("Type")) {
        type = wrappedType("metatype", pos, p.previousEnd, type);
      } else if (p.eatWord("Protocol")) {
        type = wrappedType("protocolMetatype", pos, p.previousEnd, type);
      } else if (!p.atWord() || p.startsLine) {
        p.expected("a type name after '.'");
        return namedType(type, "", p.previousEnd, p.previousEnd, undefined);
      } else if (p.at(Token.SelfValue)) {
        p.seek(mark);
        return type;
      } else {
        type = parseNamedType(p, type);
      }
    } else {
      return type;
    }
  }
  return refuseChain(pos);
}

/** At a `[`: whether it starts `[count of Element]`. */
export function atInlineArrayType(p: Cursor): boolean {
  return p.lookAhead(startsWithCount);
}

function startsWithCount(p: Cursor): boolean {
  p.next();
  if (!p.at(Token.Integer) && !p.at(Token.Identifier) && !p.at(Token.Underscore)) return false;
  p.next();
  return p.word === "of" && !p.startsLine;
}

export function parseInlineArrayType(p: Cursor): TypeNode {
  const { pos } = p;
  const group = p.open();
  const count = parseTypeOrInteger(p);
  p.next();
  const args = [count, parseType(p)];
  p.close(Token.CloseBracket, group);
  const type = namedType(undefined, "InlineArray", pos, p.previousEnd, args);
  return { ...type, module: { name: "Swift", pos: -1 }, literal: "inlineArray" };
}

function parseCollectionType(p: Cursor): TypeNode {
  if (atInlineArrayType(p)) return parseInlineArrayType(p);
  const { pos } = p;
  const group = p.open();
  const key = parseType(p);
  const value = parseTypeAnnotation(p);
  p.close(Token.CloseBracket, group);
  return value === undefined
    ? wrappedType("arrayType", pos, p.previousEnd, key)
    : { kind: "dictionaryType", pos, end: p.previousEnd, key, value };
}

function parenOrTupleType(pos: number, end: number, elements: TupleTypeElement[]): TypeNode {
  const isParen = elements.length === 1 && elements[0].label === undefined && !elements[0].variadic;
  return isParen ? wrappedType("parenType", pos, end, elements[0].type) : { kind: "tupleType", pos, end, elements };
}

function parseTupleTypeElements(p: Cursor): TupleTypeElement[] {
  let elements: TupleTypeElement[] = NONE;
  const group = p.open();
  if (!p.atCloserOrEnd()) {
    do elements = append(elements, parseTupleTypeElement(p));
    while (p.continuesList(Token.CloseParen, group));
  }
  p.close(Token.CloseParen, group);
  return elements;
}

function parseTupleTypeElement(p: Cursor): TupleTypeElement {
  let label: string | undefined;
  let name: string | undefined;
  if (atElementNames(p)) {
    label = p.value;
    p.next();
    if (p.atWord()) {
      name = p.value;
      p.next();
    }
    p.next();
  }
  const type = parseType(p);
  return { label, name, type, variadic: p.eatOperator("...") };
}

/** Whether one or two names and a colon come before a type. */
export function atElementNames(p: Cursor): boolean {
  return p.atLabel() || (p.atWord() && p.codes[p.end] <= Char.Space && p.lookAhead(isFollowedByLabel));
}

function isFollowedByLabel(p: Cursor): boolean {
  p.next();
  return p.atLabel();
}

function parseGenericArguments(p: Cursor): TypeNode[] {
  let args: TypeNode[] = NONE;
  p.eatFirstCharacter();
  while (!p.atOperatorStarting(Char.Greater)) {
    args = append(args, parseTypeOrInteger(p));
    if (!p.eat(Token.Comma)) break;
  }
  closeAngleBracket(p);
  return args;
}

export function closeAngleBracket(p: Cursor): void {
  if (p.atOperatorStarting(Char.Greater)) p.eatFirstCharacter();
  else p.expected("'>'");
}

/** After a name in an expression, `<` starts generic arguments only if they parse and no operand follows them. */
export function tryGenericArguments(p: Cursor): TypeNode[] | undefined {
  if (!p.atOperatorStarting(Char.Less) || p.startsLine) return undefined;
  if (p.value !== "<" && p.value !== "<>" && p.value !== "<~") return undefined;
  const isSpaced = !p.touchesPrevious() && p.at(Token.BinaryOperator);
  if (isSpaced || p.comparisons?.has(p.pos)) return undefined;
  const { pos, previousEnd, errorCount } = p;
  const reported = p.diagnostics.length;
  const args = parseGenericArguments(p);
  if (p.errorCount === errorCount && canFollowGenericArguments(p)) return args;
  (p.comparisons ??= new Set()).add(pos);
  p.errorCount = errorCount;
  p.diagnostics.length = reported;
  p.seek(previousEnd);
  return undefined;
}

function canFollowGenericArguments(p: Cursor): boolean {
  if (p.startsLine || p.atCloserOrEnd()) return true;
  switch (p.token) {
    case Token.OpenParen:
    case Token.OpenBrace:
    case Token.Period:
    case Token.Comma:
    case Token.Semicolon:
    case Token.Colon:
    case Token.PostfixQuestion:
    case Token.PostfixExclamation:
    case Token.PostfixOperator:
    case Token.Equal:
    case Token.Arrow:
      return true;
    case Token.BinaryOperator:
      return !p.touchesPrevious() || p.value === "&";
    case Token.OpenBracket:
      return p.touchesPrevious();
    default:
      return false;
  }
}
