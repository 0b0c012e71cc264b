import type { ProjectModule } from "../../project/model.js";
import type { Sdk } from "../../semantics/model/inputs.js";
import { DirtyNames } from "./dirty-names.js";
import { ModuleGraph } from "../module-graph.js";
import { keyOf } from "../name-keys.js";
import { sdkNamesFor } from "./sdk-names.js";
import type { SourceUnit } from "../source-set.js";
import { Trait, type DeclarationSummary, type Summary } from "../summary.js";

/** A file that was added or removed has `NO_DECLARATIONS` on one side. Undefined is a summary that is not known. */
export interface SummaryChange {
  unit: SourceUnit;
  before: Summary | undefined;
  after: Summary | undefined;
}

export interface InvalidationRequest {
  changes: SummaryChange[];
  /** The modules that were added, removed, or given other dependencies or conditions. */
  reconfigured: string[];
  /** As they were and as they are. */
  modules: ProjectModule[];
  units: SourceUnit[];
  /** The summaries from before the changes. Not called for an edit that leaves the declarations alone. */
  loadSummaries(units: SourceUnit[]): Promise<(Summary | undefined)[]>;
  loadSdk(): Promise<Sdk>;
}

export interface Invalidation {
  /** The units whose records may differ now, though their own files need not. */
  affected: SourceUnit[];
  /** The ids of the modules whose `#if` conditions may have changed, and with them their summaries. */
  resummarized: Set<string>;
  /** The ids of the modules that can see a changed declaration. */
  scope: Set<string>;
}

export const NO_DECLARATIONS: Summary = { declarations: [], uses: new Int32Array(), imports: [] };

export async function invalidate(request: InvalidationRequest): Promise<Invalidation> {
  const { units, modules, reconfigured } = request;
  const changes = request.changes
    .map((change) => ({ ...change, declarations: changedDeclarations(change) }))
    .filter(
      ({ before, after, declarations }) => declarations?.length !== 0 || !isSameSet(before!.imports, after!.imports),
    );
  if (changes.length + reconfigured.length === 0) return { affected: [], resummarized: new Set(), scope: new Set() };

  const loaded = await request.loadSummaries(units);
  const before = new ModuleSummaries(units.map((unit, index) => ({ unit, summary: loaded[index] })));
  const after = new ModuleSummaries(units.map((unit, index) => ({ unit, summary: loaded[index] })));
  for (const change of request.changes) {
    before.set(change.unit, change.before);
    after.set(change.unit, change.after);
  }
  const graph = new ModuleGraph(modules, ({ id }) => {
    const imports = [before.imports(id), after.imports(id)];
    return imports.includes(undefined) ? undefined : new Set(imports.flat().map((entry) => importedName(entry!)));
  });

  // What one file imports, all files of its module and of its dependents can reach the members of.
  const opaque = changes.filter(
    ({ unit: { moduleId }, declarations }) =>
      !declarations || !isSameSet(before.imports(moduleId), after.imports(moduleId)),
  );
  const resummarized = graph.withDependents(reconfigured);
  const whole = graph.withDependents([...reconfigured, ...opaque.map(({ unit }) => unit.moduleId)]);
  const scope = graph.withDependents(changes.map(({ unit }) => unit.moduleId));
  const partial = [...scope].filter((id) => !whole.has(id));

  const visible = [...graph.withDependencies(partial)].flatMap((id) => after.of(id));
  let dirty: DirtyNames | undefined;
  if (partial.length > 0 && visible.every((summary) => summary !== undefined)) {
    const known = changes.filter(({ unit }) => !whole.has(unit.moduleId));
    const imports = visible.flatMap((summary) => summary.imports.map(importedName));
    const platforms = new Set(modules.filter(({ id }) => scope.has(id)).map(({ conditions }) => conditions.platform));
    const sdk = await request.loadSdk();
    dirty = new DirtyNames(
      known.flatMap(({ declarations }) => declarations!),
      known.flatMap((change) => reboundTypes(change.before!, change.after!)),
      visible.flatMap((summary) => summary.declarations),
      new Set(modules.map(({ name }) => keyOf(name))),
      [...new Set([...platforms].flatMap((platform) => sdkNamesFor(sdk, { platform }, imports)))],
    );
  }
  const isAffected = ({ moduleId }: SourceUnit, summary: Summary | undefined): boolean =>
    whole.has(moduleId) || (scope.has(moduleId) && (!dirty || !summary || dirty.affects(summary)));
  return { affected: units.filter((unit, index) => isAffected(unit, loaded[index])), resummarized, scope };
}

/** Both forms of each declaration that differs; undefined if that cannot be told. Order counts among namesakes. */
function changedDeclarations({ before, after }: SummaryChange): DeclarationSummary[] | undefined {
  if (!before || !after) return undefined;
  const groupOf = ({ owner, name }: DeclarationSummary): string => `${owner} ${name}`;
  const [old, current] = [before, after].map(({ declarations }) => {
    const fingerprints = new Map<string, string>();
    for (const declaration of declarations) {
      const key = groupOf(declaration);
      fingerprints.set(key, `${fingerprints.get(key) ?? ""} ${declaration.traits} ${declaration.fingerprint}`);
    }
    return fingerprints;
  });
  return [...before.declarations, ...after.declarations].filter((d) => old.get(groupOf(d)) !== current.get(groupOf(d)));
}

/** The type names that one summary declares more often than the other, or as another kind of type. */
function reboundTypes(before: Summary, after: Summary): number[] {
  const balance = new Map<string, { name: number; count: number }>();
  [before, after].forEach(({ declarations }, side) => {
    for (const { traits, owner, name, fingerprint } of declarations) {
      if (!(traits & Trait.Type)) continue;
      const key = `${owner} ${name} ${traits & Trait.Nominal ? "" : fingerprint}`;
      balance.set(key, { name, count: (balance.get(key)?.count ?? 0) + (side === 0 ? -1 : 1) });
    }
  });
  return [...balance.values()].filter(({ count }) => count !== 0).map(({ name }) => name);
}

export function importedName(entry: string): string {
  return entry.slice(0, entry.indexOf("\0"));
}

function isSameSet(a: string[] | undefined, b: string[] | undefined): boolean {
  if (!a || !b) return false;
  const [first, second] = [new Set(a), new Set(b)];
  return first.size === second.size && a.every((entry) => second.has(entry));
}

class ModuleSummaries {
  private readonly byModule = new Map<string, Map<string, Summary | undefined>>();

  constructor(entries: { unit: SourceUnit; summary: Summary | undefined }[]) {
    for (const { unit, summary } of entries) this.set(unit, summary);
  }

  set({ moduleId, path }: SourceUnit, summary: Summary | undefined): void {
    this.byModule.set(moduleId, (this.byModule.get(moduleId) ?? new Map()).set(path, summary));
  }

  of(moduleId: string): (Summary | undefined)[] {
    return [...(this.byModule.get(moduleId)?.values() ?? [])];
  }

  imports(moduleId: string): string[] | undefined {
    const summaries = this.of(moduleId);
    return summaries.every((summary) => summary !== undefined)
      ? summaries.flatMap(({ imports }) => imports)
      : undefined;
  }
}
