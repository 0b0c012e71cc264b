import assert from "node:assert/strict";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { SourceKit } from "../../../query/sourcekit/service.js";
import { builtHarbor, HARBOR_ROWS } from "../../support/harbor.js";
import { recordsOf, scratchFolder, withIndex } from "../../support/scratch.js";
import { fileOf, type Json, MODULES, recordedAnswers } from "./fixtures.js";
import { about, allEntities, asking, inProject, offsetOf, serviceWithoutProject } from "./support.js";

const ask = asking(serviceWithoutProject());
const namesIn = (answer: Json): string[] => answer["key.results"].map((each: Json) => each["key.name"]);

test("protocol_version", async () => {
  assert.deepEqual(await ask("protocol_version"), { "key.version_major": 1, "key.version_minor": 0 });
});

test("mangle_simple_class substitutes words and encodes what is not ASCII", async () => {
  const classes = [
    ["Garage", "GarageDoor"],
    ["Demo", "Größe"],
    ["A", "A"],
  ];
  const names = classes.map(([module, name]) => ({ "key.modulename": module, "key.name": name }));
  assert.deepEqual(namesIn(await ask("mangle_simple_class", { names })), [
    "$s6Garage0A4DoorCD",
    "$s4Demo009Gre_GkaIiCD",
    "$s1AAACD",
  ]);
});

test("demangle takes old and new names, in full or simplified", async () => {
  const names = ["_TF13MyCoolPackageg6raichuVS_7Pokemon", "$sSaySiSgGD", "main"];
  assert.deepEqual(namesIn(await ask("demangle", { names })), [
    "MyCoolPackage.raichu.getter : MyCoolPackage.Pokemon",
    "Swift.Array<Swift.Optional<Swift.Int>>",
    "",
  ]);
  assert.deepEqual(namesIn(await ask("demangle", { names, simplified: 1 })), ["raichu.getter", "[Int?]", ""]);
});

test("a bad request gets an error that names the cause", async () => {
  const inText = about("let a = 1\n");
  const errors: [Promise<Json>, RegExp][] = [
    [serviceWithoutProject().send([]), /must be a dictionary/],
    [serviceWithoutProject().send({}), /missing 'key.request'/],
    [ask("constructor"), /unknown request: source.request.constructor/],
    [ask("indexsource"), /missing 'key.sourcefile' or 'key.sourcetext'/],
    [ask("indexsource", { sourcefile: join(scratchFolder(), "Gone.swift") }), /there is no file .*Gone.swift/],
    [ask("demangle", { names: [1] }), /'key.names' must be an array of strings/],
    [ask("docinfo"), /missing 'key.modulename'/],
    [ask("editor.find_usr", { sourcefile: "Kit", usr: "s:Si" }), /no interface named Kit is open/],
    [inText("cursorinfo"), /missing 'key.offset' or 'key.usr'/],
    [inText("cursorinfo", { offset: "4" }), /'key.offset' must be an integer/],
    [inText("cursorinfo", { offset: 11 }), /past the end of the text, which has 10 bytes/],
    [inText("relatedidents", { offset: -1 }), /cannot be negative/],
  ];
  for (const [answer, message] of errors) assert.match((await answer).error, message);
});

test("indexsource gives no entities for the current hash", async () => {
  const inText = about("struct A {}\n");
  const hash = (await inText("indexsource"))["key.hash"];
  const unchanged = await inText("indexsource", { hash });
  assert.deepEqual([unchanged["key.hash"], unchanged["key.entities"]], [hash, undefined]);
  const changed = await inText("indexsource", { hash, sourcetext: "struct B {}\n" });
  assert.notEqual(changed["key.hash"], hash);
  assert.equal(changed["key.entities"][0]["key.name"], "B");
});

test("indexsource lists imports, and marks test candidates", async () => {
  const text = `import Dispatch
    class XCTestCase {}
    class Suite: XCTestCase { func testOne() {}; func testWith(_ a: Int) {}; func other() {} }`;
  const answer = await about(text)("indexsource");
  const dispatch = answer["key.dependencies"].find((each: Json) => each["key.name"] === "Dispatch");
  assert.equal(dispatch["key.kind"], "source.lang.swift.import.module.swift");
  assert.equal(dispatch["key.is_system"], 1);
  assert.ok(dispatch["key.dependencies"].some((each: Json) => each["key.name"] === "Swift"));
  const candidates = allEntities(answer).filter((each) => each["key.is_test_candidate"]);
  assert.deepEqual(
    candidates.map((each) => each["key.name"]),
    ["Suite", "testOne()"],
  );
});

test("cursorinfo gives the same at every byte of a token", async () => {
  const text = "let größe = 1, `in` = größe\n";
  const inText = about(text);
  for (const [name, token] of [
    ["größe", "größe"],
    ["in", "`in`"],
  ]) {
    const start = offsetOf(text, `‸${token}`);
    for (let offset = start; offset < start + Buffer.byteLength(token); offset++)
      assert.equal((await inText("cursorinfo", { offset }))["key.name"], name);
  }
  assert.deepEqual(await inText("cursorinfo", { offset: 0 }), {
    "key.internal_diagnostic": "Unable to resolve cursor info.",
  });
});

