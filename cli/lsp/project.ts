import type { Location } from "vscode-languageserver";
import { locate } from "../../indexer/schedule/freshness.js";
import type { QueryContext } from "../../query/lookups/context.js";
import type { Place } from "../../query/lookups/rows.js";
import { SwiftIndex } from "../../query/swift-index.js";
import type { StoreReader } from "../../store/reader.js";
import { Readers } from "./readers.js";
import { TextCache, Texts } from "./texts.js";
import { Uris, realPath } from "./uris.js";

export interface ProjectEvents {
  /** `done` equals `total` when an update ends, however it ends. */
  onProgress(done: number, total: number): void;
  onWarning(message: string): void;
}

/** The index and the texts at one moment. */
export interface View extends QueryContext {
  lines: Texts;
  location(place: Place, name: string): Location;
}

/** One root: its index, kept up to date, and the editor's texts of its files. */
export class Project {
  readonly index: SwiftIndex;
  readonly uris: Uris;
  /** Whether the first update has yet to end. */
  isIndexing = true;
  private readonly cache: TextCache;
  private readonly open = new Map<string, string>();
  /** Replaced, never changed, so that it can tell one state from the next. */
  private unsaved: ReadonlyMap<string, string> = new Map();
  private readonly readers: Readers;
  /** The texts as they were last shared. They hold while the disk is in this state and the editor changes nothing. */
  private shared: { disk: object; texts: Texts } | undefined;
  private edits = 0;
  private links: { listing: string; byRealPath: Map<string, string[]> } | undefined;
  private readonly indexed: Promise<void>;

  constructor(
    readonly folder: string,
    store: string | undefined,
    events: ProjectEvents,
  ) {
    this.index = new SwiftIndex({
      root: folder,
      store,
      onWarning: events.onWarning,
      onProgress: ({ done, total }) => {
        if (done < total || !this.isIndexing) events.onProgress(done, total);
      },
    });
    this.uris = new Uris(this.index.root, folder);
    this.readers = new Readers(this.index.session, () => this.unsaved);
    this.cache = new TextCache(this.index.root);
    const onError = ({ message }: Error): void => {
      events.onWarning(message);
      if (!this.isIndexing) events.onProgress(0, 0);
    };
    // A request checks the files for itself, so it is right even where watching failed.
    this.indexed = this.index.session
      .watch({ onError })
      .catch(onError)
      .then(() => {
        this.isIndexing = false;
        events.onProgress(0, 0);
      });
  }

  /** With no text, the editor has closed the file. */
  setText(path: string, text: string | undefined): void {
    const count = this.open.size;
    this.shared = undefined;
    this.edits++;
    if (text === undefined) this.open.delete(path);
    else this.open.set(path, text.replace(/^\ufeff/, ""));
    if (count !== this.open.size) this.index.session.prioritize(this.open.keys());
  }

  /** Answers from the whole index, which it waits for. */
  async read<Result>(action: (view: View) => Promise<Result>): Promise<Result> {
    await this.indexed;
    const disk = await this.readers.diskState();
    if (!disk || this.shared?.disk !== disk) {
      const { edits } = this;
      await this.shareUnsavedTexts();
      this.shared = disk && edits === this.edits ? { disk, texts: this.texts() } : undefined;
    }
    return this.readers.read(disk, (reader, isSettled) =>
      action(this.viewOf(reader, isSettled ? this.shared?.texts : undefined)),
    );
  }

  async close(): Promise<void> {
    await this.index.close();
    this.readers.close();
  }

  /** For what one file's record decides. During the first update, that file is indexed by itself, at once. */
  async readFile<Result>(path: string, action: (view: View) => Promise<Result>): Promise<Result> {
    if (!this.isIndexing) return this.read(action);
    await this.shareUnsavedTexts();
    const { readerOfFile } = await import("../../query/analysis/single-file.js");
    return action(this.viewOf(await readerOfFile(this.index, path)));
  }

  /** For what the front end answers, which needs no index. */
  async withTexts<Result>(action: (texts: Texts) => Promise<Result>): Promise<Result> {
    await this.shareUnsavedTexts();
    return action(this.texts());
  }

  private texts(): Texts {
    return new Texts(this.index.root, this.cache, (path) => this.index.session.unsavedText(path));
  }

  private viewOf(reader: StoreReader, lines = this.texts()): View {
    const location = (place: Place, name: string): Location => ({
      uri: this.uris.uriOf(place.path),
      range: lines.token(place, name),
    });
    return { reader, root: this.index.root, session: this.index.session, lines, location };
  }

  /** An open text that equals its file is left to the store. The file may have changed since the last request. */
  private async shareUnsavedTexts(): Promise<void> {
    const differs = ([path, text]: [string, string]): boolean => text !== this.cache.saved(path).text;
    const spellings = [...this.open].some(differs) ? await this.pathsByRealPath() : undefined;
    const { session, root } = this.index;
    const unsaved = new Map<string, string>();
    for (const [opened, text] of [...this.open].filter(differs))
      for (const path of spellings?.get(realPath(locate(root, opened))) ?? [opened]) unsaved.set(path, text);
    if (unsaved.size === this.unsaved.size && [...unsaved].every(([path, text]) => this.unsaved.get(path) === text))
      return;
    for (const path of [...this.unsaved.keys(), ...unsaved.keys()]) session.setUnsavedText(path, unsaved.get(path));
    this.unsaved = unsaved;
  }

  /** A linked file is indexed under each link to it. */
  private async pathsByRealPath(): Promise<Map<string, string[]>> {
    const { session, root } = this.index;
    const listing = (await session.store.read((reader) => reader.sources(), { rebuilds: true }))?.paths ?? "";
    if (this.links?.listing !== listing) {
      const byRealPath = new Map<string, string[]>();
      for (const path of listing.split("\0").filter((each) => each.endsWith(".swift"))) {
        const real = realPath(locate(root, path));
        byRealPath.set(real, [...(byRealPath.get(real) ?? []), path]);
      }
      this.links = { listing, byRealPath };
    }
    return this.links.byRealPath;
  }
}
