/**
 * Deletes cases and witnesses, seeded, from a copy of one module's Swift files, and holds `check` against `swiftc` on
 * the PATH. Then it applies the fix-its, fills in `fatalError()` and the former types, and has that type-checked.
 *
 *     node --import tsx spec/query/diagnostics/against-compiler.ts FOLDER [--rounds 1] [--batch 40] [--seed 1]
 *
 * A round makes up to `--batch` deletions at once, each in another switch or type, and runs the compiler twice.
 * The compiler skips a closure whose call another deletion broke, so what only we report is deleted again alone.
 * Stored properties are not drawn, since initializers assign to them. The module has the folder's name, and
 * may import only the SDK.
 */
import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import fc from "fast-check";
import { isValueEntity } from "../../../indexer/semantics/model/entities.js";
import type { Module } from "../../../indexer/semantics/model/modules.js";
import type { Span } from "../../../indexer/syntax/tree.js";
import { checkFile } from "../../../query/analysis/checked-file.js";
import {
  activeMembers,
  declaredType,
  signatureOf,
  isStored,
  nominalOf,
  ownConformances,
  witnessIn,
} from "../../../query/analysis/front-end.js";
import { typeWitness } from "../../../query/analysis/unseen-names.js";
import { printType } from "../../../query/printing/types.js";
import { ActiveCode } from "../../../query/diagnostics/active-code.js";
import { checkFiles } from "../../../query/diagnostics/check.js";
import { writeFixes } from "../../../query/diagnostics/fixes.js";
import { scratchFolder, withIndex, writeFiles } from "../../support/scratch.js";

interface Deletion extends Span {
  kind: "case" | "witness";
  path: string;
  /** What an error about it is filed under: a switch's place, or a type's name. */
  key: string;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "1" },
    batch: { type: "string", default: "40" },
    seed: { type: "string", default: "1" },
  },
});
const [rounds, batch, seed] = [values.rounds, values.batch, values.seed].map(Number);
if (positionals.length !== 1 || ![rounds, batch, seed].every((value) => Number.isInteger(value) && value > 0))
  throw new Error("give one folder; --rounds, --batch and --seed take whole numbers from 1");

const paths = readdirSync(positionals[0], { recursive: true, encoding: "utf8" }).filter((path) =>
  path.endsWith(".swift"),
);
const read = (folder: string) =>
  Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), "utf8")]));
const original = read(positionals[0]);
const moduleName = basename(resolve(positionals[0])).replace(/\W/g, "_");
const config = { modules: [{ name: moduleName, sources: ["."], platform: "Linux" }] };
const root = scratchFolder({ ...original, "swiftdex.json": JSON.stringify(config) });

/** What each associated type is before any deletion, by `Type.Name`. */
const witnessTypes = new Map<string, string>();

function deletionsIn(module: Module): Deletion[] {
  const found = new Map<string, Deletion>();
  const add = (each: Deletion) => found.set(`${each.path}:${each.pos}`, each);
  for (const file of module.files) {
    const checked = checkFile(file);
    for (const node of new ActiveCode(checked).nodes) {
      if (node.kind !== "switch" || node.cases.length < 2) continue;
      const key = `${file.path}:${checked.lines.line(node.pos)}`;
      // With a `default`, no other case is missed.
      const fallback = node.cases.filter((each) => each.kind === "case" && each.items.length === 0);
      for (const { kind, pos, end } of fallback.length ? fallback : node.cases)
        if (kind === "case") add({ kind: "case", path: file.path, key, pos, end });
    }
    for (const entity of checked.entities.values()) {
      if ((entity.kind !== "nominal" && entity.kind !== "extension") || entity.file !== file || entity.region) continue;
      const nominal = nominalOf(entity);
      for (const { protocol, context } of nominal.isProtocol ? [] : ownConformances(nominal, module).values())
        for (const requirement of activeMembers(protocol)) {
          const [self, env] = [declaredType(nominal), signatureOf(context)];
          const type =
            requirement.kind === "associatedType" &&
            self.kind === "nominal" &&
            typeWitness(self, requirement.name, env);
          if (type) witnessTypes.set(`${nominal.name}.${requirement.name}`, printType(type, env));
          const witness = isValueEntity(requirement) ? witnessIn(context, requirement) : undefined;
          if (witness?.module !== module || !witness.context || nominalOf(witness.context) !== nominal) continue;
          if (witness.implicit || (witness.kind === "variable" ? isStored(witness) : witness.form === "case")) continue;
          add({
            kind: "witness",
            path: witness.file.path,
            key: nominal.name,
            pos: witness.head.pos,
            end: witness.head.end,
          });
        }
    }
  }
  return [...found.values()];
}

