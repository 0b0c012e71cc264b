import { compareVersions } from "../../syntax/compilers.js";
import type { Attribute } from "../../syntax/tree.js";
import type { Declared, Entity } from "../model/entities.js";
import type { Module } from "../model/modules.js";
import type { Scope } from "../model/scope.js";
import { nominalOf } from "./extensions.js";

const LANGUAGE_VERSION = 5.1;
const ANY_VERSION = "0";
const verdicts = new Map<string, boolean>();

/** Unavailable on every platform, or obsoleted in the language. What holds for one platform only is ignored. */
export function isUnavailable(entity: Declared): boolean {
  return (entity.isUnavailable ??=
    entity.head.attributes.some(saysUnavailable) ||
    (entity.parent.kind === "extension" && isUnavailable(entity.parent)));
}

export function saysUnavailable({ name, argumentText }: Attribute): boolean {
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

/** Also unavailable on the platform of the module that uses it, or obsoleted by its deployment target. */
export function isUnavailableIn(entity: Declared, user: Module): boolean {
  if (isUnavailable(entity)) return true;
  if (user.input && !user.targetsApple) return false;
  for (let each: Declared | undefined = entity; each; each = each.context) {
    const { attributes } = each.head;
    for (let i = 0; i < attributes.length; i++) if (withdraws(attributes[i].argumentText, user)) return true;
  }
  return false;
}

function withdraws(text: string | undefined, { target, input }: Module): boolean {
  if (!target || !text?.startsWith(target.platform) || text[target.platform.length] !== ",") return false;
  const [, isUnavailable, obsoleted] = /^\w+,(?:\s*(unavailable)\b|[^"]*\bobsoleted:\s*(\d[\d.]*))/.exec(text) ?? [];
  const deployed = input?.conditions.deploymentTarget;
  return !!isUnavailable || (!!obsoleted && !!deployed && compareVersions(obsoleted, deployed) <= 0);
}

/** The version of this platform that `iOS 17, *` or `iOS, introduced: 17` names. */
function introducedIn(platform: string, text: string): string | undefined {
  if (!text.includes(platform)) return undefined;
  return new RegExp(`\\b${platform}(?:\\s+|\\s*,[^"]*\\bintroduced:\\s*)(\\d[\\d.]*)`).exec(text)?.[1];
}

/** The latest version that a declaration, or one around it, says that it needs. */
function requiredVersion(entity: Entity, platform: string): string {
  if (entity.kind === "module") return ANY_VERSION;
  if (entity.introduced?.platform === platform) return entity.introduced.version;
  let version = requiredVersion(entity.kind === "accessor" ? entity.storage : entity.parent, platform);
  for (const { name, argumentText } of entity.head.attributes) {
    const stated = name === "available" && argumentText ? introducedIn(platform, argumentText) : undefined;
    if (stated && compareVersions(stated, version) > 0) version = stated;
  }
  entity.introduced = { platform, version };
  return version;
}

/** Whether it is newer than the deployment target, and no `@available` or `#available` around the use allows it. */
export function isTooNew(entity: Declared, from: Scope): boolean {
  const { platform, deploymentTarget } = from.file.module.input?.conditions ?? {};
  if (!platform || !deploymentTarget || (!entity.head.attributes.length && !entity.context?.head.attributes.length))
    return false;
  const required = requiredVersion(entity, platform);
  if (required === ANY_VERSION) return false;
  const allows = (version: string | undefined): boolean =>
    version !== undefined && compareVersions(version, required) >= 0;
  if (allows(deploymentTarget) || allows(requiredVersion(from.owner, platform))) return false;
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    if (scope.available && allows(introducedIn(platform, scope.available))) return false;
    if (scope.opens?.kind === "extension" && allows(requiredVersion(nominalOf(scope.opens), platform))) return false;
  }
  return true;
}
