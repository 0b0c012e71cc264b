import fuzzysort from "fuzzysort";
import { baseName } from "../../store/names.js";
import type { StoreReader } from "../../store/reader.js";
import type { SymbolKind } from "../../store/vocabulary.js";
import { declarationRow, type DeclarationRow } from "./declarations.js";
import { compareText, DEFINING_ROLES, occurrencesIn, sortedDistinct } from "./rows.js";

export interface SearchOptions {
  /** By default, 50. */
  limit?: number;
  kinds?: readonly SymbolKind[];
}

const DEFAULT_LIMIT = 50;

interface Match {
  name: string;
  score: number;
  postings: { unit: number; symbol: number }[];
}

/** The declarations whose names have the pattern's characters in order, best first. With a dot, containers count. */
export async function searchSymbols(
  reader: StoreReader,
  pattern: string,
  { limit = DEFAULT_LIMIT, kinds = [] }: SearchOptions = {},
): Promise<DeclarationRow[]> {
  const isQualified = /[\w$]\./.test(pattern);
  const mayMatch = subsequenceTest(pattern);
  const matches = new Map<string, Match>();
  for (const { unit, names, starts, symbols } of await reader.names()) {
    names.forEach((qualified, index) => {
      const name = isQualified ? qualified : qualified.slice(starts[index]);
      if (!matches.has(name) && mayMatch(name))
        matches.set(name, { name, score: scoreOf(pattern, name), postings: [] });
      matches.get(name)?.postings.push({ unit, symbol: symbols[index] });
    });
  }

  const rows: DeclarationRow[] = [];
  for (const { postings } of [...matches.values()].sort((a, b) => b.score - a.score || compareText(a.name, b.name))) {
    if (rows.length >= limit) break;
    const found = sortedDistinct(occurrencesIn(await reader.resolve(postings), DEFINING_ROLES).map(declarationRow));
    // A file of several modules declares a namesake in each.
    const listed = new Set<string>();
    for (const row of found) {
      const key = `${row.path}:${row.line}:${row.column}:${row.kind}:${row.container}.${row.name}`;
      if (!listed.has(key) && (kinds.length === 0 || kinds.includes(row.kind))) rows.push(row);
      listed.add(key);
    }
  }
  return rows.slice(0, limit);
}

/** Scoring prepares each name at some cost, so most are ruled out first. */
function subsequenceTest(pattern: string): (name: string) => boolean {
  const characters = [...pattern.toLowerCase().replaceAll(" ", "")];
  return (name) => {
    const lower = name.toLowerCase();
    let at = 0;
    return characters.every((character) => (at = lower.indexOf(character, at) + 1) > 0);
  };
}

/** Argument labels count only where the base name does not match. The exact name comes before all others. */
function scoreOf(pattern: string, name: string): number {
  const base = baseName(name);
  if (base === pattern || name === pattern) return 2;
  return fuzzysort.single(pattern, base)?.score ?? (fuzzysort.single(pattern, name)?.score ?? 0) - 1;
}
