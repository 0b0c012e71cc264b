import type { TargetSymbol } from "../../query/lookups/target.js";
import { qualifiedName } from "../../store/names.js";
import { TREE_OPTIONS, runCallTree } from "../call-trees.js";
import { defineCommand } from "../command.js";
import { formatOccurrences, runLookup, TARGET, TARGET_OPTIONS } from "../lookups.js";

export const command = defineCommand({
  summary: "List the calls that a function makes",
  positionals: TARGET,
  options: {
    implicit: { type: "boolean", describe: "Also list accessors and the initializers of literals" },
    ...TREE_OPTIONS,
    ...TARGET_OPTIONS,
  },
  examples: [
    ["callees 'Request.cancel()'", "What the method calls, in source order"],
    ["callees 'Request.cancel()' --transitive", "All that it can come to call, as a tree"],
  ],
  run(values, context) {
    const nothing = (symbol: TargetSymbol): string => `${qualifiedName(symbol)} makes no calls in the project`;
    if (values.transitive || values.depth) return runCallTree("callees", values, context, { nothing });
    return runLookup(values, context, {
      find: (index) => index.callees(values.target, values),
      format: (rows, lines) => formatOccurrences(rows, lines, ({ name }) => [name]),
      nothing,
    });
  },
});
