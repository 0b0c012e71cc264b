import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { resolve } from "node:path";
import { decodeSource } from "../../indexer/project/source-text.js";

const LINE_FEED = 10;
const RETURN = 13;

/** The lines of the project's files, read as they are asked for. It is quickest in order of path and line. */
export class SourceLines {
  /** One buffer for every file, since the references to one symbol can lie in megabytes of source. */
  private buffer = Buffer.alloc(0);
  private path: string | undefined;
  /** UTF-8, with lines that end in LF. */
  private bytes: Buffer = this.buffer;
  private lineNumber = 1;
  private lineStart = 0;

  constructor(
    private readonly root: string,
    private readonly unsavedText: (path: string) => string | undefined,
  ) {}

  /** Empty if there is no such line. */
  line(path: string, line: number): string {
    if (path !== this.path || line < this.lineNumber) [this.lineNumber, this.lineStart] = [1, 0];
    if (path !== this.path) [this.path, this.bytes] = [path, this.load(path)];
    const { bytes } = this;
    for (; this.lineNumber < line; this.lineNumber++) this.lineStart = lineEnd(bytes, this.lineStart) + 1;
    const end = lineEnd(bytes, this.lineStart);
    const text = bytes.toString("utf8", this.lineStart, end);
    return /^\ufeff|\ufffd/.test(text) ? decodeSource(bytes.subarray(this.lineStart, end)).text : text;
  }

  private load(path: string): Buffer {
    const unsaved = this.unsavedText(path);
    const bytes = unsaved === undefined ? this.read(path) : Buffer.from(unsaved);
    // UTF-16 has a zero in each line break.
    if (!bytes.includes(RETURN) && !bytes.includes(0)) return bytes;
    return Buffer.from(decodeSource(bytes).text.replace(/\r\n?/g, "\n"));
  }

  private read(path: string): Buffer {
    let descriptor: number | undefined;
    try {
      descriptor = openSync(resolve(this.root, path), "r");
      const { size } = fstatSync(descriptor);
      if (size > this.buffer.length) this.buffer = Buffer.allocUnsafeSlow(size * 2);
      return this.buffer.subarray(0, readSync(descriptor, this.buffer, 0, size, 0));
    } catch {
      // An index that was not updated may name a file that is gone.
      return Buffer.alloc(0);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }
}

/** The typed array's own search, which `Buffer` wraps at a cost that shows over 100,000 lines. */
function lineEnd(bytes: Buffer, start: number): number {
  const end = Uint8Array.prototype.indexOf.call(bytes, LINE_FEED, start);
  return end < 0 ? bytes.length : end;
}
