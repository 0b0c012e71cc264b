import { readFileSync } from "node:fs";
import type { Project } from "../project/model.js";
import { locate } from "./freshness.js";
import { digestOf, type SourceSet } from "./source-set.js";

/** The project's source files at one moment, as plain data that can be sent to a worker. */
export interface SourceTexts {
  project: Project;
  /** By path, for each file that can be read. */
  digests: Map<string, string>;
  /** The files that are already in memory. The others are read when they are needed. */
  contents: Map<string, Uint8Array>;
}

export function textsOf({ project, entries }: SourceSet, contents: Map<string, Uint8Array>): SourceTexts {
  const digests = new Map<string, string>();
  for (const path of project.modules.flatMap((module) => module.files)) {
    const digest = entries.get(path)?.digest;
    if (digest) digests.set(path, digest);
  }
  return { project, digests, contents };
}

/** `isCurrent` is false if the file has changed or gone since its digest was taken. */
export function readContent(texts: SourceTexts, path: string): { bytes: Uint8Array; isCurrent: boolean } {
  const held = texts.contents.get(path);
  if (held) return { bytes: held, isCurrent: true };
  try {
    const bytes = readFileSync(locate(texts.project.root, path));
    return { bytes, isCurrent: digestOf(bytes) === texts.digests.get(path) };
  } catch {
    return { bytes: new Uint8Array(), isCurrent: false };
  }
}

/** Moves the contents into memory that workers share instead of copying. */
export function shareContents({ contents }: SourceTexts): void {
  let end = 0;
  for (const bytes of contents.values()) end += bytes.length;
  const shared = new Uint8Array(new SharedArrayBuffer(end));
  for (const [path, bytes] of contents) {
    shared.set(bytes, end - bytes.length);
    contents.set(path, shared.subarray(end - bytes.length, end));
    end -= bytes.length;
  }
}
