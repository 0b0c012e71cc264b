/** Follows uses backwards, from a change to all that can come to run it. */
import type { UseNode } from "../reachability/graph.js";
import type { ProjectUses } from "../reachability/project-uses.js";
import { isTestFunction } from "../reachability/tests.js";
import { isInstanceStorage, unnamedUseOf } from "../reachability/unnamed-uses.js";

export interface Dependents {
  nodes: Set<UseNode>;
  /** One of them that can run wherever a value of an external type is, so that no use leads to it. */
  unbounded: UseNode | undefined;
}

export function dependentsOf(uses: ProjectUses, changed: Iterable<UseNode>): Dependents {
  const { declarations, externals, names, files } = uses.graph;
  const users = new Map<UseNode, UseNode[]>();
  const calledFromOutside = new Set<UseNode>();
  const add = (used: UseNode, user: UseNode): unknown => users.get(used)?.push(user) ?? users.set(used, [user]);
  for (const node of [...declarations, ...externals, ...names.values(), ...files.values()]) {
    for (const used of node.uses) add(used, node);
    for (const other of node.alternatives) {
      // Whoever calls a witness of an external requirement was given a value by code that uses its type.
      if (node.kind === "external" && other.owner?.kind === "declaration") calledFromOutside.add(other);
      else add(other, node);
    }
  }

  const nodes = new Set(changed);
  let unbounded: UseNode | undefined;
  for (const node of nodes) {
    for (const user of users.get(node) ?? []) nodes.add(user);
    if (node.kind === "file" && node.symbol.name.endsWith(".swift")) {
      // A macro outside any declaration may declare what the file's other code uses.
      for (const each of declarations) if (each.definitions[0].path === node.symbol.name) nodes.add(each);
    }
    const { owner } = node;
    if (node.kind !== "declaration" || (owner && nodes.has(owner)) || isTestFunction(uses, node)) continue;
    const entity = uses.entityOf(node);
    const isInitialized = isInstanceStorage(entity);
    if (!isInitialized && !calledFromOutside.has(node) && !unnamedUseOf(uses, node)) continue;
    if (owner?.kind === "declaration") nodes.add(owner);
    else if (entity?.kind !== "extension") unbounded ??= node;
    else if (owner) nodes.add(owner);
  }
  return { nodes, unbounded };
}
