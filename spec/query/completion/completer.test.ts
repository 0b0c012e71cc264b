import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import type { CompletionItem, SwiftIndex } from "../../../index.js";
import { expandPlaceholder } from "../../../query/completion/placeholders.js";
import { Table } from "../../../store/keys.js";
import { scratchFolder, withIndex, writeFiles } from "../../support/scratch.js";
import { COMPLETING } from "./cases.js";

const MAIN = "Sources/App/App.swift";
const LIBRARY = "Sources/Games/Games.swift";
const GLOBALS = `
public func makeCircle() -> Circle { Circle() }
public func makeSide() -> Side { .left }
public func fetchBoard() async {}
/// - keyword: mix, stir
public func shuffle(by order: @escaping (_ first: Int, _ second: Int) -> Bool) {}
`;

function project(): string {
  return scratchFolder({
    "Package.swift": `// swift-tools-version:5.9
import PackageDescription
let package = Package(name: "Demo", targets: [.target(name: "Games"), .target(name: "App", dependencies: ["Games"])])`,
    [LIBRARY]: COMPLETING + GLOBALS,
    [MAIN]: "",
  });
}

/** `code` is the last line of a file that imports Games, with `‸` at the place. */
async function itemsAt(index: SwiftIndex, code: string, imports = "import Games"): Promise<CompletionItem[]> {
  index.session.setUnsavedText(MAIN, `${imports}\n${code.replace("‸", "")}`);
  return (await index.complete({ path: MAIN, line: 2, column: Buffer.byteLength(code.split("‸")[0]) + 1 }))!.items;
}

function named(items: CompletionItem[], name: string): CompletionItem {
  return items.find((item) => item.name === name) ?? assert.fail(`no item is named ${name}`);
}

function expanded({ sourceText }: CompletionItem): string {
  const { pos, end, text } = expandPlaceholder(sourceText, sourceText.indexOf("<#"), sourceText.lastIndexOf("#>") + 2)!;
  return sourceText.slice(0, pos) + text + sourceText.slice(end);
}

