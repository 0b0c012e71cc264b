/** SwiftData's `@Query`: the property reads the `Query` in `_name`, which an initializer may replace. */
import { type MacroModel, from, quoted } from "../model.js";

export const QUERY: MacroModel = {
  name: "Query",
  modules: ["_SwiftData_SwiftUI", "SwiftData"],
  peers(site, { name, namePos, declaration, type }) {
    if (!type) return "";
    const element = type.kind === "arrayType" ? site.text(type.base) : `${site.text(type)}.Element`;
    return `${from(namePos, declaration)} var ${quoted(`_${name}`)}: Query<${element}, ${site.text(type)}> { get set }`;
  },
};
