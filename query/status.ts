import { isUpToDate } from "../indexer/schedule/freshness.js";
import { groupBy } from "../indexer/project/group-by.js";
import type { DiscoveryOptions, Project, ProjectModule } from "../indexer/project/model.js";
import type { RecordSource } from "../store/encode.js";
import { unitName } from "../store/keys.js";
import type { StoredUnit, StoreReader } from "../store/reader.js";
import type { Problem } from "../store/record.js";
import { comparePlaces, compareText, rowOf, sortedDistinct, type OccurrenceRow, type Place } from "./lookups/rows.js";

export interface Status {
  root: string;
  /** Whether a query would answer without indexing. */
  upToDate: boolean;
  /** Files that an update, under way or interrupted, has yet to index. */
  pending: number;
  options: DiscoveryOptions;
  files: number;
  occurrences: number;
  /** How many records each of `swiftdex` and `compiler` made. */
  sources: Record<string, number>;
  modules: ModuleStatus[];
  /** Imported, but neither in the project nor in an SDK catalog. */
  missingModules: { name: string; files: number }[];
  /** Counts, by kind. */
  problems: Record<string, number>;
  /** Occurrences of names that could not be resolved. */
  unresolved: number;
  /** From finding the modules. */
  warnings: string[];
}

export interface ModuleStatus extends Pick<ProjectModule, "id" | "name" | "origin" | "role" | "dependencies"> {
  platform: string;
  files: number;
  occurrences: number;
}

/** A file as one module sees it. `module` is empty for a file that is in none of the project's, as a C file is. */
export interface FileRow {
  path: string;
  module: string;
  source: RecordSource;
  /** An update has yet to replace its record. */
  stale?: true;
}

export type ProblemRow = Place & Problem;

export async function statusOf(reader: StoreReader, root: string): Promise<Status> {
  const stored = await reader.sources();
  const project = stored && (JSON.parse(stored.project) as Project);
  const units = await reader.units();
  const modules = new Map(project?.modules.map((module) => [module.id, module]));
  const unitsByModule = groupBy(units, ({ moduleId }) => moduleId);
  const missing = tally(units.flatMap((unit) => unit.missingModules.map((name) => [name, 1] as const)));
  return {
    root,
    upToDate: isUpToDate(root, stored),
    pending: (await reader.staleUnits()).length,
    options: stored ? (JSON.parse(stored.options) as DiscoveryOptions) : {},
    files: new Set(units.map(({ path }) => path)).size,
    occurrences: sum(units, "occurrences"),
    sources: Object.fromEntries(tally(units.map(({ source }) => [source, 1]))),
    modules: [...modules.values()].map(({ id, name, origin, role, conditions: { platform } }) => {
      const own = unitsByModule.get(id) ?? [];
      return {
        id,
        name,
        origin,
        role,
        dependencies: allDependencies(id, modules),
        platform,
        files: own.length,
        occurrences: sum(own, "occurrences"),
      };
    }),
    missingModules: missing.map(([name, files]) => ({ name, files })),
    problems: Object.fromEntries(
      tally(
        units.flatMap((unit) => unit.problemKinds.map((kind, index) => [kind, unit.problemCounts[index]] as const)),
      ),
    ),
    unresolved: sum(units, "unresolved"),
    warnings: project?.warnings ?? [],
  };
}

/** Direct or not, the nearest first. */
function allDependencies(id: string, modules: ReadonlyMap<string, ProjectModule>): string[] {
  const reached = new Set([id]);
  for (const next of reached) for (const dependency of modules.get(next)?.dependencies ?? []) reached.add(dependency);
  return [...reached].slice(1);
}

export async function listFiles(reader: StoreReader): Promise<FileRow[]> {
  const stored = await reader.sources();
  const names = new Map(stored && (JSON.parse(stored.project) as Project).modules.map(({ id, name }) => [id, name]));
  const stale = new Set(await reader.staleUnits());
  return (await reader.units()).map((unit) => ({
    path: unit.path,
    module: names.get(unit.moduleId) ?? "",
    source: unit.source as RecordSource,
    ...(stale.has(unitName(unit)) && { stale: true }),
  }));
}

export async function listProblems(reader: StoreReader): Promise<ProblemRow[]> {
  const rows = new Map<string, ProblemRow>();
  for (const { path, number, problemKinds, missingModules } of await reader.units()) {
    if (problemKinds.length + missingModules.length === 0) continue;
    for (const { line, column, kind, message } of (await reader.record(number)).problems()) {
      const row = { path, line, column, kind, message };
      rows.set(JSON.stringify(row), row);
    }
  }
  return [...rows.values()].sort(comparePlaces);
}

export async function listUnresolved(reader: StoreReader): Promise<OccurrenceRow[]> {
  const rows: OccurrenceRow[] = [];
  for (const { number, unresolved } of await reader.units()) {
    if (unresolved === 0) continue;
    const record = await reader.record(number);
    for (const occurrence of record.occurrences())
      if (!record.symbol(occurrence.symbol).usr) rows.push(rowOf({ record, occurrence }));
  }
  return sortedDistinct(rows);
}

function sum(units: StoredUnit[], field: "occurrences" | "unresolved"): number {
  return units.reduce((total, unit) => total + unit[field], 0);
}

/** Totals by name, the largest first. */
function tally(entries: (readonly [name: string, count: number])[]): [string, number][] {
  const totals = new Map<string, number>();
  for (const [name, count] of entries) totals.set(name, (totals.get(name) ?? 0) + count);
  return [...totals].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]));
}
