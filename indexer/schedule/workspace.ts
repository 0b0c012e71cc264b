import type { EncodedUnit } from "../../store/encode.js";
import type { StoreReader } from "../../store/reader.js";
import type { Compilation, CompilationCache } from "./compilation.js";
import { Overlay, withUnsavedTexts } from "./overlay.js";
import { scanSources, type ScanRequest } from "./scan.js";
import { decodeSourceSet, type SourceSet } from "./source-set.js";
import type { SourceTexts } from "./source-texts.js";

/** What a session keeps in memory once it needs more than the store: trees, the last compilation, the overlay. */
export class Workspace {
  private cache: CompilationCache | undefined;
  private last: { state: string; compilation: Compilation } | undefined;
  private overlay: { state: string; records: Overlay } | undefined;
  private overlayTurn: Promise<unknown> = Promise.resolve();
  private lastScanned: SourceSet | undefined;

  constructor(private readonly root: string) {}

  /** A compilation that nobody else has used. */
  async compile(texts: SourceTexts): Promise<Compilation> {
    const { Compilation, CompilationCache } = await import("./compilation.js");
    this.cache ??= new CompilationCache();
    return new Compilation(texts, this.cache);
  }

  /** For the files on disk and the unsaved texts. The same object for as long as they stay the same. */
  async currentCompilation(request: ScanRequest, unsaved: ReadonlyMap<string, string>): Promise<Compilation> {
    const { sources, contents } = await scanSources({ ...request, previous: this.lastScanned ?? request.previous });
    this.lastScanned = sources;
    return this.sharedCompilation(sources.indexer, withUnsavedTexts(sources, unsaved, contents).texts);
  }

  /** The records that stand in for stored ones. Undefined if the store has fallen behind the files on disk. */
  overlayUnits(reader: StoreReader, unsaved: ReadonlyMap<string, string>): Promise<EncodedUnit[] | undefined> {
    const units = this.overlayTurn.then(async () => {
      const stored = await reader.sources();
      if (!stored) return [];
      const state = [stored.complete, stored.indexer, stored.project, stored.digests].join("\0");
      if (this.overlay?.state !== state)
        this.overlay = { state, records: new Overlay(decodeSourceSet(this.root, stored), stored.complete) };
      const { records } = this.overlay;
      const units = await records.catchUp(reader, unsaved, (texts) => this.sharedCompilation(stored.indexer, texts));
      if (!units) this.overlay = this.last = undefined;
      return units;
    });
    this.overlayTurn = units.catch(() => (this.overlay = undefined));
    return units;
  }

  private async sharedCompilation(indexer: string, texts: SourceTexts): Promise<Compilation> {
    const state = JSON.stringify([indexer, texts.project.modules, [...texts.digests.values()]]);
    if (this.last?.state !== state) this.last = { state, compilation: await this.compile(texts) };
    return this.last.compilation;
  }
}
