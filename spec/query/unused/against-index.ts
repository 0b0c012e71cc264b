/**
 * Checks `unused` against a compiler's index of the same sources: nothing that it lists may have a use there from code
 * that it keeps, or implement something that it keeps or that is external. It builds nothing.
 *
 *     node --import tsx spec/query/unused/against-index.ts FOLDER ROWS.jsonl [--store DIR] [--list]
 *
 * The rows are in the format of `swiftdex export`.
 */
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import type { OccurrenceRow } from "../../../index.js";
import { findUnused } from "../../../query/unused/unused.js";
import { jsonLines, scratchFolder, withIndex } from "../../support/scratch.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { store: { type: "string" }, list: { type: "boolean" } },
});
if (positionals.length !== 2) throw new Error("give a folder and a file of the compiler's rows");
const findings = await withIndex({ root: positionals[0], store: values.store ?? scratchFolder() }, findUnused);
const rows = jsonLines<OccurrenceRow>(readFileSync(positionals[1], "utf8"));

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

const wrong = new Map<string, string>();
for (const row of rows) {
  const finding = dead.get(row.usr);
  if (!finding) continue;
  const base = row.relations?.find(({ roles, usr }) => roles.includes("override-of") && !dead.has(usr));
  if (row.roles?.includes("reference") && !findingAt(row)) wrong.set(finding.name, `used at ${row.path}:${row.line}`);
  else if (base && row.name === finding.name.slice(-row.name?.length))
    wrong.set(finding.name, `implements ${base.usr}`);
}
if (values.list) for (const { path, line, kind, name } of findings) console.log(`${path}:${line}: ${kind} ${name}`);
for (const [name, reason] of wrong) console.log(`wrong: ${name} ${reason}`);
console.log(`${findings.length} findings, ${new Set(dead.values()).size} of them in the index, ${wrong.size} wrong`);
process.exitCode = wrong.size === 0 ? 0 : 1;
