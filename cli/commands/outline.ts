import type { OutlineNode } from "../../query/lookups/declarations.js";
import { defineCommand, ExitStatus, UPDATE_OPTION } from "../command.js";
import { formatPlace, withMarks } from "../lookups.js";

export const command = defineCommand({
  summary: "List a file's declarations, nested as in the source",
  positionals: { file: { type: "string", required: true, describe: "From the working directory, or from the root" } },
  options: UPDATE_OPTION,
  examples: [["outline Source/Core/Session.swift", "Its types, extensions and members"]],
  async run({ file, json }, { output, openIndexOf }) {
    const rows = flatten(await (await openIndexOf(file)).outline(file), 0);
    const width = rows.reduce((widest, row) => Math.max(widest, formatPlace(row).length + 1), 0);
    for (const row of rows) {
      const text = `${`${formatPlace(row)}:`.padEnd(width)} ${"  ".repeat(row.depth)}${row.kind} ${row.name}`;
      if (json) output.json(row);
      else output.line(withMarks(text, [row.inactive && "inactive"]));
    }
    if (rows.length > 0) return ExitStatus.Found;
    output.note(`${file} declares nothing`);
    return ExitStatus.NothingFound;
  },
});

function flatten(nodes: OutlineNode[], depth: number): (Omit<OutlineNode, "members"> & { depth: number })[] {
  return nodes.flatMap(({ members, ...row }) => [{ ...row, depth }, ...flatten(members, depth + 1)]);
}
