import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { test } from "node:test";
import { sdkFingerprint } from "../../../indexer/sdk/fingerprint.js";
import { catalogFiles, userCatalogFolders } from "../../../indexer/sdk/folders.js";
import { encodeCatalog } from "../../../indexer/sdk/format/encode.js";
import { catalogFromInterface } from "../../../indexer/sdk/generate/from-interface.js";
import { openSdk } from "../../../indexer/sdk/load.js";
import type { SdkModule } from "../../../indexer/semantics/model/inputs.js";
import type { Declaration } from "../../../indexer/syntax/tree.js";
import { kitContents, memberNames, members, temporaryFolder, usrOf } from "./support.js";

const sdk = openSdk([]);

function shipped(name: string): SdkModule {
  return sdk.module(name) ?? assert.fail(`${name} is not shipped`);
}

function writeCatalog(folder: string, module: string, text: string): void {
  writeFileSync(join(folder, `${module}.catalog`), encodeCatalog(catalogFromInterface(module, text).contents));
}

test("the shipped catalogs hold the SDK", () => {
  const landmarks = {
    Swift: "Array",
    _Concurrency: "Task",
    _StringProcessing: "Regex",
    Foundation: "NSObject",
    FoundationEssentials: "Data",
    FoundationInternationalization: "SortDescriptor",
    FoundationNetworking: "URLSession",
    Dispatch: "DispatchQueue",
    Glibc: "errno",
    Observation: "Observable",
    Synchronization: "Mutex",
    XCTest: "XCTestCase",
    Testing: "expect",
  };
  for (const [module, name] of Object.entries(landmarks)) assert.ok(shipped(module).topLevel(name).length > 0, name);
  assert.ok(shipped("Swift").extensions("Sequence").flatMap(memberNames).includes("map"));
  assert.equal(sdk.module("Swift"), sdk.module("Swift"));
  assert.equal(sdk.module("UIKit"), undefined);
});

test("Foundation exports what the compiler lets its importers see", () => {
  const exported = shipped("Foundation")
    .imports.filter((each) => each.exported)
    .map((each) => each.name);
  assert.deepEqual(exported, ["Dispatch", "FoundationEssentials", "FoundationInternationalization", "Glibc"]);
});

test("C declarations have the USRs of the compiler's index", () => {
  const glibc = shipped("SwiftGlibc");
  const usrs = ["getenv", "pthread_key_t", "stderr", "EXIT_FAILURE"].flatMap((name) => glibc.topLevel(name).map(usrOf));
  assert.deepEqual(usrs, ["c:@F@getenv", "c:@T@pthread_key_t", "c:@stderr", "c:@macro@EXIT_FAILURE"]);
  assert.deepEqual(members(glibc.topLevel("winsize")[0], "ws_col").map(usrOf), ["c:@S@winsize@FI@ws_col"]);
});

test("every shipped declaration decodes whole, and no exported module is missing", () => {
  const check = (node: Declaration): void => {
    assert.doesNotMatch(JSON.stringify({ ...node, lazyMembers: undefined }), /"missingType"/);
    if ("lazyMembers" in node) memberNames(node).forEach((_, index) => check(node.lazyMembers!.at(index)));
  };
  for (const module of [...catalogFiles([]).keys()].map(shipped)) {
    for (const { name, exported } of module.imports) if (exported) shipped(name);
    for (const name of module.topLevelNames()) module.topLevel(name).forEach(check);
    for (const name of module.extendedTypeNames()) module.extensions(name).forEach(check);
  }
});

test("an earlier folder wins, and any folder wins over the shipped catalogs", (context) => {
  const [first, second] = [temporaryFolder(context), temporaryFolder(context)];
  writeCatalog(first, "Kit", "public func first()");
  writeCatalog(second, "Kit", "public func second()");
  writeCatalog(second, "Foundation", "public func mine()");
  const own = openSdk([join(first, "absent"), first, second]);
  assert.deepEqual(own.module("Kit")?.topLevelNames(), ["first"]);
  assert.deepEqual(own.module("Foundation")?.topLevelNames(), ["mine"]);
  assert.ok(own.module("Swift"));
});

test("the fingerprint follows the catalogs' contents and not their place", (context) => {
  const [here, there] = [temporaryFolder(context), temporaryFolder(context)];
  assert.equal(sdkFingerprint([here]), sdkFingerprint([]));
  for (const folder of [here, there]) writeCatalog(folder, "Kit", "public func a()");
  assert.notEqual(sdkFingerprint([here]), sdkFingerprint([]));
  assert.equal(sdkFingerprint([here]), sdkFingerprint([there]));
  writeCatalog(there, "Kit", "public func b()");
  assert.notEqual(sdkFingerprint([here]), sdkFingerprint([there]));
});

test("an unreadable catalog is refused by path and cause", (context) => {
  const folder = temporaryFolder(context);
  const bytes = encodeCatalog(kitContents());
  const open = (content: Buffer | string) => (): void => {
    writeFileSync(join(folder, "Kit.catalog"), content);
    openSdk([folder]).module("Kit");
  };
  assert.throws(open("plain text"), /Kit\.catalog: it is not a catalog/);
  assert.throws(open(Buffer.concat([Buffer.from([8, 99]), bytes.subarray(2)])), /its format is version 99/);
  for (let length = 0; length < bytes.length; length += 37)
    assert.throws(open(bytes.subarray(0, length)), /cannot read the SDK catalog/);
});

test("the environment names the user's folders", () => {
  assert.deepEqual(userCatalogFolders({ SWIFTDEX_CATALOGS: ["a", "b"].join(delimiter) }), [resolve("a"), resolve("b")]);
  assert.deepEqual(userCatalogFolders({ XDG_DATA_HOME: "data" }), [join("data", "swiftdex", "catalogs")]);
});
