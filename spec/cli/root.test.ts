import assert from "node:assert/strict";
import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { scratchFolder, swiftdex, writeFiles } from "../support/scratch.js";

const manifest = (name: string, paths: string[] = []) => `// swift-tools-version: 5.9
import PackageDescription
let package = Package(name: "${name}", products: [.library(name: "${name}", targets: ["${name}"])],
  dependencies: [${paths.map((path) => `.package(path: "${path}")`)}],
  targets: [.target(name: "${name}", dependencies: [${paths.map((path) => `"${path.split("/").at(-1)}"`)}])])`;

const APP = {
  "Package.swift": manifest("App", ["Packages/UI", "../Shared"]),
  "Sources/App/a.swift": "import UI\nimport Shared\nfunc a() { b(); c() }",
  "Packages/UI/Package.swift": manifest("UI"),
  "Packages/UI/Sources/UI/b.swift": "public func b() {}",
  "../Shared/Package.swift": manifest("Shared"),
  "../Shared/Sources/Shared/c.swift": "public func c() {}",
  "../Other/Package.swift": manifest("Other"),
  "../Other/Sources/Other/d.swift": "public func d() { d() }",
};
const placesIn = ({ stdout }: { stdout: string }) => stdout.match(/^\S+(?=: )/gm);

test("the project that the user stands in answers for each file that it has", async () => {
  for (const [file, column] of [
    ["Packages/UI/Sources/UI/b.swift", 12],
    ["../Shared/Sources/Shared/c.swift", 17],
  ] as const) {
    const root = scratchFolder(APP);
    assert.deepEqual(placesIn(await swiftdex(root, "refs", `${file}:1:13`)), [`Sources/App/a.swift:3:${column}`]);
    assert.equal(existsSync(join(root, file, "../../../.swiftdex")), false);
  }
});

test("a store in an inner package does not capture a query from the outer project", async () => {
  const root = scratchFolder(APP);
  await swiftdex(root, "index", "Packages/UI");
  const outcome = await swiftdex(root, "refs", "Packages/UI/Sources/UI/b.swift:1:13");
  assert.deepEqual(placesIn(outcome), ["Sources/App/a.swift:3:12"]);
});

test("a file of another project is answered by that project", async () => {
  const root = scratchFolder(APP);
  const outcome = await swiftdex(root, "refs", "../Other/Sources/Other/d.swift:1:13");
  assert.deepEqual(placesIn(outcome), ["Sources/Other/d.swift:1:19"]);
  assert.equal(existsSync(join(root, ".swiftdex")), false);
});

test("a file that is linked into two targets is answered for both, by any of its paths", async () => {
  const root = scratchFolder({
    "Package.swift":
      '// swift-tools-version: 5.9\nlet package = Package(name: "P", targets: [.target(name: "A"), .target(name: "B")])',
    "Sources/A/a.swift": "func a() { common() }",
    "Sources/B/b.swift": "func b() { common() }",
    "../Common.swift": "func common() {}",
  });
  for (const target of ["A", "B"])
    symlinkSync(join(root, "../Common.swift"), join(root, `Sources/${target}/Link.swift`));
  for (const file of ["../Common.swift", "Sources/A/Link.swift"]) {
    const outcome = await swiftdex(root, "refs", `${file}:1:6`);
    assert.deepEqual(placesIn(outcome), ["Sources/A/a.swift:1:12", "Sources/B/b.swift:1:12"], file);
  }
});

test("a compilation database may spell the root through a linked parent folder", async () => {
  const [root, elsewhere] = [scratchFolder({ "a.swift": "func a() { a() }" }), scratchFolder()];
  symlinkSync(join(root, ".."), join(elsewhere, "link"));
  const directory = join(elsewhere, "link/Demo");
  const file = join(directory, "a.swift");
  const entry = { directory, file, arguments: ["swiftc", "-module-name", "M", file] };
  writeFiles(root, { "compile_commands.json": JSON.stringify([entry]) });
  assert.deepEqual(placesIn(await swiftdex(root, "refs", "a.swift:1:6")), ["a.swift:1:12"]);
});
