import { defineCommand, ExitStatus } from "../command.js";
import { plural } from "../output.js";

export const command = defineCommand({
  summary: "Print the whole index",
  options: {
    locals: { type: "boolean", describe: "Include locals, as the compiler's -index-include-locals does" },
    format: { type: "string", choices: ["jsonl", "scip", "indexstore"], default: "jsonl", describe: "The format" },
    output: { type: "string", describe: "The folder to write, for --format indexstore" },
  },
  examples: [
    ["export > index.jsonl", "One occurrence a line"],
    ["export --format scip --locals > index.scip", "For Sourcegraph and other code search"],
    ["export --format indexstore --output store", "For tools that read the compiler's index store"],
  ],
  async run({ locals, format, json, output: folder }, { output, openIndex }) {
    if (format === "indexstore") {
      if (!folder) throw new Error("--format indexstore needs --output DIR");
      const { exportIndexStore } = await import("../../query/compiler-export/export.js");
      const result = await exportIndexStore(openIndex(), folder, { locals });
      const { units, written, unchanged, removed } = result;
      if (json) output.json(result);
      else
        output.line(
          `${plural(units, "unit")}: ${plural(written, "file")} written, ${unchanged} unchanged, ${removed} removed`,
        );
      return ExitStatus.Found;
    }
    if (folder !== undefined) throw new Error("--output is for --format indexstore; the others go to standard output");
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
