import type { Sources } from "../../proto/generated/store.js";
import type { StoreReader } from "../../store/reader.js";

/** Each entry can hold many decoded records. */
const ENTRY_LIMIT = 256;

/** The records that requests have found and decoded, in one state of the index and the unsaved texts. */
export class LookupMemo {
  private readonly entries = new Map<string, unknown>();

  private constructor(private readonly state: readonly unknown[]) {}

  /** `last`, if it still holds. `tokens` are objects that are replaced whenever anything else changes. */
  static for(sources: Sources, tokens: readonly unknown[], last: LookupMemo | undefined): LookupMemo {
    const { indexer, project, digests, stamps } = sources;
    const state = [...tokens, indexer, project, digests, Buffer.from(stamps).toString("latin1")];
    return last?.state.every((part, index) => part === state[index]) ? last : new LookupMemo(state);
  }

  /** Makes the reader's two commonest lookups use the memo. */
  attach(reader: StoreReader): StoreReader {
    const { entries } = this;
    const remembering =
      <Arguments extends unknown[], Result>(name: string, lookUp: (...args: Arguments) => Promise<Result>) =>
      async (...args: Arguments): Promise<Result> => {
        const key = [name, ...args].join("\0");
        if (entries.has(key)) return entries.get(key) as Result;
        const result = await lookUp(...args);
        if (entries.size >= ENTRY_LIMIT) entries.clear();
        entries.set(key, result);
        return result;
      };
    reader.byUsr = remembering("usr", reader.byUsr.bind(reader));
    reader.recordsOf = remembering("path", reader.recordsOf.bind(reader));
    return reader;
  }
}
