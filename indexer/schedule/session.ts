import { realpathSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { defaultStoreLocation, type StoreLocation } from "../../store/location.js";
import { StoreReader } from "../../store/reader.js";
import { Store } from "../../store/store.js";
import { STORE_FOLDER } from "../project/markers.js";
import type { DiscoveryOptions } from "../project/model.js";
import { findProjectRoot } from "../project/root.js";
import type { Compilation } from "./compilation.js";
import { isUpToDate } from "./freshness.js";
import type { Watcher, WatchOptions } from "./watch.js";
import type { Workspace } from "./workspace.js";

export interface SessionOptions {
  /** By default, the project that encloses the working directory. */
  root?: string;
  /** By default, `.swiftdex` in the root. */
  store?: string;
  /** The most threads to index on. By default, as many as the cores and the memory allow. */
  jobs?: number;
  /** Called with `done` 0 when indexing begins, and after each file. */
  onProgress?: (progress: { done: number; total: number }) => void;
  onWarning?: (message: string) => void;
}

export interface UpdateResult {
  /** How many source files the project has. */
  files: number;
  /** Paths, once for each module that has the file. */
  indexed: string[];
  removed: string[];
}

export interface ReadOptions {
  /** Whether to bring the index up to date first, as is the default. If not, it answers even during an update. */
  update?: boolean;
}

/**
 * A project and its store. Paths are relative to the root, with `/`.
 * Until something must be indexed it loads nothing but the store, so that a query starts quickly.
 */
export class Session {
  readonly root: string;
  readonly store: Store;
  private readonly unsaved = new Map<string, string>();
  private readonly urgent = new Set<string>();
  private readonly running = new Set<Promise<unknown>>();
  private workspace: Promise<Workspace> | undefined;
  private watcher: Watcher | undefined;
  private isClosing = false;

  constructor(private readonly options: SessionOptions = {}) {
    this.root = existingFolder(options.root ?? findProjectRoot("."));
    const { path, warning }: StoreLocation =
      options.store === undefined
        ? defaultStoreLocation(this.root, join(this.root, STORE_FOLDER))
        : { path: resolve(options.store) };
    if (warning) options.onWarning?.(warning);
    this.store = new Store(
      path,
      {
        onWarning: options.onWarning,
        // A watcher has its trees in memory, so it catches up sooner than a process that has just started.
        beforeOthersUpdate: async () => this.watcher?.catchUp(),
      },
      this.root,
    );
  }

  /** Brings the index up to date. Without `discovery`, the options of the last update stand. */
  async update(discovery?: DiscoveryOptions): Promise<UpdateResult> {
    const result: UpdateResult = { files: 0, indexed: [], removed: [] };
    await this.store.repairing(async () => {
      const sources = await this.store.read((reader) => reader.sources(), { rebuilds: true });
      if (isUpToDate(this.root, sources, discovery)) result.files = sources!.files;
      else await this.runUpdate(discovery, result);
    });
    return result;
  }

  /** Runs `action` on the index as it is at one moment, unsaved texts included. It may be run more than once. */
  read<Result>(action: (reader: StoreReader) => Promise<Result>, { update = true }: ReadOptions = {}): Promise<Result> {
    const attempt = async (checksFiles: boolean): Promise<{ result: Result } | undefined> =>
      this.store.read(
        async (reader) => {
          const sources = update ? await reader.sources() : undefined;
          if (update && (!sources || (checksFiles && !isUpToDate(this.root, sources)))) return undefined;
          if (this.unsaved.size === 0) return { result: await action(reader) };
          const overlay = await (await this.loadWorkspace()).overlayUnits(reader, new Map(this.unsaved));
          return overlay && { result: await action(new StoreReader(reader.snapshot, overlay)) };
        },
        { rebuilds: update || this.running.size > 0 },
      );
    const answer = async (): Promise<Result> => {
      let answered = await attempt(true);
      while (!answered) {
        await this.runUpdate(undefined, { files: 0, indexed: [], removed: [] });
        answered = await attempt(false);
      }
      return answered.result;
    };
    return update ? this.store.repairing(answer) : answer();
  }

  /** Answers from now on as if the file had this text, or, with none, its text on disk. Nothing of it is stored. */
  setUnsavedText(path: string, text: string | undefined): void {
    if (text === undefined) this.unsaved.delete(path);
    else this.unsaved.set(path, text);
  }

  unsavedText(path: string): string | undefined {
    return this.unsaved.get(path);
  }

  /** Has these files indexed and written before any others, by the update under way and by later ones. */
  prioritize(paths: Iterable<string>): void {
    this.urgent.clear();
    for (const path of paths) this.urgent.add(path);
  }

  /** The front end for the files on disk, the unsaved texts and `standIns`. It needs no index, and writes none. */
  async compilation(standIns: Iterable<[path: string, text: string]> = []): Promise<Compilation> {
    const { root } = this;
    const { decodeSourceSet } = await import("./source-set.js");
    const stored = this.store.folder.exists()
      ? await this.store.read((reader) => reader.sources(), { rebuilds: true })
      : undefined;
    const request = {
      root,
      storeFolder: this.store.folder.path,
      previous: stored && decodeSourceSet(root, stored),
      options: stored && (JSON.parse(stored.options) as DiscoveryOptions),
    };
    return (await this.loadWorkspace()).currentCompilation(request, new Map([...this.unsaved, ...standIns]));
  }

  /** Updates the index now and whenever a file changes, until the session is closed. Resolves after the first update. */
  async watch(options: WatchOptions = {}): Promise<void> {
    const { Watcher } = await import("./watch.js");
    if (this.watcher) throw new Error("this session is already watching");
    if (this.isClosing) return;
    this.watcher = new Watcher(this, options);
    await this.watcher.start();
  }

  /** An update that is under way stops after the files in hand; the next one takes it up. */
  async close(): Promise<void> {
    this.isClosing = true;
    await this.watcher?.stop();
    await this.store.close();
    await Promise.allSettled(this.running);
  }

  private runUpdate(options: DiscoveryOptions | undefined, result: UpdateResult): Promise<void> {
    const running = this.store.update(async (store) => {
      const [{ updateStore }, workspace] = await Promise.all([import("./update.js"), this.loadWorkspace()]);
      await updateStore(store, {
        root: this.root,
        storeFolder: this.store.folder.path,
        options,
        jobs: this.options.jobs,
        urgent: this.urgent,
        isStopped: () => this.isClosing,
        compile: (texts) => workspace.compile(texts),
        onProgress: (done, total) => this.options.onProgress?.({ done, total }),
        onWarning: (message) => this.options.onWarning?.(message),
        onRemoved: (paths) => paths.forEach((path) => result.removed.push(path)),
        onWritten: (paths) => result.indexed.push(...paths),
      });
      result.files = (await store.read((reader) => reader.sources()))!.files;
    });
    this.running.add(running);
    return running.finally(() => this.running.delete(running));
  }

  private loadWorkspace(): Promise<Workspace> {
    return (this.workspace ??= import("./workspace.js").then(({ Workspace }) => new Workspace(this.root)));
  }
}

function existingFolder(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Error(`there is no folder ${path}`);
  if (!stats.isDirectory()) throw new Error(`${path} is not a folder`);
  return realpathSync.native(path);
}
