import assert from "node:assert/strict";
import { test } from "node:test";
import { indexText, jumpsOf } from "../../support/program.js";

test("the $name of a task-local value leads to its declaration, and has its type", () => {
  const record = indexText(`struct Route { func open() {} }
enum Request { @TaskLocal static var route: Route? }
@TaskLocal var fallback = Route()
func serve() {
  Request.$route.get()?.open()
  $fallback.get().open()
}`);
  assert.deepEqual(jumpsOf(record, "route"), [2]);
  assert.deepEqual(jumpsOf(record, "fallback"), [3]);
  assert.deepEqual(jumpsOf(record, "open"), [1, 1]);
});
