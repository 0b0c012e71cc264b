import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { SourceLimitError, parseBody } from "../../../indexer/syntax/parser.js";
import type { Body } from "../../../indexer/syntax/tree.js";
import { descendants, find, nesting, parse, readFixture, sketch } from "./support.js";

const CLEAN = `struct Shop {
    var names: [String] { items.map { $0.name } }

    init(id: ID = ID(),
         for owner: Owner) {
        guard let first = find(owner), let second = find(first),
              second.isOpen else {
            return
        }
        load(first) { result in
            let value = wrap(result)
        }
        if isReady() {
            let ready = true
        }
        switch owner {
        case .none:
            let none = 0
        }
    }

    enum Kind {
        case small(Int)
    }
}

func last() {
}
`;

test("any one missing } or ) leaves every declaration with its parent", () => {
  const expected = nesting(parse(CLEAN).statements);
  for (const { index } of CLEAN.matchAll(/[})]/g)) {
    const file = parse(`${CLEAN.slice(0, index)} ${CLEAN.slice(index + 1)}`, true);
    assert.notEqual(file.diagnostics.length, 0);
    assert.deepEqual(nesting(file.statements), expected, `without the bracket after ${CLEAN.slice(index - 30, index)}`);
  }
});

test("a missing { is put back at the end of its line", () => {
  const broken = CLEAN.replace("Owner) {", "Owner)  ").replace("Kind {", "Kind  ");
  assert.deepEqual(nesting(parse(broken).statements), nesting(parse(CLEAN).statements));
});

test("half-typed code costs only its own line", () => {
  const shapeOf = (line: string): string => parse(`func f() {\n  ${line}\n  next()\n}`).statements.map(sketch).join();
  assert.equal(shapeOf("a."), "func(.(a) call(next))");
  assert.equal(shapeOf("g(a,"), "func(call(g a) call(next))");
  assert.equal(shapeOf("g(x: a."), "func(call(g .(a)) call(next))");
  assert.equal(shapeOf('g("\\(a")'), "func(call(g interpolation(a)) call(next))");
  assert.equal(shapeOf('g("a'), "func(call(g a) call(next))");
  assert.equal(find("a.", "member").namePos, 2);
});

test("both sides of a merge conflict are kept, unless they open the same block", () => {
  const conflict = (ours: string, theirs: string, rest: string): string =>
    parse(`<<<<<<< HEAD\n${ours}\n||||||| base\nold()\n=======\n${theirs}\n>>>>>>> topic\n${rest}`)
      .statements.map(sketch)
      .join("; ");
  assert.equal(conflict("a()", "b()", "c()"), "call(a); call(b); call(c)");
  assert.equal(conflict("if a {", "if b {", "  c\n}\nd"), "if(a block(c)); d");
  assert.deepEqual(parse('"""\n<<<<<<< HEAD\n"""').diagnostics, []);
});

function assertSound(text: string): void {
  const eager = parse(text);
  for (const { kind, pos, end } of descendants(eager.statements))
    assert.ok(0 <= pos && pos <= end && end <= text.length, kind);
  const lazy = parse(text, true);
  const filled = JSON.stringify(lazy.statements, (key, value: Body | undefined) =>
    key === "body" && value !== undefined ? { ...value, statements: parseBody(lazy, value) } : value,
  );
  assert.equal(filled, JSON.stringify(eager.statements));
  assert.equal(lazy.diagnostics.length > 0, eager.diagnostics.length > 0);
}

for (const name of ["declarations.swift", "bodies.swift"]) {
  const text = readFixture(name);
  const tokens = text.match(/\w+|\s+|./gsu) ?? [];

  test(`any truncation of ${name} gives one tree, whether or not bodies are skipped`, () => {
    fc.assert(
      fc.property(fc.nat(text.length), (length) => assertSound(text.slice(0, length))),
      { seed: 1, numRuns: 200 },
    );
  });

  test(`so does deleting tokens from ${name}`, () => {
    const deletions = fc.array(fc.nat(tokens.length), { maxLength: 4 });
    fc.assert(
      fc.property(deletions, (gone) => assertSound(tokens.filter((_, i) => !gone.includes(i)).join(""))),
      { seed: 1, numRuns: 300 },
    );
  });
}

test("so do the inputs that fuzzing found", () => {
  for (const text of JSON.parse(readFixture("fuzzed.json")) as string[]) assertSound(text);
});

test("parses what generated code really has", () => {
  assert.equal(find(`[${"1, ".repeat(100_000)}]`, "array").elements.length, 100_000);
  assert.equal(find(`a${" + a".repeat(1_999)}`, "sequence").rest.length, 1_999);
  for (const text of [
    `a${".b(1)".repeat(500)}`,
    `${"if a {} else ".repeat(5_000)}{}`,
    `${"f { ".repeat(200)}${"}".repeat(200)}`,
  ]) {
    const { statements, diagnostics } = parse(text);
    assert.deepEqual([statements.length, statements[0].end, diagnostics], [1, text.length, []]);
  }
});

test("refuses what is past a limit", () => {
  for (const unit of ["(", "[", "{", "struct A {", "#if A\n", '"\\(', "try ", "a<", "a.", "a + ", "if a {} else "]) {
    for (const skipBodies of [false, true]) {
      assert.throws(() => parse(`func f() { ${unit.repeat(20_000)}`, skipBodies), SourceLimitError, unit);
    }
  }
});
