import { Char } from "./characters.js";

/** UTF-8 offsets are kept for every 2^6th code unit, so a column costs the same on a line of any length. */
const STRIDE_BITS = 6;

function utf8Length(code: number): number {
  if (code < 0x80) return 1;
  // Each half of a surrogate pair has two of its four bytes.
  return code < 0x800 || (code >= 0xd800 && code <= 0xdfff) ? 2 : 3;
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  if (!text.includes("\r")) {
    for (let i = text.indexOf("\n"); i >= 0; i = text.indexOf("\n", i + 1)) starts.push(i + 1);
    return starts;
  }
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === Char.LineFeed || (code === Char.Return && text.charCodeAt(i + 1) !== Char.LineFeed))
      starts.push(i + 1);
  }
  return starts;
}

/** Converts between UTF-16 offsets and the compiler's places: lines from 1, and columns from 1 in UTF-8 bytes. */
export class LineTable {
  private readonly starts: number[];
  /** The lines that hold a character that is not ASCII. */
  private readonly wideLines = new Set<number>();
  private strideBytes: Uint32Array | undefined;
  /** Positions mostly come in order, so the last answer is tried first. */
  private lastIndex = 0;

  constructor(private readonly text: string) {
    this.starts = findLineStarts(text);
    const wide = /[^\0-\x7f][^\n\r]*/g;
    for (let match = wide.exec(text); match !== null; match = wide.exec(text))
      this.wideLines.add(this.line(match.index));
  }

  get lineCount(): number {
    return this.starts.length;
  }

  line(pos: number): number {
    const { starts } = this;
    let low = this.lastIndex;
    if (starts[low] <= pos && (low + 1 === starts.length || pos < starts[low + 1])) return low + 1;
    if (starts[low] <= pos && low + 2 < starts.length && pos < starts[low + 2]) return (this.lastIndex = low + 1) + 1;
    low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= pos) low = middle;
      else high = middle - 1;
    }
    this.lastIndex = low;
    return low + 1;
  }

  column(pos: number, line = this.line(pos)): number {
    const start = this.starts[line - 1];
    if (!this.wideLines.has(line)) return pos - start + 1;
    if (pos - start < 2 << STRIDE_BITS) return this.bytesBetween(start, pos) + 1;
    return this.byteOffset(pos) - this.byteOffset(start) + 1;
  }

  /** A place outside the text or past the end of its line gives the nearest offset. */
  offset(line: number, column: number): number {
    const { starts, text } = this;
    if (line > starts.length) return text.length;
    let pos = starts[Math.max(line, 1) - 1];
    for (let bytes = 1; bytes < column && pos < text.length; pos++) {
      const code = text.charCodeAt(pos);
      if (code === Char.LineFeed || code === Char.Return) break;
      bytes += utf8Length(code);
    }
    return pos;
  }

  private bytesBetween(start: number, end: number): number {
    let bytes = 0;
    for (let i = start; i < end; i++) bytes += utf8Length(this.text.charCodeAt(i));
    return bytes;
  }

  private byteOffset(pos: number): number {
    const stride = pos >> STRIDE_BITS;
    this.strideBytes ??= this.measureStrides();
    return this.strideBytes[stride] + this.bytesBetween(stride << STRIDE_BITS, pos);
  }

  private measureStrides(): Uint32Array {
    const offsets = new Uint32Array((this.text.length >> STRIDE_BITS) + 1);
    for (let i = 1; i < offsets.length; i++) {
      offsets[i] = offsets[i - 1] + this.bytesBetween((i - 1) << STRIDE_BITS, i << STRIDE_BITS);
    }
    return offsets;
  }
}
