import { moduleInterface, typeInterface } from "../../query/documentation/interface.js";
import { defineCommand, ExitStatus } from "../command.js";
import { MODULE_AND_TYPE, findModuleAndType } from "../modules.js";

export const command = defineCommand({
  summary: "Print a module's public interface as Swift",
  positionals: MODULE_AND_TYPE,
  options: {
    synthesized: { type: "boolean", describe: "Also show under each type the members that its protocols give it" },
  },
  examples: [
    ["interface Alamofire", "A module of the project"],
    ["interface Swift String.Index", "One type of the SDK, with its extensions"],
  ],
  async run(values, context) {
    const found = await findModuleAndType(values, context);
    if (!found) return ExitStatus.NothingFound;
    const { modules, type } = found;
    const { text } = type
      ? typeInterface(type, modules, values.synthesized)
      : moduleInterface(modules, values.synthesized);
    if (values.json)
      context.output.json({
        module: values.module,
        text,
        ...(modules.some(({ isPartial }) => isPartial) && { partial: true }),
      });
    else for (const line of text.trimEnd().split(/\r?\n/)) context.output.line(line);
    return ExitStatus.Found;
  },
});
