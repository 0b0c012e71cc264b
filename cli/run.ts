import { parseArguments } from "./arguments.js";
import { ExitStatus } from "./command.js";
import { threadUseOf } from "./commands.js";
import { invoke, reporting } from "./invoke.js";
import { Output } from "./output.js";

/** Runs one command line, and gives its exit status. */
export function run(words: string[]): Promise<number> {
  const output = new Output();
  return reporting(output, async () => {
    const invocation = await parseArguments(words);
    if (!invocation) return ExitStatus.Found;
    const { name, command, values } = invocation;
    const use = threadUseOf(name, values);
    return use ? (await import("./thread.js")).runOnThread({ name, values }, use) : invoke(command, values, output);
  });
}
