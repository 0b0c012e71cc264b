/** What the encoder and the decoder share beyond the code that is generated from proto/catalog.proto. */

export const FORMAT_VERSION = 2;

// Each list holds the tree's values in the order of the schema's enum. A test holds them to it.

export const DECLARATION_KINDS = [
  "func",
  "init",
  "deinit",
  "subscript",
  "macro",
  "variable",
  "enumCase",
  "typealias",
  "associatedtype",
  "struct",
  "class",
  "enum",
  "protocol",
  "actor",
  "extension",
  "operator",
  "precedenceGroup",
] as const;

export const ACCESS_LEVELS = [undefined, "private", "fileprivate", "internal", "package", "public", "open"] as const;

export const FAILABLE_MARKS = [undefined, "?", "!"] as const;

export const ASSOCIATIVITIES = ["none", "left", "right"] as const;

export const THROWING_KINDS = [undefined, "throws", "rethrows"] as const;

export const ACCESSOR_KINDS = [
  "get",
  "set",
  "willSet",
  "didSet",
  "_read",
  "_modify",
  "unsafeAddress",
  "unsafeMutableAddress",
  "init",
] as const;

export const TYPE_KINDS = [
  "namedType",
  "arrayType",
  "optionalType",
  "unwrappedType",
  "metatype",
  "protocolMetatype",
  "someType",
  "anyType",
  "repeatType",
  "eachType",
  "suppressedType",
  "parenType",
  "dictionaryType",
  "tupleType",
  "functionType",
  "compositionType",
  "attributedType",
  "placeholderType",
  "missingType",
  "integer",
  "inlineArray",
] as const;

/** Where the search for a name starts in a `NameTable` of `slotCount` slots. */
export function firstSlot(name: string, slotCount: number): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < name.length; index++) hash = Math.imul(hash ^ name.charCodeAt(index), 0x01000193);
  return hash & (slotCount - 1);
}
