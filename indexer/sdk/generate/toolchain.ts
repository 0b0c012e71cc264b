import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { SymbolGraph } from "./from-symbol-graph.js";

interface TargetInfo {
  compilerVersion: string;
  target: { unversionedTriple: string; moduleTriple: string };
  paths: { runtimeLibraryImportPaths: string[]; runtimeResourcePath: string };
}

/** The Swift toolchain on the PATH, as a source of module descriptions. */
export class Toolchain {
  readonly compiler: string;
  readonly target: string;
  private readonly moduleTriple: string;
  private readonly moduleFolders: string[];

  /** `searchPaths` are further folders of modules, as for the compiler's `-I`. */
  constructor(private readonly searchPaths: string[]) {
    const info = JSON.parse(runOrThrow("swiftc", ["-print-target-info"])) as TargetInfo;
    this.compiler = info.compilerVersion;
    this.target = info.target.unversionedTriple;
    this.moduleTriple = info.target.moduleTriple;
    const packageFolders = ["ManifestAPI", "PluginAPI"].map((name) => join(info.paths.runtimeResourcePath, "pm", name));
    this.moduleFolders = [...searchPaths, ...info.paths.runtimeLibraryImportPaths, ...packageFolders];
  }

  /** The path of a Swift module's `.swiftinterface`, or failing that of its binary `.swiftmodule`. */
  findSwiftModule(name: string): string | undefined {
    return this.moduleFolders
      .flatMap((folder) => {
        const inBundle = join(folder, `${name}.swiftmodule`, this.moduleTriple);
        const flat = join(folder, name);
        return [
          `${inBundle}.swiftinterface`,
          `${flat}.swiftinterface`,
          `${inBundle}.swiftmodule`,
          `${flat}.swiftmodule`,
        ];
      })
      .find((path) => existsSync(path) && statSync(path).isFile());
  }

  /**
   * Has the compiler print a binary module's interface. It insists on loading the modules that only the implementation
   * imports, which toolchains do not ship; empty ones serve, since no public declaration can mention them.
   */
  printInterface(name: string, modulePath: string): string {
    return inTemporaryFolder((folder) => {
      const output = join(folder, `${name}.swiftinterface`);
      const printing = ["-module-name", name, "-swift-version", "5", "-emit-module-interface-path", output];
      const args = ["-frontend", "-typecheck", modulePath, ...printing, ...this.importArguments(), "-I", folder];
      for (const absent: string[] = []; ;) {
        writeFileSync(join(folder, "module.modulemap"), absent.map((module) => `module ${module} {}\n`).join(""));
        const { failure } = run("swiftc", args);
        if (failure === undefined) return readFileSync(output, "utf8");
        const missing = /missing required modules?:? (.*)/.exec(failure)?.[1].match(/\w+/g) ?? [];
        if (missing.every((module) => absent.includes(module))) throw new Error(failure);
        absent.push(...missing.filter((module) => !absent.includes(module)));
      }
    });
  }

  /** Undefined if there is no such module. */
  symbolGraph(name: string): SymbolGraph | undefined {
    return inTemporaryFolder((folder) => {
      // Below `public`, the graph also has the declarations whose names begin with an underscore.
      const selection = ["-minimum-access-level", "private", "-skip-synthesized-members"];
      const module = ["-module-name", name, "-target", this.target, ...this.importArguments()];
      const { failure } = run("swift", ["symbolgraph-extract", ...module, ...selection, "-output-dir", folder]);
      if (failure?.includes("Couldn't load module")) return undefined;
      if (failure !== undefined) throw new Error(failure);
      return JSON.parse(readFileSync(join(folder, `${name}.symbols.json`), "utf8")) as SymbolGraph;
    });
  }

  private importArguments(): string[] {
    return ["-Xcc", "-fblocks", ...this.searchPaths.flatMap((path) => ["-I", resolve(path)])];
  }
}

function run(command: string, args: string[]): { output: string; failure: string | undefined } {
  const { error, status, stdout, stderr } = spawnSync(command, args, { encoding: "utf8", maxBuffer: Infinity });
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ENOENT") {
    throw new Error(`${command} is not on the PATH; install a Swift toolchain, or give --interfaces FOLDER`);
  }
  if (error) throw error;
  const lines = `${stderr}\n${stdout}`.split("\n");
  const cause = lines.find((line) => line.includes("error: ")) ?? lines.find(Boolean) ?? `status ${status}`;
  return { output: stdout, failure: status === 0 ? undefined : `${command} failed: ${cause}` };
}

function runOrThrow(command: string, args: string[]): string {
  const { output, failure } = run(command, args);
  if (failure !== undefined) throw new Error(failure);
  return output;
}

function inTemporaryFolder<Result>(work: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), "swiftdex-sdk-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
