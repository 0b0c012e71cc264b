import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import protobuf from "protobufjs";
import { filingName } from "../../../indexer/sdk/format/contents.js";
import { CatalogModule } from "../../../indexer/sdk/format/decode.js";
import { encodeCatalog } from "../../../indexer/sdk/format/encode.js";
import * as schema from "../../../indexer/sdk/format/schema.js";
import { catalogFromInterface } from "../../../indexer/sdk/generate/from-interface.js";
import type { LazyMembers } from "../../../indexer/syntax/tree.js";
import { kitContents, members, reopened } from "./support.js";

const root = protobuf.loadSync(fileURLToPath(new URL("../../../proto/catalog.proto", import.meta.url)));

/** A node as lists of its entries, so that their order counts, without what a catalog leaves out. */
function comparable(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(comparable);
  if (typeof value !== "object" || value === null) return value;
  const node = value as Record<string, unknown>;
  const lazy = node.lazyMembers as LazyMembers | undefined;
  return Object.entries(node).map(([key, field]) => {
    if (/^(pos|end|\w+Pos|body|definition|lazyMembers)$/.test(key)) return key;
    if (key === "defaultValue") return [key, field !== undefined];
    return [key, comparable(key === "members" && lazy ? lazy.names.map((_, index) => lazy.at(index)) : field)];
  });
}

test("decoded nodes equal the parser's, key for key and in the same order", () => {
  const contents = kitContents();
  const module = reopened(contents);
  const decoded = [
    ...module.topLevelNames().flatMap((name) => module.topLevel(name)),
    ...module.extendedTypeNames().flatMap((name) => module.extensions(name)),
  ];
  const parsed = contents.declarations.toSorted(
    (a, b) => Number(a.kind === "extension") - Number(b.kind === "extension"),
  );
  assert.equal(decoded.length, parsed.length);
  decoded.forEach((node, index) => assert.deepEqual(comparable(node), comparable(parsed[index])));
});

test("the same lookup gives the same node", () => {
  const module = reopened(kitContents());
  assert.equal(module.topLevel("Stack")[0], module.topLevel("Stack")[0]);
  assert.equal(members(module.topLevel("Stack")[0], "pop")[0], members(module.topLevel("Stack")[0], "pop")[0]);
  assert.equal(module.extensions("Step")[0], module.extensions("Step")[0]);
});

test("every name is found with all its overloads, and no other name is", () => {
  const name = fc.stringMatching(/^f[a-cé]{0,3}$/);
  fc.assert(
    fc.property(fc.array(name, { maxLength: 60 }), name, (declared, asked) => {
      const { contents } = catalogFromInterface("M", declared.map((each) => `public func ${each}()\n`).join(""));
      const module = reopened(contents);
      assert.deepEqual(module.topLevelNames(), [...new Set(declared)]);
      for (const each of [asked, ...declared]) {
        assert.equal(module.topLevel(each).length, declared.filter((other) => other === each).length);
      }
    }),
    { seed: 1 },
  );
});

test("a general protobuf decoder reads a catalog's tables by the schema", () => {
  const contents = kitContents();
  const decode = (type: string, bytes: Uint8Array) =>
    root.lookupType(type).toObject(root.lookupType(type).decode(bytes));
  const catalog = decode("Catalog", encodeCatalog(contents));
  assert.equal(catalog.module, "Kit");
  assert.equal(
    decode("NameTable", catalog.topLevel).entries.length,
    new Set(contents.declarations.filter((node) => node.kind !== "extension").map(filingName)).size,
  );
});

test("value generics and module selectors are kept", () => {
  const text = "public func f<let n: Int>(_: [n of Swift::Int], _: A<-3>, _: nonisolated(nonsending) () async -> B)";
  const { contents } = catalogFromInterface("M", text);
  assert.deepEqual(comparable(reopened(contents).topLevel("f")), comparable(contents.declarations));
});

test("a catalog of differences shares what is equal, and answers as a whole one does", () => {
  const contentsOf = (text: string) => catalogFromInterface("M", text).contents;
  const same = "public struct Same { public func unchanged() }\nextension Same { public var extra: Int }\n";
  const base = reopened(contentsOf(`${same}public func gone()\npublic struct Grown {}\nextension Grown: P {}`));
  const contents = contentsOf(`${same}public struct Grown { public func more() }\npublic func added()`);
  const bytes = encodeCatalog(contents, base);
  assert.ok(!bytes.includes("unchanged") && !bytes.includes("extra"));
  const [module, whole] = [new CatalogModule(bytes, () => base), reopened(contents)];
  assert.deepEqual(module.topLevelNames(), ["Same", "Grown", "added"]);
  assert.deepEqual(module.extendedTypeNames(), ["Same"]);
  for (const name of ["Same", "Grown", "added", "gone"]) {
    assert.deepEqual(comparable(module.topLevel(name)), comparable(whole.topLevel(name)));
    assert.deepEqual(comparable(module.extensions(name)), comparable(whole.extensions(name)));
  }
  assert.throws(() => new CatalogModule(bytes, () => whole), /differences from another catalog/);
});

test("the enum numbers are the schema's", () => {
  const lists = {
    DeclarationKind: schema.DECLARATION_KINDS,
    Access: schema.ACCESS_LEVELS,
    Associativity: schema.ASSOCIATIVITIES,
    Throwing: schema.THROWING_KINDS,
    AccessorKind: schema.ACCESSOR_KINDS,
    TypeKind: schema.TYPE_KINDS,
  };
  const squashed = (text: string): string => text.replaceAll("_", "").toLowerCase();
  for (const [name, list] of Object.entries(lists)) {
    const theirs = Object.entries(root.lookupEnum(name).values).map(([value, id]) => [squashed(value), id]);
    assert.deepEqual(
      list.map((value, id) => [squashed(name + (value ?? "none")), id]),
      theirs,
    );
  }
});
