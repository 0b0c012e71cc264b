import { type CursorDescription, describeTarget } from "../../query/navigation/cursor.js";
import { parsePlace } from "../../query/lookups/target.js";
import { defineCommand } from "../command.js";
import { formatPlace, runLookup, TARGET, TARGET_OPTIONS } from "../lookups.js";

export const command = defineCommand({
  summary: "Show a symbol's declaration, type, documentation and relations",
  positionals: TARGET,
  options: TARGET_OPTIONS,
  examples: [
    ["cursor Sources/App/main.swift:12:9", "What stands there, be it a local or a symbol of the SDK"],
    ["cursor Session.request", "Each overload of that name"],
  ],
  run: (values, context) =>
    runLookup(values, context, {
      async find(index) {
        const symbols = parsePlace(values.target) ? [] : await index.resolve(values.target, values);
        return { symbols, rows: await describeTarget(index, values.target, values) };
      },
      format: (rows) => rows.flatMap((row, index) => [...(index ? [""] : []), ...format(row)]),
      toJson: (rows) => rows.map((row) => ({ ...row, extent: undefined })),
      nothing: ({ name }) => `${name} has no Swift declaration to show`,
    }),
});

function format({
  declaration,
  documentation,
  definition,
  module,
  type,
  usr,
  relations,
  partial,
}: CursorDescription): string[] {
  const facts = [
    ["type", type],
    ["defined at", definition && formatPlace(definition)],
    ["module", partial ? `${module} (a partial interface)` : module],
    ["usr", usr],
    ...relations.map(({ relation, name }) => [relation, name]),
  ].filter((fact): fact is string[] => fact[1] !== undefined);
  const width = Math.max(...facts.map(([label]) => label.length));
  return [
    ...declaration.split(/\r?\n/),
    ...(documentation ? ["", ...documentation.split("\n").map((line) => line && `  ${line}`), ""] : []),
    ...facts.map(([label, value]) => `  ${label.padEnd(width)}  ${value}`),
  ];
}
