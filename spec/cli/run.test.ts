import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { chainOfFiles, jsonLines, scratchFolder, start, swiftdex, writeFiles } from "../support/scratch.js";

const FILES = {
  "Van.swift": `class A {
  func f(_ x: Int) -> String { "" }
}

class B: A {
  override func f(_ x: Int) -> String { super.f(x) }
}
class C: B {}
`,
};

test("a query builds the index, and prints places with their lines", async () => {
  assert.deepEqual(await swiftdex(scratchFolder(FILES), "refs", "A.f", "--role", "call"), {
    status: 0,
    stdout: "Van.swift:6:47: override func f(_ x: Int) -> String { super.f(x) }\n",
    stderr: "",
  });
});

test("--json prints the compiler's occurrence", async () => {
  const { stdout } = await swiftdex(scratchFolder(FILES), "def", "B.f", "--json");
  assert.deepEqual(jsonLines(stdout), [
    {
      path: "Van.swift",
      line: 6,
      column: 17,
      usr: "s:4Demo1BC1fySSSiF",
      name: "f(_:)",
      kind: "instance-method",
      roles: ["definition", "dynamic"],
      relations: [
        { roles: ["override-of"], usr: "s:4Demo1AC1fySSSiF" },
        { roles: ["child-of"], usr: "s:4Demo1BC" },
      ],
    },
  ]);
});

test("--transitive draws a tree", async () => {
  const { stdout } = await swiftdex(scratchFolder(FILES), "related", "A", "--relation", "inherited-by", "--transitive");
  assert.equal(stdout, "A\n└─ inherited-by B  Van.swift:5:7\n   └─ inherited-by C  Van.swift:8:7\n");
});

test("nothing found is status 1, and an ambiguous name lists its candidates", async () => {
  const root = scratchFolder(FILES);
  assert.deepEqual(await swiftdex(root, "def", "D"), { status: 1, stdout: "", stderr: "the index has no symbol D\n" });
  assert.equal((await swiftdex(root, "refs", "C")).status, 1);
  const { status, stderr } = await swiftdex(root, "refs", "f");
  assert.equal(status, 2);
  assert.match(stderr, /ambiguous.*\n {2}Van.swift:2:8: .*Demo\.A\.f\(_:\)\n {2}Van.swift:6:17: .*Demo\.B\.f\(_:\)\n$/);
});

test("callers does not call a function unused while a call of its name is unresolved", async () => {
  const root = scratchFolder({ "a.swift": "import Missing\nstruct A { func f() {} }\nfunc g(w: Widget) { w.f() }" });
  const { status, stdout, stderr } = await swiftdex(root, "callers", "A.f");
  assert.deepEqual({ status, stdout }, { status: 1, stdout: "" });
  assert.match(stderr, /^1 unresolved call may reach it too.*\nA\.f\(\) has no known callers\n$/);
  assert.equal(
    (await swiftdex(root, "refs", "A.f", "--role", "call")).stdout,
    "a.swift:3:23: func g(w: Widget) { w.f() }  [possible]\n",
  );
});

test("def says that a type is from a missing module", async () => {
  const root = scratchFolder({ "a.swift": "import Missing\nextension Widget { func f() {} }" });
  assert.match((await swiftdex(root, "def", "Widget")).stderr, /it is from a missing module\n$/);
});

