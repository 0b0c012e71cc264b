/** A file's record: the stored one if the request is about an indexed project's saved file, and else a new one. */
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { decodeSource } from "../../indexer/project/source-text.js";
import { LineTable } from "../../indexer/syntax/lines.js";
import { baseName, isAccessor } from "../../store/names.js";
import type { FileRecord, Occurrence } from "../../store/record.js";
import { OccurrenceFlag, RelationRole, Role } from "../../store/vocabulary.js";
import { relativePath } from "../lookups/paths.js";
import { type Dictionary, optionalString, optionalStrings } from "./request.js";
import type { SourceKit } from "./service.js";
import { nameLength } from "../lookups/tokens.js";

export interface RecordedFile {
  record: FileRecord;
  text: string;
}

export async function recordFor(request: Dictionary, service: SourceKit): Promise<RecordedFile> {
  const stored = await storedRecord(request, service);
  if (stored) return stored;
  const [{ checkFile }, sources] = await Promise.all([import("../analysis/checked-file.js"), service.sources()]);
  const { file, text } = await sources.file(request);
  return { record: checkFile(file).record, text };
}

export async function storedRecord(request: Dictionary, service: SourceKit): Promise<RecordedFile | undefined> {
  const named = optionalString(request, "key.sourcefile");
  const describesModule = optionalStrings(request, "key.compilerargs")?.some((word) => /^@|\.swift$/.test(word));
  if (named === undefined || describesModule || "key.sourcetext" in request || !existsSync(named)) return undefined;
  const index = service.indexNear(resolve(named));
  if (!index.session.store.folder.exists()) return undefined;
  const path = relativePath(index.root, realpathSync.native(named));
  const record = await index.query(async ({ reader }) => (await reader.recordsOf(path)).at(0)?.toRecord());
  return record && { record, text: index.session.unsavedText(path) ?? decodeSource(readFileSync(named)).text };
}

export interface Name extends Occurrence {
  pos: number;
  end: number;
}

/** The occurrences that are written as a name or as a subscript's bracket, in code that is compiled. */
export function writtenNames({ record, text }: RecordedFile, isWanted: (occurrence: Occurrence) => boolean): Name[] {
  const lines = new LineTable(text);
  return record.occurrences.filter(isWanted).flatMap((occurrence) => {
    const { symbol, roles, flags, line, column } = occurrence;
    const info = record.symbols[symbol];
    const isNamed = info.usr && info.kind !== "extension" && !isAccessor(info);
    if (!isNamed || roles & Role.Implicit || flags & OccurrenceFlag.Inactive) return [];
    const pos = lines.offset(line, column);
    return { ...occurrence, pos, end: pos + nameLength(text, pos, baseName(info.name)) };
  });
}

export function occurrencesAt(file: RecordedFile, at: number): Name[] {
  const line = new LineTable(file.text).line(at);
  return writtenNames(file, (each) => each.line === line).filter(({ pos, end }) => pos <= at && at < end);
}

/** The type on which a member is used. SourceKit names none for a composition, whose record has each part. */
export function receiverUsr({ relations }: Occurrence, { symbols }: FileRecord): string | undefined {
  const receivers = relations.filter(({ roles }) => roles & RelationRole.ReceivedBy);
  return receivers.length === 1 ? symbols[receivers[0].symbol].usr : undefined;
}
