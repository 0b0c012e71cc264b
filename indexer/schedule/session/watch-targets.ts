import { lstatSync, readlinkSync, realpathSync, type Stats } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";

/** A folder, or a file with several hard links, of whose changes only some matter. */
export interface WatchTarget {
  inode: number;
  /** Whether any name in it matters, or only `names`. */
  isListed: boolean;
  names: Set<string>;
  isRecursive: boolean;
}

/** How many links in a row Linux follows. */
const MAX_LINK_HOPS = 40;

/**
 * What must be watched, by real path, to learn of any change to these entries of a source set. Nothing is watched
 * that discovery did not look at. With `isRootRecursive`, one watch covers all that lies below the root.
 */
export function watchTargets(root: string, entries: string[], isRootRecursive: boolean): Map<string, WatchTarget> {
  const targets = new Map<string, WatchTarget>();
  const realFolders = new Map<string, string | undefined>();

  const realFolder = (path: string): string | undefined => {
    if (!realFolders.has(path)) realFolders.set(path, realPathOf(path + sep));
    return realFolders.get(path);
  };
  const targetAt = (path: string): WatchTarget => {
    if (isRootRecursive && path.startsWith(root + sep)) return targetAt(root);
    if (!targets.has(path)) {
      const isRecursive = isRootRecursive && path === root;
      targets.set(path, { inode: statsOf(path)?.ino ?? 0, isListed: false, names: new Set(), isRecursive });
    }
    return targets.get(path)!;
  };
  /** The nearest folder that exists reports on the name that leads on from it. */
  const watchName = (path: string, hops: number): void => {
    if (dirname(path) === path || hops > MAX_LINK_HOPS) return;
    const folder = realFolder(dirname(path));
    if (folder === undefined) return watchName(dirname(path), hops);
    targetAt(folder).names.add(basename(path));
    const real = join(folder, basename(path));
    const stats = statsOf(real);
    // A folder does not report a write through another hard link.
    if (stats?.isFile() && stats.nlink > 1) targetAt(real);
    else if (stats?.isSymbolicLink()) watchName(resolve(folder, destinationOf(real)), hops + 1);
  };

  for (const entry of entries) {
    const path = resolve(root, entry);
    const listed = entry.endsWith("/") ? realFolder(path) : undefined;
    if (listed === undefined) watchName(path, 0);
    else targetAt(listed).isListed = true;
  }
  return targets;
}

// A path may go at any moment. Its folder's watch then says so.

function realPathOf(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

function statsOf(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function destinationOf(link: string): string {
  try {
    return readlinkSync(link);
  } catch {
    return link;
  }
}
