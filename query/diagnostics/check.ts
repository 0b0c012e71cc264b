/** Checks files of a project. It needs no index, and writes none. */
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { ProjectModule } from "../../indexer/project/model.js";
import type { Compilation } from "../../indexer/schedule/compilation.js";
import { type HasSession, type SourceContext, contextOf, pathOfSource, projectFile } from "../analysis/files.js";
import { withLeanOptimizer } from "../reachability/optimizer.js";
import { diagnose } from "./diagnose.js";
import type { FileDiagnostics } from "./diagnostic.js";
import { Unseen } from "./unseen.js";

/** With no `files`, those of the project's own targets. Throws for a file that is in no module. */
export async function checkFiles(index: HasSession, files?: readonly string[]): Promise<FileDiagnostics[]> {
  const paths = new Set<string>();
  for (const file of files ?? []) {
    const path = await pathOfSource(index, file);
    const exists = existsSync(file) || existsSync(resolve(index.root, file));
    if (!path?.endsWith(".swift"))
      throw new Error(exists ? `${file} is no Swift file of ${index.root}` : `there is no file ${file}`);
    paths.add(path);
  }
  const compilation = await index.session.compilation();
  const { project, digests } = compilation.texts;
  const results = new Map<string, FileDiagnostics>();
  await withLeanOptimizer(() => {
    // A file of several modules is checked as the first one has it.
    for (const module of project.modules) {
      const wanted = module.files.filter(
        (path) =>
          !results.has(path) &&
          (files ? paths.has(path) : isOwn(module) && path.endsWith(".swift")) &&
          digests.has(path),
      );
      for (const result of checkModule(compilation, module, wanted, index.root)) results.set(result.path, result);
    }
  });
  return [...results.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** Undefined for a file that is in no module. */
export async function checkFileOf(index: HasSession, file: string): Promise<FileDiagnostics | undefined> {
  const context = await projectFile(index, file);
  return context && resultFor(context, new Unseen(context));
}

function resultFor(context: SourceContext, unseen: Unseen): FileDiagnostics {
  return { path: context.path, text: context.text, diagnostics: diagnose(context, unseen), limits: unseen.limits };
}

/** A file that no target claims may be a template, a playground or left over. */
function isOwn({ role, origin }: ProjectModule): boolean {
  return role !== "dependency" && !origin.startsWith("unclaimed");
}

function checkModule(
  compilation: Compilation,
  { id }: ProjectModule,
  paths: string[],
  root: string,
): FileDiagnostics[] {
  let unseen: Unseen | undefined;
  return paths.map((path) => {
    const context = contextOf(compilation, id, path, root);
    unseen ??= new Unseen(context);
    const result = resultFor(context, unseen);
    const [refusal] = context.text === "" ? compilation.index({ path, moduleId: id }).warnings : [];
    return refusal ? { ...result, skipped: refusal } : result;
  });
}
