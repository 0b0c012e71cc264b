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

test("a body of 300 lines, 40 modifiers and 15 Combine operators stay within the work budget", () => {
  const row = `HStack(spacing: 4) {
    if isOn { Image(systemName: "star").foregroundStyle(.red) } else { Spacer() }
    ForEach(names, id: \\.self) { Text($0).font(.body).padding(.top, 2 * 4) }
    Button("Go") { isOn.toggle() }.buttonStyle(.bordered)
  }`;
  const modifiers = `.padding(.horizontal, 8).background(.blue.opacity(0.2)).frame(width: 10 + 2).overlay { Color.red }`;
  const operators = `.map { $0 + 1 }.filter { $0 > 2 }.removeDuplicates().flatMap { Just($0) }.compactMap { $0 * 2 }`;
  const record = indexText(
    `import Combine
import SwiftUI
extension View { func marked() -> some View { self } }
extension Publisher { func marked() {} }
struct Page: View {
  @State var isOn = false
  let names: [String]
  var body: some View { VStack { ${repeated(60, row, "\n")} }.marked() }
  var chain: some View { Text("a")${repeated(10, modifiers)}.marked() }
}
func use(subject: PassthroughSubject<Int, Never>) { subject${repeated(3, operators)}.marked() }`,
    "iOS",
  );
  assert.deepEqual(record.problems, []);
  assert.deepEqual(jumpsOf(record, "marked"), [3, 3, 4]);
  assert.deepEqual(
    record.symbols.filter(({ usr }) => !usr),
    [],
  );
});

test("a type that doubles with each line costs only its own uses", () => {
  const lines = Array.from({ length: 40 }, (_, i) => `let v${i + 1} = pair(v${i})`).join("\n");
  const record = indexText(`func pair<T>(_ value: T) -> (T, T) { (value, value) }
func done() {}
func use(v0: Int) {\n${lines}\ndone() }`);
  assert.deepEqual(jumpsOf(record, "done"), [2]);
});
