import { createHash } from "node:crypto";
import { swiftdex } from "../../../proto/generated/catalog.js";
import type { Declaration, LazyMembers } from "../../syntax/tree.js";
import { type CatalogContents, type CatalogDeclaration, filingName } from "./contents.js";
import { CatalogModule } from "./decode.js";
import { NodeEncoder } from "./encode-nodes.js";
import { firstSlot, FORMAT_VERSION } from "./schema.js";

import wire = swiftdex.catalog;

const DIGEST_LENGTH = 8;

/** Declarations by the name that they are filed under. */
type Entries = Map<string, CatalogDeclaration[]>;

/** The same contents always give the same bytes. With a `base`, only the entries that differ from its are stored. */
export function encodeCatalog(contents: CatalogContents, base?: CatalogModule): Buffer {
  const topLevel = entriesOf(contents.declarations.filter((node) => node.kind !== "extension"));
  const extensions = entriesOf(contents.declarations.filter((node) => node.kind === "extension"));
  if (base) {
    const whole = new CatalogModule(encodeCatalog(contents));
    keepDifferences(topLevel, base.topLevelNames(), (name) => isSame(whole.topLevel(name), base.topLevel(name)));
    keepDifferences(extensions, base.extendedTypeNames(), (name) =>
      isSame(whole.extensions(name), base.extensions(name)),
    );
  }
  const encoder = new NodeEncoder();
  const tables = { topLevel: encodeNameTable(topLevel, encoder), extensions: encodeNameTable(extensions, encoder) };
  const body = wire.Catalog.encode({
    module: contents.name,
    isClang: contents.isClang,
    origin: contents.origin,
    imports: contents.imports.map(({ name, exported }) => ({ module: name, exported })),
    strings: stringTable([...encoder.strings.keys()]),
    ...tables,
    baseDigest: base?.digest,
  }).finish();
  const digest = createHash("sha256").update(body).digest().subarray(0, DIGEST_LENGTH);
  return Buffer.concat([wire.Catalog.encode({ formatVersion: FORMAT_VERSION, digest }).finish(), body]);
}

function entriesOf(declarations: CatalogDeclaration[]): Entries {
  const entries: Entries = new Map();
  for (const declaration of declarations) {
    const name = filingName(declaration);
    const entry = entries.get(name);
    if (entry) entry.push(declaration);
    else entries.set(name, [declaration]);
  }
  return entries;
}

function keepDifferences(entries: Entries, baseNames: readonly string[], isShared: (name: string) => boolean): void {
  for (const name of baseNames) {
    if (!entries.has(name)) entries.set(name, []);
    else if (isShared(name)) entries.delete(name);
  }
}

function isSame(left: readonly Declaration[], right: readonly Declaration[]): boolean {
  const withMembers = (key: string, value: unknown): unknown => {
    const lazy = key === "lazyMembers" ? (value as LazyMembers | undefined) : undefined;
    return lazy ? lazy.names.map((_, index) => lazy.at(index)) : value;
  };
  return JSON.stringify(left, withMembers) === JSON.stringify(right, withMembers);
}

function stringTable(strings: string[]): wire.IStringTable {
  const encoded = strings.map((text) => Buffer.from(text));
  const bounds = Buffer.alloc(4 * (strings.length + 1));
  let end = 0;
  encoded.forEach((bytes, index) => bounds.writeUInt32LE((end += bytes.length), 4 * (index + 1)));
  return { bounds, data: Buffer.concat(encoded) };
}

function encodeNameTable(entries: Entries, encoder: NodeEncoder): Buffer {
  // At most two thirds full, since most lookups are for names that the module lacks.
  const slots = new Array<number>(2 ** Math.ceil(Math.log2(1.5 * entries.size + 1))).fill(0);
  const encoded: Uint8Array[] = [];
  let offset = 0;
  for (const [name, nodes] of entries) {
    const entry = { name: encoder.string(name), declarations: nodes.map((node) => encoder.declaration(node)) };
    let slot = firstSlot(name, slots.length);
    while (slots[slot] !== 0) slot = (slot + 1) % slots.length;
    slots[slot] = offset + 1; // Past the entry's one-byte tag.
    const bytes = wire.NameTable.encode({ entries: [entry] }).finish();
    encoded.push(bytes);
    offset += bytes.length;
  }
  return Buffer.concat([wire.NameTable.encode({ slots }).finish(), ...encoded]);
}
