/** Why a symbol with no references may still be in use. It loads the front end. */
import { readFileSync } from "node:fs";
import { decodeSource } from "../../indexer/project/source-text.js";
import { locate } from "../../indexer/schedule/freshness.js";
import { baseName } from "../../store/names.js";
import type { SymbolInfo } from "../../store/record.js";
import { type UnseenUse, implicitUsesOf } from "../analysis/implicit-uses.js";
import { declarationAt } from "../analysis/usr-search.js";
import type { IndexAccess } from "../lookups/context.js";
import { findDefinitions } from "../lookups/references.js";

/** Past these, code is left out of a record. An `untyped` expression's names are kept, as possible references. */
const LOSSY_PROBLEMS = new Set(["syntax", "budget", "fault"]);
const MAX_NAMED_FILES = 3;

export async function unseenUses(index: IndexAccess, symbols: readonly SymbolInfo[]): Promise<UnseenUse[]> {
  const definitions = await index.query(({ reader }) => findDefinitions(reader, symbols));
  const uses: UnseenUse[] = [];
  for (const definition of definitions) {
    const entity = await declarationAt(index, definition);
    if (entity) uses.push(...implicitUsesOf(entity));
  }
  const unread = await unreadFilesWith(
    index,
    symbols.map(({ name }) => baseName(name)),
  );
  if (unread.length > 0) {
    const more = unread.length > MAX_NAMED_FILES ? ` and ${unread.length - MAX_NAMED_FILES} more` : "";
    const files = unread.slice(0, MAX_NAMED_FILES).join(", ") + more;
    uses.push({
      cause: "unread",
      reason: `its name is in ${files}, which could not be read whole (see status --problems)`,
    });
  }
  return [...new Map(uses.map((use) => [use.reason, use])).values()];
}

/** The files that have one of these names in their text, and code that their record lacks. */
export async function unreadFilesWith({ session, root }: IndexAccess, names: readonly string[]): Promise<string[]> {
  const units = await session.store.read((reader) => reader.units());
  const lossy = units.filter(({ problemKinds }) => problemKinds.some((kind) => LOSSY_PROBLEMS.has(kind)));
  const textOf = (path: string): string => {
    try {
      return session.unsavedText(path) ?? decodeSource(readFileSync(locate(root, path))).text;
    } catch {
      // An index that was not updated may name a file that is gone.
      return "";
    }
  };
  return [...new Set(lossy.map(({ path }) => path))].filter((path) =>
    names.some((name) => textOf(path).includes(name)),
  );
}
