/** Keeps the items that match what is typed, and puts the likeliest first. */
import fuzzysort from "fuzzysort";
import { compareText } from "../lookups/rows.js";
import type { CompletionItem, ItemContext, TypeFit } from "./item.js";

const CONTEXTS: readonly ItemContext[] = [
  "exprspecific",
  "local",
  "thisclass",
  "superclass",
  "otherclass",
  "thismodule",
  "othermodule",
  "none",
];
const FITS: Record<TypeFit, number> = {
  convertible: 0,
  unknown: 1,
  unrelated: 1,
  notapplicable: 1,
  invalid: 2,
};

/** From best to worst. */
enum Match {
  Exact,
  Prefix,
  PrefixInOtherCase,
  Keyword,
  Scattered,
}

function matchOf({ name, keywords }: CompletionItem, typed: string): Match | undefined {
  if (name.startsWith(typed)) return typed && /^(\(|$)/.test(name.slice(typed.length)) ? Match.Exact : Match.Prefix;
  const lower = typed.toLowerCase();
  if (name.toLowerCase().startsWith(lower)) return Match.PrefixInOtherCase;
  if (keywords?.some((keyword) => keyword.toLowerCase().startsWith(lower))) return Match.Keyword;
  return fuzzysort.single(typed, name) ? Match.Scattered : undefined;
}

function isRarelyWanted({ name, notRecommended, isUnapplied }: CompletionItem, typed: string): boolean {
  return notRecommended !== undefined || isUnapplied === true || (name[0] === "_" && typed[0] !== "_");
}

/** Argument labels come before all values. */
export function ranked(items: readonly CompletionItem[], typed: string): CompletionItem[] {
  const rows = items.flatMap((item) => {
    const match = matchOf(item, typed);
    if (match === undefined) return [];
    const context = item.kind === "keyword" ? CONTEXTS.indexOf("othermodule") - 0.5 : CONTEXTS.indexOf(item.context);
    const ranks = [
      Number(!item.isArgumentLabel),
      match,
      Number(isRarelyWanted(item, typed)),
      FITS[item.typeRelation],
      context,
    ];
    return [{ item, rank: ranks.reduce((sum, rank) => sum * 16 + rank), name: item.name.toLowerCase() }];
  });
  return rows.sort((a, b) => a.rank - b.rank || compareText(a.name, b.name)).map(({ item }) => item);
}
