import type { StoreReader } from "../../store/reader.js";

/** Each entry can hold many decoded records. */
const ENTRY_LIMIT = 256;

/** Keeps the records that requests have found and decoded, for as long as the index and the unsaved texts stand. */
export class LookupMemo {
  private state: readonly unknown[] = [];
  private entries = new Map<string, unknown>();

  /** Makes the reader's two commonest lookups use the memo. Equal sources give equal records, whoever wrote them. */
  async attach(reader: StoreReader, unsaved: object): Promise<void> {
    const sources = await reader.sources();
    if (!sources?.complete) return;
    const state = [
      unsaved,
      sources.indexer,
      sources.project,
      sources.digests,
      Buffer.from(sources.stamps).toString("latin1"),
    ];
    if (this.entries.size > ENTRY_LIMIT || state.some((part, index) => part !== this.state[index]))
      this.entries = new Map();
    this.state = state;
    const { entries } = this;
    const remembering =
      <Arguments extends unknown[], Result>(name: string, lookUp: (...args: Arguments) => Promise<Result>) =>
      async (...args: Arguments): Promise<Result> => {
        const key = [name, ...args].join("\0");
        if (!entries.has(key)) entries.set(key, await lookUp(...args));
        return entries.get(key) as Result;
      };
    reader.byUsr = remembering("usr", reader.byUsr.bind(reader));
    reader.recordsOf = remembering("path", reader.recordsOf.bind(reader));
  }
}
