/** From a path or a name to the file or module in the program. Nothing here writes to a store. */
import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import type { Compilation } from "../../indexer/schedule/compilation.js";
import type { SourceTexts } from "../../indexer/schedule/source-texts.js";
import type { FileUnit, Module } from "../../indexer/semantics/model/modules.js";
import type { Program } from "../../indexer/semantics/program.js";
import { SourceLimitError } from "../../indexer/syntax/limits.js";
import { parseSourceFile } from "../../indexer/syntax/parser.js";
import type { SourceFile } from "../../indexer/syntax/tree.js";
import type { IndexAccess } from "../lookups/context.js";
import { relativePath } from "../lookups/paths.js";

export type HasSession = Pick<IndexAccess, "root" | "session">;

export interface SourceContext {
  program: Program;
  texts: SourceTexts;
  moduleId: string;
  /** As the program knows it. `resolve(root, path)` is where it is. */
  path: string;
  root: string;
  file: FileUnit;
  text: string;
}

export interface ModuleContext {
  module: Module;
  /** The modules that it re-exports under its own public name. */
  merged: Module[];
  root: string;
}

/** A file of a project, with `text` in place of its own. Undefined if no module has it, or a link to it. */
export async function projectFile(index: HasSession, file: string, text?: string): Promise<SourceContext | undefined> {
  const { session, root } = index;
  const find = async (path: string): Promise<SourceContext | undefined> => {
    const compilation = await session.compilation(text === undefined ? [] : [[path, text]]);
    const { texts } = compilation;
    const module = texts.digests.has(path) && texts.project.modules.find(({ files }) => files.includes(path));
    return module ? contextOf(compilation, module.id, path, root) : undefined;
  };
  const absolute = resolve(root, file);
  const found = await find(relativePath(root, absolute));
  if (found || !existsSync(absolute)) return found;
  const paths = [...(await session.compilation()).texts.digests.keys()];
  const link = paths.find((path) => isSameFile(resolve(root, path), absolute));
  return link === undefined ? undefined : find(link);
}

export function isSameFile(a: string, b: string): boolean {
  return existsSync(a) && existsSync(b) && realpathSync.native(a) === realpathSync.native(b);
}

/** A module of a project, or else of the SDK. */
export async function projectModule(index: HasSession, name: string): Promise<ModuleContext | undefined> {
  const { program, texts } = await index.session.compilation();
  const own = texts.project.modules.find((module) => module.name === name);
  const module = own ? program.sourceModule(own.id) : program.sdkModule(name);
  const publicName = ({ input, name }: Module): string =>
    texts.project.modules.find(({ id }) => id === input?.id)?.conditions.publicModuleName ?? name;
  const shown = new Set(module ? [module] : []);
  for (const each of shown)
    for (const { module: next } of each.exports) if (publicName(next) === publicName(each)) shown.add(next);
  return module && { module, merged: [...shown].slice(1), root: index.root };
}

export function contextOf(
  { program, texts }: Compilation,
  moduleId: string,
  path: string,
  root: string,
): SourceContext {
  const file = program.sourceModule(moduleId)!.file(path)!;
  return { program, texts, moduleId, path, root, file, text: file.source!.text };
}

/** The program's path for a file that is named from the working directory or from the root. */
export async function pathOfSource(index: HasSession, file: string): Promise<string | undefined> {
  return ((await projectFile(index, resolve(file))) ?? (await projectFile(index, file)))?.path;
}

/** A file's tree by itself, with every `#if` taken as true. It need not be in a module. */
export function syntaxOf({ session, root }: HasSession, file: string): SourceFile {
  const text = session.linesOf(relativePath(root, resolve(root, file))).join("\n");
  try {
    return parseSourceFile(text, { isActive: () => true });
  } catch (error) {
    if (error instanceof SourceLimitError) return { text, statements: [], diagnostics: [] };
    throw error;
  }
}
