/** `@Presents`, of the Composable Architecture: `$name` is the property as a `PresentationState`. */
import { type MacroModel, from, quoted } from "../model.js";

export const PRESENTS: MacroModel = {
  name: "Presents",
  modules: ["ComposableArchitecture"],
  peers(site, { name, namePos, declaration, type }) {
    if (type?.kind !== "optionalType") return "";
    const variable = (access: string, prefix: string): string =>
      `${from(namePos, declaration)} ${access} var ${quoted(prefix + name)}: PresentationState<${site.text(type.base)}> { get set }`;
    return `${variable(declaration.access ?? "", "$")}\n${variable("private", "_")}`;
  },
};
