/** Clones a pinned package into the user's cache. This is the only code in swiftdex that reaches the network. */
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, rename, rm, writeFile } from "node:fs/promises";
import { devNull } from "node:os";
import { dirname, join } from "node:path";
import { PACKAGE_MANIFEST } from "../markers.js";
import type { PackagePin } from "../model.js";
import { cachedPackageFolder } from "./pins.js";

/** Git runs a program for a URL such as `ext::…`, and ssh takes a host or a user that starts with `-` for an option. */
const REMOTE_URL = /^(https?|ssh|git):\/\/(\w[^\s/@]*@)?(\w[\w.-]*|\[[\da-f:]+\])(:\d+)?\/\S+$/i;
const SCP_ADDRESS = /^(\w[\w.-]*@)?\w[\w.-]+:(?!\/\/)[\w~/.]\S*$/;
const LOCAL_PATH = /^(file:\/\/)?\/./;

/** These would lead git to the repository that swiftdex was started in, as from one of its hooks. */
const REPOSITORY_VARIABLES =
  /^GIT_(DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|COMMON_DIR|NAMESPACE)$/;
const SETTINGS = [
  `core.hooksPath=${devNull}`,
  "core.fsmonitor=false",
  "submodule.recurse=false",
  "gc.auto=0",
  "maintenance.auto=false",
];

function isOrdinaryUrl(url: string): boolean {
  return !/\p{Cc}/u.test(url) && [REMOTE_URL, SCP_ADDRESS, LOCAL_PATH].some((form) => form.test(url));
}

/** Why a pin cannot be fetched, if it cannot. */
export function obstacleToFetching(pin: PackagePin): string | undefined {
  if (pin.url === undefined) return "it comes from a registry";
  if (!isOrdinaryUrl(pin.url)) return "its location is not an ordinary git URL";
  return cachedPackageFolder(pin) === undefined ? "its pin lacks a commit's full hash or a plain name" : undefined;
}

/** For showing a text that may hold a URL with a password or a token. */
export function withoutCredentials(text: string): string {
  return text.replace(/(https?:\/\/)[^\s/]*@/gi, "$1");
}

/** Gives the package's folder, which appears whole or not at all. */
export async function fetchPackage(pin: PackagePin, signal?: AbortSignal): Promise<string> {
  const obstacle = obstacleToFetching(pin);
  if (obstacle !== undefined) throw new Error(obstacle);
  const folder = cachedPackageFolder(pin)!;
  await mkdir(dirname(folder), { recursive: true });
  const partial = await mkdtemp(join(dirname(folder), ".partial-"));
  try {
    await checkOut(partial, pin.url!, pin.revision!, signal);
    if (!existsSync(join(partial, PACKAGE_MANIFEST))) throw new Error(`that revision has no ${PACKAGE_MANIFEST}`);
    await rm(join(partial, ".git"), { recursive: true });
    // Another process may have been quicker, and then has put the same files there.
    if (!existsSync(join(folder, PACKAGE_MANIFEST))) await rm(folder, { recursive: true, force: true });
    await rename(partial, folder).catch((error: unknown) => {
      if (!existsSync(join(folder, PACKAGE_MANIFEST))) throw error;
    });
    return folder;
  } finally {
    await rm(partial, { recursive: true, force: true, maxRetries: 3 });
  }
}

async function checkOut(folder: string, url: string, revision: string, signal: AbortSignal | undefined): Promise<void> {
  const git = (...args: string[]): Promise<void> => runGit(folder, args, signal);
  await git("init", "--quiet", "--template=", ...(revision.length === 64 ? ["--object-format=sha256"] : []));
  // The package's `.gitattributes` could otherwise start a filter that the user has set up, such as Git LFS.
  await mkdir(join(folder, ".git/info"), { recursive: true });
  await writeFile(join(folder, ".git/info/attributes"), "* -filter\n");
  const fetch = ["fetch", "--quiet", "--no-tags", "--no-recurse-submodules"];
  // Some servers give out only what a branch or a tag names.
  await git(...fetch, "--depth=1", "--", url, revision).catch(() =>
    git(...fetch, "--", url, "+refs/heads/*:refs/remotes/origin/*", "+refs/tags/*:refs/tags/*"),
  );
  await git("cat-file", "-e", `${revision}^{commit}`).catch((cause: unknown) => {
    throw new Error(`the repository has no commit ${revision}`, { cause });
  });
  await git("checkout", "--quiet", "--detach", "--no-recurse-submodules", `${revision}^{commit}`);
}

function runGit(cwd: string, args: string[], signal: AbortSignal | undefined): Promise<void> {
  const inherited = Object.entries(process.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name));
  const env = {
    ...Object.fromEntries(inherited),
    GIT_ALLOW_PROTOCOL: "https:http:ssh:git:file",
    GIT_TERMINAL_PROMPT: "0",
  };
  return new Promise((resolve, reject) => {
    const words = [...SETTINGS.flatMap((setting) => ["-c", setting]), ...args];
    execFile("git", words, { cwd, env, signal }, (error, _, stderr) => {
      if (error === null) return resolve();
      const reason = error.code === "ENOENT" ? "git is not installed" : stderr.trim().split("\n")[0] || error.message;
      reject(new Error(withoutCredentials(reason.replace(/^fatal: /, ""))));
    });
  });
}
