/**
 * Starts an empty store from that of another checkout of the same repository. The update that follows compares every
 * file by its digest, so a sibling decides only how much is left to index. Git's files are read, and git is not run.
 */
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { replaceFile } from "../../store/files.js";
import { cacheFolder, defaultStoreLocation, shortHash } from "../../store/location.js";
import { Store, type StoreUpdate } from "../../store/store.js";
import { STORE_FOLDER } from "../project/markers.js";
import { indexerVersion } from "./version.js";

interface Checkout {
  /** The top of its working tree. */
  top: string;
  /** The git folder that it shares with its worktrees. */
  common: string;
  origin: string | undefined;
}

const MAX_ATTEMPTS = 4;
const MAX_REGISTERED = 16;
/** A sibling is a short cut, and not worth waiting for. */
const PATIENCE_MS = 1000;

/** Of the siblings that this version of swiftdex has indexed, takes the one that was used last. */
export async function copyFromSibling(root: string, store: StoreUpdate): Promise<void> {
  for (const path of siblingStores(root).slice(0, MAX_ATTEMPTS)) {
    const sibling = new Store(path, { patienceMs: PATIENCE_MS });
    try {
      const isCopied = await sibling.read(async (reader) => {
        if ((await reader.sources())?.indexer !== indexerVersion() || (await reader.unitCount()) === 0) return false;
        await store.copy(reader.snapshot);
        return true;
      });
      if (isCopied) return await store.settle();
    } catch {
      // It may be damaged, busy or of another format. A failure of our own store recurs in the update.
    } finally {
      await sibling.close();
    }
  }
}

/** Clones of one remote do not know of each other, so each that is indexed leaves its path in the cache folder. */
export function registerCheckout(root: string): void {
  const checkout = checkoutAround(root);
  if (!checkout?.origin) return;
  const others = registered(checkout.origin).filter((top) => top !== checkout.top && existsSync(top));
  const file = registryFile(checkout.origin);
  attempt(() => {
    mkdirSync(dirname(file), { recursive: true });
    replaceFile(file, [checkout.top, ...others].slice(0, MAX_REGISTERED).join("\0"));
  });
}

function siblingStores(root: string): string[] {
  const checkout = checkoutAround(root);
  if (!checkout) return [];
  const { top, common, origin } = checkout;
  const worktrees = (attempt(() => readdirSync(join(common, "worktrees"))) ?? []).flatMap((name) => {
    const link = readLine(join(common, "worktrees", name, "gitdir"));
    return link ? dirname(resolve(common, "worktrees", name, link)) : [];
  });
  const source = origin && isAbsolute(origin) ? [origin] : [];
  const tops = [dirname(common), ...worktrees, ...source, ...(origin ? registered(origin) : [])];
  const roots = new Set(
    tops.flatMap((each) => attempt(() => realpathSync.native(join(each, relative(top, root)))) ?? []),
  );
  roots.delete(root);
  return [...roots]
    .map((each) => new Store(defaultStoreLocation(each, join(each, STORE_FOLDER)).path).folder)
    .flatMap(({ path, database }) => attempt(() => ({ path, stats: statSync(database) })) ?? [])
    .filter(({ stats }) => stats.uid === (process.getuid?.() ?? stats.uid))
    .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)
    .map(({ path }) => path);
}

function checkoutAround(folder: string): Checkout | undefined {
  const entry = join(folder, ".git");
  if (!existsSync(entry)) return dirname(folder) === folder ? undefined : checkoutAround(dirname(folder));
  // In a worktree, `.git` is a file that names the git folder.
  const own = resolve(folder, /^gitdir: (.+)/.exec(readLine(entry) ?? "")?.[1] ?? ".git");
  const common = resolve(own, readLine(join(own, "commondir")) ?? ".");
  const config = attempt(() => readFileSync(join(common, "config"), "utf8")) ?? "";
  const url = /^\[remote "origin"\][^[]*?^\s*url\s*=\s*"?([^"\r\n]+)/m.exec(config)?.[1];
  return { top: folder, common, origin: url?.trim().replace(/^file:\/\/|\/?(\.git)?\/?$/g, "") };
}

function registered(origin: string): string[] {
  return attempt(() => readFileSync(registryFile(origin), "utf8").split("\0")) ?? [];
}

/** One repository has one file, whether it is reached by HTTPS or by SSH, and under whichever user's name. */
function registryFile(origin: string): string {
  const repository = origin.replace(/^(\w+:\/\/)?([^@/]*@)?/, "").replace(":", "/");
  return join(cacheFolder(), "checkouts", shortHash(repository));
}

function readLine(file: string): string | undefined {
  return attempt(() => readFileSync(file, "utf8").trim());
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
