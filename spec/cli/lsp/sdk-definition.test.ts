import assert from "node:assert/strict";
import { test } from "node:test";
import { Editor } from "./editor.js";

test("definition on a symbol of the SDK opens its generated interface", async (t) => {
  const editor = await Editor.start(t, { "Use.swift": "let all: [String] = [1].map { $0.description }\n" });
  await editor.open("Use.swift");
  const definition = async (marked: string) => (await editor.locate("definition", "Use.swift", marked)).join();
  assert.match(await definition(".m‸ap"), /Swift\/Collection\.swiftinterface:\d+ map$/);
  await editor.indexed;
  assert.match(await definition(".map‸ "), /Swift\/Collection\.swiftinterface:\d+ map$/);
  assert.match(await definition("[‸String"), /Swift\/String\.swiftinterface:\d+ String$/);
});
