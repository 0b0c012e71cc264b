import { findAffected } from "../../query/affected/affected.js";
import { ExitStatus, UPDATE_OPTION, defineCommand } from "../command.js";
import { formatPlace } from "../lookups.js";
import { plural } from "../output.js";

export const command = defineCommand({
  summary: "List the declarations that a change touches, and the tests that can reach them",
  options: {
    since: { type: "string", default: "HEAD", describe: "The commit to compare the work tree with" },
    filter: { type: "boolean", describe: "Print only a pattern for swift test --filter" },
    ...UPDATE_OPTION,
  },
  examples: [
    ["affected", "What the uncommitted changes touch"],
    ["affected --since origin/main --filter", "The argument for swift test --filter"],
  ],
  async run({ since, filter, json }, { output, openIndex }) {
    if (filter && json) throw new Error("--json and --filter cannot go together");
    const affected = await findAffected(openIndex(), { since });
    const { declarations, tests, testCount, everything } = affected;
    if (json) output.json(affected);
    else if (filter) output.line(affected.filter);
    else {
      for (const row of declarations) output.line(`${formatPlace(row)}: changed ${row.kind} ${row.name}`);
      for (const row of tests) output.line(`${formatPlace(row)}: test ${row.id}`);
    }
    if (everything) output.note(`every test is selected: ${everything}`);
    output.note(
      `${plural(declarations.length, "changed declaration")}, ${tests.length} of ${plural(testCount, "test")}`,
    );
    return everything || tests.length > 0 || (!filter && declarations.length > 0)
      ? ExitStatus.Found
      : ExitStatus.NothingFound;
  },
});
