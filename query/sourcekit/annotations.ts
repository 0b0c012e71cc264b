/** The tokens of printed text, in SourceKit's terms. */
import { fullName, isLocal, isOperatorName } from "../../indexer/semantics/model/entities.js";
import { usrOf } from "../analysis/front-end.js";
import type { Span, Token } from "../documentation/listing.js";
import { kindUid } from "../printing/kinds.js";
import { type Dictionary, keyed } from "./request.js";

const SYNTAX_KINDS: Record<string, string | undefined> = {
  "syntaxtype.keyword": "keyword",
  "syntaxtype.attribute.name": "attribute.builtin",
  "syntaxtype.doccomment": "doccomment",
  "syntaxtype.comment": "comment",
  "syntaxtype.string": "string",
  "syntaxtype.number": "number",
  "syntaxtype.identifier": "identifier",
  "decl.name": "identifier",
  "decl.generic_type_param.name": "identifier",
  "decl.var.parameter.argument_label": "argument",
  "decl.var.parameter.name": "parameter",
  ref: "typeidentifier",
};

/** SourceKit colors these as it does attributes. */
export const MODIFIER_WORDS: ReadonlySet<string> = new Set(
  (
    "open public package internal fileprivate private override required final dynamic optional lazy weak unowned " +
    "indirect prefix postfix infix convenience mutating nonmutating nonisolated distributed"
  ).split(" "),
);

/** Gives `key.offset` and `key.length`, in bytes, without measuring a long text again for each span. */
export function spanMeasurer(text: string): (span: Span) => { offset: number; length: number } {
  if (Buffer.byteLength(text) === text.length) return ({ pos, end }) => ({ offset: pos, length: end - pos });
  const offsets = new Uint32Array(text.length + 1);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    offsets[i + 1] = offsets[i] + (code < 0x80 ? 1 : code < 0x800 || (code >= 0xd800 && code <= 0xdfff) ? 2 : 3);
  }
  return ({ pos, end }) => ({ offset: offsets[pos], length: offsets[end] - offsets[pos] });
}

function syntaxKind(tag: string, word: string): string | undefined {
  if (tag === "syntaxtype.keyword" && MODIFIER_WORDS.has(word)) return "attribute.builtin";
  return tag === "decl.name" && isOperatorName(word) ? "operator" : SYNTAX_KINDS[tag];
}

/** With `resolves`, a reference has the kind, name and USR of its declaration. */
export function annotationsOf(text: string, tokens: readonly Token[], resolves: boolean): Dictionary[] {
  const measure = spanMeasurer(text);
  return tokens.flatMap((token): Dictionary[] => {
    const { tag, entity, word, pos } = token;
    const kind = word && syntaxKind(tag, word);
    if (!kind) return [];
    // An operator's name is printed with the space after it.
    const span = kind === "operator" ? { pos, end: token.end - 1 } : token;
    if (!resolves || !entity) return [keyed({ kind: `source.lang.swift.syntaxtype.${kind}`, ...measure(span) })];
    const isSystem = !(entity.kind === "module" ? entity : entity.module).input;
    return [
      keyed({
        kind: kindUid(entity, "ref"),
        name: fullName(entity),
        usr: entity.kind === "variable" && isLocal(entity) ? undefined : usrOf(entity),
        ...measure(token),
        is_system: isSystem,
      }),
    ];
  });
}
