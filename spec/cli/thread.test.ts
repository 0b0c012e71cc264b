import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test, type TestContext } from "node:test";
import { setTimeout } from "node:timers/promises";
import { scratchFolder, swiftdex, SWIFTDEX } from "../support/scratch.js";

test("the longest chain that the parser accepts can be asked about", async () => {
  const text = `struct S { func next() -> S { self }; var n = 0 }\nfunc f() { _ = S()${".next()".repeat(4990)}\n.n.description }`;
  const root = scratchFolder({ "a.swift": text });
  assert.match((await swiftdex(root, "cursor", "a.swift:2:20")).stdout, /func next\(\) -> S/);
  assert.match(
    (await swiftdex(root, "def", "a.swift:3:4")).stdout,
    /BinaryInteger\.swiftinterface:.* var description: String/,
  );
});

/** Starts a command whose front end never returns from the file `Hang.swift`, and waits until it is there. */
async function startHanging(t: TestContext, ...words: string[]) {
  const root = scratchFolder({
    "Hang.swift": "let hangs = 0",
    "hang.cjs": `const { slice } = String.prototype;
      String.prototype.slice = function (...range) {
        if (this.startsWith("let hangs")) for (require("node:fs").writeFileSync("../hanging", ""); ; );
        return slice.apply(this, range);
      };`,
  });
  const child = spawn(process.execPath, ["--require", "./hang.cjs", SWIFTDEX, ...words], { cwd: root });
  t.after(() => child.kill("SIGKILL"));
  const hanging = (async () => {
    while (!existsSync(join(root, "../hanging")) && child.exitCode === null) await setTimeout(10);
    assert.equal(child.exitCode, null);
  })();
  return { child, hanging, exited: once(child, "exit") };
}

test("a signal ends a watcher whose front end hangs", async (t) => {
  const { child, hanging, exited } = await startHanging(t, "index", "--watch");
  await hanging;
  child.kill("SIGTERM");
  assert.deepEqual(await exited, [0, null]);
});

test("the end of its input ends a server whose front end hangs", async (t) => {
  const { child, hanging, exited } = await startHanging(t, "lsp", "--root", ".");
  const send = (message: object) => {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    child.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
  };
  send({ id: 1, method: "initialize", params: { processId: null, rootUri: null, capabilities: {} } });
  await once(child.stdout, "data");
  send({ method: "initialized", params: {} });
  await hanging;
  send({ method: "$/ignored", params: { more: "than a pipe holds".repeat(100_000) } });
  child.stdin.end();
  assert.deepEqual(await exited, [1, null]);
});
