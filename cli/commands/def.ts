import { qualifiedName } from "../../store/names.js";
import { Property } from "../../store/vocabulary.js";
import { defineCommand } from "../command.js";
import { TARGET, TARGET_OPTIONS, formatOccurrences, runLookup } from "../lookups.js";

export const command = defineCommand({
  summary: "Show where a symbol is defined",
  positionals: TARGET,
  options: {
    implementations: {
      type: "boolean",
      alias: "i",
      describe: "Also list the overrides and witnesses that a call can reach",
    },
    ...TARGET_OPTIONS,
  },
  examples: [
    ["def Sources/App/main.swift:12:9", "The definition of what stands there"],
    ["def Array.map", "A symbol of the SDK, in its generated interface"],
    ["def URLConvertible.asURL -i", "A requirement, and all that implement it"],
  ],
  run: (values, context) =>
    runLookup(values, context, {
      find: (index) => index.definitions(values.target, { ...values, interfaces: true }),
      format(rows, lines) {
        if (rows.some(({ possible }) => possible))
          context.output.note("the name could not be resolved; these declarations have it");
        return formatOccurrences(rows, lines, ({ implementation, partial }) => [
          implementation && `${implementation.relation} ${implementation.name}`,
          partial && "partial interface",
        ]);
      },
      nothing(symbol) {
        const origin = symbol.properties & Property.Approximate ? "a missing module" : symbol.module;
        return `${qualifiedName(symbol)} is not defined in the project${origin && `; it is from ${origin}`}`;
      },
    }),
});
