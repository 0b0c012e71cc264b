import { statSync, type Stats } from "node:fs";
import type { Sources } from "../../proto/generated/store.js";
import { aligned } from "../../store/values.js";
import type { DiscoveryOptions } from "../project/model.js";
import { indexerVersion } from "./version.js";

/** Change time, modification time, size and inode: if none of them moved, the content did not. */
export type Stamp = readonly [number, number, number, number];

export const STAMP_LENGTH = 4;
const ABSENT: Stamp = [0, 0, 0, 0];
const NO_THROW = { throwIfNoEntry: false } as const;

/** The entry of the root's own listing. `Sources.paths` in proto/store.proto has the forms of an entry. */
export const ROOT_ENTRY = "./";

/** The entry for what is at a path, whatever its content. */
export function lookupEntry(path: string): string {
  return `./${path}`;
}

export function isLookup(entry: string): boolean {
  return entry.startsWith("./") && entry !== ROOT_ENTRY;
}

/** Whether every file is indexed as it is now. Without `options`, those of the last update stand. */
export function isUpToDate(root: string, sources: Sources | undefined, options?: DiscoveryOptions): boolean {
  return !!sources?.complete && matchesDisk(root, sources, options);
}

/** Whether the store knows the sources as they are now, indexed or not. Every query runs this, so it reads no file. */
export function matchesDisk(root: string, sources: Sources, options?: DiscoveryOptions): boolean {
  if (sources.indexer !== indexerVersion()) return false;
  if (options && describeOptions(options) !== sources.options) return false;
  const stamps = new Float64Array(aligned(sources.stamps));
  return sources.paths.split("\0").every((entry, index) => {
    const at = index * STAMP_LENGTH;
    const stamp = stampOfEntry(root, entry);
    return (
      stamp[0] === stamps[at] &&
      stamp[1] === stamps[at + 1] &&
      stamp[2] === stamps[at + 2] &&
      stamp[3] === stamps[at + 3]
    );
  });
}

/** That of a lookup has no times, since the folder that it finds may be as busy as the temporary one. */
export function stampOfEntry(root: string, entry: string): Stamp {
  if (!isLookup(entry)) return stampOf(locate(root, entry));
  const stats = statOf(locate(root, entry.slice(2)));
  return stats ? [0, 0, Number(stats.isDirectory()), stats.ino] : ABSENT;
}

export function stampOf(path: string): Stamp {
  const stats = statOf(path);
  return stats ? [stats.ctimeMs, stats.mtimeMs, stats.size, stats.ino] : ABSENT;
}

/** Like `path.resolve`, which is slow enough to show in a query's time. */
export function locate(root: string, path: string): string {
  return /^(\/|[A-Za-z]:\/)/.test(path) ? path : `${root}/${path}`;
}

/** Equal for options that mean the same. */
export function describeOptions({ module, platform, defines = [], compiler, traits }: DiscoveryOptions): string {
  const sorted = (names: string[]): string[] => [...new Set(names)].sort();
  return JSON.stringify({ module, platform, defines: sorted(defines), compiler, traits: traits && sorted(traits) });
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, NO_THROW);
  } catch {
    return undefined;
  }
}
