import type { Goal } from "../demand/division.js";
import { availableParallelism } from "node:os";
import type { Requests } from "../session/requests.js";
import { leanOptimizerSwitch } from "./engine.js";
import { WorkerIndexer, type Indexer } from "./indexers.js";
import type { JobQueue } from "./job-queue.js";
import type { RecordSink } from "./record-sink.js";

export interface RunContext {
  /** Only that of the project runs behind queries; they wait for the others. */
  goal: Goal;
  requests: Pick<Requests, "needsScan" | "urgentPaths" | "giveWay" | "isAwaited">;
  isStopped(): boolean;
  onProgress(done: number, total: number): void;
  onWarning(message: string): void;
}

/** After the last three, the update begins again: a file changed, a query thinks so, or the stack was too small. */
export type Outcome = "done" | "stopped" | "outdated" | "interrupted" | "overflowed";

/** Feeds the queue to the indexers, and their records to the sink. It closes the indexers. */
export async function runIndexers(
  indexers: Indexer[],
  queue: JobQueue,
  sink: RecordSink,
  context: RunContext,
): Promise<Outcome> {
  const { requests } = context;
  let outcome: Outcome = "done";
  let done = 0;
  const setLeanOptimizer = await leanOptimizerSwitch(indexers.length < availableParallelism());
  const starting = new Set<Indexer>(indexers.filter((indexer) => indexer instanceof WorkerIndexer));
  if (starting.size === 0) setLeanOptimizer(true);
  const feed = async (indexer: Indexer, number: number): Promise<void> => {
    for (let job; outcome === "done" && (job = queue.next(number, requests.urgentPaths()));) {
      const indexed = await indexer.index(job);
      if (starting.delete(indexer) && starting.size === 0) setLeanOptimizer(true);
      if (indexed.isOutdated) outcome = "outdated";
      else if (indexed.overflowed && !(indexer instanceof WorkerIndexer)) outcome = "overflowed";
      else {
        indexed.warnings.forEach(context.onWarning);
        context.onProgress(++done, queue.size);
        const urgent = requests.urgentPaths();
        await sink.add(indexed, (urgent.has(job.unit.path) || requests.isAwaited) && !queue.hasAny(urgent));
        if (context.goal === "project" && !(indexer instanceof WorkerIndexer))
          await requests.giveWay(() => queue.hasAny(requests.urgentPaths()));
        if (context.isStopped()) outcome = "stopped";
        else if (outcome === "done" && requests.needsScan) outcome = "interrupted";
      }
    }
  };

  context.onProgress(0, queue.size);
  const feeds = indexers.flatMap((each, number) => Array.from({ length: each.depth }, () => feed(each, number)));
  try {
    await Promise.all(feeds);
  } finally {
    const reached = outcome;
    outcome = "stopped";
    // Nothing may be written once the lock is given back, so even after a failure all of these are awaited.
    await Promise.allSettled([...indexers.map((indexer) => indexer.close()), ...feeds]);
    setLeanOptimizer(false);
    await sink.finish();
    outcome = reached;
  }
  return outcome;
}
