import { Buffer, isUtf8 } from "node:buffer";

export interface DecodedSource {
  /** Without a byte order mark. */
  text: string;
  /** Does not name the file. */
  warning: string | undefined;
}

/** The characters of bytes 0x80 to 0x9f, where Windows-1252 differs from Latin-1. Node 20 decodes them as Latin-1. */
const WINDOWS_1252_HIGH = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const SAMPLE_BYTES = 256;

/** Reads UTF-8 or UTF-16, with or without a byte order mark. A byte that is not UTF-8 is read as Windows-1252. */
export function decodeSource(bytes: Uint8Array): DecodedSource {
  let buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const byteOrder = utf16ByteOrder(buffer);
  if (byteOrder !== undefined) return decodeUtf16(buffer, byteOrder);
  if (buffer[0] === 0xef && buffer[1] === 0xbb && buffer[2] === 0xbf) buffer = buffer.subarray(3);
  return isUtf8(buffer) ? { text: buffer.toString("utf8"), warning: undefined } : decodeMixed(buffer);
}

/** Without a mark, UTF-16 shows in the zero half of each ASCII character. */
function utf16ByteOrder(bytes: Buffer): "little" | "big" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "little";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "big";
  const length = Math.min(bytes.length, SAMPLE_BYTES);
  const zeros = [0, 0];
  for (let i = 0; i < length; i++) if (bytes[i] === 0) zeros[i & 1]++;
  if (Math.abs(zeros[0] - zeros[1]) * 4 <= length) return undefined;
  return zeros[1] > zeros[0] ? "little" : "big";
}

function decodeUtf16(bytes: Buffer, byteOrder: "little" | "big"): DecodedSource {
  const whole = bytes.subarray(0, bytes.length & ~1);
  const text = (byteOrder === "big" ? Buffer.from(whole).swap16() : whole).toString("utf16le");
  return {
    text: text.startsWith("\ufeff") ? text.slice(1) : text,
    warning: whole.length < bytes.length ? "the UTF-16 text ends in half a character" : undefined,
  };
}

function decodeMixed(bytes: Buffer): DecodedSource {
  let text = "";
  let copied = 0;
  let firstLine: number | undefined;
  for (let i = 0; i < bytes.length; i++) {
    const byte = bytes[i];
    if (byte < 0x80) continue;
    const length = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2;
    if (isUtf8(bytes.subarray(i, i + length))) {
      i += length - 1;
      continue;
    }
    text += bytes.toString("utf8", copied, i) + (WINDOWS_1252_HIGH[byte - 0x80] ?? String.fromCharCode(byte));
    firstLine ??= text.split(/\r\n?|\n/).length;
    copied = i + 1;
  }
  return {
    text: text + bytes.toString("utf8", copied),
    warning: `not valid UTF-8 (first on line ${firstLine}); the stray bytes were read as Windows-1252`,
  };
}
