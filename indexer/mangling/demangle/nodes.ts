/** What a mangled name says. Both the current and the old grammar are read into these nodes. */

export type Node = Type | Module | Extension | Entity | Name | Signature | Phrase | Marker;

export type Type = Nominal | BoundGeneric | Tuple | FunctionType | GenericType | PhraseType;

export type Context = Module | Extension | Entity | Nominal | BoundGeneric;

export type Part =
  | string
  | Node
  /** What the full form says, and what the simplified one does. */
  | { kind: "variant"; full: Part[]; simplified: Part[] }
  /** The simplified form says "specialized" once for any number of these. */
  | { kind: "specialization"; parts: Part[] }
  /** A name within the name. */
  | { kind: "mangled"; name: string };

/** What prints as a fixed pattern of words and nodes, and is no type. */
export interface Phrase {
  kind: "symbol" | "requirement" | "conformance" | "retroactive";
  parts: Part[];
}

/** A type that prints as a fixed pattern. */
export interface PhraseType {
  kind: "phraseType";
  parts: Part[];
  /** Whether a postfix such as `?` can follow it without parentheses. */
  isSimple: boolean;
  /** Its metatype is spelled `.Protocol`. */
  isExistential: boolean;
}

/** An operator that only affects the one that follows it: a list's bounds, `throws`, `async`... */
export interface Marker {
  kind: "marker";
  code: string;
  operand?: Node;
}

export interface Module {
  kind: "module";
  name: string;
}

export interface Extension {
  kind: "extension";
  module: Module;
  type: Nominal | BoundGeneric;
  signature: Signature | undefined;
}

export interface Name {
  kind: "name";
  text: string;
  /** Only an identifier can also stand for a module or a label. */
  isIdentifier: boolean;
  /** Its number among the declarations of this name in a function, from 1. */
  localNumber?: number;
  /** Names the file of a private declaration. */
  discriminator?: string;
}

export interface Nominal {
  kind: "nominal";
  context: Context;
  name: Name;
  flavor: "class" | "protocol" | "other";
}

export interface BoundGeneric {
  kind: "boundGeneric";
  base: Nominal;
  args: Type[];
}

/** A declaration that is not a type, or something that belongs to one: an accessor, a closure, an initial value. */
export interface Entity {
  kind: "entity";
  context: Context;
  name?: Name;
  /** What it is to its name or its context: `getter`, `init`, `closure #1`. */
  role?: string;
  type?: Type;
  /** Whether its type is printed as `f(Int) -> Int` and not as `x : Int`. */
  isCallable?: boolean;
  labels?: string[];
  isStatic?: boolean;
  /** Whether it is "of" its context and not "in" it. */
  belongsToContext?: boolean;
  /** Whether it counts as a level of the generic arguments of a type inside it. */
  takesGenericArguments?: boolean;
  genericArguments?: Type[];
  /** Whether the simplified form leaves its type out. */
  isAnonymous?: boolean;
}

export interface TupleElement {
  label: string | undefined;
  type: Type;
  isVariadic: boolean;
}

export interface Tuple {
  kind: "tuple";
  elements: TupleElement[];
}

export interface FunctionType {
  kind: "function";
  /** Each ends in a space. */
  attributes: Part[];
  /** A tuple, or the type of a single parameter with no label. */
  parameters: Type;
  /** Those of a type mangling. A declaration has its own. */
  labels?: string[];
  /** Each begins with a space. */
  effects: Part[];
  result: Type;
  /** Only a plain Swift function takes labels, and follows a name without a space. */
  isPlain: boolean;
}

export interface GenericType {
  kind: "generic";
  signature: Signature;
  type: Type;
}

export interface Signature {
  kind: "signature";
  /** The parameters' names, by depth. */
  parameters: string[][];
  requirements: Phrase[];
}

const TYPE_KINDS = new Set(["nominal", "boundGeneric", "tuple", "function", "generic", "phraseType"]);

export function isType(node: Node | undefined): node is Type {
  return node !== undefined && TYPE_KINDS.has(node.kind);
}

export const SWIFT_MODULE: Module = { kind: "module", name: "Swift" };

export const EMPTY_TUPLE: Tuple = { kind: "tuple", elements: [] };

export function identifier(text: string): Name {
  return { kind: "name", text, isIdentifier: true };
}

export function symbol(...parts: Part[]): Phrase {
  return { kind: "symbol", parts };
}

export function simpleType(...parts: Part[]): PhraseType {
  return { kind: "phraseType", parts, isSimple: true, isExistential: false };
}

export function compoundType(...parts: Part[]): PhraseType {
  return { kind: "phraseType", parts, isSimple: false, isExistential: false };
}

export function variant(full: Part[], simplified: Part[] = []): Part {
  return { kind: "variant", full, simplified };
}

export function joined(parts: Part[], separator: string): Part[] {
  return parts.flatMap((part, index) => (index === 0 ? [part] : [separator, part]));
}

/** The type, in parentheses if a postfix would otherwise bind to a part of it. */
export function postfixOperand(type: Type): Part[] {
  const isSimple = type.kind === "phraseType" ? type.isSimple : type.kind !== "function";
  return isSimple ? [type] : ["(", type, ")"];
}

export function metatype(type: Type): PhraseType {
  return simpleType(...postfixOperand(type), type.kind === "phraseType" && type.isExistential ? ".Protocol" : ".Type");
}

export function existential(members: Part[]): PhraseType {
  const parts = members.length === 0 ? ["Any"] : joined(members, " & ");
  return { kind: "phraseType", parts, isSimple: members.length <= 1, isExistential: true };
}

export function existentialMetatype(type: Type): PhraseType {
  return { ...simpleType(type, ".Type"), isExistential: true };
}

/** `A`, `B`... at the outermost depth, and then `A1`, `B1`... */
export function genericParameterName(depth: number, index: number): string {
  let name = "";
  do name += String.fromCharCode(65 + (index % 26));
  while ((index = Math.floor(index / 26)) > 0);
  return depth === 0 ? name : name + depth;
}

export function conformance(type: Type, protocol: Nominal, context: Context): Phrase {
  return { kind: "conformance", parts: [type, variant([" : ", protocol, " in ", context])] };
}
