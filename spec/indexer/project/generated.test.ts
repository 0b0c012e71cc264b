/** The names and USRs follow what Xcode and Tuist generate for resources of these shapes. */
import assert from "node:assert/strict";
import { test } from "node:test";
import type { SwiftIndex } from "../../../index.js";
import { type Files, freshRecordsOf, recordsOf, scratchFolder, withIndex, writeFiles } from "../../support/scratch.js";
import { TUIST_MANIFESTS, fixture, manifest } from "./support.js";

const MODEL = "App/Shop.xcdatamodeld/v2.xcdatamodel/contents";
const NAMESPACE = '{ "properties" : { "provides-namespace" : true } }';

function app(settings: string, files: Files): string {
  return scratchFolder({
    "project.yml": `targets:\n  Shop: { type: application, platform: iOS, sources: App, settings: { ${settings} } }`,
    ...files,
  });
}

/** For each `‸` in the code, the USR there and where `def` leads. */
async function definitionsIn(index: SwiftIndex, path: string, marked: string): Promise<string[][]> {
  writeFiles(index.root, { [path]: marked.replaceAll("‸", "") });
  const places = marked
    .split("\n")
    .flatMap((text, i) =>
      [...text.matchAll(/‸/g)].map((match, earlier) => ({ path, line: i + 1, column: match.index - earlier + 1 })),
    );
  const found: string[][] = [];
  for (const place of places) {
    const { rows } = await index.definitions(place);
    found.push(rows.flatMap((row) => [`${row.usr}`, `${row.path}:${row.line}:${row.column}`]));
  }
  return found;
}

const CORE_DATA: Files = {
  [MODEL]: fixture("Model.xcdatamodel.xml"),
  "App/Shop.xcdatamodeld/v3.xcdatamodel/contents": "<model/>",
  "App/Shop.xcdatamodeld/.xccurrentversion": "<key>_XCCurrentVersionName</key><string>v2.xcdatamodel</string>",
  "App/Line.swift": "import CoreData\nclass OrderLine: NSManagedObject {}\nclass Manual: NSManagedObject {}",
};

test("Core Data's classes lead to the current model", () =>
  withIndex({ root: app("", CORE_DATA) }, async (index) => {
    const code = `import CoreData
      func f(rush: RushOrder, line: OrderLine, manual: Manual) {
        let order: ‸Order = rush
        _ = (line.‸order?.‸count, order.‸default)
        order.‸addToLines(line)
        order.‸removeFromLines(at: 0)
        _ = manual.‸note
      }`;
    assert.deepEqual(await definitionsIn(index, "App/Use.swift", code), [
      ["c:@M@Shop@objc(cs)Order", `${MODEL}:3:19`],
      ["c:@CM@Shop@objc(cs)OrderLine(py)order", `${MODEL}:10:29`],
      ["c:@CM@Shop@objc(cs)Order(py)count", `${MODEL}:4:26`],
      ["c:@CM@Shop@objc(cs)Order(py)default", `${MODEL}:5:26`],
      ["c:@CM@Shop@objc(cs)Order(im)addLinesObject:", `${MODEL}:6:29`],
      ["c:@CM@Shop@objc(cs)Order(im)removeObjectFromLinesAtIndex:", `${MODEL}:6:29`],
      [],
    ]);
    const { rows } = await index.references("Order");
    assert.deepEqual(
      rows.map(({ path }) => path),
      [MODEL, "App/Use.swift"],
    );
    const members = (await index.related("Order")).rows.map(({ relation, name }) => `${relation} ${name}`);
    for (const row of ["has-member count", "inherited-by RushOrder"]) assert.ok(members.includes(row), members.join());
    await assert.rejects(index.rename("Order.count", "total"), /not declared in Swift/);
  }));

test("a change to a resource reaches its users", async () => {
  const use = "import UIKit\nfunc f(order: Order) { _ = (order.count.description, UIImage(resource: .b)) }";
  const root = app("IPHONEOS_DEPLOYMENT_TARGET: 16.0", { ...CORE_DATA, "App/Use.swift": use });
  const changes: Files[] = [
    { [MODEL]: fixture("Model.xcdatamodel.xml").replace("Integer 32", "Boolean") },
    { "App/A.xcassets/Folder/b.imageset/Contents.json": "{}" },
    { "App/A.xcassets/Earlier.imageset/Contents.json": "{}" },
    { "App/A.xcassets/Folder/Contents.json": NAMESPACE },
  ];
  await withIndex({ root }, async (index) => {
    await index.update();
    for (const change of changes) {
      writeFiles(root, change);
      assert.deepEqual(await recordsOf(index), await freshRecordsOf(root));
    }
  });
});

const ASSETS: Files = {
  "App/A.xcassets/Help-Home 1.imageset/Contents.json": "{}",
  "App/A.xcassets/Plain/TabbarColor.colorset/Contents.json": "{}",
  "App/A.xcassets/red.colorset/Contents.json": "{}",
  "App/A.xcassets/Icons/Contents.json": NAMESPACE,
  "App/A.xcassets/Icons/default.symbolset/Contents.json": "{}",
};
const assetOf = ([, place]: string[]): string | undefined => /([^/]+)\/Contents\.json:1:1$/.exec(place)?.[1];

