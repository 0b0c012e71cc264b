import assert from "node:assert/strict";
import { chmodSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import fc from "fast-check";
import { chainOfFiles, scratchFolder, start, swiftdex, writeFiles } from "../support/scratch.js";

const KILLS = Number(process.env.SWIFTDEX_SPEC_KILLS ?? 4);
const databaseOf = (root: string) => join(root, ".swiftdex", "swiftdex.leveldb");

async function cleanExport(root: string): Promise<string> {
  const store = scratchFolder();
  await swiftdex(root, "index", "--store", store);
  return (await swiftdex(root, "export", "--locals", "--store", store)).stdout;
}

async function assertSound(root: string, expected: string): Promise<void> {
  assert.equal((await swiftdex(root, "export", "--locals")).stdout, expected);
  assert.equal((await swiftdex(root, "verify")).status, 0);
}

test("after a kill at any moment, the next run finishes the job", async () => {
  const root = scratchFolder(chainOfFiles(150, 10));
  const versions = ["func shared() -> Int { 0 }\n", "func shared(x: Int = 0) -> Int { x }\n"];
  const exports: string[] = [];
  for (const text of versions) {
    writeFiles(root, { "Shared.swift": text });
    exports.push(await cleanExport(root));
  }
  assert.notEqual(exports[0], exports[1]);
  const started = performance.now();
  await swiftdex(root, "index");
  const duration = performance.now() - started;

  let version = 1;
  const moments = fc.tuple(fc.noBias(fc.integer({ min: 15, max: 100 })), fc.boolean(), fc.boolean());
  for (const [percent, isCold, isUndone] of fc.sample(moments, { seed: 3, numRuns: KILLS })) {
    writeFiles(root, { "Shared.swift": versions[(version = 1 - version)] });
    const running = start(root, isCold ? ["index", "--rebuild"] : ["index"]);
    await setTimeout((duration * percent) / 100);
    running.child.kill("SIGKILL");
    await running.ended;
    // The records that the killed run did write must not outlive the edit that they were made for.
    if (isUndone) writeFiles(root, { "Shared.swift": versions[(version = 1 - version)] });
    const next = await swiftdex(root, "index");
    assert.equal(next.status, 0, next.stderr);
    assert.doesNotMatch(next.stderr, /warning/);
    await assertSound(root, exports[version]);
  }
});

test("when no more can be written, the error says so and the earlier index stays whole", async () => {
  const root = scratchFolder(chainOfFiles(60, 10));
  await swiftdex(root, "index");
  const before = (await swiftdex(root, "export", "--locals")).stdout;
  writeFiles(root, { "Shared.swift": "func shared(x: Int = 0) -> Int { x }\n" });

  const limited = await start(root, ["index"], ["sh", "-c", 'trap "" XFSZ; ulimit -f 64; exec "$@"', "sh"]).ended;
  assert.equal(limited.status, 2);
  assert.match(limited.stderr, /^swiftdex: cannot write the store .*: the disk is full; [^\n]*\n$/);
  await assertSound(root, before);

  await swiftdex(root, "index");
  await assertSound(root, await cleanExport(root));
});

test(
  "a read-only store that the user names gives a clear error",
  { skip: process.getuid?.() === 0 && "root can write" },
  async () => {
    const root = scratchFolder(chainOfFiles(2));
    await swiftdex(root, "index");
    chmodSync(databaseOf(root), 0o555);
    const { status, stderr } = await swiftdex(root, "index", "--store", ".swiftdex");
    chmodSync(databaseOf(root), 0o755);
    assert.equal(status, 2);
    assert.match(stderr, /^swiftdex: cannot write the store .*: it is read-only; [^\n]*\n$/);
    await assertSound(root, await cleanExport(root));
  },
);

const DAMAGE: Record<string, [file: RegExp, harm: (path: string) => void]> = {
  "a garbled manifest": [/^MANIFEST/, (path) => writeFileSync(path, readFileSync(path).fill(7, 10))],
  "a garbled CURRENT": [/^CURRENT$/, (path) => writeFileSync(path, "nonsense")],
  "a garbled format": [/^FORMAT$/, (path) => writeFileSync(path, "nonsense")],
  "a missing format": [/^FORMAT$/, (path) => rmSync(path)],
  "a log without its database": [/^CURRENT$/, (path) => rmSync(path)],
  "a garbled log": [/\.log$/, (path) => writeFileSync(path, readFileSync(path).fill(7, 20, 30))],
  "a truncated table": [/\.ldb$/, (path) => truncateSync(path, 100)],
  "one changed byte in a table": [
    /\.ldb$/,
    (path) =>
      writeFileSync(
        path,
        readFileSync(path).map((b, i) => (i === 9 ? ~b : b)),
      ),
  ],
  "an overwritten table": [
    /\.ldb$/,
    (path) =>
      writeFileSync(
        path,
        readFileSync(path).map((b, i) => (i % 97 ? b : ~b)),
      ),
  ],
};

for (const [name, [file, harm]] of Object.entries(DAMAGE)) {
  test(`${name} is reported, and the index built again`, async () => {
    const root = scratchFolder(chainOfFiles(5));
    await swiftdex(root, "index");
    const expected = (await swiftdex(root, "export", "--locals")).stdout;
    // The export moved the records into a table. This leaves an update in the log.
    writeFiles(root, { "Empty.swift": "" });
    await swiftdex(root, "index");
    for (const entry of readdirSync(databaseOf(root))) if (file.test(entry)) harm(join(databaseOf(root), entry));

    const verified = await swiftdex(root, "verify");
    assert.equal(verified.status, 2);
    assert.match(verified.stderr, /run swiftdex index --rebuild/);
    const { status, stdout, stderr } = await swiftdex(root, "def", "shared");
    assert.deepEqual({ status, stdout }, { status: 0, stdout: "Shared.swift:1:6: func shared() -> Int { 0 }\n" });
    assert.match(stderr, /^warning: the store .*is damaged .*; building it again\n$/);
    await assertSound(root, expected);
  });
}
