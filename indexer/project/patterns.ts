/** Tests for paths. Each holds whichever Unicode normal form a pattern or a name on disk is in. */
import ignore from "ignore";
import { parentPath } from "./paths.js";

export type PathTest = (path: string) => boolean;

/** Whether a path is one of these, or lies below one. */
export function withinAny(paths: readonly string[]): PathTest {
  const normalized = new Set(paths.map((path) => path.normalize()));
  return (path) => {
    if (normalized.size === 0) return false;
    for (let part = path.normalize(); part !== ""; part = parentPath(part)) if (normalized.has(part)) return true;
    return normalized.has("");
  };
}

/**
 * What the lines of a `.gitignore` file say of a path below its folder, or undefined if none matches. A folder's path
 * ends in `/`.
 */
export function ignoreRules(patterns: string): (path: string) => boolean | undefined {
  const rules = ignore({ ignorecase: false }).add(patterns.normalize());
  return (path) => {
    const { ignored, unignored } = rules.test(path.normalize());
    return ignored || unignored ? ignored : undefined;
  };
}
