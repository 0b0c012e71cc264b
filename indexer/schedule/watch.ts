import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import parcel from "@parcel/watcher";
import type { DiscoveryOptions } from "../project/model.js";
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
  private subscription: Promise<parcel.AsyncSubscription> | undefined;
  private timer: NodeJS.Timeout | undefined;
  private last: Promise<unknown> = Promise.resolve();
  /** The update that has not begun yet, and so will see every change up to now. */
  private next: Promise<void> | undefined;
  private isStopped = false;

  constructor(
    private readonly session: Session,
    private readonly options: WatchOptions,
  ) {}

  async start(): Promise<void> {
    const { root, store } = this.session;
    const ignore = [store.folder.database, join(root, ".git"), "**/node_modules/**"];
    const onEvents = (error: Error | null): void => {
      if (error) this.options.onError?.(error);
      clearTimeout(this.timer);
      if (!this.isStopped) this.timer = setTimeout(() => void this.catchUp(), QUIET_MS);
    };
    this.subscription = parcel.subscribe(root, onEvents, { ignore, backend: BACKEND });
    const first = this.subscription.then(() => this.update(this.options.discovery, true));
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

  async stop(): Promise<void> {
    this.isStopped = true;
    clearTimeout(this.timer);
    await (await this.subscription?.catch(() => undefined))?.unsubscribe();
  }

  private async update(discovery: DiscoveryOptions | undefined, isFirst: boolean): Promise<void> {
    const started = performance.now();
    const result = await this.session.update(discovery);
    if (!this.isStopped && (isFirst || result.indexed.length + result.removed.length > 0))
      this.options.onUpdate?.(result, performance.now() - started);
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

/** Named outright, since the library would otherwise start a shell to look for Watchman. */
const BACKEND = ({ linux: "inotify", darwin: "fs-events", win32: "windows" } as Record<string, parcel.BackendType>)[
  process.platform
];
