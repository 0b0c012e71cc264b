import assert from "node:assert/strict";
import { test } from "node:test";
import { scratchFolder, swiftdex } from "../../support/scratch.js";

test("namesakes at one place are listed once", async () => {
  const root = scratchFolder({
    "swiftdex.json": JSON.stringify({ modules: ["A", "B", "C"].map((name) => ({ name, sources: ["s.swift"] })) }),
    "s.swift": "protocol Shared { func go() }",
  });
  assert.equal((await swiftdex(root, "symbols", "Shared")).stdout, "s.swift:1:10: protocol Shared\n");
  const { stdout, stderr } = await swiftdex(root, "related", "Shared");
  assert.equal(stdout, "s.swift:1:24: has-member Shared.go()\n");
  assert.match(stderr, /3 symbols:\n {2}s\.swift:1:10: protocol Shared {2}\[in A, B, C\]\n$/);
});
