/** How an item's type stands to the expected one. `invalid` is `Void` where a value is wanted. */
export type TypeFit = "convertible" | "unknown" | "unrelated" | "invalid" | "notapplicable";

/** Where an item comes from, seen from the place of completion. */
export type ItemContext =
  "exprspecific" | "local" | "thisclass" | "superclass" | "otherclass" | "thismodule" | "othermodule" | "none";

export type NotRecommended = "deprecated" | "redundant-import" | "async-in-sync-context";

/** What an item is wherever it is offered. */
export interface ItemText {
  /** As SourceKit names it, without `source.lang.swift.`: `decl.var.instance`, `keyword`, `pattern`. */
  kind: string;
  /** What typed text is matched against: `draw(scale:label:)`. */
  name: string;
  /** What to insert, with editor placeholders. */
  sourceText: string;
  description: string;
  typeName: string;
  /** Its own, then those of what it overrides and implements. */
  usrs?: readonly string[];
  module?: string;
  /** The first paragraph of its doc comment. */
  brief?: string;
  /** From the `keyword` fields of its doc comment. They match typed text too. */
  keywords?: readonly string[];
  isSystem?: boolean;
  /** Its module is known by an outline, so the SDK may have more items than are listed. */
  partial?: true;
}

export interface CompletionItem extends ItemText {
  context: ItemContext;
  typeRelation: TypeFit;
  notRecommended?: NotRecommended;
  /** How many characters before the name it replaces: the dot for `?.member`, or `func ` for `override func name`. */
  erases?: number;
  /** It supplies argument labels to the call around it. */
  isArgumentLabel?: boolean;
  /** An instance method that is named on its type. */
  isUnapplied?: boolean;
}

export interface CompletionOptions {
  /** Whether a call with default arguments is also offered without them, as is the default. */
  callsWithoutDefaults?: boolean;
  /** Whether items are related to the expected type, as is the default. */
  typeRelations?: boolean;
  /**
   * Repeats slips of SourceKit 6.0.3. It shows the variadic `Box<T>...` as `T...`, and takes a generic parameter of the
   * place to be any type that meets its constraints. Where no dot precedes, it offers instance methods in a static
   * member, and does not replace a protocol's `Self` by the type around.
   */
  likeSourceKit?: boolean;
}

export function plainItem(
  kind: string,
  name: string,
  typeName: string,
  context: ItemContext,
  typeRelation: TypeFit,
): CompletionItem {
  return { kind, name, sourceText: name, description: name, typeName, context, typeRelation };
}
