import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Json = Record<string, any>;

export const FOLDER = fileURLToPath(new URL("../../../fixtures/sourcekit", import.meta.url));

/** Each is one file. */
export const MODULES = readdirSync(FOLDER)
  .filter((name) => name.endsWith(".swift"))
  .map((name) => name.slice(0, -".swift".length));

export const fileOf = (module: string) => join(FOLDER, `${module}.swift`);

/** A line of `MODULE.jsonl`: one answer, and for a request about a place, every offset that gave it. */
export interface Recorded {
  request: keyof typeof REQUESTS;
  offsets?: number[];
  answer: Json;
}

export const REQUESTS = {
  indexsource: { uid: "indexsource", subject: "file" },
  cursorinfo: { uid: "cursorinfo", subject: "place" },
  relatedidents: { uid: "relatedidents", subject: "place" },
  "docinfo of the text": { uid: "docinfo", subject: "text" },
  "docinfo of the module": { uid: "docinfo", subject: "module" },
  interface: { uid: "editor.open.interface", subject: "module" },
};

export function requestFor(module: string, name: Recorded["request"], offset?: number): Json {
  const { uid, subject } = REQUESTS[name];
  const file = fileOf(module);
  const about =
    subject === "module"
      ? { "key.modulename": module, "key.name": module }
      : subject === "text"
        ? { "key.sourcetext": readFileSync(file, "utf8") }
        : { "key.sourcefile": file, "key.offset": offset };
  const files = subject === "text" ? [] : [file];
  return { "key.request": `source.request.${uid}`, ...about, "key.compilerargs": [...files, "-module-name", module] };
}

export function recordedAnswers(module: string): Recorded[] {
  const lines = readFileSync(join(FOLDER, `${module}.jsonl`), "utf8").trimEnd();
  return lines.split("\n").map((line) => JSON.parse(line));
}

/** Keys that swiftdex does not give, or whose values are the toolchain's own. */
const UNKEPT =
  /^key\.(hash|dependencies|groupname|modulegroups|substructure|syntaxmap|(internal_)?diagnostics?|reusingastcontext)$/;
const IMPLICIT_IMPORT = /SwiftOnoneSupport|_SwiftConcurrencyShims|_Concurrency|_StringProcessing/;

/**
 * An answer without this machine's paths, the modules that every file imports, and the SDK's documentation, which no
 * catalog holds. A range in a text becomes the words that it covers, so that the order of declarations is free.
 */
export function portable(answer: Json, request: Json): Json {
  const source = readFileSync(fileOf(request["key.compilerargs"].at(-1)), "utf8");
  const isWritten = (text: string): boolean => text.split("\n").every((line) => source.includes(line.trim()));
  const given = request["key.sourcetext"];
  const bytes = Buffer.from(given ?? answer["key.sourcetext"] ?? "");
  const covered = ({ "key.offset": offset, "key.length": length }: Json): string =>
    bytes.toString("utf8", offset, offset + length).split("\n")[0];

  function keep(this: Json, key: string, value: Json): unknown {
    if (UNKEPT.test(key) || (key === "key.filepath" && !value.startsWith(FOLDER))) return undefined;
    if (key === "key.doc.full_as_xml") return /^<\w+ file=/.test(`${value}`) ? value : undefined;
    if (key === "key.doc_comment") return isWritten(`${value}`) ? value.trim() : undefined;
    if (key === "key.sourcetext") {
      const lines: string[] = given ? [] : value.split("\n");
      return lines.filter(
        (line) =>
          !/^\s*\/*$/.test(line) && !IMPLICIT_IMPORT.test(line) && (!/^\s*\/\/\//.test(line) || isWritten(line)),
      );
    }
    if (key === "key.annotations") {
      const usr = (each: Json): string => (request["key.name"] && !answer["key.entities"] ? "" : each["key.usr"]);
      const rows: string[] = value.map((each: Json) => [each["key.kind"], covered(each), usr(each)].join(" ").trim());
      return [...new Set(rows)].filter((row) => row.includes(".ref.") && !IMPLICIT_IMPORT.test(row)).sort();
    }
    if (!bytes.length || value?.["key.offset"] === undefined) return value;
    // In a source text, sourcekitd ends a declaration before its last token, and gives some kinds no range.
    const hasRange = !/\.(var|accessor|enumelement|generic_type_param)\b/.test(value["key.kind"]);
    const covers = given ? hasRange && bytes.toString("utf8", value["key.offset"]).split(/\W/)[0] : covered(value);
    return { ...value, "key.offset": undefined, "key.length": undefined, covers: covers || undefined };
  }
  return JSON.parse(JSON.stringify(answer, keep).replaceAll(`${FOLDER}/`, ""));
}

const sortingKeys = (_: string, value: Json): unknown =>
  value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value;

/** What an answer states: one string for each key of each entity, and for each item of a list whose order is free. */
export function factsOf(answer: Json, owner = ""): string[] {
  return Object.entries(answer).flatMap(([key, value]): string[] => {
    const label = `${owner}${key.replace("key.", "")}`;
    const fact = (each: unknown) => `${label}: ${typeof each === "string" ? each : JSON.stringify(each, sortingKeys)}`;
    if (/^key\.(sourcetext|annotations|results|related)$/.test(key)) return value.map(fact);
    if (key !== "key.entities" && key !== "key.secondary_symbols") return value === "" ? [] : [fact(value)];
    return value.flatMap((entity: Json) => {
      const name = entity["key.usr"] ?? entity["key.name"] ?? entity["key.extends"]?.["key.name"];
      const place = entity["key.line"] ? `@${entity["key.line"]}:${entity["key.column"]}` : "";
      return factsOf(entity, `${owner}${name}${place} > `);
    });
  });
}
