/** The requests that the front end answers, so that they need no index. */
import { type Hover, type Location, MarkupKind, type Position } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { locate } from "../../indexer/schedule/freshness.js";
import type { Declared } from "../../indexer/semantics/model/entities.js";
import { projectFile } from "../../query/analysis/files.js";
import { linesOf } from "../../query/analysis/lines.js";
import type { Place } from "../../query/lookups/rows.js";
import type { TargetOptions } from "../../query/lookups/target.js";
import { describeTarget } from "../../query/navigation/cursor.js";
import { declarationsAt, typeDeclarationsAt } from "../../query/navigation/type-definitions.js";
import type { SwiftIndex } from "../../query/swift-index.js";
import type { Project } from "./project.js";
import type { Texts } from "./texts.js";
import type { Document } from "./workspace.js";

export function hover({ project, path }: Document, position: Position, usesMarkdown: boolean): Promise<Hover | null> {
  return project.withTexts(async (texts) => {
    const { index } = project;
    const source = await projectFile(index, path);
    if (!source) return null;
    const [found] = await describeTarget(index, { ...texts.place(path, position), path: locate(index.root, path) });
    if (!found) return null;
    const { declaration, documentation, range } = found;
    const value = [usesMarkdown ? codeBlock(declaration) : declaration, documentation].filter(Boolean).join("\n\n");
    const document = TextDocument.create("", "swift", 0, source.text);
    return {
      contents: { kind: usesMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText, value },
      range: range && { start: document.positionAt(range.pos), end: document.positionAt(range.end) },
    };
  });
}

/** The fence is longer than any run of backticks in the code. */
function codeBlock(code: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}swift\n${code}\n${fence}`;
}

export function checkedDefinition(document: Document, position: Position): Promise<Location[]> {
  return locateDeclarations(document, position, declarationsAt);
}

export function typeDefinition(document: Document, position: Position): Promise<Location[]> {
  return locateDeclarations(document, position, typeDeclarationsAt);
}

function locateDeclarations(
  { project, path }: Document,
  position: Position,
  find: (index: SwiftIndex, place: Place, options: TargetOptions) => Promise<Declared[]>,
): Promise<Location[]> {
  return project.withTexts(async (texts) => {
    const found = await find(project.index, texts.place(path, position), { cursor: true });
    const locations = await Promise.all(found.map((entity) => locationOf(project, texts, entity)));
    return [...new Map(locations.flat().map((location) => [JSON.stringify(location), location])).values()];
  });
}

async function locationOf(project: Project, texts: Texts, { file, pos, name }: Declared): Promise<Location[]> {
  if (!file.source || pos < 0) return [];
  const lines = linesOf(file.source);
  const place = { path: file.path, line: lines.line(pos), column: lines.column(pos) };
  return [{ uri: project.uris.uriOf(file.path), range: texts.token(place, name) }];
}
