/** Compares a compiler's record with the file as it is now, since a store holds no digest of its sources. */
import { baseName, isNamed } from "../../store/names.js";
import type { Occurrence, SymbolInfo } from "../../store/record.js";
import { RelationRole, Role, type SymbolKind } from "../../store/vocabulary.js";
import { append } from "../semantics/model/modules.js";
import type { OwnDefinition } from "./own-definitions.js";
import type { CompilerRecord } from "./record-file.js";

/** Our USR, and the compiler's for the same declaration. */
export type UsrPair = [own: string, compiler: string];

const WORD = /[\w$\x80-\xff]/;
/** Kinds that a reference must spell. A type may be written `Self`, and an initializer as its type. */
const SPELLED_KINDS = new Set<SymbolKind>([
  "function",
  "variable",
  "enum-constant",
  "instance-method",
  "class-method",
  "static-method",
  "instance-property",
  "class-property",
  "static-property",
]);
/** Members that the language calls for a construct that does not name them. */
const UNSPELLED =
  /^(none|some|callAsFunction|dynamicallyCall|(wrapped|projected)Value|append(Literal|Interpolation)|build[A-Z].*)$/;

/** Whether each written occurrence stands at the start of a token and, if names are checked, at its name. */
export function fitsText({ symbols, occurrences }: CompilerRecord, bytes: Uint8Array, checksNames: boolean): boolean {
  // As Latin-1, so that an offset is a column.
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  if (text.includes("#sourceLocation")) return true;
  const lines = text.split(/\r\n?|\n/);
  return occurrences.every(({ symbol, line, column, roles }) => {
    if (roles & Role.Implicit || line === 0) return true;
    const source = lines[line - 1] ?? "";
    const [before = "", first = " "] = [source[column - 2], source[column - 1]];
    if (first === " " || first === "\t") return false;
    if (!checksNames) return true;
    const info = symbols[symbol];
    const name = baseName(info.name);
    const mustSpell = roles & Role.Definition || (SPELLED_KINDS.has(info.kind) && info.subkind !== "subscript");
    if (!mustSpell || !isNamed(info) || !/^[A-Za-z]\w*$/.test(name) || UNSPELLED.test(name)) return true;
    const start = column - (/[`$_]/.test(first) ? 0 : 1);
    const isWhole = !WORD.test(source[start + name.length] ?? "") || source.charCodeAt(start + name.length) > 127;
    return source.startsWith(name, start) && isWhole && !/[A-Za-z\d]/.test(before);
  });
}

/** Whether the record has each declaration that any build of the file must have. */
export function definesAll(record: CompilerRecord, own: readonly OwnDefinition[]): boolean {
  const places = new Set(definitionsOf(record).map(({ line, column }) => `${line}:${column}`));
  return own.every(({ line, column, isCertain }) => !isCertain || places.has(`${line}:${column}`));
}

/** For a file that is as it was built: declarations are matched by place and name. */
export function pairByPlace(record: CompilerRecord, own: readonly OwnDefinition[]): UsrPair[] {
  const { symbols } = record;
  const byPlace = new Map(
    definitionsOf(record).map(({ symbol, line, column }) => [`${line}:${column}:${symbols[symbol].name}`, symbol]),
  );
  return withAccessors(
    record,
    own.map((definition) => [definition, byPlace.get(`${definition.line}:${definition.column}:${definition.name}`)]),
  );
}

/**
 * For a file that was edited since: namesakes are matched in order. That holds only where we could not have known
 * the compiler's USR; elsewhere another USR means another signature.
 */
export function pairByName(record: CompilerRecord, own: readonly OwnDefinition[]): UsrPair[] {
  const { symbols } = record;
  const known = new Set(own.map(({ usr }) => usr));
  const built = new Map<string, number[]>();
  for (const { symbol } of definitionsOf(record))
    if (!known.has(symbols[symbol].usr)) append(built, symbols[symbol].name, symbol);
  const builtUsrs = new Set(symbols.map(({ usr }) => usr));
  const unmatched = new Map<string, OwnDefinition[]>();
  for (const definition of own)
    if (definition.isActive && !builtUsrs.has(definition.usr)) append(unmatched, definition.name, definition);
  const matches = [...unmatched].flatMap(([name, definitions]) => {
    const candidates = built.get(name) ?? [];
    if (candidates.length !== definitions.length) return [];
    return definitions
      .map((definition, index): Match => [definition, candidates[index]])
      .filter(([{ isApproximate }, symbol]) => isApproximate || symbols[symbol!].usr.startsWith("c:"));
  });
  return withAccessors(record, matches);
}

/** The names of the declarations that an edit added, removed or gave another signature. */
export function changedNames(record: CompilerRecord, own: readonly OwnDefinition[], pairs: UsrPair[]): string[] {
  const aliases = new Map(pairs);
  const now = new Set(own.map(({ usr }) => aliases.get(usr) ?? usr));
  const built = definitionsOf(record).map(({ symbol }) => record.symbols[symbol]);
  const before = new Set(built.map(({ usr }) => usr));
  return [
    ...built.filter(({ usr, subkind }) => subkind !== "generic-type-parameter" && !now.has(usr)),
    ...own.filter(({ usr, isActive }) => isActive && !before.has(aliases.get(usr) ?? usr)),
  ].map(({ name }: Pick<SymbolInfo, "name">) => baseName(name));
}

type Match = [own: OwnDefinition, symbol: number | undefined];

/** The pairs that differ. One of our USRs that stands for two of the compiler's is left as it is. */
function withAccessors({ symbols, occurrences }: CompilerRecord, matches: Match[]): UsrPair[] {
  const pairs = new Map<string, string | undefined>();
  const pair = (own: string, compiler: string): unknown =>
    pairs.set(own, pairs.has(own) && pairs.get(own) !== compiler ? undefined : compiler);
  const differing = new Map<number, OwnDefinition>();
  for (const [own, symbol] of matches) {
    if (symbol === undefined) continue;
    pair(own.usr, symbols[symbol].usr);
    if (own.usr !== symbols[symbol].usr) differing.set(symbol, own);
  }
  for (const { symbol, relations } of differing.size > 0 ? occurrences : []) {
    const { usr, subkind } = symbols[symbol];
    const storage = relations.find(({ roles }) => roles & RelationRole.AccessorOf);
    const accessorUsr = storage && differing.get(storage.symbol)?.accessorUsr;
    if (accessorUsr && (subkind === "getter" || subkind === "setter"))
      pair(accessorUsr(subkind === "getter" ? "get" : "set"), usr);
  }
  return [...pairs].flatMap(([own, compiler]): UsrPair[] => (compiler && own !== compiler ? [[own, compiler]] : []));
}

function definitionsOf({ symbols, occurrences }: CompilerRecord): Occurrence[] {
  return occurrences
    .filter(({ symbol, roles }) => roles & Role.Definition && isNamed(symbols[symbol]))
    .sort((a, b) => a.line - b.line || a.column - b.column);
}
