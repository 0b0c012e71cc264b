/** A module as `docinfo` describes it. */
import type { Module } from "../../indexer/semantics/model/modules.js";
import { type ListedItem, Listing } from "../documentation/listing.js";
import type { Item } from "../documentation/outline.js";
import { DOCUMENTATION } from "../printing/style.js";
import { annotationsOf, spanMeasurer } from "./annotations.js";
import { describeItem, describeParameter } from "./doc-entities.js";
import { type Dictionary, keyed } from "./request.js";

/** The text starts with the imports of `modules`. */
export function documentationResponse(modules: readonly Module[], outline: readonly Item[], root: string): Dictionary {
  const { text, tokens, items } = new Listing(DOCUMENTATION, false, modules).addPreamble().add(outline);
  const measure = spanMeasurer(text);
  const parametersOf = ({ item: { entity }, tokens }: ListedItem): Dictionary[] => {
    if (entity.kind !== "callable" || entity.form === "case") return [];
    const types = tokens.filter(({ tag }) => tag === "decl.var.parameter.type");
    const outermost = types.filter(
      (type) => !types.some((other) => other !== type && other.pos <= type.pos && type.end <= other.end),
    );
    return entity.parameters.map((parameter, index) => {
      const { pos, end } = outermost[index];
      // `@escaping` stands outside the type's tag, and inside its range.
      const attributes = /(@\w+ )*$/.exec(text.slice(text.lastIndexOf(": ", pos), pos))![0];
      return keyed({ ...describeParameter(parameter), ...measure({ pos: pos - attributes.length, end }) });
    });
  };
  const entityOf = (listed: ListedItem): Dictionary =>
    keyed({
      ...describeItem(listed.item, { root, compiled: true }),
      ...measure(listed),
      entities: [...parametersOf(listed), ...listed.members.map(entityOf)],
    });
  // Here a module's name is only colored.
  const named = tokens.map((token) => (token.entity?.kind === "module" ? { ...token, entity: undefined } : token));
  return keyed({ sourcetext: text, annotations: annotationsOf(text, named, true), entities: items.map(entityOf) });
}
