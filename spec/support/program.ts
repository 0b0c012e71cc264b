/** Runs the front end on texts in memory, with no store. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { openSdk } from "../../indexer/sdk/load.js";
import { Program } from "../../indexer/semantics/program.js";
import { parseSourceFile } from "../../indexer/syntax/parser.js";
import { indexFile } from "../../indexer/walk/index-file.js";
import type { FileRecord } from "../../store/record.js";
import { Role } from "../../store/vocabulary.js";

export const LANGUAGE_FIXTURES = fileURLToPath(new URL("../../fixtures/language", import.meta.url));

const sdk = openSdk();
const conditions = { platform: "Linux", defines: [], languageMode: 5 as const, features: [] };

export function languageFixtures(): string[] {
  return readdirSync(LANGUAGE_FIXTURES, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
}

export function fixtureTexts(name: string): string[] {
  const folder = join(LANGUAGE_FIXTURES, name);
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".swift"))
    .sort()
    .map((path) => readFileSync(join(folder, path), "utf8"));
}

/** The text is all of the module `Demo`. Only the flag `ON` is set. */
export function indexText(text: string, platform = "Linux"): FileRecord {
  const parse = () =>
    parseSourceFile(text, {
      isActive: (condition) => condition.kind === "name" && condition.name === "ON",
      skipBodies: true,
    });
  const modules = [
    {
      id: "Demo",
      name: "Demo",
      dependencies: [],
      conditions: { ...conditions, platform },
      files: [{ path: "Demo.swift", parse }],
    },
  ];
  return indexFile(new Program({ sdk, modules }), "Demo", "Demo.swift");
}

/** For each written use of a base name, the line of its definition; 0 if that is elsewhere, and null if it is unresolved. */
export function jumpsOf({ symbols, occurrences }: FileRecord, baseName: string): (number | null)[] {
  return occurrences
    .filter(
      ({ symbol, roles }) =>
        roles & Role.Reference && !(roles & Role.Implicit) && symbols[symbol].name.split("(")[0] === baseName,
    )
    .map(({ symbol }) =>
      symbols[symbol].usr
        ? (occurrences.find((each) => each.symbol === symbol && each.roles & Role.Definition)?.line ?? 0)
        : null,
    );
}
