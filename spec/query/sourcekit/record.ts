// Records the real sourcekitd's answers in fixtures/sourcekit. Its README says how.
import { execSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { jsonLines, scratchFolder } from "../../support/scratch.js";
import { fileOf, FOLDER, type Json, MODULES, portable, type Recorded, requestFor, REQUESTS } from "./fixtures.js";

const [sourcekitd, swiftc = "swiftc", ...only] = process.argv.slice(2);
const TOKEN = /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|".*?"|(`\w+`|[\p{L}_$][\p{L}\w]*|(?<= )[-+*<>=!]+(?= )|(?<=\w)\[)/gu;

const UNASKED = /^(true|false|nil|try|super|for|if|switch|case|return)$/;

/** The last byte of each word and operator, and each subscript's bracket. */
function offsetsIn(text: string): number[] {
  const tokens = [...text.matchAll(TOKEN)].filter((match) => match[1] && !UNASKED.test(match[1]));
  return tokens.map(({ index, 0: token }) => Buffer.byteLength(text.slice(0, index + token.length - 1)));
}

/** sourcekitd crashes on a few requests, which get no answer. */
function ask(lines: string[]): (Json | undefined)[] {
  const answers: (Json | undefined)[] = [];
  while (answers.length < lines.length) {
    const input = lines.slice(answers.length).join("");
    const { stdout } = spawnSync(sourcekitd, { shell: true, input, encoding: "utf8", maxBuffer: 1 << 30 });
    answers.push(...jsonLines<Json>(stdout));
    if (answers.length === 0) throw new Error(`${sourcekitd} answered nothing`);
    if (answers.length < lines.length) answers.push(undefined);
  }
  return answers;
}

for (const module of only.length > 0 ? only : MODULES) {
  // sourcekitd describes a module from its compiled form.
  const built = scratchFolder();
  execSync(`${swiftc} -emit-module -suppress-warnings -module-name ${module} "${fileOf(module)}"`, { cwd: built });
  const offsets = offsetsIn(readFileSync(fileOf(module), "utf8"));
  const asked = (Object.keys(REQUESTS) as Recorded["request"][]).flatMap((request) =>
    (REQUESTS[request].subject === "place" ? offsets : [undefined]).map((offset) => ({ request, offset })),
  );
  const input = asked.map(({ request, offset }) => {
    const compiled = REQUESTS[request].subject === "module" && { "key.compilerargs": ["-I", built] };
    return `${JSON.stringify({ ...requestFor(module, request, offset), ...compiled })}\n`;
  });
  const answers = ask(input);
  const rows = new Map<string, Recorded>();
  asked.forEach(({ request, offset }, index) => {
    if (!answers[index]) return;
    const answer = portable(answers[index], requestFor(module, request));
    const key = request + JSON.stringify(answer);
    const known = rows.get(key)?.offsets ?? [];
    rows.set(key, { request, offsets: offset === undefined ? undefined : [...known, offset], answer });
  });
  writeFileSync(join(FOLDER, `${module}.jsonl`), [...rows.values()].map((row) => `${JSON.stringify(row)}\n`).join(""));
}
