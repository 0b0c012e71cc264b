import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { knownDifferences } from "../../support/known-differences.js";
import { factsOf, fileOf, MODULES, portable, recordedAnswers, requestFor, REQUESTS } from "./fixtures.js";
import { serviceWithoutProject } from "./support.js";

// The answers are those of this toolchain.
process.env.SWIFTDEX_COMPILER = "6.0";

// A difference reads `BEFORE‸AFTER missing|extra FACT`, with `‸` after the byte that was asked about.
const expectDifferences = knownDifferences(
  new URL("known-differences.txt", import.meta.url),
  MODULES.flatMap((module) => Object.keys(REQUESTS).map((name) => `${module} ${name}`)),
);

const service = serviceWithoutProject();

for (const module of MODULES) {
  const source = readFileSync(fileOf(module));
  const around = (offset: number): string =>
    ` ${source
      .toString("utf8", 0, offset + 1)
      .split("\n")
      .at(-1)}‸${source.toString("utf8", offset + 1).split("\n")[0]}`;

  for (const name of Object.keys(REQUESTS)) {
    test(`${name} on ${module} is sourcekitd's`, async () => {
      const recorded = recordedAnswers(module).filter(({ request }) => request === name);
      assert.ok(recorded.length > 0);
      const differences: string[] = [];
      for (const { request, offsets, answer } of recorded) {
        for (const offset of offsets ?? [undefined]) {
          const sent = requestFor(module, request, offset);
          const [expected, actual] = [answer, portable(await service.send(sent), sent)].map((each) => factsOf(each));
          const place = offset === undefined ? "" : around(offset);
          for (const fact of expected)
            if (!actual.includes(fact)) differences.push(`${place} missing ${fact}`.trimStart());
          for (const fact of actual)
            if (!expected.includes(fact)) differences.push(`${place} extra ${fact}`.trimStart());
        }
      }
      expectDifferences(`${module} ${name}`, differences);
    });
  }
}
