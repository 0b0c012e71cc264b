import { BitstreamWriter } from "./bitstream-writer.js";
import { FormatError, malformed, readBitstream, type RecordVisitor } from "./bitstream.js";

export const STORE_VERSION = 5;

const VERSION_BLOCK = 8;

/** Reads what unit files and record files share: a magic number, then a block that holds the version. */
export function readContainer(bytes: Buffer, magic: "IDXU" | "IDXR", visit: RecordVisitor): void {
  const start = bytes.toString("latin1", 0, magic.length + 1);
  if (start === `C${magic}`) throw new FormatError("it is compressed; build without index store compression");
  if (bytes.length <= magic.length) throw new FormatError("it is truncated");
  if (!start.startsWith(magic))
    throw new FormatError(`it does not begin with ${magic}, so it is damaged or has an unknown compression`);
  let hasVersion = false;
  readBitstream(bytes, (block, code, operands, blob) => {
    if (block === VERSION_BLOCK) {
      if (operands[0] !== STORE_VERSION)
        throw new FormatError(`it has version ${operands[0]}, and swiftdex reads ${STORE_VERSION}`);
      hasVersion = true;
    } else if (hasVersion) visit(block, code, operands, blob);
    else throw new FormatError("it states no version");
  });
}

export function startContainer(magic: "IDXU" | "IDXR"): BitstreamWriter {
  const out = new BitstreamWriter(magic);
  const version = { code: 0, fields: 1 };
  out.block(VERSION_BLOCK, [version], () => out.record(version, [STORE_VERSION]));
  return out;
}

export function textIn(blob: Buffer, start: number, length: number): string {
  if (!(start + length <= blob.length)) throw malformed("a name");
  return blob.toString("utf8", start, start + length);
}