test("cursorinfo by USR describes each declaration as sourcekitd does at its place", async () => {
  for (const module of MODULES) {
    const sourcefile = fileOf(module);
    const inModule = asking(serviceWithoutProject(), {
      sourcefile,
      compilerargs: [sourcefile, "-module-name", module],
    });
    const declared = recordedAnswers(module).filter(
      ({ request, answer }) => request === "cursorinfo" && /\.decl\.(?!var\.local)/.test(answer["key.kind"]),
    );
    assert.ok(declared.length > 0);
    for (const { answer } of declared) {
      const found = await inModule("cursorinfo", { usr: answer["key.usr"] });
      for (const key of ["key.kind", "key.offset", "key.fully_annotated_decl"]) assert.equal(found[key], answer[key]);
    }
  }
  const inText = about("");
  assert.equal((await inText("cursorinfo", { usr: "s:Sa5countSivp" }))["key.name"], "count");
  assert.deepEqual(await inText("cursorinfo", { usr: "s:4Demo4NopeV" }), {
    "key.internal_diagnostic": "Unable to resolve type from USR.",
  });
});

test("text from the source stays text in XML", async () => {
  const text = '/// </Para> \u0007 `<a>`\nfunc <(a: String = "<&\'>", b: Int) {}\n';
  const answer = await about(text)("cursorinfo", { offset: offsetOf(text, "‸<(") });
  assert.match(answer["key.annotated_decl"], /^<Declaration>func &lt; .* = &quot;&lt;&amp;&apos;&gt;&quot;, /);
  assert.match(answer["key.fully_annotated_decl"], /<decl.name>&lt; <\/decl.name>/);
  const outsideCdata = answer["key.doc.full_as_xml"].replace(/<!\[CDATA\[[^]*?\]\]>/g, "");
  assert.equal(outsideCdata.split("<Para>").length, outsideCdata.split("</Para>").length);
  assert.ok(!answer["key.doc.full_as_xml"].includes("\u0007"));
});

test("key.sourcetext wins over the file, sees its module, and leaves the store alone", async () => {
  const root = scratchFolder({ "Van.swift": "struct Van { var load = 0 }\n", "Use.swift": "let old = 1\n" });
  await withIndex({ root, update: false }, async (index) => {
    await index.update();
    const before = await recordsOf(index);
    const sourcetext = "let new = Van().load\n";
    const inUse = asking(new SourceKit(() => index), { sourcefile: join(root, "Use.swift") });
    const offset = offsetOf(sourcetext, "‸load");
    assert.equal((await inUse("cursorinfo", { sourcetext, offset }))["key.usr"], "s:4Demo3VanV4loadSivp");
    assert.equal((await inUse("indexsource", { sourcetext }))["key.entities"][0]["key.name"], "new");
    assert.equal((await inUse("indexsource"))["key.entities"][0]["key.name"], "old");
    assert.deepEqual(await recordsOf(index), before);
  });
});

test("a request builds no store, and sees an edit", () =>
  inProject({ "A.swift": "let a = 1\n" }, async (inRoot, root) => {
    const place = { sourcefile: join(root, "A.swift"), offset: 4 };
    assert.equal((await inRoot("cursorinfo", place))["key.typename"], "Int");
    writeFileSync(place.sourcefile, 'let a = "one"\n');
    assert.equal((await inRoot("cursorinfo", place))["key.typename"], "String");
    assert.ok(!existsSync(join(root, ".swiftdex")));
  }));

test("the store gives the entities that the front end does", async () => {
  for (const module of MODULES) {
    const root = scratchFolder({ "Demo.swift": readFileSync(fileOf(module)) });
    const sourcefile = join(root, "Demo.swift");
    await withIndex({ root }, async (index) => {
      const inRoot = asking(new SourceKit(() => index), { sourcefile });
      const checked = await inRoot("indexsource");
      await index.update();
      assert.ok(checked["key.entities"].length > 0);
      assert.deepEqual(await inRoot("indexsource"), checked);
    });
  }
});

test("the alias for an inferred associated type has the access of its type, as in Swift 6.2", async () => {
  const answer = await about(readFileSync(fileOf("Gains"), "utf8"))("indexsource");
  const alias = allEntities(answer).find((each) => each["key.usr"] === "s:4Demo3BinC4Unita" && each["key.is_implicit"]);
  assert.equal(alias?.["key.effective_access"], "source.decl.effective_access.public");
});

test("an indexed file is answered from the store, with what only the compiler knew", async () => {
  const { root, from } = builtHarbor();
  const { path, line, column, usr } = HARBOR_ROWS.find(
    (row) => row.path.endsWith(".swift") && row.usr?.startsWith("c:@F@"),
  )!;
  const sourcefile = join(root, path);
  const lines = readFileSync(sourcefile, "utf8").split("\n");
  const offset = Buffer.byteLength(lines.slice(0, line - 1).join("\n")) + column;
  // Without the header, only the compiler's record has the function.
  writeFileSync(join(root, "Sources/CTide/include/tide.h"), "");
  await withIndex({ root }, async (index) => {
    const inRoot = asking(new SourceKit(() => index), { sourcefile, offset });
    assert.equal((await inRoot("cursorinfo"))["key.usr"], undefined);
    await index.import({ from });
    assert.equal((await inRoot("cursorinfo"))["key.usr"], usr);
    assert.ok((await inRoot("relatedidents"))["key.results"].some((each: Json) => each["key.offset"] === offset));
    assert.ok(allEntities(await inRoot("indexsource")).some((each) => each["key.usr"] === usr));
  });
});
