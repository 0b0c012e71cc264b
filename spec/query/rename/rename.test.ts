import assert from "node:assert/strict";
import { chmodSync, linkSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { RenameRefusedError, type RenamePlan } from "../../../index.js";
import { scratchFolder, swiftdex, withIndex, writeFiles, type Files } from "../../support/scratch.js";
import { CASES, REFUSALS, WARNINGS, sides } from "./cases.js";

/** The place is that of the `‸` in `main.swift`. */
async function renamed(marked: string, name: string): Promise<{ text: string; plan: RenamePlan }> {
  const before = marked.slice(0, marked.indexOf("‸")).split("\n");
  const place = { path: "main.swift", line: before.length, column: Buffer.byteLength(before.at(-1)!) + 1 };
  const root = scratchFolder({ "main.swift": marked.replace("‸", "") });
  const plan = await write(root, place, name);
  return { text: readFileSync(join(root, "main.swift"), "utf8"), plan };
}

function write(root: string, target: string | { path: string; line: number; column: number }, name: string) {
  return withIndex({ root }, async (index) => {
    const plan = await index.rename(target, name);
    await index.writeRename(plan);
    return plan;
  });
}

for (const [title, name, source] of CASES) {
  test(title, async () => {
    const { before, after } = sides(source);
    assert.equal((await renamed(before, name)).text, after);
  });
}

for (const [name, source, reason] of REFUSALS)
  test(`it refuses ${name} in ${source.replaceAll("\n", " ")}`, () =>
    assert.rejects(
      renamed(source, name),
      (error) => error instanceof RenameRefusedError && (assert.match(error.message, reason), true),
    ));

test("it warns of what changes outside the source, and of nothing else", async () => {
  for (const [source, expected] of WARNINGS) {
    const { warnings } = (await renamed(source, "other")).plan;
    assert.equal(warnings.length, expected ? 1 : 0, `${source}: ${warnings}`);
    if (expected) assert.match(warnings[0], expected);
  }
});

test("it lists possible references, and leaves them", async () => {
  const { text, plan } = await renamed(
    "import Missing\nstruct A { func ‸run() {} }\nfunc f(w: Widget) { w.run() }\n",
    "go",
  );
  assert.match(text, /func go\(\).*\n.*w\.run\(\)/);
  assert.deepEqual(plan.possible, [{ path: "main.swift", line: 3, column: 23 }]);
});

const manifest = (body: string) =>
  `// swift-tools-version:5.9\nimport PackageDescription\nlet package = Package(${body})\n`;

test("it follows a family across modules, and refuses a dependency's", async () => {
  const root = scratchFolder({
    "Package.swift": manifest(`name: "P", dependencies: [.package(url: "https://example.com/Lib.git", from: "1.0.0")],
      targets: [.target(name: "A"), .target(name: "B", dependencies: ["A", .product(name: "Lib", package: "Lib")])]`),
    ".build/checkouts/Lib/Package.swift": manifest(
      `name: "Lib", products: [.library(name: "Lib", targets: ["Lib"])], targets: [.target(name: "Lib")]`,
    ),
    ".build/checkouts/Lib/Sources/Lib/l.swift": "public protocol Plug { func plug() }\n",
    "Sources/A/a.swift": "public protocol Pump { func lift() }\n",
    "Sources/B/b.swift": "import Lib\nstruct Hand: Plug { func lift() {}; func plug() {} }\n",
    "Sources/B/c.swift": "import A\nextension Hand: Pump {}\n",
  });
  const { files } = await write(root, "Hand.lift", "raise");
  assert.deepEqual(
    files.map(({ path }) => path),
    ["Sources/A/a.swift", "Sources/B/b.swift"],
  );
  await assert.rejects(write(root, "Hand.plug", "fit"), /Plug\.plug\(\), which is declared by the dependency Lib/);
  await assert.rejects(write(root, "Plug", "Socket"), /declared by the dependency Lib/);
});

test("it keeps each file's encoding, line endings, mode and links", async () => {
  const use = (name: string, user: string) => `// é 🚚\r\nlet ${user} = (é: ${name}, ${name})\r`;
  const encoded = (name: string): Files => ({
    "a.swift": `let ${name} = 1`,
    "bom.swift": `\ufeff${use(name, "b")}`,
    "little.swift": Buffer.from(`\ufeff${use(name, "c")}`, "utf16le"),
    "big.swift": Buffer.from(use(name, "d"), "utf16le").swap16(),
    "mixed.swift": Buffer.concat([Buffer.from("// caf\xe9 \x80\n", "latin1"), Buffer.from(use(name, "e"))]),
  });
  const root = scratchFolder(encoded("level"));
  const outside = scratchFolder({ "real.swift": "let f = level\n" });
  symlinkSync(join(outside, "real.swift"), join(root, "link.swift"));
  linkSync(join(root, "a.swift"), join(outside, "twin.swift"));
  chmodSync(join(root, "bom.swift"), 0o750);
  await write(root, "level", "höhe");
  for (const [path, content] of Object.entries(encoded("höhe")))
    assert.deepEqual(readFileSync(join(root, path)), Buffer.from(content!), path);
  assert.ok(lstatSync(join(root, "link.swift")).isSymbolicLink());
  assert.equal(readFileSync(join(outside, "real.swift"), "utf8"), "let f = höhe\n");
  assert.equal(readFileSync(join(outside, "twin.swift"), "utf8"), "let höhe = 1");
  assert.equal(statSync(join(root, "bom.swift")).mode & 0o777, 0o750);
});

test("it writes no file if one has changed since the plan", async () => {
  const root = scratchFolder({ "a.swift": "let level = 1\n", "b.swift": "let b = level\n" });
  await withIndex({ root }, async (index) => {
    const plan = await index.rename("level", "height");
    writeFiles(root, { "b.swift": "\nlet b = level\n" });
    await assert.rejects(index.writeRename(plan), /cannot write b\.swift.*no file was changed/);
  });
  assert.equal(readFileSync(join(root, "a.swift"), "utf8"), "let level = 1\n");
  assert.deepEqual(readdirSync(root), [".swiftdex", "a.swift", "b.swift"]);
});

test("the command prints a diff, and writes only when told to", async () => {
  const text = "func lift(liters: Int) {}\n\n\n\n\n\n\n\nfunc use() { lift(liters: 1) }";
  const root = scratchFolder({ "a.swift": text, "b.swift": "func f(_: Int) {}\nfunc f(_: Bool) {}\n" });
  const { status, stdout } = await swiftdex(root, "rename", "lift", "raise(gallons:)");
  const diff = [
    "--- a/a.swift",
    "+++ b/a.swift",
    "@@ -1,4 +1,4 @@",
    "-func lift(liters: Int) {}",
    "+func raise(gallons liters: Int) {}",
    " ",
    " ",
    " ",
    "@@ -6,4 +6,4 @@",
    " ",
    " ",
    " ",
    "-func use() { lift(liters: 1) }",
    "\\ No newline at end of file",
    "+func use() { raise(gallons: 1) }",
    "\\ No newline at end of file",
    "",
  ];
  assert.deepEqual([status, stdout.split("\n")], [0, diff]);
  assert.equal(readFileSync(join(root, "a.swift"), "utf8"), text);
  await swiftdex(root, "rename", "lift", "raise", "--write");
  assert.equal(readFileSync(join(root, "a.swift"), "utf8"), text.replaceAll("lift", "raise"));
  const refused = await swiftdex(root, "rename", "raise", "1st");
  assert.deepEqual([refused.status, refused.stderr], [1, 'swiftdex: cannot rename: "1st" is no Swift identifier\n']);
  assert.match((await swiftdex(root, "rename", "f", "g")).stderr, /f is ambiguous/);
});

test("selectors, key paths and the names that wrappers and macros add change in an app", async () => {
  const source = `import SwiftUI
class Pump: NSObject {
  @objc var «level→height» = 0
  @objc func «lift→raise»(«by→to» n: Int) {}
  let all = (#selector(«lift→raise»(«by→to»:)), #selector(getter: «level→height»), #keyPath(Pump.«level→height»))
}
@Observable class Model { var «count→total» = 0; func raw() -> Int { _«count→total» } }
struct Row: View {
  @Bindable var model: Model
  @State var names = [""]
  var body: some View {
    Stepper("", value: $model.«count→total»)
    ForEach($names, id: \\.self) { $«name→title» in TextField(«name→title», text: $«name→title») }
  }
}
`;
  const { before, after } = sides(source);
  const root = scratchFolder({ "swiftdex.json": '{ "platform": "iOS" }', "a.swift": before });
  await write(root, { path: "a.swift", line: 13, column: 55 }, "title");
  await write(root, "Pump.level", "height");
  await write(root, "Pump.lift", "raise(to:)");
  await write(root, "Model.count", "total");
  assert.equal(readFileSync(join(root, "a.swift"), "utf8"), after);
});
