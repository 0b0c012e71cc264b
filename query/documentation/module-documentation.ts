/** A module's documentation: its declarations, with the members that each type gains. */
import type { Module } from "../../indexer/semantics/model/modules.js";
import { INTERFACE } from "../printing/style.js";
import { Listing } from "./listing.js";
import { type Item, Outline } from "./outline.js";
import { Visibility } from "./visibility.js";

/** `modules` are shown as one. */
export function documentationOutline(modules: readonly Module[]): Outline {
  return new Outline(modules, new Visibility(true), true);
}

/** For people: with doc comments and availability. */
export function documentationText(outline: readonly Item[]): string {
  return new Listing({ ...INTERFACE, access: "none", namesModules: false }, true).add(outline).text;
}
