import { defineCommand, ExitStatus } from "../command.js";

export const command = defineCommand({
  summary: "Print the whole index",
  options: {
    locals: { type: "boolean", describe: "Include locals, as the compiler's -index-include-locals does" },
    format: { type: "string", choices: ["jsonl"], default: "jsonl", describe: "The format" },
  },
  examples: [["export > index.jsonl", "One occurrence a line"]],
  async run({ locals }, { output, openIndex }) {
    for await (const rows of openIndex().export({ locals })) {
      for (const row of rows) output.json(row);
      await output.flush();
    }
    return ExitStatus.Found;
  },
});
