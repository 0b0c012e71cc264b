import { readFileSync, statSync } from "node:fs";
import { createInterface } from "node:readline";
import { parse } from "yaml";
import { SourceKit } from "../../query/sourcekit/service.js";
import type { SwiftIndex } from "../../query/swift-index.js";
import { type CommandContext, defineCommand, ExitStatus, UPDATE_OPTION } from "../command.js";

export const command = defineCommand({
  summary: "Answer SourceKit requests, one JSON request a line",
  options: {
    yaml: { type: "string", describe: "Answer the one request in this file or text, written as for sourcekitd-repl" },
    ...UPDATE_OPTION,
  },
  examples: [
    ["request < requests.jsonl", "One JSON response a line, in order"],
    ["request --yaml 'key.request: source.request.protocol_version'", "One request, in YAML"],
  ],
  async run({ yaml }, context) {
    const { output } = context;
    const service = new SourceKit(sharedIndexes(context));
    if (yaml !== undefined) {
      const response = await service.send(parseYaml(yaml));
      output.json(response);
      return "error" in response ? ExitStatus.Error : ExitStatus.Found;
    }
    for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
      if (line.trim() === "") continue;
      output.json(await answerLine(service, line));
      await output.flush();
    }
    return ExitStatus.Found;
  },
});

async function answerLine(service: SourceKit, line: string): Promise<unknown> {
  let request: unknown;
  try {
    request = JSON.parse(line);
  } catch (error) {
    return { error: `the request is not JSON: ${(error as Error).message}` };
  }
  return service.send(request);
}

function parseYaml(fileOrText: string): unknown {
  const isText = fileOrText.includes("key.request");
  if (!isText && !statSync(fileOrText, { throwIfNoEntry: false }))
    throw new Error(`${fileOrText} is neither a file nor a request with 'key.request'`);
  try {
    return parse(isText ? fileOrText : readFileSync(fileOrText, "utf8"), { prettyErrors: false, logLevel: "error" });
  } catch (error) {
    throw new Error(`the request is not YAML: ${(error as Error).message}`, { cause: error });
  }
}

/** An index opens its store only when it is asked something, so a second one for the same root costs nothing. */
function sharedIndexes({ openIndex }: CommandContext): (file: string | undefined) => SwiftIndex {
  const byFile = new Map<string | undefined, SwiftIndex>();
  return (near) => {
    if (!byFile.has(near)) {
      const index = openIndex({ near });
      byFile.set(near, [...byFile.values()].find(({ root }) => root === index.root) ?? index);
    }
    return byFile.get(near)!;
  };
}
