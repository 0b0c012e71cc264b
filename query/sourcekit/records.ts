/** A file's record: the stored one if the request is about an indexed project's saved file, and else a new one. */
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { decodeSource } from "../../indexer/project/source-text.js";
import type { FileRecord } from "../../store/record.js";
import { relativePath } from "../paths.js";
import { type Dictionary, optionalString, optionalStrings } from "./request.js";
import type { SourceKit } from "./service.js";

export interface RecordedFile {
  record: FileRecord;
  text: string;
}

export async function recordFor(request: Dictionary, service: SourceKit): Promise<RecordedFile> {
  const stored = await storedRecord(request, service);
  if (stored) return stored;
  const [{ analysisOf }, sources] = await Promise.all([import("./mentions.js"), service.sources()]);
  const { file, text } = await sources.file(request);
  return { record: analysisOf(file).record, text };
}

async function storedRecord(request: Dictionary, service: SourceKit): Promise<RecordedFile | undefined> {
  const named = optionalString(request, "key.sourcefile");
  const describesModule = optionalStrings(request, "key.compilerargs")?.some((word) => /^@|\.swift$/.test(word));
  if (named === undefined || describesModule || "key.sourcetext" in request || !existsSync(named)) return undefined;
  const index = service.indexNear(resolve(named));
  if (!index.session.store.folder.exists()) return undefined;
  const path = relativePath(index.root, realpathSync.native(named));
  const record = await index.query(async ({ reader }) => (await reader.recordsOf(path)).at(0)?.toRecord());
  return record && { record, text: index.session.unsavedText(path) ?? decodeSource(readFileSync(named)).text };
}
