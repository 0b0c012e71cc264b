import assert from "node:assert/strict";
import { existsSync, rmSync } from "node:fs";
import { test } from "node:test";
import { scratchFolder, withIndex } from "../../support/scratch.js";

test("an update does not bring back a root that was deleted", async () => {
  const root = scratchFolder({ "a.swift": "" });
  await withIndex({ root }, async (index) => {
    rmSync(root, { recursive: true });
    await assert.rejects(index.update(), /is gone/);
  });
  assert.equal(existsSync(root), false);
});
