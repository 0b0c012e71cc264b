import type { Command } from "./command.js";

/** In the order of the help. A command's file is loaded only when it is run or described. */
export const COMMANDS: Readonly<Record<string, () => Promise<{ command: Command }>>> = {
  index: () => import("./commands/index.js"),
  def: () => import("./commands/def.js"),
  refs: () => import("./commands/refs.js"),
  callers: () => import("./commands/callers.js"),
  callees: () => import("./commands/callees.js"),
  related: () => import("./commands/related.js"),
  cursor: () => import("./commands/cursor.js"),
  check: () => import("./commands/check.js"),
  rename: () => import("./commands/rename.js"),
  unused: () => import("./commands/unused.js"),
  affected: () => import("./commands/affected.js"),
  symbols: () => import("./commands/symbols.js"),
  outline: () => import("./commands/outline.js"),
  status: () => import("./commands/status.js"),
  deps: () => import("./commands/deps.js"),
  verify: () => import("./commands/verify.js"),
  import: () => import("./commands/import.js"),
  export: () => import("./commands/export.js"),
  doc: () => import("./commands/doc.js"),
  interface: () => import("./commands/interface.js"),
  request: () => import("./commands/request.js"),
  complete: () => import("./commands/complete.js"),
  lsp: () => import("./commands/lsp.js"),
  sdk: () => import("./commands/sdk.js"),
  demangle: () => import("./commands/demangle.js"),
};

/** How a command that runs the front end for itself is kept to the stated limits. cli/thread.ts says why. */
export interface ThreadUse {
  /** It reads standard input as a stream. One that `serves` also ends when that does, whatever it is doing. */
  input?: "reads" | "serves";
  /** A signal makes it end in good order. */
  stopsOnSignal?: boolean;
}

/** Undefined for a command that answers from the store, and so stays on the main thread. */
export function threadUseOf(name: string, values: Record<string, unknown>): ThreadUse | undefined {
  if (name === "lsp") return { input: "serves" };
  if (name === "request") return { input: "reads" };
  if (values.watch) return { stopsOnSignal: true };
  return ["cursor", "complete", "check", "rename", "unused", "affected"].includes(name) ? {} : undefined;
}
