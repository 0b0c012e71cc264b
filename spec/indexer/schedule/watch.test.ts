import assert from "node:assert/strict";
import { existsSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test, type TestContext } from "node:test";
import { chainOfFiles, jsonLines, scratchFolder, start, swiftdex, until, writeFiles } from "../../support/scratch.js";

async function watch(t: TestContext, root: string) {
  const watcher = start(root, ["index", "--watch", "--json"]);
  t.after(() => watcher.child.kill("SIGKILL"));
  const updates = () => jsonLines<{ files: number; indexed: number }>(watcher.outcome.stdout);
  await until(watcher, () => updates().length > 0);
  return { watcher, updates };
}

test("a save by rename re-indexes that file", async (t) => {
  const root = scratchFolder(chainOfFiles(3));
  const { watcher, updates } = await watch(t, root);
  for (const line of [2, 3]) {
    writeFiles(root, { "Shared.swift.tmp": `${"\n".repeat(line - 1)}func shared() -> Int { 1 }` });
    renameSync(join(root, "Shared.swift.tmp"), join(root, "Shared.swift"));
    await until(watcher, () => updates().length === line);
    assert.equal(updates().at(-1)!.indexed, 1);
    assert.match((await swiftdex(root, "def", "shared", "--no-update")).stdout, new RegExp(`^Shared.swift:${line}:6:`));
  }
});

test("a checkout of thousands of files in new folders is taken in whole", async (t) => {
  const root = scratchFolder({ "a.swift": "func a() {}" });
  const { watcher, updates } = await watch(t, root);
  const files = Array.from({ length: 2000 }, (_, n) => [`d${n % 20}/e${n % 7}/f${n}.swift`, `func f${n}() { a() }`]);
  writeFiles(root, Object.fromEntries(files));
  await until(watcher, () => updates().at(-1)!.files === 2001);
  assert.equal(jsonLines((await swiftdex(root, "refs", "a", "--no-update", "--json")).stdout).length, 2000);
});

test("the subfolders of a folder that is moved in are watched", async (t) => {
  const [root, elsewhere] = [scratchFolder({ "a.swift": "" }), scratchFolder({ "x/y/b.swift": "func b() {}" })];
  const { watcher, updates } = await watch(t, root);
  renameSync(join(elsewhere, "x"), join(root, "x"));
  await until(watcher, () => updates().length === 2);
  assert.equal((await swiftdex(root, "def", "b", "--no-update")).status, 0);
  writeFiles(root, { "x/y/b.swift": "func c() {}" });
  await until(watcher, () => updates().length > 2);
  assert.equal((await swiftdex(root, "def", "c", "--no-update")).status, 0);
});

test("a linked file outside the root is watched", async (t) => {
  const [root, elsewhere] = [scratchFolder(), scratchFolder({ "b.swift": "func b() {}" })];
  symlinkSync(join(elsewhere, "b.swift"), join(root, "b.swift"));
  const { watcher, updates } = await watch(t, root);
  assert.equal((await swiftdex(root, "def", "b", "--no-update")).status, 0);
  writeFiles(elsewhere, { "b.swift": "func c() {}" });
  await until(watcher, () => updates().length > 1);
  assert.equal((await swiftdex(root, "def", "c", "--no-update")).status, 0);
});

test("a root that is deleted is reported, and not made again", async (t) => {
  const root = scratchFolder({ "a.swift": "" });
  const { watcher } = await watch(t, root);
  // A query is served once the watcher has opened the store, and the signal keeps it from seeing the folder half deleted.
  await swiftdex(root, "status");
  watcher.child.kill("SIGSTOP");
  rmSync(root, { recursive: true });
  watcher.child.kill("SIGCONT");
  await until(watcher, ({ stderr }) => stderr.includes("is gone"));
  assert.equal(existsSync(root), false);
});

test("a mistake in the config file is reported, and the watcher goes on", async (t) => {
  const root = scratchFolder({ "a.swift": "func a() {}" });
  const { watcher, updates } = await watch(t, root);
  writeFiles(root, { "swiftdex.json": "{" });
  await until(watcher, ({ stderr }) => stderr.includes("swiftdex.json"));
  writeFiles(root, { "swiftdex.json": null, "b.swift": "" });
  await until(watcher, () => updates().length > 1);
  assert.equal(updates().at(-1)!.files, 2);
});

for (const signal of ["SIGINT", "SIGTERM"] as const) {
  test(`${signal} stops it cleanly`, async (t) => {
    const { watcher } = await watch(t, scratchFolder(chainOfFiles(3)));
    watcher.child.kill(signal);
    const { status, stderr } = await watcher.ended;
    assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
  });
}
