import type { Entry } from "./disk.js";
import type { ModuleDraft } from "./draft.js";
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

  /** A module that loses files depends on those that got them, so that what imports it finds them. */
  admit(drafts: ModuleDraft[]): void {
    for (const draft of drafts) {
      const kept = new Map<string, Entry>();
      const winners = new Set<ModuleDraft>();
      for (const file of draft.files) {
        const owner = this.owners.get(file.realPath);
        if (owner !== undefined) winners.add(owner);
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

  /** The modules that have files. Dependencies are transitive, nearest first, as Swift lets any of them be imported. */
  finish(defines: string[]): ProjectModule[] {
    const ids = assignIds(this.modules.filter((draft) => draft.files.length > 0));
    return [...ids].map(([draft, id]) => {
      const reached = new Set(draft.dependencies);
      for (const dependency of reached) for (const next of dependency.dependencies) reached.add(next);
      reached.delete(draft);
      const { name, origin, role, conditions } = draft;
      return {
        id,
        name,
        origin,
        role,
        files: draft.files.map((file) => file.path).sort(),
        dependencies: [...reached].flatMap((dependency) => ids.get(dependency) ?? []),
        ...foreignDependencies([...reached].filter((dependency) => !ids.has(dependency))),
        conditions: { ...conditions, defines: [...new Set([...conditions.defines, ...defines])] },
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

function foreignDependencies(drafts: ModuleDraft[]): Pick<ProjectModule, "foreignDependencies"> {
  return drafts.length > 0 ? { foreignDependencies: drafts.map(({ name }) => name) } : {};
}
