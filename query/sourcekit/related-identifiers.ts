/** `source.request.relatedidents`, from a file's record alone. */
import type { FileRecord, Occurrence } from "../../store/record.js";
import { RelationRole, Role } from "../../store/vocabulary.js";
import { type Name, type RecordedFile, occurrencesAt, recordFor, writtenNames } from "./records.js";
import { type Dictionary, byteOffset, requestedPosition } from "./request.js";
import type { SourceKit } from "./service.js";

export async function relatedIdentifiers(request: Dictionary, service: SourceKit): Promise<Dictionary> {
  const file = await recordFor(request, service);
  const { record, text } = file;
  const at = requestedPosition(request, text);
  const here = occurrencesAt(file, at).filter(
    ({ symbol, pos, end }) => record.symbols[symbol].kind !== "constructor" || text.slice(pos, end) === "init",
  );
  const target = here.find(({ roles }) => roles & Role.Definition) ?? here.at(0) ?? functionLabelledAt(file, at);
  if (!target || !isRenamable(target, file)) return { "key.results": [], "key.name": "" };
  // SourceKit looks for a nested type's member only in the declaration around that type, if this file has it.
  const scope = ownerOf(ownerOf(definitionOf(target.symbol, record), record), record);
  const names = writtenNames(file, ({ symbol, line }) => symbol === target.symbol && isWithin(line, scope));
  const results = [...new Map(names.map((name) => [name.pos, name])).values()].map((name) => ({
    "key.offset": byteOffset(text, name.pos),
    "key.length": Buffer.byteLength(text.slice(name.pos, name.end)),
    "key.nametype": `source.syntacticrename.${nameType(name)}`,
  }));
  return { "key.results": results, "key.name": record.symbols[target.symbol].name };
}

function nameType({ roles, relations }: Occurrence): string {
  if (roles & Role.Definition || relations.some((each) => each.roles & RelationRole.ExtendedBy)) return "definition";
  return roles & Role.Call ? "call" : "reference";
}

/** An argument label in a declaration stands just before its parameter's name, and means the function. */
function functionLabelledAt(file: RecordedFile, at: number): Name | undefined {
  const { record, text } = file;
  const label = /[\w`\P{ASCII}]+\s+/uy;
  label.lastIndex = at;
  const [next] = label.test(text) ? occurrencesAt(file, label.lastIndex) : [];
  if (!next || !(next.roles & Role.Definition) || record.symbols[next.symbol].kind !== "parameter") return undefined;
  const isFunction = ({ symbol, roles }: Occurrence): boolean =>
    !!(roles & Role.Definition) && record.symbols[symbol].name.endsWith(")");
  return writtenNames(file, isFunction).findLast(({ pos }) => pos < at);
}

function isRenamable(name: Name, { record, text }: RecordedFile): boolean {
  const { kind, subkind } = record.symbols[name.symbol];
  if (kind === "module" || kind === "destructor" || record.symbols[name.symbol].name === "init()") return false;
  if (subkind === "subscript" || kind === "constructor") return !(name.roles & Role.Definition);
  if (subkind === "generic-type-parameter") return isInsideItsDeclaration(name, record);
  const isMemberwiseLabel = kind === "instance-property" && name.roles === Role.Reference && text[name.end] === ":";
  return !isMemberwiseLabel;
}

/** An extension's generic parameters are its own to SourceKit, which finds no declaration for them. */
function isInsideItsDeclaration({ symbol, line }: Occurrence, record: FileRecord): boolean {
  const definition = definitionOf(symbol, record);
  return definition !== undefined && isWithin(line, ownerOf(definition, record));
}

function definitionOf(symbol: number | undefined, { occurrences }: FileRecord): Occurrence | undefined {
  return occurrences.find((each) => each.symbol === symbol && each.roles & Role.Definition);
}

function ownerOf(definition: Occurrence | undefined, record: FileRecord): Occurrence | undefined {
  return definitionOf(definition?.relations.find(({ roles }) => roles & RelationRole.ChildOf)?.symbol, record);
}

function isWithin(line: number, declaration: Occurrence | undefined): boolean {
  const extent = declaration?.extent;
  return !extent || (extent.line <= line && line <= extent.endLine);
}
