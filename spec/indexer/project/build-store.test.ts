import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { findCompilerStore } from "../../../indexer/compiler-store/locate.js";
import { scratchFolder } from "../../support/scratch.js";

test("finds the index store that Swift Build writes", () => {
  for (const store of [".build/out", ".build/out/Products/Debug/index/store"]) {
    const root = scratchFolder({ [`${store}/v5/units/a`]: "" });
    assert.equal(findCompilerStore(root, scratchFolder()), join(root, store));
  }
});
