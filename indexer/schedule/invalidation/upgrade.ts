/**
 * What the compiler said does not depend on our version or our catalogs, and cannot be made again without the build.
 * So imported records outlast an upgrade, even one that finds other modules, as long as no file has changed with it.
 */
import { existsSync } from "node:fs";
import { posix } from "node:path";
import { encodeUnit } from "../../../store/encode.js";
import { unitName, type UnitKey } from "../../../store/keys.js";
import type { StoredUnit, StoreReader } from "../../../store/reader.js";
import type { Changes } from "../../../store/writer.js";
import type { Compilation } from "../compilation.js";
import { isLookup, locate, ROOT_ENTRY } from "../freshness.js";
import { unitsOf, type SourceSet, type SourceUnit } from "../source-set.js";
import { encodeSummary } from "../summary.js";

type ListOf<Key extends "put" | "aliases" | "dependencies"> = NonNullable<Changes[Key]>[number][];

export interface KeptImports {
  put: ListOf<"put">;
  aliases: ListOf<"aliases">;
  dependencies: ListOf<"dependencies">;
  /** The names of the units that have an imported record once these changes are written. */
  names: Set<string>;
}

/** Moves each record to its file's unit in `current`. A file that no module has any more is added to it as foreign. */
export async function keepImports(
  reader: StoreReader,
  previous: SourceSet | undefined,
  current: SourceSet,
  compile: () => Promise<Compilation>,
): Promise<KeptImports> {
  const names = new Set<string>();
  const moves: { from: StoredUnit; to: UnitKey }[] = [];
  if (previous && previous.options === current.options && isSameDisk(previous, current)) {
    const stale = new Set(await reader.staleUnits());
    const imported = (await reader.units()).filter((unit) => unit.source === "compiler" && !stale.has(unitName(unit)));
    const units = unitsOf(current);
    const byPath = new Map<string, SourceUnit[]>();
    for (const unit of units.values()) byPath.set(unit.path, [...(byPath.get(unit.path) ?? []), unit]);
    for (const name of imported.map(unitName)) if (units.has(name) || current.foreign.includes(name)) names.add(name);

    for (const from of imported.filter((unit) => !names.has(unitName(unit)))) {
      const homes = byPath.get(from.path);
      // The scan has dropped it, because the file changed.
      if (!homes && from.moduleId === "") continue;
      const to = homes ? homes.find(({ name }) => !names.has(name)) : { path: from.path, moduleId: "" };
      if (!to || names.has(unitName(to))) continue;
      names.add(unitName(to));
      moves.push({ from, to });
      if (homes) continue;
      current.foreign.push(unitName(to));
      current.entries.set(from.path, previous.entries.get(from.path)!);
    }
  }

  const kept: KeptImports = { names, put: [], aliases: [], dependencies: [] };
  for (const { from, to } of moves) {
    const unit = encodeUnit((await reader.record(from.number)).toRecord(), to.moduleId, "compiler");
    kept.put.push({ ...unit, facts: { ...unit.facts, origin: from.origin } });
    kept.aliases.push({ ...to, pairs: await reader.aliasesOf(unitName(from)) });
    const [stored] = await reader.dependencies([unitName(from)]);
    const summary = stored || to.moduleId === "" ? undefined : (await compile()).summary(to);
    kept.dependencies.push({ ...to, value: summary ? encodeSummary(summary) : stored });
  }
  return kept;
}

/** Whether the two differ only in what each version looked at. */
function isSameDisk(previous: SourceSet, current: SourceSet): boolean {
  const differs = (entry: string): boolean =>
    previous.entries.get(entry)?.digest !== current.entries.get(entry)?.digest;
  const isAdded = (path: string): boolean => {
    const parent = posix.dirname(path);
    const folder = parent === "." ? ROOT_ENTRY : `${parent}/`;
    if (previous.entries.has(folder) && current.entries.has(folder)) return differs(folder);
    return parent !== path && posix.basename(parent) !== ".." && isAdded(parent);
  };
  const hasChanged = (path: string, digest: string): boolean =>
    current.entries.has(path) ? differs(path) : digest !== "" && !existsSync(locate(current.project.root, path));
  // A foreign file's record goes by itself when the file changes.
  const foreign = new Set(previous.foreign.map((name) => name.slice(0, -1)));
  const isInput = (entry: string): boolean =>
    !entry.endsWith("/") && !isLookup(entry) && (current.entries.has(entry) || !foreign.has(entry));
  return (
    [...previous.entries].every(([entry, { digest }]) => !isInput(entry) || !hasChanged(entry, digest)) &&
    [...unitsOf(current).values()].every(
      ({ path }) => previous.entries.has(path) || !path.endsWith(".swift") || !isAdded(path),
    )
  );
}
