import { qualifiedName } from "../../store/names.js";
import { defineCommand } from "../command.js";
import { TARGET, TARGET_OPTIONS, formatOccurrences, runLookup, withReasons } from "../lookups.js";
import { plural } from "../output.js";

export const command = defineCommand({
  summary: "List the calls that can reach a function",
  positionals: TARGET,
  options: TARGET_OPTIONS,
  examples: [["callers 'Request.cancel()'", "Direct calls, then those through a requirement or an overridden method"]],
  run(values, context) {
    let possible = 0;
    return runLookup(values, context, {
      async find(index) {
        const answer = await index.callers(values.target, values);
        possible = answer.possible;
        if (possible > 0)
          context.output.note(`${plural(possible, "unresolved call")} may reach it too; refs --role call lists them`);
        return answer;
      },
      format: (rows, lines) =>
        formatOccurrences(rows, lines, ({ caller, via }) => [
          caller && `in ${caller.name}`,
          via && `via ${via.replace("-", " ")}`,
        ]),
      async nothing(symbol, index, symbols) {
        const unseen = await index.unseenUses(symbols);
        const isCertain = possible === 0 && unseen.length === 0;
        return withReasons(
          `${qualifiedName(symbol)} ${isCertain ? "is never called" : "has no known callers"}`,
          unseen,
        );
      },
    });
  },
});
