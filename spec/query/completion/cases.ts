import { readFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../../support/scratch.js";

export type Dictionary = Record<string, unknown>;

export const fixture = (name: string) => new URL(`../../../fixtures/completion/${name}`, import.meta.url);
export const COMPLETING = readFileSync(fixture("Completing.swift"), "utf8");

const file = join(scratchFolder({ "Completing.swift": "" }), "Completing.swift");

export function recordedCases(): { code: string; lines: string[] }[] {
  const sections = readFileSync(fixture("members.txt"), "utf8").split(/^## /m).slice(1);
  return sections.map((section) => section.trimEnd().split("\n")).map(([code, ...lines]) => ({ code, lines }));
}

export function recordedExpansions(): { text: string; answer: Dictionary }[] {
  return JSON.parse(readFileSync(fixture("placeholders.json"), "utf8"));
}

/** `code` follows Completing.swift, and has `‸` at the place. */
export function completionRequest(code: string, kind = "codecomplete", options: Dictionary = {}): Dictionary {
  const text = COMPLETING + code;
  const prefixed = Object.entries(options).map(([name, value]) => [`key.codecomplete.${name}`, value]);
  return {
    "key.request": `source.request.${kind}`,
    "key.name": file,
    "key.sourcefile": file,
    "key.sourcetext": text.replace("‸", ""),
    "key.offset": Buffer.byteLength(text.slice(0, text.indexOf("‸"))),
    "key.compilerargs": [file, "-module-name", "Completing"],
    "key.codecomplete.options": Object.fromEntries(prefixed),
  };
}

/** Opens a buffer, and expands its last placeholder. */
export function expansionRequests(text: string): Dictionary[] {
  const [start, end] = [text.lastIndexOf("<#"), text.lastIndexOf("#>") + 2].map((pos) =>
    Buffer.byteLength(text.slice(0, pos)),
  );
  return [
    { "key.request": "source.request.editor.open", "key.name": "buffer", "key.sourcetext": text },
    {
      "key.request": "source.request.editor.expand_placeholder",
      "key.name": "buffer",
      "key.offset": start,
      "key.length": end - start,
    },
  ];
}

const FIELDS = "name sourcetext description typename kind typerelation context not_recommended associated_usrs".split(
  " ",
);

/** In the form of members.txt. */
export function linesOf(answer: Dictionary): string[] {
  const rows = ((answer["key.results"] ?? []) as Dictionary[])
    .map((item) =>
      FIELDS.map((key) =>
        `${item[`key.${key}`] ?? ""}`
          .replace(/^source\.(lang\.swift|codecompletion\.\w+)\./, "")
          .replaceAll("\n", "\\n"),
      ),
    )
    .filter(
      ([name, , , , kind, , context]) =>
        context !== "othermodule" && !kind.startsWith("literal.") && !(kind === "decl.module" && name[0] === "_"),
    );
  const isBare = (row: string[]): boolean => row[4] === "keyword" && row[5] === "notapplicable";
  const keywords = rows.filter(isBare).map(([name]) => name);
  const items = rows.filter((row) => !isBare(row)).map((row) => row.join(" | ").replace(/[ |]+$/, ""));
  return [...items.sort(), ...(keywords.length > 0 ? [keywords.sort().join(" ")] : [])];
}
