import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { jsonLines, scratchFolder, swiftdex } from "../../support/scratch.js";

const FILES = {
  "Level.swift": "enum Level { case low, high }\n",
  "Use.swift": 'func use(level: Level) {\n  _ = ("é", levle)\n  switch level {\n  case .low: break\n  }\n}\n',
};

test("check prints each error, and its status says whether there was one", async () => {
  const root = scratchFolder(FILES);
  const all = await swiftdex(root, "check");
  assert.equal(
    all.stdout,
    "Use.swift:2:14: error: cannot find 'levle' in scope; did you mean 'level'?\n" +
      "Use.swift:3:3: error: switch must be exhaustive; missing '.high'\n",
  );
  const [sound, absent] = [await swiftdex(root, "check", "Level.swift"), await swiftdex(root, "check", "Nope.swift")];
  assert.deepEqual([all.status, sound.status, sound.stdout, absent.status], [1, 0, "", 2]);
  assert.match(absent.stderr, /there is no file Nope\.swift/);
});

test("--fix applies no guess, and --json reports what is left", async () => {
  const root = scratchFolder(FILES);
  const { stdout, status } = await swiftdex(root, "check", "--fix", "--json");
  assert.equal(
    readFileSync(join(root, "Use.swift"), "utf8"),
    FILES["Use.swift"].replace("break\n", "break\n  case .high:\n    <#code#>\n"),
  );
  const [name, placeholder] = jsonLines(stdout);
  const edits = [{ line: 2, column: 14, endLine: 2, endColumn: 19, text: "level" }];
  assert.deepEqual(name.fixes, [{ title: "Change to 'level'", isPreferred: false, edits }]);
  assert.deepEqual([status, placeholder.path, placeholder.line, placeholder.code], [1, "Use.swift", 6, "placeholder"]);
});
