import type { Store } from "../../../store/store.js";
import type { DiscoveryOptions } from "../../project/model.js";
import type { Goal } from "../demand/division.js";
import type { SessionOptions, UpdateResult } from "../session.js";
import type { FrontEnd } from "./front-end.js";
import { Requests } from "./requests.js";

/** Runs a session's updates, one at a time with those of other processes. */
export class Updater {
  readonly requests = new Requests();
  /** Whether an empty store may start from that of another checkout. One that the user names never does. */
  mayCopySibling: boolean;
  private readonly running = new Map<Promise<unknown>, Goal>();
  private isStopped = false;

  constructor(
    private readonly root: string,
    private readonly store: Store,
    private readonly options: SessionOptions,
    private readonly frontEnd: () => Promise<FrontEnd>,
  ) {
    this.mayCopySibling = options.store === undefined;
  }

  get isRunning(): boolean {
    return this.running.size > 0;
  }

  /** Whether an update is under way that will index the project's files whether or not a query asks for them. */
  get isFillingIn(): boolean {
    return [...this.running.values()].some((goal) => goal !== "answer");
  }

  /** Adds to `result` as it goes, so that it also has what an attempt that failed did. */
  run(goal: Goal, options?: DiscoveryOptions, result?: UpdateResult): Promise<void> {
    const { root, requests } = this;
    const running = this.store
      .update(async (store) => {
        const [{ updateStore }, frontEnd] = await Promise.all([import("../update.js"), this.frontEnd()]);
        const isEmpty = !(await store.read((reader) => reader.sources()));
        if (isEmpty && this.options.store === undefined) {
          const siblings = await import("../siblings.js");
          if (this.mayCopySibling) await siblings.copyFromSibling(root, store);
          siblings.registerCheckout(root);
        }
        await updateStore(store, {
          root,
          storeFolder: this.store.folder.path,
          goal,
          // Never those of a sibling.
          options: options ?? (isEmpty ? {} : undefined),
          jobs: this.options.jobs,
          frontEnd,
          requests,
          isStopped: () => this.isStopped,
          onProgress: (done, total) => this.options.onProgress?.({ done, total }),
          onWarning: (message) => this.options.onWarning?.(message),
          onRemoved: (paths) => paths.forEach((path) => result?.removed.push(path)),
          onWritten: (paths) => result?.indexed.push(...paths),
        });
        if (result) result.files = (await store.read((reader) => reader.sources()))!.files;
      })
      .finally(() => this.running.delete(running));
    this.running.set(running, goal);
    return running;
  }

  /** Has these files indexed, or with none, the disk looked at again. An update that is under way does so first. */
  async serve(paths: readonly string[] | undefined): Promise<void> {
    const { served, withdraw } = this.requests.add(paths);
    try {
      const isServed = served.then(() => true);
      while (this.isRunning) if (await Promise.race([isServed, this.idle().then(() => false)])) return;
      await this.run("answer");
    } finally {
      withdraw();
    }
  }

  /** An update that is under way stops after the files in hand. */
  stop(): void {
    this.isStopped = true;
  }

  async idle(): Promise<void> {
    await Promise.allSettled(this.running.keys());
  }
}
