import { ModuleHeaders } from "../../../indexer/clang/module-headers.js";
import { plainConditions } from "../../../indexer/project/draft.js";
import { filingName } from "../../../indexer/sdk/format/contents.js";
import type { SourceFile, Statement } from "../../../indexer/syntax/tree.js";

/** The tree of `main.h`, which may include the other files, with no SDK. */
export function importHeader(text: string, others: Record<string, string> = {}, platform = "iOS"): SourceFile {
  const files = new Map(Object.entries({ ...others, "main.h": text }));
  const module = { name: "Demo", conditions: plainConditions(platform), roots: ["main.h"], headers: [] };
  const headers = new ModuleHeaders(
    { ...module, defines: [], isSystem: false, apiNotes: undefined },
    {
      read: (path) => files.get(path)!,
      resolve: (path) => (files.has(path) ? { path } : undefined),
      headersOf: () => undefined,
      sdkModule: () => undefined,
      readInstalled: () => undefined,
    },
  );
  return headers.trees.get("main.h")!;
}

/** Those with a place, as `Type.member` for a member. */
export function namesIn(statements: readonly Statement[], prefix = ""): string[] {
  return statements.flatMap((node) => {
    if (!("usr" in node) || node.kind === "import" || node.kind === "macroDeclaration" || node.pos < 0) return [];
    const name = prefix + filingName(node);
    return [name, ...("members" in node ? namesIn(node.members, `${name}.`) : [])];
  });
}

export function errorsIn({ text, diagnostics }: SourceFile): string[] {
  return diagnostics.map(({ pos, message }) => `${text.slice(0, pos).split("\n").length}: ${message}`);
}
