import { Buffer } from "node:buffer";

/** Scans look this far past the last character, and find zeros. */
const PADDING = 4;
const MINIMUM_CAPACITY = 1 << 16;

/** A text's UTF-16 code units at their own offsets. A typed array is read much faster than a string. */
export class CodeBuffer {
  private static spare: CodeBuffer | undefined;

  readonly codes: Uint16Array;
  private readonly bytes: Buffer;

  private constructor(capacity: number) {
    this.codes = new Uint16Array(capacity);
    this.bytes = Buffer.from(this.codes.buffer);
  }

  /** Only the codes from `start` to `end` are valid. */
  static acquire(text: string, start: number, end: number): CodeBuffer {
    let buffer = CodeBuffer.spare;
    CodeBuffer.spare = undefined;
    if (buffer === undefined || buffer.codes.length < end + PADDING) {
      buffer = new CodeBuffer(Math.max(MINIMUM_CAPACITY, 2 * end + PADDING));
    }
    buffer.bytes.write(text.slice(start, end), start * 2, "utf16le");
    for (let i = 0; i < PADDING; i++) buffer.codes[end + i] = 0;
    return buffer;
  }

  release(): void {
    CodeBuffer.spare = this;
  }
}
