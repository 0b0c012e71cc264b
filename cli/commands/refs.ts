import { type RoleName, ROLE_BITS } from "../../query/lookups/rows.js";
import { qualifiedName } from "../../store/names.js";
import { defineCommand } from "../command.js";
import { TARGET, TARGET_OPTIONS, formatOccurrences, runLookup, withReasons } from "../lookups.js";
import { plural } from "../output.js";

const ROLES = { type: "string", repeats: true, choices: Object.keys(ROLE_BITS) as RoleName[] } as const;

export const command = defineCommand({
  summary: "List the references to a symbol",
  positionals: TARGET,
  options: {
    role: { ...ROLES, describe: "Only occurrences with one of these roles" },
    "without-role": { ...ROLES, describe: "No occurrences with one of these roles" },
    ...TARGET_OPTIONS,
  },
  examples: [
    ["refs Session.request", "Every use of any of its overloads"],
    ["refs MutableState.state --role write", "Where the property is set"],
  ],
  run: (values, context) =>
    runLookup(values, context, {
      find: (index) =>
        index.references(values.target, {
          all: values.all,
          roles: values.role,
          withoutRoles: values["without-role"],
          relations: values.json,
        }),
      format(rows, lines) {
        const possible = rows.filter(({ usr }) => !usr).length;
        if (possible > 0)
          context.output.note(
            `${plural(possible, "possible reference")}: the same name, where it could not be resolved`,
          );
        return formatOccurrences(rows, lines);
      },
      async nothing(symbol, index, symbols) {
        const unseen = await index.unseenUses(symbols);
        return withReasons(
          `${qualifiedName(symbol)} has no ${unseen.length > 0 ? "known" : "such"} references`,
          unseen,
        );
      },
    }),
});
