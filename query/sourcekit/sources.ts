/** Finds the program, and the file or module in it, that a request is about. Nothing here writes to a store. */
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { isHeader } from "../../indexer/clang/file-kinds.js";
import { headersReachedFrom } from "../../indexer/clang/loose-headers.js";
import type { ProjectModule } from "../../indexer/project/model.js";
import { Compilation, CompilationCache } from "../../indexer/schedule/compilation.js";
import { digestOf } from "../../indexer/schedule/source-set.js";
import {
  type ModuleContext,
  type SourceContext,
  contextOf,
  isSameFile,
  projectFile,
  projectModule,
} from "../analysis/files.js";
import { UNNAMED_FILE } from "../printing/places.js";
import type { SwiftIndex } from "../swift-index.js";
import { type CompilerArguments, parseCompilerArguments } from "./compiler-arguments.js";
import { type Dictionary, RequestError, optionalString, optionalStrings, readRequestedFile } from "./request.js";

/** The compiler's name for a module that is given none. */
const DEFAULT_MODULE = "main";

export class Sources {
  private readonly cache = new CompilationCache();
  private last: { state: string; compilation: Compilation } | undefined;

  constructor(private readonly indexNear: (file: string | undefined) => SwiftIndex) {}

  /**
   * The file of `key.sourcefile`, in the module of `key.compilerargs` or else of the enclosing project.
   * `text` stands in for the file's own. While nothing changes, the program is the same object.
   */
  async file(request: Dictionary, text = optionalString(request, "key.sourcetext")): Promise<SourceContext> {
    const named = optionalString(request, "key.sourcefile");
    if (named === undefined && text === undefined)
      throw new RequestError("missing 'key.sourcefile' or 'key.sourcetext'");
    const args = argumentsOf(request);
    const given = named ?? optionalString(request, "key.name");
    const path = given === undefined ? UNNAMED_FILE : resolve(given);
    if (text === undefined && !existsSync(path)) throw new RequestError(`there is no file ${named}`);
    const inProject =
      named !== undefined && !args.files.length && (await projectFile(this.indexNear(path), path, text));
    if (inProject) return inProject;

    const listed = args.files.find((file) => file === path) ?? args.files.find((file) => isSameFile(file, path));
    const files = listed ? args.files : [...args.files, path];
    const unsaved = new Map(text === undefined ? [] : [[listed ?? path, text]]);
    const compilation = this.compile({ ...args, files }, unsaved);
    return contextOf(compilation, args.moduleName ?? DEFAULT_MODULE, listed ?? path, resolve("/"));
  }

  /** A header of the enclosing project, or else one that stands alone, with the search paths of `key.compilerargs`. */
  async header(request: Dictionary, named: string): Promise<SourceContext> {
    const path = resolve(named);
    if (!existsSync(path)) throw new RequestError(`there is no file ${named}`);
    if (!isHeader(path)) throw new RequestError(`${named} is not a header`);
    const args = { ...argumentsOf(request), bridgingHeader: path };
    const inProject = !args.files.length && (await projectFile(this.indexNear(path), path));
    return inProject || contextOf(this.compile(args, new Map()), args.moduleName ?? DEFAULT_MODULE, path, resolve("/"));
  }

  /** The module that `key.compilerargs` describes if it has this name, or else the project's, or else the SDK's. */
  async module(request: Dictionary, name: string): Promise<ModuleContext> {
    const args = argumentsOf(request);
    if (args.files.length && (args.moduleName ?? name) === name) {
      const { program } = this.compile({ ...args, moduleName: name }, new Map());
      return { module: program.sourceModule(name)!, merged: [], root: resolve("/") };
    }
    const found = await projectModule(this.indexNear(args.files[0]), name);
    if (!found) throw new RequestError(`there is no module ${name} in the project or the SDK`);
    return found;
  }

  private compile(args: CompilerArguments, unsaved: Map<string, string>): Compilation {
    const { moduleName, conditions, bridgingHeader, searchPaths } = args;
    const files = [...args.files, ...(bridgingHeader ? headersReachedFrom(bridgingHeader, searchPaths) : [])];
    const name = moduleName ?? DEFAULT_MODULE;
    const module: ProjectModule = { id: name, name, origin: "", role: "source", files, dependencies: [], conditions };
    if (bridgingHeader) module.clang = { publicHeaders: [], bridgingHeader, searchPaths, defines: [] };
    const contents = new Map(
      files.map((path) => [path, unsaved.has(path) ? Buffer.from(unsaved.get(path)!) : readRequestedFile(path)]),
    );
    const digests = new Map([...contents].map(([path, bytes]) => [path, digestOf(bytes)]));
    const state = JSON.stringify([module, [...digests.values()]]);
    if (this.last?.state !== state) {
      const project = { root: resolve("/"), modules: [module], manifests: [], warnings: [] };
      this.last = { state, compilation: new Compilation({ project, digests, contents }, this.cache) };
    }
    return this.last.compilation;
  }
}

function argumentsOf(request: Dictionary): CompilerArguments {
  return parseCompilerArguments(optionalStrings(request, "key.compilerargs") ?? []);
}
