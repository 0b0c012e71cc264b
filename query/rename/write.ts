/** Applies a plan to the files on disk: to all of them or to none, and to no byte but those of the edits. */
import {
  accessSync,
  chmodSync,
  constants,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { randomUUID } from "node:crypto";
import { dirname, join } from "node:path";
import { decodeSource } from "../../indexer/project/source-text.js";
import { locate } from "../../indexer/schedule/freshness.js";
import type { FileEdits, RenamePlan, TextEdit } from "./plan.js";

interface Rewrite {
  path: string;
  file: string;
  before: Buffer;
  after: Buffer;
  /** Where the new content waits. A file with several hard links has none, since it must be written in place. */
  staged: string | undefined;
}

export function writeRename(root: string, { files }: Pick<RenamePlan, "files">): void {
  const rewrites = files.map((edits) => explained(edits.path, () => rewriteOf(root, edits)));
  const begun: Rewrite[] = [];
  try {
    for (const rewrite of rewrites) explained(rewrite.path, () => stage(rewrite));
    for (const rewrite of rewrites) {
      const { path, file, after, staged } = rewrite;
      begun.push(rewrite);
      explained(path, () => (staged ? renameSync(staged, file) : writeFileSync(file, after)));
    }
  } catch (error) {
    for (const { file, before } of begun) if (!readFileSync(file).equals(before)) writeFileSync(file, before);
    throw error;
  } finally {
    for (const { staged } of rewrites) if (staged) rmSync(staged, { force: true });
  }
}

function explained<Result>(path: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new Error(`cannot write ${path}: ${code ?? message}; no file was changed`, { cause: error });
  }
}

function rewriteOf(root: string, { path, original, edits }: FileEdits): Rewrite {
  const file = realpathSync.native(locate(root, path));
  const before = readFileSync(file);
  if (decodeSource(before).text !== original) throw new Error("it is not the text that the edits were planned for");
  accessSync(file, constants.W_OK);
  const staged = statSync(file).nlink > 1 ? undefined : join(dirname(file), `.swiftdex-${randomUUID()}.tmp`);
  return { path, file, before, after: withEdits(before, original, edits), staged };
}

function stage({ file, after, staged }: Rewrite): void {
  if (!staged) return;
  writeFileSync(staged, after, { flag: "wx", mode: 0o600 });
  chmodSync(staged, statSync(file).mode);
}

/** `text` is what the bytes were read as. */
function withEdits(bytes: Buffer, text: string, edits: readonly TextEdit[]): Buffer {
  const { encode, offsetOf } = utf16Layout(bytes, text) ?? utf8Layout(bytes, text);
  const parts: Buffer[] = [];
  let copied = 0;
  for (const { pos, end, text: inserted } of edits) {
    parts.push(bytes.subarray(copied, offsetOf(pos)), encode(inserted));
    copied = offsetOf(end);
  }
  return Buffer.concat([...parts, bytes.subarray(copied)]);
}

interface Layout {
  encode: (text: string) => Buffer;
  /** The byte offset of a position. Positions must come in order. */
  offsetOf: (pos: number) => number;
}

function utf16Layout(bytes: Buffer, text: string): Layout | undefined {
  const end = bytes.length & ~1;
  const start = end - text.length * 2;
  const encode = [
    (part: string): Buffer => Buffer.from(part, "utf16le"),
    (part: string): Buffer => Buffer.from(part, "utf16le").swap16(),
  ].find((each) => start >= 0 && each(text).equals(bytes.subarray(start, end)));
  return encode && { encode, offsetOf: (pos) => start + pos * 2 };
}

/** A character that is not there as UTF-8 was read from one stray byte. */
function utf8Layout(bytes: Buffer, text: string): Layout {
  let [at, offset] = [0, bytes.toString("utf8", 0, 3) === "\ufeff" ? 3 : 0];
  const offsetOf = (pos: number): number => {
    while (at < pos) {
      const character = String.fromCodePoint(text.codePointAt(at)!);
      const length = Buffer.byteLength(character);
      offset += length > 1 && bytes.toString("utf8", offset, offset + length) === character ? length : 1;
      at += character.length;
    }
    return offset;
  };
  return { encode: (part) => Buffer.from(part), offsetOf };
}
