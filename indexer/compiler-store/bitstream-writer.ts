/** Writes LLVM's bitstream container, as its "Bitcode File Format" page describes it. */
import { Builtin, Encoding, TOP_LEVEL_WIDTH } from "./bitstream.js";

/** A kind of record: its code, how many numbers it has, and what follows them. */
export interface Layout {
  code: number;
  fields: number;
  tail?: "array" | "blob";
}

/** Room for the four built-in abbreviations and four of the block's own. */
const BLOCK_WIDTH = 3;
const CHUNK = 8;

export class BitstreamWriter {
  /** In bits. */
  position = 0;
  private bytes = Buffer.alloc(4096);
  private layouts: readonly Layout[] = [];

  constructor(magic: string) {
    for (const byte of Buffer.from(magic, "latin1")) this.fixed(byte, 8);
  }

  /** Blocks do not nest. The abbreviations come first, since libIndexStore reads them before it jumps to a record. */
  block(id: number, layouts: readonly Layout[], fill: () => void): void {
    this.fixed(Builtin.EnterBlock, TOP_LEVEL_WIDTH);
    this.variable(id, 8);
    this.variable(BLOCK_WIDTH, 4);
    this.align();
    const lengthAt = this.position / 8;
    this.reserve(4);
    this.position += 32;
    this.layouts = layouts;
    for (const layout of layouts) this.abbreviation(layout);
    fill();
    this.fixed(Builtin.EndBlock, BLOCK_WIDTH);
    this.align();
    this.bytes.writeUInt32LE((this.position / 8 - lengthAt) / 4 - 1, lengthAt);
  }

  /** The numbers past the layout's fields are its array. */
  record(layout: Layout, numbers: readonly number[], blob?: Uint8Array): void {
    this.fixed(Builtin.FirstDefined + this.layouts.indexOf(layout), BLOCK_WIDTH);
    for (let i = 0; i < layout.fields; i++) this.variable(numbers[i], CHUNK);
    if (layout.tail === "array") this.variable(numbers.length - layout.fields, 6);
    for (let i = layout.fields; i < numbers.length; i++) this.variable(numbers[i], CHUNK);
    if (!blob) return;
    this.variable(blob.length, 6);
    this.align();
    this.reserve(blob.length);
    this.bytes.set(blob, this.position / 8);
    this.position += blob.length * 8;
    this.align();
  }

  finish(): Buffer {
    return this.bytes.subarray(0, this.position / 8);
  }

  private abbreviation({ code, fields, tail }: Layout): void {
    const encoded = (encoding: Encoding): void => {
      this.fixed(0, 1);
      this.fixed(encoding, 3);
      if (encoding === Encoding.Variable) this.variable(CHUNK, 5);
    };
    const rest = { array: [Encoding.Array, Encoding.Variable], blob: [Encoding.Blob], none: [] }[tail ?? "none"];
    this.fixed(Builtin.DefineAbbreviation, BLOCK_WIDTH);
    this.variable(1 + fields + rest.length, 5);
    this.fixed(1, 1);
    this.variable(code, 8);
    for (let i = 0; i < fields; i++) encoded(Encoding.Variable);
    rest.forEach(encoded);
  }

  /** At most 8 bits. */
  private fixed(value: number, width: number): void {
    this.reserve(2);
    const at = this.position >>> 3;
    const shifted = value << (this.position & 7);
    this.bytes[at] |= shifted;
    this.bytes[at + 1] |= shifted >> 8;
    this.position += width;
  }

  private variable(value: number, width: number): void {
    const more = 1 << (width - 1);
    for (; value >= more; value >>>= width - 1) this.fixed((value & (more - 1)) | more, width);
    this.fixed(value, width);
  }

  private align(): void {
    this.position = Math.ceil(this.position / 32) * 32;
  }

  /** With room to align afterwards. */
  private reserve(count: number): void {
    const needed = (this.position >>> 3) + count + 8;
    if (needed > this.bytes.length) this.bytes = Buffer.concat([this.bytes], needed * 2);
  }
}
