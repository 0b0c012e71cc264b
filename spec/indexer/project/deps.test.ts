/** `swiftdex deps`, against repositories in the temporary folder. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { obstacleToFetching } from "../../../indexer/project/remote/fetch.js";
import { type Files, jsonLines, scratchFolder, start, swiftdex, until, writeFiles } from "../../support/scratch.js";
import { library, manifest } from "./support.js";

const cached = (identity: string): string[] =>
  readdirSync(join(process.env.XDG_CACHE_HOME!, "swiftdex/packages", identity));

function git(folder: string, ...words: string[]): string {
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
  return execFileSync("git", [...author, ...words], { cwd: folder, encoding: "utf8", stdio: "pipe" }).trim();
}

/** A repository whose pinned commit has `greet()`, which a later one takes out. */
function repository(identity: string, more: Files = {}) {
  const folder = join(scratchFolder(), identity);
  writeFiles(folder, { ...library(".", "Lib"), "Sources/Lib/Lib.swift": "public func greet() {}", ...more });
  git(folder, "init");
  git(folder, "add", ".");
  git(folder, "commit", "-m", "One");
  const revision = git(folder, "rev-parse", "HEAD");
  writeFiles(folder, { "Sources/Lib/Lib.swift": "" });
  git(folder, "commit", "-am", "Two");
  return { identity, location: pathToFileURL(folder).href, state: { revision, version: "1.0.0" } };
}

function projectWith(...pins: { location: string }[]): string {
  return scratchFolder({
    "Package.swift": manifest(
      `dependencies: [.package(url: "${pins.at(-1)?.location}", from: "1.0.0")], targets: [.target(name: "A", dependencies: ["Lib"])]`,
    ),
    "Package.resolved": JSON.stringify({ version: 2, pins }),
    "Sources/A/a.swift": "import Lib\nlet value: Void = greet()",
  });
}

/** Runs `action` with these variables, which the processes that it starts inherit. */
async function withVariables(variables: Record<string, string>, action: () => Promise<void>): Promise<void> {
  const saved = { ...process.env };
  Object.assign(process.env, variables);
  try {
    await action();
  } finally {
    for (const name of Object.keys(variables)) delete process.env[name];
    Object.assign(process.env, saved);
  }
}

test("lists what is pinned, and fetches that revision for every project", async () => {
  const pin = repository("shared");
  const root = projectWith(pin);
  await swiftdex(root, "index");
  assert.match(
    (await swiftdex(root, "status")).stdout,
    /Lib +imported by 1 file +a product of a package[^]*deps --fetch/,
  );
  assert.equal((await swiftdex(root, "deps")).stdout, `shared 1.0.0  ${pin.location}\n`);

  const { status, stderr } = await swiftdex(root, "deps", "--fetch");
  assert.deepEqual([status, stderr.split("\n")[0]], [0, `[1/1] Fetching shared 1.0.0 from ${pin.location}`]);
  assert.deepEqual(cached("shared"), [pin.state.revision]);
  for (const project of [root, projectWith(pin)]) {
    assert.match(
      (await swiftdex(project, "def", "Sources/A/a.swift:2:19")).stdout,
      /Lib\.swift:1:13: public func greet/,
    );
    assert.equal((await swiftdex(project, "deps")).stdout, "");
  }
});

test("a fetch that fails leaves nothing, and the others go on", async () => {
  const [lost, kept] = [repository("lost"), repository("kept")];
  lost.state.revision = "1".repeat(40);
  const { status, stdout } = await swiftdex(projectWith(lost, kept), "deps", "--fetch", "--json");
  assert.deepEqual(
    [status, jsonLines(stdout).map(({ error }) => error)],
    [2, [`the repository has no commit ${lost.state.revision}`, undefined]],
  );
  assert.deepEqual([cached("lost"), cached("kept")], [[], [kept.state.revision]]);
});

test("runs neither the user's hooks nor a filter that the package asks for", async () => {
  const root = projectWith(repository("filtered", { ".gitattributes": "*.swift filter=mark" }));
  const home = scratchFolder();
  const marker = join(home, "ran");
  writeFiles(home, {
    config: `[core]\nhooksPath = ${home}\n[filter "mark"]\nsmudge = ${home}/post-checkout`,
    "post-checkout": `#!/bin/sh\ntouch ${marker}`,
  });
  chmodSync(join(home, "post-checkout"), 0o755);
  await withVariables({ GIT_CONFIG_GLOBAL: join(home, "config") }, async () => {
    assert.equal((await swiftdex(root, "deps", "--fetch")).status, 0);
    assert.ok(!existsSync(marker));
    git(home, "clone", JSON.parse((await swiftdex(projectWith(repository("other")), "deps", "--json")).stdout).url);
    assert.ok(existsSync(marker), "an ordinary clone runs the hook");
  });
});

test("an interrupted fetch leaves no half clone", { skip: process.platform === "win32" }, async () => {
  const root = projectWith(repository("slow"));
  const tools = scratchFolder({ git: '#!/bin/sh\ntouch started "$(dirname "$0")/started"\nexec sleep 60' });
  chmodSync(join(tools, "git"), 0o755);
  await withVariables({ PATH: `${tools}:${process.env.PATH}` }, async () => {
    const running = start(root, ["deps", "--fetch"]);
    await until(running, () => existsSync(join(tools, "started")));
    running.child.kill("SIGINT");
    assert.match((await running.ended).stderr, /slow was not fetched: interrupted/);
  });
  assert.deepEqual(cached("slow"), []);
});

test("takes only ordinary git URLs, full hashes and plain names", () => {
  const pin = {
    identity: "a",
    url: "https://example.com/a.git",
    revision: "a".repeat(40),
    version: undefined,
    file: "",
  };
  for (const url of [pin.url, "ssh://git@example.com:22/a", "git@example.com:team/a.git", "file:///src/a", "/src/my a"])
    assert.equal(obstacleToFetching({ ...pin, url }), undefined, url);
  for (const url of [
    "ext::tool",
    "fd::3",
    "--upload-pack=tool",
    "ssh://-option/a",
    "-a@example.com:a",
    "ftp://example.com/a",
    "../a",
    "https://example.com/a\nb",
  ])
    assert.match(obstacleToFetching({ ...pin, url }) ?? "", /not an ordinary git URL/, url);
  for (const change of [{ revision: "main" }, { revision: "--all" }, { identity: "../a" }])
    assert.match(obstacleToFetching({ ...pin, ...change }) ?? "", /full hash or a plain name/);
  assert.match(obstacleToFetching({ ...pin, url: undefined }) ?? "", /registry/);
});
