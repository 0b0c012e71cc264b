import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { jsonLines, scratchFolder, swiftdex, SWIFTDEX } from "../../support/scratch.js";

const root = scratchFolder({
  "Van.swift": "struct Van {}\n",
  "cursor.yml": 'key.request: source.request.cursorinfo\nkey.sourcefile: "Van.swift"\nkey.offset: 7\n',
});

test("each line gets an answer, in order, whatever came before it", () => {
  const lines = [
    "{not json",
    '{"key.request":"source.request.nope"}',
    "",
    '{"key.request":"source.request.cursorinfo","key.sourcefile":"Van.swift","key.offset":99}',
    '{"key.request":"source.request.cursorinfo","key.sourcefile":"Van.swift","key.offset":7}',
  ];
  const output = execFileSync(process.execPath, [SWIFTDEX, "request"], { cwd: root, input: lines.join("\r\n") });
  const answers = jsonLines(output.toString()).map((answer) => `${answer.error ?? answer["key.usr"]}`);
  assert.equal(answers.length, 4);
  [/not JSON/, /unknown request/, /past the end/, /^s:4Demo3VanV$/].forEach((each, i) =>
    assert.match(answers[i], each),
  );
});

test("--yaml takes a file or a text, in block or flow form", async () => {
  const flow = '{\n  key.request: source.request.cursorinfo,\n  key.sourcefile: "Van.swift",\n  key.offset: 7\n}';
  for (const request of ["cursor.yml", flow]) {
    const { status, stdout } = await swiftdex(root, "request", "--yaml", request);
    assert.deepEqual([status, JSON.parse(stdout)["key.usr"]], [0, "s:4Demo3VanV"]);
  }
});

test("--yaml names what is wrong", async () => {
  const errors = {
    "gone.yml": /neither a file nor a request/,
    "{ key.request: [": /not YAML/,
    "key.request: source.request.nope": /unknown request/,
  };
  for (const [request, message] of Object.entries(errors)) {
    const { status, stdout, stderr } = await swiftdex(root, "request", "--yaml", request);
    assert.equal(status, 2);
    assert.match(stdout + stderr, message);
  }
});
