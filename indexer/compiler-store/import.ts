import { statSync } from "node:fs";
import { withCompilerUsrs } from "../../store/aliases.js";
import { encodeUnit } from "../../store/encode.js";
import { parseUnitName, unitName } from "../../store/keys.js";
import type { StoredUnit } from "../../store/reader.js";
import type { StoreUpdate } from "../../store/store.js";
import type { DiscoveryOptions } from "../project/model.js";
import { Compilation } from "../schedule/compilation.js";
import { locate } from "../schedule/freshness.js";
import { planUpdate } from "../schedule/invalidation/plan.js";
import { scanSources } from "../schedule/scan.js";
import type { Session } from "../schedule/session.js";
import { decodeSourceSet, encodeSourceSet, unitsOf, type SourceSet, type SourceUnit } from "../schedule/source-set.js";
import { textsOf } from "../schedule/source-texts.js";
import { encodeSummary } from "../schedule/summary.js";
import { CompilerStore, type BuiltFile } from "./compiler-store.js";
import { Importer, type Age, type ImportedFile } from "./importer.js";
import { findCompilerStore, storeNamedBy } from "./locate.js";
import { placeFiles, type PathMapping, type PlacedFile } from "./placement.js";

export interface ImportOptions {
  /** By default, the store that SwiftPM or Xcode last wrote to. */
  from?: string;
  /** Without any, the folder that the project was built in is found out. */
  mappings?: readonly PathMapping[];
  /** Judges whether a file was edited since the build by its text alone. */
  ignoreTimes?: boolean;
  /** Without them, the options of the last update stand. */
  discovery?: DiscoveryOptions;
  onWarning?: (message: string) => void;
  onProgress?: (done: number, total: number) => void;
}

/** The lists hold paths, once for each module that has the file. */
export interface ImportResult {
  from: string;
  /** The folder that the project was built in, where that was found out and is not the root. */
  builtIn: string | undefined;
  imported: string[];
  /** Already imported from the same record. */
  unchanged: string[];
  /** Edited since the build. */
  edited: string[];
  /** Unchanged, but using a declaration that was edited since the build. */
  affected: string[];
  /** Left for the next update to index. */
  pending: string[];
  /** How many units and records could not be read. */
  skipped: number;
}

/** Stores the compiler's record of each file that is as it was built. It indexes nothing itself. */
export async function importCompilerStore(session: Session, options: ImportOptions = {}): Promise<ImportResult> {
  const from = options.from === undefined ? findCompilerStore(session.root) : storeNamedBy(options.from);
  const skipped = new Set<string>();
  const compilerStore = new CompilerStore(from, (message) => {
    if (!skipped.has(message)) options.onWarning?.(message);
    skipped.add(message);
  });
  const built = compilerStore.builtFiles();
  const { store } = session;
  const result = await store.repairing(() =>
    store.update((update) => importInto(update, session, compilerStore, built, options)),
  );
  return { from, ...result, skipped: skipped.size };
}

async function importInto(
  store: StoreUpdate,
  { root, store: { folder } }: Session,
  compilerStore: CompilerStore,
  built: BuiltFile[],
  options: ImportOptions,
): Promise<Omit<ImportResult, "from" | "skipped">> {
  const stored = await store.read((reader) => reader.sources());
  const previous = stored && decodeSourceSet(root, stored);
  const scan = await scanSources({ root, storeFolder: folder.path, previous, options: options.discovery });
  scan.warnings.forEach((warning) => options.onWarning?.(warning));
  const { sources } = scan;
  const units = unitsOf(sources);
  const placement = placeFiles(built, sources.project, options.mappings ?? []);
  const files = placement.files.filter(({ name, isForeign }) => isForeign || units.has(name));
  if (files.length === 0) throw new Error(noFilesMessage(compilerStore.path, root, built));

  // As an update does, so that whatever is not imported below is marked for the next one.
  const compilation = new Compilation(textsOf(sources, scan.contents));
  const plan = await store.read((reader) => planUpdate(reader, previous, sources, async () => compilation));
  await store.write({ ...plan, sources: encodeSourceSet(sources, plan.stale.length === 0 ? "complete" : "pending") });
  const stale = new Map(plan.stale.map((unit) => [unit.name, unit]));
  const present = new Map((await store.read((reader) => reader.units())).map((unit) => [unitName(unit), unit]));
  const isImported = ({ name, built }: PlacedFile): boolean =>
    !stale.has(name) && present.get(name)?.origin === built.record;

  const importer = new Importer(compilerStore, compilation, await store.read((reader) => reader.aliases()));
  const isNewer = ({ path, built }: PlacedFile): boolean => modifiedAt(root, path) > built.builtAt;
  // A checkout that came after the store has nothing but newer files.
  const ignoresTimes = options.ignoreTimes || (placement.isRemapped && files.filter(isNewer).length * 2 > files.length);
  const ageOf = (file: PlacedFile): Age =>
    !ignoresTimes && isNewer(file) ? "newer" : ignoresTimes || placement.isRemapped ? "unknown" : "older";
  const unchanged = files.filter(isImported);
  const wanted = files.filter((file) => !isImported(file));
  const candidates = wanted.flatMap((file, index) => {
    const imported = importer.import(file, ageOf(file));
    options.onProgress?.(index + 1, wanted.length);
    return imported ?? [];
  });
  if (!ignoresTimes) for (const unit of addedSinceBuild(root, units, files)) importer.noteAdded(unit);
  const affected = new Set(candidates.filter((candidate) => importer.isAffected(candidate)));
  const accepted = candidates.filter((candidate) => !affected.has(candidate));

  for (const { file } of accepted) stale.delete(file.name);
  await writeImport(store, sources, accepted, importer, stale.size === 0);
  await summarizePending(store, compilation, [...stale.values()]);
  if ([...importer.aliases.values()].some((pairs) => pairs.length > 0)) await translateOwnRecords(store);
  await store.settle();

  const pathsOf = (list: Iterable<{ path: string }>): string[] => Array.from(list, ({ path }) => path);
  return {
    builtIn: placement.builtIn,
    imported: pathsOf(accepted.map(({ file }) => file)),
    unchanged: pathsOf(unchanged),
    edited: pathsOf(importer.edited),
    affected: pathsOf([...affected].map(({ file }) => file)),
    pending: pathsOf(stale.values()),
  };
}

