import { AmbiguousTargetError, parsePlace } from "../../query/lookups/target.js";
import { diffOf } from "../../query/rename/diff.js";
import { type RenamePlan, RenameRefusedError } from "../../query/rename/plan.js";
import { ExitStatus, defineCommand } from "../command.js";
import { TARGET, formatPlace, reportAmbiguity } from "../lookups.js";
import { plural } from "../output.js";

export const command = defineCommand({
  summary: "Rename a symbol and all that must keep its name, and print the diff",
  positionals: {
    ...TARGET,
    new: { type: "string", required: true, describe: "The new name, with or without labels: lift, lift(gallons:)" },
  },
  options: { write: { type: "boolean", describe: "Change the files, all of them or none" } },
  examples: [
    ["rename 'Pump.lift(liters:)' 'raise(gallons:)'", "What would change"],
    ["rename Sources/App/Pump.swift:12:9 level --write", "Rename what stands there"],
  ],
  async run({ target, new: name, write, json }, { output, openIndexOf }) {
    const index = await openIndexOf(parsePlace(target)?.path);
    let plan: RenamePlan;
    try {
      plan = await index.rename(target, name);
    } catch (error) {
      if (error instanceof AmbiguousTargetError) return reportAmbiguity(output, error, "name one more fully");
      if (!(error instanceof RenameRefusedError)) throw error;
      output.tell(`swiftdex: cannot rename: ${error.message}`);
      return ExitStatus.NothingFound;
    }
    const { files, possible, warnings } = plan;
    const lines = index.sourceLines();
    const unchanged = possible.map((place) => `  ${formatPlace(place)}: ${lines.line(place.path, place.line).trim()}`);
    if (write) await index.writeRename(plan);
    if (json) {
      const shown = files.map(({ path, edits }) => ({
        path,
        edits: edits.map((edit) => ({ ...edit, pos: undefined, end: undefined })),
      }));
      output.json({ ...plan, files: shown, written: write });
    } else for (const line of files.flatMap(diffOf)) output.line(line);
    for (const warning of warnings) output.note(`warning: ${warning}`);
    if (possible.length > 0) output.note(`${plural(possible.length, "possible reference")} left unchanged:`);
    for (const line of unchanged) output.note(line);
    const size = `${plural(files.flatMap(({ edits }) => edits).length, "place")} in ${plural(files.length, "file")}`;
    output.note(write ? `changed ${size}` : `${size} would change; --write applies it`);
    return ExitStatus.Found;
  },
});
