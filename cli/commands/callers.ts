import { qualifiedName } from "../../store/names.js";
import { TREE_OPTIONS, runCallTree } from "../call-trees.js";
import { defineCommand } from "../command.js";
import { type Lookup, TARGET, TARGET_OPTIONS, formatOccurrences, runLookup, withReasons } from "../lookups.js";
import { plural } from "../output.js";

export const command = defineCommand({
  summary: "List the calls that can reach a function",
  positionals: TARGET,
  options: { ...TREE_OPTIONS, ...TARGET_OPTIONS },
  examples: [
    ["callers 'Request.cancel()'", "Direct calls, then those through a requirement or an overridden method"],
    ["callers 'Request.cancel()' --depth 3", "Their callers too, as a tree"],
  ],
  run(values, context) {
    let possible = 0;
    const onPossible = (count: number): void => {
      possible = count;
      if (count > 0)
        context.output.note(`${plural(count, "unresolved call")} may reach it too; refs --role call lists them`);
    };
    const nothing: Lookup<unknown>["nothing"] = async (symbol, index, symbols) => {
      const unseen = await index.unseenUses(symbols);
      const isCertain = possible === 0 && unseen.length === 0;
      return withReasons(`${qualifiedName(symbol)} ${isCertain ? "is never called" : "has no known callers"}`, unseen);
    };
    if (values.transitive || values.depth) return runCallTree("callers", values, context, { nothing, onPossible });
    return runLookup(values, context, {
      async find(index) {
        const answer = await index.callers(values.target, values);
        onPossible(answer.possible);
        return answer;
      },
      format: (rows, lines) =>
        formatOccurrences(rows, lines, ({ caller, via }) => [
          caller && `in ${caller.name}`,
          via && `via ${via.replace("-", " ")}`,
        ]),
      nothing,
    });
  },
});
