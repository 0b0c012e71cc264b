import { createConnection, type Socket } from "node:net";
import type { Database, Operation, Snapshot } from "../database.js";
import { DamagedStoreError, HolderLostError } from "../errors.js";
import { onMessage, send, type Call, type Response } from "./messages.js";

/** Taking a snapshot is instant, so a holder that needs this long is probably suspended, as by Ctrl-Z. */
const SILENCE_MS = 15_000;

export interface Waiting {
  /** The wait goes on after it. */
  onSilence(): void;
  /** If given, a snapshot that takes longer fails instead. */
  patienceMs: number | undefined;
}

/** Undefined if nobody listens there. */
export function connectToHolder(address: string, waiting: Waiting): Promise<Database | undefined> {
  return new Promise((resolve) => {
    const socket = createConnection(address, () => resolve(new RemoteDatabase(socket, waiting)));
    socket.on("error", () => resolve(undefined));
  });
}

/** A database that another process holds. It keeps this process alive only while a call is under way. */
class RemoteDatabase implements Database {
  private readonly waiting = new Map<number, (response: Response) => void>();
  private lastId = 0;

  constructor(
    private readonly socket: Socket,
    private readonly options: Waiting,
  ) {
    socket.unref();
    onMessage<Response>(socket, (response) => this.waiting.get(response.id)?.(response));
    socket.on("close", () => {
      for (const [id, answer] of this.waiting) answer({ id, error: { kind: "lost", message: "" } });
    });
  }

  async snapshot(): Promise<Snapshot> {
    const { onSilence, patienceMs } = this.options;
    const handle = ++this.lastId;
    const error = { kind: "other", message: "the process that holds the store does not answer" } as const;
    const giveUp = (): void => this.waiting.get(handle)?.({ id: handle, error });
    const timer = setTimeout(patienceMs === undefined ? onSilence : giveUp, patienceMs ?? SILENCE_MS);
    const version = await this.call<string | undefined>({ method: "snapshot" }, handle).finally(() =>
      clearTimeout(timer),
    );
    return {
      version,
      isVouchedFor: async (root) => version !== undefined && this.call({ method: "vouch", root, version }),
      get: (keys) => this.call({ method: "get", handle, keys }),
      scan: (prefix) => this.call({ method: "scan", handle, prefix }),
      keys: () => this.call({ method: "keys", handle }),
      close: () => this.release(handle),
    };
  }

  write(operations: Operation[]): Promise<void> {
    return this.call({ method: "write", operations });
  }

  async lock(): Promise<() => Promise<void>> {
    const handle = ++this.lastId;
    await this.call({ method: "lock" }, handle);
    return () => this.release(handle);
  }

  settle(): Promise<void> {
    return this.call({ method: "settle" });
  }

  destroy(): Promise<void> {
    return this.call<void>({ method: "destroy" }).catch(ignoreLostHolder);
  }

  async close(): Promise<void> {
    this.socket.destroy();
  }

  private release(handle: number): Promise<void> {
    return this.call<void>({ method: "release", handle }).catch(ignoreLostHolder);
  }

  private call<Result>(call: Call, id = ++this.lastId): Promise<Result> {
    if (this.socket.destroyed) return Promise.reject(new HolderLostError());
    return new Promise((resolve, reject) => {
      this.waiting.set(id, ({ result, error }) => {
        this.waiting.delete(id);
        if (this.waiting.size === 0) this.socket.unref();
        if (!error) resolve(result as Result);
        else if (error.kind === "lost") reject(new HolderLostError());
        else reject(error.kind === "damaged" ? new DamagedStoreError(error.message) : new Error(error.message));
      });
      send(this.socket.ref(), { ...call, id });
    });
  }
}

function ignoreLostHolder(error: unknown): void {
  if (!(error instanceof HolderLostError)) throw error;
}
