import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { parseSourceFile } from "../../../indexer/syntax/parser.js";
import { manifest } from "../../indexer/project/support.js";
import { fileOf, type Json, MODULES } from "../sourcekit/fixtures.js";
import { about, type Ask, inProject, offsetOf } from "../sourcekit/support.js";

const open = async (ask: Ask, modulename = "Demo"): Promise<string> =>
  (await ask("editor.open.interface", { modulename, name: "opened" }))["key.sourcetext"];
const errorsIn = (text: string) => parseSourceFile(text, { isActive: () => true }).diagnostics;
const fixture = (module: string): Ask => about(readFileSync(fileOf(module), "utf8"));

test("an interface parses again", async () => {
  for (const module of MODULES) assert.deepEqual(errorsIn(await open(fixture(module))), [], module);
  await inProject({ "A.swift": "" }, async (ask) => {
    for (const module of ["Swift", "Dispatch"]) {
      const text = await open(ask, module);
      assert.ok(text.length > 10_000);
      assert.deepEqual(errorsIn(text), [], module);
    }
  });
});

test("names are escaped, a multi-line default survives, and what is unavailable or internal is left out", async () => {
  const text = await open(fixture("Printing"));
  for (const part of ["enum `Type` {", "var `default`: ", '= """\n        Date\t"Amount"\n        ----\n        """)'])
    assert.ok(text.includes(part), part);
  assert.doesNotMatch(text, /erase|audit/);
});

test("doc comments are kept and plain comments are not", async () => {
  const text = await open(fixture("Comments"));
  assert.ok(text.includes("    /// The text of a page.\n    public subscript"));
  assert.doesNotMatch(text, /plain comment/);
});

test("an extension keeps only the requirements that its type does not imply", async () => {
  assert.match(await open(fixture("Gains")), /^extension Ordered where Self : Hashable \{$/m);
  assert.match(await open(fixture("Printing")), /^extension Copyish where Self : AnyObject \{$/m);
});

test("a nested type that is printed alone has the names of the types around it", async () => {
  const answer = await fixture("Printing")("editor.open.interface.swifttype", { usr: "$s4Demo6LedgerV5EntryVD" });
  assert.match(answer["key.sourcetext"], /^public struct Ledger\.Entry \{\n/);
});

test("find_usr and cursorinfo work in an open interface", async () => {
  const ask = about("/// Größe 📦\npublic struct Van { public func load(_ weight: Int) {} }\n");
  const text = await open(ask);
  const opened = (name: string, keys: Json) => ask(name, { sourcefile: "opened", ...keys });
  const usr = "s:4Demo3VanV4loadyySiF";
  assert.equal((await opened("editor.find_usr", { usr }))["key.offset"], offsetOf(text, "‸load"));
  assert.deepEqual(await opened("editor.find_usr", { usr: "s:4Demo4NopeV" }), {});
  assert.equal((await opened("cursorinfo", { offset: offsetOf(text, "lo‸ad") }))["key.usr"], usr);
  assert.equal((await opened("cursorinfo", { offset: offsetOf(text, "‸Int") }))["key.usr"], "s:Si");
});

test("an exported import with the same public module name is merged in", () => {
  const files = {
    "Package.swift": manifest(`targets: [
      .target(name: "Kit", dependencies: ["KitCore", "Other"]),
      .target(name: "KitCore", swiftSettings: [.unsafeFlags(["-public-module-name", "Kit"])]),
      .target(name: "Other")]`),
    "Sources/Kit/A.swift": "@_exported import KitCore\n@_exported import Other\npublic func make(_ part: Part) {}\n",
    "Sources/KitCore/B.swift": "public struct Part {}\n",
    "Sources/Other/C.swift": "public struct Apart {}\n",
  };
  return inProject(files, async (ask) => {
    const text = await open(ask, "Kit");
    assert.match(text, /^import Other$[^]*^public struct Part \{$[^]*^public func make\(_ part: Kit\.Part\)$/m);
    assert.doesNotMatch(text, /KitCore|Apart/);
  });
});
