import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const SWIFTDEX = [process.execPath, fileURLToPath(new URL("../../dist/swiftdex.cjs", import.meta.url))];

export interface Measurement {
  name: string;
  value: number;
  unit: "ms" | "MB";
  /** The measurement that it is to be compared with. */
  against?: string;
}

/** Gives what it printed. Exit status 1, nothing found, counts as a failure too. */
export async function run([program, ...words]: string[], cwd?: string): Promise<string> {
  const child = spawn(program, words, { cwd, stdio: ["ignore", "pipe", "pipe"] });
  const [stdout, stderr]: Buffer[][] = [[], []];
  child.stdout.on("data", (chunk: Buffer) => stdout.push(chunk));
  child.stderr.on("data", (chunk: Buffer) => stderr.push(chunk));
  const [status] = await once(child, "close");
  if (status !== 0)
    throw new Error(`${program} ${words[0]} ended with ${status}: ${Buffer.concat(stderr)}`.slice(0, 2000));
  return Buffer.concat(stdout).toString();
}

export async function time(action: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await action();
  return performance.now() - started;
}

/** The median of each sampler. They take turns, so that a slow spell of the machine falls on all alike. */
export async function medians(runs: number, samplers: (() => Promise<number>)[]): Promise<number[]> {
  const samples = samplers.map((): number[] => []);
  for (let round = 0; round < runs; round++)
    for (const [index, sample] of samplers.entries()) samples[index].push(await sample());
  return samples.map((values) => values.sort((a, b) => a - b)[values.length >> 1]);
}

/** Of a swiftdex process, its workers included, in megabytes. */
export async function peakMemory(words: string[]): Promise<number> {
  const report = `import { writeSync } from "node:fs"; import { isMainThread } from "node:worker_threads";
    if (isMainThread) process.on("exit", () => writeSync(1, "\\n" + process.resourceUsage().maxRSS));`;
  const [node, script] = SWIFTDEX;
  const printed = await run([node, "--import", `data:text/javascript,${encodeURIComponent(report)}`, script, ...words]);
  return (Number(printed.split("\n").at(-1)) * 1024) / 1e6;
}

/** Of the files' contents, in megabytes. */
export function folderSize(folder: string): number {
  const stats = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) => statSync(join(folder, path)));
  return stats.reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0) / 1e6;
}

export function isOnPath(program: string): boolean {
  return (process.env.PATH ?? "").split(delimiter).some((folder) => existsSync(join(folder, program)));
}
