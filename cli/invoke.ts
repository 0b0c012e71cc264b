import { existsSync, realpathSync } from "node:fs";
import { basename, resolve } from "node:path";
import { isPackageManifest } from "../indexer/project/markers.js";
import { relativePath } from "../query/lookups/paths.js";
import { SwiftIndex, type IndexOptions } from "../query/swift-index.js";
import { DamagedStoreError } from "../store/errors.js";
import { ExitStatus, type Command, type CommandContext } from "./command.js";
import { OutputClosedError, type Output } from "./output.js";
import { rootsFor } from "./root.js";

/** Flushes what the action printed, and turns what it throws into one line and a status. */
export async function reporting(output: Output, action: () => Promise<number>): Promise<number> {
  try {
    const status = await action();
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

export async function invoke(command: Command, values: Record<string, unknown>, output: Output): Promise<ExitStatus> {
  const opened: SwiftIndex[] = [];
  const { root, store, update } = values as IndexOptions;
  const open = (folder: string, options?: IndexOptions): SwiftIndex => {
    const index = new SwiftIndex({
      store,
      update,
      onWarning: (message) => output.warn(message),
      onProgress: ({ done, total }) => output.progress(done, total),
      ...options,
      root: folder,
    });
    opened.push(index);
    return index;
  };
  const indexOf = async (file: string | undefined): Promise<SwiftIndex> => {
    if (root !== undefined) return open(root);
    const { preferred, otherwise, isBelowPreferred } = rootsFor(file);
    if (preferred === undefined) return open(otherwise);
    const index = open(preferred);
    // A mistake in a project's files is reported by the lookup, unless the file is plainly of another project.
    if (await index.session.hasFile(resolve(file!)).catch(() => isBelowPreferred)) return index;
    await index.close();
    return open(otherwise);
  };
  const context: CommandContext = {
    output,
    openIndex({ near, ...options } = {}) {
      const named = options.root ?? root;
      if (named !== undefined) return open(named, options);
      const { preferred, otherwise, isBelowPreferred } = rootsFor(near);
      return open(isBelowPreferred ? preferred! : otherwise, options);
    },
    openIndexOf: async (file) => withManifestOpen(await indexOf(file), file),
  };
  try {
    return await command.run(values as Parameters<Command["run"]>[0], context);
  } finally {
    await Promise.all(opened.map((index) => index.close()));
  }
}

/** A package's manifest has a record only while it is open, as in an editor. */
function withManifestOpen(index: SwiftIndex, file: string | undefined): SwiftIndex {
  if (file === undefined || !isPackageManifest(basename(file))) return index;
  const found = [resolve(file), resolve(index.root, file)].find(existsSync);
  const path = found && relativePath(index.root, realpathSync.native(found));
  if (path) index.session.setUnsavedText(path, index.session.linesOf(path).join("\n"));
  return index;
}
