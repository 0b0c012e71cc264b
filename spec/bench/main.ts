import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import yargs from "yargs/yargs";
import { measureCompiler } from "./compiler.js";
import { measureCompletion } from "./completion.js";
import { measureEnlarged } from "./enlarged.js";
import { measureFirstAnswers, measureWorktree } from "./first-answers.js";
import { measureGrowth } from "./growth.js";
import { measureLanguageServers } from "./language-servers.js";
import { isOnPath, type Measurement } from "./measure.js";
import { measureCopies, measureEdits, measureProject } from "./own.js";
import { prepareSubject } from "./subject.js";
import { measureTyping } from "./typing.js";

const options = yargs(process.argv.slice(2))
  .usage("npm run bench -- DIR [OPTIONS]\n\nTimes whole processes on a copy of DIR, and prints medians and ratios.")
  .options({
    runs: { type: "number", default: 3, describe: "Samples of each slow measurement" },
    module: { type: "string", describe: "The module to query and to compare with the compiler (default: the largest)" },
    include: { type: "string", array: true, alias: "I", default: [], describe: "An import path for the compiler" },
    copies: { type: "number", describe: "Also index this many copies under one root" },
    enlarge: { type: "number", describe: "Also index the module made this many times its size" },
    growth: { type: "boolean", default: true, describe: "Also index many overloads, and a long chain of targets" },
    compiler: { type: "boolean", default: isOnPath("swiftc"), describe: "Compare with swiftc" },
    lsp: { type: "boolean", default: isOnPath("sourcekit-lsp"), describe: "Compare with sourcekit-lsp" },
    json: { type: "boolean", describe: "Print JSON, one measurement a line" },
  })
  .demandCommand(1, 1, "DIR is missing")
  .strictOptions()
  .version(false)
  .parseSync();

const measured: Measurement[] = [];

function print(measurement: Measurement): void {
  measured.push(measurement);
  const { name, value, unit, against } = measurement;
  const ratio = against === undefined ? undefined : value / measured.find((other) => other.name === against)!.value;
  const comparison = ratio && `${ratio < 0.5 ? `1/${(1 / ratio).toFixed(1)}` : `${ratio.toFixed(2)}×`}  ${against}`;
  if (options.json) console.log(JSON.stringify({ ...measurement, ratio }));
  else console.log(`${name.padEnd(56)}${value.toFixed(1).padStart(10)} ${unit}   ${comparison ?? ""}`.trimEnd());
}

async function report(measuring: Promise<Measurement[]>): Promise<void> {
  await measuring.then((measurements) => measurements.forEach(print), fail);
}

function fail(error: Error): void {
  console.error(`not measured: ${error.message}`);
  process.exitCode = 2;
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "swiftdex-bench-")));
try {
  const { runs, copies, include } = options;
  console.error(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}`);
  const subject = await prepareSubject(String(options._[0]), scratch, options.module);
  (await measureProject(subject, runs)).forEach(print);
  await report(measureEdits(subject, runs));
  await report(measureFirstAnswers(subject, runs));
  await report(measureWorktree(subject, runs));
  await report(measureCompletion(scratch));
  await report(measureTyping(subject));
  if (copies) await report(measureCopies(subject, copies, runs));
  if (options.growth) await report(measureGrowth(scratch, runs));
  if (options.enlarge) await report(measureEnlarged(subject, options.enlarge, runs));
  if (options.compiler)
    await report(
      measureCompiler(
        subject,
        runs,
        include.flatMap((path) => ["-I", resolve(subject.root, path)]),
      ),
    );
  if (options.lsp) await report(measureLanguageServers(subject));
} catch (error) {
  fail(error as Error);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
