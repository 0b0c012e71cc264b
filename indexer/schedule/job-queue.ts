import type { ProjectModule } from "../project/model.js";
import type { SourceUnit } from "./source-set.js";

export interface Job {
  unit: SourceUnit;
  /** Given when a lane moves to another module: the ids of the modules that come next in its queue. */
  upcoming: string[] | undefined;
}

/** Looking further, one last module that depends on all the others would keep them all in memory. */
const LOOKAHEAD_BYTES = 4 << 20;

/**
 * Hands out units to lanes. Each lane has a run of neighbouring modules, so that few declarations are resolved in
 * more than one thread. A lane that runs dry takes the far half of the longest run.
 */
export class JobQueue {
  /** Reversed, so that the next unit is the last. */
  private readonly runs: SourceUnit[][];
  private readonly lastModules: (string | undefined)[] = [];

  constructor(
    units: SourceUnit[],
    modules: ProjectModule[],
    laneCount: number,
    private readonly sizeOf: (unit: SourceUnit) => number,
  ) {
    const rank = new Map(inDependencyOrder(modules).map((id, index) => [id, index]));
    const ordered = units.toSorted(
      (a, b) => rank.get(b.moduleId)! - rank.get(a.moduleId)! || (a.path < b.path ? 1 : -1),
    );
    this.runs = [];
    for (let lane = laneCount; lane > 0; lane--) this.runs.unshift(this.takeFarPart(ordered, 1 / lane));
  }

  /** Units whose paths are in `urgent` come first, from whichever run. */
  next(lane: number, urgent: ReadonlySet<string>): Job | undefined {
    for (const run of urgent.size > 0 ? this.runs : []) {
      const index = run.findIndex(({ path }) => urgent.has(path));
      if (index >= 0) return { unit: run.splice(index, 1)[0], upcoming: undefined };
    }
    if (this.runs[lane].length === 0) {
      const longest = this.runs.reduce((a, b) => (this.total(b) > this.total(a) ? b : a));
      this.runs[lane] = this.takeFarPart(longest, 1 / 2);
    }
    const unit = this.runs[lane].pop();
    if (!unit) return undefined;
    const last = this.lastModules[lane];
    this.lastModules[lane] = unit.moduleId;
    if (last === undefined || last === unit.moduleId) return { unit, upcoming: undefined };
    return { unit, upcoming: this.nextModules(this.runs[lane]) };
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

function inDependencyOrder(modules: ProjectModule[]): string[] {
  const byId = new Map(modules.map((module) => [module.id, module]));
  const visited = new Set<string>();
  const ordered: string[] = [];
  const visit = (id: string): void => {
    if (visited.has(id)) return;
    visited.add(id);
    byId.get(id)?.dependencies.forEach(visit);
    ordered.push(id);
  };
  for (const { id } of modules) visit(id);
  return ordered;
}
