import { readFileSync } from "node:fs";
import { type Node, forEachChild } from "../../../indexer/syntax/children.js";
import { parseSourceFile } from "../../../indexer/syntax/parser.js";
import type { SourceFile } from "../../../indexer/syntax/tree.js";

export function readFixture(name: string): string {
  return readFileSync(new URL(`../../../fixtures/syntax/${name}`, import.meta.url), "utf8");
}

/** Only the flag `ON` is set. */
export function parse(text: string, skipBodies = false): SourceFile {
  return parseSourceFile(text, {
    isActive: (condition) => condition.kind === "name" && condition.name === "ON",
    skipBodies,
  });
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  forEachChild(node, (child) => children.push(child));
  return children;
}

export function descendants(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node) => [node, ...descendants(childrenOf(node))]);
}

/** The first node of a kind in a text. */
export function find<Kind extends Node["kind"]>(text: string, kind: Kind): Node & { kind: Kind } {
  const node = descendants(parse(text).statements).find((item) => item.kind === kind);
  if (node === undefined) throw new Error(`no ${kind} in ${text}`);
  return node as Node & { kind: Kind };
}

/** A node as `kind(children)`. Names and literals stand for themselves, and a binding is `let:name` or `var:name`. */
export function sketch(node: Node): string {
  const children = childrenOf(node).map(sketch).join(" ");
  if (node.kind === "expression") return children;
  if (node.kind === "binding") return `${node.isLet ? "let" : "var"}:${node.name}`;
  if ("value" in node && typeof node.value === "string") return node.value;
  const isNamed = node.kind === "name" || node.kind === "namedType" || node.kind === "member";
  const selector = "module" in node && node.module ? `${node.module.name}::` : "";
  const head = isNamed ? (node.kind === "member" ? "." : "") + selector + node.name : node.kind;
  return children === "" ? head : `${head}(${children})`;
}

/** Each declaration's place and kind, after those of the declarations around it. */
export function nesting(nodes: readonly Node[], parents = ""): string[] {
  return nodes.flatMap((node) => {
    if (!("modifiers" in node)) return nesting(childrenOf(node), parents);
    const path = `${parents}/${node.kind}@${node.pos}`;
    return [path, ...nesting(childrenOf(node), path)];
  });
}
