/** Callers of callers and callees of callees, from the store alone. */
import { isAccessor, qualifiedName } from "../../store/names.js";
import { LinkEnd } from "../../store/postings.js";
import type { StoreReader } from "../../store/reader.js";
import type { SymbolInfo } from "../../store/record.js";
import { RelationRole } from "../../store/vocabulary.js";
import { resolveTarget } from "../analysis/resolver.js";
import { type CallRow, type CalleeOptions, countPossibleCalls, findCallees, findCallers } from "../lookups/calls.js";
import type { Answer, IndexAccess } from "../lookups/context.js";
import { DISPATCH_LINKS, followLinks } from "../lookups/links.js";
import { findOccurrences } from "../lookups/references.js";
import { type Place, DEFINING_ROLES } from "../lookups/rows.js";
import { type Target, type TargetOptions, symbolWithUsr } from "../lookups/target.js";

export interface CallTreeOptions extends TargetOptions, CalleeOptions {
  /** The most levels of calls. By default there is no limit. */
  depth?: number;
}

/** A caller or a callee, at its first call. */
export interface CallTreeRow extends Place {
  /** From 1. A row belongs to the nearest row before it that has a smaller depth, or else to the target. */
  depth: number;
  /** Qualified. Absent for top-level code. */
  name?: string;
  /** Absent for top-level code, and for a call that could not be resolved. */
  usr?: string;
  via?: CallRow["via"];
  inactive?: true;
  /** Its own calls are under another row of the same symbol, or it is the target. */
  repeated?: true;
  /** It has calls of its own, past the depth limit. */
  truncated?: true;
}

/** `possible` counts the unresolved calls that may reach a function of a tree of callers. */
export type CallTree = Answer<CallTreeRow> & { possible: number };

interface Branch {
  row: Omit<CallTreeRow, "depth">;
  symbol: SymbolInfo | undefined;
  children?: Branch[];
}

/** Each symbol is expanded once, where it is nearest to the target. The rows are in the order in which they are drawn. */
export function callTree(
  index: IndexAccess,
  direction: "callers" | "callees",
  target: Target,
  options: CallTreeOptions = {},
): Promise<CallTree> {
  const { depth: limit = Infinity } = options;
  if (!(limit >= 1)) throw new Error("the depth must be at least 1");
  return index.query(async (context) => {
    const { reader } = context;
    const symbols = await resolveTarget(context, target, { construction: "initializer", ...options });
    let possible = 0;
    const expand = async (from: readonly SymbolInfo[]): Promise<Branch[]> => {
      if (direction === "callees") return distinct(await calleesOf(reader, from, options));
      possible += await countPossibleCalls(reader, from);
      return distinct(await callersOf(reader, from));
    };
    const seen = new Set(symbols.map(({ usr }) => usr));
    const top = await expand(symbols);
    for (let level = top, depth = 1; level.length > 0; depth++) {
      for (const branch of level) {
        const { symbol, row } = branch;
        if (!symbol) continue;
        if (seen.has(symbol.usr)) row.repeated = true;
        else {
          seen.add(symbol.usr);
          const children = await expand([symbol]);
          if (depth < limit) branch.children = children;
          else if (children.length > 0) row.truncated = true;
        }
      }
      level = level.flatMap(({ children = [] }) => children);
    }
    return { symbols, rows: flatten(top), possible };
  });
}

async function callersOf(reader: StoreReader, symbols: readonly SymbolInfo[]): Promise<Branch[]> {
  const branches: Branch[] = [];
  for (const call of await findCallers(reader, symbols))
    branches.push(branchOf(call, call.caller && (await declarationOf(reader, call.caller.usr)), call.via));
  return branches;
}

/** Accessors are followed even where they are not asked for, if they have bodies that make calls. */
async function calleesOf(
  reader: StoreReader,
  symbols: readonly SymbolInfo[],
  options: CalleeOptions,
): Promise<Branch[]> {
  const branches: Branch[] = [];
  for (const call of await findCallees(reader, symbols, { implicit: true })) {
    const isWanted = options.implicit || !call.roles.includes("implicit");
    const callee = call.usr ? await declarationOf(reader, call.usr) : undefined;
    if (!callee) {
      if (isWanted) branches.push({ symbol: undefined, row: { ...branchOf(call).row, name: call.name } });
      continue;
    }
    const add = async (symbol: SymbolInfo, via?: CallRow["via"]): Promise<void> => {
      if (isWanted || (await findCallees(reader, [symbol])).length > 0) branches.push(branchOf(call, symbol, via));
    };
    await add(callee);
    for (const { link, other } of await followLinks(reader, [callee], LinkEnd.To, DISPATCH_LINKS)) {
      // A call through `super`, or on a final class, stays with the method that it names.
      if (link.kind !== "overrides") await add(other, "requirement");
      else if (call.roles.includes("dynamic")) await add(other, "overridden-method");
    }
  }
  return branches;
}

/** An accessor stands for its property or subscript, which has the links to requirements and overrides. */
async function declarationOf(reader: StoreReader, usr: string): Promise<SymbolInfo | undefined> {
  const symbol = (await symbolWithUsr(reader, usr)).at(0);
  for (const { record, occurrence } of symbol && isAccessor(symbol)
    ? await findOccurrences(reader, [symbol], DEFINING_ROLES)
    : []) {
    const storage = occurrence.relations.find(({ roles }) => roles & RelationRole.ChildOf);
    if (storage) return record.symbol(storage.symbol);
  }
  return symbol;
}

function branchOf({ path, line, column, inactive }: CallRow, symbol?: SymbolInfo, via?: CallRow["via"]): Branch {
  const named = symbol && { name: qualifiedName(symbol), usr: symbol.usr };
  return { symbol, row: { path, line, column, ...named, ...(via && { via }), ...(inactive && { inactive }) } };
}

function distinct(branches: Branch[]): Branch[] {
  const keyOf = ({ row }: Branch): string => row.usr ?? row.name ?? row.path;
  const first = new Map<string, Branch>();
  for (const branch of branches) if (!first.has(keyOf(branch))) first.set(keyOf(branch), branch);
  return [...first.values()];
}

/** With a stack of its own, since a chain of calls may be thousands long. */
function flatten(top: Branch[]): CallTreeRow[] {
  const rows: CallTreeRow[] = [];
  const stack = top.map((branch) => ({ branch, depth: 1 })).reverse();
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { branch, depth } = next;
    rows.push({ depth, ...branch.row });
    for (const child of [...(branch.children ?? [])].reverse()) stack.push({ branch: child, depth: depth + 1 });
  }
  return rows;
}
