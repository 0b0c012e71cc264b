import type { MissingModule, Status } from "../../query/status/status.js";
import type { UnresolvedCause } from "../../query/status/unresolved-causes.js";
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
    "by-cause": { type: "boolean", describe: "Group the unresolved names by their likely cause" },
  },
  examples: [
    ["status", "Modules, missing modules and counts"],
    ["status --unresolved", "Each name that has no USR"],
    ["status --unresolved --by-cause", "Which modules and problems cost the most names"],
  ],
  async run({ files, problems, unresolved, "by-cause": byCause, json }, { output, openIndex }) {
    const index = openIndex();
    const print = <Value>(values: Value[], format: (values: Value[]) => string[]): void =>
      json ? values.forEach((value) => output.json(value)) : format(values).forEach((line) => output.line(line));
    if (files)
      print(await index.files(), (rows) =>
        table(rows.map(({ path, source, module, stale }) => [path, source, module, stale ? "stale" : ""])),
      );
    if (problems)
      print(await index.problems(), (rows) => rows.map((row) => `${formatPlace(row)}: ${row.kind}: ${row.message}`));
    if (byCause) {
      const { listUnresolvedCauses } = await import("../../query/status/status.js");
      print(await index.session.readStored(listUnresolvedCauses), (causes) => causes.flatMap(describeCause));
    } else if (unresolved)
      print(await index.unresolved(), (rows) => formatOccurrences(rows, index.sourceLines(), ({ name }) => [name]));
    if (!files && !problems && !unresolved && !byCause)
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
    `Compiler:    Swift ${status.compiler}`,
    `Indexed:     ${plural(status.files, "file")}${imported}, ${plural(status.occurrences, "occurrence")}`,
    `Unresolved:  ${unresolved > 0 ? `${plural(unresolved, "name")}; --unresolved lists them` : "none"}`,
    `Problems:    ${problems.length > 0 ? `${problems.join(", ")}; --problems lists them` : "none"}`,
    ...section("Modules:", table(modules)),
    ...section(
      "Outlined modules, of which some declarations may be lacking:",
      table(status.outlinedModules.map(importCells)),
    ),
    ...section(
      "Missing modules:",
      table(missingModules.map((module) => [...importCells(module), whereabouts(module)])),
    ),
    ...(missingModules.length > 0 ? adviceFor(status) : []),
    ...section(
      "Warnings:",
      status.warnings.map((warning) => `  ${warning}`),
    ),
  ];
}

function importCells({ name, files }: { name: string; files: number }): string[] {
  return [`  ${name}`, `imported by ${plural(files, "file")}`];
}

function whereabouts({ folder, isPackageProduct }: MissingModule): string {
  if (isPackageProduct) return "a product of a package that is not on disk";
  return folder === undefined ? "" : `the folder ${folder} has its name`;
}

function adviceFor({ missingModules, absentPackages }: Status): string[] {
  const packages =
    absentPackages > 0
      ? `To add the ${plural(absentPackages, "pinned package")} not on disk, run swiftdex deps --fetch.`
      : "To add a package's, check it out with swift package resolve.";
  return [
    "To add an SDK's module, run swiftdex sdk generate with a toolchain, or with a folder of .swiftinterface files",
    `such as an Xcode SDK's. ${packages}`,
    ...(missingModules.some(({ folder }) => folder) ? ["To make a folder a module, state it in swiftdex.json."] : []),
  ];
}

const CAUSES: Record<UnresolvedCause["cause"], string> = {
  "missing-module": "likely from a missing module",
  "outlined-module": "likely lacking from an outline",
  problem: "on a line that --problems lists",
  inactive: "in an inactive #if branch",
  unknown: "for no known reason",
};
const NAMES_SHOWN = 8;

function describeCause({ cause, modules, count, names, first }: UnresolvedCause): string[] {
  const shown = names.slice(0, NAMES_SHOWN).map((each) => `${each.name} (${each.count})`);
  return [
    `${plural(count, "name")} ${CAUSES[cause]}${modules.length > 0 ? `: ${modules.join(" or ")}` : ""}`,
    `  ${[...shown, ...(names.length > NAMES_SHOWN ? ["…"] : [])].join(", ")}`,
    `  first at ${formatPlace(first)}`,
  ];
}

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