test("completion across modules", (t) =>
  withIndex({ root: project() }, async (index) => {
    const at = (code: string, imports?: string) => itemsAt(index, code, imports);

    await t.test("a closure keeps its parameters' names, be it optional or escaping", async () => {
      const members = await at("func f(b: Board) { b.‸ }");
      assert.equal(expanded(named(members, "sort(callback:)")), "sort { left, right in\n<#code#>\n}");
      assert.equal(expanded(named(members, "visit(:)")), "visit { piece in\n<#code#>\n}");
      assert.equal(
        expanded(named(await at("func f() { ‸ }"), "shuffle(by:)")),
        "shuffle { first, second in\n<#code#>\n}",
      );
    });

    await t.test("those names are no part of a type or a USR", async () => {
      const items = await at("func g(_ h: (_ a: Int) -> Void) {}; func f(h: @escaping (_ b: Int) -> Void) { g(‸) }");
      assert.equal(named(items, "h").typeRelation, "convertible");
      const usrs = async (type: string) => named(await at(`func g(_ h: ${type}) {}; func f() { ‸ }`), "g(:)").usrs;
      assert.deepEqual(await usrs("(_ a: Int) -> Void"), await usrs("(Int) -> Void"));
    });

    await t.test("what is internal is offered only to a testable import", async () => {
      assert.deepEqual(await at("func f() { Games.turn‸ }"), []);
      assert.equal((await at("func f() { Games.turn‸ }", "@testable import Games"))[0].name, "turn(to:)");
    });

    await t.test("each item that is not recommended has its reason, and an invalid one is not among them", async () => {
      const members = await at("func f(b: Board) -> Int { return b.‸ }");
      assert.equal(named(members, "repaint()").notRecommended, "deprecated");
      assert.equal(named(members, "refresh()").notRecommended, "async-in-sync-context");
      const { typeRelation, notRecommended } = named(members, "draw(label:)");
      assert.deepEqual([typeRelation, notRecommended], ["invalid", undefined]);
      assert.equal(named(await at("func f(b: Board) async { b.‸ }"), "refresh()").notRecommended, undefined);
      const modules = await at("import ‸");
      assert.deepEqual(
        ["Games", "Foundation"].map((name) => named(modules, name).notRecommended),
        ["redundant-import", undefined],
      );
    });

    await t.test("argument labels rank above values, even above one that fits", async () => {
      const items = await at("func f(title: String) { Board(‸) }");
      assert.deepEqual(
        items.slice(0, 3).map(({ name }) => name),
        [":size:", "size:", "title"],
      );
    });

    await t.test("a type's own members rank above its instance methods", async () => {
      const items = await at("struct S { func a() {}; static var z = 0 }; func f() { S.‸ }");
      assert.equal(items.at(-1)!.name, "a(:)");
    });

    await t.test("an attribute is one of the language's, or a type that can serve as one", async () => {
      const items = await at("@propertyWrapper struct Main { var wrappedValue = 0 }; struct Maine {}; @Main‸ var x");
      assert.deepEqual(
        items.slice(0, 3).map(({ name }) => name),
        ["Main", "MainActor", "main"],
      );
      assert.ok(!items.some(({ name }) => name === "Maine"));
    });

    await t.test("an actor's method is async from outside", async () => {
      const actor = "actor A { func m() {} }";
      assert.equal(named(await at(`${actor}; func f(a: A) { a.‸ }`), "m()").notRecommended, "async-in-sync-context");
      assert.equal(named(await at(`${actor}; extension A { func f() { self.‸ } }`), "m()").notRecommended, undefined);
    });

    await t.test("a pattern with no dot begins with the subject's cases", async () => {
      const items = await at("func f(s: Side) { switch s { case le‸ } }");
      assert.equal(items[0].sourceText, ".left");
    });

    await t.test("a doc comment's keyword matches", async () => {
      assert.deepEqual(
        (await at("func f(b: Board) { b.arrange‸ }")).map(({ name }) => name),
        ["sort(callback:)"],
      );
      assert.equal((await at("func f() { stir‸ }"))[0].name, "shuffle(by:)");
    });

    await t.test("a cached item is convertible by its supertypes, and otherwise unknown", async () => {
      const relations = async (type: string) => {
        const items = await at(`extension Side: Shape {}; func f() { let s: ${type} = ‸ }`);
        return ["makeCircle()", "makeSide()", "f()"].map((name) => named(items, name).typeRelation);
      };
      // Only the importer knows that a Side is a Shape, so the cache may not call it unrelated.
      assert.deepEqual(await relations("Shape"), ["convertible", "unknown", "invalid"]);
      assert.deepEqual(await relations("Side?"), ["unknown", "convertible", "invalid"]);
    });

    await t.test("a cached item takes its recommendation from the place", async () => {
      assert.equal(named(await at("func f() { ‸ }"), "fetchBoard()").notRecommended, "async-in-sync-context");
      assert.equal(named(await at("func f() async { ‸ }"), "fetchBoard()").notRecommended, undefined);
    });

    await t.test(
      "a C function is offered whatever its parameters are called, and underscored names come last",
      async () => {
        const items = await at("func f() { exit‸ }", "import Foundation");
        assert.equal(items[0].usrs?.[0], "c:@F@exit");
        const names = (await at("func f() { ‸ }", "import Foundation")).map(({ name }) => name);
        assert.ok(names.indexOf("_exit(:)") > names.indexOf("write(:::)"));
      },
    );

    await t.test("text that is cut off anywhere gives distinct items, and no error", () =>
      fc.assert(
        fc.asyncProperty(fc.nat(COMPLETING.length), async (length) => {
          const lines = COMPLETING.slice(0, length).split("\n");
          index.session.setUnsavedText(MAIN, lines.join("\n"));
          const { items } = (await index.complete({
            path: MAIN,
            line: lines.length,
            column: lines.at(-1)!.length + 1,
          }))!;
          assert.equal(new Set(items.map((item) => JSON.stringify(item))).size, items.length);
        }),
        { seed: 7, numRuns: 60 },
      ),
    );
  }));

test("the store keeps a module's items: cold, warm and damaged give one list, and an edit shows", async () => {
  const root = project();
  const run = (code = "func f() { let s: Shape = ‸ }") => withIndex({ root }, (index) => itemsAt(index, code));
  const stored = () =>
    withIndex({ root }, ({ session }) =>
      session.store.read(({ snapshot }) => snapshot.scan(`${Table.Completions}Games`)),
    );
  const cold = await run();
  const [[key, value]] = await stored();
  assert.deepEqual(await run(), cold);

  await withIndex({ root }, ({ session }) => session.store.put(key, value.subarray(1)));
  await run("extension Side: Shape {}; func g() async { ‸ }");
  assert.deepEqual(await stored(), [[key, value]], "made again at another place, it is the same");
  assert.deepEqual(await run(), cold);

  writeFiles(root, { [LIBRARY]: `${COMPLETING}public func added() {}` });
  assert.deepEqual(
    (await run())
      .filter(({ module }) => module === "Games")
      .map(({ name }) => name)
      .sort(),
    ["Board", "Circle", "Shape", "Side", "added()"],
  );
  await withIndex({ root }, async (index) => {
    await index.update();
    assert.deepEqual((await index.verify()).faults, []);
  });
});

test("a loop expects a sequence", () =>
  withIndex({ root: project() }, async (index) => {
    const items = await itemsAt(index, "func f(a: [Int]) { for x in a.‸ {} }");
    assert.deepEqual(
      ["indices", "count"].map((name) => named(items, name).typeRelation),
      ["convertible", "unrelated"],
    );
  }));
