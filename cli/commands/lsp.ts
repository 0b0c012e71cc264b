import { defineCommand, ExitStatus } from "../command.js";
import { serve } from "../lsp/server.js";

export const command = defineCommand({
  summary: "Serve an editor over the Language Server Protocol, on standard input and output",
  options: {
    stdio: { type: "boolean", describe: "Changes nothing; some editors pass it" },
    clientProcessId: { type: "count", describe: "Exit when this process has gone" },
  },
  examples: [["lsp", "What an editor should run"]],
  async run({ root, store }) {
    await serve({ root, store });
    return ExitStatus.Found;
  },
});
