/**
 * Checks `unused` against a compiler's index of the same sources: nothing that it lists may have a use there from code
 * that it keeps, or implement something that it keeps or that is external. It builds nothing.
 *
 *     swiftdex unused --json | node --import tsx spec/query/unused/against-index.ts ROWS.jsonl
 *
 * The rows are in the format of `swiftdex export`.
 */
import { readFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import type { OccurrenceRow } from "../../../index.js";
import type { UnusedRow } from "../../../query/unused/unused.js";
import { jsonLines } from "../../support/scratch.js";

if (process.argv.length !== 3) throw new Error("give a file of the compiler's rows");
const findings = jsonLines<UnusedRow>(await text(process.stdin));
const rows = jsonLines<OccurrenceRow>(readFileSync(process.argv[2], "utf8"));

const extents = findings.flatMap((finding) => finding.extents.map((extent) => ({ ...extent, finding })));
const findingAt = ({ path, line, column }: OccurrenceRow) =>
  extents.find(
    (each) =>
      each.path === path &&
      (line - each.line || column - each.column) >= 0 &&
      (line - each.endLine || column - each.endColumn) < 0,
  )?.finding;
const definitions = rows.filter(({ roles }) => roles?.includes("definition"));
const dead = new Map(definitions.flatMap((row) => (findingAt(row) ? [[row.usr, findingAt(row)!] as const] : [])));
const covered = new Set(dead.values()).size;
// The index may have uses from other files than the one that declares it.
for (const finding of findings) dead.set(finding.usr, finding);

const wrong = new Map<string, string>();
for (const row of rows) {
  const finding = dead.get(row.usr);
  if (!finding) continue;
  const base = row.relations?.find(({ roles, usr }) => roles.includes("override-of") && !dead.has(usr));
  if (row.roles?.includes("reference") && !findingAt(row)) wrong.set(finding.name, `used at ${row.path}:${row.line}`);
  else if (base && row.name === finding.name.slice(-row.name?.length))
    wrong.set(finding.name, `implements ${base.usr}`);
}
for (const [name, reason] of wrong) console.log(`wrong: ${name} ${reason}`);
console.log(`${findings.length} findings, ${covered} of them in the index, ${wrong.size} wrong`);
process.exitCode = wrong.size === 0 ? 0 : 1;
