import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestContext } from "node:test";
import type { CatalogContents } from "../../../indexer/sdk/format/contents.js";
import { CatalogModule } from "../../../indexer/sdk/format/decode.js";
import { encodeCatalog } from "../../../indexer/sdk/format/encode.js";
import { catalogFromInterface } from "../../../indexer/sdk/generate/from-interface.js";
import type { Declaration } from "../../../indexer/syntax/tree.js";

export function fixture(name: string): string {
  return readFileSync(new URL(`../../../fixtures/sdk/${name}`, import.meta.url), "utf8");
}

export function kitContents(): CatalogContents {
  const { contents, warnings } = catalogFromInterface("Kit", fixture("Kit.swiftinterface"));
  assert.deepEqual(warnings, []);
  return contents;
}

export function reopened(contents: CatalogContents): CatalogModule {
  return new CatalogModule(encodeCatalog(contents));
}

export function memberNames(node: Declaration): readonly string[] {
  assert.ok("lazyMembers" in node && node.lazyMembers);
  return node.lazyMembers.names;
}

export function members(node: Declaration, name: string): Declaration[] {
  assert.ok("lazyMembers" in node && node.lazyMembers);
  const { lazyMembers } = node;
  return lazyMembers.names.flatMap((each, index) => (each === name ? [lazyMembers.at(index)] : []));
}

export function usrOf(node: Declaration): string | undefined {
  return node.kind === "ifConfig" ? undefined : node.usr;
}

export function temporaryFolder(context: TestContext): string {
  const folder = mkdtempSync(join(tmpdir(), "swiftdex-sdk-test-"));
  context.after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
