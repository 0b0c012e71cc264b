import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { discoverProject } from "../../../indexer/project/discover.js";
import { freshRecordsOf, recordsOf, scratchFolder, withIndex, writeFiles } from "../../support/scratch.js";
import { manifest } from "../project/support.js";

const config = (module: object) =>
  JSON.stringify({ platform: "iOS", modules: [{ name: "App", sources: ["App"], ...module }] });

async function modulesOf(files: Record<string, string>, platform?: string) {
  const { modules, warnings } = await discoverProject(scratchFolder(files), { platform });
  return {
    warnings,
    ...Object.fromEntries(modules.map(({ id, files, clang }) => [id, [files, clang?.publicHeaders]])),
  };
}

/** Each name in a Swift file that is resolved, with its USR. */
function usrsIn(root: string, path: string): Promise<Record<string, string | undefined>> {
  return withIndex({ root }, async (index) => {
    await index.update();
    const usrs: Record<string, string | undefined> = {};
    for await (const rows of index.export()) for (const row of rows) if (row.path === path) usrs[row.name] = row.usr;
    return usrs;
  });
}

test("a C target has its umbrella header, or else its whole public folder, or else its module map's", async () => {
  const targets = '[.target(name: "A"), .target(name: "B"), .systemLibrary(name: "C")]';
  assert.deepEqual(
    await modulesOf({
      "Package.swift": manifest(`targets: ${targets}`),
      "Sources/A/include/A.h": '#include "../inner.h"',
      "Sources/A/inner.h": "",
      "Sources/A/private.h": "",
      "Sources/A/a.c": "",
      "Sources/B/include/b/one.h": "",
      "Sources/B/include/two.h": "",
      "Sources/B/b.c": "",
      "Sources/C/module.modulemap":
        'module CLib [system] { header "shim.h" header "gone.h" module Sub { header "sub.h" } }',
      "Sources/C/shim.h": "",
      "Sources/C/sub.h": "",
    }),
    {
      warnings: ["Sources/C/module.modulemap: names the missing header gone.h"],
      A: [["Sources/A/include/A.h", "Sources/A/inner.h"], ["Sources/A/include/A.h"]],
      B: [
        ["Sources/B/include/b/one.h", "Sources/B/include/two.h"],
        ["Sources/B/include/b/one.h", "Sources/B/include/two.h"],
      ],
      CLib: [
        ["Sources/C/shim.h", "Sources/C/sub.h"],
        ["Sources/C/shim.h", "Sources/C/sub.h"],
      ],
    },
  );
});

test("a C target gets the macros and types of the one that it includes, and exports it", async () => {
  const targets =
    '[.target(name: "A"), .target(name: "B", dependencies: ["A"]), .target(name: "S", dependencies: ["B"])]';
  const root = scratchFolder({
    "Package.swift": manifest(`targets: ${targets}`),
    "Sources/A/include/a.h": "#define DECLARE(name) struct point name(void)\nstruct point { int x; };",
    "Sources/A/a.c": "",
    "Sources/B/include/b.h": "#include <a.h>\nDECLARE(origin);",
    "Sources/B/b.c": "",
    "Sources/S/s.swift": "import B\nfunc f(_: point) { _ = origin().x }",
  });
  const { "origin()": origin, x, point } = await usrsIn(root, "Sources/S/s.swift");
  assert.deepEqual([origin, x, point], ["c:@F@origin", "c:@S@point@FI@x", "c:@S@point"]);
});

test("a system library's header is read where it is installed, and else is a missing module", async (context) => {
  const files = {
    "Package.swift": manifest('targets: [.systemLibrary(name: "CTide"), .target(name: "S", dependencies: ["CTide"])]'),
    "Sources/CTide/module.modulemap": 'module CTide [system] { header "shim.h" }',
    "Sources/CTide/shim.h": "#include <tide/tide.h>\n#include <time.h>\nstruct timespec now(void);",
    "Sources/S/s.swift": "import CTide\nfunc f() { _ = TIDE_MAX; _ = now().tv_sec }",
  };
  const installed = scratchFolder({
    "tide/tide.h": '#include "limits_of.h"',
    "tide/limits_of.h": "#define TIDE_MAX 9",
  });
  context.after(() => delete process.env.SWIFTDEX_INCLUDE_PATH);
  process.env.SWIFTDEX_INCLUDE_PATH = installed;
  const { TIDE_MAX, tv_sec } = await usrsIn(scratchFolder(files), "Sources/S/s.swift");
  assert.deepEqual([TIDE_MAX, tv_sec], ["c:@macro@TIDE_MAX", "c:@S@timespec@FI@tv_sec"]);

  process.env.SWIFTDEX_INCLUDE_PATH = join(installed, "none");
  const root = scratchFolder(files);
  assert.equal((await usrsIn(root, "Sources/S/s.swift")).tv_sec, "c:@S@timespec@FI@tv_sec");
  const { missingModules } = await withIndex({ root }, (index) => index.status());
  assert.deepEqual(
    missingModules.map(({ name }) => name),
    ["tide/tide.h"],
  );
});

