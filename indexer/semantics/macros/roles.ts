/** What a macro's declaration states of its expansion: `@attached(member, names: named(init))` (SE-0389, SE-0402). */
import type { Callable } from "../model/entities.js";

export interface MacroRole {
  /** `member`, `peer`, `accessor`, `extension`, `declaration` and so on. */
  kind: string;
  /** As written, such as `Observation.Observable`. */
  conformances: string[];
  names: DeclaredName[];
}

/** `text` is a base name, a prefix or a suffix. `overloaded` is a prefix that is empty. */
export interface DeclaredName {
  form: "named" | "prefixed" | "suffixed" | "arbitrary";
  text: string;
}

export function rolesOf(macro: Callable): readonly MacroRole[] {
  return macro.module.program.memo.cached(readRoles, macro);
}

function readRoles(macro: Callable): MacroRole[] {
  return macro.head.attributes.flatMap(({ name, argumentText }) =>
    (name === "attached" || name === "freestanding") && argumentText ? parseRole(argumentText) : [],
  );
}

function parseRole(text: string): MacroRole {
  const [kind, ...items] = splitAtCommas(text.replace(/\/\/.*|\/\*.*?\*\//g, ""));
  const role: MacroRole = { kind, conformances: [], names: [] };
  let list = "";
  for (const item of items) {
    const [, label = list, value] = /^(?:(\w+)\s*:\s*)?(.*)$/s.exec(item)!;
    list = label;
    if (list === "conformances") role.conformances.push(...value.split("&").map((each) => each.trim()));
    else if (list === "names") role.names.push(parseName(value));
  }
  return role;
}

function parseName(text: string): DeclaredName {
  const [, form, name] = /^(named|prefixed|suffixed)\s*\(\s*`?([^`(]*?)`?\s*[()]/.exec(text) ?? [];
  if (form) return { form: form as DeclaredName["form"], text: name };
  return { form: text === "overloaded" ? "prefixed" : "arbitrary", text: "" };
}

/** No list inside an item has a comma: the labels of `named(f(a:b:))` stand side by side. */
function splitAtCommas(text: string): string[] {
  return text
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);
}
