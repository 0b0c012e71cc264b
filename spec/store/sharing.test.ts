import assert from "node:assert/strict";
import { rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { test, type TestContext } from "node:test";
import { setTimeout } from "node:timers/promises";
import { socketAddress } from "../../store/sharing/address.js";
import { Store } from "../../store/store.js";
import { chainOfFiles, jsonLines, scratchFolder, start, swiftdex, until, writeFiles } from "../support/scratch.js";

const FILES = 40;
const METHODS = 4;

async function startWatcher(t: TestContext, root: string, ...words: string[]) {
  const watcher = start(root, ["index", "--watch", "--json", ...words]);
  t.after(() => watcher.child.kill("SIGKILL"));
  await until(watcher, ({ stdout }) => stdout.includes("\n"));
  return watcher;
}

async function assertEightQueries(root: string, name: string): Promise<void> {
  const outcomes = await Promise.all(Array.from({ length: 8 }, () => swiftdex(root, "refs", name, "--json")));
  for (const { status, stdout, stderr } of outcomes) {
    assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
    assert.equal(jsonLines(stdout).filter(({ usr }) => usr).length, FILES * METHODS);
  }
}

test("eight queries succeed during a watcher's update, and after it is killed", async (t) => {
  const root = scratchFolder(chainOfFiles(FILES, METHODS));
  const watcher = await startWatcher(t, root);
  writeFiles(root, { "Shared.swift": "func shared(a: Int = 0) -> Int { a }\n" });
  await assertEightQueries(root, "shared(a:)");

  writeFiles(root, { "Shared.swift": "func shared(b: Int = 0) -> Int { b }\n" });
  watcher.child.kill("SIGKILL");
  await assertEightQueries(root, "shared(b:)");
  assert.equal((await swiftdex(root, "verify")).status, 0);
});

test("eight queries at once build one index between them", async () => {
  const root = scratchFolder(chainOfFiles(FILES, METHODS));
  await assertEightQueries(root, "shared");
  assert.equal((await swiftdex(root, "verify")).status, 0);
});

test("a read whose holder is killed is run again by the next holder", async (t) => {
  const root = scratchFolder(chainOfFiles(2));
  const watcher = await startWatcher(t, root);
  const store = new Store(join(root, ".swiftdex"));
  t.after(() => store.close());
  let attempts = 0;
  const units = await store.read(async (reader) => {
    if (attempts++ === 0) await Promise.all([watcher.child.kill("SIGKILL"), watcher.ended]);
    return reader.units();
  });
  assert.deepEqual([attempts, units.length], [2, 3]);
});

test("an update waits for the one before it, in whichever process", async (t) => {
  const root = scratchFolder(chainOfFiles(2));
  await startWatcher(t, root);
  const [first, second] = [new Store(join(root, ".swiftdex")), new Store(join(root, ".swiftdex"))];
  const events: string[] = [];
  let waiting: Promise<unknown> | undefined;
  await first.update(async () => {
    waiting = second.update(async () => events.push("second"));
    await setTimeout(50);
    events.push("first");
  });
  await waiting;
  await Promise.all([first.close(), second.close()]);
  assert.deepEqual(events, ["first", "second"]);
});

test("a store at a very long path is shared, over a socket that only its user can reach", async (t) => {
  const root = scratchFolder(chainOfFiles(2));
  const path = join(scratchFolder(), "long".repeat(50), "long".repeat(50));
  await startWatcher(t, root, "--store", path);
  assert.equal((await swiftdex(root, "def", "shared", "--store", path)).status, 0);
  const address = socketAddress(new Store(path).folder.identity()!);
  assert.ok(statSync(address).isSocket());
  assert.equal(statSync(dirname(address)).mode & 0o777, 0o700);
});

test("a holder whose socket was deleted listens again", async (t) => {
  const root = scratchFolder(chainOfFiles(2));
  await startWatcher(t, root);
  rmSync(socketAddress(new Store(join(root, ".swiftdex")).folder.identity()!));
  assert.equal((await swiftdex(root, "def", "shared")).stdout, "Shared.swift:1:6: func shared() -> Int { 0 }\n");
});

test("a holder that is suspended is reported, and answers once it is resumed", async (t) => {
  const root = scratchFolder(chainOfFiles(2));
  const watcher = await startWatcher(t, root);
  const warnings: string[] = [];
  const store = new Store(join(root, ".swiftdex"), { onWarning: (message) => warnings.push(message) });
  t.after(() => store.close());
  await store.read((reader) => reader.units());

  watcher.child.kill("SIGSTOP");
  t.mock.timers.enable({ apis: ["setTimeout"] });
  const units = store.read((reader) => reader.units());
  await new Promise((resolve) => setImmediate(resolve));
  t.mock.timers.runAll();
  watcher.child.kill("SIGCONT");
  assert.equal((await units).length, 3);
  assert.match(warnings.join("\n"), /^the process that holds the store .* does not answer; if it is suspended[^\n]*$/);
});
