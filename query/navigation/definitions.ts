/** Where a target is defined. It loads the front end only to write an interface. */
import { baseName } from "../../store/names.js";
import { LinkEnd } from "../../store/postings.js";
import type { StoreReader } from "../../store/reader.js";
import type { SymbolInfo } from "../../store/record.js";
import { RelationRole, Role } from "../../store/vocabulary.js";
import { recordedAt, resolveTarget } from "../analysis/resolver.js";
import type { Answer, IndexAccess } from "../lookups/context.js";
import { followLinks } from "../lookups/links.js";
import { ownersOf } from "../lookups/owners.js";
import {
  type DefinitionOptions,
  type DefinitionRow,
  definitionsSeenFrom,
  findDefinitions,
} from "../lookups/references.js";
import { type Found, DEFINING_ROLES, occurrencesIn, rowOf, sortedDistinct } from "../lookups/rows.js";
import { type Target, type TargetOptions, parsePlace } from "../lookups/target.js";

export async function definitionsOf(
  index: IndexAccess,
  target: Target,
  options: TargetOptions & DefinitionOptions = {},
): Promise<Answer<DefinitionRow>> {
  const place = typeof target === "string" ? parsePlace(target) : target;
  const answer = await index.query(async (context): Promise<Answer<DefinitionRow>> => {
    const { reader, root } = context;
    const symbols = await resolveTarget(context, target, { construction: "both", ...options });
    if (symbols.length > 0 && !symbols[0].usr) return { symbols, rows: await namesakes(reader, symbols[0].name) };
    const rows = await findDefinitions(reader, symbols, options);
    if (!place) return { symbols, rows };
    if (options.dynamicCalls && !options.implementations)
      rows.push(...(await reachedBy(reader, await recordedAt(context, place, options), symbols)));
    return { symbols, rows: await definitionsSeenFrom(reader, root, place.path, rows) };
  });
  const isUnresolved = answer.symbols.length > 0 ? !answer.symbols[0].usr : false;
  if (!options.interfaces || isUnresolved || answer.rows.some((row) => !row.implementation)) return answer;
  if (place && answer.symbols.length === 0) return answer;
  const { sdkDefinitions } = await import("./sdk-definitions.js");
  const { symbols, rows } = await sdkDefinitions(index, place ?? target, answer.symbols, options);
  return { symbols, rows: [...rows, ...answer.rows] };
}

async function namesakes(reader: StoreReader, name: string): Promise<DefinitionRow[]> {
  const found = occurrencesIn(await reader.byName(baseName(name), DEFINING_ROLES), DEFINING_ROLES);
  return sortedDistinct(found.map((each): DefinitionRow => ({ ...rowOf(each), possible: true })));
}

/** The implementations that a dynamic use can reach. On a class, those are its subclasses' overrides. */
async function reachedBy(reader: StoreReader, uses: Found[], symbols: readonly SymbolInfo[]): Promise<DefinitionRow[]> {
  const use = uses.find(
    ({ occurrence: { roles } }) => roles & Role.Dynamic && roles & Role.Reference && !(roles & Role.Implicit),
  );
  if (!use) return [];
  const rows = (await findDefinitions(reader, symbols, { implementations: true })).filter((row) => row.implementation);
  const classes = use.occurrence.relations
    .filter(({ roles }) => roles & RelationRole.ReceivedBy)
    .map(({ symbol }) => use.record.symbol(symbol));
  if (classes.length === 0 || classes.some(({ kind }) => kind !== "class")) return rows;
  const subclasses = new Set(
    (await followLinks(reader, classes, LinkEnd.To, ["inherits-from"])).map(({ other }) => other.usr),
  );
  const reached: DefinitionRow[] = [];
  for (const row of rows)
    if ([...(await ownersOf(reader, [{ usr: row.usr! }]))].some((owner) => subclasses.has(owner))) reached.push(row);
  return reached;
}
