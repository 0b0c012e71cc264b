import { join } from "node:path";
import type { SwiftIndex } from "../../../index.js";
import { Candidates, DEFINING } from "../../../indexer/schedule/demand/candidates.js";
import { Spellings } from "../../../indexer/schedule/demand/spellings.js";
import { readSource } from "../../../indexer/schedule/session/texts.js";
import { encodeUnit } from "../../../store/encode.js";
import { baseName, isNamed } from "../../../store/names.js";
import { usrHash } from "../../../store/postings.js";

/**
 * Takes each file of a whole index in turn to be the only one that waits, and lists the lookups that its record would
 * add to, but that would not have had it indexed.
 */
export function omissionsIn(index: SwiftIndex): Promise<{ checked: number; omissions: string[] }> {
  const spellings = new Spellings((path) => readSource(join(index.root, path)));
  return index.session.readStored(async (reader) => {
    const { modules } = JSON.parse((await reader.sources())!.project);
    const result = { checked: 0, omissions: [] as string[] };
    for (const { path, number } of await reader.units()) {
      const candidates = new Candidates(new Map([[path, undefined]]), modules, spellings);
      const record = (await reader.record(number)).toRecord();
      const { postings } = encodeUnit(record, "");
      for (let at = 0; at < postings.length; at += 3) {
        const [symbol, mask] = [record.symbols[postings[at + 1]], postings[at + 2]];
        const check = (lookup: string, found: string[]) => {
          result.checked++;
          if (found.length === 0)
            result.omissions.push(`${lookup}: ${symbol.kind} ${symbol.name} ${symbol.usr} in ${path}`);
        };
        if (!symbol.usr) {
          const namesakes = (await reader.byName(baseName(symbol.name), DEFINING)).map((hit) =>
            hit.record.symbol(hit.symbol),
          );
          check("unresolved", candidates.forUnresolved(baseName(symbol.name), namesakes));
        }
        if (!symbol.usr || postings[at] !== usrHash(symbol.usr)) continue;
        if (mask & DEFINING && isNamed(symbol)) check("name", candidates.forName(baseName(symbol.name), DEFINING));

        // A lookup by USR starts from a symbol that another file has. With no such file, it takes all.
        const elsewhere = async (roles: number) =>
          (await reader.byUsr(symbol.usr, roles)).some((hit) => hit.record.path !== path);
        for (let bit = 1; bit <= mask && bit > 0; bit <<= 1) {
          if (!(mask & bit)) continue;
          const found = candidates.forSymbol(symbol, bit, true);
          if (found.length > 0) result.checked++;
          else if (await elsewhere(-1))
            check(`role ${Math.log2(bit)}`, candidates.forSymbol(symbol, bit, await elsewhere(DEFINING)));
        }
      }
    }
    return result;
  });
}
