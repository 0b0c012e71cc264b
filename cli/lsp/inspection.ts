/** Hover and type definition. They load the front end. */
import { type Hover, type Location, MarkupKind, type Position } from "vscode-languageserver";
import { pathOfSource } from "../../query/analysis/files.js";
import { describeTarget } from "../../query/navigation/cursor.js";
import { typeDefinitionsAt } from "../../query/navigation/checked-definitions.js";
import { partialNotice } from "../../query/printing/notices.js";
import { locationsOf } from "./navigation.js";
import type { Document } from "./workspace.js";

export async function hover({ folder, path, client }: Document, position: Position): Promise<Hover | null> {
  const texts = folder.texts();
  const place = texts.place(path, position);
  if ((await pathOfSource(folder.index, place.path)) === undefined) return null;
  const [found] = await describeTarget(folder.index, place);
  if (!found) return null;
  const { declaration, documentation, extent, partial, module } = found;
  const usesMarkdown = client.capabilities.textDocument?.hover?.contentFormat?.includes("markdown") ?? true;
  const parts = [usesMarkdown ? codeBlock(declaration) : declaration, documentation, partial && partialNotice(module)];
  return {
    contents: {
      kind: usesMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText,
      value: parts.filter(Boolean).join("\n\n"),
    },
    range: extent && texts.extent(path, extent),
  };
}

/** The fence is longer than any run of backticks in the code. */
function codeBlock(code: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}swift\n${code}\n${fence}`;
}

export async function typeDefinition({ folder, path }: Document, position: Position): Promise<Location[]> {
  const texts = folder.texts();
  return locationsOf(
    texts,
    await typeDefinitionsAt(folder.index, texts.place(path, position), { cursor: true }),
    false,
  );
}
