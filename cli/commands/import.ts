import { resolve } from "node:path";
import type { ImportResult } from "../../indexer/compiler-store/import.js";
import type { PathMapping } from "../../indexer/compiler-store/placement.js";
import { defineCommand, ExitStatus } from "../command.js";
import { plural } from "../output.js";

export const command = defineCommand({
  summary: "Load the index that Xcode or SwiftPM built",
  positionals: {
    from: { type: "string", describe: "The compiler's index store (default: SwiftPM's or Xcode's for the project)" },
  },
  options: {
    remap: { type: "string", repeats: true, describe: "OLD=NEW: read the build's paths below OLD as below NEW" },
    "ignore-times": { type: "boolean", describe: "Tell edits since the build by the text alone, not by file times" },
    module: { type: "string", describe: "As for index" },
    platform: { type: "string", describe: "As for index" },
    define: { type: "string", alias: "D", repeats: true, describe: "As for index" },
  },
  examples: [
    ["import", "After swift build, or a build in Xcode"],
    ["import DataStore --remap /Users/ci/App=.", "A store from another machine"],
  ],
  async run({ from, remap, "ignore-times": ignoreTimes, module, platform, define, json }, { output, openIndex }) {
    const hasDiscovery = module !== undefined || platform !== undefined || define.length > 0;
    const result = await openIndex().import({
      from,
      mappings: remap.map(parseMapping),
      ignoreTimes,
      discovery: hasDiscovery ? { module, platform, defines: define } : undefined,
    });
    if (json) output.json(result);
    else describe(result).forEach((line) => output.tell(line));
    return result.imported.length + result.unchanged.length > 0 ? ExitStatus.Found : ExitStatus.NothingFound;
  },
});

function parseMapping(text: string): PathMapping {
  const split = text.indexOf("=");
  if (split < 1) throw new Error(`--remap takes OLD=NEW, not ${text}`);
  return { from: text.slice(0, split), to: resolve(text.slice(split + 1)) };
}

function describe({ from, builtIn, imported, unchanged, edited, affected, pending }: ImportResult): string[] {
  const files = (paths: string[]): string => plural(new Set(paths).size, "file");
  const lines = [`Imported ${files(imported)} from ${from}${builtIn ? `, built in ${builtIn}` : ""}.`];
  if (unchanged.length > 0) lines.push(`Already imported: ${files(unchanged)}.`);
  if (edited.length > 0)
    lines.push(`Edited since the build: ${files(edited)}. If only the times changed, add --ignore-times.`);
  if (affected.length > 0) lines.push(`Affected by edits since the build: ${files(affected)}.`);
  if (pending.length > 0) lines.push(`Left for the next query, or swiftdex index: ${files(pending)}.`);
  return lines;
}
