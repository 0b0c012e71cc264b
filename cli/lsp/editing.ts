/** Signature help, inlay hints, semantic tokens, and folding and selection ranges. */
import * as lsp from "vscode-languageserver";
import type { FoldingRange } from "../../query/editing/folding.js";
import { TOKEN_MODIFIERS, TOKEN_TYPES } from "../../query/editing/token-types.js";
import { isInOrder } from "./texts.js";
import type { Document } from "./workspace.js";

export const TOKEN_LEGEND: lsp.SemanticTokensLegend = {
  tokenTypes: [...TOKEN_TYPES],
  tokenModifiers: [...TOKEN_MODIFIERS],
};

const FOLDING_KINDS: Partial<Record<FoldingRange["kind"], lsp.FoldingRangeKind>> = {
  comment: lsp.FoldingRangeKind.Comment,
  imports: lsp.FoldingRangeKind.Imports,
  region: lsp.FoldingRangeKind.Region,
};

export async function signatureHelp(
  { folder, path, client }: Document,
  position: lsp.Position,
): Promise<lsp.SignatureHelp | null> {
  const texts = folder.texts();
  const help = await folder.index.signatureHelp(texts.place(path, texts.clamp(path, position)));
  if (!help) return null;
  const supported = client.capabilities.textDocument?.signatureHelp?.signatureInformation;
  const usesMarkdown = supported?.documentationFormat?.includes(lsp.MarkupKind.Markdown);
  const signatures = help.signatures.map(({ label, documentation, parameters, activeParameter }) => ({
    label,
    documentation:
      documentation && usesMarkdown ? { kind: lsp.MarkupKind.Markdown, value: documentation } : documentation,
    parameters: parameters.map(({ pos, end, documentation }): lsp.ParameterInformation => ({
      label: supported?.parameterInformation?.labelOffsetSupport ? [pos, end] : label.slice(pos, end),
      documentation,
    })),
    // An index past the last marks none.
    activeParameter: activeParameter ?? parameters.length,
  }));
  return { signatures, activeSignature: help.active, activeParameter: signatures[help.active].activeParameter };
}

export async function inlayHints({ folder, path }: Document, { start, end }: lsp.Range): Promise<lsp.InlayHint[]> {
  const texts = folder.texts();
  return ((await folder.index.typeHints(path)) ?? []).flatMap(({ line, column, type, canBeWritten }) => {
    const position = texts.position({ path, line, column });
    if (!isInOrder(start, position) || !isInOrder(position, end)) return [];
    const label = `: ${type}`;
    return {
      position,
      label,
      kind: lsp.InlayHintKind.Type,
      textEdits: canBeWritten ? [lsp.TextEdit.insert(position, label)] : undefined,
    };
  });
}

export async function semanticTokens({ folder, path }: Document, within?: lsp.Range): Promise<lsp.SemanticTokens> {
  const texts = folder.texts();
  const builder = new lsp.SemanticTokensBuilder();
  for (const token of (await folder.index.semanticTokens(path)) ?? []) {
    const { start, end } = texts.extent(path, token);
    if (within && (isInOrder(end, within.start) || isInOrder(within.end, start))) continue;
    const modifiers = token.modifiers.reduce((bits, name) => bits | (1 << TOKEN_MODIFIERS.indexOf(name)), 0);
    builder.push(
      start.line,
      start.character,
      end.character - start.character,
      TOKEN_TYPES.indexOf(token.type),
      modifiers,
    );
  }
  return { data: builder.build().data };
}

export async function foldingRanges({ folder, path, client }: Document): Promise<lsp.FoldingRange[]> {
  const texts = folder.texts();
  const { lineFoldingOnly, rangeLimit } = client.capabilities.textDocument?.foldingRange ?? {};
  const ranges = (await folder.index.foldingRanges(path)).map((range): lsp.FoldingRange => {
    const { start, end } = texts.extent(path, range);
    const kind = FOLDING_KINDS[range.kind];
    const keepsHead = range.kind !== "brackets";
    const startCharacter = keepsHead ? texts.line(path, range.line).length : start.character;
    if (!lineFoldingOnly)
      return { startLine: start.line, startCharacter, endLine: end.line, endCharacter: end.character, kind };
    // A closing bracket's line stays, since the next range may start on it.
    return { startLine: start.line, endLine: end.line - Number(!keepsHead), kind };
  });
  const starts = new Set<number>();
  return ranges
    .filter(
      ({ startLine, endLine }) => !lineFoldingOnly || (startLine < endLine && starts.size < starts.add(startLine).size),
    )
    .slice(0, rangeLimit);
}

export async function selectionRanges(
  { folder, path }: Document,
  positions: lsp.Position[],
): Promise<lsp.SelectionRange[]> {
  const texts = folder.texts();
  const chains = await folder.index.selectionRanges(
    path,
    positions.map((position) => texts.place(path, position)),
  );
  return chains.map((chain) =>
    chain.reduceRight<lsp.SelectionRange | undefined>(
      (parent, extent) => ({ range: texts.extent(path, extent), parent }),
      undefined,
    )!,
  );
}
