import { connect } from "./connect.js";
import type { Database, Snapshot, SharingOptions } from "./database.js";
import { DamagedStoreError, HolderLostError } from "./errors.js";
import { StoreFolder } from "./folder.js";
import { StoreReader } from "./reader.js";
import { copyStore, writeChanges, type Changes } from "./writer.js";

/** What the one party that may change the store can do. */
export interface StoreUpdate {
  read<Result>(action: (reader: StoreReader) => Promise<Result>): Promise<Result>;
  /** One atomic batch. */
  write(changes: Changes): Promise<void>;
  /** Takes over all that another store holds, in one batch. This one must be empty. */
  copy(from: Snapshot): Promise<void>;
  /** Worth calling after many writes. */
  settle(): Promise<void>;
}

const CLOSED = "the index is closed";

export interface ReadOptions {
  /** Whether a missing store is made, and one that cannot be opened emptied. */
  rebuilds?: boolean;
}

/**
 * A store that any number of processes may use at once.
 * When the process that holds it goes away, an action is run again from its start, so it must be safe to repeat.
 */
export class Store {
  readonly folder: StoreFolder;
  private connection: Promise<Database> | undefined;
  private identity: string | undefined;
  private updating: Promise<unknown> | undefined;
  private isClosed = false;

  constructor(
    path: string,
    private readonly events: SharingOptions = {},
    project?: string,
  ) {
    this.folder = new StoreFolder(path, project);
  }

  read<Result>(action: (reader: StoreReader) => Promise<Result>, options: ReadOptions = {}): Promise<Result> {
    return this.use(options.rebuilds ?? false, (database) => readFrom(database, action));
  }

  /** Waits until nobody else is updating. */
  update<Result>(action: (update: StoreUpdate) => Promise<Result>): Promise<Result> {
    return this.use(true, async (database) => {
      const unlock = await database.lock();
      try {
        if (this.isClosed) throw new Error(CLOSED);
        const running = action({
          read: (read) => readFrom(database, read),
          write: (changes) => writeChanges(database, changes),
          copy: (from) => copyStore(database, from),
          settle: () => database.settle(),
        });
        this.updating = running.catch(() => undefined);
        return await running;
      } finally {
        await unlock();
      }
    });
  }

  /** Writes a value that no other depends on, so it does not wait for an update. */
  put(key: string, value: Uint8Array): Promise<void> {
    return this.use(true, (database) => database.write([[key, value]]));
  }

  /** Runs `action`; if it finds the store damaged, says so, empties the store and runs it once more. */
  async repairing<Result>(action: () => Promise<Result>): Promise<Result> {
    try {
      return await action();
    } catch (error) {
      if (!(error instanceof DamagedStoreError)) throw error;
      this.events.onWarning?.(`${error.message}; building it again`);
      await this.empty();
      return action();
    }
  }

  empty(): Promise<void> {
    return this.use(true, (database) => database.destroy());
  }

  /** Lets an update that has begun end first. One that is still waiting its turn fails. */
  async close(): Promise<void> {
    this.isClosed = true;
    await this.updating;
    await this.disconnect(this.connection);
  }

  private async use<Result>(rebuilds: boolean, action: (database: Database) => Promise<Result>): Promise<Result> {
    for (;;) {
      if (this.isClosed) throw new Error(CLOSED);
      // A long-lived process would otherwise go on with files that were deleted under it.
      if (this.identity && this.identity !== this.folder.identity()) await this.disconnect(this.connection);
      const connection = (this.connection ??= connect(this.folder, { rebuilds, ...this.events }));
      const database = await connection.catch(async (error: unknown) => {
        await this.disconnect(connection);
        throw error;
      });
      this.identity ??= this.folder.identity();
      try {
        return await action(database);
      } catch (error) {
        if (!(error instanceof HolderLostError)) throw error;
        await this.disconnect(connection);
      }
    }
  }

  private async disconnect(connection: Promise<Database> | undefined): Promise<void> {
    if (this.connection === connection) this.connection = this.identity = undefined;
    const database = await connection?.catch(() => undefined);
    await database?.close();
  }
}

async function readFrom<Result>(database: Database, action: (reader: StoreReader) => Promise<Result>): Promise<Result> {
  const snapshot = await database.snapshot();
  try {
    return await action(new StoreReader(snapshot));
  } finally {
    await snapshot.close();
  }
}
