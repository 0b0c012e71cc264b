import assert from "node:assert/strict";
import { test } from "node:test";
import { scratchFolder, swiftdex } from "../support/scratch.js";

const MISSING = {
  "a.swift": `import Missing
struct Page: Screen {}
struct Plain {}
extension Plain: Screen {}
class Host: Base, Screen {
  override func load() {}
}
protocol Sheet: Screen {}
struct Tool { func run() {} }
func use(w: Widget) { w.run() }
`,
};

test("related answers for a supertype that no known module declares", async () => {
  const root = scratchFolder(MISSING);
  const related = async (...words: string[]) => (await swiftdex(root, "related", ...words)).stdout.split("\n");
  assert.deepEqual(await related("Screen", "--relation", "conformed-to-by"), [
    "a.swift:2:8: conformed-to-by Page",
    "a.swift:3:8: conformed-to-by Plain  [in an extension at a.swift:4:18]",
    "a.swift:5:7: conformed-to-by Host",
    "",
  ]);
  assert.deepEqual(await related("a.swift:2:14", "--relation", "inherited-by"), [
    "a.swift:8:10: inherited-by Sheet",
    "",
  ]);
  assert.deepEqual(await related("Host", "--relation", "inherits-from"), [
    "a.swift:5:13: inherits-from Base  [possible]",
    "",
  ]);
  assert.deepEqual(await related("Plain", "--relation", "conforms-to"), [
    "a.swift:4:18: conforms-to Screen  [in an extension]",
    "",
  ]);
  const { stderr } = await swiftdex(root, "related", "Host.load", "--relation", "overrides");
  assert.match(stderr, /no known relations, but it may override or implement a member of Base/);
});

test("def on a name that could not be resolved offers the declarations of that name", async () => {
  const root = scratchFolder(MISSING);
  const { stdout, stderr } = await swiftdex(root, "def", "a.swift:10:25");
  assert.equal(stdout, "a.swift:9:20: struct Tool { func run() {} }  [possible]\n");
  assert.match(stderr, /could not be resolved/);
  assert.equal(JSON.parse((await swiftdex(root, "def", "a.swift:10:25", "--json")).stdout).possible, true);
});

test("callers says who calls a function where no call is written", async () => {
  const root = scratchFolder({
    "a.swift": `@resultBuilder enum Sum { static func buildBlock(_ parts: Int...) -> Int { 0 } }
@Sum func total() -> Int { 1 }
struct Key: Hashable { func hash(into hasher: inout Hasher) {} }
@main struct App { static func main() {} }
class Bridge { @objc func ping() {} }
func hidden() {}
func idle() {}
enum Plain { static func buildBlock() {} }
`,
    "b.swift": `let deep = ${"(".repeat(600)}hidden()${")".repeat(600)}\n`,
  });
  const REASONS: [string, RegExp][] = [
    ["Sum.buildBlock", /no known callers, but Swift calls it wherever the result builder applies/],
    ["Key.hash", /Swift may use it as Hashable\.hash\(into:\)/],
    ["App.main", /the program starts there/],
    ["Bridge.ping", /Objective-C sees it/],
    ["hidden", /its name is in b\.swift, which could not be read whole/],
    ["idle", /idle\(\) is never called\n$/],
    ["Plain.buildBlock", /is never called\n$/],
  ];
  for (const [target, reason] of REASONS) assert.match((await swiftdex(root, "callers", target)).stderr, reason);
});

test("an argument label means its function", async () => {
  const root = scratchFolder({ "a.swift": "func lift(by height: Int) {}\nfunc use() { lift(by: 1) }\n" });
  const definition = "a.swift:1:6: func lift(by height: Int) {}\n";
  assert.equal((await swiftdex(root, "def", "a.swift:2:20")).stdout, definition);
  assert.equal((await swiftdex(root, "def", "a.swift:1:11")).stdout, definition);
  assert.equal((await swiftdex(root, "refs", "a.swift:2:19")).stdout, "a.swift:2:14: func use() { lift(by: 1) }\n");
  assert.equal((await swiftdex(root, "def", "a.swift:2:22")).status, 1);
});
