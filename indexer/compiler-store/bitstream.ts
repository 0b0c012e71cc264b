/** Reads LLVM's bitstream container, as its "Bitcode File Format" page describes it. */

/** The bytes are not what the format allows. */
export class FormatError extends Error {}

/** `operands` is valid only during the call. Values above 2^53 lose their low bits. */
export type RecordVisitor = (block: number, code: number, operands: readonly number[], blob: Buffer) => void;

export enum Builtin {
  EndBlock = 0,
  EnterBlock = 1,
  DefineAbbreviation = 2,
  Unabbreviated = 3,
  FirstDefined = 4,
}

export enum Encoding {
  Literal = 0,
  Fixed = 1,
  Variable = 2,
  Array = 3,
  Char6 = 4,
  Blob = 5,
}

interface Operand {
  encoding: Encoding;
  /** A literal's value, or a field's width. */
  value: number;
}

type Abbreviation = readonly Operand[];

const MAGIC_BYTES = 4;
export const TOP_LEVEL_WIDTH = 2;
const BLOCK_INFO = 0;
const SET_BLOCK = 1;
const MAX_WIDTH = 32;
const MAX_DEPTH = 8;
/** Literal operands take no bits, so without a limit a small file could stand for billions of them. */
const MAX_ABBREVIATION_LENGTH = 64;
const CHAR6 = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._";
const NO_BLOB = Buffer.alloc(0);

/** Visits every record after the magic number. Its time and memory are linear in the input, whatever that holds. */
export function readBitstream(bytes: Buffer, visit: RecordVisitor): void {
  new BitstreamReader(bytes, visit).readAll();
}

class BitstreamReader {
  /** Both in bits. */
  private position = MAGIC_BYTES * 8;
  private readonly end: number;
  /** The abbreviations that the block of block information gives to each kind of block. */
  private readonly shared = new Map<number, Abbreviation[]>();

  constructor(
    private readonly bytes: Buffer,
    private readonly visit: RecordVisitor,
  ) {
    this.end = bytes.length * 8;
    if (this.end > 0x7fffffff) throw new FormatError("it is too large");
  }

  readAll(): void {
    while (this.position < this.end) {
      if (this.fixed(TOP_LEVEL_WIDTH) !== Builtin.EnterBlock) throw new FormatError("it has data outside any block");
      this.block(1);
    }
  }

  private block(depth: number): void {
    const id = this.variable(8);
    const width = this.variable(4);
    this.align();
    const blockEnd = this.fixed(32) * 32 + this.position;
    if (blockEnd > this.end) throw truncated();
    if (width < TOP_LEVEL_WIDTH || width > MAX_WIDTH || depth > MAX_DEPTH) throw malformed("a block");

    const inherited = this.shared.get(id) ?? [];
    const inheritedCount = inherited.length;
    let defined: Abbreviation[] = [];
    for (let entry: number; (entry = this.fixed(width)) !== Builtin.EndBlock;) {
      if (entry === Builtin.EnterBlock) this.block(depth + 1);
      else if (entry === Builtin.DefineAbbreviation) defined.push(this.abbreviation());
      else if (entry === Builtin.Unabbreviated) {
        const code = this.variable(6);
        const operands = Array.from({ length: this.count(6) }, () => this.variable(6));
        if (id !== BLOCK_INFO) this.visit(id, code, operands, NO_BLOB);
        else if (code === SET_BLOCK) this.shared.set(operands[0], (defined = this.shared.get(operands[0]) ?? []));
      } else {
        const index = entry - Builtin.FirstDefined;
        const abbreviation = index < inheritedCount ? inherited[index] : defined[index - inheritedCount];
        if (!abbreviation) throw malformed("a record");
        this.abbreviated(id, abbreviation);
      }
    }
    this.align();
    if (this.position !== blockEnd) throw new FormatError("a block does not end where it says");
  }

