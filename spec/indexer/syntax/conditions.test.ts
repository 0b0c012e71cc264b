import assert from "node:assert/strict";
import { test } from "node:test";
import { canonicalCompiler, compilerOfVersionFile } from "../../../indexer/syntax/compilers.js";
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
    const conditions = { platform: "Linux", defines: ["A"], languageMode, features: [], compiler: "6.0.3" };
    assert.deepEqual(warningsIn(readFixture("conditions.swift"), conditions), expected[languageMode]);
  });
}

const versions = JSON.parse(readFixture("versions.json")) as Record<string, Record<number, string[]>>;
for (const compiler of ["6.0.3", "6.2.3"]) {
  for (const languageMode of [4, 5, 6] as const) {
    test(`takes the branches that Swift ${compiler} takes in Swift ${languageMode} mode`, () => {
      const conditions = { platform: "Linux", defines: ["A"], languageMode, features: [], compiler };
      assert.deepEqual(warningsIn(readFixture("versions.swift"), conditions), versions[compiler][languageMode]);
    });
  }
}

test("a version is completed, and anything else is refused", () => {
  const completed = ["6.0", "6", "6.1", "5.10.1", "6.0.1"].map(canonicalCompiler);
  assert.deepEqual(completed, ["6.0.3", "6.2.3", "6.1.0", "5.10.1", "6.0.1"]);
  for (const text of ["", "latest", "6.", "6.0.3.1", "-6"])
    assert.throws(() => canonicalCompiler(text), /not a version/);
});

test(".swift-version names a compiler, unless it names a snapshot or a language mode", () => {
  const texts = ["\uFEFF6.0\r\n", "swift-5.9.2-RELEASE", "6.2-snapshot-2025-05-01", "main-snapshot", "4.2", "5.0", ""];
  const none = undefined;
  assert.deepEqual(texts.map(compilerOfVersionFile), ["6.0.3", "5.9.2", "6.2.3", none, none, none, none]);
});

test("follows the platform and the features", () => {
  const conditions: BuildConditions = { platform: "macOS", defines: [], languageMode: 5, features: ["ExistentialAny"] };
  const warnings = warningsIn(readFixture("conditions.swift"), conditions);
  assert.deepEqual(
    warnings.filter((text) => /^(os|_runtime)|Existential/.test(text)),
    ["os(macOS) || os(OSX)", "hasFeature(ExistentialAny)", "_runtime(_ObjC)"],
  );
});