test("an xcframework gives the headers and the interface of its slice for the platform", async () => {
  const framework = "Kit.xcframework/ios-arm64/Kit.framework";
  const root = scratchFolder({
    "Package.swift": manifest(
      'targets: [.binaryTarget(name: "Kit", path: "Kit.xcframework"), .target(name: "S", dependencies: ["Kit"])]',
    ),
    "swiftdex.json": '{ "platform": "iOS" }',
    "Kit.xcframework/macos-arm64/Kit.framework/Headers/Kit.h": "int mac(void);",
    [`${framework}/Headers/Kit.h`]: "#import <Kit/Part.h>",
    [`${framework}/Headers/Part.h`]: "struct part { int size; };",
    [`${framework}/Modules/module.modulemap`]: 'framework module Kit { umbrella header "Kit.h" export * }',
    [`${framework}/Modules/Kit.swiftmodule/arm64-apple-ios.swiftinterface`]:
      "@_exported import Kit\npublic func make() -> Kit.part",
    "Sources/S/s.swift": "import Kit\nfunc f() { _ = make().size; mac() }",
  });
  const usrs = await usrsIn(root, "Sources/S/s.swift");
  assert.deepEqual(
    [usrs["make()"], usrs.size, usrs["mac()"]],
    ["s:3Kit4makeSo4partVyF", "c:@S@part@FI@size", undefined],
  );
});

test("Swift sees what its bridging header reaches, through search paths and module maps, and no other header", async () => {
  const root = scratchFolder({
    "swiftdex.json": config({ bridgingHeader: "App/Bridge.h", headerSearchPaths: ["Vendor", "Mapped"] }),
    "App/Bridge.h": '#import "Deep.h"\n#import <lib/lib.h>',
    "App/Inner/Deep.h": "int deep(void);",
    "App/Hidden.h": "int hidden(void);",
    "App/Hidden.m": "",
    "Vendor/lib/lib.h": "int vendored(void);",
    "Mapped/module.modulemap": 'module Mapped { header "m.h" }',
    "Mapped/m.h": "int mapped(void);",
    "App/a.swift": "import Mapped\nfunc f() { deep(); vendored(); mapped(); hidden() }",
  });
  const usrs = await usrsIn(root, "App/a.swift");
  assert.deepEqual(
    ["deep", "vendored", "mapped", "hidden"].map((name) => usrs[`${name}()`]),
    ["c:@F@deep", "c:@F@vendored", "c:@F@mapped", undefined],
  );
  assert.equal((await usrsIn(root, "App/Hidden.h"))["hidden()"], "c:@F@hidden");
});

test("API notes that are no YAML mapping are ignored, with a warning", async () => {
  const files = { "swiftdex.json": config({ headers: ["App/a.h"] }), "App/a.h": "", "App/App.apinotes": "- a" };
  assert.deepEqual((await modulesOf(files)).warnings, ["App/App.apinotes: is ignored: it is not a YAML mapping"]);
});

test("after each edit the store is what a fresh index would be", async () => {
  const root = scratchFolder({
    "swiftdex.json": config({ bridgingHeader: "App/Bridge.h" }),
    "App/Bridge.h": '#import "Config.h"\n#import "Screen.h"',
    "App/Config.h": "#define RESULT int",
    "App/Screen.h":
      "@import Foundation;\n@class Ledger;\n@interface Screen : NSObject\n@property Ledger *book;\n- (RESULT)size;\n@end",
    "App/Screen.m": "@implementation Screen\n- (void)run { [self.book addWithAmount:1]; [self.book other]; }\n@end",
    "App/Ledger.swift": "",
    "App/a.swift":
      "func show(_: Int32) {}\nfunc show(_: Double) {}\nfunc f(s: Screen) { show(s.size()); _ = s.book.hash; extra() }",
  });
  const ledger = (members: string) => ({ "App/Ledger.swift": `class Ledger: NSObject {\n${members}\n}` });
  const edits = [
    { "App/Config.h": "#define RESULT double" },
    ledger(""),
    ledger("@objc func add(amount: Int) {}"),
    ledger("@objc func add(amount: Int) {}\n@objc(other) func renamed() {}"),
    { "Lib/Extra.h": "void extra(void);", "App/Config.h": '#import "Extra.h"\n#define RESULT double' },
    { "Lib/Extra.h": null },
  ];
  await withIndex({ root }, async (index) => {
    await index.update();
    let before = await recordsOf(index);
    for (const edit of edits) {
      writeFiles(root, edit);
      await index.update();
      const records = await recordsOf(index);
      assert.notDeepEqual(records, before);
      assert.deepEqual(records, await freshRecordsOf(root), JSON.stringify(edit));
      before = records;
    }
  });
});
