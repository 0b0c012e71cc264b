/** Attributes, and the macros of absent headers that stand where attributes do. */
import { closingIndex, spell, type Token, unquote } from "../preprocessor/lexer.js";
import type { Cursor } from "./cursor.js";
import type { CAttribute } from "./tree.js";

const IGNORED_WITH_ARGUMENTS = /^(__declspec|_Alignas|alignas|(__)?asm(__)?)$/;

/** By convention a macro's name has no lower-case letter before its last word, or is reserved. */
export function looksLikeMacro({ kind, text }: Token): boolean {
  return kind === "identifier" && /^(_*[A-Z][A-Z\d]+(_\w*)?|__[a-z]\w*)$/.test(text);
}

export function skipMacro(cursor: Cursor): void {
  cursor.next();
  if (cursor.at("(")) cursor.bracketed();
}

function splitAtCommas(tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = [];
  for (let index = 0, start = 0; index <= tokens.length; index++) {
    if (tokens[index]?.text === "(") index = Math.min(closingIndex(tokens, index), tokens.length - 1);
    else if (index === tokens.length || tokens[index].text === ",") {
      if (index > start) parts.push(tokens.slice(start, index));
      start = index + 1;
    }
  }
  return parts;
}

function attributesIn(tokens: readonly Token[]): CAttribute[] {
  return splitAtCommas(tokens).map((part) => {
    const [name, , ...rest] = part[1]?.text === "::" && part.length > 2 ? part.slice(2) : part;
    const args = splitAtCommas(rest.slice(0, -1)).map((argument) =>
      argument[0].kind === "string" ? argument.map(unquote).join("") : spell(argument),
    );
    return { name: name.text.replace(/^__(.+)__$/, "$1").replace("swift_newtype", "swift_wrapper"), args };
  });
}

/** Whether there was one. */
export function parseAttribute(cursor: Cursor, into: CAttribute[]): boolean {
  const { text } = cursor.token;
  const following = cursor.peek(1).text;
  if (text === "[" && following === "[") into.push(...attributesIn(cursor.bracketed().slice(1, -1)));
  else if (following !== "(") return false;
  else if (text === "__attribute__" || text === "__attribute") {
    cursor.next();
    into.push(...attributesIn(cursor.bracketed().slice(1, -1)));
  } else if (IGNORED_WITH_ARGUMENTS.test(text)) skipMacro(cursor);
  else return false;
  return true;
}

/** After a declarator, where no other name can stand. */
export function parseTrailingAttributes(cursor: Cursor, into: CAttribute[]): void {
  for (;;) {
    if (parseAttribute(cursor, into)) continue;
    if (!looksLikeMacro(cursor.token)) return;
    skipMacro(cursor);
  }
}
