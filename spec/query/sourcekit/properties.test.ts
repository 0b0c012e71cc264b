import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { demangle } from "../../../indexer/mangling/demangle/index.js";
import { checkFile } from "../../../query/analysis/checked-file.js";
import { fileOf, FOLDER, MODULES } from "./fixtures.js";
import { asking, serviceWithoutProject } from "./support.js";

const FIXTURES = join(FOLDER, "..");

test("every USR that we make for the fixtures demangles", async () => {
  const paths = ["sourcekit", "language", "editor", "completion"].flatMap((folder) =>
    readdirSync(join(FIXTURES, folder), { recursive: true, encoding: "utf8" }).map((path) =>
      join(FIXTURES, folder, path),
    ),
  );
  const sources = await serviceWithoutProject().sources();
  const usrs = new Set<string>();
  for (const path of paths.filter((each) => each.endsWith(".swift"))) {
    const { file } = await sources.file({ "key.sourcefile": path, "key.compilerargs": [path] });
    for (const { usr } of checkFile(file).record.symbols) if (usr.startsWith("s:")) usrs.add(usr);
  }
  assert.ok(usrs.size > 1000);
  assert.deepEqual(
    [...usrs].filter((usr) => demangle(usr) === undefined),
    [],
  );
});

test("no request fails on a text with a piece cut out", async () => {
  const ask = asking(serviceWithoutProject(), { compilerargs: ["-module-name", "Demo"] });
  const texts = MODULES.map((module) => readFileSync(fileOf(module), "utf8"));
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...texts), fc.nat(), fc.nat(40), async (text, place, length) => {
      const at = place % text.length;
      const sourcetext = text.slice(0, at) + text.slice(at + length);
      const offset = Math.max(Buffer.byteLength(text.slice(0, at)) - 1, 0);
      for (const name of ["indexsource", "cursorinfo", "relatedidents", "docinfo"])
        assert.equal((await ask(name, { sourcetext, offset })).error, undefined, name);
    }),
    { seed: 1, numRuns: 40 },
  );
});
