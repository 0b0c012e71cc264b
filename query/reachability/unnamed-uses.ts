/** The uses that no record shows, because no name is written for them. */
import { type Declared, type Nominal, type Variable, isValueEntity } from "../../indexer/semantics/model/entities.js";
import type { Type } from "../../indexer/semantics/model/types.js";
import { Modifier } from "../../indexer/syntax/tree.js";
import { baseName } from "../../store/names.js";
import {
  allProtocols,
  classChain,
  contextsOf,
  formalAccess,
  inheritedNominals,
  isStored,
  membersOf,
  nominalOf,
  valueType,
  variableType,
} from "../analysis/front-end.js";
import { implicitUsesOf, isNameOfLanguage } from "../analysis/implicit-uses.js";
import { nameKey } from "./graph-builder.js";
import type { UseNode } from "./graph.js";
import type { ProjectUses } from "./project-uses.js";

/** Macros that add members, and read none of those that are written. */
const INERT_MACROS = new Set(["Observable", "ObservationIgnored", "ObservationTracked", "TaskLocal", "Entry", "Suite"]);
const LITERALS = new Set(["integer", "float", "string", "boolean", "nil", "array", "dictionary"]);

/** Why a member, an extension or a global function is in use wherever its type is, though nothing names it. */
export function unnamedUseOf(uses: ProjectUses, node: UseNode): string | undefined {
  if (!node.definitions[0].extent) return undefined;
  const entity = uses.entityOf(node);
  if (!entity) return "its file has changed since it was indexed";
  if (entity.kind === "extension")
    return entity.syntax.inherited.length > 0 ? "it states a conformance" : macroReason(uses, node);
  const byMacro = macroReason(uses, node) ?? (node.parent && macroReason(uses, node.parent));
  if (byMacro) return byMacro;
  const owner = entity.context && nominalOf(entity.context);
  const missing = owner && mayServeUnknownProtocol(entity, owner) && missingSupertypeOf(owner, entity);
  if (missing) return `${missing.name}, which is not known, may use it`;
  const isTest = (member: UseNode): boolean => uses.entityOf(member)?.attribute("Test") !== undefined;
  if (node.symbol.name === "init()" && node.owner?.allMembers.some(isTest)) return "the test runner calls it";
  // Objective-C reaches a class only through its name, which is looked for in resources and strings.
  if (entity.kind === "nominal" && entity.name !== "CodingKeys") return undefined;
  return implicitUsesOf(entity).at(0)?.reason ?? languageReason(entity) ?? (owner && frameworkReason(entity, owner));
}

/** A type may be the witness of an associated type, and even a private property may be coded. */
function mayServeUnknownProtocol(entity: Declared, owner: Nominal): boolean {
  if (isValueEntity(entity)) return !owner.isClass && isInstanceStorage(entity) && entity.head.attributes.length === 0;
  return !formalAccess(entity).endsWith("private");
}

function missingSupertypeOf(owner: Nominal, { module }: Declared): Nominal | undefined {
  return [...classChain(owner), ...allProtocols(owner, module)]
    .filter(({ origin }) => origin === "swift")
    .flatMap((each) => contextsOf(each, module).flatMap(inheritedNominals))
    .find(({ isMissing }) => isMissing);
}

function macroReason(uses: ProjectUses, node: UseNode): string | undefined {
  const attributes = uses.entityOf(node)?.head.attributes.filter(({ type, name }) => type && !INERT_MACROS.has(name));
  const macro = attributes?.find(({ name }) =>
    node.uses.some(
      ({ kind, symbol }) => (kind === "name" || symbol.kind === "macro") && baseName(symbol.name) === nameKey(name),
    ),
  );
  return macro && `what @${macro.name} adds may use it`;
}

function languageReason(entity: Declared): string | undefined {
  if (entity.attribute("_implements")) return "it implements a requirement of another name";
  if (entity.kind === "callable") {
    if (entity.name === "subscript" && entity.parameters.at(0)?.label === "dynamicMember")
      return "Swift calls it to look up dynamic members";
    if (entity.name === "main" && entity.isStatic && entity.parameters.length === 0) return "a program may start there";
  }
  if (isNameOfLanguage(entity)) return "Swift looks for a member of this name";
  if (!entity.context || !isInstanceStorage(entity)) return undefined;
  // A value such as `UUID()` tells instances apart, though nothing reads it.
  const value = entity.binding?.initializer;
  const isCompared =
    value &&
    !LITERALS.has(value.kind) &&
    !nominalOf(entity.context).isClass &&
    allProtocols(nominalOf(entity.context), entity.module).some(({ standardName }) => standardName === "Equatable");
  return isCompared ? "a derived `==` may compare it" : undefined;
}

