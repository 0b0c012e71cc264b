/** Functions, initializers, deinitializers, subscripts and macros. */
import { CHAR_CLASSES, CharClass } from "./characters.js";
import type { Cursor } from "./cursor.js";
import { Context, parseExpression } from "./expressions.js";
import { parseGenericParameters, parseWhereClause } from "./generics.js";
import type { Head } from "./modifiers.js";
import { NONE } from "./nodes.js";
import { ParameterStyle, parseParameters } from "./parameters.js";
import { parseAccessors } from "./properties.js";
import { parseOrSkipBody } from "./statements.js";
import { Token } from "./token.js";
import type { FunctionDeclaration } from "./tree.js";
import { parseEffects, parseType } from "./types.js";

export function parseFunction(p: Cursor, head: Head, kind: FunctionDeclaration["kind"]): FunctionDeclaration {
  let name: string = kind;
  let namePos = p.pos;
  let failable: FunctionDeclaration["failable"];
  let style = kind === "subscript" ? ParameterStyle.Unlabeled : ParameterStyle.Function;
  p.next();
  if (kind === "func" || kind === "macro") {
    const isOperator = p.atOperator();
    if (isOperator) style = ParameterStyle.Unlabeled;
    namePos = declaredNamePos(p);
    name = isOperator ? parseOperatorFunctionName(p) : parseDeclaredName(p);
  } else if (kind === "init") {
    failable = parseFailability(p);
  }
  const genericParameters = parseGenericParameters(p);
  const parameters = kind === "deinit" ? NONE : parseParameters(p, style);
  const effects = parseEffects(p);
  const result = p.eat(Token.Arrow) ? parseType(p) : undefined;
  const definition = kind === "macro" && p.eat(Token.Equal) ? parseExpression(p, Context.Plain) : undefined;
  const where = parseWhereClause(p);
  const body = kind !== "subscript" && p.at(Token.OpenBrace) ? parseOrSkipBody(p) : undefined;
  const accessors = kind === "subscript" && p.at(Token.OpenBrace) ? parseAccessors(p) : NONE;
  return {
    kind,
    pos: head.pos,
    end: p.previousEnd,
    attributes: head.attributes,
    modifiers: head.modifiers,
    access: head.access,
    setterAccess: head.setterAccess,
    usr: undefined,
    name,
    namePos,
    failable,
    genericParameters,
    parameters,
    effects,
    result,
    where,
    body,
    accessors,
    definition,
  };
}

function atDeclaredName(p: Cursor): boolean {
  return p.at(Token.Identifier) || (p.atWord() && !p.startsLine);
}

/** A missing name is placed just after its keyword. */
export function declaredNamePos(p: Cursor): number {
  return atDeclaredName(p) || p.atOperator() ? p.pos : p.previousEnd;
}

/** A missing name is "". */
export function parseDeclaredName(p: Cursor): string {
  if (!atDeclaredName(p)) {
    p.expected("a name");
    p.eat(Token.Placeholder);
    return "";
  }
  const name = p.value;
  p.next();
  return name;
}

/** In `func ==<T>`, the `<` starts the generic parameters. */
function parseOperatorFunctionName(p: Cursor): string {
  const startsGenerics =
    p.value.length > 1 && p.value.endsWith("<") && (CHAR_CLASSES[p.codes[p.end]] & CharClass.IdentifierStart) !== 0;
  const end = startsGenerics ? p.end - 1 : p.end;
  const name = p.intern(p.pos, end);
  p.seek(end);
  return name;
}

function parseFailability(p: Cursor): FunctionDeclaration["failable"] {
  const mark = p.at(Token.End) ? "" : p.text[p.pos];
  if (mark !== "?" && mark !== "!") return undefined;
  p.eatFirstCharacter();
  return mark;
}
