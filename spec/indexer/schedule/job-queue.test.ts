import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import type { ProjectModule } from "../../../indexer/project/model.js";
import { JobQueue } from "../../../indexer/schedule/workers/job-queue.js";

const modules = [
  { id: "App", dependencies: ["Core"] },
  { id: "Core", dependencies: [] },
] as ProjectModule[];
const unit = (moduleId: string, path: string) => ({ moduleId, path, name: path, digest: "" });
const NONE = new Set<string>();

test("urgent files come first, and then dependencies before their dependents", () => {
  const queue = new JobQueue([unit("App", "a"), unit("App", "b"), unit("Core", "c")], modules, 1, () => 1);
  const order = [1, 2, 3, 4].map(() => queue.next(0, new Set(["b"]))?.unit.path);
  assert.deepEqual(order, ["b", "c", "a", undefined]);
});

test("every unit is handed out once, whichever indexers ask", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(5000)), fc.infiniteStream(fc.nat(2)), (sizes, indexers) => {
      const units = sizes.map((_, n) => unit(modules[n % 2].id, `${n}`));
      const queue = new JobQueue(units, modules, 3, ({ path }) => sizes[Number(path)]);
      const given = [];
      for (let job; (job = queue.next(indexers.next().value, NONE));) given.push(job.unit.path);
      assert.deepEqual(given.sort(), units.map(({ path }) => path).sort());
    }),
    { seed: 4 },
  );
});
