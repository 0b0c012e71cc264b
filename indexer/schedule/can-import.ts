import type { ProjectModule } from "../project/model.js";
import { hasFramework } from "../project/platform/frameworks.js";
import type { Sdk } from "../semantics/model/inputs.js";

/** Answers `canImport` for a module that can see the project modules of these names. */
export function importTest(module: ProjectModule, visible: ReadonlySet<string>, sdk: Sdk): (name: string) => boolean {
  const { platform } = module.conditions;
  return (path) => {
    const [name] = path.split(".");
    if (visible.has(name) || module.foreignDependencies?.includes(name)) return true;
    if (module.absentProducts?.includes(name) || hasFramework(platform, name)) return true;
    return sdk.module(name, module.conditions) !== undefined;
  };
}
