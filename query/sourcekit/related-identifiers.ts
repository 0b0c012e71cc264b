/** `source.request.relatedidents`, from a file's record alone. */
import { LineTable } from "../../indexer/syntax/lines.js";
import { baseName, isAccessor } from "../../store/names.js";
import type { FileRecord, Occurrence } from "../../store/record.js";
import { OccurrenceFlag, RelationRole, Role } from "../../store/vocabulary.js";
import { recordFor } from "./records.js";
import { type Dictionary, byteOffset, requestedPosition } from "./request.js";
import type { SourceKit } from "./service.js";
import { nameLength } from "./tokens.js";

/** An extension's generic parameters are its own to SourceKit, which finds no declaration for them. */
function isOutsideItsType({ symbol, line }: Occurrence, { symbols, occurrences }: FileRecord): boolean {
  if (symbols[symbol].subkind !== "generic-type-parameter") return false;
  const definition = occurrences.find((each) => each.symbol === symbol && each.roles & Role.Definition);
  const owner = definition?.relations.find(({ roles }) => roles & RelationRole.ChildOf)?.symbol;
  const extent = occurrences.find((each) => each.symbol === owner && each.extent)?.extent;
  return !definition || (extent !== undefined && (line < extent.line || line > extent.endLine));
}

export async function relatedIdentifiers(request: Dictionary, service: SourceKit): Promise<Dictionary> {
  const { record, text } = await recordFor(request, service);
  const at = requestedPosition(request, text);
  const lines = new LineTable(text);
  const rangeOf = ({ symbol, line, column }: Occurrence): [pos: number, end: number] => {
    const pos = lines.offset(line, column);
    return [pos, pos + nameLength(text, pos, baseName(record.symbols[symbol].name))];
  };
  const named = record.occurrences.filter(({ symbol, roles, flags }) => {
    const info = record.symbols[symbol];
    const isNamed =
      info.usr &&
      info.kind !== "extension" &&
      info.kind !== "module" &&
      !isAccessor(info) &&
      info.subkind !== "subscript";
    return isNamed && !(roles & Role.Implicit) && !(flags & OccurrenceFlag.Inactive);
  });
  const line = lines.line(at);
  const here = named.filter((each) => each.line === line && rangeOf(each)[0] <= at && at < rangeOf(each)[1]);
  const target =
    here.find(({ roles }) => roles & Role.Definition) ??
    here.find(({ symbol }) => record.symbols[symbol].kind !== "constructor") ??
    here.at(0);
  const isRenamable = target && !isOutsideItsType(target, record);
  if (!isRenamable) return { "key.results": [], "key.name": "" };
  const results = new Map<number, Dictionary>();
  for (const occurrence of named.filter((each) => each.symbol === target.symbol && !isOutsideItsType(each, record))) {
    const [pos, end] = rangeOf(occurrence);
    const use = occurrence.roles & Role.Definition ? "definition" : occurrence.roles & Role.Call ? "call" : "reference";
    results.set(pos, {
      "key.offset": byteOffset(text, pos),
      "key.length": Buffer.byteLength(text.slice(pos, end)),
      "key.nametype": `source.syntacticrename.${use}`,
    });
  }
  return { "key.results": [...results.values()], "key.name": record.symbols[target.symbol].name };
}
