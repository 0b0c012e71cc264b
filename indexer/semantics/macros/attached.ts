/** Which of a declaration's attributes are macros, and which of those we model. */
import type { Attribute, Declaration } from "../../syntax/tree.js";
import { lookupMacros, lookupTopLevel } from "../lookup/top-level-lookup.js";
import type { Callable } from "../model/entities.js";
import type { Scope } from "../model/scope.js";
import { NONE } from "../model/types.js";
import type { MacroModel } from "./model.js";
import { MODELS } from "./models/index.js";
import { type MacroRole, rolesOf } from "./roles.js";

export interface AttachedMacro {
  attribute: Attribute;
  /** Its overloads, which all have the roles of one macro. Empty where its module is missing. */
  declarations: readonly Callable[];
  model: MacroModel | undefined;
}

/** Only a source file's: an SDK's interface already holds what its macros expand to. */
export function attachedMacros(attributes: readonly Attribute[], scope: Scope): readonly AttachedMacro[] {
  let found: readonly AttachedMacro[] = NONE;
  for (const attribute of scope.file.origin === "swift" ? attributes : NONE) {
    const macro = attribute.type && macroNamedBy(attribute, scope);
    if (macro) found = [...found, macro];
  }
  return found;
}

export function macrosOn(declaration: Declaration, scope: Scope): readonly AttachedMacro[] {
  return "attributes" in declaration ? attachedMacros(declaration.attributes, scope) : NONE;
}

export function macrosNamed(name: string, scope: Scope): readonly Callable[] {
  return lookupMacros(name, scope) as readonly Callable[];
}

function macroNamedBy(attribute: Attribute, scope: Scope): AttachedMacro | undefined {
  const model = MODELS.get(attribute.name);
  const declarations = macrosNamed(attribute.name, scope).filter((macro) => macro.attribute("attached"));
  if (declarations.length) {
    const isModelled = model?.modules.includes(declarations[0].module.name);
    return { attribute, declarations, model: isModelled ? model : undefined };
  }
  const { file } = scope;
  const isMissing = (name: string): boolean => !file.module.program.importedModule(name, file.module);
  const isKnownByName =
    model &&
    file.importSyntax.some(({ path: [{ name }] }) => model.modules.includes(name) && isMissing(name)) &&
    !lookupTopLevel(attribute.name, scope).length;
  return isKnownByName ? { attribute, declarations, model } : undefined;
}

export function rolesOfKind(declarations: readonly Callable[], ...kinds: string[]): MacroRole[] {
  return declarations.flatMap(rolesOf).filter(({ kind }) => kinds.includes(kind));
}
