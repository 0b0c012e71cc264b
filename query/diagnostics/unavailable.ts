/** Uses of what `@available` makes unavailable. */
import { type Declared, type Entity, fullName, isTypeEntity } from "../../indexer/semantics/model/entities.js";
import type { Scope } from "../../indexer/semantics/model/scope.js";
import type { Node } from "../../indexer/syntax/children.js";
import type { Attribute, MemberExpression, NameExpression, NamedTypeNode, Span } from "../../indexer/syntax/tree.js";
import { isUnavailable, nominalOf } from "../analysis/front-end.js";
import { isUnavailableIn } from "../analysis/unseen-names.js";
import { mayTakeArguments, scopesOf } from "./candidates.js";
import { type Finding, nameSpan } from "./findings.js";
import { allInitializers, allMeanings } from "./meanings.js";
import type { Subject } from "./subject.js";

/** On any platform, or in any version. */
export function mayBeUnavailable(attributes: readonly Attribute[]): boolean {
  return attributes.some(
    ({ name, argumentText = "" }) => name === "available" && /\b(unavailable|obsoleted)\b/.test(argumentText),
  );
}

export function unavailableValue(subject: Subject, node: NameExpression | MemberExpression): Finding | undefined {
  const { checked, code, types } = subject;
  const parent = code.parentOf(node);
  const call = parent?.kind === "call" && parent.callee === node ? parent : undefined;
  const scope = types.scopeOf(node);
  if (!scope || checked.tree.casePatterns.has(node)) return undefined;
  const chosen = [checked.tree.references.get(node)?.entity, call && checked.calleeOf(call)?.entity];
  const entity = chosen.find((each): each is Declared => isForbidden(each, scope));
  if (!entity || isExempt(subject, node, scope)) return undefined;
  const meanings = allMeanings(subject, node);
  const rivals =
    meanings && call && !isTypeEntity(entity) ? (allInitializers(subject, node, meanings) ?? meanings) : meanings;
  if (!rivals?.includes(entity)) return undefined;
  if (rivals.some((each) => !isForbidden(each, scope) && (!call || mayTakeArguments(each, call)))) return undefined;
  return findingFor(entity, nameSpan(checked.text, node.kind === "name" ? node.pos : node.namePos, node.name));
}

export function unavailableType(subject: Subject, node: NamedTypeNode): Finding | undefined {
  const { checked, unseen } = subject;
  const [entity, scope] = [checked.typeNames.get(node), checked.scopeOf(node)];
  if (!scope || !isForbidden(entity, scope) || node.name !== entity.name || isExempt(subject, node, scope))
    return undefined;
  if (entity.module !== scope.file.module && unseen.mayDeclare(node.name)) return undefined;
  return findingFor(entity, nameSpan(checked.text, node.namePos, node.name));
}

function isForbidden(entity: Entity | null | undefined, { file }: Scope): entity is Declared {
  if (!entity || entity.kind === "module" || (entity.origin !== "swift" && entity.origin !== "catalog")) return false;
  // What Swift 5 made obsolete is still there in the mode of Swift 4.
  if (file.module.input?.conditions.languageMode === 4) return false;
  return isUnavailableIn(entity, file.module);
}

/** Code that is itself unavailable may use what is. */
function isExempt({ code }: Subject, node: Node, scope: Scope): boolean {
  const headsOf = (each: Node): { attributes: Attribute[] }[] => {
    if (each.kind === "variable") return [each, ...each.bindings.flatMap(({ accessors }) => accessors)];
    return "accessors" in each ? [each, ...each.accessors] : "attributes" in each ? [each] : [];
  };
  const around = [...code.ancestorsOf(node)];
  return (
    (around.length === 1 && around[0].kind === "extension") ||
    around.flatMap(headsOf).some(({ attributes }) => mayBeUnavailable(attributes)) ||
    [...scopesOf(scope)].some(({ opens }) => opens?.kind === "extension" && isInUnavailableType(nominalOf(opens)))
  );
}

function isInUnavailableType(entity: Declared): boolean {
  const { head, context } = entity;
  if (mayBeUnavailable(head.attributes)) return true;
  return !!context && (mayBeUnavailable(context.head.attributes) || isInUnavailableType(nominalOf(context)));
}

function findingFor(entity: Declared, at: Span): Finding {
  const texts = [entity, entity.context]
    .flatMap((each) => each?.head.attributes ?? [])
    .filter((each) => mayBeUnavailable([each]));
  const argument = (label: string): string | undefined =>
    new RegExp(`\\b${label}:\\s*"((?:[^"\\\\\\n]|\\\\.)+)"`).exec(texts.at(0)?.argumentText ?? "")?.[1];
  const [renamed, reason] = [argument("renamed"), argument("message")];
  const where = isUnavailable(entity) ? "" : " on this platform";
  const state = renamed ? `has been renamed to '${renamed}'` : `is unavailable${where}`;
  const message = `'${fullName(entity)}' ${state}${reason ? `: ${reason}` : ""}`;
  const [, base, labels = ""] = /^(\w+)(\(.*\))?$/.exec(renamed ?? "") ?? [];
  const keepsLabels =
    base && entity.name !== "init" && ["", fullName(entity).slice(entity.name.length)].includes(labels);
  const fix = keepsLabels
    ? { title: `Change to '${base}'`, isPreferred: false, edits: [{ ...at, text: base }] }
    : undefined;
  return { at, code: "unavailable", message, fix };
}
