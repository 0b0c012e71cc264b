import { documentationOutline, documentationText } from "../../query/documentation/module-documentation.js";
import { partialNotice } from "../../query/printing/notices.js";
import { documentationResponse } from "../../query/sourcekit/module-documentation.js";
import { ExitStatus, defineCommand } from "../command.js";
import { MODULE_AND_TYPE, findModuleAndType } from "../modules.js";

export const command = defineCommand({
  summary: "Print a module's documentation, with the members that each type gains",
  positionals: MODULE_AND_TYPE,
  examples: [
    ["doc Alamofire Session", "One type: its declarations and their comments"],
    ["doc Alamofire --json", "SourceKit's docinfo response"],
  ],
  async run(values, context) {
    const found = await findModuleAndType(values, context);
    if (!found) return ExitStatus.NothingFound;
    const { modules, type, root } = found;
    const outline = documentationOutline(modules);
    const items = type ? outline.type(type) : outline.all();
    if (values.json) context.output.json(documentationResponse(type ? [] : modules, items, root));
    else for (const line of documentationText(items).trimEnd().split(/\r?\n/)) context.output.line(line);
    for (const { name } of modules.filter(({ isPartial }) => isPartial)) context.output.note(partialNotice(name));
    if (items.length > 0) return ExitStatus.Found;
    context.output.note(`${values.module} has no public declarations`);
    return ExitStatus.NothingFound;
  },
});
