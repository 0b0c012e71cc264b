// Records the real sourcekitd's answers in fixtures/completion. Its README says how.
import { execSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { jsonLines } from "../../support/scratch.js";
import {
  completionRequest,
  expansionRequests,
  fixture,
  linesOf,
  recordedCases,
  recordedExpansions,
  type Dictionary,
} from "./cases.js";

function ask(requests: Dictionary[]): Dictionary[] {
  const input = requests.map((request) => `${JSON.stringify(request)}\n`).join("");
  return jsonLines(execSync(process.argv[2], { input, encoding: "utf8", maxBuffer: Infinity }));
}

const codes = recordedCases().map(({ code }) => code);
const answers = ask(codes.map((code) => completionRequest(code)));
writeFileSync(
  fixture("members.txt"),
  codes.map((code, index) => [`## ${code}`, ...linesOf(answers[index]), ""].join("\n")).join(""),
);

const texts = recordedExpansions().map(({ text }) => text);
const expanded = ask(texts.flatMap(expansionRequests));
const rows = texts.map((text, index) => JSON.stringify({ text, answer: expanded[index * 2 + 1] }));
writeFileSync(fixture("placeholders.json"), `[\n${rows.join(",\n")}\n]\n`);
