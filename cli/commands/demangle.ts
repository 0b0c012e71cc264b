import { demangleText } from "../../indexer/mangling/demangle/filter.js";
import { demangle, type DemangleOptions } from "../../indexer/mangling/demangle/index.js";
import { defineCommand, ExitStatus } from "../command.js";
import type { Output } from "../output.js";

export const command = defineCommand({
  summary: "Print mangled symbols and USRs in readable form",
  positionals: {
    names: {
      type: "string",
      repeats: true,
      describe: "Symbols or USRs; with none, those in standard input are replaced",
    },
  },
  options: {
    simplified: { type: "boolean", describe: "Leave out modules, types and requirements" },
    sugar: {
      type: "boolean",
      default: true,
      describe: "Print [T] and T?; --no-sugar spells them out, as SourceKit does",
    },
  },
  examples: [
    ["demangle s:4Demo1BC1fySSSiF", "Demo.B.f(Swift.Int) -> Swift.String"],
    ["demangle --simplified < crash.log", "The text, with each name in it demangled"],
  ],
  async run({ names, simplified, sugar, json }, { output }) {
    if (names.length === 0) return filter({ simplified, sugar }, json, output);
    let status = ExitStatus.NothingFound;
    for (const name of names) {
      const demangled = demangle(name, { simplified, sugar });
      if (json) output.json({ name, demangled: demangled ?? null });
      else output.line(demangled ?? name);
      if (demangled === undefined) output.note(`${name} is not a mangled Swift name`);
      else status = ExitStatus.Found;
    }
    return status;
  },
});

/** Answers each chunk as it comes, so that it can follow a running program's output. */
async function filter(options: DemangleOptions, json: boolean, output: Output): Promise<ExitStatus> {
  const print = (line: string): void => {
    if (json) output.json({ name: line, demangled: demangleText(line, options) });
    else output.line(demangleText(line, options));
  };
  let unfinished = "";
  for await (const chunk of process.stdin.setEncoding("utf8")) {
    const lines = (unfinished + chunk).split(/\r?\n/);
    unfinished = lines.pop() ?? "";
    lines.forEach(print);
    await output.flush();
  }
  if (unfinished) print(unfinished);
  return ExitStatus.Found;
}
