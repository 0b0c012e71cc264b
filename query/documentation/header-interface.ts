/** A C or Objective-C header as Swift sees it. */
import type { Declared } from "../../indexer/semantics/model/entities.js";
import type { FileUnit } from "../../indexer/semantics/model/modules.js";
import { activeMembers, isUnavailable } from "../analysis/front-end.js";
import { INTERFACE } from "../printing/style.js";
import { Listing } from "./listing.js";
import type { Item } from "./outline.js";
import { isRefinedForSwift } from "./visibility.js";

/** In the header's order. A header that Swift does not import is shown as it would be. */
export function headerInterface(file: FileUnit, style = INTERFACE): Listing {
  const itemsOf = (entity: Declared): Item[] => {
    if (isUnavailable(entity) || isRefinedForSwift(entity) || entity.attribute("_implicit")) return [];
    if (entity.kind !== "nominal" && entity.kind !== "extension") return [{ entity }];
    const members = activeMembers(entity).flatMap(itemsOf);
    return entity.kind === "extension" && members.length + entity.syntax.inherited.length === 0
      ? []
      : [{ entity, members }];
  };
  const items = [...file.declared.values()].flat().flatMap(itemsOf);
  return new Listing({ ...style, namesModules: false }, true).addImports(file).add(items);
}
