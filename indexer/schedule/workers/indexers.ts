import { availableParallelism, totalmem } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { Compilation, IndexedUnit } from "../compilation.js";
import type { Job } from "./job-queue.js";
import { shareContents, type SourceTexts } from "../source-texts.js";
import { BUILD_ID } from "../version.js";

/** Indexes units one after the other, on this thread or on a worker. */
export interface Indexer {
  /** How many jobs to keep under way, so that it never waits for the next. */
  readonly depth: number;
  index(job: Job): Promise<IndexedUnit>;
  close(): Promise<void>;
}

/** A worker must parse and warm up for itself, which pays only for this much source to index. */
const BYTES_PER_WORKER = 1 << 20;
/** Until each has this much, workers on every core lose to the threads on which V8 optimizes and collects. */
const BYTES_PER_LAST_CORE = 3 << 20;
const MEMORY_PER_WORKER = 1 << 30;
/** Enough for the longest chain that the parser accepts. Only the pages that are used take memory. */
export const WORKER_STACK_MB = 256;
const WORKER_YOUNG_GENERATION_MB = 24;
/** How long this thread may go without serving other processes, signals and editors. */
const SLICE_MS = 20;

/** 0 where this thread had better do the work itself. */
export function workerCountFor(bytes: number, jobs: number | undefined): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  const limit = jobs ?? Math.min(availableParallelism(), Math.floor(memory / MEMORY_PER_WORKER));
  const cores = availableParallelism();
  const leavesCore = jobs === undefined && bytes < cores * BYTES_PER_LAST_CORE;
  const count = Math.min(limit, Math.floor(bytes / BYTES_PER_WORKER), leavesCore ? cores - 1 : Infinity);
  return count > 1 ? count : 0;
}

export interface Workload {
  texts: SourceTexts;
  /** How much source is to be indexed. */
  bytes: number;
  jobs: number | undefined;
  needsLargeStack: boolean;
  /** For this thread. */
  compile(): Promise<Compilation>;
}

export async function startIndexers({ texts, bytes, jobs, needsLargeStack, compile }: Workload): Promise<Indexer[]> {
  const workers = Math.max(workerCountFor(bytes, jobs), needsLargeStack ? 1 : 0);
  if (workers === 0) return [new LocalIndexer(await compile())];
  shareContents(texts);
  return Array.from({ length: workers }, () => new WorkerIndexer(texts));
}

export class LocalIndexer implements Indexer {
  readonly depth = 1;
  private sliceStart = Date.now();

  constructor(private readonly compilation: Compilation) {}

  async index({ unit, upcoming }: Job): Promise<IndexedUnit> {
    if (Date.now() - this.sliceStart > SLICE_MS) {
      await setImmediate();
      this.sliceStart = Date.now();
    }
    return this.compilation.index(unit, upcoming);
  }

  async close(): Promise<void> {}
}

export class WorkerIndexer implements Indexer {
  readonly depth = 4;
  private readonly worker: Worker;
  private readonly waiting: { resolve(indexed: IndexedUnit): void; reject(error: Error): void }[] = [];
  private failure: Error | undefined;

  constructor(texts: SourceTexts) {
    const resourceLimits = { stackSizeMb: WORKER_STACK_MB, maxYoungGenerationSizeMb: WORKER_YOUNG_GENERATION_MB };
    const entry = BUILD_ID ? `../../../dist/worker-${BUILD_ID}.cjs` : "../../../scripts/source-worker.js";
    this.worker = new Worker(new URL(entry, import.meta.url), { workerData: texts, resourceLimits });
    this.worker.on("message", (indexed: IndexedUnit) => this.waiting.shift()!.resolve(indexed));
    this.worker.on("error", (cause) => this.fail(new Error(`indexing failed: ${cause.message}`, { cause })));
    this.worker.on("exit", () => this.fail(new Error("indexing failed: a worker thread ended")));
  }

  index(job: Job): Promise<IndexedUnit> {
    if (this.failure) return Promise.reject(this.failure);
    this.worker.postMessage(job);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  async close(): Promise<void> {
    await this.worker.terminate();
  }

  private fail(error: Error): void {
    this.failure ??= error;
    for (const { reject } of this.waiting.splice(0)) reject(this.failure);
  }
}
