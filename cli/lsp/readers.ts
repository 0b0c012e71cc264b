import type { Session } from "../../indexer/schedule/session.js";
import { userCatalogFolders } from "../../indexer/sdk/folders.js";
import type { Snapshot } from "../../store/database.js";
import type { StoreReader } from "../../store/reader.js";
import { ChangeWatch } from "./change-watch.js";
import { LookupMemo } from "./memo.js";

/** Reads a session's index. While nothing changes, a request checks no file and repeats no lookup. */
export class Readers {
  private watch: ChangeWatch | undefined;
  /** The paths of the last attempt to start a watch, if it failed. */
  private unwatchable: string | undefined;
  private memo: LookupMemo | undefined;
  /** A reader that was found up to date after the watch had started. */
  private settled: { watch: ChangeWatch; unsaved: object; reader: StoreReader; memo: LookupMemo } | undefined;

  /** `unsaved` gives an object that is replaced whenever the session's unsaved texts change. */
  constructor(
    private readonly session: Session,
    private readonly unsaved: () => object,
  ) {}

  /** An object that stays the same for as long as no file changes. Undefined where that cannot be told. */
  async diskState(): Promise<object | undefined> {
    const { watch } = this;
    if (!watch || (await watch.isUnchanged())) return watch;
    if (this.watch === watch) this.watch = this.settled = undefined;
    return undefined;
  }

  /** `disk` is what `diskState` has just given. */
  async read<Result>(
    disk: object | undefined,
    action: (reader: StoreReader, isSettled: boolean) => Promise<Result>,
  ): Promise<Result> {
    const { settled } = this;
    if (settled && settled.watch === disk && settled.unsaved === this.unsaved()) {
      let usedStore = false;
      const reader = settled.memo.attach(settled.reader.over(this.latestSnapshot(() => (usedStore = true))));
      const answer = await action(reader, true).then(
        (result) => ({ result }),
        // A full read repairs the store, or else meets the same error.
        () => undefined,
      );
      if (answer && (!usedStore || (await this.diskState()) === disk)) return answer.result;
    }
    return this.checkedRead((reader) => action(reader, false));
  }

  close(): void {
    this.watch?.close();
  }

  private checkedRead<Result>(action: (reader: StoreReader) => Promise<Result>): Promise<Result> {
    const { watch } = this;
    const unsaved = this.unsaved();
    return this.session.read(async (reader) => {
      const sources = await reader.sources();
      // The texts may have changed while the reader was made, and then it is not known which it has.
      if (!sources?.complete || unsaved !== this.unsaved()) return action(reader);
      const memo = (this.memo = LookupMemo.for(sources, [unsaved, watch], this.memo));
      if (watch) this.settled = { watch, unsaved, reader, memo };
      else if (this.unwatchable !== sources.paths) this.startWatch(sources.paths);
      return action(memo.attach(reader));
    });
  }

  private startWatch(paths: string): void {
    const { root, store } = this.session;
    this.watch ??= ChangeWatch.start(root, [...paths.split("\0"), store.folder.database, ...userCatalogFolders()]);
    this.unwatchable = this.watch ? undefined : paths;
  }

  /** Each read takes its own snapshot. They agree as long as the watch has seen no write to the store. */
  private latestSnapshot(onUse: () => void): Snapshot {
    const read = <Value>(use: (snapshot: Snapshot) => Promise<Value>): Promise<Value> => {
      onUse();
      return this.session.store.read(({ snapshot }) => use(snapshot));
    };
    return {
      get: (keys) => read((snapshot) => snapshot.get(keys)),
      scan: (prefix) => read((snapshot) => snapshot.scan(prefix)),
      keys: () => read((snapshot) => snapshot.keys()),
      close: async () => undefined,
    };
  }
}
