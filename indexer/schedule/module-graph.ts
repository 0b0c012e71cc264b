import type { ProjectModule } from "../project/model.js";

/** Which modules can see which, by id. Every set that it gives includes the modules that it was asked about. */
export class ModuleGraph {
  private readonly dependencies = new Map<string, Set<string>>();
  private readonly dependents = new Map<string, Set<string>>();
  /** The modules whose imports are unknown, and which may therefore see any other. */
  private readonly seeingAll = new Set<string>();

  /** `importsOf` gives the names that a module's files import, or undefined if those are unknown. */
  constructor(
    private readonly modules: readonly ProjectModule[],
    importsOf: (module: ProjectModule) => ReadonlySet<string> | undefined = () => new Set(),
  ) {
    const namesById = new Map<string, Set<string>>();
    const idsByName = new Map<string, Set<string>>();
    for (const { id, name } of modules) {
      link(namesById, id, name);
      link(idsByName, name, id);
    }
    for (const module of modules) {
      const imports = importsOf(module);
      if (!imports) this.seeingAll.add(module.id);
      const declared = module.dependencies.filter((id) => namesById.has(id));
      const declaredNames = new Set(declared.flatMap((id) => [...namesById.get(id)!]));
      // An import that no declared dependency satisfies may mean any module of that name.
      const undeclared = [...(imports ?? [])].flatMap((name) =>
        declaredNames.has(name) ? [] : [...(idsByName.get(name) ?? [])],
      );
      for (const id of [...declared, ...undeclared]) {
        link(this.dependencies, module.id, id);
        link(this.dependents, id, module.id);
      }
    }
  }

  withDependencies(ids: Iterable<string>): Set<string> {
    const reached = closure(this.dependencies, ids);
    if ([...this.seeingAll].some((id) => reached.has(id))) for (const { id } of this.modules) reached.add(id);
    return reached;
  }

  withDependents(ids: Iterable<string>): Set<string> {
    const given = [...ids];
    return closure(this.dependents, given.length > 0 ? [...given, ...this.seeingAll] : []);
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
