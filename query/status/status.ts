import { isUpToDate } from "../../indexer/schedule/freshness.js";
import { isResource } from "../../indexer/project/generated/resource-kind.js";
import { groupBy } from "../../indexer/project/group-by.js";
import type { DiscoveryOptions, Project, ProjectModule } from "../../indexer/project/model.js";
import { ancestorsOf, lastComponent, parentPath } from "../../indexer/project/paths.js";
import { isAppleFramework } from "../../indexer/project/platform/frameworks.js";
import { openSdk } from "../../indexer/sdk/load.js";
import { LATEST_COMPILER } from "../../indexer/syntax/compilers.js";
import type { RecordSource } from "../../store/encode.js";
import { unitName } from "../../store/keys.js";
import type { StoredUnit, StoreReader } from "../../store/reader.js";
import type { Problem } from "../../store/record.js";
import { comparePlaces, compareText, rowOf, sortedDistinct, type OccurrenceRow, type Place } from "../lookups/rows.js";
import { groupByCause, type UnresolvedCause, type UnresolvedUse } from "./unresolved-causes.js";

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
  missingModules: MissingModule[];
  /** Imported, and known by an outline, which may lack some of their declarations. */
  outlinedModules: { name: string; files: number }[];
  /** How many pinned packages are not on disk. */
  absentPackages: number;
  /** The version of Swift that the project is read for. */
  compiler: string;
  /** Counts, by kind. */
  problems: Record<string, number>;
  /** Occurrences of names that could not be resolved. */
  unresolved: number;
  /** From finding the modules. */
  warnings: string[];
}

export interface MissingModule {
  name: string;
  files: number;
  /** A folder of the project that has its name, and may hold it. */
  folder?: string;
  /** It is the product of a package that is not on disk. */
  isPackageProduct?: true;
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
  const outlined = await outlinedImports(reader, units, modules);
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
    missingModules: describeMissing(missing, [...modules.values()]),
    outlinedModules: tally(outlined.flat().map((name) => [name, 1])).map(([name, files]) => ({ name, files })),
    absentPackages: project?.absentPackages?.length ?? 0,
    compiler: project?.modules.at(0)?.conditions.compiler ?? LATEST_COMPILER,
    problems: Object.fromEntries(
      tally(
        units.flatMap((unit) => unit.problemKinds.map((kind, index) => [kind, unit.problemCounts[index]] as const)),
      ),
    ),
    unresolved: sum(units, "unresolved"),
    warnings: project?.warnings ?? [],
  };
}

function describeMissing(missing: [string, number][], modules: ProjectModule[]): MissingModule[] {
  const products = new Set(modules.flatMap(({ absentProducts = [] }) => absentProducts));
  const sources = modules.flatMap(({ files, role }) => (role === "dependency" ? [] : files));
  const parents = new Set(sources.filter((path) => path.endsWith(".swift")).map(parentPath));
  const folders = [...new Set([...parents].flatMap((folder) => [folder, ...ancestorsOf(folder)]))];
  // The shortest path comes last, and so wins.
  const byName = new Map(folders.sort((a, b) => b.length - a.length).map((path) => [lastComponent(path), path]));
  return missing.map(([name, files]) => {
    if (products.has(name)) return { name, files, isPackageProduct: true };
    return { name, files, ...(byName.has(name) && !isAppleFramework(name) && { folder: byName.get(name) }) };
  });
}

/** For each unit, the modules that it imports and that only an outline describes. */
async function outlinedImports(
  reader: StoreReader,
  units: StoredUnit[],
  modules: ReadonlyMap<string, ProjectModule>,
): Promise<string[][]> {
  const sdk = openSdk();
  const ownNames = new Set([...modules.values()].map(({ name }) => name));
  const dependencies = await reader.dependencies(units.map(unitName));
  return units.map(({ path, moduleId }, i) => {
    const module = modules.get(moduleId);
    if (module === undefined || isResource(path, module)) return [];
    const names = new Set(dependencies[i]?.imports.map((entry) => entry.split("\0")[0]));
    return [...names].filter((name) => !ownNames.has(name) && sdk.module(name, module.conditions)?.isPartial);
  });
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

export async function listUnresolvedCauses(reader: StoreReader): Promise<UnresolvedCause[]> {
  const stored = await reader.sources();
  const modules = new Map(
    stored && (JSON.parse(stored.project) as Project).modules.map((module) => [module.id, module]),
  );
  const all = await reader.units();
  const missingByModule = new Map(
    [...groupBy(all, ({ moduleId }) => moduleId)].map(([id, own]) => [
      id,
      [...new Set(own.flatMap((unit) => unit.missingModules))],
    ]),
  );
  const units = all.filter(({ unresolved }) => unresolved > 0);
  const outlined = await outlinedImports(reader, units, modules);
  const uses = new Map<string, UnresolvedUse>();
  for (const [i, { number, missingModules, moduleId }] of units.entries()) {
    const record = await reader.record(number);
    const problems = new Map([...record.problems()].map(({ line, kind }) => [line, kind]));
    const imports = {
      missing: missingModules,
      outlined: outlined[i],
      missingInModule: missingByModule.get(moduleId) ?? [],
    };
    for (const occurrence of record.occurrences()) {
      if (record.symbol(occurrence.symbol).usr) continue;
      const row = rowOf({ record, occurrence });
      uses.set(`${row.path}:${row.line}:${row.column}`, { row, problem: problems.get(row.line), imports });
    }
  }
  return groupByCause([...uses.values()]);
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
