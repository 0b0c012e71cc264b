import { checkFiles } from "../../query/diagnostics/check.js";
import type { Diagnostic, FileDiagnostics } from "../../query/diagnostics/diagnostic.js";
import { writeFixes } from "../../query/diagnostics/fixes.js";
import { ExitStatus, defineCommand } from "../command.js";
import { formatPlace } from "../lookups.js";
import { type Output, plural } from "../output.js";

const MAX_LIMITS = 5;

export const command = defineCommand({
  summary: "Report the errors that are certain without a build",
  positionals: {
    files: { type: "string", repeats: true, describe: "Swift files (default: those of the project's own targets)" },
  },
  options: { fix: { type: "boolean", describe: "Add missing cases and requirements, then report what is left" } },
  examples: [
    ["check", "Every file of the project"],
    ["check Sources/App/Pump.swift --fix", "Add what its switches and conformances lack"],
  ],
  async run({ files, fix, json }, { output, openIndexOf }) {
    const index = await openIndexOf(files.at(0));
    const check = (): Promise<FileDiagnostics[]> => checkFiles(index, files.length > 0 ? files : undefined);
    let results = await check();
    const fixed = fix ? writeFixes(index.root, results) : [];
    for (const { path, count } of fixed) output.note(`applied ${plural(count, "fix-it")} to ${path}`);
    if (fixed.length > 0) results = await check();
    for (const { path, diagnostics } of results)
      for (const diagnostic of diagnostics) {
        if (json) output.json({ path, ...withoutOffsets(diagnostic) });
        else print(output, path, diagnostic);
      }
    summarize(output, results);
    return results.some(({ diagnostics }) => diagnostics.length > 0) ? ExitStatus.NothingFound : ExitStatus.Found;
  },
});

function withoutOffsets(diagnostic: Diagnostic): object {
  const offsets = { pos: undefined, end: undefined };
  const fixes = diagnostic.fixes.map((fix) => ({ ...fix, edits: fix.edits.map((edit) => ({ ...edit, ...offsets })) }));
  return { ...diagnostic, ...offsets, fixes };
}

function print(output: Output, path: string, { line, column, severity, message, notes }: Diagnostic): void {
  const place = formatPlace({ path, line, column });
  output.line(`${place}: ${severity}: ${message}`);
  for (const note of notes) output.line(`${place}: note: ${note}`);
}

/** Silence is no proof that the code compiles, least of all where something was out of sight. */
function summarize(output: Output, results: readonly FileDiagnostics[]): void {
  const count = results.flatMap(({ diagnostics }) => diagnostics).length;
  const limits = [...new Set(results.flatMap((each) => each.limits))];
  for (const { skipped } of results) if (skipped) output.note(`warning: ${skipped}`);
  output.note(
    `${plural(count, "problem")} found in ${plural(results.filter(({ skipped }) => !skipped).length, "file")}`,
  );
  const more = limits.length > MAX_LIMITS ? `; and ${limits.length - MAX_LIMITS} more` : "";
  if (limits.length > 0) output.note(`some names were not checked: ${limits.slice(0, MAX_LIMITS).join("; ")}${more}`);
}