/** One batch, so that a record, its aliases and the digest that it stands for are never seen apart. */
function writeImport(
  store: StoreUpdate,
  sources: SourceSet,
  accepted: ImportedFile[],
  { aliases }: Importer,
  isComplete: boolean,
): Promise<void> {
  const foreign = new Set(sources.foreign);
  for (const { file, entry } of accepted) {
    if (!entry) continue;
    foreign.add(file.name);
    sources.entries.set(file.path, entry);
  }
  return store.write({
    put: accepted.map(({ unit }) => unit),
    dependencies: accepted.map(({ file, dependencies }) => ({ ...file, value: dependencies })),
    aliases: [...aliases].map(([name, pairs]) => ({ ...parseUnitName(name), pairs })),
    sources: encodeSourceSet({ ...sources, foreign: [...foreign] }, isComplete ? "complete" : "pending"),
  });
}

/** While any file lacks a summary, an edit to a declaration is taken to affect every file. */
async function summarizePending(store: StoreUpdate, compilation: Compilation, pending: SourceUnit[]): Promise<void> {
  const known = await store.read((reader) => reader.dependencies(pending.map(({ name }) => name)));
  const dependencies = pending
    .filter((_, index) => !known[index])
    .map((unit) => {
      const summary = compilation.summary(unit);
      return { ...unit, value: summary && encodeSummary(summary) };
    });
  await store.write({ dependencies });
}

/** Our own records from before the import must now use the compiler's USRs too. */
async function translateOwnRecords(store: StoreUpdate): Promise<void> {
  const put = await store.read(async (reader) => {
    const [aliases, stale] = [await reader.aliases(), new Set(await reader.staleUnits())];
    const isOwn = (unit: StoredUnit): boolean => unit.source === "swiftdex" && !stale.has(unitName(unit));
    const translated = [];
    for (const { number, moduleId } of (await reader.units()).filter(isOwn)) {
      const record = withCompilerUsrs(await reader.record(number), aliases);
      if (record) translated.push(encodeUnit(record, moduleId));
    }
    return translated;
  });
  await store.write({ put });
}

function addedSinceBuild(root: string, units: Map<string, SourceUnit>, files: PlacedFile[]): SourceUnit[] {
  const placed = new Set(files.map(({ name }) => name));
  const lastBuilt = new Map<string, number>();
  for (const { moduleId, built } of files)
    lastBuilt.set(moduleId, Math.max(built.builtAt, lastBuilt.get(moduleId) ?? 0));
  return [...units.values()].filter(
    ({ name, path, moduleId }) => !placed.has(name) && modifiedAt(root, path) > (lastBuilt.get(moduleId) ?? Infinity),
  );
}

function modifiedAt(root: string, path: string): number {
  return statSync(locate(root, path), { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
}

function noFilesMessage(store: string, root: string, built: BuiltFile[]): string {
  if (built.length === 0) return `the index store ${store} holds no source files but the system's`;
  return `the index store ${store} holds no file of ${root}; it has paths such as ${built[0].path}, which --remap can change`;
}