  private abbreviation(): Abbreviation {
    const length = this.variable(5);
    if (length < 1 || length > MAX_ABBREVIATION_LENGTH) throw malformed("an abbreviation");
    const operands = Array.from({ length }, (): Operand => {
      if (this.fixed(1)) return { encoding: Encoding.Literal, value: this.variable(8) };
      const encoding: Encoding = this.fixed(3);
      if (encoding < Encoding.Fixed || encoding > Encoding.Blob) throw malformed("an abbreviation");
      if (encoding > Encoding.Variable) return { encoding, value: 0 };
      const width = this.variable(5);
      if (width > MAX_WIDTH * (encoding === Encoding.Fixed ? 2 : 1)) throw malformed("an abbreviation");
      return width === 0 ? { encoding: Encoding.Literal, value: 0 } : { encoding, value: width };
    });
    const isPlaced = ({ encoding }: Operand, index: number): boolean =>
      encoding === Encoding.Array
        ? index > 0 && index === length - 2 && isElement(operands[length - 1])
        : encoding !== Encoding.Blob || (index > 0 && index === length - 1);
    if (!operands.every(isPlaced)) throw malformed("an abbreviation");
    return operands;
  }

  private abbreviated(block: number, abbreviation: Abbreviation): void {
    const code = this.scalar(abbreviation[0]);
    const operands: number[] = [];
    let blob: Buffer = NO_BLOB;
    for (let i = 1; i < abbreviation.length; i++) {
      const operand = abbreviation[i];
      if (operand.encoding === Encoding.Array) {
        const element = abbreviation[++i];
        for (let left = this.count(1); left > 0; left--) operands.push(this.scalar(element));
      } else if (operand.encoding === Encoding.Blob) blob = this.blob();
      else operands.push(this.scalar(operand));
    }
    this.visit(block, code, operands, blob);
  }

  private scalar({ encoding, value }: Operand): number {
    if (encoding === Encoding.Variable) return this.variable(value);
    if (encoding === Encoding.Fixed) return this.fixed(value);
    return encoding === Encoding.Char6 ? CHAR6.charCodeAt(this.fixed(6)) : value;
  }

  private blob(): Buffer {
    const length = this.count(8);
    this.align();
    const start = this.position / 8;
    this.position += length * 8;
    if (this.position > this.end) throw truncated();
    this.align();
    return this.bytes.subarray(start, start + length);
  }

  /** The number of items that follow, each of at least this many bits. */
  private count(bits: number): number {
    const count = this.variable(6);
    if (count * bits > this.end - this.position) throw truncated();
    return count;
  }

  private fixed(width: number): number {
    if (width > 24) return this.fixed(24) + this.fixed(width - 24) * 2 ** 24;
    const { bytes, position } = this;
    if ((this.position += width) > this.end) throw truncated();
    const at = position >> 3;
    let word = bytes[at];
    for (let have = 8, needed = width + (position & 7); have < needed; have += 8)
      word |= bytes[at + (have >> 3)] << have;
    return (word >>> (position & 7)) & ((1 << width) - 1);
  }

  private variable(width: number): number {
    const more = (1 << (width - 1)) >>> 0;
    let chunk = this.fixed(width);
    if (chunk < more) return chunk;
    let value = chunk - more;
    for (let scale = more, bits = width - 1; bits <= 64; scale *= more, bits += Math.max(width - 1, 1)) {
      chunk = this.fixed(width);
      if (chunk < more) return value + chunk * scale;
      value += (chunk - more) * scale;
    }
    throw malformed("a number");
  }

  private align(): void {
    this.position = Math.ceil(this.position / 32) * 32;
  }
}

function isElement({ encoding }: Operand): boolean {
  return encoding === Encoding.Fixed || encoding === Encoding.Variable || encoding === Encoding.Char6;
}

function truncated(): FormatError {
  return new FormatError("it is truncated");
}

export function malformed(what: string): FormatError {
  return new FormatError(`${what} in it is malformed`);
}
