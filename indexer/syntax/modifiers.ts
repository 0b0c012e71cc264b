import { parseDeclarationAttributes } from "./attributes.js";

import type { Cursor } from "./cursor.js";
import { append } from "./nodes.js";
import { Token } from "./token.js";
import { type AccessLevel, type Attribute, Modifier } from "./tree.js";

/** What comes before a declaration's keyword. */
export interface Head {
  pos: number;
  attributes: Attribute[];
  modifiers: number;
  access: AccessLevel | undefined;
  setterAccess: AccessLevel | undefined;
}

/** A modifier that the tree does not record. */
const IGNORED = 0;
const ACCESS = -1;

const MODIFIERS: ReadonlyMap<string, number> = new Map([
  ["private", ACCESS],
  ["fileprivate", ACCESS],
  ["internal", ACCESS],
  ["package", ACCESS],
  ["public", ACCESS],
  ["open", ACCESS],
  ["static", Modifier.Static],
  ["class", Modifier.Class],
  ["final", Modifier.Final],
  ["override", Modifier.Override],
  ["required", Modifier.Required],
  ["convenience", Modifier.Convenience],
  ["mutating", Modifier.Mutating],
  ["nonmutating", Modifier.Nonmutating],
  ["lazy", Modifier.Lazy],
  ["weak", Modifier.Weak],
  ["unowned", Modifier.Unowned],
  ["optional", Modifier.Optional],
  ["dynamic", Modifier.Dynamic],
  ["indirect", Modifier.Indirect],
  ["prefix", Modifier.Prefix],
  ["postfix", Modifier.Postfix],
  ["infix", Modifier.Infix],
  ["nonisolated", Modifier.Nonisolated],
  ["distributed", Modifier.Distributed],
  ["async", Modifier.Async],
  ["borrowing", Modifier.Borrowing],
  ["consuming", Modifier.Consuming],
  ["__consuming", Modifier.LegacyConsuming],
  ["isolated", IGNORED],
  ["_const", IGNORED],
  ["_local", IGNORED],
  ["_resultDependsOnSelf", IGNORED],
]);

const MODIFIER_ARGUMENTS = new Set(["set", "safe", "unsafe", "nonsending"]);

export function isModifierWord(word: string): boolean {
  return MODIFIERS.has(word);
}

/** Consumes the `(set)` or `(unsafe)` after a modifier, and gives its word. */
function parseModifierArgument(p: Cursor): string | undefined {
  if (!p.atOnSameLine(Token.OpenParen)) return undefined;
  const { previousEnd, pos } = p;
  p.next();
  const { word } = p;
  p.next();
  if (MODIFIER_ARGUMENTS.has(word) && (p.unclosed?.has(pos) || p.eat(Token.CloseParen))) return word;
  p.seek(previousEnd);
  return undefined;
}

/** `actor` and `macro` are keywords only before a name. */
export function atContextualIntroducer(p: Cursor): boolean {
  return (p.word === "actor" || p.word === "macro") && p.peekOnSameLine() === Token.Identifier;
}

/** For looking ahead from a word that may be a modifier or a name, such as `open` or `prefix`. */
export function modifiesDeclaration(p: Cursor): boolean {
  for (let count = 0; count < MODIFIERS.size && p.at(Token.Identifier) && isModifierWord(p.word); count++) {
    const mayEndLine = p.word === "final" || p.word === "indirect" || p.word === "nonisolated";
    p.next();
    parseModifierArgument(p);
    if (p.startsLine && !mayEndLine) return false;
  }
  return p.token >= Token.Associatedtype || atContextualIntroducer(p);
}

function isClassModifier(p: Cursor): boolean {
  p.next();
  return !p.startsLine && modifiesDeclaration(p);
}

export function parseHead(p: Cursor): Head {
  const { pos } = p;
  const attributes = parseDeclarationAttributes(p);
  const head: Head = { pos, attributes, modifiers: 0, access: undefined, setterAccess: undefined };
  for (;;) {
    const { word } = p;
    let modifier = MODIFIERS.get(word);
    if (modifier === undefined || (modifier === Modifier.Class && !p.lookAhead(isClassModifier))) return head;
    p.next();
    const argument = parseModifierArgument(p);
    if (modifier === ACCESS) {
      if (argument === "set") head.setterAccess = word as AccessLevel;
      else head.access = word as AccessLevel;
    } else {
      if (argument === "unsafe" && modifier === Modifier.Unowned) modifier |= Modifier.UnownedUnsafe;
      if (argument === "unsafe" && modifier === Modifier.Nonisolated) modifier |= Modifier.NonisolatedUnsafe;
      if (argument === "nonsending") modifier |= Modifier.Nonsending;
      head.modifiers |= modifier;
    }
    if (p.at(Token.At)) {
      for (const attribute of parseDeclarationAttributes(p)) head.attributes = append(head.attributes, attribute);
    }
  }
}

/** `mutating`, `nonmutating` and the ownership modifiers, before an accessor. */
export function parseAccessorModifiers(p: Cursor): number {
  const allowed =
    Modifier.Mutating | Modifier.Nonmutating | Modifier.Borrowing | Modifier.Consuming | Modifier.LegacyConsuming;
  let modifiers = 0;
  while (p.at(Token.Identifier)) {
    const modifier = MODIFIERS.get(p.word);
    if (modifier === undefined || modifier === ACCESS || (modifier & allowed) === 0) break;
    modifiers |= modifier;
    p.next();
  }
  return modifiers;
}
