import { viewOf } from "../../../store/values.js";
import protobuf from "protobufjs/minimal.js";
import { swiftdex } from "../../../proto/generated/catalog.js";
import type { SdkModule } from "../../semantics/model/inputs.js";
import type { Declaration, ExtensionDeclaration } from "../../syntax/tree.js";
import type { CatalogHeader, CatalogOrigin } from "./contents.js";
import { NodeDecoder } from "./decode-nodes.js";
import { firstSlot, FORMAT_VERSION } from "./schema.js";

import wire = swiftdex.catalog;

const NO_DECLARATIONS: readonly Declaration[] = [];
const VERSION_TAG = 8;

/** A module read from a catalog's bytes. Opening it reads only the header; the rest is decoded by name. */
export class CatalogModule implements SdkModule, CatalogHeader {
  readonly name: string;
  readonly isClang: boolean;
  readonly origin: CatalogOrigin;
  readonly imports: CatalogHeader["imports"];
  readonly digest: Buffer;
  private readonly topLevelTable: NameTable;
  private readonly extensionTable: NameTable;

  /** `openBase` gives the catalog whose differences this one holds, if it is of that kind. */
  constructor(bytes: Buffer, openBase?: () => CatalogModule) {
    if (bytes[0] !== VERSION_TAG || !bytes[1]) throw new Error("it is not a catalog");
    if (bytes[1] > FORMAT_VERSION)
      throw new Error(`its format is version ${bytes[1]}, and swiftdex reads 1 to ${FORMAT_VERSION}`);
    const { module, isClang, origin, imports, digest, baseDigest, strings, topLevel, extensions } =
      wire.Catalog.decode(bytes);
    if (!origin || !strings?.bounds || !topLevel.length || !extensions.length) throw new Error("it is cut short");
    this.name = module;
    this.isClang = isClang;
    this.origin = { compiler: origin.compiler ?? "", target: origin.target ?? "", source: origin.source ?? "" };
    this.imports = imports.map((each) => ({ name: each.module ?? "", exported: !!each.exported }));
    this.digest = asBuffer(digest);
    const base = baseDigest.length ? openBase?.() : undefined;
    if (baseDigest.length && !base?.digest.equals(baseDigest))
      throw new Error("it holds the differences from another catalog than the one in the folder above");
    const decoder = new NodeDecoder(viewOf(asBuffer(strings.bounds)), asBuffer(strings.data));
    this.topLevelTable = new NameTable(asBuffer(topLevel), decoder, base?.topLevelTable);
    this.extensionTable = new NameTable(asBuffer(extensions), decoder, base?.extensionTable);
  }

  topLevel(name: string): readonly Declaration[] {
    return this.topLevelTable.find(name);
  }

  topLevelNames(): readonly string[] {
    return this.topLevelTable.names();
  }

  extensions(typeName: string): readonly ExtensionDeclaration[] {
    return this.extensionTable.find(typeName) as readonly ExtensionDeclaration[];
  }

  extendedTypeNames(): readonly string[] {
    return this.extensionTable.names();
  }
}

/** The generated decoder would decode every entry, so this goes to one by its offset. */
class NameTable {
  private readonly slots: DataView;
  private readonly entriesOffset: number;
  private readonly slotCount: number;
  private readonly reader: protobuf.Reader;
  private readonly decoded = new Map<string, readonly Declaration[]>();
  private allNames: string[] | undefined;

  constructor(
    bytes: Buffer,
    private readonly decoder: NodeDecoder,
    private readonly base: NameTable | undefined,
  ) {
    this.reader = protobuf.Reader.create(bytes);
    this.reader.uint32(); // The tag of `slots`.
    this.slots = viewOf(this.reader.bytes());
    this.entriesOffset = this.reader.pos;
    this.slotCount = this.slots.byteLength / 4;
  }

  find(name: string): readonly Declaration[] {
    const known = this.decoded.get(name);
    if (known) return known;
    for (let slot = firstSlot(name, this.slotCount); ; slot = (slot + 1) % this.slotCount) {
      const distance = this.distanceAt(slot);
      if (distance === 0) return this.base?.find(name) ?? NO_DECLARATIONS;
      if (this.headAt(distance).name !== name) continue;
      this.reader.pos = this.entriesOffset + distance;
      const entry = wire.NameEntry.decode(this.reader, this.reader.uint32());
      const declarations = entry.declarations.map((message) => this.decoder.declaration(message));
      this.decoded.set(name, declarations);
      return declarations;
    }
  }

  /** In source order; those that the base lacks come after its own. */
  names(): readonly string[] {
    if (this.allNames) return this.allNames;
    const names = new Set(this.base?.names());
    const distances = Array.from({ length: this.slotCount }, (_, slot) => this.distanceAt(slot)).filter(Boolean);
    for (const { name, isEmpty } of distances.sort((a, b) => a - b).map((distance) => this.headAt(distance))) {
      if (isEmpty) names.delete(name);
      else names.add(name);
    }
    return (this.allNames = [...names]);
  }

  private distanceAt(slot: number): number {
    return this.slots.getUint32(4 * slot, true);
  }

  /** An entry starts with its name. */
  private headAt(distance: number): { name: string; isEmpty: boolean } {
    const { reader } = this;
    reader.pos = this.entriesOffset + distance;
    const end = reader.uint32() + reader.pos;
    reader.uint32(); // The tag of `name`.
    return { name: this.decoder.string(reader.uint32()) ?? "", isEmpty: reader.pos === end };
  }
}

/** An absent field of bytes is an empty array. */
function asBuffer(bytes: Uint8Array | null | undefined): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes ?? []);
}
