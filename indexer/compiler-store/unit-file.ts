import { FormatError, malformed } from "./bitstream.js";
import { readContainer, textIn } from "./container.js";

/** One run of a compiler: which records it wrote, for which files. */
export interface CompilerUnit {
  isSystem: boolean;
  records: RecordDependency[];
}

export interface RecordDependency {
  /** The name of the record's file, which ends in a hash of its contents. */
  record: string;
  /** As the compiler saw it, with `/`. */
  path: string;
  /** Empty for C that is not in a module. */
  module: string;
  isSystem: boolean;
}

enum Code {
  Information = 1,
  Dependency = 2,
  Path = 4,
  PathText = 5,
  Module = 6,
  ModuleText = 7,
}

enum PathBase {
  WorkingFolder = 1,
  Sysroot = 2,
}

const RECORD_DEPENDENCY = 1;
const FIRST_BLOCK = 9;
const LAST_BLOCK = 13;

interface Entry {
  operands: readonly number[];
  blob: Buffer;
}

export function readUnitFile(bytes: Buffer): CompilerUnit {
  const entries = new Map<number, Entry[]>();
  const all = (code: Code): Entry[] => entries.get(code) ?? entries.set(code, []).get(code)!;
  readContainer(bytes, "IDXU", (block, code, operands, blob) => {
    if (block >= FIRST_BLOCK && block <= LAST_BLOCK) all(code).push({ operands: [...operands], blob });
  });
  const [[information], [pathText], [moduleText]] = [Code.Information, Code.PathText, Code.ModuleText].map(all);
  if (!information || !pathText || !moduleText) throw new FormatError("it is truncated");

  const [isSystem, workStart, workLength, , , sysrootStart, sysrootLength, , , , moduleLength] = information.operands;
  const bases: Record<number, string> = {
    [PathBase.WorkingFolder]: textIn(pathText.blob, workStart, workLength),
    [PathBase.Sysroot]: textIn(pathText.blob, sysrootStart, sysrootLength),
  };
  // Paths and modules are numbered from 1, and 0 is none.
  const numbered = (code: Code, number: number): readonly number[] => {
    const entry = all(code)[number - 1];
    if (!entry) throw malformed("a dependency");
    return entry.operands;
  };
  const pathOf = (number: number): string => {
    const [base, folderStart, folderLength, nameStart, nameLength] = numbered(Code.Path, number);
    const folder = textIn(pathText.blob, folderStart, folderLength);
    const parts = [bases[base], folder, textIn(pathText.blob, nameStart, nameLength)];
    return withSlashes(parts.filter(Boolean).join("/"));
  };
  const moduleOf = (number: number): string => {
    if (number === 0) return textIn(information.blob, 0, moduleLength);
    const [start, length] = numbered(Code.Module, number);
    // A submodule of Clang's is named `Module.Part`.
    return textIn(moduleText.blob, start, length).split(".")[0];
  };

  const records = all(Code.Dependency)
    .filter(({ operands: [kind, , path] }) => kind === RECORD_DEPENDENCY && path !== 0)
    .map(({ operands: [, isSystem, path, module], blob }) => ({
      record: blob.toString("utf8"),
      path: pathOf(path),
      module: moduleOf(module),
      isSystem: isSystem !== 0,
    }));
  if (records.some(({ record, path }) => /[/\0]|\.\.$|^$/.test(record) || path.includes("\0")))
    throw malformed("a dependency");
  return { isSystem: isSystem !== 0, records };
}

/** A backslash separates folders only in a path from Windows. */
export function withSlashes(path: string): string {
  return /^[A-Za-z]:\\/.test(path) ? path.replaceAll("\\", "/") : path;
}
