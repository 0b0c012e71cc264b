import { encodeUnit, type EncodedUnit } from "../../store/encode.js";
import type { SymbolInfo } from "../../store/record.js";
import { Role } from "../../store/vocabulary.js";

/** A unit that defines the first name and refers to the others, one a line. The USR of `f` is `s:f`. */
export function unitWith(path: string, names: string[], moduleId = "M"): EncodedUnit {
  const symbols = names.map((name): SymbolInfo => ({
    usr: `s:${name}`,
    name,
    kind: "function",
    subkind: undefined,
    properties: 0,
    module: moduleId,
    container: "",
  }));
  const occurrences = names.map((_, symbol) => ({
    symbol,
    line: symbol + 1,
    column: 1,
    roles: symbol === 0 ? Role.Definition : Role.Reference,
    flags: 0,
    relations: [],
    extent: undefined,
  }));
  return encodeUnit({ path, module: moduleId, symbols, occurrences, links: [], problems: [] }, moduleId);
}
