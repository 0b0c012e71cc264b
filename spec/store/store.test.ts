import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { test, type TestContext } from "node:test";
import fc from "fast-check";
import { Postings } from "../../proto/generated/store.js";
import { connect } from "../../store/connect.js";
import { FORMAT_VERSION } from "../../store/folder.js";
import { postingsKey, Table } from "../../store/keys.js";
import { ANY_MASK, bucketOf, usrHash } from "../../store/postings.js";
import { StoreReader } from "../../store/reader.js";
import { Store } from "../../store/store.js";
import { seal } from "../../store/values.js";
import { verifyStore } from "../../store/verify.js";
import { Role } from "../../store/vocabulary.js";
import type { Changes } from "../../store/writer.js";
import { unitWith } from "../support/records.js";
import { scratchFolder, writeFiles } from "../support/scratch.js";

function openStore(t: TestContext, path = scratchFolder()): Store {
  const store = new Store(path);
  t.after(() => store.close());
  return store;
}

const write = (store: Store, changes: Changes) => store.update((update) => update.write(changes));
const placesOf = async (reader: StoreReader, usr: string, mask = ANY_MASK) =>
  (await reader.byUsr(usr, mask)).map(({ record }) => `${record.path} in ${record.module}`).sort();
const find = (store: Store, usr: string, mask?: number) => store.read((reader) => placesOf(reader, usr, mask));

test("postings lead only to the records that have the role", async (t) => {
  const store = openStore(t);
  await write(store, { put: [unitWith("a", ["f"]), unitWith("b", ["g", "f"]), unitWith("c", ["h"])] });
  assert.deepEqual(await find(store, "s:f", Role.Definition), ["a in M"]);
  assert.deepEqual(await find(store, "s:f", Role.Reference), ["b in M"]);
  assert.deepEqual(await find(store, "s:f", Role.Call), []);
});

test("symbols whose hashes collide are told apart", async (t) => {
  const seen = new Map<number, string>();
  let name = "";
  for (let n = 0; !seen.has(usrHash(`s:${(name = (n * 7919).toString(36))}`)); n++)
    seen.set(usrHash(`s:${name}`), name);
  const store = openStore(t);
  await write(store, { put: [unitWith("a", [name]), unitWith("b", [seen.get(usrHash(`s:${name}`))!])] });
  assert.deepEqual(await find(store, `s:${name}`), ["a in M"]);
});

test("one file has a record in each of its modules", async (t) => {
  const store = openStore(t);
  await write(store, { put: [unitWith("a", ["f"], "M"), unitWith("a", ["f"], "N"), unitWith("ab", ["f"])] });
  assert.equal((await store.read((reader) => reader.recordsOf("a"))).length, 2);
  await write(store, { remove: [{ path: "a", moduleId: "M" }] });
  assert.deepEqual(await find(store, "s:f"), ["a in N", "ab in M"]);
});

test("after any replacements and removals, the store holds just the latest records", async () => {
  const NAMES = ["f", "g", "h", "i"];
  const change = fc.tuple(fc.nat(80), fc.subarray(NAMES));
  const property = fc.asyncProperty(fc.array(fc.array(change, { maxLength: 60, size: "max" })), async (batches) => {
    const store = new Store(scratchFolder());
    const model = new Map<string, string[]>();
    for (const batch of [[], ...batches]) {
      const latest = [...new Map(batch.map(([file, names]) => [`${file}`, names]))];
      for (const [path, names] of latest) model.set(path, names);
      await write(store, {
        put: latest.filter(([, names]) => names.length > 0).map(([path, names]) => unitWith(path, names)),
        remove: latest.filter(([, names]) => names.length === 0).map(([path]) => ({ path, moduleId: "M" })),
      });
    }
    for (const name of NAMES) {
      const expected = [...model].filter(([, names]) => names.includes(name)).map(([path]) => `${path} in M`);
      assert.deepEqual(await find(store, `s:${name}`), expected.sort());
    }
    assert.deepEqual((await store.read(verifyStore)).faults, []);
    await store.close();
  });
  await fc.assert(property, { seed: 2, numRuns: 15 });
});

