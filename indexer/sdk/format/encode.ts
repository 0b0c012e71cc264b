import { createHash } from "node:crypto";
import { type CatalogContents, type CatalogDeclaration, filingName } from "./contents.js";
import { writeDeclaration } from "./encode-nodes.js";
import { MessageWriter } from "./message-writer.js";
import {
  CatalogField,
  firstSlot,
  FORMAT_VERSION,
  ImportField,
  NameEntryField,
  NameTableField,
  OriginField,
  StringTableField,
} from "./schema.js";

const DIGEST_LENGTH = 8;

/** The same contents always give the same bytes. */
export function encodeCatalog(contents: CatalogContents): Buffer {
  const strings = new Map<string, number>();
  const topLevel = encodeNameTable(
    contents.declarations.filter((node) => node.kind !== "extension"),
    strings,
  );
  const extensions = encodeNameTable(
    contents.declarations.filter((node) => node.kind === "extension"),
    strings,
  );

  const body = new MessageWriter(strings);
  body.text(CatalogField.Module, contents.name);
  body.number(CatalogField.IsClang, contents.isClang);
  body.message(CatalogField.Origin, contents.origin, (out, origin) => {
    out.text(OriginField.Compiler, origin.compiler);
    out.text(OriginField.Target, origin.target);
    out.text(OriginField.Source, origin.source);
  });
  body.messages(CatalogField.Imports, contents.imports, (out, { name, exported }) => {
    out.text(ImportField.Module, name);
    out.number(ImportField.Exported, exported);
  });
  body.message(CatalogField.Strings, [...strings.keys()], writeStringTable);
  body.bytes(CatalogField.TopLevel, topLevel);
  body.bytes(CatalogField.Extensions, extensions);
  const bodyBytes = body.finish();

  const head = new MessageWriter(strings);
  head.number(CatalogField.FormatVersion, FORMAT_VERSION);
  head.bytes(CatalogField.Digest, createHash("sha256").update(bodyBytes).digest().subarray(0, DIGEST_LENGTH));
  return Buffer.concat([head.finish(), bodyBytes]);
}

function writeStringTable(out: MessageWriter, strings: string[]): void {
  const encoded = strings.map((text) => Buffer.from(text));
  let end = 0;
  out.packedFixed32(StringTableField.Bounds, [0, ...encoded.map((bytes) => (end += bytes.length))]);
  out.bytes(StringTableField.Data, Buffer.concat(encoded));
}

function encodeNameTable(declarations: CatalogDeclaration[], strings: Map<string, number>): Buffer {
  const groups = new Map<string, CatalogDeclaration[]>();
  for (const declaration of declarations) {
    const name = filingName(declaration);
    const group = groups.get(name);
    if (group) group.push(declaration);
    else groups.set(name, [declaration]);
  }

  // At most two thirds full, since most lookups are for names that the module lacks.
  const slots = new Array<number>(2 ** Math.ceil(Math.log2(1.5 * groups.size + 1))).fill(0);
  const entries: Uint8Array[] = [];
  let offset = 0;
  for (const [name, group] of groups) {
    const entry = new MessageWriter(strings);
    entry.message(NameTableField.Entries, group, (out) => {
      out.stringNumber(NameEntryField.Name, name);
      out.messages(NameEntryField.Declarations, group, writeDeclaration);
    });
    let slot = firstSlot(name, slots.length);
    while (slots[slot] !== 0) slot = (slot + 1) % slots.length;
    slots[slot] = offset + 1; // Past the entry's one-byte tag.
    const bytes = entry.finish();
    entries.push(bytes);
    offset += bytes.length;
  }

  const table = new MessageWriter(strings);
  table.packedFixed32(NameTableField.Slots, slots);
  return Buffer.concat([table.finish(), ...entries]);
}
