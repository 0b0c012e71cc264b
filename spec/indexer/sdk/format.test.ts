import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import protobuf from "protobufjs";
import { filingName } from "../../../indexer/sdk/format/contents.js";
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

test("a general protobuf decoder reads every byte of a catalog by the schema", () => {
  const contents = kitContents();
  const bytes = encodeCatalog(contents);
  const catalog = root.lookupType("Catalog");
  const plain = catalog.toObject(catalog.decode(bytes));
  assert.equal(plain.module, "Kit");
  assert.equal(
    plain.topLevel.entries.length,
    new Set(contents.declarations.filter((node) => node.kind !== "extension").map(filingName)).size,
  );
  assert.deepEqual(catalog.toObject(catalog.decode(catalog.encode(plain).finish())), plain);
});

test("the field numbers are the schema's", () => {
  const messages = root.lookup("swiftdex.catalog") as protobuf.Namespace;
  for (const message of messages.nestedArray.filter((nested) => nested instanceof protobuf.Type)) {
    const ours = Object.entries(schema[`${message.name}Field` as "TypeField"]).filter(
      ([, id]) => typeof id === "number",
    );
    const theirs = message.fieldsArray.map(({ name, id }) => [name[0].toUpperCase() + name.slice(1), id]);
    assert.deepEqual(ours, theirs);
  }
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
