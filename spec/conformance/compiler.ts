/** The compiler's index of a folder, from the Swift toolchain on the PATH. */
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { CompilerStore } from "../../indexer/compiler-store/compiler-store.js";
import type { CompilerRecord } from "../../indexer/compiler-store/record-file.js";
import { relativePath } from "../../query/lookups/paths.js";
import { compareText, PROPERTY_BITS, RELATION_ROLE_BITS, ROLE_BITS } from "../../query/lookups/rows.js";
import type { Row } from "../support/score.js";

const OUTPUT_LIMIT = 1 << 28;
const SHOWN_OUTPUT = 4000;

export function withScratchFolder<Result>(action: (folder: string) => Result): Result {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "swiftdex-conformance-")));
  try {
    return action(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** A package is built for debugging. Loose files are one module, named after their folder. */
export function compilerRows(folder: string, { withTests = false } = {}): Row[] {
  const root = realpathSync(folder);
  return withScratchFolder((scratch) => {
    // SwiftPM discovers tests in the index, and looks for it only here.
    const store = join(scratch, "debug/index/store");
    const flags = ["-index-ignore-system-modules", "-suppress-warnings"];
    if (existsSync(join(root, "Package.swift"))) {
      const paths = ["--package-path", root, "--scratch-path", scratch];
      const options = ["--enable-index-store", ...(withTests ? ["--build-tests"] : [])];
      run("swift", ["build", ...paths, ...options, ...flags.flatMap((flag) => ["-Xswiftc", flag])], scratch);
    } else {
      flags.push("-index-store-path", store);
      const names = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".swift"));
      if (names.length === 0) throw new Error(`${folder} has no Swift files`);
      const mode = names.some((name) => basename(name) === "main.swift") ? [] : ["-parse-as-library"];
      const module = ["-c", "-wmo", "-num-threads", "2", "-module-name", basename(root)];
      run("swiftc", [...module, ...mode, ...flags, ...names.sort().map((name) => join(root, name))], scratch);
    }
    return storedRows(store, root);
  });
}

/** The occurrences in the files below `root` that match `files`, by path, place and USR. */
export function storedRows(storePath: string, root: string, files = /\.swift$/): Row[] {
  const store = new CompilerStore(storePath, (message) => {
    throw new Error(message);
  });
  const records = new Map<string, string>();
  for (const built of store.builtFiles()) {
    const path = relativePath(root, resolve(built.path));
    if (files.test(path) && !path.startsWith(".") && !records.has(path)) records.set(path, built.record);
  }
  return [...records.keys()].sort().flatMap((path) => rowsOf(path, store.record(records.get(path)!)!));
}

/** The version of `swiftc`, such as `6.0.3`, and all that it says of itself. */
export function compilerVersion(): { version: string; text: string } {
  const text = run("swiftc", ["--version"], ".");
  const version = /Swift version (\d+(?:\.\d+)+)/.exec(text)?.[1];
  if (!version) throw new Error(`swiftc states no version:\n${text}`);
  return { version, text };
}

export function run(program: string, words: string[], cwd: string): string {
  const result = spawnSync(program, words, { cwd, encoding: "utf8", maxBuffer: OUTPUT_LIMIT });
  if ((result.error as NodeJS.ErrnoException | undefined)?.code === "ENOENT")
    throw new Error(`${program} is not on the PATH`);
  if (result.error) throw result.error;
  if (result.status !== 0)
    throw new Error(`${program} failed:\n${(result.stdout + result.stderr).slice(-SHOWN_OUTPUT).trimEnd()}`);
  return result.stdout;
}

export function rowsOf(path: string, { symbols, occurrences }: CompilerRecord): Row[] {
  const rows = occurrences.map(({ symbol, line, column, roles, relations }) => {
    const { usr, name, kind, subkind, properties } = symbols[symbol];
    const row: Row = {
      ...{ path, line, column, usr, name, kind, subkind },
      properties: namesOf(properties, PROPERTY_BITS),
      roles: namesOf(roles, ROLE_BITS),
      relations: relations.map((each) => ({
        roles: namesOf(each.roles, RELATION_ROLE_BITS),
        usr: symbols[each.symbol].usr,
      })),
    };
    const stated = Object.entries(row).filter(([, value]) => (Array.isArray(value) ? value.length > 0 : value));
    return Object.fromEntries(stated) as unknown as Row;
  });
  return rows.sort((a, b) => a.line - b.line || a.column - b.column || compareText(a.usr ?? "", b.usr ?? ""));
}

function namesOf(bits: number, table: Readonly<Record<string, number>>): string[] {
  return Object.keys(table).filter((name) => bits & table[name]);
}
