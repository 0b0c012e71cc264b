import type { FileRecord } from "../../../store/record.js";
import type { ProjectModule } from "../../project/model.js";
import { clangFileKind } from "../file-kinds.js";
import { type ModuleHeaders, targetOf } from "../module-headers.js";
import { Preprocessor, type PreprocessorHost } from "../preprocessor/preprocessor.js";
import { recordImplementation } from "./implementation.js";
import { recordInterfaceBuilder } from "./interface-builder.js";
import type { ObjectiveCNames } from "./names.js";
import { UseRecorder } from "./recorder.js";

/** An implementation file is taken to include all of its module's headers, so its own includes are not followed. */
const NO_INCLUDES: PreprocessorHost = {
  include: () => undefined,
  hasInclude: () => true,
  importModule: () => {},
  report: () => {},
};

/** The record of an implementation file, a storyboard or a xib. */
export function recordUses(
  path: string,
  text: string,
  module: ProjectModule,
  names: ObjectiveCNames,
  headers: ModuleHeaders | undefined,
): FileRecord {
  const recorder = new UseRecorder(text, names);
  if (clangFileKind(path) === "interfaceBuilder") recordInterfaceBuilder(text, recorder);
  else {
    const preprocessor = new Preprocessor(
      NO_INCLUDES,
      targetOf(module.conditions),
      module.clang?.defines,
      headers?.macros,
    );
    recordImplementation({ path, text, isSystem: false }, preprocessor, recorder);
  }
  return recorder.finish(path, module.name);
}
