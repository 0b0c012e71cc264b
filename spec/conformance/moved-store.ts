/** The index in a store that was written elsewhere, as by Xcode on an app's author's machine. */
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { CompilerStore } from "../../indexer/compiler-store/compiler-store.js";
import type { Row } from "../support/score.js";
import { rowsOf } from "./compiler.js";

/** The kinds whose written occurrences stand at their own names. */
const NAMED_KIND = /^(struct|class|enum|protocol|function|variable|enum-constant|(instance|static)-(method|property))$/;

/**
 * The occurrences in the Swift files below `root`. A store keeps the records of earlier builds and no digest of their
 * sources, so a file counts only if a record fits its text, and the fullest such record serves.
 */
export function movedStoreRows(storePath: string, root: string, warn: (message: string) => void): Row[] {
  const store = new CompilerStore(storePath, warn);
  const records = new Map<string, { path: string; names: Set<string> }>();
  for (const built of store.builtFiles()) {
    const path = built.path.endsWith(".swift") ? placeBelow(root, built.path) : undefined;
    if (path === undefined) continue;
    const key = `${path}\0${built.module}`;
    if (!records.has(key)) records.set(key, { path, names: new Set() });
    records.get(key)!.names.add(built.record);
  }
  let unfit = 0;
  const rows = [...records.keys()].sort().flatMap((key) => {
    const { path, names } = records.get(key)!;
    const lines = readFileSync(join(root, path), "latin1").split("\n");
    const candidates = [...names]
      .sort()
      .flatMap((name) => store.record(name) ?? [])
      .map((record) => rowsOf(path, record));
    const fitting = candidates.filter((each) => fits(each, lines)).sort((a, b) => b.length - a.length);
    if (fitting.length === 0) unfit++;
    return fitting.at(0) ?? [];
  });
  if (unfit > 0) warn(`left out ${unfit} of ${records.size} recorded files, whose text no record fits`);
  return rows;
}

/** The longest ending of the path that is a file below the root, outside hidden folders such as `.build`. */
function placeBelow(root: string, path: string): string | undefined {
  const parts = path.split("/").filter(Boolean);
  const found = parts
    .map((_, index) => parts.slice(index).join("/"))
    .find((ending) => statSync(join(root, ending), { throwIfNoEntry: false })?.isFile());
  return found?.startsWith(".") ? undefined : found;
}

/** `lines` has a character for each byte, since columns count bytes. */
function fits(rows: Row[], lines: string[]): boolean {
  const named = rows.filter(
    ({ kind, subkind, roles, name }) =>
      NAMED_KIND.test(kind) && !subkind && !roles?.includes("implicit") && /^[A-Za-z]/.test(name ?? ""),
  );
  const standsThere = ({ line, column, name = "" }: Row): boolean => {
    const text = (lines[line - 1] ?? "").slice(column - 1).replace(/^[`$_]+/, "");
    return text.startsWith(Buffer.from(name.split("(")[0]).toString("latin1")) || /^(Self|self|init|[([])/.test(text);
  };
  return named.length > 0 && named.every(standsThere);
}
