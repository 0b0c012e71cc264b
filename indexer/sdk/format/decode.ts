import type { SdkModule } from "../../semantics/model/inputs.js";
import type { Declaration, ExtensionDeclaration } from "../../syntax/tree.js";
import type { CatalogHeader, CatalogOrigin } from "./contents.js";
import { readDeclaration } from "./decode-nodes.js";
import { MessageReader } from "./message-reader.js";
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

const NO_DECLARATIONS: readonly Declaration[] = [];

/** A module read from a catalog's bytes. Opening it reads only the header; the rest is decoded by name. */
export class CatalogModule implements SdkModule, CatalogHeader {
  readonly name: string;
  readonly isClang: boolean;
  readonly origin: CatalogOrigin;
  readonly imports: CatalogHeader["imports"];
  private readonly topLevelTable: NameTable;
  private readonly extensionTable: NameTable;

  constructor(bytes: Buffer) {
    const input = new MessageReader(bytes);
    const version = input.number(CatalogField.FormatVersion);
    if (version === 0) throw new Error("it is not a catalog");
    if (version !== FORMAT_VERSION) throw new Error(`its format is version ${version}, not ${FORMAT_VERSION}`);
    input.skip(CatalogField.Digest);
    this.name = input.text(CatalogField.Module);
    this.isClang = input.flag(CatalogField.IsClang);
    this.origin = present(input.message(CatalogField.Origin, readOrigin));
    this.imports = input.messages(CatalogField.Imports, () => ({
      name: input.text(ImportField.Module),
      exported: input.flag(ImportField.Exported),
    }));
    input.message(CatalogField.Strings, () => {
      const bounds = present(input.message(StringTableField.Bounds, () => input.position));
      input.useStringTable(bounds, present(input.message(StringTableField.Data, () => input.position)));
    });
    this.topLevelTable = present(input.message(CatalogField.TopLevel, () => new NameTable(input)));
    this.extensionTable = present(input.message(CatalogField.Extensions, () => new NameTable(input)));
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

class NameTable {
  private readonly slotsOffset: number;
  private readonly entriesOffset: number;
  private readonly slotCount: number;
  private readonly decoded = new Map<string, readonly Declaration[]>();
  private allNames: string[] | undefined;

  /** `input` is at the start of the table's fields. */
  constructor(private readonly input: MessageReader) {
    this.slotsOffset = present(input.message(NameTableField.Slots, () => input.position));
    this.entriesOffset = input.position;
    this.slotCount = (this.entriesOffset - this.slotsOffset) / 4;
  }

  find(name: string): readonly Declaration[] {
    const known = this.decoded.get(name);
    if (known) return known;
    for (let slot = firstSlot(name, this.slotCount); ; slot = (slot + 1) % this.slotCount) {
      const distance = this.slotAt(slot);
      if (distance === 0) return NO_DECLARATIONS;
      const offset = this.entriesOffset + distance;
      if (this.input.messageAt(offset, readEntryName) !== name) continue;
      const declarations = this.input.messageAt(offset, readEntryDeclarations);
      this.decoded.set(name, declarations);
      return declarations;
    }
  }

  /** In source order. */
  names(): readonly string[] {
    return (this.allNames ??= Array.from({ length: this.slotCount }, (_, slot) => this.slotAt(slot))
      .filter((distance) => distance !== 0)
      .sort((a, b) => a - b)
      .map((distance) => this.input.messageAt(this.entriesOffset + distance, readEntryName)));
  }

  private slotAt(slot: number): number {
    return this.input.fixed32At(this.slotsOffset + 4 * slot);
  }
}

function readOrigin(input: MessageReader): CatalogOrigin {
  return {
    compiler: input.text(OriginField.Compiler),
    target: input.text(OriginField.Target),
    source: input.text(OriginField.Source),
  };
}

function readEntryName(input: MessageReader): string {
  return input.string(NameEntryField.Name) ?? "";
}

function readEntryDeclarations(input: MessageReader): Declaration[] {
  input.number(NameEntryField.Name);
  return input.messages(NameEntryField.Declarations, readDeclaration);
}

function present<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error("it is cut short");
  return value;
}
