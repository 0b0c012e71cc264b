/**
 * Runs a command on a thread of its own, for two reasons. The longest chain that the parser accepts needs more stack
 * than the main thread has. And while the front end is busy with one file, its thread hears of no signal and no end of
 * input, so the main thread stays free to end it.
 */
import { Worker } from "node:worker_threads";
import { WORKER_STACK_MB } from "../indexer/schedule/workers/indexers.js";
import { ExitStatus, STOP_SIGNALS } from "./command.js";
import type { ThreadUse } from "./commands.js";

export interface ThreadData {
  name: string;
  values: Record<string, unknown>;
}

/** How long a command that was told to end may take over the file in hand. The store survives any interruption. */
const GRACE_MS = 2000;
/** What the Language Server Protocol asks of a server that ends without having been shut down. */
const UNFINISHED = 1;

export function runOnThread(data: ThreadData, { input, stopsOnSignal }: ThreadUse): Promise<number> {
  const thread = new Worker(new URL("../dist/thread.cjs", import.meta.url), {
    workerData: data,
    argv: process.argv.slice(2),
    stdin: input !== undefined,
    resourceLimits: { stackSizeMb: WORKER_STACK_MB },
  });
  let forcedStatus: number | undefined;
  const endSoon = (status: number): void =>
    void setTimeout(() => {
      forcedStatus = status;
      void thread.terminate();
    }, GRACE_MS).unref();

  // Once only, so that a second signal ends the process at once.
  for (const signal of stopsOnSignal ? STOP_SIGNALS : []) {
    process.once(signal, () => {
      thread.postMessage(signal);
      endSoon(ExitStatus.Found);
    });
  }
  if (input === "reads") process.stdin.pipe(thread.stdin!);
  if (input === "serves") {
    // Not piped: a busy thread would pause the input, and its end would never be read.
    process.stdin.on("data", (chunk) => thread.stdin!.write(chunk));
    const onEnd = (): void => {
      thread.stdin!.end();
      endSoon(UNFINISHED);
    };
    process.stdin.on("end", onEnd).on("error", onEnd);
    process.stdout.on("error", () => endSoon(UNFINISHED));
  }
  return new Promise((resolve, reject) => {
    thread.on("error", reject).on("exit", (status) => {
      if (input) process.stdin.destroy();
      resolve(forcedStatus ?? status);
    });
  });
}
