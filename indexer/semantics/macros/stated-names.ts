/** The members that macros which we do not model may add to a type, as far as their declarations tell. */
import type { Attribute, Declaration } from "../../syntax/tree.js";
import { classChain } from "../declarations/inheritance.js";
import { contextsOf } from "../lookup/extensions.js";
import { nominalsNamedBy } from "../lookup/nominal-names.js";
import { declare } from "../model/declare.js";
import type { Declared, Nominal, TypeContext } from "../model/entities.js";
import type { Module } from "../model/modules.js";
import { innerScope } from "../model/scope.js";
import { NONE } from "../model/types.js";
import type { NominalView } from "../model/view.js";
import { attachedMacros, macrosNamed, macrosOn, rolesOfKind } from "./attached.js";
import { activeMembersOf, propertyOf, quoted } from "./model.js";
import { declarationsFrom } from "./quote.js";
import type { MacroRole } from "./roles.js";

interface StatedNames {
  context: TypeContext;
  /** Each with the place of the macro's use. */
  places: Map<string, number>;
  /** A macro may add any name, or is not known at all. */
  isArbitrary: boolean;
  declared: Map<string, readonly Declared[]>;
}

/** The type of a member that is known by its name alone. */
const STATED_TYPE = "__MacroMember";

/** Whether a macro may give the type a member of this name that we cannot see. With no name, any member. */
export function mayHaveMacroMember(nominal: Nominal, name: string | undefined, module: Module): boolean {
  const all = statedNamesOf(nominal, module);
  return all.length > 0 && all.some(({ places, isArbitrary }) => isArbitrary || name === undefined || places.has(name));
}

/**
 * For a name that nothing else declares, and a macro says that it does: a member of unknown type at the macro's use.
 * The declaration does not say whether it is static, so there is one of each kind.
 */
export function statedMembers(nominal: Nominal, name: string, module: Module): readonly Declared[] {
  if (name === "init" || name === "subscript") return NONE;
  for (const { context, places, declared } of statedNamesOf(nominal, module)) {
    const pos = places.get(name);
    if (pos === undefined) continue;
    if (!declared.has(name)) {
      const variable = `var ${quoted(name)}: ${STATED_TYPE} { get set }`;
      const nodes = declarationsFrom(`public ${variable}\npublic static ${variable}`, { namePos: pos, pos, end: pos });
      declared.set(
        name,
        nodes.flatMap((node) => declare(node, innerScope(context))),
      );
    }
    return declared.get(name)!;
  }
  return NONE;
}

/** Those that the macros of one body or extension name. */
export function allStatedMembers(context: TypeContext, nominal: Nominal): Declared[] {
  const names = [...statedNames(context).places.keys()];
  return names
    .flatMap((name) => statedMembers(nominal, name, context.module))
    .filter(({ parent }) => parent === context);
}

export function isStatedMember(entity: Declared): boolean {
  const type = entity.kind === "variable" ? entity.annotation : undefined;
  return type?.kind === "namedType" && type.name === STATED_TYPE;
}

/** Of the type's bodies and extensions and its superclasses', those to which a macro adds anything. */
function statedNamesOf(nominal: Nominal, module: Module): readonly StatedNames[] {
  return nominal.origin === "swift" ? module.program.memo.cached(collectOfType, module.view.of(nominal)) : NONE;
}

function collectOfType({ nominal, viewer }: NominalView): StatedNames[] {
  return classChain(nominal)
    .flatMap((each) => (each.origin === "swift" ? contextsOf(each, viewer.module) : NONE))
    .map(statedNames)
    .filter(({ places, isArbitrary }) => isArbitrary || places.size > 0);
}

function statedNames(context: TypeContext): StatedNames {
  return context.module.program.memo.cached(collectNames, context);
}

function collectNames(context: TypeContext): StatedNames {
  const stated: StatedNames = { context, places: new Map(), isArbitrary: false, declared: new Map() };
  if (context.origin !== "swift") return stated;
  const add = (roles: MacroRole[], pos: number, base = ""): void => {
    for (const { form, text } of roles.flatMap(({ names }) => names)) {
      if (form === "arbitrary") stated.isArbitrary = true;
      else stated.places.set(form === "named" ? text : form === "prefixed" ? text + base : base + text, pos);
    }
  };
  const { scope, head, name } = context;
  const macros = attachedMacros(head.attributes, scope);
  for (const { attribute, declarations, model } of macros) {
    if (model) continue;
    add(rolesOfKind(declarations, "member", "extension"), attribute.pos, name);
    // It may attach further macros to the members.
    if (rolesOfKind(declarations, "memberAttribute").length) stated.isArbitrary = true;
  }
  const isUnknown = (attribute: Attribute): boolean =>
    attribute.type !== undefined &&
    !macros.some((macro) => macro.attribute === attribute) &&
    nominalsNamedBy(attribute.type, scope).some(({ isMissing }) => isMissing);
  if (head.attributes.some(isUnknown)) stated.isArbitrary = true;

  for (const member of activeMembersOf(context.syntax.members)) {
    for (const { attribute, declarations, model } of macrosOn(member, scope))
      if (!model) add(rolesOfKind(declarations, "peer"), attribute.pos, nameOf(member));
    if (member.kind !== "macroDeclaration") continue;
    const declarations = macrosNamed(member.expansion.name, scope);
    add(rolesOfKind(declarations, "declaration"), member.expansion.pos);
    if (!declarations.length && !/^(warning|error|sourceLocation)$/.test(member.expansion.name))
      stated.isArbitrary = true;
  }
  return stated;
}

function nameOf(member: Declaration): string {
  if (member.kind === "enumCase") return member.elements.at(0)?.name ?? "";
  return "name" in member ? member.name : (propertyOf(member)?.name ?? "");
}
