import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import type { SwiftIndex } from "../../../index.js";
import { chainOfFiles, scratchFolder, withIndex } from "../../support/scratch.js";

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
