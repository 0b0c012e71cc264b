import { COMMON_OPTIONS, type Command, type Parameter } from "./command.js";
import { COMMANDS } from "./commands.js";

export interface Invocation {
  command: Command;
  values: Record<string, unknown>;
}

/** What was written for each option, and the positional arguments. */
export interface Written {
  options: Record<string, unknown>;
  positionals: string[];
}

/** Undefined where there is nothing left to do, as after `--help`. */
export async function parseArguments(words: string[]): Promise<Invocation | undefined> {
  const [name, ...rest] = words;
  if (Object.hasOwn(COMMANDS, name)) {
    const { command } = await COMMANDS[name]();
    const written = readPlainWords(command, rest);
    if (written) return { command, values: valuesOf(name, command, written) };
  }
  return (await import("./help.js")).parseWithYargs(words);
}

export function optionsOf(command: Command): Record<string, Parameter> {
  return { ...command.options, ...COMMON_OPTIONS };
}

/** Loading yargs takes longer than a query, so it is left for help, mistakes and whatever else this does not know. */
export function readPlainWords(command: Command, words: string[]): Written | undefined {
  const known = optionsOf(command);
  const written: Written = { options: {}, positionals: [] };
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    if (word === "--") return { ...written, positionals: [...written.positionals, ...words.slice(at + 1)] };
    if (!/^--?[A-Za-z]/.test(word)) {
      written.positionals.push(word);
      continue;
    }
    const [, negation, long, short, attached] = /^-(?:-(no-)?([^=]+)|(.))(?:=?(.+))?$/s.exec(word) ?? [];
    const name = long ?? Object.keys(known).find((key) => known[key].alias === short);
    if (name === undefined || !Object.hasOwn(known, name)) return undefined;
    if (known[name].type === "boolean") {
      if (attached !== undefined) return undefined;
      written.options[name] = !negation;
    } else {
      const value = attached ?? words[++at];
      if (negation || value === undefined || (attached === undefined && value.startsWith("-"))) return undefined;
      written.options[name] = [written.options[name] ?? [], value].flat();
    }
  }
  return written;
}

/** Checks what was written, and fills in the defaults. */
export function valuesOf(commandName: string, command: Command, written: Written): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  const hint = `see swiftdex ${commandName} --help`;
  const remaining = [...written.positionals];
  for (const [name, parameter] of Object.entries(command.positionals ?? {})) {
    const given = remaining.splice(0, parameter.repeats ? Infinity : 1);
    if (parameter.required && given.length === 0) throw new Error(`${name.toUpperCase()} is missing; ${hint}`);
    values[name] = valueOf(name.toUpperCase(), parameter, given);
  }
  if (remaining.length > 0) throw new Error(`unexpected argument ${remaining[0]}; ${hint}`);
  for (const [name, parameter] of Object.entries(optionsOf(command)))
    values[name] = valueOf(`--${name}`, parameter, [written.options[name] ?? []].flat());
  return values;
}

function valueOf(label: string, parameter: Parameter, given: unknown[]): unknown {
  if (parameter.type === "boolean") return given.at(-1) ?? parameter.default ?? false;
  const { choices, repeats } = parameter;
  const texts = given.map(String).flatMap((text) => (choices && repeats ? text.split(",") : text));
  const values = texts.map((text) => {
    if (text === "" && label.startsWith("--")) throw new Error(`${label} needs a value`);
    if (choices && !choices.includes(text))
      throw new Error(`${label} cannot be ${text}; it takes ${choices.join(", ")}`);
    if (parameter.type !== "count") return text;
    if (!/^[1-9]\d*$/.test(text)) throw new Error(`${label} must be a whole number from 1, not ${text}`);
    return Number(text);
  });
  return repeats ? values : (values.at(-1) ?? parameter.default);
}
