import { Level } from "level";
import type { Database, Operation, Snapshot, SharingOptions } from "./database.js";
import { DamagedStoreError, explainStoreError, HolderLostError } from "./errors.js";
import type { StoreFolder } from "./folder.js";
import { findDamagedTable } from "./table-checks.js";

/** What `level` offers on Node beyond its portable interface. */
type LevelDb = Level<string, Uint8Array> & {
  compactRange(start: string, end: string): Promise<void>;
  getSync(key: string, options: { snapshot: unknown; fillCache: boolean }): Uint8Array | undefined;
  getProperty(name: string): string;
};
const levelFiles = Level as unknown as { destroy(location: string): Promise<void> };

const WRITE_BUFFER_SIZE = 16 << 20;
/** LevelDB merges its newest tables from this many on, in the background, which a short process never finishes. */
const TABLES_BEFORE_MERGE = 4;
/** A quick query is done sooner than it could set up a socket; other processes wait that long. */
const SERVE_AFTER_MS = 200;
/** Sorts after every key. */
const LAST_KEY = "~";

/** LevelDB, open in this process. */
export class Holder implements Database {
  /** Settles once LevelDB's lock is given up. Until it is set, the holder is in use. */
  closing: Promise<void> | undefined;
  private lastLock: Promise<void> = Promise.resolve();
  /** Tells this holder's versions from those of the next. */
  private readonly id = Math.random();
  private writesBegun = 0;
  private writesEnded = 0;
  private unsettledBytes = 0;
  private serving: Promise<() => void> | undefined;
  private readonly serveTimer = setTimeout(() => void this.serve(), SERVE_AFTER_MS).unref();
  private announceClose!: () => void;
  private readonly closed = new Promise<void>((resolve) => (this.announceClose = resolve));

  private constructor(
    private readonly level: LevelDb,
    private readonly folder: StoreFolder,
    private readonly identity: string,
    private readonly events: SharingOptions,
  ) {}

  /** Undefined if another process holds it. */
  static async open(folder: StoreFolder, identity: string, events: SharingOptions): Promise<Holder | undefined> {
    const options = { valueEncoding: "view", writeBufferSize: WRITE_BUFFER_SIZE };
    const level = new Level(folder.database, options) as unknown as LevelDb;
    try {
      await level.open();
    } catch (error) {
      if (isLockError(error)) return undefined;
      throw explainStoreError(error, folder.path);
    }
    const damaged = folder.noteLostWrites() ? "its log" : checkTables(level, folder);
    if (!damaged) return new Holder(level, folder, identity, events);
    await level.close();
    throw new DamagedStoreError(`the store ${folder.path} is damaged (${damaged} is not as it was written)`);
  }

  /** Deletes LevelDB's own files and no others. False if another process holds it. */
  static async destroyFiles(folder: StoreFolder): Promise<boolean> {
    try {
      await levelFiles.destroy(folder.database);
      return true;
    } catch (error) {
      if (isLockError(error)) return false;
      throw explainStoreError(error, folder.path);
    }
  }

  snapshot(): Promise<Snapshot> {
    return this.guard(async () => {
      const { level } = this;
      const snapshot = level.snapshot();
      return {
        version: this.writesBegun === this.writesEnded ? `${this.id} ${this.writesEnded}` : undefined,
        get: (keys) => this.guard(async () => keys.map((key) => level.getSync(key, { snapshot, fillCache: false }))),
        scan: (prefix) => this.guard(() => level.iterator({ snapshot, gte: prefix, lt: successor(prefix) }).all()),
        keys: () => this.guard(() => level.keys({ snapshot }).all()),
        close: () => snapshot.close(),
      };
    });
  }

  async write(operations: Operation[]): Promise<void> {
    this.writesBegun++;
    try {
      await this.guard(() => {
        const batch = this.level.batch();
        for (const [key, value] of operations) {
          if (value) batch.put(key, value);
          else batch.del(key);
          this.unsettledBytes += value?.length ?? 0;
        }
        return batch.write();
      });
    } catch (error) {
      // Its log may now end in half a batch, after which LevelDB would go on writing. Opening it again cuts that off.
      setImmediate(() => void this.close());
      throw error;
    } finally {
      this.writesEnded++;
    }
  }

  async lock(): Promise<() => Promise<void>> {
    const previous = this.lastLock;
    let release!: () => void;
    this.lastLock = new Promise((resolve) => (release = resolve));
    await Promise.race([Promise.all([previous, this.serve()]), this.closed]);
    if (this.closing) throw new HolderLostError();
    return async () => release();
  }

  settle(): Promise<void> {
    return this.guard(async () => {
      await this.level.compactRange(LAST_KEY, LAST_KEY);
      // Large tables that overlap would make each wide query start a merge, and abandon it.
      const hasSpilled = this.unsettledBytes > WRITE_BUFFER_SIZE;
      this.unsettledBytes = 0;
      if (hasSpilled || Number(this.level.getProperty("leveldb.num-files-at-level0")) >= TABLES_BEFORE_MERGE)
        await this.level.compactRange("", LAST_KEY);
    });
  }

  destroy(): Promise<void> {
    return (this.closing ??= this.shutDown().then(async () => void (await Holder.destroyFiles(this.folder))));
  }

  close(): Promise<void> {
    return (this.closing ??= this.shutDown());
  }

  private async shutDown(): Promise<void> {
    clearTimeout(this.serveTimer);
    this.announceClose();
    (await this.serving)?.();
    if (this.writesBegun > 0) checkTables(this.level, this.folder);
    await this.level.close();
  }

  private async serve(): Promise<void> {
    if (this.closing) return;
    await (this.serving ??= import("./sharing/server.js").then(({ serve }) => serve(this, this.identity, this.events)));
  }

  private async guard<Result>(action: () => Promise<Result>): Promise<Result> {
    try {
      if (!this.closing) return await action();
    } catch (error) {
      if (!this.closing) throw explainStoreError(error, this.folder.path);
    }
    throw new HolderLostError();
  }
}

function checkTables(level: LevelDb, folder: StoreFolder): string | undefined {
  return findDamagedTable(folder.database, level.getProperty("leveldb.sstables"));
}

function isLockError(error: unknown): boolean {
  const outer = error as NodeJS.ErrnoException;
  return ((outer.cause ?? outer) as NodeJS.ErrnoException).code === "LEVEL_LOCKED";
}

/** The least string above all that start with `prefix`, which ends in an ASCII character. */
function successor(prefix: string): string {
  return prefix.slice(0, -1) + String.fromCharCode(prefix.charCodeAt(prefix.length - 1) + 1);
}
