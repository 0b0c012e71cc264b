import { encodeUnit, type EncodedUnit } from "./encode.js";
import { RecordView } from "./record-view.js";
import type { FileRecord } from "./record.js";
import { Property } from "./vocabulary.js";

/**
 * From our USR of a declaration to the compiler's, where an import has shown that they differ.
 * Our records are stored with the compiler's, so that no query needs to know of two.
 */
export type UsrAliases = ReadonlyMap<string, string>;

/** Undefined if the record has no USR to change. */
export function withCompilerUsrs(view: RecordView, aliases: UsrAliases): FileRecord | undefined {
  const record = view.toRecord();
  if (!record.symbols.some(({ usr }) => aliases.has(usr))) return undefined;
  const symbols = record.symbols.map((symbol) => {
    const usr = aliases.get(symbol.usr);
    return usr ? { ...symbol, usr, properties: symbol.properties & ~Property.Approximate } : symbol;
  });
  return { ...record, symbols };
}

export function translateUnit(unit: EncodedUnit, aliases: UsrAliases): EncodedUnit {
  const record = aliases.size > 0 && withCompilerUsrs(new RecordView(unit.record), aliases);
  return record ? encodeUnit(record, unit.moduleId) : unit;
}
