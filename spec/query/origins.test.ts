/** Declarations that come from an outline or from a header. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { scratchFolder, swiftdex } from "../support/scratch.js";

test("each command says that an outlined interface is partial, and says it of no other", async () => {
  const root = scratchFolder({
    "swiftdex.json": JSON.stringify({ platform: "iOS" }),
    "a.swift": 'import SwiftUI\nlet a = Text("a").bold()\nlet b = [1].count\n',
  });
  const said = async (line: string) => {
    const { status, stdout, stderr } = await swiftdex(root, ...line.split(" "));
    assert.equal(status, 0, line);
    return /partial interface|interface of SwiftUI is partial|interfaces are partial: SwiftUI/.test(stdout + stderr);
  };
  for (const line of [
    "def a.swift:2:19",
    "cursor a.swift:2:19",
    "complete a.swift:2:22",
    "interface SwiftUI Text",
    "doc SwiftUI Text",
  ])
    assert.ok(await said(line), line);
  for (const line of ["def a.swift:3:13", "cursor a.swift:3:13", "complete a.swift:3:17", "interface Swift Bool"])
    assert.ok(!(await said(line)), line);
  const { path, line } = JSON.parse((await swiftdex(root, "def", "a.swift:2:19", "--json")).stdout);
  const lines = readFileSync(join(root, path), "utf8").split("\n");
  assert.match(lines[0], /is partial/);
  assert.match(lines[line - 1], /func bold\(\) -> Text/);
});

test("the commands cover the declarations of a header", async () => {
  const root = scratchFolder({
    "swiftdex.json": JSON.stringify({
      platform: "iOS",
      modules: [{ name: "App", sources: ["."], bridgingHeader: "B.h" }],
    }),
    "B.h": `typedef struct { int x; } Point;
@protocol Lifter
@end
@interface Root
@end
@interface Pump : Root <Lifter>
/// Raises it.
- (void)liftBy:(int)n;
@end
`,
    "a.swift": "func f(p: Pump) { p.lift(by: 1) }\n",
  });
  const EXPECTED: [string, RegExp][] = [
    ["symbols Pump", /^B\.h:6:12: class Pump\n/],
    ["outline B.h", /^B\.h:1:27: +struct Point\nB\.h:1:22: +instance-property x\n/],
    ["cursor a.swift:1:21", /func lift\(by n: Int32\)\n\n {2}Raises it\.[^]*c:objc\(cs\)Pump\(im\)liftBy:/],
    ["cursor B.h:8:9", /func lift\(by n: Int32\)/],
    ["complete a.swift:1:23", /^lift\(by: Int32\)/],
    ["related Pump", /conforms-to Lifter\n.*inherits-from Root\n.*has-member Pump\.lift\(by:\)/],
  ];
  for (const [line, expected] of EXPECTED) assert.match((await swiftdex(root, ...line.split(" "))).stdout, expected);
  assert.match((await swiftdex(root, "rename", "Pump.lift", "up")).stderr, /is declared by B\.h/);
});
