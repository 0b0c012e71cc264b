import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-jsonrpc/node.js";
import { medians, SWIFTDEX, time, type Measurement } from "./measure.js";
import type { Subject } from "./subject.js";

const WARM_RUNS = 21;
const POLL_MS = 10;

interface Server {
  name: string;
  command: string[];
  /** A request that is answered once the index is complete. Without one, the first answer must be complete. */
  barrier?: string;
}

const OWN: Server = { name: "swiftdex lsp", command: [...SWIFTDEX, "lsp"] };
const PEER: Server = { name: "sourcekit-lsp", command: ["sourcekit-lsp"], barrier: "workspace/_pollIndex" };

/** Started once each, from no index, and asked about the most used type. */
export async function measureLanguageServers(subject: Subject): Promise<Measurement[]> {
  const peer = await measureServer(PEER, subject);
  const own = await measureServer(OWN, subject);
  return peer.flatMap((measurement, index) => [measurement, { ...own[index], against: measurement.name }]);
}

async function measureServer({ name, command, barrier }: Server, { root, popular }: Subject): Promise<Measurement[]> {
  rmSync(join(root, ".swiftdex"), { recursive: true, force: true });
  const uri = pathToFileURL(join(root, popular.path)).href;
  const text = readFileSync(join(root, popular.path), "utf8");
  const before = Buffer.from(text.split("\n")[popular.line - 1]).subarray(0, popular.column - 1);
  const place = { textDocument: { uri }, position: { line: popular.line - 1, character: before.toString().length } };

  const started = performance.now();
  const child = spawn(command[0], command.slice(1), { cwd: root, stdio: ["pipe", "pipe", "ignore"] });
  const ended = once(child, "close");
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  let isIndexed = false;
  connection.onRequest(() => null);
  connection.onUnhandledProgress(({ value }) => (isIndexed ||= value.kind === "end"));
  connection.onClose(() => connection.dispose());
  connection.listen();
  const references = () =>
    connection.sendRequest<unknown[]>("textDocument/references", { ...place, context: { includeDeclaration: false } });
  try {
    await connection.sendRequest("initialize", {
      processId: process.pid,
      rootUri: pathToFileURL(root).href,
      capabilities: { window: { workDoneProgress: true } },
      initializationOptions: { backgroundIndexing: true },
    });
    await connection.sendNotification("initialized", {});
    await connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId: "swift", version: 1, text },
    });
    // Swift 6.2 replaced that request.
    if (barrier)
      await connection
        .sendRequest(barrier, {})
        .catch(() => connection.sendRequest("workspace/synchronize", { index: true }));
    const { length } = await references();
    const complete = performance.now() - started;
    while (!barrier && !isIndexed && child.exitCode === null) await setTimeout(POLL_MS);
    if ((await references()).length !== length) throw new Error(`the first answer of ${name} was not complete`);
    const [warmReferences, warmDefinition] = await medians(WARM_RUNS, [
      () => time(references),
      () => time(() => connection.sendRequest("textDocument/definition", place)),
    ]);
    return [
      { name: `${name}: start to ${length} references of ${popular.name}`, value: complete, unit: "ms" },
      { name: `${name}: warm references`, value: warmReferences, unit: "ms" },
      { name: `${name}: warm definition`, value: warmDefinition, unit: "ms" },
    ];
  } finally {
    child.stdin.end();
    child.kill();
    await ended;
  }
}
