/** What can be named with no qualifier: locals, the members of the types around, and globals. */
import {
  type Declared,
  type TypeContext,
  fullName,
  isInitializer,
  isTypeEntity,
} from "../../indexer/semantics/model/entities.js";
import type { FileUnit, Module } from "../../indexer/semantics/model/modules.js";
import type { Scope } from "../../indexer/semantics/model/scope.js";
import { hasInstanceSelf, nominalOf, ownGenericParams, selfTypeOf } from "../analysis/front-end.js";
import { isInstanceMember, membersOfType } from "../analysis/members.js";
import { isVisible } from "../analysis/visibility.js";
import { baseType, contextOf } from "./after-dot.js";
import { itemKind } from "./declarations.js";
import { type CompletionItem, plainItem } from "./item.js";
import type { ItemsOfModule } from "./module-items.js";
import type { Offers } from "./offers.js";

export function offerNearbyNames(offers: Offers, onlyTypes: boolean): void {
  const hidden = new Set<string>();
  const offerLocal = (entity: Declared): void => {
    if (hidden.has(fullName(entity)) || (onlyTypes && !isTypeEntity(entity)) || !isVisible(entity, offers.scope))
      return;
    if (entity.kind === "genericParam" && (entity.implicit || entity.name === "Self")) return;
    if (entity.kind !== "callable") hidden.add(fullName(entity));
    offers.declaration(entity, { form: "name" }, () => ({ context: "local" }));
  };
  let isInnermostType = true;
  for (let scope: Scope | undefined = offers.scope; scope; scope = scope.parent) {
    const { locals, opens } = scope;
    locals?.forEach(offerLocal);
    if (!opens) continue;
    const isType = opens.kind === "nominal" || opens.kind === "extension";
    ownGenericParams(isType ? nominalOf(opens) : opens).forEach(offerLocal);
    if (!isType) continue;
    const hasInstance = isInnermostType && hasInstanceSelf(offers.scope.owner);
    const isReachable = (entity: Declared): boolean =>
      isInstanceMember(entity) === hasInstance ||
      (!!offers.options.likeSourceKit && isInnermostType && entity.kind === "callable" && isInstanceMember(entity));
    const wanted = (entity: Declared): boolean =>
      !hidden.has(fullName(entity)) &&
      (isTypeEntity(entity) || (!onlyTypes && !isInitializer(entity) && isReachable(entity)));
    offerMembersAround(offers, opens, wanted, isInnermostType);
    isInnermostType = false;
  }
}

function offerMembersAround(
  offers: Offers,
  context: TypeContext,
  wanted: (entity: Declared) => boolean,
  isInnermost: boolean,
): void {
  const base = baseType(offers, offers.env.reduce(selfTypeOf(context)));
  for (const member of membersOfType(base.type, offers.scope, wanted)) {
    const { entity, requirement } = member;
    const keepsSelf = offers.options.likeSourceKit && entity.context && nominalOf(entity.context).isProtocol;
    offers.declaration(entity, { base: keepsSelf ? undefined : base, form: "name", requirement }, () => ({
      context: isInnermost ? contextOf(member) : "otherclass",
    }));
  }
}

const TYPE_KINDS = /^decl\.(struct|class|enum|protocol|actor|typealias)$/;

/** A macro is named only after `#` or `@`. */
type Wanted = "names" | "types" | "macros";

function isWanted(kind: string, wanted: Wanted): boolean {
  return wanted === "types" ? TYPE_KINDS.test(kind) : (kind === "decl.macro") === (wanted === "macros");
}

/** A module's own declarations are described afresh, as are those that `@testable` opens. */
async function offerTopLevel(
  offers: Offers,
  module: Module,
  only: string | undefined,
  wanted: Wanted,
  cache: ItemsOfModule,
): Promise<void> {
  const { scope } = offers;
  const isOwn = module === scope.file.module;
  const context = isOwn ? "thismodule" : "othermodule";
  if (isOwn || only !== undefined || scope.file.imports.some((each) => each.module === module && each.testable)) {
    for (const name of only === undefined ? module.topLevelNames() : [only])
      for (const entity of module.topLevel(name))
        if (isWanted(itemKind(entity), wanted) && isVisible(entity, scope, true))
          offers.declaration(entity, { form: "name" }, () => ({ context }));
    return;
  }
  for (const item of await cache(module)) if (isWanted(item.text.kind, wanted)) offers.cached(item, context);
}

export async function offerGlobals(offers: Offers, wanted: Wanted, cache: ItemsOfModule): Promise<void> {
  const { file, region } = offers.scope;
  const { imports } = file.namesIn(region);
  await offerTopLevel(offers, file.module, undefined, wanted, cache);
  for (const { module, only } of imports) await offerTopLevel(offers, module, only, wanted, cache);
  if (wanted === "macros") return;
  for (const { name } of new Set([file.module, ...imports.map(({ module }) => module)])) offers.add(moduleItem(name));
}

/** What a module declares, and what it exports. */
export async function offerModuleMembers(
  offers: Offers,
  module: Module,
  wanted: Wanted,
  cache: ItemsOfModule,
): Promise<void> {
  const modules = new Set([module]);
  for (const each of modules) {
    await offerTopLevel(offers, each, undefined, wanted, cache);
    for (const exported of each.exports) if (exported.only === undefined) modules.add(exported.module);
  }
}

export function importItems(file: FileUnit, moduleNames: readonly string[]): CompletionItem[] {
  const imported = new Set(file.namesIn(undefined).imports.map(({ module }) => module.name));
  return [...new Set(moduleNames)]
    .filter((name) => name !== file.module.name && !name.startsWith("_"))
    .sort()
    .map((name) => ({ ...moduleItem(name), notRecommended: imported.has(name) ? "redundant-import" : undefined }));
}

function moduleItem(name: string): CompletionItem {
  return plainItem("decl.module", name, "Module", "none", "unknown");
}
