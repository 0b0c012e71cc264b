import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { SwiftIndex, type IndexOptions } from "../../index.js";

/** `npm test` builds it first. */
export const SWIFTDEX = fileURLToPath(new URL("../../dist/swiftdex.cjs", import.meta.url));

const scratchRoot = realpathSync(mkdtempSync(join(tmpdir(), "swiftdex-spec-")));
process.on("exit", () => rmSync(scratchRoot, { recursive: true, force: true }));
// No test may read or write the user's own cache. The processes that tests start inherit this.
process.env.XDG_CACHE_HOME = join(scratchRoot, "cache");

/** Texts by path. Null deletes the file. */
export type Files = Record<string, string | Uint8Array | null>;

/** A new folder named `Demo`, which is deleted when the tests end. */
export function scratchFolder(files: Files = {}): string {
  const root = join(mkdtempSync(join(scratchRoot, "t")), "Demo");
  mkdirSync(root);
  writeFiles(root, files);
  return root;
}

export function writeFiles(root: string, files: Files): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    if (content === null) rmSync(join(root, path), { force: true });
    else writeFileSync(join(root, path), content);
  }
}

export async function withIndex<Result>(
  options: IndexOptions,
  action: (index: SwiftIndex) => Promise<Result>,
): Promise<Result> {
  const index = new SwiftIndex(options);
  try {
    return await action(index);
  } finally {
    await index.close();
  }
}

/** Every record as the index would answer from it now, unsaved texts included. */
export function recordsOf(index: SwiftIndex): Promise<Record<string, unknown>> {
  return index.query(async ({ reader }) => {
    const records: Record<string, unknown> = {};
    for (const { path, moduleId, number } of await reader.units())
      records[`${path} in ${moduleId}`] = (await reader.record(number)).toRecord();
    return records;
  });
}

/** The records that an empty store gets. */
export function freshRecordsOf(root: string): Promise<Record<string, unknown>> {
  return withIndex({ root, store: scratchFolder() }, recordsOf);
}

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface Running {
  child: ChildProcess;
  /** Grows as the process writes. */
  outcome: Outcome;
  ended: Promise<Outcome>;
}

export function start(cwd: string, words: string[], launcher: string[] = []): Running {
  const [program, ...rest] = [...launcher, process.execPath, SWIFTDEX, ...words];
  const child = spawn(program, rest, { cwd, stdio: ["ignore", "pipe", "pipe"] });
  const outcome: Outcome = { status: null, stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text: string) => (outcome.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text: string) => (outcome.stderr += text));
  return { child, outcome, ended: once(child, "close").then(([status]) => Object.assign(outcome, { status })) };
}

export function swiftdex(cwd: string, ...words: string[]): Promise<Outcome> {
  return start(cwd, words).ended;
}

export function jsonLines<Row = Record<string, unknown>>(text: string): Row[] {
  return text.split("\n").flatMap((line) => (line ? [JSON.parse(line) as Row] : []));
}

/** Fails if the process ends first. */
export async function until(running: Running, condition: (outcome: Outcome) => boolean): Promise<void> {
  // Only so that a test that would wait for ever fails instead.
  const deadline = Date.now() + 120_000;
  while (!condition(running.outcome)) {
    if (Date.now() > deadline) throw new Error(`swiftdex never got there: ${running.outcome.stderr}`);
    if (running.child.exitCode !== null) throw new Error(`swiftdex ended early: ${running.outcome.stderr}`);
    await setTimeout(5);
  }
}

/** Files that each declare a type and use the one before it. */
export function chainOfFiles(count: number, methods = 4): Files {
  const file = (n: number): string => {
    const members = Array.from(
      { length: methods },
      (_, m) => `  func step${m}(_ x: Int) -> Int { Link${Math.max(n - 1, 0)}().step${m}(x) + shared() }\n`,
    );
    return `struct Link${n} {\n${members.join("")}}\n`;
  };
  const files = Array.from({ length: count }, (_, n) => [`Link${n}.swift`, file(n)]);
  return { ...Object.fromEntries(files), "Shared.swift": "func shared() -> Int { 0 }\n" };
}
