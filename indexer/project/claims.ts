import type { Entry } from "./disk.js";
import type { ModuleDraft } from "./draft.js";
import { groupBy } from "./group-by.js";
import type { ProjectModule } from "./model.js";

/**
 * Settles which modules get a file. Kinds of project are admitted in order of precedence, and a file stays with the
 * first kind that claims it, in as many of that kind's modules as claim it.
 */
export class Claims {
  readonly modules: ModuleDraft[] = [];
  /** By real path, the first module that got the file. */
  private readonly owners = new Map<string, ModuleDraft>();

  constructor(private readonly isExcluded: (file: Entry) => boolean) {}

  has(file: Entry): boolean {
    return this.owners.has(file.realPath);
  }

  /**
   * A module that loses files depends on those that got them, so that what imports it finds them. `shares` lets one
   * keep a file that an earlier kind has.
   */
  admit(drafts: ModuleDraft[], shares?: (draft: ModuleDraft, owner: ModuleDraft) => boolean): void {
    for (const draft of drafts) {
      const kept = new Map<string, Entry>();
      const winners = new Set<ModuleDraft>();
      for (const file of draft.files) {
        const owner = this.owners.get(file.realPath);
        if (owner !== undefined && !shares?.(draft, owner)) winners.add(owner);
        else if (!kept.has(file.realPath) && !this.isExcluded(file)) kept.set(file.realPath, file);
      }
      draft.files = [...kept.values()];
      draft.dependencies.push(...winners);
    }
    for (const draft of drafts) {
      this.modules.push(draft);
      for (const file of draft.files) if (!this.has(file)) this.owners.set(file.realPath, draft);
    }
  }

  /** The modules that have files. What depends on one that has none depends on that one's dependencies. */
  finish(defines: string[], compiler: string | undefined): ProjectModule[] {
    const ids = assignIds(this.modules.filter((draft) => draft.files.length > 0));
    const foreign = foreignDependencies(this.modules, (draft) => !ids.has(draft));
    return [...ids].map(([draft, id]) => {
      const reached = new Set(draft.dependencies);
      for (const dependency of reached)
        if (!ids.has(dependency)) for (const next of dependency.dependencies) reached.add(next);
      reached.delete(draft);
      const { name, origin, role, conditions, absentProducts = [] } = draft;
      const resources = draft.resources?.files.filter((file) => !this.isExcluded(file)) ?? [];
      return {
        id,
        name,
        origin,
        role,
        files: [...draft.files, ...resources].map((file) => file.path).sort(),
        dependencies: [...reached].flatMap((dependency) => ids.get(dependency) ?? []),
        ...(foreign.has(draft) && { foreignDependencies: foreign.get(draft) }),
        conditions: {
          ...conditions,
          defines: [...new Set([...conditions.defines, ...defines])],
          ...(compiler && { compiler }),
        },
        ...(draft.clangPart && { clang: draft.clangPart }),
        ...(resources.length > 0 && { generated: draft.resources?.generated }),
        ...(draft.mayLackFiles && { mayLackFiles: true as const }),
        ...(absentProducts.length > 0 && { absentProducts: [...new Set(absentProducts)] }),
      };
    });
  }
}

/** The first module of a name has that name for its id; the others add a number. */
function assignIds(drafts: ModuleDraft[]): Map<ModuleDraft, string> {
  const counts = new Map<string, number>();
  return new Map(
    drafts.map((draft) => {
      const count = (counts.get(draft.name) ?? 0) + 1;
      counts.set(draft.name, count);
      return [draft, count === 1 ? draft.name : `${draft.name}#${count}`];
    }),
  );
}

/** For each module, the names of the foreign ones that it depends on, directly or not. */
function foreignDependencies(
  drafts: ModuleDraft[],
  isForeign: (draft: ModuleDraft) => boolean,
): Map<ModuleDraft, string[]> {
  const edges = drafts.flatMap((dependent) => dependent.dependencies.map((dependency) => ({ dependent, dependency })));
  const edgesTo = groupBy(edges, ({ dependency }) => dependency);
  const names = new Map<ModuleDraft, string[]>();
  for (const foreign of [...edgesTo.keys()].filter(isForeign)) {
    const reached = new Set([foreign]);
    for (const draft of reached) {
      for (const { dependent } of edgesTo.get(draft) ?? []) reached.add(dependent);
      if (!names.has(draft)) names.set(draft, []);
      names.get(draft)!.push(foreign.name);
    }
  }
  return names;
}
