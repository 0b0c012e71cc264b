import type { Status } from "../../query/status.js";
import { defineCommand, ExitStatus } from "../command.js";
import { formatOccurrences, formatPlace } from "../lookups.js";
import { plural } from "../output.js";

const PROBLEM_NOUNS: Record<string, string> = {
  syntax: "syntax error",
  untyped: "untyped expression",
  budget: "exceeded limit",
  fault: "internal fault",
};

export const command = defineCommand({
  summary: "Show the modules in the index, and what could not be resolved",
  options: {
    files: { type: "boolean", describe: "List the files, and whether swiftdex or the compiler indexed each" },
    problems: { type: "boolean", describe: "List the syntax errors, missing modules, exceeded limits and faults" },
    unresolved: { type: "boolean", describe: "List the names that could not be resolved" },
  },
  examples: [
    ["status", "Modules, missing modules and counts"],
    ["status --unresolved", "Each name that has no USR"],
  ],
  async run({ files, problems, unresolved, json }, { output, openIndex }) {
    const index = openIndex();
    const print = <Value>(values: Value[], format: (values: Value[]) => string[]): void =>
      json ? values.forEach((value) => output.json(value)) : format(values).forEach((line) => output.line(line));
    if (files)
      print(await index.files(), (rows) =>
        table(rows.map(({ path, source, module, stale }) => [path, source, module, stale ? "stale" : ""])),
      );
    if (problems)
      print(await index.problems(), (rows) => rows.map((row) => `${formatPlace(row)}: ${row.kind}: ${row.message}`));
    if (unresolved)
      print(await index.unresolved(), (rows) => formatOccurrences(rows, index.sourceLines(), ({ name }) => [name]));
    if (!files && !problems && !unresolved)
      print([{ store: index.session.store.folder.path, ...(await index.status()) }], ([status]) => describe(status));
    return ExitStatus.Found;
  },
});

function describe(status: Status & { store: string }): string[] {
  const { upToDate, pending, missingModules, unresolved } = status;
  const state = upToDate ? "up to date" : pending > 0 ? `${plural(pending, "file")} still to index` : "out of date";
  const problems = Object.entries(status.problems).map(([kind, count]) => plural(count, PROBLEM_NOUNS[kind] ?? kind));
  const imported = status.sources.compiler ? ` (${status.sources.compiler} from the compiler; --files lists them)` : "";
  const modules = status.modules.map(({ name, role, files, platform, origin }) => [
    `  ${name}`,
    role,
    plural(files, "file"),
    platform,
    origin,
  ]);
  return [
    `Root:        ${status.root}`,
    `Store:       ${status.store} (${state})`,
    `Indexed:     ${plural(status.files, "file")}${imported}, ${plural(status.occurrences, "occurrence")}`,
    `Unresolved:  ${unresolved > 0 ? `${plural(unresolved, "name")}; --unresolved lists them` : "none"}`,
    `Problems:    ${problems.length > 0 ? `${problems.join(", ")}; --problems lists them` : "none"}`,
    ...section("Modules:", table(modules)),
    ...section(
      "Missing modules:",
      table(missingModules.map((m) => [`  ${m.name}`, `imported by ${plural(m.files, "file")}`])),
    ),
    ...(missingModules.length > 0 ? HOW_TO_ADD_MODULES : []),
    ...section(
      "Warnings:",
      status.warnings.map((warning) => `  ${warning}`),
    ),
  ];
}

const HOW_TO_ADD_MODULES = [
  "To add an SDK's module, run swiftdex sdk generate with a toolchain, or with a folder of .swiftinterface files",
  "such as an Xcode SDK's. To add a package's, check it out with swift package resolve.",
];

function section(title: string, lines: string[]): string[] {
  return lines.length > 0 ? ["", title, ...lines] : [];
}

function table(rows: string[][]): string[] {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join("  ")
      .trimEnd(),
  );
}
