import { macroExtensions } from "../macros/expansion.js";
import type { Extension, Nominal, TypeContext } from "../model/entities.js";
import { type Module, append } from "../model/modules.js";
import { nominalsNamedBy, spelledName } from "./nominal-names.js";
import { NONE } from "../model/types.js";

/** The type that a context declares or extends. */
export function nominalOf(context: TypeContext): Nominal {
  if (context.kind === "nominal") return context;
  if (!context.extended && context.module.input) bindExtensions(context.module);
  return (context.extended ??= resolveExtended(context) ?? standInFor(context));
}

function resolveExtended(extension: Extension): Nominal | undefined {
  const nominal = nominalsNamedBy(extension.syntax.extended, extension.scope).at(0);
  return nominal?.isMissing ? undefined : nominal;
}

function standInFor(extension: Extension): Nominal {
  const named = nominalsNamedBy(extension.syntax.extended, extension.scope).at(0);
  return named ?? extension.module.program.standIn(spelledName(extension.syntax.extended));
}

/** An extension may name a type that another one declares, so binding repeats while it makes progress. */
function bindExtensions(module: Module): void {
  if (module.extensionsBound) return;
  module.extensionsBound = true;
  const bind = (extension: Extension, nominal: Nominal | undefined): boolean => {
    if (nominal) append(module.extensionsByNominal, (extension.extended = nominal), extension);
    return nominal !== undefined;
  };
  let waiting = module.writtenExtensions;
  for (let count = Infinity; waiting.length < count;) {
    count = waiting.length;
    waiting = waiting.filter((extension) => !bind(extension, resolveExtended(extension)));
  }
  for (const extension of waiting) bind(extension, standInFor(extension));
  for (const extensions of module.extensionsByNominal.values()) extensions.sort((a, b) => a.id - b.id);
}

/** One module's extensions of a type. While that module's are being bound, those bound so far. */
export function extensionsIn(module: Module, nominal: Nominal): readonly Extension[] {
  if (module.input) {
    bindExtensions(module);
    return module.extensionsByNominal.get(nominal) ?? NONE;
  }
  if (nominal.module.input || nominal.isMissing) return NONE;
  let found = module.extensionsByNominal.get(nominal);
  if (!found) {
    module.extensionsByNominal.set(nominal, []);
    found = module.catalogExtensionsNamed(nominal.name).filter((extension) => nominalOf(extension) === nominal);
    module.extensionsByNominal.set(nominal, found);
  }
  return found;
}

/** The type's own body, then its extensions that a module can see: those of the type's own module first. */
export function contextsOf(nominal: Nominal, module: Module): readonly TypeContext[] {
  const view = module.view.of(nominal);
  if (view.contexts) return view.contexts;
  const contexts: TypeContext[] = [nominal, ...extensionsIn(nominal.module, nominal), ...macroExtensions(nominal)];
  for (const other of module.view.modulesExtending(nominal.name)) {
    if (other !== nominal.module) contexts.push(...extensionsIn(other, nominal));
  }
  return (view.contexts = contexts);
}

/** The protocol of which a context is the body or an extension. */
export function protocolOf(context: TypeContext | undefined): Nominal | undefined {
  const nominal = context && nominalOf(context);
  return nominal?.isProtocol ? nominal : undefined;
}
