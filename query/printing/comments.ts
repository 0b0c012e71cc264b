/** Reads doc comments: their text, the declaration that supplies one, and the parts of its Markdown. */
import { type Node, Parser } from "commonmark";
import { headerComment } from "../../indexer/clang/comments.js";
import { type Declared, isValueEntity } from "../../indexer/semantics/model/entities.js";
import { docCommentBefore } from "../../indexer/syntax/comments.js";
import { defaultedRequirements, overriddenBy } from "../analysis/front-end.js";
import { satisfiedRequirements } from "../analysis/overridden.js";

export interface Comment {
  /** The declaration before which it is written. */
  owner: Declared;
  /** With its markers. */
  raw: string;
}

export interface Field {
  name: string;
  blocks: Node[];
}

export interface CommentParts {
  abstract: Node | undefined;
  parameters: Field[];
  returns: Node[] | undefined;
  throws: Node[] | undefined;
  tags: string[];
  /** A field here is a callout, named as its XML element. */
  body: (Node | Field)[];
}

const CALLOUTS = new Map(
  (
    "Attention Author Authors Bug Complexity Copyright Date Experiment Important Invariant LocalizationKey " +
    "MutatingVariant NonMutatingVariant Note Postcondition Precondition Remark Remarks Requires See Since TODO " +
    "Version Warning Keyword Recommended RecommendedOver"
  )
    .split(" ")
    .map((name) => [name === "See" ? "seealso" : name.toLowerCase(), name]),
);

export function ownComment(entity: Declared): Comment | undefined {
  const { head, file } = entity;
  if (!file.source || head.pos < 0) return undefined;
  const { text } = file.source;
  const raw = file.origin === "header" ? headerComment(text, head) : docCommentBefore(text, head.pos);
  return raw === undefined ? undefined : { owner: entity, raw };
}

/** A declaration's own, or else that of what it overrides, is the default for, or satisfies. */
export function commentOf(entity: Declared, seen = new Set<Declared>()): Comment | undefined {
  const own = ownComment(entity);
  if (own || seen.has(entity)) return own;
  seen.add(entity);
  const bases = isValueEntity(entity) ? [...overriddenBy(entity), ...defaultedRequirements(entity)] : [];
  for (const base of [...bases, ...satisfiedRequirements(entity)]) {
    const inherited = commentOf(base, seen);
    if (inherited) return inherited;
  }
  return undefined;
}

/** The Markdown: no markers, and no indentation that all lines share. */
export function commentText(raw: string): string {
  const comments = raw.match(/\/\/\/.*|\/\*\*[^]*?\*\/(?=\n\/\/\/|\n\/\*\*|$)/g) ?? [];
  return unindented(comments.flatMap((each) => (each.startsWith("///") ? each.slice(3) : blockLines(each)))).join("\n");
}

function blockLines(comment: string): string[] {
  const [first, ...rest] = comment
    .slice(3, -2)
    .trimEnd()
    .split(/\r\n?|\n/);
  const isDecorated = rest.length > 0 && rest.every((line) => /^\s+\*(\s|$)/.test(line));
  const lines = unindented(isDecorated ? rest.map((line) => line.replace(/^\s*\*/, "")) : rest);
  return first.trim() ? [first.trimStart(), ...lines] : lines;
}

function unindented(lines: string[]): string[] {
  const indent = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return lines.map((line) => line.slice(indent));
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (let child = node.firstChild; child; child = child.next) children.push(child);
  return children;
}

export function parseComment(text: string): CommentParts {
  return partsOf(childrenOf(new Parser({ smart: true }).parse(text)));
}

/** It takes the fields out of the lists among `nodes`. */
export function partsOf(nodes: readonly Node[]): CommentParts {
  const blocks = [...nodes];
  const abstract = blocks[0]?.type === "paragraph" ? blocks.shift() : undefined;
  const parts: CommentParts = { abstract, parameters: [], returns: undefined, throws: undefined, tags: [], body: [] };
  for (const block of blocks) {
    const isBulleted = block.type === "list" && block.listType === "bullet";
    if (isBulleted) for (const item of childrenOf(block)) if (takeField(item, parts)) item.unlink();
    if (!isBulleted || block.firstChild) parts.body.push(block);
  }
  return parts;
}

/** What stands before the colon in the text with which a list item starts. */
function labelOf(item: Node): { label: string; remove(): Node[] } | undefined {
  const texts: Node[] = [];
  const paragraph = item.firstChild?.type === "paragraph" ? item.firstChild : undefined;
  for (let node = paragraph?.firstChild; node?.type === "text"; node = node.next) texts.push(node);
  const match = /^([^:]*):\s*([^]*)$/.exec(texts.map((node) => node.literal).join(""));
  if (!match) return undefined;
  const remove = (): Node[] => {
    texts.forEach((node, index) => (node.literal = index ? "" : match[2]));
    return childrenOf(item);
  };
  return { label: match[1].trim(), remove };
}

function takeField(item: Node, parts: CommentParts): boolean {
  const field = labelOf(item);
  if (!field) return false;
  const label = field.label.toLowerCase();
  const parameter = /^parameter\s+(.+)$/i.exec(field.label);
  if (parameter) parts.parameters.push({ name: parameter[1], blocks: field.remove() });
  else if (label === "parameters") {
    const lists = childrenOf(item).filter((child) => child.type === "list");
    const entries = lists.flatMap(childrenOf).flatMap((entry) => labelOf(entry) ?? []);
    for (const entry of entries) parts.parameters.push({ name: entry.label, blocks: entry.remove() });
    return entries.length > 0;
  } else if (label === "returns" || label === "throws") parts[label] = field.remove();
  else if (label === "tag") parts.tags.push(textOf(field.remove()));
  else if (CALLOUTS.has(label)) parts.body.push({ name: CALLOUTS.get(label)!, blocks: field.remove() });
  else return false;
  return true;
}

/** Without any markup. */
export function textOf(nodes: readonly Node[]): string {
  return nodes.map((node) => (node.type.endsWith("break") ? " " : (node.literal ?? textOf(childrenOf(node))))).join("");
}
