import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import {
  chainOfFiles,
  freshRecordsOf,
  recordsOf,
  scratchFolder,
  withIndex,
  writeFiles,
} from "../../support/scratch.js";

const git = (cwd: string, ...words: string[]) =>
  execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...words], { cwd, stdio: "pipe" });

async function indexedRepository(discovery = {}): Promise<string> {
  const root = scratchFolder({ ...chainOfFiles(5), "Flag.swift": "#if BETA\nfunc beta() {}\n#endif" });
  for (const line of ["init", "add .", "commit -m first", `remote add origin https://example.com${root}.git`])
    git(root, ...line.split(" "));
  await withIndex({ root }, (index) => index.update(discovery));
  return root;
}

/** Loose files are named after their folder, so each checkout has the same name. */
const place = () => join(scratchFolder(), "Demo");

const CHECKOUTS: Record<string, (first: string, second: string) => void> = {
  "a worktree": (first, second) => git(first, "worktree", "add", "--detach", second),
  "a clone of a checkout": (first, second) => git(first, "clone", first, second),
  "another clone of one remote": (first, second) => {
    git(first, "clone", first, second);
    git(second, "remote", "set-url", "origin", `git@example.com:${first.slice(1)}`);
  },
};

for (const [name, make] of Object.entries(CHECKOUTS)) {
  test(`${name} indexes only what differs from its sibling`, async () => {
    const [first, root] = [await indexedRepository(), place()];
    make(first, root);
    writeFiles(root, { "Shared.swift": "func shared() -> Int { 1 }\n" });
    await withIndex({ root }, async (index) => {
      assert.deepEqual((await index.update()).indexed, ["Shared.swift"]);
      assert.deepEqual(await recordsOf(index), await freshRecordsOf(root));
      await index.session.discardIndex();
      assert.equal((await index.update()).indexed.length, 7);
    });
  });
}

test("a sibling's flags are not taken over", async () => {
  const [first, root] = [await indexedRepository({ defines: ["BETA"] }), place()];
  CHECKOUTS["a worktree"](first, root);
  assert.equal((await withIndex({ root }, (index) => index.definitions("beta"))).rows[0].inactive, true);
});

test("a damaged sibling is passed over", async () => {
  const [first, root] = [await indexedRepository(), place()];
  CHECKOUTS["a worktree"](first, root);
  writeFiles(first, { ".swiftdex/swiftdex.leveldb/CURRENT": "nonsense" });
  assert.equal((await withIndex({ root }, (index) => index.update())).indexed.length, 7);
});
