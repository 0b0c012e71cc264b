/** Describes entities in the index's vocabulary. */
import type { SymbolInfo } from "../../store/record.js";
import { type SymbolKind, type SymbolSubkind, Property } from "../../store/vocabulary.js";
import { belongsToOpaqueResult } from "../mangling/entities.js";
import { hasApproximateUsr, usrOf } from "../mangling/usr.js";
import { allProtocols } from "../semantics/declarations/conformances.js";
import { classChain } from "../semantics/declarations/inheritance.js";
import { isStored } from "../semantics/declarations/storage.js";
import { associatedTypeIn } from "../semantics/generics/equivalences.js";
import { formalAccess, isFilePrivate } from "../semantics/lookup/access.js";
import { nominalOf } from "../semantics/lookup/extensions.js";
import { membersOf } from "../semantics/lookup/members.js";
import {
  type Callable,
  type Declared,
  type Entity,
  type Nominal,
  type ValueEntity,
  type Variable,
  fullName,
  isImported,
  isLocal,
  isOperatorName,
} from "../semantics/model/entities.js";
import { type AccessorKind, type Parameter, Modifier } from "../syntax/tree.js";

const ACCESSORS: Record<AccessorKind, { subkind: SymbolSubkind; prefix: string | undefined }> = {
  get: { subkind: "getter", prefix: "getter" },
  set: { subkind: "setter", prefix: "setter" },
  willSet: { subkind: "will-set", prefix: "willSet" },
  didSet: { subkind: "did-set", prefix: "didSet" },
  init: { subkind: "init-accessor", prefix: "init" },
  unsafeAddress: { subkind: "addressor", prefix: undefined },
  unsafeMutableAddress: { subkind: "mutable-addressor", prefix: undefined },
  _read: { subkind: "read-accessor", prefix: undefined },
  _modify: { subkind: "modify-accessor", prefix: undefined },
};

export function describe(entity: Entity): SymbolInfo {
  return entity.kind === "module"
    ? description(entity, entity.name, "")
    : (entity.description ??= description(entity, entity.module.name, containerName(entity.parent)));
}

function description(entity: Entity, module: string, container: string): SymbolInfo {
  return {
    usr: usrOf(entity),
    name: nameOf(entity),
    kind: kindOf(entity),
    subkind: subkindOf(entity),
    properties: propertiesOf(entity),
    module,
    container,
  };
}
function containerName(parent: Entity): string {
  if (parent.kind === "module") return "";
  if (parent.kind === "extension") return containerName(nominalOf(parent));
  if (parent.qualifiedName !== undefined) return parent.qualifiedName;
  const outer = containerName(parent.parent);
  return (parent.qualifiedName = parent.kind === "closure" ? outer : outer ? `${outer}.${parent.name}` : parent.name);
}

function nameOf(entity: Entity): string {
  if (entity.kind === "extension") return nominalOf(entity).name;
  if (entity.kind !== "accessor") return fullName(entity);
  const { prefix } = ACCESSORS[entity.form];
  return prefix ? `${prefix}:${fullName(entity.storage)}` : "";
}

function memberPrefix(member: ValueEntity): "instance" | "static" | "class" {
  return member.is(Modifier.Class) ? "class" : member.isStatic ? "static" : "instance";
}

function nominalKind({ syntax }: Nominal): "struct" | "class" | "enum" | "protocol" {
  return syntax.kind === "actor" ? "class" : syntax.kind;
}

const METHOD_KINDS = { instance: "instance-method", static: "static-method", class: "class-method" } as const;
const PROPERTY_KINDS = { instance: "instance-property", static: "static-property", class: "class-property" } as const;
const CALLABLE_KINDS = { init: "constructor", deinit: "destructor", case: "enum-constant", macro: "macro" } as const;

export function kindOf(entity: Entity): SymbolKind {
  switch (entity.kind) {
    case "module":
    case "extension":
      return entity.kind;
    case "nominal":
      return nominalKind(entity);
    case "variable":
      return entity.isParameter ? "parameter" : entity.context ? PROPERTY_KINDS[memberPrefix(entity)] : "variable";
    case "accessor":
      if (!entity.storage.context) return "function";
      return entity.syntax && entity.storage.isStatic && nominalOf(entity.storage.context).isClass
        ? "class-method"
        : METHOD_KINDS[memberPrefix(entity.storage)];
    case "callable":
      if (entity.form === "subscript") return "instance-property";
      if (entity.form !== "func") return CALLABLE_KINDS[entity.form];
      return entity.context ? METHOD_KINDS[memberPrefix(entity)] : "function";
    case "closure":
      return "unknown";
    default:
      return "type-alias";
  }
}

export function subkindOf(entity: Entity): SymbolSubkind | undefined {
  switch (entity.kind) {
    case "extension":
      return `extension-of-${nominalKind(nominalOf(entity))}`;
    case "accessor":
      return ACCESSORS[entity.form].subkind;
    case "associatedType":
      return "associated-type";
    case "genericParam":
      return "generic-type-parameter";
    case "callable":
      if (entity.form === "subscript") return "subscript";
      if (!isOperatorName(entity.name)) return undefined;
      return entity.is(Modifier.Prefix)
        ? "prefix-operator"
        : entity.is(Modifier.Postfix)
          ? "postfix-operator"
          : "infix-operator";
    default:
      return undefined;
  }
}

