import assert from "node:assert/strict";
import { test } from "node:test";
import { generateCatalogs } from "../../../indexer/sdk/generate/generate.js";
import { interfaceFolderSource } from "../../../indexer/sdk/generate/sources.js";
import { scratchFolder, withIndex } from "../../support/scratch.js";

const TIDE = "System/Library/Frameworks/Tide.framework";
const PORT = "System/Library/Frameworks/Port.framework";

const SDK = {
  "usr/include/module.modulemap": 'module Base [system] { header "base.h" export * }',
  "usr/include/base.h": "#define BASE_CLASS(name) @interface name : NSObject\ntypedef double Depth;",
  [`${TIDE}/Modules/module.modulemap`]: 'framework module Tide [system] { umbrella header "Tide.h" export * }',
  [`${TIDE}/Headers/Tide.h`]:
    "#import <Foundation/Foundation.h>\n#import <base.h>\n#import <Tide/TDGauge.h>\nint broken(;",
  [`${TIDE}/Headers/TDGauge.h`]: `BASE_CLASS(TDGauge)
    @property (getter=isWet) BOOL wet;
    - (NSUInteger)countAboveDepth:(Depth)depth;
    @end
    typedef NS_ENUM(NSInteger, TDGaugeKind) { TDGaugeKindFloat, TDGaugeKindRadar } NS_SWIFT_NAME(TDGauge.Kind);`,
  [`${TIDE}/Headers/Tide.apinotes`]: "Name: Tide\nClasses: [{ Name: TDGauge, SwiftName: Gauge }]",
  [`${TIDE}/Modules/Tide.swiftmodule/arm64-apple-ios.swiftinterface`]:
    "@_exported import Tide\nextension Tide.Gauge { public func swifty() }",
  [`${PORT}/Modules/module.modulemap`]: 'framework module Port { umbrella header "Port.h" }',
  [`${PORT}/Headers/Port.h`]: "#import <Tide/Tide.h>\n@interface TDGauge (Port)\n- (void)moor;\n@end",
};

test("an SDK's headers, module maps, API notes and interfaces make whole catalogs", async (context) => {
  const catalogs = scratchFolder();
  const generated = [...generateCatalogs(interfaceFolderSource(scratchFolder(SDK), "ios"), ["Port"], catalogs)];
  assert.deepEqual(
    generated.map(({ module, warnings }) => [module, ...warnings]),
    [["Port"], ["Tide", "Tide.h:4: expected a type"], ["Base"]],
  );

  process.env.SWIFTDEX_CATALOGS = catalogs;
  context.after(() => delete process.env.SWIFTDEX_CATALOGS);
  const root = scratchFolder({
    "swiftdex.json": '{ "platform": "iOS", "modules": [{ "name": "App", "sources": ["."] }] }',
    "a.swift": `import Port
      func f(_ g: Gauge, _ d: Depth) -> Int { g.moor(); g.swifty(); _ = (g.isWet, Gauge.Kind.radar); return g.count(aboveDepth: d) }`,
  });
  const usrs = new Set<string | undefined>();
  await withIndex({ root }, async (index) => {
    await index.update();
    for await (const rows of index.export()) for (const { usr } of rows) usrs.add(usr);
  });
  const expected = [
    "c:objc(cs)TDGauge",
    "c:@T@Depth",
    "c:objc(cs)TDGauge(im)moor",
    "s:So7TDGaugeC4TideE6swiftyyyF",
    "c:objc(cs)TDGauge(py)wet",
    "c:objc(cs)TDGauge(im)isWet",
    "c:@E@TDGaugeKind@TDGaugeKindRadar",
    "c:objc(cs)TDGauge(im)countAboveDepth:",
  ];
  assert.deepEqual(
    expected.filter((usr) => !usrs.has(usr)),
    [],
  );
});
