import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { projectFile } from "../../query/analysis/files.js";
import { complete } from "../../query/completion/completer.js";
import { parsePlace } from "../../query/lookups/target.js";
import { ExitStatus, defineCommand } from "../command.js";
import { withMarks } from "../lookups.js";

const STDIN = 0;

export const command = defineCommand({
  summary: "List what could be written at a place, best first",
  positionals: {
    place: { type: "string", required: true, describe: "FILE:LINE:COLUMN, just after what is typed so far" },
  },
  options: {
    stdin: { type: "boolean", describe: "Take the file's text from standard input" },
    limit: { type: "count", describe: "The most items to list (default: all)" },
    "short-calls": {
      type: "boolean",
      default: true,
      describe: "Also offer a call without its default arguments; --no-short-calls does not",
    },
  },
  examples: [
    ["complete Sources/App/main.swift:12:9", "The members, names or labels that fit there"],
    ["complete main.swift:3:7 --stdin --json < draft", "The same on unsaved text, with the text to insert"],
  ],
  async run({ place: written, stdin, limit, json, "short-calls": callsWithoutDefaults }, { output, openIndexOf }) {
    const place = parsePlace(written);
    if (!place) throw new Error(`${written} is no place: write it as FILE:LINE:COLUMN`);
    const index = await openIndexOf(place.path);
    const file = existsSync(place.path) ? resolve(place.path) : place.path;
    const text = stdin ? readFileSync(STDIN, "utf8") : undefined;
    const path = (await projectFile(index, file, text))?.path;
    if (path !== undefined) index.session.setUnsavedText(path, text);
    const found = path && (await complete(index, { ...place, path }, { callsWithoutDefaults }));
    if (!found) throw new Error(`${place.path} is not a source file of ${index.root}`);

    for (const item of found.items.slice(0, limit)) {
      const shown = `${item.sourceText.startsWith("?.") ? "?." : ""}${item.description}${item.typeName && `  ${item.typeName}`}`;
      if (json) output.json(item);
      else output.line(withMarks(shown, [item.notRecommended, item.typeRelation === "invalid" && "gives no value"]));
    }
    const outlined = [...new Set(found.items.flatMap(({ partial, module }) => (partial && module) || []))];
    if (outlined.length > 0)
      output.note(`the list may lack items, since these interfaces are partial: ${outlined.sort().join(", ")}`);
    if (found.items.length > 0) return ExitStatus.Found;
    output.note(`nothing can be completed at ${written}`);
    return ExitStatus.NothingFound;
  },
});
