/** Holds a block's expectations against what swiftdex, or the compiler, says of it. */
import type { Row } from "../support/score.js";
import type { Expectation, LineOfFile, Subject } from "./expectations.js";
import type { Block } from "./pages.js";

export interface Reported extends LineOfFile {
  column: number;
  severity: "error" | "warning";
  message: string;
}

export interface Answers {
  /** The index, locals included. */
  rows: Row[];
  /** What swiftdex records and the compiler does not. It serves jumps, and not USRs. */
  supplementary?: Row[];
  diagnostics: Reported[];
  typeOf(subject: Subject): string | undefined;
}

/** A line of text for each expectation that does not hold, and for each error on a line that expects none. */
export function failuresOf(block: Block, answers: Answers): string[] {
  const failures = block.expectations.flatMap((expectation) => {
    const found = contradiction(expectation, block, answers);
    return found === undefined ? [] : [`line ${expectation.pageLine}: expected '${expectation.text}', but ${found}`];
  });
  const expected = block.expectations.filter(({ kind }) => kind === "error");
  for (const each of answers.diagnostics)
    if (each.severity === "error" && !expected.some(({ subject }) => isOnLine(each, subject)))
      failures.push(`${describeLine(each, block)}: unexpected error at column ${each.column}: ${each.message}`);
  return failures;
}

function contradiction({ kind, subject, value }: Expectation, block: Block, answers: Answers): string | undefined {
  const rows = kind === "usr" ? answers.rows : [...answers.rows, ...(answers.supplementary ?? [])];
  const here = rows.filter((row) => isOnLine(row, subject) && row.column === subject.column);
  const usrs = [...new Set(here.flatMap(({ usr }) => usr ?? []))];
  const definitionsOf = (usr: string): Row[] =>
    rows.filter((row) => row.usr === usr && row.roles?.some((role) => /^(definition|declaration)$/.test(role)));
  const describe = (usr: string): string =>
    [usr, ...definitionsOf(usr).map((row) => `(${describeLine(row, block)})`)].join(" ");
  const meaning = usrs.length
    ? `it is ${usrs.map(describe).join(" and ")}`
    : here.length
      ? "it is unresolved"
      : "nothing is recorded there";
  switch (kind) {
    case "jump":
      return usrs.flatMap(definitionsOf).some((row) => isOnLine(row, block.labels.get(value)!)) ? undefined : meaning;
    case "usr":
      return usrs.includes(value) ? undefined : meaning;
    case "unresolved":
      return here.length > 0 && usrs.length === 0 ? undefined : meaning;
    case "type": {
      const type = answers.typeOf(subject);
      if (type === undefined) return "it is no expression with a type";
      return normalizedType(type) === normalizedType(value) ? undefined : `its type is ${type}`;
    }
    case "error":
    case "warning": {
      const reported = answers.diagnostics.filter((each) => each.severity === kind && isInside(each, subject));
      if (reported.some(({ message }) => message.includes(value))) return undefined;
      return reported.length ? `it is "${reported[0].message}"` : "there is none";
    }
  }
}

function normalizedType(type: string): string {
  return type.replace(/\bVoid\b/g, "()").replace(/\s/g, "");
}

function isOnLine(a: LineOfFile, b: LineOfFile): boolean {
  return a.path === b.path && a.line === b.line;
}

function isInside(diagnostic: Reported, subject: Subject): boolean {
  return isOnLine(diagnostic, subject) && diagnostic.column >= subject.column && diagnostic.column < subject.endColumn;
}

function describeLine({ path, line }: LineOfFile, { modules }: Block): string {
  const file = modules.flatMap(({ files }) => files).find((each) => each.path === path);
  return file ? `line ${file.firstLine + line - 1}` : `${path}:${line}`;
}