/** An outline may lack a requirement, and one that is optional or has a default leaves no trace. */
function frameworkReason(entity: Declared, owner: Nominal): string | undefined {
  const adaptor = entity.head.attributes.find(({ name }) => name.endsWith("DelegateAdaptor"));
  if (adaptor) return `@${adaptor.name} installs its delegate`;
  const observer = entity.head.attributes.find(({ name }) => /^(Observed|State|Environment)Object$/.test(name));
  if (observer) return `@${observer.name} redraws the view when the object changes`;
  if (!isValueEntity(entity) || formalAccess(entity).endsWith("private")) return undefined;
  const mayRequire = (protocol: Nominal): boolean => {
    if (protocol.origin !== "outline") return false;
    if (membersOf(protocol).named(entity.name).length > 0) return entity.name !== "init";
    // A build reads an intent's static properties and wrapped parameters for the system.
    if (protocol.module.name === "AppIntents") return entity.isStatic || entity.head.attributes.length > 0;
    // By Cocoa's convention, a delegate's method takes the sender first.
    const type = entity.kind === "callable" && /(Delegate|DataSource)$/.test(protocol.name) && valueType(entity);
    const sender = type && type.kind === "function" ? type.params.at(0)?.type : undefined;
    return sender?.kind === "nominal" && sender.decl.origin !== "swift" && !sender.decl.module.isStandard;
  };
  const protocol = allProtocols(owner, entity.module).find(mayRequire);
  return protocol && `it may implement a requirement of ${protocol.name}, which is not known in full`;
}

export function isInstanceStorage(entity: Declared | undefined): entity is Variable {
  return entity?.kind === "variable" && !!entity.context && !entity.isStatic && isStored(entity);
}

/** What a declaration does not compile without, beyond what it names. */
export function prerequisitesOf(uses: ProjectUses, node: UseNode): UseNode[] {
  const siblings = node.parent?.members ?? [];
  if (!node.definitions[0].extent)
    return node.parent?.symbol.kind === "struct" ? siblings.filter((each) => isGiven(uses.entityOf(each))) : [];
  // A conformance infers an associated type from the witnesses of the requirements that mention it.
  if (node.symbol.subkind === "associated-type") return siblings.filter((each) => each.uses.includes(node));
  const entity = uses.entityOf(node);
  // In `var a, b: T` the type is written within `b`.
  if (entity?.kind === "variable" && entity.annotation && !entity.binding?.type)
    return (node.parent ? siblings : uses.graph.declarations).filter(
      (each) => each.definitions[0].path === node.definitions[0].path && uses.entityOf(each)?.head === entity.head,
    );
  return [];
}

/** Whether a memberwise initializer may be given it with no label: it has no default, or may be a trailing closure. */
function isGiven(entity: Declared | undefined): boolean {
  if (!isInstanceStorage(entity)) return false;
  const isWrapped = entity.head.attributes.some(({ type }) => type);
  if (isWrapped && formalAccess(entity).endsWith("private")) return false;
  return (!isWrapped && lacksDefault(entity)) || mayBeClosure(variableType(entity));
}

function mayBeClosure(type: Type): boolean {
  return type.kind === "nominal" ? type.decl.isOptional && mayBeClosure(type.args[0]) : type.kind !== "tuple";
}

function lacksDefault({ binding, annotation, isLet }: Variable): boolean {
  const isOptional = annotation?.kind === "optionalType" || annotation?.kind === "unwrappedType";
  return !binding?.initializer && (isLet || !isOptional);
}

/** The designated initializers of a class that is left with none, but has a property that needs one. */
export function missingInitializers(uses: ProjectUses, type: UseNode, isKept: (node: UseNode) => boolean): UseNode[] {
  const designated = type.members.filter(
    (each) => each.symbol.kind === "constructor" && uses.entityOf(each)?.is(Modifier.Convenience) === false,
  );
  if (designated.length === 0 || designated.some(isKept)) return [];
  const needsValue = (member: UseNode): boolean => {
    const entity = uses.entityOf(member);
    return isKept(member) && isInstanceStorage(entity) && lacksDefault(entity);
  };
  return type.members.some(needsValue) ? designated : [];
}
