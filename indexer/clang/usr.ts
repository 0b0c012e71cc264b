/** Clang's USRs. One that no other file can link to holds its file's name, unless that is a system header. */
import { Buffer } from "node:buffer";
import { type Container, type Member, type Ordinary, selectorOf, type Tag } from "./parser/tree.js";
import type { Token } from "./preprocessor/lexer.js";

function fileName({ file }: Token): string {
  return file.path.slice(file.path.lastIndexOf("/") + 1);
}

function filePrefix(token: Token): string {
  return token.file.isSystem ? "c:" : `c:${fileName(token)}`;
}

/** The offset is in bytes. */
function location(token: Token): string {
  return `${fileName(token)}@${Buffer.byteLength(token.file.text.slice(0, token.pos))}`;
}

export function macroUsr(name: Token): string {
  return `c:${name.file.isSystem ? "" : location(name)}@macro@${name.text}`;
}

export function ordinaryUsr({ kind, name, isStatic }: Ordinary, isFunction = false): string {
  if (kind === "typedef") return `${filePrefix(name)}@T@${name.text}`;
  return `${isStatic ? filePrefix(name) : "c:"}@${isFunction ? "F@" : ""}${name.text}`;
}

export function tagUsr(tag: Tag): string {
  const letter = tag.kind[0].toUpperCase();
  if (tag.name) return `c:@${letter}@${tag.name.text}`;
  if (tag.typedef) return `c:@${letter}A@${tag.typedef.name.text}`;
  const start = `${tag.parent ? tagUsr(tag.parent) : "c:"}@${letter}`;
  if (tag.hasDeclarator) return `${start}@${location(tag.keyword)}`;
  return `${start}a${tag.enumerators.length > 0 ? `@${tag.enumerators[0].name.text}` : ""}`;
}

/** For a category, that of its class, to which its members belong. */
export function ownerUsr({ kind, name }: Pick<Container, "kind" | "name">): string {
  return `c:objc(${kind === "protocol" ? "pl" : "cs"})${name.text}`;
}

export function containerUsr(container: Container): string {
  const { kind, name, categoryName } = container;
  if (kind !== "category") return ownerUsr(container);
  return categoryName ? `c:objc(cy)${name.text}@${categoryName}` : `c:objc(ext)${name.text}@${location(name)}`;
}

/** What follows the owner's USR: `(im)reload`, `(cpy)shared`. */
export function memberKey(member: Member): string {
  if (member.kind === "property") return `(${member.isClass ? "cpy" : "py"})${member.name.text}`;
  return `(${member.isClass ? "cm" : "im"})${selectorOf(member)}`;
}
