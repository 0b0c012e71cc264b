/**
 * Checks `unused` on a copy of a package, with the Swift toolchain on the PATH and public API not taken as a root.
 * It adds dead declarations at seeded places and counts those that are found. Then it deletes all that is listed,
 * and the package and its tests must still build.
 *
 *     node --import tsx spec/query/unused/against-compiler.ts FOLDER [--count 100] [--seed 1] [--no-build]
 *
 * It builds the folder, so give it only code that you trust.
 */
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import fc from "fast-check";
import { LineTable } from "../../../indexer/syntax/lines.js";
import { ProjectUses } from "../../../query/reachability/project-uses.js";
import { findUnused, type UnusedRow } from "../../../query/unused/unused.js";
import { withIndex } from "../../support/scratch.js";
import { copyOfPackage, SEEDED_OPTIONS } from "../reachability/support.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { ...SEEDED_OPTIONS, "no-build": { type: "boolean" } },
});
const { root, count, seed } = copyOfPackage(positionals, { count: "100", ...values });

/** Where each may stand, and its text. `#` is its name. */
const DEAD: [places: string, text: string][] = [
  ["file struct class enum extension", "func #(_ x: Int) -> Int { #(x) }"],
  ["file struct class enum extension", "var #: Int { 0 }"],
  ["file", "let # = 1"],
  ["struct class", "var # = 0"],
  ["struct class enum extension", "static func #() {}"],
  ["struct class enum extension", "static var #: Int { 0 }"],
  ["struct class enum extension", "subscript(# index: Int) -> Int { index }"],
  // A struct's first initializer would take its memberwise one away.
  ["initialized-struct enum", "init?(# x: Int) { return nil }"],
  ["class", "convenience init?(# x: Int) { return nil }"],
  ["enum", "case #"],
  ["protocol", "func #()"],
  ["file struct class enum", "struct #: Equatable { var x = 0 }"],
  ["file struct class enum", "final class # { func run() {} }"],
  ["file struct class enum", "enum #: Int { case one }"],
  ["file", "protocol # { func run() }"],
  ["file", "actor # {}"],
  ["file struct class enum extension", "typealias # = Int"],
];

function edit(edits: { path: string; line: number; column: number; end?: [number, number]; text: string }[]): void {
  for (const path of new Set(edits.map((each) => each.path))) {
    const text = readFileSync(join(root, path), "utf8");
    const lines = new LineTable(text);
    const spans = edits
      .filter((each) => each.path === path)
      .map(({ line, column, end = [line, column], text }) => ({
        pos: lines.offset(line, column),
        end: lines.offset(...end),
        text,
      }))
      .sort((a, b) => a.pos - b.pos);
    let [result, done] = ["", 0];
    for (const span of spans) {
      result += text.slice(done, Math.max(span.pos, done)) + span.text;
      done = Math.max(done, span.end);
    }
    writeFileSync(join(root, path), withoutGaps(result + text.slice(done)));
  }
}

/** A deletion leaves a NUL. One element of `case a, b` or `var a = 0, b = 0` takes its comma or its keyword with it. */
function withoutGaps(text: string): string {
  return text
    .replace(/\0\s*,\s*/g, "")
    .replace(/,\s*\0/g, "")
    .replace(/^[ \t]*(@\w+(\(.*\))?\s+|\w+ )*(case|var|let) \0/gm, "")
    .replace(/\0;?/g, "");
}

const list = (): Promise<UnusedRow[]> => withIndex({ root }, (index) => findUnused(index, { keepPublic: false }));

const own = await list();
const isListed = (path: string, line: number): boolean =>
  own.some(({ extents }) => extents.some((each) => each.path === path && each.line <= line && line <= each.endLine));
const places = await withIndex({ root }, async (index) =>
  (await ProjectUses.read(index)).graph.declarations.flatMap(
    ({ definitions: [{ path, extent }], symbol, parent, members }) => {
      if (!extent || isListed(path, extent.line)) return [];
      const { endLine: line, endColumn: column } = extent;
      const after = parent ? [] : [{ kind: "file", path, line, column }];
      const isInitialized = members.some((each) => each.symbol.kind === "constructor" && each.definitions[0].extent);
      const kinds = isInitialized ? [symbol.kind, `initialized-${symbol.kind}`] : [symbol.kind];
      return [...after, ...kinds.map((kind) => ({ kind, path, line, column: column - 1 }))];
    },
  ),
);
const kinds = DEAD.filter(([where]) => places.some(({ kind }) => where.split(" ").includes(kind)));
const added = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: count }).map((number, index) => {
  const [where, text] = kinds[index % kinds.length];
  const fitting = places.filter(({ kind }) => where.split(" ").includes(kind));
  const name = `seeded${index}x`;
  return { ...fitting[number % fitting.length], name, text: `\n${text.replaceAll("#", name)}\n` };
});
edit(added);

const rows = await list();
const missed = added.filter(({ name }) => !rows.some((row) => row.name.includes(name)));
for (const { path, line, text } of missed) console.log(`missed near ${path}:${line}: ${text.trim()}`);
console.log(`${own.length} findings of its own; found ${count - missed.length} of ${count} added declarations`);

if (!values["no-build"]) {
  edit(
    rows.flatMap(({ extents }) =>
      extents.map((each) => ({ ...each, end: [each.endLine, each.endColumn], text: "\0" })),
    ),
  );
  const flags = ["--build-tests", "-Xswiftc", "-suppress-warnings", "-Xswiftc", "-gnone"];
  const { status, stdout, stderr } = spawnSync("swift", ["build", ...flags], {
    cwd: root,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  console.log([...new Set(`${stdout}${stderr}`.match(/.*error: .*/g))].join("\n"));
  console.log(`with ${rows.length} findings deleted, it ${status === 0 ? "builds" : "does not build"}`);
  process.exitCode = status === 0 ? 0 : 1;
}
