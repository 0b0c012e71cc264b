import * as lsp from "vscode-languageserver";
import { complete } from "../../query/completion/completer.js";
import type { CompletionItem } from "../../query/completion/item.js";
import { PLACEHOLDER, expandPlaceholder, readPlaceholder } from "../../query/completion/placeholders.js";
import { partialNotice } from "../../query/printing/notices.js";
import type { Document } from "./workspace.js";

/** The editor asks again as more is typed. */
const ITEM_LIMIT = 200;

const Kind = lsp.CompletionItemKind;
const KINDS: [RegExp, lsp.CompletionItemKind][] = [
  [/constructor/, Kind.Constructor],
  [/method/, Kind.Method],
  [/function/, Kind.Function],
  [/var\.(instance|class)|pattern/, Kind.Property],
  [/var/, Kind.Variable],
  [/enumelement/, Kind.EnumMember],
  [/enum/, Kind.Enum],
  [/struct/, Kind.Struct],
  [/class|actor/, Kind.Class],
  [/protocol/, Kind.Interface],
  [/module/, Kind.Module],
  [/keyword/, Kind.Keyword],
];

export async function completion(
  { folder, path, client }: Document,
  requested: lsp.Position,
  usesSnippets: boolean,
): Promise<lsp.CompletionList> {
  const texts = folder.texts();
  const position = texts.clamp(path, requested);
  const line = texts.line(path, position.line + 1);
  const found = await complete(folder.index, texts.place(path, position));
  if (!found) return { isIncomplete: false, items: [] };
  const { typed, items } = found;
  const end = position;
  const convert = (item: CompletionItem, index: number): lsp.CompletionItem => {
    const start = end.character - typed.length - (item.erases ?? 0);
    const erased = line.slice(start, end.character - typed.length);
    return {
      label: item.description,
      kind: client.completionKind(KINDS.find(([pattern]) => pattern.test(item.kind))?.[1] ?? Kind.TypeParameter),
      detail: item.typeName || undefined,
      documentation: item.brief ?? (item.partial && partialNotice(item.module!)),
      tags: item.notRecommended === "deprecated" ? [lsp.CompletionItemTag.Deprecated] : undefined,
      sortText: String(index).padStart(4, "0"),
      // The editor filters too, and must not drop an item that matched by a keyword.
      filterText:
        erased +
        (item.keywords?.find((keyword) => typed && keyword.toLowerCase().startsWith(typed.toLowerCase())) ?? item.name),
      insertTextFormat: usesSnippets ? lsp.InsertTextFormat.Snippet : lsp.InsertTextFormat.PlainText,
      textEdit: {
        range: { start: { line: end.line, character: start }, end },
        newText: usesSnippets ? snippetOf(item) : item.sourceText.replace(PLACEHOLDER, ""),
      },
    };
  };
  const isIncomplete = items.length > ITEM_LIMIT || items.some(({ keywords }) => keywords?.length);
  return { isIncomplete, items: items.slice(0, ITEM_LIMIT).map(convert) };
}

/** Each placeholder is a tab stop, and the closures that end a call are written out as trailing closures. */
function snippetOf({ sourceText, isArgumentLabel }: CompletionItem): string {
  let text = sourceText;
  const last = [...text.matchAll(PLACEHOLDER)].at(-1);
  if (last && !isArgumentLabel && readPlaceholder(last[1]).closure) {
    // The parser needs a base for `?.member(...)`, and a name that is no keyword.
    const open = text.indexOf("(");
    const call = `f${text.slice(open)}`;
    const pos = last.index - open + 1;
    const expanded = expandPlaceholder(call, pos, pos + last[0].length);
    if (expanded)
      text = text.slice(0, open) + call.slice(1, expanded.pos) + expanded.text.trimEnd() + call.slice(expanded.end);
  }
  const escaped = (plain: string): string => plain.replace(/[\\$}]/g, "\\$&");
  let stop = 0;
  return text
    .replaceAll("{ \n", "{\n")
    .replaceAll("\n<#code#>", "\n\t<#code#>")
    .split(PLACEHOLDER)
    .map((part, index) => (index % 2 ? `\${${++stop}:${escaped(readPlaceholder(part).shown)}}` : escaped(part)))
    .join("");
}
