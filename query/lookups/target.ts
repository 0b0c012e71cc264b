import { baseName, qualifiedName } from "../../store/names.js";
import { ANY_MASK } from "../../store/postings.js";
import type { Hit, StoreReader } from "../../store/reader.js";
import type { SymbolInfo } from "../../store/record.js";
import { type Place, DEFINING_ROLES, comparePlaces, compareText, occurrencesIn, placeOf } from "./rows.js";

/** `FILE:LINE:COLUMN`, a USR, a name such as `Session.request(_:)`, or a place. */
export type Target = string | Place;

export interface TargetSymbol extends SymbolInfo {
  /** Given for a symbol that was asked for by name, and is defined in the project. */
  definition?: Place;
}

export interface TargetOptions {
  /** Takes every symbol that an ambiguous name could mean. */
  all?: boolean;
  /** What `Point(x: 1)` stands for. By default, the type. */
  construction?: "type" | "initializer" | "both";
  /** Lets an unqualified name that no symbol has stand for the unresolved names that are spelled so. */
  unresolved?: boolean;
  /** A place lies between two characters, as an editor's cursor does: the name before it counts where none follows. */
  cursor?: boolean;
}

export class AmbiguousTargetError extends Error {
  constructor(
    target: string,
    readonly candidates: TargetSymbol[],
  ) {
    super(`${target} is ambiguous: it could mean ${candidates.length} symbols`);
  }
}

const TYPE_KINDS = new Set(["class", "struct", "enum", "protocol", "type-alias", "union"]);

export function parsePlace(text: string): Place | undefined {
  const match = /^(.+):(\d+):(\d+):?$/s.exec(text);
  return match ? { path: match[1], line: Number(match[2]), column: Number(match[3]) } : undefined;
}

export async function symbolWithUsr(reader: StoreReader, usr: string): Promise<TargetSymbol[]> {
  let [hit] = await reader.byUsr(usr, DEFINING_ROLES);
  hit ??= (await reader.byUsr(usr, ANY_MASK))[0];
  return hit ? [hit.record.symbol(hit.symbol)] : [];
}

export async function symbolsNamed(
  reader: StoreReader,
  target: string,
  { all, unresolved }: TargetOptions,
): Promise<TargetSymbol[]> {
  const [, path, name] = /^((?:[\w$\P{ASCII}]+\.)*)(.+)$/su.exec(target.trim().replaceAll("`", "")) ?? ["", "", target];
  const qualifier = path.slice(0, -1);
  const matches = ({ record, symbol }: Hit): boolean => {
    const info = record.symbol(symbol);
    if (name !== baseName(name) && info.name !== name) return false;
    const scope = `.${[info.module, info.container].filter(Boolean).join(".")}`;
    return qualifier === "" || scope.endsWith(`.${qualifier}`);
  };
  let hits = (await reader.byName(baseName(name), DEFINING_ROLES)).filter(matches);
  if (hits.length === 0) hits = (await reader.byName(baseName(name), ANY_MASK)).filter(matches);
  if (hits.length === 0 && unresolved && path === "")
    return describeHits((await reader.unresolved(baseName(name), ANY_MASK)).slice(0, 1));

  let symbols = describeHits(hits);
  if (all) return symbols;
  // Without this, nothing short of a USR could name a type that a nested type shares its name with.
  symbols = prefer(symbols, ({ container, kind }) => container === qualifier && (path !== "" || TYPE_KINDS.has(kind)));
  if (!areOneScope(symbols) && !(await haveOneOwner(reader, symbols))) throw new AmbiguousTargetError(target, symbols);
  return symbols;
}

function describeHits(hits: Hit[]): TargetSymbol[] {
  const symbols = new Map<string, TargetSymbol>();
  for (const hit of hits) {
    const info = hit.record.symbol(hit.symbol);
    const definition = occurrencesIn([hit], DEFINING_ROLES).map(placeOf)[0];
    const known = symbols.get(info.usr)?.definition;
    if (!known || comparePlaces(definition, known) < 0) symbols.set(info.usr, { ...info, definition });
  }
  return [...symbols.values()].sort(
    (a, b) =>
      (a.definition && b.definition ? comparePlaces(a.definition, b.definition) : 0) ||
      compareText(qualifiedName(a) + a.usr, qualifiedName(b) + b.usr),
  );
}

function areOneScope(symbols: TargetSymbol[]): boolean {
  const [first] = symbols;
  const pathsOfFirstModule = symbols.filter(({ module }) => module === first.module).map((s) => s.definition?.path);
  return symbols.every(
    ({ container, definition }) => container === first.container && pathsOfFirstModule.includes(definition?.path),
  );
}

/** A type's members are one scope, whichever modules extend it. */
async function haveOneOwner(reader: StoreReader, symbols: TargetSymbol[]): Promise<boolean> {
  const [{ container }] = symbols;
  if (container === "" || symbols.some((symbol) => symbol.container !== container)) return false;
  const { ownersOf } = await import("./owners.js");
  return (await ownersOf(reader, symbols)).size === 1;
}

/** Those that pass, unless none does. */
export function prefer<Item>(items: Item[], test: (item: Item) => boolean): Item[] {
  const passing = items.filter(test);
  return passing.length > 0 ? passing : items;
}
