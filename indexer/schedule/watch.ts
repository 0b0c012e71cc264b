import { existsSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import type { Sources } from "../../proto/generated/store.js";
import type { DiscoveryOptions } from "../project/model.js";
import { userCatalogFolders } from "../sdk/folders.js";
import { matchesDisk, ROOT_ENTRY } from "./freshness.js";
import { FileEvents } from "./session/file-events.js";
import type { Session, UpdateResult } from "./session.js";

export interface WatchOptions {
  /** For the first update. Later ones keep the options of the last update, whoever made it. */
  discovery?: DiscoveryOptions;
  /** Called after the first update, and after each later one that changed something. */
  onUpdate?: (result: UpdateResult, milliseconds: number) => void;
  /** Called when a later update fails. The next change tries again. */
  onError?: (error: Error) => void;
}

/** A checkout sends events for a while; an update waits for this long a pause in them. */
const QUIET_MS = 25;
/** The size of project whose trees are parsed ahead of the first edit, in UTF-16 code units. */
const PREPARSE_LIMIT = 24 << 20;

/** Events only say that something may have changed. What did is found as for any update, so none can be missed. */
export class Watcher {
  private readonly events: FileEvents;
  private timer: NodeJS.Timeout | undefined;
  private last: Promise<unknown> = Promise.resolve();
  /** The update that has not begun yet, and so will see every change up to now. */
  private next: Promise<void> | undefined;
  /** The last time that the disk was found to match the store, with all of its entries watched. */
  private matched: { generation: number; version: string } | undefined;
  private isStopped = false;

  constructor(
    private readonly session: Session,
    private readonly options: WatchOptions,
  ) {
    this.events = new FileEvents(session.root, (error) => (error ? this.report(error) : this.schedule()));
  }

  async start(): Promise<void> {
    // If the first update fails, the root's own files are the likeliest to mend it.
    this.events.follow(ROOT_ENTRY);
    clearTimeout(this.timer);
    const first = this.update(this.options.discovery, true);
    this.last = first.catch(() => undefined);
    await first;
    this.preparse().catch((error: Error) => this.report(error));
  }

  /** Resolves once the changes up to now are in the index. */
  catchUp(): Promise<void> {
    clearTimeout(this.timer);
    this.next ??= this.last.then(async () => {
      this.next = undefined;
      if (!this.isStopped) await this.update(undefined, false).catch((error: Error) => this.report(error));
    });
    return (this.last = this.next);
  }

  /** Whether no file differs from `sources`, which this version of the store has. Mostly it needs to look at none. */
  async matchesDisk(sources: Sources, version: string | undefined): Promise<boolean> {
    const generation = await this.events.generation();
    if (this.matched && this.matched.generation === generation && this.matched.version === version) return true;
    if (!matchesDisk(this.session.root, sources)) return false;
    // Another process may have indexed the project with other options, and so with other entries.
    if (!this.events.follows(entriesOf(sources))) this.schedule();
    else if (generation !== undefined && version !== undefined) this.matched = { generation, version };
    return true;
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
    this.events.stop();
  }

  private schedule(): void {
    clearTimeout(this.timer);
    if (!this.isStopped) this.timer = setTimeout(() => void this.catchUp(), QUIET_MS);
  }

  private async update(discovery: DiscoveryOptions | undefined, isFirst: boolean): Promise<void> {
    const { root, store } = this.session;
    // An update would make the store again, and the root with it.
    if (!existsSync(root)) throw new Error(`the folder ${root} is gone, and is no longer watched`);
    const started = performance.now();
    const result = await this.session.update(discovery);
    const milliseconds = performance.now() - started;
    const sources = this.isStopped ? undefined : await store.read((reader) => reader.sources());
    if (sources) this.events.follow(entriesOf(sources));
    if (!this.isStopped && (isFirst || result.indexed.length + result.removed.length > 0))
      this.options.onUpdate?.(result, milliseconds);
  }

  private async preparse(): Promise<void> {
    if (this.isStopped) return;
    const compilation = await this.session.compilation();
    let length = 0;
    for (const { id, files } of compilation.texts.project.modules) {
      for (const path of files) {
        await setImmediate();
        if (this.isStopped || length > PREPARSE_LIMIT) return;
        if (compilation.texts.digests.has(path)) length += compilation.tree({ path, moduleId: id }).text.length;
      }
    }
  }

  private report(error: Error): void {
    if (!this.isStopped) this.options.onError?.(error);
  }
}

function entriesOf(sources: Sources): string {
  return [sources.paths, ...userCatalogFolders().map((folder) => `${folder}/`)].join("\0");
}