/** Blanked, so that all else keeps its place. */
function writeWithout(deletions: Deletion[]): void {
  const texts = { ...original };
  for (const { path, pos, end } of deletions)
    texts[path] =
      texts[path].slice(0, pos) + texts[path].slice(pos, end).replace(/[^\r\n]/g, " ") + texts[path].slice(end);
  writeFiles(root, texts);
}

function keyOf(path: string, line: number | string, message: string): string {
  const type = /^type '(.*?)' does not conform to protocol/.exec(message)?.[1];
  return type
    ? type
        .replace(/<.*?>+/g, "")
        .split(".")
        .at(-1)!
    : `${path}:${line}`;
}

/** By key. A switch with `@unknown default` gets only a warning. */
function compilerErrors(): Map<string, string> {
  const flags = ["-typecheck", "-wmo", "-module-name", moduleName, "-diagnostic-style", "llvm"];
  const { stderr, status, error } = spawnSync("swiftc", [...flags, ...paths], {
    cwd: root,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  const lines = [
    ...(stderr ?? "").matchAll(/^(.+?):(\d+):\d+: (?:error: (.*)|warning: (switch must be exhaustive))/gm),
  ];
  if (error || (status !== 0 && lines.length === 0)) throw new Error(`swiftc failed: ${error?.message ?? stderr}`);
  return new Map(lines.map(([whole, path, line, message = ""]) => [keyOf(path, line, message), whole]));
}

const totals = { deleted: 0, byCompiler: 0, byBoth: 0, unconfirmed: 0, errorsAfterFixing: 0 };
await withIndex({ root, store: scratchFolder() }, async (index) => {
  const { program, texts } = await index.session.compilation();
  let pool = deletionsIn(program.sourceModule(texts.project.modules[0].id)!);
  [pool] = fc.sample(fc.shuffledSubarray(pool, { minLength: pool.length }), { seed, numRuns: 1 });
  for (let round = 1; round <= rounds && pool.length > 0; round++) {
    const drawn: Deletion[] = [];
    const clashes = (a: Deletion, b: Deletion) =>
      a.key === b.key || (a.path === b.path && a.pos < b.end && b.pos < a.end);
    for (const each of pool) if (drawn.length < batch && !drawn.some((other) => clashes(each, other))) drawn.push(each);
    pool = pool.filter((each) => !drawn.includes(each));
    writeWithout(drawn);
    const theirs = compilerErrors();
    const ours = new Map(
      (await checkFiles(index)).flatMap(({ path, diagnostics }) =>
        diagnostics.map(({ line, message }) => [keyOf(path, line, message), `${path}:${line}: ${message}`] as const),
      ),
    );
    const skipped = drawn.filter(({ key }) => ours.has(key) && !theirs.has(key));
    if (skipped.length > 0) {
      writeWithout(skipped);
      for (const [key, text] of compilerErrors()) theirs.set(key, text);
    }
    const errors = drawn.filter(({ key }) => /exhaustive|does not conform/.test(theirs.get(key) ?? ""));
    const reported = errors.filter(({ key }) => ours.has(key));
    const unconfirmed = [...ours].filter(([key]) => !theirs.has(key));
    for (const { key, path, pos } of errors.filter((each) => !reported.includes(each)))
      console.log(`missed: ${theirs.get(key)} [${original[path].slice(pos, pos + 90).replace(/\s+/g, " ")}]`);
    for (const [, text] of unconfirmed) console.log(`unconfirmed: ${text}`);

    writeWithout(reported);
    const results = await checkFiles(index);
    for (const { message, fixes } of results.flatMap(({ diagnostics }) => diagnostics))
      for (const edit of fixes.flatMap(({ edits }) => edits))
        edit.text = edit.text.replace(
          /(\w+) = <#type#>/g,
          (_, name) => `${name} = ${witnessTypes.get(`${keyOf("", 0, message)}.${name}`)}`,
        );
    writeFixes(root, results);
    const filled = Object.entries(read(root)).map(([path, text]) => [
      path,
      text.replaceAll("<#code#>", "fatalError()"),
    ]);
    writeFiles(root, Object.fromEntries(filled));
    const left = [...compilerErrors().values()];
    for (const text of left) console.log(`after fixing: ${text}`);

    totals.deleted += drawn.length;
    totals.byCompiler += errors.length;
    totals.byBoth += reported.length;
    totals.unconfirmed += unconfirmed.length;
    totals.errorsAfterFixing += left.length;
    console.log(
      `round ${round}, with ${drawn.filter(({ kind }) => kind === "case").length} cases; so far`,
      JSON.stringify(totals),
    );
  }
});
process.exitCode = Number(
  totals.unconfirmed + totals.errorsAfterFixing > 0 || totals.byBoth < 0.95 * totals.byCompiler,
);
