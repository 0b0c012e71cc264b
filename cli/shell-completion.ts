import { optionsOf } from "./arguments.js";
import { COMMANDS } from "./commands.js";

/**
 * What the last of a command's words could be, if it is a value: its option's choices, or nothing, at which the shell
 * offers files. Undefined for the name of a command or an option, which yargs completes.
 */
export async function completeValue([name, ...rest]: string[]): Promise<readonly string[] | undefined> {
  const current = rest.at(-1);
  if (current === undefined || current.startsWith("-") || !Object.hasOwn(COMMANDS, name)) return undefined;
  const { command } = await COMMANDS[name]();
  const option = Object.entries(optionsOf(command)).find(([key]) => rest.at(-2) === `--${key}`)?.[1];
  const parameter = option && option.type !== "boolean" ? option : Object.values(command.positionals ?? {})[0];
  return parameter?.choices?.filter((choice) => choice.startsWith(current)) ?? [];
}
