import assert from "node:assert/strict";
import { symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { discoverProject } from "../../../indexer/project/discover.js";
import { emptyFiles, filesByModule, layOut, manifest, moduleOf } from "./support.js";

test("reports each folder that it listed, and each path that it missed", async () => {
  const dependencies =
    '.package(path: "../Absent"), .package(path: "../Lib"), .package(url: "a/Remote", from: "1.0.0")';
  const root = layOut({
    "app/Package.swift": manifest(
      `dependencies: [${dependencies}], targets: [.target(name: "A", sources: [".hidden", "Later"])]`,
    ),
    "app/Sources/A/Later": "-> ../../../later",
    "Lib/Package.swift": manifest('targets: [.target(name: "Lib")]'),
    ...emptyFiles("app/Sources/A/.hidden/a.txt", "app/.build/checkouts/Remote/.keep", "Lib/Sources/Lib/Inner/a.c"),
  });
  const { observed, warnings } = await discoverProject(join(root, "app"), {});
  for (const folder of ["", "Sources/A/.hidden", ".build/checkouts/Remote", "../Lib/Sources/Lib/Inner"])
    assert.ok(observed?.folders.includes(folder), folder);
  for (const path of ["../Absent", "Sources/A/Later"]) assert.ok(observed?.paths.includes(path), path);
  assert.ok(!observed?.folders.includes(".."));
  assert.deepEqual(warnings, ["Package.swift: depends on the package at '../Absent', which is not there"]);
});

test("does not look through links that are ignored or excluded", async () => {
  const root = layOut({
    "app/.gitignore": "/out",
    "app/swiftdex.json": '{ "exclude": ["vendor/"] }',
    "app/out": "-> ../elsewhere",
    "app/vendor": "-> ../elsewhere",
    ...emptyFiles("app/a.swift", "elsewhere/deep/b.swift"),
  });
  const project = await discoverProject(join(root, "app"), {});
  assert.deepEqual(filesByModule(project), { app: ["a.swift"] });
  assert.deepEqual(project.observed?.folders, [""]);
});

test("a compilation database may spell the root through a linked parent", async () => {
  const root = layOut(emptyFiles("real/app/a.swift", "real/shared/b.swift"));
  symlinkSync("real", join(root, "link"));
  for (const [written, given] of [
    ["link", "real"],
    ["real", "link"],
  ]) {
    const [a, b] = [join(root, written, "app/a.swift"), join(root, written, "shared/b.swift")];
    const commands = [{ directory: dirname(a), file: a, arguments: ["swiftc", "-module-name", "A", a, b] }];
    writeFileSync(join(root, "real/app/compile_commands.json"), JSON.stringify(commands));
    const project = await discoverProject(join(root, given, "app"), {});
    assert.deepEqual(filesByModule(project), { A: ["../shared/b.swift", "a.swift"] });
  }
});

test("a name matches in either Unicode normal form", async () => {
  for (const [written, onDisk] of [
    ["Caf\u00e9", "Cafe\u0301"],
    ["Cafe\u0301", "Caf\u00e9"],
  ]) {
    const project = await discoverProject(
      layOut({
        "Package.swift": manifest(
          `targets: [.target(name: "A", exclude: ["${written}"]), .target(name: "B", sources: ["${written}/b.swift"])]`,
        ),
        "swiftdex.json": JSON.stringify({ exclude: [`/${written}/`] }),
        ".gitignore": `Sources/A/${written}`,
        ...emptyFiles("Sources/A/a.swift", `Sources/A/${onDisk}/x.swift`, `Sources/B/${onDisk}/b.swift`),
        ...emptyFiles(`${onDisk}/y.swift`),
      }),
      {},
    );
    assert.deepEqual(filesByModule(project), { A: ["Sources/A/a.swift"], B: [`Sources/B/${onDisk}/b.swift`] });
  }
});

test("a file whose name is not UTF-8 gets a warning", { skip: process.platform !== "linux" }, async () => {
  const root = layOut(emptyFiles("a.swift", "\ufffd.swift"));
  writeFileSync(Buffer.concat([Buffer.from(`${root}/Caf`), Buffer.from([0xe9]), Buffer.from(".swift")]), "");
  const project = await discoverProject(root, {});
  assert.deepEqual(filesByModule(project), { my_app: ["a.swift", "\ufffd.swift"] });
  assert.deepEqual(project.warnings, ["Caf\ufffd.swift: is not indexed: its name is not UTF-8"]);
});

test("a chain of 2,000 targets is described in linear space", async () => {
  const names = Array.from({ length: 2000 }, (_, i) => `T${i}`);
  const project = await discoverProject(
    layOut({
      "Package.swift": `${manifest('targets: [.target(name: "T0")]')}
        for i in 1..<2000 { package.targets.append(.target(name: "T\\(i)", dependencies: ["T\\(i - 1)"])) }`,
      ...emptyFiles(...names.map((name) => `Sources/${name}/a.swift`)),
    }),
    {},
  );
  assert.deepEqual(project.warnings, []);
  assert.equal(project.modules.flatMap((module) => module.dependencies).length, 1999);
  assert.deepEqual(moduleOf(project, "T1999").dependencies, ["T1998"]);
});
