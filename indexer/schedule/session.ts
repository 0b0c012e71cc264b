import { realpathSync, statSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import type { Sources } from "../../proto/generated/store.js";
import { defaultStoreLocation, type StoreLocation } from "../../store/location.js";
import type { StoreReader } from "../../store/reader.js";
import { pathsLeadingTo } from "../../store/links.js";
import { Store } from "../../store/store.js";
import { STORE_FOLDER } from "../project/markers.js";
import type { DiscoveryOptions, Project } from "../project/model.js";
import { findProjectRoot } from "../project/root.js";
import type { Compilation } from "./compilation.js";
import { Excerpts } from "./demand/excerpts.js";
import { MissingRecords } from "./demand/missing-records.js";
import type { OnDemandReader } from "./demand/reader.js";
import { isUpToDate, matchesDisk } from "./freshness.js";
import type { Scan } from "./scan.js";
import type { FrontEnd } from "./session/front-end.js";
import { Texts } from "./session/texts.js";
import { Updater } from "./session/updater.js";
import { Views } from "./session/views.js";
import { indexerVersion } from "./version.js";
import type { Watcher, WatchOptions } from "./watch.js";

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

/** A query that comes back for more files this often is better served by indexing them all. */
const MAX_ROUNDS = 32;

/**
 * A project and its store, and the one owner of what is current: the watcher, the unsaved texts and the last
 * compilation. Paths are relative to the root, with `/`.
 * Until something must be indexed it loads nothing but the store, so that a query starts quickly.
 */
export class Session {
  readonly root: string;
  readonly store: Store;
  private readonly texts: Texts;
  private readonly views: Views;
  private readonly updater: Updater;
  private frontEnd: Promise<FrontEnd> | undefined;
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
        vouches: (root, version) => this.vouches(root, version).catch(() => false),
      },
      this.root,
    );
    this.texts = new Texts(this.root);
    const excerpts = new Excerpts(() => this.compilation());
    this.views = new Views(
      this.root,
      this.texts,
      () => this.loadFrontEnd(),
      () => (this.updater.isFillingIn ? excerpts : undefined),
    );
    this.updater = new Updater(this.root, this.store, options, () => this.loadFrontEnd());
  }

  /**
   * Brings the index up to date, but for the files of dependencies, which wait until a lookup needs them.
   * Without `discovery`, the options of the last update stand.
   */
  async update(discovery?: DiscoveryOptions): Promise<UpdateResult> {
    const result: UpdateResult = { files: 0, indexed: [], removed: [] };
    await this.store.repairing(async () => {
      const sources = await this.store.read((reader) => reader.sources(), { rebuilds: true });
      if (isUpToDate(this.root, sources, discovery)) result.files = sources!.files;
      else await this.updater.run("project", discovery, result);
    });
    return result;
  }

  /**
   * Runs `action` on the index as it is at one moment, unsaved texts included. Each lookup gives what the whole index
   * would. If it needs files that have yet to be indexed, they are, and `action` is run again.
   */
  read<Result>(action: (reader: StoreReader) => Promise<Result>, { update = true }: ReadOptions = {}): Promise<Result> {
    const attempt = async (fresh: StoreReader, checksDisk: boolean): Promise<Result> => {
      const stored = this.views.ofStore(fresh);
      if (update && !(await this.canAnswer(stored, checksDisk))) throw new MissingRecords();
      const reader = await this.views.withTexts(stored, update);
      const [outcome] = await Promise.allSettled([action(reader)]);
      const { missing } = reader as StoreReader & Partial<Pick<OnDemandReader, "missing">>;
      if (missing || outcome.status === "rejected") throw missing ?? (outcome as PromiseRejectedResult).reason;
      return outcome.value;
    };
    const answer = async (): Promise<Result> => {
      if (!update && !this.updater.isRunning) await this.finishDeferred();
      for (let round = 0; ; round++) {
        try {
          const rebuilds = update || this.updater.isRunning;
          const read = (): Promise<Result> => this.store.read((reader) => attempt(reader, round === 0), { rebuilds });
          return await this.updater.requests.during(read);
        } catch (error) {
          if (!(error instanceof MissingRecords)) throw error;
          if (round === MAX_ROUNDS) await this.updater.run("everything");
          else await this.supply(error.paths);
        }
      }
    };
    return update ? this.store.repairing(answer) : answer();
  }

  /** Runs `action` on the store as it is, once the files that were left for later have been indexed. */
  async readStored<Result>(action: (reader: StoreReader) => Promise<Result>): Promise<Result> {
    await this.finishDeferred();
    return this.store.read((reader) => action(this.views.ofStore(reader)));
  }

  /**
   * Answers from now on as if the file had this text, or, with none, its text on disk. Nothing of it is stored.
   * It holds for every link to the file. A file on disk that the project leaves out stays out.
   */
  setUnsavedText(path: string, text: string | undefined): void {
    this.texts.setOpen(path, text);
  }

  unsavedText(path: string): string | undefined {
    return this.texts.openText(path);
  }

  /** Of the unsaved text, or else of the file, without their line breaks. */
  linesOf(path: string): readonly string[] {
    return this.texts.lines(path);
  }

  /** Has these files indexed and written before any others, by the update under way and by later ones. */
  prioritize(paths: Iterable<string>): void {
    this.updater.requests.prioritize(paths);
  }

  /** The front end for the files on disk, the unsaved texts and `standIns`. It needs no index, and writes none. */
  async compilation(standIns: Iterable<[path: string, text: string]> = []): Promise<Compilation> {
    const [{ encodeLinks }, { withUnsavedTexts }, frontEnd, { sources, contents }] = await Promise.all([
      import("./source-set.js"),
      import("./session/overlay.js"),
      this.loadFrontEnd(),
      this.scan(),
    ]);
    const unsaved = this.texts.unsaved((realPath) =>
      pathsLeadingTo(realPath, encodeLinks(sources)).filter((path) => sources.entries.has(path)),
    );
    const { texts } = withUnsavedTexts(sources, new Map([...unsaved, ...standIns]), contents);
    return frontEnd.compilation(sources.indexer, texts);
  }

  /** Whether one of the project's modules has this file, by any path. It needs no index, and writes none. */
  async hasFile(absolutePath: string): Promise<boolean> {
    const real = relative(this.root, realpathSync.native(absolutePath)).replaceAll(sep, "/");
    const isIn = ({ modules }: Project, links: string[]): boolean =>
      pathsLeadingTo(real, links).some((path) => modules.some(({ files }) => files.includes(path)));
    const stored = await this.storedSources();
    if (stored && isIn(JSON.parse(stored.project) as Project, stored.links)) return true;
    const [{ encodeLinks }, { sources }] = await Promise.all([import("./source-set.js"), this.scan()]);
    return isIn(sources.project, encodeLinks(sources));
  }

  /** Empties the store. The next update starts from nothing, not even from another checkout's store. */
  async discardIndex(): Promise<void> {
    this.updater.mayCopySibling = false;
    await this.store.empty();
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
    this.updater.stop();
    this.watcher?.stop();
    await this.store.close();
    await this.updater.idle();
  }

  /** Whether the store knows which of its records are stale, and has a note that it owes them. */
  private async canAnswer(stored: StoreReader, checksDisk: boolean): Promise<boolean> {
    const sources = await stored.sources();
    if (!sources || !(sources.complete || sources.deferred)) return false;
    if (!checksDisk) return true;
    if (this.watcher) return this.watcher.matchesDisk(sources, stored.snapshot.version);
    if (await stored.snapshot.isVouchedFor?.(this.root)) return sources.indexer === indexerVersion();
    return matchesDisk(this.root, sources);
  }

  private async vouches(root: string, version: string): Promise<boolean> {
    const { watcher } = this;
    if (!watcher || root !== this.root) return false;
    return this.store.read(async (reader) => {
      const sources = reader.snapshot.version === version && (await this.views.ofStore(reader).sources());
      return !!sources && watcher.matchesDisk(sources, version);
    });
  }

  private async supply(paths: readonly string[] | undefined): Promise<void> {
    const rest = await (paths && this.views.supply(paths))?.catch((error: unknown) => {
      if (error instanceof MissingRecords) return undefined;
      throw error;
    });
    if (rest?.length !== 0) await this.updater.serve(rest);
  }

  private async finishDeferred(): Promise<void> {
    const sources = await this.store.read((reader) => this.views.ofStore(reader).sources());
    if (sources?.deferred) await this.updater.run("everything");
  }

  /** Undefined where there is no store, which this does not make. */
  private async storedSources(): Promise<Sources | undefined> {
    if (!this.store.folder.exists()) return undefined;
    return this.store.read((reader) => this.views.ofStore(reader).sources(), { rebuilds: true });
  }

  private async scan(): Promise<Scan> {
    const { root, store } = this;
    const [{ decodeSourceSet }, frontEnd] = await Promise.all([import("./source-set.js"), this.loadFrontEnd()]);
    const stored = await this.storedSources();
    const options = stored && (JSON.parse(stored.options) as DiscoveryOptions);
    return frontEnd.scan(
      { root, storeFolder: store.folder.path, options },
      () => stored && decodeSourceSet(root, stored),
    );
  }

  private loadFrontEnd(): Promise<FrontEnd> {
    return (this.frontEnd ??= import("./session/front-end.js").then(({ FrontEnd }) => new FrontEnd()));
  }
}

function existingFolder(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Error(`there is no folder ${path}`);
  if (!stats.isDirectory()) throw new Error(`${path} is not a folder`);
  return realpathSync.native(path);
}
