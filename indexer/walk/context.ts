import type { Declared, Entity } from "../semantics/entities.js";
import type { Solver } from "../semantics/inference/solving.js";
import { type DeclaringNode, TypedTree } from "../semantics/inference/typed-tree.js";
import type { FileUnit } from "../semantics/modules.js";
import type { Scope } from "../semantics/scope.js";
import { type Type, NONE } from "../semantics/types.js";
import type { NamedTypeNode, SourceFile } from "../syntax/tree.js";
import { RecordBuilder } from "./record-builder.js";

/** What the parts of the walk over one file share. */
export class WalkContext {
  readonly out: RecordBuilder;
  readonly typeNames = new Map<NamedTypeNode, Entity | null>();
  readonly parameterMembers = new Map<NamedTypeNode, { base: Type; scope: Scope }>();
  solver: Solver;
  /** The scope of the innermost declaration, for types that inference did not come to resolve. */
  scope: Scope;
  isSelfMutable = false;
  /** How many locals of each name, and how many closures, each context has had so far. */
  private readonly counts = new Map<string, number>();

  constructor(
    readonly file: FileUnit,
    readonly source: SourceFile,
    tree = new TypedTree(),
  ) {
    this.out = new RecordBuilder(source.text);
    this.solver = { tree, isSpeculative: false };
    this.scope = file.scope;
  }

  get tree(): TypedTree {
    return this.solver.tree;
  }

  declared(node: DeclaringNode): readonly Declared[] {
    return this.tree.declared.get(node) ?? NONE;
  }

  /** Gives a local declaration its place among its namesakes. It must happen before its USR is asked for. */
  number(entity: Declared): void {
    const key = `${entity.parent.kind === "module" ? "" : entity.parent.id} ${entity.name}`;
    entity.discriminator = this.counts.get(key) ?? 0;
    this.counts.set(key, entity.discriminator + 1);
  }
}
