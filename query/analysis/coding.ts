/** What the compiler derives for `Codable` (SE-0166 and SE-0295). */
import { allProtocols } from "../../indexer/semantics/declarations/conformances.js";
import { rawTypeOf } from "../../indexer/semantics/declarations/inheritance.js";
import { isStored } from "../../indexer/semantics/declarations/storage.js";
import { synthesizedCodingKeys } from "../../indexer/semantics/declarations/synthesis.js";
import { ownMembers } from "../../indexer/semantics/lookup/member-lookup.js";
import { type Declared, type Nominal, fullName } from "../../indexer/semantics/model/entities.js";
import type { Module } from "../../indexer/semantics/model/modules.js";
import { baseName } from "../../store/names.js";

export function writtenCodingKeys(nominal: Nominal, module: Module): Nominal | undefined {
  return ownMembers(nominal, "CodingKeys", module).find(
    (each): each is Nominal => each.kind === "nominal" && !each.implicit,
  );
}

/** Whether it leaves `init(from:)` or `encode(to:)` to the compiler. */
export function derivesCoding(nominal: Nominal, module: Module): boolean {
  const lacks = (protocol: string, name: string): boolean =>
    allProtocols(nominal, module).some(({ standardName }) => standardName === protocol) &&
    !ownMembers(nominal, baseName(name), module).some((each) => !each.implicit && fullName(each) === name);
  return !nominal.isProtocol && (lacks("Decodable", "init(from:)") || lacks("Encodable", "encode(to:)"));
}

/** None or one. An enum with a raw type is coded as its raw value. */
export function derivedCodingKeys(nominal: Nominal): Nominal[] {
  const { module } = nominal;
  const hasRawType = nominal.syntax.kind === "enum" && rawTypeOf(nominal);
  const isDerived = !hasRawType && !writtenCodingKeys(nominal, module) && derivesCoding(nominal, module);
  const keys = isDerived && synthesizedCodingKeys(nominal);
  return keys ? [keys] : [];
}

/** A stored instance property, or an enum case. */
export function isCodedMember(entity: Declared): boolean {
  if (entity.kind === "callable") return entity.form === "case";
  return entity.kind === "variable" && !!entity.context && !entity.isStatic && isStored(entity);
}
