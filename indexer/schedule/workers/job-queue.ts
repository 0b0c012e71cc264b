import type { ProjectModule } from "../../project/model.js";
import type { SourceUnit } from "../source-set.js";

export interface Job {
  unit: SourceUnit;
  /** Given now and then, when an indexer moves to another module: the ids of the modules that come next in its queue. */
  upcoming: string[] | undefined;
}

/** Looking further, one last module that depends on all the others would keep them all in memory. */
const LOOKAHEAD_BYTES = 4 << 20;
/** Looking ahead takes as long as there are modules, and less than this frees too little memory to matter. */
const BYTES_BETWEEN_LOOKS = 128 << 10;

/**
 * Hands out units to indexers. Each has a run of neighbouring modules, so that few declarations are resolved in
 * more than one thread. One that runs dry takes the far half of the longest run.
 */
export class JobQueue {
  /** How many units it hands out in all. It grows when one of `later` becomes urgent. */
  size: number;
  /** Reversed, so that the next unit is the last. */
  private readonly runs: SourceUnit[][];
  /** For each indexer, its last module, and how much it has been given since it was last told what comes next. */
  private readonly progress: { moduleId: string; bytes: number }[] = [];

  constructor(
    units: SourceUnit[],
    modules: ProjectModule[],
    indexerCount: number,
    private readonly sizeOf: (unit: SourceUnit) => number,
    /** These are handed out only if they become urgent. */
    private readonly later: SourceUnit[] = [],
  ) {
    this.size = units.length;
    const rank = new Map(inDependencyOrder(modules).map((id, index) => [id, index]));
    const ordered = units.toSorted(
      (a, b) => rank.get(b.moduleId)! - rank.get(a.moduleId)! || (a.path < b.path ? 1 : -1),
    );
    this.runs = [];
    for (let indexer = indexerCount; indexer > 0; indexer--) this.runs.unshift(this.takeFarPart(ordered, 1 / indexer));
  }

  /** Units whose paths are in `urgent` come first, from whichever run. */
  next(indexer: number, urgent: ReadonlySet<string>): Job | undefined {
    for (const run of urgent.size > 0 ? [...this.runs, this.later] : []) {
      const index = run.findLastIndex(({ path }) => urgent.has(path));
      if (index < 0) continue;
      if (run === this.later) this.size++;
      return { unit: run.splice(index, 1)[0], upcoming: undefined };
    }
    if (this.runs[indexer].length === 0) {
      const longest = this.runs.reduce((a, b) => (this.total(b) > this.total(a) ? b : a));
      this.runs[indexer] = this.takeFarPart(longest, 1 / 2);
    }
    const unit = this.runs[indexer].pop();
    if (!unit) return undefined;
    const last = this.progress[indexer] ?? { moduleId: unit.moduleId, bytes: 0 };
    const looksAhead = last.moduleId !== unit.moduleId && last.bytes > BYTES_BETWEEN_LOOKS;
    this.progress[indexer] = { moduleId: unit.moduleId, bytes: (looksAhead ? 0 : last.bytes) + this.cost(unit) };
    return { unit, upcoming: looksAhead ? this.nextModules(this.runs[indexer]) : undefined };
  }

  hasAny(paths: ReadonlySet<string>): boolean {
    return [...this.runs, this.later].some((run) => run.some(({ path }) => paths.has(path)));
  }

  private nextModules(run: readonly SourceUnit[]): string[] {
    const ids = new Set<string>();
    for (let at = run.length - 1, bytes = 0; at >= 0 && bytes < LOOKAHEAD_BYTES; bytes += this.cost(run[at--]))
      ids.add(run[at].moduleId);
    return [...ids];
  }

  private takeFarPart(run: SourceUnit[], share: number): SourceUnit[] {
    let count = 0;
    for (let wanted = this.total(run) * share; wanted > 0 && count < run.length;) wanted -= this.cost(run[count++]);
    return run.splice(0, count);
  }

  private total(run: SourceUnit[]): number {
    return run.reduce((sum, unit) => sum + this.cost(unit), 0);
  }

  /** Never 0, so that an empty file is handed out too. */
  private cost(unit: SourceUnit): number {
    return this.sizeOf(unit) + 1;
  }
}

/** A stack of its own, since a chain of dependencies may be longer than this thread's is deep. */
function inDependencyOrder(modules: ProjectModule[]): string[] {
  const byId = new Map(modules.map((module) => [module.id, module]));
  const visited = new Set<string>();
  const ordered: string[] = [];
  const pending = modules.map(({ id }) => ({ id, isReady: false })).reverse();
  for (let next; (next = pending.pop());) {
    const { id, isReady } = next;
    if (isReady) ordered.push(id);
    if (visited.has(id)) continue;
    visited.add(id);
    pending.push({ id, isReady: true });
    for (const each of byId.get(id)?.dependencies.toReversed() ?? []) pending.push({ id: each, isReady: false });
  }
  return ordered;
}
