/** `@TaskLocal` (SE-0311): `$name` binds a value for the time of an operation. */
import { type MacroModel, from, isStatic, quoted } from "../model.js";

export const TASK_LOCAL: MacroModel = {
  name: "TaskLocal",
  modules: ["_Concurrency"],
  peers(site, property) {
    const { name, namePos, declaration, type, initializer } = property;
    const modifiers = `${declaration.access ?? ""} ${isStatic(property) ? "static" : ""}`;
    const typing = type
      ? `: _Concurrency::TaskLocal<${site.text(type)}>`
      : ` = _Concurrency::TaskLocal(wrappedValue: ${initializer ? site.text(initializer) : "nil"})`;
    return `${from(namePos, declaration)} ${modifiers} let ${quoted(`$${name}`)}${typing}`;
  },
};
