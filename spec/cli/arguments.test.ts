import assert from "node:assert/strict";
import { test } from "node:test";
import { parseArguments } from "../../cli/arguments.js";
import { COMMANDS } from "../../cli/commands.js";
import { parseWithYargs } from "../../cli/help.js";

const valuesOf = async (line: string) => (await parseArguments(line.split(" ")))!.values;

test("options take their values in every usual way", async () => {
  const { dir, define, jobs, watch, json } = await valuesOf("index -D A src -DB --define=C -j 2 --watch");
  assert.deepEqual([dir, define, jobs, watch, json], ["src", ["A", "B", "C"], 2, true, false]);
  const { role, update } = await valuesOf("refs x --role read,write --role call --no-update");
  assert.deepEqual([role, update], [["read", "write", "call"], false]);
});

test("an operator can be a target", async () => {
  for (const target of ["-", "-(_:_:)", "-="]) assert.equal((await valuesOf(`refs ${target}`)).target, target);
});

test("yargs reads a line as the quick path does", async () => {
  for (const line of ["index src -D A -D B --jobs 3 --store s", "refs 12 --role read --no-update --json", "symbols x"])
    assert.deepEqual((await parseWithYargs(line.split(" ")))!.values, await valuesOf(line), line);
});

test("every command has an example that it accepts", async () => {
  for (const [name, load] of Object.entries(COMMANDS)) {
    const { command } = await load();
    assert.ok(command.examples.length > 0, name);
    for (const [line] of command.examples) {
      const words = line.replace(/ [<>|] .*/, "").match(/'[^']*'|\S+/g)!;
      assert.equal((await parseArguments(words))?.command, command, line);
    }
  }
});
