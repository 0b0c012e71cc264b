import type { StoreUpdate } from "../../../store/store.js";
import type { Compilation } from "../compilation.js";
import { importedName } from "../invalidation/invalidate.js";
import { readSummaries } from "../invalidation/plan.js";
import { unitsOf, type SourceSet, type SourceUnit } from "../source-set.js";
import { encodeSummary } from "../summary.js";
import { nameFilterOf } from "./name-filter.js";

/** How much an update indexes: what queries wait for; also the project's own files; also those of its dependencies. */
export type Goal = "answer" | "project" | "everything";

export interface DivisionRequest {
  goal: Goal;
  sources: SourceSet;
  stale: SourceUnit[];
  urgent: ReadonlySet<string>;
  sizeOf(unit: SourceUnit): number;
  compile(): Promise<Compilation>;
}

export interface Division {
  now: SourceUnit[];
  later: SourceUnit[];
  /** Whether some of the project's own files are left for later. */
  isPartial: boolean;
}

/** Indexing this much takes about as long as a few queries would spend on finding out which part of it they need. */
export const SMALL_BACKLOG_BYTES = 64 << 10;

/** Decides which of the stale units are indexed now. */
export async function divideWork(store: StoreUpdate, request: DivisionRequest): Promise<Division> {
  const { goal, stale, urgent, sizeOf } = request;
  if (goal === "everything") return { now: stale, later: [], isPartial: false };
  const split = (waits: (unit: SourceUnit) => boolean, isPartial: boolean): Division => ({
    now: stale.filter((unit) => urgent.has(unit.path) || !waits(unit)),
    later: stale.filter((unit) => !urgent.has(unit.path) && waits(unit)),
    isPartial,
  });

  const marks = await store.read((reader) => reader.staleMarks());
  const unprepared = stale.filter(({ name }) => !marks.get(name));
  const unasked = unprepared.filter(({ path }) => !urgent.has(path));
  const isLarge = unasked.length > 1 && unasked.reduce((sum, unit) => sum + sizeOf(unit), 0) > SMALL_BACKLOG_BYTES;
  if (goal === "answer" && isLarge) return split(() => true, true);
  const prepared = await prepareDependencies(store, request, unasked);
  return split(({ name }) => prepared.has(name) || marks.get(name) !== undefined, false);
}

/**
 * Lets the units of dependencies wait, and gives their names. Each gets its summary, which edits to other files need,
 * and a filter of its names. None waits if a dependency can see the project's own modules, so none that waits can
 * refer to them.
 */
async function prepareDependencies(
  store: StoreUpdate,
  { sources, compile }: DivisionRequest,
  candidates: SourceUnit[],
): Promise<Set<string>> {
  const dependencies = sources.project.modules.filter(({ role }) => role === "dependency");
  const ids = new Set(dependencies.map(({ id }) => id));
  const units = candidates.filter(({ moduleId }) => ids.has(moduleId));
  if (units.length === 0 || dependencies.some((module) => module.dependencies.some((id) => !ids.has(id))))
    return new Set();

  const compilation = await compile();
  const summaries = new Map(units.map((unit) => [unit.name, compilation.summary(unit)]));
  const others = [...unitsOf(sources).values()].filter(
    ({ name, moduleId }) => ids.has(moduleId) && !summaries.has(name),
  );
  const stored = await store.read((reader) => readSummaries(reader, others));
  const all = [...summaries.values(), ...others.map((unit, index) => stored[index] ?? compilation.summary(unit))];
  const ownNames = new Set(sources.project.modules.filter(({ id }) => !ids.has(id)).map(({ name }) => name));
  if (all.some((summary) => !summary || summary.imports.some((entry) => ownNames.has(importedName(entry)))))
    return new Set();

  await store.write({
    markStale: units.map((unit) => ({ ...unit, nameFilter: nameFilterOf(compilation.tree(unit).text) })),
    dependencies: units.map((unit) => ({ ...unit, value: encodeSummary(summaries.get(unit.name)!) })),
  });
  return new Set(summaries.keys());
}
