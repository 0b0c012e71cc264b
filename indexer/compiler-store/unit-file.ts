import { basename, dirname } from "node:path";
import type { Layout } from "./bitstream-writer.js";
import { FormatError, malformed } from "./bitstream.js";
import { readContainer, startContainer, textIn } from "./container.js";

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

/** The unit of one source file. Paths are absolute. */
export interface UnitDescription {
  workingFolder: string;
  mainFile: string;
  /** Readers tell units apart by it. It need not exist. */
  outputFile: string;
  module: string;
  imports: { name: string; isSystem: boolean }[];
  /** Undefined for a file with no occurrences. */
  record: string | undefined;
}

enum Block {
  Information = 9,
  Dependencies = 10,
  Includes = 11,
  Paths = 12,
  Modules = 13,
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
  None = 0,
  WorkingFolder = 1,
  Sysroot = 2,
}

const RECORD_DEPENDENCY = 1;
const UNIT_DEPENDENCY = 2;
const INFORMATION: Layout = { code: Code.Information, fields: 14, tail: "blob" };
const DEPENDENCY: Layout = { code: Code.Dependency, fields: 6, tail: "blob" };
const PATH: Layout = { code: Code.Path, fields: 5 };
const PATH_TEXT: Layout = { code: Code.PathText, fields: 0, tail: "blob" };
const MODULE: Layout = { code: Code.Module, fields: 2 };
const MODULE_TEXT: Layout = { code: Code.ModuleText, fields: 0, tail: "blob" };
/** IndexStoreDB ignores a unit whose provider is neither `swift` nor `clang`, so our name stands as its version. */
const PROVIDER_VERSION = "swiftdex";

interface Entry {
  operands: readonly number[];
  blob: Buffer;
}

export function readUnitFile(bytes: Buffer): CompilerUnit {
  const entries = new Map<number, Entry[]>();
  const all = (code: Code): Entry[] => entries.get(code) ?? entries.set(code, []).get(code)!;
  readContainer(bytes, "IDXU", (block, code, operands, blob) => {
    if (block >= Block.Information && block <= Block.Modules) all(code).push({ operands: [...operands], blob });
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

export function writeUnitFile(unit: UnitDescription): Buffer {
  const { workingFolder, outputFile, mainFile, module, imports, record } = unit;
  const paths = joined([workingFolder, outputFile, "/", dirname(mainFile), basename(mainFile)]);
  const [work, output, sysroot, mainFolder, mainName] = paths.spans;
  const names = joined([module, mainFile.endsWith(".swift") ? "swift" : "clang", PROVIDER_VERSION]);
  const modules = joined(imports.map(({ name }) => name));
  const [isSystem, mainPath, isDebug, isModule, unused] = [0, 1, 1, 0, 0];

  const out = startContainer("IDXU");
  const lengths = names.spans.map(([, length]) => length);
  const information = [isSystem, ...work, ...output, ...sysroot, mainPath, isDebug, isModule, ...lengths, unused];
  out.block(Block.Information, [INFORMATION], () => out.record(INFORMATION, information, names.text));
  out.block(Block.Dependencies, [DEPENDENCY], () => {
    // As for a module that the compiler did not index, an import names neither a unit nor a file.
    imports.forEach((each, index) =>
      out.record(DEPENDENCY, [UNIT_DEPENDENCY, Number(each.isSystem), 0, index + 1, unused, unused], Buffer.alloc(0)),
    );
    if (record) out.record(DEPENDENCY, [RECORD_DEPENDENCY, isSystem, mainPath, 0, unused, unused], Buffer.from(record));
  });
  out.block(Block.Includes, [], () => {});
  out.block(Block.Paths, [PATH, PATH_TEXT], () => {
    out.record(PATH, [PathBase.None, ...mainFolder, ...mainName]);
    out.record(PATH_TEXT, [], paths.text);
  });
  out.block(Block.Modules, [MODULE, MODULE_TEXT], () => {
    for (const span of modules.spans) out.record(MODULE, span);
    out.record(MODULE_TEXT, [], modules.text);
  });
  return out.finish();
}

/** The texts end to end, with the start and length of each in bytes. */
function joined(texts: string[]): { text: Buffer; spans: number[][] } {
  const spans: number[][] = [];
  let start = 0;
  for (const text of texts) {
    spans.push([start, Buffer.byteLength(text)]);
    start += Buffer.byteLength(text);
  }
  return { text: Buffer.from(texts.join("")), spans };
}

/** A backslash separates folders only in a path from Windows. */
export function withSlashes(path: string): string {
  return /^[A-Za-z]:\\/.test(path) ? path.replaceAll("\\", "/") : path;
}
