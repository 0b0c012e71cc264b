import type { IndexOptions, SwiftIndex } from "../query/swift-index.js";
import type { Output } from "./output.js";

export enum ExitStatus {
  Found = 0,
  NothingFound = 1,
  Error = 2,
}

export const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** An option or a positional argument. A `count` is a whole number from 1. */
export interface Parameter {
  type: "boolean" | "string" | "count";
  describe: string;
  /** One letter. */
  alias?: string;
  /** An option may be given again and again; a positional argument takes all that are left. */
  repeats?: boolean;
  choices?: readonly string[];
  default?: string | number | boolean;
  /** Only for a positional argument. */
  required?: boolean;
}

export type Parameters = Readonly<Record<string, Parameter>>;

type Single<P> = P extends { choices: readonly (infer Choice)[] }
  ? Choice
  : P extends { type: "count" }
    ? number
    : string;

type Value<P> = P extends { type: "boolean" }
  ? boolean
  : P extends { repeats: true }
    ? Single<P>[]
    : P extends { required: true } | { default: unknown }
      ? Single<P>
      : Single<P> | undefined;

export type Values<P extends Parameters> = { -readonly [Name in keyof P]: Value<P[Name]> };

export const COMMON_OPTIONS = {
  root: { type: "string", describe: "The project's folder (default: the enclosing project)" },
  store: { type: "string", describe: "Where the index is kept (default: .swiftdex in the root)" },
  json: { type: "boolean", describe: "Print JSON, one value a line" },
} as const satisfies Parameters;

/** For every command that answers from the index. */
export const UPDATE_OPTION = {
  update: { type: "boolean", default: true, describe: "Bring the index up to date first; --no-update skips that" },
} as const satisfies Parameters;

export interface CommandContext {
  output: Output;
  /**
   * The index that `--root`, `--store` and `--no-update` name, reporting to standard error. It is closed for you.
   * Without `--root`, it is the project around the working directory, unless the file `near` lies outside that.
   */
  openIndex(options?: IndexOptions & { near?: string }): SwiftIndex;
  /** Like `openIndex`, but asks the project around the working directory whether it has the file, wherever that lies. */
  openIndexOf(file: string | undefined): Promise<SwiftIndex>;
}

export interface Command<Positionals extends Parameters = Parameters, Options extends Parameters = Parameters> {
  /** One line, for the list of commands. */
  summary: string;
  positionals?: Positionals;
  options?: Options;
  /** The arguments after `swiftdex`, and what they do. */
  examples: readonly (readonly [line: string, meaning: string])[];
  /** An error that it throws is printed as one line. */
  run(values: Values<Positionals & Options & typeof COMMON_OPTIONS>, context: CommandContext): Promise<ExitStatus>;
}

type None = Record<never, Parameter>;

/** Gives `run` its values' types. */
export function defineCommand<const Positionals extends Parameters = None, const Options extends Parameters = None>(
  command: Command<Positionals, Options>,
): Command {
  return command as unknown as Command;
}
