import { type Memento, workspace } from "vscode";

/** The server reads these only when it starts. */
export const PROJECT_SETTINGS = ["platform", "defines", "compiler", "traits"];
const SWITCHES = ["possibleReferences", "implementationsInDefinition", "diagnostics", "fadeUnusedCode"];

const WAS_SET = "hadProjectSettings";

/** The settings that a running server takes. */
export function switches(): Record<string, unknown> {
  const settings = workspace.getConfiguration("swiftdex");
  return Object.fromEntries(SWITCHES.map((name) => [name, settings.get(name)]));
}

/**
 * With no project setting, the server keeps the options of the last `swiftdex index`. It stores ours in the same
 * place, so once the last setting is cleared it is told so.
 */
export function initializationOptions(state: Memento): Record<string, unknown> {
  const settings = workspace.getConfiguration("swiftdex");
  const given = PROJECT_SETTINGS.map((name) => [name, settings.get<string | string[]>(name)] as const).filter(
    ([, value]) => value && value.length !== 0,
  );
  const statesProject = given.length > 0 || state.get(WAS_SET, false);
  void state.update(WAS_SET, given.length > 0);
  return {
    ...switches(),
    ...(statesProject && { project: Object.fromEntries(given) }),
  };
}
