import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import type { Files } from "../../support/scratch.js";
import { connect } from "../../../store/connect.js";
import { builtHarbor } from "../../support/harbor.js";
import { jsonLines, withIndex, writeFiles } from "../../support/scratch.js";

const RELEASED = jsonLines<[string, string]>(
  readFileSync(new URL("../../../fixtures/store/Harbor-0.1.0.jsonl", import.meta.url), "utf8"),
);

/** What this version makes of the released one's store, after these edits. */
function upgraded(edits: Files) {
  const { root } = builtHarbor();
  writeFiles(root, edits);
  return withIndex({ root }, async (index) => {
    const database = await connect(index.session.store.folder, { rebuilds: true });
    await database.write(RELEASED.map(([key, value]) => [key, Buffer.from(value, "base64")]));
    await database.close();
    const { indexed, removed } = await index.update();
    assert.deepEqual((await index.verify()).faults, []);
    const imported = (await index.files()).filter(({ source }) => source === "compiler").map(({ path }) => path);
    return { indexed, removed, imported };
  });
}

test("the imported records of release 0.1.0 outlast the upgrade, a header's in its new module", async () => {
  const swift = ["Pilot", "Quay", "Vessel", "Watch"].map((name) => `Sources/Harbor/${name}.swift`);
  const imported = ["Sources/CTide/include/tide.h", "Sources/CTide/tide.c", ...swift];
  assert.deepEqual(await upgraded({}), { indexed: [], removed: [], imported });
});

test("they do not if a Swift file was changed, added or deleted with it", async () => {
  const edits: Files[] = [
    { "Sources/Harbor/Quay.swift": "" },
    { "Sources/Harbor/New/New.swift": "" },
    { "Sources/Harbor/Watch.swift": null },
  ];
  for (const edit of edits)
    assert.deepEqual(
      (await upgraded(edit)).imported.filter((path) => path.endsWith(".swift")),
      [],
    );
});
