import { qualifiedName } from "../../store/names.js";
import { defineCommand } from "../command.js";
import { formatOccurrences, runLookup, TARGET, TARGET_OPTIONS } from "../lookups.js";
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
      nothing: (symbol) => `${qualifiedName(symbol)} ${possible > 0 ? "has no known callers" : "is never called"}`,
    });
  },
});
