import { translateUnit, type UsrAliases } from "../../../store/aliases.js";
import { GROUP_SIZE } from "../../../store/postings.js";
import type { StoreUpdate } from "../../../store/store.js";
import type { IndexedUnit } from "../compilation.js";

const BATCH_BYTES = 4 << 20;
/** How long a finished record may wait to become visible. */
const BATCH_MS = 1000;
/** Replaying this much of LevelDB's log would show in the next query's time. */
const SETTLE_BYTES = 64 << 10;

/** Writes records in batches, one at a time, while the next are being made. */
export class RecordSink {
  /** How many units it has been given. */
  count = 0;
  private batch: IndexedUnit[] = [];
  private batchBytes = 0;
  private batchStart = 0;
  private totalBytes = 0;
  private writing: Promise<void> = Promise.resolve();

  constructor(
    private readonly store: StoreUpdate,
    private readonly onWritten: (paths: string[]) => void,
    private readonly aliases: UsrAliases,
  ) {}

  /** Waits only if the batch before is still being written. */
  async add(indexed: IndexedUnit, isUrgent: boolean): Promise<void> {
    if (this.batch.length === 0) this.batchStart = Date.now();
    this.batch.push(indexed);
    this.batchBytes += indexed.unit.record.length;
    this.totalBytes += indexed.unit.record.length;
    // New units are numbered in order, so a batch that ends a group never has its postings written again.
    const isFull = ++this.count % GROUP_SIZE === 0 || this.batchBytes > BATCH_BYTES;
    if (!isUrgent && !isFull && Date.now() - this.batchStart < BATCH_MS) return;
    const previous = this.writing;
    this.startWriting();
    await previous;
  }

  async finish(): Promise<void> {
    if (this.batch.length > 0) this.startWriting();
    await this.writing;
  }

  get isWorthSettling(): boolean {
    return this.totalBytes > SETTLE_BYTES;
  }

  private startWriting(): void {
    const put = this.batch.map(({ unit }) => translateUnit(unit, this.aliases));
    const dependencies = this.batch.map(({ unit: { path, moduleId }, dependencies: value }) => ({
      path,
      moduleId,
      value,
    }));
    this.batch = [];
    this.batchBytes = 0;
    this.writing = this.writing.then(async () => {
      await this.store.write({ put, dependencies });
      this.onWritten(put.map(({ path }) => path));
    });
    // A failure surfaces in the next `add` or in `finish`.
    this.writing.catch(() => undefined);
  }
}
