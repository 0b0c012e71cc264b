import type { SymbolInfo } from "./record.js";
import { Property, type SymbolSubkind } from "./vocabulary.js";

const ACCESSORS = new Set<SymbolSubkind | undefined>([
  "getter",
  "setter",
  "will-set",
  "did-set",
  "addressor",
  "mutable-addressor",
  "read-accessor",
  "modify-accessor",
  "init-accessor",
]);

export function isAccessor(symbol: SymbolInfo): boolean {
  return ACCESSORS.has(symbol.subkind);
}

export function isLocal(symbol: SymbolInfo): boolean {
  return symbol.kind === "parameter" || (symbol.properties & Property.Local) !== 0;
}

/** Whether a search by name should find it. */
export function isNamed(symbol: SymbolInfo): boolean {
  return symbol.kind !== "extension" && !isLocal(symbol) && !isAccessor(symbol);
}

/** `request` for `request(_:method:)`. */
export function baseName(name: string): string {
  const open = name.indexOf("(");
  return open > 0 ? name.slice(0, open) : name;
}

export function qualifiedName({ container, name }: Pick<SymbolInfo, "container" | "name">): string {
  return container ? `${container}.${name}` : name;
}
