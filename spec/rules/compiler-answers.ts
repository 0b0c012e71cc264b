/** What the Swift compiler on the PATH says of a block. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { compilerVersion, run, storedRows } from "../conformance/compiler.js";
import { scratchFolder, writeFiles } from "../support/scratch.js";
import type { Subject } from "./expectations.js";
import type { Answers, Reported } from "./judge.js";
import { type Block, type BlockModule, bridgingHeaderOf, swiftFilesOf, textsOf } from "./pages.js";

export interface Toolchain {
  /** Major and minor. */
  version: string;
  platform: string;
}

const DIAGNOSTIC = /^(\S+):(\d+):(\d+): (error|warning): (.*)$/gm;
/** A line of `-dump-ast` for a written expression. A range ends at the start of its last token. */
const EXPRESSION = /\((?:\w+=)?\w+ type="((?:[^"\\]|\\.)*)".*? range=\[(\S+):(\d+):(\d+) - line:(\d+):(\d+)\]/g;

export function findToolchain(): Toolchain {
  const { version, text } = compilerVersion();
  return { version: version.split(".", 2).join("."), platform: text.includes("-apple-") ? "macOS" : "Linux" };
}

/** Why this toolchain cannot judge the block, if it cannot. */
export function reasonToSkip({ options, expectations }: Block, toolchain: Toolchain): string | undefined {
  if (options.incomplete || expectations.some(({ kind }) => kind === "unresolved")) return "incomplete code";
  if (options.platform && options.platform !== toolchain.platform) return `for ${options.platform}`;
  if (options.compiler && options.compiler !== toolchain.version) return `for Swift ${options.compiler}`;
  return undefined;
}

export function compilerAnswers(block: Block): Answers {
  const root = scratchFolder(textsOf(block));
  const build = scratchFolder();
  const store = join(build, "store");
  const diagnostics: Reported[] = [];
  const searchPaths = ["-I", build];
  let dump = "";
  for (const module of block.modules) {
    const files = swiftFilesOf(module).map(({ path }) => path);
    if (files.length === 0) {
      if (!existsSync(join(root, module.name, "module.modulemap")))
        writeFiles(root, { [`${module.name}/module.modulemap`]: `module ${module.name} { umbrella "." export * }\n` });
      searchPaths.push("-I", join(root, module.name));
      continue;
    }
    const flags = [...searchPaths, ...flagsOf(block, module)];
    const inputs = files.flatMap((path) => ["-index-unit-output-path", `${path}.o`, "-primary-file", path]);
    const indexing = ["-index-store-path", store, "-index-include-locals"];
    const header = bridgingHeaderOf(module);
    if (header) {
      // A header's own declarations are indexed only when it is precompiled.
      const precompiled = join(build, `${module.name}.pch`);
      frontend(["-emit-pch", "-o", precompiled, ...flags, ...indexing, header], root);
      flags.push("-import-objc-header", precompiled);
    }
    diagnostics.push(...diagnosticsIn(frontend(["-typecheck", ...flags, ...indexing, ...inputs], root)));
    if (block.expectations.some(({ kind, subject }) => kind === "type" && files.includes(subject.path)))
      dump += frontend(["-dump-ast", ...flags, ...files.flatMap((path) => ["-primary-file", path])], root);
    if (module !== block.modules.at(-1))
      frontend(["-emit-module", "-o", join(build, `${module.name}.swiftmodule`), ...flags, ...files], root);
  }
  const rows = existsSync(store) ? storedRows(store, root, /\.(swift|h)$/) : [];
  return { rows, diagnostics, typeOf: (subject) => typeIn(dump, subject) };
}

function flagsOf({ options }: Block, module: BlockModule): string[] {
  return [
    ...["-module-name", module.name, "-package-name", "Rule", "-swift-version", String(options.mode)],
    ...["-enable-testing", "-diagnostic-style", "llvm", ...pluginFlags()],
    ...(module.files.some(({ path }) => basename(path) === "main.swift") ? [] : ["-parse-as-library"]),
    ...options.defines.flatMap((name) => ["-D", name]),
    ...options.features.flatMap((name) => ["-enable-upcoming-feature", name, "-enable-experimental-feature", name]),
    ...(options.objc ? ["-enable-objc-interop", "-disable-objc-attr-requires-foundation-module"] : []),
  ];
}

let plugins: string[] | undefined;

/** Where the toolchain's macros are: the driver tells the front end that. */
function pluginFlags(): string[] {
  if (plugins) return plugins;
  const folder = scratchFolder({ "Empty.swift": "" });
  const job = run("swiftc", ["-###", "-typecheck", "Empty.swift"], folder);
  const found = job.matchAll(/ (-(?:external-)?plugin-path|-in-process-plugin-server-path|-sdk) (\S+)/g);
  return (plugins = [...found].flatMap(([, flag, path]) => [flag, path]));
}

/** All that it prints. It fails only where the compiler gives up without an error in the source. */
function frontend(words: string[], cwd: string): string {
  const result = spawnSync("swiftc", ["-frontend", ...words], { cwd, encoding: "utf8", maxBuffer: 1 << 28 });
  if (result.error) throw result.error;
  const output = result.stdout + result.stderr;
  if (result.status !== 0 && !diagnosticsIn(output).some(({ severity }) => severity === "error"))
    throw new Error(`swiftc failed:\n${output.slice(0, 2000)}`);
  return output;
}

function diagnosticsIn(output: string): Reported[] {
  return [...output.matchAll(DIAGNOSTIC)].map(([, path, line, column, severity, message]) => ({
    ...{ path, line: Number(line), column: Number(column) },
    ...{ severity: severity as Reported["severity"], message },
  }));
}

/** The type of the longest written expression that starts with the subject and lies inside it. */
function typeIn(dump: string, subject: Subject): string | undefined {
  let found: { type: string; last: number } | undefined;
  for (const [text, type, path, ...numbers] of dump.matchAll(EXPRESSION)) {
    const [line, column, lastLine, last] = numbers.map(Number);
    const startsThere = path === subject.path && line === subject.line && column === subject.column;
    if (!startsThere || lastLine !== line || last >= subject.endColumn) continue;
    if (type !== "<null>" && !text.includes("(pattern_") && last > (found?.last ?? 0)) found = { type, last };
  }
  return found?.type.replace(/^(@lvalue|inout) /, "");
}
