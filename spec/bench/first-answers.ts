import { appendFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { medians, run, SWIFTDEX, type Measurement } from "./measure.js";
import { COLD, fromEmptyStore } from "./own.js";
import { copyProject, type Subject } from "./subject.js";

/** What a query takes when nothing has been indexed. */
export async function measureFirstAnswers({ root, use, rare }: Subject, runs: number): Promise<Measurement[]> {
  const queries = {
    "empty store: def at a use of the median type": ["def", `${use.path}:${use.line}:${use.column}`],
    ...(rare && { [`empty store: refs ${rare.name} (in ${rare.files} files)`]: ["refs", rare.name, "--all"] }),
  };
  const times = await medians(
    runs,
    Object.values(queries).map((words) => () => fromEmptyStore(root, words)),
  );
  await run([...SWIFTDEX, "index", root]);
  return Object.keys(queries).map((name, index) => ({ name, value: times[index], unit: "ms", against: COLD }));
}

/** The first index of a new worktree, in which one file differs from an indexed checkout's. */
export async function measureWorktree({ root, scratch, body }: Subject, runs: number): Promise<Measurement[]> {
  const [first, second] = ["checkout", "worktree"].map((folder) => join(scratch, folder, basename(root)));
  copyProject(root, first);
  const git = (...words: string[]) =>
    run(["git", "-c", "user.name=bench", "-c", "user.email=bench@example.com", ...words], first);
  await git("init");
  await git("add", "--force", ".");
  await git("commit", "--no-verify", "--no-gpg-sign", "-m", "All");
  await git("worktree", "add", "--detach", second);
  await run([...SWIFTDEX, "index", first]);
  appendFileSync(join(second, body.path), "\nfunc addedByTheBenchmark() {}\n");
  const [value] = await medians(runs, [() => fromEmptyStore(second, ["index", second])]);
  for (const folder of [first, second]) rmSync(folder, { recursive: true });
  return [{ name: "a second worktree with one file changed: index", value, unit: "ms", against: COLD }];
}
