/** Doc comments as `key.doc.full_as_xml` has them. */
import type { Node } from "commonmark";
import { type Declared, fullName } from "../../indexer/semantics/model/entities.js";
import { nominalOf, usrOf } from "../analysis/front-end.js";
import {
  type Comment,
  type CommentParts,
  type Field,
  childrenOf,
  commentText,
  parseComment,
  partsOf,
  textOf,
} from "./comments.js";
import { escapeXml, xmlCharacters } from "./markup.js";
import { placeOf } from "./places.js";

export interface CommentSubject {
  /** The declaration that is being described, which may have inherited the comment. */
  entity: Declared;
  print: (entity: Declared) => string;
  root: string;
  usrSuffix?: string;
}

/** A comment that comes from a protocol is shown with the requirement; one from a superclass, with the override. */
export function commentXml({ owner, raw }: Comment, { entity, print, root, usrSuffix = "" }: CommentSubject): string {
  const source = owner !== entity && owner.context ? nominalOf(owner.context) : undefined;
  const shown = source?.isProtocol ? owner : entity;
  const place = placeOf(shown, root);
  const attributes = place ? ` file="${escapeXml(place.file)}" line="${place.line}" column="${place.column}"` : "";
  const tag = rootTag(shown);
  return [
    `<${tag}${attributes}>`,
    element("Name", escapeXml(fullName(shown))),
    shown.kind === "extension" ? "" : element("USR", escapeXml(usrOf(shown) + usrSuffix)),
    element("Declaration", escapeXml(print(shown))),
    element("CommentParts", partsXml(parseComment(commentText(raw)), source?.name)),
    `</${tag}>`,
  ].join("");
}

function rootTag(entity: Declared): string {
  if (entity.kind === "nominal") return entity.syntax.kind === "enum" ? "Other" : "Class";
  return entity.kind === "callable" && ["func", "init", "deinit"].includes(entity.form) ? "Function" : "Other";
}

function partsXml({ abstract, parameters, returns, throws, tags, body }: CommentParts, inheritedFrom?: string): string {
  const note =
    inheritedFrom &&
    `<Note><Para>This documentation comment was inherited from ${element("codeVoice", escapeXml(inheritedFrom))}.</Para></Note>`;
  const sections = {
    Abstract: abstract && nodeXml(abstract),
    Parameters: parameters.map(parameterXml).join(""),
    ResultDiscussion: returns && nodesXml(returns),
    ThrowsDiscussion: throws && nodesXml(throws),
    Tags: tags.map((tag) => element("Tag", escapeXml(tag))).join(""),
    Discussion:
      body.map((part) => ("blocks" in part ? element(part.name, nodesXml(part.blocks)) : nodeXml(part))).join("") +
      (note ?? ""),
  };
  return Object.entries(sections)
    .map(([name, content]) => (content ? element(name, content) : ""))
    .join("");
}

function parameterXml({ name, blocks }: Field): string {
  const direction = '<Direction isExplicit="0">in</Direction>';
  const discussion = element("Discussion", nodesXml(blocks));
  const parts = partsOf(blocks);
  const isClosure = parts.parameters.length > 0 || parts.returns || parts.throws;
  const content = isClosure ? element("ClosureParameter", partsXml(parts)) : discussion;
  return element("Parameter", element("Name", escapeXml(name)) + direction + content);
}

function element(name: string, content: string): string {
  return `<${name}>${content}</${name}>`;
}

function cdata(text: string): string {
  return text && `<![CDATA[${xmlCharacters(text).replaceAll("]]>", "]]]]><![CDATA[>")}]]>`;
}

function rawHtml(html: string): string {
  return element("rawHTML", cdata(html));
}

/** The parser percent-encodes what is not ASCII, and SourceKit does not. */
function destinationOf({ destination }: Node): string {
  return (destination ?? "").replace(/(%[89A-F][\dA-F])+/g, (encoded) =>
    Buffer.from(encoded.replaceAll("%", ""), "hex").toString(),
  );
}

function nodesXml(nodes: readonly Node[]): string {
  return nodes.map(nodeXml).join("");
}

const ELEMENTS: Record<string, string | undefined> = {
  paragraph: "Para",
  item: "Item",
  emph: "emphasis",
  strong: "bold",
};

function nodeXml(node: Node): string {
  const literal = node.literal ?? "";
  const inner = nodesXml(childrenOf(node));
  switch (node.type) {
    case "text":
      return escapeXml(literal);
    case "softbreak":
      return " ";
    case "linebreak":
      return rawHtml("<br/>");
    case "code":
      return element("codeVoice", escapeXml(literal));
    case "code_block": {
      const lines = literal.split("\n").map((line) => element("zCodeLineNumbered", cdata(line)));
      return `<CodeListing language="${escapeXml(node.info || "swift")}">${lines.join("")}</CodeListing>`;
    }
    case "html_inline":
      return rawHtml(literal);
    case "html_block":
      return rawHtml(`${literal}\n`);
    case "thematic_break":
      return rawHtml("<hr/>");
    case "heading":
      return rawHtml(`<h${node.level}>`) + inner + rawHtml(`</h${node.level}>`);
    case "link":
      return `<Link href="${escapeXml(destinationOf(node))}">${inner}</Link>`;
    case "image": {
      const title = node.title ? ` title="${escapeXml(node.title)}"` : "";
      const alt = node.firstChild ? ` alt="${escapeXml(textOf([node]))}"` : "";
      return rawHtml(`<img src="${escapeXml(destinationOf(node))}"${title}${alt}/>`);
    }
    case "list":
      return element(node.listType === "bullet" ? "List-Bullet" : "List-Number", inner);
    default: {
      const name = ELEMENTS[node.type];
      return name ? element(name, inner) : inner;
    }
  }
}
