import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { checkFiles } from "../../../query/diagnostics/check.js";
import { writeFixes } from "../../../query/diagnostics/fixes.js";
import { type Files, scratchFolder, withIndex } from "../../support/scratch.js";

const check = (files: Files) => withIndex({ root: scratchFolder(files) }, (index) => checkFiles(index));
const messages = async (files: Files) =>
  (await check(files)).flatMap(({ path, diagnostics }) => diagnostics.map(({ message }) => `${path}: ${message}`));

/** The text of `A.swift` after fixing, in which nothing but placeholders may be left to report. */
async function fixed(text: string, declarations: string): Promise<string> {
  const root = scratchFolder({ "A.swift": text, "B.swift": declarations });
  return withIndex({ root }, async (index) => {
    writeFixes(root, await checkFiles(index));
    const left = (await checkFiles(index)).flatMap(({ diagnostics }) => diagnostics);
    assert.deepEqual(
      left.filter(({ code }) => code !== "placeholder"),
      [],
    );
    return readFileSync(join(root, "A.swift"), "utf8");
  });
}

const ORDER = "enum Order { case stop, `default`, go(Int, Bool), wait(Bool?) }";

test("just the missing cases are added, before @unknown default", async () => {
  const around = (added: string) =>
    `func f(_ o: Order) {\n  switch o {\n    case .stop, .go(_, true), .wait(true?): break\n${added}    @unknown default: break\n  }\n}\n`;
  const added = [".default", ".go(_, false)", ".wait(.none)", ".wait(.some(false))"];
  assert.equal(
    await fixed(around(""), ORDER),
    around(added.map((each) => `    case ${each}:\n      <#code#>\n`).join("")),
  );
});

test("a fix-it keeps the byte order mark, tabs and CRLF", async () => {
  const around = (body: string) => `\ufefffunc f(é: Bool, n: Int) {\r\n\t${body}\r\n}\r\n`;
  assert.equal(
    await fixed(around("switch é {}\r\n\tswitch n { case 1: break }"), ""),
    around(
      "switch é {\r\n\tcase true:\r\n\t\t<#code#>\r\n\tcase false:\r\n\t\t<#code#>\r\n\t}\r\n" +
        "\tswitch n { case 1: break\r\n\tdefault:\r\n\t\t<#code#>\r\n\t}",
    ),
  );
});

const PUMP = `public protocol Pump {
  associatedtype Unit
  init(size: Unit)
  var level: Unit { get set }
  mutating func copy(done: @escaping () -> Void) throws -> Self
}`;

test("a struct's stubs have its associated types, its access and mutating", async () => {
  assert.equal(
    await fixed("public struct Hand: Pump { // light\n  public typealias Unit = Int\n}\n", PUMP),
    `public struct Hand: Pump { // light
  public init(size: Int) {
    <#code#>
  }

  public var level: Int {
    get { <#code#> }
    set { <#code#> }
  }

  public mutating func copy(done: @escaping () -> Void) throws -> Hand {
    <#code#>
  }

  public typealias Unit = Int
}
`,
  );
});

test("a class's stubs are required, keep Self, and name the alias that is yet to be filled in", async () => {
  assert.equal(
    await fixed("class Motor: Pump {}\n", PUMP),
    `class Motor: Pump {
    typealias Unit = <#type#>

    required init(size: Unit) {
        <#code#>
    }

    var level: Unit {
        get { <#code#> }
        set { <#code#> }
    }

    func copy(done: @escaping () -> Void) throws -> Self {
        <#code#>
    }
}
`,
  );
});

test("one stub serves two protocols, and an actor's is nonisolated", async () => {
  assert.equal(
    await fixed("actor Tank: A, B {\n}\n", "protocol A { func drain() }\nprotocol B { func drain() }"),
    "actor Tank: A, B {\n    nonisolated func drain() {\n        <#code#>\n    }\n}\n",
  );
});

test("spellings and labels are offered, and arguments out of order are not relabelled", async () => {
  const text =
    "func lift(liters: Int, _ fast: Bool) {}\nfunc f() {\n  lfit()\n  lift(1, fast: true)\n  lift(true, liters: 1)\n}\n";
  const [{ diagnostics }] = await check({ "A.swift": text });
  const edits = diagnostics.flatMap(({ fixes }) => fixes.flatMap((fix) => (fix.isPreferred ? [] : fix.edits)));
  const applied = edits.reduceRight((all, edit) => all.slice(0, edit.pos) + edit.text + all.slice(edit.end), text);
  assert.equal(diagnostics.length, 3);
  assert.equal(applied, text.replace("lfit", "lift").replace("(1, fast: true)", "(liters: 1, true)"));
});

test("a broken declaration silences unknown names elsewhere, and a broken body does not", async () => {
  const use = { "Use.swift": "func use() { lift() }" };
  const paths = async (files: Files) => new Set((await messages(files)).map((each) => each.split(":")[0]));
  assert.deepEqual(await paths({ ...use, "A.swift": "fnuc lift() {}" }), new Set(["A.swift"]));
  assert.deepEqual(await paths({ ...use, "A.swift": "func other() { let = }" }), new Set(["A.swift", "Use.swift"]));
});

test("a target whose plugin has not run may have any declaration", async () => {
  const files = (plugins: string) => ({
    "Package.swift": `// swift-tools-version:5.9\nimport PackageDescription\nlet package = Package(name: "P", targets: [.target(name: "P", plugins: [${plugins}])])\n`,
    "Sources/P/A.swift": "let title = L10n.title",
  });
  assert.deepEqual(await messages(files('.plugin(name: "Generate", package: "Tools")')), []);
  assert.match((await messages(files(""))).join(), /^Sources\/P\/A.swift: cannot find 'L10n' in scope/);
});
