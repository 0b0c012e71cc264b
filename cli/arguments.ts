import { readFileSync } from "node:fs";
import type { Argv } from "yargs";
import yargs from "yargs/yargs";
import { COMMON_OPTIONS, type Command, type Parameter } from "./command.js";
import { COMMANDS } from "./commands.js";

export interface Invocation {
  name: string;
  command: Command;
  values: Record<string, unknown>;
}

const HELP_WIDTH = 110;

/** Undefined where there is nothing left to do: yargs has printed help, the version or shell completions. */
export async function parseArguments(words: string[]): Promise<Invocation | undefined> {
  const [name, ...rest] = words;
  if (!Object.hasOwn(COMMANDS, name)) return parseAmongAllCommands(words);
  // Only the command that is named is loaded, and yargs is spared the routing, for which it lays out the help.
  const { command } = await COMMANDS[name]();
  const parser = describe(parserFor(disambiguated(rest, command), name).help(false).version(false), name, command)
    .option("help", { type: "boolean", alias: "h" })
    .option("version", { type: "boolean" });
  const parsed = parser.parseSync();
  if (parsed.help || parsed.version) return parseAmongAllCommands([name, parsed.help ? "--help" : "--version"]);
  return { name, command, values: valuesOf(name, command, parsed, parsed._) };
}

export function optionsOf(command: Command): Record<string, Parameter> {
  return { ...command.options, ...COMMON_OPTIONS };
}

async function parseAmongAllCommands(words: string[]): Promise<Invocation | undefined> {
  if (words[0] === "--get-yargs-completions") {
    const values = await (await import("./shell-completion.js")).completeValue(words.slice(2));
    if (values) return void process.stdout.write(values.map((value) => `${value}\n`).join(""));
  }
  const manifest = readFileSync(new URL("../package.json", import.meta.url), "utf8");
  const parser = parserFor(words.length > 0 ? words : ["--help"])
    .strictOptions()
    .usage("swiftdex COMMAND [OPTIONS]\n\nThe Swift compiler's index, with no build and no toolchain.")
    .epilogue("Exit status: 0 found, 1 nothing found, 2 error. swiftdex COMMAND --help describes a command.")
    .version((JSON.parse(manifest) as { version: string }).version)
    .alias("help", "h")
    .wrap(Math.min(HELP_WIDTH, process.stdout.columns || HELP_WIDTH));

  let invocation: Invocation | undefined;
  for (const [name, load] of Object.entries(COMMANDS)) {
    const { command } = await load();
    parser.command(
      name,
      command.summary,
      (builder) => describe(builder, name, command),
      (parsed) => void (invocation = { name, command, values: valuesOf(name, command, parsed, parsed._.slice(1)) }),
    );
  }
  const parsed = await parser
    .completion("completion", "Print the script that completes these commands in bash or zsh")
    .parse();

  const isAnswered = parsed.help || parsed.version || parsed["get-yargs-completions"] || parsed._[0] === "completion";
  if (invocation || isAnswered || words.at(-1) === "help") return invocation;
  const [first] = parsed._.map(String);
  throw new Error(
    `${first === undefined ? "no command is given" : `there is no command ${first}`}; see swiftdex --help`,
  );
}

/** yargs would take the compiler's `-DBETA` for five flags, and the target in `--json true` for the flag's value. */
function disambiguated(words: string[], command: Command): string[] {
  const options = Object.entries(optionsOf(command));
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  return words.map((word, at) => {
    const [name, { type } = { type: undefined }] =
      options.find(([key, { alias }]) => word === `--${key}` || (alias && word.startsWith(`-${alias}`))) ?? [];
    if (at >= end || !type) return word;
    if (type === "boolean") return ["true", "false"].includes(words[at + 1]) ? `--${name}=true` : word;
    return word.startsWith("--") || word.length === 2 ? word : `--${name}=${word.slice(word[2] === "=" ? 3 : 2)}`;
  });
}

function parserFor(words: string[], commandName?: string): Argv {
  return yargs(words)
    .scriptName("swiftdex")
    .detectLocale(false)
    .parserConfiguration({
      "camel-case-expansion": false,
      "dot-notation": false,
      "greedy-arrays": false,
      "parse-numbers": false,
      "parse-positional-numbers": false,
      "populate--": true,
      // An operator such as `-(_:)` is a target. What else arrives that way is refused by `valuesOf`.
      "unknown-options-as-args": commandName !== undefined,
    })
    .exitProcess(false)
    .fail((message, error) => {
      if (!message) throw error;
      const reason = message[0].toLowerCase() + message.slice(1).replace(/\s+/g, " ");
      throw new Error(`${reason}; see swiftdex ${commandName ? `${commandName} ` : ""}--help`);
    });
}

/** Positional arguments are only described to yargs, which would parse them again as if they were options. */
function describe(builder: Argv, name: string, command: Command): Argv {
  const positionals = Object.entries(command.positionals ?? {});
  const synopsis = positionals.map(([key, { required, repeats }]) => {
    const word = key.toUpperCase() + (repeats ? "..." : "");
    return required ? word : `[${word}]`;
  });
  const meanings = positionals.map(([key, { describe }]) => `\n  ${key.toUpperCase()}  ${describe}`).join("");
  builder.usage(
    `${["swiftdex", name, ...synopsis, "[OPTIONS]"].join(" ")}\n\n${command.summary}.${meanings && `\n${meanings}`}`,
  );
  for (const [key, { type, describe, alias, choices, default: fallback }] of Object.entries(optionsOf(command))) {
    const isFlag = type === "boolean";
    builder.option(key, {
      type: isFlag ? "boolean" : "string",
      describe: describe + (choices ? `: ${choices.join(", ")}` : ""),
      alias,
      requiresArg: !isFlag,
      ...(fallback !== undefined && { default: fallback }),
    });
  }
  for (const [line, meaning] of command.examples) builder.example(`swiftdex ${line}`, meaning);
  return builder;
}

/** Checks what yargs has parsed against the command's parameters, and gives each value its type. */
function valuesOf(
  commandName: string,
  command: Command,
  parsed: Record<string, unknown>,
  words: (string | number)[],
): Record<string, unknown> {
  const hint = `see swiftdex ${commandName} --help`;
  const unknown = words.map(String).find((word) => /^--?[A-Za-z]/.test(word));
  if (unknown) throw new Error(`unknown argument: ${unknown.replace(/^-+|=.*/gs, "")}; ${hint}`);
  const values: Record<string, unknown> = {};
  const remaining = [...words, ...((parsed["--"] as string[] | undefined) ?? [])];
  for (const [name, parameter] of Object.entries(command.positionals ?? {})) {
    const given = remaining.splice(0, parameter.repeats ? Infinity : 1);
    if (parameter.required && given.length === 0) throw new Error(`${name.toUpperCase()} is missing; ${hint}`);
    values[name] = valueOf(name.toUpperCase(), parameter, given);
  }
  if (remaining.length > 0) throw new Error(`unexpected argument ${remaining[0]}; ${hint}`);
  for (const [name, parameter] of Object.entries(optionsOf(command)))
    values[name] = valueOf(`--${name}`, parameter, [parsed[name] ?? []].flat());
  return values;
}

function valueOf(label: string, parameter: Parameter, given: unknown[]): unknown {
  if (parameter.type === "boolean") return given.at(-1) ?? parameter.default ?? false;
  const { choices, repeats } = parameter;
  const texts = given
    .map((each) => (each === false ? "" : String(each)))
    .flatMap((text) => (choices && repeats ? text.split(",") : text));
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
