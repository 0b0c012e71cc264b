/** From a written name, such as `Array.map`, to its declarations. */
import { underlyingType } from "../../indexer/semantics/declarations/type-resolution.js";
import { declaredType } from "../../indexer/semantics/generics/parameters.js";
import { isUnavailable } from "../../indexer/semantics/lookup/availability.js";
import { nominalOf } from "../../indexer/semantics/lookup/extensions.js";
import { lookupInNominal } from "../../indexer/semantics/lookup/member-lookup.js";
import { type Declared, fullName, isRequirement } from "../../indexer/semantics/model/entities.js";
import type { Module } from "../../indexer/semantics/model/modules.js";
import { baseName } from "../../store/names.js";
import type { HasSession } from "./files.js";
import { declarationInModule, originalUsr } from "./usr-search.js";

/** What a USR, or a name such as `Array.map` or `Foundation.URL`, means in the SDK modules that the project imports. */
export async function sdkDeclarations(index: HasSession, target: string): Promise<Declared[]> {
  const { program, texts } = await index.session.compilation();
  const [, path = "", name = target] = /^((?:[\w$\P{ASCII}]+\.)*)(.+)$/su.exec(target.replaceAll("`", "")) ?? [];
  const names = [...path.split(".").slice(0, -1), name];
  const named = names.length > 1 ? program.sdkModule(names[0]) : undefined;
  const isUsr = /^[a-z]:/.test(target);
  const search = (viewer: Module | undefined, path: string[]): Declared[] => {
    const modules = viewer?.view.modules.filter(({ catalog }) => catalog) ?? [];
    if (!isUsr) return viewer ? declarationsNamed(path, modules, viewer) : [];
    return modules.flatMap((module) => declarationInModule(originalUsr(target), module) ?? []).slice(0, 1);
  };
  let found = named ? search(named, names.slice(1)) : [];
  if (!found.length) found = search(program.sdkModule("Swift"), names);
  for (const { id } of texts.project.modules) if (!found.length) found = search(program.sourceModule(id), names);
  return found;
}

/** A path's last name may have labels. Of members, those of the nearest type or protocol that has any. */
export function declarationsNamed(path: readonly string[], modules: readonly Module[], viewer: Module): Declared[] {
  let found: readonly Declared[] = modules.flatMap((module) => module.topLevel(baseName(path[0])));
  for (const name of path.slice(1)) {
    const type = found
      .flatMap((each) =>
        each.kind === "nominal" ? declaredType(each) : each.kind === "alias" ? underlyingType(each) : [],
      )
      .at(0);
    const nominal =
      type?.kind === "nominal" ? type.decl : type?.kind === "existential" ? type.protocols.at(0) : undefined;
    found = nominal ? lookupInNominal(nominal, baseName(name), viewer) : [];
  }
  const last = path[path.length - 1];
  const matching = found.filter(
    (each) =>
      modules.includes(each.module) && !isUnavailable(each) && (last === baseName(last) || fullName(each) === last),
  );
  const holder = (entity: Declared): unknown =>
    [entity.context && nominalOf(entity.context).id, isRequirement(entity)].join();
  return matching.filter((each) => holder(each) === holder(matching[0]));
}
