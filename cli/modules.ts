/** What `doc` and `interface` share. */
import type { Nominal } from "../indexer/semantics/model/entities.js";
import type { Module } from "../indexer/semantics/model/modules.js";
import { declarationsNamed } from "../query/analysis/name-search.js";
import { projectModule } from "../query/analysis/files.js";
import type { CommandContext, Parameters } from "./command.js";

export const MODULE_AND_TYPE = {
  module: { type: "string", required: true, describe: "A module of the project or of the SDK" },
  type: { type: "string", describe: "Only this type: Session, String.Index" },
} as const satisfies Parameters;

/** Says so where there is no such module or type. */
export async function findModuleAndType(
  values: { module: string; type: string | undefined },
  { output, openIndex }: CommandContext,
): Promise<{ modules: Module[]; type: Nominal | undefined; root: string } | undefined> {
  const found = await projectModule(openIndex(), values.module);
  if (!found) return void output.note(`there is no module ${values.module} in the project or the SDK`);
  const { module, merged, root } = found;
  if (values.type === undefined) return { modules: [module, ...merged], type: undefined, root };
  const exported = module.files.flatMap((file) =>
    file
      .namesIn(undefined)
      .imports.filter((each) => each.exported)
      .map((each) => each.module),
  );
  const type = declarationsNamed(values.type.split("."), [module, ...exported], module).find(
    (each) => each.kind === "nominal",
  );
  if (!type) return void output.note(`${values.module} has no type ${values.type}`);
  return { modules: [...new Set([module, ...merged, type.module])], type, root };
}
