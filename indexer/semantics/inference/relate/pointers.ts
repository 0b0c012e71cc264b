/** The conversions that let an argument be passed for a pointer. */
import type { Expression } from "../../../syntax/tree.js";
import { type NominalType, type Type, isStandard, optionalPayload } from "../../model/types.js";
import { Penalty } from "../rank/score.js";
import { type System, isOpen } from "../system.js";
import { equate } from "./relations.js";

const POINTERS = new Set([
  "UnsafePointer",
  "UnsafeMutablePointer",
  "UnsafeRawPointer",
  "UnsafeMutableRawPointer",
  "AutoreleasingUnsafeMutablePointer",
]);

export function isPointer(type: Type): boolean {
  return type.kind === "nominal" && POINTERS.has(type.decl.standardName ?? "");
}

function isMutable(pointer: NominalType): boolean {
  return pointer.decl.name.includes("Mutable");
}

function isByte(type: Type): boolean {
  return isStandard(type, "Int8") || isStandard(type, "UInt8");
}

function pointsTo(system: System, pointer: NominalType, pointee: Type, origin: Expression | undefined): boolean {
  system.penalize(Penalty.ValueToPointer, origin);
  return !pointer.args.length || equate(system, pointee, pointer.args[0], origin);
}

export function convertToPointer(
  system: System,
  from: Type,
  pointer: NominalType,
  origin: Expression | undefined,
): boolean {
  if (from.kind !== "nominal") return false;
  if (isPointer(from)) {
    if (isMutable(pointer) && !isMutable(from)) return false;
    return from.args.length
      ? pointsTo(system, pointer, from.args[0], origin)
      : !pointer.args.length && pointsTo(system, pointer, from, origin);
  }
  if (isMutable(pointer)) return false;
  if (from.decl.standardName === "Array") return pointsTo(system, pointer, from.args[0], origin);
  if (from.decl.standardName !== "String") return false;
  const pointee = pointer.args.length ? system.shallow(pointer.args[0]) : undefined;
  return pointsTo(system, pointer, pointee && isByte(pointee) ? pointee : system.program.standardType("Int8"), origin);
}

/** `&value` for a parameter that is not `inout`. */
export function convertInoutToPointer(system: System, value: Type, parameter: Type, origin: Expression): boolean {
  let pointer = system.shallow(parameter);
  const payload = optionalPayload(pointer);
  if (payload) {
    pointer = system.shallow(payload);
    system.penalize(Penalty.ValueToOptional, origin);
  }
  if (pointer.kind !== "nominal" || !isPointer(pointer)) return pointer.kind === "unknown";
  const stored = system.shallow(value);
  const pointee = pointer.args.length ? system.shallow(pointer.args[0]) : undefined;
  if (isOpen(stored)) return system.penalize(Penalty.ValueToPointer, origin);
  const element =
    stored.kind === "nominal" && isStandard(stored, "Array") && !(pointee && isStandard(pointee, "Array"))
      ? stored.args[0]
      : stored;
  return pointsTo(system, pointer, element, origin);
}
