/**
 * LevelDB reads its tables without checking them, and aborts the process on some kinds of damage. A table never
 * changes once it is written, so each gets a checksum, which is compared only when the file's change time has moved.
 */
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { replaceFile } from "./files.js";
import { checksum, viewOf } from "./values.js";

export const CHECKS_FILE = "TABLES";

type Checks = Record<string, [changed: number, checksum: number] | undefined>;

/** Notes the tables that are new, and gives the name of a damaged one. `listing` is LevelDB's `sstables` property. */
export function findDamagedTable(database: string, listing: string): string | undefined {
  const file = join(database, CHECKS_FILE);
  const known = attempt(() => JSON.parse(readFileSync(file, "utf8")) as Checks | null) ?? {};
  const checks: Checks = {};
  for (const [, number] of listing.matchAll(/^ (\d+):\d+\[/gm)) {
    const name = `${number.padStart(6, "0")}.ldb`;
    const before = known[name];
    const now = (checks[name] = attempt(() => checkOf(join(database, name), before)));
    if (before && now && before[1] !== now[1]) return name;
  }
  const text = JSON.stringify(checks);
  if (text !== JSON.stringify(known)) attempt(() => replaceFile(file, text));
  return undefined;
}

function checkOf(path: string, before: Checks[string]): Checks[string] {
  const changed = statSync(path).ctimeMs;
  if (changed === before?.[0]) return before;
  const bytes = readFileSync(path);
  return [changed, checksum(viewOf(bytes), bytes.length)];
}

/** A merge may delete a table at any time, and a full disk must not fail a query. Either only costs a check. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
