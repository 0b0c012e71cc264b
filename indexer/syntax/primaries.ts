import { Char, isDigit } from "./characters.js";
import { parseClosure } from "./closures.js";
import type { Cursor } from "./cursor.js";
import { Context, missingExpression, parseArguments, parseElement, parseTypeExpression } from "./expressions.js";
import { parseModuleSelector, selecting } from "./module-selectors.js";
import { NONE, append, binding, leaf, namedType, parenOrTuple } from "./nodes.js";
import { parseString } from "./strings.js";
import { appendTrailingClosures, atTrailingClosure, parseCompoundLabels, parseMember } from "./suffixes.js";
import { Token } from "./token.js";
import type {
  Argument,
  DictionaryExpression,
  Expression,
  LeafExpression,
  LiteralExpression,
  MacroExpression,
  ModuleSelector,
  NameExpression,
} from "./tree.js";
import { atInlineArrayType, parseInlineArrayType, tryGenericArguments } from "./types.js";

export function parsePrimary(p: Cursor, context: Context): Expression {
  const { pos, end } = p;
  switch (p.token) {
    case Token.Identifier:
    case Token.SelfValue:
    case Token.SelfType:
      return parseName(p, context);
    case Token.Period:
      return parseMember(p, undefined);
    case Token.String:
      return parseString(p);
    case Token.Integer:
      return parseLiteral(p, "integer", p.text.slice(pos, end));
    case Token.Float:
      return parseLiteral(p, "float", p.text.slice(pos, end));
    case Token.Regex:
      return parseLiteral(p, "regex", p.text.slice(pos, end));
    case Token.True:
    case Token.False:
      return parseLiteral(p, "boolean", p.value);
    case Token.Nil:
      return parseLiteral(p, "nil", p.value);
    case Token.OpenParen: {
      const elements = parseArguments(p, Token.CloseParen, context);
      return parenOrTuple(pos, p.previousEnd, elements);
    }
    case Token.OpenBracket:
      return atInlineArrayType(p) ? parseInlineArray(p) : parseCollection(p);
    case Token.OpenBrace:
      return parseClosure(p);
    case Token.Underscore:
      return parseLeaf(p, "wildcard");
    case Token.Super:
      return parseLeaf(p, "super");
    case Token.Placeholder:
      return parseLeaf(p, "missing");
    case Token.PoundName:
      return parseMacroExpansion(p, context);
    case Token.Any:
      p.next();
      return { kind: "typeExpression", pos, end, type: namedType(undefined, "Any", pos, end, undefined) };
    case Token.Inout:
      return parseTypeExpression(p);
    case Token.At:
      return p.startsLine && p.lookAhead(isAttributeOfDeclaration) ? missingExpression(p) : parseTypeExpression(p);
    case Token.Init:
      // As in `#selector(init(frame:))`.
      return p.startsLine ? missingExpression(p) : parseName(p, context);
    default:
      return missingExpression(p);
  }
}

/** After a half-typed `x =`, the next line's attributes are not a type's. */
function isAttributeOfDeclaration(p: Cursor): boolean {
  do p.skip();
  while (!p.atCloserOrEnd() && !p.at(Token.Arrow) && !p.at(Token.Comma) && p.token < Token.Break);
  return p.token >= Token.Associatedtype;
}

function parseLiteral(p: Cursor, kind: LiteralExpression["kind"], value: string): Expression {
  const { pos, end } = p;
  p.next();
  return { kind, pos, end, value };
}

export function parseLeaf(p: Cursor, kind: LeafExpression["kind"]): Expression {
  const node = leaf(kind, p.pos, p.end);
  p.next();
  return node;
}

function parseName(p: Cursor, context: Context): Expression {
  const module = parseModuleSelector(p);
  const { pos, end, value: name } = p;
  p.next();
  const labels = parseCompoundLabels(p);
  const genericArgs = tryGenericArguments(p);
  if (context & Context.Binds && !module && p.previousEnd === end && !continuesReference(p)) {
    return binding(name, pos, end, (context & Context.BindsVar) === 0);
  }
  if (p.codes[pos] === Char.Dollar && isDigit(p.codes[pos + 1])) {
    const index = Number(name.slice(1));
    if (Number.isInteger(index)) p.shorthandCount = Math.max(p.shorthandCount, index + 1);
  }
  return selecting<NameExpression>({ kind: "name", pos, end: p.previousEnd, name, labels, genericArgs }, module);
}

/** In `let Kind.some(x)`, `Kind` is not a binding. */
function continuesReference(p: Cursor): boolean {
  return p.at(Token.Period) || p.atOnSameLine(Token.OpenParen) || p.atOnSameLine(Token.OpenBracket);
}

/** The brackets alone: what follows them belongs to the expression. */
function parseInlineArray(p: Cursor): Expression {
  const type = parseInlineArrayType(p);
  return { kind: "typeExpression", pos: type.pos, end: type.end, type };
}

function parseCollection(p: Cursor): Expression {
  const { pos } = p;
  const group = p.open();
  let elements: Expression[] = NONE;
  let entries: DictionaryExpression["entries"] = NONE;
  let isDictionary = p.eat(Token.Colon);
  if (!p.atCloserOrEnd()) {
    do {
      const key = parseElement(p, Context.Plain);
      isDictionary ||= elements.length === 0 && p.at(Token.Colon);
      if (isDictionary) {
        const value = p.expect(Token.Colon, "':'") ? parseElement(p, Context.Plain) : missingExpression(p);
        entries = append(entries, { key, value });
      } else {
        elements = append(elements, key);
      }
    } while (p.continuesList(Token.CloseBracket, group));
  }
  p.close(Token.CloseBracket, group);
  const end = p.previousEnd;
  return isDictionary ? { kind: "dictionary", pos, end, entries } : { kind: "array", pos, end, elements };
}

export function parseMacroExpansion(p: Cursor, context: Context): MacroExpression {
  const { pos } = p;
  let module: ModuleSelector | undefined;
  if (p.isBeforeDoubleColon()) {
    p.eatFirstCharacter();
    module = parseModuleSelector(p);
  }
  const { value: name, pos: namePos } = p;
  p.next();
  const genericArgs = tryGenericArguments(p);
  let args: Argument[] = p.atOnSameLine(Token.OpenParen) ? parseArguments(p, Token.CloseParen, Context.Plain) : NONE;
  const bracketed = args.length;
  if (atTrailingClosure(p, context)) args = appendTrailingClosures(p, args);
  const trailingCount = args.length - bracketed;
  const node: MacroExpression = {
    kind: "macroExpansion",
    pos,
    end: p.previousEnd,
    name,
    genericArgs,
    args,
    trailingCount,
  };
  return module ? { ...node, module: { ...module, namePos } } : node;
}
