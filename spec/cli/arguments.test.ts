import assert from "node:assert/strict";
import { test } from "node:test";
import { parseArguments } from "../../cli/arguments.js";
import { COMMANDS } from "../../cli/commands.js";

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

test("a flag takes no value from the word after it, and an option may come before the command", async () => {
  const { target, json } = await valuesOf("refs --json false");
  assert.deepEqual([target, json], ["false", true]);
  assert.equal((await valuesOf("--root=there refs x")).root, "there");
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
