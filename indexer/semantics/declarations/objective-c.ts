/** Which declarations Objective-C can see, and by what names (SE-0160, "Limiting @objc inference"). */
import { allGenericParams, isGeneric, selfTypeOf } from "../generics/parameters.js";
import { isFilePrivate } from "../lookup/access.js";
import { nominalOf } from "../lookup/extensions.js";
import { protocolMembers } from "../lookup/members.js";
import {
  type Declared,
  type Nominal,
  type ValueEntity,
  isImported,
  isPrebuilt,
  isRequirement,
  isValueEntity,
} from "../model/entities.js";
import type { Question } from "../model/memo.js";
import { type Type, ParamFlag, isVoid, optionalPayload } from "../model/types.js";
import { allProtocols } from "./conformances.js";
import { callableType, valueType } from "./declared-types.js";
import { classChain } from "./inheritance.js";
import { overriddenBy } from "./overrides.js";
import { capitalized, inferredSelector } from "./selectors.js";
import { couldWitness } from "./witnesses.js";

const EXPOSING_ATTRIBUTES = new Set([
  "objc",
  "IBAction",
  "IBOutlet",
  "IBInspectable",
  "IBSegueAction",
  "NSManaged",
  "GKInspectable",
]);

export function isObjectiveC(entity: Declared): boolean {
  if (entity.head.usr !== undefined) return entity.head.usr.startsWith("c:objc(");
  if (entity.module.input && !entity.module.view.hasObjectiveC) return false;
  return entity.isObjectiveC ?? entity.module.program.memo.ask(IS_OBJECTIVE_C, entity);
}

const IS_OBJECTIVE_C: Question<Declared, boolean> = {
  answer: (entity) =>
    entity.kind === "nominal" ? isExposedType(entity) : isValueEntity(entity) && isExposedMember(entity),
  provisional: () => false,
  keep: (entity, answer) => (entity.isObjectiveC = answer),
};

function isExposedType(nominal: Nominal): boolean {
  if (nominal.attribute("objc")) return true;
  const chain = classChain(nominal);
  return (
    chain.length > 1 &&
    isObjectiveC(chain[chain.length - 1]) &&
    chain.every((each) => isImported(each) || !allGenericParams(each).length)
  );
}

function isExposedMember(member: ValueEntity): boolean {
  const { context } = member;
  if (!context || member.attribute("nonobjc")) return false;
  if (member.head.attributes.some(({ name }) => EXPOSING_ATTRIBUTES.has(name))) return true;
  const nominal = nominalOf(context);
  if (!nominal.isClass)
    return (
      context.kind === "nominal" &&
      isObjectiveC(nominal) &&
      (nominal.isProtocol || (member.kind === "callable" && member.form === "case"))
    );
  if (member.name === "deinit") return isObjectiveC(nominal);
  if (exposedBase(member)) return true;
  if (context.attribute("nonobjc") || member.implicit) return false;
  const exposesMembers =
    (context.kind === "extension" && context.attribute("objc")) ||
    classChain(nominal).some((each) => each.attribute("objcMembers"));
  return (
    !!exposesMembers && !isFilePrivate(member.head.access) && !isGeneric(member) && isRepresentable(valueType(member))
  );
}

/** The Objective-C member that a member of a class overrides or witnesses, from which it takes its name. */
function exposedBase(member: ValueEntity): ValueEntity | undefined {
  const overridden = overriddenBy(member).at(0);
  return overridden && isObjectiveC(overridden) ? overridden : witnessedObjectiveCRequirements(member).at(0);
}

/** A member may witness an optional requirement of a conformance that another extension or a superclass states. */
export function witnessedObjectiveCRequirements(member: ValueEntity): ValueEntity[] {
  const { context, module } = member;
  if (!context || !nominalOf(context).isClass) return [];
  return protocolMembers(nominalOf(context), member.name, module).filter(
    (requirement): requirement is ValueEntity =>
      isValueEntity(requirement) &&
      isRequirement(requirement) &&
      isObjectiveC(requirement) &&
      couldWitness(member, requirement) &&
      member.module.program.checker.signaturesMatch(member, requirement, selfTypeOf(context), context, "witness"),
  );
}

