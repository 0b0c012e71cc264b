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

/** Every query runs this, so it reads no file. Without `options`, those of the last update stand. */
export function isUpToDate(root: string, sources: Sources | undefined, options?: DiscoveryOptions): boolean {
  if (!sources?.complete || sources.indexer !== indexerVersion()) return false;
  if (options && describeOptions(options) !== sources.options) return false;
  const stamps = new Float64Array(aligned(sources.stamps));
  return sources.paths.split("\0").every((path, index) => {
    const at = index * STAMP_LENGTH;
    const stats = statOf(locate(root, path));
    if (!stats) return stamps[at] === 0 && stamps[at + 3] === 0;
    return (
      stats.ctimeMs === stamps[at] &&
      stats.mtimeMs === stamps[at + 1] &&
      stats.size === stamps[at + 2] &&
      stats.ino === stamps[at + 3]
    );
  });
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
export function describeOptions({ module, platform, defines = [] }: DiscoveryOptions): string {
  return JSON.stringify({ module, platform, defines: [...new Set(defines)].sort() });
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, NO_THROW);
  } catch {
    return undefined;
  }
}
