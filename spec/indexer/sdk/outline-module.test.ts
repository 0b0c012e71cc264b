import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { encodeCatalog } from "../../../indexer/sdk/format/encode.js";
import { catalogFromInterface } from "../../../indexer/sdk/generate/from-interface.js";
import { openSdk } from "../../../indexer/sdk/load.js";
import { temporaryFolder } from "./support.js";

/** Which of a user's struct, an outlined class and an outlined struct StoreKit has. */
function namesWithCatalogFor(context, target) {
  const folder = temporaryFolder(context);
  const { contents } = catalogFromInterface("StoreKit", "public struct Novel {}", { target });
  writeFileSync(join(folder, "StoreKit.catalog"), encodeCatalog(contents));
  const module = openSdk([folder]).module("StoreKit", { platform: "iOS" });
  return ["Novel", "SKPayment", "Product"].filter((name) => module.topLevel(name).length > 0);
}

test("a user's catalog replaces an outline's Swift part, and the outline supplies what headers declare", (context) => {
  assert.deepEqual(namesWithCatalogFor(context, "arm64-apple-ios17.0"), ["Novel", "SKPayment"]);
});

test("a user's catalog for Linux leaves an outline alone", (context) => {
  assert.deepEqual(namesWithCatalogFor(context, "x86_64-unknown-linux-gnu"), ["SKPayment", "Product"]);
});
