/** Whether the compiler may derive a requirement that nothing written satisfies (SE-0166, SE-0185, SE-0194, SE-0266). */
import type { Nominal, TypeContext, ValueEntity } from "../../indexer/semantics/model/entities.js";
import { type Type, Has } from "../../indexer/semantics/model/types.js";
import { Modifier } from "../../indexer/syntax/tree.js";
import {
  activeMembers,
  callableType,
  conformsTo,
  isStored,
  lookupInNominal,
  nominalOf,
  rawTypeOf,
  signatureOf,
  variableType,
} from "../analysis/front-end.js";
import type { Unseen } from "./unseen.js";

const ALWAYS_DERIVED = new Set(["Actor", "AnyActor", "GlobalActor", "DistributedActor", "Error"]);

export function mayBeDerived(requirement: ValueEntity, context: TypeContext, unseen: Unseen): boolean {
  const protocol = nominalOf(requirement.context!);
  if (!protocol.module.catalog) return false;
  const nominal = nominalOf(context);
  const isEnum = nominal.syntax.kind === "enum";
  const hasMember = (name: string): boolean =>
    lookupInNominal(nominal, name, context.module).some((member) => member.origin === "swift");
  const isMemberwise = (): boolean =>
    context.file === nominal.file && storedTypes(nominal).every((type) => mayConform(type, protocol, context, unseen));
  switch (protocol.name) {
    case "Equatable":
      return !nominal.isClass && (isPlainEnum(nominal) || isMemberwise());
    case "Hashable":
      // Either of the two gives the other, and only `hash(into:)` is asked for.
      if (requirement.name === "hashValue" || hasMember("hashValue")) return true;
      return !nominal.isClass && (isPlainEnum(nominal) || isMemberwise());
    case "Comparable":
      return isEnum && !rawTypeOf(nominal) && isMemberwise();
    case "Encodable":
    case "Decodable":
      // Coding keys may leave out any property.
      return context.file === nominal.file && (hasCodingKeys(nominal, context) || isMemberwise());
    case "CaseIterable":
    case "CodingKey":
      return isEnum;
    case "RawRepresentable":
      return isEnum && rawTypeOf(nominal) !== undefined;
    default:
      return ALWAYS_DERIVED.has(protocol.name) || protocol.module.name === "Distributed";
  }
}

function hasCodingKeys(nominal: Nominal, { module }: TypeContext): boolean {
  return (
    lookupInNominal(nominal, "CodingKeys", module).some((each) => !each.implicit || each.context !== nominal) ||
    activeMembers(nominal).some((member) => member.name.endsWith("CodingKeys"))
  );
}

function isPlainEnum(nominal: Nominal): boolean {
  return nominal.syntax.kind === "enum" && storedTypes(nominal).length === 0;
}

/** Those of payloads and of plain stored properties. What a wrapper or a macro stores is left out. */
function storedTypes(nominal: Nominal): Type[] {
  return activeMembers(nominal).flatMap((member): Type[] => {
    if (member.kind === "callable")
      return member.form === "case" && !member.isPlainCase ? callableType(member).params.map(({ type }) => type) : [];
    const isPlain =
      member.kind === "variable" &&
      !member.isStatic &&
      !member.is(Modifier.Lazy) &&
      !member.head.attributes.some(({ type }) => type) &&
      isStored(member);
    return isPlain && member.annotation ? [variableType(member)] : [];
  });
}

function mayConform(type: Type, protocol: Nominal, context: TypeContext, unseen: Unseen): boolean {
  if (type.has & Has.Unknown || conformsTo(type, protocol, signatureOf(context))) return true;
  return unseen.mayAddConformance(type);
}
