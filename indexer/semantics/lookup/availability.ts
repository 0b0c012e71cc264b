import type { Attribute } from "../../syntax/tree.js";
import type { Declared } from "../model/entities.js";
import type { Module } from "../model/modules.js";

const LANGUAGE_VERSION = 5.1;
const verdicts = new Map<string, boolean>();

/** Unavailable on every platform, or obsoleted in the language. What holds for one platform only is ignored. */
export function isUnavailable(entity: Declared): boolean {
  return (entity.isUnavailable ??=
    entity.head.attributes.some(saysUnavailable) ||
    (entity.parent.kind === "extension" && isUnavailable(entity.parent)));
}

function saysUnavailable({ name, argumentText }: Attribute): boolean {
  if (name !== "available" || !argumentText) return false;
  let verdict = verdicts.get(argumentText);
  if (verdict === undefined) {
    const text = argumentText.replace(/"(?:[^"\\]|\\[^])*"/g, "");
    const obsoleted = /^\s*swift\b[^]*\bobsoleted:\s*(\d+(?:\.\d+)?)/.exec(text);
    verdict = obsoleted ? Number(obsoleted[1]) <= LANGUAGE_VERSION : /^\s*\*\s*,[^]*\bunavailable\b/.test(text);
    verdicts.set(argumentText, verdict);
  }
  return verdict;
}

/** Also unavailable on the platform of the module that uses it. */
export function isUnavailableIn(entity: Declared, user: Module): boolean {
  if (isUnavailable(entity)) return true;
  if (!user.targetsApple) return false;
  const text = `${user.target?.platform}, unavailable`;
  for (let each: Declared | undefined = entity; each; each = each.context)
    for (const { argumentText } of each.head.attributes) if (argumentText?.startsWith(text)) return true;
  return false;
}
