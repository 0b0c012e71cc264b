import type { LinkKind, SymbolKind, SymbolSubkind } from "./vocabulary.js";

/** What one file holds, as one module sees it. Symbols are referred to by their index in `symbols`. */
export interface FileRecord {
  /** Relative to the root, with `/`. */
  path: string;
  module: string;
  symbols: SymbolInfo[];
  /** Ordered by line, then column. */
  occurrences: Occurrence[];
  links: Link[];
  problems: Problem[];
}

export interface SymbolInfo {
  /** Empty for a name that could not be resolved. */
  usr: string;
  name: string;
  kind: SymbolKind;
  subkind: SymbolSubkind | undefined;
  /** `Property` bits. */
  properties: number;
  /** The module that declares it; empty where unknown. */
  module: string;
  /** The names of the declarations around it, joined by dots, an extension standing for its type: `String.UTF8View`. */
  container: string;
}

export interface Occurrence {
  symbol: number;
  line: number;
  /** From 1, in UTF-8 bytes. */
  column: number;
  /** `Role` bits. */
  roles: number;
  /** `OccurrenceFlag` bits. */
  flags: number;
  relations: readonly Relation[];
  /** For a written definition, the whole declaration. `endColumn` is past its last byte. */
  extent: Extent | undefined;
}

export interface Extent {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface Relation {
  /** `RelationRole` bits. */
  roles: number;
  symbol: number;
}

/** "`from` `kind` `to`", stated at this place. For `conforms-to`, `from` is the type, even in an extension. */
export interface Link {
  kind: LinkKind;
  from: number;
  to: number;
  line: number;
  column: number;
  /** The extension that states a conformance, or -1. */
  extension: number;
  /** That extension's `where` clause as written, without the keyword. */
  conditions: string;
  inactive: boolean;
}

export interface Problem {
  /** `untyped` is an expression for which no typing was found; `fault` is an exception of ours. */
  kind: "syntax" | "missing-module" | "untyped" | "budget" | "fault";
  line: number;
  column: number;
  /** For `missing-module`, the module's name. */
  message: string;
}
