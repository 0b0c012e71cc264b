import { resolve } from "node:path";
import type { DiscoveryOptions } from "../../indexer/project/model.js";
import type { UpdateResult } from "../../indexer/schedule/session.js";
import type { SwiftIndex } from "../../query/swift-index.js";
import { defineCommand, ExitStatus, STOP_SIGNALS } from "../command.js";
import { plural, type Output } from "../output.js";

export const command = defineCommand({
  summary: "Build the index, or bring it up to date",
  positionals: { dir: { type: "string", describe: "The project's folder (default: the enclosing project)" } },
  options: {
    watch: { type: "boolean", describe: "Go on updating as files change, until interrupted" },
    module: { type: "string", describe: "The module's name, for a folder of loose files" },
    platform: { type: "string", describe: "What #if os(...) selects, such as Linux, macOS or iOS" },
    compiler: { type: "string", describe: "Read the project as this version of Swift would, such as 6.0" },
    traits: {
      type: "string",
      repeats: true,
      describe: "The package traits to enable, separated by commas; default stands for the default ones",
    },
    define: { type: "string", alias: "D", repeats: true, describe: "Set a compilation condition" },
    jobs: { type: "count", alias: "j", describe: "The most threads to use (default: what cores and memory allow)" },
    rebuild: { type: "boolean", describe: "Discard the index first" },
  },
  examples: [
    ["index", "Index the enclosing project"],
    ["index ~/src/App --platform iOS -D BETA --watch", "Keep an app's index up to date"],
  ],
  async run(
    { dir, root, watch, module, platform, compiler, traits, define, jobs, rebuild, json },
    { output, openIndex },
  ) {
    if (dir !== undefined && root !== undefined && resolve(dir) !== resolve(root))
      throw new Error("DIR and --root name different folders; give only one");
    const started = process.uptime();
    const index = openIndex({ root: dir, jobs });
    const enabled = traits.length > 0 ? traits.flatMap((list) => list.split(",")).filter(Boolean) : undefined;
    const discovery = { module, platform, compiler, traits: enabled, defines: define };
    if (rebuild) await index.session.discardIndex();
    const report = (result: UpdateResult, milliseconds: number): Promise<void> => {
      const { files, indexed, removed } = {
        ...result,
        indexed: new Set(result.indexed).size,
        removed: new Set(result.removed).size,
      };
      const seconds = Math.round(milliseconds / 10) / 100;
      if (json) output.json({ root: index.root, files, indexed, removed, seconds });
      else output.tell(summarize(files, indexed, removed, seconds));
      return output.flush();
    };

    if (watch) await watchUntilSignal(index, discovery, report, output);
    else await report(await index.update(discovery), (process.uptime() - started) * 1000);
    return ExitStatus.Found;
  },
});

function summarize(files: number, indexed: number, removed: number, seconds: number): string {
  if (files + removed === 0) return "Found no Swift files.";
  if (indexed + removed === 0) return `The index of ${plural(files, "file")} is up to date.`;
  const share = indexed === files ? "" : `${indexed} of `;
  return `Indexed ${share}${plural(files, "file")}${removed > 0 ? ` and removed ${removed}` : ""} in ${seconds} s.`;
}

function watchUntilSignal(
  index: SwiftIndex,
  discovery: DiscoveryOptions,
  report: (result: UpdateResult, milliseconds: number) => Promise<void>,
  output: Output,
): Promise<void> {
  return new Promise((resolve, reject) => {
    for (const signal of STOP_SIGNALS) process.once(signal, () => resolve());
    const onUpdate = (result: UpdateResult, milliseconds: number): void =>
      void report(result, milliseconds).catch(reject);
    index.session.watch({ discovery, onUpdate, onError: ({ message }) => output.warn(message) }).catch(reject);
  });
}
