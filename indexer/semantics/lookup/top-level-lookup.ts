import type { ModuleSelector } from "../../syntax/tree.js";
import { type Declared, isImported } from "../model/entities.js";
import type { FileNames } from "../model/imported-names.js";
import type { FileUnit, Module } from "../model/modules.js";
import type { Scope } from "../model/scope.js";
import { isAccessible } from "./access.js";
import { isUnavailableIn } from "./availability.js";

/** All top-level declarations of this name that a scope can see, those that shadow before those that they shadow. */
export function lookupTopLevel(name: string, { file, region }: Scope): readonly Declared[] {
  const names = file.namesIn(region);
  return names.lookups.get(name) ?? findTopLevel(name, file, names);
}

function findTopLevel(name: string, file: FileUnit, names: FileNames): readonly Declared[] {
  const found = [...file.module.topLevel(name), ...names.imported.find(name)].filter((entity) =>
    isAccessible(entity, file),
  );
  if (found.length > 1)
    found.sort(
      (a, b) =>
        Number(isUnavailableIn(a, file.module)) - Number(isUnavailableIn(b, file.module)) ||
        compareShadowing(a, b, file),
    );
  // Several modules may include one header.
  const distinct = found.filter(
    ({ head: { usr }, file }) => !usr || file === found.find((each) => each.head.usr === usr)?.file,
  );
  names.lookups.set(name, distinct);
  return distinct;
}

/** Negative where `a` hides a `b` of the same signature. */
export function compareShadowing(a: Declared, b: Declared, file: FileUnit): number {
  if (a.module === b.module)
    return Number(b.file === file) - Number(a.file === file) || Number(isImported(a)) - Number(isImported(b));
  // An SDK's alias of another module's type, as Foundation's `Published` is, hides nothing: the first import wins.
  if (a.origin === "outline" && b.origin === "outline" && (a.kind === "alias") !== (b.kind === "alias")) return 0;
  const imports = (importer: Module, imported: Module): boolean => importer.view.reaches(imported);
  return (
    Number(b.module === file.module) - Number(a.module === file.module) ||
    Number(a.module.isStandard) - Number(b.module.isStandard) ||
    Number(isScopedImport(b, file)) - Number(isScopedImport(a, file)) ||
    Number(imports(b.module, a.module)) - Number(imports(a.module, b.module)) ||
    Number(a.module.name === "_Concurrency") - Number(b.module.name === "_Concurrency")
  );
}

function isScopedImport(entity: Declared, file: FileUnit): boolean {
  return file.namesIn(undefined).imports.some(({ module, only }) => module === entity.module && only === entity.name);
}

export function lookupModule(name: string, { file, region }: Scope): Module | undefined {
  if (name === file.module.name) return file.module;
  // Under `-parse-stdlib`, `Builtin` needs no import.
  return (
    file.namesIn(region).imported.modules.get(name) ??
    (name === "Builtin" ? file.module.program.sdkModule(name) : undefined)
  );
}

/** `Module::name`, where no other declaration can hide the module (SE-0491). */
export function lookupSelected(selector: ModuleSelector, name: string, scope: Scope): readonly Declared[] {
  const module = lookupModule(selector.name, scope);
  return module ? lookupInModule(module, name, scope.file) : [];
}

/** Whether `base.Module::name` can mean this member: the module declares it, or exports one that does. */
export function isSelectedBy(selector: ModuleSelector, member: Declared, scope: Scope): boolean {
  const module = lookupModule(selector.name, scope);
  const modules = new Set(module ? [module] : []);
  for (const each of modules) for (const exported of each.exports) modules.add(exported.module);
  return modules.has(member.module);
}

/** `Module.name`: what the module declares, or else what it exports. */
export function lookupInModule(module: Module, name: string, file: FileUnit): readonly Declared[] {
  const own = module.topLevel(name);
  if (own.length === 1 && own[0].kind !== "callable" && isAccessible(own[0], file)) return own;
  return lookupInExports(module, name, file);
}

function lookupInExports(module: Module, name: string, file: FileUnit): readonly Declared[] {
  const modules = new Set([module]);
  const found: Declared[] = [];
  for (const each of modules) {
    found.push(...each.topLevel(name).filter((entity) => isAccessible(entity, file)));
    if (found.some((entity) => entity.kind !== "callable")) break;
    for (const exported of each.exports) modules.add(exported.module);
  }
  return found;
}

export function lookupMacros(name: string, scope: Scope, selector?: ModuleSelector): readonly Declared[] {
  return (selector ? lookupSelected(selector, name, scope) : lookupTopLevel(name, scope)).filter(
    (each) => each.kind === "callable" && each.form === "macro",
  );
}
