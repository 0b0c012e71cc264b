/** Turns the text that a model writes into declaration nodes that have their places in the file. */
import { parseSourceFile } from "../../syntax/parser.js";
import type { Attribute, Declaration, Span, TypeNode } from "../../syntax/tree.js";

export interface Place extends Span {
  namePos: number;
}

/** The name and the extent of a declaration are those of its `@_from`, or else `place`. Nothing inside has a place. */
export function declarationsFrom(text: string, place: Place): Declaration[] {
  return text ? parse(text).map((declaration) => placed(declaration, place)) : [];
}

export function attributesFrom(text: string): Attribute[] {
  const [holder] = parse(`${text} var _`);
  return holder.kind === "variable" ? holder.attributes : [];
}

export function typeFrom(text: string): TypeNode | undefined {
  const [holder] = parse(`typealias _ = ${text}`);
  return holder.kind === "typealias" ? holder.type : undefined;
}

function parse(text: string): Declaration[] {
  const [holder] = parseSourceFile(`enum _ {\n${text}\n}`, { isActive: () => true }).statements;
  forgetPlaces(holder);
  return holder.kind === "enum" ? holder.members : [];
}

function forgetPlaces(value: unknown): void {
  if (typeof value !== "object" || value === null) return;
  const node = value as Record<string, unknown>;
  for (const key in node) {
    if (/^(pos|end|\w+Pos)$/.test(key)) node[key] = -1;
    else forgetPlaces(node[key]);
  }
}

function placed(node: Declaration, outer: Place): Declaration {
  if (node.kind === "ifConfig") return node;
  const origin = node.attributes.find(({ name }) => name === "_from");
  const [namePos, pos, end] = origin?.argumentText?.split(" ").map(Number) ?? [outer.namePos, outer.pos, outer.end];
  Object.assign(node, { pos, end, isExpanded: true, attributes: node.attributes.filter((each) => each !== origin) });
  if ("namePos" in node) node.namePos = namePos;
  if ("members" in node) for (const member of node.members) placed(member, { namePos, pos, end });
  if (node.kind === "enumCase") for (const element of node.elements) element.pos = namePos;
  if (node.kind === "variable") for (const { pattern } of node.bindings) pattern.pos = namePos;
  return node;
}
