import assert from "node:assert/strict";
import { test } from "node:test";
import { jsonLines, scratchFolder, swiftdex } from "../../support/scratch.js";

const root = scratchFolder({
  "main.swift": `protocol Job { func run() }
struct Build: Job { func run() { _ = ready } }
var ready: Bool { leaf(); return true }
func leaf() {}
func start(_ job: Job) { job.run(); start(job) }
start(Build())
`,
});

test("callers are followed through a property and a requirement, and a cycle ends", async () => {
  assert.equal(
    (await swiftdex(root, "callers", "leaf", "--transitive")).stdout,
    `leaf()
└─ ready  main.swift:3:19
   └─ Build.run()  main.swift:2:38
      └─ start(_:)  main.swift:5:30  [via requirement]
         ├─ start(_:)  main.swift:5:37  [repeated]
         └─ top-level code  main.swift:6:1
`,
  );
});

test("callees are followed to witnesses, down to the depth limit", async () => {
  const rows = jsonLines((await swiftdex(root, "callees", "start", "--depth", "2", "--json")).stdout);
  assert.deepEqual(
    rows.map(({ depth, name, via, truncated, repeated }) => [depth, name, via ?? truncated ?? repeated]),
    [
      [1, "Job.run()", undefined],
      [1, "Build.run()", "requirement"],
      [2, "ready", true],
      [1, "start(_:)", true],
    ],
  );
});
