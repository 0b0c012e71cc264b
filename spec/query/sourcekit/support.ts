import assert from "node:assert/strict";
import { join } from "node:path";
import { SourceKit } from "../../../query/sourcekit/service.js";
import { type Files, scratchFolder, withIndex } from "../../support/scratch.js";
import type { Json } from "./fixtures.js";

/** Sends the request of this name, with `key.` before each of the keys. */
export type Ask = (name: string, keys?: Json) => Promise<Json>;

export function serviceWithoutProject(): SourceKit {
  return new SourceKit(() => assert.fail("the request needs no project"));
}

export function asking(service: SourceKit, shared: Json = {}): Ask {
  return (name, keys) => {
    const entries = Object.entries({ request: `source.request.${name}`, ...shared, ...keys });
    return service.send(Object.fromEntries(entries.map(([key, value]) => [`key.${key}`, value])));
  };
}

/** Requests about the module `Demo`, which is this text. */
export function about(text: string): Ask {
  const sourcefile = join(scratchFolder({ "Demo.swift": text }), "Demo.swift");
  return asking(serviceWithoutProject(), { sourcefile, compilerargs: [sourcefile, "-module-name", "Demo"] });
}

export function inProject(files: Files, action: (ask: Ask, root: string) => Promise<void>): Promise<void> {
  const root = scratchFolder(files);
  return withIndex({ root }, (index) => action(asking(new SourceKit(() => index)), root));
}

/** The offset in bytes of the `‸` in `marked`, where the rest of it first occurs. */
export function offsetOf(text: string, marked: string): number {
  const found = text.indexOf(marked.replace("‸", ""));
  assert.ok(found >= 0, `the text has no ${marked}`);
  return Buffer.byteLength(text.slice(0, found + marked.indexOf("‸")));
}

export function allEntities(parent: Json): Json[] {
  return (parent["key.entities"] ?? []).flatMap((entity: Json) => [entity, ...allEntities(entity)]);
}
