import assert from "node:assert/strict";
import { test } from "node:test";
import type { Status } from "../../../query/status/status.js";
import { Editor } from "./editor.js";

const FILES = { "A.swift": "#if os(iOS) && TRACKING\nimport CourierKit\n#endif\n" };

test("the project's options decide what #if sees, and the status has the missing modules", async (t) => {
  const project = { platform: "iOS", defines: ["TRACKING"] };
  const editor = await Editor.start(t, FILES, { initializationOptions: { project } });
  const [status] = await editor.ask<Status[]>("swiftdex/status", {});
  assert.deepEqual(status.missingModules, [{ name: "CourierKit", files: 1 }]);
});

test("an option of the wrong type is refused by name", async (t) => {
  await assert.rejects(
    Editor.start(t, FILES, { initializationOptions: { project: { defines: "TRACKING" } } }),
    /project\.defines must be a list of strings/,
  );
});
