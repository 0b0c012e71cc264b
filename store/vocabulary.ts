/** The compiler's index vocabulary, with the names that `export` prints. */

export const SYMBOL_KINDS = [
  "unknown",
  "module",
  "namespace",
  "namespace-alias",
  "macro",
  "enum",
  "struct",
  "class",
  "protocol",
  "extension",
  "union",
  "type-alias",
  "function",
  "variable",
  "field",
  "enum-constant",
  "instance-method",
  "class-method",
  "static-method",
  "instance-property",
  "class-property",
  "static-property",
  "constructor",
  "destructor",
  "conversion-function",
  "parameter",
  "using",
  "concept",
  "comment-tag",
] as const;
export type SymbolKind = (typeof SYMBOL_KINDS)[number];

export const SYMBOL_SUBKINDS = [
  "getter",
  "setter",
  "will-set",
  "did-set",
  "addressor",
  "mutable-addressor",
  "extension-of-struct",
  "extension-of-class",
  "extension-of-enum",
  "extension-of-protocol",
  "prefix-operator",
  "postfix-operator",
  "infix-operator",
  "subscript",
  "associated-type",
  "generic-type-parameter",
  "read-accessor",
  "modify-accessor",
  "init-accessor",
] as const;
export type SymbolSubkind = (typeof SYMBOL_SUBKINDS)[number];

/** The bits below `Approximate` are the compiler's own. */
export enum Property {
  Generic = 1 << 0,
  UnitTest = 1 << 3,
  IbAnnotated = 1 << 4,
  Local = 1 << 7,
  Async = 1 << 16,
  /** The USR mentions a type from a missing module, so the compiler's would differ. */
  Approximate = 1 << 20,
}

/** The compiler's own bits. */
export enum Role {
  Declaration = 1 << 0,
  Definition = 1 << 1,
  Reference = 1 << 2,
  Read = 1 << 3,
  Write = 1 << 4,
  Call = 1 << 5,
  Dynamic = 1 << 6,
  AddressOf = 1 << 7,
  Implicit = 1 << 8,
}

/** The compiler's own bits. */
export enum RelationRole {
  ChildOf = 1 << 9,
  BaseOf = 1 << 10,
  OverrideOf = 1 << 11,
  ReceivedBy = 1 << 12,
  CalledBy = 1 << 13,
  ExtendedBy = 1 << 14,
  AccessorOf = 1 << 15,
  ContainedBy = 1 << 16,
  IbTypeOf = 1 << 17,
  SpecializationOf = 1 << 18,
}

export enum OccurrenceFlag {
  /** In an inactive `#if` branch. */
  Inactive = 1 << 0,
  /** The compiler records it only with `-index-include-locals`. */
  LocalsOnly = 1 << 1,
  /** The compiler never records it. It answers queries and is not exported. */
  Supplementary = 1 << 2,
}

/** The relations that the compiler's `base-of` and `override-of` do not tell apart. */
export const LINK_KINDS = [
  "conforms-to",
  "inherits-from",
  "overrides",
  "implements",
  "default-implementation-of",
  "extends",
] as const;
export type LinkKind = (typeof LINK_KINDS)[number];

/** Relation roles start at this bit. */
export const RELATION_SHIFT = 9;
