import { readFileSync } from "node:fs";
import type { Argv } from "yargs";
import yargs from "yargs/yargs";
import { optionsOf, valuesOf, type Invocation } from "./arguments.js";
import type { Command } from "./command.js";
import { COMMANDS } from "./commands.js";
import { completeValue } from "./shell-completion.js";

const HELP_WIDTH = 110;

/** Prints help, the version and shell completions, and explains mistakes. */
export async function parseWithYargs(words: string[]): Promise<Invocation | undefined> {
  const values = words[0] === "--get-yargs-completions" ? await completeValue(words.slice(2)) : undefined;
  if (values) return void process.stdout.write(values.map((value) => `${value}\n`).join(""));

  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")) as {
    version: string;
  };
  let invocation: Invocation | undefined;
  const parser = yargs(words.length > 0 ? words : ["--help"])
    .scriptName("swiftdex")
    .usage("swiftdex COMMAND [OPTIONS]\n\nThe Swift compiler's index, with no build and no toolchain.")
    .epilogue("Exit status: 0 found, 1 nothing found, 2 error. swiftdex COMMAND --help describes a command.")
    .locale("en")
    .parserConfiguration({
      "camel-case-expansion": false,
      "dot-notation": false,
      "greedy-arrays": false,
      "parse-numbers": false,
      "parse-positional-numbers": false,
    })
    .version(version)
    .alias("help", "h")
    .strictOptions()
    .wrap(Math.min(HELP_WIDTH, process.stdout.columns || HELP_WIDTH))
    .exitProcess(false)
    .fail((message, error) => {
      const command = Object.hasOwn(COMMANDS, words[0]) ? `${words[0]} ` : "";
      if (!message) throw error;
      throw new Error(
        `${message[0].toLowerCase()}${message.slice(1).replace(/\s+/g, " ")}; see swiftdex ${command}--help`,
      );
    });

  for (const [name, load] of Object.entries(COMMANDS)) {
    const { command } = await load();
    parser.command(
      name,
      command.summary,
      (builder) => describe(builder, name, command),
      (parsed) => {
        const positionals = parsed._.slice(1).map(String);
        invocation = { command, values: valuesOf(name, command, { options: parsed, positionals }) };
      },
    );
  }
  const parsed = await parser
    .completion("completion", "Print the script that completes these commands in bash or zsh")
    .parse();

  const isAnswered = parsed.help || parsed.version || parsed["get-yargs-completions"] || parsed._[0] === "completion";
  if (invocation || isAnswered || words.at(-1) === "help") return invocation;
  throw new Error(
    `${parsed._.length > 0 ? `there is no command ${parsed._[0]}` : "no command is given"}; see swiftdex --help`,
  );
}

/** Positional arguments are only described to yargs, which would take a target such as `-(_:)` for an option. */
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
