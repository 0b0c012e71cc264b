/** SwiftUI's `@Entry`: the property is kept in the environment, under a key that holds its initial value. */
import { type MacroModel, from, quoted } from "../model.js";

export const ENTRY: MacroModel = {
  name: "Entry",
  modules: ["SwiftUI", "SwiftUICore"],
  peers(site, { name, namePos, declaration, type, initializer }) {
    const typing = type ? `: ${site.text(type)} { get }` : initializer && ` = ${site.text(initializer)}`;
    const members = typing ? `static var defaultValue${typing}` : "";
    return `${from(namePos, declaration)} private struct ${quoted(`__Key_${name}`)} { ${members} }`;
  },
};
