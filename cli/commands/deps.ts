import { discoverProject } from "../../indexer/project/discover.js";
import type { PackagePin } from "../../indexer/project/model.js";
import { fetchPackage, obstacleToFetching, withoutCredentials } from "../../indexer/project/remote/fetch.js";
import { defineCommand, ExitStatus } from "../command.js";
import { plural, type Output } from "../output.js";

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export const command = defineCommand({
  summary: "List the pinned packages that are not on disk, or fetch them",
  options: {
    fetch: { type: "boolean", describe: "Clone them with git into the user's cache, at their pinned revisions" },
  },
  examples: [
    ["deps", "What Package.resolved pins and no tool has checked out"],
    ["deps --fetch", "Get those packages, so that their names resolve"],
  ],
  async run({ fetch, json }, { output, openIndex }) {
    const { absentPackages = [], warnings } = await discoverProject(openIndex().root, {});
    for (const warning of warnings) if (/\.resolved: /.test(warning)) output.warn(warning);
    if (absentPackages.length === 0) output.note("No pinned package is missing.");
    else if (fetch) return fetchAll(absentPackages, json, output);
    for (const pin of absentPackages) {
      const obstacle = obstacleToFetching(pin);
      if (json) output.json({ ...shown(pin), obstacle });
      else output.line(`${title(pin)}  ${shown(pin).url ?? ""}${obstacle ? `  [cannot be fetched: ${obstacle}]` : ""}`);
    }
    return ExitStatus.Found;
  },
});

function shown(pin: PackagePin): PackagePin {
  return { ...pin, url: pin.url && withoutCredentials(pin.url) };
}

function title({ identity, version, revision }: PackagePin): string {
  return `${identity} ${version ?? revision?.slice(0, 12) ?? ""}`.trim();
}

/** One that fails does not stop the others. */
async function fetchAll(pins: PackagePin[], json: boolean, output: Output): Promise<ExitStatus> {
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort();
  for (const signal of STOP_SIGNALS) process.once(signal, interrupt);
  let fetched = 0;
  for (const [i, pin] of pins.entries()) {
    if (interruption.signal.aborted) break;
    output.tell(`[${i + 1}/${pins.length}] Fetching ${title(pin)} from ${shown(pin).url ?? "a registry"}`);
    try {
      const folder = await fetchPackage(pin, interruption.signal);
      fetched++;
      if (json) output.json({ ...shown(pin), folder });
    } catch (error) {
      const reason = interruption.signal.aborted ? "interrupted" : (error as Error).message;
      output.warn(`${pin.identity} was not fetched: ${reason}`);
      if (json) output.json({ ...shown(pin), error: reason });
    }
    await output.flush();
  }
  for (const signal of STOP_SIGNALS) process.off(signal, interrupt);
  output.note(`Fetched ${fetched} of ${plural(pins.length, "package")}.`);
  return fetched === pins.length ? ExitStatus.Found : ExitStatus.Error;
}
