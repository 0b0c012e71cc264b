import { qualifiedName } from "../../store/names.js";
import { SYMBOL_KINDS } from "../../store/vocabulary.js";
import { defineCommand, ExitStatus, UPDATE_OPTION } from "../command.js";
import { formatPlace, withMarks } from "../lookups.js";

export const command = defineCommand({
  summary: "Search the declarations by name, best match first",
  positionals: {
    pattern: {
      type: "string",
      required: true,
      describe: "Characters of the name, in order; with a dot, of its container too",
    },
  },
  options: {
    kind: { type: "string", repeats: true, choices: SYMBOL_KINDS, describe: "Only these kinds" },
    limit: { type: "count", default: 50, describe: "The most results to print" },
    ...UPDATE_OPTION,
  },
  examples: [["symbols urlconv", "Finds URLConvertible and URLRequestConvertible"]],
  async run({ pattern, kind, limit, json }, { output, openIndex }) {
    const rows = await openIndex().symbols(pattern, { kinds: kind, limit: limit + 1 });
    for (const row of rows.slice(0, limit)) {
      if (json) output.json(row);
      else
        output.line(withMarks(`${formatPlace(row)}: ${row.kind} ${qualifiedName(row)}`, [row.inactive && "inactive"]));
    }
    if (rows.length > limit) output.note(`these are the best ${limit}; --limit shows more`);
    if (rows.length > 0) return ExitStatus.Found;
    output.note(`no declaration matches ${pattern}`);
    return ExitStatus.NothingFound;
  },
});
