/** The kinds of semantic token. The names are those that editors' themes know. */
import type { Extent } from "../../store/record.js";

export const TOKEN_TYPES = [
  "namespace",
  "class",
  "enum",
  "interface",
  "struct",
  "type",
  "typeParameter",
  "parameter",
  "variable",
  "property",
  "enumMember",
  "function",
  "method",
  "macro",
  "keyword",
  "string",
  "number",
  "operator",
] as const;

export const TOKEN_MODIFIERS = [
  "declaration",
  "readonly",
  "static",
  "deprecated",
  "async",
  "modification",
  "defaultLibrary",
  "inactive",
] as const;

/** It lies on one line. */
export interface SemanticToken extends Extent {
  type: (typeof TOKEN_TYPES)[number];
  modifiers: (typeof TOKEN_MODIFIERS)[number][];
}
