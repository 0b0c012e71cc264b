/**
 * Makes seeded renames in a copy of a folder, and checks them with the Swift toolchain on the PATH: the copy must still
 * compile, and each reference in the compiler's index must lead to the line that it led to before.
 *
 *     node --import tsx spec/query/rename/against-compiler.ts FOLDER [--count 30] [--seed 1] [--batch 1]
 *       [--expected ROWS.jsonl]
 *
 * `--expected` gives the compiler's index of the folder as it is, and saves the first build.
 * A draw that meets a requirement of the SDK, which no rename could change, is drawn again and counted apart.
 * The renames add up. With `--batch`, the compiler runs after that many. It builds the folder, so give it only code
 * that you trust.
 */
import { cpSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import fc from "fast-check";
import { RenameRefusedError, type OccurrenceRow, type SwiftIndex } from "../../../index.js";
import { compilerRows } from "../../conformance/compiler.js";
import type { Row } from "../../support/score.js";
import { jsonLines, scratchFolder, withIndex } from "../../support/scratch.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: "string", default: "30" },
    seed: { type: "string", default: "1" },
    expected: { type: "string" },
    batch: { type: "string", default: "1" },
  },
});
const [count, seed, batch] = [values.count, values.seed, values.batch].map(Number);
if (positionals.length !== 1 || ![count, seed, batch].every((value) => Number.isInteger(value) && value > 0))
  throw new Error("give one folder; --count, --seed and --batch take whole numbers from 1");

/** No rename adds a line, so lines tell the jumps apart where names and columns have changed. */
function jumpsOf(rows: Row[]): string[] {
  // The compiler indexes the uses of a parameter only while its name is also its label.
  const written = rows.filter(({ roles, kind }) => !roles.includes("implicit") && kind !== "parameter");
  const definitions = written.filter(({ roles }) => roles.includes("definition"));
  const places = new Map(definitions.map(({ usr, path, line }) => [usr, `${path}:${line}`]));
  return written
    .filter(({ roles }) => roles.includes("reference"))
    .map(({ path, line, usr, name }) => `${path}:${line} -> ${places.get(usr) ?? name.replace(/renamed\d+|\(.*/, "")}`)
    .sort();
}

/** The written declarations that have an identifier or labels, in the files that the compiler builds. */
async function declarationsOf(index: SwiftIndex, paths: Set<string>): Promise<OccurrenceRow[]> {
  await index.update();
  const all: OccurrenceRow[] = [];
  for await (const rows of index.export({ locals: true })) all.push(...rows);
  return all.filter(
    ({ path, roles, kind, name, inactive }) =>
      paths.has(path) &&
      roles.includes("definition") &&
      !roles.includes("implicit") &&
      !inactive &&
      kind !== "extension" &&
      /^(?!init\(\)|deinit|_$)[a-z_]\w*(\(.*\))?$/i.test(name),
  );
}

/** A third of the functions get a new label in place of a new base name. */
function newNameFor({ name }: OccurrenceRow, round: number, choice: number): string {
  const [base, ...labels] = name.split(/[(:]/).slice(0, name.includes("(") ? -1 : undefined);
  const fresh = `renamed${round}`;
  if (labels.length === 0 || (choice % 3 !== 0 && base !== "init" && base !== "subscript")) return fresh;
  return `${base}(${labels.with(Math.floor(choice / 3) % labels.length, fresh).join(":")}:)`;
}

const root = join(scratchFolder(), basename(positionals[0]));
cpSync(positionals[0], root, {
  recursive: true,
  verbatimSymlinks: true,
  filter: (path) => !/\/\.(git|swiftdex)$/.test(path),
});
const original = values.expected ? jsonLines<Row>(readFileSync(values.expected, "utf8")) : compilerRows(root);
const expected = jumpsOf(original);
const paths = new Set(original.map(({ path }) => path));
const draws = fc.sample(fc.noBias(fc.tuple(fc.nat(), fc.nat())), { seed, numRuns: count * 10 });
let [round, refused, redrawn] = [0, 0, 0];

await withIndex({ root, store: scratchFolder() }, async (index) => {
  for (const [pick, choice] of draws) {
    if (round === count) break;
    // Locals and parameters outnumber all else, so they get one draw in five.
    const isLocal = (row: OccurrenceRow) => row.kind === "parameter" || !!row.properties?.includes("local");
    const pool = (await declarationsOf(index, paths)).filter((row) => isLocal(row) === (round % 5 === 4));
    const row = pool[pick % pool.length];
    const name = newNameFor(row, round, choice);
    const title = `${row.path}:${row.line}:${row.column}: ${row.name} to ${name}`;
    try {
      const plan = await index.rename({ ...row, path: join(root, row.path) }, name);
      await index.writeRename(plan);
      console.log(
        `${title}: ${plan.files.flatMap(({ edits }) => edits).length} places, ${plan.possible.length} possible`,
      );
    } catch (error) {
      if (!(error instanceof RenameRefusedError)) throw error;
      console.log(`${title}: refused: ${error.message}`);
      if (/declared by the SDK|which \w+ declares/.test(error.message)) {
        redrawn++;
        continue;
      }
      refused++;
    }
    if (++round % batch !== 0 && round < count) continue;
    const actual = jumpsOf(compilerRows(root));
    const at = [...expected, undefined].findIndex((jump, place) => jump !== actual[place]);
    if (at >= 0) throw new Error(`the jumps differ: ${expected[at]} before, and ${actual[at]} now`);
  }
});
console.log(
  `${round - refused} renames compile and keep all ${expected.length} jumps; ${refused} were refused, and ${redrawn} drawn again`,
);
