/** Scores an index against the compiler's. Both are rows as `swiftdex export` prints them. */

export interface Row {
  path: string;
  line: number;
  column: number;
  usr?: string;
  name?: string;
  kind: string;
  subkind?: string;
  properties?: readonly string[];
  roles?: readonly string[];
  relations?: readonly { roles: readonly string[]; usr: string }[];
  inactive?: boolean;
}

export const MEASURES = [
  "definitions",
  "jumps",
  "project-references",
  "sdk-references",
  "hierarchy",
  "written-hierarchy",
  "calls",
  "roles",
  "other-relations",
  "implicit",
  "parameters-and-locals",
] as const;
export type Measure = (typeof MEASURES)[number];

export interface Score {
  expected: number;
  actual: number;
  matched: number;
  /** Percentages, to two places. */
  precision: number;
  recall: number;
}

export type Scores = Record<Measure, Score>;

/** A fact that only one side states, and a row that states it. */
export interface Difference {
  measure: Measure;
  side: "missing" | "extra";
  fact: string;
  row: Row;
}

type Facts = Record<Measure, Map<string, Row>>;

const HIERARCHY = new Set(["base-of", "override-of", "extended-by"]);

export function score(expected: readonly Row[], actual: readonly Row[]): Scores {
  const [wanted, got] = comparableFacts(expected, actual);
  return byMeasure((measure) => {
    let matched = 0;
    for (const fact of got[measure].keys()) if (wanted[measure].has(fact)) matched++;
    return scoreOf(wanted[measure].size, got[measure].size, matched);
  });
}

/** In order of place. Empty exactly if every measure scores 100. */
export function differences(expected: readonly Row[], actual: readonly Row[]): Difference[] {
  const [wanted, got] = comparableFacts(expected, actual);
  const only = (measure: Measure, side: Difference["side"], own: Facts, other: Facts): Difference[] =>
    [...own[measure]]
      .filter(([fact]) => !other[measure].has(fact))
      .map(([fact, row]) => ({ measure, side, fact, row }));
  return MEASURES.flatMap((measure) => [
    ...only(measure, "missing", wanted, got),
    ...only(measure, "extra", got, wanted),
  ]).sort((a, b) => comparePlaces(a.row, b.row));
}

export function describeDifference({ measure, side, fact, row }: Difference): string {
  return `${fact} (${row.name ?? ""}): ${side} in ${measure}`;
}

export function totalOf(all: readonly Scores[]): Scores {
  return byMeasure((measure) => {
    const sum = (count: keyof Score): number => all.reduce((total, scores) => total + scores[measure][count], 0);
    return scoreOf(sum("expected"), sum("actual"), sum("matched"));
  });
}

function scoreOf(expected: number, actual: number, matched: number): Score {
  const share = (whole: number): number => (whole === 0 ? 100 : Number(((100 * matched) / whole).toFixed(2)));
  return { expected, actual, matched, precision: share(actual), recall: share(expected) };
}

/** Files that the compiler did not index are left out. */
function comparableFacts(expected: readonly Row[], actual: readonly Row[]): [Facts, Facts] {
  const wanted = scoredRows(expected);
  if (wanted.length === 0) throw new Error("the compiler's index holds no occurrences");
  const files = new Set(wanted.map(({ path }) => path));
  const got = scoredRows(actual).filter(({ path }) => files.has(path));
  const defined = new Set([...wanted, ...got].filter((row) => has(row, "definition")).map(({ usr }) => usr));
  return [factsOf(wanted, defined), factsOf(got, defined)];
}

/** What a macro expands to is left out: the compiler places that, as implicit, on the macro's `@` or `#`. */
function scoredRows(rows: readonly Row[]): Row[] {
  const known = rows.filter(({ usr, inactive }) => usr && !inactive);
  const signs = new Set(
    known.filter(({ kind }) => kind === "macro").map((row) => placeOf({ ...row, column: row.column - 1 })),
  );
  return known.filter((row) => !has(row, "implicit") || !signs.has(placeOf(row)));
}

function factsOf(rows: readonly Row[], projectUsrs: ReadonlySet<string | undefined>): Facts {
  const facts = byMeasure(() => new Map<string, Row>());
  const definitions = rows.filter((row) => has(row, "definition")).sort((a, b) => comparePlaces(b, a));
  const firstDefinitions = new Map(definitions.map((row) => [row.usr, placeOf(row)]));
  for (const row of rows) {
    const state = (measure: Measure, ...words: (string | undefined)[]): void =>
      void facts[measure].set([placeOf(row), ...words].join(" ").trimEnd(), row);
    const { usr } = row;
    if (row.kind === "parameter" || row.properties?.includes("local")) {
      state("parameters-and-locals", usr);
      continue;
    }
    const isWritten = !has(row, "implicit");
    if (!isWritten) state("implicit", usr);
    else if (has(row, "definition")) state("definitions", usr, row.name, row.kind, row.subkind);
    else {
      state(projectUsrs.has(usr) ? "project-references" : "sdk-references", usr);
      if (firstDefinitions.has(usr)) state("jumps", firstDefinitions.get(usr));
    }
    if (isWritten) state("roles", usr, ...[...(row.roles ?? [])].sort());
    for (const relation of row.relations ?? []) {
      for (const role of relation.roles) {
        const isCall = role === "called-by" && isWritten;
        state(HIERARCHY.has(role) ? "hierarchy" : isCall ? "calls" : "other-relations", usr, role, relation.usr);
        if (HIERARCHY.has(role) && isWritten) state("written-hierarchy", usr, role, relation.usr);
      }
    }
  }
  return facts;
}

function byMeasure<Value>(valueOf: (measure: Measure) => Value): Record<Measure, Value> {
  return Object.fromEntries(MEASURES.map((measure) => [measure, valueOf(measure)])) as Record<Measure, Value>;
}

function has(row: Row, role: string): boolean {
  return row.roles?.includes(role) ?? false;
}

function placeOf({ path, line, column }: Row): string {
  return `${path}:${line}:${column}`;
}

function comparePlaces(a: Row, b: Row): number {
  return (a.path < b.path ? -1 : a.path > b.path ? 1 : 0) || a.line - b.line || a.column - b.column;
}
