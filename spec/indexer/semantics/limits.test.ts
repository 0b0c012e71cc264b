import assert from "node:assert/strict";
import { test } from "node:test";
import { indexText, jumpsOf } from "../../support/program.js";
import { jsonLines, scratchFolder, swiftdex } from "../../support/scratch.js";

const repeated = (count: number, text: string, separator = "") => Array<string>(count).fill(text).join(separator);

/** Through the command line, which moves to a thread with a larger stack where it must. */
async function referencesIn(text: string, target: string): Promise<number> {
  const root = scratchFolder({ "Generated.swift": text });
  const { stdout, stderr } = await swiftdex(root, "refs", target, "--json");
  assert.equal(stderr, "");
  return jsonLines(stdout).filter(({ usr }) => usr).length;
}

test("a literal of 100,000 elements is indexed", async () => {
  const text = `enum Cell { case empty }\nlet cells: [Cell] = [${repeated(100_000, ".empty", ",")}]`;
  assert.equal(await referencesIn(text, "Cell.empty"), 100_000);
});

test("a chain of 2,000 terms is indexed", async () => {
  const text = `struct N { static func + (a: N, b: N) -> N { a } }\nfunc sum(n: N) -> N { ${repeated(2000, "n", " + ")} }`;
  assert.equal(await referencesIn(text, "Generated.swift:1:24"), 1999);
});

test("500 chained calls to overloads are indexed", async () => {
  const text = `struct B { func a(_ x: Int) -> B { self }; func a(_ x: String) -> B { self } }\nlet b = B()${repeated(250, '.a(1).a("")')}`;
  assert.equal(await referencesIn(text, "Generated.swift:1:17"), 250);
});

test("cyclic inheritance, aliases and initial values end, and cost only themselves", () => {
  const record = indexText(`class A: B { func f() {} }
class B: A {}
protocol P: Q {}
protocol Q: P { associatedtype T: Q where T == T.T.T }
typealias X = Y
typealias Y = [X]
let first = second, second = first
func use(a: A, p: some P, x: X) { a.f(); x.f(); first.f() }`);
  assert.deepEqual(jumpsOf(record, "f"), [1, null, null]);
  assert.deepEqual(
    record.problems.filter(({ kind }) => kind === "fault"),
    [],
  );
});