test("a read does not see what is written during it", async (t) => {
  const store = openStore(t);
  await write(store, { put: [unitWith("a", ["f"])] });
  await store.read(async (reader) => {
    await write(store, { put: [unitWith("a", ["g"])] });
    assert.deepEqual([await placesOf(reader, "s:f"), await placesOf(reader, "s:g")], [["a in M"], []]);
  });
});

test("an overlay stands in for the stored record of its file", async (t) => {
  const store = openStore(t);
  await write(store, { put: [unitWith("a", ["f"]), unitWith("b", ["g", "f"])] });
  await store.read(async ({ snapshot }) => {
    const reader = new StoreReader(snapshot, [unitWith("a", ["h"])]);
    assert.deepEqual([await placesOf(reader, "s:f"), await placesOf(reader, "s:h")], [["b in M"], ["a in M"]]);
    assert.deepEqual((await reader.names()).flatMap(({ names }) => names).sort(), ["g", "h"]);
  });
});

test("verify finds a lost posting, a lost record and a key that nothing owns", async (t) => {
  const faultsAfter = async (key: string, value?: Uint8Array): Promise<string> => {
    const store = openStore(t);
    await write(store, { put: [unitWith("a.swift", ["f"])] });
    const database = await connect(store.folder, { rebuilds: false });
    await database.write([[key, value]]);
    await database.close();
    return (await store.read(verifyStore)).faults.join("\n");
  };
  const bucket = postingsKey(0, bucketOf(usrHash("s:f")));
  assert.match(await faultsAfter(bucket, seal(Postings.encode({}))), /a\.swift: 1 postings are missing/);
  assert.match(await faultsAfter(bucket), /group 0: .*postings are missing/);
  assert.match(await faultsAfter(Table.Counters), /counters are missing/);
  assert.match(await faultsAfter(`${Table.Records}0`), /a\.swift: .*record 0 is missing/);
  assert.match(await faultsAfter(`${Table.Records}7`, Uint8Array.of(1)), /"r7" belongs to no file/);
});

test("reading where there is no store makes none", async (t) => {
  const path = join(scratchFolder(), "store");
  await assert.rejects(find(openStore(t, path), "s:f"), /there is no index in .*; run swiftdex index/);
  assert.equal(existsSync(path), false);
});

test("a store of its own ignores itself in git, and another folder keeps all it has", async (t) => {
  const [own, shared] = [scratchFolder(), scratchFolder({ "000003.log": "mine", CURRENT: "mine" })];
  await write(openStore(t, own), {});
  assert.equal(readFileSync(join(own, ".gitignore"), "utf8"), "*\n");

  const store = openStore(t, shared);
  await write(store, { put: [unitWith("a", ["f"])] });
  await store.empty();
  assert.deepEqual(await find(store, "s:f"), []);
  assert.deepEqual(readdirSync(shared).sort(), ["000003.log", "CURRENT", "swiftdex.leveldb"]);
  assert.equal(readFileSync(join(shared, "CURRENT"), "utf8"), "mine");
});

test("a newer format is refused untouched, and an older one emptied", async (t) => {
  const first = openStore(t);
  await write(first, { put: [unitWith("a", ["f"])] });
  await first.close();
  const { database, path } = first.folder;
  const listing = () => readdirSync(database).map((name) => [name, statSync(join(database, name)).ctimeMs]);

  writeFiles(database, { FORMAT: `swiftdex store ${FORMAT_VERSION + 1}\n` });
  const before = listing();
  await assert.rejects(write(openStore(t, path), {}), /upgrade swiftdex/);
  await assert.rejects(openStore(t, path).empty(), /upgrade swiftdex/);
  assert.deepEqual(listing(), before);

  writeFiles(database, { FORMAT: `swiftdex store ${FORMAT_VERSION - 1}\n` });
  const older = openStore(t, path);
  await assert.rejects(find(older, "s:f"), /older format/);
  await write(older, {});
  assert.deepEqual(await find(older, "s:f"), []);
});

test("a store that is deleted while it is open is made anew", async (t) => {
  const store = openStore(t);
  await write(store, { put: [unitWith("a", ["f"])] });
  rmSync(store.folder.path, { recursive: true });
  await write(store, { put: [unitWith("b", ["f"])] });
  await store.close();
  assert.deepEqual(await find(openStore(t, store.folder.path), "s:f"), ["b in M"]);
});
