import { type CallTreeOptions, type CallTreeRow, callTree } from "../query/reachability/call-tree.js";
import type { TargetSymbol } from "../query/lookups/target.js";
import { qualifiedName } from "../store/names.js";
import type { CommandContext, ExitStatus, Parameters } from "./command.js";
import { type Lookup, formatPlace, runLookup, withMarks } from "./lookups.js";

export const TREE_OPTIONS = {
  transitive: { type: "boolean", describe: "Follow the calls on, and draw them as a tree" },
  depth: { type: "count", describe: "The most levels of the tree; implies --transitive" },
} as const satisfies Parameters;

export function runCallTree(
  direction: "callers" | "callees",
  values: CallTreeOptions & { target: string; json: boolean },
  context: CommandContext,
  { nothing, onPossible }: Pick<Lookup<unknown>, "nothing"> & { onPossible?: (count: number) => void },
): Promise<ExitStatus> {
  let targets: TargetSymbol[] = [];
  return runLookup(values, context, {
    async find(index) {
      const tree = await callTree(index, direction, values.target, values);
      targets = tree.symbols;
      onPossible?.(tree.possible);
      return tree;
    },
    format: (rows) => (rows.length > 0 ? [[...new Set(targets.map(qualifiedName))].join(", "), ...drawTree(rows)] : []),
    nothing,
  });
}

/** From the last row up, so that it is known at each whether a sibling follows. */
function drawTree(rows: readonly CallTreeRow[]): string[] {
  const continues: boolean[] = [];
  const lines = [...rows].reverse().map((row) => {
    const { depth, name, usr, via } = row;
    const trunk = Array.from({ length: depth - 1 }, (_, level) => (continues[level] ? "│  " : "   ")).join("");
    const branch = continues[depth - 1] ? "├─ " : "└─ ";
    continues.length = depth;
    continues[depth - 1] = true;
    return withMarks(`${trunk}${branch}${name ?? "top-level code"}  ${formatPlace(row)}`, [
      via && `via ${via.replace("-", " ")}`,
      name !== undefined && !usr && "possible",
      row.inactive && "inactive",
      row.repeated && "repeated",
      row.truncated && "more",
    ]);
  });
  return lines.reverse();
}
