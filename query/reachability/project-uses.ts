/** The graph of a whole project, with the declarations behind its nodes. */
import type { Project, ProjectModule } from "../../indexer/project/model.js";
import type { Compilation } from "../../indexer/schedule/compilation.js";
import type { Declared } from "../../indexer/semantics/model/entities.js";
import type { FileUnit } from "../../indexer/semantics/model/modules.js";
import { baseName } from "../../store/names.js";
import { membersOf } from "../analysis/front-end.js";
import { linesOf } from "../analysis/lines.js";
import type { IndexAccess } from "../lookups/context.js";
import { GraphBuilder } from "./graph-builder.js";
import type { Definition, UseGraph, UseNode } from "./graph.js";

export class ProjectUses {
  readonly project: Project;
  private readonly modules: Map<string, ProjectModule>;
  /** By module id and path, then by offset. */
  private readonly files = new Map<string, { file: FileUnit | undefined; declared: Map<number, Declared> }>();
  private readonly entities = new Map<UseNode, Declared | undefined>();

  private constructor(
    readonly graph: UseGraph,
    private readonly compilation: Compilation,
    readonly linesOf: (path: string) => readonly string[],
  ) {
    this.project = compilation.texts.project;
    this.modules = new Map(this.project.modules.map((module) => [module.id, module]));
  }

  /** A dependency cannot name the project's declarations, so its symbols count as external, like the SDK's. */
  static async read(index: IndexAccess): Promise<ProjectUses> {
    const { session } = index;
    const lines = (path: string): readonly string[] => session.linesOf(path);
    const graph = await index.query(async ({ reader }) => {
      const units = await reader.units();
      const sources = await reader.sources();
      if (!sources) throw new Error(`${index.root} has no index yet; run swiftdex index`);
      const { modules } = JSON.parse(sources.project) as Project;
      const foreign = new Set(modules.filter(({ role }) => role === "dependency").map(({ id }) => id));
      const builder = new GraphBuilder(lines);
      for (const { number, moduleId } of units)
        if (!foreign.has(moduleId)) builder.add(await reader.record(number), moduleId);
      return builder.finish();
    });
    return new ProjectUses(graph, await session.compilation(), lines);
  }

  modulesOf({ definitions }: UseNode): ProjectModule[] {
    return definitions.flatMap(({ moduleId }) => this.modules.get(moduleId) ?? []);
  }

  /** Undefined for an implicit initializer, and where the file has changed since its record was made. */
  entityOf(node: UseNode): Declared | undefined {
    if (!this.entities.has(node)) {
      const definition = node.definitions.find(({ isInactive }) => !isInactive) ?? node.definitions.at(0);
      const entity = definition && this.entityAt(definition, node.symbol.kind === "extension");
      const isSame = entity?.kind === "extension" || entity?.name === baseName(node.symbol.name);
      this.entities.set(node, isSame ? entity : undefined);
    }
    return this.entities.get(node);
  }

  private entityAt({ moduleId, path, line, column, extent }: Definition, isExtension: boolean): Declared | undefined {
    if (!extent) return undefined;
    const key = `${moduleId}\0${path}`;
    if (!this.files.has(key)) {
      const file = this.compilation.program.sourceModule(moduleId)?.file(path);
      this.files.set(key, { file, declared: declarationsByOffset(file) });
    }
    const { file, declared } = this.files.get(key)!;
    const table = file?.source && linesOf(file.source);
    return table && declared.get(isExtension ? table.offset(extent.line, extent.column) : table.offset(line, column));
  }
}

/** An extension is found by its start, and any other declaration by its name. */
function declarationsByOffset(file: FileUnit | undefined): Map<number, Declared> {
  const found = new Map<number, Declared>();
  const addAll = (lists: Iterable<readonly Declared[]>): void => {
    for (const list of lists) {
      for (const entity of list) {
        if (!entity.implicit) found.set(entity.kind === "extension" ? entity.head.pos : entity.pos, entity);
        if (entity.kind === "nominal" || entity.kind === "extension") addAll(membersOf(entity).declared.values());
      }
    }
  };
  addAll(file?.declared.values() ?? []);
  return found;
}
