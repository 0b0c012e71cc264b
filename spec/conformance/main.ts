import { readFileSync, realpathSync, statSync } from "node:fs";
import { basename } from "node:path";
import yargs from "yargs/yargs";
import { describeDifference, differences, MEASURES, score, totalOf, type Row, type Scores } from "../support/score.js";
import { jsonLines, SWIFTDEX } from "../support/scratch.js";
import { compilerRows, compilerVersion, run, withScratchFolder } from "./compiler.js";
import { movedStoreRows } from "./moved-store.js";

const NAME_WIDTH = 26;
const CELL_WIDTH = 13;

const options = yargs(process.argv.slice(2))
  .usage(
    "npm run conformance -- DIR... [OPTIONS]\n\n" +
      "Indexes each folder with swiftdex and with the Swift toolchain on the PATH, and prints precision/recall.",
  )
  .options({
    "compiler-store": {
      type: "string",
      describe: "Read this index store of one DIR, such as Xcode's, instead of building",
    },
    "saved-store": { type: "boolean", describe: "Read the index store DIR.store instead of building" },
    compiler: { type: "string", describe: "The version that wrote a saved index (default: the latest known)" },
    saved: { type: "boolean", describe: "Read the compiler's index from DIR.jsonl instead of building" },
    tests: { type: "boolean", describe: "Build a package's tests too" },
    show: { choices: MEASURES, describe: "List this measure's missing and extra facts" },
    json: { type: "boolean", describe: "Print the counts as JSON" },
  })
  .conflicts({ "compiler-store": ["saved", "saved-store"], saved: "saved-store" })
  .demandCommand(1, "DIR is missing")
  .strictOptions()
  .version(false)
  .parseSync();

function expectedRows(root: string): Row[] {
  const store = options.savedStore ? `${root}.store` : options.compilerStore;
  if (store) return movedStoreRows(store, root, (message) => console.error(`${basename(root)}: ${message}`));
  if (options.saved) return jsonLines<Row>(readFileSync(`${root}.jsonl`, "utf8"));
  return compilerRows(root, { withTests: options.tests });
}

function ownRows(root: string): Row[] {
  return withScratchFolder((store) => {
    const swiftdex = (command: string): string =>
      run(process.execPath, [SWIFTDEX, command, "--root", root, "--store", store], root);
    swiftdex("index");
    return jsonLines<Row>(swiftdex("export"));
  });
}

function printTable(table: [name: string, scores: Scores][]): void {
  const print = (name: string, cells: string[]): void =>
    console.log(name.slice(0, NAME_WIDTH).padEnd(NAME_WIDTH) + cells.map((cell) => cell.padStart(CELL_WIDTH)).join(""));
  print(
    "",
    MEASURES.map((measure) => measure.slice(0, CELL_WIDTH - 2)),
  );
  for (const [name, scores] of table)
    print(
      name,
      Object.values(scores).map(({ precision, recall }) => `${precision.toFixed(1)}/${recall.toFixed(1).padEnd(5)}`),
    );
}

try {
  // A pattern such as `projects/*` also matches the saved indexes.
  const roots = options._.map((path) => realpathSync(String(path))).filter((path) => statSync(path).isDirectory());
  if (roots.length === 0) throw new Error("no folder to score");
  if (options.compilerStore && roots.length > 1) throw new Error("--compiler-store is the store of one DIR");
  const builds = !options.compilerStore && !options.savedStore && !options.saved;
  const compiler = options.compiler ?? (builds ? compilerVersion().version : undefined);
  if (compiler) process.env.SWIFTDEX_COMPILER = compiler;
  const table: [string, Scores][] = [];
  for (const root of roots) {
    const [expected, actual] = [expectedRows(root), ownRows(root)];
    if (!options.show) table.push([basename(root), score(expected, actual)]);
    else
      for (const difference of differences(expected, actual))
        if (difference.measure === options.show) console.log(describeDifference(difference));
  }
  table.push(["all", totalOf(table.map(([, scores]) => scores))]);
  if (options.json && !options.show) console.log(JSON.stringify(Object.fromEntries(table)));
  else if (!options.show) printTable(table);
} catch (error) {
  console.error(`conformance: ${(error as Error).message}`);
  process.exitCode = 2;
}
