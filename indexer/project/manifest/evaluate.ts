import { type BuildConditions, evaluateCondition, isApplePlatform } from "../../syntax/conditions.js";
import { LineTable } from "../../syntax/lines.js";
import { SourceLimitError, parseSourceFile } from "../../syntax/parser.js";
import type { SourceFile } from "../../syntax/tree.js";
import type { Dialect } from "./dialects.js";
import { Interpreter } from "./interpreter.js";
import { activeStatements } from "./scope.js";
import { execute } from "./statements.js";
import { ManifestError, type Value } from "./values.js";

export interface ManifestFile {
  text: string;
  /** Given for a helper, so that a problem can name it. */
  path?: string;
}

/** The helpers of a project are shared by all its manifests. */
const trees = new WeakMap<ManifestFile, SourceFile>();

/**
 * Runs the last of `files`, which can use what the others declare. Gives the values of its global variables, that
 * named `preferred` first. `build` is what the manifest describes a build for.
 */
export function evaluateManifest(
  files: readonly ManifestFile[],
  dialect: Dialect,
  build: BuildConditions,
  preferred: string,
  problems: string[],
): Value[] {
  // A manifest runs on the machine that builds, which for any of Apple's platforms is a Mac.
  const isMac = isApplePlatform(build.platform);
  const host: BuildConditions = { ...build, platform: isMac ? "macOS" : build.platform, defines: dialect.defines };
  const modules = [...dialect.modules, "Foundation", isMac ? "Darwin" : "Glibc"];
  const run = new Interpreter(dialect);
  for (const file of files) {
    const tree =
      trees.get(file) ??
      parseSourceFile(file.text, {
        isActive: (condition) => evaluateCondition(condition, host, (name) => modules.includes(name)),
      });
    trees.set(file, tree);
    const line = (pos: number): string => `${file.path ?? ""} line ${new LineTable(file.text).line(pos)}`.trim();
    const [error] = tree.diagnostics;
    if (error !== undefined) problems.push(`${line(error.pos)}: ${error.message}`);
    if (file !== files.at(-1)) {
      run.declareLibrary(activeStatements(tree.statements));
      continue;
    }
    execute(run, tree.statements, run.globals, undefined);
    // With helpers, the position may be in any of them.
    const place = files.length === 1 ? line(run.undecidedPos ?? 0) : "a condition";
    if (run.undecidedPos !== undefined) problems.push(`${place} depends on an unknown value`);
  }
  const { variables } = run.globals;
  return [variables.get(preferred), ...variables.values()].map((variable) => variable?.value ?? null);
}

/** False, with one more problem, if the evaluation in `work` could not go on. */
export function recovering(problems: string[], work: () => void): boolean {
  try {
    work();
    return true;
  } catch (error) {
    // A value nested deeply enough to exhaust the stack is within the step budget.
    if (!(error instanceof ManifestError || error instanceof SourceLimitError || error instanceof RangeError))
      throw error;
    problems.push(error.message);
    return false;
  }
}
