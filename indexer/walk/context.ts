import type { Solver } from "../semantics/inference/solving.js";
import { type DeclaringNode, TypedTree } from "../semantics/inference/typed-tree.js";
import type { Declared, Entity } from "../semantics/model/entities.js";
import type { FileUnit } from "../semantics/model/modules.js";
import type { Scope } from "../semantics/model/scope.js";
import { NONE } from "../semantics/model/types.js";
import type { SourceFile } from "../syntax/tree.js";
import { RecordBuilder } from "./record-builder.js";

/** What the parts of the walk over one file share. */
export class WalkContext {
  readonly out: RecordBuilder;
  readonly solver: Solver;
  readonly tree: TypedTree;
  /** The scope of the innermost declaration, for types that inference did not come to resolve. */
  scope: Scope;
  isSelfMutable = false;
  /** Whether to record what the index of Swift 6.2 has, where that differs from the one of 6.0. */
  readonly followsSwift62: boolean;
  /** How many locals of each name, and how many closures, each context has had so far. */
  private readonly counts = new Map<Entity, Map<string, number>>();

  constructor(
    readonly file: FileUnit,
    readonly source: SourceFile,
    /** Set to keep all that inference learns. Otherwise that goes as soon as each declaration is walked. */
    private readonly keptTree: TypedTree | undefined,
  ) {
    this.out = new RecordBuilder(source.text);
    this.tree = keptTree ?? new TypedTree();
    this.solver = { tree: this.tree, isSpeculative: false };
    this.scope = file.scope;
    this.followsSwift62 = file.module.program.followsSwift62;
  }

  /** Called after each declaration that is not inside a body. */
  release(): void {
    const { tree } = this;
    if (this.keptTree || (!tree.references.size && !tree.problems.length)) return;
    this.reportProblems();
    tree.clear();
  }

  reportProblems(): void {
    for (const { kind, pos, message } of this.tree.problems) this.out.problem(kind, pos, message);
  }

  declared(node: DeclaringNode): readonly Declared[] {
    return this.tree.declared.get(node) ?? NONE;
  }

  /** Gives a local declaration its place among its namesakes. It must happen before its USR is asked for. */
  number(entity: Declared): void {
    let counts = this.counts.get(entity.parent);
    if (!counts) this.counts.set(entity.parent, (counts = new Map<string, number>()));
    entity.discriminator = counts.get(entity.name) ?? 0;
    counts.set(entity.name, entity.discriminator + 1);
  }
}
