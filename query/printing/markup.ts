/** Printed Swift as a tree of tagged text, from which each of SourceKit's three forms is rendered. */
import type { Entity } from "../../indexer/semantics/model/entities.js";
import { usrOf } from "../analysis/front-end.js";
import { declarationKindName } from "./kinds.js";

export type Markup = string | false | undefined | Element | readonly Markup[];

export interface Element {
  /** As in a fully annotated declaration; `ref` for a reference, whose tag depends on its entity. */
  tag: string;
  content: Markup;
  entity?: Entity;
  usr?: string;
}

export function tagged(tag: string, ...content: Markup[]): Element {
  return { tag, content: content.length === 1 ? content[0] : content };
}

export function keyword(word: string): Element {
  return { tag: "syntaxtype.keyword", content: word };
}

export function reference(entity: Entity, name: string): Element {
  return { tag: "ref", content: name, entity };
}

export function builtinAttribute(name: string, ...rest: Markup[]): Element {
  return tagged("syntaxtype.attribute.builtin", tagged("syntaxtype.attribute.name", `@${name}`), rest);
}

export function joined(items: readonly Markup[], separator = ", "): Markup {
  return items.map((item, index) => [index > 0 && separator, item]);
}

export function isElement(markup: Element | readonly Markup[]): markup is Element {
  return !Array.isArray(markup);
}

const XML_ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&apos;" };
// eslint-disable-next-line no-control-regex
const NOT_XML = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;

/** XML has no way to write most control characters. */
export function xmlCharacters(text: string): string {
  return text.replace(NOT_XML, "\ufffd");
}

export function escapeXml(text: string): string {
  return xmlCharacters(text).replace(/[&<>"']/g, (character) => XML_ENTITIES[character]);
}

function render(
  markup: Markup,
  text: (text: string) => string,
  wrap: (element: Element, inner: string) => string,
): string {
  if (!markup) return "";
  if (typeof markup === "string") return text(markup);
  if (isElement(markup)) return wrap(markup, render(markup.content, text, wrap));
  let result = "";
  for (const part of markup) result += render(part, text, wrap);
  return result;
}

export function plainText(markup: Markup): string {
  return render(markup, String, (_, inner) => inner);
}

/** Modules, and types that no known module declares, stay plain text. */
function linkedEntity({ entity }: Element): Entity | undefined {
  return entity?.kind === "module" || (entity?.kind === "nominal" && entity.isMissing) ? undefined : entity;
}

/** The inside of `key.annotated_decl`. */
export function annotatedXml(markup: Markup): string {
  return render(markup, escapeXml, (element, inner) => {
    const entity = element.tag === "ref" && linkedEntity(element);
    return entity ? `<Type usr="${escapeXml(usrOf(entity))}">${inner}</Type>` : inner;
  });
}

export function fullyAnnotatedXml(markup: Markup): string {
  return render(markup, escapeXml, (element, inner) => {
    if (element.tag !== "ref") {
      const usr = element.usr === undefined ? "" : ` usr="${escapeXml(element.usr)}"`;
      return `<${element.tag}${usr}>${inner}</${element.tag}>`;
    }
    const entity = linkedEntity(element);
    const tag = entity && `ref.${declarationKindName(entity)}`;
    return entity ? `<${tag} usr="${escapeXml(usrOf(entity))}">${inner}</${tag}>` : inner;
  });
}

/** Where the outermost elements with this tag lie in the plain text. */
export function spansTagged(markup: Markup, tag: string): { pos: number; end: number }[] {
  const spans: { pos: number; end: number }[] = [];
  let pos = 0;
  const visit = (part: Markup): void => {
    if (!part) return;
    if (typeof part === "string") pos += part.length;
    else if (!isElement(part)) part.forEach(visit);
    else if (part.tag !== tag) visit(part.content);
    else spans.push({ pos, end: (pos += plainText(part).length) });
  };
  visit(markup);
  return spans;
}
