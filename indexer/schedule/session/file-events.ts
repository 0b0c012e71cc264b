import { statfsSync, watch, type FSWatcher } from "node:fs";
import { basename, sep } from "node:path";
import { setImmediate } from "node:timers/promises";
import { SCRATCH_NAME } from "../scan.js";
import { watchTargets, type WatchTarget } from "./watch-targets.js";

/** ext, XFS, Btrfs, ZFS, F2FS, tmpfs and overlay. On a shared file system, inotify misses other machines' writes. */
const LOCAL_FILE_SYSTEMS = new Set([0xef53, 0x58465342, 0x9123683e, 0x2fc12fc1, 0xf2f52010, 0x01021994, 0x794c7630]);
/** Linux drops events once 16,384 are queued, so this many that do not matter may hide one that does. */
const FLOOD = 4096;
const IS_LINUX = process.platform === "linux";

interface Watch {
  watcher: FSWatcher;
  target: WatchTarget;
  isLocal: boolean;
  /** Its folder may have been deleted, and another made with the same inode. */
  isInDoubt: boolean;
}

/** Tells when something may have changed among the entries of a source set, and on Linux when nothing has. */
export class FileEvents {
  private readonly watches = new Map<string, Watch>();
  private followed: string | undefined;
  /** A name came or went, so the same entries may now lead to other folders. */
  private isLayoutInDoubt = false;
  private isReliable = false;
  private hasFailed = false;
  private changes = 0;
  private ignored = 0;
  private isStopped = false;

  constructor(
    private readonly root: string,
    private readonly onChange: (error?: Error) => void,
  ) {}

  /**
   * Watches `entries`, which are joined by NUL, and no others.
   * What changed in a folder before it was watched is unknown, so a new watch counts as a change.
   */
  follow(entries: string): void {
    if (this.isStopped || (entries === this.followed && !this.isLayoutInDoubt)) return;
    const targets = watchTargets(this.root, entries.split("\0"), !IS_LINUX);
    let isWider = entries !== this.followed;
    this.followed = entries;
    this.isLayoutInDoubt = false;
    for (const [path, known] of this.watches) {
      const target = targets.get(path);
      if (target?.inode === known.target.inode && !known.isInDoubt) known.target = target;
      else this.forget(path);
    }
    for (const [path, target] of targets) if (!this.watches.has(path) && this.open(path, target)) isWider = true;
    this.isReliable =
      IS_LINUX && this.watches.size === targets.size && [...this.watches.values()].every(({ isLocal }) => isLocal);
    if (isWider) this.noteChange();
  }

  follows(entries: string): boolean {
    return entries === this.followed;
  }

  /**
   * A number that stays the same for as long as none of the followed entries changes, or undefined if events can be
   * late or missing. Linux queues an event before the write that causes it returns, so no earlier change is overtaken.
   */
  async generation(): Promise<number | undefined> {
    // The queued events are delivered by the event loop's next poll, which lies between these two.
    await setImmediate();
    await setImmediate();
    return this.isReliable && !this.isLayoutInDoubt ? this.changes : undefined;
  }

  stop(): void {
    this.isStopped = true;
    this.isReliable = false;
    for (const path of this.watches.keys()) this.forget(path);
  }

  private open(path: string, target: WatchTarget): boolean {
    try {
      const isLocal = IS_LINUX && LOCAL_FILE_SYSTEMS.has(statfsSync(path).type);
      const watcher = watch(path, { recursive: target.isRecursive }, (type, name) => this.onEvent(path, type, name));
      watcher.on("error", () => this.onEvent(path, "rename", null));
      this.watches.set(path, { watcher, target, isLocal, isInDoubt: false });
      return true;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      // A folder that has gone, or cannot be read, changes nothing unless its parent says so.
      if (code === "ENOENT" || code === "EACCES" || this.hasFailed) return false;
      this.hasFailed = true;
      this.onChange(new Error(`some folders cannot be watched (${message})`, { cause: error }));
      return false;
    }
  }

  private onEvent(path: string, type: string, name: string | null): void {
    const known = this.watches.get(path);
    if (!known) return;
    // An event about the folder itself bears the folder's own name.
    const isAboutItself = name === null || name === basename(path);
    const matters =
      isAboutItself ||
      known.target.names.has(name) ||
      (known.target.isListed && !name.split(sep).some((part) => SCRATCH_NAME.test(part)));
    if (!matters && ++this.ignored < FLOOD) return;
    if (type === "rename" || !matters) this.isLayoutInDoubt = true;
    if (type === "rename" && isAboutItself) known.isInDoubt = true;
    this.noteChange();
  }

  private noteChange(): void {
    this.changes++;
    this.ignored = 0;
    this.onChange();
  }

  private forget(path: string): void {
    this.watches.get(path)!.watcher.close();
    this.watches.delete(path);
  }
}
