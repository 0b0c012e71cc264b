import assert from "node:assert/strict";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { StoreFolder } from "../../store/folder.js";
import { scratchFolder, start, swiftdex, writeFiles } from "../support/scratch.js";

const SOURCES = { "a.swift": "func a() {}" };
const DEFINITION = "a.swift:1:6: func a() {}\n";
const VICTIMS = { "notes.txt": "mine", "1.log": "mine", "000002.log": "mine" };

const contentsOf = (folder: string) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));

function link(root: string, path: string, target: string): void {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  symlinkSync(target, join(root, path));
}

const LINKS = {
  ".swiftdex": "",
  ".swiftdex/swiftdex.leveldb": "",
  ".swiftdex/swiftdex.leveldb/TABLES": "notes.txt",
  ".swiftdex/swiftdex.leveldb/MANIFEST-000001": "notes.txt",
  ".swiftdex/swiftdex.leveldb/LOG": "absent.txt",
};

for (const [path, target] of Object.entries(LINKS)) {
  test(`with a link at ${path}, the index is kept in the cache folder`, async () => {
    const [root, victim] = [scratchFolder(SOURCES), scratchFolder(VICTIMS)];
    link(root, path, join(victim, target));
    const { stdout, stderr } = await swiftdex(root, "def", "a");
    assert.equal(stdout, DEFINITION);
    assert.ok(stderr.includes(`${path} is a link, so the index is kept in ${process.env.XDG_CACHE_HOME}`), stderr);
    assert.deepEqual(contentsOf(victim), VICTIMS);
  });
}

test("a store that the user names may be a link, but may hold none", async () => {
  const [root, store, victim] = [scratchFolder(SOURCES), scratchFolder(), scratchFolder(VICTIMS)];
  link(root, ".mine", store);
  assert.equal((await swiftdex(root, "def", "a", "--store", ".mine")).stdout, DEFINITION);
  assert.ok(existsSync(join(store, "swiftdex.leveldb/FORMAT")));

  link(store, "swiftdex.leveldb/000099.log", join(victim, "notes.txt"));
  const { status, stderr } = await swiftdex(root, "def", "a", "--store", ".mine");
  assert.equal(status, 2);
  assert.match(stderr, /000099\.log is a link; choose another place/);
  assert.deepEqual(contentsOf(victim), VICTIMS);
});

test("a folder that is not a store is not adopted, be it another program's database", async () => {
  for (const files of [VICTIMS, { CURRENT: "MANIFEST-000002\n", "MANIFEST-000002": "", "000003.log": "mine" }]) {
    const root = scratchFolder(SOURCES);
    const database = join(root, ".swiftdex/swiftdex.leveldb");
    writeFiles(database, files);
    assert.equal((await swiftdex(root, "def", "a")).stdout, DEFINITION);
    assert.match((await swiftdex(root, "index", "--rebuild", "--store", ".swiftdex")).stderr, /is not a store/);
    assert.deepEqual(contentsOf(database), files);
  }
});

test("a generated file is written through no link", () => {
  const [store, victim] = [scratchFolder(), scratchFolder(VICTIMS)];
  link(store, "generated/.gitignore", join(victim, "notes.txt"));
  link(store, "generated/File", join(victim, "notes.txt"));
  link(store, "generated/Folder", victim);
  const folder = new StoreFolder(store);
  assert.equal(readFileSync(folder.writeFile("generated/File", "text"), "utf8"), "text");
  assert.throws(() => folder.writeFile("generated/Folder/notes.txt", "text"), /Folder is a link/);
  assert.throws(() => folder.writeFile("generated/../../notes.txt", "text"), /cannot be the name/);
  assert.deepEqual(contentsOf(victim), VICTIMS);
});

/** The superuser can write anywhere until it gives up that capability. */
const UNPRIVILEGED = process.getuid?.() === 0 ? ["setpriv", "--bounding-set=-dac_override"] : [];

test("a read-only checkout is indexed in the cache folder", async (t) => {
  const root = scratchFolder(SOURCES);
  chmodSync(root, 0o555);
  t.after(() => chmodSync(root, 0o755));
  const run = (...words: string[]) => start(root, words, UNPRIVILEGED).ended;
  assert.deepEqual(await run("def", "a"), { status: 0, stdout: DEFINITION, stderr: "" });
  assert.ok(JSON.parse((await run("status", "--json")).stdout).store.startsWith(process.env.XDG_CACHE_HOME));
  assert.deepEqual(readdirSync(root), ["a.swift"]);
});

test("a store that was begun on a full disk is ignored by git once there is room", async () => {
  const root = scratchFolder(SOURCES);
  const full = await start(root, ["index"], ["sh", "-c", 'trap "" XFSZ; ulimit -f 0; exec "$@"', "sh"]).ended;
  assert.match(full.stderr, /the disk is full/);
  const ignoreFileAfterQuery = async () => {
    await swiftdex(root, "def", "a");
    return readFileSync(join(root, ".swiftdex/.gitignore"), "utf8");
  };
  assert.equal(await ignoreFileAfterQuery(), "*\n");
  writeFiles(root, { ".swiftdex/.gitignore": "" });
  assert.equal(await ignoreFileAfterQuery(), "*\n");
});
