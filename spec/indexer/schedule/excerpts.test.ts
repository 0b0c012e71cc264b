import assert from "node:assert/strict";
import { test } from "node:test";
import { isResource } from "../../../indexer/project/generated/resource-kind.js";
import { lettersOfUses } from "../../../indexer/schedule/demand/candidates.js";
import { FEWEST_EXCERPTS } from "../../../indexer/schedule/demand/excerpts.js";
import type { Program } from "../../../indexer/semantics/program.js";
import { indexExcerpt, indexFile } from "../../../indexer/walk/index-file.js";
import type { FileRecord } from "../../../store/record.js";
import { Role } from "../../../store/vocabulary.js";
import { fixtureTexts, languageFixtures } from "../../support/program.js";
import { scratchFolder, withIndex } from "../../support/scratch.js";

const ROLES = Role.Reference | Role.Definition;

/** The uses and definitions of one symbol, each with its relations. */
function occurrencesOf(usr: string, { symbols, occurrences }: FileRecord): string[] {
  return occurrences
    .filter(({ symbol, roles }) => symbols[symbol].usr === usr && roles & ROLES)
    .map(({ line, column, roles, flags, relations }) =>
      [line, column, roles, flags, ...relations.map((each) => `${each.roles} ${symbols[each.symbol].usr}`)].join(" "),
    );
}

/** Gives how many symbols were compared, and how many occurrences the excerpts and the whole records have. */
function compareExcerpts(program: Program, moduleId: string, path: string) {
  const whole = indexFile(program, moduleId, path);
  const counts = { symbols: 0, inExcerpts: 0, inWhole: 0 };
  for (const symbol of whole.symbols) {
    const letters = symbol.usr && symbol.module === whole.module && lettersOfUses(symbol, ROLES);
    if (!letters) continue;
    const excerpt = indexExcerpt(program, moduleId, path, letters);
    assert.deepEqual(occurrencesOf(symbol.usr, excerpt), occurrencesOf(symbol.usr, whole), `${symbol.name} in ${path}`);
    counts.symbols++;
    counts.inExcerpts += excerpt.occurrences.length;
    counts.inWhole += whole.occurrences.length;
  }
  return counts;
}

test("an excerpt has each occurrence of its name that the whole record has", async () => {
  const projects = process.env.SWIFTDEX_SPEC_PROJECT
    ? [process.env.SWIFTDEX_SPEC_PROJECT]
    : languageFixtures()
        .filter((name) => name !== "TwoModules")
        .map((name) =>
          scratchFolder(Object.fromEntries(fixtureTexts(name).map((text, n) => [`Part${n}.swift`, text]))),
        );
  for (const root of projects) {
    const { program, texts } = await withIndex({ root }, (index) => index.session.compilation());
    const counts = texts.project.modules.flatMap((module) =>
      module.files
        .filter((path) => path.endsWith(".swift") && !isResource(path, module))
        .map((path) => compareExcerpts(program, module.id, path)),
    );
    const total = (key: keyof (typeof counts)[0]) => counts.reduce((sum, each) => sum + each[key], 0);
    assert.ok(total("symbols") > 0 && total("inExcerpts") < total("inWhole") / 2, root);
  }
});

test("while an update fills in the store, a name that many files spell is answered before they are indexed", async () => {
  const count = FEWEST_EXCERPTS * 4;
  const user = (n: number) => `func use${n}() { let a = Gauge(); print(1); a.reset(); missing.reset() }`;
  const root = scratchFolder({
    "Gauge.swift": "struct Gauge { func reset() {} }",
    ...Object.fromEntries(Array.from({ length: count }, (_, n) => [`Use${n}.swift`, user(n)])),
  });
  let indexed = 0;
  await withIndex({ root, onProgress: ({ done }) => (indexed = done) }, async (index) => {
    const update = index.update();
    const early = await index.references("Gauge.swift:1:21");
    assert.ok(indexed < count, `${indexed} files were indexed first`);
    assert.equal(early.rows.length, 2 * count);
    await update;
    assert.deepEqual(early, await index.references("Gauge.swift:1:21"));
  });
});
