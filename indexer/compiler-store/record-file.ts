import type { Occurrence, Relation, SymbolInfo } from "../../store/record.js";
import { Property, RelationRole, Role, SYMBOL_KINDS, SYMBOL_SUBKINDS } from "../../store/vocabulary.js";
import type { SymbolKind, SymbolSubkind } from "../../store/vocabulary.js";
import type { Layout } from "./bitstream-writer.js";
import { FormatError, malformed } from "./bitstream.js";
import { readContainer, startContainer, textIn } from "./container.js";

/** What the compiler says of one file, in its own order. It knows no modules, containers, flags or extents. */
export interface CompilerRecord {
  symbols: SymbolInfo[];
  occurrences: Occurrence[];
}

enum Block {
  Symbols = 9,
  SymbolOffsets = 10,
  Occurrences = 11,
}

const ROLES = Role.Implicit * 2 - 1;
const RELATION_ROLES = RelationRole.SpecializationOf * 2 - RelationRole.ChildOf;
const PROPERTIES = Property.Generic | Property.UnitTest | Property.IbAnnotated | Property.Local | Property.Async;
/** Kinds and subkinds that Clang does not have are numbered from here. */
const FIRST_SWIFT_NUMBER = 1000;
const GETTER = 3;
const SETTER = 4;
const SYMBOL_FIELDS = 8;
const OCCURRENCE_FIELDS = 5;
const MAX_POSITION = 0x7fffffff;
const SYMBOL: Layout = { code: 1, fields: SYMBOL_FIELDS, tail: "blob" };
const SYMBOL_OFFSETS: Layout = { code: 2, fields: 1, tail: "blob" };
const OCCURRENCE: Layout = { code: 3, fields: OCCURRENCE_FIELDS, tail: "array" };

enum Language {
  C = 0,
  ObjectiveC = 1,
  Swift = 100,
}

export function readRecordFile(bytes: Buffer): CompilerRecord {
  const symbols: SymbolInfo[] = [];
  const occurrences: Occurrence[] = [];
  let statedCount = 0;
  readContainer(bytes, "IDXR", (block, _code, operands, blob) => {
    if (block === Block.Symbols) symbols.push(symbolOf(operands, blob));
    else if (block === Block.SymbolOffsets) statedCount = operands[0];
    else if (block === Block.Occurrences) occurrences.push(occurrenceOf(operands, symbols.length));
  });
  // A file that was cut between two blocks is still a sound bitstream.
  if (symbols.length > 0 && occurrences.length === 0) throw new FormatError("it is truncated");
  if (statedCount !== symbols.length) throw malformed("the list of symbols");
  return { symbols, occurrences };
}

function symbolOf(operands: readonly number[], blob: Buffer): SymbolInfo {
  if (operands.length < SYMBOL_FIELDS) throw malformed("a symbol");
  const [kind, subkind, , properties, , , nameLength, usrLength] = operands;
  return {
    usr: textIn(blob, nameLength, usrLength),
    name: textIn(blob, 0, nameLength),
    kind: kindOf(kind),
    subkind: subkindOf(subkind),
    properties: properties & PROPERTIES,
    module: "",
    container: "",
  };
}

function kindOf(number: number): SymbolKind {
  if (number === FIRST_SWIFT_NUMBER) return "comment-tag";
  return number < SYMBOL_KINDS.indexOf("comment-tag") ? SYMBOL_KINDS[number] : "unknown";
}

function subkindOf(number: number): SymbolSubkind | undefined {
  if (number >= FIRST_SWIFT_NUMBER) return SYMBOL_SUBKINDS[number - FIRST_SWIFT_NUMBER + 2];
  return number === GETTER ? "getter" : number === SETTER ? "setter" : undefined;
}

/** The file numbers its symbols from 1. */
function occurrenceOf(operands: readonly number[], symbolCount: number): Occurrence {
  const [symbol, roles, line, column, relationCount] = operands;
  let isSound =
    operands.length === OCCURRENCE_FIELDS + relationCount * 2 &&
    symbol >= 1 &&
    symbol <= symbolCount &&
    line <= MAX_POSITION &&
    column <= MAX_POSITION;
  const relations: Relation[] = [];
  for (let at = OCCURRENCE_FIELDS; isSound && at < operands.length; at += 2) {
    isSound = operands[at + 1] >= 1 && operands[at + 1] <= symbolCount;
    relations.push({ roles: operands[at] & RELATION_ROLES, symbol: operands[at + 1] - 1 });
  }
  if (!isSound) throw malformed("an occurrence");
  return { symbol: symbol - 1, line, column, roles: roles & ROLES, flags: 0, relations, extent: undefined };
}

/** An occurrence's roles include those of its relations, and a symbol has the sum of each, by which readers filter. */
export function writeRecordFile({ symbols, occurrences }: CompilerRecord, path: string): Buffer {
  const rolesOf = ({ roles, relations }: Occurrence): number =>
    relations.reduce((all, each) => all | each.roles, roles);
  const [roles, relatedRoles] = [new Uint32Array(symbols.length), new Uint32Array(symbols.length)];
  for (const occurrence of occurrences) {
    roles[occurrence.symbol] |= rolesOf(occurrence);
    for (const relation of occurrence.relations) relatedRoles[relation.symbol] |= relation.roles;
  }
  const out = startContainer("IDXR");
  const offsets = Buffer.alloc(symbols.length * 4);
  out.block(Block.Symbols, [SYMBOL], () =>
    symbols.forEach((symbol, index) => {
      const { name, usr, properties } = symbol;
      const kinds = [numberOfKind(symbol.kind), numberOfSubkind(symbol.subkind), languageOf(symbol, path)];
      const bits = [properties & PROPERTIES, roles[index], relatedRoles[index]];
      offsets.writeUInt32LE(out.position, index * 4);
      out.record(SYMBOL, [...kinds, ...bits, Buffer.byteLength(name), Buffer.byteLength(usr)], Buffer.from(name + usr));
    }),
  );
  out.block(Block.SymbolOffsets, [SYMBOL_OFFSETS], () => out.record(SYMBOL_OFFSETS, [symbols.length], offsets));
  out.block(Block.Occurrences, [OCCURRENCE], () => {
    for (const occurrence of occurrences) {
      const { symbol, line, column, relations } = occurrence;
      const related = relations.flatMap((relation) => [relation.roles, relation.symbol + 1]);
      out.record(OCCURRENCE, [symbol + 1, rolesOf(occurrence), line, column, relations.length, ...related]);
    }
  });
  return out.finish();
}

function numberOfKind(kind: SymbolKind): number {
  return kind === "comment-tag" ? FIRST_SWIFT_NUMBER : SYMBOL_KINDS.indexOf(kind);
}

function numberOfSubkind(subkind: SymbolSubkind | undefined): number {
  if (!subkind) return 0;
  if (subkind === "getter") return GETTER;
  return subkind === "setter" ? SETTER : FIRST_SWIFT_NUMBER + SYMBOL_SUBKINDS.indexOf(subkind) - 2;
}

/** Swift's compiler calls Swift whatever Swift code names, but for a Clang module. */
function languageOf({ usr, kind }: SymbolInfo, path: string): Language {
  if (usr.startsWith("s:") || (path.endsWith(".swift") && kind !== "module")) return Language.Swift;
  return usr.includes("objc(") ? Language.ObjectiveC : Language.C;
}
