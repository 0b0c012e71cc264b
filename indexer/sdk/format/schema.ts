/** The numbers of proto/catalog.proto, shared by the encoder and the decoder. A test holds them to that file. */

export const FORMAT_VERSION = 1;

export enum CatalogField {
  FormatVersion = 1,
  Digest,
  Module,
  IsClang,
  Origin,
  Imports,
  Strings,
  TopLevel,
  Extensions,
}

export enum OriginField {
  Compiler = 1,
  Target,
  Source,
}

export enum ImportField {
  Module = 1,
  Exported,
}

export enum StringTableField {
  Bounds = 1,
  Data,
}

export enum NameTableField {
  Slots = 1,
  Entries,
}

export enum NameEntryField {
  Name = 1,
  Declarations,
}

export enum DeclarationField {
  Kind = 1,
  Name,
  Attributes,
  Modifiers,
  Access,
  Usr,
  UsrPrefix,
  GenericParameters,
  Parameters,
  Effects,
  Type,
  Inherited,
  Requirements,
  Accessors,
  Members,
  IsLet,
  SetterAccess,
  Failable,
  HasPayload,
  PrecedenceGroup,
  Associativity,
  Assignment,
  HigherThan,
  LowerThan,
}

export enum MemberListField {
  Names = 1,
  Members,
}

export enum AttributeField {
  Name = 1,
  ArgumentText,
  Type,
}

export enum GenericParameterField {
  Name = 1,
  IsPack,
  Constraint,
}

export enum RequirementField {
  SameType = 1,
  Left,
  Right,
}

export enum ParameterField {
  Label = 1,
  Name,
  Type,
  Variadic,
  Attributes,
  DefaultText,
}

export enum EffectsField {
  Async = 1,
  Throws,
  ThrownType,
}

export enum AccessorField {
  Kind = 1,
  Attributes,
  Modifiers,
  Parameter,
  Effects,
}

export enum TypeField {
  Kind = 1,
  Name,
  Base,
  Types,
  Elements,
  Effects,
  Attributes,
  Specifiers,
}

// Each list holds the tree's values in the order of the schema's enum.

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
] as const;

/** Where the search for a name starts in a `NameTable` of `slotCount` slots. */
export function firstSlot(name: string, slotCount: number): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < name.length; index++) hash = Math.imul(hash ^ name.charCodeAt(index), 0x01000193);
  return hash & (slotCount - 1);
}