function propertiesOf(entity: Entity): number {
  if (entity.kind === "module") return 0;
  const isAsync = (entity.kind === "callable" || entity.kind === "accessor") && entity.syntax?.effects.async;
  return (
    (isLocalSymbol(entity) ? Property.Local : 0) |
    (isAsync ? Property.Async : 0) |
    (isUnitTest(entity) ? Property.UnitTest : 0) |
    (entity.head.attributes.length && (entity.attribute("IBOutlet") ?? entity.attribute("IBAction"))
      ? Property.IbAnnotated
      : 0) |
    (hasApproximateUsr(entity) ? Property.Approximate : 0)
  );
}

/** A parameter whose name is also its label is part of its function's name, and so is not local. */
export function isLocalSymbol(entity: Declared): boolean {
  if (entity.kind === "accessor") return isLocalSymbol(entity.storage);
  if (entity.kind !== "variable" || !entity.isParameter) return isLocal(entity) && !belongsToOpaqueResult(entity);
  const { parameter, parent } = entity;
  return (
    parent.kind === "closure" || !parameter || (parameter.labelPos >= 0 && parameter.labelPos !== parameter.namePos)
  );
}

function isTestCase(nominal: Nominal): boolean {
  return classChain(nominal)
    .slice(1)
    .some(({ name }) => name === "XCTestCase");
}

export function isUnitTest(entity: Declared): boolean {
  if (entity.kind === "nominal" || entity.kind === "extension") return isTestCase(nominalOf(entity));
  return (
    entity.kind === "callable" && isTestMethod(entity) && !!entity.context && isTestCase(nominalOf(entity.context))
  );
}

export function isTestMethod(method: Callable): boolean {
  return (
    method.form === "func" &&
    method.name.startsWith("test") &&
    !method.isStatic &&
    !method.parameters.length &&
    !method.syntax?.result &&
    !isFilePrivate(formalAccess(method))
  );
}

/** Whether a use of it may reach another implementation at run time. */
export function isOverridable(entity: Declared): boolean {
  if (entity.kind === "accessor")
    return entity.form !== "willSet" && entity.form !== "didSet" && isOverridable(entity.storage);
  const nominal = entity.context && nominalOf(entity.context);
  if (!nominal || (entity.kind !== "callable" && entity.kind !== "variable")) return false;
  if (nominal.isProtocol) return true;
  if (nominal.syntax.kind !== "class" || nominal.is(Modifier.Final) || entity.is(Modifier.Final | Modifier.Static))
    return false;
  return entity.kind !== "variable" || !isConstant(entity);
}

function isConstant(variable: Variable): boolean {
  return variable.isLet && isStored(variable);
}

/** The compiler leaves out what it made up itself, but for initializers. */
export function isIndexed(entity: Entity): boolean {
  if (entity.kind === "module") return true;
  if (entity.kind === "accessor") return isIndexed(entity.storage);
  return !entity.implicit || (entity.kind === "callable" && entity.form === "init");
}

/** The compiler's index leaves out what an SDK module underscores. That of 6.0 also lacks what was derived for that module. */
export function isHiddenBySdk(entity: Entity): boolean {
  if (entity.kind === "module") return false;
  // What Swift adds to an imported type without a word in the index, such as an option set's `rawValue`.
  if ((entity.kind === "accessor" ? entity.storage : entity).attribute("_implicit")) return true;
  if (!entity.module.catalog || isImported(entity)) return false;
  if (entity.module.name === "Builtin") return true;
  if (entity.kind === "accessor") return isHiddenBySdk(entity.storage);
  if (entity.kind === "callable" && entity.parameters.some(isHiddenParameter)) return true;
  if (entity.kind === "nominal" && entity.isProtocol) return /^_(?:Builtin|ExpressibleBy)/.test(entity.name);
  return entity.name.startsWith("_") || (!entity.module.program.followsSwift62 && isDerivedInCatalog(entity));
}

function isHiddenParameter({ label, type }: Parameter): boolean {
  const qualifier = type?.kind === "namedType" ? type.base : undefined;
  return !!label?.startsWith("_") || (qualifier?.kind === "namedType" && qualifier.name === "Builtin");
}

/** An interface lists derived members after the written ones, and does not mark them. */
function isDerivedInCatalog(entity: Declared): boolean {
  const { context } = entity;
  const isEnumBody = context?.kind === "nominal" && context.syntax.kind === "enum";
  const couldBeDerived = (member: Declared): boolean =>
    member.kind === "alias" ||
    member.name === "hashValue" ||
    member.name === "deinit" ||
    (isEnumBody && DERIVED_IN_ENUMS.has(member.name));
  if (!context || entity.origin === "outline" || !couldBeDerived(entity)) return false;
  if (entity.kind === "alias" && !associatedTypeIn(allProtocols(nominalOf(context), entity.module), entity.name))
    return false;
  const members = membersOf(context).all;
  return members.slice(members.indexOf(entity)).every(couldBeDerived);
}

const DERIVED_IN_ENUMS = new Set(["==", "<", "hash", "rawValue", "allCases"]);
