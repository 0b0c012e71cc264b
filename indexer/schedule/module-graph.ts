import type { ProjectModule } from "../project/model.js";

/** Which modules can see which, by id. Every set that it gives includes the modules that it was asked about. */
export class ModuleGraph {
  private readonly dependencies = new Map<string, Set<string>>();
  private readonly dependents = new Map<string, Set<string>>();

  /** `importsOf` gives the names that a module's files import, or undefined if those are unknown. */
  constructor(
    modules: readonly ProjectModule[],
    importsOf: (module: ProjectModule) => ReadonlySet<string> | undefined = () => new Set(),
  ) {
    for (const module of modules) {
      const imports = importsOf(module);
      const declared = modules.filter(({ id }) => module.dependencies.includes(id));
      // An import that no declared dependency satisfies may mean any module of that name.
      const undeclared = modules.filter(
        ({ name }) => (imports?.has(name) ?? true) && !declared.some((dependency) => dependency.name === name),
      );
      for (const { id } of [...declared, ...undeclared]) {
        link(this.dependencies, module.id, id);
        link(this.dependents, id, module.id);
      }
    }
  }

  withDependencies(ids: Iterable<string>): Set<string> {
    return closure(this.dependencies, ids);
  }

  withDependents(ids: Iterable<string>): Set<string> {
    return closure(this.dependents, ids);
  }
}

function link(edges: Map<string, Set<string>>, from: string, to: string): void {
  edges.set(from, (edges.get(from) ?? new Set<string>()).add(to));
}

function closure(edges: Map<string, Set<string>>, ids: Iterable<string>): Set<string> {
  const reached = new Set(ids);
  for (const id of reached) for (const next of edges.get(id) ?? []) reached.add(next);
  return reached;
}