test("a mistake gets one line that names it", async () => {
  const root = scratchFolder({ ...FILES, "notes.txt": "" });
  const MISTAKES: [string, RegExp][] = [
    ["export", /there is no index/],
    ["frob", /there is no command frob/],
    ["refs", /TARGET is missing/],
    ["refs A B", /unexpected argument B/],
    ["refs A --bogus", /unknown argument: bogus/],
    ["refs A --role", /role/],
    ["refs A --role eat", /--role cannot be eat/],
    ["index --jobs 0", /--jobs must be a whole number/],
    ["index --platform Amiga", /Amiga/],
    ["index nowhere", /there is no folder nowhere/],
    ["index notes.txt", /notes.txt is not a folder/],
    ["index --store notes.txt", /it is not a folder/],
    ["def Van.swift:6", /FILE:LINE:COLUMN/],
    ["def Van.swift:0:1", /start at 1/],
    ["def Car.swift:1:1", /there is no file Car.swift/],
    ["outline notes.txt", /notes.txt is not in the index/],
  ];
  for (const [line, message] of MISTAKES) {
    const { status, stdout, stderr } = await swiftdex(root, ...line.split(" "));
    assert.deepEqual({ status, stdout }, { status: 2, stdout: "" }, line);
    assert.match(stderr, /^swiftdex: [^\n]+\n$/, line);
    assert.match(stderr, message);
  }
});

test("--no-update, export and status report the store as it is", async () => {
  const root = scratchFolder(FILES);
  assert.match((await swiftdex(root, "index")).stderr, /^Indexed 1 file in [\d.]+ s\.\n$/);
  writeFiles(root, { "New.swift": "struct Fresh {}" });
  assert.equal((await swiftdex(root, "def", "Fresh", "--no-update")).status, 1);
  assert.doesNotMatch((await swiftdex(root, "export")).stdout, /Fresh/);
  assert.match((await swiftdex(root, "status")).stdout, /out of date/);
  assert.equal((await swiftdex(root, "def", "Fresh")).status, 0);
});

test("a file is found from a subfolder, from outside the project and through a link", async () => {
  const [root, outside] = [scratchFolder({ "sub/a.swift": "func a() {}" }), scratchFolder()];
  symlinkSync(root, join(outside, "link"));
  await swiftdex(root, "index");
  for (const [cwd, file] of [
    [join(root, "sub"), "a.swift"],
    [outside, join(root, "sub/a.swift")],
    [outside, "link/sub/a.swift"],
  ])
    assert.equal((await swiftdex(cwd, "def", `${file}:1:6`)).stdout, "sub/a.swift:1:6: func a() {}\n", file);
});

test("control characters in sources, paths and arguments never reach the terminal", async () => {
  const path = "a\x1b[2J\n.swift";
  const root = scratchFolder({ [path]: "func a() {} // \x1b]0;title\x07 \u009b \u202e" });
  assert.equal(
    (await swiftdex(root, "def", "a")).stdout,
    "a\\u001b[2J\\u000a.swift:1:6: func a() {} // \\u001b]0;title\\u0007 \\u009b \\u202e\n",
  );
  assert.equal(jsonLines((await swiftdex(root, "def", "a", "--json")).stdout)[0].path, path);
  assert.equal((await swiftdex(root, "def", "\x1b[1m")).stderr, "the index has no symbol \\u001b[1m\n");
});

test("a reader that goes away ends an export quietly", async () => {
  const root = scratchFolder(chainOfFiles(100));
  await swiftdex(root, "index");
  const exporting = start(root, ["export"]);
  exporting.child.stdout!.once("data", () => exporting.child.stdout!.destroy());
  const { status, stderr } = await exporting.ended;
  assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
});

test("help has an example, and the shell can complete commands and options", async () => {
  const root = scratchFolder();
  assert.match((await swiftdex(root, "callers", "--help")).stdout, /Examples:\n +swiftdex callers /);
  assert.match((await swiftdex(root, "completion")).stdout, /swiftdex --get-yargs-completions/);
  assert.match((await swiftdex(root, "--get-yargs-completions", "swiftdex", "re")).stdout, /^refs\b/m);
  assert.match((await swiftdex(root, "--get-yargs-completions", "swiftdex", "refs", "--r")).stdout, /^--role\b/m);
  const completed = async (...words: string[]) =>
    (await swiftdex(root, "--get-yargs-completions", "swiftdex", ...words)).stdout;
  assert.equal(await completed("refs", "A", "--role", "re"), "reference\nread\n");
  assert.equal(await completed("outline", ""), "", "so that the shell offers files");
});
