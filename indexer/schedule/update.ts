import type { StoreUpdate } from "../../store/store.js";
import type { DiscoveryOptions } from "../project/model.js";
import type { Compilation } from "./compilation.js";
import { divideWork, type Goal } from "./demand/division.js";
import { matchesDisk } from "./freshness.js";
import { planUpdate } from "./invalidation/plan.js";
import { scanSources } from "./scan.js";
import type { FrontEnd } from "./session/front-end.js";
import type { Requests } from "./session/requests.js";
import { decodeSourceSet, encodeSourceSet, unitsOf, type SourceSet, type SourceUnit } from "./source-set.js";
import { textsOf, type SourceTexts } from "./source-texts.js";
import { startIndexers } from "./workers/indexers.js";
import { JobQueue } from "./workers/job-queue.js";
import { RecordSink } from "./workers/record-sink.js";
import { runIndexers, type Outcome, type RunContext } from "./workers/run.js";

export interface UpdateContext extends Pick<RunContext, "isStopped" | "onProgress" | "onWarning"> {
  root: string;
  storeFolder: string;
  goal: Goal;
  options: DiscoveryOptions | undefined;
  jobs: number | undefined;
  frontEnd: FrontEnd;
  requests: Requests;
  onRemoved(paths: string[]): void;
  onWritten(paths: string[]): void;
}

/** The sources, and the units whose records have yet to catch up with them. */
interface Work {
  sources: SourceSet;
  texts: SourceTexts;
  stale: SourceUnit[];
  /** A compilation that this update has to itself. */
  compile(): Promise<Compilation>;
}

/** Brings the store as near to the files on disk as the goal asks. */
export async function updateStore(store: StoreUpdate, context: UpdateContext): Promise<void> {
  try {
    for (let needsLargeStack = false; ;) {
      const outcome = await attemptUpdate(store, context, needsLargeStack);
      if (outcome === "done" || outcome === "stopped") return;
      if (outcome === "outdated") context.frontEnd.forgetCompilation();
      needsLargeStack ||= outcome === "overflowed";
    }
  } finally {
    context.requests.onEnded();
  }
}

async function attemptUpdate(store: StoreUpdate, context: UpdateContext, needsLargeStack: boolean): Promise<Outcome> {
  const { frontEnd, requests, goal } = context;
  requests.onScan();
  const { sources, texts, stale, compile } = await findWork(store, context);
  requests.onPlanned(stale);
  if (stale.length === 0) return "done";

  const sizeOf = ({ path }: SourceUnit): number =>
    texts.contents.get(path)?.length ?? Math.max(0, sources.entries.get(path)!.stamp[2]);
  const urgent = requests.urgentPaths();
  const { now, later, isPartial } = await divideWork(store, { goal, sources, stale, urgent, sizeOf, compile });
  const onWritten = (paths: string[]): void => {
    context.onWritten(paths);
    requests.onWritten(paths);
  };
  const sink = new RecordSink(store, onWritten, await store.read((reader) => reader.aliases()));
  let outcome: Outcome = "done";
  if (now.length > 0) {
    const indexers = await startIndexers({
      texts,
      bytes: now.reduce((sum, unit) => sum + sizeOf(unit), 0),
      jobs: context.jobs,
      needsLargeStack,
      // A query may come back for more, and then finds the declarations resolved.
      compile: isPartial ? () => frontEnd.compilation(sources.indexer, texts) : compile,
    });
    const queue = new JobQueue(now, sources.project.modules, indexers.length, sizeOf, later);
    outcome = await runIndexers(indexers, queue, sink, context);
  }

  if (outcome === "done") {
    const isComplete = sink.count === stale.length;
    const stored = await store.read((reader) => reader.sources());
    if (isComplete || !stored?.deferred)
      await store.write({ sources: encodeSourceSet(sources, isComplete ? "complete" : "deferred") });
  }
  if (sink.isWorthSettling && !isPartial) await store.settle();
  return outcome;
}

/** Looks at the disk, and marks in the store what has become stale. */
async function findWork(store: StoreUpdate, context: UpdateContext): Promise<Work> {
  const { root, storeFolder, options, frontEnd } = context;
  const stored = await store.read((reader) => reader.sources());
  const previous = stored && decodeSourceSet(root, stored);
  // What a query has been answered without is owed to whoever reads the store next, even if this update is killed.
  const state = context.goal === "project" && !context.requests.wasAsked ? "pending" : "deferred";
  const workOn = (sources: SourceSet, contents: Map<string, Uint8Array>): Omit<Work, "stale"> => {
    const texts = textsOf(sources, contents);
    let compilation: Promise<Compilation> | undefined;
    return { sources, texts, compile: () => (compilation ??= frontEnd.compile(texts)) };
  };

  if (previous && matchesDisk(root, stored, options)) {
    const units = unitsOf(previous);
    const stale = (await store.read((reader) => reader.staleUnits())).flatMap((name) => units.get(name) ?? []);
    if (!stored.complete && (stale.length === 0 || (state === "deferred" && !stored.deferred)))
      await store.write({ sources: encodeSourceSet(previous, stale.length === 0 ? "complete" : state) });
    return { ...workOn(previous, new Map()), stale };
  }

  const { sources, contents, warnings } = await scanSources({ root, storeFolder, previous, options });
  warnings.forEach(context.onWarning);
  const work = workOn(sources, contents);
  const plan = await store.read((reader) => planUpdate(reader, previous, sources, work.compile));
  const isOwed = stored?.deferred ? "deferred" : state;
  await store.write({ ...plan, sources: encodeSourceSet(sources, plan.stale.length === 0 ? "complete" : isOwed) });
  const moved = new Set(plan.put?.map(({ path }) => path));
  context.onRemoved(plan.remove.map(({ path }) => path).filter((path) => !moved.has(path)));
  return { ...work, stale: plan.stale };
}
