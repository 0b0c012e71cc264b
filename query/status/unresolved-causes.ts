/** Why names are unresolved. A record does not say, so this goes by each name's line and its files' imports. */
import { groupBy } from "../../indexer/project/group-by.js";
import type { Problem } from "../../store/record.js";
import { comparePlaces, compareText, type OccurrenceRow, type Place } from "../lookups/rows.js";

export interface UnresolvedCause {
  cause: "missing-module" | "outlined-module" | "problem" | "inactive" | "unknown";
  /** The modules that the names may come from. */
  modules: string[];
  count: number;
  /** The commonest first. */
  names: { name: string; count: number }[];
  first: Place;
}

export interface UnresolvedUse {
  row: OccurrenceRow;
  /** One that starts on its line. */
  problem: Problem["kind"] | undefined;
  /** Of its file. Swift also finds the members of what the other files of a module import. */
  imports: { missing: readonly string[]; outlined: readonly string[]; missingInModule: readonly string[] };
}

type Cause = Pick<UnresolvedCause, "cause" | "modules">;

/** The largest group comes first. */
export function groupByCause(uses: readonly UnresolvedUse[]): UnresolvedCause[] {
  const explained = [...groupBy(uses, ({ row }) => row.name).values()].flatMap((namesakes) => {
    const shared = sharedCause(namesakes.filter((use) => localCause(use) === undefined));
    return namesakes.map((use) => ({ row: use.row, ...(localCause(use) ?? shared ?? fileCause(use)) }));
  });
  const groups = [...groupBy(explained, ({ cause, modules }) => [cause, ...modules].join()).values()].map((group) => {
    const rows = group.map(({ row }) => row).sort(comparePlaces);
    const names = [...groupBy(rows, ({ name }) => name)].map(([name, own]) => ({ name, count: own.length }));
    names.sort((a, b) => b.count - a.count || compareText(a.name, b.name));
    const [{ cause, modules }, { path, line, column }] = [group[0], rows[0]];
    return { cause, modules, count: rows.length, names, first: { path, line, column } };
  });
  return groups.sort((a, b) => b.count - a.count || comparePlaces(a.first, b.first));
}

function localCause({ row, problem }: UnresolvedUse): Cause | undefined {
  if (row.inactive) return { cause: "inactive", modules: [] };
  return problem === undefined || problem === "missing-module" ? undefined : { cause: "problem", modules: [] };
}

/** The missing modules that every file with this name imports, which narrows down where it comes from. */
function sharedCause(uses: UnresolvedUse[]): Cause | undefined {
  const modules = uses
    .at(0)
    ?.imports.missing.filter((name) => uses.every(({ imports }) => imports.missing.includes(name)));
  return modules?.length ? { cause: "missing-module", modules: modules.sort() } : undefined;
}

function fileCause({ imports: { missing, outlined, missingInModule } }: UnresolvedUse): Cause {
  if (missing.length > 0) return { cause: "missing-module", modules: missing.toSorted() };
  if (outlined.length > 0) return { cause: "outlined-module", modules: outlined.toSorted() };
  return { cause: missingInModule.length > 0 ? "missing-module" : "unknown", modules: missingInModule.toSorted() };
}
