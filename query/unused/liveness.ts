/**
 * Marks what the roots reach. Like rapid type analysis (Bacon and Sweeney, 1996), it follows a use to a witness or an
 * override only once that one's type has been reached.
 */
import type { UseNode } from "../reachability/graph.js";
import type { ProjectUses } from "../reachability/project-uses.js";
import { missingInitializers, prerequisitesOf, unnamedUseOf } from "../reachability/unnamed-uses.js";
import { Roots, isProhibition } from "./roots.js";

/** How a node was first reached. A root has no `from`. */
export interface Reach {
  from: UseNode | undefined;
  reason: string;
}

export class Liveness {
  readonly reached = new Map<UseNode, Reach>();
  private readonly queue: UseNode[] = [];
  /** By type, the members that are reached as soon as it is. */
  private readonly waiting = new Map<UseNode, [UseNode, Reach][]>();

  constructor(
    private readonly uses: ProjectUses,
    keepsPublic: boolean,
  ) {
    const { declarations, externals, files } = uses.graph;
    const roots = new Roots(uses, keepsPublic);
    for (const file of files.values()) this.keep(file, undefined, "code outside any declaration");
    for (const node of declarations) this.keep(node, undefined, roots.reasonFor(node));
    this.spread();
    // These come second, so that a path shows a written use where there is one.
    for (const node of externals) this.keep(node, undefined, "declared outside the project");
    this.spread();
    for (const node of declarations)
      if (!this.reached.has(node)) this.keep(node, undefined, roots.costlyReasonFor(node));
    this.spread();
    this.addUnnamedUses(declarations, roots);
  }

  /** The front end is asked only about what is left, and only once its type is known to be in use. */
  private addUnnamedUses(declarations: readonly UseNode[], roots: Roots): void {
    const { uses, reached } = this;
    const classes = declarations.filter(({ symbol }) => symbol.kind === "class");
    let pending = declarations;
    for (let before = -1; reached.size > before;) {
      before = reached.size;
      pending = pending.filter((node) => {
        if (reached.has(node)) return false;
        if (!this.hasLiveOwner(node)) return true;
        const reason = isProhibition(uses.entityOf(node)) ? "it forbids a use" : unnamedUseOf(uses, node);
        if (reason) this.keep(node, node.owner?.kind === "declaration" ? node.owner : undefined, reason);
        else this.keep(node, undefined, roots.runtimeReasonFor(node));
        this.spread();
        return false;
      });
      if (reached.size > before) continue;
      for (const type of classes)
        for (const initializer of reached.has(type) ? missingInitializers(uses, type, (each) => reached.has(each)) : [])
          this.keep(initializer, type, "its class needs an initializer");
      this.spread();
    }
  }

  private hasLiveOwner({ owner }: UseNode): boolean {
    return owner?.kind !== "declaration" || this.reached.has(owner);
  }

  private keep(node: UseNode, from: UseNode | undefined, reason: string | undefined): void {
    if (reason === undefined || this.reached.has(node)) return;
    this.reached.set(node, { from, reason });
    this.queue.push(node);
  }

  private spread(): void {
    for (const node of this.queue) {
      for (const used of node.uses) this.keep(used, node, used === node.parent ? "holds it" : "used by it");
      if (node.kind === "declaration")
        for (const needed of prerequisitesOf(this.uses, node)) this.keep(needed, node, "needed by it");
      for (const [member, { from, reason }] of this.waiting.get(node) ?? []) this.keep(member, from, reason);
      const reason = node.kind === "name" ? "may be what it means" : "may run in its place";
      for (const other of node.alternatives) {
        if (this.hasLiveOwner(other)) this.keep(other, node, reason);
        else this.waitFor(other.owner!).push([other, { from: node, reason }]);
      }
    }
    this.queue.length = 0;
  }

  private waitFor(type: UseNode): [UseNode, Reach][] {
    return this.waiting.get(type) ?? this.waiting.set(type, []).get(type)!;
  }
}
