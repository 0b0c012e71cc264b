import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { fileOf, type Json } from "../sourcekit/fixtures.js";
import { about, allEntities, inProject } from "../sourcekit/support.js";

const documented = (text: string): Promise<Json> => about(text)("docinfo", { modulename: "Demo" });

/** The names of the members under each head that declares or extends the type. */
function sectionsOf(answer: Json, type: string): Record<string, string[]> {
  const text = Buffer.from(answer["key.sourcetext"]);
  const sections = answer["key.entities"]
    .filter((each: Json) => (each["key.extends"] ?? each)["key.name"] === type)
    .map((each: Json) => [
      text.toString("utf8", each["key.offset"]).split(" {")[0],
      (each["key.entities"] ?? []).map((member: Json) => member["key.name"]),
    ]);
  return Object.fromEntries(sections);
}

const GAINS = readFileSync(fileOf("Gains"), "utf8");

test("requirements are substituted, and members with further constraints stand apart", async () => {
  assert.deepEqual(sectionsOf(await documented(GAINS), "Box"), {
    "struct Box<Content> : Demo.Container": ["first()", "both()", "sorted()"],
    "extension Box where Content : Equatable": ["holds(_:)"],
    "extension Box where Content == String": ["shouted()"],
  });
});

test("a requirement that is met is left out, and an extension that cannot apply is not shown", async () => {
  const text = `${GAINS}\nextension Container where Self: AnyObject { public func identity() {} }`;
  assert.deepEqual(sectionsOf(await documented(text), "Tally"), {
    "struct Tally : Demo.Container": ["first()", "both()", "sorted()", "holds(_:)"],
  });
});

test("the conditions of a conformance join those of the extension", async () => {
  const sections = sectionsOf(await documented(readFileSync(fileOf("Defaults"), "utf8")), "Crate");
  assert.deepEqual(sections["extension Crate where Content : Demo.Parcel"], ["isHeavy", "label()"]);
  assert.deepEqual(sections["extension Crate where Content.Unit == Int, Content : Demo.Parcel"], ["doubled()"]);
});

test("a synthesized member's doc XML has its own USR and declaration", async () => {
  const original = "s:4Demo9ContainerPAAE4both4UnitQz_AFtyF";
  const usr = `${original}::SYNTHESIZED::s:4Demo5TallyV`;
  const member = allEntities(await documented(GAINS)).find((each) => each["key.usr"] === usr)!;
  assert.equal(member["key.original_usr"], original);
  assert.ok(member["key.doc.full_as_xml"].includes(`<USR>${usr}</USR><Declaration>func both() -&gt; (Int, Int)<`));
});

test("an underscored protocol of the SDK is hidden, and its members are shown", async () => {
  const text = `public struct Code: _HasCustomAnyHashableRepresentation, Error {
    public func _toCustomAnyHashable() -> AnyHashable? { nil }
  }
  extension _HasCustomAnyHashableRepresentation { public func given() {} }`;
  assert.deepEqual(sectionsOf(await documented(text), "Code"), {
    "struct Code : Error": ["_toCustomAnyHashable()", "given()"],
  });
});

test("a module of the SDK, and a file of a project", () =>
  inProject(
    { "A.swift": "struct A {}\n", "B.swift": "/// Hidden.\nprivate func make() -> A { A() }\n" },
    async (ask, root) => {
      const sdk = await ask("docinfo", { modulename: "_StringProcessing" });
      const regex = sdk["key.entities"].find((each: Json) => each["key.name"] === "Regex");
      assert.equal(regex["key.usr"], "s:17_StringProcessing5RegexV");
      assert.deepEqual(regex["key.generic_params"], [{ "key.name": "Output" }]);
      const [make] = (await ask("docinfo", { sourcefile: `${root}/B.swift` }))["key.entities"];
      assert.match(make["key.fully_annotated_decl"], /<ref.struct usr="s:4Demo1AV">A</);
      assert.match(make["key.doc.full_as_xml"], /<Para>Hidden.<\/Para>/);
      assert.match((await ask("docinfo", { modulename: "Nope" })).error, /there is no module Nope/);
    },
  ));
