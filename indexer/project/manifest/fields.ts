/** Reads the values that a manifest computed. What is absent or of another kind is empty. */
import { type Value, isArray, isKind } from "./values.js";

export function isString(value: Value): value is string {
  return typeof value === "string";
}

/** Of the case, function or type that made it. */
export function nameOf(value: Value): string | undefined {
  return isKind(value, "instance") ? value.name : undefined;
}

export function fieldOf(owner: Value, key: string): Value {
  return (isKind(owner, "instance") ? owner.fields.get(key) : undefined) ?? null;
}

export function fieldsOf(owner: Value): Value[] {
  return isKind(owner, "instance") ? Array.from<Value>(owner.fields.values()) : [];
}

export function stringIn(owner: Value, key: string): string | undefined {
  const value = fieldOf(owner, key);
  return isString(value) ? value : undefined;
}

/** Something that is no list counts as a list of itself, so that an unknown list has an unknown element. */
export function listIn(owner: Value, key: string): readonly Value[] {
  const value = fieldOf(owner, key);
  return isArray(value) ? value : value === null ? [] : [value];
}

export function stringsIn(owner: Value, key: string): string[] {
  return listIn(owner, key).filter(isString);
}
