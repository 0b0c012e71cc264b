/** The package and the compiler's store in fixtures/compiler-store. */
import { cpSync, readdirSync, readFileSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Row } from "./score.js";
import { jsonLines, scratchFolder } from "./scratch.js";

const FIXTURES = fileURLToPath(new URL("../../fixtures/compiler-store", import.meta.url));
const WRITTEN_AT = new Date("2020-01-01");
const BUILT_AT = new Date("2020-01-02");

export const HARBOR_STORE = join(FIXTURES, "store");
export const HARBOR_ROWS = jsonLines<Row>(readFileSync(join(FIXTURES, "Harbor.jsonl"), "utf8"));

/** Copies of both, with the times that a build leaves. */
export function builtHarbor(): { root: string; from: string } {
  return { root: copyOf(join(FIXTURES, "Harbor"), WRITTEN_AT), from: copyOf(HARBOR_STORE, BUILT_AT) };
}

export function pathsIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name));
}

/** The file of a record or a unit whose name begins so. */
export function storeFile(store: string, start: string): string {
  return pathsIn(store).find((path) => path.split(/[\\/]/).at(-1)!.startsWith(start))!;
}

export function setTimes(folder: string, time: Date): void {
  for (const path of pathsIn(folder)) utimesSync(path, time, time);
}

function copyOf(source: string, time: Date): string {
  const copy = scratchFolder();
  cpSync(source, copy, { recursive: true });
  setTimes(copy, time);
  return copy;
}
