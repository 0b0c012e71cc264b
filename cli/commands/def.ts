import type { Answer } from "../../query/lookups/context.js";
import type { DefinitionRow } from "../../query/lookups/references.js";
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
      async find(index): Promise<Answer<DefinitionRow>> {
        const answer = await index.definitions(values.target, values);
        if (answer.rows.some((row) => !row.implementation)) return answer;
        const { withSdkDefinitions } = await import("../../query/navigation/sdk-definitions.js");
        const { symbols, rows } = await withSdkDefinitions(index, values.target, answer);
        return { symbols, rows: [...rows, ...answer.rows] };
      },
      format: (rows, lines) =>
        formatOccurrences(rows, lines, ({ implementation }) => [
          implementation && `${implementation.relation} ${implementation.name}`,
        ]),
      nothing(symbol) {
        const origin = symbol.properties & Property.Approximate ? "a missing module" : symbol.module;
        return `${qualifiedName(symbol)} is not defined in the project${origin && `; it is from ${origin}`}`;
      },
    }),
});
