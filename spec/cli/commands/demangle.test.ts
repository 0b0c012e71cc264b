import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

const program = fileURLToPath(new URL("../../../dist/swiftdex.cjs", import.meta.url));

function demangle(words: string[], input = ""): [status: number | null, output: string] {
  const { status, stdout } = spawnSync(process.execPath, [program, "demangle", ...words], { encoding: "utf8", input });
  return [status, stdout];
}

test("each argument gets a line", () => {
  assert.deepEqual(demangle(["s:4Demo1BC1fySSSiF", "$sSaySiSgGD"]), [
    0,
    "Demo.B.f(Swift.Int) -> Swift.String\n[Swift.Int?]\n",
  ]);
  assert.deepEqual(demangle(["--no-sugar", "$sSaySiSgGD"]), [0, "Swift.Array<Swift.Optional<Swift.Int>>\n"]);
  assert.deepEqual(demangle(["--simplified", "--json", "$s4Demo1BC1fySSSiF"]), [
    0,
    '{"name":"$s4Demo1BC1fySSSiF","demangled":"B.f(_:)"}\n',
  ]);
});

test("a name that is not mangled is printed unchanged, with status 1", () => {
  assert.deepEqual(demangle(["main"]), [1, "main\n"]);
});

test("without arguments it filters standard input, however that is chunked", () => {
  const lines = 20_000;
  const expected = `${"größe\tDemo.B + 4\n".repeat(lines)}Demo.Foo\n`;
  assert.deepEqual(demangle([], `${"größe\ts:4Demo1BC + 4\r\n".repeat(lines)}_TtC4Demo3Foo`), [0, expected]);
});
