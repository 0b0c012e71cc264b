import { readFileSync } from "node:fs";

/** A request or a response, as JSON holds it: UIDs are strings. */
export type Dictionary = Record<string, unknown>;

/** The request is at fault, and the message says how. */
export class RequestError extends Error {}

export function isDictionary(value: unknown): value is Dictionary {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function optional<Value>(
  request: Dictionary,
  key: string,
  expected: string,
  test: (value: unknown) => value is Value,
): Value | undefined {
  const value = request[key];
  if (value === undefined || test(value)) return value;
  throw new RequestError(`'${key}' must be ${expected}`);
}

function required<Value>(key: string, value: Value | undefined): Value {
  if (value === undefined) throw new RequestError(`missing '${key}'`);
  return value;
}

const isString = (value: unknown): value is string => typeof value === "string";

export function optionalString(request: Dictionary, key: string): string | undefined {
  return optional(request, key, "a string", isString);
}

export function optionalInteger(request: Dictionary, key: string): number | undefined {
  return optional(request, key, "an integer", (value): value is number => Number.isInteger(value));
}

export function optionalStrings(request: Dictionary, key: string): string[] | undefined {
  const test = (value: unknown): value is string[] => Array.isArray(value) && value.every(isString);
  return optional(request, key, "an array of strings", test);
}

export function optionalDictionaries(request: Dictionary, key: string): Dictionary[] | undefined {
  const test = (value: unknown): value is Dictionary[] => Array.isArray(value) && value.every(isDictionary);
  return optional(request, key, "an array of dictionaries", test);
}

/** SourceKit has no booleans, and writes 1 and 0; JSON's are taken too. */
export function flag(request: Dictionary, key: string): boolean {
  const value = request[key];
  return typeof value === "boolean" ? value : Boolean(optionalInteger(request, key));
}

export function requiredString(request: Dictionary, key: string): string {
  return required(key, optionalString(request, key));
}

export function requiredInteger(request: Dictionary, key: string): number {
  return required(key, optionalInteger(request, key));
}

export function requiredStrings(request: Dictionary, key: string): string[] {
  return required(key, optionalStrings(request, key));
}

export function requiredDictionaries(request: Dictionary, key: string): Dictionary[] {
  return required(key, optionalDictionaries(request, key));
}

/** The UTF-16 position of `key.offset`, which counts UTF-8 bytes. One inside a character means that character. */
export function requestedPosition(request: Dictionary, text: string): number {
  let offset = requiredInteger(request, "key.offset");
  const bytes = Buffer.from(text);
  if (offset < 0) throw new RequestError(`'key.offset' is ${offset}, and cannot be negative`);
  if (offset > bytes.length)
    throw new RequestError(`'key.offset' is ${offset}, past the end of the text, which has ${bytes.length} bytes`);
  while ((bytes[offset] & 0xc0) === 0x80) offset--;
  return bytes.toString("utf8", 0, offset).length;
}

export function byteOffset(text: string, pos: number): number {
  return Buffer.byteLength(text.slice(0, pos));
}

/** Prefixes each name with `key.`, writes true as 1, and leaves out what is undefined, false or an empty list. */
export function keyed(values: Dictionary): Dictionary {
  const result: Dictionary = {};
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined || value === false || (Array.isArray(value) && value.length === 0)) continue;
    result[`key.${name}`] = value === true ? 1 : value;
  }
  return result;
}

export function readRequestedFile(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new RequestError(code === "ENOENT" ? `there is no file ${path}` : `cannot read ${path}: ${code}`);
  }
}
