/** The graph of a whole project, with the declarations behind its nodes. */
import type { Project } from "../../indexer/project/model.js";
import type { Compilation } from "../../indexer/schedule/compilation.js";
import type { Declared } from "../../indexer/semantics/model/entities.js";
import type { FileUnit } from "../../indexer/semantics/model/modules.js";
import type { LineTable } from "../../indexer/syntax/lines.js";
import { baseName } from "../../store/names.js";
import { membersOf } from "../analysis/front-end.js";
import { linesOf } from "../analysis/lines.js";
import type { IndexAccess } from "../lookups/context.js";
import { GraphBuilder } from "./graph-builder.js";
import type { Definition, UseGraph, UseNode } from "./graph.js";
import { withLeanOptimizer } from "./optimizer.js";

interface FileDeclarations {
  lines: LineTable | undefined;
  byOffset: Map<number, Declared>;
}

export class ProjectUses {
  readonly project: Project;
  private readonly testModules: Set<string>;
  /** By module id, then by path. */
  private readonly files = new Map<string, Map<string, FileDeclarations>>();

  private constructor(
    readonly graph: UseGraph,
    private readonly compilation: Compilation,
    readonly linesOf: (path: string) => readonly string[],
  ) {
    this.project = compilation.texts.project;
    this.testModules = new Set(this.project.modules.filter(({ role }) => role === "test").map(({ id }) => id));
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
      return withLeanOptimizer(async () => {
        const builder = new GraphBuilder(lines);
        for (const { number, moduleId } of units)
          if (!foreign.has(moduleId)) builder.add(await reader.record(number), moduleId);
        return builder.finish();
      });
    });
    return new ProjectUses(graph, await session.compilation(), lines);
  }

  isInTestModule({ definitions }: UseNode): boolean {
    return definitions.some(({ moduleId }) => this.testModules.has(moduleId));
  }

  /** The text of each of the project's own files, by path. */
  texts(): [path: string, text: string][] {
    return this.project.modules.flatMap(({ id, role, files }) =>
      (role === "dependency" ? [] : files).map((path): [string, string] => [
        path,
        this.fileOf(id, path)?.source?.text ?? this.linesOf(path).join("\n"),
      ]),
    );
  }

  /** Undefined for an implicit initializer, and where the file has changed since its record was made. */
  entityOf(node: UseNode): Declared | undefined {
    if (node.entity) return node.entity;
    const definition = node.definitions.find(({ isInactive }) => !isInactive) ?? node.definitions.at(0);
    const entity = definition && this.entityAt(definition, node.symbol.kind === "extension");
    if (entity?.kind === "extension" || entity?.name === baseName(node.symbol.name)) node.entity = entity;
    return node.entity;
  }

  private entityAt({ moduleId, path, line, column, extent }: Definition, isExtension: boolean): Declared | undefined {
    if (!extent) return undefined;
    const files = this.files.get(moduleId) ?? this.files.set(moduleId, new Map()).get(moduleId)!;
    if (!files.has(path)) files.set(path, declarationsIn(this.fileOf(moduleId, path)));
    const { lines, byOffset } = files.get(path)!;
    return lines && byOffset.get(isExtension ? lines.offset(extent.line, extent.column) : lines.offset(line, column));
  }

  private fileOf(moduleId: string, path: string): FileUnit | undefined {
    return this.compilation.program.sourceModule(moduleId)?.file(path);
  }
}

/** An extension is found by its start, and any other declaration by its name. */
function declarationsIn(file: FileUnit | undefined): FileDeclarations {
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
  return { lines: file?.source && linesOf(file.source), byOffset: found };
}
