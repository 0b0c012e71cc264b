import { existsSync, readdirSync } from "node:fs";
import { resolve, sep } from "node:path";
import { isProjectFile, STORE_FOLDER } from "../indexer/project/markers.js";
import { findProjectRoot } from "../indexer/project/root.js";
import { SwiftIndex, type IndexOptions } from "../query/swift-index.js";
import { DamagedStoreError } from "../store/errors.js";
import { parseArguments } from "./arguments.js";
import { ExitStatus, type Command, type CommandContext } from "./command.js";
import { Output, OutputClosedError } from "./output.js";

/** Runs one command line. */
export async function run(words: string[]): Promise<ExitStatus> {
  const output = new Output();
  try {
    const invocation = await parseArguments(words);
    const status = invocation ? await invoke(invocation.command, invocation.values, output) : ExitStatus.Found;
    await output.flush();
    return status;
  } catch (error) {
    if (error instanceof OutputClosedError) return ExitStatus.Found;
    const { message, stack } = error instanceof Error ? error : new Error(String(error));
    output.tell(`swiftdex: ${message}${error instanceof DamagedStoreError ? "; run swiftdex index --rebuild" : ""}`);
    if (process.env.SWIFTDEX_DEBUG) for (const line of stack?.split("\n") ?? []) output.tell(line);
    return ExitStatus.Error;
  }
}

async function invoke(command: Command, values: Record<string, unknown>, output: Output): Promise<ExitStatus> {
  const opened: SwiftIndex[] = [];
  const { root, store, update } = values as IndexOptions;
  const context: CommandContext = {
    output,
    openIndex({ near, ...options } = {}) {
      const index = new SwiftIndex({
        store,
        update,
        onWarning: (message) => output.warn(message),
        onProgress: ({ done, total }) => output.progress(done, total),
        ...options,
        root: options.root ?? root ?? rootAround(near),
      });
      opened.push(index);
      return index;
    },
  };
  try {
    return await command.run(values as Parameters<Command["run"]>[0], context);
  } finally {
    await Promise.all(opened.map((index) => index.close()));
  }
}

/** Loose files show no root of their own, so a file below the working directory is taken to be of its project. */
function rootAround(file: string | undefined): string {
  const here = findProjectRoot(".");
  if (file === undefined || !existsSync(file)) return here;
  const around = findProjectRoot(file);
  const isMarked = readdirSync(around).some((name) => name === STORE_FOLDER || isProjectFile(name));
  return isMarked || !resolve(file).startsWith(here + sep) ? around : here;
}
