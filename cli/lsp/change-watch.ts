import { existsSync, type FSWatcher, lstatSync, statfsSync, watch } from "node:fs";
import { dirname, resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { isInside } from "./uris.js";

/** ext, XFS, Btrfs, ZFS, F2FS, tmpfs and overlay. On a shared file system, inotify misses other machines' writes. */
const LOCAL_FILE_SYSTEMS = new Set([0xef53, 0x58465342, 0x9123683e, 0x2fc12fc1, 0xf2f52010, 0x01021994, 0x794c7630]);

/**
 * Proves that some files and folders have not changed, without looking at each.
 * Linux queues an event before the write that causes it returns, so a request cannot overtake an earlier change.
 */
export class ChangeWatch {
  private readonly watchers: FSWatcher[] = [];

  /** Undefined where events can be late or missing, and where the system has too few watches to spare. */
  static start(root: string, paths: readonly string[]): ChangeWatch | undefined {
    if (process.platform !== "linux") return undefined;
    const started = new ChangeWatch();
    const end = (): void => started.close();
    try {
      const targets = [...targetsFor(root, paths)];
      if (!targets.every((target) => LOCAL_FILE_SYSTEMS.has(statfsSync(target).type))) return undefined;
      for (const target of targets) started.watchers.push(watch(target, { persistent: false }, end).on("error", end));
      return started;
    } catch {
      started.close();
      return undefined;
    }
  }

  /** Since it was started. */
  async isUnchanged(): Promise<boolean> {
    // A turn of the event loop delivers the events that are queued.
    await setImmediate();
    return this.watchers.length > 0;
  }

  close(): void {
    for (const watcher of this.watchers.splice(0)) watcher.close();
  }
}

/** A folder reports on its entries, except on writes through another link to them. */
function targetsFor(root: string, paths: readonly string[]): Set<string> {
  const targets = new Set([root]);
  for (const path of paths) {
    const file = resolve(root, path);
    const stats = lstatSync(file, { throwIfNoEntry: false });
    if (stats && (!stats.isFile() || stats.nlink > 1)) targets.add(file);
    for (let folder = dirname(file); !targets.has(folder); folder = dirname(folder)) {
      if (!existsSync(folder)) continue;
      targets.add(folder);
      if (!isInside(root, folder)) break;
    }
  }
  return targets;
}
