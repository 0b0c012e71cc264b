import { accessSync, constants, existsSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join } from "node:path";
import { isLink } from "./files.js";
import { StoreFolder } from "./folder.js";
import { hashText } from "./hash.js";

export interface StoreLocation {
  path: string;
  /** Why the usual place is not used, where the user would want to know. */
  warning?: string;
}

/** Where the store of `root` is when the user names none: at `usual`, or in the cache folder if that is of no use. */
export function defaultStoreLocation(root: string, usual: string): StoreLocation {
  const folder = new StoreFolder(usual);
  const obstacle = isLink(usual) ? `${usual} is a link` : folder.obstacle();
  if (!obstacle && isWritable([folder.database, usual, root].find(existsSync) ?? root)) return { path: usual };
  const path = join(cacheFolder(), "stores", `${basename(root).slice(0, 40)}-${shortHash(root)}`);
  return { path, warning: obstacle && `${obstacle}, so the index is kept in ${path}` };
}

/** For what swiftdex can make again. */
export function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME) return join(XDG_CACHE_HOME, "swiftdex");
  if (process.platform === "win32" && LOCALAPPDATA) return join(LOCALAPPDATA, "swiftdex", "cache");
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache", "swiftdex");
}

/** Fit for a file's name. */
export function shortHash(text: string): string {
  return [hashText(text), hashText(text, text.length)].map((hash) => (hash >>> 0).toString(36)).join("");
}

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch (error) {
    // Any other failure is explained when the store is opened.
    return !["EACCES", "EPERM", "EROFS"].includes((error as NodeJS.ErrnoException).code!);
  }
}
