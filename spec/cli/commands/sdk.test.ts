import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { temporaryFolder } from "../../indexer/sdk/support.js";

const root = fileURLToPath(new URL("../../..", import.meta.url));

function sdk(catalogs: string, ...words: string[]): { status: number | null; stdout: string; stderr: string } {
  const options = { cwd: root, encoding: "utf8", env: { ...process.env, SWIFTDEX_CATALOGS: catalogs } } as const;
  return spawnSync(process.execPath, ["dist/swiftdex.cjs", "sdk", ...words], options);
}

test("a generated catalog goes to the user's folder, and is listed beside the shipped ones", (context) => {
  const folder = temporaryFolder(context);
  assert.equal(sdk(folder, "list", "Kit").status, 1);
  assert.match(sdk(folder, "generate", "--interfaces", "fixtures/sdk").stdout, /Kit\.catalog: [\d,]+ bytes$/m);
  assert.deepEqual(JSON.parse(sdk(folder, "list", "Kit", "--json").stdout), {
    module: "Kit",
    compiler: "Swift version 6.0.3 (swift-6.0.3-RELEASE)",
    target: "arm64-apple-ios17.0",
    source: "swiftinterface",
    path: join(folder, "Kit.catalog"),
  });
  assert.match(sdk(folder).stdout, /^Kit .*^Swift +Swift version/ms);
});

test("a mistake gets one line and status 2", (context) => {
  const folder = temporaryFolder(context);
  const mistakes: [string[], RegExp][] = [
    [["generate", "Nope", "--interfaces", "fixtures/sdk"], /there is no module Nope in/],
    [["generate", "--target", "arm64"], /--target needs --interfaces/],
    [["--interfaces", "fixtures/sdk"], /is for swiftdex sdk generate/],
  ];
  for (const [words, message] of mistakes) {
    const { status, stderr } = sdk(folder, ...words);
    assert.match(stderr, message);
    assert.deepEqual([status, stderr.trimEnd().split("\n").length], [2, 1]);
  }
});
