/** The declarations of C and Objective-C, as written. A name is its token, which knows its file and place. */
import type { Token } from "../preprocessor/lexer.js";

/** `__attribute__((name(args)))`. A string argument is without its quotes. */
export interface CAttribute {
  name: string;
  args: string[];
}

export type Nullability = "nonnull" | "nullable" | "nullableResult" | "unspecified";

export type CType = TypeShape & { isConst?: boolean; nullability?: Nullability };

export type TypeShape =
  /** Spelled as `unsigned long long`, `signed char`, `int`, `_Bool` or `void`. */
  | { kind: "builtin"; name: string }
  | NamedType
  | { kind: "tag"; tag: Tag }
  | { kind: "pointer" | "block"; to: CType }
  /** `size` is undefined where it is not written, or not known. */
  | { kind: "array"; of: CType; size: number | undefined }
  | FunctionType
  /** One that Swift cannot import, such as `_Atomic int`. */
  | { kind: "unsupported" };

/** A typedef, a class or a type parameter. Only lookup can tell protocols from type arguments among `args`. */
export interface NamedType {
  kind: "named";
  name: string;
  args: CType[];
}

export interface FunctionType {
  kind: "function";
  result: CType;
  parameters: CParameter[];
  isVariadic: boolean;
}

export interface CParameter {
  name: Token | undefined;
  type: CType;
  attributes: CAttribute[];
}

export interface Written {
  first: Token;
  last: Token;
  attributes: CAttribute[];
}

/** A struct, union or enum. All mentions of one name share one object, which its definition completes. */
export interface Tag extends Written {
  kind: "struct" | "union" | "enum";
  name: Token | undefined;
  keyword: Token;
  /** The typedef that gives an unnamed one its name. */
  typedef: Ordinary | undefined;
  /** The struct or union in which an unnamed one is defined. */
  parent: Tag | undefined;
  /** It is unnamed, and a variable or field is declared with it. */
  hasDeclarator: boolean;
  isDefined: boolean;
  fields: Field[];
  enumerators: Enumerator[];
  underlying: CType | undefined;
}

export interface Field extends Written {
  /** Undefined for an anonymous struct or union, and for padding. */
  name: Token | undefined;
  type: CType;
}

export interface Enumerator extends Written {
  name: Token;
  value: bigint | undefined;
}

/** A function is a `value` whose type is a function type. */
export interface Ordinary extends Written {
  kind: "typedef" | "value";
  name: Token;
  type: CType;
  isStatic: boolean;
}

export interface Method extends Written {
  kind: "method";
  /** The first piece of the selector. */
  name: Token;
  /** Without colons. There is one for each parameter, or one in all. */
  pieces: string[];
  parameters: CParameter[];
  result: CType;
  isClass: boolean;
  isOptional: boolean;
  isVariadic: boolean;
}

export interface Property extends Written {
  kind: "property";
  name: Token;
  type: CType;
  /** What stands in its parentheses. `getter` and `setter` have a selector for their value. */
  traits: Map<string, string>;
  isClass: boolean;
  isOptional: boolean;
}

export type Member = Method | Property;

export interface Container extends Written {
  kind: "class" | "category" | "protocol";
  /** For a category, that of its class. */
  name: Token;
  categoryName: string;
  typeParameters: { name: Token; bound: CType | undefined }[];
  superclass: NamedType | undefined;
  protocols: string[];
  members: Member[];
}

export type CDeclaration = Tag | Ordinary | Container;

export function selectorOf({ pieces, parameters }: Pick<Method, "pieces" | "parameters">): string {
  return parameters.length > 0 ? `${pieces.join(":")}:` : pieces[0];
}

export function getterOf({ name, traits }: Property): string {
  return traits.get("getter") ?? name.text;
}

export function defaultSetter(name: string): string {
  return `set${name.charAt(0).toUpperCase()}${name.slice(1)}:`;
}

export function setterOf({ name, traits }: Property): string {
  return traits.get("setter") ?? defaultSetter(name.text);
}

/** The last one counts, so that API notes override the header. */
export function attributeOf({ attributes }: { attributes: CAttribute[] }, name: string): CAttribute | undefined {
  return attributes.findLast((attribute) => attribute.name === name);
}