test("asset symbols lead to their assets", async () => {
  const settings = "ASSETCATALOG_COMPILER_GENERATE_SWIFT_ASSET_SYMBOL_EXTENSIONS: YES";
  await withIndex({ root: app(settings, ASSETS) }, async (index) => {
    const code = `import SwiftUI
      let images = [Image(.‸helpHome1), Image(.Icons.‸default)]
      let colors = (Color.‸tabbar, UIColor.‸tabbar, Text("").foregroundStyle(.‸tabbar), Color(ColorResource.‸red), Color.‸red)`;
    const found = await definitionsIn(index, "App/Use.swift", code);
    const [tabbar, own] = ["TabbarColor.colorset", ["Help-Home 1.imageset", "default.symbolset"]];
    assert.deepEqual(found.map(assetOf), [...own, tabbar, tabbar, tabbar, "red.colorset", undefined]);
    assert.deepEqual(
      found.slice(2, 5).map(([usr]) => usr),
      [
        "s:7SwiftUI5ColorV4ShopE6tabbarACvpZ",
        "s:So7UIColorC4ShopE6tabbarABvpZ",
        "s:7SwiftUI10ShapeStyleP4ShopAA5ColorVRszrlE6tabbarAFvpZ",
      ],
    );
  });
});

test("a target for older systems has its own resource types, and the settings can turn symbols off", async () => {
  const usrWith = (settings: string): Promise<string | undefined> =>
    withIndex({ root: app(settings, ASSETS) }, async (index) => {
      const [[usr]] = await definitionsIn(index, "App/Use.swift", "import SwiftUI\nlet color = Color(.‸tabbar)");
      return usr;
    });
  assert.equal(await usrWith("IPHONEOS_DEPLOYMENT_TARGET: 16.4"), "s:4Shop13ColorResourceV6tabbarACvpZ");
  assert.equal(
    await usrWith("IPHONEOS_DEPLOYMENT_TARGET: 17.0"),
    "s:21DeveloperToolsSupport13ColorResourceV4ShopE6tabbarACvpZ",
  );
  assert.equal(await usrWith("ASSETCATALOG_COMPILER_GENERATE_ASSET_SYMBOLS: NO"), undefined);
});

test("a string catalog's symbols lead to its keys", async () => {
  const entry = (value: string): object => ({
    extractionState: "manual",
    localizations: { en: { stringUnit: { value } } },
  });
  const catalog = (strings: object): string =>
    `{ "sourceLanguage": "en", "strings": {\n${Object.entries(strings)
      .map((pair) => pair.map((item) => JSON.stringify(item)).join(":"))
      .join(",\n")}}}`;
  const root = app("STRING_CATALOG_GENERATE_SYMBOLS: YES", {
    "App/Localizable.xcstrings": catalog({
      "action.copy_link": entry("Copy"),
      ITEM_COUNT: entry("%(n)lld in %@"),
      found: {},
    }),
    "App/Cart.xcstrings": catalog({ title: entry("Cart") }),
  });
  const code = `import Foundation
    let all: [LocalizedStringResource] = [.‸actionCopyLink, .‸itemCount(n: 1, ""), .Cart.‸title]
    let other: LocalizedStringResource = .‸found`;
  const found = await withIndex({ root }, (index) => definitionsIn(index, "App/Use.swift", code));
  assert.deepEqual(
    found.map(([, place]) => place),
    ["App/Localizable.xcstrings:2:2", "App/Localizable.xcstrings:3:2", "App/Cart.xcstrings:2:2", undefined],
  );
});

test("a package's target has Bundle.module if it has resources", async () => {
  const root = scratchFolder({
    "Package.swift": manifest(
      'targets: [\n.target(name: "Plain"),\n.target(name: "Kit", resources: [.copy("a.txt")])]',
    ),
    "Sources/Kit/a.txt": "",
  });
  await withIndex({ root }, async (index) => {
    const code = "import Foundation\nlet bundle = Bundle.‸module";
    assert.deepEqual(await definitionsIn(index, "Sources/Plain/a.swift", code), [[]]);
    assert.deepEqual(await definitionsIn(index, "Sources/Kit/a.swift", code), [
      ["s:10Foundation6BundleC3KitE6moduleACvpZ", "Package.swift:5:16"],
    ]);
  });
});

test("Tuist's accessors lead to the resources", async () => {
  const resources = "Features/Cart/Resources";
  const root = scratchFolder({
    ...TUIST_MANIFESTS,
    [`${resources}/de.lproj/Localizable.strings`]: '"empty.title" = "Leer";',
    [`${resources}/en.lproj/Localizable.strings`]:
      '/* "old" = "x"; */\n"empty.title" = "Empty";\nitem_count = "%d of %@";',
    [`${resources}/Assets.xcassets/ic_URL_bar.imageset/Contents.json`]: "{}",
    [`${resources}/Inter-SemiBold.otf`]: "",
  });
  const code = `let texts = [CartStrings.Empty.‸title, CartStrings.‸itemCount(1, "")]
    let image = CartAsset.‸icURLBar.image
    let font = CartFontFamily.Inter.‸semiBold.font(size: 1)`;
  const found = await withIndex({ root }, (index) => definitionsIn(index, "Features/Cart/Sources/Use.swift", code));
  assert.deepEqual(
    found.map(([, place]) => place),
    [
      `${resources}/en.lproj/Localizable.strings:2:2`,
      `${resources}/en.lproj/Localizable.strings:3:1`,
      `${resources}/Assets.xcassets/ic_URL_bar.imageset/Contents.json:1:1`,
      "Features/Cart/Project.swift:1:1",
    ],
  );
});
