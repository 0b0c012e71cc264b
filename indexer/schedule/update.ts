import { availableParallelism } from "node:os";
import type { StoreUpdate } from "../../store/store.js";
import type { DiscoveryOptions } from "../project/model.js";
import type { Compilation } from "./compilation.js";
import { leanOptimizerSwitch } from "./engine.js";
import { isUpToDate } from "./freshness.js";
import { JobQueue } from "./job-queue.js";
import { LocalLane, WorkerLane, workerCountFor, type Lane } from "./lanes.js";
import { planUpdate } from "./plan.js";
import { RecordSink } from "./record-sink.js";
import { scanSources } from "./scan.js";
import { decodeSourceSet, encodeSourceSet, type SourceSet, type SourceUnit } from "./source-set.js";
import { shareContents, textsOf, type SourceTexts } from "./source-texts.js";

export interface UpdateContext {
  root: string;
  storeFolder: string;
  options: DiscoveryOptions | undefined;
  jobs: number | undefined;
  /** The paths to index first. It may change while the update runs. */
  urgent: ReadonlySet<string>;
  isStopped(): boolean;
  compile(texts: SourceTexts): Promise<Compilation>;
  onProgress(done: number, total: number): void;
  onWarning(message: string): void;
  onRemoved(paths: string[]): void;
  onWritten(paths: string[]): void;
}

type Outcome = "done" | "stopped" | "outdated" | "overflowed";

/** Brings the store up to date with the files on disk. */
export async function updateStore(store: StoreUpdate, context: UpdateContext): Promise<void> {
  let needsLargeStack = false;
  for (;;) {
    const outcome = await attemptUpdate(store, context, needsLargeStack);
    if (outcome === "done" || outcome === "stopped") return;
    needsLargeStack ||= outcome === "overflowed";
  }
}

async function attemptUpdate(store: StoreUpdate, context: UpdateContext, needsLargeStack: boolean): Promise<Outcome> {
  const { root, storeFolder, options } = context;
  const stored = await store.read((reader) => reader.sources());
  if (isUpToDate(root, stored, options)) return "done";
  const previous = stored && decodeSourceSet(root, stored);
  const { sources, contents, warnings } = await scanSources({ root, storeFolder, previous, options });
  warnings.forEach(context.onWarning);

  const texts = textsOf(sources, contents);
  let compilation: Promise<Compilation> | undefined;
  const compile = (): Promise<Compilation> => (compilation ??= context.compile(texts));
  const plan = await store.read((reader) => planUpdate(reader, previous, sources, compile));
  await store.write({ ...plan, sources: encodeSourceSet(sources, plan.stale.length === 0) });
  context.onRemoved(plan.remove.map(({ path }) => path));
  if (plan.stale.length === 0) return "done";

  const aliases = await store.read((reader) => reader.aliases());
  const sizeOf = ({ path }: SourceUnit): number => sizeIn(sources, texts, path);
  const bytes = plan.stale.reduce((sum, unit) => sum + sizeOf(unit), 0);
  const workers = Math.max(workerCountFor(bytes, context.jobs), needsLargeStack ? 1 : 0);
  if (workers > 0) shareContents(texts);
  const lanes =
    workers > 0 ? Array.from({ length: workers }, () => new WorkerLane(texts)) : [new LocalLane(await compile())];
  const queue = new JobQueue(plan.stale, sources.project.modules, lanes.length, sizeOf);
  const sink = new RecordSink(store, context.onWritten, aliases);
  const outcome = await runLanes(lanes, queue, plan.stale.length, sink, context);

  if (outcome === "done") await store.write({ sources: encodeSourceSet(sources, true) });
  if (sink.isWorthSettling) await store.settle();
  return outcome;
}

function sizeIn(sources: SourceSet, texts: SourceTexts, path: string): number {
  return texts.contents.get(path)?.length ?? Math.max(0, sources.entries.get(path)!.stamp[2]);
}

async function runLanes(
  lanes: Lane[],
  queue: JobQueue,
  total: number,
  sink: RecordSink,
  context: UpdateContext,
): Promise<Outcome> {
  let outcome: Outcome = "done";
  let done = 0;
  const setLeanOptimizer = await leanOptimizerSwitch(lanes.length < availableParallelism());
  const starting = new Set(lanes.filter((lane) => lane instanceof WorkerLane) as Lane[]);
  if (starting.size === 0) setLeanOptimizer(true);
  const feed = async (lane: Lane, number: number): Promise<void> => {
    for (let job; outcome === "done" && (job = queue.next(number, context.urgent));) {
      const indexed = await lane.index(job);
      if (starting.delete(lane) && starting.size === 0) setLeanOptimizer(true);
      if (indexed.isOutdated) outcome = "outdated";
      else if (indexed.overflowed && lane instanceof LocalLane) outcome = "overflowed";
      else {
        indexed.warnings.forEach(context.onWarning);
        context.onProgress(++done, total);
        await sink.add(indexed, context.urgent.has(job.unit.path));
        if (context.isStopped()) outcome = "stopped";
      }
    }
  };

  context.onProgress(0, total);
  const feeds = lanes.flatMap((lane, number) => Array.from({ length: lane.depth }, () => feed(lane, number)));
  try {
    await Promise.all(feeds);
  } finally {
    const reached = outcome;
    outcome = "stopped";
    // Nothing may be written once the lock is given back, so even after a failure all of these are awaited.
    await Promise.allSettled([...lanes.map((lane) => lane.close()), ...feeds]);
    setLeanOptimizer(false);
    await sink.finish();
    outcome = reached;
  }
  return outcome;
}
