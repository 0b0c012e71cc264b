import { defineCommand, ExitStatus } from "../command.js";

export const command = defineCommand({
  summary: "Print the whole index",
  options: {
    locals: { type: "boolean", describe: "Include locals, as the compiler's -index-include-locals does" },
    format: { type: "string", choices: ["jsonl", "scip"], default: "jsonl", describe: "The format" },
  },
  examples: [
    ["export > index.jsonl", "One occurrence a line"],
    ["export --format scip --locals > index.scip", "For Sourcegraph and other code search"],
  ],
  async run({ locals, format, json }, { output, openIndex }) {
    if (format === "scip") {
      if (json) throw new Error("--json and --format scip cannot go together");
      for await (const piece of openIndex().exportScip({ locals })) await output.binary(piece);
      return ExitStatus.Found;
    }
    for await (const rows of openIndex().export({ locals })) {
      // A `_read` or `_modify` accessor has no name.
      for (const row of rows) output.json(row.name ? row : { ...row, name: undefined });
      await output.flush();
    }
    return ExitStatus.Found;
  },
});
