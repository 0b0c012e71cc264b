import { realpathSync, watch, type FSWatcher } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import parcel from "@parcel/watcher";

/** Named outright, since the library would otherwise start a shell to look for Watchman. */
const BACKEND = ({ linux: "inotify", darwin: "fs-events", win32: "windows" } as Record<string, parcel.BackendType>)[
  process.platform
];

/** Tells when something may have changed below the root, or in the project's folders outside it. */
export class FileEvents {
  private subscription: Promise<parcel.AsyncSubscription> | undefined;
  /** Each is watched without its subfolders, since a link may lead into a folder as large as the home folder. */
  private readonly outside = new Map<string, FSWatcher>();
  private readonly touched = new Set<string>();
  private followed: string | undefined;
  private isStopped = false;

  constructor(
    private readonly root: string,
    private readonly storeFolder: string,
    private readonly onChange: (error?: Error) => void,
  ) {}

  async start(): Promise<void> {
    const { root } = this;
    const ignore = [this.storeFolder, join(root, ".git"), "**/node_modules/**"];
    const onEvents = (error: Error | null, events: parcel.Event[] = []): void => {
      for (const { type, path } of events) if (type !== "delete") this.touched.add(path);
      this.onChange(error ?? undefined);
    };
    this.subscription = this.unsubscribe().then(() => parcel.subscribe(root, onEvents, { ignore, backend: BACKEND }));
    await this.subscription;
  }

  /** The absolute paths that were made or changed, and have not been passed to `follow`. */
  touchedPaths(): ReadonlySet<string> {
    return new Set(this.touched);
  }

  /**
   * Watches all of `paths`, the NUL-separated files and folders that an update looked at after `touched` was taken.
   * What changed in a folder before it was watched is unknown, so each new watch counts as a change.
   */
  async follow(paths: string, touched: ReadonlySet<string>): Promise<void> {
    if (this.isStopped) return;
    for (const path of touched) this.touched.delete(path);
    const entries = paths.split("\0");
    const folders = entries.filter((path) => path.endsWith("/"));
    // On Linux the library does not watch the subfolders of a folder that arrives whole.
    const hasNewFolder = folders.some((path) => touched.has(resolve(this.root, path)));
    const hasNewOutside = (hasNewFolder || paths !== this.followed) && this.watchOutside(entries);
    this.followed = paths;
    if (hasNewFolder) await this.start();
    if (hasNewFolder || hasNewOutside) this.onChange();
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    this.watchOutside([]);
    await this.unsubscribe();
  }

  private async unsubscribe(): Promise<void> {
    await (await this.subscription?.catch(() => undefined))?.unsubscribe();
  }

  /** True if a folder is watched that was not. */
  private watchOutside(paths: string[]): boolean {
    const wanted = new Set(paths.flatMap((path) => this.outsideFolderOf(path) ?? []));
    for (const folder of this.outside.keys()) if (!wanted.has(folder)) this.forget(folder);
    const sizeBefore = this.outside.size;
    for (const folder of wanted) {
      if (this.outside.has(folder)) continue;
      try {
        const watcher = watch(folder, () => this.onChange());
        this.outside.set(folder, watcher.on("error", this.onChange));
      } catch (error) {
        this.onChange(error as Error);
      }
    }
    return this.outside.size > sizeBefore;
  }

  private forget(folder: string): void {
    this.outside.get(folder)!.close();
    this.outside.delete(folder);
  }

  private outsideFolderOf(path: string): string | undefined {
    let real: string;
    try {
      real = realpathSync.native(resolve(this.root, path));
    } catch {
      // A project may name a file that is not there.
      return undefined;
    }
    const folder = path.endsWith("/") ? real : dirname(real);
    return (folder + sep).startsWith(join(this.root, sep)) ? undefined : folder;
  }
}
