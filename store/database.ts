export interface SharingOptions {
  /** How long to wait for a holder that does not answer, and then give up. By default, one that can be reached is awaited. */
  patienceMs?: number;
  onWarning?: (message: string) => void;
  /** Awaited before another process may update a store that this one holds. Must not reject. */
  beforeOthersUpdate?: () => Promise<void>;
  /** Answers another process's `Snapshot.isVouchedFor`. Must not reject. */
  vouches?: (root: string, version: string) => Promise<boolean>;
}

/** Keys and values, whether this process holds LevelDB or another does. Any call may throw `HolderLostError`. */
export interface Database {
  snapshot(): Promise<Snapshot>;
  /** Applies all of the operations, or none. */
  write(operations: Operation[]): Promise<void>;
  /** Waits for the right to update, which one party has at a time, and gives the function that returns it. */
  lock(): Promise<() => Promise<void>>;
  /** Moves recent writes from the log into tables, so that the next process to open the store need not. */
  settle(): Promise<void>;
  /** Deletes everything, and ends this connection and all others. */
  destroy(): Promise<void>;
  close(): Promise<void>;
}

/** The keys and values as they were at one moment. */
export interface Snapshot {
  /** Two snapshots of one version hold the same. Undefined where that cannot be told. */
  readonly version?: string;
  /** Whether another process, which watches `root`, knows that no file differs from the stored `Sources`. */
  isVouchedFor?(root: string): Promise<boolean>;
  get(keys: string[]): Promise<(Uint8Array | undefined)[]>;
  /** The entries whose keys start with `prefix`, in order. */
  scan(prefix: string): Promise<[key: string, value: Uint8Array][]>;
  keys(): Promise<string[]>;
  close(): Promise<void>;
}

/** With no value, deletes the key. */
export type Operation = [key: string, value: Uint8Array | undefined];
