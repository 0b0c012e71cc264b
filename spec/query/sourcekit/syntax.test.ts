import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { FOLDER, type Json } from "./fixtures.js";
import { about, asking, offsetOf, serviceWithoutProject } from "./support.js";

process.env.SWIFTDEX_COMPILER = "6.0";

const FORMS = readFileSync(join(FOLDER, "syntax/Forms.swift"), "utf8");
const ask = asking(serviceWithoutProject(), { name: "buffer" });
const open = (sourcetext: string, keys: Json = {}) => ask("editor.open", { sourcetext, ...keys });

test("editor.open gives sourcekitd's tokens and structure", async () => {
  const expected = JSON.parse(readFileSync(join(FOLDER, "syntax/Forms.json"), "utf8"));
  assert.deepEqual(await open(FORMS), expected);
});

test("each part of the answer can be turned off", async () => {
  const without = async (...parts: string[]) =>
    Object.keys(await open("let a = 1", Object.fromEntries(parts.map((part) => [`enable${part}`, 0]))));
  assert.deepEqual(await without("syntaxmap", "diagnostics"), ["key.substructure"]);
  assert.deepEqual(await without("syntaxmap", "substructure", "diagnostics"), []);
});

test("a syntax error is a diagnostic of the parse stage, and the structure around it stays", async () => {
  const answer = await open("struct S {}\nlet é = f(a b)\nenum E {}\n");
  const [first] = answer["key.diagnostics"];
  assert.deepEqual(
    ["line", "column", "filepath", "severity", "diagnostic_stage"].map((key) => first[`key.${key}`]),
    [2, 14, "buffer", "source.diagnostic.severity.error", "source.diagnostic.stage.swift.parse"],
  );
  assert.deepEqual(
    answer["key.substructure"].map((node: Json) => node["key.name"]),
    ["S", "é", "f", "E"],
  );
});

test("editor.replacetext gives the tokens that changed, and the whole structure", async () => {
  await open("let a = 1\nlet b = 2\nlet c = 3\n");
  const answer = await ask("editor.replacetext", { offset: 18, length: 1, sourcetext: '"x"' });
  const range = { "key.offset": 18, "key.length": 3 };
  assert.deepEqual(answer["key.syntaxmap"], [{ "key.kind": "source.lang.swift.syntaxtype.string", ...range }]);
  assert.deepEqual([answer["key.offset"], answer["key.length"]], [18, 3]);
  assert.deepEqual(
    answer["key.substructure"].map((node: Json) => node["key.offset"]),
    [0, 10, 22],
  );
});

test("after any edit, the old tokens outside the answered range and the new ones inside are the text's", async () => {
  const text = FORMS.replace(/[^\0-\x7f]/gu, "x");
  const inserted = fc.constantFrom("", "/*", '"', "\\(", "{", "}", "\n", "@", "func ", "a", ".", "#if ", "<", "`");
  const before: Json[] = (await open(text))["key.syntaxmap"];
  const endOf = (span: Json) => span["key.offset"] + span["key.length"];
  const property = fc.asyncProperty(fc.nat(text.length - 9), fc.nat(9), inserted, async (offset, length, added) => {
    await open(text);
    const answer = await ask("editor.replacetext", { offset, length, sourcetext: added });
    assert.equal(answer.error, undefined);
    const growth = added.length - length;
    const patched = [
      ...before.filter((token) => endOf(token) <= answer["key.offset"]),
      ...answer["key.syntaxmap"],
      ...before
        .map((token) => ({ ...token, "key.offset": token["key.offset"] + growth }))
        .filter((token) => token["key.offset"] >= endOf(answer)),
    ];
    const fresh = await open(text.slice(0, offset) + added + text.slice(offset + length));
    assert.deepEqual(patched, fresh["key.syntaxmap"]);
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test("an interface has the structure of its text", async () => {
  const answer = await about("public struct Van { public func load() {} }")("editor.open.interface", {
    modulename: "Demo",
    name: "Demo",
  });
  const [van] = answer["key.substructure"];
  assert.equal(van["key.nameoffset"], offsetOf(answer["key.sourcetext"], "struct ‸Van"));
  assert.equal(van["key.substructure"][0]["key.name"], "load()");
});

test("diagnostics has each fix-it on a note", async () => {
  const text = "enum É { case a, b }\nfunc f(e: É) {\n  switch e {\n  case .a: break\n  }\n}\n";
  const [error, ...others] = (await about(text)("diagnostics"))["key.diagnostics"];
  assert.deepEqual(others, []);
  assert.deepEqual(
    ["line", "column", "id"].map((key) => error[`key.${key}`]),
    [3, 3, "non_exhaustive_switch"],
  );
  const [fix] = error["key.diagnostics"].flatMap((note: Json) => note["key.fixits"] ?? []);
  const bytes = Buffer.from(text);
  const rest = bytes.subarray(fix["key.offset"] + fix["key.length"]);
  assert.match(
    `${bytes.subarray(0, fix["key.offset"])}${fix["key.sourcetext"]}${rest}`,
    /case \.a: break\s+case \.b:\s+<#code#>\s+\}/,
  );
});

test("compiler_version is that of the compiler that is followed", async () => {
  assert.deepEqual(await ask("compiler_version"), {
    "key.version_major": 6,
    "key.version_minor": 0,
    "key.version_patch": 3,
  });
});

test("a request that is not served, or a file that is not there, is an error", async () => {
  assert.deepEqual(await ask("editor.formattext"), { error: "unknown request: source.request.editor.formattext" });
  assert.deepEqual(await ask("editor.open", { sourcefile: "None.swift" }), { error: "there is no file None.swift" });
});
