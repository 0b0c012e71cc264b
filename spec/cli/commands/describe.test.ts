import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { jsonLines, scratchFolder, swiftdex } from "../../support/scratch.js";

const root = scratchFolder({
  "Van.swift": `public protocol Vehicle { func load(_ weight: Int) }
extension Vehicle { public func park() {} }
public struct Van: Vehicle {
    /// Adds to the \u001b[31mcargo.
    public func load(_ weight: Int) { let all = [weight].map { $0 } }
}
`,
});

test("cursor shows the declaration, documentation, type, place and relations", async () => {
  const { status, stdout } = await swiftdex(root, "cursor", "Van.load");
  assert.equal(status, 0);
  assert.equal(
    stdout,
    `public func load(_ weight: Int)

  Adds to the \\u001b[31mcargo.

  type        (Van) -> (Int) -> ()
  defined at  Van.swift:5:17
  module      Demo
  usr         s:4Demo3VanV4loadyySiF
  member-of   Van
  implements  Vehicle.load(_:)
`,
  );
});

test("cursor takes a local's place and a name of the SDK, and finds nothing on a keyword", async () => {
  const declarationAt = async (target: string) =>
    jsonLines((await swiftdex(root, "cursor", target, "--json")).stdout)[0].declaration;
  assert.equal(await declarationAt("Van.swift:5:44"), "let all: [Int]");
  assert.match(`${await declarationAt("String.isEmpty")}`, /var isEmpty: Bool \{ get \}$/);
  assert.equal((await swiftdex(root, "cursor", "Van.swift:5:40")).status, 1);
});

test("doc shows what a type gains, and interface only with --synthesized", async () => {
  assert.match((await swiftdex(root, "doc", "Demo", "Van")).stdout, /^struct Van : Vehicle \{[^]*func park\(\)/);
  const [answer] = jsonLines((await swiftdex(root, "doc", "Demo", "--json")).stdout);
  assert.match(JSON.stringify(answer["key.entities"]), /::SYNTHESIZED::s:4Demo3VanV/);
  const plain = (await swiftdex(root, "interface", "Demo", "Van")).stdout;
  assert.match(plain, /^public struct Van : Demo.Vehicle \{[^]*public func load/);
  assert.doesNotMatch(plain, /park/);
  assert.match((await swiftdex(root, "interface", "Demo", "Van", "--synthesized")).stdout, /public func park\(\)/);
});

test("doc and interface name the module or the type that is missing", async () => {
  const noModule = await swiftdex(root, "doc", "Nope");
  assert.deepEqual([noModule.status, noModule.stderr], [1, "there is no module Nope in the project or the SDK\n"]);
  const noType = await swiftdex(root, "interface", "Demo", "Bus");
  assert.deepEqual([noType.status, noType.stderr], [1, "Demo has no type Bus\n"]);
});

test("def on a symbol of the SDK gives its place in a generated interface", async () => {
  for (const target of ["Array.map", "Van.swift:5:58"]) {
    const { stdout } = await swiftdex(root, "def", target, "--json");
    const [{ path, line, column }] = jsonLines<{ path: string; line: number; column: number }>(stdout);
    assert.match(path, /Swift\/Collection\.swiftinterface$/);
    const lines = readFileSync(join(root, path), "utf8").split("\n");
    assert.match(lines[line - 1].slice(column - 1), /^map<T, E>\(_ transform: /);
  }
});
