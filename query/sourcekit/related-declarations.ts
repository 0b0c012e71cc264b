/** The other declarations of a name in the same scope, as `key.related_decls` lists them. */
import {
  type Declared,
  EMPTY_HEAD,
  TypeAlias,
  fullName,
  isTypeEntity,
} from "../../indexer/semantics/model/entities.js";
import type { Module } from "../../indexer/semantics/model/modules.js";
import { innerScope } from "../../indexer/semantics/model/scope.js";
import {
  allProtocols,
  associatedTypeIn,
  classChain,
  formalAccess,
  inheritedNominals,
  isAccessible,
  isUnavailable,
  lookupTopLevel,
  nominalOf,
  ownMembers,
  protocolClosure,
  usrOf,
} from "../analysis/front-end.js";
import { overriddenDeclarations } from "../analysis/overridden.js";
import { type View, printDeclaration } from "../printing/declarations.js";
import { escapeXml } from "../printing/markup.js";
import { SIGNATURE } from "../printing/style.js";

export function relatedDeclarations(entity: Declared, view: View): string[] {
  if (entity.kind === "variable" && entity.isParameter) return [];
  const others = [...namesakes(entity, view.base?.env.module ?? entity.module), ...impliedAlias(entity)].filter(
    (other) =>
      other !== entity && other.region === undefined && !isUnavailable(other) && isAccessible(other, entity.file),
  );
  const names = [entity, ...others].map(fullName);
  return others.map((other) => {
    const name = fullName(other);
    const isUnique =
      names.indexOf(name) === names.lastIndexOf(name) || other.kind !== "callable" || other.form === "subscript";
    const text = isUnique ? name : printDeclaration(other, SIGNATURE, view);
    return `<RelatedName usr="${escapeXml(usrOf(other))}">${escapeXml(text)}</RelatedName>`;
  });
}

function namesakes(entity: Declared, viewer: Module): readonly Declared[] {
  const { context, name, module, file } = entity;
  // A type shadows those of the modules that its own imports.
  if (!context)
    return lookupTopLevel(name, file.scope).filter((other) => !isTypeEntity(entity) || other.module === module);
  const nominal = nominalOf(context);
  const holders = nominal.isProtocol ? protocolClosure(nominal) : name === "init" ? [nominal] : classChain(nominal);
  // SourceKit has the members that are in source before it loads those of other modules.
  const members = holders.flatMap((holder) =>
    ownMembers(holder, name, viewer).toSorted((a, b) => Number(!a.file.source) - Number(!b.file.source)),
  );
  const overridden = members.flatMap(overriddenDeclarations);
  return members.filter((member) => !overridden.includes(member));
}

/**
 * A generic parameter that supplies an associated type is also a member alias. In the module of its type, SourceKit has
 * made that alias only for the conformances that the type's own declaration states.
 */
function impliedAlias(entity: Declared): Declared[] {
  const { name, context, module } = entity;
  const nominal = entity.kind === "genericParam" && context && nominalOf(context);
  if (!nominal || nominal.isProtocol || ownMembers(nominal, name, module).length) return [];
  const protocols =
    nominal.module === module ? inheritedNominals(nominal).flatMap(protocolClosure) : allProtocols(nominal, module);
  if (!associatedTypeIn(protocols, name)) return [];
  const syntax = {
    ...EMPTY_HEAD,
    kind: "typealias" as const,
    name,
    namePos: -1,
    genericParameters: [],
    inherited: [],
    where: [],
    type: undefined,
  };
  return [new TypeAlias({ ...syntax, access: formalAccess(nominal) }, innerScope(nominal))];
}
