import { qualifiedName } from "../../store/names.js";
import { defineCommand } from "../command.js";
import { formatOccurrences, runLookup, TARGET, TARGET_OPTIONS } from "../lookups.js";

export const command = defineCommand({
  summary: "List the calls that can reach a function",
  positionals: TARGET,
  options: TARGET_OPTIONS,
  examples: [["callers 'Request.cancel()'", "Direct calls, then those through a requirement or an overridden method"]],
  run: (values, context) =>
    runLookup(values, context, {
      find: (index) => index.callers(values.target, values),
      format: (rows, lines) =>
        formatOccurrences(rows, lines, ({ caller, via }) => [
          caller && `in ${caller.name}`,
          via && `via ${via.replace("-", " ")}`,
        ]),
      nothing: (symbol) => `${qualifiedName(symbol)} is never called`,
    }),
});
