import assert from "node:assert/strict";
import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import type { SwiftIndex } from "../../../index.js";
import { socketAddress } from "../../../store/sharing/address.js";
import { connectToHolder } from "../../../store/sharing/client.js";
import { chainOfFiles, scratchFolder, withIndex, writeFiles } from "../../support/scratch.js";

const FILES = { "a.swift": "func a() {}", "b.swift": "func b() { a() }" };
const callsOfA = async (index: SwiftIndex) => (await index.references("a")).rows.map((r) => `${r.path}:${r.line}`);

test("unsaved text is answered on, by its own session only", async () => {
  const root = scratchFolder(FILES);
  await withIndex({ root }, async (index) => {
    index.session.setUnsavedText("a.swift", "func a(x: Int = 1) {}");
    assert.deepEqual(
      (await index.references("a")).rows.map(({ name }) => name),
      ["a(x:)"],
    );
    assert.equal((await withIndex({ root }, (other) => other.references("a"))).rows[0].name, "a()");
    index.session.setUnsavedText("a.swift", undefined);
    assert.equal((await index.references("a")).rows[0].name, "a()");
  });
});

test("a file that was never saved joins the module beside it", async () => {
  await withIndex({ root: scratchFolder(FILES) }, async (index) => {
    index.session.setUnsavedText("c.swift", "\nfunc c() { a() }");
    assert.deepEqual(await callsOfA(index), ["b.swift:1", "c.swift:2"]);
    assert.equal((await index.definitions("c.swift:2:12")).rows[0].path, "a.swift");
  });
});

test("an open file is answered for while the first update is under way", async () => {
  const root = scratchFolder(chainOfFiles(40));
  await withIndex({ root, update: false }, async (index) => {
    await index.session.store.update(async () => undefined);
    const stopped = withIndex({ root, onProgress: () => assert.fail("interrupted") }, (other) => other.update());
    await assert.rejects(stopped, /interrupted/);
    index.session.setUnsavedText("Link9.swift", "func f() { _ = shared() }");
    assert.deepEqual(
      (await index.resolve("Link9.swift:1:17")).map(({ usr }) => usr),
      ["s:4Demo6sharedSiyF"],
    );
    assert.equal((await index.status()).pending, 41);
  });
});

test("a compilation needs no index, and lasts until a source changes", async () => {
  const root = scratchFolder(FILES);
  await withIndex({ root }, async ({ session }) => {
    const first = await session.compilation();
    const [{ id: moduleId }] = first.texts.project.modules;
    const unchanged = first.tree({ path: "b.swift", moduleId });
    assert.equal(await session.compilation(), first);

    session.setUnsavedText("a.swift", "func z() {}");
    const second = await session.compilation();
    assert.equal(second.tree({ path: "a.swift", moduleId }).text, "func z() {}");
    assert.equal(second.tree({ path: "b.swift", moduleId }), unchanged);
  });
  assert.equal(existsSync(join(root, ".swiftdex")), false);
});

test("typing in an excluded file leaves it out of the module", async () => {
  const root = scratchFolder({
    ...FILES,
    "old.swift": "func old() {}",
    "swiftdex.json": '{ "exclude": ["old.swift"] }',
  });
  await withIndex({ root }, async (index) => {
    index.session.setUnsavedText("old.swift", "func old() { a() }");
    assert.deepEqual(await callsOfA(index), ["b.swift:1"]);
  });
});

test("unsaved text holds for each link to its file", async () => {
  const root = scratchFolder({ "a.swift": FILES["a.swift"], "../b.swift": FILES["b.swift"] });
  symlinkSync(join(root, "../b.swift"), join(root, "link.swift"));
  await withIndex({ root }, async (index) => {
    index.session.setUnsavedText("../b.swift", "\nfunc b() { a() }");
    assert.deepEqual(await callsOfA(index), ["link.swift:2"]);
    assert.deepEqual(index.session.linesOf("link.swift"), ["", "func b() { a() }"]);
  });
});

test("an unsaved chain that is too long for this thread's stack is indexed in full", async () => {
  const chain = (calls: number) =>
    `struct S { func next() -> S { self } }\nfunc f() { _ = S()${".next()".repeat(calls)} }`;
  await withIndex({ root: scratchFolder({ "a.swift": chain(1) }) }, async (index) => {
    index.session.setUnsavedText("a.swift", chain(4000));
    assert.equal((await index.references("S.next")).rows.filter(({ usr }) => usr).length, 4000);
  });
});

test("readers share their state until a file, the store or an unsaved text changes", async () => {
  const root = scratchFolder(FILES);
  await setTimeout(50);
  await withIndex({ root }, async ({ session }) => {
    await session.watch();
    const stateNow = () => session.read(async ({ state }) => state);
    const first = await setTimeout(50).then(stateNow).then(stateNow);
    assert.equal(await stateNow(), first);
    writeFiles(root, { "a.swift": "func a(x: Int = 0) {}" });
    const second = await stateNow();
    session.setUnsavedText("a.swift", "");
    assert.equal(new Set([first, second, await stateNow()]).size, 3);
  });
});

test("a watcher vouches for the files to other processes, until one changes", async () => {
  const root = scratchFolder(FILES);
  await withIndex({ root }, async ({ session }) => {
    await session.watch();
    await setTimeout(50).then(() => session.update());
    const client = (await connectToHolder(socketAddress(session.store.folder.identity()!), { onSilence() {} }))!;
    const snapshot = await client.snapshot();
    assert.deepEqual([await snapshot.isVouchedFor!(root), await snapshot.isVouchedFor!("/elsewhere")], [true, false]);
    writeFiles(root, { "a.swift": "func z() {}" });
    assert.equal(await snapshot.isVouchedFor!(root), false);
    await client.close();
  });
});
