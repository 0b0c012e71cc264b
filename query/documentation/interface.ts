/** A module's public declarations as Swift. */
import type { Declared, Nominal } from "../../indexer/semantics/model/entities.js";
import type { Module } from "../../indexer/semantics/model/modules.js";
import { nominalOf } from "../analysis/front-end.js";
import { INTERFACE } from "../printing/style.js";
import { Listing } from "./listing.js";
import { Outline, outermostType } from "./outline.js";
import { Visibility } from "./visibility.js";

/** `modules` are shown as one. */
export function moduleInterface(modules: readonly Module[], synthesizes = false, style = INTERFACE): Listing {
  return new Listing(style, true, modules)
    .addPreamble()
    .add(new Outline(modules, new Visibility(false), synthesizes).all());
}

/** One type and its extensions. A nested one is named `Outer.Inner`. */
export function typeInterface(
  nominal: Nominal,
  modules: readonly Module[],
  synthesizes = false,
  style = INTERFACE,
): Listing {
  const items = new Outline(modules, new Visibility(false, [nominal]), synthesizes).type(nominal);
  return new Listing(style, true).addNotices([nominal.module]).add(items, { ...style, namesOuterTypes: true });
}

/** The part of its module's interface that has a declaration, even a hidden one: its outermost type, or the globals. */
export function interfaceAround(entity: Declared): { title: string; listing: Listing } {
  const wanted: Declared[] = [];
  for (let each: Declared | undefined = entity; each; each = each.context)
    wanted.push(each, ...(each.kind === "extension" ? [nominalOf(each)] : []));
  const outline = new Outline([entity.module], new Visibility(false, wanted), false);
  const innermost = wanted.find((each) => each.kind === "nominal");
  const top = innermost && outermostType(innermost);
  const items = !top ? outline.globals() : outline.type(top.module === entity.module ? top : innermost);
  const title = top ? (top.module === entity.module ? top : innermost).name : "globals";
  return { title, listing: new Listing(INTERFACE, true).addNotices([entity.module]).add(items) };
}
