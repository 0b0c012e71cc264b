import type { Sources } from "../../../proto/generated/store.js";
import { parseUnitName } from "../../../store/keys.js";
import { StoreReader } from "../../../store/reader.js";
import { pathsLeadingTo } from "../../../store/links.js";
import type { Project } from "../../project/model.js";
import type { Demand } from "../demand/reader.js";
import { MissingRecords } from "../demand/missing-records.js";
import type { Spellings } from "../demand/spellings.js";
import { locate } from "../freshness.js";
import type { FrontEnd } from "./front-end.js";
import type { Overlay, OverlayState } from "./overlay.js";
import { readSource, type Texts } from "./texts.js";

const NO_TEXTS: ReadonlyMap<string, string> = new Map();

/**
 * Makes a session's readers: over the store, with the unsaved texts' records on top, and aware of the files that wait
 * to be indexed. While nothing changes, each reader has what the one before it decoded.
 */
export class Views {
  private stored: StoreReader | undefined;
  private last: { stored: object; revision: number; isOnDemand: boolean; reader: StoreReader } | undefined;
  private overlay: { sources: string; records: Overlay } | undefined;
  private spellings: { sources: string; files: Spellings } | undefined;
  /** The overlay takes one step at a time. */
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly root: string,
    private readonly texts: Texts,
    private readonly frontEnd: () => Promise<FrontEnd>,
    private readonly excerpts: Demand["excerpts"],
  ) {}

  /** The store alone. */
  ofStore(fresh: StoreReader): StoreReader {
    const { snapshot } = fresh;
    const isSame = snapshot.version !== undefined && snapshot.version === this.stored?.snapshot.version;
    return (this.stored = isSame ? this.stored!.over(snapshot) : fresh);
  }

  /** Unless `isOnDemand`, the store's stale records are shown as they are. */
  async withTexts(stored: StoreReader, isOnDemand: boolean): Promise<StoreReader> {
    const { last } = this;
    const { revision } = this.texts;
    if (last?.stored === stored.state && last.revision === revision && last.isOnDemand === isOnDemand)
      return last.reader.over(stored.snapshot);
    if (!isOnDemand && !this.texts.hasOpen) return stored;
    return this.inTurn(async () => {
      const reader = await this.build(stored, isOnDemand);
      if (revision === this.texts.revision) this.last = { stored: stored.state, revision, isOnDemand, reader };
      return reader.over(stored.snapshot);
    });
  }

  /** Indexes those of the files that unsaved texts affect, and gives the rest, which are for the store to index. */
  async supply(paths: readonly string[]): Promise<readonly string[]> {
    if (!this.overlay) return paths;
    return this.inTurn(async () => {
      const records = this.overlay?.records;
      const affected = new Set(paths.filter((path) => records?.awaits(path)));
      this.last = undefined;
      if (affected.size > 0 && !(await records!.index(affected))) throw new MissingRecords();
      return paths.filter((path) => !affected.has(path));
    });
  }

  private async build(stored: StoreReader, isOnDemand: boolean): Promise<StoreReader> {
    const sources = await stored.sources();
    if (!sources) return stored;
    const unsaved = this.texts.hasOpen ? this.texts.unsaved(indexedPathsIn(sources)) : NO_TEXTS;
    if (unsaved.size === 0) this.overlay = undefined;
    const overlay = unsaved.size > 0 ? await this.advanceOverlay(stored, sources, unsaved) : undefined;

    const backlog = new Map<string, Uint8Array | undefined>();
    for (const [name, filter] of isOnDemand && !sources.complete ? await stored.staleMarks() : []) {
      const { path } = parseUnitName(name);
      backlog.set(path, backlog.has(path) && !backlog.get(path) ? undefined : filter);
    }
    for (const { path } of overlay?.units ?? []) backlog.delete(path);
    for (const path of overlay?.waiting ?? []) backlog.set(path, undefined);
    if (backlog.size === 0) {
      this.spellings = undefined;
      return overlay ? new StoreReader(stored.snapshot, overlay.units) : stored;
    }

    const [{ Candidates }, { Spellings }, { OnDemandReader }] = await Promise.all([
      import("../demand/candidates.js"),
      import("../demand/spellings.js"),
      import("../demand/reader.js"),
    ]);
    if (this.spellings?.sources !== sources.digests) {
      const files = new Spellings((path) => readSource(locate(this.root, path)));
      this.spellings = { sources: sources.digests, files };
    }
    const modules = overlay?.modules ?? (JSON.parse(sources.project) as Project).modules;
    const candidates = new Candidates(backlog, modules, this.spellings.files.with(unsaved));
    return new OnDemandReader(stored.snapshot, overlay?.units ?? [], {
      backlog,
      candidates,
      satisfied: new Set(),
      excerpts: this.excerpts,
    });
  }

  private async advanceOverlay(
    stored: StoreReader,
    sources: Sources,
    unsaved: ReadonlyMap<string, string>,
  ): Promise<OverlayState> {
    const [{ Overlay }, { decodeSourceSet }] = await Promise.all([import("./overlay.js"), import("../source-set.js")]);
    // Once the store is complete, its summaries tell better what an edit affects, so the overlay starts again.
    const key = [sources.complete, sources.indexer, sources.project, sources.digests].join("\0");
    if (this.overlay?.sources !== key)
      this.overlay = { sources: key, records: new Overlay(decodeSourceSet(this.root, sources), await this.frontEnd()) };
    return this.overlay.records.advance(stored, unsaved);
  }

  /** A step that fails may leave the overlay half done. */
  private inTurn<Result>(step: () => Promise<Result>): Promise<Result> {
    const result = this.turn.then(step);
    this.turn = result.catch(() => (this.overlay = this.last = undefined));
    return result;
  }
}

/** Gives, for a real path, those of the store's sources that lead to it. */
function indexedPathsIn(sources: Sources): (realPath: string) => string[] {
  return (realPath) =>
    pathsLeadingTo(realPath, sources.links).filter((path) => `\0${sources.paths}\0`.includes(`\0${path}\0`));
}
