import type { Cursor } from "./cursor.js";
import { parseIfConfigClauses, skipDirective } from "./directives.js";
import { Context, parseArguments } from "./expressions.js";
import { MAX_CHAIN_LENGTH, refuseChain } from "./limits.js";
import { atModuleSelector, parseModuleSelector } from "./module-selectors.js";
import { NONE, append } from "./nodes.js";
import { Token } from "./token.js";
import type { Argument, Attribute, TypeNode } from "./tree.js";
import { atFunctionTypeTail, parseNamedType } from "./types.js";

export const enum AttributePlace {
  Declaration,
  /** Before a type or a closure's signature, where a `(` may start parameters. */
  Type,
}

const LANGUAGE_ATTRIBUTES = new Set(
  `GKInspectable IBAction IBDesignable IBInspectable IBOutlet IBSegueAction NSApplicationMain NSCopying NSManaged
  Sendable UIApplicationMain abi attached autoclosure available backDeployed concurrent convention derivative
  differentiable discardableResult dynamicCallable dynamicMemberLookup escaping exclusivity extractConstantsFromMembers
  freestanding frozen globalActor implementation inlinable inline isolated main noDerivative noescape nonobjc objc
  objcMembers preconcurrency propertyWrapper reasync requires_stored_property_inits resultBuilder rethrows retroactive
  safe sensitive storageRestrictions testable transpose unchecked unknown unsafe unsafe_no_objc_tagged_pointer
  usableFromInline warn_unqualified_access
  c export lifetime nonexhaustive section specialized used`.split(/\s+/),
);

const TYPE_ATTRIBUTES_WITH_ARGUMENTS = new Set(["convention", "differentiable", "isolated", "_opaqueReturnTypeOf"]);

/** The compiler's unofficial attributes start with an underscore and a lower-case letter. */
function isLanguageAttribute(name: string): boolean {
  return LANGUAGE_ATTRIBUTES.has(name) || (name[0] === "_" && /^_+[a-z]/.test(name));
}

export function parseAttributes(p: Cursor, place: AttributePlace): Attribute[] {
  let attributes: Attribute[] = NONE;
  while (p.at(Token.At)) attributes = append(attributes, parseAttribute(p, place));
  return attributes;
}

export function parseAttribute(p: Cursor, place: AttributePlace): Attribute {
  const { pos } = p;
  let name = "";
  let argumentText: string | undefined;
  let type: TypeNode | undefined;
  let args: Argument[] | undefined;
  p.next();
  if (!p.atWord() || p.startsLine) {
    p.expected("an attribute name");
  } else if (isLanguageAttribute(p.value) && p.text[p.end] !== "." && !atModuleSelector(p)) {
    name = p.value;
    p.next();
    const takesArguments = place === AttributePlace.Declaration || TYPE_ATTRIBUTES_WITH_ARGUMENTS.has(name);
    if (takesArguments && p.atOnSameLine(Token.OpenParen)) argumentText = parseArgumentText(p);
  } else {
    let links = 0;
    do {
      if (++links > MAX_CHAIN_LENGTH) refuseChain(pos);
      type = parseNamedType(p, type);
      name = type.name;
    } while (p.eat(Token.Period) && p.atWord());
    if (p.atOnSameLine(Token.OpenParen) && (place === AttributePlace.Declaration || p.lookAhead(isArgumentList))) {
      args = parseArguments(p, Token.CloseParen, Context.Plain);
    }
  }
  return { pos, end: p.previousEnd, name, argumentText, type, args };
}

function parseArgumentText(p: Cursor): string {
  const start = p.end;
  const group = p.open();
  while (!p.atCloserOrEnd()) p.skip();
  const text = p.text.slice(start, p.at(Token.CloseParen) ? p.pos : p.previousEnd);
  p.close(Token.CloseParen, group);
  return text;
}

function isArgumentList(p: Cursor): boolean {
  if (!p.touchesPrevious()) return false;
  p.skip();
  return !atFunctionTypeTail(p) && !p.at(Token.In);
}

/** For looking ahead: moves past attributes without building them. */
export function skipAttributes(p: Cursor, place: AttributePlace): void {
  while (p.eat(Token.At)) {
    while (p.atWord()) {
      parseModuleSelector(p);
      p.next();
      if (p.touchesPrevious() && p.atOperator() && p.value[0] === "<") skipAngleBrackets(p);
      if (!p.eat(Token.Period)) break;
    }
    if (p.atOnSameLine(Token.OpenParen) && (place === AttributePlace.Declaration || p.lookAhead(isArgumentList))) {
      p.skip();
    }
  }
}

function skipAngleBrackets(p: Cursor): void {
  let depth = 0;
  do {
    if (p.atOperator()) for (const character of p.value) depth += character === "<" ? 1 : character === ">" ? -1 : 0;
    p.skip();
  } while (depth > 0 && !p.atCloserOrEnd() && !p.startsLine);
}

/** Whether this `#if` holds attributes and nothing else. */
export function atConditionalAttributes(p: Cursor): boolean {
  return p.at(Token.PoundIf) && p.lookAhead(holdsOnlyAttributes);
}

function holdsOnlyAttributes(p: Cursor): boolean {
  let depth = 0;
  let sawAttribute = false;
  do {
    if (p.at(Token.At)) {
      sawAttribute = true;
      skipAttributes(p, AttributePlace.Declaration);
      continue;
    }
    if (p.at(Token.PoundIf)) depth++;
    else if (p.at(Token.PoundEndif)) depth--;
    else if (!p.at(Token.PoundElse) && !p.at(Token.PoundElseif)) return false;
    skipDirective(p);
  } while (depth > 0);
  return sawAttribute;
}

/** A declaration's attributes, with those of the active clause of each `#if` among them. */
export function parseDeclarationAttributes(p: Cursor): Attribute[] {
  let attributes: Attribute[] = NONE;
  for (;;) {
    if (p.at(Token.At)) {
      attributes = append(attributes, parseAttribute(p, AttributePlace.Declaration));
    } else if (atConditionalAttributes(p)) {
      const active = parseIfConfigClauses(p, parseDeclarationAttributes).find((clause) => clause.active);
      for (const attribute of active?.items ?? NONE) attributes = append(attributes, attribute);
    } else {
      return attributes;
    }
  }
}
