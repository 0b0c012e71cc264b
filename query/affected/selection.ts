/**
 * Which tests can come to run a change. It follows uses backwards from the change, and then each test forwards along
 * what it found. As for `unused`, a call reaches a type's witness or override only in a test that reaches the type.
 */
import { append } from "../../indexer/semantics/model/modules.js";
import type { UseNode } from "../reachability/graph.js";
import type { ProjectUses } from "../reachability/project-uses.js";
import { type Test, isTestFunction } from "../reachability/tests.js";
import { isInstanceStorage, prerequisitesOf, unnamedUseOf } from "../reachability/unnamed-uses.js";
import { Roots, isEntryPoint } from "../unused/roots.js";

export interface Selection {
  tests: Test[];
  /** What can run the change wherever a value of an external type is, so that no use leads to it. */
  unbounded?: UseNode;
}

/** What reaches `from`, and `type` if there is one, reaches `to`. */
interface Edge {
  from: UseNode;
  to: UseNode;
  type?: UseNode;
}

/** Sets of tests are bit masks. The lowest bit is the program, which may host the tests and leave values for them. */
const HOST = 1n;

export function selectTests(uses: ProjectUses, all: readonly Test[], changed: readonly UseNode[]): Selection {
  const search = new BackwardSearch(uses);
  search.from(changed);
  if (search.unbounded.length > 0) return { tests: [...all], unbounded: search.unbounded[0] };
  for (const type of search.types) search.from([type]);

  const reach = new Map<UseNode, bigint>();
  const queue = new Set<UseNode>();
  const add = (node: UseNode, tests: bigint): void => {
    const before = reach.get(node) ?? 0n;
    if ((before | tests) === before) return;
    reach.set(node, before | tests);
    queue.add(node);
  };
  const bitOf = (number: number): bigint => 2n << BigInt(number);
  for (const [number, { node, suite }] of all.entries())
    for (const start of suite ? [node, suite] : [node]) add(start, bitOf(number));
  for (const node of search.unbounded) add(node, HOST);
  const roots = new Roots(uses, false);
  for (const node of search.types.size > 0 ? search.found : [])
    if (node.kind === "file" || isEntryPoint(uses.entityOf(node)) || roots.runtimeReasonFor(node)) add(node, HOST);

  for (const node of queue) {
    queue.delete(node);
    for (const { from, to, type } of search.edgesOf.get(node) ?? []) {
      const callers = reach.get(from) ?? 0n;
      const makers = type ? (reach.get(type) ?? 0n) : HOST;
      add(to, makers & HOST ? callers : callers & makers);
    }
  }
  const selected = changed.reduce((tests, node) => tests | (reach.get(node) ?? 0n), 0n);
  return { tests: all.filter((_, number) => selected & bitOf(number)) };
}

class BackwardSearch {
  readonly found = new Set<UseNode>();
  /** The edges that lead to what was found, by their `from` and by their `type`. */
  readonly edgesOf = new Map<UseNode, Edge[]>();
  /** The types of those edges. */
  readonly types = new Set<UseNode>();
  readonly unbounded: UseNode[] = [];
  private readonly edgesTo = new Map<UseNode, Edge[]>();
  private readonly calledFromOutside = new Set<UseNode>();

  constructor(private readonly uses: ProjectUses) {
    const { declarations, externals, names, files } = uses.graph;
    for (const from of [...declarations, ...externals, ...names.values(), ...files.values()]) {
      const inferredFrom = from.symbol.subkind === "associated-type" && from.kind === "declaration";
      for (const to of from.uses.concat(inferredFrom ? prerequisitesOf(uses, from) : []))
        append(this.edgesTo, to, { from, to });
      // A macro outside any declaration may declare what the file's other code uses.
      for (const { path } of from.definitions) append(this.edgesTo, files.get(path)!, { from, to: files.get(path)! });
      for (const to of from.alternatives) {
        const owner = to.owner?.kind === "declaration" ? to.owner : undefined;
        // Whoever calls a witness of an external requirement was given a value by code that uses its type.
        if (from.kind === "external" && owner) this.calledFromOutside.add(to);
        // A literal may have a protocol's members with no name of either written.
        else append(this.edgesTo, to, { from, to, type: owner?.symbol.kind === "protocol" ? undefined : owner });
      }
    }
  }

  from(starts: readonly UseNode[]): void {
    const queue = [...starts];
    for (const node of queue) {
      if (this.found.has(node)) continue;
      this.found.add(node);
      for (const edge of (this.edgesTo.get(node) ?? []).concat(this.unnamedEdgeTo(node) ?? [])) {
        queue.push(edge.from);
        append(this.edgesOf, edge.from, edge);
        if (!edge.type) continue;
        this.types.add(edge.type);
        append(this.edgesOf, edge.type, edge);
      }
    }
  }

  private unnamedEdgeTo(node: UseNode): Edge | undefined {
    const { uses } = this;
    if (node.kind !== "declaration" || isTestFunction(uses, node)) return undefined;
    const entity = uses.entityOf(node);
    if (!isInstanceStorage(entity) && !this.calledFromOutside.has(node) && !unnamedUseOf(uses, node)) return undefined;
    const { owner } = node;
    if (owner?.kind !== "declaration" && entity?.kind !== "extension") this.unbounded.push(node);
    else if (owner) return { from: owner, to: node };
    return undefined;
  }
}
