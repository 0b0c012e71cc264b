import { readBaseline, writeBaseline } from "../../query/unused/baseline.js";
import { type UseStep, explainUse, findUnused } from "../../query/unused/unused.js";
import type { Place } from "../../query/lookups/rows.js";
import { qualifiedName } from "../../store/names.js";
import { ExitStatus, defineCommand } from "../command.js";
import { TARGET_OPTIONS, formatPlace, runLookup, withMarks } from "../lookups.js";
import { plural } from "../output.js";

export const command = defineCommand({
  summary: "List the declarations that nothing reaches",
  options: {
    "keep-public": {
      type: "boolean",
      default: true,
      describe: "Count a library's public API as used; --no-keep-public does not",
    },
    baseline: { type: "string", describe: "Leave out the findings that this file lists" },
    "write-baseline": { type: "string", describe: "Write the findings to this file, and exit with 0" },
    why: { type: "string", describe: "Print the path that keeps this declaration in use" },
    ...TARGET_OPTIONS,
  },
  examples: [
    ["unused", "Exits with 1 if it lists anything"],
    ["unused --baseline unused.json", "Only what has become unused since --write-baseline"],
    ["unused --why Session.request", "From a root to the method"],
  ],
  async run(values, context) {
    const { json, why, all, baseline, "write-baseline": newBaseline, "keep-public": keepPublic } = values;
    const { output } = context;
    if ([why, baseline, newBaseline].filter((value) => value !== undefined).length > 1)
      throw new Error("give only one of --why, --baseline and --write-baseline");
    if (why !== undefined)
      return runLookup({ target: why, json }, context, {
        find: (index) => explainUse(index, why, { keepPublic, all }),
        format: (paths) => paths.flatMap((steps) => steps.map(formatStep)),
        nothing: (symbol) => `nothing reaches ${qualifiedName(symbol)}`,
      });

    const accepted = baseline === undefined ? new Set() : readBaseline(baseline);
    const found = await findUnused(context.openIndex(), { keepPublic });
    if (newBaseline !== undefined) {
      writeBaseline(newBaseline, found);
      output.note(`wrote ${plural(found.length, "finding")} to ${newBaseline}`);
      return ExitStatus.Found;
    }
    const rows = found.filter(({ usr }) => !accepted.has(usr));
    for (const row of rows) {
      if (json) output.json(row);
      else
        output.line(withMarks(`${formatPlace(row)}: ${row.kind} ${row.name} is unused`, [row.inactive && "inactive"]));
    }
    const more = found.length > rows.length ? `, and ${found.length - rows.length} in the baseline` : "";
    output.note(plural(rows.length, "unused declaration") + more);
    // As for a linter, a finding is the failure.
    return rows.length > 0 ? ExitStatus.NothingFound : ExitStatus.Found;
  },
});

function formatStep(step: UseStep, index: number): string {
  const name = step.step === "name" ? `the unresolved name ${step.name}` : step.name;
  const place = step.path === undefined ? "" : `${formatPlace(step as Place)}: `;
  return withMarks(`${index > 0 ? "  → " : ""}${place}${name}`, [step.reason]);
}
