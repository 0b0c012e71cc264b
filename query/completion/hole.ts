/** Finds the syntax that is being completed. A marker stands in the text for the name that has yet to be written. */
import type { Node } from "../../indexer/syntax/children.js";
import type { CallExpression } from "../../indexer/syntax/tree.js";
import { chainOf } from "../analysis/nodes.js";

export const MARKER = "completionPoint";

const NAME_CHARACTER = String.raw`[\w$\p{ID_Continue}\p{Extended_Pictographic}]`;
const NAME_AHEAD = new RegExp(`${NAME_CHARACTER}*`, "uy");
const NAME_BEHIND = new RegExp(`(?<=(${NAME_CHARACTER}*))`, "uy");

/** Where the name that ends at or spans this position begins. */
export function nameStart(text: string, pos: number): number {
  return pos - (matchAt(NAME_BEHIND, text, pos)?.[1].length ?? 0);
}

export interface MarkedText {
  text: string;
  /** Of the marker. */
  pos: number;
  /** `postfix` directly follows a value, so a dot was put before it. `rebinding` follows `if let` or the like. */
  form: "plain" | "postfix" | "rebinding";
}

const AFTER_VALUE = new RegExp(String.raw`(?<=[)\]]|${NAME_CHARACTER})`, "uy");
const AT_ARGUMENT_START = /(?<=[(,]\s*)/y;
const AFTER_CONDITION_LET = /(?<=(?:\b(?:if|guard|while)|,)\s+((?:let|var) +))/y;

function matchAt(pattern: RegExp, text: string, pos: number): RegExpExecArray | null {
  pattern.lastIndex = pos;
  return pattern.exec(text);
}

/** The marker takes the place of the name that begins at `pos`, if one does. */
export function withMarker(text: string, pos: number): MarkedText {
  const end = pos + (matchAt(NAME_AHEAD, text, pos)?.[0].length ?? 0);
  // In place of a label, the marker is an argument of its own.
  const isLabel = text[end] === ":" && matchAt(AT_ARGUMENT_START, text, pos);
  const rest = MARKER + (isLabel ? `,${text.slice(end + 1)}` : text.slice(end));
  const marked = (before: string, form: MarkedText["form"]): MarkedText => ({
    text: before + rest,
    pos: before.length,
    form,
  });
  if (matchAt(AFTER_VALUE, text, pos)) return marked(`${text.slice(0, pos)}.`, "postfix");
  const introducer = matchAt(AFTER_CONDITION_LET, text, pos)?.[1];
  if (introducer) return marked(`${text.slice(0, pos - introducer.length)}let _ = `, "rebinding");
  return marked(text.slice(0, pos), "plain");
}

export function isHole(node: Node | undefined, pos: number): boolean {
  if (node?.kind === "name") return node.pos === pos;
  return (node?.kind === "member" || node?.kind === "namedType") && node.namePos === pos;
}

export interface ArgumentPlace {
  call: CallExpression;
  index: number;
}

/** The call of which the hole is a whole argument. */
export function argumentPlaceOf(path: readonly Node[]): ArgumentPlace | undefined {
  const { length } = chainOf(path);
  const call = path.at(length);
  if (!call || !("callee" in call)) return undefined;
  const index = call.args.findIndex(({ value }) => value === path[length - 1]);
  return index < 0 ? undefined : { call, index };
}
