import { parseUnitName, type UnitKey } from "../../../store/keys.js";
import type { StoreReader } from "../../../store/reader.js";
import type { Changes } from "../../../store/writer.js";
import type { ProjectModule } from "../../project/model.js";
import type { Compilation } from "../compilation.js";
import { invalidate, NO_DECLARATIONS, type SummaryChange } from "./invalidate.js";
import { unitsOf, type SourceSet, type SourceUnit } from "../source-set.js";
import { decodeSummary, encodeSummary, type Summary } from "../summary.js";
import { keepImports } from "./upgrade.js";

/**
 * The batch that begins an update. Once it is written, every record is either right for the new sources or marked
 * stale, and every summary is either right for them or absent. So an update can be killed and taken up again.
 */
export interface Plan extends Changes {
  /** All that must be indexed, with what earlier updates left undone. */
  stale: SourceUnit[];
  remove: UnitKey[];
}

/** Past this many changed files, and this share of all, finding the unaffected ones costs more than it saves. */
const MANY_FILES = 64;
const MOST_FILES = 0.5;

export async function planUpdate(
  reader: StoreReader,
  previous: SourceSet | undefined,
  current: SourceSet,
  compile: () => Promise<Compilation>,
): Promise<Plan> {
  const before = previous ? unitsOf(previous) : new Map<string, SourceUnit>();
  const after = unitsOf(current);
  const units = [...after.values()];
  const changed = units.filter(({ name, digest }) => before.get(name)?.digest !== digest);
  const remove = [...before.values()].filter(({ name }) => !after.has(name));
  const foreign = new Set(current.foreign);
  const outdated = [...remove, ...(previous?.foreign ?? []).filter((name) => !foreign.has(name)).map(parseUnitName)];

  const isMostlyNew = changed.length > Math.max(MANY_FILES, units.length * MOST_FILES);
  if (previous?.indexer !== current.indexer || isMostlyNew) {
    const isUpgrade = previous?.indexer !== current.indexer;
    const { names, dependencies, ...moved } = await keepImports(
      reader,
      isUpgrade ? previous : undefined,
      current,
      compile,
    );
    const stale = units.filter(({ name }) => !names.has(name));
    const forgotten = previous ? stale.map((unit) => ({ ...unit, value: undefined })) : [];
    return { ...moved, stale, markStale: stale, remove: outdated, dependencies: [...forgotten, ...dependencies] };
  }

  const loadSummaries = (wanted: SourceUnit[]): Promise<(Summary | undefined)[]> => readSummaries(reader, wanted);
  const old = await loadSummaries([...changed, ...remove]);
  const changes: SummaryChange[] = remove.map((unit, index) => ({
    unit,
    before: old[changed.length + index],
    after: NO_DECLARATIONS,
  }));
  for (const [index, unit] of changed.entries()) {
    const summary = (await compile()).summary(unit);
    changes.push({ unit, before: before.has(unit.name) ? old[index] : NO_DECLARATIONS, after: summary });
  }
  const { affected, resummarized } = await invalidate({
    changes,
    reconfigured: reconfiguredModules(previous.project.modules, current.project.modules),
    modules: [...previous.project.modules, ...current.project.modules],
    units,
    loadSummaries,
    loadSdk: async () => (await compile()).sdk,
  });

  const dependencies = [
    ...changes.slice(remove.length).map(({ unit, after }) => ({ ...unit, value: after && encodeSummary(after) })),
    ...units.filter(({ moduleId }) => resummarized.has(moduleId)).map((unit) => ({ ...unit, value: undefined })),
  ];
  const markStale = [...new Set([...changed, ...affected])];
  const undone = (await reader.staleUnits()).flatMap((name) => after.get(name) ?? []);
  return { stale: [...new Set([...markStale, ...undone])], markStale, remove: outdated, dependencies };
}

export async function readSummaries(reader: StoreReader, units: SourceUnit[]): Promise<(Summary | undefined)[]> {
  const stored = await reader.dependencies(units.map(({ name }) => name));
  return stored.map((dependencies) => dependencies && decodeSummary(dependencies));
}

function reconfiguredModules(before: ProjectModule[], after: ProjectModule[]): string[] {
  const describe = (module: ProjectModule): [string, string] => [
    module.id,
    JSON.stringify({ ...module, files: undefined, origin: undefined }),
  ];
  const [old, current] = [new Map(before.map(describe)), new Map(after.map(describe))];
  return [...new Set([...old.keys(), ...current.keys()])].filter((id) => old.get(id) !== current.get(id));
}
