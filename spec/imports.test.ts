import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { test } from "node:test";
import ts from "typescript";

const LAYERS = ["cli", "query", "indexer", "store", "proto"];
const root = new URL("../", import.meta.url);

interface Import {
  from: string;
  /** A path from the root, or a package's name. */
  to: string;
  /** Neither `import type` nor `import()`. */
  isEager: boolean;
}

function importsOf(from: string): Import[] {
  const found: Import[] = [];
  const add = (specifier: ts.Node | undefined, isEager: boolean): void => {
    if (!specifier || !ts.isStringLiteral(specifier)) return;
    const isRelative = specifier.text.startsWith(".");
    const to = isRelative ? posix.join(posix.dirname(from), specifier.text).replace(/\.js$/, ".ts") : specifier.text;
    found.push({ from, to, isEager });
  };
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node)) add(node.moduleSpecifier, !node.importClause?.isTypeOnly);
    else if (ts.isExportDeclaration(node)) add(node.moduleSpecifier, !node.isTypeOnly);
    else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
      add(node.arguments[0], false);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(from, readFileSync(new URL(from, root), "utf8"), ts.ScriptTarget.Latest));
  return found;
}

const imports = LAYERS.filter((layer) => existsSync(new URL(layer, root)))
  .flatMap((layer) =>
    readdirSync(new URL(layer, root), { recursive: true, encoding: "utf8" }).map((path) => `${layer}/${path}`),
  )
  .filter((path) => path.endsWith(".ts"))
  .flatMap((path) => importsOf(path.replaceAll("\\", "/")));

const layerOf = (path: string): number => LAYERS.indexOf(path.split("/")[0]);
const describe = ({ from, to }: Import): string => `${from} -> ${to}`;

test("imports run from cli through query, indexer and store to proto", () => {
  assert.ok(imports.length > 0);
  const upward = imports.filter(({ from, to }) => layerOf(to) >= 0 && layerOf(to) < layerOf(from));
  const outside = imports.filter(({ to }) => /^(spec\/|scripts\/|fixtures\/|index\.ts$)/.test(to));
  assert.deepEqual([...upward, ...outside].map(describe), []);
});

test("syntax and semantics do no I/O", () => {
  const impure = imports.filter(
    ({ from, to }) =>
      /^indexer\/(syntax|semantics)\//.test(from) && /^(node:)?(fs|net|http|child_process|worker_threads)\b/.test(to),
  );
  assert.deepEqual(impure.map(describe), []);
});

test("semantics runs from inference, through what declarations answer, to the model", () => {
  const ranks = { model: 0, lookup: 1, declarations: 1, generics: 1, macros: 1, inference: 2, "program.ts": 3 };
  const rankOf = (path) => ranks[path.split("/")[2]];
  const inside = imports.filter(({ from, isEager }) => isEager && from.startsWith("indexer/semantics/"));
  const isAllowed = ({ from, to }) =>
    to.startsWith("indexer/semantics/") ? rankOf(to) <= rankOf(from) : /^(indexer\/syntax\/|node:)/.test(to);
  assert.deepEqual(inside.filter((each) => !isAllowed(each)).map(describe), []);
});

test("only cli knows the terminal and LSP libraries", () => {
  const misplaced = imports.filter(({ from, to }) => /^(yargs|vscode-)/.test(to) && !from.startsWith("cli/"));
  assert.deepEqual(misplaced.map(describe), []);
});

test("a query that the store can answer does not load the front end", () => {
  const commands = ["def", "refs", "callers", "callees", "related", "symbols", "outline", "index"];
  const reached = new Set(["index.ts", "cli/main.ts", ...commands.map((name) => `cli/commands/${name}.ts`)]);
  const all = [...imports, ...importsOf("index.ts")];
  for (const path of reached) for (const { from, to, isEager } of all) if (from === path && isEager) reached.add(to);
  const heavy = /^(indexer\/(syntax|semantics|mangling|walk)\/|indexer\/project\/discover)/;
  assert.deepEqual(
    [...reached].filter((path) => heavy.test(path)),
    [],
  );
});

/** A file directly in `query/` counts as a folder. */
const folderOf = (path: string): string => path.split("/")[1];
const insideQuery = imports.filter(
  ({ from, to }) => from.startsWith("query/") && to.startsWith("query/") && folderOf(from) !== folderOf(to),
);

test("only query/analysis goes further into the front end than its syntax and its model", () => {
  const deep = /^indexer\/(semantics\/(?!model\/)|walk\/|mangling\/(?!demangle\/|buffer))/;
  const direct = imports.filter(({ from, to }) => /^(cli|query)\/(?!analysis\/)/.test(from) && deep.test(to));
  assert.deepEqual(direct.map(describe), []);
});

test("query/lookups imports no other folder of query, and query/analysis only that", () => {
  const upward = insideQuery.filter(
    ({ from, to }) => folderOf(from) === "lookups" || (folderOf(from) === "analysis" && folderOf(to) !== "lookups"),
  );
  assert.deepEqual(upward.map(describe), []);
});

test("no feature imports query/sourcekit", () => {
  assert.deepEqual(insideQuery.filter(({ to }) => folderOf(to) === "sourcekit").map(describe), []);
});

test("the folders of query form no cycle", () => {
  let edges = insideQuery;
  for (let before = Infinity; edges.length < before;) {
    before = edges.length;
    const importers = new Set(edges.map(({ from }) => folderOf(from)));
    const imported = new Set(edges.map(({ to }) => folderOf(to)));
    edges = edges.filter(({ from, to }) => imported.has(folderOf(from)) && importers.has(folderOf(to)));
  }
  assert.deepEqual(edges.map(describe), []);
});
