import type { DiscoveryOptions } from "../../indexer/project/model.js";
import { locate } from "../../indexer/schedule/freshness.js";
import type { QueryContext } from "../../query/lookups/context.js";
import { SwiftIndex } from "../../query/swift-index.js";
import { Texts } from "./texts.js";
import { Uris, realPath } from "./uris.js";

export interface FolderEvents {
  /** `done` equals `total` when an update ends, however it ends. */
  onProgress(done: number, total: number): void;
  onWarning(message: string): void;
  /** Files have changed on disk. */
  onUpdate(): void;
}

/** The index and the texts at one moment. */
export interface View extends QueryContext {
  lines: Texts;
}

/** One folder of the editor. Its session keeps the index up to date, and holds the editor's texts. */
export class Folder {
  readonly index: SwiftIndex;
  readonly uris: Uris;
  /** Whether the first update has yet to end. Another process's update may hold it up. */
  isIndexing = true;
  private readonly open = new Set<string>();

  constructor(
    readonly directory: string,
    store: string | undefined,
    events: FolderEvents,
    discovery?: DiscoveryOptions,
  ) {
    this.index = new SwiftIndex({
      root: directory,
      store,
      onWarning: events.onWarning,
      onProgress: ({ done, total }) => {
        if (done < total || !this.isIndexing) events.onProgress(done, total);
      },
    });
    this.uris = new Uris(this.index.root, directory);
    const onError = ({ message }: Error): void => {
      events.onWarning(message);
      if (!this.isIndexing) events.onProgress(0, 0);
    };
    // A request checks the files for itself, so it is right even where watching failed.
    void this.index.session
      .watch({ discovery, onError, onUpdate: events.onUpdate })
      .catch(onError)
      .then(() => {
        this.isIndexing = false;
        events.onProgress(0, 0);
      });
  }

  /** With no text, the editor has closed the file. */
  setText(path: string, text: string | undefined): void {
    const { session } = this.index;
    const count = this.open.size;
    if (text === undefined) this.open.delete(path);
    else this.open.add(path);
    session.setUnsavedText(path, text?.replace(/^\ufeff/, ""));
    if (count !== this.open.size) session.prioritize(this.open);
  }

  /** The path by which the editor has this file open, which may be another link to it. Else the same path. */
  openPathOf(path: string): string {
    const { root } = this.index;
    return this.open.has(path)
      ? path
      : ([...this.open].find((each) => realPath(locate(root, each)) === realPath(locate(root, path))) ?? path);
  }

  /** The texts as they are now. */
  texts(): Texts {
    return new Texts(this.index.session, this.uris);
  }

  read<Result>(action: (view: View) => Promise<Result>): Promise<Result> {
    return this.index.query((context) => action({ ...context, lines: this.texts() }));
  }

  /** For what one file's record decides, which need not wait for the first update. */
  async readFile<Result>(path: string, action: (view: View) => Promise<Result>): Promise<Result> {
    if (!this.isIndexing) return this.read(action);
    const { root, session } = this.index;
    const { readerOfFile } = await import("../../query/analysis/single-file.js");
    return action({ reader: await readerOfFile(this.index, path), root, session, lines: this.texts() });
  }

  close(): Promise<void> {
    return this.index.close();
  }
}
