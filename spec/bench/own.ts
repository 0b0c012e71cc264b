import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { folderSize, medians, peakMemory, run, SWIFTDEX, time, type Measurement } from "./measure.js";
import { copyProject, type Subject } from "./subject.js";

const NODE = "node -e 0";
export const COLD = "cold index";
/** Quick things are sampled this many times more often than slow ones. */
const QUICK_FACTOR = 5;
/** Time for a watcher to fall idle, as it would between a person's saves. */
const PAUSE_MS = 1500;

const timed = (words: string[], root: string) => () => time(() => run([...SWIFTDEX, ...words], root));

export function fromEmptyStore(root: string, words: string[]): Promise<number> {
  rmSync(join(root, ".swiftdex"), { recursive: true, force: true });
  return timed([...words, "--root", root], root)();
}

export function coldIndex(root: string, words: string[] = []): Promise<number> {
  return fromEmptyStore(root, ["index", ...words]);
}

/** `stored` resolves when the watcher next reports an update. */
async function withWatcher<Result>(root: string, action: (stored: () => Promise<unknown>) => Promise<Result>) {
  const [node, script] = SWIFTDEX;
  const watcher = spawn(node, [script, "index", root, "--watch", "--json"], { stdio: ["ignore", "pipe", "inherit"] });
  const stored = () => once(watcher.stdout, "data");
  try {
    await stored();
    return await action(stored);
  } finally {
    watcher.kill();
    await once(watcher, "close");
  }
}

export async function measureProject(subject: Subject, runs: number): Promise<Measurement[]> {
  const { root, popular, typical } = subject;
  const memory = await peakMemory(["index", root, "--rebuild"]);
  const [cold] = await medians(runs, [() => coldIndex(root)]);
  // Findings would make it exit with 1, which writing a baseline does not.
  const [unused] = await medians(runs, [
    timed(["unused", "--write-baseline", join(subject.scratch, "unused.json")], root),
  ]);
  const quick = {
    "unchanged index": ["index"],
    [`def ${typical.name}`]: ["def", typical.usr!],
    [`refs ${typical.name} (the median type)`]: ["refs", typical.usr!],
    [`refs ${popular.name} (the most used type)`]: ["refs", popular.usr!],
  };
  const [node, ...times] = await medians(runs * QUICK_FACTOR, [
    () => time(() => run([process.execPath, "-e", "0"])),
    ...Object.values(quick).map((words) => timed(words, root)),
  ]);
  return [
    { name: NODE, value: node, unit: "ms" },
    { name: COLD, value: cold, unit: "ms" },
    { name: "unused", value: unused, unit: "ms", against: COLD },
    { name: "peak memory", value: memory, unit: "MB" },
    { name: "store size", value: folderSize(join(root, ".swiftdex")), unit: "MB" },
    ...Object.keys(quick).map((name, index) => ({ name, value: times[index], unit: "ms" as const, against: NODE })),
  ];
}

/** Each is timed from the save until a query has shown the edit. */
export async function measureEdits({ root, body }: Subject, runs: number): Promise<Measurement[]> {
  const file = join(root, body.path);
  const original = readFileSync(file, "utf8");
  const lines = original.slice(0, body.offset).split("\n");
  let edits = 0;
  const save = (): string => {
    // The local is a column further right each time, so only the new record has it there.
    const declaration = `${" ".repeat(++edits)}let `;
    writeFileSync(file, `${original.slice(0, body.offset)}${declaration}x = 0;${original.slice(body.offset)}`);
    return `${body.path}:${lines.length}:${Buffer.byteLength(lines.at(-1) + declaration) + 1}`;
  };
  const saveAndQuery = () => time(() => run([...SWIFTDEX, "def", save()], root));
  const [alone] = await medians(runs, [saveAndQuery]);

  try {
    const [stored, queried] = await withWatcher(root, (update) =>
      medians(runs * 2, [
        () => setTimeout(PAUSE_MS).then(() => time(() => Promise.all([update(), save()]))),
        () => setTimeout(PAUSE_MS).then(saveAndQuery),
      ]),
    );
    return [
      { name: "body edit, then def", value: alone, unit: "ms", against: COLD },
      { name: "body edit, until a watcher has stored it", value: stored, unit: "ms", against: COLD },
      { name: "body edit, then def, with a watcher", value: queried, unit: "ms", against: COLD },
    ];
  } finally {
    writeFileSync(file, original);
  }
}

/** Many copies of the project under one root. */
export async function measureCopies(subject: Subject, copies: number, runs: number): Promise<Measurement[]> {
  const root = join(subject.scratch, "copies");
  for (let copy = 0; copy < copies; copy++) copyProject(subject.root, join(root, `copy${copy}`));
  const memory = await peakMemory(["index", root]);
  const [cold] = await medians(runs, [() => coldIndex(root)]);
  // The one copy takes turns with the many, so that the machine's drift touches both alike.
  const queries = [subject.root, root].map((each) => timed(["def", subject.typical.usr!], each));
  const [one, many] = await medians(runs * QUICK_FACTOR, queries);
  // A watcher parses ahead when it starts.
  const [beside, watched] = await withWatcher(root, () =>
    setTimeout(PAUSE_MS * 4).then(() => medians(runs * QUICK_FACTOR, queries)),
  );
  const [ONE, BESIDE] = ["one copy: def", "one copy: def, beside their watcher"];
  return [
    { name: `${copies} copies: cold index`, value: cold, unit: "ms", against: COLD },
    { name: `${copies} copies: peak memory`, value: memory, unit: "MB", against: "peak memory" },
    { name: ONE, value: one, unit: "ms" },
    { name: `${copies} copies: def`, value: many, unit: "ms", against: ONE },
    { name: BESIDE, value: beside, unit: "ms" },
    { name: `${copies} copies: def, with a watcher`, value: watched, unit: "ms", against: BESIDE },
  ];
}
