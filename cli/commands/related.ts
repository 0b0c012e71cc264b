import { groupBy } from "../../indexer/project/group-by.js";
import { type RelatedRow, RELATION_NAMES } from "../../query/lookups/related.js";
import { qualifiedName } from "../../store/names.js";
import { defineCommand } from "../command.js";
import { TARGET, TARGET_OPTIONS, formatPlace, runLookup, withMarks, withReasons } from "../lookups.js";

export const command = defineCommand({
  summary: "List a symbol's conformances, overrides, extensions, members and overloads",
  positionals: TARGET,
  options: {
    relation: { type: "string", repeats: true, choices: RELATION_NAMES, describe: "Only these relations" },
    transitive: { type: "boolean", describe: "Follow each relation to its end, and draw a tree" },
    ...TARGET_OPTIONS,
  },
  examples: [
    ["related URLConvertible --relation conformed-to-by", "The types that conform"],
    ["related Request --relation inherited-by --transitive", "The tree of subclasses"],
  ],
  run(values, context) {
    let title = "";
    return runLookup(values, context, {
      async find(index) {
        const answer = await index.related(values.target, { ...values, relations: values.relation });
        title = [...new Set(answer.symbols.map(qualifiedName))].join(", ");
        return answer;
      },
      format: (rows) =>
        values.transitive && rows.length > 0
          ? [title, ...drawTree(rows, "")]
          : [...new Set(rows.map((row) => `${formatPlace(row)}: ${describe(row)}`))],
      toJson: (rows) => (values.transitive ? flatten(rows, 1, undefined) : rows),
      async nothing(symbol, index, symbols) {
        const unknown = (await index.unseenUses(symbols)).filter(
          ({ cause }) => cause === "missing-type" || cause === "unread",
        );
        return withReasons(
          `${qualifiedName(symbol)} has no ${unknown.length > 0 ? "known" : "such"} relations`,
          unknown,
        );
      },
    });
  },
});

function describe(row: RelatedRow): string {
  const { relation, extension } = row;
  const isConformance = relation === "conforms-to" || relation === "conformed-to-by";
  const isElsewhere = extension && formatPlace(extension) !== formatPlace(row);
  return withMarks(`${relation} ${qualifiedName(row)}`, [
    isConformance && extension && `in an extension${isElsewhere ? ` at ${formatPlace(extension)}` : ""}`,
    extension?.conditions && `where ${extension.conditions.replace(/\s+/g, " ")}`,
    row.possible && "possible",
    row.inactive && "inactive",
  ]);
}

function drawTree(all: RelatedRow[], indent: string): string[] {
  const namesakes = groupBy(all, (row) => `${describe(row)}  ${formatPlace(row)}`);
  const rows = [...namesakes.values()].map((own) => ({ ...own[0], related: own.flatMap((row) => row.related ?? []) }));
  return rows.flatMap((row, index) => {
    const [branch, below] = index === rows.length - 1 ? ["└─ ", "   "] : ["├─ ", "│  "];
    return [`${indent}${branch}${describe(row)}  ${formatPlace(row)}`, ...drawTree(row.related ?? [], indent + below)];
  });
}

/** `from` is the USR of the row above it in the tree. */
function flatten(rows: RelatedRow[], depth: number, from: string | undefined): unknown[] {
  return rows.flatMap(({ related = [], ...row }) => [{ ...row, depth, from }, ...flatten(related, depth + 1, row.usr)]);
}
