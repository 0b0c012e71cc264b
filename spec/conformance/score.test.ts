import assert from "node:assert/strict";
import { test } from "node:test";
import { differences, score, totalOf, type Row } from "../support/score.js";

function row(line: number, usr: string, roles: string[], more: Partial<Row> = {}): Row {
  return { path: "A.swift", line, column: 2, usr, name: "f()", kind: "function", roles, ...more };
}

const calledBy = { relations: [{ roles: ["called-by", "contained-by"], usr: "s:g" }] };
const EXPECTED = [
  row(1, "s:f", ["definition"]),
  row(2, "s:f", ["reference", "call"], calledBy),
  row(3, "s:print", ["reference"]),
];

test("a wrong USR costs its definition and references, but not its jumps", () => {
  const actual = EXPECTED.map((each) => (each.usr === "s:f" ? { ...each, usr: "s:wrong" } : each));
  const scores = score(EXPECTED, actual);
  const recalls = (["definitions", "project-references", "calls", "jumps", "sdk-references", "roles"] as const).map(
    (measure) => scores[measure].recall,
  );
  assert.deepEqual(recalls, [0, 0, 0, 100, 100, 33.33]);
  assert.deepEqual(totalOf([scores, score(EXPECTED, EXPECTED)]).calls, {
    expected: 2,
    actual: 2,
    matched: 1,
    precision: 50,
    recall: 50,
  });
});

test("the written hierarchy leaves out the relations of implicit occurrences", () => {
  const overrides = { relations: [{ roles: ["override-of"], usr: "s:base" }] };
  const written = row(1, "s:f", ["definition"], overrides);
  const scores = score([written, row(2, "s:getter", ["definition", "implicit"], overrides)], [written]);
  assert.deepEqual([scores.hierarchy.recall, scores["written-hierarchy"].recall], [50, 100]);
});

test("leaves out inactive code, unresolved names, other files and macro expansions", () => {
  const macro = row(4, "s:macro", ["reference"], { kind: "macro" });
  const expansion = row(4, "s:made", ["definition", "implicit"], { column: 1 });
  const more = [
    row(5, "s:f", ["reference"], { inactive: true }),
    row(6, "", ["reference"]),
    { ...macro, path: "B.swift" },
  ];
  assert.deepEqual(differences([...EXPECTED, macro, expansion], [...EXPECTED, macro, ...more]), []);
  assert.deepEqual(
    differences(EXPECTED, [...EXPECTED, expansion]).map(({ side, measure }) => `${side} ${measure}`),
    ["extra implicit"],
  );
});
