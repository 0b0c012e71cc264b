/** What `editor.open` and `editor.replacetext` answer about a text. */
import type { Span } from "../../../indexer/syntax/tree.js";
import { syntaxDiagnostics } from "../../diagnostics/syntax.js";
import { spanMeasurer } from "../annotations.js";
import { diagnosticDictionaries } from "../diagnostic-keys.js";
import { type Dictionary, flag, keyed, requiredString } from "../request.js";
import { structureOf } from "./code-structure.js";
import type { SyntaxToken } from "./comments.js";
import { ParsedText } from "./parsed-text.js";
import { structureDictionary } from "./structure-node.js";
import { syntaxMap } from "./syntax-map.js";

const PARSE_STAGE = "source.diagnostic.stage.swift.parse";

/** The text before an edit, and the part of it that was replaced. */
interface Replaced extends Span {
  text: string;
}

export function syntaxMapOf(parsed: ParsedText, tokens = syntaxMap(parsed)): Dictionary[] {
  const measure = spanMeasurer(parsed.text);
  return tokens.map((token) => keyed({ kind: `source.lang.swift.syntaxtype.${token.kind}`, ...measure(token) }));
}

export function substructureOf(parsed: ParsedText): Dictionary[] {
  const measure = spanMeasurer(parsed.text);
  return structureOf(parsed).map((node) => structureDictionary(node, measure));
}

export function syntaxResponse(request: Dictionary, text: string, replaced?: Replaced): Dictionary {
  const [wantsMap, wantsStructure, wantsDiagnostics] = ["syntaxmap", "substructure", "diagnostics"].map(
    (part) => !(`key.enable${part}` in request) || flag(request, `key.enable${part}`),
  );
  if (!wantsMap && !wantsStructure && !wantsDiagnostics) return {};
  const parsed = new ParsedText(text);
  const response: Dictionary = {};
  if (wantsMap) {
    const tokens = syntaxMap(parsed);
    const range = replaced ? changedRange(tokens, text, replaced) : { pos: 0, end: text.length };
    const within = tokens.filter(({ pos, end }) => pos >= range.pos && end <= range.end);
    Object.assign(response, keyed(spanMeasurer(text)(range)), { "key.syntaxmap": syntaxMapOf(parsed, within) });
  }
  if (wantsStructure) response["key.substructure"] = substructureOf(parsed);
  if (wantsDiagnostics) {
    const name = requiredString(request, "key.name");
    const diagnostics = diagnosticDictionaries(syntaxDiagnostics(parsed.source), text, name, PARSE_STAGE);
    Object.assign(response, keyed({ diagnostic_stage: PARSE_STAGE, diagnostics }));
  }
  return response;
}

/** The part of the new text outside which an editor can keep its old tokens. */
function changedRange(tokens: SyntaxToken[], text: string, replaced: Replaced): Span {
  const growth = text.length - replaced.text.length;
  const edit = { pos: replaced.pos, end: replaced.end + growth };
  const old = syntaxMap(new ParsedText(replaced.text)).map(({ kind, pos, end }) => ({
    kind,
    pos: pos >= replaced.end ? pos + growth : Math.min(pos, edit.pos),
    end: end <= edit.pos ? end : Math.max(end + growth, edit.end),
    isCut: pos < replaced.end && end > replaced.pos,
  }));
  const key = ({ kind, pos, end }: SyntaxToken): string => `${kind} ${pos} ${end}`;
  const notIn = (others: SyntaxToken[], own: SyntaxToken[]): SyntaxToken[] => {
    const keys = new Set(others.map(key));
    return own.filter((token) => !keys.has(key(token)));
  };
  const widen = (range: Span, { pos, end }: Span): Span => ({
    pos: Math.min(range.pos, pos),
    end: Math.max(range.end, end),
  });
  const range = [...old.filter(({ isCut }) => isCut), ...notIn(old, tokens), ...notIn(tokens, old)].reduce(widen, edit);
  return tokens.filter(({ pos, end }) => pos < range.end && end > range.pos).reduce(widen, range);
}
