import { posix } from "node:path";
import { translateUnit, type UsrAliases } from "../../../store/aliases.js";
import type { EncodedUnit } from "../../../store/encode.js";
import type { StoreReader } from "../../../store/reader.js";
import { manifestModule } from "../../project/manifest-module.js";
import type { ProjectModule } from "../../project/model.js";
import type { Compilation } from "../compilation.js";
import { invalidate, NO_DECLARATIONS, type SummaryChange } from "../invalidation/invalidate.js";
import { readSummaries } from "../invalidation/plan.js";
import { digestOf, unitsOf, type SourceSet, type SourceUnit } from "../source-set.js";
import { textsOf, type SourceTexts } from "../source-texts.js";
import { decodeSummary, type Summary } from "../summary.js";
import { LocalIndexer, WorkerIndexer, type Indexer } from "../workers/indexers.js";
import type { FrontEnd } from "./front-end.js";

/** The sources with unsaved texts in place of their files. A new file joins the module of a file beside it. */
export function withUnsavedTexts(
  saved: SourceSet,
  unsaved: ReadonlyMap<string, string>,
  savedContents: Map<string, Uint8Array> = new Map(),
): { sources: SourceSet; texts: SourceTexts } {
  const entries = new Map(saved.entries);
  const contents = new Map(savedContents);
  let { modules } = saved.project;
  for (const [path, text] of unsaved) {
    contents.set(path, Buffer.from(text));
    entries.set(path, { digest: digestOf(text), stamp: [0, 0, 0, 0] });
    const manifest = manifestModule(path, text, saved.project);
    if (manifest) modules = [manifest, ...modules];
    if (manifest || !path.endsWith(".swift") || saved.entries.has(path)) continue;
    const host = modules.find(({ files }) => files.some((file) => posix.dirname(file) === posix.dirname(path)));
    modules = modules.map((module) => (module === host ? { ...host, files: [...host.files, path].sort() } : module));
  }
  const sources = { ...saved, entries, project: { ...saved.project, modules } };
  return { sources, texts: textsOf(sources, contents) };
}

/** The overlay at one moment. */
export interface OverlayState {
  units: EncodedUnit[];
  /** The files that the unsaved texts affect, and that have yet to be indexed. */
  waiting: string[];
  modules: ProjectModule[];
}

/**
 * Records for unsaved texts, and for the files that those affect, over one state of the sources. A file is indexed
 * when a lookup needs it. The records stay in this process: other users of the store see only what is saved.
 */
export class Overlay {
  /** By path. An overlaid unit hides every stored unit of its file, so a file is indexed for all of its modules. */
  private readonly records = new Map<string, EncodedUnit[]>();
  private readonly waiting = new Set<string>();
  /** By unit name, where the store's does not hold. Undefined is one that is not known. */
  private readonly summaries = new Map<string, Summary | undefined>();
  /** The units that the records, stored or overlaid, stand for. */
  private shown: Map<string, SourceUnit>;
  private texts: SourceTexts;
  private aliases: UsrAliases = new Map();

  constructor(
    private readonly saved: SourceSet,
    private readonly frontEnd: FrontEnd,
  ) {
    this.shown = unitsOf(saved);
    this.texts = textsOf(saved, new Map());
  }

  /** Takes in the unsaved texts as they are now, and notes what their changes affect. */
  async advance(reader: StoreReader, unsaved: ReadonlyMap<string, string>): Promise<OverlayState> {
    const { sources, texts } = withUnsavedTexts(this.saved, unsaved);
    const current = unitsOf(sources);
    const changed = [...current.values()].filter(({ name, digest }) => this.shown.get(name)?.digest !== digest);
    const removed = [...this.shown.values()].filter(({ name }) => !current.has(name));
    this.texts = texts;
    this.aliases = await reader.aliases();
    if (changed.length + removed.length > 0) {
      for (const { path } of [...changed, ...(await this.affectedBy(changed, removed, current, reader))]) {
        this.records.delete(path);
        this.waiting.add(path);
      }
      for (const { path } of removed) {
        this.records.delete(path);
        this.waiting.delete(path);
      }
      this.shown = current;
    }
    return { units: [...this.records.values()].flat(), waiting: [...this.waiting], modules: texts.project.modules };
  }

  awaits(path: string): boolean {
    return this.waiting.has(path);
  }

  /** False if a file changed on disk meanwhile, after which this overlay is of no use. */
  async index(paths: ReadonlySet<string>): Promise<boolean> {
    let indexer: Indexer = new LocalIndexer(await this.compile());
    try {
      for (const unit of this.shown.values()) {
        if (!paths.has(unit.path)) continue;
        let indexed = await indexer.index({ unit, upcoming: undefined });
        if (indexed.overflowed && indexer instanceof LocalIndexer) {
          indexer = new WorkerIndexer(this.texts);
          indexed = await indexer.index({ unit, upcoming: undefined });
        }
        if (indexed.isOutdated) {
          this.frontEnd.forgetCompilation();
          return false;
        }
        const others = this.records.get(unit.path) ?? [];
        this.records.set(unit.path, [...others, translateUnit(indexed.unit, this.aliases)]);
        this.summaries.set(unit.name, decodeSummary(indexed.dependencies));
      }
    } finally {
      await indexer.close();
    }
    for (const path of paths) this.waiting.delete(path);
    return true;
  }

  private compile(): Promise<Compilation> {
    return this.frontEnd.compilation(this.saved.indexer, this.texts);
  }

  private async affectedBy(
    changed: SourceUnit[],
    removed: SourceUnit[],
    current: Map<string, SourceUnit>,
    reader: StoreReader,
  ): Promise<SourceUnit[]> {
    const compilation = await this.compile();
    const loadSummaries = async (units: SourceUnit[]): Promise<(Summary | undefined)[]> =>
      (await readSummaries(reader, units)).map((stored, index) =>
        this.summaries.has(units[index].name) ? this.summaries.get(units[index].name) : stored,
      );
    const old = await loadSummaries([...changed, ...removed]);
    const changes = [...changed, ...removed].map((unit, index): SummaryChange => ({
      unit,
      before: this.shown.has(unit.name) ? old[index] : NO_DECLARATIONS,
      after: current.has(unit.name) ? compilation.summary(unit) : NO_DECLARATIONS,
    }));
    const { affected, scope } = await invalidate({
      changes,
      reconfigured: [],
      modules: this.saved.project.modules,
      units: [...current.values()],
      loadSummaries,
      loadSdk: async () => compilation.sdk,
    });
    for (const { unit, after } of changes) this.summaries.set(unit.name, after);
    // Which names a unit uses is known only once it is indexed, and the store would index it without these changes.
    const stale = scope.size > 0 ? (await reader.staleUnits()).flatMap((name) => current.get(name) ?? []) : [];
    return [...affected, ...stale.filter(({ moduleId, path }) => scope.has(moduleId) && !this.records.has(path))];
  }
}
