/**
 * Checks `affected` on a copy of a package that has XCTest tests, with the Swift toolchain on the PATH.
 *
 *     node --import tsx spec/query/affected/against-compiler.ts FOLDER [--count 30] [--seed 1]
 *
 * Each edit adds a line to the start of a seeded function's body, and a test counts as failing if it runs that line.
 * Those are all the tests that a trap there would fail, and one build with every edit finds them. `affected` is asked
 * about each edit alone. It builds and runs the folder, so give it only code that you trust.
 */
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import fc from "fast-check";
import { parseSourceFile } from "../../../indexer/syntax/parser.js";
import { findAffected } from "../../../query/affected/affected.js";
import { ProjectUses } from "../../../query/reachability/project-uses.js";
import { withIndex } from "../../support/scratch.js";
import { commitAll, copyOfPackage, SEEDED_OPTIONS } from "../reachability/support.js";

const { values, positionals } = parseArgs({ allowPositionals: true, options: SEEDED_OPTIONS });
const { root, count, seed } = copyOfPackage(positionals, { count: "30", ...values });
commitAll(root);

const bodies = await withIndex({ root }, async (index) => {
  const uses = await ProjectUses.read(index);
  return uses.graph.declarations.flatMap((node) => {
    const entity = uses.entityOf(node);
    const { path, isInactive } = node.definitions[0];
    if (entity?.kind !== "callable" || isInactive || uses.isInTestModule(node)) return [];
    const { body, attributes, result } = entity.syntax ?? {};
    // A line more would change the meaning of a result builder's body, which one with an opaque result may be.
    if (!body || attributes?.some(({ type }) => type) || result?.kind === "someType") return [];
    const written = result && entity.file.source!.text.slice(result.pos, result.end);
    return [{ path, name: node.symbol.name, pos: body.pos, end: body.end, written }];
  });
});
const order = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: bodies.length });
const edits = bodies
  .map((body, index) => ({ ...body, order: order[index] }))
  .sort((a, b) => a.order - b.order)
  .slice(0, count)
  .map((body, number) => ({ ...body, number }));

/** Returns what undoes it. A body that is one expression gets its `return`. */
function apply({ path, pos, end, written, number }: (typeof edits)[number]): () => void {
  const text = readFileSync(join(root, path), "utf8");
  const inner = text.slice(pos + 1, end - 1);
  const [first, second] = parseSourceFile(inner, { isActive: () => true }).statements;
  const branches = first?.kind === "expression" && /^(if|switch)\b/.test(inner.slice(first.pos));
  const isExpression = written && first?.kind === "expression" && !second && !(branches && /\breturn\b/.test(inner));
  const rest = text.slice(pos + 1);
  const edited = `Swift.print("\\nreached ${number}");${isExpression ? rest.replace(/^(\s*(\/\/.*\s*)*)/, "$1return ") : rest}`;
  writeFileSync(join(root, path), text.slice(0, pos + 1) + edited);
  return () => writeFileSync(join(root, path), text);
}

const answers = await withIndex({ root }, async (index) => {
  const all = [];
  for (const edit of edits) {
    const undo = apply(edit);
    all.push(await findAffected(index));
    undo();
  }
  return all;
});
const shares = answers.map(({ tests, testCount }) => (100 * tests.length) / testCount).sort((a, b) => a - b);
console.log(
  `selected, in percent: median ${shares[shares.length >> 1].toFixed(1)}, of`,
  shares.map(Math.round).join(" "),
);

for (const edit of [...edits].sort((a, b) => b.pos - a.pos)) apply(edit);
const flags = ["-Xswiftc", "-suppress-warnings", "-Xswiftc", "-gnone"];
const swift = (...words: string[]) => spawnSync("swift", words, { cwd: root, encoding: "utf8", maxBuffer: 1 << 30 });
const { stdout, stderr } = swift("test", ...flags);
const runs = stdout.split(/^Test Case '(?:-\[\w+\.)?(\w+)[. ](\w+)\]?' started.*/m).slice(1);
if (runs.length === 0) throw new Error(`no test ran:\n${(stdout + stderr).slice(-4000)}`);
const ids = swift("test", "list", "--skip-build").stdout.split("\n");

let [failing, missed] = [0, 0];
for (let at = 0; at < runs.length; at += 3) {
  const id = ids.find((each) => each.endsWith(`.${runs[at]}/${runs[at + 1]}`))!;
  for (const { number, path, name } of edits) {
    if (!runs[at + 2].includes(`\nreached ${number}\n`)) continue;
    failing++;
    const { tests, filter } = answers[number];
    if (tests.some((test) => test.id === id) && new RegExp(filter).test(id)) continue;
    missed++;
    console.log(`missed ${id} for ${name} in ${path}`);
  }
}
console.log(`${edits.length} edits, ${runs.length / 3} tests run, ${failing} failures, ${missed} of them not selected`);
process.exitCode = missed === 0 && failing > 0 ? 0 : 1;
