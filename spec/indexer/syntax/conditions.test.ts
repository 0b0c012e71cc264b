import assert from "node:assert/strict";
import { test } from "node:test";
import { type BuildConditions, evaluateCondition } from "../../../indexer/syntax/conditions.js";
import { parseSourceFile } from "../../../indexer/syntax/parser.js";
import { descendants, readFixture } from "./support.js";

function warningsIn(text: string, conditions: BuildConditions): string[] {
  const file = parseSourceFile(text, {
    isActive: (condition) => evaluateCondition(condition, conditions, (name) => name === "Glibc"),
  });
  const active = file.statements.flatMap((statement) =>
    statement.kind === "ifConfig" && statement.clauses[0].active ? statement.clauses[0].items : [],
  );
  return descendants(active).flatMap((node) => (node.kind === "string" ? node.value : []));
}

for (const languageMode of [4, 5, 6] as const) {
  test(`takes the branches that the compiler takes in Swift ${languageMode} mode`, () => {
    const expected = JSON.parse(readFixture("conditions.json")) as Record<number, string[]>;
    const conditions = { platform: "Linux", defines: ["A"], languageMode, features: [] };
    assert.deepEqual(warningsIn(readFixture("conditions.swift"), conditions), expected[languageMode]);
  });
}

test("follows the platform and the features", () => {
  const conditions: BuildConditions = { platform: "macOS", defines: [], languageMode: 5, features: ["ExistentialAny"] };
  const warnings = warningsIn(readFixture("conditions.swift"), conditions);
  assert.deepEqual(
    warnings.filter((text) => /^(os|_runtime)|Existential/.test(text)),
    ["os(macOS) || os(OSX)", "hasFeature(ExistentialAny)", "_runtime(_ObjC)"],
  );
});
