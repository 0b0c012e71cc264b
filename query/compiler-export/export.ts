/** The index as the compiler's own store. docs/index-store.md says what it holds. */
import { resolve } from "node:path";
import type { CompilerRecord } from "../../indexer/compiler-store/record-file.js";
import { CompilerStoreWriter, type WriteCounts } from "../../indexer/compiler-store/store-writer.js";
import type { Project } from "../../indexer/project/model.js";
import { unitName } from "../../store/keys.js";
import type { RecordView } from "../../store/record-view.js";
import type { SymbolInfo } from "../../store/record.js";
import { OccurrenceFlag } from "../../store/vocabulary.js";
import type { IndexAccess } from "../lookups/context.js";
import type { ExportOptions } from "../lookups/export.js";

export interface IndexStoreExport extends WriteCounts {
  units: number;
}

/** Like `export`, it writes the store as it is. It refuses a folder that holds anything but an index store. */
export async function exportIndexStore(
  { root, session }: IndexAccess,
  folder: string,
  options: ExportOptions = {},
): Promise<IndexStoreExport> {
  const path = resolve(folder);
  return session.readStored(async (reader) => {
    const writer = new CompilerStoreWriter(path);
    const [sources, units] = [await reader.sources(), await reader.units()];
    if (!sources) throw new Error(`${root} has no index yet; run swiftdex index`);
    const own = new Set((JSON.parse(sources.project) as Project).modules.map(({ name }) => name));
    for (const unit of units) {
      const view = await reader.record(unit.number);
      const record = compilerRecordOf(view, options);
      const modules = record.symbols.filter(({ kind, name }) => kind === "module" && name !== view.module);
      const imports = modules.map(({ name }) => ({ name, isSystem: !own.has(name) }));
      const description = { workingFolder: root, mainFile: resolve(root, unit.path), module: view.module, imports };
      writer.add(description, unitName(unit), record);
    }
    return { units: units.length, ...writer.finish() };
  });
}

/** A symbol without a USR has no place in the compiler's format. */
function compilerRecordOf(view: RecordView, { locals }: ExportOptions): CompilerRecord {
  const omitted = OccurrenceFlag.Supplementary | (locals ? 0 : OccurrenceFlag.LocalsOnly);
  const symbols: SymbolInfo[] = [];
  const numbers = new Map<number, number>();
  const isResolved = ({ symbol }: { symbol: number }): boolean => view.symbol(symbol).usr !== "";
  const renumbered = <Item extends { symbol: number }>(item: Item): Item => {
    if (!numbers.has(item.symbol)) numbers.set(item.symbol, symbols.push(view.symbol(item.symbol)) - 1);
    return { ...item, symbol: numbers.get(item.symbol)! };
  };
  const occurrences = view
    .occurrences()
    .filter((each) => !(each.flags & omitted) && isResolved(each))
    .map((each) => ({ ...renumbered(each), relations: each.relations.filter(isResolved).map(renumbered) }));
  return { symbols, occurrences };
}
