/** The declarations that nothing reaches. docs/unused.md has the rules. */
import { qualifiedName } from "../../store/names.js";
import type { Extent } from "../../store/record.js";
import { resolveTarget } from "../analysis/resolver.js";
import type { Answer, IndexAccess } from "../lookups/context.js";
import { type Place, comparePlaces } from "../lookups/rows.js";
import type { Target, TargetOptions } from "../lookups/target.js";
import { type DeclarationSummary, type NodeKind, type UseNode, summaryOf } from "../reachability/graph.js";
import { ProjectUses } from "../reachability/project-uses.js";
import { withLeanOptimizer } from "../reachability/optimizer.js";
import { Liveness } from "./liveness.js";

export interface UnusedOptions {
  /** Whether a library's public API counts as used, as is the default. */
  keepPublic?: boolean;
}

export interface UnusedRow extends DeclarationSummary {
  /** All that goes with it: itself, its twins in other `#if` branches, and the extensions that name it. */
  extents: (Extent & { path: string })[];
  /** It is declared only in inactive `#if` branches. */
  inactive?: true;
}

/** One step on the way from a root. Only a declaration of the project has a place. */
export interface UseStep extends Partial<Place> {
  step: NodeKind;
  /** For a `file`, its path. */
  name: string;
  usr?: string;
  /** Why the first step is a root, and how each later one follows from the one before. */
  reason: string;
}

/** In order of place. A type stands for its members. */
export async function findUnused(index: IndexAccess, { keepPublic = true }: UnusedOptions = {}): Promise<UnusedRow[]> {
  const uses = await ProjectUses.read(index);
  const { reached } = await withLeanOptimizer(() => new Liveness(uses, keepPublic));
  const isDead = (node: UseNode): boolean => node.kind === "declaration" && !reached.has(node);
  const dead = uses.graph.declarations.filter((node) => isDead(node) && node.definitions[0].extent);

  // An extension goes with the dead type that it extends, or that its `where` clause names.
  const causes = new Map<UseNode, UseNode>();
  for (const node of dead) {
    if (node.symbol.kind !== "extension") continue;
    const cause = node.extended && isDead(node.extended) ? node.extended : node.uses.find(isDead);
    if (cause) causes.set(node, cause);
  }
  const listedFor = (node: UseNode, seen = new Set<UseNode>()): UseNode => {
    const { parent } = node;
    const isInDead = parent && isDead(parent) && (parent.symbol.kind !== "extension" || causes.has(parent));
    const outer = causes.get(node) ?? (isInDead ? parent : undefined);
    return outer && !seen.has(outer) ? listedFor(outer, seen.add(node)) : node;
  };

  const rows = new Map<UseNode, UnusedRow>();
  for (const node of dead)
    if (node.symbol.kind !== "extension" && listedFor(node) === node) rows.set(node, rowOf(node));
  for (const extension of causes.keys()) rows.get(listedFor(extension))?.extents.push(...extentsOf(extension));
  // A file that is in several modules declares a symbol in each, and is needed if any of them is.
  const byPlace = new Map([...rows.values()].map((row) => [placeKey(row), row]));
  const names = new Set([...rows.keys()].map(({ symbol }) => symbol.name));
  for (const { symbol, definitions } of reached.keys())
    if (names.has(symbol.name)) for (const each of definitions) if (each.extent) byPlace.delete(placeKey(each));
  return [...byPlace.values()].sort(comparePlaces);
}

/** For each symbol of the target that is in use, the steps from a root to it. */
export async function explainUse(
  index: IndexAccess,
  target: Target,
  options: UnusedOptions & TargetOptions = {},
): Promise<Answer<UseStep[]>> {
  const symbols = await index.query((context) => resolveTarget(context, target, options));
  if (symbols.length === 0) return { symbols, rows: [] };
  const uses = await ProjectUses.read(index);
  const nodes = symbols.flatMap(({ usr }) => uses.graph.byUsr.get(usr) ?? []);
  if (!nodes.some(({ kind }) => kind === "declaration"))
    throw new Error(`${qualifiedName(symbols[0])} is local, or is not declared in the project's own Swift`);
  const { reached } = new Liveness(uses, options.keepPublic ?? true);
  const stepsTo = (last: UseNode): UseStep[] => {
    const steps: UseStep[] = [];
    for (let node: UseNode | undefined = last; node; node = reached.get(node)!.from) {
      const { kind, symbol } = node;
      const what =
        kind === "declaration" ? summaryOf(node) : { name: qualifiedName(symbol), usr: symbol.usr || undefined };
      steps.push({ step: kind, ...what, reason: reached.get(node)!.reason });
    }
    return steps.reverse();
  };
  return { symbols, rows: nodes.filter((node) => reached.has(node)).map(stepsTo) };
}

function rowOf(node: UseNode): UnusedRow {
  const isInactive = node.definitions.every((definition) => definition.isInactive);
  return { ...summaryOf(node), extents: extentsOf(node), ...(isInactive && { inactive: true }) };
}

function extentsOf({ definitions }: UseNode): UnusedRow["extents"] {
  return [...new Map(definitions.map((each) => [placeKey(each), { path: each.path, ...each.extent! }])).values()];
}

function placeKey({ path, line, column }: Place): string {
  return `${path}:${line}:${column}`;
}
