import { groupBy } from "../indexer/project/group-by.js";
import type { UnseenUse } from "../query/analysis/implicit-uses.js";
import type { Answer } from "../query/lookups/context.js";
import type { OccurrenceRow, Place } from "../query/lookups/rows.js";
import type { SourceLines } from "../query/lookups/source-lines.js";
import { type TargetSymbol, AmbiguousTargetError, parsePlace } from "../query/lookups/target.js";
import type { SwiftIndex } from "../query/swift-index.js";
import { qualifiedName } from "../store/names.js";
import { type CommandContext, type Parameters, ExitStatus, UPDATE_OPTION } from "./command.js";
import type { Output } from "./output.js";

export const TARGET = {
  target: {
    type: "string",
    required: true,
    describe: "FILE:LINE:COLUMN, a USR, or a name: Session, Session.request, request(_:method:)",
  },
} as const satisfies Parameters;

export const TARGET_OPTIONS = {
  all: { type: "boolean", describe: "Take every symbol that an ambiguous name could mean" },
  ...UPDATE_OPTION,
} as const satisfies Parameters;

export interface Lookup<Row> {
  find(index: SwiftIndex): Promise<Answer<Row>>;
  /** The lines of text for the rows. */
  format(rows: Row[], lines: SourceLines): string[];
  /** The values to print with `--json`; by default, the rows. */
  toJson?(rows: Row[]): unknown[];
  /** What to say when the symbol is known, but there are no rows. */
  nothing(symbol: TargetSymbol, index: SwiftIndex, symbols: TargetSymbol[]): string | Promise<string>;
}

const MAX_LINE_LENGTH = 240;

/** Runs a lookup of a target, and reports it the way that all of them do. */
export async function runLookup<Row>(
  { target, json }: { target: string; json: boolean },
  { output, openIndexOf }: CommandContext,
  lookup: Lookup<Row>,
): Promise<ExitStatus> {
  const place = parsePlace(target);
  const index = await openIndexOf(place?.path);
  let answer: Answer<Row>;
  try {
    answer = await lookup.find(index);
  } catch (error) {
    if (!(error instanceof AmbiguousTargetError)) throw error;
    return reportAmbiguity(output, error, "name one more fully, or add --all");
  }

  const { symbols, rows } = answer;
  if (symbols.length > 1 && !place) {
    output.tell(`${target} stands for ${symbols.length} symbols:`);
    for (const line of describeSymbols(symbols)) output.tell(`  ${line}`);
  }
  if (json) for (const value of lookup.toJson?.(rows) ?? rows) output.json(value);
  else for (const line of lookup.format(rows, index.sourceLines())) output.line(line);
  if (rows.length > 0) return ExitStatus.Found;

  if (symbols.length === 0) output.note(place ? `no symbol is at ${target}` : `the index has no symbol ${target}`);
  else
    output.note(
      symbols[0].usr ? await lookup.nothing(symbols[0], index, symbols) : `${symbols[0].name} could not be resolved`,
    );
  return ExitStatus.NothingFound;
}

export function reportAmbiguity(
  output: Output,
  { message, candidates }: AmbiguousTargetError,
  advice: string,
): ExitStatus {
  output.tell(`swiftdex: ${message}; ${advice}`);
  for (const line of describeSymbols(candidates)) output.tell(`  ${line}`);
  return ExitStatus.Error;
}

export function withReasons(text: string, unseen: readonly UnseenUse[]): string {
  return unseen.length > 0 ? `${text}, but ${unseen.map(({ reason }) => reason).join("; and ")}` : text;
}

export function formatPlace({ path, line, column }: Place): string {
  return `${path}:${line}:${column}`;
}

export function withMarks(text: string, marks: (string | false | undefined)[]): string {
  const present = marks.filter(Boolean);
  return present.length > 0 ? `${text}  [${present.join(", ")}]` : text;
}

/** `path:line:column: source line`, and what sets each occurrence apart. Symbols at one place share a line. */
export function formatOccurrences<Row extends OccurrenceRow & { possible?: true }>(
  rows: Row[],
  lines: SourceLines,
  marksOf: (row: Row) => (string | false | undefined)[] = () => [],
): string[] {
  const formatted = rows.map((row) => {
    const source = lines.line(row.path, row.line).trim();
    const shown = source.length > MAX_LINE_LENGTH ? `${source.slice(0, MAX_LINE_LENGTH)}…` : source;
    const marks = [
      (!row.usr || row.possible) && "possible",
      row.inactive && "inactive",
      row.roles.includes("implicit") && "implicit",
    ];
    return withMarks(`${formatPlace(row)}: ${shown}`, [...marksOf(row), ...marks]);
  });
  return formatted.filter((line, index) => line !== formatted[index - 1]);
}

/** Namesakes at one place, as in a file of several targets, share a line. */
function describeSymbols(symbols: readonly TargetSymbol[]): string[] {
  const namesakes = groupBy(symbols, (symbol) => describeSymbol({ ...symbol, module: "" }));
  return [...namesakes].map(([line, all]) =>
    all.length === 1 ? describeSymbol(all[0]) : withMarks(line, [`in ${all.map(({ module }) => module).join(", ")}`]),
  );
}

function describeSymbol(symbol: TargetSymbol): string {
  const where = symbol.definition ? formatPlace(symbol.definition) : symbol.usr;
  return `${where}: ${symbol.kind} ${symbol.module ? `${symbol.module}.` : ""}${qualifiedName(symbol)}`;
}
