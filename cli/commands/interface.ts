import { resolve } from "node:path";
import { isHeader } from "../../indexer/clang/file-kinds.js";
import { projectFile } from "../../query/analysis/files.js";
import { headerInterface } from "../../query/documentation/header-interface.js";
import { moduleInterface, typeInterface } from "../../query/documentation/interface.js";
import { type CommandContext, defineCommand, ExitStatus } from "../command.js";
import { MODULE_AND_TYPE, findModuleAndType } from "../modules.js";

export const command = defineCommand({
  summary: "Print a module's public interface, or a C or Objective-C header, as Swift",
  positionals: MODULE_AND_TYPE,
  options: {
    synthesized: { type: "boolean", describe: "Also show under each type the members that its protocols give it" },
  },
  examples: [
    ["interface Alamofire", "A module of the project"],
    ["interface Swift String.Index", "One type of the SDK, with its extensions"],
    ["interface App/Loader.h", "A header of the project"],
  ],
  async run(values, context) {
    if (isHeader(values.module)) return printHeader(values.module, values.json, context);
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

async function printHeader(path: string, json: boolean, { output, openIndex }: CommandContext): Promise<ExitStatus> {
  const index = openIndex();
  const found = (await projectFile(index, resolve(path))) ?? (await projectFile(index, path));
  if (!found) {
    output.note(`${path} is not a header of any module of the project`);
    return ExitStatus.NothingFound;
  }
  const { text } = headerInterface(found.file);
  if (json) output.json({ module: found.file.module.name, path: found.path, text });
  else for (const line of text.trimEnd().split(/\r?\n/)) output.line(line);
  return ExitStatus.Found;
}