const SCALARS = /^(U?Int(8|16|32|64)?|Bool|Float|Double|CGFloat|Selector|ObjCBool)$/;
const BRIDGED = new Set(["String", "Array", "Dictionary", "Set", "AnyHashable"]);

function isRepresentable(type: Type, isOptional = false): boolean {
  switch (type.kind) {
    case "function":
      return (
        type.params.every(
          (param) => !(param.flags & (ParamFlag.Inout | ParamFlag.Variadic)) && isRepresentable(param.type),
        ) && isRepresentable(type.result)
      );
    case "tuple":
      return isVoid(type) && !isOptional;
    case "existential":
      return type.protocols.every((each) => each.isMarker || each.standardName === "Error" || isObjectiveC(each));
    case "metatype":
      return isRepresentable(type.instance);
    case "dynamicSelf":
    case "unknown":
      return true;
    case "nominal": {
      const { decl, args } = type;
      if (decl.isOptional) return !isOptional && isRepresentable(args[0], true);
      if (decl.isClass) return isObjectiveC(decl) || isImported(decl);
      if (BRIDGED.has(decl.standardName ?? ""))
        return args.every((arg) => !optionalPayload(arg) && isRepresentable(arg));
      if (decl.standardName?.endsWith("Pointer")) return true;
      if (isPrebuilt(decl) && SCALARS.test(decl.name)) return !isOptional;
      if (isImported(decl)) return !isOptional || decl.head.usr?.includes("@T@") === true;
      return isObjectiveC(decl) ? !isOptional : decl.module.name === "Foundation" && isBridged(decl);
    }
    default:
      return false;
  }
}

function isBridged(nominal: Nominal): boolean {
  return allProtocols(nominal, nominal.module).some(
    ({ name }) => name === "_ObjectiveCBridgeable" || name === "ReferenceConvertible",
  );
}

function statedName(entity: Declared): string | undefined {
  return entity.attribute("objc")?.argumentText?.replace(/\s/g, "") || undefined;
}

/** A type's or a property's name, or a method's selector. */
export function objectiveCName(entity: Declared): string {
  const imported = entity.head.usr && /[^)@]*$/.exec(entity.head.usr)?.[0];
  const stated = imported ?? statedName(entity);
  if (stated) return stated;
  if (!isValueEntity(entity)) return entity.name;
  if (entity.kind === "callable" && entity.form === "deinit") return "dealloc";
  if (entity.kind === "callable" && entity.form === "case" && entity.context)
    return objectiveCName(entity.context) + capitalized(entity.name);
  const base = exposedBase(entity);
  if (base) return objectiveCName(base);
  if (entity.kind === "variable") return entity.name;
  const effects = entity.syntax?.effects ?? { async: false, throws: undefined, thrownType: undefined };
  return inferredSelector({ name: entity.name, parameters: entity.parameters, effects });
}

/** The selector of a getter or a setter. */
export function accessorSelector(storage: ValueEntity, form: "get" | "set"): string {
  const written = storage.accessors.find(({ kind }) => kind === form)?.attributes.find(({ name }) => name === "objc");
  if (written?.argumentText) return written.argumentText.trim();
  const base = isImported(storage) ? undefined : exposedBase(storage);
  if (base) return accessorSelector(base, form);
  if (storage.kind === "variable") {
    const name = objectiveCName(storage);
    if (form === "set") return `set${capitalized(name)}:`;
    // A Boolean property is imported under the name of its getter.
    return isImported(storage) && storage.name === `is${capitalized(name)}` ? storage.name : name;
  }
  if (isImported(storage) && form === "get") return objectiveCName(storage);
  const [index] = callableType(storage).params;
  const isIndexed = index?.type.kind === "nominal" && /Int/.test(index.type.decl.standardName ?? "");
  const place = isIndexed ? "atIndexedSubscript:" : "forKeyedSubscript:";
  return form === "get" ? `object${capitalized(place)}` : `setObject:${place}`;
}
