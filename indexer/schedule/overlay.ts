import { posix } from "node:path";
import { translateUnit } from "../../store/aliases.js";
import type { EncodedUnit } from "../../store/encode.js";
import type { StoreReader } from "../../store/reader.js";
import type { Compilation } from "./compilation.js";
import { invalidate, NO_DECLARATIONS, type SummaryChange } from "./invalidate.js";
import { readSummaries } from "./plan.js";
import { digestOf, unitsOf, type SourceSet, type SourceUnit } from "./source-set.js";
import { textsOf, type SourceTexts } from "./source-texts.js";
import { decodeSummary, type Summary } from "./summary.js";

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
    if (!path.endsWith(".swift") || saved.entries.has(path)) continue;
    const host = modules.find(({ files }) => files.some((file) => posix.dirname(file) === posix.dirname(path)));
    modules = modules.map((module) => (module === host ? { ...host, files: [...host.files, path].sort() } : module));
  }
  const sources = { ...saved, entries, project: { ...saved.project, modules } };
  return { sources, texts: textsOf(sources, contents) };
}

/**
 * Records for unsaved texts, and for the files that those affect, over one state of the store.
 * They stay in this process: other users of the store see only what is saved.
 */
export class Overlay {
  private readonly indexed = new Map<string, { unit: EncodedUnit; summary: Summary }>();
  /** The units that the records, stored or overlaid, stand for. */
  private shown: Map<string, SourceUnit>;

  /** While the store is incomplete, only the unsaved files are indexed: what they affect cannot be told yet. */
  constructor(
    private readonly saved: SourceSet,
    private readonly isComplete: boolean,
  ) {
    this.shown = unitsOf(saved);
  }

  /** Undefined if a file changed on disk meanwhile, after which this overlay is of no use. */
  async catchUp(
    reader: StoreReader,
    unsaved: ReadonlyMap<string, string>,
    compile: (texts: SourceTexts) => Promise<Compilation>,
  ): Promise<EncodedUnit[] | undefined> {
    const { sources, texts } = withUnsavedTexts(this.saved, unsaved);
    const current = unitsOf(sources);
    const changed = [...current.values()].filter(
      ({ name, path, digest }) =>
        this.shown.get(name)?.digest !== digest || (!this.isComplete && unsaved.has(path) && !this.indexed.has(name)),
    );
    const removed = [...this.shown.values()].filter(({ name }) => !current.has(name));

    if (changed.length + removed.length > 0) {
      const compilation = await compile(texts);
      const affected = this.isComplete ? await this.affectedBy(changed, removed, current, reader, compilation) : [];
      // An overlaid unit hides every stored unit of its file, so a file is indexed for all of its modules.
      const paths = new Set([...changed, ...affected].map(({ path }) => path));
      for (const unit of current.values()) {
        if (!paths.has(unit.path)) continue;
        const result = compilation.index(unit);
        if (result.isOutdated) return undefined;
        const translated = translateUnit(result.unit, await reader.aliases());
        this.indexed.set(unit.name, { unit: translated, summary: decodeSummary(result.dependencies) });
      }
      for (const { name } of removed) this.indexed.delete(name);
      this.shown = current;
    }
    return [...this.indexed.values()].map(({ unit }) => unit);
  }

  private async affectedBy(
    changed: SourceUnit[],
    removed: SourceUnit[],
    current: Map<string, SourceUnit>,
    reader: StoreReader,
    compilation: Compilation,
  ): Promise<SourceUnit[]> {
    const loadSummaries = async (units: SourceUnit[]): Promise<(Summary | undefined)[]> =>
      (await readSummaries(reader, units)).map((stored, i) => this.indexed.get(units[i].name)?.summary ?? stored);
    const old = await loadSummaries([...changed, ...removed]);
    const changes = [...changed, ...removed].map((unit, index): SummaryChange => ({
      unit,
      before: this.shown.has(unit.name) ? old[index] : NO_DECLARATIONS,
      after: current.has(unit.name) ? compilation.summary(unit) : NO_DECLARATIONS,
    }));
    const { affected } = await invalidate({
      changes,
      reconfigured: [],
      modules: this.saved.project.modules,
      units: [...current.values()],
      loadSummaries,
      loadSdk: async () => compilation.sdk,
    });
    return affected;
  }
}
