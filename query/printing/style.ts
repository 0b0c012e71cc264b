/** What differs between the places where a declaration is shown. */
export interface Style {
  /** As the compiler prints a declaration from a compiled module: types in full, and modifiers in its own order. */
  compiled?: boolean;
  /** `written` shows only what the source says, and `none` nothing. */
  access: "written" | "effective" | "none";
  /** Types have their module's name. */
  namesModules?: boolean;
  /** `Array<T>` is `[T]`, and so on. */
  addsSugar?: boolean;
  /** An inheritance clause has only what is public. */
  hidesInternalBases?: boolean;
  /** A nested type is `Outer.Inner`. */
  namesOuterTypes?: boolean;
  attributesOnOwnLines?: boolean;
  availability?: boolean;
  /** And `@inline`. */
  hidesUnderscoredAttributes?: boolean;
  /** Every parameter has both a label and a name: `count count: Int`. */
  bothParameterNames?: boolean;
  /** `{ get set }` is shown only in a protocol. */
  hidesPlainAccessors?: boolean;
  /** A block comment that has an empty line keeps its own indentation, after that of the listing. */
  keepsCommentIndent?: boolean;
  /** Only the name, the argument labels and the types. */
  signatureOnly?: boolean;
}

/** A declaration by itself, as at the cursor. */
export const QUICK_HELP: Style = { access: "written", namesOuterTypes: true };
/** Enough to tell overloads apart. */
export const SIGNATURE: Style = { access: "none", signatureOnly: true };
/** The declaration in a doc comment's XML. */
export const DOC_COMMENT: Style = {
  access: "written",
  attributesOnOwnLines: true,
  availability: true,
  hidesUnderscoredAttributes: true,
  namesModules: true,
  addsSugar: true,
  namesOuterTypes: true,
};
export const INTERFACE: Style = {
  ...DOC_COMMENT,
  compiled: true,
  access: "effective",
  namesOuterTypes: false,
  hidesInternalBases: true,
};
/** SourceKit's own interfaces are less tidy, and a subscript with no accessors does not compile. */
export const SOURCEKIT_INTERFACE: Style = { ...INTERFACE, hidesPlainAccessors: true, keepsCommentIndent: true };
/** The source text of `docinfo`. */
export const DOCUMENTATION: Style = {
  compiled: true,
  access: "none",
  namesModules: true,
  addsSugar: true,
  hidesInternalBases: true,
  hidesUnderscoredAttributes: true,
  attributesOnOwnLines: true,
  bothParameterNames: true,
  hidesPlainAccessors: true,
};
