/**
 * What attached macros add to a program, without running any.
 *
 * A macro that we model (`models/`) gives declarations, which become ordinary nodes beside the written ones. Of any
 * other macro we know what its declaration states: its conformances here, and its names in `stated-names.ts`.
 * All of it is worked out from syntax and top-level names, so a member table can ask for it while it is being built.
 */
import type { Attribute, Declaration, ExtensionDeclaration, NominalDeclaration } from "../../syntax/tree.js";
import { nominalsNamedBy } from "../lookup/nominal-names.js";
import { declare } from "../model/declare.js";
import {
  type Declared,
  type Nominal,
  type TypeContext,
  type Variable,
  EMPTY_HEAD,
  Extension,
} from "../model/entities.js";
import { Scope } from "../model/scope.js";
import { NONE } from "../model/types.js";
import { type AttachedMacro, attachedMacros, macrosOn, rolesOfKind } from "./attached.js";
import { type Site, TRACKED, propertyOf } from "./model.js";
import { type Place, attributesFrom, declarationsFrom, typeFrom } from "./quote.js";

/** What the macros on a type do to its body. */
export interface BodyExpansion {
  members: readonly Declaration[];
  /** The member with the attributes that the macros put on it. */
  attributed(member: Declaration): Declaration;
}

export function expandBody(context: TypeContext): BodyExpansion | undefined {
  if (context.kind !== "nominal") return undefined;
  const macros = attachedMacros(context.head.attributes, context.scope).filter(({ model }) => model);
  if (!macros.length) return undefined;
  const sites = macros.map((macro) => ({ model: macro.model!, site: siteOf(context.syntax, macro, context.scope) }));
  return {
    members: sites.flatMap(({ model, site }) => declarationsFrom(model.members?.(site) ?? "", placeOf(site))),
    attributed(member) {
      const text = sites.flatMap(({ model, site }) => model.memberAttributes?.(site, member) ?? []).join(" ");
      return text && "attributes" in member
        ? { ...member, attributes: [...member.attributes, ...attributesFrom(text)] }
        : member;
    },
  };
}

/** The declarations that the macros on this one put beside it. */
export function expandPeers(declaration: Declaration, scope: Scope): readonly Declaration[] {
  const macros = declaration.kind === "variable" ? macrosOn(declaration, scope) : NONE;
  const property = macros.length ? propertyOf(declaration) : undefined;
  if (!property) return NONE;
  return macros.flatMap((macro) => {
    const site = siteOf(property.declaration, macro, scope);
    return declarationsFrom(macro.model?.peers?.(site, property) ?? "", placeOf(site));
  });
}

/** Those of a global variable, which are in no table: `$name` is looked for through `name`. */
export function globalPeers(variable: Variable): readonly Declared[] {
  return variable.module.program.memo.cached(declareGlobalPeers, variable);
}

function declareGlobalPeers({ head, scope }: Variable): readonly Declared[] {
  return "kind" in head ? expandPeers(head as Declaration, scope).flatMap((peer) => declare(peer, scope)) : NONE;
}

/** An extension for each macro that adds conformances. Its place is the macro's attribute. */
export function macroExtensions(nominal: Nominal): readonly Extension[] {
  if (!nominal.head.attributes.length || nominal.origin !== "swift") return NONE;
  return nominal.module.program.memo.cached(declareExtensions, nominal);
}

function declareExtensions(nominal: Nominal): Extension[] {
  const { file, region } = nominal;
  return attachedMacros(nominal.head.attributes, nominal.scope).flatMap((macro) => {
    const protocols = addedProtocols(nominal, macro);
    if (!protocols.length) return [];
    const { pos, end } = placeOf({ declaration: nominal.syntax, attribute: macro.attribute });
    const extended = { ...typeFrom("_")!, kind: "placeholderType" as const, pos, end };
    const body = { inherited: [], where: [], members: [], lazyMembers: undefined, openPos: -1 };
    const syntax: ExtensionDeclaration = { ...EMPTY_HEAD, ...body, kind: "extension", extended, isExpanded: true };
    const extension = new Extension(syntax, new Scope(file.scope, file, file.module, region, undefined, undefined));
    return Object.assign(extension, { extended: nominal, inherited: protocols });
  });
}

/** A macro adds no conformance that the type states itself (SE-0402). */
function addedProtocols(nominal: Nominal, macro: AttachedMacro): Nominal[] {
  const { declarations, model } = macro;
  const modelled = model?.conformances?.(siteOf(nominal.syntax, macro, nominal.scope));
  const lastName = (text: string): string => text.slice(text.lastIndexOf(".") + 1);
  const names = declarations.length
    ? rolesOfKind(declarations, "extension").flatMap(({ conformances }) => conformances)
    : (modelled ?? []);
  const stated = nominal.syntax.inherited.flatMap((node) => nominalsNamedBy(node, nominal.scope));
  const protocols = names
    .filter((name) => modelled?.includes(lastName(name)) ?? true)
    .flatMap((name) => typeFrom(name) ?? [])
    .flatMap((node) => nominalsNamedBy(node, (declarations.at(0) ?? nominal).scope));
  return [...new Set(protocols)].filter((protocol) => !stated.includes(protocol));
}

/**
 * Whether a macro gives the variable a getter. An `initialized` one has an `init` accessor too, and so takes its
 * initial value, or a memberwise initializer's, as a stored variable does.
 */
export function macroAccessors(variable: Variable): "computed" | "initialized" | undefined {
  if (!variable.head.attributes.length) return undefined;
  if (variable.attribute(TRACKED.slice(1))) return "initialized";
  const macros = attachedMacros(variable.head.attributes, variable.scope);
  const roles = macros.flatMap(({ declarations }) => rolesOfKind(declarations, "accessor"));
  const names = roles.flatMap((role) => (role.names.length ? role.names.map(({ text }) => text) : "get"));
  return names.includes("init")
    ? "initialized"
    : names.some((name) => !/^(will|did)Set$/.test(name))
      ? "computed"
      : undefined;
}

function siteOf<Node extends Declaration>(
  declaration: Node,
  { attribute }: AttachedMacro,
  { file }: Scope,
): Site<Node> {
  const source = file.source?.text ?? "";
  return { declaration, attribute, text: ({ pos, end }) => source.slice(pos, end) };
}

/** An attribute that a macro added has no place, so the declaration's name serves. */
function placeOf({ attribute, declaration }: { attribute: Attribute; declaration: Declaration }): Place {
  const pos =
    attribute.pos >= 0 ? attribute.pos : ((declaration as Partial<NominalDeclaration>).namePos ?? declaration.pos);
  return { namePos: pos, pos, end: Math.max(pos, attribute.end) };
}
