/** What differs between a revision and the work tree. */
import { spawnSync } from "node:child_process";
import { decodeSource } from "../../indexer/project/source-text.js";

export interface Revision {
  /** Changed, added, deleted and untracked files, relative to the root. A renamed file is one deleted and one added. */
  changedPaths: string[];
  /** Empty for a file that the revision lacks. */
  textOf(path: string): string;
}

const OUTPUT_LIMIT = 1 << 30;
/** A repository's configuration can name programs for git to run. */
const NO_HOOKS = ["-c", "core.fsmonitor=false", "--no-optional-locks"];

export function openRevision(root: string, revision: string): Revision {
  const run = (...words: string[]): Buffer | Error => {
    const { error, status, stdout, stderr } = spawnSync("git", [...NO_HOOKS, ...words], {
      cwd: root,
      maxBuffer: OUTPUT_LIMIT,
    });
    if (error) throw new Error(`cannot run git: ${error.message}`);
    return status === 0 ? stdout : new Error(`git ${words[0]} failed in ${root}: ${stderr.toString().trim()}`);
  };
  const git = (...words: string[]): Buffer => {
    const result = run(...words);
    if (result instanceof Error) throw result;
    return result;
  };
  const paths = (...words: string[]): string[] =>
    git(...words)
      .toString()
      .split("\0")
      .filter(Boolean);

  git("rev-parse", "--show-toplevel");
  const named = revision.startsWith("-") ? undefined : run("rev-parse", "--verify", "--quiet", `${revision}^{commit}`);
  if (!named || named instanceof Error) throw new Error(`git knows no commit ${revision}`);
  const commit = named.toString().trim();
  const diff = ["diff", "--name-only", "-z", "--no-renames", "--no-ext-diff", "--relative"];
  const existed = new Set(paths(...diff, "--diff-filter=a", commit, "--"));
  const added = [
    ...paths(...diff, "--diff-filter=A", commit, "--"),
    ...paths("ls-files", "-z", "--others", "--exclude-standard"),
  ];
  return {
    changedPaths: [...new Set([...existed, ...added])].sort(),
    textOf: (path) => (existed.has(path) ? decodeSource(git("cat-file", "blob", `${commit}:./${path}`)).text : ""),
  };
}
