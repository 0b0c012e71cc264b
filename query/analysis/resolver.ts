/**
 * The one way from a target to its symbols. A record answers for a place where it can, since that loads no front end.
 * The front end answers for what no record holds, such as an argument label.
 */
import { baseName, isAccessor } from "../../store/names.js";
import { Role } from "../../store/vocabulary.js";
import type { QueryContext } from "../lookups/context.js";
import { recordsOfFile } from "../lookups/paths.js";
import { type Found, type Place, symbolOf } from "../lookups/rows.js";
import {
  type Target,
  type TargetOptions,
  type TargetSymbol,
  parsePlace,
  prefer,
  symbolWithUsr,
  symbolsNamed,
} from "../lookups/target.js";
import { occurrencesAt, offsetOfColumn } from "../lookups/tokens.js";

/** Empty if it means nothing. Several are the overloads of one scope, or one declaration as several modules see it. */
export async function resolveTarget(
  context: QueryContext,
  target: Target,
  options: TargetOptions = {},
): Promise<TargetSymbol[]> {
  if (typeof target !== "string") return symbolsAt(context, target, options);
  const place = parsePlace(target);
  if (place) return symbolsAt(context, place, options);
  if (/^[a-z]:[^\\/]/.test(target)) return symbolWithUsr(context.reader, target);
  if (/\.swift(:|$)/.test(target)) throw new Error(`${target} is no target: write a place as FILE:LINE:COLUMN`);
  if (target.trim() === "") throw new Error("the target is empty");
  return symbolsNamed(context.reader, target, options);
}

/** The columns that a place may mean, likeliest first. */
export function columnsOf({ line, column }: Place, { cursor }: TargetOptions): number[] {
  if (line < 1 || column < 1) throw new Error("lines and columns start at 1");
  return cursor && column > 1 ? [column, column - 1] : [column];
}

/** The occurrences that the records have at a place. */
export async function recordedAt(context: QueryContext, place: Place, options: TargetOptions = {}): Promise<Found[]> {
  const columns = columnsOf(place, options);
  const records = await recordsOfFile(context.reader, context.root, place.path);
  const text = context.lines.line(records[0].path, place.line);
  const onLine = records.flatMap((record) =>
    record
      .occurrences()
      .filter(({ line }) => line === place.line)
      .map((occurrence) => ({ record, occurrence })),
  );
  const describe = (each: Found): [number, string] => [each.occurrence.column, baseName(symbolOf(each).name)];
  const found = columns.map((column) => occurrencesAt(text, offsetOfColumn(text, column), onLine, describe));
  return found.find(({ length }) => length > 0) ?? [];
}

async function symbolsAt(context: QueryContext, place: Place, options: TargetOptions): Promise<TargetSymbol[]> {
  const found = await recordedAt(context, place, options);
  if (found.length === 0) return unrecordedAt(context, place, options);
  let symbols = prefer(found, ({ occurrence }) => !(occurrence.roles & Role.Implicit)).map(symbolOf);
  symbols = prefer(symbols, (symbol) => symbol.usr !== "");
  symbols = prefer(symbols, (symbol) => !isAccessor(symbol) && symbol.kind !== "extension");
  if (options.construction !== "both")
    symbols = prefer(symbols, ({ kind }) => (kind === "constructor") === (options.construction === "initializer"));
  return [...new Map(symbols.map((symbol) => [symbol.usr, symbol])).values()];
}

/** What may be a label, of a call or of a parameter, or `Self`. Nothing else is worth loading the front end for. */
const UNRECORDED = /(?:`[^`]+`|[\w\P{ASCII}]+)(?=\s*:|\s+[\w`\P{ASCII}]+\s*:)|\bSelf\b/gu;

async function unrecordedAt(context: QueryContext, place: Place, options: TargetOptions): Promise<TargetSymbol[]> {
  const [{ path }] = await recordsOfFile(context.reader, context.root, place.path);
  const text = context.lines.line(path, place.line);
  const offsets = columnsOf(place, options).map((column) => offsetOfColumn(text, column));
  const isAt = ({ 0: word, index }: RegExpExecArray): boolean =>
    offsets.some((at) => index <= at && at < index + word.length);
  if (![...text.matchAll(UNRECORDED)].some(isAt)) return [];
  const { mentionAtPlace, symbolOfMention } = await import("./mentions.js");
  const mention = await mentionAtPlace(context, { ...place, path }, options);
  const symbol = mention && symbolOfMention(mention);
  return symbol ? [symbol] : [];
}
