import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { TestContext } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import * as rpc from "vscode-jsonrpc/node.js";
import type { Location, Position, Range } from "vscode-languageserver";
import { scratchFolder, SWIFTDEX, type Files } from "../../support/scratch.js";

const fixture = (name: string) => readFileSync(new URL(`../../../fixtures/editor/${name}`, import.meta.url), "utf8");
export const VEHICLES = { "Vehicles.swift": fixture("Vehicles.swift"), "Depot.swift": fixture("Depot.swift") };

const ALL_KINDS = { valueSet: Array.from({ length: 25 }, (_, index) => index + 1) };
const CAPABILITIES = {
  window: { workDoneProgress: true },
  workspace: { workspaceFolders: true, symbol: { symbolKind: ALL_KINDS } },
  textDocument: {
    documentSymbol: { hierarchicalDocumentSymbolSupport: true, symbolKind: ALL_KINDS },
    hover: { contentFormat: ["markdown"] },
    completion: { completionItem: { snippetSupport: true }, completionItemKind: ALL_KINDS },
  },
};

/** Drives `swiftdex lsp` over standard input and output. */
export class Editor {
  readonly progress: { kind: string; percentage?: number }[] = [];
  readonly messages: string[] = [];
  readonly connection: rpc.MessageConnection;
  readonly exited: Promise<number | null>;
  readonly indexed: Promise<void>;
  private readonly child: ChildProcess;
  private readonly texts = new Map<string, string>();
  private version = 0;

  private constructor(readonly root: string) {
    const child = (this.child = spawn(process.execPath, [SWIFTDEX, "lsp"], { stdio: ["pipe", "pipe", "inherit"] }));
    this.exited = once(child, "exit").then(([status]) => status);
    const reader = new rpc.StreamMessageReader(child.stdout);
    // If the server ends in the middle of a message, this timer would start again for ever and keep the test alive.
    reader.partialMessageTimeout = 0;
    this.connection = rpc.createMessageConnection(reader, new rpc.StreamMessageWriter(child.stdin));
    // A server that dies must fail the requests that wait for it.
    child.once("close", () => this.connection.dispose());
    child.stdin.on("error", () => undefined);
    this.connection.onRequest(() => null);
    this.connection.onNotification("window/showMessage", ({ message }) => void this.messages.push(message));
    this.indexed = new Promise((resolve) =>
      this.connection.onUnhandledProgress(({ value }) => {
        this.progress.push(value);
        if (value.kind === "end") resolve();
      }),
    );
    this.connection.listen();
  }

  /** On a new folder with these files, or on a folder that exists. The server ends with the test. */
  static async start(t: TestContext, project: Files | string, parameters: object = {}): Promise<Editor> {
    const editor = new Editor(typeof project === "string" ? project : scratchFolder(project));
    t.after(() => editor.stop());
    const rootUri = pathToFileURL(editor.root).href;
    await editor.ask("initialize", { processId: null, rootUri, capabilities: CAPABILITIES, ...parameters });
    await editor.connection.sendNotification("initialized", {});
    return editor;
  }

  /** Before `initialize`. */
  static launch(t: TestContext): Editor {
    const editor = new Editor(scratchFolder());
    t.after(() => editor.stop());
    return editor;
  }

  uri(path: string): string {
    return pathToFileURL(join(this.root, path)).href;
  }

  text(path: string): string {
    return this.texts.get(path) ?? readFileSync(join(this.root, path), "utf8");
  }

  open(path: string, text = this.text(path)): Promise<void> {
    this.texts.set(path, text);
    const textDocument = { uri: this.uri(path), languageId: "swift", version: ++this.version, text };
    return this.connection.sendNotification("textDocument/didOpen", { textDocument });
  }

  /** As an incremental change. */
  replace(path: string, old: string, text: string): Promise<void> {
    const range = { start: this.position(path, `‸${old}`), end: this.position(path, `${old}‸`) };
    this.texts.set(path, this.text(path).replace(old, text));
    return this.connection.sendNotification("textDocument/didChange", {
      textDocument: { uri: this.uri(path), version: ++this.version },
      contentChanges: [{ range, text }],
    });
  }

  close(path: string): Promise<void> {
    this.texts.delete(path);
    return this.connection.sendNotification("textDocument/didClose", { textDocument: { uri: this.uri(path) } });
  }

  /** Where the `‸` of `marked` stands, at the first place where the rest of it occurs. */
  position(path: string, marked: string): Position {
    const found = this.text(path).indexOf(marked.replace("‸", ""));
    if (found < 0) throw new Error(`${path} has no ${marked}`);
    const lines = this.text(path)
      .slice(0, found + marked.indexOf("‸"))
      .split(/\r?\n/);
    return { line: lines.length - 1, character: lines.at(-1)!.length };
  }

  at(path: string, marked: string) {
    return { textDocument: { uri: this.uri(path) }, position: this.position(path, marked) };
  }

  ask<Result>(method: string, parameters: object): Promise<Result> {
    return this.connection.sendRequest(method, parameters);
  }

  /** Each location as `path:line text`, with lines from 1. */
  async locate(method: string, path: string, marked: string, more: object = {}): Promise<string[]> {
    const locations = await this.ask<(Location & { possible?: true })[]>(`textDocument/${method}`, {
      ...this.at(path, marked),
      ...more,
    });
    return locations.map(({ uri, range, possible }) => this.describe(uri, range) + (possible ? " (possible)" : ""));
  }

  describe(uri: string, { start, end }: Range): string {
    const path = relative(this.root, fileURLToPath(uri));
    const line = this.text(path).split(/\r?\n/)[start.line];
    return `${path}:${start.line + 1} ${line.slice(start.character, end.character)}`;
  }

  private async stop(): Promise<void> {
    this.connection.dispose();
    this.child.stdin!.end();
    await this.exited;
  }
}
