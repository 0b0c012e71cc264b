import { qualifiedName } from "../../store/names.js";
import { defineCommand } from "../command.js";
import { formatOccurrences, runLookup, TARGET, TARGET_OPTIONS } from "../lookups.js";

export const command = defineCommand({
  summary: "List the calls that a function makes",
  positionals: TARGET,
  options: {
    implicit: { type: "boolean", describe: "Also list accessors and the initializers of literals" },
    ...TARGET_OPTIONS,
  },
  examples: [["callees 'Request.cancel()'", "What the method calls, in source order"]],
  run: (values, context) =>
    runLookup(values, context, {
      find: (index) => index.callees(values.target, values),
      format: (rows, lines) => formatOccurrences(rows, lines, ({ name }) => [name]),
      nothing: (symbol) => `${qualifiedName(symbol)} makes no calls in the project`,
    }),
});
