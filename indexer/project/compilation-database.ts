import { applyCompilerFlags, splitWords } from "./compiler-flags.js";
import { type Disk, type Entry, describeError } from "./disk.js";
import { DEFAULT_PLATFORM, type ModuleDraft, plainConditions } from "./draft.js";
import { COMPILATION_DATABASE } from "./markers.js";
import { childPath, parentPath } from "./paths.js";

interface CompileCommand {
  folder: string;
  file: string;
  words: string[];
}

const EDITOR_CONFIG = ".sourcekit-lsp/config.json";
/** Where CMake is usually told to write, and which git usually ignores. */
const BUILD_FOLDER = "build";

/**
 * `found`, and those in the folders where SourceKit-LSP looks, ignored or not. They come before the other kinds of
 * project if its config says that the workspace is of that type.
 */
export function findCompilationDatabases(disk: Disk, found: Entry[]): { preferred: string[]; others: string[] } {
  const { searchPaths, isPreferred } = readEditorConfig(disk);
  const inFolders = (folders: string[]): string[] =>
    folders
      .map((folder) => childPath(disk.locate("", folder), COMPILATION_DATABASE))
      .filter((path) => disk.isFile(path));
  const named = inFolders(searchPaths);
  const all = [...new Set([...named, ...found.map(({ path }) => path), ...inFolders([BUILD_FOLDER])])];
  return isPreferred ? { preferred: all, others: [] } : { preferred: [], others: all };
}

function readEditorConfig(disk: Disk): { searchPaths: string[]; isPreferred: boolean } {
  try {
    const config = (JSON.parse(disk.readIfPresent(EDITOR_CONFIG) ?? "{}") ?? {}) as Record<string, unknown>;
    const { searchPaths = [] } = (config.compilationDatabase ?? {}) as Record<string, unknown>;
    if (!Array.isArray(searchPaths)) throw new Error("'searchPaths' is not a list");
    return { searchPaths: searchPaths.map(String), isPreferred: config.defaultWorkspaceType === "compilationDatabase" };
  } catch (error) {
    disk.warn(EDITOR_CONFIG, `cannot be read: ${describeError(error)}`);
    return { searchPaths: [], isPreferred: false };
  }
}

function readCommand(disk: Disk, home: string, item: unknown): CompileCommand | undefined {
  const { directory, file, command, arguments: args } = (item ?? {}) as Record<string, unknown>;
  if (typeof file !== "string" || !file.endsWith(".swift")) return undefined;
  const folder = typeof directory === "string" ? disk.locate(home, directory) : home;
  const words = Array.isArray(args) ? args.map(String) : typeof command === "string" ? splitWords(command) : [];
  return { folder, file, words };
}

/** Replaces `@file` and `-filelist file` with what the file holds. */
function expandFileLists(disk: Disk, { folder, words }: CompileCommand): string[] {
  return words.flatMap((word, i) => {
    const isFileList = words[i - 1] === "-filelist";
    if (!isFileList && !word.startsWith("@")) return word;
    const path = disk.locate(folder, isFileList ? word : word.slice(1));
    const text = (disk.isFile(path) ? disk.read(path) : undefined) ?? "";
    return isFileList ? text.split(/\r?\n/) : splitWords(text);
  });
}

function readCommands(disk: Disk, path: string): CompileCommand[] {
  try {
    const items: unknown = JSON.parse(disk.read(path) ?? "[]");
    if (!Array.isArray(items)) throw new Error("it is not a list");
    return items.flatMap((item) => readCommand(disk, parentPath(path), item) ?? []);
  } catch (error) {
    disk.warn(path, `is not a compilation database: ${describeError(error)}`);
    return [];
  }
}

/** The Swift modules of a `compile_commands.json`. A module's flags are those of its first command. */
export function readCompilationDatabase(disk: Disk, path: string, platform: string | undefined): ModuleDraft[] {
  const modules = new Map<string, ModuleDraft>();
  const seenCommands = new Map<string, ModuleDraft>();
  const missing = new Set<string>();
  const addFile = (module: ModuleDraft, folder: string, file: string): void => {
    const entry: Entry | undefined = disk.entry(disk.locate(folder, file));
    if (entry?.isFolder === false) module.files.push(entry);
    else missing.add(file);
    module.mayLackFiles ||= entry === undefined;
  };
  for (const command of readCommands(disk, path)) {
    // Each file of a module usually repeats the command for the whole module.
    const key = [command.folder, ...command.words].join("\0");
    let module = seenCommands.get(key);
    if (module === undefined) {
      const words = expandFileLists(disk, command);
      const name = (words.includes("-module-name") && words[words.indexOf("-module-name") + 1]) || "main";
      module = modules.get(name) ?? draftModule(name, path, words, platform);
      modules.set(name, module);
      seenCommands.set(key, module);
      for (const word of words) if (word.endsWith(".swift") && word[0] !== "-") addFile(module, command.folder, word);
    }
    addFile(module, command.folder, command.file);
  }
  if (missing.size > 0) disk.warn(path, `names ${missing.size} missing Swift file(s), such as ${[...missing][0]}`);
  return [...modules.values()];
}

function draftModule(name: string, path: string, words: string[], platform: string | undefined): ModuleDraft {
  const conditions = plainConditions(DEFAULT_PLATFORM);
  applyCompilerFlags(conditions, words);
  if (platform !== undefined && platform !== conditions.platform) delete conditions.deploymentTarget;
  conditions.platform = platform ?? conditions.platform;
  const origin = `compilation database ${path}`;
  const hasDefaultPlatform = platform === undefined && !words.includes("-target");
  return {
    name,
    origin,
    role: "source",
    home: parentPath(path),
    files: [],
    dependencies: [],
    conditions,
    hasDefaultPlatform,
  };
}
