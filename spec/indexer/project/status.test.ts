import assert from "node:assert/strict";
import { test } from "node:test";
import { listUnresolvedCauses } from "../../../query/status/status.js";
import { scratchFolder, withIndex, writeFiles } from "../../support/scratch.js";
import { manifest } from "./support.js";

const FILES = {
  "a.swift": "import SwiftUI\nimport Layout\nimport Cart\nlet a = pin()",
  "b.swift": "import Layout\nlet b = pin()\n#if NEVER\nlet c = hidden\n#endif",
  "c.swift": "import SwiftUI\nlet d = NotOutlined()",
  "Features/Cart/Sources/d.swift": "",
};

test("status tells outlined modules from missing ones, and names a folder that may be one", () =>
  withIndex({ root: scratchFolder(FILES) }, async (index) => {
    await index.update();
    const { outlinedModules, missingModules } = await index.status();
    assert.deepEqual(outlinedModules, [{ name: "SwiftUI", files: 2 }]);
    assert.deepEqual(missingModules, [
      { name: "Layout", files: 2 },
      { name: "Cart", files: 1, folder: "Features/Cart" },
    ]);
  }));

test("unresolved names are grouped by their cause", () =>
  withIndex({ root: scratchFolder(FILES) }, async (index) => {
    await index.update();
    const causes = await index.session.readStored(listUnresolvedCauses);
    assert.deepEqual(
      causes.map(({ cause, modules, names }) => [
        cause,
        ...modules,
        ...names.map(({ name, count }) => `${count} ${name}`),
      ]),
      [
        ["missing-module", "Layout", "2 pin"],
        ["inactive", "1 hidden"],
        ["outlined-module", "SwiftUI", "1 NotOutlined"],
      ],
    );
  }));

test("status lists a module's indirect dependencies too", () => {
  const targets =
    '.target(name: "A"), .target(name: "B", dependencies: ["A"]), .target(name: "C", dependencies: ["B"])';
  const sources = Object.fromEntries(["A", "B", "C"].map((name) => [`Sources/${name}/a.swift`, ""]));
  return withIndex(
    { root: scratchFolder({ "Package.swift": manifest(`targets: [${targets}]`), ...sources }) },
    async (index) => {
      await index.update();
      assert.deepEqual((await index.status()).modules[2].dependencies, ["B", "A"]);
    },
  );
});

test("an inferred platform follows the imports as they change", () =>
  withIndex({ root: scratchFolder({ "a.swift": "let a = 1" }) }, async (index) => {
    const platforms: string[] = [];
    for (const text of ["import Foundation", "import UIKit", "import AppKit", ""]) {
      writeFiles(index.root, { "a.swift": text });
      await index.update();
      platforms.push((await index.status()).modules[0].platform);
    }
    assert.deepEqual(platforms, ["Linux", "iOS", "macOS", "Linux"]);
  }));
